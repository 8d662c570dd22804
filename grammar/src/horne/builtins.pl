% The built-in predicates of section 10, and the type axioms as questions.
% A program's own axioms for any of the former take their place.

'ASSERT'(Term) :-
    expression(Term, [], Written),
    must_be_axiom(Written, Axiom),
    add(back, Axiom).

'RETRACT'(Pattern) :- matching(Pattern, Numbers), remove(Numbers).

'ATOM'(Term) :- atomic(Term).
'BOUND'(Term) :- nonvar(Term).
'VAR'(Term) :- var(Term).
'GROUND'(Term) :- ground(Term).
'FAIL' :- fail.

'EQ'(X, Y) :- equal(X, Y).
'IDENTICAL'(Term, Term).
'NEQ'(X, Y) :- ground(X-Y), \+ equal(X, Y).
'NEQ*'(X, Y) :- \+ ( X == Y ; ground(X-Y), equal(X, Y) ).

'DISTINCT'(X, Y) :-
    'NEQ*'(X, Y),
    term_variables(X-Y, Variables),
    maplist(attach([posted(_, ['DISTINCT', X, Y])]), Variables).

'MEMBER'(Term, List) :-
    (   ground(Term-List)
    ->  once(( member(Element, List), equal(Term, Element) ))
    ;   member(Element, List), equal(Term, Element)
    ).

'UNLESS'(Formula) :- \+ prove(Formula).
'POST'(Formula) :- post(Formula).

'RPRINT'(Terms) :- maplist(print_line, Terms).
'RTERPRI' :- nl.

'SETVALUE'(Variable, Expression) :- var(Variable), value(Expression, Value), Variable = Value.

'GENVALUE'(Variable, Expression) :-
    var(Variable),
    value(Expression, Values),
    must_be(list, Values),
    member(Variable, Values).

'ITYPE'(Individual, Type) :-
    (   ground(Individual)
    ->  true
    ;   distinct(Individual, '$types':instance(Individual, _, _))
    ),
    ( var(Type) -> '$types':type(Type) ; true ),
    typed(Individual, Type).

'ISUBTYPE'(Type, Supertype) :-
    maplist(some_type, [Type, Supertype]),
    Type \== Supertype,
    '$types':within(Type, Supertype).

'DISJOINT'(Types) :-
    must_be(list, Types),
    maplist(some_type, Types),
    forall(( append(_, [One|Others], Types), member(Other, Others) ), '$types':disjoint(One, Other, _)).

'INTERSECTION'(Both, One, Other) :-
    ( '$types':meeting(Both, One, Other, _) ; '$types':meeting(Both, Other, One, _) ).

'XSUBTYPE'(Parts, Whole) :- '$types':partition(Parts, Whole, _).

some_type(Type) :- ( var(Type) -> '$types':type(Type) ; isSort(Type) ).

