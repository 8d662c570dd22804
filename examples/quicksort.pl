% One quicksort that sorts and permutes. After section 5 of van Emden (1977).
%
% $ hornbook query quicksort.pl --goal 'sorted([3, 1, 2], Sorted)' --select instantiated
% Sorted = [1,2,3]
%
% Given the result, the same rule starts from append/3 and ends with the partition.
%
% $ hornbook query quicksort.pl --goal 'sorted(List, [1, 2, 3])' --select instantiated
% List = [1,2,3]
% List = [1,3,2]
% List = [2,1,3]
% List = [2,3,1]
% List = [3,1,2]
% List = [3,2,1]

sorted([], []).
sorted([Pivot|Others], Sorted) :-
    split(Others, Pivot, Small, Large),
    sorted(Small, Front),
    sorted(Large, Back),
    append(Front, [Pivot|Back], Sorted).

split([], _, [], []).
split([X|Xs], Pivot, [X|Small], Large) :- X =< Pivot, split(Xs, Pivot, Small, Large).
split([X|Xs], Pivot, Small, [X|Large]) :- X > Pivot, split(Xs, Pivot, Small, Large).
