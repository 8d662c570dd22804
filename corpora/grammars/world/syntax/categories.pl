% The categories of single words. Nouns, adjectives and names are open classes:
% a word that the lexicon does not have is judged by its place and its spelling.

:- hide_rules([open_word/2, hyphenated/1, name_word/1, surnames/1, words/1]).

v(Inflection, Verb) :- #Word, verb_form(Word, Verb, Form), inflection(Form, Word-Verb, Inflection).

% "Put" could be past or present, so with a plural subject it is read once, as present.
inflection(third, _, finite(third)).
inflection(past, Word-Verb, finite(Agreement)) :- ( Verb == Word -> Agreement = third ; true ).
inflection(base, _, finite(plural)).
inflection(base, _, finite(first)).
inflection(base, _, base).
inflection(perfect, _, perfect).
inflection(progressive, _, progressive).

aux(Auxiliary, Inflection) :- #Word, auxiliary(Word, Auxiliary, Inflection).
aux(modal(Force), finite(_)) :- #Word, modal(Word, Force).

neg :- ( #not ; #'n\'t' ; #neither ).

expletive :- #there.

conj :- #Word, conjunction(Word).
conj(Word) :- #Word.

prt(Word) :- #Word.

p(Sense) :- #Word, preposition(Word, Sense).
p(from) :- #out, #of.
p(from) :- #from, ( #under ; #inside ; #behind ).
p(on) :- #on, #top, #of.
p(near) :- #next, #to.
p(near) :- #in, #front, #of.

adv :- #First, adverbial(First, Rest), words(Rest).
adv :- #Word, adverb(Word).
adv :- open_word(Word, Position), \+ capitalised_inside(Position), manner_adverb(Word).

words([]).
words([Word|Words]) :- #Word, words(Words).

manner_adverb(Word) :- sub_atom(Word, Stem, 2, 0, ly), Stem > 3, \+ listed(Word), Word \== previously.

% An adverb that stands for a place.
adv(np(Description, oblique, place, From-To, _)) :-
    word_position(From),
    #Word,
    (   ( Word == there ; Word == here )
    ->  Description = there
    ;   place_adverb(Word),
        Description = common(the, nominal([], Word, singular, From-Word), none)
    ),
    word_position(To).

pron(Case, Agreement, Description) :- #Word, personal(Word, Case, Agreement, Description).
pron(_, third, common(Determiner, nominal([], Noun, singular, Position-Noun), _)) :-
    word_position(Position),
    #Word,
    quantifier(Word, Determiner, Noun).

personal(Word, Case, Agreement, pronoun(Word, Number, Anaphor)) :-
    pronoun(Word, Case, Agreement, Anaphor),
    number_agreement(Number, Agreement).
personal(Word, accusative, Agreement, reflexive(pronoun(Word, Number, Anaphor))) :-
    reflexive(Word, Plain),
    pronoun(Plain, accusative, Agreement, Anaphor),
    number_agreement(Number, Agreement).
personal(Word, Case, Agreement, participant(Who)) :-
    participant(Word, Case, Agreement, Who).

cardinal(Count) :-
    #Word,
    (   numeral(Word, Count) -> true
    ;   integer(Word) -> Count = Word
    ;   atom_number(Word, Count), integer(Count)
    ),
    Count > 0.


% ---- Open classes ----

% Any word of letters that is not a function word, in lower case.
open_word(Word, Position) :-
    word_position(Position),
    hyphenated(Token),
    atom(Token),
    downcase_atom(Token, Word),
    \+ function_word(Word),
    sub_atom(Word, 0, 1, _, Initial),
    char_type(Initial, alpha),
    \+ char_type(Initial, digit(_)).

hyphenated(Word) :-
    #First,
    (   #(-), hyphenated(Rest)
    ->  atomic_list_concat([First, -, Rest], Word)
    ;   Word = First
    ).

% The head of a noun phrase. "The blue one" borrows its noun from the context.
n(Previous, Noun, Number, Position-Word) :-
    open_word(Word, Position),
    \+ ( Previous == noun, new_capital(Position) ),
    (   known_form(Word, _, _)
    ->  known_form(Word, Noun, Number)
    ;   \+ adjective(Word),
        \+ ( verb_form(Word), \+ ( Previous \== noun, Previous \== nothing, could_be_noun(Word) ) ),
        \+ ( Previous == noun, ( place_adverb(Word) ; manner_adverb(Word) ) ),
        guessed_form(Word, Noun, Number)
    ).
n(Previous, Noun, singular, Position-Noun) :-
    ( Previous == adjective ; Previous == determiner ),
    word_position(Position),
    #one,
    ( \+ \+ #who -> Noun = person ; Noun = one ).

% The first part of a compound: the kitchen table.
n(Previous, Word) :-
    open_word(Word, Position),
    known_noun(Word),
    \+ adjective(Word),
    \+ ( Previous == noun, new_capital(Position) ).

adj(Previous, Word) :-
    (   #Word, adjective(Word), \+ #(-)
    ->  \+ ( Previous == predicative, function_word(Word) )
    ;   open_word(Word, Position),
        \+ known_form(Word, _, _),
        (   Previous == predicative
        ->  \+ verb_form(Word), \+ place_adverb(Word), \+ capitalised(Position),
            \+ given_name(Word, _), \+ guessed_form(Word, _, plural)
        ;   Previous == nothing
        ->  \+ verb_form(Word), \+ capitalised(Position), \+ given_name(Word, _)
        ;   \+ verb_form(Word, _, third)
        )
    ).

plural_of(Word, Noun) :- atom_concat(Noun, s, Word).
plural_of(Word, Noun) :- atom_concat(Noun, es, Word).
plural_of(Word, Noun) :- atom_concat(Stem, ies, Word), atom_concat(Stem, y, Noun).

% A new noun in -s is plural unless agreement says otherwise: an abacus, two zorbs.
guessed_form(Word, Noun, Number) :-
    (   plural_ending(Plural, Singular),
        atom_concat(Stem, Plural, Word),
        Stem \== ''
    ->  atom_concat(Stem, Singular, Noun),
        ( Noun == Word -> Number = singular ; ( Number = plural ; Number = singular ) )
    ;   Noun = Word,
        Number = singular
    ).

plural_ending(ss, ss). plural_ending(us, us). plural_ending(is, is).
plural_ending(sses, ss). plural_ending(ches, ch). plural_ending(shes, sh).
plural_ending(lves, lf). plural_ending(xes, x). plural_ending(ies, y). plural_ending(smen, sman). plural_ending(s, '').

% A saw, a drop, the steps.
could_be_noun(Word) :- \+ sub_atom(Word, _, _, 0, ed), \+ sub_atom(Word, _, _, 0, ing).

listed(Word) :- ( known_form(Word, _, _) ; adjective(Word) ; verb_form(Word) ), !.


% ---- Names ----

name([Title, Word|Words]) :-
    open_word(Written, Position),
    (   title(Written, _)
    ->  ( atom_concat(Title, '.', Written) -> true ; Title = Written )
    ;   capitalised(Position), noun(Written, person, _), Title = Written
    ),
    name_word(Word),
    surnames(Words).
name([Noun, Number]) :-                     % room 2
    #Noun, known_noun(Noun), #Number, in_digits(Number).
name([Word|Words]) :-
    name_word(Word),
    surnames(Words).
name([First, Second|Words]) :-              % Mary Jane
    #First, given_name(First, Gender),
    #Second, given_name(Second, Gender),
    surnames(Words).

% A capital is good evidence, except that "Milk is ..." is about milk. Without
% one, the word must be a name already, or fit nowhere else.
name_word(Word) :-
    open_word(Word, Position),
    (   is_name(Word)
    ->  true
    ;   capitalised(Position)
    ->  \+ ( Position =:= 1, stuff(Word) )
    ;   \+ listed(Word),
        \+ capitalised(_)
    ).

is_name(Written) :- downcase_atom(Written, Word), ( given_name(Word, _) ; assumption(named(Word, _)) ), !.

surnames([]).
surnames([Word|Words]) :-
    (   open_word(Word, Position),
        capitalised(Position),
        \+ given_name(Word, _)
    ;   #Word, in_digits(Word)
    ),
    surnames(Words).

in_digits(Word) :- ( integer(Word) -> true ; atom_number(Word, _) ).

% In a text that is all in capitals, they are no evidence of anything.
capitalised(Position) :-
    written_word(Position, Written),
    sub_atom(Written, 0, 1, _, Initial),
    \+ downcase_atom(Initial, Initial),
    once(( written_word(_, Other), \+ upcase_atom(Other, Other) )).

capitalised_inside(Position) :- Position > 1, capitalised(Position).

% The Great Hall is one phrase, but "the dog Rex" is not.
new_capital(Position) :-
    capitalised(Position),
    Before is Position - 1,
    \+ capitalised(Before).
