% Clauses. A Type is statement, question, command, subjunctive, inverted (with the
% auxiliary first) or subjectless (with a gap for the subject). The structures are
%
%   clause(Subject, VP)                   Ida sang.
%   joined(Conjunction, First, Second)    Ida sang, and Omar danced.
%   fronted(Adjunct, S)                   When Ida sang, Omar danced.
%   trailed(S, Adjuncts)                  Omar danced when Ida sang.
%   topic(Filler, S)                      That song, Ida sang.
%   wh(Filler, S)   polar(S)   command(S)
%
% A subject's index is ix(Agreement, Number, Kind). Agreement is `first` for "I",
% `third` for the third person singular, and `other` for the rest. Kind is `thing`,
% or the expletive `it` or `there`.

:- hide_rules([clauses//2, unit//2, extended//2, simple//2, core//2, linker//1, subject//2,
               fronting//2, trailers//2, trailer//2, aside//2, inverted//1, inverted_rest//4,
               clause//1, echo//3, then//0, subordinate//1, preposed//2]).

s(Type, S) --> ( { charting } -> best(s(Type), clauses(Type, S)) ; clauses(Type, S) ).

clause(S) --> s(statement, S).

clauses(Type, S) --> unit(Type, S).
clauses(Type, joined(Conjunction, First, Second)) -->
    { penalty(1), Type \== subjectless, pending_gap(Gap) },
    ( [] ; [either], { Conjunction = or } ),
    unit(Type, First),
    { gap_again(Gap, Outer) },
    (   linker(Conjunction), s(Type, Second), { parallel(Conjunction, First, Second) }
    ;   [','], { Second = joined(Conjunction, _, _) }, s(Type, Second)
    ;   { Type == statement }, echo(First, Conjunction, Second)
    ),
    { close_gap(Outer) }.

% A verb phrase is understood from an earlier conjunct, and after "but" with the other polarity.
parallel(Conjunction, First, Second) :-
    (   is_elliptical(Second)
    ->  ( Conjunction == but, polarity(First, Polarity) -> \+ polarity(Second, Polarity) ; true )
    ;   \+ is_elliptical(First)
    ).

is_elliptical(clause(_, VP)) :- is_elliptical(VP).
is_elliptical(elided([])).
is_elliptical(VP) :- inner_predicate(VP, Inner), is_elliptical(Inner).

linker(Conjunction) --> comma, conj(_, Conjunction), { Conjunction \== nor }.
linker(and) --> [;].
linker(and) --> { penalty(1) }, [','], [then].

% "... and so did Omar", "... nor did Omar".
echo(First, and, clause(Subject, aux(aux(Lemma, Inflection, Polarity), VP))) -->
    { polarity(First, Polarity) },
    comma,
    ( { Polarity == positive }, [and, so] ; { Polarity == negative }, ( [and, neither] ; [nor] ) ),
    { Index = ix(Agreement, _, _) },
    aux(Inflection, Agreement, aux(Lemma, Inflection, positive), Next, free),
    { finite(Inflection) },
    subject(Index, Subject),
    ( { VP = elided([]) } ; { Polarity == negative }, after_aux(Next, Inflection, Index, VP) ).

unit(Type, S) --> ( { charting } -> best(unit(Type), extended(Type, S)) ; extended(Type, S) ).

extended(Type, S) --> simple(Type, S).
extended(Type, trailed(S, [Trailer|Trailers])) -->
    simple(Type, S),
    { set_gap_aside(Outer) },
    trailer(S, Trailer),
    trailers(S, Trailers),
    { close_gap(Outer) }.
extended(Type, fronted(Adjunct, S)) -->
    { memberchk(Type, [statement, question, command]), set_gap_aside(Outer) },
    upcoming(Words), fronting(Type, Adjunct),
    { close_gap(Outer), ( Outer == none -> true ; Adjunct \= adverb(_, _, _), penalty(4) ) },
    (   unit(Type, S)
    ;   { Adjunct = sub(_, _), S = joined(_, _, _) }, s(Type, S)    % If it rains, I stay and you go.
    ),
    { is_manner(Adjunct) -> S \= fronted(_, _), ( S = clause(_, aux(_, _)) -> has_comma(Words) ; true ) ; true }.

has_comma(Words) :- ground(Words), memberchk(',', Words).

fronting(_, Adjunct) --> subordinate(Adjunct), ( [','] ; { penalty(3) } ), then.
fronting(Type, Adverb) -->
    { penalty(1) },
    advp(initial, Adverb), comma,
    { Adverb = adverb(_, word(_, Sort), _),
      ( Type == question -> \+ subsumesST({manner;attitude_adverb;place_adverb}, Sort) ; true ) }.
fronting(_, PP) --> pp(PP), { PP = pp(word(Preposition, _), _), Preposition \== of, penalty(2) }, comma.
fronting(_, Adjunct) --> time_phrase(Adjunct), comma.
fronting(_, Adjunct) --> { penalty(1) }, purpose(Adjunct), comma.
fronting(statement, Adjunct) --> circumstance(Adjunct), [','].

then --> [then].
then --> [].

subordinate(sub(Conjunction, S)) --> subordinator(clause, Conjunction), clause(S).
subordinate(sub(Conjunction, clause(np(controlled, 0-0), VP))) -->      % while singing
    { penalty(2) },
    subordinator(reduced, Conjunction),
    predicate(Kind, ix(_, _, thing), VP),
    { memberchk(Kind, [progressive, passive, adjective]) }.
subordinate(sub(if, clause(Subject, aux(aux(Lemma, Inflection, positive), VP)))) -->    % had she sung
    { penalty(4), Index = ix(Agreement, _, _) },
    aux(Inflection, Agreement, aux(Lemma, Inflection, positive), Next, free),
    { memberchk(Lemma-Inflection-Agreement, [have-past-_, be-past-other, should-_-_]) },
    subject(Index, Subject),
    after_aux(Next, Inflection, Index, VP),
    { VP \= elided(_) }.

% Adjuncts that follow a whole clause. More than three belong to the clauses inside it.
trailers(_, []) --> [].
trailers(S, [Trailer]) --> { penalty(1) }, trailer(S, Trailer).
trailers(S, [First, Second]) --> { penalty(3) }, trailer(S, First), trailer(S, Second).

trailer(_, Adjunct) --> comma, subordinate(Adjunct).
trailer(_, Adverb) --> [','], advp(comment, Adverb).
trailer(_, PP) --> { penalty(3) }, [','], pp(PP), { PP = pp(word(Preposition, _), _), Preposition \== of }.
trailer(_, Adjunct) --> [','], circumstance(Adjunct), { Adjunct \= while(state(np(_, _), _)) }.
trailer(_, comment(S)) -->                                              % ..., which is odd
    { penalty(2) },
    [','], [which], gapped(np(third), S).
trailer(clause(Subject, _), extraposed(Relative)) -->                   % A man came who knew Ida.
    { penalty(6), Subject = np(common(Determiner, nominal(Word, _, Number, _), []), _),
      Determiner \== definite, agreement(Number, Agreement), Relative = relative(np(_, _), _) },
    rel(Word, Agreement, Relative).
trailer(S, Standard) -->                                                % More came than left.
    { penalty(5) },
    upcoming([Marker|_]),
    { memberchk(Marker, [than, as]), once(compares(S, Marker)) },
    standard(Marker, Standard).

simple(Type, S) --> ( { charting } -> best(simple(Type), core(Type, S)) ; core(Type, S) ).

core(statement, clause(Subject, VP)) -->
    subject(Index, Subject),
    aside(Inner, VP),
    vp(finite, Index, Inner),
    { prefer_subject(Subject, VP) }.
core(statement, topic(Filler, S)) -->                                   % That song, Ida sang.
    { penalty(6), pending_gap(none) },
    (   np(object, ix(Agreement, _, thing), Filler), { Gap = np(Agreement) }
    ;   ap(predicative, ix(_, _, thing), Filler), { Gap = ap }
    ),
    [','],
    with_gap(Gap, simple(statement, S)),
    { S = clause(_, _) }.
core(statement, clause(Subject, VP)) -->                                % In the hall stands a clock.
    { penalty(4), pending_gap(none) },
    preposed(Agreement, VP),
    subject(ix(Agreement, _, thing), Subject),
    { Subject \= np(pronoun(_, _), _) }.
core(statement, fronted(Adverb, S)) -->                                 % Never have I seen it.
    { penalty(3), Adverb = adverb([], word(_, negative_adverb), none) },
    advp(medial, Adverb), inverted(S).
core(subjectless, clause(np(gap, 0-0), VP)) -->
    { assumed(gap(np(Agreement))), index_for(Agreement, Index) },
    vp(finite, Index, VP).
core(subjunctive, clause(Subject, VP)) --> subject(Index, Subject), vp(base, Index, VP).
core(inverted, S) --> inverted(S).
core(question, polar(S)) --> inverted(S).
core(question, wh(Filler, S)) -->
    filler(question, Gap, Filler),
    ( with_gap(Gap, simple(subjectless, S)) ; with_gap(Gap, simple(inverted, S)) ).
core(command, command(clause(np(addressed, 0-0), VP))) -->
    ( [] ; [please] ),
    vp(base, ix(_, _, thing), VP),
    { VP \= adverbial(not, _), VP \= aux(aux(have, _, _), _), VP \= aux(_, elided(_)) }.
core(command, command(clause(Subject, aux(aux(do, present, Polarity), VP)))) -->
    ( [] ; [please] ),
    aux(present, other, aux(do, present, Polarity), _, free),
    ( { Subject = np(addressed, 0-0) } ; { Polarity == negative }, commanded(Subject) ),
    vp(base, ix(_, _, thing), VP).
core(command, command(clause(Subject, VP))) -->                         % Everyone sing!
    commanded(Subject), { final_stop(!) },
    vp(base, ix(_, _, thing), VP).
core(command, command(clause(np(pronoun(deictic, we), 0-0), VP))) -->
    [let, '\'s'], vp(base, ix(_, _, thing), VP).

commanded(NP) -->
    { penalty(3) },
    { NP = np(pronoun(deictic, you), _) ; NP = np(common(_, nominal(word(person, anyone), _, _, _), _), _) },
    np(subject, _, NP).

% What may come between commas or dashes after the subject.
aside(VP, VP) --> [].
aside(VP, adverbial(Adverb, VP)) --> [','], advp(comment, Adverb), [','].
aside(VP, adverbial(sub(while, S), VP)) -->
    { penalty(4), bracket(Open, Close), set_gap_aside(Outer) }, [Open], clause(S), [Close],
    { close_gap(Outer) }.

bracket('(', ')').
bracket(-, -).
bracket('–', '–').
bracket('—', '—').

% A predicate and its verb, with the subject still to come.
preposed(Agreement, aux(aux(be, Inflection, positive), VP)) -->
    predicate(Kind, ix(_, _, thing), VP),
    { memberchk(Kind, [place, progressive]) ; Kind == adjective, once(compares(VP, than)) },
    { VP \= progressive(verb(_, _, _, []-[], _)) },
    aux(Inflection, Agreement, aux(be, Inflection, positive), _, _),
    { finite(Inflection) }.
preposed(Agreement, verb(Verb, Inflection, agent, [Place]-[], 0)) -->
    place(Place),
    v(finite, Agreement, Verb, Inflection, presentative).

% A subject is an island.
subject(Index, NP) -->
    { set_gap_aside(Outer) }, np(subject, Index, NP),
    { close_gap(Outer), \+ memberchk(NP, [np(wh(_), _), np(common(which, _, _), _)]) }.
subject(Index, NP) --> expletive(Index, NP).
subject(ix(third, singular, thing), np(fact(S), From-To)) -->           % That it rains is odd.
    word_position(From),
    { set_gap_aside(Outer) },
    ( [that], clause(S) ; infinitive_clause(S) ; indirect_question(S) ),
    { close_gap(Outer), penalty(4) },
    word_position(To).

expletive(ix(third, singular, it), np(expletive(it), 0-0)) --> [it].
expletive(ix(_, _, there), np(expletive(there), 0-0)) --> [there].

inverted(S) -->
    aux(Inflection, Agreement, Aux, Next, Use),
    { finite(Inflection), memberchk(Use, [free, clitic, nonassertive, inverted]) },
    { Use == clitic -> \+ pending_gap(none) ; true },
    inverted_rest(Aux, Agreement, Next, S).
inverted(clause(Subject, joined(Conjunction, aux(First, VP), aux(Second, elided([]))))) -->
    aux(One, Agreement, First, Next, free),                             % Can or will she sing?
    conjoined(none, Conjunction),
    aux(Other, Agreement, Second, Last, free),
    { finite(One), finite(Other), First \== Second, once(( Next == Last ; msort([Next, Last], [bare, base]) )) },
    inverted_rest(First, Agreement, Next, clause(Subject, aux(First, VP))).

inverted_rest(Aux, Agreement, Next, clause(Subject, aux(Aux, VP))) -->
    { Index = ix(Agreement, _, _), Aux = aux(_, Inflection, _) },
    subject(Index, Subject),
    ( [] ; [please] ),
    after_aux(Next, Inflection, Index, VP),
    { prefer_subject(Subject, VP) }.
inverted_rest(Aux, Agreement, Next, joined(Conjunction, clause(Subject, aux(Aux, VP)), Second)) -->
    { penalty(3) },
    { Index = ix(Agreement, _, _), Next \== predicate, pending_gap(Gap), Second = clause(_, aux(_, Last)) },
    subject(Index, Subject),                                            % Did Ida sing or Omar dance?
    vp(Next, Index, VP),
    { gap_again(Gap, Outer) },
    conjoined(none, Conjunction),
    inverted_rest(Aux, Agreement, Next, Second),
    { close_gap(Outer), Last \= elided(_) }.
