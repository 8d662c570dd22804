% Indefinite phrases, and the introduction of what a phrase does not find.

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
