% Logical forms: their parts, their equivalents, and the meaning that is shown.

%!  connective(+Form, -Forms) is semidet.
%   Form is built from Forms, and is not a predication.
connective(nothing, []).
connective(and(A, B), [A, B]).
connective(or(A, B), [A, B]).
connective(not(A), [A]).
connective(no_longer(A), [A]).
connective(if(A, B, C), [A, B, C]).
connective(otherwise(A), [A]).
connective(when(_, A), [A]).
connective(because(A, B, _), [A, B]).
connective(will(A), [A]).
connective(can(A), [A]).
connective(might(A), [A]).

subject_of(Form, Subject) :-
    (   connective(Form, Forms) -> Forms = [First|_], subject_of(First, Subject)
    ;   Form = each(Own, _) -> Subject = Own
    ;   Form = at(Event, _) -> subject_of(Event, Subject)
    ;   arg(1, Form, Subject)
    ).

in_spoken_order(A, B, Forms) :-
    (   subject_of(A, np(_, _, _, First-_, _)), subject_of(B, np(_, _, _, Second-_, _)),
        Second < First
    ->  Forms = [B, A]
    ;   Forms = [A, B]
    ).

%!  rewritten(+Form, -Simpler) is semidet.
rewritten(each(Subject, Spread), Joined) :- spread(Subject, Spread, Joined).
rewritten(no_longer(Form), not(Form)).
rewritten(not(Form), and(not(First), not(Rest))) :- disjunction_of(Form, or(First, Rest)).
rewritten(can(compare(A, Degree, B)), compare(A, Degree, B)).
rewritten(will(compare(A, Degree, B)), compare(A, Degree, B)).
rewritten(Form, not(Positive)) :-
    with_argument(Form, np(nor(NPs), Function, Role, Span, _), np(or(NPs), Function, Role, Span, _),
                  Positive).

% Joined has a copy of Form for each member of Subject, with that member as One.
% It is made once, and kept in the form.
spread(Subject, spread(Joiner, One, Form, Joined), Joined) :-
    (   nonvar(Joined)
    ->  true
    ;   referent_of(Subject, Group),
        nonvar(Group),
        findall(Form, one_of(Group, One), Forms),
        joined(Forms, Joiner, Joined)
    ).

joined([Form], _, Form) :- !.
joined([Form|Forms], Joiner, Joined) :- joined(Forms, Joiner, Rest), Joined =.. [Joiner, Form, Rest].

with_argument(Form0, Old, New, Form) :-
    \+ \+ ( compound(Form0), arg(_, Form0, Old) ),
    Form0 =.. [Name|Arguments0],
    once(select(Old, Arguments0, New, Arguments)),
    Form =.. [Name|Arguments].

% "Ida is in the hall or the yard" is one form or the other.
disjunction_of(or(First, Second), or(First, Second)) :- !.
disjunction_of(Form, or(OfFirst, OfRest)) :-
    Old = np(or([First|NPs]), Function, Role, Span, _),
    with_argument(Form, Old, First, OfFirst),
    ( NPs = [Rest] -> true ; Rest = np(or(NPs), Function, Role, Span, _) ),
    with_argument(Form, Old, Rest, OfRest).

disjuncts(Form, Forms) :-
    (   disjunction_of(Form, or(First, Second))
    ->  disjuncts(First, Firsts), disjuncts(Second, Seconds),
        append(Firsts, Seconds, Forms)
    ;   Forms = [Form]
    ).

%!  action_of(+Predication, -Action)
%   Action has the referents in place of the noun phrases.
action_of(at(Event, np(Description, _, _, _, Place)), Action) :-
    !,
    action_of(Event, Inner),
    ( Description == there -> Action = there(Inner, Place) ; Action = at(Inner, Place) ).
action_of(either(Forms), either(Actions)) :- !, maplist(action_of, Forms, Actions).
action_of(will(Form), will(Action)) :- !, action_of(Form, Action).
action_of(Predication, Action) :-
    Predication =.. [Name|Arguments],
    maplist(referent_of, Arguments, Referents),
    Action =.. [Name|Referents].

referent_of(Argument, Referent) :-
    ( Argument = np(_, _, _, _, Own) -> Referent = Own ; Referent = Argument ).


% ---- The meaning that is shown ----

meaning(np(Description, _, _, _, Referent), Meaning) :-
    !,
    ( nonvar(Referent) -> Meaning = Referent ; open_meaning(Description, Referent, Meaning) ).
meaning(nominal(Modifiers, Noun, _, _), Meaning) :-
    !,
    label(Modifiers, Noun, Meaning).
meaning(if(Condition, Then, nothing), if(ConditionMeaning, ThenMeaning)) :-
    !,
    meaning(Condition, ConditionMeaning),
    meaning(Then, ThenMeaning).
meaning(when(then, Form), Meaning) :-
    !,
    meaning(Form, Meaning).
meaning(each(Subject, Spread), Meaning) :-
    !,
    ( spread(Subject, Spread, Joined) -> meaning(Joined, Meaning) ; meaning(Subject, Meaning) ).
meaning(date(_, _, Words), Words) :- !.
meaning(because(Form, Reason, _), because(Meaning, ReasonMeaning)) :-
    !,
    meaning(Form, Meaning),
    meaning(Reason, ReasonMeaning).
meaning(Form, Meaning) :-
    Form =.. [Name|Arguments],
    maplist(meaning, Arguments, Meanings),
    Meaning =.. [Name|Meanings].

% A phrase that has no referent stands for itself.
open_meaning(name(Words), _, Name) :- atomic_list_concat(Words, '_', Name).
open_meaning(apposition(_, _, Words), _, Name) :- open_meaning(name(Words), _, Name).
open_meaning(pronoun(Word, _, _), _, Word).
open_meaning(reflexive(pronoun(Word, _, _)), _, Word).
open_meaning(participant(Who), _, Who).
open_meaning(there, _, there).
open_meaning(where, Asked, Asked).
open_meaning(gap, Head, Head).
open_meaning(and(NPs), _, Meanings) :- maplist(meaning, NPs, Meanings).
open_meaning(or(NPs), _, or(Meanings)) :- maplist(meaning, NPs, Meanings).
open_meaning(nor(NPs), _, nor(Meanings)) :- maplist(meaning, NPs, Meanings).
open_meaning(aside(NP, _), _, Meaning) :- meaning(NP, Meaning).
open_meaning(common(Determiner, Nominal, _), Asked, Meaning) :-
    meaning(Nominal, Label),
    (   Determiner == wh -> Meaning = Asked
    ;   Determiner = count(Count) -> Meaning = count(Count, Label)
    ;   Determiner = of(Possessor) -> meaning(Possessor, Owner), Meaning = of(Label, Owner)
    ;   Determiner == bare -> Meaning = a(Label)
    ;   Meaning =.. [Determiner, Label]
    ).

question_meaning(Wanted, Body, Meaning) :- atom(Wanted), Meaning =.. [Wanted, Body].
question_meaning(which(np(Description, _, _, _, Asked)), Body, Meaning) :-
    (   Description = common(_, Nominal, _)
    ->  meaning(Nominal, Label),
        Meaning = which(Asked, Label, Body)
    ;   Meaning = where(Asked, Body)
    ).
question_meaning(how_many(np(common(_, Nominal, _), _, _, _, Asked)), Body, Meaning) :-
    meaning(Nominal, Label),
    Meaning = how_many(Asked, Label, Body).
