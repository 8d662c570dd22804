% Running grammars, and the implications of Tarau, Dahl and Fall (1995).

:- meta_predicate
       phrase(//, ?), phrase(//, ?, ?), '$phrase'(//, ?, ?), call_dcg(//, ?, ?),
       dcg_phrase(0, ?), dcg_phrase(+, 0, ?), derivation(0, +, -),
       =>(:, 0), -:(:, 0), =>>(:, 0), -::(:, 0), =:(:, 0).

% A list that is parsed whole is not the sentence, so its rules stay out of the tree.
phrase(Body, Input) :-
    '$swap_derivation'(false, Log),
    phrase(Body, Input, []),
    '$swap_derivation'(Log, _).

phrase(Body, Input, Rest) :-
    '$must_be_list'(Input),
    '$must_be_list'(Rest),
    '$phrase'(Body, Input, Rest).

call_dcg(Body, State0, State) :- '$phrase'(Body, State0, State).

'$phrase'(Body, Input, Rest) :-
    '$translate_body'(Body, Input, Rest, Goal),
    Goal.

'$must_be_list'(List) :-
    (   var(List) -> true
    ;   List == [] -> true
    ;   List = [_|_] -> true
    ;   throw(error(type_error(list, List), _))
    ).

'$append'(Prefix, Rest, Whole) :- append(Prefix, Rest, Whole).

'C'([Word|Rest], Word, Rest).

%!  dcg_phrase(:Goal, ?Words) is nondet.
%!  dcg_phrase(+Stream, :Goal, ?Words) is nondet.
%
%   Goal reads all of Words from Stream, which is 1 unless given. Afterwards the
%   stream holds what it held before, and the same stream is selected.
dcg_phrase(Goal, Words) :- dcg_phrase(1, Goal, Words).

dcg_phrase(Stream, Goal, Words) :-
    dcg_telling(Selected),
    dcg_tell(Stream),
    dcg_val(Before),
    dcg_def(Words),
    '$swap_derivation'(false, Log),
    Goal,
    '$swap_derivation'(Log, _),
    dcg_tell(Stream),
    dcg_val([]),
    dcg_def(Before),
    dcg_tell(Selected).

%!  derivation(:Goal, +Words, -Nodes) is nondet.
%
%   Goal parses Words by the rules in Nodes, each node(Head, Rule, From, To, Children).
derivation(Goal, Words, Nodes) :-
    '$swap_derivation'([], Outer),
    Goal,
    '$swap_derivation'(Outer, Packed),
    (   '$has_tables'
    ->  empty_assoc(Above),
        '$unpacked'(Packed, Above, [], Log)
    ;   Log = Packed
    ),
    '$derivation_nodes'(Log, Words, Nodes).

(Clause => Goal) :- '$assuming'(Clause, intuitionistic, last, Goal, _).
(Clause -: Goal) :- '$assuming'(Clause, linear, last, Goal, _).
(Clause =>> Goal) :- '$assuming'(Clause, intuitionistic, first, Goal, _).
(Clause -:: Goal) :- '$assuming'(Clause, linear, first, Goal, _).
(Clause =: Goal) :- '$assuming'(Clause, linear, last, Goal, 0).

'$assuming'(Clause, Use, End, Goal, Unused) :-
    '$open_scope'(Clause, Use, End, Scope),
    Goal,
    '$close_scope'(Scope, Unused).
