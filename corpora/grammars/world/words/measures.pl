% Words for directions and times, which are counted with.

%!  direction(?Direction, ?Step)
%   Step is how far one step goes to the east or right, to the north, and up.
direction(north, [0, 1, 0]).      direction(south, [0, -1, 0]).
direction(east, [1, 0, 0]).       direction(west, [-1, 0, 0]).
direction(northeast, [1, 1, 0]).  direction(southwest, [-1, -1, 0]).
direction(northwest, [-1, 1, 0]). direction(southeast, [1, -1, 0]).
direction(right, [1, 0, 0]).      direction(left, [-1, 0, 0]).
direction(above, [0, 0, 1]).      direction(below, [0, 0, -1]).

compass(Direction) :- initials(Direction, _).

initials(north, n). initials(south, s). initials(east, e). initials(west, w).
initials(northeast, ne). initials(northwest, nw). initials(southeast, se). initials(southwest, sw).

% How a step of a route is written.
heading(Direction, Word) :-
    (   initials(Direction, Word) -> true
    ;   memberchk(Direction-Word, [above-up, below-down]) -> true
    ;   Word = Direction
    ).

day_word(yesterday, -1). day_word(today, 0). day_word(tomorrow, 1).

% The days of the week are taken to be last week's.
weekday(monday, -9). weekday(tuesday, -8). weekday(wednesday, -7). weekday(thursday, -6).
weekday(friday, -5). weekday(saturday, -4). weekday(sunday, -3).

part_of_day(morning, 1). part_of_day(noon, 2). part_of_day(afternoon, 3).
part_of_day(evening, 4). part_of_day(night, 5).

days_in(day, 1). days_in(week, 7). days_in(month, 30). days_in(year, 365).
