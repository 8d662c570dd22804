% A small grammar that uses all of library(cospecification). Each sentence with
% an anaphor answers with its referent.

:- use_module(library(cospecification)).
:- cospecification([index([gender]), span(3)]).

:- subsort(thing, top), set_property(thing, [gender-neuter, number-singular]).
:- subsort(animate, thing), subsort(person, animate), subsort(dog, animate).
:- subsort(stone, thing), subsort(event, thing), subsort(poet, person).
:- set_property(person, [gender-{female;male}]), set_property(dog, [gender-male]).
:- subsort(ida, person), set_property(ida, [gender-female]).
:- forall(member(Man, [omar, ben, carl, dan]),
          ( subsort(Man, person), set_property(Man, [gender-male]) )).

:- subsort(verb, top), subsort(waits, verb).
:- subsort(barks, verb), set_property(barks, [agent-animate, usually-[agent-dog]]).
:- subsort(sleeps, verb), set_property(sleeps, [agent-animate]).
:- subsort(hurts, verb), set_property(hurts, [agent-event]).

:- subsort(pronoun, top).
:- set_property(pronoun, [preferred-[1-[function-subject, label-"a subject"]]]).
:- subsort(he, pronoun), set_property(he, [required-[gender-male]]).
:- subsort(she, pronoun), set_property(she, [required-[gender-female]]).
:- subsort(it, pronoun), set_property(it, [required-[gender-neuter]]).
:- subsort(one, pronoun), set_property(one, [derive-instance, known-dog]).
:- subsort(they, pronoun),
   set_property(they,
       [required-[number-plural],
        otherwise-[1-[label-"together", derive-group, known-person],
                   2-[label-"singular they", known-person,
                      forbidden-[1-[gender-male], 2-[gender-female]]],
                   3-[label-"the class", derive-class, known-dog]]]).

s --> np(subject, _), [sees], np(object, _).
s --> np(subject, _), [kicks], np(object, _),
      { sentence_number(N), specify(kick(N), "kicks", event) }.
s --> np(subject, Who), [arrives], { answer(Who) }.
s --> word_position(Position), pronoun(Pronoun), [Verb],
      { cospecifiers(Pronoun, [recency, selection(Verb, Verb, agent)], Candidates),
        cospecify(Position, Candidates, Chosen),
        tell_referent(Chosen) }.
s --> [before], word_position(Position), pronoun(Pronoun), [sleeps],
      { abduce(Position, Pronoun, [recency], tell_referent) },
      np(subject, _), [waits],
      { settle_abduced }.

pronoun(Word) --> [Word], { isSort(Word), subsumesSort(pronoun, Word) }.

np(Function, Name) -->
    [Name], { member(Name, [ida, omar, ben, carl, dan]), mention(Name, Name, Function) }.
np(Function, Referent) --> [a, Noun], { new(Noun, Function, Referent) }.
np(Function, Referent) -->
    [the], word_position(Position), [Noun],
    { cospecifiers([known-Noun], [recency], Candidates),
      use_or_define(Position, Candidates, new(Noun, Function), Referent) }.

new(Noun, Function, Referent) :-
    sentence_number(N),
    atom_concat(Noun, N, Referent),
    mention(Referent, Noun, Function).

mention(Referent, Sort, Function) :- specify(Referent, Sort, Sort^[function-Function]).

tell_referent(unresolved) :- answer(unresolved).
tell_referent(candidate(Referent, _, _, _, _)) :- answer(Referent).
