% Directions and positions: the hall is north of the yard, the cup is to the left
% of the jug. Each statement is read as a single step on a grid.
%
%   lies(A, Direction, B)
%   neighbour(B, Direction, A, Sentence)   the same, from both ends

:- hide_assumptions(neighbour/4).

obstacle(bearing(X, _, X), "~w on both sides of the verb", [is(X)]).

effect(bearing(A, Direction, B)) :-
    ( compass(Direction) -> maplist(becomes_place, [A, B]) ; true ),
    unlink(A, B),
    reverse_direction(Direction, Back),
    sentence_number(Number),
    assumel(lies(A, Direction, B)),
    assumel(neighbour(B, Direction, A, Number)),
    assumel(neighbour(A, Back, B, Number)).

becomes_place(X) :- ( kind_of(X, unknown), unplaced(X) -> set_kind(X, site) ; true ).

unlink(A, B) :-
    (   assumption(neighbour(A, _, Other, _)), Other == B
    ->  withdraw(lies(A, _, B)), withdraw(lies(B, _, A)),
        withdraw(neighbour(A, _, B, _)), withdraw(neighbour(B, _, A, _))
    ;   true
    ).

% What has been moved is no longer beside what it was beside.
lose_bearings(X) :- ( known(neighbour(X, _, Other, _)) -> unlink(X, Other), lose_bearings(X) ; true ).

reverse_direction(Direction, Back) :-
    direction(Direction, [X, Y, Z]),
    BackX is -X, BackY is -Y, BackZ is -Z,
    direction(Back, [BackX, BackY, BackZ]),
    ( compass(Direction) -> compass(Back) ; \+ compass(Back) ),
    !.

% "Ida goes north."
amounts_to(head(Agent, Direction), [Action]) :-
    site(Agent, Site),
    ( known(neighbour(Site, Direction, Place, _)) -> Action = go(Agent, Place) ; Action = exit(Agent) ).

% "What is north of the hall?" asks for the nearest. Of two given things, it is
% enough that one is further that way than the other.
state(bearing(A, Direction, B), _) :-
    (   atom(A), atom(B)
    ->  offset(A, B, Offset, _),
        points(Direction, Offset)
    ;   atom(B)
    ->  next_to(B, Direction, A)
    ;   atom(A),
        reverse_direction(Direction, Back),
        next_to(A, Back, B)
    ).

next_to(From, Direction, To) :-
    on_map(From, Start),
    (   known(neighbour(Start, Direction, _, _))
    ->  assumption(neighbour(Start, Direction, Next, _)),
        ( To = Next ; is_place(Next), assumption(has(Next, To)), animate(To) )
    ;   reachable(neighbour_step, Start, To, Steps),
        foldl(add_step, Steps, [0, 0, 0], Offset),
        direction(Direction, Offset)
    ).

ruled_out(bearing(A, _, B)) :- !, atom(A), atom(B), offset(A, B, _, _).

offset(A, B, Offset, Steps) :-
    way(B, A, Steps),
    foldl(add_step, Steps, [0, 0, 0], Offset).

add_step(Direction-_, Offset0, Offset) :-
    direction(Direction, Step),
    maplist(plus, Offset0, Step, Offset).

points(Direction, Offset) :-
    direction(Direction, Step),
    maplist(same_way, Step, Offset).

same_way(Step, Distance) :- ( Step =:= 0 -> true ; Step * Distance > 0 ).

%!  way(+From, +To, -Steps) is semidet.
%   Steps is a shortest way, each step Direction-Sentence.
way(From, To, Steps) :-
    on_map(From, Start),
    on_map(To, Goal),
    ( Start == Goal -> Steps = [] ; once(reachable(neighbour_step, Start, Goal, Steps)) ).

% A person or thing that has no bearings of its own has those of its room.
on_map(X, Point) :- ( Point = X ; within(X, Point) ), known(neighbour(Point, _, _, _)), !.

neighbour_step(From, Direction-Sentence, To) :- assumption(neighbour(From, Direction, To, Sentence)).

route(From, To, Answer) :-
    (   atom(From), atom(To), way(From, To, Steps)
    ->  pairs_keys(Steps, Directions),
        ( Directions == [] -> Answer = none ; maplist(heading, Directions, Answer) )
    ;   Answer = unknown
    ).
