% The answer to a question, in words.

%!  reply(+Wanted, +Form, -Answer)
reply(whether, Form, Truth) :-
    truth(Form, Truth).
reply(which(NP), Form, Answer) :-
    NP = np(Description, _, _, _, Asked),
    solutions(Asked, Form, Found),
    (   Found == []
    ->  empty_answer(Description, Form, Answer)
    ;   maplist(answer_label, Found, Answer),
        bring_to_mind(Found, NP)
    ).
reply(how_many(np(_, _, _, _, Asked)), Form, Answer) :-
    solutions(Asked, Form, Found),
    foldl(add_count, Found, 0, Count),
    (   Count == 0 -> Answer = none
    ;   numeral(Word, Count) -> Answer = Word
    ;   Answer = Count
    ).

solutions(Asked, Form, Found) :-
    findall(Asked, true_of(Form), All),
    include(ground, All, Ground),
    list_to_set(Ground, Found).

add_count(Id, Count0, Count) :-
    ( known(count(Id, Own)) -> true ; Own = 1 ),
    ( ( Own == some ; Count0 == some ) -> Count = some ; Count is Count0 + Own ).

answer_label(with(Carrier), Label) :-
    !,
    answer_label(Carrier, Name),
    atom_concat('with ', Name, Label).
answer_label(Id, Label) :- ( known(entity(Id, Own, _, _)) -> Label = Own ; Label = Id ).

% After "Who has the key?", "he" can be whoever has it.
bring_to_mind(Found, np(_, _, _, Span, _)) :-
    (   Found = [One], atom(One)
    ->  mention(other, np(none, oblique, other, Span, One))
    ;   true
    ).

empty_answer(Description, Form, Answer) :-
    (   Description == where
    ->  (   Form = in(np(_, _, _, _, Id), _), atom(Id), known(gone(Id))
        ->  Answer = nowhere
        ;   Answer = unknown
        )
    ;   ( Form = colour(_, _) ; Form = same(_, _) ; holder_unknown(Form) )
    ->  Answer = unknown
    ;   Description = common(_, nominal(_, person, _, _), _)
    ->  Answer = nobody
    ;   Description = common(_, nominal(_, thing, _, _), _)
    ->  Answer = nothing
    ;   Form = in(np(_, _, _, _, Figure), _), nonvar(Figure)
    ->  Answer = unknown
    ;   Answer = none
    ).

% Only the whereabouts of the thing could answer, and they were never given.
holder_unknown(Form) :-
    ( Form = have(_, np(_, _, _, _, Thing)) ; Form = hold(_, np(_, _, _, _, Thing)) ),
    ( atom(Thing) -> unplaced(Thing) ; compound(Thing), \+ is_list(Thing) ).
