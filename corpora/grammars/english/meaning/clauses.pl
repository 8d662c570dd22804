% From the structure of a sentence to its logical form, which is a list of conditions.
%
% Marks are what is still to be said of the event of a clause: mark(Name, Arguments) for
% its tense or an adjunct, or later(Adjunct) for one that has to wait for the subject.
%
% A phrase that can take scope is interpreted with a continuation, Then, which gives the
% conditions of all that follows it. So scope follows the order of the words.

:- hide_assumptions([level/1, filler/1, crossing/1, sequel/0]).

interpret(Structure, Conditions) :-
    sentence_conditions(Structure, Asserted),
    take_presuppositions(Presupposed),
    append(Presupposed, Asserted, Conditions),
    forget_shapes,
    learn(Presupposed),
    maplist(assume_fact, Conditions).

% A pronoun may wait for its referent until the end of its own conjunct.
sentence_conditions(Structure, Conditions) :-
    (   Structure = joined(Conjunction, First, Second), adds(Conjunction)
    ->  sentence_conditions(First, Left),
        sentence_conditions(Second, Right),
        append(Left, Right, Conditions)
    ;   conditions(Structure, [], Conditions),
        settle_abduced,
        learn(Conditions)
    ).

%!  conditions(+S, +Marks, -Conditions) is nondet.
conditions(clause(Subject, VP), Marks, Conditions) :-
    subject_use(VP, Use),
    (   Subject = np(controlled, _), local_subject(Controller)
    ->  predication(VP, Marks, Controller, Conditions)
    ;   in_tense(VP, in_domain([], refer(Subject, Use, Ref, predication(VP, Marks, Ref), Conditions)))
    ).
conditions(joined(Conjunction, First, Second), Marks, Conditions) :-
    exclude(is_later, Marks, Shared),
    connected(Conjunction, conditions(First, Marks), conditions(Second, Shared), Conditions).
conditions(fronted(Adjunct, S), Marks, Conditions) :-
    (   is_subordinate(Adjunct, Conjunction, Clause)
    ->  subordinated(Conjunction, ( at_level(fronted, conditions(Clause, [], Given)),
                                    conditions(S, Marks, Claimed) ), Given, Claimed, Conditions)
    ;   needs_subject(Adjunct)
    ->  conditions(S, [later(Adjunct)|Marks], Conditions)
    ;   modified(Adjunct, conditions(S), Marks, Conditions)
    ).
conditions(trailed(S, Trailers), Marks, Conditions) :-
    once(append(Earlier, [Last], Trailers)),
    ( Earlier == [] -> Main = S ; Main = trailed(S, Earlier) ),
    (   is_subordinate(Last, Conjunction, Clause)
    ->  subordinated(Conjunction, ( sequel => conditions(Main, Marks, Claimed),
                                    explaining(Conjunction) => at_level(embedded, conditions(Clause, [], Given)) ),
                     Given, Claimed, Conditions)
    ;   Last = comment(Clause)
    ->  conditions(Main, Marks, Claimed),
        latest_event(Event),
        filling(ref(Event, [], 0-0), Clause, [], Comment),
        append(Claimed, Comment, Conditions)
    ;   conditions(Main, [later(Last)|Marks], Conditions)
    ).
conditions(topic(Filler, S), Marks, Conditions) :- extracted(Filler, S, Marks, Conditions).
conditions(wh(Filler, S), Marks, Conditions) :- extracted(Filler, S, Marks, Conditions).
conditions(polar(S), Marks, [whether(Asked)]) :- within(question, conditions(S, Marks, Asked)).
conditions(command(S), Marks, [command(Wanted)]) :- within(command, conditions(S, Marks, Wanted)).
conditions(tagged(S), Marks, [confirm(Claimed)]) :- conditions(S, Marks, Claimed).
conditions(exclaimed(S), Marks, [exclaim(Claimed)]) :- conditions(S, Marks, Claimed).
conditions(uttered(Word, Adjuncts), _, Conditions) :-
    new_referent(utter, Event),
    symbol(Word, Symbol),
    state_conditions(utter(Event, speaker, Symbol), Adjuncts, [], Conditions).
conditions(understood, Marks, [understood(Event)|Conditions]) :-
    latest_event(Event),
    exclude(is_later, Marks, Known),
    marked(Known, Event, Conditions).

is_later(later(_)).

is_subordinate(sub(Conjunction, Clause), Conjunction, Clause) :- Clause \= clause(np(controlled, _), _).

% "To see her, Omar ...", "In her room, Ida ...".
needs_subject(Adjunct) :-
    sub_term(Part, Adjunct),
    compound(Part),
    memberchk(Part, [purpose(_), while(_), np(controlled, _), pronoun(local, _), of(np(pronoun(free, _), _))]),
    !.

% A conditional's two clauses share a scope, which is what makes a donkey sentence work.
subordinated(Conjunction, Both, Given, Claimed, [Condition]) :-
    (   is_conditional(Conjunction)
    ->  within(condition, ( Both, settle_abduced ))
    ;   call(Both)
    ),
    condition(Conjunction, [Given, Claimed], Condition).

connected(Conjunction, First, Second, Conditions) :-
    (   adds(Conjunction)
    ->  call(First, Left), call(Second, Right), append(Left, Right, Conditions)
    ;   Conjunction == or
    ->  within(alternative, call(First, Left)), within(alternative, call(Second, Right)),
        Conditions = [or(Left, Right)]
    ;   Conjunction == nor
    ->  within(negation, call(First, Left)), within(negation, call(Second, Right)),
        Conditions = [not(Left), not(Right)]
    ;   call(First, Left), call(Second, Right),
        condition(Conjunction, [Left, Right], Condition),
        Conditions = [Condition]
    ).

adds(Conjunction) :- memberchk(Conjunction, [and, but, yet]).

condition(Name, Arguments, Condition) :- symbol(Name, Symbol), Condition =.. [Symbol|Arguments].

symbol(Name, Symbol) :- split_string(Name, " -", "", Words), atomic_list_concat(Words, '_', Symbol).

% The level is main, fronted or embedded. What is inside a fronted clause is fronted too.
at_level(Level, Goal) :- ( current_level(fronted) -> call(Goal) ; level(Level) =>> Goal ).

current_level(Level) :- ( assumption(level(Own)) -> Level = Own ; Level = main ).

embedded(Kind, Goal) :- at_level(embedded, within(Kind, Goal)).


% ---- Fillers and gaps ----

% What a gap stands for is assumed while its clause is interpreted.
% Until the gap is reached no pronoun can stand for it too: "Who did he see?"
filling(Filler, S, Marks, Conditions) :-
    filler(Filler) -:: ( crossing(Filler) -:: conditions(S, Marks, Conditions) ).

current_filler(Filler) :-
    once(assumption(filler(Own))),
    Filler = Own,
    ignore(( assumed(crossing(Crossed)), Crossed == Own )).

extracted(np(Description, Span), S, Marks, Conditions) :-
    (   Description = pronoun(local, _)                         % it is bound where its gap is
    ->  filling(np(Description, Span), S, Marks, Conditions)
    ;   refer(np(Description, Span), use(object, [], []), Ref, filling(Ref, S, Marks), Conditions)
    ).
extracted(pp(word(Preposition, _), NP), S, Marks, Conditions) :-
    refer(NP, use(oblique, [], []), Ref, filling(by_way_of(Preposition, Ref), S, Marks), Conditions).
extracted(both(_, pp(word(One, _), NP), pp(word(Other, _), _)), S, Marks, Conditions) :-
    atomic_list_concat([One, and, Other], '_', Preposition),
    extracted(pp(word(Preposition, relation), NP), S, Marks, Conditions).
extracted(asked(word(Lemma, Sort)), S, Marks, [which(X, [Kind], Asked)]) :-
    ( projectST([asks], Sort, Noun) -> true ; Noun = Lemma ),
    ( Sort == frequency -> Relation = Lemma ; projectST([relation], Sort, Relation) ),
    new_referent(Noun, X),
    condition(Noun, [X], Kind),
    within(question, filling(by_way_of(Relation, ref(X, [], 0-0)), S, Marks, Asked)).
extracted(adjective(Degrees, Word, Role, Complements), S, Marks, Conditions) :-
    (   Degrees == [how]
    ->  new_referent(degree, X),
        Conditions = [which(X, [degree(X)], Asked)],
        filling(adjective([to_degree(X)], Word, Role, Complements), S, Marks, Asked)
    ;   filling(adjective(Degrees, Word, Role, Complements), S, Marks, Conditions)
    ).
