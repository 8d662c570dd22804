% What the text has said, kept so that a description can use it.
%
%   fact(Condition)           a condition of an earlier sentence, as the world shows it
%   said(Claim)               a claim of the sentence in hand, as Polarity-Predication
%   about(Referent, Claims)   the latest claims that name a referent

:- hide_assumptions([said/1, about/2]).

% No more is kept about one referent, so a description costs the same in a long text.
most_claims(40).

assume_fact(Condition) :- assumei(fact(Condition)).

% The assumption is linear, so a referent that is settled later reaches it too.
say(context(_, _, Polarity), Name, Arguments, Predication) :-
    Predication =.. [Name|Arguments],
    assumel(said(Polarity-Predication)).

take_claims(Claims) :-
    (   assumed(said(Claim))
    ->  Claims = [Claim|Others],
        take_claims(Others)
    ;   Claims = []
    ).

learn_what_was_said :-
    take_claims(Claims),
    include(ground, Claims, Complete),
    maplist(learn, Complete).

learn(Claim) :-
    findall(Referent, named_in(Claim, Referent), Repeated),
    sort(Repeated, Referents),
    maplist(learn(Claim), Referents).

learn(Claim, Referent) :-
    ( assumed(about(Referent, Known)) -> true ; Known = [] ),
    most_claims(Most),
    (   length(Known, Most)
    ->  once(append(Kept, [_], Known))
    ;   Kept = Known
    ),
    assumel(about(Referent, [Claim|Kept])).

named_in(_-Predication, Referent) :-
    arg(_, Predication, Referent),
    atom(Referent),
    specified(Referent, _, _, _).

%!  supported(+Claims)
%   The text has said all this, for some values of the variables.
supported([]).
supported([First|Others]) :-
    once(( select(Claim, [First|Others], Rest), named_in(Claim, Referent) )),
    assumption(about(Referent, Known)),
    member(Told, Known),
    supports(Told, Claim),
    supported(Rest).

supports(Claim, Claim).
supports(yes-Having, yes-of(Thing, Owner)) :-
    Having =.. [Verb, _, Owner, Thing],
    once(word_form(_, Verb, possession^[category-verb], _)).
