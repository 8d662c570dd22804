% HORNE's types in a DCG, as selectional restrictions over the lexicon's taxonomy.
%
% $ hornbook query selection.pl --goal 'member(Who, [rex, daisy]), phrase(s(_), [Who, barks])'
% Who = rex
%
% $ hornbook query selection.pl --goal 'phrase(s(Event), [something, sleeps, and, swims])'
% Event = [sleep(_A),swim(_A)], typed(_A,int([animal,swimmer]))
%
% $ hornbook query selection.pl --goal 'phrase(s(_), [something, barks, and, rusts])'
% false

:- xsubtype([animal, machine], thing).
:- isubtype(dog, animal), isubtype(duck, animal), isubtype(duck, swimmer).
:- itype(rex, dog), itype(daisy, duck), itype(ferry, machine), itype(ferry, swimmer).

s(Events) --> np(Subject), vp(Subject, Events).

np(_) --> [something].
np(Name) --> [Name], { member(Name, [rex, daisy, ferry]) }.

vp(Subject, [Event|Events]) --> v(Subject, Event), ( { Events = [] } ; [and], vp(Subject, Events) ).

v(X, bark(X)) --> [barks], { typed(X, dog) }.
v(X, sleep(X)) --> [sleeps], { typed(X, animal) }.
v(X, swim(X)) --> [swims], { typed(X, swimmer) }.
v(X, rust(X)) --> [rusts], { typed(X, machine) }.
