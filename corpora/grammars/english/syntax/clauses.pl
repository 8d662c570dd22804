% Sentences and clauses. Their structures are
%
%   joined(Conjunction, First, Second)    Ida sang, and Omar danced.
%   before(Conjunction, Clause, Main)     When Ida sang, Omar danced.
%   after(Conjunction, Main, Clause)      Omar danced when Ida sang.
%   clause(Subject, Predicate)

:- hide_rules([complex//1, conjuncts//2, trailing//2, clauses//1, more_clauses//2,
               fronted//2, comma//0, gapped//2]).

s(S) --> complex(First), conjuncts(First, S).
s(S) --> conj(_), complex(First), conjuncts(First, S).      % But he stayed.

conjuncts(S, S) --> [].
conjuncts(First, joined(Conjunction, First, Rest)) -->
    ( comma, conj(Conjunction) ; [;], { Conjunction = and } ),
    complex(Second),
    conjuncts(Second, Rest).

complex(before(Conjunction, Clause, Main)) -->
    subordinator(Conjunction), clauses(Clause), comma, complex(Main).
complex(S) --> simple_clause(Main), trailing(Main, S).

trailing(Main, S) -->
    comma, subordinator(Conjunction), simple_clause(Clause),
    trailing(after(Conjunction, Main, Clause), S).
trailing(S, S) --> [].

% A clause that goes first can itself be joined, since the main clause marks its end.
clauses(S) --> simple_clause(First), more_clauses(First, S).

more_clauses(S, S) --> [].
more_clauses(First, joined(Conjunction, First, Rest)) --> conj(Conjunction), clauses(Rest).

simple_clause(clause(Subject, Predicate)) -->
    fronted(VP, Predicate),
    np(subject, Agreement, Subject),
    vp(finite, Agreement, VP).

fronted(VP, VP) --> [].
fronted(VP, modified(Adjunct, Predicate)) -->
    ( adv(initial, Adjunct) ; pp(verb, Adjunct) ),
    comma,
    fronted(VP, Predicate).

comma --> [','].
comma --> [].


% ---- Relative clauses ----

% X is the referent of the gap, which is to be that of the noun.
rel(Agreement, Noun, relative(X, Clause)) -->
    relpron(Noun, Case),
    gapped(gap(Case, Agreement, X), Clause).
rel(Agreement, _, relative(X, Clause)) -->                  % the dog Ida saw
    gapped(gap(object, Agreement, X), Clause).

% The gap is a linear assumption, which one missing noun phrase must consume. An
% outer clause's gap is put aside meanwhile, so a relative clause is an island.
gapped(Gap, clause(Subject, VP)) -->
    { Outer = gap(_, _, _),
      ( assumed(Outer) -> Restore = assumel(Outer) ; Restore = true ),
      assumel(Gap) },
    np(subject, Agreement, Subject),
    vp(finite, Agreement, VP),
    { \+ assumption(gap(_, _, _)),
      call(Restore) }.
