% Proving goals, with the tracing and proof trees of section 4.
%
% A goal is simply called, unless something has to watch it. Then a backtrackable
% global holds context(Depth, Proof, Entering): Proof is the open end of the list
% of subproofs, and Entering tells the chosen axiom's entered/2 about the goal.

% tracing(Subject, Points, Printer): Subject is `all`, predicate(Name) or index(Pattern).
% watching(Reason): `equality`, `tracing` or `proofs`.
:- dynamic tracing/3, watching/1, setting/1, last_answers/1.

:- meta_predicate step(0), step(2, ?, ?).

prove(Formula) :-
    (   goal(Formula, Goal)
    ->  ( is_own(Goal) -> true ; allow(Goal) ),
        step(user:Goal)
    ;   nonvar(Formula), Formula = [Name|Arguments], atom(Name), is_of_type(list_or_partial_list, Arguments)
    ->  own(Name, Arity), length(Arguments, Arity), prove(Formula)
    ;   complain(not_a_formula, "~w cannot be proved, since it is not a formula", [e(Formula)])
    ).

step(Goal) :- ( watching(_) -> watch(Goal) ; call(Goal) ).

step(Module:Category, Words, Rest) :-
    Category =.. [Name, Meaning],
    Goal =.. [Name, Meaning, Words, Rest],
    step(Module:Goal).

context(Context) :- ( nb_current('$horne', Own) -> Context = Own ; Context = context(0, _, none) ).

% Under equality the axiom is matched with new variables, which entered/2 then
% equates with the goal's arguments.
watch(_:Goal) :-
    context(context(Outer, [[Formula, Index|Subproofs]|Siblings], _)),
    Depth is Outer + 1,
    formula(Goal, Formula),
    trace_point(q, Depth, Formula, none),
    (   is_own(Goal), watching(equality)
    ->  functor(Goal, Name, Arity), functor(Proxy, Name, Arity)
    ;   Proxy = Goal
    ),
    b_setval('$horne', context(Depth, Subproofs, entering(Proxy, Goal, Index, tried(no)))),
    call(user:Proxy),
    context(context(_, [], _)),
    ( var(Index) -> Proxy = Goal, Index = (<) ; true ),
    b_setval('$horne', context(Outer, Siblings, none)),
    trace_point(r, Depth, Formula, none).

entered(Number, Constraints) :-
    (   watching(_),
        context(context(Depth, Proof, entering(Proxy, Goal, Index, Tried))),
        axiom(Number, Name, _, Own, _),
        formula(Goal, [Name|Arguments])
    ->  b_setval('$horne', context(Depth, Proof, none)),
        (   Proxy == Goal
        ->  true
        ;   formula(Proxy, [_|Matched]), equal_elements(Matched, Arguments)
        ),
        maplist(constrain, Constraints),
        Index = Own,
        ( Tried = tried(yes) -> Point = b ; nb_setarg(1, Tried, yes), Point = a ),
        trace_point(Point, Depth, [Name|Arguments], Number)
    ;   maplist(constrain, Constraints)
    ).

%!  quietly(:Goal) is semidet.
%   Goal can be proved. Nothing is bound, and the proof is no part of the main one.
quietly(Goal) :-
    \+ \+ ( ( setting(traces_posted) -> context(context(Depth, _, _)) ; Depth = -1000000 ),
            b_setval('$horne', context(Depth, _, none)),
            Goal ).

% A b point is an a point too.
trace_point(Point, Depth, Formula, Number) :-
    (   Depth > 0,
        tracing(Subject, Points, Printer),
        ( memberchk(Point, Points) -> Shown = Point ; Point == b, memberchk(a, Points), Shown = a ),
        is_traced(Subject, Formula, Number)
    ->  ( written(Number, Axiom) -> What = Axiom ; What = Formula ),
        (   Printer = using(Name)
        ->  ignore(quietly(prove([Name, Shown, What])))
        ;   text(What, Text),
            Indent is 2 * min(Depth - 1, 40),
            format("~*c(~w-~d) ~w~n", [Indent, 0' , Shown, Depth, Text])
        )
    ;   true
    ).

is_traced(all, _, _).
is_traced(predicate(Name), [Name|_], _).
is_traced(index(Pattern), _, Number) :- has_index(Number, Pattern).

has_index(Number, Pattern) :-
    axiom(Number, _, _, Written, _),
    instance([Written], [Index]),
    \+ \+ ( Index = Pattern ; is_list(Index), memberchk(Pattern, Index) ).

switch(Fact, on) :- ignore('$add_fact'(Fact)).
switch(Fact, off) :- retractall(Fact).

%!  solve(+Written, -Answer) is nondet.
%   Proves formulas in turn, and runs the commands among them. Answer is
%   answer(Formulas, Names, Proofs), in which the variables are those of the proof.
solve(Written, answer(Formulas, Names, Proofs)) :-
    b_setval('$horne', context(0, Proofs, none)),
    b_setval('$horne_proofs', Proofs),
    foldl(solve_one(Names), Written, Formulas, []),
    context(context(_, [], _)),
    close_list(Names).

solve_one(Names, Written) -->
    (   { is_command(Written) }
    ->  { run(Written, Value) },
        ( { nonvar(Value), Value = value(Shown) } -> [Shown] ; [] )
    ;   { Written == (/) }
    ->  { complain(misplaced_cut, "the cut belongs in an axiom", []) }
    ;   { with_declared_variables(Written, Expression),
          phrase(elements(Expression, Formula, Names), Constraints),
          check_functions(Constraints, Expression),
          maplist(constrain, Constraints),
          % A predicate that nothing mentions is more likely a slip than a question.
          ( goal(Formula, Goal) -> step(user:Goal) ; prove(Formula) )
        },
        [Formula]
    ).

close_list(List) :- length(List, _), !.

remember(Answers) :- retractall(last_answers(_)), assertz(last_answers(Answers)).

stored(answer(Formulas, Names, Proofs), answer(Shown, Bindings, Trees)) :-
    pairs_keys_values(Names, Keys, Values),
    expression([Formulas, Values, Proofs], Names, [Shown, Own, Trees]),
    pairs_keys_values(Bindings, Keys, Own).

%!  toplevel(+Goals, +Template, -Result) is nondet.
%   Result is result(Text, Bindings, Suppositions), for the command line to print.
%   Template is a list of none or one.
toplevel(Written, Template, result(Text, Bindings, Supposed)) :-
    ( Written = [[[_|_]|_]] -> Written = [Goals] ; Goals = Written ),
    solve(Goals, Answer),
    stored(Answer, Stored),
    Stored = answer(Formulas, Values, _),
    ( maplist(is_command, Goals) -> true ; remember([Stored]) ),
    (   Template = [Pattern]
    ->  Answer = answer(_, Known, _),
        append(Known, _, Names),
        with_declared_variables(Pattern, Declared),
        phrase(term(Declared, Term, Names), _),
        close_list(Names),
        expression([Term], Names, Shown)
    ;   Shown = Formulas
    ),
    maplist('$expression_text', Shown, Texts),
    atomic_list_concat(Texts, ' ', Joined),
    atom_string(Joined, Text),
    findall(Key = Own,
            ( member(Name-Value, Values), atom_concat(?, Name, Key), '$expression_text'(Value, Own) ),
            Bindings),
    findall(Own, ( assumption(types_overlap(Pair)), text([int|Pair], Own) ), Supposed).

