% Summing up the solutions of a goal.
%
% A specification is `count`, `sum(E)`, `max(E)`, `min(E)`, `max(E, Witness)`, `min(E, Witness)`,
% `bag(X)` or `set(X)`, or a compound whose arguments are such, as in `r(count, sum(E))`.
:- module(aggregate, [aggregate_all/3, aggregate_all/4, aggregate/3, aggregate/4, foreach/2]).

:- meta_predicate
    aggregate_all(?, 0, -), aggregate_all(?, ?, 0, -),
    aggregate(?, ^, -), aggregate(?, ?, ^, -), foreach(0, 0).

%!  aggregate_all(+Specification, :Goal, -Result) is semidet.
%!  aggregate_all(+Specification, ?Discriminator, :Goal, -Result) is semidet.
%
%   With a Discriminator, solutions that agree on it and on the values count once.
%
%       ?- aggregate_all(max(N, W), member(W-N, [owl-3, wren-4]), Longest).
%       Longest = max(4,wren).
aggregate_all(Specification, Goal, Result) :-
    plan(Specification, Operation, Template),
    findall(Template, Goal, Values),
    result(Operation, Values, Result).

aggregate_all(Specification, Discriminator, Goal, Result) :-
    plan(Specification, Operation, Template),
    findall(Discriminator-Template, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Values),
    result(Operation, Values, Result).

%!  aggregate(+Specification, :Goal, -Result) is nondet.
%!  aggregate(+Specification, ?Discriminator, :Goal, -Result) is nondet.
%
%   One result for each binding of the free variables of Goal, as with bagof/3.
aggregate(Specification, Goal, Result) :-
    plan(Specification, Operation, Template),
    bagof(Template, Goal, Values),
    result(Operation, Values, Result).

aggregate(Specification, Discriminator, Goal, Result) :-
    plan(Specification, Operation, Template),
    setof(Discriminator-Template, Goal, Pairs),
    pairs_values(Pairs, Values),
    result(Operation, Values, Result).

plan(Specification, Operation, Template) :-
    must_be(callable, Specification),
    (   operation(Specification, Operation, Template)
    ->  true
    ;   Specification =.. [Name, First|Others]
    ->  maplist(plan, [First|Others], Operations, Template),
        Operation = each(Name, Operations)
    ;   type_error(aggregate_template, Specification)
    ).

operation(count, count, 1).
operation(sum(X), sum, X).
operation(bag(X), bag, X).
operation(set(X), set, X).
operation(max(X), extreme(@>), X).
operation(min(X), extreme(@<), X).
operation(max(X, Witness), witness(max, @>), X-Witness).
operation(min(X, Witness), witness(min, @<), X-Witness).

result(count, Values, Count) :- length(Values, Count).
result(sum, Values, Sum) :- sum_list(Values, Sum).
result(bag, Values, Values).
result(set, Values, Set) :- sort(Values, Set).
result(extreme(Order), Expressions, Best) :-
    maplist(value, Expressions, Values),
    sort(0, Order, Values, [Best|_]).
result(witness(Name, Order), Pairs, Result) :-
    pairs_keys_values(Pairs, Expressions, Witnesses),
    maplist(value, Expressions, Values),
    pairs_keys_values(Valued, Values, Witnesses),
    sort(1, Order, Valued, [Best-Witness|_]),
    Result =.. [Name, Best, Witness].
result(each(Name, Operations), Rows, Result) :-
    foldl(column_result, Operations, Results, Rows, _),
    Result =.. [Name|Results].

column_result(Operation, Result, Rows, Rests) :-
    maplist(first_rest, Rows, Column, Rests),
    result(Operation, Column, Result).

first_rest([First|Rest], First, Rest).

% What is not an arithmetic expression is compared as a term.
value(Expression, Value) :-
    (   compound(Expression)
    ->  catch(Value is Expression, error(type_error(_, _), _), Value = Expression)
    ;   Value = Expression
    ).

%!  foreach(:Generator, :Goal) is nondet.
%
%   The conjunction of Goal for each solution of Generator. Unlike forall/2, it keeps the bindings
%   of the variables that only Goal has.
foreach(Generator, Goal) :-
    term_variables(Generator, Generated),
    term_variables(Generated-Goal, All),
    append(Generated, Shared, All),
    findall(Shared-Goal, Generator, Instances),
    maplist(instance_holds(Shared), Instances).

instance_holds(Shared, Shared-Goal) :- call(Goal).
