% Finding and replacing subterms. This stands for SWI-Prolog's `terms`, `occurs` and `varnumbers`.
:- module(terms,
          [ sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
            occurrences_of_term/3, occurrences_of_var/3,
            variant/2, subsumes/2, subsumes_chk/2, same_functor/2,
            mapargs/3, mapsubterms/3, foldsubterms/4, varnumbers/2
          ]).

:- meta_predicate mapargs(2, ?, ?), mapsubterms(2, ?, ?), foldsubterms(3, +, +, -).

%!  sub_term(?Part, +Term) is nondet.
%
%   Part unifies with Term or a term inside it, tried depth first from the left.
sub_term(Term, Term).
sub_term(Part, Term) :-
    compound(Term),
    arg(_, Term, Argument),
    sub_term(Part, Argument).

% The `_term` forms match by unification, and the `_var` forms by identity.
contains_term(Part, Term) :- once(sub_term(Part, Term)).
contains_var(Part, Term) :- once(identical_part(Part, Term)).
sub_var(Part, Term) :- contains_var(Part, Term).
free_of_term(Part, Term) :- \+ sub_term(Part, Term).
free_of_var(Part, Term) :- \+ identical_part(Part, Term).
occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).
occurrences_of_var(Part, Term, Count) :- aggregate_all(count, identical_part(Part, Term), Count).

identical_part(Part, Term) :- sub_term(Found, Term), Found == Part.

variant(X, Y) :- X =@= Y.

subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

same_functor(X, Y) :-
    (   nonvar(X)
    ->  functor(X, Name, Arity), functor(Y, Name, Arity)
    ;   functor(Y, Name, Arity), functor(X, Name, Arity)
    ).

%!  mapargs(:Goal, ?Compound0, ?Compound) is nondet.
mapargs(Goal, Compound0, Compound) :-
    (   nonvar(Compound0)
    ->  compound_name_arity(Compound0, Name, Arity), compound_name_arity(Compound, Name, Arity)
    ;   same_functor(Compound0, Compound)
    ),
    compound_name_arguments(Compound0, _, Arguments0),
    compound_name_arguments(Compound, _, Arguments),
    maplist(Goal, Arguments0, Arguments).

%!  mapsubterms(:Goal, +Term0, -Term) is det.
%
%   Replaces the outermost subterms, other than variables, for which `call(Goal, Old, New)` holds.
mapsubterms(Goal, Term0, Term) :-
    (   nonvar(Term0), call(Goal, Term0, New)
    ->  Term = New
    ;   compound(Term0)
    ->  mapargs(mapsubterms(Goal), Term0, Term)
    ;   Term = Term0
    ).

%!  foldsubterms(:Goal, +Term, +State0, -State) is det.
foldsubterms(Goal, Term, S0, S) :-
    (   nonvar(Term), call(Goal, Term, S0, S1)
    ->  S = S1
    ;   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        foldl(foldsubterms(Goal), Arguments, S0, S)
    ;   S = S0
    ).

%!  varnumbers(+Numbered, -Term) is det.
%
%   Undoes numbervars/3.
varnumbers(Numbered, Term) :- mapsubterms(numbered_variable(_), Numbered, Term).

numbered_variable(Variables, '$VAR'(Number), Variable) :-
    integer(Number),
    memberchk(Number-Variable, Variables).
