% HORNE and HCPRVR on the one machine. This file opens the module, and turns
% expressions into terms and back.
%
% An expression is ground: it is what the reader gives, with '$VAR'(Name) and
% '$typed'(Name, Type) for variables. Axioms are kept so, for printing. Its term
% has Prolog's variables, and constraints in place of types and `any` forms.
:- module('$horne',
          [ 'ASSERT'/1, 'ATOM'/1, 'BOUND'/1, 'DISTINCT'/2, 'EQ'/2, 'FAIL'/0, 'GENVALUE'/2,
            'GROUND'/1, 'IDENTICAL'/2, 'MEMBER'/2, 'NEQ'/2, 'NEQ*'/2, 'POST'/1, 'RETRACT'/1,
            'RPRINT'/1, 'RTERPRI'/0, 'SETVALUE'/2, 'UNLESS'/1, 'VAR'/1,
            'ITYPE'/2, 'ISUBTYPE'/2, 'DISJOINT'/1, 'INTERSECTION'/3, 'XSUBTYPE'/2
          ]).

:- use_module(library(types)).
:- use_module(library(forward)).

:- dynamic variable_name/1.

%!  term(+Expression, -Term, ?Names)// is det.
%   Lists the constraints on Term. Names is an open list of Name-Variable.
term(Expression, Term, Names) -->
    (   { variable(Expression, Name, Types) }
    ->  { memberchk(Name-Term, Names) },
        foldl(type_constraint(Term), Types)
    ;   { Expression = [any, Variable|Written], variable(Variable, _, _), is_list(Written) }
    ->  term(Variable, Term, Names),
        { Written = [[[_|_]|_]] -> Written = [Constraints] ; Constraints = Written },
        foldl(posted_constraint(Term, Names), Constraints)
    ;   { Expression = [First|_] }
    ->  elements(Expression, Term, Names),
        ( { atom(First), '$types':function(First, _, _, _) } -> [function(Term)] ; [] )
    ;   { Term = Expression }
    ).

elements(Expression, Term, Names) -->
    (   { Expression = [First|Rest] }
    ->  { Term = [Head|Tail] },
        term(First, Head, Names),
        elements(Rest, Tail, Names)
    ;   term(Expression, Term, Names)
    ).

variable('$VAR'(Name), Name, []).
variable('$typed'(Name, Written), Name, [Type]) :-
    ( Written = [int|Types] -> Type = int(Types) ; Type = Written ).

type_constraint(Term, Type) --> [typed(Term, Type)].

posted_constraint(Term, Names, Expression) --> elements(Expression, Formula, Names), [any(Term, Formula)].

constrain(typed(Term, Type)) :- typed(Term, Type).
constrain(any(Term, Formula)) :- attr_unify_hook([posted(_, Formula)], Term).
constrain(function(Term)) :- '$types':typed_arguments(Term).

%!  instance(+Expression, -Term) is semidet.
instance(Expression, Term) :-
    phrase(elements(Expression, Term, _), Constraints),
    maplist(constrain, Constraints).

%!  check_functions(+Constraints, +Context) is det.
%   Raises an error if a function is given what it does not take.
check_functions(Constraints, Context) :-
    \+ \+ maplist(checked(Context), Constraints).

checked(Context, Constraint) :-
    (   ( Constraint = any(_, _) ; constrain(Constraint) )
    ->  true
    ;   Constraint = function([Name|Arguments])
    ->  once('$types':function(Name, _, _, Declaration)),
        text([Name|Arguments], Own),
        complain(ill_typed(Own), "~w in ~w does not fit ~w", [Own, e(Context), Declaration])
    ;   true
    ).

%!  with_declared_variables(+Expression0, -Expression) is det.
with_declared_variables(Expression0, Expression) :-
    (   variable_name(_)
    ->  declared_variables(Expression0, Expression)
    ;   Expression = Expression0
    ).

declared_variables(Written, Expression) :-
    (   atom(Written), variable_name(Written)
    ->  Expression = '$VAR'(Written)
    ;   Written = [First0|Rest0]
    ->  Expression = [First|Rest],
        declared_variables(First0, First),
        declared_variables(Rest0, Rest)
    ;   Expression = Written
    ).

%!  expression(+Term, +Names, -Expression) is det.
%   Variables have their Names, or else x1, x2 and so on. Each occurrence shows a
%   variable's type and what has been posted on it.
expression(Term, Names, Expression) :-
    ( acyclic_term(Term) -> true ; representation_error(acyclic_term) ),
    term_attvars(Term, Constrained),
    maplist(description, Constrained, Descriptions0),
    copy_term_nat(Term-Names-Descriptions0, Expression-OwnNames-Descriptions),
    term_variables(Expression-Descriptions, Variables),
    name_variables(Variables, OwnNames, 1, Pairs),
    maplist(annotated(Pairs), Descriptions, Forms),
    pairs_keys(Descriptions, Annotated),
    Annotated = Forms,
    maplist(bare_variable, Pairs).

description(Variable, Variable-described(Type, Formulas)) :-
    ( get_attr(Variable, '$types', _) -> type_of(Variable, Type) ; Type = top ),
    posted_on(Variable, Formulas).

name_variables([], _, _, []).
name_variables([Variable|Variables], Names, Next0, [Variable-Name|Pairs]) :-
    (   member(Name-Own, Names), Own == Variable
    ->  Next = Next0
    ;   between(Next0, inf, Number), atom_concat(x, Number, Name), \+ memberchk(Name-_, Names)
    ->  Next is Number + 1
    ),
    name_variables(Variables, Names, Next, Pairs).

% Within a constraint, each variable is just its name.
annotated(Pairs0, Description, Form) :-
    copy_term(Pairs0-Description, Pairs-(Variable-described(Type, Formulas))),
    maplist(bare_variable, Pairs),
    Variable = '$VAR'(Name),
    (   Type == top
    ->  Own = Variable
    ;   Type = int(Types)
    ->  Own = '$typed'(Name, [int|Types])
    ;   Own = '$typed'(Name, Type)
    ),
    ( Formulas == [] -> Form = Own ; Form = [any, Own|Formulas] ).

bare_variable(Variable-Name) :- ( var(Variable) -> Variable = '$VAR'(Name) ; true ).

text(Term, Text) :- expression(Term, [], Expression), '$expression_text'(Expression, Text).

print_line(Term) :- text(Term, Text), writeln(Text).

%!  complain(+Formal, +Format, +Arguments)
%   An argument e(Term) is written as an S-expression.
complain(Formal, Format, Arguments) :-
    maplist(argument_text, Arguments, Texts),
    format(string(Message), Format, Texts),
    throw(error(Formal, context(_, Message))).

argument_text(Argument, Text) :- ( Argument = e(Term) -> text(Term, Text) ; Text = Argument ).

unquoted(Written, Expression) :- ( Written = [quote, Inner] -> Expression = Inner ; Expression = Written ).

