% Maps as AVL trees. A tree is `t` or `t(Key, Value, Height, Left, Right)`.
:- module(assoc,
          [ empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, gen_assoc/3, put_assoc/4,
            list_to_assoc/2, ord_list_to_assoc/2,
            assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2,
            min_assoc/3, max_assoc/3, del_assoc/4, del_min_assoc/4, del_max_assoc/4,
            map_assoc/2, map_assoc/3
          ]).

:- meta_predicate map_assoc(1, +), map_assoc(2, +, -).

empty_assoc(t).

is_assoc(Tree) :- nonvar(Tree), ( Tree = t -> true ; Tree = t(_, _, _, _, _) ).

checked(Tree) :-
    (   is_assoc(Tree)
    ->  true
    ;   must_be(nonvar, Tree),
        type_error(btree, Tree)
    ).

%!  get_assoc(+Key, +Tree, ?Value) is semidet.
get_assoc(Key, Tree, Value) :-
    checked(Tree),
    found(Tree, Key, Value).

found(t(K, V, _, Left, Right), Key, Value) :-
    (   Key == K
    ->  Value = V
    ;   Key @< K
    ->  found(Left, Key, Value)
    ;   found(Right, Key, Value)
    ).

%!  get_assoc(+Key, +Tree0, ?Old, -Tree, ?New) is semidet.
get_assoc(Key, Tree0, Old, Tree, New) :-
    get_assoc(Key, Tree0, Old),
    inserted(Tree0, Key, New, Tree).

%!  gen_assoc(?Key, +Tree, ?Value) is nondet.
gen_assoc(Key, Tree, Value) :-
    assoc_to_list(Tree, Pairs),
    member(Key-Value, Pairs).

%!  put_assoc(+Key, +Tree0, +Value, -Tree) is det.
put_assoc(Key, Tree0, Value, Tree) :-
    checked(Tree0),
    inserted(Tree0, Key, Value, Tree).

inserted(t, Key, Value, t(Key, Value, 1, t, t)).
inserted(t(K, V, Height, Left, Right), Key, Value, Tree) :-
    (   Key == K
    ->  Tree = t(K, Value, Height, Left, Right)
    ;   Key @< K
    ->  inserted(Left, Key, Value, Left1),
        balanced(K, V, Left1, Right, Tree)
    ;   inserted(Right, Key, Value, Right1),
        balanced(K, V, Left, Right1, Tree)
    ).

% Joins two trees whose heights differ by at most two.
balanced(K, V, Left, Right, Tree) :-
    height(Left, L),
    height(Right, R),
    (   L > R + 1
    ->  Left = t(LK, LV, _, Outer, Inner),
        (   taller(Inner, Outer)
        ->  Inner = t(IK, IV, _, A, B),
            node(LK, LV, Outer, A, Left1), node(K, V, B, Right, Right1),
            node(IK, IV, Left1, Right1, Tree)
        ;   node(K, V, Inner, Right, Right1), node(LK, LV, Outer, Right1, Tree)
        )
    ;   R > L + 1
    ->  Right = t(RK, RV, _, Inner, Outer),
        (   taller(Inner, Outer)
        ->  Inner = t(IK, IV, _, A, B),
            node(K, V, Left, A, Left1), node(RK, RV, B, Outer, Right1),
            node(IK, IV, Left1, Right1, Tree)
        ;   node(K, V, Left, Inner, Left1), node(RK, RV, Left1, Outer, Tree)
        )
    ;   Height is max(L, R) + 1,
        Tree = t(K, V, Height, Left, Right)
    ).

node(K, V, Left, Right, t(K, V, Height, Left, Right)) :-
    height(Left, L),
    height(Right, R),
    Height is max(L, R) + 1.

height(t, 0).
height(t(_, _, Height, _, _), Height).

taller(A, B) :- height(A, HeightA), height(B, HeightB), HeightA > HeightB.

%!  list_to_assoc(+Pairs, -Tree) is det.
%
%   No key may occur twice.
list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    pairs_keys(Sorted, Keys),
    ( is_ordset(Keys) -> true ; domain_error(unique_key_pairs, Pairs) ),
    foldl(with_pair, Sorted, t, Tree).

ord_list_to_assoc(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

with_pair(Key-Value, Tree0, Tree) :- inserted(Tree0, Key, Value, Tree).

assoc_to_list(Tree, Pairs) :- checked(Tree), pairs(Tree, Pairs, []).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

pairs(t) --> [].
pairs(t(K, V, _, Left, Right)) --> pairs(Left), [K-V], pairs(Right).

min_assoc(Tree, Key, Value) :- del_min_assoc(Tree, Key, Value, _).
max_assoc(Tree, Key, Value) :- del_max_assoc(Tree, Key, Value, _).

%!  del_min_assoc(+Tree0, ?Key, ?Value, -Tree) is semidet.
%!  del_max_assoc(+Tree0, ?Key, ?Value, -Tree) is semidet.
del_min_assoc(t(K, V, _, Left, Right), Key, Value, Tree) :-
    (   Left == t
    ->  Key = K, Value = V, Tree = Right
    ;   del_min_assoc(Left, Key, Value, Left1),
        balanced(K, V, Left1, Right, Tree)
    ).

del_max_assoc(t(K, V, _, Left, Right), Key, Value, Tree) :-
    (   Right == t
    ->  Key = K, Value = V, Tree = Left
    ;   del_max_assoc(Right, Key, Value, Right1),
        balanced(K, V, Left, Right1, Tree)
    ).

%!  del_assoc(+Key, +Tree0, ?Value, -Tree) is semidet.
del_assoc(Key, t(K, V, _, Left, Right), Value, Tree) :-
    (   Key @< K
    ->  del_assoc(Key, Left, Value, Left1),
        balanced(K, V, Left1, Right, Tree)
    ;   Key @> K
    ->  del_assoc(Key, Right, Value, Right1),
        balanced(K, V, Left, Right1, Tree)
    ;   Value = V,
        (   del_min_assoc(Right, NextKey, NextValue, Right1)
        ->  balanced(NextKey, NextValue, Left, Right1, Tree)
        ;   Tree = Left
        )
    ).

%!  map_assoc(:Goal, +Tree) is nondet.
%!  map_assoc(:Goal, +Tree0, -Tree) is nondet.
map_assoc(Goal, Tree) :-
    assoc_to_values(Tree, Values),
    maplist(Goal, Values).

map_assoc(Goal, Tree0, Tree) :- checked(Tree0), mapped(Tree0, Goal, Tree).

mapped(t, _, t).
mapped(t(K, V0, Height, Left0, Right0), Goal, t(K, V, Height, Left, Right)) :-
    mapped(Left0, Goal, Left),
    call(Goal, V0, V),
    mapped(Right0, Goal, Right).
