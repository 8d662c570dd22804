% The people, things and places of the story, and how lately each was mentioned.
%
% A referent is an atom, or a list of them for a group. Its kind is a sort of
% words/sorts.ron. Each mention is specified to library(cospecification), which
% finds referents by their features; the short lists here find them by their words.
%
%   entity(Id, Label, Phrase, Mention)  how answers, reasons and the text call it
%   kind(Id, Kind), gender(Id, Gender), debut(Id, Sentence-Position)
%   count(Id, Count)                    for a plural; Count may be `some`
%   named(Name, Id), owner(Id, Owner), modifier(Id, Word)
%   filed(Id, Key)                      the nouns and phrases that can find it
%   recent(Key, Entries)                the latest few under Key, each Stamp-Item
%   last_pronoun(Id, Sentence)          when a pronoun last stood for it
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
newcomer(Referent) :- known(debut(Referent, Debut-_)), sentence_number(Debut).

in_order_of_debut(Latest, Ordered) :-
    reverse(Latest, Earliest),
    map_list_to_pairs(debut_of, Earliest, Dated),
    keysort(Dated, Sorted),
    pairs_values(Sorted, Ordered).

debut_of(Id, Debut) :- known(debut(Id, Debut)).

set_kind(Id, Kind) :-
    withdraw(kind(Id, _)),
    assumel(kind(Id, Kind)),
    ( place_kind(Kind) -> Serves = place ; Serves = other ),
    ignore(amend_specifier(Id, Kind^[serves-Serves])).

% An open gender would unify with the old one and leave it as it was, so that goes first.
set_gender(Id, Gender) :-
    withdraw(gender(Id, _)),
    assumel(gender(Id, Gender)),
    features(Id, Features),
    ignore(( amend_specifier(Id, [gender-none]), amend_specifier(Id, Features) )).

% An unknown gender is whatever the sort allows.
features(Referent, Kind^[gender-Gender, number-Number]) :-
    ( plural(Referent) -> Number = plural ; Number = singular ),
    ( kind_of(Referent, Own) -> Kind = Own ; Kind = group ),
    (   atom(Referent), known(gender(Referent, Known)), Known \== unknown
    ->  Gender = Known
    ;   Kind == group
    ->  Gender = {female;male;neuter}
    ;   projectST([gender], Kind, Gender)
    ).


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

remembered(Key, Items) :- recall(Key, Entries), pairs_values(Entries, Items).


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

%!  mention(+Role, +NP)
%   The referent of NP has been spoken of, which may also show what it is.
mention(Role, np(Description, Function, _, From-_, Referent)) :-
    (   Description = pronoun(_, _, _), atom(Referent)
    ->  sentence_number(Sentence),
        withdraw(last_pronoun(Referent, _)),
        assumel(last_pronoun(Referent, Sentence))
    ;   true
    ),
    (   Referent = [_|_]
    ->  maplist(mention_one(Role, none, Function, From), Referent),
        specify_referent(other, Function, Referent)
    ;   mention_one(Role, Description, Function, From, Referent)
    ).

mention_one(Role, Description, Function, Position, Id) :-
    (   kind_of(Id, Kind)
    ->  learn(Role, Description, Id, Kind),
        specify_referent(Role, Function, Id),
        stamp(Function, Position, Stamp),
        index_referent(Stamp, Id)
    ;   true
    ).

% People and animals are also listed together, under a word that no noun can be.
index_referent(Stamp, Id) :-
    findall(Key, ( assumption(filed(Id, Key)) ; animate(Id), Key = who ), Keys),
    maplist(remember(Stamp-Id), Keys).

% A box is a place for "there" while it is spoken of as one.
specify_referent(Role, Function, Referent) :-
    features(Referent, Kind^Features),
    (   ( place_kind(Kind) ; place_role(Role), memberchk(Kind, [thing, furniture, unknown]) )
    ->  Serves = place
    ;   Serves = other
    ),
    mention_text(Referent, Mention),
    specify(Referent, Mention, Kind^[function-Function, serves-Serves|Features]).

learn(Role, Description, Id, Kind) :-
    (   shown_gender(Description, Gender),
        \+ known(gender(Id, Gender))
    ->  ( Kind == unknown -> set_kind(Id, person) ; true ),
        set_gender(Id, Gender)
    ;   ( Role == agent ; Role == experiencer ),
        ( Kind == unknown ; Kind == site, Description = name(_) )
    ->  ( Kind == site -> set_kind(Id, person) ; set_kind(Id, animal) ),
        set_gender(Id, unknown)
    ;   true
    ).

shown_gender(pronoun(_, singular, Anaphor), Gender) :- projectST([known, gender], Anaphor, Gender).
shown_gender(common(the, Nominal, _), Gender) :- gendered(Nominal, Gender).

place_role(place).
place_role(support).
place_role(container).
place_role(setting).
