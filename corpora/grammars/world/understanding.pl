% Running a logical form.
%
% The work still to do is a list of steps. It is explicit so that a referent can
% be put on trial: the rest of the sentence is run with it, and then undone.
% The Mode tells a trial from the real thing; see reference/choice.pl. Outcome is
% `done` or refused(Reason).

:- hide_assumptions(last_condition/1).

understand(tell(Form), Meaning) :-
    note_statement,
    in_earnest(Mode),
    run([tell(Form)], Mode, Outcome),
    ( Outcome = refused(Reason) -> refuse(Reason) ; true ),
    once(meaning(Form, Meaning)).
understand(justify, support) :-
    (   known(asked(_, Wanted, Form))
    ->  supporting_text(Wanted, Form, Text),
        answer(Text)
    ;   refuse("no answer comes just before this")
    ).
understand(ask(Wanted, Form), Meaning) :-
    in_earnest(Mode),
    run([look(test, Form)], Mode, Outcome),
    meaning(Form, Body),
    question_meaning(Wanted, Body, Meaning),
    (   Outcome = refused(Reason)
    ->  refuse(Reason)
    ;   in_its_tense(Form, Timed),
        copy_term(Timed, Question),
        note_question(Wanted, Question),
        reply(Wanted, Timed, Answer),
        answer(Answer)
    ),
    !.

% Choosing an antecedent is the only step that can be taken in a second way.
run([], _, done).
run([Step|Steps0], Mode, Outcome) :-
    (   Step = refuse(Format, Parts)
    ->  once(maplist(wording, Parts, Words)),
        Outcome = refused(Format-Words)
    ;   Step = choose(Position, Candidates, Use)
    ->  choose(Mode, Position, Candidates, Use, Steps0, Next),
        run(Steps0, Next, Outcome)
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
step(spread(Subject, Spread), _, Later, [tell(Joined)|Later]) :-
    spread(Subject, Spread, Joined).
step(branch(Condition, Then, Else), _, Later, Steps) :-
    truth(Condition, Truth),
    withdraw(last_condition(_)),
    assumel(last_condition(Truth)),
    (   Truth == yes
    ->  Steps = [look(witness, Condition), tell(Then), look(aside, Else)|Later]
    ;   Steps = [look(aside, Then), tell(Else)|Later]
    ).
step(do(Predication), _, Later, Steps) :-
    action_of(Predication, Action),
    in_its_time(Action, Steps, Later).
step(deny(Predication), _, Later, Steps) :-
    denial(Predication, Steps, Later).
step(date(Date), _, Later, Later) :-
    set_date(Date).
step(wind_on(Futures), _, Later, Later) :-
    maplist(wind_on, Futures).
step(cease(Form), _, Later, [Step|Later]) :-
    action_of(Form, Action),
    (   ( Action = have(Owner, Thing) ; Action = hold(Owner, Thing) ), carrier(Thing, Owner)
    ->  Step = act(lose(Thing))
    ;   Step = deny(Form)
    ).
step(act(Action), Mode, Later, Steps) :-
    (   amounts_to(Action, Actions)
    ->  acts(Actions, Steps, Later)
    ;   (   obstacle(Action, Format, Parts)
        ;   Mode = trial(_),
            pointless(Action, Format, Parts)
        )
    ->  Steps = [refuse(Format, Parts)]
    ;   tick,
        effect(Action),
        Steps = Later
    ).

acts([], Steps, Steps).
acts([Action|Actions], [act(Action)|Steps], Later) :- acts(Actions, Steps, Later).

telling(nothing, Steps, Steps).
telling(and(First, Second), [tell(First), tell(Second)|Steps], Steps).
telling(each(Subject, Spread), Steps, Later) :-
    Steps = [refer(tell, agent, none, Subject), spread(Subject, Spread)|Later].
telling(no_longer(Form), [look(deny, Form), cease(Form)|Steps], Steps) :-
    disjuncts(Form, [_]),
    \+ connective(Form, _).
telling(Form, [tell(Simpler)|Steps], Steps) :-
    rewritten(Form, Simpler).
telling(not(when(Time, Form)), [tell(when(Time, not(Form)))|Steps], Steps).
telling(when(Time, Form), Steps, Later) :-
    (   ( Time = date(_, _, _) ; Time == then )
    ->  Steps = [date(Time), tell(Form)|Later]
    ;   Time = before(clause(Next))
    ->  Steps = [tell(Form), tell(Next)|Later]
    ;   Time =.. [_, clause(First)]
    ->  Steps = [look(deny, Form), tell(First), tell(Form)|Later]
    ;   Steps = [tell(Form)|Later]
    ).
telling(because(Form, Reason, Words), Steps, Later) :-
    Steps = [look(deny, Form), tell(Reason), act(cause(Words)), tell(Form)|Later].
telling(will(and(First, Second)), [tell(will(First)), tell(will(Second))|Steps], Steps).
telling(will(when(_, Form)), [tell(will(Form))|Steps], Steps).
telling(will(Form), [look(tell, Form), do(will(Form))|Steps], Steps) :-
    \+ connective(Form, _).
telling(might(Form), [tell(Form)|Steps], Steps) :-
    disjuncts(Form, [_, _|_]).
telling(Form, [look(deny, Form)|Steps], Steps) :-
    ( Form = will(_) ; Form = might(_) ; Form = can(_) ).
telling(Form, [look(tell, Form), do(either(Forms))|Steps], Steps) :-
    disjuncts(Form, Forms),
    Forms = [_, _|_].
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

% A denial narrows any alternatives that it is among. To deny that something is
% somewhere, or is so, is news. Any other denial is only checked.
denial(Form, [act(Rest), deny(Form)|Steps], Steps) :-
    action_of(Form, Action),
    without_alternative(Action, Rest).
denial(Form, Steps, Later) :-
    action_of(Form, Action),
    contradictory(Action, News),
    in_its_time(News, Steps, Later).
denial(Form, [refuse("the story has said otherwise", [])], _) :-
    functor(Form, Name, _),
    memberchk(Name, [in, have, hold, exist]),
    \+ \+ true_of(Form).
denial(in(np(common(_, Nominal, none), _, _, _, _), np(_, _, _, _, Place)), Steps, Later) :-
    atom(Place),
    findall(not_in(X, Place), ( perhaps_in(Place, X), fits(Nominal, X) ), News),
    acts(News, Steps, Later).
denial(_, Steps, Steps).

contradictory(in(Figure, Place), not_in(Figure, Place)) :- ground(Figure-Place).
contradictory(remain(Figure, Place), not_in(Figure, Place)) :- ground(Figure-Place).
contradictory(go(Agent, Place), not_in(Agent, Place)) :-
    atom(Agent), site(Agent, Site), known(either(Site, Places)), memberchk(Place, Places).
contradictory(be(X, Adjective), not_be(X, Adjective)) :- ground(X).
contradictory(be_a(X, Nominal), not_be_a(X, Nominal)) :- ground(X).
contradictory(regard(X, Verb, Y), not_regard(X, Verb, Y)) :- ground(X-Y).
contradictory(compare(A, less(size), B), compare(A, more(size), B)) :-
    ground(A-B), A \== B.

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
    (   Form = when(Time, Inner), Time =.. [_, Anchor]
    ->  (   Anchor = clause(Clause) -> in_spoken_order(Inner, Clause, Forms), Last = Later
        ;   Anchor == now -> Forms = [Inner], Last = Later
        ;   Forms = [Inner], Last = [refer(Mood, other, none, Anchor)|Later]
        ),
        looks(Forms, Mood, Steps, Last)
    ;   Form = each(Subject, spread(_, _, Inner, _))
    ->  Steps = [refer(Mood, agent, none, Subject), look(Mood, Inner)|Later]
    ;   connective(Form, Forms)
    ->  looks(Forms, Mood, Steps, Later)
    ;   Form = at(Event, Place)
    ->  arg(1, Event, Subject),
        references(Event, Mood, Steps, [refer(Mood, setting, Subject, Place)|Later])
    ;   Mood == witness
    ->  include(is_found, Arguments, Found),
        maplist(mention_step, Found, Mentions),
        append(Mentions, Later, Steps)
    ;   Arguments = [Subject|Others],
        subject_role(Form, Name, Role),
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

subject_role(Form, Name, Role) :-
    (   memberchk(Name, [in, near, with, remain, exist, same, have, route, owner])
    ->  Role = figure
    ;   memberchk(Name, [be, colour])
    ->  Role = described
    ;   Name == be_a
    ->  Role = classified
    ;   Name == regard
    ->  Role = experiencer
    ;   Form = bearing(_, _, np(_, _, Own, _, _)), Own == place
    ->  Role = place
    ;   memberchk(Name, [compare, bearing, utmost])
    ->  Role = compared
    ;   Role = agent
    ).

is_found(np(common(_, _, _), _, _, _, Referent)) :- atom(Referent).

mention_step(NP, mention(other, NP)).
