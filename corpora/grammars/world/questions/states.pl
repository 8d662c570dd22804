% Searching the world as it stands.

state_found(Action, Sought) :-
    Action =.. [Name, Subject|Others],
    ( ( Name == same ; Name == colour ; relation(Name) ) -> true ; maplist(one_of_few, Sought) ),
    (   var(Subject),
        \+ ( Name \== be_a, Name \== be, member(Other, Others), nonvar(Other) ),
        member(np(common(_, Nominal, _), _, _, _, Id), Sought),
        Id == Subject
    ->  any_fitting(Nominal, Subject)
    ;   true
    ),
    (   memberchk(np(common(wh, nominal(_, thing, _, _), _), _, _, _, _), Sought)
    ->  Depth = shallow
    ;   Depth = deep
    ),
    state(Action, Depth).

% Where all that could fit are still in mind, it is quicker to try each of them
% than to go through everything in a room.
one_of_few(np(Description, _, _, _, Id)) :-
    (   Description = common(_, nominal(_, Noun, _, _), _),
        all_in_mind(Noun, Latest)
    ->  in_order_of_debut(Latest, Ids),
        member(Id, Ids)
    ;   true
    ).

all_in_mind(person, Ids) :-
    !,
    remembered(who, Ids),
    \+ full(Ids).
all_in_mind(Noun, Ids) :-
    \+ general_noun(Noun, _),
    Noun \== one,
    \+ gendered_noun(Noun, _),
    \+ known(class(Noun, _, _)),
    remembered(Noun, Ids),
    \+ full(Ids).

% "What is in the hall?" asks for the box, and not also for what is in the box.
state(in(Figure, Place), Depth) :- contains(Depth, Place, Figure).
state(remain(Figure, Place), Depth) :- contains(Depth, Place, Figure).
state(hold(Owner, Thing), Depth) :- contains(Depth, Owner, Thing).
state(have(Owner, Thing), Depth) :-
    (   contains(Depth, Owner, Thing)
    ;   Depth == deep,
        assumption(owner(Thing, Owner)),
        ( kind_of(Thing, person) ; is_place(Thing) )
    ).
state(near(Figure, Other), Depth) :-
    ( atom(Figure) -> One = Figure, Two = Other ; One = Other, Two = Figure ),
    atom(One),
    site(One, Site),
    contains(Depth, Site, Two),
    Two \== One.
state(with(Figure, Other), Depth) :-
    (   contains(Depth, Other, Figure)
    ;   state(near(Figure, Other), Depth), animate(Figure)
    ).
state(at(State, Place), Depth) :-
    state(State, Depth),
    arg(1, State, Subject),
    contains(deep, Place, Subject).
state(there(State, Place), Depth) :- state(at(State, Place), Depth).
state(exist(Id), _) :- kind_of(Id, _), \+ known(gone(Id)).
state(same(Asked, Id), _) :-
    atom(Id),
    ( known(is_a(Id, Noun)) -> Asked = Noun ; \+ newcomer(Id), Asked = Id ).
state(owner(Owner, Thing), _) :-
    atom(Thing),
    ( known(owner(Thing, Own)) -> one_of(Own, Owner) ; carrier(Thing, Owner) ).

contains(Depth, Outer, X) :-
    (   nonvar(X)
    ->  around(X, Outer)
    ;   atom(Outer),
        (   animate(Outer)
        ->  load(Outer, Things), member(Inner, Things)
        ;   assumption(has(Outer, Inner))
        ;   assumption(probably(Somewhere, Outer)), assumption(has(Somewhere, Inner))
        ),
        ( X = Inner ; Depth == deep, contains(deep, Inner, X) )
    ).

% What someone carries, in the order in which they first had it.
load(Carrier, Things) :-
    findall(Time-Thing,
            ( assumption(has(Carrier, Thing)),
              ( first_held_at(Carrier, Thing, Time) -> true ; moment(_, Time) ) ),
            Dated),
    keysort(Dated, Ordered),
    pairs_values(Ordered, Things).

% Like within/2, but willing to guess.
around(X, Outer) :-
    within(X, Holder),
    (   unnamed(Holder)
    ->  known(probably(Holder, Guess)),
        ( Outer = Guess ; within(Guess, Outer) )
    ;   Outer = Holder
    ).

% What is carried is where its carrier is: in the room, not on the chair.
whereabouts_of(X, Where) :-
    (   holder(X, Holder), \+ animate(Holder), \+ unnamed(Holder)
    ->  Where = Holder
    ;   located(X, Site)
    ->  Where = Site
    ;   site(X, Site), known(either(Site, _))
    ->  Where = Site
    ;   findall(Place, ( each_case(X), ( whereabouts_of(X, Place) -> true ; Place = unknown ) ), Cases),
        list_to_set(Cases, [First|Others]), \+ memberchk(unknown, Cases)
    ->  ( Others == [] -> Where = First ; Where = any_of([First|Others]) )
    ;   known(lies(X, Direction, Other))
    ->  Where = beside(Direction, Other)
    ;   holder(X, Carrier), animate(Carrier)
    ->  (   holder(Carrier, Seat), kind_of(Seat, furniture)
        ->  Where = Seat
        ;   Where = with(Carrier)
        )
    ).
