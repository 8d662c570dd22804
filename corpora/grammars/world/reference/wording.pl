% Putting referents back into words, for reasons and for lists of candidates.

words_between(From, To, Text) :-
    Last is To - 1,
    findall(Word, ( between(From, Last, Position), written_word(Position, Word) ), Words),
    spaced(Words, Parts),
    atomic_list_concat(Parts, Text).

spaced([], []).
spaced([Word|Words], [Word|Parts]) :-
    (   Words = [Next|_], \+ sub_string(Next, 0, 1, _, "'"), \+ memberchk(Next, [',', '.', '!', ';', 'n\'t']),
        Word \== (-), Next \== (-)
    ->  Parts = [' '|Rest]
    ;   Parts = Rest
    ),
    spaced(Words, Rest).

%!  wording(+Part, -Text)
%   Text fills a place in a reason: the(X) names X, is(X) and does(X) add a verb
%   that agrees with it, and in(X) a preposition that suits it.
wording(the(Referent), Text) :-
    (   is_list(Referent)
    ->  findall(Phrase, ( member(Id, Referent), wording(the(Id), Phrase) ), Phrases),
        atomic_list_concat(Phrases, ' and ', Text)
    ;   known(entity(Referent, _, Phrase, Mention))
    ->  ( newcomer(Referent), in_lower_case(Mention) -> Text = Mention ; Text = Phrase )
    ;   Text = Referent
    ).
wording(is(Referent), Text) :- with_verb(Referent, is, are, Text).
wording(has(Referent), Text) :- with_verb(Referent, has, have, Text).
wording(does(Referent), Text) :- with_verb(Referent, does, do, Text).
wording(in(Referent), Text) :-
    wording(the(Referent), Phrase),
    ( kind_of(Referent, furniture) -> Preposition = 'at ' ; Preposition = 'in ' ),
    atom_concat(Preposition, Phrase, Text).
wording(word(Word), Word).

% What this sentence brought in keeps its own article: "Ida does not have a key".
in_lower_case(Mention) :- Mention \== '', downcase_atom(Mention, Mention).

with_verb(Referent, Singular, Plural, Text) :-
    wording(the(Referent), Phrase),
    ( plural(Referent) -> Verb = Plural ; Verb = Singular ),
    atomic_list_concat([Phrase, Verb], ' ', Text).

mention_text(Referent, Text) :-
    (   is_list(Referent)
    ->  maplist(mention_text, Referent, Texts),
        atomic_list_concat(Texts, ' and ', Text)
    ;   known(entity(Referent, _, _, Text))
    ).
