% What a pronoun could stand for, best first, and why the others cannot.

% How many sentences older than the best candidate another may be.
pronoun_reach(6).

% How many unsuitable referents are shown.
most_rejected(6).

refer_pronoun(Pronoun, Use, Later, Steps) :-
    Use = use(_, Role, _, NP),
    NP = np(_, _, _, Position-_, _),
    antecedents(Pronoun, Use, Suitable),
    within_reach(Suitable, Role, Near, Far),
    Steps = [choose(Position, Near, unsuitable(Pronoun, Use, Near, Far), Use)|Rest],
    (   Near == []
    ->  arg(1, Pronoun, Word),
        Rest = [refuse("there is nothing for \"~w\" to refer to", [word(Word)])]
    ;   Rest = [mention(Role, NP)|Later]
    ).

antecedents(Pronoun, Use, Antecedents) :-
    Pronoun = pronoun(_, Number, Gender),
    Use = use(_, Role, _, _),
    pool(Number, Gender, Role, Pool),
    exclude(clashes(Pronoun, Use), Pool, Fitting),
    (   Fitting == []
    ->  last_resort(Number, Gender, Spare),
        exclude(bound_by_subject(Use), Spare, Antecedents)
    ;   Role = owner_of(Nominal)
    ->  partition(owns_one(Nominal), Fitting, Owners, Others),
        append(Owners, Others, Antecedents)
    ;   Antecedents = Fitting
    ).

pool(singular, male, _, Pool) :- people(he, Pool).
pool(singular, female, _, Pool) :- people(she, Pool).
pool(singular, neuter, Role, Pool) :-
    ( place_role(Role) -> merged([it, who, there], Pool) ; merged([it, who], Pool) ).
pool(plural, _, _, Pool) :-
    recall(they, Groups),
    findall(Group, gathered(Group), Gathered),
    interleaved(Groups, Gathered, 0, Pool).

% Someone of unknown gender may well not fit, and so counts as two sentences older.
people(Key, Pool) :-
    recall(Key, Known),
    recall(who, Strangers),
    interleaved(Known, Strangers, 2, Pool).

interleaved(Preferred, Others, Handicap, Pool) :-
    map_list_to_pairs(age(0), Preferred, First),
    map_list_to_pairs(age(Handicap), Others, Second),
    append(First, Second, Aged),
    keysort(Aged, Sorted),
    pairs_values(Sorted, Ordered),
    distinct_entries(Ordered, Pool).

age(Handicap, stamp(Own, _, _)-_, Age) :- Age is Own + Handicap.

merged(Keys, Pool) :-
    maplist(recall, Keys, Lists),
    append(Lists, Entries),
    keysort(Entries, Sorted),
    distinct_entries(Sorted, Pool).

% "They" can gather people, or things, that were mentioned one by one: those
% that are together, or else the last two. The group is as old as the second.
gathered(Stamp-Group) :-
    member(Keys, [[he, she, who], [it]]),
    merged(Keys, [First|Entries]),
    First = Latest-Leader,
    include(no_older(Latest), Entries, Near),
    (   include(keeps_company(Leader), Near, Others), Others = [_|_]
    ->  true
    ;   Near = [Second|_],
        Others = [Second]
    ),
    Others = [Stamp-_|_],
    pairs_values([First|Others], Members),
    in_order_of_debut(Members, Ordered),
    msort(Members, Set),
    recall(they, Groups),
    (   member(_-Named, Groups), is_list(Named), msort(Named, Set)
    ->  Group = Named
    ;   Group = Ordered
    ).

no_older(Latest, Stamp-_) :-
    distance(Latest, Stamp, Distance),
    pronoun_reach(Reach),
    Distance =< Reach.

keeps_company(Leader, _-Other) :- holder(Leader, Holder), holder(Other, Holder).

% With nothing better, "he" may be the subject of a noun that is new to us, "it"
% a place, and "they" one person of unknown gender.
last_resort(singular, neuter, Entries) :- !, recall(there, Entries).
last_resort(singular, _, Entries) :-
    recall(it, Things),
    include(might_be_someone, Things, Entries).
last_resort(plural, _, Entries) :-
    recall(who, Strangers),
    include(ungendered_person, Strangers, Entries).

might_be_someone(stamp(_, 1, _)-Id) :-
    kind_of(Id, unknown),
    ( holder(Id, Holder) -> is_place(Holder) ; true ).

ungendered_person(_-Id) :- kind_of(Id, person), known(gender(Id, unknown)).

owns_one(nominal(_, Noun, _, _), _-Owner) :-
    (   key(owner(Owner), Noun, Key), recall(Key, [_|_])
    ;   recall(Noun, Entries), member(_-Thing, Entries), carrier(Thing, Owner)
    ),
    !.

within_reach([], _, [], []).
within_reach([Best|Entries], Role, [Best|Near], Far) :-
    (   Role == setting
    ->  Near = Entries, Far = []
    ;   Best = Latest-_,
        partition(no_older(Latest), Entries, Near, Far)
    ).


% ---- What rules a referent out ----

clashes(Pronoun, Use, _-Referent) :- clash(Pronoun, Use, Referent, _), !.

clash(pronoun(_, Number, _), _, Referent, "number: ~w, needs ~w"-[Own, Number]) :-
    ( plural(Referent) -> Own = plural ; Own = singular ),
    Own \== Number.
clash(pronoun(_, singular, Gender), _, Referent, Reason) :-
    known(gender(Referent, Own)),
    Own \== Gender,
    (   Gender == neuter
    ->  kind_of(Referent, person)
    ;   Own \== unknown
    ),
    (   Own == unknown
    ->  Reason = "gender: a person, needs neuter"
    ;   Reason = "gender: ~w, needs ~w"-[Own, Gender]
    ).
clash(_, Use, Referent, "binding: it is the subject here, so this would be a reflexive") :-
    bound_by_subject(Use, _-Referent).

% Principle B: a plain pronoun does not stand for the subject of its own verb.
bound_by_subject(use(_, _, np(_, _, _, _, Subject), _), _-Referent) :-
    (   Subject == Referent
    ->  true
    ;   is_list(Subject), memberchk(Referent, Subject)
    ).

% The referents that were passed over, for showing: the most salient, and people
% before things when the pronoun is for a person.
unsuitable(Pronoun, Use, Near, Far, Rejected) :-
    maplist(too_distant, Far, Distant),
    (   Pronoun = pronoun(_, singular, Gender), Gender \== neuter
    ->  merged([he, she, who, they], People),
        merged([it, there], Things),
        include(just_mentioned, Things, Latest),
        append(People, Latest, Entries0)
    ;   merged([he, she, who, they, it, there], Entries0)
    ),
    most_rejected(Most),
    append(Near, Far, Shown),
    clashing(Entries0, Most, Pronoun, Use, Shown, Clashing),
    append(Distant, Clashing, Rejected).

just_mentioned(stamp(Age, _, _)-_) :- sentence_number(Number), Number + Age =< 1.

clashing([], _, _, _, _, []).
clashing([_-Referent|Entries], Most, Pronoun, Use, Shown, Rejected) :-
    (   Most =:= 0
    ->  Rejected = []
    ;   \+ memberchk(_-Referent, Shown),
        (   clash(Pronoun, Use, Referent, Reason)
        ;   is_place(Referent), Reason = "kind: a place, needs a thing"
        )
    ->  Rejected = [Referent-Reason|Rest],
        Left is Most - 1,
        clashing(Entries, Left, Pronoun, Use, [_-Referent|Shown], Rest)
    ;   clashing(Entries, Most, Pronoun, Use, Shown, Rejected)
    ).


% ---- There ----

% As the setting of an event, "there" may always be wherever the subject is.
refer_there(Use, Later, Steps) :-
    Use = use(_, Role, Subject, NP),
    NP = np(_, _, _, Position-_, Referent),
    recall(there, Recent0),
    exclude(bound_by_subject(Use), Recent0, Recent),
    (   Role == setting,
        Subject = np(_, _, _, _, Agent),
        atom(Agent),
        site(Agent, Site),
        is_place(Site),
        \+ memberchk(_-Site, Recent)
    ->  forgotten(Stamp),
        append(Recent, [Stamp-Site], Places)
    ;   Places = Recent
    ),
    (   within_reach(Places, Role, [Best|Near], Far)
    ->  Choice = choose(Position, [Best|Near], maplist(too_distant, Far), Use),
        Steps = [Choice, mention(Role, NP)|Later]
    ;   Role == setting
    ->  Referent = somewhere,
        Steps = Later
    ;   Steps = [refuse("no place has been mentioned", [])]
    ).
