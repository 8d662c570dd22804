% Forward chaining, after Kilián (2016).
%
% A rule becomes a clause for each of its conditions. The clause's head is that
% condition, and its body looks the others up and fires the conclusion. So a new
% fact finds its rules by the machine's indexes, and firing is depth-first and
% can be backtracked into.
%
%   path(X, Z) :- path(X, Y), edge(Y, Z).
%
%   'rules on path'(X, Y) :- edge(Y, Z), fire_path(X, Z).
%   'rules on edge'(Y, Z) :- path(X, Y), fire_path(X, Z).
%
% It departs from the paper in two ways. A fact that is known already is a dead
% end, so rules over cyclic data end. And a conclusion that no rule refers to is
% kept and is a dead end, where the paper has an undefined procedure.
:- module('$forward', [assertb/1]).

:- meta_predicate assertb(:).

:- dynamic has_blackboard/2, declaration/3.

%!  assertb(:Clause) is det.
%
%   Asserts Clause, and retracts it on backtracking.
assertb(Clause) :-
    assertz(Clause),
    ( true ; once(retract(Clause)), fail ).

% ---- The mechanism, which every notation shares ----

%!  trigger(+Conditions, -Trigger, -Goals) is nondet.
%
%   Conditions is a list of fact(Fact) and goal(Goal). A new fact that matches
%   Trigger satisfies one of them, and Goals are the others in order.
trigger(Conditions, Trigger, Goals) :-
    select(fact(Trigger), Conditions, Others),
    maplist(arg(1), Others, Goals).

%!  rule_clause(+Conditions, +Conclusion, +Start, -Clause) is nondet.
%
%   Clause is one of those that call the goal Conclusion. Its head is Start if
%   no fact can trigger the rule.
rule_clause(Conditions, Conclusion, Start, (Head :- Body)) :-
    (   memberchk(fact(_), Conditions)
    ->  trigger(Conditions, Trigger, Goals),
        prefixed('rules on ', Trigger, Head)
    ;   Head = Start,
        maplist(arg(1), Conditions, Goals)
    ),
    % A rule that keeps its frame is the one that an endless chain's limit names.
    conjunction(Goals, (Conclusion, true), Body).

conjunction([], Last, Last).
conjunction([Goal|Goals], Last, (Goal, Rest)) :- conjunction(Goals, Last, Rest).

%!  blackboard(+Module, +Fact)// is det.
%
%   The terms that give facts like this one a place in Module, unless they have one.
blackboard(Module, Fact) -->
    { must_be(callable, Fact), functor(Fact, Name, Arity) },
    (   { has_blackboard(Module, Name/Arity) }
    ->  []
    ;   { '$is_protected'(Fact) }
    ->  { permission_error(modify, static_procedure, Name/Arity) }
    ;   { assertz(has_blackboard(Module, Name/Arity)),
          functor(Any, Name, Arity),
          prefixed(fire_, Any, Fire),
          prefixed('rules on ', Any, Rules), functor(Rules, RulesName, _),
          declared_name(Name/Arity, Declared)
        },
        [ (:- '$forget_import'(Name/Arity)),
          (:- dynamic(Name/Arity), multifile([RulesName/Arity, Declared/0])),
          '$forward':(Module:Fire :-
              (   Module:Declared
              ->  fire_declared(Module, Any, Rules)
              ;   Module:'$add_fact'(Any), Module:Rules
              ))
        ]
    ).

prefixed(Prefix, Term, Prefixed) :-
    Term =.. [Name|Arguments],
    atom_concat(Prefix, Name, Longer),
    Prefixed =.. [Longer|Arguments].

declared_name(Indicator, Name) :- format(atom(Name), "$declared ~q", [Indicator]).

% ---- Contralog's declarations ----

fire_declared(Module, Fact, Rules) :-
    functor(Fact, Name, Arity),
    forall(declaration(Module, Name/Arity, key(Keys)), withdraw(Module, Fact, Keys)),
    '$add_fact'(Module:Fact),
    (   declaration(Module, Name/Arity, lazy)
    ->  true
    ;   declaration(Module, Name/Arity, export),
        deliver(Module, Fact)
    ;   Module:Rules
    ).

% A fact that is there already stays, and so does not fire again.
withdraw(Module, Fact, Keys) :-
    Fact =.. [Name|Arguments],
    maplist(key_argument, Keys, Arguments, Pattern),
    Earlier =.. [Name|Pattern],
    \+ ( Module:Earlier, Earlier =@= Fact ),
    retractall(Module:Earlier).

key_argument(+, Argument, Argument).
key_argument(-, _, _).

% An export that nothing receives ends the chain with success, as a goal statement does.
deliver(Module, Fact) :-
    findall(Goal-Fact, receiver(Module, Fact, Goal), Receivers),
    ( Receivers == [] -> true ; member(Goal-Fact, Receivers), call(Goal) ).

receiver(Module, Fact, Home:Goal) :-
    prefixed(exp_, Fact, Goal),
    functor(Goal, Name, Arity),
    once(( ( Home = Module ; current_module(Home) ), current_predicate(Home:Name/Arity) )).
receiver(Module, Fact, Importer:Fire) :-
    functor(Fact, Name, Arity),
    declaration(Importer, Name/Arity, import),
    Importer \== Module,
    prefixed(fire_, Fact, Fire).

clean(Module) :-
    forall(has_blackboard(Module, Indicator), abolish(Module:Indicator)).

% ---- Contralog's text ----

%!  translation(+Module, +Term, -Terms) is det.
%
%   The loader asks this of each declaration, and of each clause after `:- contra.`
translation(Module, Term, Terms) :- once(phrase(translated(Term, Module), Terms)).

translated(Term, _) --> { var(Term), instantiation_error(Term) }.
translated((:- pro), _) --> [].
translated((:- contra), Module) -->
    (   { declaration(Module, goal/0, start) }
    ->  []
    ;   { assertz(declaration(Module, goal/0, start)) },
        [(:- multifile(goal/0)), '$forward':(Module:clean :- clean(Module))]
    ).
translated((:- Declaration), Module) -->
    { Declaration =.. [Kind, Names], listed(Names, Items) },
    foldl(declared(Kind, Module), Items).
translated((?- Body), Module) --> translated((goal :- Body), Module).
translated((Head --> _), _) --> { domain_error(forward_rule, (Head --> '...')) }.
translated((Head :- Body), Module) -->
    { findall(Head-Conditions, phrase(conditions(Body), Conditions), Rules) },
    foldl(rule(Module), Rules).
translated(Fact, Module) --> rule(Module, Fact-[]).

rule(Module, Head-Conditions) -->
    conclusion(Head, Module, Conclusion),
    foldl(condition_blackboard(Module), Conditions),
    findall(Clause, rule_clause(Conditions, Conclusion, goal, Clause)).

condition_blackboard(Module, Condition) -->
    ( { Condition = fact(Fact) } -> blackboard(Module, Fact) ; [] ).

conclusion(Head, Module, Goal) -->
    (   { Head == goal }
    ->  { Goal = true }
    ;   { nonvar(Head), Head = {Goal} }
    ->  []
    ;   blackboard(Module, Head),
        { prefixed(fire_, Head, Goal) }
    ).

% Each solution is the conditions of one arm of the disjunctions.
conditions(Body) -->
    { must_be(callable, Body) },
    (   { Body = (First, Second) }
    ->  conditions(First), conditions(Second)
    ;   { Body = (Either ; Or), Either \= (_ -> _) }
    ->  ( conditions(Either) ; conditions(Or) )
    ;   { Body = {Goal} }
    ->  [goal(Goal)]
    ;   { '$is_protected'(Body) }
    ->  [goal(Body)]
    ;   [fact(Body)]
    ).

listed(Names, Items) :-
    must_be(nonvar, Names),
    (   is_list(Names)
    ->  Items = Names
    ;   Names = (First, Rest)
    ->  Items = [First|Others], listed(Rest, Others)
    ;   Items = [Names]
    ).

declared(key, Module, Pattern) -->
    !,
    { must_be(callable, Pattern), Pattern =.. [Name|Keys], length(Keys, Arity),
      must_be(list(oneof([+, -])), Keys)
    },
    declare(Module, Name/Arity, key(Keys)).
declared(Kind, Module, Indicator) -->
    { ground(Indicator), Indicator = Name/Arity -> functor(Fact, Name, Arity)
    ; type_error(predicate_indicator, Indicator)
    },
    declared(Kind, Module, Indicator, Fact).

declared(lazy, Module, Indicator, _) --> declare(Module, Indicator, lazy).
declared(var, Module, Name/Arity, _) -->
    { length(Keys, Arity), maplist(=(-), Keys) },
    declare(Module, Name/Arity, key(Keys)).
declared(export, Module, Indicator, _) -->
    declare(Module, Indicator, export),
    [(:- export(Indicator))].
declared(import, Module, Name/Arity, Fact) -->
    { ignore('$add_fact'(declaration(Module, Name/Arity, import))),
      atom_concat(fire_, Name, Fire)
    },
    blackboard(Module, Fact),
    [(:- export(Fire/Arity))].

declare(Module, Indicator, Kind) -->
    { ignore('$add_fact'(declaration(Module, Indicator, Kind))),
      declared_name(Indicator, Declared)
    },
    [(:- multifile(Declared/0)), '$forward':(Module:Declared :- true)].
