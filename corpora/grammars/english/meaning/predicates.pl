% From a verb phrase and its subject to conditions. A verb gives a condition on an event:
%
%   give(give1, ida, key1, omar)
%
% with whichever it has of an agent, theme, recipient, oblique and content, in that order.
% "Be" gives be(State, Conditions). Tense and adjuncts are further conditions on the event.

:- hide_assumptions(latest/1).

% A subject and its predicate make a binding domain.
predication(VP, Marks, Subject, Conditions) :-
    in_domain([subject-Subject], predicate_conditions(VP, Subject, Marks, Conditions)).

%!  predicate_conditions(+VP, +Subject, +Marks, -Conditions) is nondet.
predicate_conditions(verb(Own, Inflection, Role, Complements-Adjuncts, End), Subject, Given, Conditions) :-
    phrasal(Own, Complements, Verb),
    Verb = word(Name, Sort),
    tensed(Inflection, Given, Tensed),
    waiting(Tensed, Marks, Later),
    ( Inflection == passive -> Voice = passive ; Voice = active ),
    new_event(Name, Event),
    append([Complements, Adjuncts, Later], Dependents),
    Subject = ref(X, _, From-_),
    dependents(Dependents, host(Verb, Voice), Results,
               event_conditions(Name, Event, Voice, [role(Role, X)|Results], Marks), Conditions),
    mention_event(Event, Sort, From-End).
predicate_conditions(aux(aux(Lemma, Inflection, Polarity), VP), Subject, Given, Conditions) :-
    (   Polarity == negative, takes_narrow_scope(Lemma)
    ->  Conditions = [not(Denied)],
        within(negation, predicate_conditions(aux(aux(Lemma, Inflection, positive), VP), Subject, Given, Denied))
    ;   Polarity == negative
    ->  predicate_conditions(aux(aux(Lemma, Inflection, positive), adverbial(not, VP)), Subject, Given, Conditions)
    ;   VP = adverbial(not, Inner), takes_narrow_scope(Lemma)
    ->  predicate_conditions(aux(aux(Lemma, Inflection, negative), Inner), Subject, Given, Conditions)
    ;   tensed(Inflection, Given, Marks),
        auxiliary_conditions(Lemma, VP, Subject, Marks, Conditions)
    ).
predicate_conditions(adverbial(Adverb, VP), Subject, Marks, Conditions) :-
    modified(Adverb, predicate_conditions(VP, Subject), Marks, Conditions).
predicate_conditions(joined(Conjunction, First, Second), Subject, Marks, Conditions) :-
    exclude(is_later, Marks, Shared),
    connected(Conjunction, predicate_conditions(First, Subject, Marks),
              predicate_conditions(Second, Subject, Shared), Conditions).
predicate_conditions(shared(NP, VP), Subject, Marks, Conditions) :-
    refer(NP, use(object, [], []), Ref, sharing(Ref, VP, Subject, Marks), Conditions).
predicate_conditions(progressive(VP), Subject, Marks, Conditions) :-
    predicate_conditions(VP, Subject, [mark(progressive, [])|Marks], Conditions).
predicate_conditions(destined(VP), Subject, Marks, [is_to(Conditions)]) :-
    within(modal, predicate_conditions(VP, Subject, Marks, Conditions)).
predicate_conditions(elided(Remnants), ref(X, _, _), Given, Conditions) :-
    latest_event(Antecedent),
    new_referent(likewise, Event),
    waiting(Given, Marks, Later),
    append(Remnants, Later, Dependents),
    dependents(Dependents, host(word(likewise, event), active), Results,
               event_conditions(likewise, Event, active, [role(agent, X), role(content, Antecedent)|Results], Marks),
               Conditions).
predicate_conditions(state(Phrase, Adjuncts), Subject, Given, Conditions) :-
    new_event(be, State),
    ascribed(Phrase, Subject, Ascribed, state_conditions(be(State, Ascribed), Adjuncts, Given), Conditions).
predicate_conditions(exists(NP, Adjuncts), _, Marks, Conditions) :-
    new_event(exist, State),
    Ref = ref(X, _, _),
    refer(NP, use(subject, [], []), Ref, existing(Ref, exist(State, X), Adjuncts, Marks), Conditions).
predicate_conditions(cleft(NP, Relative), _, Marks, Conditions) :-
    new_event(be, State),
    (   NP = np(pronoun(local, _), _), Relative = relative(_, S)
    ->  extracted(NP, S, [], Conditions)
    ;   refer(NP, use(subject, [], []), Ref, focused(State, Ref, Relative, Marks), Conditions)
    ).

% "Cannot" is "not can", but "must not" is as it is written.
takes_narrow_scope(Lemma) :- memberchk(Lemma, [can, could, need, dare]).

auxiliary_conditions(Lemma, VP, Subject, Marks, Conditions) :-
    (   memberchk(Lemma, [be, do, to])
    ->  predicate_conditions(VP, Subject, Marks, Conditions)
    ;   Lemma == have
    ->  predicate_conditions(VP, Subject, [mark(perfect, [])|Marks], Conditions)
    ;   within(modal, predicate_conditions(VP, Subject, Marks, Scope)),
        condition(Lemma, [Scope], Condition),
        Conditions = [Condition]
    ).

tensed(Inflection, Marks, Tensed) :-
    ( Inflection == past -> Tensed = [mark(past, [])|Marks] ; Tensed = Marks ).

waiting(Given, Marks, Later) :-
    partition(is_later, Given, Waiting, Marks),
    maplist(arg(1), Waiting, Later).

sharing(Ref, VP, Subject, Marks, Conditions) :-
    filler(Ref) -:: predicate_conditions(VP, Subject, Marks, Conditions).

existing(Ref, Condition, Adjuncts, Marks, Conditions) :-
    in_domain([subject-Ref], state_conditions(Condition, Adjuncts, Marks, Conditions)).

focused(State, Ref, Relative, Marks, Conditions) :-
    relative_conditions(Relative, Ref, Said),
    state_conditions(be(State, Said), [], Marks, Conditions).

event_conditions(Name, Event, Voice, Results, Marks, [Condition|Conditions]) :-
    (   Voice == passive, \+ memberchk(role(agent, _), Results)
    ->  unstated(Agent), Roles = [role(agent, Agent)|Results]
    ;   Roles = Results
    ),
    arguments(Roles, Arguments),
    condition(Name, [Event|Arguments], Condition),
    append(Results, Marks, All),
    marked(All, Event, Conditions).

arguments(Results, Arguments) :- foldl(arguments(Results), [agent, theme, recipient, oblique, content], Arguments, []).

arguments(Results, Role, Arguments, Rest) :-
    ( memberchk(role(Role, Value), Results) -> Arguments = [Value|Rest] ; Arguments = Rest ).

state_conditions(Condition, Adjuncts, Given, Conditions) :-
    waiting(Given, Marks, Later),
    append(Adjuncts, Later, Dependents),
    dependents(Dependents, host(word(be, state), active), Results,
               described_state(Condition, Results, Marks), Conditions).

described_state(Condition, Results, Marks, [Condition|Conditions]) :-
    arg(1, Condition, State),
    append(Results, Marks, All),
    marked(All, State, Conditions).

% The latest event of a main clause is what an understood verb phrase repeats.
new_event(Name, Event) :-
    new_referent(Name, Event),
    (   atom(Event), \+ current_level(embedded)
    ->  ignore(assumed(latest(_))), assumel(latest(Event))
    ;   true
    ).

latest_event(Event) :- ( assumption(latest(Own)) -> Event = Own ; unstated(Event) ).


% ---- What "be" ascribes ----

%!  ascribed(+Phrase, +Subject, -Ascribed, :Then, -Conditions)
ascribed(Phrase, Subject, Ascribed, Then, Conditions) :-
    Subject = ref(X, _, _),
    (   is_adjectival(Phrase)
    ->  quality(Phrase, Subject, Ascribed), call(Then, Conditions)
    ;   Phrase == gap, current_filler(AP), is_adjectival(AP)
    ->  quality(AP, Subject, Ascribed), call(Then, Conditions)
    ;   Phrase = np(common(Determiner, Nominal, After), Span), classifies(Determiner, Nominal)
    ->  classify(Subject, Nominal, After, Span, Ascribed), call(Then, Conditions)
    ;   Phrase = np(_, _)
    ->  Ascribed = [same(X, Y)],
        refer(Phrase, use(predicate, [], []), ref(Y, _, _), Then, Conditions)
    ;   Phrase = extraposed(NP, S)
    ->  new_referent(situation, Situation),
        embedded(attitude, conditions(S, [], Content)),
        Ascribed = [content(Situation, Content)|Others],
        ascribed(NP, ref(Situation, [], 0-0), Others, Then, Conditions)
    ;   Phrase = tough(NP, S)
    ->  embedded(attitude, filling(Subject, S, [], Content)),
        Ascribed = [as_to(X, Content)|Others],
        ascribed(NP, Subject, Others, Then, Conditions)
    ;   dependents([Phrase], host(word(be, state), active), Results,
                   related(Results, X, Ascribed, Then), Conditions)
    ).

related(Results, X, Ascribed, Then, Conditions) :-
    maplist(as_mark, Results, Marks),
    marked(Marks, X, Ascribed),
    call(Then, Conditions).

as_mark(Result, Mark) :- ( Result = role(Role, Value) -> Mark = mark(Role, [Value]) ; Mark = Result ).

is_adjectival(adjective(_, _, _, _)).
is_adjectival(both(_, adjective(_, _, _, _), _)).

% "Is a runner" says what the subject is, and brings in nobody else.
classifies(Determiner, nominal(word(_, Sort), _, _, _)) :-
    memberchk(Determiner, [indefinite, bare, such]), Sort \== one.

%!  quality(+AP, +Subject, -Conditions)
quality(both(Conjunction, First, Second), Subject, Conditions) :-
    connected(Conjunction, quality(First, Subject), quality(Second, Subject), Conditions).
quality(adjective(Degrees, Own, Role, Complements), Subject, Conditions) :-
    phrasal(Own, Complements, Word),
    Subject = ref(X, _, _),
    partition(subsumes_term(measure(_)), Degrees, Measures, Words),
    append(Measures, Complements, Dependents),
    in_domain([subject-Subject],
              dependents(Dependents, host(Word, active), Results,
                         quality_conditions(Word, Words, X, [role(Role, X)|Results]), Conditions)).

quality_conditions(word(Name, _), Degrees, X, Results, [Condition|Conditions]) :-
    arguments(Results, Arguments),
    condition(Name, Arguments, Plain),
    graded(Degrees, Plain, Condition),
    marked(Results, X, Conditions).

graded([], Condition, Condition).
graded([Degree|Degrees], Plain, Condition) :-
    graded(Degrees, Plain, Inner),
    Degree =.. [Name|Arguments],
    condition(Name, [Inner|Arguments], Condition).

%!  subject_use(+VP, -Use)
%   What the verb phrase asks of its subject. The subject comes first, so it looks ahead.
subject_use(VP, use(subject, Selections, Ahead)) :-
    (   main_predicate(VP, word(Name, Sort), Role, Dependents)
    ->  noun_phrases(Dependents, Ahead),
        (   memberchk(open(subject, Inner), Dependents), Role \== none
        ->  subject_use(Inner, use(_, Further, _))
        ;   Further = []
        ),
        Selections = [selection(Name, Sort, Role)|Further]
    ;   inner_predicate(VP, Inner)
    ->  subject_use(Inner, use(_, Selections, Ahead))
    ;   VP = verb(_, _, none, Complements-_, _), memberchk(open(subject, Inner), Complements)
    ->  subject_use(Inner, use(_, Selections, Ahead))
    ;   VP = state(NP, _), head_word(NP, word(Noun, Sort)), Sort \== one
    ->  broad_sort(Sort, Broad),
        Selections = [selection(Noun, [usually-[theme-Broad]], theme)],
        Ahead = []
    ;   Selections = [], Ahead = []
    ).

noun_phrases(Dependents, NPs) :- convlist(noun_phrase_of, Dependents, NPs).

noun_phrase_of(argument(_, _, NP), NP).
noun_phrase_of(governed(_, _, NP), NP).
noun_phrase_of(pp(word(_, Sort), NP), NP) :- \+ subsumesST(location, Sort).
