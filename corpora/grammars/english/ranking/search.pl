% Best-first parsing. The rules of syntax/ are an ordinary DCG, in which a marked
% construction calls penalty/1. This file is their control.
%
% With the words known, a first pass fills a chart. A cell holds the few cheapest
% phrases of one kind between two places, so the work is polynomial however many
% ways there are to attach things. Each of the sentence's structures in turn then
% guides the same rules through a second pass, whose derivation is the tree.
% With the words unknown there is no chart, and the rules generate within a budget.

:- hide_rules([analysis//1, upcoming//1, end//0, best//2, may_begin//1, may_come//1]).
:- hide_assumptions(charting/1).

:- dynamic cell/3, begins/2.

:- nb_setval(cost, 0), nb_setval(most, 1000000).

% An analysis that costs this much more than the cheapest is no reading.
margin(3).

% How many analyses of one phrase are kept, in a sentence of so many words.
beam(Length, Beam) :- Beam is max(1, min(8, 68 // max(1, Length))).

analysis(Structure) -->
    upcoming(Words),
    { b_setval(cost, 0), b_setval(most, 1000000) },
    (   { ground(Words) }
    ->  { ranked(Words, Structures), member(Structure, Structures) },
        ( utterance(Structure), end -> [] )
    ;   { budget(Words, Budget), b_setval(most, Budget) },
        utterance(Structure), end, { articles_fit(Words) }
    ).

upcoming(Words, Words, Words).

end([], []).

% A sentence that is being generated has a budget, which keeps it natural.
% No one choice may take more than half.
budget(Words, Budget) :- ( is_list(Words) -> length(Words, Length) ; Length = 0 ), Budget is max(6, 2 + Length // 2).

penalty(Cost) :-
    b_getval(cost, Before),
    After is Before + Cost,
    b_getval(most, Most),
    After =< Most,
    2 * Cost =< Most,
    b_setval(cost, After).

charting :- assumption(charting(_)).

% Marks a rule that is left out when generating, as it needs the written word or makes
% a whole phrase before it can tell whether that will do.
parsed_only :- ( charting -> true ; penalty(1000) ).

%!  ranked(+Words, -Structures) is det.
ranked(Words, Structures) :-
    retractall(cell(_, _, _)),
    note_beginnings(Words),
    length(Words, Length),
    beam(Length, Beam),
    findall(Cost-Structure,
            ( charting(Beam) => phrase(utterance(Structure), Words), b_getval(cost, Cost) ),
            Found),
    retractall(cell(_, _, _)),
    cheapest(Found, Beam, Kept),
    pairs_values(Kept, Structures).

% Among equal costs, the order of the rules decides.
cheapest([], _, []).
cheapest([One|Others], Beam, Kept) :-
    keysort([One|Others], Sorted),
    Sorted = [Least-_|_],
    margin(Margin),
    Most is Least + Margin,
    within(Sorted, Most, Beam, [], Kept).

within(Pairs, Most, Room, Seen, Kept) :-
    (   Room > 0, Pairs = [Cost-Item|Others], Cost =< Most
    ->  (   member(Earlier, Seen), Earlier =@= Item
        ->  within(Others, Most, Room, Seen, Kept)
        ;   Kept = [Cost-Item|Rest],
            Left is Room - 1,
            within(Others, Most, Left, [Item|Seen], Rest)
        )
    ;   Kept = []
    ).


% ---- The chart ----

%!  best(+Key, +Phrase)// is nondet.
%   Phrase is one of the cheapest of its kind here. Its first arguments are those of
%   the ground term Key, its last is its structure, and those between are features.
best(Key, Phrase, Words, Rest) :-
    length(Words, Left),
    ( gapless(Key) -> Gap = any ; pending_gap(Gap) ),
    ( Left > 0 -> true ; Gap \== none, Gap \== any ),
    term_hash(Left-Key-Gap, Hash),
    (   cell(Hash, Left-Key-Gap, Edges)
    ->  true
    ;   edges(Key, Phrase, Words, Edges),
        assertz(cell(Hash, Left-Key-Gap, Edges))
    ),
    member(Cost-edge(Phrase, Rest, After), Edges),
    ( After == none, Gap \== none, Gap \== any -> assumed(gap(_)) ; true ),
    penalty(Cost).

% These phrases cannot hold a gap, so one cell serves whatever is pending.
gapless(amount).
gapless(ap(attributive)).
gapless(cardinal).
gapless(degrees).
gapless(measure).
gapless(nominal).
gapless(proper_name).

edges(Key, Phrase, Words, Edges) :-
    functor(Phrase, Name, Arity),
    functor(General, Name, Arity),
    General =.. [_|Arguments],
    Key =.. [_|Given],
    append(Given, Open, Arguments),
    once(append(Features, [_], Open)),
    findall(Rivals-(Cost-edge(General, Rest, Gap)),
            ( b_setval(cost, 0),
              call(General, Words, Rest),
              b_getval(cost, Cost),
              pending_gap(Gap),
              length(Rest, Left),
              copy_term(Left-Gap-Features, Rivals),
              numbervars(Rivals, 0, _) ),
            Found),
    (   Found = [_, _|_]
    ->  keysort(Found, Sorted),
        group_pairs_by_key(Sorted, Groups),
        assumption(charting(Beam)),
        foldl(add_cheapest(Beam), Groups, Edges, [])
    ;   pairs_values(Found, Edges)
    ).

add_cheapest(Beam, _-Rivals, Edges, Rest) :- cheapest(Rivals, Beam, Kept), append(Kept, Rest, Edges).

% Most rules want a category that the next word does not have, so that is noted once.
note_beginnings(Words) :-
    retractall(begins(_, _)),
    forall(( append(_, [Word|Rest], Words),
             word(_, [category-Category], _, [Word|Rest], _),
             \+ begins(Word, Category) ),
           assertz(begins(Word, Category))).

may_begin(Category, Words, Words) :-
    ( charting -> Words = [Word|_], once(begins(Word, Category)) ; true ).

may_come(Category, Words, Words) :-
    ( charting -> once(( member(Word, Words), begins(Word, Category) )) ; true ).
