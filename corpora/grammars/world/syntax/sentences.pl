% Statements.
%
% A logical form is a predication over noun phrases, such as take(NP1, NP2), or
% is built from others by at/2 or a connective of forms.pl.
% A phrase that has been moved to the front leaves a linear assumption
% gap(Category, NP), which the place that it came from must consume.

:- hide_rules([utterance/1, stops/0, comma/0, statement/1, clauses/1, branch/1, clauses/3,
               link/0, condition/1, condition/2, alternative/1,
               existence/2, existential_verb/1, plain_question/0, sequel/0, distributed/4]).

utterance(Utterance) :-
    \+ plain_question,
    statement(Form),
    (   #('?')
    ->  Utterance = ask(whether, Form)
    ;   Utterance = tell(Form)
    ),
    stops.
utterance(ask(Wanted, Form)) :-
    question(Wanted, Asked),
    timing(Asked, Form),
    stops.
utterance(justify) :-
    justification,
    stops.

% "Will Ida go?" is not about a man called Will Ida.
plain_question :- #Word, modal(Word, _), \+ aux(_, _), \+ v(finite(_), _), ahead('?').

stops :- dcg_val([]).
stops :- #Stop, memberchk(Stop, ['.', '?', '!']), stops.

comma :- #(',').
comma.

% What follows a conjunct does not depend on how the words so far were analysed.
% So a list of conjuncts notes where they have ended, in a term that backtracking
% leaves alone, and never goes on from the same place twice. Otherwise a mistake
% at its end would be met once for each combination of analyses.
no_arrivals(arrivals(Places)) :- Places = [].

first_arrival(Arrivals) :-
    word_position(Position),
    findall(Category, assumption(gap(Category, _)), Gaps),
    arg(1, Arrivals, Places),
    \+ memberchk(Position-Gaps, Places),
    nb_setarg(1, Arrivals, [Position-Gaps|Places]).


% ---- Statements ----

statement(Form) :-
    clauses(Main),
    (   Form = Main
    ;   comma, sbar(Condition), alternative(Else), Form = if(Condition, Main, Else)
    ).

clauses(Form) :- no_arrivals(Arrivals), clauses(main, Arrivals, Form).

% In "if A then B and if C then D", the second condition is no part of the first branch.
branch(Form) :- no_arrivals(Arrivals), clauses(branch, Arrivals, Form).

clauses(Level, Arrivals, Form) :-
    s(Main),
    subordinated(Main, First),
    first_arrival(Arrivals),
    (   Form = First
    ;   comma, #or, \+ ( #else ; #otherwise ), clauses(Level, Arrivals, Rest), Form = or(First, Rest)
    ;   link, \+ ( Level == branch, adverbs, ( #if ; #unless ) ),
        clauses(Level, Arrivals, Rest), Form = and(First, Rest)
    ).

link :- comma, conj.
link :- #(';').
link :- #(',').

s(when(Date, Form)) :-
    time(Date), comma, s(Form).
s(Form) :-
    subject(Agreement, Subject),
    verb_phrase(finite(Agreement), Subject, Form).
s(Form) :-
    distributed(Agreement, Subject, Own, Form),
    verb_phrase(finite(Agreement), Subject, Own).
s(Form) :-
    expletive, adverbs, existential_verb(Agreement), negation(Positive, Form), adverbs,
    existence(Agreement, Positive).
s(if(Condition, Then, Else)) :-
    sbar(Condition), comma, ( #then -> true ; true ), branch(Then), alternative(Else).
s(otherwise(Form)) :-
    ( #otherwise ; #else ; #if, #not ), comma, branch(Form).
s(and(First, Second)) :-
    ( #when ; #after ), s(First), comma, s(Second).
s(when(after(clause(First)), Second)) :-
    #before, s(Second), comma, s(First).
s(Form) :-                                  % After taking the key, Ida left.
    #Side, memberchk(Side, [before, after]),
    verb_phrase(progressive, Subject, Fronted), comma,
    subject(Agreement, Subject), verb_phrase(finite(Agreement), Subject, Main),
    ( Side == after -> Form = and(Fronted, Main) ; Form = when(after(clause(Main)), Fronted) ).
s(because(Form, Reason, Words)) :-
    #because, word_position(From), s(Reason), word_position(To), comma, s(Form),
    words_between(From, To, Words).
s(Form) :-
    ( sequel -> Form = when(then, Own) ; Form = Own ),
    ( adv ; conj ; #either ), comma, s(Own).
s(Form) :-                                  % In the hall there is a key.
    pp([in, on], _, Place), comma, ( gap(place, Place) =: s(Form) ).
s(in(Figure, Place)) :-                     % On the table lies a key.
    pp([in, on], _, Place), existential_verb(Agreement),
    noun_phrase(presented, figure, Agreement, Figure).

% One of them; they each. Form says Own of each member, who stands as Subject.
distributed(Agreement, Subject, Own, each(Group, spread(Joiner, One, Form, _))) :-
    (   #Word, distributive(Word, Joiner, Own, Form), #of,
        noun_phrase(oblique, subject, plural, Group),
        ( Agreement = third ; Agreement = plural )
    ;   ahead(each), subject(plural, Group), #each,
        Joiner = and, Own = Form, Agreement = plural
    ),
    Group = np(_, _, _, Span, _),
    Subject = np(gap, subject, subject, Span, One).

% How the members are joined, and what is said of each.
distributive(each, and, Form, Form).
distributive(one, or, Form, Form).
distributive(neither, and, Form, not(Form)).
distributive(none, and, Form, not(Form)).

sequel :- \+ \+ ( #then ; #afterwards ; #later ; #next ; ( #after ; #following ), #that ).

existential_verb(Agreement) :- aux(be, finite(Agreement)).
existential_verb(Agreement) :- v(finite(Agreement), Verb), frame(Verb, particle(none), rest).

% What follows "there is". With a list, the verb may agree with the first item.
existence(Agreement, Form) :-
    noun_phrase(presented, figure, Own, Figure),
    ( Agreement = Own -> true ; Figure = np(and(_), _, _, _, _) ),
    (   Form = exist(Figure)
    ;   ( true ; v(progressive, Verb), frame(Verb, particle(none), rest) ),
        whereabouts(Figure, Placed), dated_form(Placed, Form)
    ),
    adverbs.

sbar(Condition) :- #if, condition(Condition).
sbar(not(Condition)) :- #unless, condition(Condition).

condition(Form) :- no_arrivals(Arrivals), condition(Arrivals, Form).

condition(Arrivals, Form) :-
    s(First),
    first_arrival(Arrivals),
    (   Form = First
    ;   comma, #and, condition(Arrivals, Rest), Form = and(First, Rest)
    ;   comma, #or, condition(Arrivals, Rest), Form = or(First, Rest)
    ).

alternative(Else) :-
    ( #(';') ; comma ), ( #or ; #and ; true ), ( #else ; #otherwise ), comma, branch(Else).
alternative(nothing).
