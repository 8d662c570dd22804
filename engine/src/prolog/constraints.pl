% Goals that wait on variables, over builtins/attributes.rs.
:- module('$constraints',
          [ put_attr/3, get_attr/3, del_attr/2, freeze/2, frozen/2, when/2, dif/2 ]).

:- meta_predicate freeze(?, 0), when(+, 0).

% The built-in test would not wake what the unification concerns.
system:(X \= Y) :- \+ X = Y.

% A variable's attributes are a list of Module-Value.
get_attr(Variable, Module, Value) :-
    '$attributes'(Variable, Attributes),
    memberchk(Module-Own, Attributes),
    Value = Own.

put_attr(Variable, Module, Value) :-
    ( atom(Module) -> true ; must_be(atom, Module) ),
    '$attributes'(Variable, Attributes0),
    with_attribute(Attributes0, Module, Value, Attributes),
    '$set_attributes'(Variable, Attributes).

with_attribute([], Module, Value, [Module-Value]).
with_attribute([Own-Old|Others0], Module, Value, [Own-New|Others]) :-
    (   Own == Module
    ->  New = Value, Others = Others0
    ;   New = Old, with_attribute(Others0, Module, Value, Others)
    ).

del_attr(Variable, Module) :-
    '$attributes'(Variable, Attributes0),
    (   selectchk(Module-_, Attributes0, Attributes)
    ->  '$set_attributes'(Variable, Attributes)
    ;   true
    ).

% The machine calls this with a Value-Attributes for each variable that was bound.
system:'$wake'(Woken) :- wake(Woken).

wake([]).
wake([Value-Attributes|Woken]) :-
    (   Attributes \== [], var(Value), \+ attvar(Value)
    ->  '$set_attributes'(Value, Attributes)
    ;   hooks(Attributes, Value)
    ),
    ( Woken == [] -> true ; wake(Woken) ).

hooks([], _).
hooks([Module-Attribute|Attributes], Value) :-
    (   Module == '$constraints'
    ->  reverse(Attribute, Oldest), resume(Oldest)
    ;   Module:attr_unify_hook(Attribute, Value)
    ),
    hooks(Attributes, Value).

%!  suspend(+Variables, +Goal) is det.
%
%   Calls Goal once, when any of Variables is bound or meets another that is
%   waited on. Each constraint suspends itself, so it is also its own description.
suspend(Variables, Goal) :- maplist(wait(waiting(_Resumed, Goal)), Variables).

wait(Waiting, Variable) :-
    (   get_attr(Variable, '$constraints', All)
    ->  still_waiting(All, Others)
    ;   Others = []
    ),
    put_attr(Variable, '$constraints', [Waiting|Others]).

still_waiting(All, Others) :-
    (   All = [waiting(Resumed, _)|Rest], nonvar(Resumed)
    ->  still_waiting(Rest, Others)
    ;   Others = All
    ).

resume([]).
resume([waiting(Resumed, Goal)|Others]) :-
    ( var(Resumed) -> Resumed = true, call(Goal) ; true ),
    resume(Others).

%!  freeze(?Variable, :Goal) is nondet.
freeze(Variable, Goal) :-
    ( var(Variable) -> suspend([Variable], freeze(Variable, Goal)) ; call(Goal) ).

%!  dif(?X, ?Y) is semidet.
dif(X, Y) :-
    (   unifiable(X, Y, Unifier)
    ->  Unifier \== [],
        deciding(Unifier, Variables),
        suspend(Variables, dif(X, Y))
    ;   true
    ).

% The variables whose binding can make two terms equal, or keep them apart.
deciding(Unifier, Variables) :-
    foldl(sides, Unifier, Sides, []),
    term_variables(Sides, Variables).

sides(Variable = Value, [Variable|Sides0], Sides) :-
    ( var(Value) -> Sides0 = [Value|Sides] ; Sides0 = Sides ).

%!  when(+Condition, :Goal) is nondet.
when(Condition, Goal) :-
    phrase(awaited(Condition), Awaited),
    (   Awaited == []
    ->  call(Goal)
    ;   term_variables(Awaited, Variables),
        suspend(Variables, when(Condition, Goal))
    ).

% The variables to wait on, of which there are none if the condition holds.
awaited(Condition) --> { var(Condition), !, instantiation_error(Condition) }.
awaited(nonvar(Term)) --> !, ( { var(Term) } -> [Term] ; [] ).
awaited(ground(Term)) --> !, ( { nonground(Term, Variable) } -> [Variable] ; [] ).
awaited(?=(X, Y)) -->
    !,
    ( { unifiable(X, Y, [First|Rest]) } -> { deciding([First|Rest], Variables) }, [Variables] ; [] ).
awaited((First, Second)) --> !, awaited(First), awaited(Second).
awaited((Either ; Or)) -->
    !,
    { phrase(awaited(Either), One), phrase(awaited(Or), Other) },
    ( { One \== [], Other \== [] } -> [One, Other] ; [] ).
awaited(Condition) --> { domain_error(when_condition, Condition) }.

% This is copy_term/3, where there are attributes.
copy_with_goals(Term, Copy, Goals) :-
    findall(Bare, ( residue(Term, Own), copy_term_nat(Term-Own, Bare) ), [Copy-Goals]).

%!  frozen(@Term, -Goal) is det.
frozen(Term, Goal) :-
    term_attvars(Term, Variables),
    copy_term(Variables-Term, Copies-Copy, Goals),
    term_variables(Variables-Term, Originals),
    term_variables(Copies-Copy, Originals),
    conjunction(Goals, Goal).

conjunction([], true).
conjunction([First|Rest], Goal) :-
    ( Rest == [] -> Goal = First ; Goal = (First, Others), conjunction(Rest, Others) ).

% It marks each goal as resumed, so that one that waits on two variables comes once.
residue(Term, Goals) :-
    term_attvars(Term, Variables),
    once(foldl(variable_goals, Variables, Goals, [])).

variable_goals(Variable) -->
    { '$attributes'(Variable, Attributes) },
    foldl(module_goals(Variable), Attributes).

module_goals(_, '$constraints'-Newest) -->
    !,
    { reverse(Newest, Oldest) },
    foldl(waiting_goal, Oldest).
module_goals(Variable, Module-_) -->
    { predicate_property(Module:attribute_goals(_, _, _), defined) },
    Module:attribute_goals(Variable),
    !.
module_goals(Variable, Module-Value) --> [put_attr(Variable, Module, Value)].

waiting_goal(waiting(Resumed, Goal)) --> ( { var(Resumed) } -> { Resumed = true }, [Goal] ; [] ).
