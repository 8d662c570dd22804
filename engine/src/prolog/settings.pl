% Operators, flags, counters and statistics.
:- module(settings,
          [ current_op/3, current_prolog_flag/2, create_prolog_flag/3,
            flag/3, get_flag/2, set_flag/2, gensym/2, reset_gensym/0, reset_gensym/1,
            statistics/2, time/1, style_check/1, encoding/1, license/1,
            (public)/1, (thread_local)/1, (volatile)/1, det/1, non_terminal/1,
            no_style_check/1, require/1, mode/1,
            trace/0, notrace/0, debug/0, nodebug/0, spy/1, nospy/1
          ]).

:- meta_predicate time(0), thread_local(:).

:- dynamic flag_value/2, last_symbol/2, last_reading/2.

%!  current_op(?Priority, ?Kind, ?Name) is nondet.
current_op(Priority, Kind, Qualified) :-
    strip_module(Qualified, _, Name),
    '$current_op'(Priority, Kind, Name, Definitions),
    member(op(Priority, Kind, Name), Definitions).

%!  current_prolog_flag(?Flag, ?Value) is nondet.
current_prolog_flag(Flag, Value) :-
    '$prolog_flags'(Pairs),
    (   var(Flag)
    ->  member(Flag-Value, Pairs)
    ;   must_be(atom, Flag),
        memberchk(Flag-Value, Pairs)
    ).

create_prolog_flag(Flag, Value, Options) :-
    (   option(keep(true), Options),
        current_prolog_flag(Flag, _)
    ->  true
    ;   set_prolog_flag(Flag, Value)
    ).

%!  flag(+Key, -Old, +New) is semidet.
%
%   A counter that starts at 0 and survives backtracking. New is an atom or an expression.
flag(Key, Old, New) :-
    must_be(nonvar, Key),
    ( flag_value(Key, Current) -> Old = Current ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ),
    retractall(flag_value(Key, _)),
    assertz(flag_value(Key, Value)).

get_flag(Key, Value) :- flag(Key, Current, Current), Value = Current.

set_flag(Key, Value) :- flag(Key, _, Value).

%!  gensym(+Base, -Atom) is det.
%
%       ?- gensym(x, A), gensym(x, B).
%       A = x1, B = x2.
gensym(Base, Atom) :-
    must_be(atomic, Base),
    ( retract(last_symbol(Base, Last)) -> Next is Last + 1 ; Next = 1 ),
    assertz(last_symbol(Base, Next)),
    atom_concat(Base, Next, Atom).

reset_gensym :- reset_gensym(_).

reset_gensym(Base) :- retractall(last_symbol(Base, _)).

%!  statistics(+Key, -Value) is det.
%
%   Times are elapsed time, and inferences are the machine's steps.
statistics(Key, Value) :-
    must_be(atom, Key),
    (   Key == inferences
    ->  '$steps'(Value)
    ;   memberchk(Key, [cputime, process_cputime])
    ->  Value is cputime
    ;   memberchk(Key-Unit, [runtime-1000, walltime-1000, real_time-1])
    ->  Now is truncate(cputime * Unit),
        ( retract(last_reading(Key, Last)) -> Lap is Now - Last ; Lap = Now ),
        assertz(last_reading(Key, Now)),
        Value = [Now, Lap]
    ;   domain_error(statistics_key, Key)
    ).

%!  time(:Goal) is nondet.
%
%   Reports the steps and time up to each solution of Goal, or up to its failure.
time(Goal) :-
    '$steps'(Steps),
    Start is cputime,
    (   Goal
    *-> report_cost(Steps, Start)
    ;   report_cost(Steps, Start),
        fail
    ).

report_cost(Steps0, Start) :-
    '$steps'(Steps),
    format(user_error, "% ~D steps in ~3f seconds~n", [Steps - Steps0, cputime - Start]).

% Each machine has a database of its own.
thread_local(Indicators) :- dynamic(Indicators).

% Directives that are accepted and have no effect. A file's encoding is detected.
style_check(_).
no_style_check(_).
require(_).
mode(_).
encoding(_).
license(_).
public(_).
volatile(_).
det(_).
non_terminal(_).

% Switches for SWI-Prolog's tracer, which programs sometimes leave in.
trace.
notrace.
debug.
nodebug.
spy(_).
nospy(_).
