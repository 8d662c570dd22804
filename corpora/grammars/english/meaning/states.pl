% What "be" ascribes, and what an adjective says.

%!  ascribed(+Phrase, +Subject, -Ascribed, :Then, -Conditions)
ascribed(Phrase, Subject, Ascribed, Then, Conditions) :-
    Subject = ref(X, _, _),
    (   is_adjectival(Phrase)
    ->  quality(Phrase, Subject, Ascribed), call(Then, Conditions)
    ;   Phrase == gap, current_filler(AP), is_adjectival(AP)
    ->  quality(AP, Subject, Ascribed), call(Then, Conditions)
    ;   Phrase = np(common(Determiner, Nominal, After), Span), classifies(Determiner, Nominal)
    ->  classify(Subject, Nominal, After, Span, Ascribed), call(Then, Conditions)
    ;   Phrase = np(_, _)
    ->  Ascribed = [same(X, Y)],
        refer(Phrase, use(predicate, [], []), ref(Y, _, _), Then, Conditions)
    ;   Phrase = extraposed(NP, S)
    ->  new_referent(situation, Situation),
        embedded(attitude, conditions(S, [], Content)),
        Ascribed = [content(Situation, Content)|Others],
        ascribed(NP, ref(Situation, [], 0-0), Others, Then, Conditions)
    ;   Phrase = as_to(NP, S)
    ->  embedded(attitude, filling(Subject, S, [], Content)),
        Ascribed = [as_to(X, Content)|Others],
        ascribed(NP, Subject, Others, Then, Conditions)
    ;   dependents([Phrase], host(word(be, state), active), Results,
                   related(Results, X, Ascribed, Then), Conditions)
    ).

related(Results, X, Ascribed, Then, Conditions) :-
    maplist(as_mark, Results, Marks),
    marked(Marks, X, Ascribed),
    call(Then, Conditions).

as_mark(Result, Mark) :- ( Result = role(Role, Value) -> Mark = mark(Role, [Value]) ; Mark = Result ).

is_adjectival(adjective(_, _, _, _)).
is_adjectival(both(_, adjective(_, _, _, _), _)).

% "Is a runner" says what the subject is, and brings in nobody else.
classifies(Determiner, nominal(word(_, Sort), _, _, _)) :-
    memberchk(Determiner, [indefinite, bare, such]), Sort \== one.

%!  quality(+AP, +Subject, -Conditions)
quality(both(Conjunction, First, Second), Subject, Conditions) :-
    connected(Conjunction, quality(First, Subject), quality(Second, Subject), Conditions).
quality(adjective(Degrees, Own, Role, Complements), Subject, Conditions) :-
    phrasal(Own, Complements, Word),
    Subject = ref(X, _, _),
    partition(subsumes_term(measure(_)), Degrees, Measures, Words),
    append(Measures, Complements, Dependents),
    in_domain([subject-Subject],
              dependents(Dependents, host(Word, active), Results,
                         quality_conditions(Word, Words, X, [role(Role, X)|Results]), Conditions)).

quality_conditions(word(Name, _), Degrees, X, Results, [Condition|Conditions]) :-
    arguments(Results, Arguments),
    condition(Name, Arguments, Plain),
    graded(Degrees, Plain, Condition),
    marked(Results, X, Conditions).

graded([], Condition, Condition).
graded([Degree|Degrees], Plain, Condition) :-
    graded(Degrees, Plain, Inner),
    Degree =.. [Name|Arguments],
    condition(Name, [Inner|Arguments], Condition).
