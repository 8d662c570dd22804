% Control, exceptions and solutions, over the primitives of builtins/control.rs.

:- meta_predicate
       \+(0), not(0), once(0), ignore(0), forall(0, 0), apply(:, +),
       catch(0, ?, 0), catch_with_backtrace(0, ?, 0),
       setup_call_cleanup(0, 0, 0), call_cleanup(0, 0),
       findall(?, 0, -), findall(?, 0, -, ?).

% Runs a body that is a term. '$call_in_body'/3 comes back here for each control
% construct, and makes a cut go back to Level.
'$interpret'((First, Second), Module, Level) :-
    '$call_in_body'(First, Module, Level),
    '$call_in_body'(Second, Module, Level).
'$interpret'((Either ; Or), Module, Level) :-
    '$interpret_or'(Either, Or, Module, Level).
'$interpret'('|'(Either, Or), Module, Level) :-
    '$interpret_or'(Either, Or, Module, Level).
'$interpret'((If -> Then), Module, Level) :-
    '$interpret_or'((If -> Then), fail, Module, Level).
'$interpret'((If *-> Then), Module, Level) :-
    call(Module:If),
    '$call_in_body'(Then, Module, Level).

'$interpret_or'((If -> Then), Else, Module, Level) :-
    !,
    (   call(Module:If)
    ->  '$call_in_body'(Then, Module, Level)
    ;   '$call_in_body'(Else, Module, Level)
    ).
'$interpret_or'((If *-> Then), Else, Module, Level) :-
    !,
    (   call(Module:If)
    *-> '$call_in_body'(Then, Module, Level)
    ;   '$call_in_body'(Else, Module, Level)
    ).
'$interpret_or'(Either, Or, Module, Level) :-
    (   '$call_in_body'(Either, Module, Level)
    ;   '$call_in_body'(Or, Module, Level)
    ).

true.
otherwise.
fail :- fail.
false :- fail.

repeat.
repeat :- repeat.

\+ Goal :- \+ Goal.
not(Goal) :- \+ Goal.

once(Goal) :- ( Goal -> true ).

ignore(Goal) :- ( Goal -> true ; true ).

forall(Condition, Action) :- \+ ( Condition, \+ Action ).

apply(Closure, Arguments) :-
    Goal =.. [call, Closure|Arguments],
    Goal.

halt :- halt(0).

% '$catch'/3 returns a second time, with Caught bound, if Goal raises an
% exception that unifies with Catcher.
catch(Goal, Catcher, Recovery) :-
    '$catch'(Exited, Catcher, Caught),
    (   var(Caught)
    ->  Goal,
        '$exit_catch'(Exited)
    ;   Recovery
    ).

catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).

% Goal is called as by once/1, so that Cleanup never waits for a cut.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    (   catch(Goal, Ball, true)
    ->  (   var(Ball)
        ->  ignore(Cleanup)
        ;   ignore(catch(Cleanup, _, true)),
            throw(Ball)
        )
    ;   ignore(Cleanup),
        fail
    ).

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

findall(Template, Goal, Solutions) :-
    findall(Template, Goal, Solutions, []).

findall(Template, Goal, Solutions, Tail) :-
    '$open_bag',
    (   Goal,
        '$add_to_bag'(Template),
        fail
    ;   '$close_bag'(Solutions, Tail)
    ).

nb_current(Name, Value) :-
    (   var(Name)
    ->  '$global_names'(Names),
        member(Name, Names)
    ;   true
    ),
    '$global'(Name, Value).

% Runs goals in the order of the selection rule that takes the most instantiated.
'$select'(Goals, Module) :-
    '$most_instantiated'(Goals, Module, Goal, Others),
    (   Others == []
    ->  call(Module:Goal)
    ;   call(Module:Goal),
        '$select'(Others, Module)
    ).
