% Testing a logical form against the world, for questions and conditions.
% A test consumes nothing and creates nothing. Its noun phrases have referents
% by now, except the indefinite ones and the one asked about, which it seeks.

%!  truth(+Form, -Truth) is det.
%   With `yes`, the indefinite phrases are left bound to what was found.
truth(not(Form), Truth) :-
    !,
    findall(Own, truth(Form, Own), [Inner]),
    opposite(Inner, Truth).
truth(and(First, Second), Truth) :-
    !,
    (   true_of_all(First), truth(Second, Found), Found == yes
    ->  Truth = yes
    ;   findall(Own, ( member(Form, [First, Second]), truth(Form, Own) ), Truths),
        ( memberchk(maybe, Truths), \+ memberchk(no, Truths) -> Truth = maybe ; Truth = no )
    ).
truth(or(First, Second), Truth) :-
    !,
    truth(First, FirstTruth),
    (   FirstTruth == yes
    ->  Truth = yes
    ;   truth(Second, SecondTruth),
        ( SecondTruth == no -> Truth = FirstTruth ; Truth = SecondTruth )
    ).
truth(Form, Truth) :-
    conjunction_of(Form, Joined),
    !,
    truth(Joined, Truth).
truth(Form, Truth) :-
    (   enough_found(Form) -> Found = yes
    ;   action_of(Form, Action), ruled_out(Action) -> Found = no
    ;   Found = maybe
    ),
    ( negative(Form) -> opposite(Found, Truth) ; Truth = Found ).

true_of_all(Form) :- truth(Form, Truth), Truth == yes.

opposite(yes, no).
opposite(no, yes).
opposite(maybe, maybe).

% "Ida and Omar are in the hall" is true if it is true of each.
conjunction_of(Form, and(OfFirst, OfRest)) :-
    Form =.. [Name|Arguments],
    append(Before, [np(Description, Function, Role, Span, Group)|After], Arguments),
    (   nonvar(Group)
    ->  Group = [One|Members],
        one_or_group(Members, Others),
        First = np(none, Function, Role, Span, One),
        Rest = np(none, Function, Role, Span, Others)
    ;   Description = and([First|NPs]),
        ( NPs = [Rest] -> true ; Rest = np(and(NPs), Function, Role, Span, _) )
    ),
    append(Before, [First|After], FirstArguments),
    append(Before, [Rest|After], RestArguments),
    OfFirst =.. [Name|FirstArguments],
    OfRest =.. [Name|RestArguments].

enough_found(Form) :-
    (   arg(_, Form, np(common(count(Wanted), _, _), _, _, _, Counted)),
        var(Counted),
        Wanted > 1
    ->  solutions(Counted, Form, Found),
        foldl(add_count, Found, 0, Count),
        integer(Count),
        Count >= Wanted
    ;   once(true_of(Form))
    ).

% The story is taken to tell all that people have and do, but not where they all are.
ruled_out(in(Figure, Place)) :-
    !,
    (   var(Figure) -> ( var(Place) ; atom(Place) )
    ;   atom(Figure),
        (   known(gone(Figure))
        ;   atom(Place), kept_out(Figure, Place)
        ;   located(Figure, Site), \+ ( atom(Place), is_place(Place), within(Place, Site) )
        ;   atom(Place), \+ is_place(Place), holder(Figure, _)
        )
    ),
    !.
ruled_out(remain(Figure, Place)) :- !, ruled_out(in(Figure, Place)).
ruled_out(Action) :-
    ( Action = near(Figure, Other) ; Action = with(Figure, Other) ),
    !,
    (   ( var(Figure) ; var(Other) )
    ->  true
    ;   atom(Figure), atom(Other), apart(Figure, Other, _, _)
    ).
ruled_out(be_a(Id, nominal(_, Noun, _, _))) :-
    !,
    noun(Noun, Kind, Gender),
    (   kind_of(Id, Own), Own \== unknown, Own \== Kind
    ;   known(gender(Id, Own)), memberchk(Own-Gender, [male-female, female-male])
    ),
    !.
ruled_out(Action) :-
    functor(Action, Name, _),
    \+ memberchk(Name, [be, regard, if, otherwise]),
    arg(1, Action, Subject),
    (   ( var(Subject) ; atom(Subject), \+ newcomer(Subject) )
    ->  true
    ;   ( Name == have ; Name == hold ), arg(2, Action, Thing), holder(Thing, _)
    ).

located(X, Site) :- around(X, Site), is_place(Site), !.


% ---- Finding what a form is true of ----

true_of(and(First, Second)) :- !, true_of(First), true_of(Second).
true_of(or(First, Second)) :- !, ( true_of(First) ; true_of(Second) ).
true_of(not(Form)) :-
    !,
    (   arg(_, Form, np(common(wh, Nominal, _), _, _, _, Asked)), var(Asked)
    ->  any_fitting(Nominal, Asked)
    ;   true
    ),
    truth(Form, Truth),
    Truth == no.
true_of(Form) :-
    phrases(Form, Arguments),
    include(is_open, Arguments, Sought),
    action_of(Form, Whole),
    one_member(Whole, Action),
    (   memberchk(np(where, _, _, _, _), Sought), Action = in(Figure, Where)
    ->  (   var(Figure)
        ->  Form = in(np(common(_, Nominal, _), _, _, _, _), _),
            any_fitting(Nominal, Figure)
        ;   true
        ),
        whereabouts_of(Figure, Where)
    ;   \+ \+ event(Action, _, _)
    ->  event_found(Action, Sought)
    ;   state_found(Action, Sought)
    ),
    ( Action = same(_, _) -> true ; Action = colour(_, _) -> true ; maplist(suits, Sought) ).

phrases(at(Event, Place), [Place|Phrases]) :- !, phrases(Event, Phrases).
phrases(Form, Phrases) :- Form =.. [_|Phrases].

is_open(np(_, _, _, _, Referent)) :- var(Referent).

one_member(Action, Single) :-
    Action =.. [Name|Arguments],
    maplist(one_of, Arguments, Members),
    Single =.. [Name|Members].

one_of(Argument, Member) :-
    (   is_list(Argument) -> member(Member, Argument)
    ;   compound(Argument), \+ \+ event(Argument, _, _) -> one_member(Argument, Member)
    ;   Member = Argument
    ).

suits(np(where, _, _, _, Place)) :-
    nonvar(Place),
    ( Place = with(_) -> true ; known(entity(Place, _, _, _)) ).
suits(np(common(_, Written, Restriction), _, _, _, Id)) :-
    once(with_noun(Written, Nominal)),
    fits(Nominal, Id),
    ( Restriction == none -> true ; once(true_of(Restriction)) ).
suits(np(gap, _, _, _, _)).

any_fitting(Nominal, Id) :-
    Nominal = nominal(_, Noun, _, _),
    ( general_noun(Noun, _) -> assumption(kind(Id, _)) ; assumption(filed(Id, Noun)) ),
    fits(Nominal, Id).
