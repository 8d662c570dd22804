% Verb phrases that are understood. "Omar does too" is likewise(Event, omar, Antecedent),
% where the antecedent is the latest event of a main clause.

:- hide_assumptions([latest/2, shape/1]).

% A Shape is action, ongoing, state or existence.
new_event(Name, Shape, Event) :-
    new_referent(Name, Event),
    assumel(shape(Shape)),
    (   atom(Event), \+ current_level(embedded)
    ->  ( assumed(latest(Last, _)) -> true ; Last = something ),
        assumel(latest(Event, Last))
    ;   true
    ).

% In "Ida sings, and I think Omar does", thinking is the latest event but not the antecedent.
latest_event(Event) :-
    (   assumption(latest(Last, Before))
    ->  (   in_scope_of(attitude), \+ in_scope_of(comparison), \+ assumption(explaining(_))
        ->  Event = Before
        ;   Event = Last
        )
    ;   unstated(Event)
    ).

forget_shapes :- ( assumed(shape(_)) -> forget_shapes ; true ).

% If the sentence has said anything yet, it must be something that can follow this auxiliary.
recoverable(Auxiliary, ref(_, Index, _)) :-
    (   assumption(shape(_)),
        \+ ( assumption(shape(Shape)), follows(Auxiliary, Index, Shape) )
    ->  refuse("nothing that was said can be understood after \"~w\""-[Auxiliary])
    ;   true
    ).

follows(Auxiliary, Index, Shape) :-
    (   Index == there -> Shape == existence
    ;   Auxiliary == be -> Shape \== action
    ;   Shape \== state
    ).
