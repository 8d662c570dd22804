% The cheapest way to multiply a chain of matrices. After section 3.2 of Kilián (2016).
%
% The key keeps one cost for each part of the chain, so a cheaper one replaces it.
%
% $ hornbook query matrix_chain.pl --goal '\+ goal, cost(0, 6, Cost)'
% Cost = 15125

:- contra.
:- key(cost(+, +, -)).

% The matrix between boundaries I and I + 1 has size(I) rows and size(I + 1) columns.
cost(From, To, 0) :- {size(From, _), To is From + 1, size(To, _)}.
cost(From, To, Cost) :-
    cost(From, Cut, Left),
    cost(Cut, To, Right),
    { size(From, Rows), size(Cut, Inner), size(To, Columns),
      Cost is Left + Right + Rows * Inner * Columns,
      \+ ( cost(From, To, Known), Known =< Cost )
    }.

:- pro.

size(Boundary, Size) :- nth0(Boundary, [30, 35, 15, 5, 10, 20, 25], Size).
