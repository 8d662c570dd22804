% Relative clauses and their gaps.

:- hide_rules([relatives/4, with_gap/2]).

% Relative clauses can be stacked, but each goes with the nearest noun that it
% can: in "the cat that chased the rat that fled", it is the rat that fled.
relatives(Features, X, Restriction0, Restriction) :-
    rel(Features, X, Clause),
    relatives(Features, X, and(Restriction0, Clause), Restriction).
relatives(_-Sort, _, Restriction, Restriction) :-
    \+ ( next_word(Word), relative_word(Word, Sort, _) ).

rel(Number-Sort, X, Meaning) :-             % that Amy read; who Amy gave it to
    relpron(Sort, Case),
    with_gap(np(Case, Number-Sort, X), Meaning).
rel(_-Sort, X, Meaning) :-                  % to whom Amy gave it
    p(Preposition),
    \+ ( next_word(Word), ( Word == that ; Word == who ) ),
    relpron(Sort, object),
    with_gap(pp(Preposition, X), Meaning).
rel(_-thing, X, Meaning) :-                 % where Amy lives
    #where,
    ( Preposition = in ; Preposition = to ),
    with_gap(pp(Preposition, X), Meaning).
rel(_, X, the(Y, and(Head, of(Y, X)), Meaning)) :-      % whose book Amy read
    #whose,
    nominal(Number, Sort, Y, Head),
    with_gap(np(_, Number-Sort, Y), Meaning).

relpron(Sort, Case) :- #Word, relative_word(Word, Sort, Case).

%!  with_gap(+Phrase, -Meaning)
%   A sentence follows from which Phrase is missing. The assumption is linear,
%   so at most one phrase can be missing; that one is missing we check ourselves,
%   as the paper's section 2.1 advises.
with_gap(Phrase, Meaning) :-
    depth(Outer),
    Depth is Outer + 1,
    inside(Depth) =>> gap(Depth, Phrase) -: (
        s(Meaning),
        (   assumption(gap(Depth, _))
        ->  refuse("the relative clause has no gap: nothing in it stands for its noun")
        ;   true
        )
    ).

% Only the innermost clause's gap is within reach, so a relative clause is an
% island: *the book that Amy met the man who wrote.
missing(Phrase) :-
    depth(Depth),
    assumed(gap(Depth, Phrase)).

% =>> puts its assumption first, so the first is the innermost.
depth(Depth) :- ( assumed(inside(Innermost)) -> Depth = Innermost ; Depth = 0 ).
