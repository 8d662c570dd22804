% ---- Matching against skeletons ----

%!  cospecifiers(+Anaphor, :Criteria, -Candidates) is det.
%   Candidates are all that the sparse term Anaphor could stand for, best first,
%   and then those that it could not, once Criteria have had their say.
cospecifiers(Anaphor, Criteria, Candidates) :-
    must_be(nonvar, Anaphor),
    senses(Anaphor, Senses),
    foldl(searched, Senses, [], Skeletons),
    recalled(Skeletons, Recalled),
    maplist(sense_candidates(Recalled), Senses, Lists),
    append(Lists, Found),
    distinct_candidates(Found, Possible),
    convlist(rejected_candidate(Senses, Possible), Recalled, Rejected),
    append(Possible, Rejected, Matched),
    refine_candidates(Criteria, Matched, Candidates).

% An anaphor's own skeletons come first, and then its numbered alternatives.
senses(Anaphor, [Plain|Others]) :-
    sense([], Anaphor, Plain),
    arg(2, Plain, Preferred),
    numbered(Anaphor, otherwise, Alternatives),
    maplist(sense(Preferred), Alternatives, Others).

sense(Inherited, Term, sense(tests(Required, Known, Forbidden), Preferred, Derive, Yields, Label)) :-
    value(Term, [required], [], Required),
    value(Term, [known], [], Known),
    numbered(Term, forbidden, Bans),
    maplist(labelled, Bans, Forbidden),
    numbered(Term, preferred, Preferences),
    ( Preferences == [] -> Preferred = Inherited ; maplist(labelled, Preferences, Preferred) ),
    value(Term, [derive], nothing, Derive),
    (   memberchk(Derive, [nothing, class, instance, group])
    ->  true
    ;   domain_error(derivation, Derive)
    ),
    value(Term, [yields], [], Yields),
    value(Term, [label], "", Label).

numbered(Term, Attribute, Items) :-
    value(Term, [Attribute], [], Value),
    parts(Value, _, Arguments),
    (   forall(member(Argument, Arguments), ( Argument = Index-_, integer(Index) ))
    ->  pairs_values(Arguments, Items)
    ;   type_error(numbered_skeletons, Attribute-Value)
    ).

% A skeleton's label is for people, and no part of the match.
labelled(Term, Label-Skeleton) :-
    parts(Term, Functor, Arguments0),
    (   selectchk(label-Label, Arguments0, Arguments)
    ->  ( Functor == [] -> Skeleton = Arguments ; Skeleton = Functor^Arguments )
    ;   Skeleton = Term,
        skeleton_text(Term, Label)
    ).

parts(Term, Functor, Arguments) :-
    (   is_list(Term) -> Functor = [], Arguments = Term
    ;   nonvar(Term), Term = Functor^Arguments, is_list(Arguments) -> true
    ;   Functor = Term, Arguments = []
    ).

searched(sense(tests(Required, Known, _), _, _, _, _), Skeletons, [Required, Known|Skeletons]).

sense_candidates(Recalled, Sense, Candidates) :-
    Sense = sense(Tests, _, Derive, _, _),
    include(passes(Tests), Recalled, Passed),
    (   Derive == group
    ->  gathered(Passed, Sources)
    ;   Sources = Passed
    ),
    maplist(ranked_candidate(Sense), Sources, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Candidates).

passes(tests(Required, Known, Forbidden), _-specifier(_, _, _, Features, _)) :-
    unifyST(Required, Features, _),
    subsumesST(Known, Features),
    \+ ( member(_-Skeleton, Forbidden), subsumesST(Skeleton, Features) ).

ranked_candidate(sense(Tests, Preferred, Derive, Yields, Label), Source-Specifier, Rank-Candidate) :-
    Specifier = specifier(_, Sentence, Mention, Own, Earlier),
    (   nth1(Rank, Preferred, Reason-Skeleton),
        member(Mentioned, [Own|Earlier]),
        subsumesST(Skeleton, Mentioned)
    ->  ( Label == "" -> Reasons = [Reason] ; Reasons = [Label, Reason] )
    ;   Rank = last,
        ( Label == "" -> agreement_reason(Tests, Reason) ; Reason = Label ),
        Reasons = [Reason]
    ),
    derived(Derive, Source, Own, Referent),
    ( Yields == [] -> Features = Own ; cUnifyST(Yields, Own, Features) ),
    age(Sentence, Age),
    Candidate = candidate(Referent, Mention, Features, Age, possible(Reasons)).

distinct_candidates([], []).
distinct_candidates([Candidate|Candidates0], [Candidate|Candidates]) :-
    arg(1, Candidate, Referent),
    exclude(stands_for(Referent), Candidates0, Candidates1),
    distinct_candidates(Candidates1, Candidates).

stands_for(Referent, Candidate) :- arg(1, Candidate, Own), Own == Referent.

% The reason is that of the first sense which is for this sort of thing. If "she" may be
% an animal, a male dog is rejected for its gender.
rejected_candidate(Senses, Possible, Referent-Specifier, Candidate) :-
    \+ memberchk(candidate(Referent, _, _, _, _), Possible),
    Specifier = specifier(_, Sentence, Mention, Features, _),
    (   member(sense(Tests, _, nothing, _, _), Senses), allows_sort(Tests, Features)
    ->  true
    ;   Senses = [sense(Tests, _, _, _, _)|_]
    ),
    mismatch(Tests, Features, Reason),
    age(Sentence, Age),
    Candidate = candidate(Referent, Mention, Features, Age, rejected(Reason)).

allows_sort(tests(Required, Known, _), Features) :-
    parts(Features, Own, _),
    forall(( member(Skeleton, [Required, Known]), parts(Skeleton, Sort, _) ), unifyST(Sort, Own, _)).


% ---- Referents that were never mentioned as such ----

derived(nothing, Referent, _, Referent).
derived(group, Members, _, Members).
derived(class, _, Features, class(Class)) :- class_of(Features, Class).
derived(instance, _, Features, instance(Class)) :- class_of(Features, Class).

class_of(Features, Class) :-
    (   value(Features, [class], Own) -> Class = Own
    ;   sortsST(Features, [Sort|_]) -> Class = Sort
    ;   Class = top
    ).

% The groups are those who share a sentence, and the latest two if they do not.
gathered(Passed, Groups) :-
    map_list_to_pairs(sentence_of, Passed, Dated),
    group_pairs_by_key(Dated, Sentences),
    pairs_values(Sentences, Together),
    ( Together = [[Latest], [Next|_]|_] -> append(Together, [[Latest, Next]], Sets) ; Sets = Together ),
    convlist(group, Sets, Groups).

sentence_of(_-Specifier, Sentence) :- arg(2, Specifier, Sentence).

% A group is as old as its oldest member, and has the features that all share.
group(Latest, Group-specifier(Serial, Sentence, Mention, Features, [])) :-
    reverse(Latest, Ordered),
    Ordered = [_-specifier(Serial, Sentence, _, _, _), _|_],
    pairs_keys_values(Ordered, Members, Specifiers),
    maplist(arg(3), Specifiers, Mentions),
    joined(Mentions, " + ", Mention),
    maplist(arg(4), Specifiers, [First|Others]),
    foldl(antiUnifyST, Others, First, Features),
    msort(Members, Group).

