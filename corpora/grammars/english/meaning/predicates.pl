% From a verb phrase and its subject to conditions. A verb gives a condition on an event:
%
%   give(give1, ida, key1, omar)
%
% with whichever it has of an agent, theme, recipient, oblique and content, in that order.
% "Be" gives be(State, Conditions). Tense and adjuncts are further conditions on the event.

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
    ( Voice == passive -> Shape = state ; memberchk(mark(progressive, []), Marks) -> Shape = ongoing ; Shape = action ),
    new_event(Name, Shape, Event),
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
        ( memberchk(VP, [elided(_), adverbial(not, elided(_))]) -> recoverable(Lemma, Subject) ; true ),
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
    new_event(be, state, State),
    ascribed(Phrase, Subject, Ascribed, state_conditions(be(State, Ascribed), Adjuncts, Given), Conditions).
predicate_conditions(exists(NP, Adjuncts), _, Marks, Conditions) :-
    new_event(exist, existence, State),
    Ref = ref(X, _, _),
    refer(NP, use(subject, [], []), Ref, existing(Ref, exist(State, X), Adjuncts, Marks), Conditions).
predicate_conditions(cleft(NP, Relative), _, Marks, Conditions) :-
    new_event(be, state, State),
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
