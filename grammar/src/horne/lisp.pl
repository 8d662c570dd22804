% The expressions of SETVALUE and GENVALUE: arithmetic, lists and tests, under the
% names that Franz Lisp and Common Lisp have for them, in either case.

%!  value(+Expression, -Value) is det.
%   A symbol stands for itself. Any other function f is the predicate f(Arguments..., Value).
value(Expression, Value) :-
    (   nonvar(Expression), Expression = [Written|Arguments]
    ->  (   atom(Written), is_list(Arguments)
        ->  downcase_atom(Written, Name)
        ;   complain(not_a_call, "~w is not a function call; quote it to mean the list", [e(Expression)])
        ),
        (   special_form(Name, Arguments, Own)
        ->  true
        ;   maplist(value, Arguments, Values),
            applied(Written, Name, Values, Own)
        ),
        Value = Own
    ;   Value = Expression
    ).

special_form(quote, [Value], Value).
special_form(if, [Test, Then|Else], Value) :- special_form(cond, [[Test, Then], [t|Else]], Value).
special_form(cond, Clauses, Value) :-
    (   member([Test|Body], Clauses), value(Test, Truth), Truth \== []
    ->  ( last(Body, Last) -> value(Last, Value) ; Test == t -> Value = [] ; Value = Truth )
    ;   Value = []
    ).
special_form(and, Tests, Value) :- ( member(Test, Tests), value(Test, Own), Own == [] -> Value = [] ; Value = t ).
special_form(or, Tests, Value) :- ( member(Test, Tests), value(Test, Value), Value \== [] -> true ; Value = [] ).

applied(Written, Name, Arguments, Value) :-
    (   lisp_function(Name, Arguments, Value)
    ->  true
    ;   lisp_test(Name, Arguments, Goal)
    ->  ( call(Goal) -> Value = t ; Value = [] )
    ;   append(Arguments, [Value], All), goal([Written|All], Goal), predicate_property(user:Goal, defined)
    ->  ( call(user:Goal) -> true ; Value = [] )
    ;   complain(unknown_function(Written), "there is no function for ~w", [e([Written|Arguments])])
    ).

lisp_function(Name, [First|Others], Value) :-
    operation(Names, Operator), memberchk(Name, Names),
    (   Others == [], Operator == (-)
    ->  lisp_function(minus, [First], Value)
    ;   must_be(number, First), foldl(operate(Operator), Others, First, Value)
    ).
lisp_function(Name, [X], Value) :-
    unary(Names, X, Formula), memberchk(Name, Names), must_be(number, X), Value is Formula.
lisp_function(Name, [List], Value) :-
    atom_chars(Name, [c|Letters]), append([Step|Steps], [r], Letters),
    reverse([Step|Steps], Inmost),
    foldl(list_part, Inmost, List, Value).
lisp_function(cons, [First, Rest], [First|Rest]).
lisp_function(list, Elements, Elements).
lisp_function(append, Lists, Whole) :- maplist(is_list, Lists), append(Lists, Whole).
lisp_function(reverse, [List], Reversed) :- is_list(List), reverse(List, Reversed).
lisp_function(length, [List], Length) :- is_list(List), length(List, Length).
lisp_function(nth, [Index, List], Element) :- is_list(List), ( nth0(Index, List, Element) -> true ; Element = [] ).
lisp_function(last, [List], Last) :- is_list(List), ( last(List, Element) -> Last = [Element] ; Last = [] ).
lisp_function(member, [Element, List], Rest) :-
    is_list(List),
    ( append(_, Rest, List), Rest = [Own|_], Own == Element -> true ; Rest = [] ).
lisp_function(concat, Parts, Symbol) :- atomic_list_concat(Parts, Symbol).

operation([+, plus, add], +).
operation([-, difference, diff], -).
operation([*, times, product], *).
operation([/, quotient], /).
operation([mod], mod).
operation([rem, remainder], rem).
operation([expt], **).
operation([max], max).
operation([min], min).

operate(Operator, Y, X, Value) :-
    must_be(number, Y),
    ( Operator == (/), integer(X), integer(Y) -> Formula = X // Y ; Formula =.. [Operator, X, Y] ),
    Value is Formula.

unary([add1, '1+'], X, X + 1).
unary([sub1, '1-'], X, X - 1).
unary([minus], X, -X).
unary([abs], X, abs(X)).
unary([sqrt], X, sqrt(X)).
unary([fix, floor], X, floor(X)).
unary([float], X, float(X)).

list_part(Letter, List, Part) :-
    nonvar(List),
    ( List == [] -> First = [], Rest = [] ; List = [First|Rest] ),
    ( Letter == a -> Part = First ; Letter == d, Part = Rest ).

lisp_test(Name, Arguments, Goal) :-
    member(Names-Own-Goal,
           [ [eq, equal]-[X, Y]-(X == Y), [null, not]-[X]-(X == []), [atom]-[X]-atomic(X),
             [numberp]-[X]-number(X), [zerop]-[X]-(X =:= 0), [=]-[X, Y]-(X =:= Y),
             [<, lessp]-[X, Y]-(X < Y), [>, greaterp]-[X, Y]-(X > Y),
             [<=]-[X, Y]-(X =< Y), [>=]-[X, Y]-(X >= Y) ]),
    memberchk(Name, Names),
    Arguments = Own.

