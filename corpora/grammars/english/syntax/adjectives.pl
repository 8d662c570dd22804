% Adjective phrases and comparison. The structures are
%
%   adjective(Degrees, Word, Role, Complements)   Role is the subject's
%   both(Conjunction, First, Second)
%   standard(Marker, Phrase)                      "than Omar", "as Omar is"
%   result(Degree, S)                             "too old to sing", "so old that ..."
%
% "Older" has the degree `more`, and "oldest" has `most`.

:- hide_rules([adjectival//3, single_ap//3, degrees//3, grading//3, boosters//2, degree_complement//2,
               standard//2, compared//1]).

ap(Use, Index, AP) -->
    ( { charting } -> best(ap(Use), adjectival(Use, Index, AP)) ; adjectival(Use, Index, AP) ).

adjectival(Use, Index, AP) --> single_ap(Use, Index, AP).
adjectival(Use, Index, both(Conjunction, First, Second)) -->
    { parsed_only },
    { pending_gap(Gap) },
    correlative(Opening),
    single_ap(Use, Index, First),
    { gap_again(Gap, Outer) },
    ( conjoined(Opening, Conjunction) ; [','], { Second = both(Conjunction, _, _) } ),
    ap(Use, Index, Second),
    { close_gap(Outer) }.

single_ap(attributive, ix(_, _, thing), adjective(Degrees, Word, theme, [])) -->
    degrees(Degrees, Grade, Licensed),
    { Licensed \== (as), Licensed \== that },
    adj(Grade, Word),
    { Word = word(_, Sort), \+ subsumesST(predicative_adjective, Sort), Degrees \= [measure(_)|_],
      gradable(Degrees, Grade, Word) }.
single_ap(predicative, Index, adjective(Degrees, Word, Role, Complements)) -->
    degrees(Degrees, Grade, Licensed),
    adj(Grade, Word),
    { Word = word(Lemma, Sort), \+ subsumesST(attributive_adjective, Sort), gradable(Degrees, Grade, Word),
      ( Degrees = [measure(_)] -> subsumesST(dimension, Sort) ; true ),
      ( Frame = plain ; listed_frame(adjective_frame, Lemma, Frame) ),
      adjective_frame(Frame, Subject, Slots),
      subject_role(Subject, Index, Role) },
    (   complements(Slots, Word, Index, Complements)
    ;   { Complements = [Last|Own], Subject \== raised },
        (   complements(Slots, Word, Index, Own), degree_complement(Licensed, Last),
            { Slots == [] -> true ; penalty(1) }
        ;   { Slots \== [], Last = standard(_, _) },
            degree_complement(Licensed, Last), complements(Slots, Word, Index, Own)
        )
    ).
single_ap(predicative, ix(_, _, thing), adjective([enough], Word, theme, Complements)) -->
    adj(plain, Word), [enough],
    ( { Complements = [] } ; { Complements = [Result] }, degree_complement(infinitive, Result) ).
single_ap(predicative, ix(_, _, thing), adjective([], Word, theme, [argument(oblique, object, NP)])) -->
    adj(plain, Word), { Word = word(Lemma, _), listed_frame(adjective_frame, Lemma, transitive) },
    ( object(_, NP) ; gerund(NP) ).                                         % worth a pound

% The shortest adjectives are compared by their endings alone: not "more old".
gradable([], _, _).
gradable([Degree|Degrees], Grade, word(Lemma, Sort)) :-
    \+ subsumesST({attributive_adjective;ordering}, Sort),
    \+ ( Grade == plain, last([Degree|Degrees], Last), memberchk(Last, [more, most]),
         atom_length(Lemma, Length), Length < 6, \+ sub_string(Lemma, _, 1, 0, "y"),
         word_form(Lemma, _, [category-short_adjective], _) ).

adjective_frame(plain,      theme,  []).                                    % old
adjective_frame(with(P),    theme,  [pp(P, oblique)]).                      % proud of it
adjective_frame(that,       theme,  [that]).                                % glad that ...
adjective_frame(question,   theme,  [question]).                            % unsure whether ...
adjective_frame(control,    theme,  [open(subject, infinitive)]).           % eager to go
adjective_frame(gerund,     theme,  [open(subject, gerund)]).               % busy cooking
adjective_frame(raising,    raised, [raise(infinitive)]).                   % likely to go
adjective_frame(tough,      theme,  [tough]).                               % easy to read
adjective_frame(tough,      it,     [infinitive]) :- penalty(1).            % it is easy to read books
adjective_frame(advisable,  it,     [infinitive]).                          % it is wise to go
adjective_frame(advisable,  it,     [pp(of, oblique), infinitive]).
adjective_frame(factual,    it,     [that]).                                % it is true that ...
adjective_frame(factual,    it,     [pp(to, oblique), that]).
adjective_frame(factual,    it,     [question]).
adjective_frame(weather,    it,     []).                                    % it is sunny

%!  degrees(?Degrees, -Grade, -Licensed)//
%   Grade is the form that the adjective or adverb then has, and Licensed what may follow.
degrees(Degrees, Grade, Licensed) -->
    ( { charting } -> best(degrees, grading(Grade, Licensed, Degrees)) ; grading(Grade, Licensed, Degrees) ).

grading(plain, none, []) --> [].
grading(plain, Licensed, [Degree]) --> degree(plain, Degree, Licensed).
grading(plain, Licensed, [First, Second]) -->                               % a bit too long
    { penalty(1) }, degree(degree, First, _), degree(plain, Second, Licensed).
grading(plain, none, [measure(NP)]) --> measure(NP).                        % six feet tall
grading(Grade, than, Degrees) -->
    boosters(comparative, Before),
    ( { Grade = comparative, Degree = more } ; { Grade = plain, member(Degree, [more, less]) }, [Degree] ),
    { append(Before, [Degree], Degrees) }.
grading(superlative, none, [most]) --> [].
grading(plain, none, [Degree]) --> { member(Degree, [most, least]) }, [Degree].
grading(plain, as, Degrees) --> boosters(equative, Before), [as], { append(Before, [as], Degrees) }.

% "Much older", "two days older", "twice as old".
boosters(_, []) --> [].
boosters(Grade, [Booster]) -->
    ( { Close = [] } ; ['('], { Close = [')'] } ),
    ( degree(Grade, Booster, _) ; { Booster = measure(NP) }, measure(NP) ),
    Close.

degree_complement(than, Standard) --> standard(than, Standard).
degree_complement(as, Standard) --> standard(as, Standard).
degree_complement(that, result(S)) -->
    { set_gap_aside(Outer) }, ( [that] ; { penalty(3) } ), clause(S), { close_gap(Outer) }.
degree_complement(infinitive, result(S)) -->
    { penalty(1), set_gap_aside(Outer) }, infinitive_clause(S), { close_gap(Outer) }.
degree_complement(infinitive, tough(subject, S)) --> with_gap(np(any), infinitive_clause(S)).

standard(Marker, standard(Marker, Phrase)) -->
    [Marker], { set_gap_aside(Outer) }, compared(Phrase), { close_gap(Outer) }.

compared(NP) --> np(_, _, NP).
compared(Adjunct) --> { penalty(1) }, ( pp(Adjunct) ; advp(final, Adjunct) ).
compared(adjective([], Word, theme, [])) --> { penalty(2) }, adj(plain, Word).      % than usual
compared(content(S)) --> { penalty(1) }, clause(S).                         % than Omar does
compared(relative(none, S)) --> { penalty(2) }, gapped(np(other), S).       % than were sold
compared(content(clause(Subject, VP))) -->                                  % than she thought
    { penalty(3), VP = verb(Verb, Inflection, agent, []-[], 0) },
    subject(ix(Agreement, _, thing), Subject), v(finite, Agreement, Verb, Inflection, that).
compared(content(clause(Subject, aux(Aux, elided(Remnants))))) -->
    { penalty(6) },
    (   { Remnants = [] },                                                  % than does Omar
        aux(Inflection, Agreement, Aux, _, free), subject(ix(Agreement, _, thing), Subject)
    ;   { Remnants = [argument(theme, object, NP)], Aux = aux(do, _, _) },  % than Omar does cats
        subject(ix(Agreement, _, thing), Subject), aux(Inflection, Agreement, Aux, _, free), np(object, _, NP)
    ),
    { finite(Inflection) }.
compared(content(clause(Subject, elided([PP])))) -->                        % as Omar on Ida
    { penalty(8) },
    { Subject = np(name(_, _), _) ; Subject = np(pronoun(_, _), _) },
    np(subject, _, Subject), pp(PP).
