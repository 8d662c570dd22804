% Verb phrases. Their structures are
%
%   verb(Lemma, Entry, Roles, Own, Complements, End)   Own is the subject's role
%   be(Predicative, Adjuncts)
%   marked(Mark, VP)        past, perfect or progressive
%   scoped(Operator, VP)    a modal, or negation
%   modified(Adjunct, VP)
%   joined(Conjunction, First, Second)
%
% A Form is what the phrase's context asks for: finite, base, bare (which is base
% without auxiliaries, after "do"), participle, gerund, passive or predicative.

:- hide_rules([single_vp//3, more_vps//4, negation//3, complements//3, object//2, passive//4,
               recipient//2, agent//2, adjuncts//2, complementiser//0]).

vp(Form, Agreement, VP) --> single_vp(Form, Agreement, First), more_vps(Form, Agreement, First, VP).

more_vps(_, _, VP, VP) --> [].
more_vps(Form, Agreement, First, joined(Conjunction, First, Rest)) -->
    conj(Conjunction), vp(Form, Agreement, Rest).

single_vp(Form, Agreement, modified(Adverb, VP)) -->
    adv(medial, Adverb), single_vp(Form, Agreement, VP).
single_vp(Form, Agreement, VP) -->
    aux(Inflection, Agreement, Next, Entry),
    { Form \== bare, inflection(Form, Inflection), Form \== passive },
    negation(Form, Entry, Polarity),
    vp(Next, _, Inner),
    { auxiliary_structure(Entry, Next, Inner, Plain),
      ( Polarity == negative -> Polar = scoped(not, Plain) ; Polar = Plain ),
      tensed(Inflection, Polar, VP) }.
single_vp(Form, Agreement, VP) -->
    v(Inflection, Agreement, Frame, Lemma, Entry),
    { inflection(Form, Inflection), frame_roles(Frame, Roles) },
    (   { Form == passive },
        passive(Frame, Own, Complements, Rest),
        agent(Rest, Adjuncts),
        { Barred = [by|Taken] }
    ;   { Form \== passive, Own = agent, Barred = Taken },
        complements(Frame, Complements, Adjuncts)
    ),
    { Frame == dative -> Taken = [to] ; Taken = [] },
    adjuncts(Barred, Adjuncts),
    word_position(End),
    { tensed(Inflection, verb(Lemma, Entry, Roles, Own, Complements, End), VP) }.
single_vp(predicative, _, be(Predicative, Adjuncts)) -->
    ( ap(Predicative) ; np(object, _, Predicative) ; pp(verb, Predicative) ),
    adjuncts([], Adjuncts).

inflection(finite, present).
inflection(finite, past).
inflection(base, base).
inflection(bare, base).
inflection(participle, participle).
inflection(passive, participle).
inflection(gerund, gerund).

tensed(Inflection, VP, Tensed) :- ( Inflection == past -> Tensed = marked(past, VP) ; Tensed = VP ).

auxiliary_structure(Entry, Next, VP, Structure) :-
    (   projectST([modality], Entry, Modality) -> Structure = scoped(Modality, VP)
    ;   Next == gerund -> Structure = marked(progressive, VP)
    ;   Next == participle -> Structure = marked(perfect, VP)
    ;   Structure = VP
    ).

negation(_, Entry, negative) --> { projectST([polarity], Entry, negative) }.
negation(Form, Entry, Polarity) -->
    { \+ projectST([polarity], Entry, negative) },
    ( { Form == finite }, neg, { Polarity = negative } ; { Polarity = positive } ).


% ---- Complements ----

% The order of a predicate's arguments in the logical form, after the event.
frame_roles(intransitive, [agent]).
frame_roles(transitive, [agent, theme]).
frame_roles(dative, [agent, theme, recipient]).
frame_roles(clausal, [agent, content]).
frame_roles(subject_control, [agent, content]).
frame_roles(object_control, [agent, theme, content]).

complements(intransitive, Rest, Rest) --> [].
complements(transitive, [Theme|Rest], Rest) --> object(theme, Theme).
complements(dative, [Recipient, Theme|Rest], Rest) -->
    object(recipient, Recipient), object(theme, Theme).
complements(dative, [Theme|Others], Rest) -->
    object(theme, Theme), recipient(Others, Rest).
complements(clausal, [content(Clause)|Rest], Rest) --> complementiser, simple_clause(Clause).
complements(subject_control, [controlled(agent, VP)|Rest], Rest) --> [to], vp(base, _, VP).
complements(object_control, [Theme, controlled(theme, VP)|Rest], Rest) -->
    object(theme, Theme), [to], vp(base, _, VP).

% The subject of a passive takes the role of the first object.
passive(transitive, theme, Rest, Rest) --> [].
passive(dative, recipient, [Theme|Rest], Rest) --> object(theme, Theme).
passive(dative, theme, Others, Rest) --> recipient(Others, Rest).
passive(object_control, theme, [controlled(theme, VP)|Rest], Rest) --> [to], vp(base, _, VP).

object(Role, argument(Role, object, NP)) --> np(object, _, NP).

recipient([argument(recipient, oblique, NP)|Rest], Rest) --> [to], np(object, _, NP).
recipient(Rest, Rest) --> [].

agent([argument(agent, oblique, NP)|Rest], Rest) --> [by], np(object, _, NP).
agent(Rest, Rest) --> [].

complementiser --> [that].
complementiser --> [].

% An adjunct goes with the nearest verb first. Barred are the prepositions that
% this verb takes as marking a role.
adjuncts(Barred, [Adjunct|Adjuncts]) -->
    (   adv(final, Adjunct)
    ;   pp(verb, Adjunct),
        { Adjunct = pp(Preposition, _, _), \+ memberchk(Preposition, Barred) }
    ),
    adjuncts(Barred, Adjuncts).
adjuncts(_, []) --> [].

pp(Host, pp(Preposition, Entry, NP)) --> p(Host, Preposition, Entry), np(object, _, NP).

ap(adjective(Degrees, Lemma, Entry)) --> degrees(Degrees), adj(Lemma, Entry).
