% Assertions, and messages that can be switched on by topic.
:- module(debug, [assertion/1, debug/1, nodebug/1, debugging/1, debug/3]).

:- meta_predicate assertion(0), debug(+, +, :).

:- dynamic topic/1.

%!  assertion(:Goal) is det.
%
%   Raises an error unless Goal holds. It binds nothing.
assertion(Goal) :-
    (   \+ \+ catch(Goal, error(_, _), fail)
    ->  true
    ;   throw(error(assertion_failed(Goal), _))
    ).

debug(Topic) :- assertz(topic(Topic)).

nodebug(Topic) :- retractall(topic(Topic)).

debugging(Topic) :- once(topic(Topic)).

%!  debug(+Topic, +Format, :Arguments) is det.
debug(Topic, Format, Arguments) :-
    (   \+ debugging(Topic)
    ->  true
    ;   format(string(Message), Format, Arguments),
        format(user_error, "% ~w~n", [Message])
    ).
