% What has happened. An event is remembered under every way of asking for it,
% "give ida _ omar" and "give _ key1 _" among them, so no question has to search.

record(Event, Site) :-
    sentence_number(Number),
    Age is -Number,
    Event =.. [Name|Arguments],
    findall(Key, ( blanked(Name, Arguments, Parts), event_key(Name, Parts, Key) ), Keys),
    maplist(remember(Age-(Event/Site)), Keys).

% The last argument of did/2 and did/3 is the verb, which is never asked for.
blanked(_, [], []).
blanked(Name, [Argument|Arguments], [Part|Parts]) :-
    (   Part = Argument
    ;   \+ ( Name == did, Arguments == [] ),
        Part = '_'
    ),
    blanked(Name, Arguments, Parts).

event_key(Name, Parts, Key) :- atomic_list_concat([Name|Parts], '/', Key).

%!  happened(?Event, ?Site, -Age) is nondet.
%   Event is one of the latest of its pattern, newest first. It took place at Site.
happened(Event, Site, Age) :-
    Event =.. [Name|Arguments],
    maplist(asked_part, Arguments, Parts),
    event_key(Name, Parts, Key),
    recall(Key, Entries),
    member(Age-(Event/Site), Entries).

asked_part(Argument, Part) :- ( var(Argument) -> Part = '_' ; atom(Argument), Part = Argument ).
