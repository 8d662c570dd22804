% Clauses laid out for people to read.
:- module(listing, [portray_clause/1, portray_clause/2, listing/1]).

:- meta_predicate listing(:).

%!  portray_clause(+Clause) is det.
%
%   Writes Clause so that it can be read back, with one goal to a line and lettered variables.
portray_clause(Clause) :-
    current_output(Stream),
    portray_clause(Stream, Clause).

portray_clause(Stream, Clause) :-
    copy_term(Clause, Copy),
    numbervars(Copy, 0, _, [singletons(true)]),
    with_output_to(string(Text), clause_layout(Copy)),
    (   sub_string(Text, _, 1, 0, Last),
        char_type(Last, prolog_symbol)
    ->  format(Stream, "~w .~n", [Text])
    ;   format(Stream, "~w.~n", [Text])
    ).

clause_layout((Head :- true)) :- !, term(Head, 1199).
clause_layout((Head :- Body)) :- !, rule(Head, (:-), Body).
clause_layout((Head --> Body)) :- !, rule(Head, (-->), Body).
clause_layout((:- Body)) :- !, write(':- '), body(Body, 3).
clause_layout(Fact) :- term(Fact, 1200).

rule(Head, Neck, Body) :-
    term(Head, 1199),
    format(" ~w", [Neck]),
    new_line(4),
    body(Body, 4).

% Writes a conjunction whose goals start at Column.
body(Body, Column) :-
    (   Body = (First, Rest)
    ->  goal(First, Column),
        write(','),
        new_line(Column),
        body(Rest, Column)
    ;   goal(Body, Column)
    ).

goal(Goal, Column) :-
    (   branching(Goal, _, _, _)
    ->  write('(   '), branches(Goal, Column), new_line(Column), write(')')
    ;   Goal = (_, _)
    ->  bracketed('(', Goal, ')', Column)
    ;   Goal = {Inner}
    ->  bracketed('{', Inner, '}', Column)
    ;   Goal = (\+ Negated)
    ->  write('\\+ '),
        Inside is Column + 3,
        goal(Negated, Inside)
    ;   term(Goal, 999)
    ).

bracketed(Open, Body, Close, Column) :-
    format("~w ", [Open]),
    Inside is Column + 2,
    body(Body, Inside),
    new_line(Column),
    write(Close).

branching((Left ; Right), Left, ';   ', Right).
branching((Left -> Right), Left, '->  ', Right).
branching((Left *-> Right), Left, '*-> ', Right).

% A part goes on in the same brackets only where the operators' priorities allow it.
branches(Goal, Column) :-
    branching(Goal, Left, Mark, Right),
    ( Goal = (_ ; _), Left \= (_ ; _) -> branch(Left, Column) ; indented(Left, Column) ),
    new_line(Column),
    write(Mark),
    ( Goal \= (_ ; _), Right = (_ ; _) -> indented(Right, Column) ; branch(Right, Column) ).

branch(Goal, Column) :-
    ( branching(Goal, _, _, _) -> branches(Goal, Column) ; indented(Goal, Column) ).

indented(Body, Column) :- Inside is Column + 4, body(Body, Inside).

new_line(Column) :- nl, tab(Column).

term(Term, Priority) :-
    write_term(Term, [quoted(true), numbervars(true), spacing(next_argument), priority(Priority)]).

%!  listing(:Specification) is det.
%
%   Writes the clauses of `Name`, `Name/Arity`, `Name//Arity` or a list of those.
listing(Qualified) :-
    strip_module(Qualified, Module, Specification),
    must_be(nonvar, Specification),
    (   is_list(Specification)
    ->  forall(member(Each, Specification), listing(Module:Each))
    ;   indicator(Specification, Name, Arity),
        findall(Name/Arity, current_predicate(Module:Name/Arity), Found),
        sort(Found, Indicators),
        maplist(list_predicate(Module), Indicators)
    ).

indicator(Name/Arity, Name, Arity) :- !.
indicator(Name//Visible, Name, Arity) :- !, ( var(Visible) -> true ; Arity is Visible + 2 ).
indicator(Name, Name, _) :- must_be(atom, Name).

list_predicate(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, dynamic)
    ->  format(":- dynamic ~q.~n~n", [Name/Arity])
    ;   true
    ),
    forall(clause(Module:Head, Body), portray_clause((Head :- Body))),
    nl.
