% What follows "be", and the like. Each has a Kind, and its structure is a verb phrase:
%
%   state(Phrase, Adjuncts)   adjective, nominal, place, preposition or clausal
%   progressive(VP)           progressive
%   a verb                    passive
%   destined(VP)              infinitive: "is to leave"
%   exists(NP, Adjuncts)      existential: "there is a dog"
%   cleft(NP, Relative)       cleft: "it was Ida who sang"

:- hide_rules([predicate//3, predicative//3, single_predicate//3, plain_predicate//3, stated//3, coda//2]).

predicate(Kind, Index, VP) -->
    ( { charting } -> best(predicate, predicative(Kind, Index, VP)) ; predicative(Kind, Index, VP) ).

predicative(Kind, Index, VP) --> single_predicate(Kind, Index, VP).
predicative(Kind, Index, adverbial(Adverb, VP)) -->
    ( neg(Adverb) ; advp(medial, Adverb), { penalty(1) } ),
    predicate(Own, Index, VP),
    { ( Adverb == not -> VP \= adverbial(not, _) ; Own \== passive, Own \== progressive ),
      ( Own == progressive -> Kind = Own ; Kind = modified ) }.
% Phrases of one kind are joined by their own rules. This is for "a poet and proud of it".
predicative(mixed, Index, joined(Conjunction, First, Second)) -->
    { penalty(4), pending_gap(Gap) },
    correlative(Opening),
    single_predicate(One, Index, First),
    { gap_again(Gap, Outer) },
    conjoined(Opening, Conjunction),
    predicate(Other, Index, Second),
    { close_gap(Outer), One \== Other }.

single_predicate(Kind, Index, VP) -->
    (   { charting }
    ->  best(single_predicate, plain_predicate(Kind, Index, VP))
    ;   plain_predicate(Kind, Index, VP)
    ).

plain_predicate(Kind, Index, state(Phrase, Adjuncts)) -->
    stated(Kind, Index, Phrase),
    { host(word(be, state), Kind, [Phrase], Host) },
    adjuncts(Host, Adjuncts),
    { Adjuncts = [pp(word(as, _), _)|_] -> \+ compares(Phrase, than) ; true }.
plain_predicate(progressive, Index, progressive(VP)) --> vp(progressive, Index, VP).
plain_predicate(passive, Index, VP) -->
    vp(passive, Index, VP),
    { VP = verb(word(Lemma, _), _, _, []-Adjuncts, _), \+ memberchk(pp(word(by, _), _), Adjuncts),
      once(word_form(Form, Lemma, [category-verb, form-participle], _)), is_adjective(Form)
    ->  penalty(4)
    ;   penalty(1)
    }.
plain_predicate(infinitive, Index, destined(VP)) --> vp(infinitive, Index, VP).
plain_predicate(existential, ix(Agreement, Number, there), exists(NP, Adjuncts)) -->
    (   np(object, ix(Own, Number, thing), NP), { first_agreement(NP, Own, Agreement) }
    ;   gap(np(Own)), { NP = np(gap, 0-0), index_for(Own, ix(Agreement, _, _)) }
    ),
    coda(NP, Adjuncts).
plain_predicate(cleft, ix(_, _, it), cleft(NP, Relative)) -->
    { penalty(3) },
    { parsed_only },
    np(_, ix(Agreement, _, thing), NP),
    { ( head_sort(NP, Sort) -> true ; Sort = animate ), nonvar(Agreement),
      set_gap_aside(Outer), Relative = relative(_, S) },
    ( rel(word(it, Sort), Agreement, Relative) ; { Relative = relative(none, S) }, with_gap(np(Agreement), clause(S)) ),
    { close_gap(Outer), polarity(S, _), S \= clause(_, progressive(_)),
      ( NP = np(common(_, _, _), _) -> penalty(2) ; true ) }.

stated(adjective, Index, AP) --> ap(predicative, Index, AP).
stated(adjective, ix(_, _, thing), gap) --> gap(ap).
stated(nominal, Index, NP) -->
    upcoming(Words), object(_, NP),
    { NP = np(common(bare, nominal(_, _, singular, []), _), _) -> no_verb_follows([gerund], Words, _) ; true },
    ( { NP = np(gap, _) } -> no_verb_follows([gerund, participle]) ; [] ),
    { ascribable(NP, Index) }.
stated(nominal, ix(_, _, it), extraposed(NP, Clause)) -->               % it is a pity that ...
    { parsed_only },
    np(object, _, NP),
    { head_word(NP, word(Lemma, _)), listed_frame(noun_frame, Lemma, evaluative) },
    ( [that], clause(Clause) ; infinitive_clause(Clause) ).
stated(nominal, ix(_, _, thing), as_to(NP, Clause)) -->                 % it is a joy to read
    { parsed_only },
    np(object, _, NP),
    { head_word(NP, word(Lemma, _)), listed_frame(noun_frame, Lemma, evaluative) },
    with_gap(np(any), infinitive_clause(Clause)).
stated(place, ix(_, _, thing), Place) --> place(Place).
stated(preposition, ix(_, _, thing), PP) -->
    pp(PP),
    { PP = pp(word(Preposition, Sort), _), Preposition \== of, \+ subsumesST(spatial, Sort) }.
stated(preposition, ix(_, _, thing), Adverb) --> advp(predicative, Adverb).
stated(preposition, ix(_, _, thing), gap) -->
    { penalty(1) },
    ( gap(adverbial(time_adverb)) ; gap(adverbial(manner)) ).
stated(clausal, ix(third, _, thing), content(S)) -->                    % the trouble is that ...
    { penalty(3) },
    ( [that], clause(S) ; indirect_question(S) ).

% "Doctors are a nuisance", but not "doctors are a woman".
ascribable(NP, ix(_, Number, Kind)) :-
    NP \= np(pronoun(local, _), _),
    (   NP = np(common(bare, nominal(word(time, _), _, singular, _), _), _)
    ->  Kind = it
    ;   Kind = thing,
        (   NP = np(common(indefinite, nominal(word(_, Sort), _, singular, _), _), _),
            subsumesST(person, Sort), Sort \== anyone
        ->  Number = singular
        ;   true
        )
    ).
ascribable(np(pronoun(local, _), _), ix(_, _, thing)) :- penalty(3).

% "There is a cat and a dog."
first_agreement(_, Agreement, Agreement).
first_agreement(np(joined(_, np(common(_, nominal(_, _, singular, _), _), _), _), _), _, third).

coda(NP, Adjuncts) --> { host(word(be, state), existential, [NP], Host) }, adjuncts(Host, Adjuncts).
coda(_, [about(VP)]) -->                                                % How many are there waiting?
    { penalty(6) },
    predicate(Kind, ix(_, _, thing), VP),
    { memberchk(Kind, [progressive, passive, adjective, modified]) }.
