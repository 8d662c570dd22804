% The lexicon, and the questions that the rules put to it.

:- load_lexicon('sorts.ron').
:- load_lexicon('anaphors.ron').
:- load_lexicon('names.ron').
:- load_lexicon('nouns.ron').
:- load_lexicon('verbs.ron').
:- load_lexicon('adjectives.ron').

% Word is a form of Lemma. A token may also be a number, which no entry is.
entry(Word, Lemma, Wanted, Entry) :- \+ number(Word), word_form(Word, Lemma, Wanted, Entry).

% Lemma has an entry with these features, which it states itself.
stated_of(Lemma, Category, Feature, Value) :-
    atom(Lemma),
    word_form(Lemma, Lemma, [category-Category, Feature-Own], _),
    nonvar(Own),
    Value = Own.

% The gender is `unknown` where the entry allows several.
entry_gender(Entry, Gender) :-
    projectST([gender], Entry, Own),
    ( atom(Own) -> Gender = Own ; Gender = unknown ).


% ---- Pronouns and names ----

%!  pronoun(+Word, ?Case, ?Agreement, ?Anaphor)
%   Anaphor is `he`, `she`, `it` or `they`, the sort that says what Word can stand for.
pronoun(Word, Case, Agreement, Anaphor) :-
    entry(Word, _, [category-pronoun, case-Own, agreement-OwnAgreement], Anaphor^_),
    Case = Own,
    Agreement = OwnAgreement.

given_name(Name, Gender) :- entry(Name, _, [category-name], Entry), entry_gender(Entry, Gender).

title(Title, Gender) :- entry(Title, _, [category-title], Entry), entry_gender(Entry, Gender).


% ---- Nouns ----

%!  noun(+Noun, ?Kind, ?Gender)
noun(Noun, Kind, Gender) :-
    entry(Noun, _, [category-noun, number-singular], Entry),
    Entry = Kind^_,
    entry_gender(Entry, Gender).

known_noun(Word) :- entry(Word, _, [category-noun, number-singular], _), !.

known_form(Word, Noun, Number) :- entry(Word, Noun, [category-noun, number-Own], _), Number = Own.

stuff(Noun) :- stated_of(Noun, noun, mass, yes).
institution(Noun) :- stated_of(Noun, noun, institution, yes).
species(Noun) :- stated_of(Noun, noun, species, yes).

% Nouns that fit any person of this gender.
gendered_noun(Noun, Gender) :- stated_of(Noun, noun, general, yes), noun(Noun, _, Gender).

% Nouns that fit anything of these kinds.
general_noun(person, [person, animal]).
general_noun(thing, [thing, furniture, animal, unknown]).
general_noun(object, [thing, furniture, unknown]).
general_noun(item, [thing, furniture, unknown]).
general_noun(animal, [animal]).
general_noun(place, [place, site]).
general_noun(room, [place, site]).

% A new noun with one of these endings is taken for a person: milkmaid, beekeeper.
person_ending(woman, female). person_ending(maid, female). person_ending(man, male).
person_ending(keeper, unknown). person_ending(maker, unknown). person_ending(smith, unknown).
person_ending(cian, unknown). person_ending(gist, unknown). person_ending(nist, unknown).


% ---- Verbs ----

%!  verb_form(+Word, ?Verb, ?Form) is nondet.
%   Form is `base`, `third`, `past`, `perfect` or `progressive`. Each comes once,
%   however many frames the verb has.
verb_form(Word, Verb, Form) :-
    (   nonvar(Form)
    ->  once(entry(Word, Verb, [category-verb, form-Form], _))
    ;   verb_form(Word),
        member(Form, [third, past, base, perfect, progressive]),
        verb_form(Word, Verb, Form)
    ).

verb_form(Word) :- entry(Word, _, [category-verb], _), !.

%!  frame(+Verb, ?Link, ?Class) is nondet.
%   Verb takes the complements of Class. Link is particle(Word), preposition(Word),
%   or particle(none) for neither.
frame(Verb, Link, Class) :-
    word_form(Verb, Verb, [category-verb, form-base, particle-Particle, preposition-Preposition], Class^_),
    (   nonvar(Preposition) -> Link = preposition(Preposition)
    ;   nonvar(Particle) -> Link = particle(Particle)
    ;   Link = particle(none)
    ).


% ---- Adjectives ----

adjective(Word) :- is_a_plain(quality, Word).
colour(Word) :- is_a_plain(colour, Word).
feeling(Word) :- is_a_plain(feeling, Word).

is_a_plain(Sort, Word) :- atom(Word), word_form(Word, _, Sort^[category-adjective, degree-plain], _), !.

%!  scale(+Adjective, ?Degree)
%   Degree is more(Scale) or less(Scale).
scale(Adjective, Degree) :-
    stated_of(Adjective, adjective, scale, Scale),
    stated_of(Adjective, adjective, pole, Pole),
    Degree =.. [Pole, Scale].

% Nothing is both.
contrary(A, B) :-
    (   colour(A) -> colour(B), A \== B, \+ ( memberchk(A, [gray, grey]), memberchk(B, [gray, grey]) )
    ;   scale(A, Degree) -> converse(Degree, Converse), scale(B, Converse)
    ;   ( stated_of(A, adjective, opposite, B) ; stated_of(B, adjective, opposite, A) )
    ),
    !.

attitude(Adjective, Verb) :- stated_of(Adjective, adjective, attitude, Verb).
resort(Feeling, Place) :- stated_of(Feeling, adjective, resort, Place).
remedy(Feeling, Noun) :- stated_of(Feeling, adjective, remedy, Noun).
