% What the text has said, kept so that a description can use it.
%
%   fact(Condition)           a condition of an earlier sentence, as the world shows it
%   about(Referent, Claims)   the latest claims that name a referent
%   presupposed(Conditions)   what a description in the sentence in hand takes for granted

:- hide_rules(claims//1).
:- hide_assumptions([about/2, presupposed/1]).

% No more is kept about one referent, so a description costs the same in a long text.
most_claims(40).

assume_fact(Condition) :- assumei(fact(Condition)).

take_presuppositions(Conditions) :-
    (   assumed(presupposed(First))
    ->  take_presuppositions(Others), append(First, Others, Conditions)
    ;   Conditions = []
    ).

%!  claims(+Conditions)// is det.
%   The simple things that the conditions say are so, or are not so. What is very old is old.
claims([]) --> [].
claims([Condition|Conditions]) --> claim(Condition), claims(Conditions).

claim(Condition, Claims, Rest) :-
    Condition =.. [Name|Arguments],
    (   Condition = be(_, Ascribed) -> claims(Ascribed, Claims, Rest)
    ;   Condition = not(Denied) -> claims(Denied, Inner, []), foldl(denial, Inner, Claims, Rest)
    ;   memberchk(Name, [past, perfect, progressive]) -> Claims = Rest
    ;   Arguments = [Given, Claimed], is_list(Given), is_list(Claimed), is_veridical(Name)
    ->  claims(Given, Claims, Middle), claims(Claimed, Middle, Rest)
    ;   Arguments = [Inner], compound(Inner), \+ is_list(Inner), word_form(Name, _, [category-degree], _)
    ->  claim(Inner, Claims, Rest)
    ;   Claims = [Condition|Rest]
    ).

denial(Claim, [not(Claim)|Rest], Rest).

is_veridical(Name) :- Name \== or, \+ is_conditional(Name).

is_conditional(Conjunction) :-
    word_form(Conjunction, _, [category-subordinator], Entry),
    projectST([conditional], Entry, yes).

learn(Conditions) :-
    claims(Conditions, Claims, []),
    maplist(learn_claim, Claims).

learn_claim(Claim) :-
    findall(Referent, named_in(Claim, Referent), Repeated),
    sort(Repeated, Referents),
    maplist(learn_about(Claim), Referents).

learn_about(Claim, Referent) :-
    ( assumed(about(Referent, Known)) -> true ; Known = [] ),
    most_claims(Most),
    ( length(Known, Most) -> once(append(Kept, [_], Known)) ; Kept = Known ),
    assumel(about(Referent, [Claim|Kept])).

named_in(Claim, Referent) :-
    ( Claim = not(Denied) -> true ; Denied = Claim ),
    compound(Denied),
    arg(_, Denied, Referent),
    atom(Referent),
    specified(Referent, _, _, _).

%!  supported(+Claims) is nondet.
%   The text has said all this, for some values of the variables.
supported([]).
supported([First|Others]) :-
    once(( select(Claim, [First|Others], Rest), named_in(Claim, Referent) )),
    assumption(about(Referent, Known)),
    member(Told, Known),
    supports(Told, Claim),
    supported(Rest).

supports(Claim, Claim).
supports(Having, of(Thing, Owner)) :-
    Having =.. [Verb, _, Owner, Thing],
    once(word_form(Verb, _, possession^[category-verb], _)).
