% Questions, relative clauses and other phrases with something missing.
%
% A gap is a linear assumption, which exactly one missing phrase must consume. It is
%
%   np(Agreement)     a noun phrase. The Agreement of "who" is `any`, and of "whom" `object`
%   pp(Preposition)   "to whom"
%   adverbial(Sort)   "where", "when", "how often"
%   ap                "how old"
%
% The wh-word that a filler must hold is assumed in the same way, as wh(Use), so
% "whose dog" and "the owner of which" need no rules of their own.
%
% One gap is in sight at a time. Opening another puts it aside, which makes relative
% clauses and questions islands.

:- hide_rules([with_gap//2, gapped//2, filler//3, sluice//1, no_verb_follows//1]).
:- hide_assumptions(gap/1).

pending_gap(Gap) :- ( assumption(gap(Own)) -> Gap = Own ; Gap = none ).

set_gap_aside(Outer) :- ( assumed(gap(Gap)) -> Outer = Gap ; Outer = none ).

open_gap(Gap, Outer) :- set_gap_aside(Outer), assumel(gap(Gap)).

close_gap(Outer) :-
    \+ assumption(gap(_)),
    ( Outer == none -> true ; assumel(gap(Outer)) ).

% Gap was pending before a first conjunct. The next must use it if, and only if, that did.
gap_again(Gap, Outer) :-
    set_gap_aside(Outer),
    ( Outer == Gap -> true ; assumel(gap(Gap)) ).

% "Ida has written" has no gap after "has", as an auxiliary takes the verb that follows it.
no_verb_follows(Forms) -->
    upcoming(Words),
    { \+ ( ground(Words), Words = [Word|_], member(Form, Forms), word_form(Word, _, [category-verb, form-Form], _) ) }.

with_gap(Gap, Phrase) --> { open_gap(Gap, Outer) }, call(Phrase), { close_gap(Outer) }.

% A gap reads no word. It is no grammar rule, so that what may begin with one is not taken
% to be left-recursive: it cannot be used twice.
gap(Gap, Words, Words) :- assumed(gap(Gap)).

index_for(Agreement, ix(Own, _, thing)) :- ( Agreement == any -> true ; Agreement \== object, Own = Agreement ).

% A finite clause that lacks its subject or something else.
gapped(Gap, S) --> with_gap(Gap, s(subjectless, S)).
gapped(Gap, S) --> with_gap(Gap, s(statement, S)).

%!  filler(+Use, -Gap, -Filler)//
%   Use is `question`, or relative(Class, Agreement) for the noun that is modified.
filler(Use, np(Agreement), NP) -->
    ( { Use == question } -> may_begin(wh_pronoun) ; may_come(wh_pronoun) ),
    with_gap(wh(Use), np(Case, ix(Own, _, thing), NP)),
    { Case == object -> Agreement = object ; var(Own) -> Agreement = any ; Agreement = Own }.
filler(Use, pp(Preposition), PP) -->
    may_come(wh_pronoun), upcoming([_, Second|_]), with_gap(wh(Use), pp(PP)),
    { Second \== who, once(preposition_of(PP, Preposition)) }.
filler(question, adverbial(Sort), asked(Word)) --> wh_adverb(Word), { Word = word(_, Sort) }.
filler(question, adverbial(frequency), asked(word(Name, frequency))) -->
    [how], graded_adv(final, plain, word(Lemma, _)), { atom_concat(how_, Lemma, Name) }.
filler(question, ap, adjective([how], Word, theme, [])) --> [how], adj(plain, Word).

preposition_of(pp(word(Preposition, _), _), Preposition).
preposition_of(both(_, _, _), any).


% ---- Questions inside sentences ----

indirect_question(wh(Filler, S)) -->
    filler(question, Gap, Filler),
    (   gapped(Gap, S)
    ;   { S = clause(np(controlled, 0-0), VP) }, with_gap(Gap, vp(infinitive, ix(_, _, thing), VP))
    ).
indirect_question(polar(S)) -->
    { set_gap_aside(Outer) },
    (   ( [whether] ; [whether, or, not] ; [if] ), clause(S)
    ;   [whether], { S = clause(np(controlled, 0-0), VP) }, vp(infinitive, ix(_, _, thing), VP)
    ),
    ( [] ; [or, not] ),
    { close_gap(Outer) }.

sluice(wh(Filler, understood)) --> filler(question, _, Filler).
sluice(wh(asked(word(why, Sort)), fronted(not, understood))) --> wh_adverb(word(why, Sort)), neg(not).


% ---- Relative clauses ----

%!  rel(+Noun, +Agreement, -Relative)//
%   Relative is relative(Filler, S). Without a wh-word the filler is `none`.
rel(word(_, Sort), Agreement, relative(Filler, S)) -->
    { noun_class(Sort, Class) },
    filler(relative(Class, Agreement), Gap, Filler),
    (   gapped(Gap, S)
    ;   { Gap = pp(_), S = clause(np(implicit, 0-0), VP) },             % a pen with which to write
        with_gap(Gap, vp(infinitive, ix(_, _, thing), VP))
    ).
rel(_, Agreement, relative(none, S)) --> { penalty(1) }, [that], gapped(np(Agreement), S).
rel(word(Lemma, Sort), _, relative(circumstance(Relation), S)) -->      % the town where she lives
    (   wh_adverb(word(_, Relation)), { projectST([antecedent], Relation, Needed), unifyST(Sort, Needed, _) }
    ;   { subsumesST(time, Sort) -> Relation = time_adverb ; listed_frame(noun_frame, Lemma, circumstance(Relation)) },
        ( [] ; [that] ), { penalty(4) }
    ),
    with_gap(adverbial(Relation), clause(S)).
rel(_, Agreement, relative(none, S)) -->                                % a book to read
    { penalty(1) },
    with_gap(np(Agreement), infinitive_clause(S)).
rel(_, _, relative(none, clause(np(gap, 0-0), VP))) -->                 % the dog barking outside
    { set_gap_aside(Outer) },
    predicate(Kind, ix(_, _, thing), VP),
    { close_gap(Outer), reduced(Kind, VP, Cost), penalty(Cost) }.

reduced(progressive, _, 3).
reduced(passive, VP, Cost) :- ( VP = verb(_, _, _, []-[], _) -> Cost = 5 ; Cost = 3 ).
reduced(adjective, state(adjective(_, _, _, [_|_]), []), 3).
reduced(infinitive, _, 5).

% "Who" is for people, and "which" for things.
noun_class(Sort, Class) :-
    (   subsumesST(person, Sort) -> Class = person
    ;   unifyST(Sort, {animate;organisation}, _) -> Class = either
    ;   Class = thing
    ).

infinitive_clause(clause(np(implicit, 0-0), VP)) --> vp(infinitive, ix(_, _, thing), VP).
infinitive_clause(clause(Subject, VP)) -->
    [for],
    { set_gap_aside(Outer) },
    ( np(object, Index, Subject) ; expletive(Index, Subject) ),
    { close_gap(Outer) },
    vp(infinitive, Index, VP).
