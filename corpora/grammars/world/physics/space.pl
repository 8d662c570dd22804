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
    (   assumption(not_in(Outer, Barred)),
        inside(Place, Barred)
    ;   known(either(Outer, Places)),
        \+ ( member(Other, Places), compatible(Other, Place) )
    ),
    !.

inside(X, Outer) :- ( X == Outer -> true ; once(within(X, Outer)) ).

% Something in A might be in B.
compatible(A, B) :-
    (   known(either(B, Places))
    ->  once(( member(Place, Places), compatible(A, Place) ))
    ;   unnamed(B)
    ->  \+ kept_out(B, A)
    ;   is_place(B)
    ->  site(A, Site), ( inside(Site, B) -> true ; inside(B, Site) -> true ; \+ is_place(Site) )
    ;   true
    ).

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
    ;   unnamed(SiteA), unnamed(SiteB)
    ->  ( kept_out(A, SiteB) -> true ; kept_out(B, SiteA) ),
        Format = "~w not where ~w", Parts = [is(A), is(B)]
    ;   kept_out(A, SiteB)
    ->  Format = "~w not ~w", Parts = [is(A), in(SiteB)]
    ;   kept_out(B, SiteA)
    ->  Format = "~w ~w, but ~w not", Parts = [is(A), in(SiteA), is(B)]
    ).


% ---- Changes ----

move(X, Holder) :- move(X, Holder, []).

% Nothing is ever inside itself: a Holder that is inside X is first taken out.
% Grounds are the sentences, besides this one, that show where X now is.
move(X, Holder, Grounds) :-
    (   X == Holder
    ->  true
    ;   ( Inner = Holder ; within(Holder, Inner) ),
        holder(Inner, X)
    ->  ( holder(X, Outer) -> move(Inner, Outer) ; lift(Inner) ),
        move(X, Holder, Grounds)
    ;   ( holder(X, Holder) -> true ; vacate(X), assumel(has(Holder, X)) ),
        note_stay(X, Holder, Grounds)
    ).

% X is no longer where it was, and it is not known where it is.
lift(X) :- vacate(X), note_stay(X, nowhere, []).

% A nameless place that this empties is forgotten.
vacate(X) :-
    withdraw_all(not_in(X, _)),
    withdraw_all(learnt(X, _)),
    withdraw(gone(X)),
    outdate_doubts(X),
    (   assumed(has(Old, X))
    ->  ( unnamed(Old), \+ known(has(Old, _)) -> dissolve(Old) ; true )
    ;   true
    ).

dissolve(Somewhere) :-
    withdraw_all(not_in(Somewhere, _)),
    withdraw(probably(Somewhere, _)),
    ( assumed(either(Somewhere, Places)) -> assumel(was_either(Somewhere, Places)) ; true ).

withdraw_all(Pattern) :-
    copy_term(Pattern, Fact),
    ( assumed(Fact) -> withdraw_all(Pattern) ; true ).

% A and B turn out to be in the same place.
unite(A, B) :-
    site(A, SiteA),
    site(B, SiteB),
    (   SiteA == SiteB -> true
    ;   is_place(SiteA), is_place(SiteB) -> true
    ;   is_place(SiteB) -> placement(B, Why), settle(SiteA, SiteB, Why)
    ;   is_place(SiteA) -> placement(A, Why), settle(SiteB, SiteA, Why)
    ;   surroundings(B, Somewhere), settle(SiteA, Somewhere, [])
    ).

% Site, whose whereabouts were open, is Place or is in it. If Place is nameless
% too, all that was known of either is now known of it.
settle(Site, Place, Grounds) :-
    findall(Barred, assumption(not_in(Site, Barred)), Exclusions),
    findall(Places, known(either(Site, Places)), Doubts),
    findall(Sentence, assumption(learnt(Site, Sentence)), Learnt, Grounds),
    (   unnamed(Site)
    ->  with_this_sentence(Learnt, Why),
        assumel(turned_out(Site, Place, Why)),
        findall(X, assumption(has(Site, X)), Contents),
        maplist(transfer(Site, Place), Contents),
        dissolve(Site)
    ;   move(Site, Place, Learnt)
    ),
    (   unnamed(Place)
    ->  maplist(confine(Place), Doubts),
        maplist(bar(Place), Exclusions)
    ;   true
    ).

transfer(Site, Place, X) :-
    (   inside(Place, X)
    ->  lift(X)
    ;   withdraw(has(Site, X)), assumel(has(Place, X))
    ).

moved_to(Holder, X) :- move(X, Holder).

confine(Somewhere, Places) :-
    exclude(kept_out(Somewhere), Places, Open),
    narrow(Somewhere, Open).

% X is not in Place, and nor is whatever it is known to be with.
bar(X, Place) :-
    identified(X, Now, _),
    ( is_place(Place) -> site(Now, Site) ; Site = Now ),
    (   site(Now, Somewhere), known(either(Somewhere, Places)),
        partition(is_inside(Place), Places, [_|_], Open)
    ->  narrow(Somewhere, Open),
        ( Open == [] -> bar(Somewhere, Place) ; true )
    ;   ( is_place(Site), Site \== X ; known(either(Site, _)) ; known(not_in(Site, Place)) )
    ->  true
    ;   assumel(not_in(Site, Place)),
        note_learnt(Site),
        ( known(probably(Site, Place)) -> withdraw(probably(Site, _)) ; true )
    ).

is_inside(Outer, X) :- inside(X, Outer).

note_learnt(X) :-
    sentence_number(Number),
    ( known(learnt(X, Number)) -> true ; assumel(learnt(X, Number)) ).

% The place that X is in, which is made up if there is none yet.
surroundings(X, Place) :-
    site(X, Site),
    (   ( is_place(Site) ; unnamed(Site) )
    ->  Place = Site
    ;   nameless_place(Place),
        settle(Site, Place, [])
    ).

nameless_place(Place) :-
    new_id(somewhere, numbered, Place),
    assumel(kind(Place, somewhere)).
