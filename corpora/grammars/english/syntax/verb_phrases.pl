% Verb phrases. A Form is what the context asks for: finite, base, bare (the base form
% after "do", which has no auxiliary), infinitive, participle, gerund, progressive or
% passive. The index is what the phrase asks of its subject. The structures are
%
%   verb(Word, Inflection, Role, Complements-Adjuncts, End)    Role is the subject's
%   aux(aux(Lemma, Inflection, Polarity), VP)
%   adverbial(Adverb, VP)                           the Adverb may be `not`
%   joined(Conjunction, First, Second)
%   shared(NP, VP)                                  each conjunct has a gap for the NP
%   elided(Adjuncts)
%
% and those of predicates.pl.

:- hide_rules([verb_phrase//3, single_vp//3, plain_vp//3, after_aux//4, dependents//5,
               conjoined//2, correlative//1, remnants//1, clause_ends//0]).

vp(Form, Index, VP) -->
    ( { charting } -> best(vp(Form), verb_phrase(Form, Index, VP)) ; verb_phrase(Form, Index, VP) ).

verb_phrase(Form, Index, VP) --> single_vp(Form, Index, VP).
verb_phrase(Form, Index, joined(Conjunction, First, Second)) -->
    { pending_gap(Gap) },
    correlative(Opening),
    single_vp(Form, Index, First),
    { gap_again(Gap, Outer) },
    ( conjoined(Opening, Conjunction) ; [','], { Second = joined(Conjunction, _, _) } ),
    vp(Form, Index, Second),
    { close_gap(Outer), ( Form == finite -> penalty(1) ; true ) }.

% What opens a coordination: nothing, or a word such as "either" that names its conjunction.
correlative(none) --> may_come(conjunction).
correlative(Conjunction) --> lexeme(correlative, _, [conjunction-Conjunction], _).

conjoined(Opening, Conjunction) -->
    ( [] ; [','], { penalty(1) } ), conj(phrases, Conjunction),
    { Opening == none -> Conjunction \== nor ; Conjunction == Opening }.

single_vp(Form, Index, VP) -->
    ( { charting } -> best(single_vp(Form), plain_vp(Form, Index, VP)) ; plain_vp(Form, Index, VP) ).

plain_vp(Form, Index, verb(Verb, Inflection, Role, Dependents, End)) -->
    { Index = ix(Agreement, _, _) },
    v(Form, Agreement, Verb, Inflection, Frame),
    { frame(Frame, Active, Slots0),
      ( Frame == prospective -> Form == progressive ; true ),
      ( Verb = word(do, _) -> penalty(2) ; true ),
      ( Form == passive -> passive(Frame, Slots0, Subject, Slots) ; Subject = Active, Slots = Slots0 ),
      subject_role(Subject, Index, Role) },
    dependents(Verb, Form, Slots, Index, Dependents),
    word_position(End).
plain_vp(Form, Index, aux(Aux, VP)) -->
    { Index = ix(Own, _, _) },
    aux(Inflection, Agreement, Aux, Next, Use),
    { auxiliary_form(Form, Inflection, Next), ( Form == finite -> Own = Agreement ; true ) },
    after_aux(Next, Inflection, Index, VP),
    { usable(Use, VP) }.
plain_vp(Form, Index, adverbial(Adverb, VP)) -->
    ( { penalty(1) }, advp(medial, Adverb) ; { Form \== finite, Form \== passive, Form \== progressive }, neg(Adverb) ),
    single_vp(Form, Index, VP),
    { Form-VP \= bare-adverbial(not, _), Adverb-VP \= not-adverbial(not, _),
      \+ ( is_manner(Adverb), memberchk(VP, [aux(_, _), adverbial(_, _)]) ) },
    { Adverb = adverb(_, word(_, quantity_adverb), _) -> Index = ix(other, plural, _) ; true }.
plain_vp(Form, Index, shared(NP, joined(Conjunction, First, Second))) -->   % washed and dried it
    { penalty(1) },
    { Form \== passive, Index = ix(Agreement, _, thing), Gap = [argument(theme, object, np(gap, 0-0))]-[],
      First = verb(One, Early, agent, Gap, End), Second = verb(Other, Late, agent, Gap, End) },
    v(Form, Agreement, One, Early, transitive),
    conjoined(none, Conjunction),
    v(Form, Agreement, Other, Late, transitive),
    np(object, _, NP),
    word_position(End).
plain_vp(Form, Index, joined(Conjunction, First, Second)) -->               % gave Ida tea and Omar milk
    { penalty(3), Form \== passive, Index = ix(Agreement, _, thing), pending_gap(none),
      First = verb(Verb, Inflection, agent, Early-[], Middle), Second = verb(Verb, Inflection, agent, Late-[], End) },
    v(Form, Agreement, Verb, Inflection, Frame),
    { frame(Frame, agent, [np(One), Other|Shared]), ( Other = np(_) ; Other = pp(_, _) ) },
    complements([np(One), Other], Verb, Index, Early),
    word_position(Middle),
    conjoined(none, Conjunction),
    complements([np(One), Other|Shared], Verb, Index, Late),
    word_position(End).

dependents(Verb, Form, Slots, Index, Complements-Adjuncts) -->
    complements(Slots, Verb, Index, Complements),
    { host(Verb, Form, Complements, Host) },
    adjuncts(Host, Adjuncts).

% The subject is an expletive, has a role, or is left for a complement to choose.
subject_role(it, ix(_, _, it), none).
subject_role(there, ix(_, _, there), none).
subject_role(raised, _, none).
subject_role(agent, ix(_, _, thing), agent).
subject_role(theme, ix(_, _, thing), theme).
subject_role(recipient, ix(_, _, thing), recipient).
subject_role(oblique, ix(_, _, thing), oblique).

% An adverb of manner goes with a main verb.
is_manner(adverb(_, word(_, manner), _)).

finite(present).
finite(past).

% Modals and "do" have finite forms only, so this is all that orders the auxiliaries.
auxiliary_form(finite, Inflection, _) :- finite(Inflection).
auxiliary_form(base, base, _).
auxiliary_form(infinitive, infinitive, _).
auxiliary_form(participle, participle, _).
auxiliary_form(gerund, gerund, _).
auxiliary_form(progressive, gerund, predicate).

usable(free, _).
usable(medial, _).
usable(clitic, VP) :- VP \= elided(_).
usable(nonassertive, adverbial(not, _)).

after_aux(predicate, Inflection, Index, VP) -->
    predicate(Kind, Index, VP),
    {   Kind == progressive
    ->  Inflection \== gerund, \+ ( main_predicate(VP, word(_, Sort), _, _), subsumesST(lasting, Sort) )
    ;   Kind == infinitive
    ->  finite(Inflection), penalty(3)
    ;   true
    }.
after_aux(Form, _, Index, VP) --> { Form \== predicate }, vp(Form, Index, VP).
after_aux(Form, Inflection, _, VP) -->
    { penalty(5), Inflection \== gerund, Inflection \== infinitive },
    ( { VP = elided(Remnants) } ; { VP = adverbial(Not, elided(Remnants)), finite(Inflection) }, neg(Not) ),
    remnants(Remnants),
    clause_ends,
    { ( Form == predicate -> Remnants \= [pp(_, _)|_] ; true ) }.

% What may be left when a verb phrase is understood: "Omar did too", "he does for Ida".
remnants([]) --> [].
remnants([Adverb]) --> advp(final, Adverb), { Adverb \= adverb(_, word(_, place_adverb), _) }.
remnants([PP]) --> { penalty(1) }, { set_gap_aside(Outer) }, pp(PP), { close_gap(Outer), PP = pp(_, _) }.

% What comes next, if anything, is a mark, a conjunction or the subject of another clause.
clause_ends -->
    upcoming(Words),
    { (   nonvar(Words), Words = [Word|_], nonvar(Word), word_form(Word, _, [], _)
      ->  once(word(_, [category-{conjunction;subordinator;pronoun;name}, case-subject], _, Words, _))
      ;   true
      ) }.
