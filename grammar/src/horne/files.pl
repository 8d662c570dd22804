% Loading files of axioms, and saving them.

%!  survey(+Dialect, +Forms, -Terms) is det.
%   Settles from a whole file how each of its predicates is called, so that an
%   axiom may use a predicate that a later one defines.
survey(Dialect, Forms, Terms) :-
    forall(( member(Form, Forms), declared_names(Dialect, Form, Names), member(Name, Names), atom(Name) ),
           switch(variable_name(Name), on)),
    findall(Axiom, ( member(Form, Forms), stated(Dialect, Form, Written),
                     with_declared_variables(Written, Declared), parts(Declared, Axiom) ),
            Axioms),
    forall(( member([Command|Names], Forms), memberchk(Command, ['declare-varying', 'declare-varyingq']),
             is_list(Names), member(Written, Names), unquoted(Written, Name)
           ; member(axiom([Name|Arguments], _, _), Axioms), \+ is_list(Arguments) ),
           ( atom(Name), \+ own(Name, _) -> declare_varying(Name) ; true )),
    find_categories(Axioms),
    forall(( member(axiom(Conclusion, _, _), Axioms), \+ ( Dialect == horne, is_special(Conclusion) ) ),
           catch(head(Conclusion, _), error(_, _), true)),
    (   start_category(Axioms, Name)
    ->  Start =.. [Name, _], Terms = [(:- discourse:start(Start))]
    ;   Terms = []
    ).

declared_names(hcp, [Written|Arguments], Names) :-
    atom(Written), is_list(Arguments),
    downcase_atom(Written, Command),
    maplist(unquoted, Arguments, Plain),
    (   memberchk(Command, [variables, vars])
    ->  ( Plain = [Names], is_list(Names) -> true ; Names = Plain )
    ;   Command == put, Plain = [Name, Property, _],
        ( Property == 'FN' -> Names = [] ; memberchk(Property, ['VAR', 'VARIABLE']), Names = [Name] )
    ).

% The axioms that a form adds. HCPRVR has no commands, so its names are free.
stated(Dialect, Form, Axiom) :-
    (   Form = [Command|Axioms], memberchk(Command, [addz, addzq, adda, addaq])
    ->  is_list(Axioms), member(Axiom, Axioms)
    ;   \+ file_command(Dialect, Form, _), Axiom = Form
    ).

file_command(horne, Form, Form) :- is_command(Form).
file_command(hcp, [Name|Arguments], Command) :-
    (   declared_names(hcp, [Name|Arguments], _)
    ->  Command = [addz]
    ;   memberchk(Name, [?, 'TRY'])
    ->  Command = [prove|Arguments]
    ;   Name == load, Command = [load|Arguments]
    ).

%!  loaded(+Dialect, +Form, -Terms) is det.
%   Terms are what the loader is still to do for a form of a file.
loaded(Dialect, Form, Terms) :-
    (   file_command(Dialect, Form, [Written|Quoted]), command_name(Written, addf),
        maplist(unquoted, Quoted, Arguments), noted_forward(Arguments, Clauses)
    ->  Terms = Clauses
    ;   Form \= [addz, _], file_command(Dialect, Form, Command)
    ->  run(Command, Result),
        ( nonvar(Result), Result = value(Value) -> print_line(Value) ; true ),
        Terms = []
    ;   ( Form = [addz, Written] -> true ; Written = Form ),
        with_declared_variables(Written, Declared),
        must_be_axiom(Declared, Axiom),
        noted(Dialect, back, Axiom, Clauses),
        ( forward(_, _, _, _, _) -> append(Clauses, [(:- '$horne':fire(Axiom))], Terms) ; Terms = Clauses )
    ).

%!  save(+File, :IsWanted, +Extent) is det.
%   The file is a program, with the axioms for whose name and index IsWanted holds.
%   The forward rules come last, so that restoring it fires none.
save(File, IsWanted, Extent) :-
    findall(Form, saved(IsWanted, Extent, Form), Forms),
    with_output_to(string(Text), maplist(print_line, [['format-version', 1]|Forms])),
    '$write_file'(File, Text).

saved(IsWanted, _, ['declare-varyingq', Name]) :-
    shape(Name, varying), own(Name, 1), call(IsWanted, Name, _).
saved(_, everything, ['declare-fn-typeq', Name, Arguments, Type]) :-
    '$types':function(Name, Arguments, Type, _).
saved(IsWanted, _, [addzq, Axiom]) :-
    findall(Order-Number,
            ( axiom(Number, Name, Conclusion, Index, _), call(IsWanted, Name, Index),
              ( is_special(Conclusion) -> Order = first ; Order = later ) ),
            Pairs),
    keysort(Pairs, Sorted),
    member(_-Number, Sorted),
    written(Number, Axiom).
saved(IsWanted, _, ['add-to-comment', Name, Text]) :- comment(Name, Text), call(IsWanted, Name, _).
saved(IsWanted, _, [addfq, [Name|Arguments], Conclusions, Index, Conditions]) :-
    forward(_, [Name|Arguments], Conclusions, Index, Conditions), call(IsWanted, Name, Index).

restore(File) :-
    '$file_expressions'(File, Forms),
    transaction(( survey(horne, Forms, _),
                  forall(member(Form, Forms), ( is_command(Form) -> run(Form, _) ; run([addz, Form], _) )) )).

check_version(Version) :-
    (   Version == 1
    ->  true
    ;   complain(format_version(Version), "these axioms are in format ~w, and only 1 is known here", [e(Version)])
    ).
