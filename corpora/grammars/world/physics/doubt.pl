% Alternatives: what "either ... or" leaves open, and how it is narrowed.
%
%   either(Somewhere, Places)   a nameless place is one of these. Whoever is in it
%                               shares the doubt, as does all that they carry or drop
%   one_of(Actions)             any other alternatives: Ida or Omar has the key
%   in_doubt(X, Actions)        X takes part in those
%   was_either(Somewhere, Places)   the doubt was never settled, and nothing is there now

:- hide_assumptions([in_doubt/2, was_either/2]).

amounts_to(either(Written), Steps) :-
    list_to_set(Written, Actions),
    (   Actions = [Action]
    ->  Steps = [Action]
    ;   member(Name, [in, go]),
        maplist(heads_for(Name, Figure), Actions, Places)
    ->  Steps = [among(Name, Figure, Places)]
    ;   maplist(left_in(Agent, Thing), Actions, Places)
    ->  Steps = [produce(Agent, Thing), among(in, Agent, Places), drop(Agent, Thing)]
    ;   maplist(resulting_state, Actions, States)
    ->  (   maplist(parts_with(Agent, Thing), Actions)
        ->  Steps = [produce(Agent, Thing), doubt(States)]
        ;   Steps = [doubt(States)]
        )
    ).

parts_with(Agent, Thing, Action) :-
    Action =.. [Name, Agent, Thing, _],
    memberchk(Name, [give, put, drop]).

left_in(Agent, Thing, Action, Place) :-
    parts_with(Agent, Thing, Action),
    arg(3, Action, Place),
    is_place(Place).

heads_for(Name, Figure, Action, Place) :- Action =.. [Name, Figure, Place], atom(Place).

resulting_state(Action, State) :-
    Action =.. [Name|Arguments],
    memberchk(Name-Result, [have-have, hold-have, take-have, get-have, in-in, go-in, be-be]),
    State =.. [Result|Arguments],
    Arguments = [_, _],
    maplist(atom, Arguments).
resulting_state(Action, State) :-
    parts_with(_, Thing, Action),
    arg(3, Action, Goal),
    atom(Thing), atom(Goal),
    ( animate(Goal) -> State = have(Goal, Thing) ; State = in(Thing, Goal) ).
resulting_state(be_a(Id, nominal(Modifiers, Noun, _, _)), be_a(Id, Nominal)) :-
    Nominal = nominal(Modifiers, Noun, singular, 0-Noun).

obstacle(either(_), "\"or\" does not say which of them happened", []).
obstacle(among(Name, Figure, Places), Format, Parts) :-
    one_of(Figure, One),
    member(Place, Places),
    Action =.. [Name, One, Place],
    obstacle(Action, Format, Parts).

% Like any statement, this replaces a place that was known. But where the figure
% was known not to be, it still is not, unless it has moved.
effect(among(Name, Figure, Places)) :-
    findall(One, one_of(Figure, One), [First|Others]),
    site(First, Site),
    (   Name == in, \+ is_place(Site), \+ known(either(Site, _)),
        exclude(kept_out(First), Places, Open), Open = [_|_]
    ->  surroundings(First, Somewhere)
    ;   Open = Places,
        nameless_place(Somewhere),
        move(First, Somewhere)
    ),
    maplist(moved_to(Somewhere), Others),
    narrow(Somewhere, Open).
effect(doubt(States)) :-
    convlist(moved_by, States, Figures),
    ( sort(Figures, [Figure]) -> lift(Figure) ; true ),
    participants(States, Participants),
    maplist(enter_doubt(States), Participants),
    assumel(one_of(States)).

moved_by(have(_, Thing), Thing).
moved_by(in(Figure, _), Figure).

enter_doubt(States, X) :- assumel(in_doubt(X, States)), note_learnt(X).

leave_doubt(States, X) :- withdraw(in_doubt(X, States)).

end_doubt(States) :-
    withdraw(one_of(States)),
    participants(States, Participants),
    maplist(leave_doubt(States), Participants).

% Alternatives about where X is say nothing once it has moved.
outdate_doubts(X) :-
    (   assumption(in_doubt(X, States)), member(State, States), moved_by(State, X)
    ->  end_doubt(States),
        outdate_doubts(X)
    ;   true
    ).

%!  without_alternative(+State, -Action) is semidet.
%   State was one of some alternatives, and Action is what is left of them.
without_alternative(Denied, either(Rest)) :-
    resulting_state(Denied, State),
    arg(1, State, X),
    assumption(in_doubt(X, States)),
    selectchk(State, States, Rest),
    !,
    end_doubt(States).

perhaps(State) :- arg(1, State, X), assumption(in_doubt(X, States)), memberchk(State, States), !.

perhaps_in(Place, X) :-
    assumption(either(Somewhere, Places)),
    memberchk(Place, Places),
    contains(deep, Somewhere, X).

% Somewhere is one of Places. If that leaves one, the doubt is over.
narrow(Somewhere, Places) :-
    withdraw(either(Somewhere, _)),
    withdraw(probably(Somewhere, _)),
    note_learnt(Somewhere),
    (   Places = [Place] -> settle(Somewhere, Place, [])
    ;   Places == [] -> true
    ;   assumel(either(Somewhere, Places))
    ).

alternatives(Somewhere, Places) :-
    ( known(either(Somewhere, Own)) ; known(was_either(Somewhere, Own)) ),
    !,
    Places = Own.

%!  each_case(+X) is nondet.
%   X is in doubt, and the world is made to be each way that it might be.
each_case(X) :-
    site(X, Site),
    (   known(either(Site, Places))
    ->  member(Place, Places),
        narrow(Site, [Place])
    ;   ( Doubted = X ; within(X, Doubted) ),
        known(in_doubt(Doubted, States))
    ->  end_doubt(States),
        member(State, States),
        effect(State)
    ).
