% What a pronoun could stand for, best first, and why the others cannot. The
% library matches the skeletons of words/anaphors.ron; the criteria here add what
% depends on the sentence and the world.

% How many sentences older than the best candidate another may be.
pronoun_reach(6).

refer_pronoun(pronoun(_, _, Sort), Use, Later, Steps) :-
    Use = use(_, Role, _, NP),
    NP = np(_, _, _, Position-_, _),
    ( Sort == it, place_role(Role) -> Anaphor = it_as_place ; Anaphor = Sort ),
    antecedents(Anaphor, Use, Candidates),
    Steps = [choose(Position, Candidates, Use)|Rest],
    (   some_possible(Candidates)
    ->  Rest = [mention(Role, NP)|Later]
    ;   written_word(Position, Word),
        Rest = [refuse("there is nothing for \"~w\" to refer to", [word(Word)])]
    ).

antecedents(Anaphor, Use, Candidates) :-
    Use = use(_, Role, _, _),
    cospecifiers(Anaphor, [], Specified),
    (   Anaphor == they
    ->  findall(Group, gathered(Specified, Group), Groups),
        append(Specified, Groups, Matched)
    ;   Matched = Specified
    ),
    role_criteria(Role, Criteria),
    refine_candidates([binding(Use), has_bearer(Anaphor), recency|Criteria], Matched, Own),
    (   \+ some_possible(Own),
        projectST([fallback], Anaphor, Fallback),
        antecedents(Fallback, Use, Spare),
        some_possible(Spare)
    ->  Candidates = Spare
    ;   Candidates = Own
    ).

role_criteria(Role, Criteria) :-
    pronoun_reach(Reach),
    (   Role == setting -> Criteria = []
    ;   Role = owner_of(Nominal) -> Criteria = [reach(Reach), ownership(Nominal)]
    ;   Criteria = [reach(Reach)]
    ).

% Principle B: a plain pronoun does not stand for the subject of its own verb.
binding(Use, candidate(Referent, _, _, _, _),
        reject("binding: it is the subject here, so this would be a reflexive")) :-
    bound_by_subject(Use, Referent).

bound_by_subject(use(_, _, np(_, _, _, _, Subject), _), Referent) :-
    (   Subject == Referent
    ->  true
    ;   is_list(Subject), memberchk(Referent, Subject)
    ).

% What is in a box or in a hand is not taken for a person.
has_bearer(someone, candidate(Id, _, _, _, _), reject("world: it is kept like a thing")) :-
    holder(Id, Holder),
    \+ is_place(Holder).

% "Her hat" is rather the hat of someone who has one.
ownership(nominal(_, Noun, _, _), candidate(Owner, _, _, _, _), cost(-1, "has such a thing")) :-
    (   key(owner(Owner), Noun, Key), recall(Key, [_|_])
    ;   recall(Noun, Entries), member(_-Thing, Entries), carrier(Thing, Owner)
    ).

% "They" can gather people, or things, that were mentioned one by one: those
% that are together, or else the last two. The group is as old as the second.
% The library's own groups go by sentences, and know nothing of company.
gathered(Specified, candidate(Group, Mention, group, Age, possible([Reason]))) :-
    member(Anaphor, [anyone, thing_only]),
    pronoun_reach(Reach),
    cospecifiers(Anaphor, [recency, reach(Reach)], Candidates),
    possible_referents(Candidates, [Leader|Near]),
    (   include(keeps_company(Leader), Near, Others), Others = [Second|_]
    ->  Reason = "mentioned one by one, and together"
    ;   Near = [Second|_],
        Others = [Second],
        Reason = "the last two to be mentioned"
    ),
    \+ ( member(candidate(Named, _, _, _, possible(_)), Specified), same_members(Named, [Leader|Others]),
         specified(Second, _, _, Since), specified(Named, _, _, NamedSince), NamedSince =< Since ),
    specified(Second, _, _, Age),
    in_order_of_debut([Leader|Others], Group),
    mention_text(Group, Mention).

same_members(Group, Members) :- is_list(Group), msort(Group, Set), msort(Members, Set).

keeps_company(Leader, Other) :- holder(Leader, Holder), holder(Other, Holder).

% A reflexive needs no search, but must still agree.
agrees(pronoun(_, _, Anaphor), Referent) :-
    projectST([required], Anaphor, Required),
    features(Referent, Features),
    unifyST(Required, Features, _).


% ---- There ----

% As the setting of an event, "there" may always be wherever the subject is.
refer_there(Use, Later, Steps) :-
    Use = use(_, Role, Subject, NP),
    NP = np(_, _, _, Position-_, Referent),
    antecedents(there, Use, Found),
    partition(is_possible, Found, Recent, Rejected),
    (   Role == setting,
        Subject = np(_, _, _, _, Agent),
        atom(Agent),
        site(Agent, Site),
        is_place(Site),
        \+ memberchk(candidate(Site, _, _, _, _), Recent)
    ->  candidate("where the subject is", Site, Own),
        append(Recent, [Own|Rejected], Candidates)
    ;   Candidates = Found
    ),
    (   some_possible(Candidates)
    ->  Steps = [choose(Position, Candidates, Use), mention(Role, NP)|Later]
    ;   Role == setting
    ->  Referent = somewhere,
        Steps = Later
    ;   Steps = [refuse("no place has been mentioned", [])]
    ).
