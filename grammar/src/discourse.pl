% What a grammar uses to take part in a discourse, and the driver that runs it
% on one sentence. The exports are described for writers in docs/grammars.md.
%
% What a reading has gathered so far lives in one backtrackable global, so that
% the assumptions belong to the grammar alone. What must outlive backtracking,
% namely the readings that were refused or given up, is noted in the database.

:- module(discourse,
          [ start/1, hide_rules/1, hide_assumptions/1, extra_words/1, expect_new_words/0,
            refuse/1, answer/1, anaphor/3,
            sentence_number/1, word_position/1, word_position//1, written_word/2
          ]).

:- dynamic declared_start/1, hidden_rule/1, hidden_assumption/1, word_source/1,
           open_vocabulary/0.

% tried(Number, Choices, Reason): a reading of sentence Number that made these
% choices, each Position-Referent, no longer stands for Reason.
% refusal(Number, Refusal): the first refused reading of sentence Number.
:- dynamic tried/3, refusal/2.


% ---- Declarations ----

%!  start(+Goal) is det.
%   Each sentence is parsed as Goal, which is its meaning once instantiated.
start(Goal) :-
    must_be(callable, Goal),
    retractall(declared_start(_)),
    assertz(declared_start(Goal)).

%!  hide_rules(+Indicators) is det.
%   In trees, the children of these non-terminals take their place.
hide_rules(Indicators) :-
    forall(indicator(Indicators, Indicator), assertz(hidden_rule(Indicator))).

%!  hide_assumptions(+Indicators) is det.
%   These assumptions are bookkeeping, and no part of the world that is shown.
hide_assumptions(Indicators) :-
    forall(indicator(Indicators, Indicator), assertz(hidden_assumption(Indicator))).

indicator(Term, _) :-
    var(Term),
    !,
    must_be(nonvar, Term).
indicator([], _) :-
    !,
    fail.
indicator([First|Rest], Indicator) :-
    !,
    ( indicator(First, Indicator) ; indicator(Rest, Indicator) ).
indicator((First, Rest), Indicator) :-
    !,
    ( indicator(First, Indicator) ; indicator(Rest, Indicator) ).
indicator(Name/Arity, Name/Arity) :-
    atom(Name),
    integer(Arity),
    !.
indicator(Name//Written, Name/Arity) :-
    atom(Name),
    integer(Written),
    !,
    Arity is Written + 2.
indicator(Term, _) :-
    throw(error(type_error(predicate_indicator, Term), _)).

%!  extra_words(+Closure) is det.
%   The grammar also knows each Word that call(Closure, Word) enumerates.
extra_words(Closure) :-
    must_be(callable, Closure),
    assertz(word_source(Closure)).

extra_word(Word) :-
    word_source(Closure),
    call(user:Closure, Word).

%!  expect_new_words is det.
%   The grammar makes sense of words that it does not know.
expect_new_words :-
    assertz(open_vocabulary).


% ---- The sentence in hand ----

% The arguments of the state are the sentence's number, how many words the
% grammar was given, the words as written, and then the three that setarg/3
% changes: the answer, the refusal and the anaphors, latest first.
current(State) :-
    nb_current('$discourse', State),
    State = state(_, _, _, _, _, _).

%!  sentence_number(-Number) is det.
%   The sentence in hand is the text's Number-th. It is 1 outside a text.
sentence_number(Number) :-
    (   current(State)
    ->  arg(1, State, Number)
    ;   Number = 1
    ).

%!  word_position(-Position) is det.
%!  word_position(-Position)// is det.
%   The next word is the sentence's Position-th. It is 0 outside a sentence.
word_position(Position) :-
    dcg_val(Rest),
    word_position(Position, Rest, Rest).

word_position(Position, Rest, Rest) :-
    (   current(State),
        is_list(Rest)
    ->  arg(2, State, Length),
        length(Rest, Left),
        Position is Length - Left + 1
    ;   nb_current('$owed', owed(Words, _, _, _)),      % The words are being generated.
        '$generate_position'(Words, Rest, Own)
    ->  Position = Own
    ;   Position = 0
    ).

%!  written_word(?Position, ?Written) is nondet.
%   The word at Position was typed as the atom Written, capitals included.
written_word(Position, Written) :-
    current(State),
    arg(3, State, Words),
    compound(Words),
    arg(Position, Words, Written).

%!  refuse(+Reason) is semidet.
%   The reading in hand is understood but not allowed. The call succeeds, so
%   that the parse can finish and show its tree, and the reading is dropped at
%   the end. Reason is text or Format-Arguments. Fails outside a sentence.
refuse(Reason) :-
    must_be(nonvar, Reason),
    ( current(State) -> true ; '$generate_refused'(Reason) ),
    (   arg(5, State, none)
    ->  setarg(5, State, refused(Reason))
    ;   true
    ).

%!  answer(+Answer) is det.
%   The sentence is a question, and Answer, or each item of that list, answers it.
answer(Answer) :-
    must_be(nonvar, Answer),
    (   current(State)
    ->  setarg(4, State, answer(Answer))
    ;   true
    ).

%!  anaphor(+Position, +Candidates, ?Referent) is nondet.
%   The word at Position stands for Referent, which is each possible one of the
%   Candidates in turn. A candidate is possible(Referent, Mention, Reason) or
%   rejected(Referent, Mention, Reason). If none is possible, the reading is
%   refused and Referent is left as it is.
anaphor(Position, Candidates, Referent) :-
    must_be(integer, Position),
    must_be(list, Candidates),
    possible_indices(Candidates, 1, Indices),
    (   Indices == []
    ->  Index = 0,
        ( written_word(Position, Word) -> true ; Word = Position ),
        refuse("there is nothing for \"~w\" to refer to"-[Word])
    ;   member(Index, Indices),
        nth1(Index, Candidates, possible(Referent, _, _))
    ),
    note_offer(Position, Candidates, Index).

%!  unresolved(+Position, +Rejected) is det.
%   The word at Position stands for none of the candidates, and the reading goes on.
unresolved(Position, Rejected) :-
    must_be(integer, Position),
    note_offer(Position, Rejected, 0).

note_offer(Position, Candidates, Index) :-
    (   current(State)
    ->  arg(6, State, Anaphors),
        setarg(6, State, [Position-offered(Candidates, Index)|Anaphors])
    ;   true
    ).

possible_indices([], _, []).
possible_indices([Candidate|Candidates], Index, Indices0) :-
    must_be(nonvar, Candidate),
    (   Candidate = possible(_, _, _)
    ->  Indices0 = [Index|Indices]
    ;   Candidate = rejected(_, _, _)
    ->  Indices0 = Indices
    ;   throw(error(domain_error(anaphor_candidate, Candidate), _))
    ),
    Next is Index + 1,
    possible_indices(Candidates, Next, Indices).


% ---- The driver ----

%!  read_sentence(+Number, +Notation, +Start, +Words, +Written, -Reading) is nondet.
%   Reading is reading(Meaning, Nodes, Answer, Anaphors) for a parse of Words
%   that was not refused. Written may end in a stop that Words leaves out.
read_sentence(Number, Notation, Start, Words, Written, reading(Start, Nodes, Answer, Anaphors)) :-
    retractall(tried(Number, _, _)),
    retractall(refusal(Number, _)),
    AsWritten =.. [words|Written],
    length(Words, Length),
    b_setval('$discourse', state(Number, Length, AsWritten, none, none, [])),
    parse(Notation, Start, Words, Nodes),
    % As a condition this runs in one piece under every strategy.
    (   accepted(Start, Nodes, Answer, Anaphors)
    ->  true
    ).

% A tabled rule leaves a copy of the state, so it is fetched anew.
accepted(Start, Nodes, Answer, Anaphors) :-
    current(state(Number, _, _, Given, Refusal, Unordered)),
    keysort(Unordered, Offers),
    (   Refusal = refused(Reason)
    ->  note_refusal(Number, Reason, Start, Nodes, Offers),
        fail
    ;   answer_text(Given, Answer),
        note_acceptance(Offers, Number, Anaphors)
    ).

parse(dcg, Start, Words, Nodes) :-
    derivation(phrase(user:Start, Words, []), Words, Nodes).
parse(hidden, Start, Words, Nodes) :-
    dcg_tell(1),
    dcg_def(Words),
    derivation(user:Start, Words, Nodes),
    dcg_tell(1),
    dcg_val([]).

note_refusal(Number, Reason, Meaning, Nodes, Offers) :-
    text(Reason, Text),
    choices(Offers, Choices),
    assertz(tried(Number, Choices, Text)),
    (   retract(refusal(Number, refusal(FirstText, FirstMeaning, FirstNodes, Earlier)))
    ->  maplist(reject_choice(Choices, Text), Earlier, Anaphors),
        assertz(refusal(Number, refusal(FirstText, FirstMeaning, FirstNodes, Anaphors)))
    ;   maplist(anaphor_report(Number, Choices), Offers, Reports),
        maplist(reject_choice(Choices, Text), Reports, Anaphors),
        assertz(refusal(Number, refusal(Text, Meaning, Nodes, Anaphors)))
    ).

% The note is only ever read if the discourse comes back for another reading.
note_acceptance([], _, []).
note_acceptance([Offer|Offers], Number, Anaphors) :-
    choices([Offer|Offers], Choices),
    maplist(anaphor_report(Number, Choices), [Offer|Offers], Anaphors),
    asserta(tried(Number, Choices, "chosen at first, but a later sentence ruled it out")).

choices([], []).
choices([Position-offered(Candidates, Index)|Offers], Choices0) :-
    (   nth1(Index, Candidates, possible(Referent, _, _))
    ->  Choices0 = [Position-Referent|Choices]
    ;   Choices0 = Choices
    ),
    choices(Offers, Choices).

%!  forget(+Number) is det.
%   Drops the notes about the sentences up to Number.
forget(Number) :-
    forall(( tried(Old, _, _), Old =< Number ),
           ( retractall(tried(Old, _, _)), retractall(refusal(Old, _)) )).


% ---- Reports ----

anaphor_report(Number, Choices, Position-offered(Offered, Chosen), anaphor(Position, Candidates)) :-
    ranked(Offered, 1, Chosen, passed_over(Number, Choices, Position), Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Candidates).

% The chosen candidate comes first, then the open ones, then those that were
% tried, and last those that the grammar rejected outright.
ranked([], _, _, _, []).
ranked([Offer|Offers], Index, Chosen, PassedOver, [Rank-Candidate|Ranked]) :-
    Offer =.. [Offered, Referent, Mention, Given],
    (   Offered == rejected
    ->  Rank = 4, Status = rejected, Reason = Given
    ;   Index < Chosen
    ->  Rank = 3, Status = rejected, call(PassedOver, Referent, Reason)
    ;   Index =:= Chosen
    ->  Rank = 1, Status = chosen, Reason = Given
    ;   Rank = 2, Status = possible, Reason = Given
    ),
    text(Mention, MentionText),
    text(Reason, ReasonText),
    Candidate = candidate(Referent, MentionText, Status, ReasonText),
    Next is Index + 1,
    ranked(Offers, Next, Chosen, PassedOver, Ranked).

% The most telling reading is the one that differs from ours in this choice alone.
passed_over(Number, Choices, Position, Referent, Reason) :-
    (   selectchk(Position-_, Choices, Position-Referent, Nearest),
        tried(Number, Noted, Reason),
        \+ Noted \= Nearest
    ->  true
    ;   tried(Number, Noted, Reason),
        \+ \+ memberchk(Position-Referent, Noted)
    ->  true
    ;   Reason = "the sentence has no reading with it"
    ).

reject_choice(Choices, Reason, anaphor(Position, Candidates0), anaphor(Position, Candidates)) :-
    maplist(reject_if_chosen(Choices, Position, Reason), Candidates0, Candidates).

reject_if_chosen(Choices, Position, Reason, Candidate0, Candidate) :-
    Candidate0 = candidate(Referent, Mention, Status, _),
    (   Status \== rejected,
        \+ \+ memberchk(Position-Referent, Choices)
    ->  Candidate = candidate(Referent, Mention, rejected, Reason)
    ;   Candidate = Candidate0
    ).

answer_text(none, none).
answer_text(answer(Answer), answer(Text)) :-
    (   is_list(Answer)
    ->  maplist(text, Answer, Items),
        atomic_list_concat(Items, ',', Joined),
        atom_string(Joined, Text)
    ;   text(Answer, Text)
    ).

text(Term, Text) :-
    (   string(Term)
    ->  Text = Term
    ;   nonvar(Term),
        Term = Format-Arguments,
        ( string(Format) ; atom(Format) ),
        is_list(Arguments)
    ->  format(string(Text), Format, Arguments)
    ;   format(string(Text), "~w", [Term])
    ).
