% Equality, after sections 3.3 and 8.1.
%
% Ground equations are kept as a congruence closure. Each term that they mention
% is a node in a numbered class, and a list's node is the classes of its elements.
% An equation with variables is only ever used directly, once.

% node(Hash, Node, Class), where Node is leaf(Constant) or a list of classes.
% user_of(Class, Node), class_size(Class, Count), merged(Class, Into), sample(Class, Term).
:- dynamic node/3, user_of/2, class_size/2, merged/2, sample/2, equation/2.

add_equation(Written, Other) :-
    (   Written == Other
    ->  true
    ;   switch(watching(equality), on),
        switch('$types':equality('$horne':same_class), on),
        phrase(( term(Written, Left, Names), term(Other, Right, Names) ), _),
        (   ground(Left-Right)
        ->  interned(Left, One), interned(Right, Another), merge_classes([One-Another])
        ;   assertz(equation(Written, Other))
        )
    ).

forget_equations :-
    maplist(abolish, [node/3, user_of/2, class_size/2, merged/2, sample/2, equation/2]),
    switch(watching(equality), off),
    switch('$types':equality(_), off).

class_of_node(Node, Class) :- term_hash(Node, Hash), node(Hash, Node, Own), !, Class = Own.

interned(Term, Class) :-
    ( Term = [_|_], is_list(Term) -> maplist(interned, Term, Node) ; Node = leaf(Term) ),
    (   class_of_node(Node, Class)
    ->  true
    ;   flag('$horne_class', Class, Class + 1),
        assertz(class_size(Class, 1)),
        assertz(sample(Class, Term)),
        add_node(Node, Class)
    ).

add_node(Node, Class) :-
    term_hash(Node, Hash),
    assertz(node(Hash, Node, Class)),
    forall(( is_list(Node), member(Used, Node) ), assertz(user_of(Used, Node))).

% The smaller class joins the larger, and nodes that then become alike are merged in turn.
merge_classes([]).
merge_classes([A-B|Pairs0]) :-
    maplist(present_class, [A, B], [One, Other]),
    (   One == Other
    ->  Pairs = Pairs0
    ;   retract(class_size(One, M)), retract(class_size(Other, N)),
        ( M < N -> Gone = One, Kept = Other ; Gone = Other, Kept = One ),
        Size is M + N,
        assertz(class_size(Kept, Size)),
        assertz(merged(Gone, Kept)),
        forall(retract(node(Hash, Node, Gone)), assertz(node(Hash, Node, Kept))),
        forall(retract(sample(Gone, Term)), assertz(sample(Kept, Term))),
        findall(Pair, ( retract(user_of(Gone, User)), congruent(User, Pair) ), Pairs, Pairs0)
    ),
    !,
    merge_classes(Pairs).

present_class(Class, Present) :- ( merged(Class, Into) -> present_class(Into, Present) ; Present = Class ).

congruent(Old, Class-Other) :-
    term_hash(Old, Hash),
    once(retract(node(Hash, Old, Class))),
    maplist(present_class, Old, New),
    ( class_of_node(New, Other) -> true ; add_node(New, Class), fail ).

% Two ground terms are equal if they have one canonical form.
canonical(Term, Form) :-
    ( Term = [_|_], is_list(Term) -> maplist(canonical, Term, Node) ; Node = leaf(Term) ),
    ( class_of_node(Node, Class) -> Form = Class ; Form = Node ).

same_class(X, Y) :- canonical(X, Form), canonical(Y, Form).

%!  equal(?X, ?Y) is semidet.
%   Unifies two terms, or else proves them equal.
equal(X, Y) :-
    (   \+ watching(equality)
    ->  X = Y
    ;   % An equation that holds whatever the variables are need bind none.
        equation(_, _), \+ ground(X-Y), \+ is_finitely_unifiable(X, Y),
        copy_term_nat(X-Y, A-B), numbervars(A-B), equal(A, B, 4)
    ->  true
    ;   equal(X, Y, 4)
    ).

equal_elements(Xs, Ys) :- equal_elements(Xs, Ys, 4).

% Depth is how many equations with variables may still be used, one within another.
equal(X, Y, Depth) :-
    (   is_finitely_unifiable(X, Y)
    ->  X = Y
    ;   alike(X, Y, Depth)
    ->  true
    ;   \+ ground(X-Y), by_classes(X, Y)
    ->  true
    ;   Depth > 0, Less is Depth - 1,
        equation(Left, Right),
        instance([Left, Right], Sides),
        permutation(Sides, [Near, Far]),
        member(One-Other, [X-Y, Y-X]),
        is_finitely_unifiable(One, Near), One = Near,
        ( is_finitely_unifiable(Far, Other) -> Far = Other ; alike(Far, Other, Less) )
    ->  true
    ).

is_finitely_unifiable(X, Y) :- unifiable(X, Y, _), copy_term_nat(X-Y, A-B), unify_with_occurs_check(A, B).

alike(X, Y, Depth) :-
    (   ground(X-Y), same_class(X, Y)
    ->  true
    ;   nonvar(X), nonvar(Y), X = [_|_], Y = [_|_], equal_elements(X, Y, Depth)
    ).

equal_elements(Xs, Ys, Depth) :-
    (   nonvar(Xs), nonvar(Ys), Xs = [X|XRest], Ys = [Y|YRest]
    ->  equal(X, Y, Depth), equal_elements(XRest, YRest, Depth)
    ;   is_finitely_unifiable(Xs, Ys), Xs = Ys
    ).

% All the values that put both terms in one class are offered at once, as an `any`.
by_classes(X, Y) :-
    term_variables(X-Y, Variables),
    copy_term_nat(Variables-X-Y, Classes-A-B),
    findall(Values,
            ( ( ground(B) -> canonical(B, Class), in_class(A, Class) ; in_class(A, Class), in_class(B, Class) ),
              maplist(class_sample, Classes, Values) ),
            Found),
    sort(Found, Choices),
    (   Choices = [Only]
    ->  Variables = Only
    ;   Choices \== [],
        ( Variables = [Open] -> append(Choices, Set) ; Open = Variables, Set = Choices ),
        quietly('MEMBER'(Open, Set)),
        post(['MEMBER', Open, Set])
    ).

% A variable of the pattern becomes class(Class).
in_class(Pattern, Class) :-
    (   ( var(Pattern) ; Pattern = class(_) )
    ->  Pattern = class(Class), class_size(Class, _)
    ;   Pattern = [First|_], is_list(Pattern)
    ->  same_length(Pattern, Node),
        (   var(Class), atom(First)
        ->  class_of_node(leaf(First), Function), user_of(Function, Node), class_of_node(Node, Class)
        ;   node(_, Node, Class)
        ),
        maplist(in_class, Pattern, Node)
    ;   ground(Pattern), class_of_node(leaf(Pattern), Class)
    ).

class_sample(class(Class), Term) :- findall(Own, sample(Class, Own), All), min_member(Term, All).

equivalents(Term, Terms) :-
    findall(Own, ( canonical(Term, Class), integer(Class), sample(Class, Own) ), Found),
    sort([Term|Found], Terms).

