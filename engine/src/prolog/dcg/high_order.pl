% Non-terminals that take others as arguments.
:- module(dcg_high_order, [sequence//2, sequence//3, sequence//5, optional//2, foreach//2, foreach//3]).

:- meta_predicate
    sequence(3, ?, ?, ?), sequence(3, //, ?, ?, ?), sequence(//, 3, //, //, ?, ?, ?),
    optional(//, //, ?, ?), foreach(0, //, ?, ?), foreach(0, //, //, ?, ?).

%!  sequence(:Element, ?List)// is nondet.
%
%   `call(Element, X)` for each X of List, the longest list first.
sequence(Element, [X|Xs]) --> call(Element, X), sequence(Element, Xs).
sequence(_, []) --> [].

%!  sequence(:Element, :Separator, ?List)// is nondet.
%
%   Once a separator is seen, an element must follow.
sequence(Element, Separator, List) -->
    (   { List = [X|Xs] }, call(Element, X)
    *-> separated(Xs, Element, Separator)
    ;   { List = [] }
    ).

separated(Xs, Element, Separator) -->
    (   { Xs = [X|Rest] }, phrase(Separator)
    ->  call(Element, X),
        separated(Rest, Element, Separator)
    ;   { Xs = [] }
    ).

%!  sequence(:Start, :Element, :Separator, :End, ?List)// is semidet.
sequence(Start, Element, Separator, End, List) -->
    phrase(Start), sequence(Element, Separator, List), phrase(End), !.

%!  optional(:Match, :Default)// is semidet.
optional(Match, Default) --> ( phrase(Match) -> [] ; phrase(Default) ).

%!  foreach(:Generator, :Element)// is nondet.
%!  foreach(:Generator, :Element, :Separator)// is nondet.
%
%   Element for each solution of Generator.
foreach(Generator, Element) --> foreach(Generator, Element, []).

foreach(Generator, Element, Separator) -->
    { findall(Element, Generator, Elements) },
    joined(Elements, [], Separator).

joined([], _, _) --> [].
joined([Element|Elements], Before, Separator) -->
    phrase(Before), phrase(Element), joined(Elements, Separator, Separator).
