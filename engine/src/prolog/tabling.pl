% Filling tables and unpacking their derivations, over builtins/tabling.rs.

:- meta_predicate tnot(0).

% The machine calls this for a table that is due. The end of a round comes back
% here if another is needed, and otherwise returns the answers.
'$fill_table'(Call, Modes) :-
    (   '$table_clauses'(Call),
        (   Modes == []
        ->  '$table_add'(Call, [])
        ;   '$table_offer'(Call, New, Old),
            (   Old == []
            ->  Kept = New
            ;   '$aggregated'(Modes, Old, New, Kept)
            ),
            '$table_add'(Call, Kept)
        )
    ;   '$table_end_round'(Call, Modes)
    ).

'$aggregated'([], [], [], []).
'$aggregated'([Mode|Modes], [Old|Olds], [New|News], [Kept|Kepts]) :-
    once('$aggregate'(Mode, Old, New, Kept)),
    '$aggregated'(Modes, Olds, News, Kepts).

'$aggregate'(first, Old, _, Old).
'$aggregate'(last, _, New, New).
'$aggregate'(min, Old, New, Kept) :- ( New @< Old -> Kept = New ; Kept = Old ).
'$aggregate'(max, Old, New, Kept) :- ( New @> Old -> Kept = New ; Kept = Old ).
'$aggregate'(sum, Old, New, Kept) :- Kept is Old + New.
'$aggregate'(lattice(Join), Old, New, Kept) :- call(Join, Old, New, Kept).
'$aggregate'(po(Order), Old, New, Kept) :- ( call(Order, Old, New) -> Kept = Old ; Kept = New ).

%!  tnot(:Goal) is semidet.
%
%   The tabled Goal has no answer. It must not depend on the table that asks.
tnot(Goal) :-
    '$table_clock'(Before),
    ( Goal -> Holds = true ; Holds = false ),
    '$table_stratified'(Before),
    Holds == false.

%!  '$unpacked'(+Packed, +Above, +Earlier, -Log) is nondet.
%
%   Log goes on from Earlier with the entries of Packed, in which each tabled
%   answer has given way to one of its derivations. Above are the answers that
%   are being unpacked: one that holds itself would do so without end.
'$unpacked'([], _, Log, Log).
'$unpacked'('$enter'(Packed, Stream, Head, Rule), Above, Earlier, '$enter'(Log, Stream, Head, Rule)) :-
    '$unpacked'(Packed, Above, Earlier, Log).
'$unpacked'('$exit'(Packed, Stream), Above, Earlier, '$exit'(Log, Stream)) :-
    '$unpacked'(Packed, Above, Earlier, Log).
'$unpacked'('$tabled'(Packed, Table, Number, Answer, Input), Above, Earlier, Log) :-
    (   get_assoc(Table-Number, Above, _)
    ->  '$endless_derivations',
        fail
    ;   '$unpacked'(Packed, Above, Earlier, Before),
        '$derivation_of'(Table, Number, 0, Input, Stored-Inner),
        '$same_answer'(Stored, Answer),
        put_assoc(Table-Number, Above, true, Within),
        '$unpacked'(Inner, Within, Before, Log)
    ).

% The globals in its effects are left alone: setarg/3 may have changed them since.
'$same_answer'('$tabled'(Bindings, Values, Stored), '$tabled'(Bindings, Values, Effects)) :-
    (   Stored = '$tabled'(Stream, _, Spent, Assumed)
    ->  Effects = '$tabled'(Stream, _, Spent, Assumed)
    ;   true
    ).

'$derivation_of'(Table, Number, Index, Input, Derivation) :-
    '$table_derivation'(Table, Number, Index, Input, Found, HasMore),
    (   HasMore == false
    ->  Derivation = Found
    ;   Derivation = Found
    ;   Next is Index + 1,
        '$derivation_of'(Table, Number, Next, Input, Derivation)
    ).
