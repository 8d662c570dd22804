% Pronouns and "one". The lexicon's skeletons give the first list of candidates,
% and the criteria here refine it. From the weakest to the strongest, a candidate
% is preferred for its function, for being recent, for suiting its predicate, and
% for not being needed elsewhere in the clause.

% How many sentences older than the nearest candidate another may be.
pronoun_reach(4).

refer_pronoun(Anaphor, NP, Use) :-
    NP = np(_, Position-_, _),
    Use = use(_, Selections, _, _, _),
    pronoun_reach(Reach),
    needed_elsewhere(NP, Use, Needed),
    append([[recency], Selections, [by_binding(NP, Use), reach(Reach), by_need(Needed)]], Criteria),
    cospecifiers(Anaphor, Criteria, Candidates),
    (   waits(Anaphor, Use, Candidates, Further)
    ->  append(Criteria, Further, Later),
        abduce(Position, Anaphor, Later, resolved(Anaphor, NP, Use))
    ;   cospecify(Position, Candidates, Chosen),
        resolved(Anaphor, NP, Use, Chosen)
    ).

% Cataphora. In "When he sleeps, ..." the pronoun waits for the main clause unless
% a good referent is at hand; elsewhere only if there is none at all. The main
% subject commands the rest, so all that it can wait for is an event.
waits(Anaphor, use(Function, Selections, _, _, context(Level, _, _)), Candidates, Further) :-
    (   Candidates = [candidate(_, _, Features, Age, possible(_))|_]
    ->  Level == fronted,
        \+ at_hand(Features, Age, Selections),
        Further = []
    ;   Function-Level == subject-main
    ->  projectST([required], Anaphor, Required),
        unifyST(Required, event, _),
        Further = [by_command]
    ;   Further = []
    ).

at_hand(Features, Age, Selections) :-
    ( projectST([handicap], Features, Handicap) -> true ; Handicap = 0 ),
    Age + Handicap =< 1,
    \+ ( subsumesST(person^[number-singular], Features),
         projectST([gender], Features, Gender),
         sortsST(Gender, [_, _|_]) ),
    \+ ( member(selection(_, Predicate, Role), Selections),
         projectST([usually, Role], Predicate, Usual),
         clashST(Features, Usual, _) ).

% A pronoun brings its referent into focus, and shows a person's gender. One
% without a referent speaks of someone whom the text has not introduced.
resolved(Anaphor, np(_, Span, X), Use, Chosen) :-
    projectST([required], Anaphor, Required),
    (   Chosen = candidate(X, Mention, Own, _, _)
    ->  ( subsumesST(person, Own), unifyST(Own, Required, Known) -> true ; Known = Own ),
        cUnifyST([handicap-0], Known, Features),
        mention(X, Mention, Features, Use)
    ;   new_referent(unresolved, X),
        unifyST(Required, [reference-pronoun], Features),
        mention(X, Span, Features, Use)
    ).


% ---- Specialising ----

%!  with_noun(+Written, +Use, -Nominal)
%   Nominal is Written with the nouns that its "one" stands for, if it has one.
with_noun(Written, Use, Nominal) :-
    Written = nominal(_, Anaphor, Position, Modifiers),
    (   substitute(Anaphor)
    ->  Use = use(_, Selections, Fellows, _, _),
        pronoun_reach(Reach),
        append([[recency], Selections, [reach(Reach), by_contrast(Fellows)]], Criteria),
        cospecifiers(Anaphor, Criteria, Candidates),
        cospecify(Position, Candidates, Chosen),
        class_nouns(Chosen, Noun, Before),
        projectST([number], Anaphor, Number),
        once(word_form(_, Noun, [category-noun, number-Number], Entry)),
        append(Before, Modifiers, All),
        Nominal = nominal(Noun, Entry, Position, All)
    ;   Nominal = Written
    ).

class_nouns(unresolved, thing, []).
class_nouns(candidate(instance(Class), _, Features, _, _), Noun, Modifiers) :-
    projectST([noun], Features, Spelling),
    atom_string(Noun, Spelling),
    atom_concat(Before, Noun, Class),
    atomic_list_concat(Words, ' ', Before),
    findall(noun(Word), ( member(Word, Words), Word \== '' ), Modifiers).

% In "A boy saw one", what he saw is hardly a boy.
by_contrast(Fellows, candidate(instance(Class), _, _, _, _), cost(1, "the clause has one already")) :-
    member(np(_, _, Fellow), Fellows),
    ground(Fellow),
    specified(Fellow, _, Features, _),
    projectST([class], Features, Own),
    Own == Class.
