% The goals that a relaxed rule has beside its own, and the driver that runs a
% grammar on words that are still to be chosen. Those that need the words come
% as a non-terminal, and as a predicate for rules that read a hidden stream.

:- module('$generate', []).

%!  sentence(+Notation, +Category, +Start, ?Words) is nondet.
sentence(Notation, Category, Start, Words) :-
    b_setval('$owed', owed(Words, 0, none, [])),
    b_setval('$turn', any),
    turn(Category),
    (   Notation == dcg
    ->  phrase(user:Start, Words, [])
    ;   dcg_tell(1), dcg_def(Words), user:Start, dcg_tell(1), dcg_val([])
    ),
    chosen(Words).

chosen([]).
chosen([Word|Words]) :- choose(Word), chosen(Words).

%!  room(+Least)// is semidet.
%   Least more words fit in, beside those that the rules above still owe.
room(Least, Here, Here) :-
    b_getval('$owed', owed(Words, Owed, _, _)),
    '$generate_room'(Words, Here, Owed, Least, _).
room(Least) :- dcg_val(Here), room(Least, Here, _).

%!  enter(+Category, +Least, +After, +Goal, -Outer)// is nondet.
%   Goal is about to be called. It reads at least Least words, and its rule After more.
enter(Category, Least, After, Goal, Outer, Here, Here) :-
    b_getval('$owed', Outer),
    Outer = owed(Words, Owed0, Mark, Calls0),
    Owed is Owed0 + After,
    '$generate_room'(Words, Here, Owed, Least, Position),
    (   Position >= 0, Mark = Position-_, '$generate_hasty'
    ->  \+ memberchk(Category-_, Calls0),
        Calls = [Category-first|Calls0]
    ;   Position >= 0, Mark == Position-Owed
    ->  makes_progress(Category, Goal, Calls0, Calls)
    ;   Calls = [Category-first]
    ),
    b_setval('$owed', owed(Words, Owed, Position-Owed, Calls)),
    turn(Category).
enter(Category, Least, After, Goal, Outer) :-
    dcg_val(Here),
    enter(Category, Least, After, Goal, Outer, Here, _).

leave(Outer) :- b_setval('$owed', Outer).

% Calls lists those under way over the very same words. One that repeats another
% can add no sentence. Most are never repeated, so only a second one is copied.
makes_progress(Category, Goal, Calls, [Category-Note|Calls]) :-
    (   memberchk(Category-_, Calls)
    ->  compound(Goal),
        length(Calls, Depth), Depth < 256,
        \+ ( member(Category-again(Earlier), Calls), Earlier =@= Goal ),
        copy_term(Goal, Copy),
        Note = again(Copy)
    ;   Note = first
    ).

%!  turn(+Category) is nondet.
%   Says which rule the next call is to use, if the rules are taken by chance.
turn(Category) :-
    (   '$generate_order'(Category, Rules)
    ->  member(Rule, Rules), b_setval('$turn', Rule)
    ;   true
    ).

has_turn(Rule) :-
    b_getval('$turn', Turn),
    ( Turn == any -> true ; Turn == Rule, b_setval('$turn', any) ).

%!  arm(+Count, -Arm) is nondet.
arm(Count, Arm) :- '$generate_shuffle'(Count, arms, Arms), member(Arm, Arms).

%!  choose(?Word) is nondet.
%   Word is any that the grammar knows, so that it can be tested as in parsing.
choose(Word) :- ( var(Word) -> listed(vocabulary, fail, [Word]) ; true ).

%!  offer(?Word, :Goal) is nondet.
%   Word is one for which Goal may hold.
offer(Word, Goal) :-
    (   nonvar(Word)
    ->  true
    ;   catch(findall(Word, Goal, Found), error(_, _), Found = [_]),
        (   ground(Found)
        ->  sort(Found, Words),
            All =.. [words|Words],
            length(Words, Count),
            '$generate_shuffle'(Count, words, Numbers),
            member(Number, Numbers),
            arg(Number, All, Word)
        ;   choose(Word)
        )
    ).

%!  form(?Form, ?Lemma, +Wanted, -Entry) is nondet.
form(Form, Lemma, Wanted, Entry) :-
    (   var(Form)
    ->  listed(form(Lemma, Wanted, Own), word_form(Own, Lemma, Wanted, _), [Form])
    ;   true
    ),
    word_form(Form, Lemma, Wanted, Entry).

%!  lexeme(?Lemma, +Wanted, -Entry)// is nondet.
lexeme(Lemma, Wanted, Entry, Here, Rest) :-
    known_words(Here, Known),
    (   Known == []
    ->  listed(word(Lemma, Wanted, Own), word(Lemma, Wanted, _, Own, []), Tokens),
        fitted(Tokens, Here, Rest),
        word(Lemma, Wanted, Entry, Tokens, [])
    ;   word(Lemma, Wanted, Entry, Known, Left),
        once(append(Tokens, Left, Known)),
        append(Tokens, Rest, Here)
    ;   Known \== [], Known \== Here,
        Long = [_, _|_],
        listed(words(Lemma, Wanted, Long), word(Lemma, Wanted, _, Long, []), Tokens),
        append(Known, [_|_], Tokens),
        fitted(Tokens, Here, Rest),
        word(Lemma, Wanted, Entry, Tokens, [])
    ).
lexeme(Lemma, Wanted, Entry) :-
    dcg_val(Here), lexeme(Lemma, Wanted, Entry, Here, Rest), dcg_def(Rest).

known_words(Words, Known) :-
    (   nonvar(Words), Words = [Word|Rest], nonvar(Word)
    ->  Known = [Word|Others], known_words(Rest, Others)
    ;   Known = []
    ).

fitted(Tokens, Here, Rest) :-
    ( Tokens = [_, _|_] -> length(Tokens, Count), room(Count, Here, _) ; true ),
    append(Tokens, Rest, Here).

% Going through the lexicon is slow, so what Goal gives for the third argument of
% Key is remembered.
listed(Key, Goal, Tokens) :-
    (   '$generate_list'(Key, List, Count)
    ->  true
    ;   findall(Own, ( Goal, arg(3, Key, Own) ), All),
        '$generate_keep'(Key, All),
        '$generate_list'(Key, List, Count)
    ),
    (   '$generate_narrow'
    ->  '$generate_shuffle'(Count, words, Numbers), member(Number, Numbers)
    ;   between(1, Count, Number)
    ),
    '$generate_nth'(List, Number, Tokens).

%!  early(?Term, ?Parts) is semidet.
%   Takes a given meaning apart before the words are chosen, where the rule builds it after.
early(Term, Parts) :- ( var(Term) -> true ; Term =.. Parts ).

%!  raised(+Rule, +Error) is failure.
%   Words that make a goal raise an error are no sentence. A missing predicate is a mistake.
raised(Rule, Error) :-
    ( Error = existence_error(_, _) -> throw(error(Error, _)) ; '$generate_raised'(Rule, Error) ).


% ---- Meanings ----

%!  with_variables(+Expression, ?Names, -Term) is det.
%   Term is an S-expression with Prolog's variables in place of its own.
with_variables(Expression, Names, Term) :-
    (   ( Expression = '$VAR'(Name) ; Expression = '$typed'(Name, _) )
    ->  ( Name == '_' -> true ; memberchk(Name-Term, Names) )
    ;   Expression = [First|Rest]
    ->  Term = [Head|Tail],
        with_variables(First, Names, Head),
        with_variables(Rest, Names, Tail)
    ;   Expression == '_'
    ->  true
    ;   Term = Expression
    ).

%!  means(+Given, +Found) is semidet.
%   They unify. Found may leave an atom open, as it may a noun's number, but no
%   more. Each variable that it has twice stays its own, since it may be a quantifier's.
means(Given, Found) :-
    term_variables(Found, Variables),
    include(is_repeated(Found), Variables, Repeated),
    unify_with_occurs_check(Given, Found),
    \+ ( member(Variable, Variables), compound(Variable) ),
    term_variables(Repeated, Left),
    Left == Repeated.

is_repeated(Term, Variable) :- occurrences(Variable, Term, 0, Count), Count > 1.

occurrences(Variable, Term, Count0, Count) :-
    (   Term == Variable
    ->  Count is Count0 + 1
    ;   compound(Term)
    ->  Term =.. [_|Arguments], foldl(occurrences(Variable), Arguments, Count0, Count)
    ;   Count = Count0
    ).
