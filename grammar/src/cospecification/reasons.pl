% ---- Wording reasons from the lexicon's attributes and labels ----

% Why a specifier fails the tests. Fails if it passes them.
mismatch(tests(Required, Known, Forbidden), Features, Reason) :-
    (   ( clashST(Features, Required, Clash) ; clashST(Features, Known, Clash) )
    ->  Clash = clash(Path, Own, Needed),
        ( last(Path, Attribute) -> true ; Attribute = sort ),
        maplist(value_text, [Own, Needed], Texts),
        Reason = "~w: ~w, needs ~w"-[Attribute|Texts]
    ;   member(Label-Skeleton, Forbidden),
        subsumesST(Skeleton, Features)
    ->  Reason = "ruled out: ~w"-[Label]
    ;   \+ subsumesST(Known, Features),
        skeleton_text(Known, Text),
        Reason = "not known to be ~w"-[Text]
    ).

agreement_reason(tests(Required, Known, _), Reason) :-
    findall(Attribute, ( member(Skeleton, [Known, Required]), tested(Skeleton, Attribute) ), All),
    list_to_set(All, Attributes),
    (   Attributes == []
    ->  Reason = "mentioned"
    ;   once(append(Others, [Last], Attributes)),
        joined(Others, ", ", Before),
        joined([Before, Last], " and ", Text),
        Reason = "agrees in ~w"-[Text]
    ).

tested(Skeleton, sort) :- sortsST(Skeleton, [_|_]).
tested(Skeleton, Attribute) :- parts(Skeleton, _, Arguments), member(Attribute-_, Arguments).

% For example, "person, function: subject".
skeleton_text(Skeleton, Text) :-
    findall(Part, skeleton_part(Skeleton, Part), Parts),
    joined(Parts, ", ", Text).

skeleton_part(Skeleton, Text) :- sortsST(Skeleton, [_|_]), value_text(Skeleton, Text).
skeleton_part(Skeleton, "~w: ~w"-[Attribute, Text]) :-
    parts(Skeleton, _, Arguments),
    member(Attribute-Value, Arguments),
    value_text(Value, Text).

value_text(Value, Text) :-
    (   sortsST(Value, Sorts), Sorts \== []
    ->  joined(Sorts, " or ", Text)
    ;   discourse:text(Value, Text)
    ).

age_text(Age, Text) :-
    (   Age =:= 0 -> Text = "in this sentence"
    ;   Age =:= 1 -> Text = "in the last sentence"
    ;   format(string(Text), "~d sentences back", [Age])
    ).

% Each item is a reason as refuse/1 takes it. Empty ones are left out.
joined(Items, Separator, Text) :-
    maplist(discourse:text, Items, Texts),
    exclude(==(""), Texts, Said),
    atomic_list_concat(Said, Separator, Joined),
    atom_string(Joined, Text).
