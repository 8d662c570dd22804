% The answer to a question, in words.

%!  reply(+Wanted, +Form, -Answer)
reply(whether, Form, Answer) :-
    ( alternative_answer(Form, Label) -> Answer = Label ; truth(Form, Answer) ).
reply(why, Form, Answer) :-
    ( reason_for(Form, Motive, _) -> Answer = Motive ; Answer = unknown ).
reply(when, Form, Answer) :-
    ( date_words(Form, Words, _) -> Answer = Words ; Answer = unknown ).
reply(how, Form, Answer) :-
    action_of(Form, route(From, To)),
    route(From, To, Answer).
reply(which(NP), Form, Answer) :-
    NP = np(Description, _, _, _, Asked),
    solutions(Asked, Form, All),
    ( NP = np(_, subject, _, _, _), exclude(is_class, All, Found), Found = [_|_] -> true ; Found = All ),
    (   Found == []
    ->  empty_answer(Description, Form, Answer)
    ;   maplist(answer_label, Found, Answer),
        bring_to_mind(Found, NP)
    ).
reply(how_many(np(_, _, _, _, Asked)), Form, Answer) :-
    solutions(Asked, Form, All),
    exclude(is_class, All, Found),
    foldl(add_count, Found, 0, Count),
    (   Count == 0 -> Answer = none
    ;   numeral(Word, Count) -> Answer = Word
    ;   Answer = Count
    ).

% "Is Ida in the hall or the yard?" asks which, where that is known. With
% "either" it asks whether.
alternative_answer(Form, Label) :-
    \+ ( written_word(_, Word), downcase_atom(Word, either) ),
    disjuncts(Form, [First, Second|Others]),
    include(true_of_all, [First, Second|Others], [True]),
    ( True == First -> Other = Second ; Other = First ),
    action_of(True, Action),
    action_of(Other, Rival),
    functor(Action, Name, Arity), functor(Rival, Name, Arity),
    findall(Own, ( arg(N, Action, Own), arg(N, Rival, Theirs), Own \== Theirs ), [Part]),
    ( Part = nominal(_, Label, _, _) -> true ; atom(Part), answer_label(Part, Label) ).

reason_for(Form, Motive, Why) :-
    ( Form = when(_, Inner) -> true ; Inner = Form ),
    (   Inner = will(Future)
    ->  action_of(Future, Action),
        foreseen(Action, Why), Why = [Since|_],
        arg(1, Action, Agent), known(felt(Agent, Feelings)),
        memberchk(_-Motive-Since, Feelings)
    ;   true_of(Inner),
        action_of(Inner, Whole),
        one_member(Whole, Action),
        motive(Action, Motive, Why)
    ),
    !.

is_class(X) :- kind_of(X, class).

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
answer_label(beside(Direction, Other), Label) :-
    !,
    answer_label(Other, Name),
    ( memberchk(Direction, [above, below]) -> Link = ' ' ; Link = ' of ' ),
    atomic_list_concat([Direction, Link, Name], Label).
answer_label(Where, Label) :-
    ( Where = any_of(Places) -> true ; atom(Where), alternatives(Where, Places) ),
    !,
    maplist(answer_label, Places, Labels),
    atomic_list_concat(Labels, ' or ', Label).
answer_label(Id, Label) :- ( known(entity(Id, Own, _, _)) -> Label = Own ; Label = Id ).

% After "Who has the key?", "he" can be whoever has it.
bring_to_mind(Found, np(_, _, _, Span, _)) :-
    (   Found = [One], known(entity(One, _, _, _))
    ->  mention(other, np(none, oblique, other, Span, One))
    ;   true
    ).

empty_answer(Description, Form, Answer) :-
    (   Description == where
    ->  (   Form = in(np(_, _, _, _, Id), _), atom(Id), known(gone(Id))
        ->  Answer = nowhere
        ;   Answer = unknown
        )
    ;   left_open(Form)
    ->  Answer = unknown
    ;   Description = common(_, nominal(_, person, _, _), _)
    ->  Answer = nobody
    ;   Description = common(_, nominal(_, thing, _, _), _)
    ->  Answer = nothing
    ;   Form = in(np(_, _, _, _, Figure), _), nonvar(Figure)
    ->  Answer = unknown
    ;   Answer = none
    ).

left_open(Form) :-
    functor(Form, Name, _),
    (   memberchk(Name, [colour, same, will, utmost, owner])
    ;   holder_unknown(Form)
    ;   Form = in(_, np(_, _, _, _, Place)), atom(Place), possibly_occupied(Place)
    ;   Form \= in(_, _), spoken_of(Form, X), known(in_doubt(X, _))
    ),
    !.

% Only the whereabouts of the thing could answer, and they were never given.
holder_unknown(Form) :-
    ( Form = have(_, np(_, _, _, _, Thing)) ; Form = hold(_, np(_, _, _, _, Thing)) ),
    ( atom(Thing) -> unplaced(Thing) ; compound(Thing), \+ is_list(Thing) ).
