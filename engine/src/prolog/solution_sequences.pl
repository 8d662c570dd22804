% Limiting, ordering and grouping the solutions of a goal.
:- module(solution_sequences,
          [ call_nth/2, limit/2, offset/2, distinct/1, distinct/2,
            findnsols/4, order_by/2, group_by/4
          ]).

:- meta_predicate
    call_nth(0, ?), limit(+, 0), offset(+, 0), distinct(0), distinct(?, 0),
    findnsols(+, ?, 0, -), order_by(+, 0), group_by(?, ?, 0, -).

% What a running call must remember while its goal backtracks: note(Hash, Call, Term).
:- dynamic note/3.

% Calls Goal with a new number, under which it can keep notes until it has no more solutions.
remembering(Call, Goal) :-
    flag('$remembering', Call, Call + 1),
    (   call(Goal)
    ;   retractall(note(_, Call, _)),
        fail
    ).

%!  call_nth(:Goal, ?Number) is nondet.
%
%   Number counts the solutions of Goal from 1.
call_nth(Goal, Number) :-
    Counter = count(0),
    (   var(Number)
    ->  counted(Goal, Counter, Number)
    ;   must_be(nonneg, Number),
        Number > 0,
        once(counted(Goal, Counter, Number))
    ).

counted(Goal, Counter, Number) :-
    call(Goal),
    arg(1, Counter, Before),
    After is Before + 1,
    nb_setarg(1, Counter, After),
    Number = After.

%!  limit(+Count, :Goal) is nondet.
limit(Count, Goal) :-
    Count > 0,
    call_nth(Goal, Number),
    ( Number >= Count -> ! ; true ).

%!  offset(+Count, :Goal) is nondet.
offset(Count, Goal) :-
    must_be(nonneg, Count),
    call_nth(Goal, Number),
    Number > Count.

%!  distinct(?Witness, :Goal) is nondet.
%
%   Leaves out each solution whose Witness is a variant of an earlier one's.
distinct(Goal) :- distinct(Goal, Goal).

distinct(Witness, Goal) :- remembering(Call, unseen(Goal, Witness, Call)).

unseen(Goal, Witness, Call) :-
    call(Goal),
    copy_term(Witness, Shape),
    numbervars(Shape, 0, _),
    term_hash(Shape, Hash),
    \+ ( note(Hash, Call, Earlier), Earlier =@= Witness ),
    assertz(note(Hash, Call, Witness)).

%!  findnsols(+Size, ?Template, :Goal, -Chunk) is nondet.
%
%   As findall/3, but gives at most Size solutions at a time.
findnsols(Size, Template, Goal, Chunk) :-
    must_be(positive_integer, Size),
    copy_term(Template-Goal, Item-Copy),
    Counter = count(0),
    remembering(Call, chunk(Size, Item, Copy, Counter, Call, Found)),
    Chunk = Found.

chunk(Size, Item, Goal, Counter, Call, Chunk) :-
    counted(Goal, Counter, Number),
    assertz(note(Call, Call, Item)),
    Number mod Size =:= 0,
    findall(Noted, retract(note(Call, Call, Noted)), Chunk).
chunk(_, _, _, Counter, Call, Chunk) :-
    findall(Noted, note(Call, Call, Noted), Chunk),
    ( Chunk == [] -> Counter = count(0) ; true ).

%!  order_by(+Orders, :Goal) is nondet.
%
%   Orders is a list of `asc(Term)` and `desc(Term)`, the most significant first.
order_by(Orders, Goal) :-
    must_be(list, Orders),
    term_variables(Goal, Variables),
    findall(Orders-Variables, Goal, Solutions),
    length(Orders, Count),
    ordered(Count, Orders, Solutions, Sorted),
    member(_-Variables, Sorted).

ordered(Position, Orders, Solutions, Sorted) :-
    (   nth1(Position, Orders, Order)
    ->  (   memberchk(Order-Direction, [asc(_)-(@=<), desc(_)-(@>=)])
        ->  true
        ;   domain_error(order_specifier, Order)
        ),
        map_list_to_pairs(key_at(Position), Solutions, Keyed),
        sort(1, Direction, Keyed, Pairs),
        pairs_values(Pairs, Solutions1),
        Previous is Position - 1,
        ordered(Previous, Orders, Solutions1, Sorted)
    ;   Sorted = Solutions
    ).

key_at(Position, Keys-_, Key) :- nth1(Position, Keys, Key).

%!  group_by(?By, ?Template, :Goal, -Bag) is nondet.
group_by(By, Template, Goal, Bag) :-
    findall(By-Template, Goal, Pairs),
    bagof(Value, Pairs^member(By-Value, Pairs), Bag).
