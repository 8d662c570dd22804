% Co-specification: finding what an anaphor stands for, with a reason for every
% choice and rejection. After sections 2.2 and 5 of Tarau, Dahl and Fall (1995).
% The exports are described for grammar writers in docs/cospecification.md.
%
% The files of this folder are loaded as one text, this one first. They know no
% language: what must agree with what is stated in the grammar's lexicon.

:- module(cospecification,
          [ cospecification/1,
            specify/3, amend_specifier/2, specified/4,
            cospecifiers/3, refine_candidates/3,
            cospecify/3, use_or_define/4, abduce/4, settle_abduced/0
          ]).

:- meta_predicate cospecifiers(+, :, -), refine_candidates(:, +, -),
                  use_or_define(+, +, 1, -), abduce(+, +, :, 1).

:- hide_assumptions(['$specifier'/2, '$filed'/3, '$mentions'/1, '$abduced'/5]).

:- dynamic setting/2.

setting(method, assumptions).
setting(span, 10).
setting(index, []).

%!  cospecification(+Options) is det.
%   Sets how specifiers are kept. What Options leaves out stays as it was.
cospecification(Options) :-
    must_be(list, Options),
    maplist(set_option, Options).

set_option(Option) :-
    must_be(ground, Option),
    (   valid_option(Option)
    ->  Option =.. [Name, Value],
        retractall(setting(Name, _)),
        assertz(setting(Name, Value))
    ;   domain_error(cospecification_option, Option)
    ).

valid_option(method(assumptions)).
valid_option(method(accumulator(Stream))) :- integer(Stream), Stream > 1.
valid_option(span(Span)) :- integer(Span), Span > 0.
valid_option(index(Attributes)) :- is_list(Attributes), maplist(atom, Attributes).

current_setting(Name, Value) :- setting(Name, Own), !, Value = Own.

% Takes the first Most items, or all if there are fewer.
at_most(Most, Items, Kept) :-
    (   Most > 0,
        Items = [Item|Rest]
    ->  Kept = [Item|Others],
        Left is Most - 1,
        at_most(Left, Rest, Others)
    ;   Kept = []
    ).

