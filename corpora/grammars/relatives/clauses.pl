% Sentences and their phrases. A noun phrase is given a variable and the Scope
% that it is to quantify over, and yields the Meaning of the two together.
% Its features are Agreement-Sort, such as singular-person.

:- hide_rules([noun_phrase/5, nominal/4, complements/4, modified/2]).

s(Meaning) :-
    noun_phrase(subject, Agreement-_, X, Scope, Meaning),
    vp(Agreement, X, Scope).

noun_phrase(Case, Features, X, Scope, Meaning) :- np(Case, Features, X, Scope, Meaning).
noun_phrase(Case, Features, X, Scope, Scope) :- missing(np(Case, Features, X)).

np(_, singular-person, Name, Scope, Scope) :- name(Name).
np(Case, Features, X, Scope, Scope) :- pron(Case, Features, X).
np(_, Number-Sort, X, Scope, Meaning) :-
    det(Number, Quantifier),
    nominal(Number, Sort, X, Head),
    relatives(Number-Sort, X, Head, Restriction),
    Meaning =.. [Quantifier, X, Restriction, Scope].

% A noun phrase with a relative clause may stand alone, as a title would.
np(Meaning) :-
    det(Number, Quantifier),
    nominal(Number, Sort, X, Head),
    rel(Number-Sort, X, Clause),
    relatives(Number-Sort, X, and(Head, Clause), Restriction),
    Meaning =.. [Quantifier, X, Restriction, _Scope].

nominal(Number, Sort, X, Meaning) :- n(Number, Sort, X, Meaning).
nominal(Number, Sort, X, and(Quality, Rest)) :- adj(X, Quality), nominal(Number, Sort, X, Rest).

vp(Agreement, X, Meaning) :-
    v(Agreement, Verb),
    frame(Verb, Frame),
    complements(Frame, Verb, X, Event),
    modified(Event, Meaning).
vp(Agreement, X, Meaning) :-
    v(Agreement),
    (   adj(X, State)
    ;   noun_phrase(object, _, Y, X = Y, State)
    ;   pp(Preposition, Y, Relation, State), Relation =.. [Preposition, X, Y]
    ),
    modified(State, Meaning).

complements(intransitive, Verb, X, Meaning) :-
    Meaning =.. [Verb, X].
complements(transitive, Verb, X, Meaning) :-
    Event =.. [Verb, X, Y],
    noun_phrase(object, _, Y, Event, Meaning).
complements(ditransitive, Verb, X, Meaning) :-
    Event =.. [Verb, X, Y, Z],
    noun_phrase(object, _-Sort, Z, Inner, Meaning),
    Sort \== thing,
    noun_phrase(object, _, Y, Event, Inner).
complements(oblique(Preposition), Verb, X, Meaning) :-
    predicate_name(Verb, Preposition, Name),
    Event =.. [Name, X, Y],
    pp(Preposition, Y, Event, Meaning).
complements(object_and(Preposition), Verb, X, Meaning) :-
    ( Preposition == to -> Name = Verb ; predicate_name(Verb, Preposition, Name) ),
    Event =.. [Name, X, Y, Z],
    noun_phrase(object, _, Y, Inner, Meaning),
    pp(Preposition, Z, Event, Inner).
complements(clausal, Verb, X, Meaning) :-
    Meaning =.. [Verb, X, Claim],
    ( sbar(Claim) ; s(Claim) ).

predicate_name(Verb, Preposition, Name) :- atomic_list_concat([Verb, Preposition], '_', Name).

% After "that" the subject cannot be the gap: *the man who Amy said that left.
sbar(Meaning) :- #that, s(overt, Meaning).

s(overt, Meaning) :-
    np(subject, Agreement-_, X, Scope, Meaning),
    vp(Agreement, X, Scope).

pp(Preposition, X, Scope, Meaning) :- p(Preposition), noun_phrase(object, _, X, Scope, Meaning).
pp(Preposition, X, Scope, Scope) :- missing(pp(Preposition, X)).

% An adverb goes with the nearest verb.
modified(Event, Meaning) :- adv(Adverb), Meaning =.. [Adverb, Event].
modified(Event, Event) :- \+ ( next_word(Word), adverb(Word) ).

next_word(Word) :- dcg_val(Words), nonvar(Words), Words = [Next|_], nonvar(Next), Word = Next.


% ---- Single words ----

det(Number, Quantifier) :- #Word, determiner(Word, Quantifier, Number), number_word(Number).

number_word(singular).
number_word(plural).

n(singular, Sort, X, Meaning) :- #Noun, noun(Noun, _, Sort), Meaning =.. [Noun, X].
n(plural, Sort, X, Meaning) :- #Word, noun(Noun, Word, Sort), Meaning =.. [Noun, X].

adj(X, Meaning) :- #Word, adjective(Word), Meaning =.. [Word, X].

pron(Case, Agreement-Sort, Constant) :- #Word, pronoun(Word, Constant, Case, Agreement, Sort).

v(Agreement, Verb) :- #Word, verb_form(Word, Verb, Agreement).

v(Agreement) :- #Word, copula(Word, Agreement).

% "Read" and "put" are their own past, which is enough for any subject.
verb_form(Word, Verb, _) :- verb(Verb, _, Word).
verb_form(Word, Verb, singular) :- verb(Verb, Word, _).
verb_form(Verb, Verb, Agreement) :-
    verb(Verb, _, Past),
    Past \== Verb,
    ( Agreement = plural ; Agreement = first ).

p(Preposition) :- #Preposition, preposition(Preposition).

adv(Adverb) :- #Adverb, adverb(Adverb).

name(Name) :-
    word_position(Position),
    #Word,
    (   proper_name(Word),
        Name = Word
    ;   written_word(Position, Written),
        sub_atom(Written, 0, 1, _, Initial),
        \+ downcase_atom(Initial, Initial),
        downcase_atom(Written, Name),
        \+ proper_name(Name),
        \+ function_word(Name)
    ).

function_word(Word) :-
    (   determiner(Word, _, _) ; pronoun(Word, _, _, _, _) ; relative_word(Word, _, _)
    ;   copula(Word, _) ; preposition(Word) ; adverb(Word) ; Word == whose ; Word == where
    ).
