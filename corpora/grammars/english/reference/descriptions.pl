% Definite descriptions. One uses a referent of which the text has said all that
% the description says, and otherwise defines a new one.

refer_definite(Nominal, After, Span, Use, X, Then, Conditions) :-
    Nominal = nominal(Word, Position, _, Before),
    append(Before, After, Modifiers),
    namesakes(Nominal, Namesakes),
    disjoint(Use, Disjoint),
    refine_candidates([by_access, by_distinctness(Disjoint)], Namesakes, Distinct),
    (   Modifiers \== [], memberchk(candidate(_, _, _, _, possible(_)), Distinct)
    ->  trial(Modifiers, Word, Trial),
        refine_candidates([by_description(Trial)], Distinct, Candidates)
    ;   Candidates = Distinct
    ),
    (   assumption(on_trial)
    ->  (   Candidates = [candidate(X, _, _, _, possible(_))|_] -> Given = []
        ;   introduce(nominal(Word, Position, singular, []), [], definite, Span, Use, X, Given)
        )
    ;   use_or_define(Position, Candidates, define(Nominal, After, Span, Use, Defined), X),
        (   nonvar(Defined)
        ->  presuppose(Defined, Given)
        ;   mention(X, Span, [], Use),
            mention_within(Modifiers, Word, X),
            Given = []
        )
    ),
    call(Then, Others),
    append(Given, Others, Conditions).

define(Nominal, After, Span, Use, Conditions, X) :- introduce(Nominal, After, definite, Span, Use, X, Conditions).

% The referents of this noun. If it names a sort, then also those below it: "the
% animal" may be a dog.
namesakes(nominal(word(Noun, Sort), _, Number, _), Namesakes) :-
    atom_string(Noun, Spelling),
    Description = [known-Sort^[number-Number], preferred-[1-[noun-Spelling, label-"the same noun"]]],
    cospecifiers(Description, [], Candidates),
    include(namesake(Noun, Sort, Spelling), Candidates, Namesakes).

namesake(Noun, Sort, Spelling, candidate(_, _, Features, _, _)) :-
    \+ subsumesST([reference-predicative], Features),
    (   ( subsumesST([noun-Spelling], Features) ; subsumesST([also-Spelling], Features) )
    ->  true
    ;   Noun == Sort,
        subsumesST(Sort, Features),
        ( subsumesST(person, Sort) -> \+ subsumesST([reference-name], Features) ; true )
    ).

by_distinctness(Disjoint, candidate(Referent, _, _, _, _), reject("binding: it has another role here")) :-
    member(Fellow, Disjoint),
    Fellow == Referent.

% A Trial is X-Claims: what the modifiers would say of some X.
trial(Modifiers, Word, Trial) :-
    findall(X-Claims,
            once(( on_trial => modifier_conditions(Modifiers, host(Word, noun), ref(X, [], 0-0), Conditions),
                   claims(Conditions, Claims, []) )),
            Trials),
    ( Trials = [Trial] -> true ; Trial = none ).

by_description(Trial, candidate(Referent, _, _, _, _), Judgement) :-
    (   Trial = Referent-Claims, supported(Claims)
    ->  Judgement = cost(0, "description: the text has said this of it")
    ;   Judgement = reject("description: the text has not said this of it")
    ).

% A description that is used says nothing new, but it does mention again those
% whom it names, and its pronouns are reported like any others.
mention_within(Modifiers, Word, X) :-
    on_trial => modifier_conditions(Modifiers, host(Word, noun), ref(X, [], 0-0), _).
