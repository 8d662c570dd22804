% Questions about another time: when(Time, Form). Time is a date, `ever`, or
% before(Anchor), after(Anchor) or during(Anchor). An Anchor is clause(Form),
% `now`, or a noun phrase, which stands for the question itself with that phrase
% in place of what is asked: "Where was Ida before [she was in] the hall?"

%!  true_when(+Time, +Form, -Why) is nondet.
true_when(Time, Form, Why) :-
    sought(Form, Sought),
    action_of(Form, Whole),
    one_member(Whole, Action),
    found_when(Time, Action, Sought, Why).

found_when(ever, Action, Sought, Why) :-
    all_time(Always),
    in_order(Action, Always, Sought, Why).
found_when(date(Day, Part, Words), Action, Sought, Why) :-
    window(date(Day, Part, Words), Window),
    in_order(Action, Window, Sought, Why).
found_when(Time, Action, Sought, Why) :-
    Time =.. [Side, Anchor],
    (   Anchor = clause(Form)
    ->  clause_time(Form, Instant, Anchoring),
        beside_event(Side, Instant, Action, Sought, Own)
    ;   contrasted(Action, Sought, Anchor, Asked, Other, Value),
        all_time(Always),
        once(( limit(10, latest(Other, Always, Instant, Anchoring)),
               ( Side == after -> Edge is Instant + 1 ; Edge = Instant ),
               side(Side, Edge, Window),
               nearest(Side, Action, Window, Sought, Asked \== Value, Own) ))
    ),
    append(Anchoring, Own, Why).

window(Date, period(Start, End)) :-
    periods(Date, From-To),
    time_of(From, 0, Start),
    time_of(To + 1, 0, End).

side(before, Time, span(Start, Time)) :- all_time(span(Start, _)).
side(after, Time, span(Time, End)) :- end_of_time(End).

clause_time(Form, Time, Why) :-
    sought(Form, Sought),
    action_of(Form, Whole),
    one_member(Whole, Action),
    all_time(Always),
    timed(Action, Always, Sought, Time, Why),
    !.

% A state is asked about at the instant; an event is the nearest on that side.
beside_event(Side, Time, Action, Sought, Why) :-
    (   lasting(Action, _, _)
    ->  ( Side == before -> Start is Time - 1 ; Start = Time ),
        End is Start + 1,
        in_order(Action, span(Start, End), Sought, Why)
    ;   ( Side == after -> Edge is Time + 1 ; Edge = Time ),
        side(Side, Edge, Window),
        nearest(Side, Action, Window, Sought, true, Why)
    ).

% Other is Action with Value in the place of Asked. Where nothing is asked, the
% anchor stands for the last argument that it is of a kind with.
contrasted(Action, Sought, Anchor, Asked, Other, Value) :-
    ( Anchor == now -> true ; referent_of(Anchor, Value), atom(Value) ),
    Action =.. [Name|Arguments],
    append(Before, [Asked|After], Arguments),
    (   Sought == []
    ->  alike(Asked, Value), \+ ( member(Later, After), alike(Later, Value) )
    ;   var(Asked)
    ),
    !,
    append(Before, [Value|After], Others),
    Other =.. [Name|Others].

alike(A, B) :-
    ( var(B) -> true ; animate(A) -> animate(B) ; \+ animate(B) ).

latest(Action, Window, Time, Why) :- timed(Action, Window, [], Time, Why).

in_order(Action, Window, Sought, Why) :-
    (   Sought == []
    ->  once(timed(Action, Window, [], _, Why))
    ;   findall(Time-(Action/Own), timed(Action, Window, Sought, Time, Own), Found),
        keysort(Found, Ordered),
        member(_-(Action/Why), Ordered)
    ).

% One thing's log is newest first, so its first solution is the latest.
nearest(Side, Action, Window, Sought, Test, Why) :-
    (   Side == before, traced(Action, X), nonvar(X)
    ->  once(( timed(Action, Window, Sought, _, Why), Test ))
    ;   findall(Time-(Action/Own), ( timed(Action, Window, Sought, Time, Own), Test ), Found),
        keysort(Found, Ordered),
        ( Side == before -> last(Ordered, _-(Action/Why)) ; Ordered = [_-(Action/Why)|_] )
    ).

%!  in_its_tense(+Form, -Timed) is det.
%   A story is told in the past tense, so "Did Ida have the key?" is first about
%   the end of the story, and only then about all of it.
in_its_tense(Form, Timed) :-
    (   is_lasting(Form), asked_in_past,
        \+ true_of(Form),
        \+ \+ true_of(when(ever, Form))
    ->  Timed = when(ever, Form)
    ;   Timed = Form
    ).

is_lasting(Form) :- functor(Form, Name, 2), functor(Action, Name, 2), lasting(Action, _, _).

lasting(in(Figure, Place), Figure, Place).
lasting(remain(Figure, Place), Figure, Place).
lasting(have(Owner, Thing), Thing, Owner).
lasting(hold(Owner, Thing), Thing, Owner).

traced(Action, X) :- ( Action = go(X, _) -> true ; lasting(Action, X, _) ).

%!  timed(?Action, +Window, +Sought, -Time, -Why) is nondet.
%   Action happened, or held, at Time in Window.
timed(Action, Window, Sought, Time, Why) :-
    (   lasting(Action, X, Outer)
    ->  each_fitting(X, Sought),
        (   var(Outer), \+ functor(Action, have, _), \+ functor(Action, hold, _)
        ->  visit(X, Window, Outer, Part, Why)
        ;   enclosed(X, Window, Outer, Part, Why)
        ),
        arg(1, Part, Time)
    ;   Action = go(X, Place), ( var(Place) ; is_place(Place) )
    ->  each_fitting(X, Sought),
        Window =.. [_, From, To],
        Early is From - 1,
        stay(X, span(Early, To), Place, span(Time, _), Why),
        Time >= From
    ;   Window =.. [_, From, To],
        occasions(ever, Action, Sought, Newest),
        member(age(_, Age, Before)-Action, Newest),
        Time is -Before, Time >= From, Time < To,
        Sentence is -Age, Why = [Sentence]
    ),
    maplist(suits, Sought).

each_fitting(X, Sought) :-
    (   var(X)
    ->  member(np(common(_, Nominal, _), _, _, _, Id), Sought), Id == X,
        any_fitting(Nominal, X)
    ;   atom(X)
    ).

% The story tells all that was done, but not where everyone was.
untrue_when(Time, Form) :-
    action_of(Form, Action),
    (   Action = in(Figure, _), atom(Figure)
    ->  (   Time = date(_, _, _) -> window(Time, Window)
        ;   Time =.. [_, clause(Anchor)] -> clause_time(Anchor, At, _), End is At + 1,
            Window = span(At, End)
        ;   all_time(Window)
        ),
        once(( visit(Figure, Window, Place, _, _), \+ unnamed(Place) ))
    ;   true
    ).

% "When did Ida go there?" is answered in the words of the story.
date_words(Form, Words, Why) :-
    clause_time(Form, Time, Why),
    findall(Length-Own,
            ( assumption(period_name(From-To, Own)),
              time_of(From, 0, Start), time_of(To + 1, 0, End),
              Start =< Time, Time < End,
              Length is To - From ),
            Named),
    keysort(Named, [_-Words|_]).
