% Classes, and what their members inherit: mice are afraid of wolves, and
% Gertrude is a mouse. A class is a referent of the kind `class`, so whatever can
% be said of one mouse is said of mice in the same way. The nearest word counts:
% what is said of Gertrude overrides what is said of mice.
%
%   is_a(X, Noun), property(X, Adjective), regards(X, Verb, Y)
%   class(Noun, Class, Modifiers)   "white mice" are a class of the noun `mouse`
%   stated(X, Claim, Truth, Sentence)   Claim is be(Adjective), be_a(Noun) or regard(Verb, Y)
%   members(Noun, Ids)              the last to be introduced first

:- hide_assumptions([class/3, stated/4, members/2]).

class_referent(nominal(Modifiers, Noun, _, _-Word), Span, Class) :-
    (   known(class(Noun, Class, Modifiers))
    ->  true
    ;   label(Modifiers, Noun, Label),
        label(Modifiers, Word, Phrase),
        atom_concat('every ', Label, Stem),
        new_id(Stem, plain, Class),
        introduce(Class, class, neuter, Label, Phrase, Span),
        assumei(modifier(Class, noun(Noun))),
        findall(Other, ( \+ known_noun(Noun), plural_of(Word, Other), Other \== Noun ), Others),
        maplist(name_class(Class, Modifiers), [Noun|Others])
    ).

% A new plural may have more than one singular: zombie or zomby.
name_class(Class, Modifiers, Noun) :- assumei(class(Noun, Class, Modifiers)).

add_member(Noun, Id) :-
    ( assumed(members(Noun, Ids)) -> true ; Ids = [] ),
    assumel(members(Noun, [Id|Ids])).

%!  as_class(+X, ?Class, -Why) is nondet.
%   Class is X itself, or a class that X belongs to, the nearest first.
as_class(X, X, []).
as_class(X, Class, Why) :-
    known(class(_, _, _)),
    reachable(class_step, X, Class, Links),
    append(Links, Why).

class_step(X, Why, Class) :-
    assumption(modifier(X, noun(Noun))),
    ( Specific = [_|_] ; Specific = [] ),
    assumption(class(Noun, Class, Modifiers)),
    Modifiers = Specific,
    \+ ( member(Modifier, Modifiers), \+ has_modifier(X, Modifier) ),
    findall(Sentence, assumption(stated(X, be_a(Noun), yes, Sentence)), Why).

% X is a Noun because a class of its is: cats are pets.
inherits_noun(X, Noun) :-
    as_class(X, Class, _),
    kind_of(Class, class),
    assumption(modifier(Class, noun(Own))),
    Own == Noun,
    !.

note_claim(X, Claim, Truth) :-
    sentence_number(Number),
    withdraw(stated(X, Claim, _, _)),
    assumel(stated(X, Claim, Truth, Number)).

%!  claim(+X, +Claim, -Truth, -Why) is semidet.
%   The nearest thing that the text has said about this.
claim(X, Claim, Truth, Why) :-
    as_class(X, Class, Membership),
    own_claim(Claim, Class, Own, Told),
    !,
    Truth = Own,
    append(Membership, Told, Why).

own_claim(regard(Verb, Y), X, Truth, [Sentence|Membership]) :-
    as_class(Y, Class, Membership),
    known(stated(X, regard(Verb, Class), Truth, Sentence)).
own_claim(be_a(Noun), X, Truth, [Sentence]) :-
    known(stated(X, be_a(Noun), Truth, Sentence)).
own_claim(be(Adjective), X, Truth, Why) :-
    (   known(stated(X, be(Adjective), Truth, Sentence))
    ->  Why = [Sentence]
    ;   assumption(modifier(X, Own)),
        ( Own == Adjective -> Truth = yes ; contrary(Own, Adjective) -> Truth = no ),
        ( known(stated(X, be(Own), _, Sentence)) -> true ; known(debut(X, Sentence-_)) ),
        Why = [Sentence]
    ).


% ---- Saying ----

effect(be(X, Adjective)) :-
    findall(Old, ( assumption(property(X, Old)), contrary(Old, Adjective) ), Outdated),
    maplist(lose_property(X), Outdated),
    note_claim(X, be(Adjective), yes),
    note_feeling(X, Adjective),
    (   known(property(X, Adjective))
    ->  true
    ;   assumel(property(X, Adjective)),
        (   kind_of(X, class)
        ->  assumel(modifier(X, Adjective))
        ;   modify(X, Adjective), keep_in_mind(X)
        )
    ).
effect(not_be(X, Adjective)) :-
    lose_property(X, Adjective),
    note_claim(X, be(Adjective), no).
effect(be_a(X, nominal(Modifiers, Noun, Number, Head))) :-
    ( ( filed_under(X, Noun) ; known(is_a(X, Noun)) ) -> true ; assumel(is_a(X, Noun)) ),
    note_claim(X, be_a(Noun), yes),
    (   kind_of(X, class)
    ->  ( known(modifier(X, noun(Noun))) -> true ; assumei(modifier(X, noun(Noun))) ),
        class_referent(nominal([], Noun, Number, Head), 1-1, _)
    ;   classify(X, Modifiers, Noun),
        take_kind(X, Noun),
        keep_in_mind(X)
    ).
effect(not_be_a(X, nominal(_, Noun, _, _))) :- note_claim(X, be_a(Noun), no).
effect(regard(X, Verb, Y)) :-
    note_claim(X, regard(Verb, Y), yes),
    ( known(regards(X, Verb, Y)) -> true ; assumel(regards(X, Verb, Y)) ).
effect(not_regard(X, Verb, Y)) :-
    note_claim(X, regard(Verb, Y), no),
    withdraw(regards(X, Verb, Y)).

lose_property(X, Adjective) :-
    withdraw(property(X, Adjective)),
    withdraw(stated(X, be(Adjective), _, _)),
    withdraw_all(modifier(X, Adjective)).

take_kind(X, Noun) :-
    (   noun(Noun, Kind, Gender)
    ->  set_kind(X, Kind),
        ( Gender == unknown, \+ known(gender(X, neuter)) -> true ; set_gender(X, Gender) )
    ;   true
    ).


% ---- Asking ----

state(be(X, Adjective), _) :- claim(X, be(Adjective), yes, _).
state(be_a(X, Nominal), _) :- ( fits(Nominal, X) -> true ; fits_by_gender(Nominal, X) ).
state(regard(X, Verb, Y), _) :-
    ( var(X) -> assumption(kind(X, _)) ; true ),
    (   var(Y)
    ->  as_class(X, Class, _),
        assumption(regards(Class, Verb, Y))
    ;   true
    ),
    claim(X, regard(Verb, Y), yes, _).
state(colour(X, Colour), _) :- atom(X), colour_of(X, Colour, _).

ruled_out(be(X, Adjective)) :- !, atom(X), claim(X, be(Adjective), no, _).
ruled_out(regard(X, Verb, Y)) :- !, atom(X), atom(Y), claim(X, regard(Verb, Y), no, _).
ruled_out(be_a(X, nominal(_, Noun, _, _))) :-
    !,
    atom(X),
    (   claim(X, be_a(Noun), no, _)
    ;   noun(Noun, Kind, Gender),
        (   kind_of(X, Own), Own \== unknown, Own \== class, Own \== Kind
        ;   known(gender(X, Own)), memberchk(Own-Gender, [male-female, female-male])
        ;   Kind == animal, other_species(X, Noun)
        )
    ),
    !.

% A person can be a cook and a poet, but no mouse is a wolf.
other_species(X, Noun) :-
    species(Noun),
    assumption(modifier(X, noun(Own))),
    species(Own),
    Own \== Noun,
    \+ ( known(class(Noun, Class, [])), inherits_noun(Class, Own) ).

%!  colour_of(+X, -Colour, -Why) is nondet.
%   Failing any word of X or its classes, this is an induction: X is like the
%   last of its kind to have been introduced.
colour_of(X, Colour, Why) :-
    (   as_class(X, Class, Membership), own_colour(Class, _, _)
    ->  own_colour(Class, Colour, Told)
    ;   assumption(modifier(X, noun(Noun))),
        known(members(Noun, Fellows)),
        member(Fellow, Fellows),
        own_colour(Fellow, Colour, Told),
        \+ claim(X, be(Colour), no, _)
    ->  findall(Sentence,
                ( member(One, [X, Fellow]), known(stated(One, be_a(Noun), _, Sentence)) ),
                Membership)
    ),
    append(Membership, Told, Why).

% With no known colour, a new adjective may be one.
own_colour(X, Colour, Why) :-
    (   assumption(modifier(X, Own)), colour(Own)
    ->  assumption(modifier(X, Colour)), colour(Colour)
    ;   assumption(property(X, Colour)), \+ adjective(Colour)
    ),
    once(own_claim(be(Colour), X, _, Why)).
