% Lists of options, each written `Name(Value)` or `Name = Value`.
:- module(option, [option/2, option/3, select_option/3, select_option/4, merge_options/3]).

%!  option(?Option, +Options) is semidet.
%!  option(?Option, +Options, +Default) is semidet.
%
%   The first option of that name counts.
option(Option, Options) :- select_option(Option, Options, _).

option(Option, Options, Default) :- select_option(Option, Options, _, Default).

%!  select_option(?Option, +Options, -Others) is semidet.
%!  select_option(?Option, +Options, -Others, +Default) is semidet.
select_option(Option, Options, Others) :-
    namesake(Option, Options, Found, Others),
    Option = Found.

select_option(Option, Options, Others, Default) :-
    (   namesake(Option, Options, Found, Rest)
    ->  Option = Found,
        Others = Rest
    ;   arg(1, Option, Default),
        Others = Options
    ).

namesake(Option, Options, Found, Others) :-
    must_be(list, Options),
    same_functor(Option, Found),
    select(Written, Options, Others),
    canonical(Written, Found),
    !.

canonical(Written, Option) :-
    ( Written = (Name = Value) -> Option =.. [Name, Value] ; Option = Written ).

%!  merge_options(+New, +Old, -Merged) is det.
merge_options(New, Old, Merged) :-
    append(New, Old, Written),
    maplist(canonical, Written, Options),
    map_list_to_pairs(name_of, Options, Pairs),
    sort(1, @<, Pairs, Firsts),
    pairs_values(Firsts, Merged).

name_of(Option, Name) :- functor(Option, Name, _).
