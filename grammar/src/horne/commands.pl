% The commands of HORNE's manual. Each takes its arguments with or without quotes,
% so a name and its `q` form are the same.

:- dynamic comment/2.

is_command([Written|Arguments]) :-
    atom(Written),
    is_list(Arguments),
    command_name(Written, _).

command_name(Written, Name) :-
    ( Name = Written ; atom_concat(Name, q, Written) ),
    clause(command(Name, _, _), _),
    !.

%!  run(+Command, -Result) is det.
%   Result is value(Expression), or unbound if the command has none.
run([Written|Quoted], Result) :-
    command_name(Written, Name),
    maplist(unquoted, Quoted, Arguments),
    (   command(Name, Arguments, Result)
    ->  true
    ;   complain(bad_command(Name), "~w does not take these arguments: ~w", [Written, e(Arguments)])
    ).

% ---- Changing the axioms ----

command(addz, Written, _) :- maplist(must_be_axiom, Written, Axioms), maplist(add(back), Axioms).
command(axioms, [Written], _) :- is_list(Written), command(addz, Written, _).
command(adda, Written, _) :-
    maplist(must_be_axiom, Written, Axioms), reverse(Axioms, Last), maplist(add(front), Last).
command(retracta, [Name], _) :- atom(Name), ( matching(Name, [First|_]) -> remove([First]) ; true ).
command(retractz, [Name], _) :- atom(Name), matching(Name, All), ( last(All, Last) -> remove([Last]) ; true ).
command(retractall, [Pattern], _) :- pattern_axioms(Pattern, Numbers), remove(Numbers).
command(rall, Arguments, _) :- command(retractall, Arguments, _).
command(clear, [Index], _) :- indexed(Index, Numbers), remove(Numbers).
command(clearall, [], _) :- findall(N, axiom(N, _, _, _, _), Numbers), remove(Numbers), retractall(forward(_, _, _, _, _)).
command('declare-varying', Names, _) :- maplist(atom, Names), maplist(declare_varying, Names).
command('declare-lispfn', Names, _) :- forall(member(Name, Names), switch(external(Name), on)).
command(load, [File], _) :- consult(user:File).
command('add-comment', [Name, Text], _) :- retractall(comment(Name, _)), assertz(comment(Name, Text)).
command('add-to-comment', [Name, Text], _) :- assertz(comment(Name, Text)).

% ---- Looking at them ----

command(printp, [Pattern], _) :-
    ( Pattern = [Name|_] -> true ; Name = Pattern ),
    command('print-comment', [Name], _),
    pattern_axioms(Pattern, Numbers), print_axioms(Numbers).
command(printi, [Index], _) :- indexed(Index, Numbers), print_axioms(Numbers).
command('print-comment', [Name], _) :- forall(comment(Name, Text), print_line(Text)).
command(relations, [], value(Names)) :- each_once(Name, axiom(_, Name, _, _, _), Names).
command(indices, [], value(Indices)) :- each_once(Index, axiom(_, _, _, Index, _), Indices).
command('axioms-by-index', [Index], value(Names)) :- each_once(Name, axiom(_, Name, _, Index, _), Names).
command('axioms-by-name-and-index', [Name, Index], _) :-
    findall(N, axiom(N, Name, _, Index, _), Numbers), print_axioms(Numbers).
command('find-clauses', [Pattern], value(Axioms)) :- pattern_axioms(Pattern, Ns), maplist(written, Ns, Axioms).
command('find-facts', [Pattern], value(Facts)) :- command('find-clauses', [Pattern], value(All)), facts(All, Facts).
command('get-clauses', [Pattern], value(Axioms)) :-
    command('find-clauses', [Pattern], value(All)), include(has_variant(Pattern), All, Axioms).
command('get-facts', [Pattern], value(Facts)) :- command('get-clauses', [Pattern], value(All)), facts(All, Facts).
command('find-facts-with-bindings', [Pattern], value(Found)) :-
    command('find-facts', [Pattern], value(Facts)),
    findall([Fact, Bindings],
            ( member(Fact, Facts), Fact = [Conclusion|_],
              phrase(elements(Pattern, Formula, Names), _), close_list(Names), instance(Conclusion, Formula),
              findall(['$VAR'(Name), Value], member(Name-Value, Names), Bindings) ),
            Found).

% ---- Proving ----

command(prove, Arguments, value(Value)) :-
    (   Arguments = [How|Goals], ( integer(How) -> Most = How ; memberchk(How, [all, query]), Most = infinite )
    ->  true
    ;   Goals = Arguments, Most = 1
    ),
    findall(Stored, limit(Most, ( solve(Goals, Answer), stored(Answer, Stored) )), Answers),
    remember(Answers),
    command('get-answer', [], value(Value)).
command('get-answer', [], value(Value)) :- of_answers(1, Values), one_or_all(Values, Value).
command(printanswer, [], _) :- command('get-answer', [], value(Value)), print_line(Value).
command('get-binding', ['$VAR'(Name)], value(Value)) :-
    of_answers(2, All),
    findall(Own, ( member(Bindings, All), memberchk(Name-Own, Bindings) ), Values),
    one_or_all(Values, Value).

% ---- Tracing ----

command(htraceall, Options, _) :- start_tracing(all, [q, r], Options).
command(htrace, Specifications, _) :-
    forall(member(Own, Specifications),
           ( ( Own = [Name|Options] -> true ; Name = Own, Options = [] ), start_tracing(predicate(Name), [q, r], Options) )).
command(htracei, Specifications, _) :-
    forall(member(Own, Specifications),
           ( ( Own = [Index|Options] -> true ; Index = Own, Options = [] ),
             instance([Index], [Pattern]), start_tracing(index(Pattern), [a], Options) )).
command(unhtraceall, [], _) :- stop_tracing(_).
command(unhtrace, Names, _) :- ( Names == [] -> stop_tracing(_) ; forall(member(Name, Names), stop_tracing(predicate(Name))) ).
command(unhtracei, Indices, _) :-
    ( Indices == [] -> stop_tracing(index(_)) ; instance(Indices, All), forall(member(Own, All), stop_tracing(index(Own))) ).
command('turn-on-proof-trace', [], _) :- switch(watching(proofs), on).
command('turn-off-proof-trace', [], _) :- switch(watching(proofs), off).
command('proof-trace', [], value(Value)) :- proofs(Proofs), one_or_all(Proofs, Value).
command('show-proof-trace', [], _) :- proofs(Proofs), maplist(print_proof(0), Proofs).
command('htrace-post-proof', [], _) :- switch(setting(traces_posted), on).
command('unhtrace-post-proof', [], _) :- switch(setting(traces_posted), off).
command('trace-assertions', [], _) :- switch(setting(traces_assertions), on).
command('untrace-assertions', [], _) :- switch(setting(traces_assertions), off).
command('trace-forward', [], _) :- switch(setting(traces_forward), on).
command('untrace-forward', [], _) :- switch(setting(traces_forward), off).
command('trace-typechecking', _, _) :- switch('$types':observer('$horne':print_type_check), on).
command('untrace-typechecking', [], _) :- switch('$types':observer(_), off).

% ---- Types and equality ----

command('declare-fn-type', [Name, Arguments, Type], _) :-
    text(['declare-fn-type', Name, Arguments, Type], Text),
    '$types':state(function_type(Name, Arguments, Type), Text).
command('delete-fn-definition', [Name], _) :- retractall('$types':function(Name, _, _, _)).
command('see-function-definition', [Name], value(Definition)) :-
    findall([Type, Arguments], '$types':function(Name, Arguments, Type, _), Found),
    ( Found = [General|Narrower] -> append(General, Narrower, Definition) ; Definition = [] ).
command('defined-functions', [], value(Names)) :- each_once(Name, '$types':function(Name, _, _, _), Names).
command('get-type-object', [Written], value(Shown)) :-
    instance([Written], [Term]), type_of(Term, Type),
    ( Type = int(Types) -> Shown = [int|Types] ; Type == top -> Shown = 'T#U' ; Shown = Type ).
command(issub, [Type, Supertype], value(Truth)) :-
    ( ( Type == Supertype ; Supertype == 'T#U' ; 'ISUBTYPE'(Type, Supertype) ) -> Truth = t ; Truth = [] ).
command('matrix-relation', [One, Other], value(Relation)) :- type_relation(One, Other, Relation).
command('type-info', [One], value(All)) :-
    findall([One, Relation, Other],
            ( some_type(Other), Other \== One, type_relation(One, Other, Relation), Relation \== [] ), All).
command(types, [], value(Types)) :- findall(Type, some_type(Type), Types).
command('normal-type-mode', [], _) :- type_mode(strict).
command('type-assumption-mode', [], _) :- type_mode(assumption).
command('type-query-mode', [], _) :- type_mode(query).
command(equivclass, [Term], value(Terms)) :- equivalents(Term, Terms).
command('equivclass-v', [Written], value(Found)) :-
    findall([Other, Bindings],
            ( sample(_, Other), phrase(term(Written, Term, Names), _), close_list(Names), equal(Term, Other),
              maplist([Name-Value, ['$VAR'(Name), Value]]>>true, Names, Bindings) ),
            Found).

% ---- Forward rules ----

command(addf, Arguments, _) :- noted_forward(Arguments, Clauses), maplist(assertz, Clauses).
command('retract-forward', [Pattern], _) :-
    forall(( forward(N, Trigger, _, _, _), fits(Pattern, Trigger) ), retractall(forward(N, _, _, _, _))).
command(printf, [Pattern], _) :-
    forall(( forward(_, T, Cs, I, Ps), fits(Pattern, T) ), print_line([T, Cs, I, Ps])).
command(printc, [Pattern], _) :-
    forall(( forward(_, T, Cs, I, Ps), once(( member(C, Cs), fits(Pattern, C) )) ), print_line([T, Cs, I, Ps])).
command(triggers, [], value(Names)) :- each_once(Name, forward(_, [Name|_], _, _, _), Names).

% ---- Saving and restoring ----

command('save-all-axioms', [File], _) :- save(File, [_, _]>>true, everything).
command('save-predicates', [File, Names], _) :- is_list(Names), save(File, [Name, _]>>memberchk(Name, Names), some).
command('save-indices', [File, Indices], _) :- is_list(Indices), save(File, [_, Index]>>memberchk(Index, Indices), some).
command('dump-predicates', [File|Names], _) :-
    ( Names == [] -> command('save-all-axioms', [File], _) ; command('save-predicates', [File|Names], _) ).
command('get-axioms', [File], _) :- restore(File).
command('format-version', [Version], _) :- check_version(Version).

% ---- What the machine does by itself ----

command('define-hashtable', [_], _).
command('define-hashed-trigger', [_], _).
command('recompile-matrix', [], _).
command(warnings, [], _).
command(nowarnings, [], _).
command(setq, [Name, _], _) :- atom(Name), ( sub_atom(Name, 0, _, _, 'H$') ; Name == 'TESTFLAG' ).

pattern_axioms(Written, Numbers) :- instance([Written], [Pattern]), matching(Pattern, Numbers).

indexed(Written, Numbers) :-
    instance([Written], [Pattern]),
    findall(Number, has_index(Number, Pattern), Numbers).

fits(Pattern, Expression) :-
    ( atom(Pattern) -> Expression = [Pattern|_] ; instance(Pattern, Term), instance(Expression, Term) ).

print_axioms(Numbers) :- forall(( member(Number, Numbers), written(Number, Axiom) ), print_line(Axiom)).

facts(Axioms, Facts) :- include([[_, _]]>>true, Axioms, Facts).

has_variant(Pattern, [Conclusion|_]) :-
    instance(Pattern, One), instance(Conclusion, Other),
    expression(One, [], Form), expression(Other, [], Form).

each_once(Template, Goal, List) :- findall(Template, Goal, All), list_to_set(All, List).

of_answers(Part, Values) :- ( last_answers(Answers) -> maplist(arg(Part), Answers, Values) ; Values = [] ).

one_or_all(Values, Value) :- ( Values = [Only] -> Value = Only ; Value = Values ).

start_tracing(Subject, Usual, Options) :-
    ( memberchk([at|Points], Options) -> must_be(list(oneof([q, a, b, r])), Points) ; Points = Usual ),
    ( memberchk([using, Name], Options) -> Printer = using(Name) ; Printer = usual ),
    assertz(tracing(Subject, Points, Printer)),
    switch(watching(tracing), on).

stop_tracing(Subject) :-
    retractall(tracing(Subject, _, _)),
    ( tracing(_, _, _) -> true ; switch(watching(tracing), off) ).

% Those of the goal in hand so far, or else those of the last one.
proofs(Proofs) :-
    (   nb_current('$horne_proofs', Open), words_tail(Open, Proofs, _), Proofs \== []
    ->  true
    ;   of_answers(3, All), append(All, Proofs)
    ).

print_proof(Indent, [Formula, Index|Subproofs]) :-
    maplist(text, [Formula, Index], Texts),
    format("~*c~w ~w~n", [Indent, 0' |Texts]),
    Deeper is Indent + 2,
    maplist(print_proof(Deeper), Subproofs).

print_type_check(Term, Types) :- print_line([typecheck, Term|Types]).

type_relation(One, Other, Relation) :-
    (   \+ maplist(isSort, [One, Other]) -> Relation = []
    ;   'XSUBTYPE'(Parts, One), memberchk(Other, Parts) -> Relation = [p, Parts]
    ;   'XSUBTYPE'(Parts, Other), memberchk(One, Parts) -> Relation = [ip, Parts]
    ;   '$types':within(One, Other) -> Relation = sb
    ;   '$types':within(Other, One) -> Relation = ss
    ;   'INTERSECTION'(Both, One, Other) -> Relation = [Both]
    ;   '$types':overlap(One, Other, _) -> Relation = o
    ;   '$types':disjoint(One, Other, _) -> Relation = d
    ;   Relation = []
    ).

