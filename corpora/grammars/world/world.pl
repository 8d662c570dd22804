% Executable English: a story is a program, and reading it builds a world.
% After section 3 of Tarau, Dahl and Fall (1995).
%
% This is a hidden accumulator grammar: #Word reads a word, and no rule carries
% the sentence in its arguments. The world is a set of linear assumptions, such
% as has(hall, key1) and has(ida, lamp1), which actions consume and replace.
%
% Unlike the paper's program, this one tests a fact without consuming it, lets
% nothing pass between rooms, and finds what a pronoun means from the text.

:- use_module(library(cospecification)).
:- cospecification([index([gender, number, serves])]).

:- start(sentence(_Meaning)).
:- expect_new_words.

% Each subject says for itself what its actions need and do, and how it is asked about.
:- discontiguous amounts_to/2, obstacle/3, effect/1, state/2, ruled_out/1.

% The syntax never depends on which referent is meant, so its first analysis is
% final. The choices that stay open for revision are those of antecedents.
sentence(Meaning) :-
    utterance(Utterance),
    !,
    understand(Utterance, Meaning).

% From words to a logical form.
:- include('syntax/sentences.pl').
:- include('syntax/questions.pl').
:- include('syntax/verb_phrases.pl').
:- include('syntax/predicates.pl').
:- include('syntax/time.pl').
:- include('syntax/noun_phrases.pl').
:- include('syntax/categories.pl').

% From a logical form to its effect, or its answer.
:- include('understanding.pl').
:- include('forms.pl').
:- include('questions/answers.pl').
:- include('questions/truth.pl').
:- include('questions/states.pl').
:- include('questions/events.pl').
:- include('questions/past.pl').
:- include('questions/support.pl').

% Who and what the noun phrases stand for.
:- include('reference/referents.pl').
:- include('reference/introductions.pl').
:- include('reference/descriptions.pl').
:- include('reference/definites.pl').
:- include('reference/indefinites.pl').
:- include('reference/pronouns.pl').
:- include('reference/choice.pl').
:- include('reference/wording.pl').

% What can happen, and what has.
:- include('physics/doubt.pl').
:- include('physics/actions.pl').
:- include('physics/obstacles.pl').
:- include('physics/effects.pl').
:- include('physics/space.pl').
:- include('physics/history.pl').
:- include('physics/stays.pl').
:- include('physics/time.pl').

% What is known besides where things are.
:- include('knowledge/bearings.pl').
:- include('knowledge/scales.pl').
:- include('knowledge/classes.pl').
:- include('knowledge/motives.pl').
:- include('knowledge/search.pl').

:- include('words/lexicon.pl').
:- include('words/function_words.pl').
:- include('words/measures.pl').
