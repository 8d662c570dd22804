% Testing a logical form against the world, for questions and conditions.
% A test consumes nothing and creates nothing. Its noun phrases have referents
% by now, except the indefinite ones and the one asked about, which it seeks.

%!  truth(+Form, -Truth) is det.
%   With `yes`, the indefinite phrases are left bound to what was found.
truth(Form, Truth) :-
    ( rewritten(Form, Simpler) ; narrowed_time(Form, Simpler) ),
    !,
    truth(Simpler, Truth).
truth(Form, Truth) :-
    \+ functor(Form, when, _),
    in_every_case(Form, Truths),
    !,
    ( Truths = [Truth] -> true ; Truth = maybe ).
truth(when(Time, Form), Truth) :-
    !,
    (   true_when(Time, Form, _) -> Found = yes
    ;   untrue_when(Time, Form) -> Found = no
    ;   Found = maybe
    ),
    ( negative(Form) -> opposite(Found, Truth) ; Truth = Found ).
truth(will(Form), Truth) :-
    !,
    ( true_of(will(Form)) -> Truth = yes ; Truth = maybe ).
truth(can(Form), Truth) :-
    !,
    ( \+ \+ on_trial([tell(Form)], done) -> Truth = yes ; Truth = no ).
truth(might(Form), Truth) :-
    !,
    ( truth(Form, Own), Own == no -> Truth = no ; Truth = yes ).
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
    ( disjunction_of(Form, Joined) ; conjunction_of(Form, Joined) ),
    !,
    truth(Joined, Truth).
truth(Form, Truth) :-
    (   enough_found(Form) -> Found = yes
    ;   action_of(Form, Action), ruled_out(Action) -> Found = no
    ;   Found = maybe
    ),
    ( negative(Form) -> opposite(Found, Truth) ; Truth = Found ).

% Where something that Form speaks of is in doubt, it is tried each way. Each
% doubt multiplies the cases, so only a form with few of them is split.
in_every_case(Form, Truths) :-
    ( known(either(_, _)) -> true ; known(one_of(_)) ),
    findall(X, ( spoken_of(Form, X), \+ \+ each_case(X) ), Found),
    sort(Found, Doubted),
    Doubted = [First|_],
    length(Doubted, Count), Count =< 4,
    findall(Truth, ( each_case(First), truth(Form, Truth) ), All),
    sort(All, Truths).

spoken_of(Form, X) :-
    (   ( connective(Form, Forms) ; disjuncts(Form, Forms), Forms = [_, _|_] )
    ->  member(Part, Forms), spoken_of(Part, X)
    ;   \+ ( action_of(Form, Action), event(Action, _, _) ),
        arg(_, Form, np(_, _, _, _, Referent)), nonvar(Referent),
        one_of(Referent, X), atom(X)
    ).

% A time is said of each part of a form.
narrowed_time(when(then, Form), Form).
narrowed_time(when(Time, Form), Simpler) :-
    (   rewritten(Form, Inner) -> Simpler = when(Time, Inner)
    ;   Form = not(Inner) -> Simpler = not(when(Time, Inner))
    ;   Form = when(ever, Inner) -> Simpler = when(Time, Inner)
    ;   ( Form = and(_, _), Joined = Form ; disjunction_of(Form, Joined) ; conjunction_of(Form, Joined) )
    ->  Joined =.. [Name, First, Second],
        Simpler =.. [Name, when(Time, First), when(Time, Second)]
    ;   action_of(Form, Action), \+ lasting(Action, _, _), \+ event(Action, _, _)
    ->  Simpler = Form
    ).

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
    (   var(Figure) -> \+ ( atom(Place), possibly_occupied(Place) )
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
ruled_out(Action) :-
    functor(Action, Name, _),
    \+ memberchk(Name, [be, be_a, regard, bearing, compare, utmost, if, otherwise, because]),
    arg(1, Action, Subject),
    (   ( var(Subject) ; atom(Subject), \+ newcomer(Subject) )
    ->  true
    ;   ( Name == have ; Name == hold ), arg(2, Action, Thing), holder(Thing, _)
    ).

possibly_occupied(Place) :-
    (   assumption(either(_, Places)), memberchk(Place, Places)
    ;   assumption(in_doubt(Place, _))
    ),
    !.

located(X, Site) :- around(X, Site), is_place(Site), !.


% ---- Finding what a form is true of ----

true_of(when(Time, Form)) :-
    !,
    (   Form \= and(_, _), conjunction_of(Form, _) -> true_when(Time, Form, _)
    ;   narrowed_time(when(Time, Form), Simpler) -> true_of(Simpler)
    ;   true_when(Time, Form, _)
    ).
true_of(Form) :- rewritten(Form, Simpler), !, true_of(Simpler).
true_of(will(Form)) :-
    !,
    ( Form = when(_, Inner) -> true ; Inner = Form ),
    action_of(Inner, Whole),
    one_member(Whole, Action),
    foreseen(Action, _).
true_of(Form) :-
    ( Form = can(_) ; Form = might(_) ),
    !,
    arg(1, Form, Inner),
    sought(Inner, Sought),
    maplist(each_suitable, Sought),
    true_of_all(Form).
true_of(and(First, Second)) :- !, true_of(First), true_of(Second).
true_of(Form) :- disjunction_of(Form, or(First, Second)), !, ( true_of(First) ; true_of(Second) ).
true_of(not(Form)) :-
    !,
    (   sought(Form, Sought), member(NP, Sought), is_asked(NP)
    ->  each_suitable(NP)
    ;   true
    ),
    truth(Form, Truth),
    Truth == no.
true_of(Form) :-
    sought(Form, Sought),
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
    functor(Action, Name, _),
    (   memberchk(Name, [same, colour]) -> true
    ;   relation(Name) -> maplist(suits_relation, Sought)
    ;   maplist(suits, Sought)
    ).

% Here "what" may be a place or a class, as well as a thing.
relation(bearing). relation(compare). relation(regard). relation(utmost).

suits_relation(NP) :-
    (   NP = np(common(wh, nominal([], Noun, _, _), _), _, _, _, Id),
        ( Noun == thing ; kind_of(Id, class), general_noun(Noun, _) )
    ->  true
    ;   suits(NP)
    ).

sought(Form, Sought) :- phrases(Form, Arguments), include(is_open, Arguments, Sought).

is_asked(np(Description, _, _, _, _)) :- ( Description = common(wh, _, _) -> true ; Description == where ).

each_suitable(np(Description, _, _, _, Id)) :-
    (   Description = common(_, Nominal, _) -> any_fitting(Nominal, Id)
    ;   Description == where -> any_fitting(nominal([], place, _, _), Id)
    ;   true
    ).

phrases(at(Event, Place), [Place|Phrases]) :- !, phrases(Event, Phrases).
phrases(when(_, Form), Phrases) :- !, phrases(Form, Phrases).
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
    ( compound(Place) -> true ; known(entity(Place, _, _, _)) -> true ; alternatives(Place, _) ).
suits(np(common(_, Written, Restriction), _, _, _, Id)) :-
    once(with_noun(Written, Nominal)),
    ( fits(Nominal, Id) -> true ; fits_by_gender(Nominal, Id) ),
    ( Restriction == none -> true ; once(true_of(Restriction)) ).
suits(np(gap, _, _, _, _)).

any_fitting(Nominal, Id) :-
    Nominal = nominal(_, Noun, _, _),
    (   ( general_noun(Noun, _) ; gendered_noun(Noun, _) ; known(class(Noun, _, _)) )
    ->  assumption(kind(Id, _))
    ;   assumption(filed(Id, Noun))
    ),
    ( fits(Nominal, Id) -> true ; fits_by_gender(Nominal, Id) ).
