% ---- Choosing, now or later ----

% How many rejected candidates are reported for one anaphor.
most_rejected(6).

%!  cospecify(+Position, +Candidates, -Chosen) is multi.
%   The word at Position stands for each possible candidate in turn. If there is
%   none, Chosen is `unresolved`. The reading reports the candidates either way.
cospecify(Position, Candidates, Chosen) :-
    must_be(list, Candidates),
    partition(is_possible, Candidates, Possible, Rejected),
    most_rejected(Most),
    at_most(Most, Rejected, Shown),
    append(Possible, Shown, Reported),
    maplist(offer, Reported, Offers),
    (   Possible == []
    ->  discourse:unresolved(Position, Offers),
        Chosen = unresolved
    ;   anaphor(Position, Offers, Referent),
        include(stands_for(Referent), Possible, [Chosen|_])
    ).

offer(candidate(Referent, Mention, _, _, Verdict), Offer) :-
    (   Verdict = possible(Reasons)
    ->  joined(Reasons, "; ", Reason),
        Offer = possible(Referent, Mention, Reason)
    ;   Verdict = rejected(Reason),
        Offer = rejected(Referent, Mention, Reason)
    ).

%!  use_or_define(+Position, +Candidates, :Define, -Referent) is nondet.
%   A definite description uses a possible candidate if there is one. Otherwise
%   call(Define, Referent) makes a referent, which it must specify.
use_or_define(Position, Candidates, Define, Referent) :-
    (   memberchk(candidate(_, _, _, _, possible(_)), Candidates)
    ->  cospecify(Position, Candidates, candidate(Referent, _, _, _, _))
    ;   call(Define, Referent),
        (   Candidates \== [],
            specified(Referent, Mention, Features, Age)
        ->  Verdict = possible(["new: nothing known fits the description"]),
            cospecify(Position, [candidate(Referent, Mention, Features, Age, Verdict)|Candidates], _)
        ;   true
        )
    ).

%!  abduce(+Position, +Anaphor, :Criteria, :Then) is det.
%   Supposes that the word at Position has a referent which is still to come.
%   The assumption is linear, so Criteria and Then share their variables with
%   the reading, and see what it has learnt by the time that they are called.
abduce(Position, Anaphor, Criteria, Then) :-
    must_be(integer, Position),
    recalled([], Recalled),
    findall(Referent, ( member(Referent-specifier(_, Sentence, _, _, _), Recalled),
                        age(Sentence, 0) ), Before),
    assumel('$abduced'(Position, Anaphor, Criteria, Before, Then)).

%!  settle_abduced is nondet.
%   Resolves each abduced anaphor, oldest first, and calls its Then on the choice.
settle_abduced :-
    (   assumed('$abduced'(Position, Anaphor, Criteria, Before, Then))
    ->  cospecifiers(Anaphor, Criteria, Candidates0),
        refine_candidates([by_cataphora(Before)], Candidates0, Candidates),
        cospecify(Position, Candidates, Chosen),
        call(Then, Chosen),
        settle_abduced
    ;   true
    ).

by_cataphora(Before, candidate(Referent, _, _, 0, _), cost(0, "cataphora: mentioned later")) :-
    specified(Referent, _, _, _),
    \+ memberchk(Referent, Before).

