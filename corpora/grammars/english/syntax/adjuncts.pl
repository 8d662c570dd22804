% Prepositional phrases, adverbs and the other optional parts of a verb phrase:
%
%   pp(Word, NP)   both(Conjunction, First, Second)   adverb(Degrees, Word, Standard)
%   during(NP)     a time without a preposition: "last week"
%   purpose(VP)    "to see Ida"
%   while(VP)      "singing", "too tired to sing"
%   emphatic(NP)   "herself"
%   gap

:- hide_rules([adjuncts//2, adjunct_list//2, adjunct//2, prepositional//1, place//1, time_phrase//1,
               purpose//1, circumstance//1, adverbial//2, question_np//1]).

% A Host is host(Lemma, Voice, Distance). An adjunct is `far` from its verb if another
% verb comes between them, which would be the better one to go with.
host(word(Lemma, _), Form, Complements, host(Lemma, Voice, Distance)) :-
    ( memberchk(Form, [passive, adjective, nominal]) -> Voice = Form ; Voice = active ),
    ( last(Complements, Last), ends_in_verb_phrase(Last) -> Distance = far ; Distance = near ).

ends_in_verb_phrase(content(_)).
ends_in_verb_phrase(tough(_, _)).
ends_in_verb_phrase(relative(_, _)).
ends_in_verb_phrase(contact(_)).
ends_in_verb_phrase(purpose(_)).
ends_in_verb_phrase(while(_)).
ends_in_verb_phrase(argument(_, _, NP)) :- ends_in_verb_phrase(NP).
ends_in_verb_phrase(governed(_, _, NP)) :- ends_in_verb_phrase(NP).
ends_in_verb_phrase(pp(_, NP)) :- ends_in_verb_phrase(NP).
ends_in_verb_phrase(np(activity(_), _)).
ends_in_verb_phrase(np(common(_, _, After), _)) :- last(After, Last), ends_in_verb_phrase(Last).
ends_in_verb_phrase(open(Controller, VP)) :- ( Controller == object -> true ; VP \= state(_, []) ).
ends_in_verb_phrase(adjective(_, _, _, Complements)) :- last(Complements, Last), ends_in_verb_phrase(Last).

% A missing adjunct has no place of its own, so it is taken to be the first.
adjuncts(_, []) --> [].
adjuncts(Host, [gap|Adjuncts]) -->
    gap(Gap),
    { Gap = adverbial(_) ; Gap = pp(Preposition), Preposition \== of, penalty(2) },
    { Host = host(_, _, far) -> true ; penalty(1) },
    adjuncts(Host, Adjuncts).
adjuncts(Host, [Adjunct|Adjuncts]) -->
    (   { charting }
    ->  best(adjuncts(Host), adjunct_list(Host, [Adjunct|Adjuncts]))
    ;   adjunct_list(Host, [Adjunct|Adjuncts])
    ).

adjunct_list(Host, [Adjunct|Adjuncts]) -->
    { Host = host(Lemma, Voice, Distance) },
    adjunct(Host, Adjunct),
    {   Distance == far
    ->  penalty(3), \+ memberchk(Adjunct, [emphatic(_), pp(_, np(gap, _)), pp(_, np(pronoun(local, _), _))])
    ;   true
    },
    { ends_in_verb_phrase(Adjunct) -> Next = far ; Next = Distance },
    adjuncts(host(Lemma, Voice, Next), Adjuncts),
    { Adjuncts \= [gap|_] }.

adjunct(_, Adverb) --> { penalty(1) }, advp(final, Adverb).
adjunct(Host, PP) -->
    pp(PP),
    { PP = pp(word(Preposition, _), _) -> Preposition \== of, prefer_on_verb(Host, PP) ; true }.
adjunct(_, Adjunct) --> { set_gap_aside(Outer) }, time_phrase(Adjunct), { close_gap(Outer) }.
adjunct(host(Lemma, Voice, Distance), Adjunct) -->
    upcoming([First|_]),
    purpose(Adjunct),
    { \+ memberchk(First, [in, so]), Distance == near -> Voice \== adjective, prefer_as_purpose(Lemma) ; true }.
adjunct(_, while(VP)) -->                                               % arrived singing
    { penalty(4), set_gap_aside(Outer) },
    predicate(Kind, ix(_, _, thing), VP),
    { close_gap(Outer), ( Kind == progressive ; Kind == adjective, describes_a_state(VP) ) }.
adjunct(_, emphatic(NP)) -->
    { penalty(4), NP = np(pronoun(local, Pronoun), _) }, np(object, _, NP), { Pronoun \== each_other }.

% After a verb that can take an infinitive, a plain one is hardly a purpose.
prefer_as_purpose(Lemma) :-
    findall(Frame, listed_frame(verb_frame, Lemma, Frame), Frames),
    \+ ( member(Frame, [promise, object_control, control_with(_), causative]), memberchk(Frame, Frames) ),
    ( member(Frame, [control, raising, object_raising]), memberchk(Frame, Frames) -> penalty(6) ; penalty(2) ).

describes_a_state(VP) :- VP = state(_, []), main_predicate(VP, word(_, Sort), _, _), subsumesST(mood, Sort).

purpose(purpose(VP)) -->
    { set_gap_aside(Outer) },
    ( [] ; [in, order] ; [so, as] ),
    vp(infinitive, ix(_, _, thing), VP),
    { close_gap(Outer) }.

% A predicate set off by a comma, with or without a subject of its own.
circumstance(while(VP)) -->
    { parsed_only },
    (   predicate(Kind, ix(_, _, thing), VP),
        { memberchk(Kind-Cost, [progressive-3, passive-3, adjective-3, mixed-3, nominal-6]) }
    ;   { VP = aux(aux(have, _, _), _), Cost = 3 }, vp(gerund, ix(_, _, thing), VP)
    ),
    { VP = state(np(Description, _), _) -> Description = common(indefinite, _, _) ; true },
    { penalty(Cost) }.
circumstance(sub(while, clause(Subject, VP))) -->
    { penalty(6) },
    subject(Index, Subject), vp(gerund, Index, VP).

% "Last week", "every day", "three times a day", but not "a week" or "the day".
time_phrase(during(NP)) -->
    { parsed_only },
    np(object, _, NP),
    { is_a(NP, time), NP = np(Description, _), dates(Description, Cost), penalty(Cost) }.

dates(name(_, Features), 1) :- subsumesST(weekday, Features).
dates(common(Determiner, nominal(_, _, _, Modifiers), After), Cost) :-
    (   memberchk(Determiner, [demonstrative, every, deictic(_)]) -> Cost = 1
    ;   Modifiers = [amount(_)|_] -> Cost = 2
    ;   Modifiers-After \== []-[], Determiner \== bare -> Cost = 2
    ;   Determiner == indefinite -> Cost = 5
    ).

pp(PP) --> ( { charting } -> best(pp, prepositional(PP)) ; prepositional(PP) ).

prepositional(pp(Word, NP)) -->
    ( [] ; lexeme(intensifier, _, [], _), { penalty(1) } ),             % right behind it
    p(Word),
    { Word = word(_, Sort) },
    (   object(_, NP), { prefer_fit(Sort, ground, NP) }
    ;   bare_singular(NP)
    ;   gerund(NP), { subsumesST(spatial, Sort) -> penalty(3) ; true }
    ;   { subsumesST(topic, Sort) }, question_np(NP)
    ).
prepositional(pp(Word, np(value(time(Hour, 0, hours)), From-To))) -->    % at six
    { penalty(1) },
    p(Word), { Word = word(Lemma, _), memberchk(Lemma, [at, from, to, until, till, by, before, after]) },
    word_position(From), clock(Hour-0), word_position(To).
prepositional(pp(Word, np(place(Place), 0-0))) -->                      % from under the bed
    { penalty(1) },
    p(Word), { Word = word(Lemma, _), memberchk(Lemma, [from, until, since, for, by]) },
    (   { Lemma == from, Place = pp(_, _) }, place(Place)
    ;   advp(nominal, Place)
    ).
prepositional(pp(Word, NP)) -->                                         % two days ago
    measure(NP), lexeme(postposition, Lemma, [], _), { Word = word(Lemma, relation) }.
prepositional(both(Conjunction, First, Second)) -->
    { penalty(1), pending_gap(Gap), First = pp(One, NP) },
    correlative(Opening),
    p(One),
    (   object(_, NP), { gap_again(Gap, Outer) }, conjoined(Opening, Conjunction), pp(Second), { close_gap(Outer) }
    ;   { NP = np(same, 0-0), Second = pp(_, _) }, conjoined(none, Conjunction), pp(Second)   % to and from it
    ).

question_np(np(fact(S), From-To)) --> { penalty(2) }, word_position(From), indirect_question(S), word_position(To).

% Where something is or goes.
place(PP) --> pp(PP), { PP = pp(word(_, Sort), _) -> subsumesST(spatial, Sort) ; true }.
place(Adverb) --> { Adverb = adverb(_, word(_, place_adverb), _) }, advp(final, Adverb).
place(gap) --> gap(adverbial(place_adverb)).
place(gap) -->
    gap(pp(Preposition)),
    { once(word_form(Preposition, _, spatial^[category-preposition], _)) }.


% ---- Adverbs ----

% A Position is initial, medial, final, comment (between commas), predicative, nominal
% (after a preposition) or focus (before a noun phrase).
advp(Position, Adverb) --> adverbial(Position, Adverb).
advp(Position, both(Conjunction, First, Second)) -->
    { Position == final, First = adverb(_, word(_, Sort), _), Second = adverb(_, word(_, Sort), _) },
    adverbial(Position, First), conjoined(none, Conjunction), adverbial(Position, Second).

adverbial(Position, adverb([], Word, none)) --> adv(Position, Word).
adverbial(Position, adverb([Degree|Degrees], Word, Standard)) -->
    degrees([Degree|Degrees], Grade, Licensed),
    graded_adv(Position, Grade, Word),
    ( { Standard = none } ; { Position == final }, degree_complement(Licensed, Standard) ).
adverbial(final, adverb([enough], Word, none)) --> graded_adv(final, plain, Word), [enough].
