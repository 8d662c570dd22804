% Searching the world as it stands.

state_found(Action, Sought) :-
    ( ( Action = same(_, _) ; Action = colour(_, _) ) -> true ; maplist(one_of_few, Sought) ),
    Action =.. [_, Subject|Others],
    (   var(Subject),
        \+ ( Action \= be_a(_, _), member(Other, Others), nonvar(Other) ),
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
        all_in_mind(Noun, Entries)
    ->  pairs_values(Entries, Latest),
        include(atom, Latest, Single),
        in_order_of_debut(Single, Ids),
        member(Id, Ids)
    ;   true
    ).

all_in_mind(person, Entries) :-
    !,
    Keys = [he, she, who, they, i],
    \+ ( member(Key, Keys), recall(Key, Own), full(Own) ),
    merged(Keys, Entries).
all_in_mind(Noun, Entries) :-
    \+ general_noun(Noun, _),
    Noun \== one,
    recall(Noun, Entries),
    \+ full(Entries).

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
state(be(Id, Adjective), _) :- assumption(modifier(Id, Adjective)).
state(be_a(Id, Nominal), _) :-
    (   fits(Nominal, Id)
    ->  true
    ;   Nominal = nominal([], Noun, _, _),
        memberchk(Noun-Gender, [man-male, woman-female]),
        kind_of(Id, person),
        known(gender(Id, Gender))
    ).
state(same(Asked, Id), _) :-
    atom(Id),
    ( known(is_a(Id, Noun)) -> Asked = Noun ; \+ newcomer(Id), Asked = Id ).
state(colour(Id, Colour), _) :- atom(Id), assumption(modifier(Id, Colour)), colour(Colour).

contains(Depth, Outer, X) :-
    (   nonvar(X)
    ->  around(X, Outer)
    ;   atom(Outer),
        (   assumption(has(Outer, Inner))
        ;   assumption(probably(Somewhere, Outer)), assumption(has(Somewhere, Inner))
        ),
        ( X = Inner ; Depth == deep, contains(deep, Inner, X) )
    ).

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
    ;   holder(X, Carrier), animate(Carrier)
    ->  (   holder(Carrier, Seat), kind_of(Seat, furniture)
        ->  Where = Seat
        ;   Where = with(Carrier)
        )
    ).
