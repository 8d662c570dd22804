% From a noun phrase to its referent. A Use is use(Mood, Role, Subject, NP),
% where Subject is the noun phrase that is the subject of the same verb.

%!  refer(+Description, +Use, +Later, -Steps)
refer(name(Words), use(_, Role, _, NP), Later, [mention(Role, NP)|Later]) :-
    NP = np(_, _, _, Span, Id),
    named_referent(Words, Role, Span, Id).
refer(participant(Who), use(_, Role, _, NP), Later, [mention(Role, NP)|Later]) :-
    NP = np(_, _, _, Span, Id),
    participant_referent(Who, Span, Id).
refer(pronoun(Word, Number, Anaphor), Use, Later, Steps) :-
    (   Use = use(aside, _, _, _)
    ->  Steps = Later
    ;   refer_pronoun(pronoun(Word, Number, Anaphor), Use, Later, Steps)
    ).
refer(reflexive(Pronoun), use(_, _, Subject, np(_, _, _, _, Referent)), Later, Steps) :-
    (   Subject = np(_, _, _, _, Referent),
        ( ground(Referent) -> agrees(Pronoun, Referent) ; true )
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
    findall(Id, ( any_fitting(Nominal, Id), \+ bound_by_subject(Use, Id) ), Members),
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
    salient(anything, Ids),
    (   member(Id, Ids),
        known(modifier(Id, noun(Noun))),
        matching(nominal(Modifiers, Noun, _, _), [_|_])
    ;   member(Id, Ids),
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
    definite_matches(Determiner, Nominal, Use, Worded),
    restricted(Determiner, Nominal, Use, Restriction, Worded, Present),
    (   Present == [], Restriction \== none, told_in_past, is_lasting(Restriction)
    ->  restricted(Determiner, Nominal, Use, when(ever, Restriction), Worded, Matches)
    ;   Matches = Present
    ),
    by_number(Nominal, Determiner, Matches, Fitting),
    (   Fitting = [Best|_]
    ->  (   Restriction == none
        ->  Rest = [mention(Role, NP)|Later]
        ;   Rest = [mention(Role, NP), look(test, Restriction)|Later]
        ),
        (   Mood == aside
        ->  Referent = Best, Steps = Rest
        ;   described_candidates(Nominal, Fitting, Candidates),
            Steps = [choose(Position, Candidates, Use)|Rest]
        )
    ;   Mood == tell,
        Matches = [Part|_],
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

restricted(Determiner, Nominal, use(Mood, Role, _, NP), Restriction, Worded, Matches) :-
    referent_of(NP, Referent),
    include(satisfies(Referent, Restriction), Worded, Satisfying),
    (   Satisfying == [], Determiner == the, ( Restriction \== none ; Mood == test )
    ->  findall(Id, further_match(Nominal, Restriction, Id), Repeated),
        list_to_set(Repeated, Further),
        include(satisfies(Referent, Restriction), Further, Matches)
    ;   Role == compared, Mood == tell, Determiner == the
    ->  include(called_just(Nominal), Satisfying, Matches)
    ;   Matches = Satisfying
    ).

% "The man who has the key" may be Omar, though he was never called a man.
further_match(Nominal, Restriction, Id) :-
    (   salient(anything, Ids),
        member(Id, Ids)
    ;   Restriction \== none,
        any_fitting(Nominal, Id)
    ),
    (   ( fits(Nominal, Id) ; fits_by_gender(Nominal, Id) )
    ->  true
    ;   Restriction \== none, gendered(Nominal, _), kind_of(Id, person), known(gender(Id, unknown))
    ).

fits_by_gender(Nominal, Id) :-
    gendered(Nominal, Gender),
    kind_of(Id, person),
    known(gender(Id, Gender)).

gendered(nominal([], Noun, _, _), Gender) :- gendered_noun(Noun, Gender).

% A comparison sets things apart, so there "the box" is not short for "the box of
% chocolates", unless that was presented as "a box of chocolates".
called_just(nominal(Modifiers, Noun, _, _), Id) :-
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
    remembered(Noun, Ids),
    member(Id, Ids),
    known(first_of_kind(Id)),
    assumption(modifier(Id, Own)),
    colour(Own),
    !.

% A plural phrase means a plural referent, or all the single ones together.
% "The other" passes over the latest.
by_number(nominal(_, Noun, singular, _), Determiner, Matches, Referents) :-
    exclude(plural, Matches, Singles),
    (   Determiner == other,
        remembered(Noun, Latest),
        ( member(Passed, Latest) ; true ),
        selectchk(Passed, Singles, Others)
    ->  Referents = Others
    ;   Referents = Singles
    ).
by_number(nominal(_, _, plural, _), _, Matches, Referents) :-
    include(plural, Matches, Plurals),
    (   Matches = [_, _|_]
    ->  in_order_of_debut(Matches, Members),
        append(Plurals, [Members], Referents)
    ;   Referents = Plurals
    ).

satisfies(Referent, Restriction, Candidate) :-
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
        remembered(Key, Owned0),
        include(fits(Nominal), Owned0, Owned),
        matching(Nominal, All),
        include(held_by(Owner), All, Held),
        partition(held_by(Owner), Owned, AtHand, Elsewhere),
        append([AtHand, Elsewhere, Held], Theirs),
        (   Theirs == []
        ->  include(unclaimed, All, Matches)
        ;   list_to_set(Theirs, Matches)
        )
    ;   Matches = []
    ).
definite_matches(_, Nominal, Use, Matches) :-
    matching(Nominal, Recent),
    (   Recent == [],
        Nominal = nominal([], Noun, _, _),
        general_noun(Noun, _)
    ->  salient(anything, Salient),
        include(fits(Nominal), Salient, Matches)
    ;   with_those_at_hand(Nominal, Use, Recent, Matches)
    ).

held_by(Owner, Thing) :-
    carrier(Thing, Carrier),
    ( Carrier == Owner -> true ; is_list(Owner), memberchk(Carrier, Owner) ).

unclaimed(Thing) :-
    kind_of(Thing, Kind),
    memberchk(Kind, [thing, unknown]),
    \+ known(owner(Thing, _)),
    \+ carrier(Thing, _).

%!  matching(+Nominal, -Ids)
%   The referents lately mentioned that fit. Those that were introduced in just
%   these words come first: "the key" is the plain key before it is the red one.
matching(Nominal, Ids) :-
    Nominal = nominal(Modifiers, Noun, _, _),
    exact_key(Modifiers, Noun, ExactKey),
    remembered(ExactKey, Exact),
    ( Modifiers = [Modifier|_] -> key(Modifier, Noun, Key) ; Key = Noun ),
    remembered(Key, Wider0),
    include(fits(Nominal), Wider0, Wider),
    append(Exact, Wider, All),
    list_to_set(All, Ids).

% When there are more keys than can be kept in mind, the one at hand still counts.
with_those_at_hand(Nominal, use(_, _, Subject, _), Recent, Ids) :-
    (   full(Recent),
        Subject = np(_, _, _, _, Agent),
        atom(Agent),
        \+ ( member(Known, Recent), at_hand(Agent, Known) )
    ->  findall(Thing,
                ( ( Holder = Agent ; site(Agent, Holder), Holder \== Agent ),
                  once(( assumption(has(Holder, Thing)), fits(Nominal, Thing) )) ),
                Found),
        append(Recent, Found, Ids)
    ;   Ids = Recent
    ).

at_hand(Agent, Thing) :- site(Agent, Site), site(Thing, Site).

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

% Those that fit, and then the others of the same noun, which are only for showing.
described_candidates(Nominal, Fitting, Candidates) :-
    Nominal = nominal(_, Noun, _, _),
    remembered(Noun, Namesakes),
    flatten(Fitting, Members),
    subtract(Namesakes, Members, Unfitting),
    maplist(candidate("fits the description"), Fitting, Possible),
    maplist(misfit(Nominal), Unfitting, Rejected),
    append(Possible, Rejected, Candidates).

misfit(nominal(Modifiers, _, Number, _), Id, candidate(Id, Mention, Features, Age, rejected(Reason))) :-
    candidate("", Id, candidate(Id, Mention, Features, Age, _)),
    (   member(Modifier, Modifiers), \+ has_modifier(Id, Modifier)
    ->  ( Modifier = of(_, Word) -> true ; Word = Modifier ),
        Reason = "description: \"~w\" does not fit"-[Word]
    ;   Number == singular, plural(Id)
    ->  Reason = "number: plural, needs singular"
    ;   Reason = "description: the rest of the phrase does not fit"
    ).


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
        include(satisfies(Referent, Restriction), Matches0, Known),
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
