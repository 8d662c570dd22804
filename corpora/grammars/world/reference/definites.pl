% Definite phrases. Their words find the candidates, since a new noun is no sort of
% the lexicon. From there on they are chosen among as a pronoun's are.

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
