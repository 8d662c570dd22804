% Shortest paths, from their recursive definition. After section 3.3 of Kilián (2016).
%
% distance(K, I, J, D): the shortest way from I to J that passes only the first K
% vertices has length D. The same is worked out directly, from every simple path.
%
% $ hornbook query floyd_warshall.pl --goal 'forward(Rows), direct(Rows)'
% Rows = [[0,5,4,7,9],[5,0,9,2,4],[6,1,0,3,5],[3,8,7,0,2],[1,6,5,8,0]]

vertex(V) :- between(1, 5, V).

edge(1, 2, 9).  edge(1, 3, 4).  edge(3, 2, 1).  edge(2, 4, 2).
edge(3, 4, 6).  edge(4, 5, 2).  edge(5, 1, 1).  edge(2, 1, 7).

weight(I, J, W) :- ( I == J -> W = 0 ; edge(I, J, Own) -> W = Own ; W = 999 ).

:- contra.

distance(0, I, J, D) :- {vertex(I), vertex(J), weight(I, J, D)}.
distance(K, I, J, D) :-
    distance(K0, I, J, Around),
    distance(K0, I, K, There),
    distance(K0, K, J, Onward),
    {K =:= K0 + 1, D is min(Around, There + Onward)}.

:- pro.

forward(Rows) :- \+ goal, rows(distance(5), Rows).

direct(Rows) :- rows(shortest, Rows).

rows(Length, Rows) :-
    findall(Row, ( vertex(I), findall(D, ( vertex(J), call(Length, I, J, D) ), Row) ), Rows).

shortest(I, J, D) :- aggregate_all(min(L), way(I, J, [I], L), D).

way(I, I, _, 0).
way(I, J, Seen, Length) :-
    edge(I, Next, Step),
    \+ memberchk(Next, Seen),
    way(Next, J, [Next|Seen], Rest),
    Length is Step + Rest.
