% Binding. The arguments of a predicate are a scoped assumption, which an inner predicate
% hides with its own. A reflexive stands for one of them, and any other phrase does not.

:- hide_assumptions(locals/1).

% Locals are Function-Ref, the latest first. The assumption is linear so that it
% shares the variable of a referent which is still to come.
in_domain(Locals, Goal) :- locals(Locals) -:: Goal.

with_local(Local, Then, Conditions) :-
    current_locals(Locals),
    in_domain([Local|Locals], call(Then, Conditions)).

current_locals(Locals) :- ( assumption(locals(Own)) -> Locals = Own ; Locals = [] ).

local(Function, Ref) :- current_locals(Locals), memberchk(Function-Ref, Locals).

local_subject(Ref) :- local(subject, Ref).

%!  disjoint(+Use, -Referents) is det.
%   Those that a phrase with this use cannot stand for, unless it is a reflexive.
%   A place is a predicate of its own: "Ida saw a snake near her".
disjoint(use(Function, _, Ahead), Referents) :-
    current_locals(Locals),
    convlist(bars(Function), Locals, Fellows),
    convlist(named, Ahead, Later),
    ( Function == modifier, assumption(head(Head)) -> Own = [Head] ; Own = [] ),
    (   Function \== possessor, assumption(crossing(Filler)),
        memberchk(Filler, [ref(X, _, _), by_way_of(_, ref(X, _, _))])
    ->  Crossed = [X]
    ;   Crossed = []
    ),
    append([Own, Crossed, Fellows, Later], Referents).

bars(Function, Own-ref(X, _, _), X) :-
    ( Function == place -> Own == object ; memberchk(Function, [object, oblique, adjunct]) ).

named(np(name(Name, _), _), Name).

by_binding(Disjoint, Position, candidate(Referent, _, Features, Age, _), reject(Reason)) :-
    (   member(Fellow, Disjoint), overlaps(Fellow, Referent)
    ->  Reason = "binding: it has another role here, so this would be a reflexive"
    ;   Age =:= 0,
        projectST([from], Features, From),
        projectST([to], Features, To),
        From =< Position, Position < To
    ->  Reason = "binding: the pronoun is a part of this clause"
    ).

overlaps(Fellow, Referent) :-
    ground(Fellow),
    flatten([Fellow], These),
    flatten([Referent], Those),
    member(Shared, These),
    memberchk(Shared, Those).

by_command(candidate(_, _, Features, _, _), reject("binding: it is mentioned later in the pronoun's own clause")) :-
    \+ subsumesST(event, Features).

% "I saw me" wants "myself".
refer_participant(Pronoun, np(_, Position-_), Use, Who) :-
    projectST([means], Pronoun, Who),
    disjoint(Use, Disjoint),
    (   member(Fellow, Disjoint), ( Fellow == Who ; Fellow-Who == speaker-speakers )
    ->  refuse_word(Position, "\"~w\" has another role in its clause, so it would be a reflexive")
    ;   true
    ).

% A reflexive with nothing to bind it is ungrammatical, and not just unresolved.
refer_reflexive(Pronoun, np(_, Position-_), X) :-
    projectST([index], Pronoun, Index),
    current_locals(Locals),
    reverse(Locals, Ordered),
    pairs_values(Ordered, Binders),
    (   member(ref(X, Own, _), Binders), var(X), unifyST(Index, Own, _)
    ->  true
    ;   convlist(binder(Index), Binders, Candidates0),
        refine_candidates([], Candidates0, Candidates),
        cospecify(Position, Candidates, Chosen),
        (   Chosen = candidate(X, _, _, _, _)
        ->  true
        ;   refuse_word(Position, "\"~w\" agrees with nothing before it in its clause"),
            X = nothing
        )
    ).

binder(Index, ref(X, Own, From-To), candidate(X, Mention, Own, 0, Verdict)) :-
    ground(X),
    X \== nothing,
    ( specified(X, Mention, _, _) -> true ; words_between(From, To, X, Mention) ),
    (   clashST(Own, Index, clash([Feature|_], Has, Needs))
    ->  Verdict = rejected("~w: ~w, needs ~w"-[Feature, Has, Needs])
    ;   Verdict = possible(["binding: an argument of the same predicate"])
    ).

% Outside a text there is nobody to tell, and refuse/1 fails.
refuse_word(Position, Format) :- written_word(Position, Word), refuse(Format-[Word]).
