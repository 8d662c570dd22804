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

%!  choose(+Mode0, +Position, +Candidates, +Rejected, +Use, +Steps, -Mode)
%   Binds the referent of Use to one of Candidates, each Stamp-Referent. Rejected
%   is a closure that gives the Referent-Reason pairs to be shown beside them.
choose(trial(Open0), _, Candidates, _, Use, Steps, trial(Open)) :-
    !,
    Use = use(Mood, _, _, np(_, _, _, _, Referent)),
    (   Mood == tell, Candidates = [_, _|_], Open0 > 0
    ->  Open is Open0 - 1,
        member(_-Referent, Candidates)
    ;   Open = Open0,
        (   Mood == tell, Candidates = [_, _|_],
            member(_-Candidate, Candidates),
            workable(Referent, Steps, Candidate)
        ->  Referent = Candidate
        ;   ignore(Candidates = [_-Referent|_])
        )
    ).
choose(Mode0, Position, Candidates, Rejected, Use, Steps, Mode) :-
    Use = use(Mood, _, _, np(_, _, _, _, Referent)),
    Mode0 =.. [Prospect0, Open0],
    once(offers(Prospect0, Mood, Candidates, Referent, Steps, Judged, Prospect)),
    once(call(Rejected, Pairs)),
    once(maplist(turned_down, Pairs, Others)),
    append(Judged, Others, Offers),
    (   Mood == tell,                       % A test is not bent until it comes out true.
        Open0 > 0,
        include(is_possible, Judged, [_, _|_])
    ->  Open is Open0 - 1,
        anaphor(Position, Offers, Referent)
    ;   Open = Open0,
        once(anaphor(Position, Offers, Referent))
    ),
    Mode =.. [Prospect, Open].

is_possible(possible(_, _, _)).

% If the world allows none, all are offered, and each meets its own refusal.
offers(real, tell, Candidates, Referent, Steps, Offers, Prospect) :-
    Candidates = [_, _|_],
    maplist(verdict(Referent, Steps), Candidates, Verdicts),
    (   memberchk(allowed(Chosen), Verdicts)
    ->  Prospect = real,
        maplist(judged(Chosen), Verdicts, Offers)
    ;   Prospect = doomed,
        maplist(offered, Candidates, Offers)
    ).
offers(Prospect, _, Candidates, _, _, Offers, Prospect) :-
    maplist(offered, Candidates, Offers).

verdict(Referent, Steps, Stamp-Candidate, Verdict) :-
    findall(Outcome, ( Referent = Candidate, once(on_trial(Steps, Outcome)) ), [First]),
    (   First = refused(Reason),
        \+ ( further_choice(Steps), Referent = Candidate, on_trial(Steps, done) )
    ->  Verdict = forbidden(Candidate, Reason)
    ;   Verdict = allowed(Stamp-Candidate)
    ).

further_choice(Steps) :-
    member(Step, Steps),
    \+ functor(Step, mention, _),
    \+ functor(Step, do, _),
    !.

judged(_, forbidden(Candidate, Format-Words), Offer) :-
    string_concat("world: ", Format, Labelled),
    turned_down(Candidate-(Labelled-Words), Offer).
judged(Latest-Chosen, allowed(Stamp-Candidate), Offer) :-
    distance(Latest, Stamp, Distance),
    revision_reach(Reach),
    (   Distance > Reach
    ->  too_distant(Stamp-Candidate, Pair),
        turned_down(Pair, Offer)
    ;   Distance > 0,
        is_topic(Latest-Chosen)
    ->  wording(the(Chosen), Topic),
        turned_down(Candidate-("topic: a pronoun has meant ~w since"-[Topic]), Offer)
    ;   Distance =:= 0,
        Latest = stamp(_, Rank, _), Stamp = stamp(_, Lower, _), Lower > Rank,
        \+ animate(Candidate)
    ->  turned_down(Candidate-"focus: it had a lesser part in that sentence", Offer)
    ;   offered(Stamp-Candidate, Offer)
    ).

% A run of pronouns keeps to one referent, so only its first can be revised.
is_topic(stamp(Age, _, _)-Referent) :- known(last_pronoun(Referent, Age)).

offered(Stamp-Referent, possible(Referent, Mention, Reason)) :-
    mention_text(Referent, Mention),
    salience(Stamp, Reason).

turned_down(Referent-Reason, rejected(Referent, Mention, Reason)) :-
    mention_text(Referent, Mention).

too_distant(Stamp-Referent, Referent-(Labelled-Words)) :-
    salience(Stamp, Format-Words),
    string_concat("too far back: ", Format, Labelled).

salience(stamp(Age, Rank, _), Reason) :-
    sentence_number(Number),
    Back is Number + Age,
    rank_words(Rank, Words, Preposition),
    (   Age =:= 0 -> Reason = "known from earlier in the text"-[]
    ;   Back =:= 0 -> Reason = "~w ~w this sentence"-[Words, Preposition]
    ;   Back =:= 1 -> Reason = "~w ~w the last sentence"-[Words, Preposition]
    ;   Reason = "~w ~d sentences back"-[Words, Back]
    ).

rank_words(1, subject, of).
rank_words(2, object, of).
rank_words(3, mentioned, in).

% For a referent that has dropped out of the short lists.
forgotten(stamp(0, 3, 0)).

% Says that the clause in hand could go ahead with Candidate.
workable(Referent, Steps, Candidate) :-
    once(append(Before, [do(Predication)|_], Steps)),
    append(Before, [do(Predication)], Clause),
    \+ \+ ( Referent = Candidate, on_trial(Clause, done) ).
