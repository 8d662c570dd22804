% Statements and questions.
%
% A logical form is a predication over noun phrases, such as take(NP1, NP2), or
% is built from others by and/2, or/2, not/1, if/3, otherwise/1 and at/2.
% A phrase that has been moved to the front leaves a linear assumption
% gap(Category, NP), which the place that it came from must consume.

:- hide_rules([utterance/1, stops/0, comma/0, statement/1, clauses/1, link/0, condition/1,
               alternative/1, inverted/2, subject_question/3, existence/2, existential_verb/1]).

utterance(Utterance) :-
    statement(Form),
    (   #('?')
    ->  Utterance = ask(whether, Form)
    ;   Utterance = tell(Form)
    ),
    stops.
utterance(ask(Wanted, Form)) :-
    question(Wanted, Form),
    stops.

stops :- dcg_val([]).
stops :- #Stop, memberchk(Stop, ['.', '?', '!']), stops.

comma :- #(',').
comma.


% ---- Statements ----

statement(Form) :-
    clauses(Main),
    (   Form = Main
    ;   comma, sbar(Condition), alternative(Else), Form = if(Condition, Main, Else)
    ).

clauses(Form) :-
    s(First),
    (   Form = First
    ;   link, clauses(Rest), Form = and(First, Rest)
    ).

link :- comma, conj.
link :- #(';').
link :- #(',').

s(Form) :-
    subject(Agreement, Subject),
    verb_phrase(finite(Agreement), Subject, Form).
s(Form) :-
    expletive, adverbs, existential_verb(Agreement), negation(Positive, Form), adverbs,
    existence(Agreement, Positive).
s(if(Condition, Then, Else)) :-
    sbar(Condition), comma, ( #then -> true ; true ), clauses(Then), alternative(Else).
s(otherwise(Form)) :-
    ( #otherwise ; #else ; #if, #not ), comma, clauses(Form).
s(and(First, Second)) :-
    ( #when ; #after ), s(First), comma, s(Second).
s(Form) :-
    ( adv ; conj ), comma, s(Form).
s(Form) :-                                  % In the hall there is a key.
    pp([in, on], _, Place), comma, ( gap(place, Place) =: s(Form) ).
s(in(Figure, Place)) :-                     % On the table lies a key.
    pp([in, on], _, Place), existential_verb(Agreement),
    noun_phrase(presented, figure, Agreement, Figure).

existential_verb(Agreement) :- aux(be, finite(Agreement)).
existential_verb(Agreement) :- v(finite(Agreement), Verb), frame(Verb, none, rest).

% What follows "there is". With a list, the verb may agree with the first item.
existence(Agreement, Form) :-
    noun_phrase(presented, figure, Own, Figure),
    ( Agreement = Own -> true ; Figure = np(and(_), _, _, _, _) ),
    (   Form = exist(Figure)
    ;   ( true ; v(progressive, Verb), frame(Verb, none, rest) ),
        whereabouts(Figure, Form)
    ),
    adverbs.

sbar(Condition) :- #if, condition(Condition).
sbar(not(Condition)) :- #unless, condition(Condition).

condition(Form) :-
    s(First),
    (   Form = First
    ;   comma, #and, condition(Rest), Form = and(First, Rest)
    ;   comma, #or, condition(Rest), Form = or(First, Rest)
    ).

alternative(Else) :-
    ( #(';') ; comma ), ( #or ; #and ; true ), ( #else ; #otherwise ), comma, clauses(Else).
alternative(nothing).


% ---- Questions ----

% Wanted is `whether`, or which(NP) or how_many(NP) for the phrase asked about.
question(whether, Form) :-
    inverted(none, Form).
question(which(NP), colour(Thing, NP)) :-
    wh(which(NP), _, NP),
    NP = np(common(_, nominal([], Noun, _, _), _), _, _, _, _),
    memberchk(Noun, [colour, color]),
    aux(be, finite(Agreement)), subject(Agreement, Thing).
question(Wanted, Form) :-
    wh(Wanted, Agreement, NP),
    (   subject_question(Agreement, NP, Form)
    ;   inverted(gap(np, NP), Form)
    ).
question(which(NP), same(NP, Other)) :-     % Who is she?
    wh(which(NP), _, NP), aux(be, finite(Agreement)), subject(Agreement, Other).
question(which(Place), Form) :-
    wh(Place), inverted(gap(place, Place), Form).
question(Wanted, Form) :-                   % To whom did Ida give it?
    p(Sense), wh(Wanted, _, NP), inverted(gap(pp(Sense), NP), Form).
question(Wanted, Form) :-
    ( adv ; conj ), comma, question(Wanted, Form).

subject_question(Agreement, NP, Form) :-
    NP = np(_, subject, _, _, _),
    verb_phrase(finite(Agreement), NP, Form).

% The auxiliary comes before the subject, and any gap after it.
inverted(Gap, Form) :-
    aux(Auxiliary, finite(Agreement)), ( true ; neg ),
    subject(Agreement, Subject),
    (   Gap == none
    ->  after_auxiliary(Auxiliary, Subject, Form)
    ;   Gap =: after_auxiliary(Auxiliary, Subject, Form)
    ).
inverted(Gap, Form) :-
    aux(be, finite(Agreement)), expletive, adverbs,
    (   Gap == none
    ->  existence(Agreement, Form)
    ;   Gap = gap(np, Figure),              % What is there in the box?
        ( Form = exist(Figure) ; whereabouts(Figure, Form) )
    ;   Gap =: existence(Agreement, Form)
    ).
