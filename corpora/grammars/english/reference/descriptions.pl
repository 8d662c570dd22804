% Definite descriptions. One uses a referent of which the text has said all that
% the description says, and otherwise defines a new one.

refer_definite(Nominal, NP, Use, Conditions) :-
    Nominal = nominal(Noun, Entry, Position, Modifiers),
    NP = np(_, Span, X),
    Use = use(_, _, Fellows, _, context(Level, Stance, _)),
    Context = context(Level, Stance, yes),
    namesakes(Noun, Entry, Namesakes),
    refine_candidates([by_distinctness(Fellows), by_description(Modifiers, Context)],
                      Namesakes, Candidates),
    use_or_define(Position, Candidates, introduce(Nominal, definite, Span, Use, Defined), X),
    (   nonvar(Defined)
    ->  Conditions = Defined
    ;   mention(X, Span, [], Use),
        Conditions = [],
        include(has_phrases, Modifiers, Phrases),
        mention_within(Phrases, X, Context)
    ).

% The referents of this noun or of one below it: "the animal" may be a dog.
namesakes(Noun, Entry, Namesakes) :-
    sort_of(Entry, Sort),
    projectST([number], Entry, Number),
    atom_string(Noun, Spelling),
    Description = [known-Sort^[number-Number],
                   preferred-[1-[noun-Spelling, label-"the same noun"]]],
    cospecifiers(Description, [], Candidates),
    include(namesake(Sort), Candidates, Namesakes).

namesake(Sort, candidate(_, _, Features, _, _)) :-
    subsumesST(Sort, Features),
    \+ subsumesST([reference-predicative], Features).

by_distinctness(Fellows, candidate(Referent, _, _, _, _), reject("binding: it has another role here")) :-
    member(np(_, _, Fellow), Fellows),
    Fellow == Referent.

by_description(Modifiers, Context, candidate(Referent, _, _, _, _), Judgement) :-
    Modifiers \== [],
    learn_what_was_said,
    assumel(on_trial),
    (   modifier_conditions(Modifiers, Referent, Context, _),
        take_claims(Claims),
        supported(Claims)
    ->  Judgement = cost(0, "description: the text has said this of it")
    ;   Judgement = reject("description: the text has not said this of it")
    ).

has_phrases(relative(_, _)).
has_phrases(pp(_, _, _)).

% A description that is used says nothing new, but it does mention again those
% whom it names, and its pronouns are reported like any others.
mention_within(Modifiers, X, Context) :-
    take_claims(Earlier),
    on_trial -: modifier_conditions(Modifiers, X, Context, _),
    take_claims(_),
    maplist(say_again, Earlier).

say_again(Claim) :- assumel(said(Claim)).
