% The goal that a formula stands for.
%
% (P a b) is 'P'(a, b), so Prolog and S-expressions can call each other. A
% predicate of varying arity has one argument, the list of its own. A category
% has its meaning first, as a non-terminal does.

% shape(Name, Shape): Shape is `varying` or `category`.
% own(Name, Arity): axioms define the Prolog predicate Name/Arity.
% renamed(Name, Arity, Other): the name is one that Prolog keeps for itself.
:- dynamic shape/2, own/2, renamed/3.

shape('RPRINT', varying).
shape('DISJOINT', varying).

%!  goal(+Formula, -Goal) is semidet.
%   Fails if the formula is not yet known well enough.
goal(Formula, Goal) :-
    ( atom(Formula) -> Name = Formula, Written = [] ; nonvar(Formula), Formula = [Name|Written] ),
    atom(Name),
    (   shape(Name, varying)
    ->  Arguments = [Written]
    ;   is_list(Written),
        ( shape(Name, category), Written = [Words, Meaning, Rest]
        ->  Arguments = [Meaning, Words, Rest]
        ;   Arguments = Written
        )
    ),
    length(Arguments, Arity),
    ( renamed(Name, Arity, Other) -> Goal =.. [Other|Arguments] ; Goal =.. [Name|Arguments] ).

formula(Goal, [Name|Written]) :-
    Goal =.. [Own|Arguments],
    ( renamed(Name, _, Own) -> true ; Name = Own ),
    (   shape(Name, varying)
    ->  Arguments = [Written]
    ;   shape(Name, category), Arguments = [Meaning, Words, Rest]
    ->  Written = [Words, Meaning, Rest]
    ;   Written = Arguments
    ).

%!  head(+Conclusion, -Goal) is det.
%   As goal/2, for a predicate that is being defined.
head(Conclusion, Goal) :-
    (   Conclusion = [Name|Arguments], atom(Name)
    ->  ( is_list(Arguments) -> true ; declare_varying(Name) )
    ;   complain(not_a_formula, "~w is not a formula, which starts with a predicate's name", [e(Conclusion)])
    ),
    goal(Conclusion, Plain),
    functor(Plain, Own, Arity),
    (   '$is_protected'(Plain)
    ->  atom_concat('horne:', Own, Other),
        assertz(renamed(Own, Arity, Other)),
        head(Conclusion, Goal)
    ;   Goal = Plain,
        ignore('$add_fact'(own(Own, Arity)))
    ).

declare_varying(Name) :-
    (   shape(Name, varying)
    ->  true
    ;   own(Name, _)
    ->  complain(not_varying(Name), "~w has axioms already, so it is too late to let its arity vary", [Name])
    ;   assertz(shape(Name, varying))
    ).

is_own(Goal) :- functor(Goal, Name, Arity), own(Name, Arity).

% A predicate without axioms fails, unless Prolog or a library defines it.
allow(Goal) :-
    (   predicate_property(user:Goal, defined)
    ->  true
    ;   make_dynamic(Goal)
    ).

make_dynamic(Goal) :- functor(Goal, Name, Arity), dynamic(user:Name/Arity).

