% Where everything is. As in the paper, one relation does it all: places have
% people, people have things, and boxes have what is in them.
%
%   has(Holder, X)            X has at most one holder
%   not_in(X, Place)          all that is known is where X is not
%   probably(Somewhere, Place)  a guess, which answers questions but forbids nothing
%
% When the text has not said where something happens, it happens in a place of
% the kind `somewhere`, which is merged with a named one once that is learnt.

% The holder is asked for unbound, so that the lookup goes by what is held.
holder(X, Holder) :- atom(X), known(has(Own, X)), Holder = Own.

place_kind(place).
place_kind(site).

is_place(X) :- kind_of(X, Kind), place_kind(Kind).

unnamed(X) :- kind_of(X, somewhere).

% X is inside Outer, at any depth. Innermost first.
within(X, Outer) :-
    holder(X, Holder),
    ( Outer = Holder ; within(Holder, Outer) ).

% The nearest place around X; failing that, the outermost thing that holds it.
site(X, Site) :-
    (   \+ is_place(X), holder(X, Holder)
    ->  site(Holder, Site)
    ;   Site = X
    ).

% The nearest person or animal that holds X, in the hand or in a bag.
carrier(X, Carrier) :-
    holder(X, Holder),
    (   animate(Holder)
    ->  Carrier = Holder
    ;   \+ is_place(Holder),
        carrier(Holder, Carrier)
    ).

unplaced(X) :- \+ holder(X, _), \+ known(gone(X)).

% The text has said that X is not in Place.
kept_out(X, Place) :-
    ( Outer = X ; within(X, Outer) ),
    assumption(not_in(Outer, Barred)),
    ( Barred == Place ; within(Place, Barred) ),
    !.

%!  apart(+A, +B, -Format, -Parts)
%   A and B cannot be in the same place, for this reason.
apart(A, B, Format, Parts) :-
    site(A, SiteA),
    site(B, SiteB),
    SiteA \== SiteB,
    (   is_place(SiteA), is_place(SiteB)
    ->  \+ within(SiteA, SiteB),
        \+ within(SiteB, SiteA),
        (   SiteB == B
        ->  Format = "~w ~w, not ~w", Parts = [is(A), in(SiteA), in(B)]
        ;   Format = "~w ~w, but ~w ~w", Parts = [is(A), in(SiteA), is(B), in(SiteB)]
        )
    ;   kept_out(A, SiteB)
    ->  Format = "~w not ~w", Parts = [is(A), in(SiteB)]
    ;   kept_out(B, SiteA)
    ->  Format = "~w ~w, but ~w not", Parts = [is(A), in(SiteA), is(B)]
    ).


% ---- Changes ----

% Nothing is ever inside itself: a Holder that is inside X is first taken out.
move(X, Holder) :-
    (   X == Holder
    ->  true
    ;   ( Inner = Holder ; within(Holder, Inner) ),
        holder(Inner, X)
    ->  ( holder(X, Outer) -> move(Inner, Outer) ; lift(Inner) ),
        move(X, Holder)
    ;   lift(X),
        assumel(has(Holder, X))
    ).

% X is no longer where it was, and a nameless place that this empties is forgotten.
lift(X) :-
    withdraw_all(not_in(X, _)),
    withdraw(gone(X)),
    (   assumed(has(Old, X))
    ->  ( unnamed(Old), \+ known(has(Old, _)) -> dissolve(Old) ; true )
    ;   true
    ).

dissolve(Somewhere) :-
    withdraw_all(not_in(Somewhere, _)),
    withdraw(probably(Somewhere, _)).

withdraw_all(Pattern) :-
    copy_term(Pattern, Fact),
    ( assumed(Fact) -> withdraw_all(Pattern) ; true ).

% A and B turn out to be in the same place.
unite(A, B) :-
    site(A, SiteA),
    site(B, SiteB),
    (   SiteA == SiteB -> true
    ;   is_place(SiteA), is_place(SiteB) -> true
    ;   is_place(SiteB) -> settle(SiteA, SiteB)
    ;   is_place(SiteA) -> settle(SiteB, SiteA)
    ;   surroundings(B, Somewhere), settle(SiteA, Somewhere)
    ).

% Site, whose whereabouts were open, is Place or is in it.
settle(Site, Place) :-
    (   unnamed(Site)
    ->  findall(X, assumption(has(Site, X)), Contents)
    ;   Contents = [Site]
    ),
    (   unnamed(Place)
    ->  findall(Barred, assumption(not_in(Site, Barred)), Exclusions),
        maplist(bar(Place), Exclusions)
    ;   true
    ),
    maplist(moved_to(Place), Contents).

moved_to(Holder, X) :- move(X, Holder).

bar(X, Place) :- ( known(not_in(X, Place)) -> true ; assumel(not_in(X, Place)) ).

% The place that X is in, which is made up if there is none yet.
surroundings(X, Place) :-
    site(X, Site),
    (   ( is_place(Site) ; unnamed(Site) )
    ->  Place = Site
    ;   new_id(somewhere, numbered, Place),
        assumel(kind(Place, somewhere)),
        settle(Site, Place)
    ).
