% Relations on lists.
:- module(lists,
          [ member/2, memberchk/2, append/2, append/3, prefix/2, last/2, nextto/3,
            nth0/3, nth1/3, nth0/4, nth1/4, same_length/2, proper_length/2,
            select/3, selectchk/3, select/4, selectchk/4, delete/3,
            reverse/2, permutation/2, flatten/2, clumped/2, predsort/3,
            sum_list/2, sumlist/2, max_list/2, min_list/2, numlist/3,
            max_member/2, min_member/2, max_member/3, min_member/3,
            is_set/1, list_to_set/2, subset/2, subtract/3, intersection/3, union/3
          ]).

:- meta_predicate predsort(3, +, -), max_member(2, -, +), min_member(2, -, +).

%!  member(?Element, ?List) is nondet.
%
%   It looks one cell ahead, so that the last element leaves no choice point.
member(Element, [First|Rest]) :- first_or_later(Rest, First, Element).

first_or_later(_, Element, Element).
first_or_later([Next|Rest], _, Element) :- first_or_later(Rest, Next, Element).

%!  memberchk(?Element, ?List) is semidet.
memberchk(Element, List) :-
    '$skip_clashes'(Element, List, Later),
    Later = [First|Rest],
    ( Element = First -> true ; memberchk(Element, Rest) ).

%!  append(?Front, ?Back, ?Whole) is nondet.
append([], Back, Back).
append([Element|Front], Back, [Element|Whole]) :- append(Front, Back, Whole).

%!  append(+Lists, ?Whole) is nondet.
append(Lists, Whole) :-
    must_be(list, Lists),
    joined(Lists, Whole).

joined([], []).
joined([List|Lists], Whole) :-
    append(List, Rest, Whole),
    joined(Lists, Rest).

%!  prefix(?Front, ?Whole) is nondet.
prefix(Front, Whole) :- append(Front, _, Whole).

%!  last(?List, ?Last) is nondet.
last([First|Rest], Last) :- last_after(Rest, First, Last).

last_after([], Last, Last).
last_after([Next|Rest], _, Last) :- last_after(Rest, Next, Last).

%!  nextto(?X, ?Y, ?List) is nondet.
nextto(X, Y, List) :- append(_, [X, Y|_], List).

%!  nth0(?Index, ?List, ?Element) is nondet.
%!  nth0(?Index, ?List, ?Element, ?Others) is nondet.
%
%   The nth1 forms count from 1.
nth0(Index, List, Element) :- nth(0, Index, List, Element).
nth1(Index, List, Element) :- nth(1, Index, List, Element).
nth0(Index, List, Element, Others) :- nth(0, Index, List, Element, Others).
nth1(Index, List, Element, Others) :- nth(1, Index, List, Element, Others).

nth(Base, Index, List, Element) :-
    (   integer(Index), Index > Base, nonvar(List), List = [_|_]
    ->  Count is Index - Base,
        '$skip_elements'(Count, List, Left, Rest),
        nth(0, Left, Rest, Element)
    ;   nth(Base, Index, List, Element, _)
    ).

nth(Base, Index, List, Element, Others) :-
    (   var(Index)
    ->  List = [First|Rest],
        numbered(Rest, First, Base, Index, Element, Others)
    ;   integer(Index)
    ->  Skipped is Index - Base,
        Skipped >= 0,
        after(Skipped, List, Element, Others)
    ;   type_error(integer, Index)
    ).

numbered(Rest, Element, Index, Index, Element, Rest).
numbered([Next|Rest], First, Index0, Index, Element, [First|Others]) :-
    Index1 is Index0 + 1,
    numbered(Rest, Next, Index1, Index, Element, Others).

after(Skipped, [First|Rest], Element, Others) :-
    (   Skipped =:= 0
    ->  Element = First,
        Others = Rest
    ;   Fewer is Skipped - 1,
        Others = [First|Later],
        after(Fewer, Rest, Element, Later)
    ).

%!  same_length(?Xs, ?Ys) is nondet.
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

%!  proper_length(@List, -Length) is semidet.
proper_length(List, Length) :-
    is_list(List),
    length(List, Length).

%!  select(?Element, ?List, ?Others) is nondet.
select(Element, [First|Rest], Others) :- taken(Rest, First, Element, Others).

taken(Rest, Element, Element, Rest).
taken([Next|Rest], First, Element, [First|Others]) :- taken(Rest, Next, Element, Others).

selectchk(Element, List, Others) :-
    (   select(Element, List, Found)
    ->  Others = Found
    ).

%!  select(?X, ?Xs, ?Y, ?Ys) is nondet.
%
%   Ys is Xs with Y in place of one X.
select(X, [X|Rest], Y, [Y|Rest]).
select(X, [Same|Xs], Y, [Same|Ys]) :- select(X, Xs, Y, Ys).

selectchk(X, Xs, Y, Ys) :- once(select(X, Xs, Y, Ys)).

%!  delete(+List, @Pattern, -Kept) is det.
%
%   Kept lacks the elements that unify with Pattern.
delete([], _, []).
delete([Element|Elements], Pattern, Kept) :-
    ( Element \= Pattern -> Kept = [Element|Rest] ; Kept = Rest ),
    delete(Elements, Pattern, Rest).

%!  reverse(?List, ?Reversed) is nondet.
%
%   It ends if either list is proper.
reverse(List, Reversed) :-
    ( nonvar(Reversed), is_list(Reversed) -> same_length(Reversed, List) ; true ),
    reversed_onto(List, [], Reversed).

reversed_onto([], Reversed, Reversed).
reversed_onto([Element|Elements], Done, Reversed) :-
    reversed_onto(Elements, [Element|Done], Reversed).

%!  permutation(?Xs, ?Ys) is nondet.
permutation(Xs, Ys) :-
    ( is_list(Ys) -> same_length(Ys, Xs) ; same_length(Xs, Ys) ),
    permuted(Ys, Xs).

permuted([], []).
permuted([Y|Ys], Xs) :-
    select(Y, Xs, Others),
    permuted(Ys, Others).

%!  flatten(+Nested, -Flat) is det.
flatten(Nested, Flat) :-
    leaves(Nested, Leaves, []),
    Flat = Leaves.

leaves(Term, Leaves, Rest) :-
    (   Term == []
    ->  Leaves = Rest
    ;   nonvar(Term), Term = [Head|Tail]
    ->  leaves(Head, Leaves, Middle),
        leaves(Tail, Middle, Rest)
    ;   Leaves = [Term|Rest]
    ).

%!  clumped(+Items, -Pairs) is det.
%
%       ?- clumped([a,a,b], Pairs).
%       Pairs = [a-2,b-1].
clumped([], []).
clumped([Item|Items], [Item-Count|Pairs]) :-
    run(Items, Item, 1, Count, Rest),
    clumped(Rest, Pairs).

run(Items, Item, Count0, Count, Rest) :-
    (   Items = [Next|Later], Next == Item
    ->  Count1 is Count0 + 1,
        run(Later, Item, Count1, Count, Rest)
    ;   Count = Count0,
        Rest = Items
    ).

%!  predsort(:Compare, +List, -Sorted) is semidet.
%
%   Sorts by `call(Compare, Order, A, B)`, and keeps the first of elements that compare `=`.
predsort(Compare, List, Sorted) :-
    length(List, Length),
    sorted_front(Length, Compare, List, _, Result),
    !,
    Sorted = Result.

sorted_front(Length, Compare, List, Rest, Sorted) :-
    (   Length < 2
    ->  length(Sorted, Length),
        append(Sorted, Rest, List)
    ;   Half is Length // 2,
        Others is Length - Half,
        sorted_front(Half, Compare, List, Middle, Xs),
        sorted_front(Others, Compare, Middle, Rest, Ys),
        merged(Xs, Ys, Compare, Sorted)
    ).

merged(Xs, Ys, Compare, Merged) :-
    (   Xs = [X|Xs1], Ys = [Y|Ys1]
    ->  call(Compare, Order, X, Y),
        (   Order == (<)
        ->  Merged = [X|Rest],
            merged(Xs1, Ys, Compare, Rest)
        ;   Order == (>)
        ->  Merged = [Y|Rest],
            merged(Xs, Ys1, Compare, Rest)
        ;   Order == (=),
            merged(Xs, Ys1, Compare, Merged)
        )
    ;   append(Xs, Ys, Merged)
    ).

%!  sum_list(+Numbers, -Sum) is det.
%!  max_list(+Numbers, -Largest) is semidet.
%!  min_list(+Numbers, -Smallest) is semidet.
sum_list(Numbers, Sum) :- foldl(sum, Numbers, 0, Sum).
sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).
max_list([First|Numbers], Largest) :- foldl(larger, Numbers, First, Largest).
min_list([First|Numbers], Smallest) :- foldl(smaller, Numbers, First, Smallest).

sum(X, Y, Z) :- Z is Y + X.
larger(X, Y, Z) :- Z is max(Y, X).
smaller(X, Y, Z) :- Z is min(Y, X).

%!  numlist(+Low, +High, -Integers) is semidet.
numlist(Low, High, Integers) :-
    must_be(integer, Low),
    must_be(integer, High),
    Low =< High,
    ascending(Low, High, Integers).

ascending(Low, High, [Low|Integers]) :-
    (   Low =:= High
    ->  Integers = []
    ;   Next is Low + 1,
        ascending(Next, High, Integers)
    ).

%!  max_member(:AtMost, -Largest, +List) is semidet.
%!  min_member(:AtMost, -Smallest, +List) is semidet.
%
%   The forms without AtMost use the standard order of terms.
max_member(Largest, List) :- max_member(@=<, Largest, List).
min_member(Smallest, List) :- min_member(@=<, Smallest, List).
max_member(AtMost, Largest, [First|Rest]) :- foldl(later(AtMost), Rest, First, Largest).
min_member(AtMost, Smallest, [First|Rest]) :- foldl(earlier(AtMost), Rest, First, Smallest).

later(AtMost, X, Best, Z) :- ( call(AtMost, X, Best) -> Z = Best ; Z = X ).
earlier(AtMost, X, Best, Z) :- ( call(AtMost, Best, X) -> Z = Best ; Z = X ).

%!  is_set(@List) is semidet.
is_set(List) :-
    is_list(List),
    sort(List, Sorted),
    same_length(List, Sorted).

%!  list_to_set(+List, -Set) is det.
%
%   Keeps the first of identical elements, in their order.
list_to_set(List, Set) :-
    must_be(list, List),
    foldl(with_position, List, Pairs, 0, _),
    sort(2, @<, Pairs, Firsts),
    keysort(Firsts, Ordered),
    pairs_values(Ordered, Set).

with_position(Element, Position-Element, Position, Next) :- Next is Position + 1.

%!  subset(+Xs, +Ys) is semidet.
%!  subtract(+Xs, +Ys, -Difference) is det.
%!  intersection(+Xs, +Ys, -Common) is det.
%!  union(+Xs, +Ys, -Union) is det.
%
%   These take lists in any order, and match elements by unification.
subset([], _) :- !.
subset([X|Xs], Ys) :-
    memberchk(X, Ys),
    subset(Xs, Ys).

subtract(Xs, Ys, Difference) :- sifted(Xs, Ys, _, Difference, []).

intersection(Xs, Ys, Common) :- sifted(Xs, Ys, Common, _, []).

union(Xs, Ys, Union) :- sifted(Xs, Ys, _, Union, Ys).

sifted([], _, Common, Others, Tail) :-
    !,
    Common = [],
    Others = Tail.
sifted([X|Xs], Ys, Common0, Others0, Tail) :-
    (   memberchk(X, Ys)
    ->  Common0 = [X|Common], Others0 = Others
    ;   Common0 = Common, Others0 = [X|Others]
    ),
    sifted(Xs, Ys, Common, Others, Tail).
