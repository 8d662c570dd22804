% Lambda expressions: `Parameters>>Goal` and `Shared/Parameters>>Goal`.
%
% Each call works on a copy of the expression, in which only the variables of Shared stay the same.
%
%     ?- maplist([X,Y]>>(Y is X*2), [1,2], Ys).
%     Ys = [2,4].
:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9,
            (/)/2, (/)/3, (/)/4, (/)/5
          ]).

:- meta_predicate
    >>(?, :), >>(?, :, ?), >>(?, :, ?, ?), >>(?, :, ?, ?, ?), >>(?, :, ?, ?, ?, ?),
    >>(?, :, ?, ?, ?, ?, ?), >>(?, :, ?, ?, ?, ?, ?, ?), >>(?, :, ?, ?, ?, ?, ?, ?, ?),
    /(?, 0), /(?, 1, ?), /(?, 2, ?, ?), /(?, 3, ?, ?, ?).

>>(Head, Goal) :- lambda(Head, Goal, []).
>>(Head, Goal, A) :- lambda(Head, Goal, [A]).
>>(Head, Goal, A, B) :- lambda(Head, Goal, [A, B]).
>>(Head, Goal, A, B, C) :- lambda(Head, Goal, [A, B, C]).
>>(Head, Goal, A, B, C, D) :- lambda(Head, Goal, [A, B, C, D]).
>>(Head, Goal, A, B, C, D, E) :- lambda(Head, Goal, [A, B, C, D, E]).
>>(Head, Goal, A, B, C, D, E, F) :- lambda(Head, Goal, [A, B, C, D, E, F]).
>>(Head, Goal, A, B, C, D, E, F, G) :- lambda(Head, Goal, [A, B, C, D, E, F, G]).

/(Shared, Goal) :- lambda(Shared/[], Goal, []).
/(Shared, Goal, A) :- lambda(Shared/[], Goal, [A]).
/(Shared, Goal, A, B) :- lambda(Shared/[], Goal, [A, B]).
/(Shared, Goal, A, B, C) :- lambda(Shared/[], Goal, [A, B, C]).

lambda(Head, Goal, Arguments) :-
    (   nonvar(Head), Head = Shared/_
    ->  copy_term(Head-Goal, Shared/Parameters-Copy)
    ;   copy_term(Head-Goal, Parameters-Copy)
    ),
    must_be(list, Parameters),
    (   append(Parameters, Extra, Arguments)
    ->  apply(Copy, Extra)
    ;   same_length(Parameters, Places),
        \+ append(Places, _, Arguments),
        domain_error(lambda_parameters, Head>>Goal)
    ).
