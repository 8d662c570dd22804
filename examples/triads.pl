% Pythagorean triads, by forward chaining. After section 3.1 of Kilián (2016).
%
% Each number opens a diagonal of the pairs that add up to it, and each pair is
% tried with every shorter side. The chain stops at an export, and backtracking
% takes it up again. The rule that counts comes last, so the others fire first.
%
% $ hornbook query triads.pl --goal goal --template next --max 4
% 3-4-5
% next
% 6-8-10
% next
% 5-12-13
% next
% 9-12-15
% next

:- contra.
:- export([triad/3]).

pair(0, Sum) :- count(Sum).
side(A, B, C) :- pair(B, C), {A is B - 1, A > 0}.
pair(B, C) :- pair(B0, C0), {B is B0 + 1, C is C0 - 1, B < C}.

triad(A, B, C) :- side(A, B, C), {A * A + B * B =:= C * C}.
side(A, B, C) :- side(A0, B, C), {A is A0 - 1, A > 0}.

count(1).
count(N) :- count(M), {N is M + 1}.

:- pro.

exp_triad(A, B, C) :- writeln(A-B-C).
