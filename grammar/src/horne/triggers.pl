% The forward rules of section 9, on the mechanism of library(forward).
%
% A rule's clauses are in the module '$triggers'. Unlike Contralog's, a chain is
% always followed to its end.

% forward(Number, Trigger, Conclusions, Index, Conditions), as expressions.
:- dynamic forward/5, external/1.

%!  noted_forward(+Arguments, -Clauses) is semidet.
%   Keeps the rule that addf is given, and gives the clauses that are still to be added.
noted_forward([Written, Concluded, Index, Conditions], Clauses) :-
    ( Concluded = [Name|_], atom(Name) -> Conclusions = [Concluded] ; Conclusions = Concluded ),
    (   is_list(Conclusions), is_list(Conditions)
    ->  true
    ;   complain(not_a_rule, "the conclusions and the conditions of a forward rule are lists", [])
    ),
    forall(( member(Conclusion, Conclusions), instance(Conclusion, Formula), \+ is_action(Formula) ),
           ( is_special(Conclusion) -> true ; head(Formula, Head), make_dynamic(Head) )),
    findall(Clause,
            (   (   Written == all
                ->  select(Trigger, Conditions, Needed), Trigger \= [prove|_],
                    \+ ( instance(Trigger, Formula), is_action(Formula) )
                ;   Trigger = Written, Needed = Conditions
                ),
                trigger_clause(Trigger, Conclusions, Index, Conditions, Needed, Clause)
            ),
            Clauses).

trigger_clause(Trigger, Conclusions, Index, Conditions, Needed, '$triggers':Clause) :-
    phrase(( elements(Trigger, Formula, Names),
             foldl(formula_of(Names), Needed, Formulas),
             foldl(formula_of(Names), Conclusions, Results) ),
           Constraints),
    check_functions(Constraints, [Trigger, Conclusions, Index, Conditions]),
    ( is_special(Trigger) -> goal(Formula, Head) ; head(Formula, Head), make_dynamic(Head) ),
    flag('$horne_axiom', Number, Number + 1),
    maplist(condition_goal, Formulas, Goals),
    '$forward':rule_clause([fact(Head), goal('$horne':triggered(Number, Constraints))|Goals],
                           '$horne':maplist(conclude(Index), Results), _, Clause),
    !,
    Clause = (Rules :- _), functor(Rules, Name, Arity), dynamic('$triggers':Name/Arity),
    assertz(forward(Number, Trigger, Conclusions, Index, Conditions)).

formula_of(Names, Expression, Formula) --> elements(Expression, Formula, Names).

condition_goal(Formula, goal('$horne':condition(Formula))).

fire(axiom(Conclusion, _, Premises)) :-
    (   Premises == [], forward(_, _, _, _, _),
        instance(Conclusion, Formula), goal(Formula, Head),
        '$forward':prefixed('rules on ', Head, Rules),
        predicate_property('$triggers':Rules, dynamic)
    ->  forall('$triggers':Rules, true)
    ;   true
    ).

% A rule that has been retracted keeps its clause, which stops here.
triggered(Number, Constraints) :-
    forward(Number, Trigger, Conclusions, Index, Conditions),
    maplist(constrain, Constraints),
    ( setting(traces_forward) -> print_line([Trigger, Conclusions, Index, Conditions]) ; true ).

condition(Formula) :-
    (   nonvar(Formula), Formula = [Prove|Formulas], Prove == prove
    ->  maplist(prove, Formulas)
    ;   ( is_action(Formula) ; is_special(Formula) )
    ->  prove(Formula)
    ;   fact(Formula)
    ).

% A formula that is run, and neither looked up nor added.
is_action(Formula) :-
    goal(Formula, Goal),
    \+ is_own(Goal), \+ is_special(Formula),
    (   Formula = [Name|_], external(Name)
    ;   '$is_protected'(Goal)
    ;   predicate_property(user:Goal, imported_from('$horne'))
    ;   current_predicate(_, user:Goal), predicate_property(user:Goal, static)
    ),
    !.

conclude(Index, Formula) :-
    (   is_action(Formula)
    ->  ignore(prove(Formula))
    ;   expression(Formula, [], Conclusion),
        (   is_stated(Formula, Conclusion)
        ->  true
        ;   ( setting(traces_assertions) -> print_line([Conclusion, Index]) ; true ),
            add(back, axiom(Conclusion, Index, []))
        )
    ).

is_stated(Formula, Conclusion) :-
    matching(Formula, Numbers),
    member(Number, Numbers),
    axiom(Number, _, Own, _, []),
    ( Own == Conclusion -> true ; instance(Own, Term), expression(Term, [], Conclusion) ).

