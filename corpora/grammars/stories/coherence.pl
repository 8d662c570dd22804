% What makes a sequence of sentences a story. As in the paper, a noun names the
% one character of its sort.

%!  takes_part(+Phrase, +Role, +Verb, +Others, -Referent) is semidet.
%   Phrase stands for Referent, who can have this Role in the event beside Others.
takes_part(Phrase, Role, Verb, Others, Referent) :-
    referent(Phrase, Role, Verb, Others, Referent),
    (   Referent == unresolved
    ->  true
    ;   require(projectST([Role], Verb, Referent),
                "~w cannot be the ~w of \"~w\""-[Referent, Role, Verb]),
        require(\+ memberchk(Referent, Others), "~w has two parts in one event"-[Referent]),
        ( assumption(character(Referent)) -> true ; assumei(character(Referent)) ),
        events_told(Time),
        specify(Referent, Referent, Referent^[role-Role, time-Time])
    ).

referent(gap(Referent), _, _, _, Referent).
referent(name(Name), _, _, _, Name).
referent(known(Noun), _, _, _, Noun).
referent(new(Noun), _, _, _, Noun) :-
    require(\+ assumption(character(Noun)), "the ~w has appeared already"-[Noun]).
% A pronoun means its best candidate alone, so a listener takes it as it was meant.
referent(pronoun(Position, Entry), Role, Verb, Others, Referent) :-
    cospecifiers(Entry, [salience, apart_from(Others), selection(Verb, Verb, Role)], Candidates),
    once(cospecify(Position, Candidates, Chosen)),
    (   Chosen = candidate(Best, _, _, _, _)
    ->  Referent = Best
    ;   Referent = unresolved,
        require(fail, "a pronoun has nothing to refer to")
    ).

% The library's `recency` counts the sentences of a text, to which a whole story
% is one. Counting events gives a pronoun the same meaning however it is read.
salience(candidate(_, _, Features, _, _), cost(Cost, Reason)) :-
    projectST([time], Features, Time),
    projectST([role], Features, Role),
    ( Role == agent -> Cost is -2 * Time - 1 ; Cost is -2 * Time ),
    Number is Time + 1,
    Reason = "~w of event ~d"-[Role, Number].

apart_from(Others, candidate(Referent, _, _, _, _), reject("has another part in this event")) :-
    memberchk(Referent, Others).

% An event is told once, and one relative clause may tell it again.
tell_of(Event) :-
    require(\+ assumption(happened(Event)), "that has been told already"),
    assumei(happened(Event)),
    assumel(retellable(Event)),
    ( assumed(told(Before)) -> Count is Before + 1 ; Count = 1 ),
    assumel(told(Count)).

events_told(Count) :- ( assumption(told(Own)) -> Count = Own ; Count = 0 ).

% Each sentence but the first tells of someone or something from an earlier one.
continues(Event, Cast0, Cast) :-
    Event =.. [_|Parts],
    require(( Cast0 == [] ; member(Part, Parts), memberchk(Part, Cast0) ),
            "a sentence has nothing to do with those before it"),
    union(Parts, Cast0, Cast).

% Words that were given are refused with the reason. Words that are still to be
% chosen are not worth going on with.
require(Goal, Reason) :-
    (   call(Goal)
    ->  true
    ;   dcg_val(Rest),
        ground(Rest),
        refuse(Reason)
    ).
