% The lexical categories, each a look into the lexicon.

:- hide_rules([new_name//1, surnames//1]).

n(Number, Noun, Entry) --> word(Noun, [category-noun, number-Number], Entry).

v(Inflection, Agreement, Frame, Verb, Entry) -->
    word(Verb, [category-verb, form-Inflection, agreement-Agreement, frame-Frame], Entry).

aux(Inflection, Agreement, Next, Entry) -->
    word(_, [category-auxiliary, form-Inflection, agreement-Agreement, takes-Next], Entry).

neg --> word(_, [category-negation], _).

adj(Adjective, Entry) --> word(Adjective, [category-adjective], Entry).

adv(Place, adverb(Adverb)) --> word(Adverb, [category-adverb, stands-Place], _).

p(Host, Preposition, Entry) --> word(Preposition, [category-preposition, host-Host], Entry).

conj(Conjunction) --> word(Conjunction, [category-conjunction], _).

subordinator(Conjunction) --> word(Conjunction, [category-subordinator], _).

% A relative pronoun's sort is what its noun may be.
relpron(Noun, Case) -->
    word(_, [category-relative, case-Case], Entry),
    { sortsST(Entry, Sorts), once(( member(Sort, Sorts), subsumesST(Sort, Noun) )) }.

det(Number, Mass, Force) -->
    word(_, [category-determiner, number-Number, mass-Mass, force-Own], Entry),
    { projectST([count], Entry, Count) -> Force = count(Count) ; Force = Own }.
det(Number, no, count(Count)) -->
    [Count],
    { integer(Count), ( Count =:= 1 -> Number = singular ; Number = plural ) }.
det(_, _, of(np(Description, From-To, _))) -->
    word_position(From), pron(genitive, _, Description), word_position(To).

pron(Case, Agreement, Description) -->
    word(_, [category-pronoun, case-Case, agreement-Agreement, binding-Binding], Entry),
    { pronoun_description(Binding, Entry, Description) }.

pronoun_description(free, Entry, pronoun(Entry)).
pronoun_description(local, Entry, reflexive(Entry)).
pronoun_description(deictic, Entry, participant(Who, Entry)) :- projectST([means], Entry, Who).

% A capitalised word that the lexicon lacks is a name too, of whom or what the
% sentence must show.
name(Name, Entry) -->
    ( word(First, [category-name], Entry) ; new_name(First), { Entry = unknown } ),
    surnames(Others),
    { atomic_list_concat([First|Others], '_', Name) }.

surnames([Name|Names]) --> new_name(Name), surnames(Names).
surnames([]) --> \+ new_name(_).

new_name(Name) -->
    word_position(Position),
    [Word],
    { atom(Word),
      written_word(Position, Written),
      sub_atom(Written, 0, 1, _, Initial),
      char_type(Initial, upper),
      downcase_atom(Word, Name),
      \+ word_form(Name, _, [], _) }.
