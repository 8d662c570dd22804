% From a noun phrase to its referent. A Use is use(Mood, Role, Subject, NP),
% where Subject is the noun phrase that is the subject of the same verb.

%!  refer(+Description, +Use, +Later, -Steps)
refer(name(Words), use(_, Role, _, NP), Later, [mention(Role, NP)|Later]) :-
    NP = np(_, _, _, Span, Id),
    named_referent(Words, Role, Span, Id).
refer(participant(Who), use(_, Role, _, NP), Later, [mention(Role, NP)|Later]) :-
    NP = np(_, _, _, Span, Id),
    participant_referent(Who, Span, Id).
refer(pronoun(Word, Number, Gender), Use, Later, Steps) :-
    (   Use = use(aside, _, _, _)
    ->  Steps = Later
    ;   refer_pronoun(pronoun(Word, Number, Gender), Use, Later, Steps)
    ).
refer(reflexive(Pronoun), use(_, _, Subject, np(_, _, _, _, Referent)), Later, Steps) :-
    (   Subject = np(_, _, _, _, Referent),
        \+ ( ground(Referent), clash(Pronoun, none, Referent, _) )
    ->  Steps = Later
    ;   arg(1, Pronoun, Word),
        Steps = [refuse("\"~w\" does not agree with the subject", [word(Word)])]
    ).
refer(there, Use, Later, Steps) :-
    (   Use = use(aside, _, _, _)
    ->  Steps = Later
    ;   refer_there(Use, Later, Steps)
    ).
refer(and(NPs), use(Mood, Role, Subject, NP), Later, Steps) :-
    each_referred(NPs, Mood, Role, Subject, Steps, [join(NPs, NP)|Later]).
refer(or(NPs), use(Mood, Role, Subject, _), Later, Steps) :-
    each_referred(NPs, Mood, Role, Subject, Steps, Later).
refer(nor(NPs), Use, Later, Steps) :-
    refer(or(NPs), Use, Later, Steps).
refer(aside(NP, Form), use(Mood, Role, Subject, _), Later, Steps) :-
    ( Mood == tell -> Aside = tell(Form) ; Aside = look(Mood, Form) ),
    Steps = [refer(Mood, Role, Subject, NP), Aside|Later].
refer(common(Determiner, Nominal, _), Use, Later, Steps) :-
    (   Determiner = of(Possessor)
    ->  Use = use(Mood, _, _, _),
        Steps = [refer(Mood, owner_of(Nominal), none, Possessor), describe(Use)|Later]
    ;   Steps = [describe(Use)|Later]
    ).
refer(apposition(Determiner, Nominal, Words), Use, Later, Steps) :-
    Use = use(Mood, _, _, np(_, _, _, _, Id)),
    (   Mood \== tell
    ->  Steps = Naming,
        Last = Later
    ;   Determiner = of(Possessor)
    ->  Steps = [refer(Mood, other, none, Possessor)|Naming],
        Possessor = np(_, _, _, _, Owner),
        Last = [act(be_a(Id, Nominal)), act(belong(Id, Owner))|Later]
    ;   Steps = Naming,
        Last = [act(be_a(Id, Nominal))|Later]
    ),
    refer(name(Words), Use, Last, Naming).
refer(where, _, Later, Later).
refer(gap, _, Later, Later).

each_referred([], _, _, _, Steps, Steps).
each_referred([NP|NPs], Mood, Role, Subject, [refer(Mood, Role, Subject, NP)|Steps], Later) :-
    each_referred(NPs, Mood, Role, Subject, Steps, Later).

% In a test some conjuncts may stay open, and then so does the whole.
join_referents(NPs, NP) :-
    maplist(referent_of, NPs, Referents),
    (   ground(Referents)
    ->  flatten(Referents, Members),
        list_to_set(Members, Distinct),
        one_or_group(Distinct, Group),
        NP = np(_, _, _, _, Group),
        ( maplist(atom, Distinct) -> mention(other, NP) ; true )
    ;   true
    ).

one_or_group(Members, Referent) :- ( Members = [One] -> Referent = One ; Referent = Members ).

describe(Use, Later, Steps) :-
    Use = use(Mood, _, _, np(common(Determiner, Written, Restriction), _, _, _, _)),
    with_noun(Written, Nominal),
    (   definite_determiner(Determiner)
    ->  describe_definite(Determiner, Nominal, Use, Later, Steps)
    ;   generic(Determiner, Nominal, Use)
    ->  Use = use(_, Role, _, NP),
        NP = np(_, _, _, Span, Class),
        class_referent(Nominal, Span, Class),
        Steps = [mention(Role, NP)|Later]
    ;   Determiner == all,
        \+ ( Mood == tell, Nominal = nominal(_, thing, _, _) )
    ->  describe_all(Nominal, Use, Later, Steps)
    ;   Mood == tell
    ->  describe_indefinite(Determiner, Nominal, Use, Later, Steps)
    ;   Restriction == none
    ->  Steps = Later
    ;   Steps = [look(test, Restriction)|Later]
    ).

% Mice are small; every mouse fears cats; a mouse is an animal.
generic(Determiner, nominal(_, Noun, _, _), use(_, Role, _, NP)) :-
    NP = np(common(_, _, none), _, _, _, _),
    memberchk(Role, [described, classified, experiencer, regarded, compared]),
    (   Determiner == bare -> true
    ;   Determiner == all -> \+ memberchk(Noun, [person, thing])
    ;   Determiner == a, Role == classified
    ).

% "Everyone" is all the people of the story, except the subject.
describe_all(Nominal, Use, Later, Steps) :-
    Use = use(_, Role, _, NP),
    NP = np(_, _, _, _, Referent),
    findall(Id, ( any_fitting(Nominal, Id), \+ bound_by_subject(Use, _-Id) ), Members),
    (   Members == []
    ->  Steps = [refuse("the story has nothing of that kind yet", [])]
    ;   one_or_group(Members, Referent),
        Steps = [mention(Role, NP)|Later]
    ).

definite_determiner(the).
definite_determiner(other).
definite_determiner(of(_)).

% "The blue one" takes the noun of the latest thing that has a blue fellow, or
% else of the latest thing.
with_noun(nominal(Modifiers, one, Number, Position-_), Nominal) :-
    merged([it, who, there], Entries),
    (   member(_-Id, Entries),
        known(modifier(Id, noun(Noun))),
        matching(nominal(Modifiers, Noun, _, _), [_|_])
    ;   member(_-Id, Entries),
        known(modifier(Id, noun(Noun)))
    ),
    !,
    ( Number == plural -> atom_concat(Noun, s, Word) ; Word = Noun ),
    Nominal = nominal(Modifiers, Noun, Number, Position-Word).
with_noun(Nominal, Nominal).


% ---- Definite phrases ----

describe_definite(Determiner, Nominal, Use, Later, Steps) :-
    Use = use(Mood, Role, _, NP),
    NP = np(common(_, _, Restriction), _, _, _, Referent),
    Nominal = nominal(_, _, Number, Position-_),
    definite_matches(Determiner, Nominal, Use, Matches0),
    include(satisfies(Referent, Restriction), Matches0, Matches1),
    (   Matches1 == [], Determiner == the, ( Restriction \== none ; Mood == test )
    ->  findall(Entry, further_match(Nominal, Restriction, Entry), Further),
        include(satisfies(Referent, Restriction), Further, Matches2),
        distinct_entries(Matches2, Matches)
    ;   Role == compared, Mood == tell, Determiner == the
    ->  include(called_just(Nominal), Matches1, Matches)
    ;   Matches = Matches1
    ),
    by_number(Number, Determiner, Matches, Candidates),
    (   Candidates = [_-Best|_]
    ->  (   Restriction == none
        ->  Rest = [mention(Role, NP)|Later]
        ;   Rest = [mention(Role, NP), look(test, Restriction)|Later]
        ),
        (   Mood == aside
        ->  Referent = Best, Steps = Rest
        ;   Steps = [choose(Position, Candidates, namesakes(Nominal, Candidates), Use)|Rest]
        )
    ;   Mood == tell,
        Matches = [_-Part|_],
        Determiner == the
    ->  (   Number == singular
        ->  portion(Part, 1, Nominal, Use, Referent)
        ;   Referent = Part
        ),
        Steps = [mention(Role, NP)|Later]
    ;   Mood == tell,
        Role == taken,
        Determiner == the,
        misdescribed(Nominal)
    ->  meaning(Nominal, Label),
        Steps = [refuse("the story has no ~w", [word(Label)])]
    ;   ( Mood == tell ; Mood == deny )
    ->  introduction(Determiner, Nominal, Use, Later, Steps)
    ;   meaning(NP, Absent),
        Referent = Absent,
        Steps = Later
    ).

% "The man who has the key" may be Omar, though he was never called a man.
further_match(Nominal, Restriction, Entry) :-
    (   merged([he, she, who, it], Entries),
        member(Entry, Entries)
    ;   Restriction \== none,
        forgotten(Stamp), Entry = Stamp-Id,
        any_fitting(Nominal, Id)
    ),
    Entry = _-Id,
    ( fits(Nominal, Id) -> true ; fits_by_gender(Nominal, Id) ).

fits_by_gender(nominal([], Noun, _, _), Id) :-
    gendered_noun(Noun, Gender),
    kind_of(Id, person),
    known(gender(Id, Gender)).

% A comparison sets things apart, so there "the box" is not short for "the box of
% chocolates", unless that was presented as "a box of chocolates".
called_just(nominal(Modifiers, Noun, _, _), _-Id) :-
    (   exact_key(Modifiers, Noun, Key), filed_under(Id, Key)
    ;   known(first_of_kind(Id))
    ;   known(is_a(Id, Noun))
    ),
    !.

% A story that presents "a red ball" says which balls there are, so "the blue
% ball" cannot be taken for granted.
misdescribed(nominal(Modifiers, Noun, _, _)) :-
    member(Colour, Modifiers),
    colour(Colour),
    recall(Noun, Entries),
    member(_-Id, Entries),
    known(first_of_kind(Id)),
    assumption(modifier(Id, Own)),
    colour(Own),
    !.

% A plural phrase means a plural referent, or all the single ones together.
by_number(singular, Determiner, Matches, Candidates) :-
    exclude(plural_entry, Matches, Singles),
    (   Determiner == other,
        keysort(Singles, [_|Others])
    ->  Candidates = Others
    ;   Candidates = Singles
    ).
by_number(plural, _, Matches, Candidates) :-
    include(plural_entry, Matches, Plurals),
    (   Matches = [Stamp-_, _|_]
    ->  pairs_values(Matches, Unordered),
        in_order_of_debut(Unordered, Members),
        append(Plurals, [Stamp-Members], Candidates)
    ;   Candidates = Plurals
    ).

plural_entry(_-Referent) :- plural(Referent).

satisfies(Referent, Restriction, _-Candidate) :-
    (   Restriction == none
    ->  true
    ;   \+ \+ ( Referent = Candidate,
                on_trial([look(test, Restriction)], done),
                true_of(Restriction) )
    ).

definite_matches(of(np(_, _, _, _, Owner)), Nominal, _, Matches) :-
    !,
    (   ground(Owner)
    ->  Nominal = nominal(_, Noun, _, _),
        key(owner(Owner), Noun, Key),
        recall(Key, Owned0),
        include(fits_entry(Nominal), Owned0, Owned),
        matching(Nominal, All),
        include(held_by(Owner), All, Held),
        partition(held_by(Owner), Owned, AtHand, Elsewhere),
        append([AtHand, Elsewhere, Held], Theirs),
        (   Theirs == []
        ->  include(unclaimed, All, Matches)
        ;   distinct_entries(Theirs, Matches)
        )
    ;   Matches = []
    ).
definite_matches(_, Nominal, Use, Matches) :-
    matching(Nominal, Recent),
    (   Recent == [],
        Nominal = nominal([], Noun, _, _),
        general_noun(Noun, _)
    ->  merged([it, there, who, he, she], Salient),
        include(fits_entry(Nominal), Salient, Matches)
    ;   with_those_at_hand(Nominal, Use, Recent, Matches)
    ).

held_by(Owner, _-Thing) :-
    carrier(Thing, Carrier),
    ( Carrier == Owner -> true ; is_list(Owner), memberchk(Carrier, Owner) ).

unclaimed(_-Thing) :-
    kind_of(Thing, Kind),
    memberchk(Kind, [thing, unknown]),
    \+ known(owner(Thing, _)),
    \+ carrier(Thing, _).

%!  matching(+Nominal, -Entries)
%   The referents lately mentioned that fit. Those that were introduced in just
%   these words come first: "the key" is the plain key before it is the red one.
matching(Nominal, Entries) :-
    Nominal = nominal(Modifiers, Noun, _, _),
    exact_key(Modifiers, Noun, ExactKey),
    recall(ExactKey, Exact),
    ( Modifiers = [Modifier|_] -> key(Modifier, Noun, Key) ; Key = Noun ),
    recall(Key, Wider0),
    include(fits_entry(Nominal), Wider0, Wider),
    append(Exact, Wider, All),
    distinct_entries(All, Entries).

% When there are more keys than can be kept in mind, the one at hand still counts.
with_those_at_hand(Nominal, use(_, _, Subject, _), Recent, Entries) :-
    (   full(Recent),
        Subject = np(_, _, _, _, Agent),
        atom(Agent),
        \+ ( member(_-Known, Recent), at_hand(Agent, Known) )
    ->  forgotten(Stamp),
        findall(Stamp-Thing,
                ( ( Holder = Agent ; site(Agent, Holder), Holder \== Agent ),
                  once(( assumption(has(Holder, Thing)), fits(Nominal, Thing) )) ),
                Found),
        append(Recent, Found, Entries)
    ;   Entries = Recent
    ).

at_hand(Agent, Thing) :- site(Agent, Site), site(Thing, Site).

fits_entry(Nominal, _-Id) :- fits(Nominal, Id).

fits(nominal(Modifiers, Noun, _, _), Id) :-
    atom(Id),
    (   filed_under(Id, Noun)
    ->  true
    ;   general_noun(Noun, Kinds), kind_of(Id, Kind), memberchk(Kind, Kinds)
    ->  true
    ;   known(class(Noun, _, _)),
        inherits_noun(Id, Noun)
    ),
    \+ ( member(Modifier, Modifiers), \+ has_modifier(Id, Modifier) ).

has_modifier(Id, of(Contents, _)) :- !, filed_under(Id, Contents).
has_modifier(Id, Modifier) :- assumption(modifier(Id, Own)), Own == Modifier, !.

% Others of the same noun, for showing.
namesakes(Nominal, Candidates, Rejected) :-
    Nominal = nominal(Modifiers, Noun, Number, _),
    recall(Noun, Entries),
    findall(Id-Reason,
            ( member(_-Id, Entries),
              \+ ( member(_-Offered, Candidates),
                   ( Offered == Id ; is_list(Offered), memberchk(Id, Offered) ) ),
              (   member(Modifier, Modifiers), \+ has_modifier(Id, Modifier)
              ->  ( Modifier = of(_, Word) -> true ; Word = Modifier ),
                  Reason = "description: \"~w\" does not fit"-[Word]
              ;   Number == singular, plural(Id)
              ->  Reason = "number: plural, needs singular"
              ;   Reason = "description: the rest of the phrase does not fit"
              ) ),
            Rejected).


% ---- Indefinite phrases ----

% "Takes a key" and "gives a key" mean one that is to be had, if there is one.
% Anywhere else an indefinite phrase brings in something new.
describe_indefinite(all, _, Use, Later, Steps) :-
    !,
    Use = use(_, Role, Subject, NP),
    NP = np(_, _, _, _, Referent),
    (   Subject = np(_, _, _, _, Agent), atom(Agent),
        site(Agent, Site),
        findall(Thing,
                ( ( Holder = Agent ; Site \== Agent, Holder = Site ),
                  assumption(has(Holder, Thing)),
                  \+ kind_of(Thing, furniture),
                  workable(Referent, Later, Thing) ),
                Things),
        Things = [_|_]
    ->  one_or_group(Things, Referent),
        Steps = [mention(Role, NP)|Later]
    ;   Steps = [refuse("there is nothing here for \"everything\" to cover", [])]
    ).
describe_indefinite(Determiner, Nominal, Use, Later, Steps) :-
    Use = use(_, Role, _, NP),
    NP = np(common(_, _, Restriction), _, _, _, Referent),
    (   ( Role == held ; Role == taken ),
        definite_matches(the, Nominal, Use, Matches0),
        include(satisfies(Referent, Restriction), Matches0, Matches),
        pairs_values(Matches, Known),
        include(available(Use, Later), Known, Available),
        wanted(Determiner, Nominal, Wanted),
        enough(Wanted, Available, Nominal, Use, Members)
    ->  one_or_group(Members, Referent),
        Steps = [mention(Role, NP)|Later]
    ;   introduction(Determiner, Nominal, Use, Later, Steps)
    ).

% A conjunct has to wait for its fellows, so it is not tried with the whole clause.
available(use(_, Role, Subject, NP), Later, Thing) :-
    NP = np(_, _, _, _, Referent),
    (   Role == held, Subject = np(_, _, _, _, Agent), animate(Agent)
    ->  carrier(Thing, Agent)
    ;   workable(Referent, Later, Thing)
    ).

wanted(count(Count), _, Count) :- !.
wanted(_, nominal(_, _, singular, _), 1).
wanted(_, nominal(_, _, plural, _), some).

enough(some, Available, _, _, Available) :-
    !,
    ( Available = [One] -> plural(One) ; Available = [_|_] ).
enough(Wanted, [Thing|Available], Nominal, Use, [Taken|Members]) :-
    ( known(count(Thing, Count)) -> true ; Count = 1 ),
    (   ( Count == some ; Count > Wanted )
    ->  portion(Thing, Wanted, Nominal, Use, Taken),
        Members = []
    ;   Taken = Thing,
        Left is Wanted - Count,
        ( Left =:= 0 -> Members = [] ; enough(Left, Available, Nominal, Use, Members) )
    ).

% Parts Wanted things from a plural referent, and leaves them where they are.
portion(Plural, Wanted, nominal(_, Noun, Number, Head), use(_, Role, Subject, NP), Part) :-
    NP = np(_, _, _, Span, _),
    findall(Word, ( assumption(modifier(Plural, Word)), atom(Word) ), Modifiers),
    known(modifier(Plural, noun(Own))),
    ( Own == Noun -> Nominal = nominal(Modifiers, Noun, Number, Head)
    ; Nominal = nominal(Modifiers, Own, singular, 0-Own)
    ),
    described_referent(count(Wanted), Nominal, Role, Subject, Span, Part),
    ( holder(Plural, Holder) -> assumel(has(Holder, Part)) ; true ),
    once(assumed(count(Plural, Count))),
    ( Count == some -> Left = some ; Left is Count - Wanted ),
    assumel(count(Plural, Left)),
    (   Left == 1
    ->  once(assumed(entity(Plural, _, _, Mention))),
        label(Modifiers, Own, Label),
        atom_concat('the ', Label, Phrase),
        assumel(entity(Plural, Label, Phrase, Mention))
    ;   true
    ).

% The first of its noun, if indefinite, may be supposed to be where the sentence needs it.
introduction(Determiner, Nominal, use(_, Role, Subject, NP), Later, Steps) :-
    NP = np(common(_, _, Restriction), _, _, Span, Id),
    Nominal = nominal(_, Noun, _, _),
    recall(Noun, Earlier),
    described_referent(Determiner, Nominal, Role, Subject, Span, Id),
    (   Earlier == [],
        \+ definite_determiner(Determiner)
    ->  assumei(first_of_kind(Id))
    ;   true
    ),
    (   Restriction == none
    ->  Steps = [mention(Role, NP)|Later]
    ;   Steps = [mention(Role, NP), tell(Restriction)|Later]
    ).

:- hide_assumptions(first_of_kind/1).
