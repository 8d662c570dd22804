% Binding: a reflexive stands for a fellow argument of its predicate, any other
% phrase does not, and a pronoun does not stand for a name that it commands.

% "Ida saw a snake near her": a preposition of place is a predicate of its own.
opens_domain(Preposition, np(Description, _, _)) :-
    Description \= reflexive(_),
    subsumesST(location, Preposition).

by_binding(NP, use(_, _, Fellows, Below, _), candidate(Referent, _, Features, Age, _), reject(Reason)) :-
    NP = np(_, Position-_, _),
    (   member(np(Description, _, Fellow), Fellows),
        ( Description = name(Name, _) -> overlaps(Name, Referent) ; overlaps(Fellow, Referent) )
    ->  Reason = "binding: it has another role here, so this would be a reflexive"
    ;   sub_term(Part, Below),
        subsumes_term(name(Referent, _), Part),
        \+ identifies(Below, Referent)
    ->  Reason = "binding: it is named later in the pronoun's own clause"
    ;   Age =:= 0,
        projectST([from], Features, From),
        projectST([to], Features, To),
        From =< Position, Position < To
    ->  Reason = "binding: the pronoun is a part of this clause"
    ).

% "She is Ida" is the one way for a subject to be named by its own predicate.
identifies(VP, Name) :- sub_term(Part, VP), subsumes_term(be(np(name(Name, _), _, _), _), Part).

overlaps(Fellow, Referent) :-
    ground(Fellow),
    flatten([Fellow], These),
    flatten([Referent], Those),
    member(Shared, These),
    memberchk(Shared, Those).

by_command(candidate(_, _, Features, _, _), reject("binding: it is mentioned later in the pronoun's own clause")) :-
    \+ subsumesST(event, Features).

% In "She ignored him", if "him" can only be the student then "she" is someone else.
needed_elsewhere(np(_, Position-_, _), use(_, _, Fellows, _, _), Needed) :-
    findall(Referent,
            ( member(np(Description, From-_, _), Fellows),
              From > Position,
              needs(Description, Referent) ),
            Needed).

needs(pronoun(Anaphor), Referent) :-
    pronoun_reach(Reach),
    cospecifiers(Anaphor, [reach(Reach)], [candidate(Referent, _, _, _, possible(_))|Others]),
    \+ memberchk(candidate(_, _, _, _, possible(_)), Others).
needs(common(definite, nominal(Noun, Entry, _, _)), Referent) :-
    namesakes(Noun, Entry, [candidate(Referent, _, _, _, possible(_))|Others]),
    \+ memberchk(candidate(_, _, _, _, possible(_)), Others).

by_need(Needed, candidate(Referent, _, _, _, _), cost(1, "a later phrase of the clause needs it")) :-
    memberchk(Referent, Needed).


% ---- Reflexives ----

% A reflexive with nothing to bind it is ungrammatical, and not just unresolved.
refer_reflexive(Anaphor, NP, Use) :-
    NP = np(_, Position-_, X),
    Use = use(_, _, Fellows, _, _),
    include(precedes(Position), Fellows, Binders),
    (   member(np(Description, _, Binder), Binders),
        outside_the_text(Description, Binder, Features),
        projectST([required], Anaphor, Required),
        unifyST(Required, Features, _)
    ->  X = Binder
    ;   cospecifiers(Anaphor, [by_locality(Binders)], Candidates),
        cospecify(Position, Candidates, Chosen),
        (   Chosen = candidate(X, _, _, _, _)
        ->  true
        ;   written_word(Position, Word),
            refuse("\"~w\" agrees with nothing before it in its clause"-[Word])
        )
    ).

precedes(Position, np(_, From-_, _)) :- From < Position.

% The speaker and the hearer are not among the specifiers, nor yet is an abduced referent.
outside_the_text(participant(_, Entry), _, Entry).
outside_the_text(pronoun(Anaphor), Referent, Required) :-
    var(Referent),
    projectST([required], Anaphor, Required).

by_locality(Binders, candidate(Referent, _, _, _, _), Judgement) :-
    (   member(np(_, _, Binder), Binders), Binder == Referent
    ->  Judgement = cost(0, "binding: an argument of the same predicate")
    ;   Judgement = reject("binding: a reflexive needs an argument of the same predicate")
    ).
