:- load_lexicon('farm.ron').

:- subsort(man, person), set_property(man, [gender-male]).
:- subsort(name, top), set_property(name, [class-individual]).
:- subsort(john, name), subsort(john, man).

:- subsort(human, top), set_property(human, [mother-human, birthdate]).
:- subsort(joe, human), set_property(joe, [mother-anne^[mother-betty]]).

% X is `det` if Goal leaves no choice point at its first solution.
determinism(Goal, X) :- call_cleanup(Goal, Done = true), ( Done == true -> X = det ; X = open ), !.
