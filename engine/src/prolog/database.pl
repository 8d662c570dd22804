% Looking at a program and changing it, over builtins/database.rs and builtins/modules.rs.

:- meta_predicate
       transaction(0), snapshot(0), clause(:, ?), retractall(:), abolish(:, +),
       current_predicate(:), current_predicate(?, :), predicate_property(:, ?),
       load_files(:), load_files(:, +),
       initialization(0), initialization(0, +).

clause(Qualified, Body) :-
    (   '$static_clauses'(Qualified, Clauses)
    ->  strip_module(Qualified, _, Head),
        member(Head-Body, Clauses)
    ;   '$dynamic_clause'(Qualified, Body)
    ).

retractall(Head) :-
    '$declare_dynamic'(Head),
    \+ ( retract((Head :- _)), fail ).

transaction(Goal) :- '$transaction'(Goal, true).
snapshot(Goal) :- '$transaction'(Goal, false).

'$transaction'(Goal, Keep) :-
    '$begin_transaction',
    (   catch(Goal, Ball, ( '$end_transaction'(false), throw(Ball) ))
    ->  '$end_transaction'(Keep)
    ;   '$end_transaction'(false),
        fail
    ).

abolish(Module:Name, Arity) :- abolish(Module:Name/Arity).

current_module(Module) :-
    '$modules'(Modules),
    (   var(Module)
    ->  member(Module, Modules)
    ;   memberchk(Module, Modules)
    ).

current_predicate(Qualified) :-
    '$each_module'(Qualified, Outer, Indicator),
    '$indicator_parts'(Indicator, QualifiedName, Arity),
    '$each_module'(Outer:QualifiedName, Module, Name),
    '$predicates'(Module, Name, Arity, Indicators),
    member(Name/Arity, Indicators).

current_predicate(Name, Qualified) :-
    '$each_module'(Qualified, Module, Head),
    (   var(Head)
    ->  current_predicate(Module:Name/Arity),
        functor(Head, Name, Arity)
    ;   functor(Head, Name, Arity),
        current_predicate(Module:Name/Arity)
    ).

predicate_property(Qualified, Property) :-
    '$each_module'(Qualified, Module, Head),
    (   var(Head)
    ->  current_predicate(_, Module:Head)
    ;   true
    ),
    '$properties'(Module:Head, Properties),
    (   var(Property)
    ->  member(Property, Properties)
    ;   memberchk(Property, Properties)
    ).

% As strip_module/3, and an unbound qualifier stands for each module in turn.
'$each_module'(Qualified, Module, Plain) :-
    strip_module(Qualified, Outer, Stripped),
    (   nonvar(Stripped),
        Stripped = Module:Plain,
        var(Module)
    ->  current_module(Module)
    ;   Module = Outer,
        Plain = Stripped
    ).

'$indicator_parts'(Name/Arity, Name, Arity) :- !.
'$indicator_parts'(Name//Written, Name, Arity) :-
    !,
    (   integer(Written)
    ->  Arity is Written + 2
    ;   current_predicate(Name/Arity),
        Arity >= 2,
        Written is Arity - 2
    ).
'$indicator_parts'(Indicator, _, _) :-
    throw(error(type_error(predicate_indicator, Indicator), _)).

load_files(Files) :- consult(Files).

load_files(Files, Options) :-
    (   memberchk(if(Condition), Options),
        Condition \== true
    ->  ensure_loaded(Files)
    ;   consult(Files)
    ).

% As a directive it waits for the end of the file, which the loader sees to.
initialization(Goal) :- once(Goal).
initialization(Goal, _) :- once(Goal).

expand_term(Term, Expanded) :-
    (   nonvar(Term),
        current_predicate(user:term_expansion/2),
        user:term_expansion(Term, Rewritten)
    ->  true
    ;   Rewritten = Term
    ),
    (   is_list(Rewritten)
    ->  maplist('$expand_rule', Rewritten, Expanded)
    ;   '$expand_rule'(Rewritten, Expanded)
    ).

'$expand_rule'(Term, Expanded) :-
    (   dcg_translate_rule(Term, Clause)
    ->  Expanded = Clause
    ;   Expanded = Term
    ).
