% Running a logical form.
%
% The work still to do is a list of steps. It is explicit so that a referent can
% be put on trial: the rest of the sentence is run with it, and then undone.
% Mode is `trial` for that, and `real` otherwise. Outcome is `done` or
% refused(Reason).

:- hide_assumptions(last_condition/1).

understand(tell(Form), Meaning) :-
    run([tell(Form)], real, Outcome),
    ( Outcome = refused(Reason) -> refuse(Reason) ; true ),
    once(meaning(Form, Meaning)).
understand(ask(Wanted, Form), Meaning) :-
    run([look(test, Form)], real, Outcome),
    meaning(Form, Body),
    question_meaning(Wanted, Body, Meaning),
    (   Outcome = refused(Reason)
    ->  refuse(Reason)
    ;   reply(Wanted, Form, Answer),
        answer(Answer)
    ),
    !.

% Choosing an antecedent is the only step that can be taken in a second way.
run([], _, done).
run([Step|Steps0], Mode, Outcome) :-
    (   Step = refuse(Format, Parts)
    ->  once(maplist(wording, Parts, Words)),
        Outcome = refused(Format-Words)
    ;   Step = choose(Position, Candidates, Rejected, Use)
    ->  choose(Mode, Position, Candidates, Rejected, Use, Steps0),
        run(Steps0, Mode, Outcome)
    ;   step(Step, Mode, Steps0, Steps)
    ->  run(Steps, Mode, Outcome)
    ).

%!  step(+Step, +Mode, +Later, -Steps)
%   Takes Step. Steps is whatever it leads to, followed by the Later ones.
step(tell(Form), _, Later, Steps) :-
    telling(Form, Steps, Later).
step(look(Mood, Form), _, Later, Steps) :-
    references(Form, Mood, Steps, Later).
step(refer(Mood, Role, Subject, NP), _, Later, Steps) :-
    NP = np(Description, _, _, _, Referent),
    (   nonvar(Referent)
    ->  Steps = Later
    ;   refer(Description, use(Mood, Role, Subject, NP), Later, Steps)
    ).
step(describe(Use), _, Later, Steps) :-
    describe(Use, Later, Steps).
step(join(NPs, NP), _, Later, Later) :-
    join_referents(NPs, NP).
step(mention(Role, NP), _, Later, Later) :-
    mention(Role, NP).
step(branch(Condition, Then, Else), _, Later, Steps) :-
    truth(Condition, Truth),
    withdraw(last_condition(_)),
    assumel(last_condition(Truth)),
    (   Truth == yes
    ->  Steps = [look(witness, Condition), tell(Then), look(aside, Else)|Later]
    ;   Steps = [look(aside, Then), tell(Else)|Later]
    ).
step(do(Predication), _, Later, [act(Action)|Later]) :-
    action_of(Predication, Action).
step(deny(Predication), _, Later, Steps) :-
    denial(Predication, Steps, Later).
step(act(Action), Mode, Later, Steps) :-
    (   amounts_to(Action, Actions)
    ->  acts(Actions, Steps, Later)
    ;   (   obstacle(Action, Format, Parts)
        ;   Mode == trial,
            pointless(Action, Format, Parts)
        )
    ->  Steps = [refuse(Format, Parts)]
    ;   effect(Action),
        Steps = Later
    ).

acts([], Steps, Steps).
acts([Action|Actions], [act(Action)|Steps], Later) :- acts(Actions, Steps, Later).

telling(nothing, Steps, Steps).
telling(and(First, Second), [tell(First), tell(Second)|Steps], Steps).
telling(or(_, _), [refuse("\"or\" does not say which of them happened", [])], _).
telling(if(Condition, Then, Else), Steps, Later) :-
    Steps = [look(test, Condition), branch(Condition, Then, Else)|Later].
telling(otherwise(Form), [Step|Later], Later) :-
    (   assumption(last_condition(Truth))
    ->  ( Truth == yes -> Step = look(aside, Form) ; Step = tell(Form) )
    ;   Step = refuse("no condition comes before this alternative", [])
    ).
telling(not(Form), [look(deny, Form), deny(Form)|Steps], Steps).
telling(Predication, [look(deny, Predication), deny(Predication)|Steps], Steps) :-
    negative(Predication).
telling(Predication, Steps, Later) :-
    references(Predication, tell, Steps, [do(Predication)|Later]).

% Nobody is in the hall; Ida has no key.
negative(Predication) :-
    arg(_, Predication, np(common(no, _, _), _, _, _, _)),
    !.

% To deny that something is somewhere is news. Any other denial is only checked.
denial(Form, [act(not_in(Figure, Place))|Steps], Steps) :-
    Form = in(_, _),
    action_of(Form, in(Figure, Place)),
    ground(Figure-Place).
denial(Form, [refuse("the story has said otherwise", [])], _) :-
    functor(Form, Name, _),
    memberchk(Name, [in, have, hold, exist]),
    \+ \+ true_of(Form).
denial(Form, [act(not_be(Thing, Adjective))|Steps], Steps) :-
    action_of(Form, be(Thing, Adjective)),
    ground(Thing).
denial(_, Steps, Steps).

%!  references(+Form, +Mood, -Steps, ?Later)
%   Steps finds the referent of each noun phrase of Form. The Mood says what may
%   be introduced on the way:
%
%     tell     anything
%     deny     what is definite
%     test     only names; an indefinite phrase stays open, to be searched for
%     aside    likewise, in a branch that is not taken, where pronouns stay open too
%     witness  nothing; what a condition has found becomes salient
references(Form, Mood, Steps, Later) :-
    Form =.. [Name|Arguments],
    (   memberchk(Name, [nothing, and, or, not, if, otherwise])
    ->  looks(Arguments, Mood, Steps, Later)
    ;   Form = at(Event, Place)
    ->  arg(1, Event, Subject),
        references(Event, Mood, Steps, [refer(Mood, setting, Subject, Place)|Later])
    ;   Mood == witness
    ->  include(is_found, Arguments, Found),
        maplist(mention_step, Found, Mentions),
        append(Mentions, Later, Steps)
    ;   Arguments = [Subject|Others],
        subject_role(Name, Role),
        Steps = [refer(Mood, Role, none, Subject)|Rest],
        argument_references(Others, Mood, Subject, Rest, Later)
    ).

looks([], _, Steps, Steps).
looks([Form|Forms], Mood, [look(Mood, Form)|Steps], Later) :- looks(Forms, Mood, Steps, Later).

argument_references([], _, _, Steps, Steps).
argument_references([Argument|Arguments], Mood, Subject, Steps0, Later) :-
    (   Argument = np(_, _, Role, _, _)
    ->  Steps0 = [refer(Mood, Role, Subject, Argument)|Steps]
    ;   Steps0 = Steps
    ),
    argument_references(Arguments, Mood, Subject, Steps, Later).

subject_role(Name, Role) :-
    (   memberchk(Name, [in, near, with, remain, be, be_a, exist, same, colour, have])
    ->  Role = figure
    ;   Role = agent
    ).

is_found(np(common(_, _, _), _, _, _, Referent)) :- atom(Referent).

mention_step(NP, mention(other, NP)).

%!  action_of(+Predication, -Action)
%   Action has the referents in place of the noun phrases.
action_of(at(Event, np(Description, _, _, _, Place)), Action) :-
    !,
    action_of(Event, Inner),
    ( Description == there -> Action = there(Inner, Place) ; Action = at(Inner, Place) ).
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
meaning(Form, Meaning) :-
    Form =.. [Name|Arguments],
    maplist(meaning, Arguments, Meanings),
    Meaning =.. [Name|Meanings].

% A phrase that has no referent stands for itself.
open_meaning(name(Words), _, Name) :- atomic_list_concat(Words, '_', Name).
open_meaning(apposition(_, _, Words), _, Name) :- open_meaning(name(Words), _, Name).
open_meaning(pronoun(Word, _, _), _, Word).
open_meaning(participant(Who), _, Who).
open_meaning(there, _, there).
open_meaning(where, Asked, Asked).
open_meaning(gap, Head, Head).
open_meaning(and(NPs), _, Meanings) :- maplist(meaning, NPs, Meanings).
open_meaning(common(Determiner, Nominal, _), Asked, Meaning) :-
    meaning(Nominal, Label),
    (   Determiner == wh -> Meaning = Asked
    ;   Determiner = count(Count) -> Meaning = count(Count, Label)
    ;   Determiner = of(Possessor) -> meaning(Possessor, Owner), Meaning = of(Label, Owner)
    ;   Meaning =.. [Determiner, Label]
    ).

question_meaning(whether, Body, whether(Body)).
question_meaning(which(np(Description, _, _, _, Asked)), Body, Meaning) :-
    (   Description = common(_, Nominal, _)
    ->  meaning(Nominal, Label),
        Meaning = which(Asked, Label, Body)
    ;   Meaning = where(Asked, Body)
    ).
question_meaning(how_many(np(common(_, Nominal, _), _, _, _, Asked)), Body, Meaning) :-
    meaning(Nominal, Label),
    Meaning = how_many(Asked, Label, Body).
