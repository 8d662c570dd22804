% What stands in the way of an action. Obstacles only look at the world. What the
% text has left unsaid is no obstacle: it is taken to be as the action needs.

%!  obstacle(+Action, -Format, -Parts)
obstacle(Action, "~w cannot act", [the(Agent)]) :-
    functor(Action, Name, _),
    memberchk(Name, [go, depart, exit, take, drop, give, produce, act_upon, meet]),
    arg(1, Action, Agent),
    \+ animate(Agent).
obstacle(Action, "~w gone", [is(Thing)]) :-
    functor(Action, Name, _),
    memberchk(Name, [take, drop, give, produce, meet, lie, go]),
    arg(_, Action, Thing),
    known(gone(Thing)).
obstacle(go(Agent, Agent), "~w there already", [is(Agent)]).
obstacle(depart(Agent, Place), Format, Parts) :- apart(Agent, Place, Format, Parts).
obstacle(present(Figure, Place), Format, Parts) :- apart(Figure, Place, Format, Parts).
obstacle(around(Agent, Place), Format, Parts) :-
    site(Agent, Site),
    is_place(Site),
    apart(Agent, Place, Format, Parts).
obstacle(lie(Thing, Source), Format, Parts) :-
    (   is_place(Source)
    ->  apart(Thing, Source, Format, Parts)
    ;   holder(Thing, Holder),
        \+ within(Thing, Source),
        \+ ( is_place(Holder), kind_of(Source, furniture), newcomer(Source) ),
        Format = "~w not ~w", Parts = [is(Thing), in(Source)]
    ;   Thing == Source,
        Format = "~w cannot be taken from itself", Parts = [the(Thing)]
    ).
obstacle(take(Agent, Thing), Format, Parts) :-
    (   ( kind_of(Thing, Kind), ( Kind == place ; Kind == person ) ; Thing == Agent )
    ->  Format = "~w cannot be picked up", Parts = [the(Thing)]
    ;   kind_of(Thing, site), once(within(Agent, Thing))
    ->  Format = "~w ~w", Parts = [is(Agent), in(Thing)]
    ;   holder(Thing, Agent)
    ->  Format = "~w ~w already", Parts = [has(Agent), the(Thing)]
    ;   carrier(Thing, Other), Other \== Agent
    ->  Format = "~w ~w", Parts = [has(Other), the(Thing)]
    ;   kind_of(Thing, site)
    ->  holder(Thing, Holder), apart(Agent, Holder, Format, Parts)
    ;   apart(Agent, Thing, Format, Parts)
    ).
obstacle(drop(Agent, Thing), "~w not have ~w", [does(Agent), the(Thing)]) :-
    \+ may_have(Agent, Thing).
obstacle(produce(Agent, Thing), "~w not have ~w", [does(Agent), the(Thing)]) :-
    \+ may_have(Agent, Thing),
    \+ arrives_with(Agent, Thing).
obstacle(give(Agent, Thing, Recipient), Format, Parts) :-
    (   obstacle(produce(Agent, Thing), Format, Parts)
    ->  true
    ;   Recipient == Agent
    ->  Format = "~w cannot both give and receive", Parts = [the(Agent)]
    ;   ( \+ animate(Recipient) ; Recipient == Thing ; within(Recipient, Thing) )
    ->  Format = "~w cannot be given ~w", Parts = [the(Recipient), the(Thing)]
    ;   apart(Agent, Recipient, Format, Parts)
    ).
obstacle(give(Agent, Thing), "it is not said to whom ~w gives ~w", [the(Agent), the(Thing)]).
obstacle(stow(Agent, Thing, Place), Format, Parts) :-
    (   obstacle(in(Thing, Place), Format, Parts)
    ->  true
    ;   apart(Agent, Place, Format, Parts)
    ).
obstacle(meet(Agent, _, Other), Format, Parts) :-
    (   Agent == Other
    ->  Format = "~w on both sides of the verb", Parts = [is(Agent)]
    ;   apart(Agent, Other, Format, Parts)
    ).
obstacle(in(Figure, Place), Format, Parts) :-
    (   ( Figure == Place ; within(Place, Figure) )
    ->  Format = "~w cannot be inside itself", Parts = [the(Figure)]
    ;   kind_of(Place, person)
    ->  Format = "~w not a place", Parts = [is(Place)]
    ).
obstacle(have(Owner, Thing), "~w cannot have ~w", [the(Owner), the(Thing)]) :-
    ( Owner == Thing ; within(Owner, Thing), \+ is_place(Thing) ).

% Agent has Thing, or nothing says otherwise and it is "her hat"; or "a hat",
% unless the story has told what she has.
may_have(Agent, Thing) :-
    (   perhaps(have(Agent, Thing))
    ->  true
    ;   carrier(Thing, Carrier)
    ->  Carrier == Agent
    ;   portable_and_unplaced(Thing),
        (   known(owner(Thing, Owner))
        ->  ( Owner == Agent -> true ; is_list(Owner), memberchk(Agent, Owner) )
        ;   known(first_of_kind(Thing)),
            \+ known(inventoried(Agent))
        )
    ).

% Someone who enters the story may have brought anything.
arrives_with(Agent, Thing) :- newcomer(Agent), portable_and_unplaced(Thing).

portable_and_unplaced(Thing) :- unplaced(Thing), \+ is_place(Thing), \+ kind_of(Thing, person).

%!  pointless(+Action, -Format, -Parts)
%   Action is possible, but a pronoun is better taken to mean someone else.
pointless(go(Agent, Place), "~w ~w already", [is(Agent), in(Place)]) :- holder(Agent, Place).
pointless(have(Owner, Thing), "~w ~w", [has(Other), the(Thing)]) :-
    carrier(Thing, Other),
    Other \== Owner.
pointless(around(Agent, Place), Format, Parts) :- apart(Agent, Place, Format, Parts).
