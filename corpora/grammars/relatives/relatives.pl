% Relative clauses, with the gap as a linear assumption.
% After section 4 of Tarau, Dahl and Fall (1995).
%
% A relative clause is an ordinary sentence, parsed under the assumption that one
% phrase is missing. No rule passes the gap down: whichever phrase is missing
% consumes it. Meanings are quantifiers with three branches, which are the
% variable, its restriction and its scope:
%
%   Every dog that Amy feeds barks.
%   every(X, and(dog(X), feed(amy, X)), bark(X))

:- start(sentence(_Meaning)).
:- expect_new_words.

sentence(Meaning) :- s(Meaning).
sentence(Meaning) :- np(Meaning).

:- include('clauses.pl').
:- include('gaps.pl').
:- include('words.pl').
