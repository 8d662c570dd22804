% ---- Specifiers ----
%
% A referent's specifier is specifier(Serial, Sentence, Mention, Features, Earlier).
% Serial and Sentence date its latest mention. Earlier lists the features that it
% had at its other mentions in that sentence, so that "her" in "Ida feeds her cat"
% does not make us forget that Ida was the subject.

%!  specify(+Referent, +Mention, +Features) is det.
%   Referent has just been mentioned. If it is not new, it keeps its first
%   Mention, and those of its features that Features does not override.
specify(Referent, Mention, Given) :-
    must_be(ground, Referent),
    current_setting(method, Method),
    sentence_number(Sentence),
    next_serial(Method, Serial),
    (   fetch(Method, Referent, specifier(_, Last, First, Features0, Earlier0))
    ->  cUnifyST(Given, Features0, Features),
        ( Last =:= Sentence -> list_to_set([Features0|Earlier0], Earlier) ; Earlier = [] )
    ;   First = Mention,
        Features = Given,
        Earlier = []
    ),
    store(Method, Referent, specifier(Serial, Sentence, First, Features, Earlier)),
    keys(Features, Keys),
    file(Method, Referent, ['$latest'-'$latest'|Keys]).

%!  amend_specifier(+Referent, +Features) is semidet.
%   Overrides some of Referent's features, without counting as a mention.
amend_specifier(Referent, Given) :-
    must_be(ground, Referent),
    current_setting(method, Method),
    fetch(Method, Referent, specifier(Serial, Sentence, Mention, Features0, Earlier0)),
    cUnifyST(Given, Features0, Features),
    maplist(cUnifyST(Given), Earlier0, Earlier),
    store(Method, Referent, specifier(Serial, Sentence, Mention, Features, Earlier)),
    keys(Features0, Old),
    keys(Features, Keys),
    subtract(Keys, Old, New),
    file(Method, Referent, New).

%!  specified(+Referent, -Mention, -Features, -Age) is semidet.
%   Referent was last mentioned Age sentences ago.
specified(Referent, Mention, Features, Age) :-
    must_be(ground, Referent),
    current_setting(method, Method),
    fetch(Method, Referent, specifier(_, Sentence, Mention, Features, _)),
    age(Sentence, Age).

age(Sentence, Age) :- sentence_number(Now), Age is Now - Sentence.

file(Method, Referent, Keys) :-
    current_setting(span, Span),
    maplist(push(Method, Span, Referent), Keys).

% A term is filed under its sorts and its indexed attributes. One that leaves an
% attribute open between several values has a stack apart, so that a crowd of
% strangers cannot push the one known woman out of mind.
keys(Term, Keys) :-
    current_setting(index, Attributes),
    findall(Key, key(Attributes, Term, Key), Keys).

key(_, Term, '$sort'-Sort) :-
    sortsST(Term, Sorts),
    member(Sort, Sorts).
key(Attributes, Term, Attribute-Key) :-
    member(Attribute, Attributes),
    value(Term, [Attribute], Value),
    sortsST(Value, [Sort|Others]),
    ( Others == [] -> Key = Sort ; Key = '$open' ).

% The specifiers, latest first, that are recent or are filed as one of the
% skeletons would be. Each is Referent-Specifier.
recalled(Skeletons, Recalled) :-
    current_setting(method, Method),
    current_setting(index, Attributes),
    findall(Key, search_key(Attributes, Skeletons, Key), Repeated),
    sort(Repeated, Keys),
    maplist(stack(Method), Keys, Stacks),
    append(Stacks, Filed),
    sort(Filed, Referents),
    maplist(dated(Method), Referents, Dated),
    sort(1, @>=, Dated, Sorted),
    pairs_values(Sorted, Recalled).

search_key(_, _, '$latest'-'$latest').
search_key(Attributes, Skeletons, Key) :-
    member(Skeleton, Skeletons),
    (   key([], Skeleton, Key)
    ;   member(Attribute, Attributes),
        value(Skeleton, [Attribute], Value),
        sortsST(Value, Sorts),
        member(Sort, ['$open'|Sorts]),
        Key = Attribute-Sort
    ).

dated(Method, Referent, Serial-(Referent-Specifier)) :-
    fetch(Method, Referent, Specifier),
    arg(1, Specifier, Serial).

value(Term, Path, Value) :- projectST(Path, Term, Own), !, Value = Own.

value(Term, Path, Default, Value) :- ( value(Term, Path, Own) -> Value = Own ; Value = Default ).

