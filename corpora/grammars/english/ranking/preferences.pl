% What makes one reading better than another, beyond the rules that it uses. Nothing
% here makes a sentence ungrammatical.

%!  prefer_fit(+Sort, +Role, +NP) is det.
%   Charges for an NP that is an impossible or an unlikely Role of a word of this Sort.
prefer_fit(Predicate, Role, NP) :-
    (   Role \== none,
        head_sort(NP, Sort)
    ->  misfit(Predicate, Role, Sort, Cost),
        penalty(Cost)
    ;   true
    ).

misfit(Predicate, Role, Sort, Cost) :-
    (   projectST([Role], Predicate, Needed), \+ unifyST(Sort, Needed, _) -> Cost = 3
    ;   projectST([usually, Role], Predicate, Usual)
    ->  ( unifyST(Sort, Usual, _) -> Cost = 0 ; Cost = 2 )
    ;   Role == theme, subsumesST(time, Sort) -> Cost = 3
    ;   Cost = 0
    ).

% A person who is "too young to drive" is the driver.
prefer_subject(Subject, VP) :-
    (   main_predicate(VP, word(_, Sort), Role, Dependents)
    ->  prefer_fit(Sort, Role, Subject),
        ( memberchk(tough(subject, _), Dependents), is_a(Subject, person) -> penalty(3) ; true )
    ;   true
    ).

% A relative clause goes with the noun that suits its gap.
prefer_antecedent(Noun, S) :-
    (   S = clause(Subject, VP),
        main_predicate(VP, word(_, Sort), Own, Dependents),
        ( Subject = np(gap, _) -> Role = Own ; memberchk(argument(Role, _, np(gap, _)), Dependents) )
    ->  prefer_fit(Sort, Role, np(common(bare, nominal(Noun, 0, _, []), []), 0-0))
    ;   true
    ).

%!  prefer_on_verb(+Host, +PP) is det.
%   Host is as for adjuncts//2. A preposition that the verb governs marks a complement.
prefer_on_verb(host(Lemma, Voice, _), pp(word(Preposition, Relation), NP)) :-
    (   is_a(NP, time) -> ( memberchk(Preposition, [up, down, off, along, across]) -> Cost = 4 ; Cost = 1 )
    ;   Preposition-Voice == by-passive -> Cost = 0
    ;   governs(Lemma, Preposition) -> Cost = 6
    ;   Voice == nominal -> Cost = 4
    ;   Voice == adjective, memberchk(Preposition, [by, to]) -> Cost = 4
    ;   subsumesST(direction, Relation) -> Cost = 1
    ;   subsumesST(accompaniment, Relation), is_a(NP, {tool;person}) -> Cost = 1
    ;   Cost = 2
    ),
    penalty(Cost).

governs(Lemma, Preposition) :-
    listed_frame(verb_frame, Lemma, Frame),
    (   Frame = with(Preposition) ; Frame = object_with(Preposition)
    ;   Frame-Preposition = dative-to ; Frame-Preposition = object_as-as
    ).

%!  prefer_on_noun(+Word, +PP) is det.
prefer_on_noun(word(Lemma, Sort), pp(word(Preposition, Relation), NP)) :-
    (   ( Preposition == of ; listed_frame(noun_frame, Lemma, with(Preposition)) ) -> Cost = 0
    ;   Preposition == like -> Cost = 0
    ;   Preposition == (as) -> Cost = 5
    ;   is_a(NP, time) -> ( unifyST(Sort, {occasion;time}, _) -> Cost = 3 ; Cost = 5 )
    ;   subsumesST(time, Sort) -> Cost = 5
    ;   subsumesST(topic, Relation), unifyST(Sort, information, _) -> Cost = 1
    ;   subsumesST(accompaniment, Relation), is_a(NP, {food;clothing;body_part}) -> Cost = 1
    ;   subsumesST(direction, Relation), Preposition \== from -> Cost = 5
    ;   Cost = 3
    ),
    penalty(Cost).
