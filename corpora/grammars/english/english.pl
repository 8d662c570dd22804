% A broad fragment of English, with logical forms and pronouns that find their referents
% by meaning. After sections 2.2, 4 and 5 of Tarau, Dahl and Fall (1995).
%
% The DCG builds a structure that says who did what. The cheapest structures are then
% interpreted from left to right, as conditions on the referents of the discourse:
%
%   A dog bit John.   [dog(dog1), bite(bite1, dog1, john), past(bite1)]
%
% The rules name only a few particles. All other words, their frames, and what each
% pronoun requires, prefers and forbids, are in the lexicon.

:- use_module(library(cospecification)).
:- cospecification([method(assumptions), index([gender, number]), span(12)]).

:- load_lexicon('words/inflection.ron').
:- load_lexicon('words/sorts.ron').
:- load_lexicon('words/pronouns.ron').
:- load_lexicon('words/auxiliaries.ron').
:- load_lexicon('words/determiners.ron').
:- load_lexicon('words/connectives.ron').
:- load_lexicon('words/adverbs.ron').
:- load_lexicon('words/adjectives.ron').
:- load_lexicon('words/names.ron').
:- load_lexicon('words/nouns.ron').
:- load_lexicon('words/verbs.ron').
:- load_lexicon('words/frames.ron').

:- start(sentence(_Meaning)).
:- expect_new_words.

sentence(Meaning) --> analysis(Structure), { interpret(Structure, Meaning) }.

% Which structures are tried, and in what order.
:- include('ranking/search.pl').
:- include('ranking/preferences.pl').

% From words to a structure.
:- include('syntax/utterances.pl').
:- include('syntax/clauses.pl').
:- include('syntax/gaps.pl').
:- include('syntax/verb_phrases.pl').
:- include('syntax/predicates.pl').
:- include('syntax/complements.pl').
:- include('syntax/adjuncts.pl').
:- include('syntax/adjectives.pl').
:- include('syntax/noun_phrases.pl').
:- include('syntax/determiners.pl').
:- include('syntax/nominals.pl').
:- include('syntax/names.pl').
:- include('syntax/numbers.pl').
:- include('syntax/categories.pl').
:- include('syntax/derivation.pl').
:- include('syntax/structures.pl').

% From a structure to a logical form.
:- include('meaning/clauses.pl').
:- include('meaning/predicates.pl').
:- include('meaning/states.pl').
:- include('meaning/dependents.pl').
:- include('meaning/noun_phrases.pl').
:- include('meaning/nominals.pl').
:- include('meaning/facts.pl').

% Who and what the noun phrases stand for.
:- include('reference/referents.pl').
:- include('reference/scopes.pl').
:- include('reference/binding.pl').
:- include('reference/pronouns.pl').
:- include('reference/descriptions.pl').
:- include('reference/ellipsis.pl').

:- include('words/wordnet.pl').

% These are words here, and should print as table(table1).
:- op(0, fx, [table, public]), op(0, xfx, as).
