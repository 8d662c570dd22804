% Random choices. Every run starts from the same seed, unless set_random/1 gives another.
:- module(random,
          [ set_random/1, random/1, random/3, random_between/3, maybe/0, maybe/1, maybe/2,
            random_member/2, random_select/3, random_permutation/2, randseq/3, randset/3
          ]).

%!  set_random(+Option) is det.
%
%   Option is `seed(Integer)`, or `seed(random)` for a seed from the clock.
set_random(Option) :-
    (   Option == seed(random)
    ->  get_time(Now),
        Seed is truncate(Now * 1000000)
    ;   Option = seed(Seed)
    ->  true
    ;   domain_error(random_option, Option)
    ),
    '$set_seed'(Seed).

random(Float) :- Float is random_float.

%!  random(+Low, +High, -Number) is semidet.
%
%   High itself is never chosen. Number is an integer if both bounds are.
random(Low, High, Number) :-
    (   integer(Low), integer(High)
    ->  Last is High - 1,
        random_between(Low, Last, Number)
    ;   Number is Low + (High - Low) * random_float
    ).

random_between(Low, High, Integer) :-
    must_be(integer, Low),
    must_be(integer, High),
    Low =< High,
    Integer is Low + random(High - Low + 1).

maybe :- maybe(1, 2).
maybe(Probability) :- random_float < Probability.
maybe(Chances, Total) :- random(Total) < Chances.

random_member(Element, List) :- random_select(Element, List, _).

%!  random_select(?Element, ?List, ?Others) is semidet.
random_select(Element, List, Others) :-
    (   is_list(List)
    ->  length(List, Length)
    ;   must_be(list, Others),
        length([_|Others], Length)
    ),
    random_between(1, Length, Index),
    nth1(Index, List, Element, Others).

random_permutation(List, Shuffled) :-
    must_be(list, List),
    map_list_to_pairs(random_key, List, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Shuffled).

random_key(_, Key) :- random(Key).

%!  randseq(+Count, +Most, -Integers) is semidet.
%
%   Count different integers from 1 to Most. randset/3 gives them in order.
randseq(Count, Most, Integers) :-
    findall(Integer, between(1, Most, Integer), All),
    random_permutation(All, Shuffled),
    length(Integers, Count),
    prefix(Integers, Shuffled).

randset(Count, Most, Set) :- randseq(Count, Most, Integers), sort(Integers, Set).
