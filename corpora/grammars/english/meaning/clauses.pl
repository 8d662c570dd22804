% From the structure of a sentence to its conditions.
%
% A Context is context(Level, Stance, Polarity). The level is main, fronted or
% embedded. The stance is `general` where "a student" means any student, and
% otherwise `particular`. The polarity is `yes`, or the operator that we are under.

interpret(Structure, Conditions) :-
    sentence_conditions(Structure, Conditions),
    learn_what_was_said,
    maplist(assume_fact, Conditions).

% A pronoun may wait for its referent until the end of its own conjunct.
sentence_conditions(Structure, Conditions) :-
    (   Structure = joined(Conjunction, First, Second)
    ->  sentence_conditions(First, Left),
        sentence_conditions(Second, Right),
        connected(Conjunction, Left, Right, Conditions)
    ;   conditions(Structure, context(main, particular, yes), Conditions),
        settle_abduced
    ).

conditions(joined(Conjunction, First, Second), Context, Conditions) :-
    conditions(First, Context, Left),
    conditions(Second, Context, Right),
    connected(Conjunction, Left, Right, Conditions).
conditions(before(Conjunction, Clause, Main), Context, [Condition]) :-
    subordinate(Conjunction, fronted, Clause, Context, Given),
    conditions(Main, Context, Claimed),
    Condition =.. [Conjunction, Given, Claimed].
conditions(after(Conjunction, Main, Clause), Context, [Condition]) :-
    conditions(Main, Context, Claimed),
    subordinate(Conjunction, embedded, Clause, Context, Given),
    Condition =.. [Conjunction, Given, Claimed].
conditions(clause(Subject, VP), Context, Conditions) :-
    subject_demands(VP, Selections, Fellows),
    refer(Subject, use(subject, Selections, Fellows, VP, Context), Binder),
    predicate(VP, Subject, Context, _, Scope),
    bind(Binder, Scope, Conditions).

subordinate(Conjunction, Level, Clause, context(_, Outer, Polarity), Conditions) :-
    (   word_form(_, Conjunction, [category-subordinator, stance-general], _)
    ->  Stance = general
    ;   Stance = Outer
    ),
    conditions(Clause, context(Level, Stance, Polarity), Conditions).

connected(Conjunction, Left, Right, Conditions) :-
    (   word_form(_, Conjunction, [category-conjunction, adds-yes], _)
    ->  append(Left, Right, Conditions)
    ;   Condition =.. [Conjunction, Left, Right],
        Conditions = [Condition]
    ).

embedded(context(Level, Stance, Polarity), context(Inner, Stance, Polarity)) :-
    ( Level == fronted -> Inner = fronted ; Inner = embedded ).


% ---- Predicates ----

%!  predicate(+VP, +Subject, +Context, -Event, -Conditions)
predicate(marked(Mark, VP), Subject, Context, Event, Conditions) :-
    (   VP = scoped(Operator, Inner)
    ->  predicate(scoped(Operator, marked(Mark, Inner)), Subject, Context, Event, Conditions)
    ;   VP = joined(Conjunction, First, Second)
    ->  Shared = joined(Conjunction, marked(Mark, First), marked(Mark, Second)),
        predicate(Shared, Subject, Context, Event, Conditions)
    ;   predicate(VP, Subject, Context, Event, Plain),
        Condition =.. [Mark, Event],
        append(Plain, [Condition], Conditions)
    ).
predicate(scoped(Operator, VP), Subject, context(Level, Stance, _), Event, [Condition]) :-
    predicate(VP, Subject, context(Level, Stance, Operator), Event, Scope),
    Condition =.. [Operator, Scope].
predicate(modified(Adjunct, VP), Subject, Context, Event, Conditions) :-
    complement(Adjunct, host(Event, none, [], Subject, []), Context, Binder, Said),
    predicate(VP, Subject, Context, Event, Plain),
    append(Plain, Said, Scope),
    bind(Binder, Scope, Conditions).
predicate(joined(Conjunction, First, Second), Subject, Context, Event, Conditions) :-
    predicate(First, Subject, Context, Event, Left),
    predicate(Second, Subject, Context, _, Right),
    connected(Conjunction, Left, Right, Conditions).
predicate(verb(Verb, Entry, Roles, Own, Complements, End), Subject, Context, Event, Conditions) :-
    Subject = np(_, From-_, X),
    pairs_keys_values(Slots, Roles, Arguments),
    memberchk(Own-X, Slots),
    fellows(Complements, Fellows),
    new_referent(Verb, Event),
    complements(Complements, host(Event, Verb-Entry, Slots, Subject, Fellows), Context, Binders, Said),
    maplist(fill_if_unstated(Own, Complements), Slots),
    say(Context, Verb, [Event|Arguments], Predication),
    mention_event(Event, Entry, From-End, Context),
    bind_all(Binders, [Predication|Said], Conditions).
predicate(be(Predicative, Adjuncts), Subject, Context, State, Conditions) :-
    new_referent(be, State),
    predicative(Predicative, Subject, Context, Binder, Ascribed),
    complements(Adjuncts, host(State, none, [], Subject, []), Context, Binders, Said),
    bind_all([Binder|Binders], [be(State, Ascribed)|Said], Conditions).

fill_if_unstated(Own, Complements, Role-Argument) :-
    (   ( Role == Own ; Role == content ; memberchk(argument(Role, _, _), Complements) )
    ->  true
    ;   unstated(Argument)
    ).

complements([], _, _, [], []).
complements([Complement|Complements], Host, Context, [Binder|Binders], Said) :-
    complement(Complement, Host, Context, Binder, Own),
    complements(Complements, Host, Context, Binders, Others),
    append(Own, Others, Said).

%!  complement(+Complement, +Host, +Context, -Binder, -Conditions)
%   Host is host(Referent, Verb-Entry, Slots, Subject, Fellows): what is being
%   described, the verb with its Role-Argument pairs, and its noun phrases.
complement(argument(Role, Function, NP), host(_, Verb-Entry, Slots, Subject, Fellows), Context,
           Binder, []) :-
    NP = np(_, _, X),
    memberchk(Role-X, Slots),
    refer(NP, use(Function, [selection(Verb, Entry, Role)], [Subject|Fellows], [], Context), Binder).
complement(pp(Preposition, Entry, NP), host(Host, _, _, Subject, Fellows), Context,
           Binder, [Condition]) :-
    NP = np(_, _, X),
    ( opens_domain(Entry, NP) -> Local = [] ; Local = [Subject|Fellows] ),
    refer(NP, use(oblique, [selection(Preposition, Entry, theme)], Local, [], Context), Binder),
    say(Context, Preposition, [Host, X], Condition).
complement(adverb(Adverb), host(Host, _, _, _, _), Context, given([]), [Condition]) :-
    say(Context, Adverb, [Host], Condition).
complement(content(Clause), host(_, _, Slots, _, _), Context, given([]), []) :-
    embedded(Context, Inner),
    conditions(Clause, Inner, Conditions),
    memberchk(content-Conditions, Slots).
complement(controlled(Role, VP), host(_, _, Slots, Subject, Fellows), Context, given([]), []) :-
    memberchk(Role-X, Slots),
    once(( member(Controller, [Subject|Fellows]), Controller = np(_, _, Own), Own == X )),
    embedded(Context, context(Level, Stance, _)),
    predicate(VP, Controller, context(Level, Stance, to), _, Conditions),
    memberchk(content-Conditions, Slots).

predicative(adjective(Degrees, Adjective, _), np(_, _, X), Context, given([]), [Condition]) :-
    quality(Degrees, Adjective, X, Context, Condition).
predicative(pp(Preposition, Entry, NP), Subject, Context, Binder, Conditions) :-
    Subject = np(_, _, X),
    complement(pp(Preposition, Entry, NP), host(X, none, [], Subject, []), Context, Binder, Conditions).
predicative(np(Description, Span, Y), np(_, _, X), Context, Binder, Conditions) :-
    (   classifies(Description, Nominal)
    ->  classify(X, Nominal, Span, Context, Conditions),
        Binder = given([])
    ;   refer(np(Description, Span, Y), use(object, [], [], [], Context), Binder),
        say(Context, same, [X, Y], Condition),
        Conditions = [Condition]
    ).

% "Is a runner" says what the subject is, and brings in nobody else.
classifies(common(Determiner, Nominal), Nominal) :-
    memberchk(Determiner, [indefinite, bare]),
    arg(2, Nominal, Entry),
    \+ substitute(Entry).

%!  subject_demands(+VP, -Selections, -Fellows)
%   What the verb phrase asks of its subject, and the other noun phrases of its
%   verbs. The subject comes first, so it has to look ahead for these.
subject_demands(marked(_, VP), Selections, Fellows) :- subject_demands(VP, Selections, Fellows).
subject_demands(scoped(_, VP), Selections, Fellows) :- subject_demands(VP, Selections, Fellows).
subject_demands(modified(_, VP), Selections, Fellows) :- subject_demands(VP, Selections, Fellows).
subject_demands(joined(_, First, Second), Selections, Fellows) :-
    subject_demands(First, Selections1, Fellows1),
    subject_demands(Second, Selections2, Fellows2),
    append(Selections2, Selections1, Selections),
    append(Fellows1, Fellows2, Fellows).
subject_demands(verb(Verb, Entry, _, Own, Complements, _), Selections, Fellows) :-
    fellows(Complements, Near),
    (   memberchk(controlled(Own, VP), Complements)
    ->  subject_demands(VP, Inner, Far)
    ;   Inner = [], Far = []
    ),
    Selections = [selection(Verb, Entry, Own)|Inner],
    append(Near, Far, Fellows).
subject_demands(be(Predicative, _), Selections, Fellows) :-
    fellows([Predicative], Fellows),
    (   Predicative = adjective(_, Adjective, Entry)
    ->  Selections = [selection(Adjective, Entry, theme)]
    ;   Predicative = np(Description, _, _),
        classifies(Description, nominal(Noun, Entry, _, _))
    ->  broad_sort(Entry, Sort),
        Selections = [selection(Noun, [usually-[theme-Sort]], theme)]
    ;   Selections = []
    ).

fellows(Complements, Fellows) :- convlist(fellow, Complements, Fellows).

fellow(argument(_, _, NP), NP).
fellow(pp(_, Entry, NP), NP) :- \+ opens_domain(Entry, NP).
