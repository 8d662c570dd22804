% The goals that an instrumented rule has around its own. Each comes as a
% non-terminal, and as a predicate for rules that read a hidden stream.
% A non-terminal binds its last argument last, so that it is heard even where
% the words do not end as its caller wishes.

:- module('$why', []).

%!  expect(+Site, +Terminals)// is det.
expect(Site, Terminals, Words, Words) :- '$why_expect'(Site, Terminals, Words).
expect(Site, Terminals) :- dcg_val(Words), '$why_expect'(Site, Terminals, Words).

%!  enter(+Site, +Goal, -Called, -Mark)// is det.
%   Called is Goal without the arguments that this run sets free, a bit for each.
enter(Site, Goal, Called, mark(Site, Words, Free), Words, Words) :-
    '$why_enter'(Site, Goal, Words, Free),
    (   Free == 0
    ->  Called = Goal
    ;   Goal =.. [_|Given],
        Called =.. [_|Kept],
        keep(Given, Free, Kept)
    ).
enter(Site, Goal, Called, Mark) :- dcg_val(Words), enter(Site, Goal, Called, Mark, Words, _).

keep([], _, []).
keep([Given|Others], Free, [Kept|Rest]) :-
    ( Free /\ 1 =:= 0 -> Kept = Given ; true ),
    Later is Free >> 1,
    keep(Others, Later, Rest).

%!  leave(+Mark, +Goal, +Called)// is det.
leave(mark(Site, Before, Free), Goal, Called, Words, Rest) :-
    (   Free == 0
    ->  true
    ;   Goal =.. [_|Needed],
        Called =.. [_|Found],
        differences(Needed, Found, 1, Differences),
        '$why_differ'(Differences, Before, Words)
    ),
    '$why_leave'(Site, Before, Words),
    Rest = Words.
leave(Mark, Goal, Called) :- dcg_val(Words), leave(Mark, Goal, Called, Words, _).

differences([], [], _, []).
differences([Needed|Others], [Found|Rest], Number, Differences0) :-
    (   Needed = Found
    ->  Differences0 = Differences
    ;   Differences0 = [differ(Number, Needed, Found)|Differences]
    ),
    Next is Number + 1,
    differences(Others, Rest, Next, Differences).

%!  failed(+Site, +Goal)// is semidet.
%   Goal, or the search for it among the assumptions, has failed. Succeeds if this run excuses that.
failed(Site, Goal, Words, Rest) :-
    ( spent(Facts), \+ \+ memberchk(Goal, Facts) -> Spent = true ; Spent = false ),
    '$why_failed'(Site, Goal, Spent, Words),
    Rest = Words.
failed(Site, Goal) :- dcg_val(Words), failed(Site, Goal, Words, _).

failed_somewhere(Site, Goal) :- failed(Site, Goal, unknown, _).

spend(Fact) :- spent(Facts), b_setval('$spent', [Fact|Facts]).

spent(Facts) :- ( nb_current('$spent', Known), Known = [_|_] -> Facts = Known ; Facts = [] ).

%!  ended// is semidet.
%   The goal that the run is about has got here. Fails if the run is to find all its ends.
ended(Words, Rest) :- '$why_ended'(Words), Rest = Words.
ended :- dcg_val(Words), '$why_ended'(Words).
