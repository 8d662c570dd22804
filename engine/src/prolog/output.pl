% Output that may call a goal, and the predicates on files and input, which are refused.
:- module(output,
          [ format/1, format/2, format/3, print/1, print/2, with_output_to/2,
            print_message/2, print_message_lines/3, ttyflush/0, set_stream/2,
            open/3, open/4, close/1, close/2, see/1, seen/0, tell/1, append/1, told/0,
            current_input/1, read/1, read/2, read_term/2, read_term/3,
            get_char/1, get_char/2, get_code/1, get_code/2, get0/1, get/1,
            peek_char/1, peek_char/2, peek_code/1, peek_code/2,
            read_line_to_string/2, read_line_to_codes/2
          ]).

:- meta_predicate format(+, :), format(+, +, :), with_output_to(?, 0).

%!  format(+Destination, +Format, :Arguments) is det.
format(Format) :- format(Format, []).

format(Format, Arguments) :-
    current_output(Stream),
    format(Stream, Format, Arguments).

format(Destination, Format, Qualified) :-
    strip_module(Qualified, Module, Arguments),
    '$format_goals'(Format, Arguments, Goals),
    outputs(Goals, Module, Outputs),
    '$format'(Destination, Format, Arguments, Outputs).

outputs([], _, []).
outputs([Goal|Goals], Module, [Output|Outputs]) :-
    with_output_to(string(Output), ignore(\+ Module:Goal)),
    outputs(Goals, Module, Outputs).

%!  print(+Term) is det.
%
%   Lets the program's portray/1 write Term, or else writes it quoted.
print(Term) :-
    (   current_predicate(user:portray/1),
        call(user:portray, Term)
    ->  true
    ;   write_term(Term, [quoted(true), numbervars(true)])
    ).

print(Stream, Term) :- format(Stream, "~p", [Term]).

%!  with_output_to(+Destination, :Goal) is semidet.
%
%   Destination, such as `atom(A)` or `string(S)`, gets what the first solution of Goal writes.
with_output_to(Destination, Goal) :-
    '$begin_capture'(Destination),
    (   catch(Goal, Ball, ( '$end_capture'(string(_)), throw(Ball) ))
    ->  '$end_capture'(Destination)
    ;   '$end_capture'(string(_)),
        fail
    ).

%!  print_message(+Kind, +Message) is det.
%
%   Writes errors and warnings to `user_error`. Message is best given as `format(Format, Args)`.
print_message(Kind, Message) :-
    (   message_prefix(Kind, Prefix)
    ->  (   subsumes_term(format(_, _), Message)
        ->  Message = format(Format, Arguments)
        ;   Format = "~p",
            Arguments = [Message]
        ),
        print_message_lines(user_error, Prefix, [Format-Arguments])
    ;   true
    ).

message_prefix(error, 'ERROR: ').
message_prefix(warning, 'Warning: ').

print_message_lines(Stream, Prefix, Parts) :-
    format(Stream, "~N~w", [Prefix]),
    forall(member(Part, Parts), message_part(Part, Stream, Prefix)),
    nl(Stream).

message_part(Part, Stream, Prefix) :-
    (   Part == nl
    ->  format(Stream, "~n~w", [Prefix])
    ;   Part = Format-Arguments
    ->  format(Stream, Format, Arguments)
    ;   format(Stream, Part, [])
    ).

% Output is always UTF-8 and is never held back, so these have nothing to do.
ttyflush.
set_stream(_, _).
close(Stream) :- flush_output(Stream).
close(Stream, _) :- close(Stream).
seen.
told :- set_output(user_output).

open(File, _, _) :- no_files(File, open/3).
open(File, _, _, _) :- no_files(File, open/4).
see(File) :- no_files(File, see/1).
append(File) :- no_files(File, append/1).
tell(File) :- ( File == user -> told ; no_files(File, tell/1) ).

no_files(File, Predicate) :-
    throw(error(permission_error(open, source_sink, File),
                context(Predicate, 'programs cannot open files'))).

current_input(user_input).

read(_) :- no_input(user_input, read/1).
read(Stream, _) :- no_input(Stream, read/2).
read_term(_, _) :- no_input(user_input, read_term/2).
read_term(Stream, _, _) :- no_input(Stream, read_term/3).
get_char(_) :- no_input(user_input, get_char/1).
get_char(Stream, _) :- no_input(Stream, get_char/2).
get_code(_) :- no_input(user_input, get_code/1).
get_code(Stream, _) :- no_input(Stream, get_code/2).
get0(_) :- no_input(user_input, get0/1).
get(_) :- no_input(user_input, get/1).
peek_char(_) :- no_input(user_input, peek_char/1).
peek_char(Stream, _) :- no_input(Stream, peek_char/2).
peek_code(_) :- no_input(user_input, peek_code/1).
peek_code(Stream, _) :- no_input(Stream, peek_code/2).
read_line_to_string(Stream, _) :- no_input(Stream, read_line_to_string/2).
read_line_to_codes(Stream, _) :- no_input(Stream, read_line_to_codes/2).

no_input(Stream, Predicate) :-
    throw(error(permission_error(input, stream, Stream),
                context(Predicate, 'programs cannot read input'))).
