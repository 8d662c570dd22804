% Complements and adjuncts, of verbs, adjectives and nouns alike. Each has a result:
%
%   role(Role, Value)        an argument
%   mark(Name, Arguments)    a condition on the host, which is its first argument
%   graded(Degrees, Marks)   both(Conjunction, First, Second)   said(Conditions)   nothing
%
% A Host is host(Word, Voice), where the voice of a noun is `noun`.

%!  dependents(+Dependents, +Host, -Results, :Then, -Conditions) is nondet.
dependents([], _, [], Then, Conditions) :- call(Then, Conditions).
dependents([Dependent|Dependents], Host, [Result|Results], Then, Conditions) :-
    noun_phrases(Dependents, Ahead),
    dependent(Dependent, Host, Ahead, Result, dependents(Dependents, Host, Results, Then), Conditions).

dependent(argument(Role, Function, NP), host(word(Name, Sort), _), Ahead, role(Role, X), Then, Conditions) :-
    argument(NP, use(Function, [selection(Name, Sort, Role)], Ahead), X, Then, Conditions).
dependent(governed(_, Role, NP), host(word(Name, Sort), _), Ahead, role(Role, X), Then, Conditions) :-
    argument(NP, use(oblique, [selection(Name, Sort, Role)], Ahead), X, Then, Conditions).
dependent(pp(word(Preposition, Sort), NP), host(Word, Voice), Ahead, Result, Then, Conditions) :-
    (   Preposition-Voice == by-passive, \+ is_a(NP, time), NP \= np(activity(_), _)
    ->  dependent(governed(by, agent, NP), host(Word, active), Ahead, Result, Then, Conditions)
    ;   Result = mark(Preposition, [X]),
        (   Voice == noun -> Function = modifier
        ;   subsumesST({location;accompaniment}, Sort) -> Function = place
        ;   Function = adjunct
        ),
        refer(NP, use(Function, [selection(Preposition, Sort, ground)], Ahead), ref(X, _, _), Then, Conditions)
    ).
dependent(both(Conjunction, First, Second), Host, _, both(Conjunction, One, Other), Then, Conditions) :-
    (   First = pp(word(Preposition, _), np(same, _))
    ->  One = mark(Preposition, Arguments), Other = mark(_, Arguments),
        dependents([Second], Host, [Other], Then, Conditions)
    ;   dependents([First, Second], Host, [One, Other], Then, Conditions)
    ).
dependent(during(NP), _, _, mark(during, [X]), Then, Conditions) :-
    refer(NP, use(modifier, [], []), ref(X, _, _), Then, Conditions).
dependent(measure(NP), _, _, mark(measure, [X]), Then, Conditions) :-
    refer(NP, use(modifier, [], []), ref(X, _, _), Then, Conditions).
dependent(addressee(NP), _, _, said([same(hearer, X)]), Then, Conditions) :-
    refer(NP, use(modifier, [], []), ref(X, _, _), Then, Conditions).
dependent(emphatic(NP), _, _, mark(in_person, [X]), Then, Conditions) :-
    refer(NP, use(oblique, [], []), ref(X, _, _), Then, Conditions).
dependent(adverb(Degrees, word(Lemma, Sort), Standard), Host, _, Result, Then, Conditions) :-
    Result = graded(Words, [mark(Lemma, [])|Results]),
    suits_polarity(Lemma, Sort),
    partition(subsumes_term(measure(_)), Degrees, Measures, Words),
    ( Standard == none -> Dependents = Measures ; Dependents = [Standard|Measures] ),
    dependents(Dependents, Host, Results, Then, Conditions).
dependent(standard(Marker, Phrase), Host, _, mark(Marker, [Value]), Then, Conditions) :-
    (   Phrase = np(_, _)
    ->  within(comparison, refer(Phrase, use(oblique, [], []), ref(Value, _, _), Then, Conditions))
    ;   Phrase = content(S)
    ->  embedded(comparison, conditions(S, [], Value)), call(Then, Conditions)
    ;   new_referent(standard, Y),
        embedded(comparison, modifier_conditions([Phrase], Host, ref(Y, [], 0-0), Said)),
        Value = such(Y, Said),
        call(Then, Conditions)
    ).
dependent(content(S), host(word(Verb, _), _), _, Result, Then, Conditions) :-
    (   Verb \== ask, S = wh(_, clause(np(controlled, _), _)), local(object, Told)      % told her what to do
    ->  in_domain([subject-Told], content(S, Result))
    ;   content(S, Result)
    ),
    call(Then, Conditions).
dependent(gap, _, _, mark(Preposition, [X]), Then, Conditions) :-
    current_filler(by_way_of(Preposition, ref(X, _, _))),
    call(Then, Conditions).
dependent(Dependent, _, _, Result, Then, Conditions) :-
    closed(Dependent, Result),
    call(Then, Conditions).

% Later arguments are in the binding domain of this one.
argument(NP, Use, X, Then, Conditions) :-
    Ref = ref(X, _, _),
    refer(NP, Use, Ref, with_local(object-Ref, Then), Conditions).

content(S, role(content, Conditions)) :- embedded(attitude, conditions(S, [], Conditions)).

% The dependents that take no scope over those after them.
closed(particle(_), nothing).
closed(open(Controller, VP), role(content, Conditions)) :-
    local(Controller, Ref),
    embedded(attitude, predication(VP, [], Ref, Conditions)).
closed(tough(Function, S), role(content, Conditions)) :-
    local(Function, Ref),
    embedded(attitude, filling(Ref, S, [], Conditions)).
closed(result(Given), mark(so_that, [Conditions])) :-
    ( Given = clause(np(implicit, Span), VP) -> S = clause(np(controlled, Span), VP) ; S = Given ),
    embedded(attitude, conditions(S, [], Conditions)).
closed(sub(Conjunction, S), mark(Conjunction, [Conditions])) :-
    at_level(embedded, conditions(S, [], Conditions)).
closed(purpose(VP), mark(in_order_to, [Conditions])) :-
    embedded(attitude, conditions(clause(np(controlled, 0-0), VP), [], Conditions)).
closed(while(VP), mark(while, [Conditions])) :-
    at_level(embedded, conditions(clause(np(controlled, 0-0), VP), [], Conditions)).
closed(about(VP), said(Conditions)) :-
    at_level(embedded, conditions(clause(np(controlled, 0-0), VP), [], Conditions)).
closed(extraposed(Relative), said(Conditions)) :-
    local_subject(Ref),
    relative_conditions(Relative, Ref, Conditions).

%!  marked(+Results, +Host, -Conditions) is det.
marked([], _, []).
marked([Result|Results], Host, Conditions) :-
    result_conditions(Result, Host, Own),
    marked(Results, Host, Others),
    append(Own, Others, Conditions).

result_conditions(role(_, _), _, []).
result_conditions(nothing, _, []).
result_conditions(said(Conditions), _, Conditions).
result_conditions(mark(Name, Arguments), Host, [Condition]) :- condition(Name, [Host|Arguments], Condition).
result_conditions(graded(Degrees, Marks), Host, [Condition|Others]) :-
    maplist(as_mark, Marks, Own),
    marked(Own, Host, [Plain|Others]),
    graded(Degrees, Plain, Condition).
result_conditions(both(Conjunction, First, Second), Host, Conditions) :-
    connected(Conjunction, result_conditions(First, Host), result_conditions(Second, Host), Conditions).

%!  modified(+Adjunct, :Rest, +Marks, -Conditions)
%   An adjunct that comes first either has the rest in its scope, or adds a mark to it.
modified(Adjunct, Rest, Marks, Conditions) :-
    (   operator_adverb(Adjunct, Name, Kind)
    ->  within(Kind, call(Rest, Marks, Scope)),
        condition(Name, [Scope], Condition),
        Conditions = [Condition]
    ;   dependents([Adjunct], host(word(be, event), noun), [Mark], with_marks(Rest, [Mark|Marks]), Conditions)
    ).

with_marks(Rest, Marks, Conditions) :- call(Rest, Marks, Conditions).

operator_adverb(not, not, negation).
operator_adverb(adverb([], word(Lemma, Sort), none), Lemma, Kind) :- projectST([opens], Sort, Kind).
