% Questions that the rules and the interpreter ask of a structure.

head_word(np(common(_, nominal(Word, _, _, _), _), _), Word).
head_word(np(described(NP, _), _), Word) :- head_word(NP, Word).

%!  head_sort(+NP, -Sort) is semidet.
head_sort(np(Description, _), Sort) :- description_sort(Description, Sort).

description_sort(common(_, nominal(word(_, Sort), _, _, _), _), Sort) :- Sort \== one.
description_sort(name(_, Sort^_), Sort).
description_sort(pronoun(deictic, _), person).
description_sort(pronoun(free, Pronoun), animate) :- subsumesST({masculine;feminine}, Pronoun).
description_sort(value(Value), Sort) :-
    (   ( integer(Value), Value > 999, Value < 3000 ; compound(Value), \+ memberchk(Value, [money(_, _), percent(_)]) )
    ->  Sort = time
    ;   Sort = abstract
    ).
description_sort(part(_, _, _, NP), Sort) :- head_sort(NP, Sort).
description_sort(joined(_, NP, _), Sort) :- head_sort(NP, Sort).
description_sort(described(NP, _), Sort) :- head_sort(NP, Sort).
description_sort(fact(_), information).
description_sort(activity(_), event).

% The phrase is of this sort in one of its senses.
is_a(NP, Sort) :- head_sort(NP, Own), Own \== entity, unifyST(Own, Sort, _).

broadly_alike(One, Other) :-
    member(Sort, [animate, place, organisation, information]),
    unifyST(One, Sort, _),
    unifyST(Other, Sort, _).

is_definite(np(Description, _)) :-
    (   Description = common(Determiner, _, _)
    ->  memberchk(Determiner, [definite, demonstrative, of(_), which])
    ;   memberchk(Description, [pronoun(_, _), name(_, _), gap, relative, wh(_), part(_, _, _, _), free(_, _)])
    ).

%!  index_of(+NP, -Index) is det.
%   Index is a sparse term with the person, number and gender that the words show.
index_of(np(Description, _), Index) :-
    ( description_index(Description, Own) -> Index = Own ; Index = [] ).

description_index(pronoun(_, Pronoun), Index) :- projectST([index], Pronoun, Index).
description_index(name(_, Sort^[number-Number]), Index) :- third_person(Sort, Number, Index).
description_index(common(_, nominal(word(_, Sort), _, Number, _), _), Index) :-
    (   Sort == anyone -> Index = [person-third, gender-{female;male}]
    ;   Sort == one -> Index = [person-third, number-Number]
    ;   third_person(Sort, Number, Index)
    ).
description_index(part(_, _, Number, NP), Index) :-
    index_of(NP, Whole),
    ( Number == plural -> Index = Whole ; cUnifyST([person-third, number-singular], Whole, Index) ).
description_index(joined(Conjunction, First, Second), Index) :-
    index_of(First, One),
    index_of(Second, Other),
    (   Conjunction == and
    ->  once(( member(Person, [first, second, third]),
               ( subsumesST([person-Person], One) ; subsumesST([person-Person], Other) ; Person == third ) )),
        Index = [person-Person, number-plural]
    ;   Index = Other
    ).
description_index(described(NP, _), Index) :- index_of(NP, Index).
description_index(expletive(there), there).
description_index(addressed, [person-second]).
description_index(wh(_), [person-third]).
description_index(fact(_), [person-third, number-singular, gender-neuter]).
description_index(activity(_), [person-third, number-singular, gender-neuter]).
description_index(free(word(_, Sort), _), Index) :- third_person(Sort, singular, Index).

third_person(Sort, Number, Index) :-
    (   Number == singular, projectST([gender], Sort, Gender)
    ->  Index = [person-third, number-Number, gender-Gender]
    ;   Index = [person-third, number-Number]
    ).

%!  main_predicate(+VP, -Word, -Role, -Dependents) is semidet.
%   The verb or adjective that gives the subject a role.
main_predicate(verb(Own, _, Given, Complements-Adjuncts, _), Word, Role, Dependents) :-
    (   Given == none
    ->  memberchk(open(subject, VP), Complements), main_predicate(VP, Word, Role, Dependents)
    ;   phrasal(Own, Complements, Word), Role = Given, append(Complements, Adjuncts, Dependents)
    ).
main_predicate(state(adjective(_, Word, Role, Complements), _), Word, Role, Complements).
main_predicate(state(both(_, First, _), _), Word, Role, Dependents) :-
    main_predicate(state(First, []), Word, Role, Dependents).
main_predicate(VP, Word, Role, Dependents) :-
    inner_predicate(VP, Inner), main_predicate(Inner, Word, Role, Dependents).

inner_predicate(aux(_, VP), VP).
inner_predicate(adverbial(_, VP), VP).
inner_predicate(progressive(VP), VP).
inner_predicate(destined(VP), VP).
inner_predicate(shared(_, VP), VP).
inner_predicate(joined(_, VP, _), VP).

% "Break down" and "look after" are verbs of their own, which the lexicon may give a sort.
% A sort may also name another for its use `alone`, as in "it hurts".
phrasal(word(Lemma, Own), Complements, word(Name, Sort)) :-
    convlist(particle_of, Complements, Particles),
    (   Complements = [open(subject, aux(aux(to, _, _), _))], memberchk(Lemma-Name, [have-have_to, go-going_to])
    ->  true
    ;   atomic_list_concat([Lemma|Particles], '_', Name)
    ),
    (   Complements == [], projectST([alone], Own, Sort) -> true
    ;   Particles == [] -> Sort = Own
    ;   isSort(Name) -> Sort = Name
    ;   Sort = Own
    ).

particle_of(particle(Particle), Particle).
particle_of(governed(Preposition, Role, _), Preposition) :- Role \== recipient.

% The auxiliary that a tag or a short answer would repeat.
operator(verb(_, Inflection, _, _, _), do, Inflection, positive) :- finite(Inflection).
operator(aux(aux(Lemma, Inflection, Own), VP), Lemma, Inflection, Polarity) :-
    finite(Inflection),
    ( VP = adverbial(Adverb, _), negates(Adverb) -> Polarity = negative ; Polarity = Own ).
operator(adverbial(Adverb, VP), Lemma, Inflection, Polarity) :-
    operator(VP, Lemma, Inflection, Own),
    ( negates(Adverb) -> Polarity = negative ; Polarity = Own ).
operator(joined(_, VP, _), Lemma, Inflection, Polarity) :- operator(VP, Lemma, Inflection, Polarity).
operator(shared(_, VP), Lemma, Inflection, Polarity) :- operator(VP, Lemma, Inflection, Polarity).

negates(not).
negates(adverb(_, word(_, negative_adverb), _)).

% Fails unless the clause is finite.
polarity(S, Polarity) :-
    once(tagged_clause(S, clause(Subject, VP))),
    operator(VP, _, _, Own),
    ( Subject = np(common(no, _, _), _) -> Polarity = negative ; Polarity = Own ).

% Something in the structure calls for "than" or for "as", and has none yet.
compares(Structure, Marker) :-
    sub_term(Part, Structure),
    compound(Part),
    comparative(Part, Marker),
    \+ ( sub_term(Other, Structure), subsumes_term(standard(Marker, _), Other) ).

comparative(amount(Amount), than) :- memberchk(Amount, [more, more(_), fewer, less]).
comparative(amount(as(_)), as).
comparative(adjective(Degrees, word(Lemma, _), _, _), Marker) :-
    ( Lemma == same -> Marker = as ; Lemma == other -> Marker = than ; degree_marker(Degrees, Marker) ).
comparative(adverb(Degrees, _, _), Marker) :- degree_marker(Degrees, Marker).

degree_marker(Degrees, Marker) :- last(Degrees, Degree), memberchk(Degree-Marker, [more-than, less-than, as-as]).
