% Where everything has been. Each thing has a log of its own holders only, so a
% move costs the same however much is carried: the key's travels are worked out,
% when asked for, from the logs of those who held it.
%
%   stays(X, Log)        Log is Period-Stays pairs, and both lists are newest first
%   stay(Time, Holder, Why)   Holder may be `nowhere`; Why lists the sentences that show it
%   turned_out(Somewhere, Place, Why)   a nameless place was found to be Place
%   learnt(X, Sentence)  Sentence said where X is not, or where it may be
%   first_held(X, Holder, Time)

:- hide_assumptions([stays/2, turned_out/3, learnt/2, first_held/3]).

log_of(X, Log) :- ( known(stays(X, Own)) -> Log = Own ; Log = [] ).

set_log(X, Log) :- withdraw(stays(X, _)), assumel(stays(X, Log)).

note_stay(X, Holder, Grounds) :-
    moment(Period, Time),
    with_this_sentence(Grounds, Why),
    Stay = stay(Time, Holder, Why),
    (   animate(Holder), \+ first_held_at(Holder, X, _)
    ->  assumel(first_held(X, Holder, Time))
    ;   true
    ),
    ( assumed(stays(X, Log0)) -> true ; Log0 = [] ),
    (   Log0 = [Latest-Stays|Older], Latest >= Period
    ->  Log = [Latest-[Stay|Stays]|Older]
    ;   Log = [Period-[Stay]|Log0]
    ),
    assumel(stays(X, Log)).

first_held_at(Holder, X, Time) :- assumption(first_held(X, Own, Time)), Own == Holder, !.

% Grounds rest on grounds, so only the latest few are kept.
with_this_sentence(Grounds, Why) :-
    sentence_number(Number),
    (   Grounds == []
    ->  Why = [Number]
    ;   sort(0, @>, [Number|Grounds], Sorted),
        memory_span(Span),
        at_most(Span, Sorted, Why)
    ).

%!  placement(+X, -Why) is det.
%   Why lists the sentences that show where X is.
placement(X, Why) :-
    own_placement(X, Own),
    (   holder(X, Holder), \+ is_place(Holder)
    ->  placement(Holder, Outer),
        append(Own, Outer, Why)
    ;   Why = Own
    ).

own_placement(X, Why) :-
    findall(Sentence, assumption(learnt(X, Sentence)), Learnt),
    (   log_of(X, [_-[stay(_, Holder, Told)|_]|_])
    ->  identified(Holder, _, Found),
        append([Learnt, Told, Found], Why)
    ;   Why = Learnt
    ).

identified(Holder, Place, Why) :-
    (   known(turned_out(Holder, Next, Own))
    ->  identified(Next, Place, Later),
        append(Own, Later, Why)
    ;   Place = Holder,
        Why = []
    ).


% ---- Looking back ----

% A Window is span(From, To), with To excluded. As period(From, To) it leaves
% out where X was at its start, if X then moved: "Where was Ida this morning?"

%!  stay(+X, +Window, -Holder, -Part, -Why) is nondet.
%   Holder held X during Part of Window. Newest first.
stay(X, Window, Holder, Part, Why) :-
    log_of(X, Log),
    end_of_time(End),
    stay_in([], Log, End, Window, Own, Part, Told),
    Own \== nowhere,
    identified(Own, Holder, Found),
    append(Told, Found, Why).

stay_in([], [_-Stays|Log], End, Window, Holder, Part, Why) :-
    stay_in(Stays, Log, End, Window, Holder, Part, Why).
stay_in([stay(Start, Own, Told)|Stays], Log, End, Window, Holder, Part, Why) :-
    Window =.. [Kind, From, To],
    (   Start < To, Start < End,
        \+ ( Kind == period, Start < From, End < To ),
        First is max(From, Start),
        Last is min(To, End),
        Part =.. [Kind, First, Last], Holder = Own, Why = Told
    ;   Start > From,
        stay_in(Stays, Log, Start, Window, Holder, Part, Why)
    ).

%!  enclosed(+X, +Window, ?Outer, -Part, -Why) is nondet.
%   X was inside Outer, at any depth.
enclosed(X, Window, Outer, Part, Why) :-
    stay(X, Window, Holder, Own, Told),
    (   Outer = Holder, Part = Own, Why = Told
    ;   is_place(Holder)                    % A room does not move, whenever we learn where it is.
    ->  within(Holder, Outer), Part = Own, Why = Told
    ;   enclosed(Holder, Own, Outer, Part, Further),
        append(Told, Further, Why)
    ).

%!  visit(+X, +Window, -Place, -Part, -Why) is nondet.
%   Place is where X was, or where its carrier was.
visit(X, Window, Place, Part, Why) :-
    stay(X, Window, Holder, Own, Told),
    (   animate(Holder)
    ->  visit(Holder, Own, Place, Part, Further),
        append(Told, Further, Why)
    ;   carried_then(Holder, Own)
    ->  visit(Holder, Own, Place, Part, Further),
        append(Told, Further, Why)
    ;   Place = Holder, Part = Own, Why = Told
    ).

% What is in a bag travels with it.
carried_then(Holder, Window) :-
    \+ is_place(Holder),
    enclosed(Holder, Window, Outer, _, _),
    animate(Outer),
    !.
