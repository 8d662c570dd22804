% Choosing among the referents that an anaphor could have.
%
% The candidates come best first. Each is put on trial, by running the rest of
% the sentence with it, and the first that the world allows is chosen. Others
% that it allows stay open, for a later sentence to fall back on, but only if
% they are nearly as salient: a revision must be one that a reader would make.

% How many sentences older than the chosen candidate a rival may be.
revision_reach(3).

% The combinations of many anaphors are too many to try, so a Mode counts how many
% more may have all their candidates tried.
%
%   real(Open)     the sentence is being read; Open choices may still be left for revision
%   doomed(Open)   the same, once trials have shown that it will be refused
%   trial(Open)    after Open choices, each takes the first that its own clause allows
in_earnest(real(3)).

on_trial(Steps, Outcome) :- run(Steps, trial(2), Outcome).

%!  choose(+Mode0, +Position, +Candidates, +Use, +Steps, -Mode)
%   Binds the referent of Use to one of Candidates, which are as the library has them.
choose(trial(Open0), _, Candidates, Use, Steps, trial(Open)) :-
    !,
    Use = use(Mood, _, _, np(_, _, _, _, Referent)),
    possible_referents(Candidates, Referents),
    (   Mood == tell, Referents = [_, _|_], Open0 > 0
    ->  Open is Open0 - 1,
        member(Referent, Referents)
    ;   Open = Open0,
        (   Mood == tell, Referents = [_, _|_],
            member(Candidate, Referents),
            workable(Referent, Steps, Candidate)
        ->  Referent = Candidate
        ;   ignore(Referents = [Referent|_])
        )
    ).
choose(Mode0, Position, Candidates, Use, Steps, Mode) :-
    Use = use(Mood, _, _, np(_, _, _, _, Referent)),
    Mode0 =.. [Prospect0, Open0],
    once(judged(Prospect0, Mood, Candidates, Referent, Steps, Judged, Prospect)),
    (   Mood == tell,                       % A test is not bent until it comes out true.
        Open0 > 0,
        possible_referents(Judged, [_, _|_])
    ->  Open is Open0 - 1,
        cospecify(Position, Judged, Chosen)
    ;   Open = Open0,
        once(cospecify(Position, Judged, Chosen))
    ),
    ignore(Chosen = candidate(Referent, _, _, _, _)),
    Mode =.. [Prospect, Open].

% If the world allows none, all are offered, and each meets its own refusal.
judged(real, tell, Candidates, Referent, Steps, Judged, Prospect) :-
    possible_referents(Candidates, [_, _|_]),
    refine_candidates([by_world(Referent, Steps)], Candidates, Allowed),
    (   Allowed = [Best|_], is_possible(Best)
    ->  Prospect = real,
        refine_candidates([as_rival(Best)], Allowed, Judged)
    ;   Prospect = doomed,
        Judged = Candidates
    ).
judged(Prospect, _, Candidates, _, _, Candidates, Prospect).

by_world(Referent, Steps, candidate(Referent, _, _, _, _), reject(Labelled-Words)) :-
    findall(Outcome, once(on_trial(Steps, Outcome)), [refused(Format-Words)]),
    \+ ( further_choice(Steps), on_trial(Steps, done) ),
    string_concat("world: ", Format, Labelled).

further_choice(Steps) :-
    member(Step, Steps),
    \+ functor(Step, mention, _),
    \+ functor(Step, do, _),
    !.

as_rival(candidate(Best, _, BestFeatures, Latest, _), candidate(Rival, _, Features, Age, _),
         reject(Reason)) :-
    revision_reach(Reach),
    (   Age - Latest > Reach
    ->  Reason = "too far back: ~d sentences back, and another is nearer"-[Age]
    ;   Age > Latest, is_topic(Best, Latest)
    ->  wording(the(Best), Topic),
        Reason = "topic: a pronoun has meant ~w since"-[Topic]
    ;   Age =:= Latest, \+ animate(Rival),
        rank(BestFeatures, Rank), rank(Features, Lower), Lower > Rank
    ->  Reason = "focus: it had a lesser part in that sentence"
    ).

% A run of pronouns keeps to one referent, so only its first can be revised.
is_topic(Referent, Age) :-
    known(last_pronoun(Referent, Sentence)),
    sentence_number(Now),
    Age =:= Now - Sentence.

rank(Features, Rank) :- projectST([function], Features, Function), function_rank(Function, Rank).


% ---- Lists of candidates ----

is_possible(candidate(_, _, _, _, possible(_))).

some_possible(Candidates) :- memberchk(candidate(_, _, _, _, possible(_)), Candidates).

possible_referents(Candidates, Referents) :-
    findall(Referent, member(candidate(Referent, _, _, _, possible(_)), Candidates), Referents).

% The referents that Anaphor matches, the most salient first.
salient(Anaphor, Referents) :-
    cospecifiers(Anaphor, [recency], Candidates),
    possible_referents(Candidates, Referents).

% A candidate that was found by other means than a skeleton. A new group is as old
% as its latest member.
candidate(Reason, Referent, candidate(Referent, Mention, Features, Age, possible([Reason]))) :-
    (   specified(Referent, Mention, Features, Age)
    ->  true
    ;   mention_text(Referent, Mention),
        features(Referent, Features),
        findall(Own, ( one_of(Referent, Id), specified(Id, _, _, Own) ), Ages),
        ( min_list(Ages, Age) -> true ; Age = 0 )
    ).

% Says that the clause in hand could go ahead with Candidate.
workable(Referent, Steps, Candidate) :-
    once(append(Before, [do(Predication)|_], Steps)),
    append(Before, [do(Predication)], Clause),
    \+ \+ ( Referent = Candidate, on_trial(Clause, done) ).
