% Pronouns and "one". The lexicon's skeletons give the first list of candidates, and the
% criteria here refine it. From the weakest to the strongest, a candidate is preferred
% for its function, for coherence, for being recent, for suiting its
% predicate, and for not being needed elsewhere in the clause.

:- hide_assumptions([explaining/1, flashback/0]).

% How many sentences older than the nearest candidate another may be.
pronoun_reach(4).

refer_pronoun(deictic, Pronoun, NP, Use, X) :- refer_participant(Pronoun, NP, Use, X).
refer_pronoun(local, Pronoun, NP, _, X) :- refer_reflexive(Pronoun, NP, X).
refer_pronoun(free, Anaphor, NP, Use, X) :-
    NP = np(_, Position-_),
    Use = use(_, Selections, _),
    pronoun_reach(Reach),
    disjoint(Use, Disjoint),
    needed_elsewhere(Use, Needed),
    append([[by_access, by_binding(Disjoint, Position), by_coherence(Use), recency], Selections,
            [reach(Reach), by_need(Needed)]], Criteria),
    cospecifiers(Anaphor, Criteria, Candidates),
    (   is_ambient(Anaphor, Use, Candidates)
    ->  X = surroundings
    ;   waits(Anaphor, Use, Candidates, Further)
    ->  append(Criteria, Further, Later),
        abduce(Position, Anaphor, Later, resolved(Anaphor, NP, Use, X))
    ;   cospecify(Position, Candidates, Chosen),
        resolved(Anaphor, NP, Use, X, Chosen)
    ).

% "It is cold", "it is Monday": with no thing at hand, "it" is the surroundings.
is_ambient(it, use(subject, [selection(_, Predicate, _)|_], _), Candidates) :-
    subsumesST(ambient, Predicate),
    \+ ( memberchk(candidate(_, _, Features, _, possible(_)), Candidates), \+ subsumesST(event, Features) ).

% Cataphora. In "When he sleeps, ..." the pronoun waits for the main clause unless
% a good referent is at hand; elsewhere only if there is none at all. The main
% subject commands the rest, so it can wait only for an event: "It hurt when he fell".
waits(Anaphor, use(Function, Selections, _), Candidates, Further) :-
    \+ assumption(on_trial),
    current_level(Level),
    (   Candidates = [candidate(_, _, Features, Age, possible(_))|_]
    ->  Level == fronted,
        \+ at_hand(Features, Age, Selections),
        Further = []
    ;   Function-Level == subject-main
    ->  assumption(sequel),
        projectST([required], Anaphor, Required),
        unifyST(Required, event, _),
        Further = [by_command]
    ;   ( Level == fronted ; Function == possessor ; in_scope_of(condition) )
    ->  Further = []
    ).

at_hand(Features, Age, Selections) :-
    ( projectST([handicap], Features, Handicap) -> true ; Handicap = 0 ),
    Age + Handicap =< 1,
    \+ ( member(selection(_, Predicate, Role), Selections),
         projectST([usually, Role], Predicate, Usual),
         clashST(Features, Usual, _) ).

% A pronoun brings its referent into focus, and shows a person's gender. One
% without a referent speaks of someone whom the text has not introduced.
resolved(Anaphor, np(_, Span), Use, X, Chosen) :-
    projectST([required], Anaphor, Required),
    (   Chosen = candidate(X, Mention, Own, _, _)
    ->  ( unifyST(Own, Required, Known) -> true ; Known = Own ),
        cUnifyST([handicap-0], Known, Features),
        mention(X, Mention, Features, Use)
    ;   new_referent(unresolved, X),
        unifyST(Required, [reference-pronoun], Features),
        mention(X, Span, Features, Use)
    ).

% In "She ignored him", if "him" can only be the student then "she" is someone else.
needed_elsewhere(use(_, _, Ahead), Needed) :-
    findall(Referent, ( member(np(Description, _), Ahead), needs(Description, Referent) ), Needed).

needs(pronoun(free, Anaphor), Referent) :-
    pronoun_reach(Reach),
    cospecifiers(Anaphor, [reach(Reach)], Candidates),
    only_candidate(Candidates, Referent).
needs(common(definite, Nominal, _), Referent) :-
    namesakes(Nominal, Candidates),
    only_candidate(Candidates, Referent).

only_candidate([candidate(Referent, _, _, _, possible(_))|Others], Referent) :-
    \+ memberchk(candidate(_, _, _, _, possible(_)), Others).

by_need(Needed, candidate(Referent, _, _, _, _), cost(1, "a later phrase of the clause needs it")) :-
    memberchk(Referent, Needed).

% Coherence can outweigh function. One is blamed or thanked for what one has done, so a
% reason or a description that follows is about the object. And whoever was given a thing
% is the one who can now do something with it, or give thanks.
by_coherence(use(subject, [selection(_, Sort, _)|_], Ahead), candidate(_, _, Features, _, _), cost(-1, Reason)) :-
    projectST([part], Features, Part),
    (   Part == judged
    ->  ( assumption(explaining(because)) ; subsumesST(property, Sort) ),
        Reason = "the likely cause of what was said"
    ;   Part == receiver,
        \+ assumption(explaining(because)),
        \+ assumption(flashback),
        ( subsumesST(judgement, Sort) ; memberchk(np(pronoun(free, it_object), _), Ahead) ),
        Reason = "the receiver, who acts next"
    ).


% ---- Specialising ----

%!  with_noun(+Written, +Determiner, +Use, -Nominal) is nondet.
%   Nominal is Written with the nouns that its "one" stands for, if it has one.
with_noun(Written, Determiner, use(Function, Selections, _), Nominal) :-
    Written = nominal(word(_, Sort), Position, Number, Modifiers),
    (   Sort \== one
    ->  Nominal = Written
    ;   pronoun_reach(Reach),
        append([[recency], Selections, [reach(Reach), by_contrast(Function)]], Criteria),
        cospecifiers(one, Criteria, Candidates),
        (   Determiner = of(np(_, Position-_))                  % "hers" is reported for its owner
        ->  ( Candidates = [Chosen|_], arg(5, Chosen, possible(_)) -> true ; Chosen = unresolved )
        ;   cospecify(Position, Candidates, Chosen)
        ),
        class_nouns(Chosen, Word, Before),
        append(Modifiers, Before, All),
        Nominal = nominal(Word, Position, Number, All)
    ).

class_nouns(unresolved, word(thing, entity), []).
class_nouns(candidate(instance(Class), _, Features, _, _), word(Noun, Sort), Modifiers) :-
    projectST([noun], Features, Spelling),
    entry_sort(Features, Sort),
    atom_string(Noun, Spelling),
    atom_concat(Before, Noun, Class),
    atomic_list_concat(Words, ' ', Before),
    findall(compound(Word), ( member(Word, Words), Word \== '' ), Modifiers).

% In "A boy saw one", what he saw is hardly a boy.
by_contrast(object, candidate(instance(Class), _, _, _, _), cost(1, "the clause has one already")) :-
    current_locals(Locals),
    member(_-ref(Fellow, _, _), Locals),
    ground(Fellow),
    specified(Fellow, _, Features, _),
    projectST([class], Features, Own),
    Own == Class.
