% Comparison: the box is bigger than the jar, and so the jar fits in the box.
% A Degree is more(Scale) or less(Scale), and every scale is transitive.
%
%   exceeds(A, Scale, B)
%   ranked(A, Degree, B, Sentence)   the same, from both ends

:- hide_assumptions(ranked/4).

converse(more(Scale), less(Scale)).
converse(less(Scale), more(Scale)).

obstacle(compare(A, Degree, B), "the story has said otherwise", []) :-
    (   A == B
    ->  true
    ;   \+ newcomer(A), \+ newcomer(B), \+ known(ranked(A, Degree, B, _)),
        outranks(B, Degree, A, _)
    ).
obstacle(stow(_, Thing, Place), "~w too big for ~w", [is(Thing), the(Place)]) :-
    once(outranks(Thing, more(size), Place, _)).

effect(compare(A, Degree, B)) :-
    (   known(ranked(A, Degree, B, _))
    ->  true
    ;   converse(Degree, Converse),
        sentence_number(Number),
        assumel(ranked(A, Degree, B, Number)),
        assumel(ranked(B, Converse, A, Number)),
        ( Degree = more(Scale) -> assumel(exceeds(A, Scale, B))
        ; Degree = less(Scale), assumel(exceeds(B, Scale, A))
        )
    ).

%!  outranks(+A, +Degree, ?B, -Why) is nondet.
%   What is said of a class holds for its members.
outranks(A, Degree, B, Why) :-
    reachable(rank_step(Degree), A, Reached, Links),
    (   nonvar(B) -> as_class(B, Reached, Membership) ; B = Reached, Membership = [] ),
    append([Membership|Links], Why).

rank_step(Degree, A, [Sentence|Membership], B) :-
    as_class(A, Class, Membership),
    assumption(ranked(Class, Own, B, Sentence)),
    Own == Degree.

state(compare(A, Degree, B), _) :-
    (   atom(A), atom(B) -> once(outranks(A, Degree, B, _))
    ;   atom(A) -> outranks(A, Degree, B, _)
    ;   atom(B), converse(Degree, Converse), outranks(B, Converse, A, _)
    ).
state(utmost(A, Degree, Nominal), _) :-
    findall(X, ( assumption(ranked(X, Own, _, _)), Own == Degree ), Ranked),
    list_to_set(Ranked, Candidates),
    member(A, Candidates),
    contends(Nominal, A),
    forall(( assumption(ranked(B, Own, _, _)), converse(Degree, Other),
             ( Own == Degree ; Own == Other ), B \== A, contends(Nominal, B) ),
           outranks(A, Degree, B, _)).

contends(Nominal, X) :- ( Nominal == any -> true ; fits(Nominal, X) ).

ruled_out(compare(A, Degree, B)) :-
    !,
    atom(A), atom(B),
    ( A == B -> true ; once(outranks(B, Degree, A, _)) ).
