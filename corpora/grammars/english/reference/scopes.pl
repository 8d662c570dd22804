% Accessibility. An operator's scope is a scoped assumption, which ends with the goal
% that interprets it. An indefinite belongs to the innermost scope that is a barrier,
% and an anaphor can reach it only while that scope is assumed:
%
%   If a farmer owns a donkey, he feeds it.     both clauses are in one scope
%   Ida does not own a donkey. It brays.        "it" is unresolved

:- hide_assumptions([scope/2, episodic/0]).

within(Kind, Goal) :- issue(scope, Number), ( scope(Kind, Number) =>> Goal ).

in_scope_of(Kind) :- once(assumption(scope(Kind, _))).

% What is only wanted, asked for or possible can still be spoken of.
barrier(negation, "negation").
barrier(quantifier, "a quantifier").
barrier(condition, "a conditional").
barrier(alternative, "one side of \"or\"").

innermost_barrier(Kind, Number) :- once(( assumption(scope(Kind, Number)), barrier(Kind, _) )).

% Names, descriptions and kinds exist whatever is said of them.
in_this_scope(Reference, Sort^Features, Scoped) :-
    (   memberchk(Reference, [indefinite, nonspecific]), innermost_barrier(Kind, Number)
    ->  Scoped = Sort^[scope-Number, under-Kind|Features]
    ;   Scoped = Sort^Features
    ).

% The class of a referent is always accessible: "Ida has no dog. They bark."
by_access(candidate(Referent, _, Features, _, _), reject("inaccessible: introduced under ~w"-[Operator])) :-
    Referent \= class(_),
    Referent \= instance(_),
    projectST([scope], Features, Number),
    \+ assumption(scope(_, Number)),
    projectST([under], Features, Kind),
    barrier(Kind, Operator).

%!  presuppose(+Given, -Kept) is det.
%   What a description says holds outside all operators, unless it names one of their referents.
presuppose(Given, Kept) :-
    (   in_scope_of(_),
        \+ assumption(on_trial),
        \+ ( sub_term(Part, Given), is_dependent(Part) )
    ->  assumel(presupposed(Given)), Kept = []
    ;   Kept = Given
    ).

is_dependent(Part) :-
    (   var(Part)
    ->  true
    ;   atom(Part), specified(Part, _, Features, 0), subsumesST([reference-{nonspecific;indefinite}], Features)
    ).

% A clause in the simple past tells of one occasion, and one in the past perfect goes back.
in_tense(VP, Goal) :-
    (   operator(VP, Lemma, past, Polarity),
        memberchk(Lemma-Polarity-Aspect, [do-positive-episodic, be-positive-episodic, have-_-flashback])
    ->  ( Aspect => Goal )
    ;   call(Goal)
    ).

% "Any" needs an operator or a general statement: not "any dog barked".
licensed(np(_, From-To)) :-
    (   \+ in_scope_of(_), assumption(episodic)
    ->  words_between(From, To, any, Words),
        refuse("\"~w\" needs a negation, a question or a condition"-[Words])
    ;   true
    ).

% "Ever" and "either" need an operator too, and "too" cannot be the first thing under "not".
suits_polarity(Adverb, Sort) :-
    (   Sort == nonassertive_adverb, \+ in_scope_of(_), current_level(main)
    ->  refuse("\"~w\" needs a negation, a question or a condition"-[Adverb])
    ;   Sort == assertive_adverb, in_scope_of(Innermost), Innermost == negation, \+ in_scope_of(question)
    ->  refuse("\"~w\" cannot follow a negation"-[Adverb])
    ;   true
    ).
