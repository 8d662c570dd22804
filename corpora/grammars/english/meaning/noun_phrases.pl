% From a noun phrase to its referent and its conditions.
%
% A Use is use(Function, Selections, Ahead): the phrase's grammatical function, what
% its predicate asks of it, and that predicate's later noun phrases. A Ref is
% ref(Referent, Index, Span), with the index that a reflexive must agree with.
%
% A quantifier gives Name(Referent, Restriction, Scope). Other phrases put their
% conditions before the rest.

:- hide_assumptions(owner/1).

%!  refer(+NP, +Use, -Ref, :Then, -Conditions) is nondet.
refer(NP, Use, Ref, Then, Conditions) :-
    NP = np(Description, Span),
    (   Description == gap
    ->  current_filler(Filler), from_filler(Filler, Use, Ref, Then, Conditions)
    ;   Description == relative
    ->  once(assumption(relativised(Ref))), call(Then, Conditions)
    ;   Description = already(Own)
    ->  Ref = Own, call(Then, Conditions)
    ;   index_of(NP, Index),
        Ref = ref(X, Index, Span),
        refer(Description, NP, Use, X, Then, Conditions)
    ).

from_filler(ref(X, Index, Span), _, ref(X, Index, Span), Then, Conditions) :- call(Then, Conditions).
from_filler(by_way_of(_, Ref), _, Ref, Then, Conditions) :- call(Then, Conditions).
from_filler(np(Description, Span), Use, Ref, Then, Conditions) :-
    refer(np(Description, Span), Use, Ref, Then, Conditions).

refer(expletive(_), _, _, nothing, Then, Conditions) :- call(Then, Conditions).
refer(addressed, _, _, hearer, Then, Conditions) :- call(Then, Conditions).
refer(implicit, _, _, X, Then, Conditions) :- unstated(X), call(Then, Conditions).
refer(controlled, _, _, X, Then, Conditions) :- unstated(X), call(Then, Conditions).
refer(value(Value), _, _, Value, Then, Conditions) :- call(Then, Conditions).
refer(name(Name, Features), np(_, Span), Use, Name, Then, Conditions) :-
    mention_name(Name, Features, Span, Use),
    call(Then, Conditions).
refer(pronoun(Binding, Sort), NP, Use, X, Then, Conditions) :-
    refer_pronoun(Binding, Sort, NP, Use, X),
    call(Then, Conditions).
refer(wh(word(_, Sort)), NP, Use, X, Then, Conditions) :-
    NP = np(_, Position-_),
    ( Sort == person -> Word = word(person, anyone) ; Word = word(thing, inanimate) ),
    refer(common(which, nominal(Word, Position, singular, []), []), NP, Use, X, Then, Conditions).
refer(common(Determiner, Written, After), NP, Use, X, Then, Conditions) :-
    with_noun(Written, Determiner, Use, Nominal),
    NP = np(_, Span),
    (   Determiner = of(Possessor)
    ->  Nominal = nominal(word(Noun, Sort), _, _, _),
        owner_phrase(Possessor, Nominal, Use, Owning),
        refer(Owning, use(possessor, [selection(Noun, Sort, possessor)], []), ref(Owner, _, _),
              possessed(Owner, Nominal, After, Span, Use, X, Then), Conditions)
    ;   memberchk(Determiner, [definite, demonstrative])
    ->  refer_definite(Nominal, After, Span, Use, X, Then, Conditions)
    ;   ( Determiner == any, After == [] -> licensed(NP) ; true ),
        reference(Determiner, Nominal, Reference),
        determined(Determiner, X, introduce(Nominal, After, Reference, Span, Use, X), Then, Conditions)
    ).
refer(part(Determiner, Amounts, Number, Whole), np(_, Span), Use, X, Then, Conditions) :-
    ( head_sort(Whole, Sort) -> true ; Sort = entity ),
    Nominal = nominal(word(part, Sort), 0, Number, Amounts),
    reference(Determiner, Nominal, Reference),
    ( Determiner == demonstrative -> Force = bare ; Force = Determiner ),
    Use = use(_, Selections, _),
    refer(Whole, use(modifier, Selections, []), ref(Y, _, _),
          determined(Force, X, introduce(Nominal, [owner(Y)], Reference, Span, Use, X), Then), Conditions).
refer(joined(Conjunction, First, Given), np(_, Span), Use, X, Then, Conditions) :-
    Use = use(Function, Selections, Ahead),
    ( Function == subject -> Own = Use ; Own = use(conjunct, Selections, Ahead) ),
    refer(First, Own, Ref,
          next_conjunct(Conjunction, Ref, Given, Own, Span, Use, X, Then), Conditions).
refer(described(NP, Modifier), _, Use, X, Then, Conditions) :-
    Ref = ref(X, _, _),
    (   Modifier == not
    ->  Conditions = [not(Denied)], within(negation, refer(NP, Use, Ref, Then, Denied))
    ;   refer(NP, Use, Ref, aside_conditions(Modifier, Ref, Then), Conditions)
    ).
refer(fact(S), np(_, Span), Use, X, Then, Conditions) :- reified(fact, S, Span, Use, X, Then, Conditions).
refer(activity(clause(Subject, VP)), np(_, Span), Use, X, Then, Conditions) :-
    (   Subject = np(pronoun(local, _), _)                      % it is bound outside
    ->  refer(Subject, Use, Ref,
              reified(activity, clause(np(already(Ref), 0-0), VP), Span, Use, X, Then), Conditions)
    ;   reified(activity, clause(Subject, VP), Span, Use, X, Then, Conditions)
    ).
refer(free(word(_, Class), S), np(_, Span), Use, X, Then, Conditions) :-
    ( Class == person -> Word = word(person, anyone) ; Word = word(thing, inanimate) ),
    determined(bare, X, introduce(nominal(Word, 0, singular, []), [relative(none, S)], definite, Span, Use, X),
               Then, Conditions).
refer(place(Place), _, _, X, Then, Conditions) :-
    new_referent(place, X),
    determined(bare, X, modifier_conditions([Place], host(word(place, place), noun), ref(X, [], 0-0)), Then, Conditions).

% "Her own" is bound as "herself" is.
owner_phrase(Possessor, nominal(_, _, _, Modifiers), use(Function, _, _), Owning) :-
    (   Possessor = np(pronoun(free, Pronoun), Span),
        memberchk(adjective(_, word(own, _), _, _), Modifiers),
        memberchk(Function, [object, oblique, adjunct, place])
    ->  Owning = np(pronoun(local, Pronoun), Span)
    ;   Owning = Possessor
    ).

possessed(Owner, Nominal, After, Span, Use, X, Then, Conditions) :-
    owner(Owner) -:: refer_definite(Nominal, [owner(Owner)|After], Span, Use, X, Then, Conditions).

reified(Noun, S, Span, Use, X, Then, [Condition|Conditions]) :-
    new_referent(Noun, X),
    embedded(attitude, conditions(S, [], Content)),
    condition(Noun, [X, Content], Condition),
    mention(X, Span, event^[number-singular, reference-definite], Use),
    call(Then, Conditions).

% In "my mother and father" the second noun has the first one's possessor.
next_conjunct(Conjunction, ref(A, _, _), Given, Own, Span, Use, X, Then, Conditions) :-
    (   Given = np(common(of(np(same, _)), Nominal, After), Where)
    ->  once(assumption(owner(Owner))),
        Second = np(common(of(np(already(ref(Owner, [], 0-0)), 0-0)), Nominal, After), Where)
    ;   Second = Given
    ),
    refer(Second, Own, ref(B, _, _), conjuncts(Conjunction, A, B, Span, Use, X, Then), Conditions).

conjuncts(Conjunction, A, B, Span, Use, X, Then, Conditions) :-
    (   Conjunction == and, ground(A-B)
    ->  flatten([A, B], Members),
        sort(Members, X),
        mention_group(X, Span, Use),
        call(Then, Conditions)
    ;   new_referent(Conjunction, X),
        (   Conjunction == nor
        ->  Conditions = [no(X, [or(X, A, B)], Scope)], within(negation, call(Then, Scope))
        ;   condition(Conjunction, [X, A, B], Condition),
            Conditions = [Condition|Scope], call(Then, Scope)
        )
    ).

aside_conditions(Modifier, Ref, Then, Conditions) :-
    Ref = ref(X, _, _),
    (   Modifier = apposed(NP)
    ->  ascribed(NP, Ref, Ascribed, =([]), Given), append(Given, Ascribed, Said)
    ;   in_domain([subject-Ref], modifier_conditions([Modifier], host(word(X, entity), noun), Ref, Said))
    ),
    call(Then, Others),
    append(Said, Others, Conditions).

%!  determined(+Determiner, ?X, :Restriction, :Then, -Conditions)
determined(Determiner, X, Restriction, Then, Conditions) :-
    (   quantifier_scope(Determiner, Kind)
    ->  within(Kind, ( call(Restriction, Given), call(Then, Scope) )),
        condition(Determiner, [X, Given, Scope], Condition),
        Conditions = [Condition]
    ;   call(Restriction, Given),
        call(Then, Scope),
        (   memberchk(Determiner, [bare, indefinite, any]) -> Own = []
        ;   ( Determiner = deictic(Name) -> true ; Name = Determiner ),
            condition(Name, [X], Condition), Own = [Condition]
        ),
        append([Given, Own, Scope], Conditions)
    ).

quantifier_scope(which, question).
quantifier_scope(no, negation).
quantifier_scope(Name, quantifier) :- memberchk(Name, [every, most, almost_every, almost_no]).

% How a phrase refers decides which anaphors can pick it up. See words/pronouns.ron.
reference(Determiner, nominal(word(_, Sort), _, Number, Modifiers), Reference) :-
    (   ( quantifier_scope(Determiner, _) ; Sort == anyone ) -> Reference = nonspecific
    ;   Determiner == bare, Number == plural, \+ memberchk(amount(_), Modifiers) -> Reference = generic
    ;   in_scope_of(condition) -> Reference = nonspecific
    ;   Determiner == bare, Modifiers == [] -> Reference = substance
    ;   Reference = indefinite
    ).

