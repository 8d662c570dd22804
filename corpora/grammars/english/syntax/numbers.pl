% Numbers, amounts, measures, dates and times of day.

:- hide_rules([cardinal//1, below//2, measure//1, value//1, day//1, month//1, year//1, ordinal//1, clock//1,
               figure_ordinal//1, quantified//3, measured//1, numeric//1, figure//1]).

%!  amount(?Class, ?Noun, ?Amount)//
%   Amount is amount(N), with a number, a word such as `many`, or a degree around one.
amount(Class, Noun, Amount) -->
    ( { charting } -> best(amount, quantified(Class, Noun, Amount)) ; quantified(Class, Noun, Amount) ).

quantified(Class, _, amount(Count)) --> cardinal(Count), { counted(Count, Class) }.
quantified(Class, Noun, amount(Name)) --> lexeme(amount, _, [selects-Class, noun-Noun, means-Name], _).
quantified(Class, _, amount(Bounded)) -->                                      % at least three
    lexeme(bound, _, [means-Bound], _), cardinal(Count),
    { counted(Count, Class), Bounded =.. [Bound, Count] }.
quantified(Class, _, amount(Graded)) -->                                       % too many, as much
    ( degree(plain, Degree, _) ; { Degree = as }, ( [] ; degree(equative, _, _) ), [as] ),
    lexeme(amount, _, [selects-Class, means-Name, gradable-yes], _),
    { Graded =.. [Degree, Name] }.
quantified(Class, _, amount(more(By))) -->                              % two more, much more
    { penalty(1) },
    ( cardinal(By), { counted(By, Class) } ; degree(comparative, By, _), { member(Class, [plural, mass]) } ),
    [more].

counted(Count, Class) :- ( Count =:= 1 -> Class = singular ; Class = plural ).

cardinal(Count) --> ( { charting } -> best(cardinal, numeric(Count)) ; numeric(Count) ).

numeric(Count) --> figure(Count).
numeric(Count) --> below(1000000000000, Count).

% Spelt numbers. Each multiplier is smaller than the one before it.
below(_, Count) --> numeral(small, Count).
below(_, Count) -->
    numeral(tens, Tens),
    ( { Count = Tens } ; ( [] ; [-] ), numeral(small, Units), { between(1, 9, Units), Count is Tens + Units } ).
below(Limit, Count) -->
    ( [a], { Times = 1 } ; numeral(small, Times) ; numeral(tens, Times) ),
    numeral(multiplier, Multiplier),
    { Multiplier < Limit },
    ( { Rest = 0 } ; { Multiplier >= 100 }, ( [] ; [and] ), below(Multiplier, Rest) ),
    { Count is Times * Multiplier + Rest }.

numeral(Kind, Value) --> lexeme(numeral, _, [kind-Kind, value-Value], _).

% "Two days", "a mile", "years".
measure(NP) --> ( { charting } -> best(measure, measured(NP)) ; measured(NP) ).

measured(np(common(Determiner, nominal(Word, Position, Number, Amounts), []), From-To)) -->
    word_position(From),
    (   amount(Class, present, Amount), { Determiner = bare, Amounts = [Amount] }
    ;   det(singular, indefinite, _), { Class = singular, Determiner = indefinite, Amounts = [] }
    ;   { Class = plural, Determiner = bare, Amounts = [], penalty(3) }
    ),
    word_position(Position), n(Class, Word), word_position(To),
    { Word = word(_, Sort), unifyST(Sort, {time;unit}, _), class_number(Class, Number) }.

value(Count) --> cardinal(Count), { integer(Count), between(1000, 2999, Count) -> true ; penalty(5) }.
value(money(Sign, Count)) --> { member(Sign, [$, £, €]) }, [Sign], cardinal(Count).
value(percent(Count)) --> cardinal(Count), ['%'].
value(time(Hour, Minutes, Half)) --> clock(Hour-Minutes), lexeme(clock_word, _, [means-Half], _).
value(time(Hour, Minutes, hours)) -->                                   % a quarter to six
    (   [half], { Offset = 30, Word = past }
    ;   ( [a, quarter] ; [quarter] ), { Offset = 15 }
    ;   below(100, Offset), { memberchk(Offset, [5, 10, 20, 25]), Word = past }
    ),
    { member(Word, [past, to]) }, [Word], clock(Named-0),
    { Word == past -> Hour = Named, Minutes = Offset ; Hour is (Named + 10) mod 12 + 1, Minutes is 60 - Offset }.
value(time(Hour, Minutes, hours)) --> digits(Hour), [:], minutes(Minutes).
value(date(Day, Month, Year)) -->
    (   ( [] ; [the] ), day(Day), ( [] ; [of] ), month(Month)
    ;   month(Month), ( [] ; [the] ), day(Day)
    ),
    year(Year).
value(date(unknown, Month, Year)) --> month(Month), ( [] ; [of] ), year(Year), { Year \== unknown }.
value(date(First, Second, Year)) -->
    digits(First), { member(Mark, [-, /]) }, [Mark], digits(Second), [Mark], digits(Year).
value(on(Weekday, Date)) -->
    lexeme(name, Weekday, [], Entry), { subsumesST(weekday, Entry) }, comma,
    { Date = date(_, _, _) }, value(Date).

clock(Hour-0) --> cardinal(Hour), { integer(Hour), between(1, 12, Hour) }.
clock(Hour-Minutes) --> cardinal(Hour), { integer(Hour), between(1, 12, Hour) }, ( [] ; [:] ), minutes(Minutes).

minutes(Minutes) --> ( digits(Minutes) ; below(100, Minutes) ), { Minutes < 60 }.

digits(Number) --> figure(Number), { integer(Number) }.

% "12", "2.5", "1,000".
figure(Number) -->
    { parsed_only },
    upcoming([Word|_]),
    { atom(Word), sub_atom(Word, 0, 1, _, First), char_type(First, digit(_)),
      atomic_list_concat(Groups, ',', Word), atomic_list_concat(Groups, Digits), atom_number(Digits, Number) },
    [Word].

day(Day) --> ( digits(Day) ; ordinal(Day) ), { between(1, 31, Day) }.

month(Month) --> lexeme(name, Month, [], Entry), { subsumesST(month_name, Entry) }.

year(unknown) --> [].
year(Year) --> comma, digits(Year), { Year > 31 }.

ordinal(Number) --> lexeme(adjective, _, [rank-Number], _), { integer(Number) }.
ordinal(Number) --> figure_ordinal(Number).

figure_ordinal(Number) -->
    { parsed_only },
    upcoming([Word|_]),
    { atom(Word), sub_string(Word, Length, 2, 0, Ending), memberchk(Ending, ["st", "nd", "rd", "th"]),
      sub_atom(Word, 0, Length, _, Digits), atom_number(Digits, Number), integer(Number) },
    [Word].
