% Names. A capitalised word that the lexicon lacks is one too, and so is any capitalised
% noun or adjective inside a sentence. Such a name has the sort `named`, and the
% sentence must show whether it is a person, an animal, a place or a firm.

:- hide_rules([proper_name//2, naming//2, surnames//1, capitalised//1, name_part//1,
               known_name//2, suffix//3]).

proper_name(Number, Description) -->
    ( { charting } -> best(proper_name, naming(Number, Description)) ; naming(Number, Description) ).

naming(singular, name(Name, Features)) --> name(Name, Features).
naming(singular, name(Name, Features)) -->                              % a Mr. Okafor
    { parsed_only },
    { penalty(3) },
    det(singular, indefinite, _), upcoming([Word|_]), name(Name, Features),
    { word_form(Word, _, [category-title], _) }.
naming(Number, name(Name, Features)) -->                                % the Nile, the Okafors
    { parsed_only },
    [the], name(Name, Own),
    { (   sub_string(Name, _, 1, 0, "s"), \+ sub_string(Name, _, 2, 0, "ss")
      ->  ( Number = plural ; Own \= named^_, Number = singular )
      ;   Number = singular
      ),
      cUnifyST([number-Number], Own, Features),
      ( Own = named^_ -> penalty(1) ; penalty(7) ) }.

name(Name, Features) -->
    (   lexeme(title, First, [], Entry), { Others = [_|_] }, surnames(Others)
    ;   known_name(First, Entry), surnames(Others)
    ;   { parsed_only }, upcoming(Words), capitalised(First), { \+ word(_, [category-name], _, Words, _), Entry = named },
        surnames(Others)
    ),
    suffix(Entry, Others, Suffixes),
    { append([First|Others], Suffixes, Parts),
      name_symbol(Parts, Name),
      entry_sort(Entry, Sort),
      Features = Sort^[number-singular] }.

name_symbol(Parts, Name) :-
    atomic_list_concat(Parts, ' ', Spaced),
    split_string(Spaced, " ", ".", Pieces),
    atomic_list_concat(Pieces, '_', Name).

% "Bill" is a name and "bill" is not, but "ida" can only be one.
known_name(Name, Entry) -->
    word_position(Position), upcoming([Word|_]),
    lexeme(name, Name, [], Entry),
    { entry_sort(Entry, Sort), usable_entry(Name, Sort),
      ( written_word(Position, Written), has_capital(Written) -> true ; \+ is_common_word(Word) ) }.

surnames([]) --> [].
surnames([Name|Names]) --> name_part(Name), surnames(Names).

% A known name may follow, as in "Mary Ann", but it is more likely to be another's.
name_part(Name) --> capitalised(Name), { word_form(Name, _, [category-name], _) -> penalty(4) ; true }.

suffix(_, _, []) --> [].
suffix(_, [_|_], [Suffix]) --> comma, lexeme(name_suffix, Suffix, [], _).
suffix(Entry, _, [Region]) -->                                          % Lyon, France
    { penalty(2), unifyST(Entry, place, _) }, [','], known_name(Region, Outer), { subsumesST(place, Outer) }.

capitalised(Name) -->
    { parsed_only },
    word_position(Position),
    upcoming([Word|_]),
    { written_word(Position, Written),
      has_capital(Written),
      atom(Word),
      downcase_atom(Word, Name),
      \+ ( word_form(Name, _, [category-Category], _), \+ open_class(Category) ),
      (   is_common_word(Name) -> Position > 1, \+ follows_a_mark(Position), penalty(1) ; true ),
      \+ word_form(Name, _, {weekday;month_name}^[category-{name;noun}], _) },
    [Word].

has_capital(Written) :- sub_atom(Written, 0, 1, _, Initial), char_type(Initial, upper).

follows_a_mark(Position) :- Before is Position - 1, written_word(Before, '"').

is_common_word(Word) :-
    word_form(Word, _, [category-Category], Entry),
    Category \== name,
    entry_sort(Entry, Sort),
    \+ is_wordnets(Sort).

open_class(Category) :-
    memberchk(Category, [name, noun, verb, adjective, short_adjective, noun_frame, verb_frame, adjective_frame]).
