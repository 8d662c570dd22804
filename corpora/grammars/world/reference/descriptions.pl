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
