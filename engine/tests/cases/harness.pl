% Runs a case and prints one line about it. Hornbook and SWI-Prolog both load this file, so that
% their lines can be compared.
:- module(harness, [run_case/1]).

%!  run_case(+Text) is det.
%
%   Prints the first answers of the goal in Text, how it ended, and what it wrote. A variable whose
%   name starts with an underscore is left out.
run_case(Text) :-
    nb_setval(case_parts, []),
    with_output_to(string(Output), catch(note_answers(Text), Ball, note_ball(Ball))),
    nb_getval(case_parts, Newest),
    reverse(Newest, Parts),
    (   Parts == []
    ->  Line = false
    ;   atomic_list_concat(Parts, ' ; ', Line)
    ),
    (   Output == ""
    ->  format("~w~n", [Line])
    ;   format("~w, writing ~q~n", [Line, Output])
    ).

note_answers(Text) :-
    term_string(Goal, Text, [variable_names(Bindings)]),
    exclude(hidden, Bindings, Shown),
    forall(limit(12, user:Goal), note_answer(Shown)).

hidden(Name = _) :- sub_atom(Name, 0, 1, _, '_').

note_answer([]) :- note("true", []).
note_answer([Binding|Bindings]) :-
    term_variables([Binding|Bindings], Variables),
    foldl(variable_name, Variables, Names, 1, _),
    maplist(binding_text(Names), [Binding|Bindings], Texts),
    atomic_list_concat(Texts, ', ', Answer),
    note("~w", [Answer]).

variable_name(Variable, Name = Variable, N0, N) :-
    atom_concat('_', N0, Name),
    N is N0 + 1.

binding_text(Names, Name = Value, Text) :-
    format(string(Text), "~w = ~W", [Name, Value, [quoted(true), variable_names(Names)]]).

note_ball(Ball) :-
    (   Ball = error(syntax_error(_), _)
    ->  note("syntax error", [])
    ;   Ball = error(Formal, _)
    ->  numbervars(Formal, 0, _),
        note("error ~q", [Formal])
    ;   numbervars(Ball, 0, _),
        note("throws ~q", [Ball])
    ).

note(Format, Arguments) :-
    format(string(Part), Format, Arguments),
    nb_getval(case_parts, Parts),
    nb_setval(case_parts, [Part|Parts]).
