% Testing a logical form against the world, for questions and conditions.
% A test consumes nothing and creates nothing. Its noun phrases have referents
% by now, except the indefinite ones and the one asked about, which it seeks.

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

answer_label(with(Carrier), Label) :- !, answer_label(Carrier, Name), atom_concat('with ', Name, Label).
answer_label(Id, Label) :- ( known(entity(Id, Own, _, _)) -> Label = Own ; Label = Id ).

% After "Who has the key?", "he" can be whoever has it.
bring_to_mind(Found, np(_, _, _, Span, _)) :-
    (   Found = [One], atom(One)
    ->  mention(other, np(none, oblique, other, Span, One))
    ;   true
    ).

empty_answer(Description, Form, Answer) :-
    (   Description == where
    ->  ( arg(1, Form, np(_, _, _, _, Id)), atom(Id), known(gone(Id)) -> Answer = nowhere ; Answer = unknown )
    ;   ( Form = colour(_, _) ; arg(_, Form, np(_, _, _, _, Id)), unheard_of(Form, Id) )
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
unheard_of(Form, Id) :-
    ( Form = have(_, np(_, _, _, _, Thing)) ; Form = hold(_, np(_, _, _, _, Thing)) ),
    nonvar(Thing),
    Thing == Id,
    \+ is_list(Thing),
    \+ ( atom(Thing), \+ unplaced(Thing) ).


% ---- Yes, no and maybe ----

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
        ( memberchk(no, Truths) -> Truth = no ; memberchk(maybe, Truths) -> Truth = maybe ; Truth = no )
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
    ( Form = at(Event, Place) -> Event =.. [_|Own], Arguments = [Place|Own] ; Form =.. [_|Arguments] ),
    include(is_open, Arguments, Sought),
    action_of(Form, Whole),
    one_member(Whole, Action),
    (   memberchk(np(where, _, _, _, _), Sought), Action = in(Figure, Where)
    ->  ( var(Figure) -> Form = in(np(common(_, Nominal, _), _, _, _, _), _), any_fitting(Nominal, Figure) ; true ),
        whereabouts_of(Figure, Where)
    ;   \+ \+ event(Action, _, _)
    ->  event_found(Action, Sought)
    ;   state_found(Action, Sought)
    ),
    ( Action = same(_, _) -> true ; Action = colour(_, _) -> true ; maplist(suits, Sought) ).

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

suits(np(where, _, _, _, Place)) :- nonvar(Place), ( Place = with(_) -> true ; known(entity(Place, _, _, _)) ).
suits(np(common(_, Written, Restriction), _, _, _, Id)) :-
    once(with_noun(Written, Nominal)),
    fits(Nominal, Id),
    ( Restriction == none -> true ; once(true_of(Restriction)) ).
suits(np(gap, _, _, _, _)).

any_fitting(Nominal, Id) :-
    Nominal = nominal(_, Noun, _, _),
    ( general_noun(Noun, _) -> assumption(kind(Id, _)) ; assumption(filed(Id, Noun)) ),
    fits(Nominal, Id).


% ---- States ----

state_found(Action, Sought) :-
    Action =.. [_, Subject|Others],
    (   var(Subject),
        \+ ( Action \= be_a(_, _), member(Other, Others), nonvar(Other) ),
        member(np(common(_, Nominal, _), _, _, _, Id), Sought),
        Id == Subject
    ->  any_fitting(Nominal, Subject)
    ;   true
    ),
    (   memberchk(np(common(wh, nominal(_, thing, _, _), _), _, _, _, _), Sought)
    ->  Depth = shallow
    ;   Depth = deep
    ),
    state(Action, Depth).

% "What is in the hall?" asks for the box, and not also for what is in the box.
state(in(Figure, Place), Depth) :- contains(Depth, Place, Figure).
state(remain(Figure, Place), Depth) :- contains(Depth, Place, Figure).
state(hold(Owner, Thing), Depth) :- contains(Depth, Owner, Thing).
state(have(Owner, Thing), Depth) :-
    (   contains(Depth, Owner, Thing)
    ;   Depth == deep,
        assumption(owner(Thing, Owner)),
        ( kind_of(Thing, person) ; is_place(Thing) )
    ).
state(near(Figure, Other), Depth) :-
    ( atom(Figure) -> One = Figure, Two = Other ; One = Other, Two = Figure ),
    atom(One),
    site(One, Site),
    contains(Depth, Site, Two),
    Two \== One.
state(with(Figure, Other), Depth) :-
    (   contains(Depth, Other, Figure)
    ;   state(near(Figure, Other), Depth), animate(Figure)
    ).
state(at(State, Place), Depth) :-
    state(State, Depth),
    arg(1, State, Subject),
    contains(deep, Place, Subject).
state(there(State, Place), Depth) :- state(at(State, Place), Depth).
state(exist(Id), _) :- kind_of(Id, _), \+ known(gone(Id)).
state(be(Id, Adjective), _) :- assumption(modifier(Id, Adjective)).
state(be_a(Id, Nominal), _) :-
    (   fits(Nominal, Id)
    ->  true
    ;   Nominal = nominal([], Noun, _, _),
        memberchk(Noun-Gender, [man-male, woman-female]),
        kind_of(Id, person),
        known(gender(Id, Gender))
    ).
state(same(Asked, Id), _) :-
    atom(Id),
    ( known(is_a(Id, Noun)) -> Asked = Noun ; \+ newcomer(Id), Asked = Id ).
state(colour(Id, Colour), _) :- atom(Id), assumption(modifier(Id, Colour)), colour(Colour).

contains(Depth, Outer, X) :-
    (   nonvar(X)
    ->  around(X, Outer)
    ;   atom(Outer),
        (   assumption(has(Outer, Inner))
        ;   assumption(probably(Somewhere, Outer)), assumption(has(Somewhere, Inner))
        ),
        ( X = Inner ; Depth == deep, contains(deep, Inner, X) )
    ).

% Like within/2, but willing to guess.
around(X, Outer) :-
    within(X, Holder),
    ( unnamed(Holder) -> known(probably(Holder, Guess)), ( Outer = Guess ; within(Guess, Outer) ) ; Outer = Holder ).

% What is carried is where its carrier is: in the room, not on the chair.
whereabouts_of(X, Where) :-
    (   holder(X, Holder), \+ animate(Holder), \+ unnamed(Holder)
    ->  Where = Holder
    ;   located(X, Site)
    ->  Where = Site
    ;   holder(X, Carrier), animate(Carrier)
    ->  (   holder(Carrier, Seat), kind_of(Seat, furniture)
        ->  Where = Seat
        ;   Where = with(Carrier)
        )
    ).


% ---- Events ----

%!  event(+Action, -Event, -Site)
%   Asking about Action is asking whether the history has Event at Site.
event(go(Agent, Goal), go(Agent, Goal), _).
event(arrive(Agent), go(Agent, _), _).
event(return(Agent), go(Agent, _), _).
event(exit(Agent), depart(Agent, _), _).
event(leave(Agent, Left), Event, _) :-
    ( is_place(Left) -> Event = depart(Agent, Left) ; Event = drop(Agent, Left) ).
event(take(Agent, Thing), take(Agent, Thing), _).
event(get(Agent, Thing), take(Agent, Thing), _).
event(get(Agent, Thing), give(_, Thing, Agent), _).
event(take(Agent, Thing, Source), take(Agent, Thing), Source).
event(bring(Agent, Thing, Goal), bring(Agent, Thing), Goal).
event(drop(Agent, Thing), drop(Agent, Thing), _).
event(drop(Agent, Thing, Place), drop(Agent, Thing), Place).
event(put(Agent, Thing, Place), drop(Agent, Thing), Place).
event(give(Agent, Thing), give(Agent, Thing, _), _).
event(give(Agent, Thing, Recipient), give(Agent, Thing, Recipient), _).
event(receive(Agent, Thing), give(_, Thing, Agent), _).
event(receive(Agent, Thing, Giver), give(Giver, Thing, Agent), _).
event(consume(Agent, Thing), consume(Agent, Thing), _).
event(handle(Agent, Verb, Thing), did(Agent, Thing, Verb), _).
event(meet(Agent, Verb, Other), did(Agent, Other, Verb), _).
event(regard(Agent, Verb, Other), did(Agent, Other, Verb), _).
event(idle(Agent, Verb), did(Agent, Verb), _).
event(at(Action, Place), Event, Place) :- event(Action, Event, _).
event(there(Action, Place), Event, Place) :- event(Action, Event, _).

% Oldest first. Most questions are about the latest occasion only.
event_found(Action, Sought) :-
    findall(Age-Action,
            ( maplist(narrowed, Sought),
              event(Action, Event, Site),
              happened(Event, Own, Age),
              ( Site = Own ; nonvar(Site), once(within(Own, Site)) ),
              maplist(suits, Sought) ),
            Entries),
    keysort(Entries, Newest),
    Newest = [Latest-_|_],
    (   member(np(common(wh, _, _), _, _, _, Asked), Sought),
        once(event(Action, First, _)),
        cumulative(First, Asked)
    ->  reverse(Newest, Ordered)
    ;   findall(Latest-Occasion, member(Latest-Occasion, Newest), Last),
        reverse(Last, Ordered)
    ),
    member(_-Action, Ordered).

% "A key" is one of the keys that are in mind; "someone" may be anyone.
narrowed(np(Description, _, _, _, Id)) :-
    (   Description = common(_, Nominal, _),
        Nominal = nominal(_, Noun, _, _),
        \+ general_noun(Noun, _)
    ->  matching(Nominal, Entries),
        member(_-Id, Entries)
    ;   true
    ).

% The questions that ask for everyone who went, or everything that was taken.
cumulative(go(Agent, _), Asked) :- Asked == Agent.
cumulative(depart(Agent, _), Asked) :- Asked == Agent.
cumulative(take(_, Thing), Asked) :- Asked == Thing.
cumulative(consume(_, _), _).
cumulative(did(_, _), _).
cumulative(did(_, _, _), _).
