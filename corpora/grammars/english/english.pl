% A fragment of English, with logical forms and pronouns that find their referents
% by meaning. After sections 2.2 and 5 of Tarau, Dahl and Fall (1995).
%
% The DCG builds a structure that says who did what. That is then interpreted from
% left to right, as a list of conditions on the referents of the discourse:
%
%   A dog bit John.   [dog(dog1), bite(bite1, dog1, john), past(bite1)]
%
% The rules name only a few particles. All other words, and what each pronoun
% requires, prefers and forbids, are in the lexicon.

:- use_module(library(cospecification)).
:- cospecification([method(assumptions), index([gender, number])]).

:- load_lexicon('words/sorts.ron').
:- load_lexicon('words/pronouns.ron').
:- load_lexicon('words/function_words.ron').
:- load_lexicon('words/nouns.ron').
:- load_lexicon('words/names.ron').
:- load_lexicon('words/verbs.ron').
:- load_lexicon('words/modifiers.ron').

:- start(sentence(_Meaning)).
:- expect_new_words.
:- hide_rules(end//0).

sentence(Meaning) --> s(Structure), end, { interpret(Structure, Meaning) }.

% Only a structure for the whole sentence is worth interpreting.
end([], []).

% From words to a structure.
:- include('syntax/clauses.pl').
:- include('syntax/verb_phrases.pl').
:- include('syntax/noun_phrases.pl').
:- include('syntax/categories.pl').

% From a structure to a logical form.
:- include('meaning/clauses.pl').
:- include('meaning/noun_phrases.pl').
:- include('meaning/facts.pl').

% Who and what the noun phrases stand for.
:- include('reference/referents.pl').
:- include('reference/pronouns.pl').
:- include('reference/binding.pl').
:- include('reference/descriptions.pl').
