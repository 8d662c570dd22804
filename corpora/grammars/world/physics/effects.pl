% How each simple action changes the world, once nothing stands in its way. It
% also settles whatever the action shows about where people and things were.

:- hide_assumptions([came_from/2, inventoried/1]).

effect(go(Agent, Goal)) :-
    (   ( animate(Goal) ; carrier(Goal, _) )
    ->  surroundings(Goal, Place)
    ;   Place = Goal,
        fetch_into_view(Agent, Goal)
    ),
    site(Agent, Old),
    (   Old == Place -> true
    ;   is_place(Old) -> withdraw(came_from(Agent, _)), assumel(came_from(Agent, Old))
    ;   unnamed(Old), is_place(Place), \+ known(either(Old, _)) -> bar(Old, Place)
    ;   true
    ),
    move(Agent, Place),
    lose_bearings(Agent),
    note_errand(Agent, Place),
    record(go(Agent, Goal), Place).
effect(depart(Agent, Place)) :-
    unite(Agent, Place),
    ( holder(Place, Outer) -> move(Agent, Outer) ; lift(Agent) ),
    (   is_place(Place)
    ->  bar(Agent, Place),
        withdraw(came_from(Agent, _)),
        assumel(came_from(Agent, Place))
    ;   true
    ),
    record(depart(Agent, Place), Place).
effect(exit(Agent)) :-
    lift(Agent),
    record(depart(Agent, somewhere), somewhere).
effect(present(Figure, Place)) :-
    ( pocket(Figure, Place) -> true ; unite(Figure, Place) ).
effect(around(Agent, Place)) :-
    (   is_place(Place),
        \+ apart(Agent, Place, _, _),
        \+ ( site(Agent, Own), known(not_in(Own, _)) ),
        surroundings(Agent, Site),
        unnamed(Site),
        \+ known(probably(Site, _)),
        \+ known(either(Site, _))
    ->  assumel(probably(Site, Place))
    ;   true
    ).
effect(lie(Thing, Source)) :-
    (   within(Thing, Source) -> true
    ;   is_place(Source) -> unite(Thing, Source)
    ;   effect(in(Thing, Source))
    ).
effect(take(Agent, Thing)) :-
    ( kind_of(Thing, site) -> set_kind(Thing, thing) ; true ),
    (   holder(Thing, Source)
    ->  unite(Agent, Thing)
    ;   site(Agent, Source)
    ),
    (   within(Agent, Thing)
    ->  surroundings(Thing, Place), move(Agent, Place)
    ;   true
    ),
    move(Thing, Agent),
    lose_bearings(Thing),
    record(take(Agent, Thing), Source).
effect(produce(Agent, Thing)) :-
    ( holder(Thing, Agent) -> true ; move(Thing, Agent) ).
effect(drop(Agent, Thing)) :-
    surroundings(Agent, Place),
    placement(Agent, Why),
    move(Thing, Place, Why),
    record(drop(Agent, Thing), Place).
effect(stow(Agent, Thing, Place)) :-
    effect(present(Agent, Place)),
    move(Thing, Place),
    record(drop(Agent, Thing), Place).
effect(give(Agent, Thing, Recipient)) :-
    unite(Agent, Recipient),
    move(Thing, Recipient),
    site(Agent, Site),
    record(give(Agent, Thing, Recipient), Site).
effect(use_up(Agent, Thing)) :-
    lift(Thing),
    assumel(gone(Thing)),
    site(Agent, Site),
    record(consume(Agent, Thing), Site).
effect(meet(Agent, Verb, Other)) :-
    effect(present(Agent, Other)),
    site(Agent, Site),
    record(did(Agent, Other, Verb), Site).
effect(lose(Thing)) :- lift(Thing).
effect(idle(Agent, Verb)) :- site(Agent, Site), record(did(Agent, Verb), Site).
effect(happen(Event, Site)) :- record(Event, Site).
effect(act_upon(_)).
effect(exist(_)).
effect(belong(Id, Owner)) :- own(Owner, Id), keep_in_mind(Id).
effect(have(Owner, Thing)) :-
    ( known(inventoried(Owner)) -> true ; assumel(inventoried(Owner)) ),
    ( animate(Owner), \+ known(owner(Thing, _)) -> own(Owner, Thing) ; true ),
    (   ( animate(Owner), kind_of(Thing, Kind), ( Kind == person ; place_kind(Kind) )
        ; within(Thing, Owner) ; within(Owner, Thing) )
    ->  true
    ;   move(Thing, Owner)
    ).
effect(in(Figure, Place)) :-
    site(Figure, Site),
    (   holder(Figure, Place)
    ->  note_stay(Figure, Place, [])
    ;   within(Figure, Place)
    ->  true
    ;   is_place(Place), \+ is_place(Site), \+ kept_out(Figure, Place)
    ->  settle(Site, Place, [])
    ;   known(either(Site, Places)), memberchk(Place, Places)
    ->  narrow(Site, [Place])
    ;   fetch_into_view(Figure, Place),
        move(Figure, Place)
    ).
effect(near(Figure, Other)) :-
    (   apart(Figure, Other, _, _), \+ within(Other, Figure), \+ is_place(Other)
    ->  surroundings(Other, Place),
        move(Figure, Place)
    ;   is_place(Other)
    ->  true
    ;   unite(Figure, Other)
    ).
effect(not_in(Figure, Place)) :-
    (   within(Figure, Place)
    ->  ( holder(Place, Outer) -> move(Figure, Outer) ; lift(Figure) ),
        bar(Figure, Place)
    ;   site(Figure, Site), is_place(Site), Site \== Figure
    ->  true
    ;   bar(Figure, Place)
    ).

% A referent that has been filed under new keys must be entered in their lists.
keep_in_mind(Id) :- stamp(subject, 1, Stamp), index_referent(Stamp, Id).

% A table that is new to the story is in the room where it is needed.
fetch_into_view(Figure, Thing) :-
    (   \+ is_place(Thing),
        site(Thing, Open), \+ is_place(Open), \+ unnamed(Open), \+ animate(Open),
        site(Figure, Site), ( is_place(Site) ; unnamed(Site) )
    ->  move(Open, Site)
    ;   true
    ).

% One's own bag or pocket is on one's person, unless the text has put it elsewhere.
pocket(Agent, Thing) :-
    kind_of(Thing, thing),
    unplaced(Thing),
    known(owner(Thing, Agent)),
    \+ within(Agent, Thing),
    move(Thing, Agent).
