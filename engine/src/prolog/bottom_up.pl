% The forward strategy: pure clauses, run bottom-up to a fixed point.
%
% The first call to a predicate makes forward rules of its clauses and of those
% that they depend on, in a module of their own, and fires them until nothing is
% new. That call and all later ones are answered from the facts. A negated goal is
% such a call too, so the strata of a program are worked out in order.
:- module('$bottom_up', []).

:- use_module(library(forward)).

% board(Predicate, Words, Board, State): Board is the module with Predicate's facts
% for this input, and State is `filling` or `full`.
:- dynamic board/4.

% The machine calls this in place of Goal. The query's first such call is fresh.
system:'$bottom_up'(Module:Goal, IsFresh) :- solve(Module, Goal, IsFresh).

solve(Module, Goal, IsFresh) :-
    (   IsFresh == true
    ->  forall(retract(board(_, _, Old, _)), '$forward':clean(Old))
    ;   true
    ),
    predicate(Module:Goal, Predicate, Kind),
    words(Kind, Goal, Words),
    (   board(Predicate, _, _, filling)
    ->  rules(Predicate, [rule(Rule, _, _, _)|_]),
        unsuited(Rule, "it depends on its own negation")
    ;   board(Predicate, Words, Board, full)
    ->  true
    ;   fill(Predicate, Words, Board)
    ),
    fact(Predicate, Goal, Fact),
    Board:Fact.

predicate(Module:Goal, Home:Name/Arity, Kind) :-
    '$goal_kind'(Module:Goal, Home, Kind),
    functor(Goal, Name, Arity).

% A grammar's facts are about the words that it was given, if it was given any.
words(Kind, Goal, Words) :-
    (   Kind == grammar, input(Goal, Input), is_list(Input), ground(Input)
    ->  Words = Input
    ;   Words = any
    ).

input(Goal, Input) :- functor(Goal, _, Arity), Place is Arity - 1, arg(Place, Goal, Input).

% Predicates of several modules share a board.
fact(Module:_, Goal, Fact) :-
    (   Module == user
    ->  Fact = Goal
    ;   atom_concat(Module, :, Prefix), '$forward':prefixed(Prefix, Goal, Fact)
    ).

rules(Module:Name/Arity, Rules) :- functor(Head, Name, Arity), '$rules'(Module:Head, Rules).

fill(Predicate, Words, Board) :-
    gensym('$board', Board),
    phrase(reachable([Predicate], [], Members, Words, Board), Pairs),
    '$load_generated'(Pairs, Board),
    setup_call_cleanup(assertz(board(Predicate, Words, Board, filling)),
                       forall(Board:'$start', true),
                       retract(board(Predicate, Words, Board, filling))),
    forall(member(Member, Members), assertz(board(Member, Words, Board, full))).

% A Rule-Terms for each rule of the waiting predicates, and of those that they reach.
reachable([], Members, Members, _, _) --> [].
reachable([Predicate|Waiting0], Seen, Members, Words, Board) -->
    (   { memberchk(Predicate, Seen) }
    ->  reachable(Waiting0, Seen, Members, Words, Board)
    ;   { rules(Predicate, Rules),
          findall(Reached-(Number-Terms),
                  ( member(Rule, Rules), arg(1, Rule, Number),
                    forward_rule(Predicate, Rule, Words, Board, Reached, Terms) ),
                  Found),
          pairs_keys_values(Found, Reacheds, Pairs),
          append([Waiting0|Reacheds], Waiting)
        },
        elements(Pairs),
        reachable(Waiting, [Predicate|Seen], Members, Words, Board)
    ).

elements(List, All, Rest) :- append(List, Rest, All).

% There is a solution for each arm of the rule's disjunctions.
forward_rule(Predicate, rule(Number, Head, Body, Written), Words, Board, Reached, Terms) :-
    Predicate = Module:_,
    predicate(Module:Head, _, Kind),
    (   Written = ((_, _) --> _)
    ->  unsuited(Number, "it pushes words back")
    ;   true
    ),
    phrase(goals(Body, user), Goals),
    foldl(conditions(Number, Kind, Head-Goals), Goals, Own-Reached, []-[]),
    (   Words \== any, Kind == grammar
    ->  input(Head, Input),
        Conditions = [goal('$bottom_up':suffix(Words, Input))|Own]
    ;   Conditions = Own
    ),
    fact(Predicate, Head, Fact),
    '$forward':prefixed(fire_, Fact, Fire),
    findall(Clause, '$forward':rule_clause(Conditions, Fire, '$start', Clause), Clauses),
    phrase(foldl('$forward':condition_blackboard(Board), [fact(Fact)|Conditions]), Rest, Clauses),
    Terms = [(:- multifile('$start'/0))|Rest].

goals(Body, Module) -->
    (   { var(Body) }
    ->  [Module:call(Body)]
    ;   { Body = Inner:Goal }
    ->  goals(Goal, Inner)
    ;   { Body = (First, Second) }
    ->  goals(First, Module), goals(Second, Module)
    ;   { Body = (Either ; Or) ; Body = '|'(Either, Or) }
    ->  ( goals(Either, Module) ; goals(Or, Module) )
    ;   [Module:Body]
    ).

% A plain rule may give a grammar any words, so it calls the grammar afresh.
conditions(Rule, RuleKind, Clause, Goal, [Condition|Conditions]-Reached0, Conditions-Reached) :-
    (   predicate(Goal, Predicate, Kind)
    ->  (   ( Kind == rules ; Kind-RuleKind == grammar-grammar )
        ->  Goal = _:Plain,
            fact(Predicate, Plain, Fact),
            Condition = fact(Fact), Reached0 = [Predicate|Reached]
        ;   Condition = goal(Goal), Reached0 = Reached
        )
    ;   '$inputs'(Goal, Inputs)
    ->  term_variables(Inputs, Variables),
        include(is_shared(Goal, Clause), Variables, Shared),
        (   Shared == []
        ->  Condition = goal(Goal)
        ;   Condition = goal(( ground(Shared) -> Goal ; '$bottom_up':too_soon(Rule, Goal) ))
        ),
        Reached0 = Reached
    ;   Goal = _:Plain,
        functor(Plain, Name, Arity),
        format(string(Reason), "~q is not pure", [Name/Arity]),
        unsuited(Rule, Reason)
    ).

is_shared(Goal, Clause, Variable) :-
    occurrences_of_var(Variable, Goal, Own),
    occurrences_of_var(Variable, Clause, All),
    All > Own.

suffix(Words, Words).
suffix([_|Words], Suffix) :- suffix(Words, Suffix).

too_soon(Rule, _:Goal) :-
    functor(Goal, Name, Arity),
    format(string(Reason), "~q needs a value that no condition before it gives", [Name/Arity]),
    unsuited(Rule, Reason).

unsuited(Rule, Reason) :- throw(error(unsuited_rule(forward, Rule, Reason), _)).
