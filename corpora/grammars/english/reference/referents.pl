% Making referents, and telling the co-specification library of each mention.
%
% A referent's features are its sort and
%
%   number, gender   where the sort does not give them
%   reference        name, definite, indefinite, nonspecific, generic, predicative, ...
%   noun, class      its noun as a string, and as an atom with any nouns before it
%   function, level  where it was last mentioned
%   part             judged, receiver or other, as it was then
%   scope, under     the operator that it was introduced under. See scopes.pl

:- hide_assumptions([issued/2, on_trial/0]).

% While a description is tried against what is known, what it would have brought
% in is left as a variable: "that bit a man" asks for any biting of any man.
new_referent(Noun, Referent) :-
    (   assumption(on_trial)
    ->  true
    ;   symbol(Noun, Stem),
        issue(Stem, Number),
        atom_concat(Stem, Number, Referent)
    ).

issue(Stem, Number) :-
    ( assumed(issued(Stem, Last)) -> Number is Last + 1 ; Number = 1 ),
    assumel(issued(Stem, Number)).

unstated(Argument) :- ( assumption(on_trial) -> true ; Argument = something ).

%!  mention(?Referent, +Where, +Features, +Use) is det.
%   Where is the span of the phrase, or a text to call a new referent by.
mention(Referent, Where, Features, use(Function, Selections, _)) :-
    (   ground(Referent)
    ->  ( Where = From-To -> words_between(From, To, Referent, Text) ; Text = Where ),
        current_level(Level),
        salience(Function, Rank),
        part_played(Selections, Part),
        cUnifyST([function-Rank, level-Level, part-Part], Features, Placed),
        specify(Referent, Text, Placed)
    ;   true
    ).

salience(Function, Rank) :-
    ( memberchk(Function-Own, [place-adjunct, conjunct-object]) -> Rank = Own ; Rank = Function ).

part_played(Selections, Part) :-
    (   Selections = [selection(_, Sort, theme)|_], subsumesST(judgement, Sort) -> Part = judged
    ;   Selections = [selection(_, _, recipient)|_] -> Part = receiver
    ;   Part = other
    ).

% An event that did not happen, or that a state verb names, is not there to refer to.
mention_event(Event, Sort, From-To) :-
    (   From > 0, To > From, \+ in_scope_of(negation), \+ in_scope_of(attitude), \+ subsumesST(state, Sort)
    ->  mention(Event, From-To, event^[number-singular, reference-event, from-From, to-To], use(clause, [], []))
    ;   true
    ).

mention_group(Members, Span, Use) :-
    findall(Sort, ( member(Member, Members), specified(Member, _, Own, _), entry_sort(Own, Sort) ), Sorts),
    ( Sorts = [First|Others] -> foldl(antiUnifyST, Others, First, Shared) ; Shared = person ),
    ( ( memberchk(speaker, Members) ; memberchk(hearer, Members) ) -> Person = first ; Person = third ),
    mention(Members, Span, Shared^[number-plural, person-Person, reference-group], Use).

mention_name(Name, Own^[number-Number], Span, Use) :-
    (   specified(Name, _, _, _)
    ->  Features = []
    ;   ( Own == named -> likely_sort(Use, Sort) ; Sort = Own ),
        Features = Sort^[number-Number, reference-name]
    ),
    mention(Name, Span, Features, Use).

% A new name is a person's if it does what people do, and a dog's if it barks.
likely_sort(use(Function, Selections, _), Sort) :-
    (   member(selection(_, Predicate, Role), Selections),
        projectST([usually, Role], Predicate, Usual),
        unifyST(named, Usual, Both)
    ->  ( Function == subject, unifyST(Both, person, _) -> Sort = person ; entry_sort(Both, Sort) )
    ;   memberchk(Function, [subject, possessor]) -> Sort = person
    ;   Sort = named
    ).

nominal_features(nominal(word(Noun, Own), _, Number, Modifiers), Reference, Features) :-
    ( Own == anyone -> Sort = person ; Sort = Own ),
    findall(Word, member(compound(Word), Modifiers), Words),
    append(Words, [Noun], Nouns),
    atomic_list_concat(Nouns, ' ', Class),
    atom_string(Noun, Spelling),
    ( word_form(Noun, _, [category-noun, mass-Mass], _), Mass == yes -> true ; Mass = no ),
    Features = Sort^[number-Number, mass-Mass, reference-Reference, noun-Spelling, class-Class].

% After "Omar is a runner", "the runner" can be Omar.
narrow_sort(Referent, Kind) :-
    (   ground(Referent),
        specified(Referent, _, Features, _),
        Kind = Sort^_,
        unifyST(Sort, Features, Narrower^_)
    ->  projectST([noun], Kind, Spelling),
        amend_specifier(Referent, Narrower^[also-Spelling])
    ;   true
    ).

% Anyone may turn out to be a runner, so a noun asks only this much of its subject.
broad_sort(Own, Sort) :-
    (   member(Sort, [person, animal, food, place, artifact, information]), subsumesST(Sort, Own)
    ->  true
    ;   Sort = entity
    ).

% A generated sentence has no written words, so its referents go by their own names.
words_between(From, To, Referent, Text) :-
    Last is To - 1,
    findall(Word, ( between(From, Last, Position), written_word(Position, Word) ), Words),
    ( Words == [] -> term_string(Referent, Text) ; foldl(add_word, Words, "", Text) ).

add_word(Word, Text0, Text) :-
    (   ( Text0 == "" ; Word == (',') ; sub_atom(Word, 0, 1, _, '\'') )
    ->  string_concat(Text0, Word, Text)
    ;   atomics_to_string([Text0, " ", Word], Text)
    ).
