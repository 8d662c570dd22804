% Words that the lexicon lacks, but that are made regularly from words that it has.

:- hide_rules(new_word//2).

% The word is read only once Derivation has shown how it is made.
new_word(Form, Derivation) -->
    { parsed_only },
    upcoming([Form|_]),
    { atom(Form), ( charting -> \+ begins(Form, _) ; \+ word_form(Form, _, [], _) ), downcase_atom(Form, Form),
      once(Derivation) },
    [Form].

derived_noun(Form, mass, Form, quality) :- stem(Form, "ness", Stem), is_adjective(Stem).   % redness
derived_noun(Form, Class, Lemma, {person;tool}) :-                                       % juggler
    ( Class = singular, Lemma = Form ; Class = plural, atom_concat(Lemma, "s", Form) ),
    atom_concat(Stem, "er", Lemma),
    atom_concat(Stem, "ing", Gerund),
    word_form(Gerund, _, [category-verb, form-gerund], _).
derived_noun(Form, Class, Lemma, Sort) :-                                                % birdcage
    atom_concat(First, Last, Form),
    forall(member(Part, [First, Last]), ( atom_length(Part, Length), Length > 2 )),
    word_form(Last, Head, [category-noun, number-Number, mass-Mass], Entry),
    word_form(First, First, [category-noun], _),
    noun_use(Number, Mass, Class),
    atom_concat(First, Head, Lemma),
    entry_sort(Entry, Sort).

derived_adjective(Form) :-                                                              % unopened
    atom_concat("un", Rest, Form),
    ( is_adjective(Rest) ; word_form(Rest, _, [category-verb, form-participle], _) ).
derived_adjective(Form) :-                                                              % hatless
    member(Suffix, ["less", "like", "ish"]), stem(Form, Suffix, Stem),
    word_form(Stem, Stem, [category-{noun;short_adjective}], _).
derived_adjective(Form) :-                                                              % washable
    atom_concat(Stem, "able", Form), atom_concat(Stem, "ing", Gerund),
    word_form(Gerund, _, [category-verb, form-gerund], _).

derived_adverb(Form) :- member(Suffix, ["ly", "ally"]), stem(Form, Suffix, Stem), is_adjective(Stem).

stem(Form, Suffix, Stem) :-
    atom_concat(Written, Suffix, Form),
    ( Stem = Written ; atom_concat(Root, "i", Written), atom_concat(Root, "y", Stem) ).
