% Bringing a new referent into the story, and filing it so that it is found again.

introduce(Id, Kind, Gender, Label, Phrase, From-To) :-
    words_between(From, To, Mention),
    sentence_number(Number),
    assumel(entity(Id, Label, Phrase, Mention)),
    assumel(kind(Id, Kind)),
    assumel(gender(Id, Gender)),
    assumei(debut(Id, Number-From)).

% People and places go by their plain names where those are free; things are numbered.
new_id(Label, Style, Id) :-
    atomic_list_concat(Words, ' ', Label),
    atomic_list_concat(Words, '_', Stem),
    (   Style == plain,
        \+ known(kind(Stem, _))
    ->  Id = Stem
    ;   numbered_id(Stem, Style, Id)
    ).

numbered_id(Stem, Style, Id) :-
    (   assumed(issued(Stem, Last)) -> Number is Last + 1
    ;   Style == plain -> Number = 2
    ;   Number = 1
    ),
    assumel(issued(Stem, Number)),
    atom_concat(Stem, Number, Next),
    ( known(kind(Next, _)) -> numbered_id(Stem, Style, Id) ; Id = Next ).

%!  named_referent(+Words, +Role, +Span, -Id)
named_referent(Words, Role, Span, Id) :-
    atomic_list_concat(Words, ' ', Label),
    (   known(named(Label, Id))
    ->  true
    ;   name_kind(Words, Role, Kind, Gender),
        new_id(Label, plain, Id),
        Span = From-To,
        words_between(From, To, Written),
        ( Written == '' -> Phrase = Label ; Phrase = Written ),
        introduce(Id, Kind, Gender, Label, Phrase, Span),
        maplist(add_name(Id), [Label|Words])
    ).

name_kind([First|Rest], Role, Kind, Gender) :-
    (   Rest = [Second|_],
        ( title(First, Titled) ; noun(First, person, Titled) )
    ->  Kind = person,
        ( Titled == unknown, given_name(Second, Own) -> Gender = Own ; Gender = Titled )
    ;   given_name(First, Own)
    ->  Kind = person, Gender = Own
    ;   place_role(Role)
    ->  Kind = site, Gender = neuter
    ;   noun(First, Kind, Gender), memberchk(Kind, [person, animal])
    ->  true
    ;   Kind = person, Gender = unknown
    ).

% Ada Lovelace also answers to Ada and to Lovelace, unless someone else does.
add_name(Id, Name) :-
    (   ( known(named(Name, _)) ; title(Name, _) )
    ->  true
    ;   assumei(named(Name, Id))
    ).

participant_referent(Who, Span, Id) :-
    atom_concat('the ', Who, Phrase),
    (   known(named(Phrase, Id))
    ->  true
    ;   new_id(Who, plain, Id),
        introduce(Id, person, participant, Who, Phrase, Span),
        assumei(named(Phrase, Id))
    ).

%!  described_referent(+Determiner, +Nominal, +Role, +Subject, +Span, -Id)
%   Id is a new referent that fits the phrase.
described_referent(Determiner, Nominal, Role, Subject, Span, Id) :-
    Nominal = nominal(Modifiers, Noun, Number, _-Word),
    noun_kind(Noun, Role, Subject, Kind, Gender),
    (   Determiner == count(1), Number == plural
    ->  label(Modifiers, Noun, Plain)
    ;   label(Modifiers, Word, Plain)
    ),
    names_for(Determiner, Kind, Plain, Stem, Label, Phrase),
    ( ( place_kind(Kind) ; Kind == person ) -> Style = plain ; Style = numbered ),
    new_id(Stem, Style, Id),
    introduce(Id, Kind, Gender, Label, Phrase, Span),
    classify(Id, Modifiers, Noun),
    exact_key(Modifiers, Noun, Key),
    file(Id, Key),
    (   Determiner = count(Count) -> ( Count > 1 -> assumel(count(Id, Count)) ; true )
    ;   Number == plural -> assumel(count(Id, some))
    ;   true
    ),
    ( Determiner = of(np(_, _, _, _, Owner)) -> own(Owner, Id) ; true ).

% Ida's room and Ida's brother need their owner to be told from others.
names_for(Determiner, Kind, Plain, Stem, Label, Phrase) :-
    (   Determiner = of(np(_, _, _, _, Owner)),
        atom(Owner),
        ( place_kind(Kind) ; Kind == person ),
        known(entity(Owner, OwnerLabel, OwnerPhrase, _))
    ->  atomic_list_concat([Owner, Plain], ' ', Stem),
        atomic_list_concat([OwnerLabel, '\'s ', Plain], Label),
        atomic_list_concat([OwnerPhrase, '\'s ', Plain], Phrase)
    ;   Stem = Plain,
        Label = Plain,
        atom_concat('the ', Plain, Phrase)
    ).

noun_kind(Noun, Role, Subject, Kind, Gender) :-
    (   noun(Noun, Kind, Gender)
    ->  true
    ;   person_ending(Ending, Gender),
        sub_atom(Noun, Before, _, 0, Ending),
        Before > 2
    ->  Kind = person
    ;   Gender = neuter,
        (   Role == container -> Kind = furniture
        ;   Role == support, \+ ( Subject = np(_, _, _, _, Figure), animate(Figure) )
        ->  Kind = furniture
        ;   place_role(Role) -> Kind = site
        ;   Kind = unknown
        )
    ).

% Files Id under its noun, alone and with each modifier.
classify(Id, Modifiers, Noun) :-
    (   filed_under(Id, Noun)
    ->  true
    ;   file(Id, Noun),
        assumei(modifier(Id, noun(Noun))),
        add_member(Noun, Id)
    ),
    maplist(modify(Id), Modifiers).

modify(Id, Modifier) :-
    (   Modifier = of(Contents, _)
    ->  file(Id, Contents)
    ;   assumel(modifier(Id, Modifier))
    ),
    file_by_nouns(Id, Modifier).

own(Owner, Id) :-
    assumei(owner(Id, Owner)),
    file_by_nouns(Id, owner(Owner)).

file_by_nouns(Id, Modifier) :-
    findall(Key, ( assumption(modifier(Id, noun(Noun))), key(Modifier, Noun, Key) ), Keys),
    maplist(file(Id), Keys).

file(Id, Key) :- ( filed_under(Id, Key) -> true ; assumei(filed(Id, Key)) ).

filed_under(Id, Key) :- assumption(filed(Id, Own)), Own == Key, !.

% Keys are atoms, which an index finds at once.
key(owner(Owner), Noun, Key) :- !, format(atom(Key), "~w's ~w", [Owner, Noun]).
key(Modifier, Noun, Key) :- label([Modifier], Noun, Key).

exact_key(Modifiers, Noun, Key) :- label(Modifiers, Noun, Label), atom_concat('= ', Label, Key).

label([], Noun, Noun).
label([Modifier|Modifiers], Noun, Label) :-
    label(Modifiers, Noun, Rest),
    (   Modifier = of(_, Contents)
    ->  atomic_list_concat([Rest, of, Contents], ' ', Label)
    ;   atomic_list_concat([Modifier, Rest], ' ', Label)
    ).
