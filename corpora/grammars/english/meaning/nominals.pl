% What a noun and its modifiers say of a referent.

:- hide_assumptions([relativised/1, head/1]).

%!  introduce(+Nominal, +After, +Reference, +Span, +Use, -X, -Conditions)
%   X is a new referent, of which Conditions say what the words do.
introduce(Nominal, After, Reference, Span, Use, X, Conditions) :-
    Nominal = nominal(word(Noun, _), _, Number, _),
    new_referent(Noun, X),
    nominal_features(Nominal, Reference, Plain),
    in_this_scope(Reference, Plain, Features),
    mention(X, Span, Features, Use),
    index_of(np(common(bare, Nominal, []), Span), Index),
    nominal_conditions(Nominal, After, ref(X, Index, Span), Described),
    ( Number == plural -> append(Described, [plural(X)], Conditions) ; Conditions = Described ).

%!  classify(+Subject, +Nominal, +After, +Span, -Conditions)
%   The subject is said to be of a kind. The kind is mentioned too, for "they" and "one".
classify(Subject, Nominal, After, Span, Conditions) :-
    nominal_features(Nominal, predicative, Features),
    projectST([class], Features, Class),
    mention(kind(Class), Span, Features, use(predicate, [], [])),
    ( in_scope_of(_) -> true ; arg(1, Subject, X), narrow_sort(X, Features) ),
    nominal_conditions(Nominal, After, Subject, Conditions).

nominal_conditions(nominal(Word, _, _, Before), After, Ref, [Head|Conditions]) :-
    Word = word(Noun, _),
    Ref = ref(X, _, _),
    condition(Noun, [X], Head),
    append(Before, After, Modifiers),
    modifier_conditions(Modifiers, host(Word, noun), Ref, Conditions).

modifier_conditions([], _, _, []).
modifier_conditions([Modifier|Modifiers], Host, Ref, Conditions) :-
    modifier(Modifier, Host, Ref, Own),
    modifier_conditions(Modifiers, Host, Ref, Others),
    append(Own, Others, Conditions).

modifier(Modifier, Host, Ref, Conditions) :-
    Ref = ref(X, _, _),
    (   is_adjectival(Modifier) -> quality(Modifier, Ref, Conditions)
    ;   Modifier = amount(Amount) -> Conditions = [amount(X, Amount)]
    ;   Modifier = compound(Noun) -> symbol(Noun, Symbol), Conditions = [compound(X, Symbol)]
    ;   Modifier = owner(Owner) -> Conditions = [of(X, Owner)]
    ;   Modifier = pp(word(of, _), np(common(of(Owner), nominal(word(one, _), _, _, []), []), _))   % of mine
    ->  refer(Owner, use(possessor, [], []), ref(Y, _, _), =([of(X, Y)]), Conditions)
    ;   Modifier = relative(_, _) -> relative_conditions(Modifier, Ref, Conditions)
    ;   Modifier = contact(S) -> relative_conditions(relative(none, S), Ref, Conditions)
    ;   Modifier = both(Conjunction, First, Second), First = relative(_, _)
    ->  connected(Conjunction, relative_conditions(First, Ref), relative_conditions(Second, Ref), Conditions)
    ;   head(X) -:: at_level(embedded,
            dependents([Modifier], Host, Results, related(Results, X, Said, =(Said)), Conditions))
    ).

relative_conditions(relative(Filler, S), Ref, Conditions) :-
    (   Filler == none
    ->  Goal = filling(Ref, S, [], Conditions)
    ;   Filler = circumstance(Sort)
    ->  projectST([relation], Sort, Relation),
        Goal = filling(by_way_of(Relation, Ref), S, [], Conditions)
    ;   Goal = ( relativised(Ref) -:: extracted(Filler, S, [], Conditions) )
    ),
    at_level(embedded, Goal).
