% Non-terminals for text as a list of character codes.
:- module(dcg_basics,
          [ string//1, string_without//2, remainder//1, eos//0, eol//0,
            white//0, whites//0, blank//0, blanks//0, blanks_to_nl//0, nonblank//1, nonblanks//1,
            digit//1, digits//1, integer//1, float//1, number//1,
            xdigit//1, xdigits//1, xinteger//1,
            alpha_to_lower//1, prolog_var_name//1, prolog_symbol//1, csym//1, csyms//1, atom//1
          ]).

%!  string(?Codes)// is nondet.
%
%   Any codes, the fewest first.
string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

%!  string_without(+Ends, -Codes)// is det.
%
%   All the codes before the first that is in Ends, a string or a list.
string_without(Ends, Codes) -->
    { string(Ends) -> string_codes(Ends, Stops) ; Stops = Ends },
    until(Stops, Codes).

until(Stops, [Code|Codes]) --> [Code], { \+ memberchk(Code, Stops) }, !, until(Stops, Codes).
until(_, []) --> [].

remainder(Rest, Rest, []).

eos([], []).

eol --> ( [0'\n] -> [] ; [0'\r, 0'\n] -> [] ; eos ).

code(Type, Code) --> [Code], { nonvar(Code), code_type(Code, Type) }.

% The longest run of codes of a type.
run(Type, [Code|Codes]) --> code(Type, Code), !, run(Type, Codes).
run(_, []) --> [].

white --> code(white, _).
whites --> run(white, _).
blank --> code(space, _).
blanks --> run(space, _).
nonblank(Code) --> code(graph, Code).
nonblanks(Codes) --> run(graph, Codes).
csym(Code) --> code(csym, Code).
csyms(Codes) --> run(csym, Codes).
digit(Code) --> [Code], { code_type(Code, digit) }.
digits(Codes) --> run(digit, Codes).

blanks_to_nl --> ( [0'\n] -> [] ; blank -> blanks_to_nl ; eos ).

%!  integer(?Integer)// is semidet.
%!  float(?Float)// is semidet.
%!  number(?Number)// is semidet.
%
%   These also write a number, if it is given and the text is not.
integer(Integer) --> spelt(Integer), !.
integer(Integer) --> signed_digits(Codes, []), { number_codes(Integer, Codes) }.

float(Float) --> spelt(Float), !.
float(Float) --> number(Float), { float(Float) }.

number(Number) --> spelt(Number), !.
number(Number) -->
    signed_digits(Codes, Fraction),
    ( [0'.], some_digits(Decimals, Exponent) -> { Fraction = [0'.|Decimals] } ; { Fraction = Exponent } ),
    ( ( [0'e] ; [0'E] ), signed_digits(Power, []) -> { Exponent = [0'e|Power] } ; { Exponent = [] } ),
    { number_codes(Number, Codes) }.

spelt(Number, Text, Rest) :-
    number(Number),
    var(Text),
    atom(Number, Text, Rest).

signed_digits(Codes, Tail) -->
    ( [0'-] -> { Codes = [0'-|Digits] } ; [0'+] -> { Codes = Digits } ; { Codes = Digits } ),
    some_digits(Digits, Tail).

some_digits(Codes, Tail) --> digits([First|Others]), { append([First|Others], Tail, Codes) }.

%!  xdigit(-Weight)// is semidet.
xdigit(Weight) --> code(xdigit(Weight), _).

xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].

xinteger(Integer, Text, Rest) :-
    (   integer(Integer), var(Text)
    ->  format(codes(Text, Rest), "~16r", [Integer])
    ;   xdigits([First|Others], Text, Rest),
        foldl(hexadecimal, Others, First, Integer)
    ).

hexadecimal(Weight, Value0, Value) :- Value is Value0 * 16 + Weight.

%!  alpha_to_lower(?Lower)// is semidet.
%
%   A letter in either case.
alpha_to_lower(Lower) -->
    [Code],
    {   var(Code)
    ->  Code = Lower
    ;   code_type(Code, alpha),
        code_type(Found, to_lower(Code)),
        Lower = Found
    }.

prolog_var_name(Name) -->
    code(prolog_var_start, First),
    run(prolog_identifier_continue, Others),
    { atom_codes(Name, [First|Others]) }.

prolog_symbol(Symbol) --> run(prolog_symbol, [First|Others]), { atom_codes(Symbol, [First|Others]) }.

%!  atom(+Atomic)// is semidet.
%
%   The codes of a given atom, string or number.
atom(Atomic, Text, Rest) :-
    nonvar(Atomic),
    format(codes(Text, Rest), "~w", [Atomic]).
