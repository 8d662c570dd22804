% From the stems of `words.pl` to word forms.

:- dynamic form/2.

is_word(Word) :- distinct(Word, form(Word, _)).

%!  spelling(-Word, -Entry) is nondet.
spelling(Word, name(Case, Name)) :-
    given_name(Name, Accusative),
    declined(Name, Accusative, Case, Word).
spelling(Word, noun(Case, Onset, Modifiers, Head)) :-
    noun(Stem, Accusative, Head),
    ( Modifiers = [], Prefix = '' ; compound(Prefix, Stem, Modifier), Modifiers = [Modifier] ),
    declined(Stem, Accusative, Case, Own),
    atom_concat(Prefix, Own, Word),
    onset(Word, Onset).
spelling(Word, adjective(Onset, Property)) :-
    adjective(Word, Property),
    onset(Word, Onset).
spelling(Word, article(Definiteness, Onset)) :-
    article(Word, Definiteness, Onset).
spelling(Word, demonstrative(Case)) :-
    demonstrative(Stem, Accusative),
    (   Case = nominative, Word = Stem
    ;   Case = accusative, Word = Accusative
    ;   % Its z becomes the ending's first consonant, as in "arra", but the v of "val" yields to it.
        ending(Case, Stem, Ending),
        (   Case == instrumental
        ->  suffixed(Stem, Ending, Word)
        ;   sub_atom(Stem, 0, 1, _, Vowel), sub_atom(Ending, 0, 1, _, Consonant),
            atomic_list_concat([Vowel, Consonant, Ending], Word)
        )
    ).
% A verb with a definite object has forms of its own.
spelling(Word, verb(Relation-Tense, [nominative-_|Demands])) :-
    verb(Relation, Cases, Conjugation, Present, Past),
    member(Tense-Word, [pres-Present, past-Past]),
    maplist(demand(Conjugation), Cases, Demands).

demand(Conjugation, Case, Case-Definiteness) :-
    ( Case == accusative -> Definiteness = Conjugation ; true ).

declined(Stem, _, nominative, Stem).
declined(_, Accusative, accusative, Accusative).
declined(Stem, _, Case, Word) :-
    ending(Case, Stem, Ending),
    suffixed(Stem, Ending, Word).

% An ending agrees with the stem's last vowel that is not neutral.
ending(Case, Stem, Ending) :-
    endings(Case, Back, Front),
    atom_chars(Stem, Letters),
    reverse(Letters, Backwards),
    (   member(Letter, Backwards), vowel(Letter, Place), Place \== neutral
    ->  ( Place == back -> Ending = Back ; Ending = Front )
    ;   Ending = Front
    ).

endings(dative, nak, nek).
endings(sublative, ra, re).
endings(inessive, ban, ben).
endings(ablative, tól, től).
endings(instrumental, val, vel).

% A final a or e grows long, and the v of an ending copies a final consonant.
suffixed(Stem, Ending, Word) :-
    sub_atom(Stem, Before, 1, 0, Last),
    sub_atom(Stem, 0, Before, _, Start),
    (   memberchk(Last-Long, [a-á, e-é])
    ->  atomic_list_concat([Start, Long, Ending], Word)
    ;   atom_concat(v, Rest, Ending), \+ vowel(Last, _)
    ->  (   member(Digraph, [ny, gy, ly, ty, sz, cs, zs]), atom_concat(Front, Digraph, Stem)
        ->  sub_atom(Digraph, 0, 1, _, Doubled),
            atomic_list_concat([Front, Doubled, Digraph, Rest], Word)
        ;   atomic_list_concat([Stem, Last, Rest], Word)
        )
    ;   atom_concat(Stem, Ending, Word)
    ).

onset(Word, Onset) :-
    sub_atom(Word, 0, 1, _, First),
    ( vowel(First, _) -> Onset = vowel ; Onset = consonant ).

vowel(Letter, Place) :-
    downcase_atom(Letter, Small),
    member(Place-Letters, [back-aáoóuú, front-öőüű, neutral-eéií]),
    sub_atom(Letters, _, 1, _, Small),
    !.

:- forall(spelling(Word, Entry), assertz(form(Word, Entry))).
