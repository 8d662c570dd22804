% ---- The two ways of keeping specifiers ----
%
% The paper keeps them on one stack, which grows with the text. Here a referent
% is filed on a few short stacks, each named by a key Attribute-Value, so that a
% search costs the same however much has been read.
%
% Each method provides next_serial/2, fetch/3, store/3, stack/3 and push/4.

% Numbers the mentions in order.
next_serial(assumptions, Serial) :-
    ( assumed('$mentions'(Last)) -> Serial is Last + 1 ; Serial = 1 ),
    assumel('$mentions'(Serial)).
next_serial(accumulator(Stream), Serial) :-
    accumulate(Stream, memory(Last, Specifiers, Stacks), memory(Serial, Specifiers, Stacks)),
    Serial is Last + 1.

% Assumptions are indexed by an argument's functor, so a compound referent is
% found by its hash.
fetch(assumptions, Referent, Specifier) :-
    referent_key(Referent, Key),
    assumption('$specifier'(Key, Referent-Specifier)),
    !.
fetch(accumulator(Stream), Referent, Specifier) :-
    accumulate(Stream, Memory, Memory),
    arg(2, Memory, Specifiers),
    get_assoc(Referent, Specifiers, Specifier).

store(assumptions, Referent, Specifier) :-
    referent_key(Referent, Key),
    ( assumed('$specifier'(Key, Referent-_)) -> true ; true ),
    assumel('$specifier'(Key, Referent-Specifier)).
store(accumulator(Stream), Referent, Specifier) :-
    accumulate(Stream, memory(Serial, Specifiers0, Stacks), memory(Serial, Specifiers, Stacks)),
    put_assoc(Referent, Specifiers0, Specifier, Specifiers).

referent_key(Referent, Key) :- ( atomic(Referent) -> Key = Referent ; term_hash(Referent, Key) ).

% The referents under a key, the latest first.
stack(assumptions, Attribute-Value, Referents) :-
    findall(Referent, filed(Value, Attribute, Referent), Oldest),
    reverse(Oldest, Referents).
stack(accumulator(Stream), Key, Referents) :-
    accumulate(Stream, Memory, Memory),
    arg(3, Memory, Stacks),
    ( get_assoc(Key, Stacks, Own) -> Referents = Own ; Referents = [] ).

filed(Value, Attribute, Referent) :- assumption('$filed'(Value, Attribute, Referent)).

% Moves a referent to the top of a stack, which keeps at most Span.
push(assumptions, Span, Referent, Attribute-Value) :-
    (   assumed('$filed'(Value, Attribute, Referent))
    ->  true
    ;   stack(assumptions, Attribute-Value, Referents),
        nth1(Span, Referents, Leaver)
    ->  once(assumed('$filed'(Value, Attribute, Leaver)))
    ;   true
    ),
    assumel('$filed'(Value, Attribute, Referent)).
push(accumulator(Stream), Span, Referent, Key) :-
    stack(accumulator(Stream), Key, Referents0),
    ( selectchk(Referent, Referents0, Others) -> true ; Others = Referents0 ),
    at_most(Span, [Referent|Others], Referents),
    accumulate(Stream, memory(Serial, Specifiers, Stacks0), memory(Serial, Specifiers, Stacks)),
    put_assoc(Key, Stacks0, Referents, Stacks).

% Replaces what a hidden stream holds, and leaves the selection as it was.
accumulate(Stream, Memory0, Memory) :-
    dcg_telling(Selected),
    dcg_tell(Stream),
    dcg_val(Held),
    (   Held == []
    ->  empty_assoc(Empty),
        Memory0 = memory(0, Empty, Empty)
    ;   Memory0 = Held
    ),
    dcg_def(Memory),
    dcg_tell(Selected).

