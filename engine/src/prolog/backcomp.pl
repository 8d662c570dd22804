% Older predicates that textbook grammars still use.
:- module(backcomp,
          [ concat/3, concat_atom/2, concat_atom/3, string_to_list/2, checklist/2,
            put/1, write_ln/1, display/1,
            recorda/2, recorda/3, recordz/2, recordz/3, recorded/2, recorded/3, erase/1,
            is_alpha/1, is_alnum/1, is_digit/1, is_lower/1, is_upper/1, is_punct/1, is_space/1
          ]).

:- meta_predicate checklist(1, ?).

:- dynamic record/3.

concat(Front, Back, Whole) :- atom_concat(Front, Back, Whole).
concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).
string_to_list(String, Codes) :- string_codes(String, Codes).
checklist(Goal, List) :- maplist(Goal, List).

put(Code) :- put_char(Code).
write_ln(Term) :- writeln(Term).
display(Term) :- write_term(Term, [quoted(true), ignore_ops(true)]).

%!  recorda(+Key, +Term, -Reference) is det.
%!  recordz(+Key, +Term, -Reference) is det.
%!  recorded(?Key, ?Term, ?Reference) is nondet.
%
%   Terms stored under the name and arity of Key. erase/1 takes a Reference.
recorda(Key, Term) :- recorda(Key, Term, _).
recordz(Key, Term) :- recordz(Key, Term, _).
recorded(Key, Term) :- recorded(Key, Term, _).

recorda(Key, Term, Reference) :- new_record(Key, Term, Reference, Record), asserta(Record).
recordz(Key, Term, Reference) :- new_record(Key, Term, Reference, Record), assertz(Record).

recorded(Key, Term, '$record'(Number)) :-
    ( var(Key) -> Principal = Key ; same_functor(Key, Principal) ),
    record(Principal, Term, Number).

new_record(Key, Term, '$record'(Number), record(Principal, Term, Number)) :-
    same_functor(Key, Principal),
    flag('$records', Number, Number + 1).

erase(Reference) :-
    must_be(ground, Reference),
    (   Reference = '$record'(Number),
        retract(record(_, _, Number))
    ->  true
    ;   existence_error(db_reference, Reference)
    ).

is_alpha(Code) :- code_type(Code, alpha).
is_alnum(Code) :- code_type(Code, alnum).
is_digit(Code) :- code_type(Code, digit).
is_lower(Code) :- code_type(Code, lower).
is_upper(Code) :- code_type(Code, upper).
is_punct(Code) :- code_type(Code, punct).
is_space(Code) :- code_type(Code, space).
