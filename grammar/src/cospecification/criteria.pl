% ---- Later criteria ----

%!  refine_candidates(:Criteria, +Candidates0, -Candidates) is det.
%   Each criterion in turn rejects some of the possible candidates and sorts the
%   rest by cost. The sort is stable, so the last criterion counts for most.
refine_candidates(Module:Criteria, Candidates0, Candidates) :-
    must_be(list, Criteria),
    must_be(list, Candidates0),
    partition(is_possible, Candidates0, Possible0, Rejected0),
    foldl(refine(Module), Criteria, Possible0-Rejected0, Possible-Rejected),
    append(Possible, Rejected, Candidates).

is_possible(Candidate) :-
    (   nonvar(Candidate),
        Candidate = candidate(_, _, _, _, Verdict),
        ( subsumes_term(possible(_), Verdict) ; subsumes_term(rejected(_), Verdict) )
    ->  Verdict = possible(_)
    ;   type_error(candidate, Candidate)
    ).

refine(Module, Criterion, Possible0-Rejected0, Possible-Rejected) :-
    must_be(callable, Criterion),
    ( built_in(Criterion, Possible0, Judge) -> true ; Judge = Module:Criterion ),
    judged(Possible0, Judge, Costed, Rejected, Rejected0),
    keysort(Costed, Sorted),
    pairs_values(Sorted, Possible).

% Whatever a criterion binds or assumes is undone, so it may try a candidate out.
judged([], _, [], Rejected, Rejected).
judged([Candidate|Candidates], Judge, Costed0, Rejected0, Rejected) :-
    Candidate = candidate(Referent, Mention, Features, Age, possible(Reasons)),
    findall(Own, once(call(Judge, Candidate, Own)), Judgements),
    (   Judgements == []
    ->  Costed0 = [0-Candidate|Costed],
        Rejected0 = Rejected1
    ;   Judgements = [cost(Cost, Reason)], number(Cost)
    ->  Costed0 = [Cost-candidate(Referent, Mention, Features, Age, possible([Reason|Reasons]))|Costed],
        Rejected0 = Rejected1
    ;   Judgements = [reject(Reason)], nonvar(Reason)
    ->  Costed0 = Costed,
        Rejected0 = [candidate(Referent, Mention, Features, Age, rejected(Reason))|Rejected1]
    ;   Judgements = [Judgement],
        domain_error(judgement, Judgement)
    ),
    judged(Candidates, Judge, Costed, Rejected1, Rejected).

built_in(recency, _, by_recency).
built_in(reach(Sentences), Possible, by_reach(Furthest)) :-
    must_be(nonneg, Sentences),
    maplist(remoteness, Possible, Distances),
    ( min_list(Distances, Nearest) -> Furthest is Nearest + Sentences ; Furthest = 0 ).
built_in(selection(Word, Predicate, Role), _, by_selection(Word, Role, Strict, Usual)) :-
    value(Predicate, [Role], [], Strict),
    value(Predicate, [usually, Role], [], Usual).

remoteness(candidate(_, _, Features, Age, _), Distance) :-
    (   value(Features, [handicap], Handicap), number(Handicap)
    ->  Distance is Age + Handicap
    ;   Distance = Age
    ).

by_recency(Candidate, cost(Distance, Reason)) :-
    remoteness(Candidate, Distance),
    arg(4, Candidate, Age),
    age_text(Age, Reason).

by_reach(Furthest, Candidate, reject("too far back: ~w, and another is nearer"-[When])) :-
    remoteness(Candidate, Distance),
    Distance > Furthest,
    arg(4, Candidate, Age),
    age_text(Age, When).

by_selection(Word, Role, Strict, Usual, candidate(_, _, Features, _, _), Judgement) :-
    (   clashST(Features, Strict, clash(_, Own, Needed))
    ->  maplist(value_text, [Own, Needed], Texts),
        Judgement = reject("impossible ~w of \"~w\": ~w, needs ~w"-[Role, Word|Texts])
    ;   clashST(Features, Usual, clash(_, Own, Needed))
    ->  maplist(value_text, [Own, Needed], Texts),
        Judgement = cost(1, "unlikely ~w of \"~w\": ~w, usually ~w"-[Role, Word|Texts])
    ;   Usual \== [],
        skeleton_text(Usual, Text),
        Judgement = cost(0, "usual ~w of \"~w\": ~w"-[Role, Word, Text])
    ).

