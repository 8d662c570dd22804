% Posted constraints, after sections 2.3 and 8.2.
%
% The attribute is a list of posted(Proving, Formula). Whenever the variable gets
% a value, or meets another that has any, the formulas must have some proof. Its
% bindings are not kept, since the answer that is wanted may be another.

post(Formula) :-
    (   ground(Formula)
    ->  prove(Formula)
    ;   term_variables(Formula, Variables),
        maplist(attach([posted(_, Formula)]), Variables)
    ).

attach(New, Variable) :-
    ( get_attr(Variable, '$horne', Old) -> true ; Old = [] ),
    append(Old, New, All),
    distinct_posts(All, Posts),
    put_attr(Variable, '$horne', Posts).

distinct_posts([], []).
distinct_posts([Post|All], [Post|Posts]) :-
    exclude(same_post(Post), All, Others),
    distinct_posts(Others, Posts).

same_post(posted(_, One), posted(_, Other)) :- One == Other.

attr_unify_hook(Own, Value) :-
    (   var(Value)
    ->  (   get_attr(Value, '$horne', Others)
        ->  append(Own, Others, Posts), provable(Posts)
        ;   true
        )
    ;   provable(Own)
    ),
    term_variables(Value, Variables),
    maplist(attach(Own), Variables).

% A proof binds the formula's other variables, which must not ask for it again.
provable(Posts) :-
    include(is_waiting, Posts, Waiting),
    quietly(( maplist(arg(1), Waiting, Flags), maplist(=(proving), Flags),
              maplist(arg(2), Waiting, Formulas), maplist(holds, Formulas) )).

is_waiting(posted(Proving, _)) :- var(Proving).

holds(Formula) :-
    ( Formula = ['DISTINCT', X, Y], \+ own('DISTINCT', 2) -> 'NEQ*'(X, Y) ; prove(Formula) ).

posted_on(Variable, Formulas) :-
    ( get_attr(Variable, '$horne', Posts) -> maplist(arg(2), Posts, Formulas) ; Formulas = [] ).

attribute_goals(Variable) --> { posted_on(Variable, Formulas) }, foldl(posting_goal, Formulas).

posting_goal(Formula) --> ['POST'(Formula)].

