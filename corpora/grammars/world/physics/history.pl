% What has happened. An event is remembered under every way of asking for it,
% "give ida _ omar" and "give _ key1 _" among them, so no question has to search.
% The latest few of each pattern are in a short list, which settles most questions.
% The archive has every event, once however often it was repeated.
%
%   archived(Key, Occasion)             Occasion, an atom, fits the pattern Key
%   occasion(Occasion, Age, Event, Site)  when it last took place
%
% An Age is age(Period, Sentence, Time), each negated so that the newest sorts first.

:- hide_assumptions([archived/2, occasion/4]).

record(Event, Site) :-
    sentence_number(Number),
    moment(Period, Time),
    maplist(negated, [Period, Number, Time], [Earliness, Back, Before]),
    Age = age(Earliness, Back, Before),
    Event =.. [Name|Arguments],
    findall(Key, ( blanked(Name, Arguments, Parts), event_key(Name, Parts, Key) ), Keys),
    maplist(remember(Age-(Event/Site/Period)), Keys),
    event_key(Name, [Period, Site|Arguments], Occasion),
    ( assumed(occasion(Occasion, _, _, _)) -> true ; maplist(archive(Occasion), Keys) ),
    assumel(occasion(Occasion, Age, Event, Site)).

negated(Number, Negative) :- Negative is -Number.

archive(Occasion, Key) :- assumel(archived(Key, Occasion)).

% The last argument of did/2 and did/3 is the verb, which is never asked for.
blanked(_, [], []).
blanked(Name, [Argument|Arguments], [Part|Parts]) :-
    (   Part = Argument
    ;   \+ ( Name == did, Arguments == [] ),
        Part = '_'
    ),
    blanked(Name, Arguments, Parts).

event_key(Name, Parts, Key) :- atomic_list_concat([Name|Parts], '/', Key).

%!  happened(+Reach, ?Event, ?Site, -Age) is nondet.
%   Event took place at Site. With the Reach `lately` it is one of the latest of
%   its pattern, newest first; with `ever` it is any.
happened(Reach, Event, Site, Age) :-
    Event =.. [Name|Arguments],
    maplist(asked_part, Arguments, Parts),
    event_key(Name, Parts, Key),
    recall(Key, Entries),
    (   Reach == ever,
        full(Entries)
    ->  findall(Each, assumption(archived(Key, Each)), Oldest),
        reverse(Oldest, Occasions),
        member(Occasion, Occasions),
        known(occasion(Occasion, Age, Own, OwnSite)),
        Event/Site = Own/OwnSite
    ;   member(Age-(Event/Site/_), Entries)
    ).

asked_part(Argument, Part) :- ( var(Argument) -> Part = '_' ; atom(Argument), Part = Argument ).
