% Applying a goal to the elements of lists.
:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7,
            foldl/4, foldl/5, foldl/6, foldl/7, scanl/4, scanl/5,
            include/3, exclude/3, partition/4, partition/5, convlist/3
          ]).

:- meta_predicate
    maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?), maplist(4, ?, ?, ?, ?),
    maplist(5, ?, ?, ?, ?, ?), maplist(6, ?, ?, ?, ?, ?, ?),
    foldl(3, ?, ?, ?), foldl(4, ?, ?, ?, ?), foldl(5, ?, ?, ?, ?, ?), foldl(6, ?, ?, ?, ?, ?, ?),
    scanl(3, ?, ?, ?), scanl(4, ?, ?, ?, ?),
    include(1, +, -), exclude(1, +, -), partition(1, +, -, -), partition(2, +, -, -, -),
    convlist(2, +, -).

%!  maplist(:Goal, ?List1, ...) is nondet.
%
%   Goal holds for the elements at each position of lists of the same length.
maplist(Goal, Xs) :- mapped(Xs, Goal).
maplist(Goal, Xs, Ys) :- mapped(Xs, Ys, Goal).
maplist(Goal, Xs, Ys, Zs) :- mapped(Xs, Ys, Zs, Goal).
maplist(Goal, Ws, Xs, Ys, Zs) :- mapped(Ws, Xs, Ys, Zs, Goal).
maplist(Goal, Vs, Ws, Xs, Ys, Zs) :- mapped(Vs, Ws, Xs, Ys, Zs, Goal).
maplist(Goal, Us, Vs, Ws, Xs, Ys, Zs) :- mapped(Us, Vs, Ws, Xs, Ys, Zs, Goal).

mapped([], _).
mapped([X|Xs], Goal) :-
    call(Goal, X),
    mapped(Xs, Goal).

mapped([], [], _).
mapped([X|Xs], [Y|Ys], Goal) :-
    call(Goal, X, Y),
    mapped(Xs, Ys, Goal).

mapped([], [], [], _).
mapped([X|Xs], [Y|Ys], [Z|Zs], Goal) :-
    call(Goal, X, Y, Z),
    mapped(Xs, Ys, Zs, Goal).

mapped([], [], [], [], _).
mapped([W|Ws], [X|Xs], [Y|Ys], [Z|Zs], Goal) :-
    call(Goal, W, X, Y, Z),
    mapped(Ws, Xs, Ys, Zs, Goal).

mapped([], [], [], [], [], _).
mapped([V|Vs], [W|Ws], [X|Xs], [Y|Ys], [Z|Zs], Goal) :-
    call(Goal, V, W, X, Y, Z),
    mapped(Vs, Ws, Xs, Ys, Zs, Goal).

mapped([], [], [], [], [], [], _).
mapped([U|Us], [V|Vs], [W|Ws], [X|Xs], [Y|Ys], [Z|Zs], Goal) :-
    call(Goal, U, V, W, X, Y, Z),
    mapped(Us, Vs, Ws, Xs, Ys, Zs, Goal).

%!  foldl(:Goal, ?List1, ..., ?State0, ?State) is nondet.
%
%   Threads a state through the elements from the left.
%
%       ?- foldl(plus, [1,2,3], 0, Sum).
%       Sum = 6.
foldl(Goal, Xs, S0, S) :- folded(Xs, Goal, S0, S).
foldl(Goal, Xs, Ys, S0, S) :- folded(Xs, Ys, Goal, S0, S).
foldl(Goal, Xs, Ys, Zs, S0, S) :- folded(Xs, Ys, Zs, Goal, S0, S).
foldl(Goal, Ws, Xs, Ys, Zs, S0, S) :- folded(Ws, Xs, Ys, Zs, Goal, S0, S).

folded([], _, S, S).
folded([X|Xs], Goal, S0, S) :-
    call(Goal, X, S0, S1),
    folded(Xs, Goal, S1, S).

folded([], [], _, S, S).
folded([X|Xs], [Y|Ys], Goal, S0, S) :-
    call(Goal, X, Y, S0, S1),
    folded(Xs, Ys, Goal, S1, S).

folded([], [], [], _, S, S).
folded([X|Xs], [Y|Ys], [Z|Zs], Goal, S0, S) :-
    call(Goal, X, Y, Z, S0, S1),
    folded(Xs, Ys, Zs, Goal, S1, S).

folded([], [], [], [], _, S, S).
folded([W|Ws], [X|Xs], [Y|Ys], [Z|Zs], Goal, S0, S) :-
    call(Goal, W, X, Y, Z, S0, S1),
    folded(Ws, Xs, Ys, Zs, Goal, S1, S).

%!  scanl(:Goal, ?List1, ..., ?State0, ?States) is nondet.
%
%   States are all those that foldl/4 passes through, State0 first.
scanl(Goal, Xs, S0, [S0|States]) :- folded(Xs, States, scanned(Goal), S0, _).
scanl(Goal, Xs, Ys, S0, [S0|States]) :- folded(Xs, Ys, States, scanned(Goal), S0, _).

scanned(Goal, X, S, S0, S) :- call(Goal, X, S0, S).
scanned(Goal, X, Y, S, S0, S) :- call(Goal, X, Y, S0, S).

%!  partition(:Test, +List, -Included, -Excluded) is det.
partition(Test, List, Included, Excluded) :- tested(List, Test, Included, Excluded).
include(Test, List, Included) :- tested(List, Test, Included, _).
exclude(Test, List, Excluded) :- tested(List, Test, _, Excluded).

tested([], _, [], []).
tested([X|Xs], Test, Included0, Excluded0) :-
    (   call(Test, X)
    ->  Included0 = [X|Included], Excluded0 = Excluded
    ;   Included0 = Included, Excluded0 = [X|Excluded]
    ),
    tested(Xs, Test, Included, Excluded).

%!  partition(:Compare, +List, -Less, -Equal, -Greater) is semidet.
%
%   `call(Compare, Element, Order)` says where each element goes.
partition(Compare, List, Less, Equal, Greater) :-
    folded(List, placed(Compare), parts(Less, Equal, Greater), parts([], [], [])).

placed(Compare, X, Parts0, Parts) :-
    call(Compare, X, Order),
    ( place(Order, X, Parts0, Parts) -> true ; must_be(oneof([<, =, >]), Order) ).

place(<, X, parts([X|L], E, G), parts(L, E, G)).
place(=, X, parts(L, [X|E], G), parts(L, E, G)).
place(>, X, parts(L, E, [X|G]), parts(L, E, G)).

%!  convlist(:Goal, +Xs, -Ys) is det.
%
%   As maplist/3, but leaves out the elements for which Goal fails.
convlist(Goal, Xs, Ys) :- folded(Xs, converted(Goal), Ys, []).

converted(Goal, X, Ys0, Ys) :- ( call(Goal, X, Y) -> Ys0 = [Y|Ys] ; Ys0 = Ys ).
