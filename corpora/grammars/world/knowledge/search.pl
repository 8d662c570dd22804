% Breadth-first search, for maps, scales and classes.

%!  reachable(:Link, +From, ?To, -Labels) is nondet.
%   call(Link, Node, Label, Next) gives the links. Each To is found once, the
%   nearest first, and Labels are those of a shortest way to it.
reachable(Link, From, To, Labels) :-
    list_to_assoc([From-seen], Seen),
    reached([From-[]], Link, Seen, To, Backwards),
    reverse(Backwards, Labels).

reached(Frontier0, Link, Seen0, To, Labels) :-
    foldl(successors(Link), Frontier0, Frontier-Seen0, []-Seen),
    Frontier = [_|_],
    ( member(To-Labels, Frontier) ; reached(Frontier, Link, Seen, To, Labels) ).

successors(Link, Node-Labels, State0, State) :-
    findall(Next-Label, call(Link, Node, Label, Next), Links),
    foldl(unseen(Labels), Links, State0, State).

unseen(Labels, Next-Label, Frontier0-Seen0, Frontier-Seen) :-
    (   get_assoc(Next, Seen0, _)
    ->  Frontier0 = Frontier, Seen = Seen0
    ;   Frontier0 = [Next-[Label|Labels]|Frontier],
        put_assoc(Next, Seen0, seen, Seen)
    ).
