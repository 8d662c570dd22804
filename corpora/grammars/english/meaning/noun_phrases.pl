% From a noun phrase to its referent and its conditions.
%
% A Use is use(Function, Selections, Fellows, Below, Context): the phrase's
% grammatical function, what its predicate asks of it, the other noun phrases of
% that predicate, and the structure that it commands.
%
% A Binder is given(Conditions), or quantifier(Name, X, Restriction) for a phrase
% that takes scope over the rest. Scope follows the order of the words.

%!  refer(+NP, +Use, -Binder)
refer(NP, Use, Binder) :- arg(1, NP, Description), refer(Description, NP, Use, Binder).

refer(gap, _, _, given([])).
refer(participant(Who, _), np(_, _, Who), _, given([])).
refer(name(Name, Entry), np(_, Span, Name), Use, given([])) :- mention_name(Name, Entry, Span, Use).
refer(pronoun(Anaphor), NP, Use, given([])) :- refer_pronoun(Anaphor, NP, Use).
refer(reflexive(Anaphor), NP, Use, given([])) :- refer_reflexive(Anaphor, NP, Use).
refer(joined(Conjunction, First, Second), np(_, Span, X), Use, Binder) :-
    Use = use(Function, Selections, Fellows, Below, Context),
    refer(First, use(Function, Selections, [Second|Fellows], Below, Context), Left),
    refer(Second, use(Function, Selections, [First|Fellows], Below, Context), Right),
    First = np(_, _, A),
    Second = np(_, _, B),
    (   Conjunction == and,
        ground(A-B)
    ->  flatten([A, B], Members),
        sort(Members, X),
        mention_group(X, Span, Use),
        Binder = both(Left, Right)
    ;   new_referent(Conjunction, X),
        Condition =.. [Conjunction, X, A, B],
        Binder = both(Left, both(Right, given([Condition])))
    ).
refer(common(Determiner, Written), NP, Use, Binder) :-
    arg(5, Use, Context),
    with_noun(Written, Use, Nominal),
    (   Determiner = of(Possessor)
    ->  refer(Possessor, use(possessor, [], [NP], [], Context), Outer),
        Possessor = np(_, _, Owner),
        Nominal = nominal(Noun, Entry, Position, Modifiers),
        refer_definite(nominal(Noun, Entry, Position, [owner(Owner)|Modifiers]), NP, Use, Conditions),
        Binder = both(Outer, given(Conditions))
    ;   Determiner == definite
    ->  refer_definite(Nominal, NP, Use, Conditions),
        Binder = given(Conditions)
    ;   reference(Determiner, Nominal, Context, Reference),
        NP = np(_, Span, X),
        introduce(Nominal, Reference, Span, Use, Conditions, X),
        binder(Determiner, X, Conditions, Binder)
    ).

% How a phrase refers decides which anaphors can pick it up. See words/pronouns.ron.
reference(Determiner, nominal(_, Entry, _, _), context(_, Stance, _), Reference) :-
    (   quantifier(Determiner) -> Reference = nonspecific
    ;   Determiner == bare, projectST([number], Entry, plural) -> Reference = generic
    ;   Stance == general -> Reference = nonspecific
    ;   Reference = indefinite
    ).

quantifier(every).
quantifier(no).
quantifier(most).

binder(Determiner, X, Conditions, Binder) :-
    (   quantifier(Determiner) -> Binder = quantifier(Determiner, X, Conditions)
    ;   memberchk(Determiner, [indefinite, bare]) -> Binder = given(Conditions)
    ;   ( Determiner = count(Count) -> Amount = count(X, Count) ; Amount =.. [Determiner, X] ),
        append(Conditions, [Amount], Measured),
        Binder = given(Measured)
    ).

bind(given(Given), Scope, Conditions) :- append(Given, Scope, Conditions).
bind(quantifier(Name, X, Restriction), Scope, [Condition]) :-
    Condition =.. [Name, X, Restriction, Scope].
bind(both(Outer, Inner), Scope, Conditions) :- bind_all([Outer, Inner], Scope, Conditions).

bind_all([], Conditions, Conditions).
bind_all([Binder|Binders], Scope, Conditions) :-
    bind_all(Binders, Scope, Inner),
    bind(Binder, Inner, Conditions).


% ---- Nominals ----

%!  introduce(+Nominal, +Reference, +Span, +Use, -Conditions, -X)
%   X is a new referent, of which Conditions say what Nominal does.
introduce(Nominal, Reference, Span, Use, Conditions, X) :-
    Nominal = nominal(Noun, Entry, _, _),
    new_referent(Noun, X),
    nominal_features(Nominal, Reference, Features),
    mention(X, Span, Features, Use),
    arg(5, Use, context(Level, Stance, _)),
    nominal_conditions(Nominal, X, context(Level, Stance, yes), Described),
    (   projectST([number], Entry, plural)
    ->  append(Described, [plural(X)], Conditions)
    ;   Conditions = Described
    ).

%!  classify(+X, +Nominal, +Span, +Context, -Conditions)
%   X is said to be of a kind. The kind is mentioned too, for "they" and "one".
classify(X, Nominal, Span, Context, Conditions) :-
    nominal_features(Nominal, predicative, Features),
    projectST([class], Features, Class),
    mention(kind(Class), Span, Features, use(predicate, [], [], [], Context)),
    ( arg(3, Context, yes) -> narrow_sort(X, Features) ; true ),
    nominal_conditions(Nominal, X, Context, Conditions).

nominal_conditions(nominal(Noun, _, _, Modifiers), X, Context, [Head|Conditions]) :-
    say(Context, Noun, [X], Head),
    modifier_conditions(Modifiers, X, Context, Conditions).

modifier_conditions([], _, _, []).
modifier_conditions([Modifier|Modifiers], X, Context, Conditions) :-
    modifier(Modifier, X, Context, Own),
    modifier_conditions(Modifiers, X, Context, Others),
    append(Own, Others, Conditions).

modifier(adjective(Degrees, Adjective, _), X, Context, [Condition]) :-
    quality(Degrees, Adjective, X, Context, Condition).
modifier(noun(Noun), X, Context, [Condition]) :- say(Context, compound, [X, Noun], Condition).
modifier(owner(Owner), X, Context, [Condition]) :- say(Context, of, [X, Owner], Condition).
modifier(pp(Preposition, Entry, NP), X, Context, Conditions) :-
    embedded(Context, Inner),
    Head = np(gap, 0-0, X),
    complement(pp(Preposition, Entry, NP), host(X, none, [], Head, []), Inner, Binder, Scope),
    bind(Binder, Scope, Conditions).
modifier(relative(X, Clause), X, Context, Conditions) :-
    embedded(Context, Inner),
    conditions(Clause, Inner, Conditions).

% What is very old is old, so the degree is no part of what is learnt.
quality([], Adjective, X, Context, Condition) :- say(Context, Adjective, [X], Condition).
quality([Degree|Degrees], Adjective, X, Context, Condition) :-
    quality(Degrees, Adjective, X, Context, Inner),
    Condition =.. [Degree, Inner].
