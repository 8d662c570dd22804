% Words for directions, degrees, times and feelings.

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

%!  scale(?Adjective, ?Degree)
%   Any other adjective is a scale of its own.
scale(big, more(size)).      scale(large, more(size)).     scale(huge, more(size)).
scale(small, less(size)).    scale(little, less(size)).    scale(tiny, less(size)).
scale(tall, more(length)).   scale(long, more(length)).    scale(short, less(length)).
scale(heavy, more(weight)).  scale(light, less(weight)).
scale(old, more(age)).       scale(young, less(age)).      scale(new, less(age)).
scale(fast, more(speed)).    scale(quick, more(speed)).    scale(slow, less(speed)).
scale(hot, more(heat)).      scale(warm, more(heat)).      scale(cold, less(heat)).
scale(wide, more(width)).    scale(narrow, less(width)).
scale(high, more(height)).   scale(low, less(height)).
scale(strong, more(strength)). scale(weak, less(strength)).
scale(rich, more(wealth)).   scale(poor, less(wealth)).
scale(good, more(merit)).    scale(bad, less(merit)).
scale(happy, more(cheer)).   scale(sad, less(cheer)).
scale(expensive, more(price)). scale(cheap, less(price)).

irregular_degree(better, er, good). irregular_degree(best, est, good).
irregular_degree(worse, er, bad).   irregular_degree(worst, est, bad).

antonyms(open, closed). antonyms(full, empty). antonyms(wet, dry). antonyms(clean, dirty).
antonyms(asleep, awake). antonyms(locked, unlocked).

% Nothing is both.
contrary(A, B) :-
    (   colour(A) -> colour(B), A \== B, \+ ( memberchk(A, [gray, grey]), memberchk(B, [gray, grey]) )
    ;   scale(A, Degree) -> converse(Degree, Converse), scale(B, Converse)
    ;   ( antonyms(A, B) ; antonyms(B, A) )
    ),
    !.

%!  attitude(?Adjective, ?Verb)
%   "Afraid of" says what "fears" does.
attitude(afraid, fear). attitude(scared, fear). attitude(frightened, fear).
attitude(terrified, fear). attitude(fond, like).

feeling(angry). feeling(bored). feeling(cold). feeling(curious). feeling(dirty). feeling(happy).
feeling(hot). feeling(hungry). feeling(ill). feeling(lonely). feeling(sad). feeling(sick).
feeling(sleepy). feeling(thirsty). feeling(tired). feeling(wet).

%!  resort(?Feeling, ?Place)
%   Where people go when they feel so.
resort(hungry, kitchen). resort(thirsty, kitchen). resort(tired, bedroom). resort(sleepy, bedroom).
resort(bored, garden). resort(dirty, bathroom). resort(ill, hospital). resort(sick, hospital).

%!  remedy(?Feeling, ?Noun)
remedy(hungry, Noun) :- memberchk(Noun, [apple, banana, bread, cake, cheese, food, pear, sandwich, soup]).
remedy(thirsty, Noun) :- memberchk(Noun, [beer, coffee, drink, juice, milk, tea, water, wine]).
remedy(tired, Noun) :- memberchk(Noun, [bed, blanket, pajama, pillow, pyjama]).
remedy(bored, Noun) :- memberchk(Noun, [ball, book, football, game, kite, toy]).
remedy(cold, Noun) :- memberchk(Noun, [blanket, coat, jacket, scarf]).

day_word(yesterday, -1). day_word(today, 0). day_word(tomorrow, 1).

% The days of the week are taken to be last week's.
weekday(monday, -9). weekday(tuesday, -8). weekday(wednesday, -7). weekday(thursday, -6).
weekday(friday, -5). weekday(saturday, -4). weekday(sunday, -3).

part_of_day(morning, 1). part_of_day(noon, 2). part_of_day(afternoon, 3).
part_of_day(evening, 4). part_of_day(night, 5).

days_in(day, 1). days_in(week, 7). days_in(month, 30). days_in(year, 365).
