% Why people act, and what they will do. A feeling explains what follows it.
% Where a feeling leads is common knowledge (see the lexicon), which the story
% overrules with "because" and extends by example.
%
%   felt(X, Feelings)                each Time-Feeling-Sentence, newest first
%   leads(Feeling, Place, Evidence, Sentence)   Evidence is `said` or `seen`
%   cause(Sentence, Words)           what followed "because" in Sentence
%   will(Action)                     the text has foretold it

:- hide_assumptions([felt/2, leads/4, cause/2]).

note_feeling(X, Adjective) :-
    (   animate(X),
        ( feeling(Adjective) -> true ; \+ adjective(Adjective) )
    ->  moment(_, Time),
        sentence_number(Number),
        ( assumed(felt(X, Older)) -> true ; Older = [] ),
        assumel(felt(X, [Time-Adjective-Number|Older]))
    ;   true
    ).

% Where someone first goes with a feeling is an example for others.
note_errand(Agent, Place) :-
    withdraw(will(go(Agent, _))),
    (   known(felt(Agent, [_-Feeling-Since|_])),
        known(property(Agent, Feeling))
    ->  sentence_number(Number),
        (   Since =:= Number
        ->  withdraw(leads(Feeling, _, _, _)), assumel(leads(Feeling, Place, said, Number))
        ;   known(leads(Feeling, _, _, _))
        ->  true
        ;   assumel(leads(Feeling, Place, seen, Number))
        )
    ;   true
    ).

effect(cause(Words)) :- sentence_number(Number), assumel(cause(Number, Words)).
effect(will(Action)) :-
    ( Action = go(Agent, _) -> withdraw(will(go(Agent, _))) ; true ),
    ( known(will(Action)) -> true ; assumel(will(Action)) ).

%!  motive(+Action, -Motive, -Why) is semidet.
motive(Action, Motive, Why) :-
    all_time(Always),
    once(timed(Action, Always, [], Time, Told)),
    arg(1, Action, Agent),
    (   known(felt(Agent, Feelings)),
        findall(Feeling-Since,
                limit(10, ( member(Then-Feeling-Since, Feelings), Then =< Time )),
                Earlier)
    ->  true
    ;   Earlier = []
    ),
    (   member(Motive-Since, Earlier), memberchk(Since, Told)
    ;   member(Since, Told), known(cause(Since, Motive))
    ;   member(Motive-Since, Earlier), arg(_, Action, Object), relieves(Object, Motive)
    ;   Earlier = [Motive-Since|_]
    ),
    !,
    Why = [Since|Told].

relieves(Object, Feeling) :-
    atom(Object),
    assumption(modifier(Object, noun(Noun))),
    ( remedy(Feeling, Noun) ; resort(Feeling, Noun) ).

%!  foreseen(?Action, -Why) is nondet.
foreseen(Action, Why) :-
    (   \+ \+ assumption(will(Action))
    ->  assumption(will(Action)), Why = []
    ;   Action = go(Agent, Place),
        assumption(felt(Agent, Feelings)),
        \+ known(will(go(Agent, _))),
        once(( limit(10, member(_-Feeling-Since, Feelings)),
               known(property(Agent, Feeling)),
               destination(Feeling, Own, Told) )),
        ( Place = Own -> true ; Place = the(Own) -> true ; fits(nominal([], Own, _, _), Place) ),
        Why = [Since|Told]
    ).

% A place that the story has not named is known by its noun.
destination(Feeling, Place, [Sentence]) :- known(leads(Feeling, Place, said, Sentence)).
destination(Feeling, Place, []) :- resort(Feeling, Place).
destination(Feeling, Place, [Sentence]) :- known(leads(Feeling, Place, seen, Sentence)).
