% Sets as lists in the standard order of terms, without repeats.
:- module(ordsets,
          [ is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_memberchk/2, ord_seteq/2,
            ord_add_element/3, ord_insert/3, ord_del_element/3, ord_selectchk/3,
            ord_union/2, ord_union/3, ord_union/4, ord_subtract/3, ord_symdiff/3,
            ord_intersection/2, ord_intersection/3, ord_intersection/4,
            ord_intersect/2, ord_intersect/3, ord_disjoint/2, ord_subset/2
          ]).

is_ordset(Set) :- is_list(Set), sort(Set, Sorted), Sorted == Set.

list_to_ord_set(List, Set) :- sort(List, Set).

ord_empty([]).

ord_seteq(Xs, Ys) :- Xs == Ys.

ord_memberchk(X, [Y|Ys]) :- ( X @> Y -> ord_memberchk(X, Ys) ; X == Y ).

ord_add_element(Set0, X, Set) :- ord_union(Set0, [X], Set).

ord_insert(Set0, X, Set) :- ord_add_element(Set0, X, Set).

ord_del_element(Set0, X, Set) :- ord_subtract(Set0, [X], Set).

%!  ord_selectchk(+X, ?Set, ?Others) is semidet.
ord_selectchk(X, Set, Others) :-
    (   var(Set)
    ->  \+ ord_memberchk(X, Others),
        ord_add_element(Others, X, Set)
    ;   ord_memberchk(X, Set),
        ord_del_element(Set, X, Others)
    ).

ord_union(Sets, Union) :- append(Sets, Elements), sort(Elements, Union).

ord_union(Xs, Ys, Union) :- merged(Xs, Ys, keep, keep, keep, Union).

%!  ord_union(+Xs, +Ys, -Union, -OnlyInYs) is det.
ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).

ord_subtract(Xs, Ys, Difference) :- merged(Xs, Ys, keep, drop, drop, Difference).

ord_symdiff(Xs, Ys, Difference) :- merged(Xs, Ys, keep, drop, keep, Difference).

ord_intersection([], []).
ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).

ord_intersection(Xs, Ys, Common) :- merged(Xs, Ys, drop, keep, drop, Common).

%!  ord_intersection(+Xs, +Ys, -Common, -OnlyInYs) is det.
ord_intersection(Xs, Ys, Common, New) :- ord_intersection(Xs, Ys, Common), ord_subtract(Ys, Xs, New).

ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).

ord_intersect(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).

ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).

ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).

% Left, Both and Right say whether to keep an element of Xs alone, of both sets, and of Ys alone.
merged(Xs, Ys, Left, Both, Right, Zs) :-
    (   Xs = []
    ->  rest(Right, Ys, Zs)
    ;   Ys = []
    ->  rest(Left, Xs, Zs)
    ;   Xs = [X|Xs1],
        Ys = [Y|Ys1],
        (   X @< Y
        ->  element(Left, X, Zs, Zs1),
            merged(Xs1, Ys, Left, Both, Right, Zs1)
        ;   X == Y
        ->  element(Both, X, Zs, Zs1),
            merged(Xs1, Ys1, Left, Both, Right, Zs1)
        ;   element(Right, Y, Zs, Zs1),
            merged(Xs, Ys1, Left, Both, Right, Zs1)
        )
    ).

element(keep, X, [X|Zs], Zs).
element(drop, _, Zs, Zs).

rest(keep, Zs, Zs).
rest(drop, _, []).
