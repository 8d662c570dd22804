% What comes before a nominal. A Determiner is definite, demonstrative, indefinite, bare,
% any, which, of(NP), deictic(Word) as in "last week", or the name of a quantifier.

:- hide_rules([specified//3, specifier//3, quantity//4, possessive//3, first_possessor//2,
               genitives//4, clitic//0]).

% A nominal with all that comes before it.
specified(Class, Determiner, nominal(Word, Position, Number, Before)) -->
    upcoming(Words),
    specifier(Class, Determiner, Amounts),
    { append(Amounts, Modifiers, Before) },
    nominal(Class, nominal(Word, Position, Number, Modifiers)),
    { ground(Words) -> true ; articles_fit(Words) },
    { Word = word(_, Sort), suits(Determiner-Amounts, Class, Sort, Modifiers),
      ( Determiner-Class = bare-mass, Word = word(Lemma, _), is_adjective(Lemma) -> penalty(4) ; true ) }.

specifier(Class, Determiner, []) --> det(Class, Determiner, present-_).
specifier(Class, Determiner, [Amount]) -->
    { parsed_only },
    { penalty(1) },
    det(Own, Determiner, present-_),
    { memberchk(Determiner, [definite, demonstrative]) -> Own = Class ; memberchk(Determiner, [every, another, no]) },
    upcoming([First|_]), amount(Class, present, Amount),
    { First \== a, Amount = amount(Count), ( number(Count) ; memberchk(Count, [many, few]) ) }.
specifier(Class, Determiner, Amounts) -->
    possessive(dependent, Class, Determiner),
    ( { Amounts = [] } ; { Amounts = [Amount] }, amount(Class, present, Amount) ).
specifier(Class, bare, [Amount]) --> amount(Class, present, Amount).
specifier(_, bare, []) --> [].
specifier(Class, which, Amounts) -->
    wh_word(question),
    (   wh(determiner, _), { Amounts = [] }
    ;   wh(amount, Class), { Amounts = [amount(how_many)] }
    ).

% A singular count noun needs a determiner, but for "one". "Last" and "next" will do for a time.
suits(Specifier, Class, Sort, Modifiers) :-
    (   Specifier == bare-[]
    ->  ( Sort == one -> ( Class == singular -> Modifiers == [] ; Modifiers \== [] ) ; Class \== singular )
    ;   Specifier = deictic(_)-_ -> unifyST(Sort, time, _)
    ;   Sort == one, Modifiers == [] -> Specifier = Determiner-[], Determiner \== indefinite
    ;   true
    ).

% A determiner or an amount that can do without its noun. After "all", "of" is optional.
quantity(Class, Determiner, [], Joint) --> det(Class, Determiner, absent-Joint), { Joint \== none }.
quantity(Class, bare, [Amount], required) --> amount(Class, absent, Amount).
quantity(Class, which, Amounts, required) -->
    wh_word(question),
    (   [which], { Amounts = [], member(Class, [singular, plural]) }
    ;   wh(amount, Class), { Amounts = [amount(how_many)] }
    ).

% "Her", "Ida's brother's", "whose". The independent forms are "hers" and the like.
possessive(Use, _, of(np(Pronoun, From-To))) -->
    word_position(From), possessive_pron(Use, Pronoun), word_position(To).
possessive(_, _, of(NP)) -->
    ( { charting } -> best(possessor, possessor(NP)) ; possessor(NP) ).

possessor(np(Description, From-From)) -->
    word_position(From), wh_word(Use), wh(possessive, _),
    { Use == question -> Description = wh(word(who, person)) ; Description = relative }.
possessor(np(Description, From-To)) -->
    { parsed_only },
    word_position(From), upcoming(Words), { \+ \+ has_clitic(Words) },
    (   proper_name(_, First)
    ;   { First = pronoun(local, each_other) }, pron(_, _, _, First)
    ;   { First = common(Determiner, nominal(Word, From, singular, []), []) }, quantifier(Determiner, Word)
    ;   { First = common(Determiner, Nominal, []) }, first_possessor(Determiner, Nominal)
    ),
    genitives(From, First, Description, To).

first_possessor(Determiner, Nominal) -->
    (   det(Class, Determiner, present-_)
    ;   word_position(From), possessive_pron(dependent, Pronoun), word_position(To),
        { Determiner = of(np(Pronoun, From-To)) }
    ;   wh_word(question), wh(determiner, _), { Determiner = which }
    ;   { Determiner = bare, Class = plural }
    ),
    nominal(Class, Nominal).

% Each possessor is the whole phrase so far.
genitives(_, Description, Description, To) --> word_position(To), clitic.
genitives(From, Owner, Description, To) -->
    word_position(Middle), clitic,
    nominal(_, Nominal),
    genitives(From, common(of(np(Owner, From-Middle)), Nominal, []), Description, To).

clitic --> ['\'s'].
clitic --> upcoming(Words), { nonvar(Words) }, ['\''].

has_clitic(Words) :- ( memberchk('\'s', Words) -> true ; memberchk('\'', Words) ).
