% How `query` and `repl` show a solution.

:- module('$toplevel', []).

%!  bindings(+Variables, -Bindings) is det.
%   Variables is a list of Name = Value, and Bindings has Name = Text for those
%   worth showing. An unbound variable goes by its name in the goal, or is _A,
%   _B and so on if it has none. Then comes a Text for each goal that still waits.
bindings(Variables, Bindings) :-
    findall(Found, named_bindings(Variables, Found), [Bindings]).

named_bindings(Constrained, Found) :-
    copy_term(Constrained, Variables, Goals),
    exclude(is_hidden, Variables, Shown),
    maplist(give_name, Shown),
    maplist(give_name, Variables),
    term_variables(Shown-Goals, Nameless),
    foldl(invent_name, Nameless, 0, _),
    exclude(is_itself, Shown, Bound),
    maplist(binding_text, Bound, Bindings),
    maplist(goal_text, Goals, Waiting),
    append(Bindings, Waiting, Found).

is_hidden(Name = _) :-
    sub_atom(Name, 0, _, _, '_').

give_name(Name = Value) :-
    ( var(Value) -> Value = '$VAR'(Name) ; true ).

invent_name('$VAR'(Name), Number, Next) :-
    format(atom(Name), "_~W", ['$VAR'(Number), [numbervars(true)]]),
    Next is Number + 1.

is_itself(Name = Value) :-
    Value == '$VAR'(Name).

binding_text(Name = Value, Name = Text) :-
    format(string(Text), "~W", [Value, [quoted(true), numbervars(true), priority(699)]]).

goal_text(Goal, Text) :-
    mapsubterms(without_user, Goal, Plain),
    format(string(Text), "~W", [Plain, [quoted(true), numbervars(true), priority(999)]]).

without_user(Module:Goal, Goal) :- Module == user.
