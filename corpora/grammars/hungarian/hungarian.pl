% Hungarian, whose word order is free, parsed by offer and demand.
% After section 4 of Kilián (2016).
%
% There is no rule for the order of a sentence. Its words are facts, each noun
% phrase offers its case, and the verb demands the cases that it needs.
% `offers.pl` has those rules, which run forwards.

:- start(sentence(_Meaning)).
:- extra_words(is_word).
:- hide_rules([all_words//1, parts//1, part//1, words//1]).

sentence(Meaning) -->
    all_words(Words),
    { readings(Words, Readings),
      member(reading(Faults, Verb, Phrases, Parts), Readings),
      ( Faults = [Fault|_] -> refuse(Fault) ; true ),
      logical_form(Verb, Phrases, Meaning)
    },
    parts(Parts).

all_words(Words, Words, Words) :- maplist(is_word, Words).

% A reading with a fault counts only if there is none without.
readings(Words, Readings) :-
    clean,
    length(Words, Count),
    forall(( nth0(From, Words, Word), To is From + 1, form(Word, Entry), fire_word(From, To, Entry)
           ; fire_end(Count) ),
           true),
    findall(Wrong-reading(Faults, Verb, Phrases, Parts),
            ( reading(Faults, Verb, Phrases, Parts), length(Faults, Wrong) ),
            Found),
    keysort(Found, [Fewest-First|Others]),
    findall(Reading, member(Fewest-Reading, [Fewest-First|Others]), Readings).

% These read the words in the phrases that were found, which gives the tree.
parts([]) --> [].
parts([part(From, To, Kind)|Parts]) --> { Count is To - From }, part(Kind-Count), parts(Parts).

part(verb-_) --> v.
part(phrase(Case)-Count) --> np(Case, Count).

v --> [_].

np(_Case, Count) --> words(Count).

words(0) --> [].
words(Count) --> { Count > 0, Rest is Count - 1 }, [_], words(Rest).

%!  logical_form(+Verb, +Phrases, -Clause) is det.
%   The event holds on condition of each phrase's description, the subject's outermost.
logical_form(Relation-Tense, Phrases, Clause) :-
    When =.. [Tense, Time],
    same_length(Phrases, Referents),
    Event =.. [Relation, When|Referents],
    pairs_keys_values(Pairs, Phrases, Referents),
    reverse(Pairs, Innermost),
    foldl(described(Time), Innermost, Event, Clause).

described(Time, name(Name)-Referent, Clause, (Clause :- name(Time, Referent, Name))).
described(Time, properties(Properties)-Referent, Clause, (Clause :- Conditions)) :-
    conditions(Properties, Time, Referent, Conditions).

conditions([Property|Others], Time, Referent, Conditions) :-
    Condition =.. [Property, Time, Referent],
    (   Others == []
    ->  Conditions = Condition
    ;   Conditions = (Condition, Rest),
        conditions(Others, Time, Referent, Rest)
    ).

:- include('words.pl').
:- include('endings.pl').
:- include('offers.pl').
