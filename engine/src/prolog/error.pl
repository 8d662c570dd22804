% Checking arguments and raising the ISO error terms.
:- module(error,
          [ must_be/2, is_of_type/2, instantiation_error/1, uninstantiation_error/1,
            type_error/2, domain_error/2, existence_error/2, existence_error/3,
            permission_error/3, representation_error/1, resource_error/1, syntax_error/1
          ]).

instantiation_error(_) :- raise(instantiation_error).
uninstantiation_error(Culprit) :- raise(uninstantiation_error(Culprit)).
type_error(Type, Culprit) :- raise(type_error(Type, Culprit)).
domain_error(Domain, Culprit) :- raise(domain_error(Domain, Culprit)).
existence_error(Kind, Culprit) :- raise(existence_error(Kind, Culprit)).
existence_error(Kind, Culprit, Within) :- raise(existence_error(Kind, Culprit, Within)).
permission_error(Action, Kind, Culprit) :- raise(permission_error(Action, Kind, Culprit)).
representation_error(What) :- raise(representation_error(What)).
resource_error(What) :- raise(resource_error(What)).
syntax_error(What) :- raise(syntax_error(What)).

raise(Formal) :- throw(error(Formal, _)).

%!  must_be(+Type, @Term) is det.
%
%   Raises the error that says why Term is not of Type, if it is not.
must_be(Type, Term) :-
    (   is_of_type(Type, Term)
    ->  true
    ;   once(fault(Type, Term, Formal)),
        raise(Formal)
    ).

fault(var, Term, uninstantiation_error(Term)).
fault(_, Term, instantiation_error) :- var(Term).
fault(ground, _, instantiation_error).
fault(Type, Term, Formal) :-
    memberchk(Type-Element, [ list-any, proper_list-any, list(Element)-Element,
                              chars-char, codes-code, list_or_partial_list-any
                            ]),
    '$skip_list'(_, Term, Rest),
    (   var(Rest)
    ->  Formal = instantiation_error
    ;   Rest == []
    ->  maplist(must_be(Element), Term)
    ;   Formal = type_error(Type, Term)
    ).
fault(Type, Term, type_error(Type, Term)).

%!  is_of_type(+Type, @Term) is semidet.
is_of_type(Type, Term) :-
    (   var(Type)
    ->  instantiation_error(Type)
    ;   type_test(Type, Term, Test)
    ->  once(Test)
    ;   existence_error(type, Type)
    ).

type_test(any, _, true).
type_test(var, X, var(X)).
type_test(nonvar, X, nonvar(X)).
type_test(ground, X, ground(X)).
type_test(acyclic, X, acyclic_term(X)).
type_test(cyclic, X, cyclic_term(X)).
type_test(atom, X, atom(X)).
type_test(symbol, X, atom(X)).
type_test(atomic, X, atomic(X)).
type_test(constant, X, atomic(X)).
type_test(string, X, string(X)).
type_test(callable, X, callable(X)).
type_test(compound, X, compound(X)).
type_test(number, X, number(X)).
type_test(float, X, float(X)).
type_test(integer, X, integer(X)).
type_test(rational, X, integer(X)).
type_test(nonneg, X, integer_from(0, X)).
type_test(positive_integer, X, integer_from(1, X)).
type_test(negative_integer, X, ( integer(X), X < 0 )).
type_test(between(Low, High), X, within(Low, High, X)).
type_test(oneof(Options), X, ( nonvar(X), \+ \+ memberchk(X, Options) )).
type_test(boolean, X, ( X == true ; X == false )).
type_test(bool, X, is_of_type(boolean, X)).
type_test(char, X, ( atom(X), atom_length(X, 1) )).
type_test(code, X, within(0, 0x10FFFF, X)).
type_test(pair, X, subsumes_term(_-_, X)).
type_test(list, X, is_list(X)).
type_test(proper_list, X, is_list(X)).
type_test(list(Type), X, list_of(Type, X)).
type_test(list_or_partial_list, X, ( '$skip_list'(_, X, Rest), ( var(Rest) ; Rest == [] ) )).
type_test(chars, X, list_of(char, X)).
type_test(codes, X, list_of(code, X)).
type_test(text, X, ( atom(X) ; string(X) ; list_of(char, X) ; list_of(code, X) )).

integer_from(Low, X) :- integer(X), X >= Low.

within(Low, High, X) :-
    ( integer(Low), integer(High) -> integer(X) ; number(X) ),
    Low =< X,
    X =< High.

list_of(Type, List) :- is_list(List), maplist(is_of_type(Type), List).
