% The people, things and places of the story, and how lately each was mentioned.
%
% A referent is an atom, or a list of them for a group. Its kind is person,
% animal, thing, furniture or place; or, where its noun is new, `site` for what
% has served as a place and `unknown` for the rest.
%
%   entity(Id, Label, Phrase, Mention)  how answers, reasons and the text call it
%   kind(Id, Kind), gender(Id, Gender), debut(Id, Sentence)
%   count(Id, Count)                    for a plural; Count may be `some`
%   named(Name, Id), owner(Id, Owner), modifier(Id, Word)
%   filed(Id, Key)                      the nouns and phrases that can find it
%   recent(Key, Entries)                the latest few under Key, each Stamp-Item
%   last_pronoun(Id, Age)               when a pronoun last stood for it
%   issued(Stem, Number)                the last number given out for a stem

:- hide_assumptions([entity/4, kind/2, gender/2, debut/2, named/2, owner/2, modifier/2,
                     filed/2, recent/2, last_pronoun/2, issued/2]).

% The first fact that matches, which stays in the world.
known(Fact) :- assumption(Fact), !.

% Consumes the first fact that matches, if there is one.
withdraw(Fact) :- ( assumed(Fact) -> true ; true ).

kind_of(Referent, Kind) :- atom(Referent), known(kind(Referent, Own)), Kind = Own.

animate(Referent) :- kind_of(Referent, Kind), ( Kind == person -> true ; Kind == animal ).

plural(Referent) :- Referent = [_|_], !.
plural(Referent) :- kind_of(Referent, class), !.
plural(Referent) :- known(count(Referent, Count)), Count \== 1.

% Says that this sentence is the first to speak of Referent.
newcomer(Referent) :- known(debut(Referent, Debut)), sentence_number(Debut).

in_order_of_debut(Latest, Ordered) :-
    reverse(Latest, Earliest),
    map_list_to_pairs(debut_of, Earliest, Dated),
    keysort(Dated, Sorted),
    pairs_values(Sorted, Ordered).

debut_of(Id, Debut) :- known(debut(Id, Debut)).

set_kind(Id, Kind) :- withdraw(kind(Id, _)), assumel(kind(Id, Kind)).

set_gender(Id, Gender) :- withdraw(gender(Id, _)), assumel(gender(Id, Gender)).


% ---- Short lists ----

% No list grows beyond this, so a sentence costs the same however long the text.
memory_span(10).

recall(Key, Entries) :- ( known(recent(Key, Own)) -> Entries = Own ; Entries = [] ).

% Stamps sort newest first. An item keeps the better of its two stamps.
remember(Stamp-Item, Key) :-
    ( assumed(recent(Key, Entries0)) -> true ; Entries0 = [] ),
    (   selectchk(Old-Item, Entries0, Others)
    ->  ( Old @< Stamp -> Best = Old ; Best = Stamp )
    ;   Others = Entries0,
        Best = Stamp
    ),
    keysort([Best-Item|Others], Sorted),
    memory_span(Span),
    at_most(Span, Sorted, Entries),
    assumel(recent(Key, Entries)).

at_most(Most, Items, Kept) :-
    length(Items, Length),
    (   Length =< Most
    ->  Kept = Items
    ;   length(Kept, Most),
        append(Kept, _, Items)
    ).

% Says that older entries may have been pushed out.
full(Entries) :- memory_span(Span), length(Entries, Length), Length >= Span.

% Keeps the first entry for each item.
distinct_entries([], []).
distinct_entries([Stamp-Item|Entries0], [Stamp-Item|Entries]) :-
    without(Entries0, Item, Entries1),
    distinct_entries(Entries1, Entries).

without([], _, []).
without([Stamp-Other|Entries0], Item, Entries) :-
    ( Other == Item -> Entries = Rest ; Entries = [Stamp-Other|Rest] ),
    without(Entries0, Item, Rest).


% ---- Salience ----

% A later sentence counts for most. Within one, subjects beat objects, which
% beat the rest; and then the later phrase wins.
stamp(Function, Position, stamp(Age, Rank, Place)) :-
    sentence_number(Number),
    Age is -Number,
    function_rank(Function, Rank),
    Place is -Position.

function_rank(subject, 1).
function_rank(object, 2).
function_rank(oblique, 3).

% How many sentences lie between two stamps.
distance(stamp(Newer, _, _), stamp(Older, _, _), Distance) :- Distance is Older - Newer.

%!  mention(+Role, +NP)
%   The referent of NP has been spoken of, which may also show what it is.
mention(Role, np(Description, Function, _, From-_, Referent)) :-
    stamp(Function, From, Stamp),
    (   Description = pronoun(_, _, _), atom(Referent)
    ->  Stamp = stamp(Age, _, _),
        withdraw(last_pronoun(Referent, _)),
        assumel(last_pronoun(Referent, Age))
    ;   true
    ),
    (   Referent = [_|_]
    ->  remember(Stamp-Referent, they),
        maplist(mention_one(Role, none, Stamp), Referent)
    ;   mention_one(Role, Description, Stamp, Referent)
    ).

mention_one(Role, Description, Stamp, Id) :-
    (   kind_of(Id, Kind0)
    ->  learn(Role, Description, Id, Kind0),
        findall(Key, ( assumption(filed(Id, Key)) ; pronoun_list(Role, Id, Key) ), Keys),
        maplist(remember(Stamp-Id), Keys)
    ;   true
    ).

learn(Role, Description, Id, Kind) :-
    (   Description = pronoun(_, singular, Gender),
        Gender \== neuter,
        \+ known(gender(Id, Gender))
    ->  set_gender(Id, Gender),
        ( Kind == unknown -> set_kind(Id, person) ; true )
    ;   ( Role == agent ; Role == experiencer ),
        ( Kind == unknown ; Kind == site, Description = name(_) )
    ->  ( Kind == site -> set_kind(Id, person) ; set_kind(Id, animal) ),
        set_gender(Id, unknown)
    ;   true
    ).

% Each pronoun has a list of its own, so that a crowd of men cannot push the one
% woman out of mind. The keys are function words, which no noun can be.
pronoun_list(_, Id, Key) :-
    kind_of(Id, Kind),
    known(gender(Id, Gender)),
    (   plural(Id) -> Key = they
    ;   place_kind(Kind) -> Key = there
    ;   gender_list(Gender, Key)
    ).
pronoun_list(Role, Id, there) :-
    place_role(Role),
    kind_of(Id, Kind),
    memberchk(Kind, [thing, furniture, unknown]).

gender_list(male, he).
gender_list(female, she).
gender_list(unknown, who).
gender_list(neuter, it).
gender_list(participant, i).

place_role(place).
place_role(support).
place_role(container).
place_role(setting).
