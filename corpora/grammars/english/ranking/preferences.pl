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
    ;   Role == theme, subsumesST(time, Sort) -> Cost = 2
    ;   Cost = 0
    ).

prefer_subject(Subject, VP) :-
    (   main_predicate(VP, word(_, Sort), Role, _)
    ->  prefer_fit(Sort, Role, Subject)
    ;   true
    ).

%!  prefer_on_verb(+Host, +PP) is det.
%   Host is as for adjuncts//2. A preposition that the verb governs marks a complement.
prefer_on_verb(host(Lemma, Voice, _), pp(word(Preposition, Relation), NP)) :-
    (   is_a(NP, time) -> Cost = 0
    ;   Preposition-Voice == by-passive -> Cost = 0
    ;   governs(Lemma, Preposition) -> Cost = 5
    ;   subsumesST(direction, Relation) -> Cost = 0
    ;   subsumesST(accompaniment, Relation), is_a(NP, {tool;person}) -> Cost = 0
    ;   Cost = 1
    ),
    penalty(Cost).

governs(Lemma, Preposition) :-
    listed_frame(verb_frame, Lemma, Frame),
    (   Frame = with(Preposition) ; Frame = object_with(Preposition)
    ;   Frame = dative, Preposition = to
    ).

%!  prefer_on_noun(+Word, +PP) is det.
prefer_on_noun(word(Lemma, Sort), pp(word(Preposition, Relation), NP)) :-
    (   ( Preposition == of ; listed_frame(noun_frame, Lemma, with(Preposition)) ) -> Cost = 0
    ;   is_a(NP, time) -> ( unifyST(Sort, {occasion;time}, _) -> Cost = 2 ; Cost = 4 )
    ;   subsumesST(time, Sort) -> Cost = 4
    ;   subsumesST(topic, Relation), unifyST(Sort, information, _) -> Cost = 0
    ;   subsumesST(accompaniment, Relation), is_a(NP, {food;clothing;body_part}) -> Cost = 0
    ;   subsumesST(direction, Relation) -> Cost = 4
    ;   Cost = 2
    ),
    penalty(Cost).
