% Built-ins over atoms, strings and characters that may have several answers.
:- module(text,
          [ sub_atom/5, sub_string/5, sub_atom_icasechk/3,
            atom_concat/3, string_concat/3, text_concat/3,
            char_type/2, code_type/2, term_string/3, read_term_from_atom/3,
            string_lines/2, tokenize_atom/2
          ]).

%!  sub_atom(+Atom, ?Before, ?Length, ?After, ?Part) is nondet.
%!  sub_string(+String, ?Before, ?Length, ?After, ?Part) is nondet.
sub_atom(Atom, Before, Length, After, Part) :-
    '$sub_atom'(Atom, Before, Length, After, Part, Choice),
    (   Choice == none
    ->  true
    ;   place(Choice, Before, Length, After),
        ( var(Part) -> '$sub_atom'(Atom, Before, Length, After, Part, none) ; true )
    ).

sub_string(String, Before, Length, After, Part) :-
    '$sub_string'(String, Before, Length, After, Part, Choice),
    (   Choice == none
    ->  true
    ;   place(Choice, Before, Length, After),
        ( var(Part) -> '$sub_string'(String, Before, Length, After, Part, none) ; true )
    ).

place(among(Places), Before, _, After) :-
    member(Before-After, Places).
place(within(Total), Before, Length, After) :-
    (   nonvar(Length)
    ->  shares(Total - Length, Before, After)
    ;   nonvar(After)
    ->  shares(Total - After, Before, Length)
    ;   between(0, Total, Before),
        shares(Total - Before, Length, After)
    ).

shares(Expression, First, Second) :-
    Total is Expression,
    between(0, Total, First),
    Second is Total - First.

%!  sub_atom_icasechk(+Atom, ?Before, +Part) is semidet.
sub_atom_icasechk(Atom, Before, Part) :-
    string_lower(Atom, Whole),
    string_lower(Part, Sought),
    once(sub_string(Whole, Before, _, _, Sought)).

%!  atom_concat(?Front, ?Back, ?Whole) is nondet.
%!  string_concat(?Front, ?Back, ?Whole) is nondet.
atom_concat(Front, Back, Whole) :-
    (   nonvar(Front), nonvar(Back)
    ->  '$atom_concat'(Front, Back, Whole)
    ;   halves(sub_atom, Front, Back, Whole)
    ).

string_concat(Front, Back, Whole) :-
    (   nonvar(Front), nonvar(Back)
    ->  '$string_concat'(Front, Back, Whole)
    ;   halves(sub_string, Front, Back, Whole)
    ).

halves(Sub, Front, Back, Whole) :-
    (   nonvar(Back)
    ->  call(Sub, Whole, Length, _, 0, Back),
        call(Sub, Whole, 0, Length, _, Front)
    ;   call(Sub, Whole, 0, Length, _, Front),
        call(Sub, Whole, Length, _, 0, Back)
    ).

%!  text_concat(?Front, ?Back, ?Whole) is nondet.
%
%   What is unbound becomes a string if one is given, else a list if one is, else an atom.
text_concat(Front, Back, Whole) :-
    Texts = [Front, Back, Whole],
    maplist(given_string, Texts, [A, B, C]),
    (   member(Text, Texts), string(Text)
    ->  Convert = (=)
    ;   member(Text, Texts), nonvar(Text), Text = [First|_]
    ->  ( integer(First) -> Convert = string_codes ; Convert = string_chars )
    ;   Convert = string_to_atom
    ),
    string_concat(A, B, C),
    maplist(text_result(Convert), [A, B, C], Texts).

given_string(Text, String) :- ( var(Text) -> true ; text_to_string(Text, String) ).

text_result(Convert, String, Text) :- ( var(Text) -> call(Convert, String, Text) ; true ).

%!  string_lines(?String, ?Lines) is det.
string_lines(String, Lines) :-
    (   var(String)
    ->  foldl(line_parts, Lines, Parts, []),
        atomics_to_string(Parts, String)
    ;   split_string(String, "\n", "\r", Fields),
        ( append(Ended, [""], Fields) -> Lines = Ended ; Lines = Fields )
    ).

line_parts(Line, [Line, "\n"|Parts], Parts).

%!  tokenize_atom(+Text, -Tokens) is det.
%
%       ?- tokenize_atom('Owls see 2.5 mice.', Tokens).
%       Tokens = ['Owls',see,2.5,mice,'.'].
tokenize_atom(Text, Tokens) :-
    string_codes(Text, Codes),
    tokens(Found, Codes, []),
    Tokens = Found.

tokens(Tokens) --> [Code], { code_type(Code, space) }, !, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

token(Number) -->
    ( [0'-] -> { Codes = [0'-|Digits] } ; { Codes = Digits } ),
    span(digit, Digits, Fraction),
    ( [0'.], span(digit, Decimals, []) -> { Fraction = [0'.|Decimals] } ; { Fraction = [] } ),
    { number_codes(Number, Codes) }.
token(Word) --> span(alnum, Codes, []), { atom_codes(Word, Codes) }.
token(Mark) --> [Code], { char_code(Mark, Code) }.

% All the codes of a type that come next, and at least one.
span(Type, [Code|Codes], Tail) -->
    [Code],
    { code_type(Code, Type) },
    ( span(Type, Codes, Tail) -> [] ; { Codes = Tail } ).

%!  char_type(?Char, ?Type) is nondet.
%!  code_type(?Code, ?Type) is nondet.
char_type(Char, Type) :-
    (   nonvar(Char), nonvar(Type)
    ->  true
    ;   candidate(Char, Type, Code),
        ( var(Code) -> true ; char_code(Char, Code) )
    ),
    '$char_type'(Char, Type).

code_type(Code, Type) :-
    (   nonvar(Code), nonvar(Type)
    ->  true
    ;   candidate(Code, Type, Code)
    ),
    '$code_type'(Code, Type).

% Chooses a type or a code, unless what is given settles the rest.
candidate(Given, Type, Code) :-
    (   nonvar(Given)
    ->  member(Type, [ alnum, alpha, csym, csymf, prolog_var_start, prolog_atom_start,
                       prolog_identifier_continue, prolog_symbol, ascii, white, cntrl, digit,
                       space, print, graph, lower, upper, punct, end_of_line, newline, period,
                       quote, paren, lower(_), upper(_), to_lower(_), to_upper(_), digit(_),
                       xdigit(_)
                     ])
    ;   var(Type)
    ->  instantiation_error(Type)
    ;   compound(Type), ground(Type)
    ->  true
    ;   memberchk(Type, [ascii, white, digit, digit(_), xdigit(_), period, quote, paren, newline])
    ->  between(0, 127, Code)
    ;   between(0, 0xD7FF, Code)
    ;   between(0xE000, 0x10FFFF, Code)
    ).

%!  term_string(?Term, ?String, +Options) is det.
%
%   Reading knows `variable_names/1` and `variables/1`. Writing takes write_term/2's options.
term_string(Term, String, Options) :-
    (   var(String)
    ->  format(string(String), "~W", [Term, [quoted(true)|Options]])
    ;   read_term_from_atom(String, Term, Options)
    ).

read_term_from_atom(Text, Term, Options) :-
    atom_to_term(Text, Read, Bindings),
    term_variables(Read, Variables),
    ignore(option(variable_names(Bindings), Options)),
    ignore(option(variables(Variables), Options)),
    Term = Read.
