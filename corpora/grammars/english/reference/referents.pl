% Making referents, and telling the co-specification library of each mention.
%
% A referent's features are its sort and
%
%   number, gender   where the sort does not give them
%   reference        name, definite, indefinite, nonspecific, generic, predicative, ...
%   noun, class      its noun as a string, and as an atom with any nouns before it
%   function, level  where it was last mentioned

:- hide_assumptions([issued/2, on_trial/0]).

% While a description is tried against what is known, what it would have brought
% in is left as a variable: "that bit a man" asks for any biting of any man.
new_referent(Stem, Referent) :-
    (   assumption(on_trial)
    ->  true
    ;   ( assumed(issued(Stem, Last)) -> Number is Last + 1 ; Number = 1 ),
        assumel(issued(Stem, Number)),
        atom_concat(Stem, Number, Referent)
    ).

unstated(Argument) :- ( assumption(on_trial) -> true ; Argument = something ).

%!  mention(?Referent, +Where, +Features, +Use)
%   Where is the span of the phrase, or a text to call a new referent by.
mention(Referent, Where, Features, use(Function, _, _, _, context(Level, _, _))) :-
    (   ground(Referent)
    ->  ( Where = From-To -> words_between(From, To, Text) ; Text = Where ),
        cUnifyST([function-Function, level-Level], Features, Placed),
        specify(Referent, Text, Placed)
    ;   true
    ).

mention_event(Event, Entry, From-To, Context) :-
    sort_of(Entry, Sort),
    Features = Sort^[number-singular, reference-event, from-From, to-To],
    mention(Event, From-To, Features, use(clause, [], [], [], Context)).

mention_group(Members, Span, Use) :-
    findall(Sort, ( member(Member, Members), specified(Member, _, Own, _), sort_of(Own, Sort) ), Sorts),
    ( Sorts = [First|Others] -> foldl(antiUnifyST, Others, First, Shared) ; Shared = person ),
    unifyST(Shared, [number-plural, reference-group], Features),
    mention(Members, Span, Features, Use).

mention_name(Name, Entry, Span, Use) :-
    (   specified(Name, _, _, _)
    ->  Features = []
    ;   Entry == unknown
    ->  arg(2, Use, Selections),
        likely_sort(Selections, Sort),
        Features = Sort^[number-singular, reference-name]
    ;   sort_of(Entry, Sort),
        projectST([gender], Entry, Gender),
        Features = Sort^[number-singular, reference-name, gender-Gender]
    ),
    mention(Name, Span, Features, Use).

% A new name is a person's, unless it barks or is visited.
likely_sort(Selections, Sort) :-
    (   member(selection(_, Predicate, Role), Selections),
        projectST([usually, Role], Predicate, Usual),
        member(Bearer, [person, animal, place]),
        unifyST(Bearer, Usual, Both)
    ->  sort_of(Both, Sort)
    ;   Sort = person
    ).

nominal_features(nominal(Noun, Entry, _, Modifiers), Reference, Features) :-
    sort_of(Entry, Sort),
    projectST([number], Entry, Number),
    projectST([mass], Entry, Mass),
    findall(Word, member(noun(Word), Modifiers), Words),
    append(Words, [Noun], Nouns),
    atomic_list_concat(Nouns, ' ', Class),
    atom_string(Noun, Spelling),
    Features = Sort^[number-Number, mass-Mass, reference-Reference, noun-Spelling, class-Class].

% After "Omar is a runner", "the runner" can be Omar.
narrow_sort(Referent, Kind) :-
    (   ground(Referent),
        specified(Referent, _, Features, _),
        sort_of(Kind, Sort),
        unifyST(Sort, Features, _)
    ->  amend_specifier(Referent, Sort)
    ;   true
    ).

sort_of(Term, Sort) :- ( sortsST(Term, [First|_]) -> Sort = First ; Sort = entity ).

% Anyone may turn out to be a runner, so a noun asks only this much of its subject.
broad_sort(Entry, Sort) :-
    sort_of(Entry, Own),
    ( subsumesSort(person, Own) -> Sort = person ; Sort = Own ).

words_between(From, To, Text) :-
    Last is To - 1,
    findall(Word, ( between(From, Last, Position), written_word(Position, Word) ), Words),
    foldl(add_word, Words, "", Text).

add_word(Word, Text0, Text) :-
    (   ( Text0 == "" ; memberchk(Word, [',', 'n\'t']) ; sub_atom(Word, 0, 1, _, '\'') )
    ->  string_concat(Text0, Word, Text)
    ;   atomics_to_string([Text0, " ", Word], Text)
    ).
