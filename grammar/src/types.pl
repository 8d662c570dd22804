% Typed variables, after sections 3.1, 3.2 and 7 of Allen, Giuliano and Frisch (1984).
%
% A type is a sort of the lexicon's taxonomy, which holds the subtype relation.
% What the taxonomy cannot say is kept here: that types are disjoint, that they
% partition or intersect in another, and which individuals they have. Each such
% fact carries the text of its axiom, for the message about a contradiction.
:- module('$types',
          [ typed/2, type_of/2, type_mode/1, itype/2, isubtype/2, disjoint_types/1,
            type_intersection/3, xsubtype/2, function_type/3
          ]).

:- use_module(library(constraints)).

:- dynamic type/1, link/3, added_link/2, apart/3, meeting/4, partition/3, instance/3,
           function/4, overlapping/2, mode/1, equality/1, observer/1.

% ---- Axioms ----

itype(Individual, Type) :- state(itype(Individual, Type)).
isubtype(Type, Supertype) :- state(isubtype(Type, Supertype)).
disjoint_types(Types) :- state(disjoint_types(Types)).
type_intersection(Both, One, Other) :- state(type_intersection(Both, One, Other)).
xsubtype(Parts, Whole) :- state(xsubtype(Parts, Whole)).
function_type(Name, Arguments, Type) :- state(function_type(Name, Arguments, Type)).

state(Axiom) :- format(string(Text), "~q", [Axiom]), state(Axiom, Text).

%!  state(+Axiom, +Text) is det.
%   Adds an axiom with its consequences, or raises an error and changes nothing.
state(Axiom, Text) :-
    must_be(ground, Axiom),
    transaction(( add(Axiom, Text), consequences(Axiom, Text) )).

add(itype(Individual, Written), Text) :-
    known(Written, Type),
    assertz(instance(Individual, Type, Text)).
add(isubtype(Written, Above), Text) :-
    maplist(known, [Written, Above], [Type, Supertype]),
    below(Type, Supertype, [Text]).
add(disjoint_types(Written), Text) :-
    must_be(list, Written),
    maplist(known, Written, Types),
    forall(( select(One, Types, Others), member(Other, Others) ), assertz(apart(One, Other, Text))).
add(type_intersection(A, B, C), Text) :-
    maplist(known, [A, B, C], [Both, One, Other]),
    below(Both, One, [Text]),
    below(Both, Other, [Text]),
    assertz(meeting(Both, One, Other, Text)).
add(xsubtype(Written, Above), Text) :-
    add(disjoint_types(Written), Text),
    maplist(known, [Above|Written], [Whole|Parts]),
    forall(member(Part, Parts), below(Part, Whole, [Text])),
    assertz(partition(Parts, Whole, Text)).
add(function_type(Name, Written, Result), Text) :-
    must_be(list, Written),
    maplist(known, [Result|Written], [Type|Arguments]),
    (   function(Name, Arguments, Type, _)
    ->  true
    ;   unrefined(Name, Arguments, Type, Earlier)
    ->  contradiction(Text, [Earlier],
                      "a later declaration may only narrow both the one argument and the result, each result once")
    ;   assertz(function(Name, Arguments, Type, Text))
    ).

unrefined(Name, Arguments, Type, Earlier) :-
    once(function(Name, General, Widest, First)),
    (   General = [Above], Arguments = [Argument], within(Argument, Above), within(Type, Widest)
    ->  function(Name, _, Type, Earlier)
    ;   Earlier = First
    ).

known(Written, Type) :-
    sort_name(Written, Type),
    ( isSort(Type) -> true ; subsort(Type, top), assertz(type(Type)) ).

sort_name(Written, Type) :- must_be(atom, Written), ( Written == 'T#U' -> Type = top ; Type = Written ).

below(Type, Supertype, Texts) :-
    (   within(Type, Supertype)
    ->  true
    ;   within(Supertype, Type)
    ->  Texts = [Text|_],
        grounds(Supertype, Type, Grounds),
        contradiction(Text, Grounds, "~w would lie below itself"-[Type])
    ;   subsort(Type, Supertype),
        assertz(added_link(Type, Supertype))
    ),
    assertz(link(Type, Supertype, Texts)).

consequences(itype(Individual, _), Text) :-
    !,
    forall(( instance(Individual, One, First), instance(Individual, Other, Second),
             disjoint(One, Other, Grounds) ),
           contradiction(Text, [First, Second|Grounds],
                         "nothing is both ~w and ~w"-[One, Other])).
consequences(Axiom, Text) :-
    (   apart(One, Other, Apart), overlap(One, Other, Grounds)
    ->  contradiction(Text, [Apart|Grounds], "~w and ~w would both overlap and be disjoint"-[One, Other])
    ;   inferred(Type, Supertype, Grounds)
    ->  below(Type, Supertype, [Text|Grounds]),
        consequences(Axiom, Text)
    ;   true
    ).

% What lies below two types lies below their intersection. What lies in a whole,
% and outside all its parts but one, lies in that one.
inferred(Type, Both, [Text]) :-
    meeting(Both, One, Other, Text),
    glbSorts(One, Other, Highest),
    member(Type, Highest),
    \+ within(Type, Both), \+ within(Both, Type).
inferred(Type, Part, [Text|Grounds]) :-
    partition(Parts, Whole, Text),
    type(Type),
    within(Type, Whole),
    \+ ( member(Own, Parts), within(Type, Own) ),
    select(Part, Parts, Others),
    \+ within(Part, Type),
    maplist(disjoint(Type), Others, All),
    append(All, Grounds).

contradiction(Text, Grounds, Why) :-
    list_to_set(Grounds, Distinct),
    exclude(==(Text), Distinct, Others),
    ( Why = Format-Arguments -> format(string(Reason), Format, Arguments) ; Reason = Why ),
    ( Others == [] -> Listed = itself ; atomic_list_concat(Others, ' and ', Listed) ),
    format(string(Message), "~w contradicts ~w: ~w", [Text, Listed, Reason]),
    throw(error(type_contradiction(Text, Others), context(_, Message))).

%!  forget is det.
%   Takes back every axiom but the functions'. The lexicon's own links stay.
forget :-
    findall(Type-Supertype, retract(added_link(Type, Supertype)), Links),
    '$unlink_sorts'(Links),
    maplist(abolish, [link/3, apart/3, meeting/4, partition/3, instance/3]).

% ---- Relations between types, each with the axioms that it rests on ----

within(Type, Supertype) :- subsumesSort(Supertype, Type).

grounds(Type, Supertype, Grounds) :-
    (   Type \== Supertype, link(Type, Above, Own), Above \== Type, within(Above, Supertype)
    ->  grounds(Above, Supertype, Further),
        append(Own, Further, Grounds)
    ;   Grounds = []
    ).

disjoint(One, Other, [Text|Grounds]) :-
    apart(A, B, Text), within(One, A), within(Other, B),
    !,
    joint_grounds(One-A, Other-B, Grounds).

% A type is taken to have members, so two overlap if anything lies in both.
overlap(One, Other, Grounds) :-
    (   glbSorts(One, Other, [Common|_])
    ->  joint_grounds(Common-One, Common-Other, Grounds)
    ;   instance(Individual, A, First), within(A, One),
        instance(Individual, B, Second), within(B, Other)
    ->  joint_grounds(A-One, B-Other, Rest),
        Grounds = [First, Second|Rest]
    ).

joint_grounds(A-One, B-Other, Grounds) :-
    grounds(A, One, Left), grounds(B, Other, Right), append(Left, Right, Grounds).

%!  type_mode(+Mode) is det.
%   Says what to make of two types that are known neither to overlap nor to be disjoint.
type_mode(Mode) :-
    must_be(oneof([strict, assumption, query]), Mode),
    retractall(mode(_)),
    assertz(mode(Mode)).

compatible(One, Other) :-
    (   overlap(One, Other, _)
    ->  true
    ;   mode(Mode), Mode \== strict, \+ disjoint(One, Other, _),
        msort([One, Other], Pair),
        supposed(Mode, Pair)
    ).

supposed(assumption, Pair) :-
    ( assumption(types_overlap(Pair)) -> true ; assumei(types_overlap(Pair)) ).
supposed(query, [One, Other]) :-
    (   overlapping([One, Other], Answer)
    ->  true
    ;   (   current_predicate(user:types_overlap/2)
        ->  Question = user:types_overlap(One, Other)
        ;   format(string(Text), "Do the types ~w and ~w overlap?", [One, Other]),
            Question = '$confirm'(Text)
        ),
        ( call(Question) -> Answer = yes ; Answer = no ),
        assertz(overlapping([One, Other], Answer))
    ),
    Answer == yes.

% ---- Typed variables. The attribute is a sorted list of types, none within another. ----

%!  typed(?Term, +Type) is semidet.
%   Term is, or can only become, something of Type. `int(Types)` is an intersection.
typed(Term, Type) :-
    ( nonvar(Type), Type = int(Written) -> must_be(list, Written) ; Written = [Type] ),
    maplist(sort_name, Written, Types),
    forall(( member(New, Types), \+ isSort(New) ), known(New, _)),
    attr_unify_hook(Types, Term).

attr_unify_hook(Types, Term) :-
    forall(observer(Observer), call(Observer, Term, Types)),
    (   nonvar(Term)
    ->  maplist(has_type(Term), Types)
    ;   ( get_attr(Term, '$types', Own) -> true ; Own = [] ),
        foldl(narrowed, Types, Own, Narrowed),
        put_attr(Term, '$types', Narrowed)
    ).

attribute_goals(Variable) -->
    { type_of(Variable, Type) },
    [typed(Variable, Type)].

narrowed(Type, Types0, Types) :-
    (   Types0 = [Own], current_predicate(user:typecompat/3)
    ->  once(user:typecompat(Own, Type, Common)),
        Types = [Common]
    ;   maplist(compatible(Type), Types0),
        lowest([Type|Types0], Types)
    ).

lowest(All, Types) :-
    sort(All, Sorted),
    (   meeting(Both, One, Other, _), \+ lies_within(Sorted, Both),
        lies_within(Sorted, One), lies_within(Sorted, Other)
    ->  lowest([Both|Sorted], Types)
    ;   exclude(lies_above(Sorted), Sorted, Types)
    ).

lies_within(Types, Supertype) :- member(Type, Types), within(Type, Supertype), !.

lies_above(Types, Supertype) :- member(Type, Types), Type \== Supertype, within(Type, Supertype), !.

has_type(Term, Type) :-
    (   current_predicate(user:typecheck/2)
    ->  once(user:typecheck(Term, Type))
    ;   own_types(Term, Types), lies_within(Types, Type)
    ->  true
    ;   application(Term, Name, [Argument]),
        function(Name, [Narrow], Result, _), within(Result, Type)
    ->  typed(Argument, Narrow)
    ).

% The lowest types that hold every instance of a term.
own_types(Term, Types) :-
    findall(Type, stated_type(Term, Type), Stated),
    lowest([top|Stated], Types).

stated_type(Term, Type) :-
    (   var(Term)
    ->  get_attr(Term, '$types', Types), member(Type, Types)
    ;   % A sort of the lexicon stands for an individual of that sort, as it does in sparse terms.
        atom(Term), isSort(Term), \+ type(Term), Type = Term
    ;   ground(Term),
        ( equality(Equal) -> instance(Other, Type, _), call(Equal, Term, Other) ; instance(Term, Type, _) )
    ;   application(Term, Name, Arguments),
        once(function(Name, General, Widest, _)),
        same_length(Arguments, General),
        (   Type = Widest
        ;   Arguments = [Argument], own_types(Argument, Own),
            function(Name, [Narrow], Type, _), lies_within(Own, Narrow)
        )
    ).

%!  type_of(@Term, -Type) is det.
type_of(Term, Type) :-
    own_types(Term, Types),
    ( Types = [One] -> Type = One ; Type = int(Types) ).

% A function term is a compound, or a list that starts with the function's name.
application(Term, Name, Arguments) :-
    compound(Term),
    (   Term = [Name|Arguments]
    ->  atom(Name), is_list(Arguments)
    ;   Term =.. [Name|Arguments]
    ).

%!  typed_arguments(+Term) is semidet.
%   The arguments of a declared function's term have the types that it takes.
typed_arguments(Term) :-
    application(Term, Name, Arguments),
    once(function(Name, Types, _, _)),
    maplist(typed, Arguments, Types).
