% Actions that amount to simpler ones. Those that do not are simple, and have
% obstacles and effects of their own.

%!  amounts_to(+Action, -Actions) is semidet.
amounts_to(at(Action, Place), Actions) :-
    arg(1, Action, Agent),
    (   Action = idle(_, _)
    ->  Actions = [in(Agent, Place), Action]
    ;   Actions = [present(Agent, Place), Action]
    ).
amounts_to(there(Action, Place), Actions) :-
    arg(1, Action, Agent),
    (   Place == somewhere
    ->  Actions = [Action]
    ;   Action = take(_, Thing), carrier(Thing, Agent), \+ within(Agent, Place)
    ->  Actions = [bring(Agent, Thing, Place)]
    ;   Actions = [around(Agent, Place), Action]
    ).
amounts_to(Action, Actions) :-
    functor(Action, Name, _),
    \+ memberchk(Name, [at, there, either, among, doubt]),
    for_each_member(Action, Actions).
amounts_to(get(Agent, Thing), [take(Agent, Thing)]).
amounts_to(leave(Agent, Left), [Action]) :-
    (   ( is_place(Left) ; once(within(Agent, Left)) ) -> Action = depart(Agent, Left)
    ;   kind_of(Left, person) -> Action = exit(Agent)
    ;   Action = drop(Agent, Left)
    ).
amounts_to(exit(Agent), [depart(Agent, Site)]) :-
    site(Agent, Site),
    is_place(Site).
amounts_to(return(Agent), [Action]) :-
    ( known(came_from(Agent, Place)) -> Action = go(Agent, Place) ; Action = arrive(Agent) ).
amounts_to(arrive(Agent), [Action]) :-
    salient(there, Places),
    (   member(Place, Places), is_place(Place)
    ->  Action = go(Agent, Place)
    ;   Action = idle(Agent, arrive)
    ).
amounts_to(take(Agent, Thing, Source), Actions) :-
    (   animate(Source)
    ->  Actions = [give(Source, Thing, Agent), happen(take(Agent, Thing), Source)]
    ;   Actions = [lie(Thing, Source), take(Agent, Thing)]
    ).
amounts_to(receive(Agent, Thing), Actions) :-
    (   carrier(Thing, Giver), Giver \== Agent
    ->  Actions = [give(Giver, Thing, Agent)]
    ;   Actions = [take(Agent, Thing), happen(give(someone, Thing, Agent), Agent)]
    ).
amounts_to(receive(Agent, Thing, Giver), [give(Giver, Thing, Agent)]).
amounts_to(give(Agent, Thing), [give(Agent, Thing, Giver)]) :-
    happened(lately, give(Giver, Thing, Agent), _, _),
    animate(Giver).
amounts_to(bring(Agent, Thing, Goal), Actions) :-
    Done = happen(bring(Agent, Thing), Goal),
    (   animate(Thing), \+ carrier(Thing, Agent)
    ->  Actions = [meet(Agent, meet, Thing), go(Agent, Goal), go(Thing, Goal), Done]
    ;   is_place(Goal)
    ->  Actions = [hold(Agent, Thing), go(Agent, Goal), Done]
    ;   Actions = [hold(Agent, Thing), go(Agent, Goal), put(Agent, Thing, Goal), Done]
    ).
amounts_to(hold(Agent, Thing), Actions) :-
    (   holder(Thing, Agent) -> Actions = []
    ;   animate(Agent) -> Actions = [take(Agent, Thing)]
    ;   Actions = [have(Agent, Thing)]
    ).
amounts_to(drop(Agent, Thing, Place), [produce(Agent, Thing), put(Agent, Thing, Place)]).
amounts_to(put(Agent, Thing, Place), [act_upon(Agent), hold(Agent, Thing)|Actions]) :-
    (   is_place(Place) -> Actions = [present(Agent, Place), drop(Agent, Thing)]
    ;   kind_of(Place, person) -> Actions = [give(Agent, Thing, Place)]
    ;   Actions = [stow(Agent, Thing, Place)]
    ).
amounts_to(consume(Agent, Thing), [act_upon(Agent), hold(Agent, Thing), use_up(Agent, Thing)]).
amounts_to(handle(Agent, Verb, Thing), [meet(Agent, Verb, Thing)]).
amounts_to(owner(Owner, Thing), [belong(Thing, Owner)]).
amounts_to(remain(Figure, Place), [present(Figure, Place), in(Figure, Place)]).
amounts_to(with(Figure, Other), [Action]) :-
    (   animate(Other), \+ animate(Figure)
    ->  Action = have(Other, Figure)
    ;   Action = near(Figure, Other)
    ).

% What is said of a group is said of each member, except that only one of
% several agents can have a thing: the one who has it now, or else the first.
for_each_member(Action, Actions) :-
    Action =.. [Name, Agent|Others],
    (   append(Before, [[First|Rest]|After], Others)
    ->  findall(Single,
                ( member(One, [First|Rest]),
                  append(Before, [One|After], Arguments),
                  Single =.. [Name, Agent|Arguments] ),
                Actions)
    ;   Agent = [First|_],
        (   memberchk(Name, [take, get, drop, put, give, receive, have, hold, consume, bring, leave]),
            Others = [Thing|More],
            \+ kind_of(Thing, person), \+ ( Name == leave, \+ carrier(Thing, _) )
        ->  ( carrier(Thing, One), memberchk(One, Agent) -> true ; One = First ),
            Single =.. [Name, One|Others],
            (   Name == bring, More = [Goal], is_place(Goal)
            ->  Actions = [Single, go(Agent, Goal)]
            ;   Actions = [Single]
            )
        ;   findall(Single, ( member(One, Agent), Single =.. [Name, One|Others] ), Actions)
        )
    ).
