% Adding and removing axioms.
%
% An axiom of HORNE is a dynamic clause whose body opens with entered/2, and whose
% premises go through step/1. That is where equality and tracing come in. One of
% HCPRVR, which has neither, is a plain static clause.

% axiom(Number, Name, Conclusion, Index, Premises), in the order of trying.
:- dynamic axiom/5.

%!  parts(+Written, -Axiom) is semidet.
parts(Written, axiom(Conclusion, Index, Premises)) :-
    unquoted(Written, [First|Rest]),
    (   ( First = [_|_] ; Rest = [Arrow|_], atom(Arrow), sub_atom(Arrow, 0, _, _, <) )
    ->  ( atom(First) -> Conclusion = [First] ; Conclusion = First ),
        ( Rest == [] -> Index = (<), Premises = [] ; Rest = [Index|Premises] ),
        is_list(Premises)
    ;   atom(First), Conclusion = [First|Rest], Index = (<), Premises = []
    ).

must_be_axiom(Written, Axiom) :-
    (   parts(Written, Axiom)
    ->  true
    ;   complain(not_an_axiom, "~w is not an axiom, such as ((P ?x) < (Q ?x))", [e(Written)])
    ).

written(Number, [Conclusion, Index|Premises]) :- axiom(Number, _, Conclusion, Index, Premises).

%!  add(+End, +Axiom) is det.
%   Adds an axiom at the `front` or `back`, and fires the rules that it triggers.
add(End, Axiom) :-
    noted(horne, End, Axiom, Clauses),
    forall(member(Clause, Clauses),
           (   ( dcg_translate_rule(Clause, Plain) -> true ; Plain = Clause ),
               at(End, user:Plain)
           )),
    fire(Axiom).

at(front, Clause) :- asserta(Clause).
at(back, Clause) :- assertz(Clause).

%!  noted(+Dialect, +End, +Axiom, -Clauses) is det.
%   Keeps the axiom, and gives the clause that is still to be added, if there is one.
noted(Dialect, End, Axiom, Clauses) :-
    Axiom = axiom(Conclusion, Index, Premises),
    phrase(( elements(Conclusion, Formula, Names),
             foldl(premise(Dialect, Names), Premises, Goals) ),
           Constraints),
    check_functions(Constraints, [Conclusion, Index|Premises]),
    flag('$horne_axiom', Number, Number + 1),
    (   Dialect == horne, is_special(Conclusion)
    ->  (   Premises == []
        ->  special(Conclusion)
        ;   complain(conditional_axiom, "an axiom such as ~w cannot have premises", [e(Conclusion)])
        ),
        Clauses = []
    ;   head(Formula, Head),
        (   Dialect == horne
        ->  make_dynamic(Head), Opening = ['$horne':entered(Number, Constraints)]
        ;   Constraints == []
        ->  Opening = []
        ;   Opening = ['$horne':maplist(constrain, Constraints)]
        ),
        append(Opening, Goals, All),
        clause_of(Head, All, Clause),
        Clauses = [Clause]
    ),
    Conclusion = [Name|_],
    at(End, axiom(Number, Name, Conclusion, Index, Premises)).

clause_of(Head, Goals, Clause) :-
    (   functor(Head, Name, 3), shape(Name, category)
    ->  grammar_rule(Head, Goals, Clause)
    ;   joined(Goals, true, Body), Clause = (Head :- Body)
    ).

premise(_, _, /, !) --> !.
premise(Dialect, Names, Written, Goal) -->
    elements(Written, Formula, Names),
    {   goal(Formula, Plain)
    ->  ( is_own(Plain) -> true ; allow(Plain) ),
        ( Dialect == horne -> Goal = '$horne':step(Plain) ; Goal = Plain )
    ;   ( var(Formula) ; Formula = [_|_] )
    ->  Goal = '$horne':prove(Formula)
    ;   complain(not_a_formula, "~w cannot be a premise", [e(Written)])
    }.

is_special(Conclusion) :- ( Conclusion = ['EQ', _, _] -> true ; type_axiom(Conclusion, _) ).

special(['EQ', Left, Right]) :- !, add_equation(Left, Right).
special(Conclusion) :-
    type_axiom(Conclusion, Axiom),
    (   sub_term(Part, Conclusion), variable(Part, _, _)
    ->  complain(open_type_axiom, "the type axiom ~w cannot have a variable", [e(Conclusion)])
    ;   text(Conclusion, Text), '$types':state(Axiom, Text)
    ).

type_axiom(['ITYPE', Individual, Type], itype(Individual, Type)).
type_axiom(['ISUBTYPE', Type, Supertype], isubtype(Type, Supertype)).
type_axiom(['DISJOINT'|Types], disjoint_types(Types)).
type_axiom(['INTERSECTION', Both, One, Other], type_intersection(Both, One, Other)).
type_axiom(['XSUBTYPE', Parts, Whole], xsubtype(Parts, Whole)).

%!  remove(+Numbers) is det.
%   What followed from a type axiom or an equation is worked out again without it.
remove(Numbers) :-
    maplist(removed, Numbers, Conclusions),
    (   member(Conclusion, Conclusions), is_special(Conclusion)
    ->  '$types':forget,
        forget_equations,
        forall(( axiom(_, _, Kept, _, []), is_special(Kept) ), special(Kept))
    ;   true
    ).

removed(Number, Conclusion) :-
    axiom(Number, _, Conclusion, _, _),
    (   is_special(Conclusion)
    ->  true
    ;   phrase(elements(Conclusion, Formula, _), _),
        goal(Formula, Head),
        (   axiom_clause(Head, Body, Number)
        ->  once(retract(user:(Head :- Body)))
        ;   complain(fixed_axiom, "~w is from an .hcp file, whose axioms stay", [e(Conclusion)])
        )
    ),
    once(retract(axiom(Number, _, _, _, _))).

% This finds axioms through the indexes on their clauses.
axiom_clause(Head, Body, Number) :-
    is_own(Head),
    clause(user:Head, Body),
    once(opening(Body, Own)),
    Number = Own.

opening('$horne':entered(Number, _), Number).
opening((First, Second), Number) :- ( opening(First, Number) ; opening(Second, Number) ).

%!  matching(+Pattern, -Numbers) is det.
%   The axioms of a predicate's name, or those whose conclusions unify with a formula.
matching(Pattern, Numbers) :-
    (   atom(Pattern)
    ->  findall(Number, axiom(Number, Pattern, _, _, _), Numbers)
    ;   goal(Pattern, Head), is_own(Head), predicate_property(user:Head, dynamic)
    ->  findall(Number, ( axiom_clause(Head, _, Number), concludes(Number, Pattern) ), Numbers)
    ;   Pattern = [Name|_], atom(Name)
    ->  findall(Number, ( axiom(Number, Name, _, _, _), concludes(Number, Pattern) ), Numbers)
    ;   complain(not_a_formula, "~w is neither a predicate's name nor a formula", [e(Pattern)])
    ).

concludes(Number, Formula) :- axiom(Number, _, Conclusion, _, _), instance(Conclusion, Formula).

%!  fact(?Formula) is nondet.
%   An axiom without premises states Formula.
fact(Formula) :-
    goal(Formula, Head),
    axiom_clause(Head, Body, Number),
    axiom(Number, _, _, _, []),
    call(user:Body).

