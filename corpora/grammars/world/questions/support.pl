% "How do you know?" shows the sentences that the last answer rests on. They are
% found only when asked for, by proving that answer again.
%
%   said(Sentence, Words), asked(Sentence, Wanted, Form)

:- hide_assumptions([said/2, asked/3]).

note_statement :-
    sentence_number(Number),
    findall(Word, written_word(_, Word), Words),
    withdraw(asked(_, _, _)),
    assumel(said(Number, Words)).

note_question(Wanted, Form) :-
    sentence_number(Number),
    withdraw(asked(_, _, _)),
    assumel(asked(Number, Wanted, Form)).

supporting_text(Wanted, Form, Text) :-
    findall(Sentence, ( support(Wanted, Form, Why), member(Sentence, Why) ), Cited),
    sort(Cited, Sentences),
    convlist(quotation, Sentences, Quotations),
    ( Quotations == [] -> Text = nothing ; atomic_list_concat(Quotations, ' ', Text) ).

quotation(Sentence, Text) :-
    known(said(Sentence, Words)),
    spaced(Words, Parts),
    atomic_list_concat(['[', Sentence, '] '|Parts], Text).

support(why, Form, Why) :- !, reason_for(Form, _, Why).
support(when, Form, Why) :- !, date_words(Form, _, Why).
support(_, Form, Why) :-
    (   \+ \+ true_of(Form)
    ->  true_of(Form)
    ;   true
    ),
    grounds(Form, Why).

%!  grounds(+Form, -Why) is nondet.
%   The sentences that settle Form, one way or the other.
grounds(when(Time, Form), Why) :- !, once(true_when(Time, Form, Why)).
grounds(will(Form), Why) :- !, action_of(Form, Action), once(foreseen(Action, Why)).
grounds(Form, Why) :-
    (   connective(Form, Forms) -> true
    ;   disjuncts(Form, Forms), Forms = [_, _|_]
    ),
    !,
    member(Part, Forms),
    grounds(Part, Why).
grounds(Form, Why) :-
    action_of(Form, Whole),
    one_member(Whole, Action),
    once(evidence(Action, Why)).
grounds(Form, Why) :-                       % What picked out "the man who has the key".
    arg(_, Form, np(common(_, _, Restriction), _, _, _, Id)),
    Restriction \== none, nonvar(Id),
    grounds(Restriction, Why).

evidence(Action, Why) :-
    lasting(Action, X, Outer),
    (   atom(X), animate(Outer) -> own_placement(X, Why)
    ;   atom(X) -> placement(X, Why)
    ;   atom(Outer),                        % She has nothing: what she last parted with.
        findall(Sentence,
                ( member(Event, [drop(Outer, _), give(Outer, _, _), consume(Outer, _)]),
                  happened(lately, Event, _, age(_, Age, _)), Sentence is -Age ),
                Why)
    ).
evidence(Action, Why) :-
    ( Action = near(A, B) ; Action = with(A, B) ),
    atom(A), atom(B),
    placement(A, First), placement(B, Second),
    append(First, Second, Why).
evidence(Action, Why) :-
    ( Action = bearing(To, _, From) ; Action = route(From, To) ),
    atom(From), atom(To),
    way(From, To, Steps),
    pairs_values(Steps, Why).
evidence(compare(A, Degree, B), Why) :-
    atom(A), atom(B),
    ( outranks(A, Degree, B, Why) ; outranks(B, Degree, A, Why) ).
evidence(colour(X, Colour), Why) :- atom(X), colour_of(X, Colour, Why).
evidence(be(X, Adjective), Why) :- atom(X), claim(X, be(Adjective), _, Why).
evidence(be_a(X, nominal(_, Noun, _, _)), Why) :- atom(X), claim(X, be_a(Noun), _, Why).
evidence(regard(X, Verb, Y), Why) :- atom(X), atom(Y), claim(X, regard(Verb, Y), _, Why).
evidence(Action, Why) :- \+ \+ event(Action, _, _), all_time(Always), latest(Action, Always, _, Why).
