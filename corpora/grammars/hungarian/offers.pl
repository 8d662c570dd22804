% What phrases offer and verbs demand. A span runs from one gap between words to another.
:- contra.

% nominal(From, To, Case, Onset, Modifiers, Head), with the nearest modifier first.
nominal(From, To, Case, Onset, Modifiers, Head) :-
    word(From, To, noun(Case, Onset, Modifiers, Head)).
nominal(From, To, Case, Onset, Modifiers, Head) :-
    word(From, Next, adjective(Onset, Property)),
    nominal(Next, To, Case, _, Nearer, Head),
    { append(Nearer, [Property], Modifiers) }.

determined(From, To, Case, Definiteness, properties(Properties)) :-
    word(From, Next, article(Definiteness, Onset)),
    nominal(Next, To, Case, Onset, Modifiers, Head),
    { append(Modifiers, [Head], Properties) }.

% offer(From, To, Case, Definiteness, Description, Faults)
offer(From, To, Case, definite, name(Name), []) :-
    word(From, To, name(Case, Name)).
offer(From, To, Case, Definiteness, Description, []) :-
    determined(From, To, Case, Definiteness, Description).
offer(From, To, Case, definite, Description, Faults) :-
    word(From, Next, demonstrative(Own)),
    determined(Next, To, Case, definite, Description),
    { agreement(Own, Case, "the demonstrative is ~w, but its noun is ~w", Faults) }.

% seeking(Verb, Demands, Phrases, Parts, Faults): the verb has Phrases, and still makes Demands.
seeking(Verb, Demands, [], [part(From, To, verb)], []) :-
    word(From, To, verb(Verb, Demands)).
seeking(Verb, Demands, Phrases, [part(From, To, phrase(Case))|Parts], Faults) :-
    seeking(Verb, [Wanted-Definiteness|Demands], Earlier, Parts, Faults0),
    offer(From, To, Case, Definiteness, Description, Own),
    { \+ ( member(part(Start, End, _), Parts), Start < To, From < End ),
      agreement(Wanted, Case, "the verb demands a phrase that is ~w, and is offered one that is ~w", New),
      append([Faults0, Own, New], Faults),
      \+ Faults = [_, _|_],
      append(Earlier, [Description], Phrases)
    }.

reading(Faults, Verb, Phrases, Ordered) :-
    end(Count),
    seeking(Verb, [], Phrases, Parts, Faults),
    { msort(Parts, Ordered), foldl(adjoins, Ordered, 0, Count) }.

:- pro.

agreement(One, Other, Message, Faults) :-
    ( One == Other -> Faults = [] ; Faults = [Message-[One, Other]] ).

adjoins(part(From, To, _), From, To).
