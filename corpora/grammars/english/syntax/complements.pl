% What verbs, adjectives and nouns take. words/frames.ron says which word has which frame.
% A complement's structure is one of
%
%   argument(Role, Function, NP)   particle(Word)   content(S)   a place
%   open(Controller, VP)           its subject is the `subject` or the `object` of the word

:- hide_rules([complements//4, complement//4, interposed//3, object//2, raised//2, marker//1,
               small//3, that_clause//1, governed//4]).

%!  frame(?Frame, ?Subject, ?Slots)
frame(intransitive,          agent,  []).                                   % sleep
frame(ergative,              theme,  []).                                   % the door opened
frame(transitive,            agent,  [np(theme)]).                          % see it
frame(middle,                agent,  [np(theme)]).                          % resemble her
frame(double,                agent,  [np(recipient), np(theme)]).           % bake her a cake
frame(dative,                agent,  [np(recipient), np(theme)]).           % give her a cake
frame(dative,                agent,  [np(theme), pp(to, recipient)]).       % give a cake to her
frame(with(P),               agent,  [pp(P, oblique)]).                     % rely on it
frame(object_with(P),        agent,  [np(theme), pp(P, oblique)]).          % accuse her of it
frame(particle(P),           agent,  [particle(P)]).                        % give up
frame(object_particle(P),    agent,  [np(theme), particle(P)]).             % give it up
frame(object_particle(P),    agent,  [particle(P), heavy(theme)]).          % give up the job
frame(particle_with(P, Q),   agent,  [particle(P), pp(Q, oblique)]).        % put up with it
frame(particle_clause(P),    agent,  [particle(P), that]).                  % find out that ...
frame(particle_clause(P),    agent,  [particle(P), question]).
frame(locative,              agent,  [place]).                              % go home
frame(placing,               agent,  [np(theme), place]).                   % put it there
frame(that,                  agent,  [that]).                               % say that ...
frame(it_that,               agent,  [it, that]).                           % regret it that ...
frame(subjunctive,           agent,  [subjunctive]).                        % insist that he go
frame(object_that,           agent,  [np(recipient), that]).                % tell her that ...
frame(to_that,               agent,  [pp(to, recipient), that]).            % say to her that ...
frame(wager,                 agent,  [np(recipient), np(theme), that]).     % bet her a pound that ...
frame(question,              agent,  [question]).                           % wonder who ...
frame(object_question,       agent,  [np(recipient), question]).            % ask her who ...
frame(control,               agent,  [open(subject, infinitive)]).          % try to go
frame(bare_control,          agent,  [open(subject, base)]).                % help cook
frame(gerund,                agent,  [open(subject, gerund)]).              % enjoy going
frame(for_infinitive,        agent,  [for]).                                % wait for her to go
frame(promise,               agent,  [np(recipient), open(subject, infinitive)]).
frame(object_control,        agent,  [np(theme), open(object, infinitive)]).    % urge her to go
frame(control_with(P),       agent,  [pp(P, theme), open(object, infinitive)]). % appeal to her to go
frame(raising,               raised, [raise(infinitive)]).                  % seem to go
frame(prospective,           raised, [raise(infinitive)]).                  % be going to go
frame(particle_raising(P, F), raised, [particle(P), raise(F)]).             % turn out to be
frame(aspectual,             raised, [raise(gerund)]).                      % keep going
frame(copular,               raised, [raise(adjective)]).                   % look tired
frame(becoming,              raised, [raise(nominal)]).                     % become a poet
frame(undergoing,            raised, [raise(passive)]).                     % get caught
frame(object_tough,          agent,  [np(theme), pending]).                 % have Ida to thank
frame(object_raising,        agent,  [raised(infinitive)]).                 % believe her to go
frame(causative,             agent,  [raised(base)]).                       % make her go
frame(object_gerund,         agent,  [raised(gerund)]).                     % see her going
frame(object_passive,        agent,  [raised(passive)]).                    % have it mended
frame(object_adjective,      agent,  [raised(adjective)]).                  % find it odd
frame(object_nominal,        agent,  [raised(nominal)]).                    % call her a poet
frame(object_as,             agent,  [raised(as)]).                         % regard her as a poet
frame(intransitive,          agent,  [reflexive, direction]).               % sing oneself to sleep
frame(weather,               it,     []).                                   % it rains
frame(seeming,               it,     [that]).                               % it seems that ...
frame(seeming,               it,     [pp(to, recipient), that]).
frame(seeming,               raised, [as_if]).                              % it looks as if ...
frame(affecting,             it,     [np(theme), that]).                    % it annoys her that ...
frame(affecting,             it,     [np(theme), open(object, infinitive)]).
frame(costing,               it,     [np(oblique), infinitive]).            % it takes an hour to ...
frame(costing,               it,     [np(recipient), np(oblique), infinitive]).
frame(leaving,               agent,  [it, pp(to, recipient), open(object, infinitive)]).
frame(presentative,          there,  [presented]).                          % there stood a clock

%!  passive(+Frame, +Slots, -Subject, -Rest)
%   The subject of a passive is what the first object would have been.
passive(Frame, [np(Role)|Slots], Role, Rest) :-
    \+ memberchk(Frame, [middle, promise, object_tough, affecting, costing]),
    maplist(promoted, Slots, Rest).
passive(_, [pp(P, Role)|Slots], Role, [particle(P)|Rest]) :- Role \== recipient, maplist(promoted, Slots, Rest).
passive(_, [particle(P), pp(Q, Role)], Role, [particle(P), particle(Q)]).
passive(Frame, [raised(Form)], raised, [raise(Own)]) :-
    Frame \== object_passive,
    ( Form == base -> Own = infinitive ; Own = Form ).
passive(that, [that], it, [that]).
passive(intransitive, [], oblique, [stranded]) :- penalty(4).               % the bed was slept in

promoted(Slot, Promoted) :- ( Slot = open(object, Form) -> Promoted = open(subject, Form) ; Promoted = Slot ).

complements([], _, _, []) --> [].
complements([Slot|Slots], Word, Index, Complements) -->
    interposed(Slot, Complements, Rest),
    (   { Rest = [Complement|Others] },
        complement(Slot, Word, Index, Complement)
    ;   { Slot = raised(Form), Rest = [argument(none, object, NP), open(object, VP)|Others] },
        raised(Own, NP),
        small(Form, Own, VP),
        { prefer_subject(NP, VP), Form-NP \= passive-np(gap, _),
          ( memberchk(Form, [infinitive, as]) -> true ; Form == passive -> penalty(5) ; penalty(1) ) }
    ),
    complements(Slots, Word, Index, Others),
    { Rest = [argument(recipient, object, _), argument(theme, _, np(pronoun(Binding, Pronoun), _))|_]
    ->  ( Binding == local -> penalty(5) ; subsumesST(demonstrative, Pronoun) )     % not "gave Ida it"
    ;   true
    }.

% An adverb or an agent may come before a long complement: "was asked by Ida to go".
interposed(_, Rest, Rest) --> [].
interposed(Slot, [Adjunct|Rest], Rest) -->
    { penalty(1), memberchk(Slot, [pp(_, _), that, question, open(_, infinitive), raise(infinitive)]) },
    (   advp(final, Adjunct), { Slot = pp(_, _) -> true ; Adjunct \= adverb(_, word(_, place_adverb), _) }
    ;   { Slot = pp(_, _), Adjunct = adverb([], word(_, modal_adverb), none) }, advp(medial, Adjunct)
    ;   { Slot \= pp(_, _), Adjunct = pp(word(by, _), _) }, pp(Adjunct)
    ).

complement(np(Role), word(Lemma, Sort), _, argument(Role, object, NP)) -->
    object(_, NP),
    ( { NP = np(gap, _), Lemma == have } -> no_verb_follows([participle]) ; [] ),
    { prefer_fit(Sort, Role, NP),
      ( Role-NP = recipient-np(gap, _) -> listed_frame(verb_frame, Lemma, Frame), takes_recipient(Frame) ; true ) }.
complement(np(theme), word(_, Sort), _, argument(theme, object, np(value(Word), 0-0))) -->  % say hello
    { subsumesST(utterance, Sort) }, lexeme(interjection, Lemma, [], _), { symbol(Lemma, Word) }.
complement(heavy(Role), _, _, argument(Role, object, NP)) -->
    np(object, _, NP), { NP = np(pronoun(_, Pronoun), _) -> subsumesST(demonstrative, Pronoun) ; true }.
complement(reflexive, _, _, argument(theme, object, NP)) -->
    { penalty(6), NP = np(pronoun(local, _), _) }, np(object, _, NP).
complement(pp(Preposition, Role), word(_, Sort), _, governed(Preposition, Role, NP)) -->
    governed(Preposition, Role, Sort, NP).
complement(particle(Wanted), _, _, particle(Particle)) --> prt(Wanted, Particle).
complement(stranded, _, _, particle(Preposition)) -->
    p(word(Preposition, Sort)), { subsumesST({spatial;accompaniment}, Sort) }.
complement(place, _, _, Place) --> place(Place).
complement(direction, _, _, PP) --> pp(PP), { PP = pp(word(_, Sort), _), subsumesST(direction, Sort) }.
complement(it, _, _, argument(none, object, NP)) --> { penalty(2) }, expletive(ix(_, _, it), NP).
complement(presented, _, ix(Agreement, Number, _), argument(agent, object, NP)) -->
    np(object, ix(Agreement, Number, _), NP), { NP = np(common(Determiner, _, _), _), Determiner \== definite }.
complement(that, _, _, content(S)) --> that_clause(S).
complement(that, word(_, Sort), _, content(understood)) -->                 % think so
    { subsumesST({state;utterance;predicative_adjective}, Sort), penalty(2) }, [so].
complement(subjunctive, _, _, content(S)) --> { penalty(4) }, [that], s(subjunctive, S).
complement(as_if, _, _, content(S)) --> ( [as, if] ; [as, though] ; [like] ), clause(S).
complement(question, _, _, content(S)) --> indirect_question(S).
complement(question, _, _, content(S)) --> { penalty(4) }, sluice(S), clause_ends.
complement(for, _, _, content(S)) --> upcoming([for|_]), infinitive_clause(S).
complement(infinitive, _, _, content(S)) --> infinitive_clause(S).
complement(pending, _, _, tough(object, S)) --> { penalty(6) }, with_gap(np(any), infinitive_clause(S)).
complement(tough, _, _, tough(subject, S)) --> with_gap(np(any), infinitive_clause(S)).
complement(open(Controller, Form), _, _, open(Controller, VP)) --> vp(Form, ix(_, _, thing), VP).
complement(open(Controller, infinitive), _, _, open(Controller, elided([]))) --> { penalty(5) }, [to], clause_ends.
complement(raise(Form), _, Index, open(subject, VP)) --> small(Form, Index, VP).

% A first object is missing only with a verb of giving or telling: not "who did she bake a cake".
takes_recipient(dative) :- penalty(3).
takes_recipient(object_that).
takes_recipient(promise).

governed(Preposition, Role, Sort, NP) -->
    (   marker(Preposition),
        ( object(_, NP) ; { Role == oblique }, ( gerund(NP) ; question_np(NP) ) )
    ;   gap(pp(Preposition)), { NP = np(gap, 0-0) }
    ),
    { Role \== oblique -> prefer_fit(Sort, Role, NP) ; is_a(NP, time) -> penalty(4) ; true }.

marker(Preposition) --> p(word(Preposition, _)).

object(ix(_, _, thing), np(gap, 0-0)) --> gap(np(_)).
object(Index, NP) --> np(object, Index, NP).

raised(Index, NP) --> object(Index, NP).
raised(Index, NP) --> expletive(Index, NP).

% The predicate of a subject that has been raised.
small(Form, Index, VP) --> { memberchk(Form, [infinitive, base, gerund, passive]) }, vp(Form, Index, VP).
small(adjective, Index, state(AP, [])) --> stated(adjective, Index, AP).
small(nominal, Index, state(NP, [])) --> { penalty(1) }, stated(nominal, Index, NP).
small(nominal, Index, VP) --> { VP = joined(_, state(_, _), state(_, _)) }, predicate(mixed, Index, VP).
small(as, Index, VP) -->
    { Index = ix(_, _, Kind) }, [as],
    ( small(adjective, Index, VP) ; small(nominal, Index, VP) ; vp(gerund, Index, VP) ),
    { Kind \== there }.

% A subject can be missing only where "that" is: "Who do you think sang?"
that_clause(S) --> [that], clause(S).
that_clause(S) --> clause(S), { S \= topic(_, _), ( S = fronted(_, _) -> penalty(4) ; penalty(1) ) }.
that_clause(S) --> { penalty(1) }, s(subjectless, S).
that_clause(joined(Conjunction, First, Second)) -->
    { pending_gap(none) },
    [that], simple(statement, First), conjoined(none, Conjunction), [that], clause(Second).
