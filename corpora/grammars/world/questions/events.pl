% Searching the history.

%!  event(+Action, -Event, -Site)
%   Asking about Action is asking whether the history has Event at Site.
event(go(Agent, Goal), go(Agent, Goal), _).
event(arrive(Agent), go(Agent, _), _).
event(return(Agent), go(Agent, _), _).
event(exit(Agent), depart(Agent, _), _).
event(leave(Agent, Left), Event, _) :-
    ( is_place(Left) -> Event = depart(Agent, Left) ; Event = drop(Agent, Left) ).
event(take(Agent, Thing), take(Agent, Thing), _).
event(get(Agent, Thing), take(Agent, Thing), _).
event(get(Agent, Thing), give(_, Thing, Agent), _).
event(take(Agent, Thing, Source), take(Agent, Thing), Source).
event(take(Agent, Thing, Source), give(Source, Thing, Agent), _).
event(bring(Agent, Thing, Goal), bring(Agent, Thing), Goal).
event(drop(Agent, Thing), drop(Agent, Thing), _).
event(drop(Agent, Thing, Place), drop(Agent, Thing), Place).
event(put(Agent, Thing, Place), drop(Agent, Thing), Place).
event(give(Agent, Thing), give(Agent, Thing, _), _).
event(give(Agent, Thing, Recipient), give(Agent, Thing, Recipient), _).
event(receive(Agent, Thing), give(_, Thing, Agent), _).
event(receive(Agent, Thing, Giver), give(Giver, Thing, Agent), _).
event(consume(Agent, Thing), consume(Agent, Thing), _).
event(handle(Agent, Verb, Thing), did(Agent, Thing, Verb), _).
event(meet(Agent, Verb, Other), did(Agent, Other, Verb), _).
event(idle(Agent, Verb), did(Agent, Verb), _).
event(at(Action, Place), Event, Place) :- event(Action, Event, _).
event(there(Action, Place), Event, Place) :- event(Action, Event, _).

% Oldest first. Most questions are about the latest occasion only.
event_found(Action, Sought) :-
    (   member(np(common(wh, _, _), _, _, _, Asked), Sought),
        once(event(Action, First, _)),
        cumulative(First, Asked)
    ->  occasions(ever, Action, Sought, Newest)
    ;   occasions(lately, Action, Sought, Recent),
        (   Recent = [age(Period, Sentence, _)-_|_],
            \+ ( full(Recent), last(Recent, age(Period, Sentence, _)-_) )
        ->  Found = Recent
        ;   occasions(ever, Action, Sought, Found)
        ),
        Found = [age(Latest, Last, _)-_|_],
        findall(Last-Occasion, member(age(Latest, Last, _)-Occasion, Found), Newest)
    ),
    reverse(Newest, Ordered),
    member(_-Action, Ordered).

occasions(Reach, Action, Sought, Newest) :-
    findall(Age-Action,
            ( maplist(narrowed(Reach), Sought),
              event(Action, Event, Site),
              happened(Reach, Event, Own, Age),
              ( Site = Own ; nonvar(Site), once(within(Own, Site)) ),
              maplist(suits, Sought) ),
            Entries),
    keysort(Entries, Newest).

% "A key" is one of the keys that are in mind, unless there are too many for that.
narrowed(Reach, np(Description, _, _, _, Id)) :-
    (   Description = common(_, Nominal, _),
        Nominal = nominal(_, Noun, _, _),
        \+ general_noun(Noun, _),
        matching(Nominal, Ids),
        \+ ( Reach == ever, full(Ids) )
    ->  member(Id, Ids)
    ;   true
    ).

% The questions that ask for everyone who went, or everything that was taken.
cumulative(go(Agent, _), Asked) :- Asked == Agent.
cumulative(depart(Agent, _), Asked) :- Asked == Agent.
cumulative(take(_, Thing), Asked) :- Asked == Thing.
cumulative(consume(_, _), _).
cumulative(did(_, _), _).
cumulative(did(_, _, _), _).
