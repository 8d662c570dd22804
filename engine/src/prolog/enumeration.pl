% Built-ins over terms and integers that may have several answers, and those that call a goal.
:- module(enumeration,
          [ arg/3, length/2, between/3, divmod/4,
            bagof/3, setof/3, (^)/2,
            subsumes_term/2, unify_with_occurs_check/2, (?=)/2,
            copy_term/3, term_variables/3, numbervars/1, numbervars/4,
            nonground/2, rational/1
          ]).

:- meta_predicate bagof(?, ^, -), setof(?, ^, -), ^(?, 0).

%!  arg(?Position, +Compound, ?Argument) is nondet.
arg(Position, Compound, Argument) :-
    (   var(Position)
    ->  compound_name_arity(Compound, _, Arity),
        between(1, Arity, Position)
    ;   true
    ),
    '$arg'(Position, Compound, Argument).

%!  length(?List, ?Length) is nondet.
length(List, Length) :-
    '$skip_list'(Known, List, Rest),
    (   Rest == [], var(Length)
    ->  Length = Known
    ;   nonvar(Length), \+ integer(Length)
    ->  type_error(integer, Length)
    ;   nonvar(Length), Length < 0
    ->  domain_error(not_less_than_zero, Length)
    ;   Rest == []
    ->  Length = Known
    ;   nonvar(Rest)
    ->  type_error(list, List)
    ;   nonvar(Length)
    ->  Missing is Length - Known,
        Missing >= 0,
        '$fresh_list'(Missing, Rest)
    ;   Rest \== Length,
        growing(Rest, Known, Length)
    ).

growing([], Length, Length).
growing([_|Rest], Length0, Length) :-
    Length1 is Length0 + 1,
    growing(Rest, Length1, Length).

%!  between(+Low, +High, ?Integer) is nondet.
%
%   High may be `inf` or `infinite`.
between(Low, High, Integer) :-
    (   integer(Low), integer(High), var(Integer)
    ->  Low =< High,
        counting(Low, High, Integer)
    ;   must_be(integer, Low),
        (   ( High == inf ; High == infinite )
        ->  true
        ;   must_be(integer, High)
        ),
        (   var(Integer)
        ->  counting(Low, Integer)
        ;   must_be(integer, Integer),
            Low =< Integer,
            Integer =< High
        )
    ).

counting(Low, High, Integer) :-
    (   Low =:= High
    ->  Integer = Low
    ;   Integer = Low
    ;   Next is Low + 1,
        counting(Next, High, Integer)
    ).

counting(Low, Low).
counting(Low, Integer) :-
    Next is Low + 1,
    counting(Next, Integer).

%!  divmod(+Dividend, +Divisor, -Quotient, -Remainder) is det.
divmod(Dividend, Divisor, Quotient, Remainder) :-
    Quotient is Dividend div Divisor,
    Remainder is Dividend mod Divisor.

%!  bagof(?Template, :Goal, -Bag) is nondet.
%!  setof(?Template, :Goal, -Set) is nondet.
%
%   One answer for each binding of the variables that are neither in Template nor before a `^`.
bagof(Template, Quantified, Bag) :-
    unquantified(Quantified, Goal, Hidden),
    term_variables(Template-Hidden, Bound),
    term_variables(Bound-Goal, All),
    append(Bound, Free, All),
    (   Free == []
    ->  findall(Template, Goal, [First|Others]),
        Bag = [First|Others]
    ;   findall(Free-Template, Goal, Pairs),
        share_key_variables(Pairs, _),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        member(Free-Bag, Groups)
    ).

setof(Template, Goal, Set) :-
    bagof(Template, Goal, Bag),
    sort(Bag, Set).

unquantified(Quantified, Goal, Hidden) :-
    strip_module(Quantified, Module, Plain),
    (   nonvar(Plain), Plain = Variables^Inner
    ->  Hidden = [Variables|Others],
        unquantified(Module:Inner, Goal, Others)
    ;   Goal = Module:Plain,
        Hidden = []
    ).

% Keys that are variants become identical, since all take their variables from one supply.
share_key_variables([], _).
share_key_variables([Key-_|Pairs], Supply) :-
    term_variables(Key, Variables),
    append(Variables, _, Supply),
    share_key_variables(Pairs, Supply).

_^Goal :- call(Goal).

%!  subsumes_term(@General, @Specific) is semidet.
subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before),
            General = Specific,
            term_variables(Before, After),
            Before == After
          ).

%!  unify_with_occurs_check(?X, ?Y) is semidet.
unify_with_occurs_check(X, Y) :-
    (   acyclic_term(X-Y)
    ->  X = Y,
        acyclic_term(X)
    ;   X = Y
    ).

%!  ?=(@X, @Y) is semidet.
%
%   No further binding can change whether X and Y are equal.
?=(X, Y) :- \+ unifiable(X, Y, [_|_]).

%!  copy_term(+Term, -Copy, -Goals) is det.
%
%   Copy has no attributes, and Goals would give it those of Term.
copy_term(Term, Copy, Goals) :-
    (   term_attvars(Term, [])
    ->  copy_term_nat(Term, Copy), Goals = []
    ;   '$constraints':copy_with_goals(Term, Copy, Goals)
    ).

term_variables(Term, Variables, Tail) :-
    term_variables(Term, Found),
    append(Found, Tail, Variables).

nonground(Term, Variable) :- term_variables(Term, [Variable|_]).

rational(Term) :- integer(Term).

numbervars(Term) :- numbervars(Term, 0, _).

%!  numbervars(?Term, +Start, -End, +Options) is det.
%
%   With `singletons(true)`, a variable that occurs once becomes `'$VAR'('_')`.
numbervars(Term, Start, End, Options) :-
    (   option(singletons(true), Options)
    ->  term_singletons(Term, Singletons),
        maplist(=('$VAR'('_')), Singletons)
    ;   true
    ),
    numbervars(Term, Start, End).
