% What can stand alone. Beside the clauses of clauses.pl, the structures are
%
%   tagged(S)         Ida sang, didn't she?
%   exclaimed(S)      How tall she is!
%   uttered(Word, Adjuncts)   Hello.

:- hide_rules([utterance//1, opening//0, closing//0, root//2, stop//1, comma//0, quoted//1, said//2,
               correlate//1]).

utterance(S) --> opening, root(Type, S), closing, stop(Type).
utterance(S) --> { penalty(4) }, sluice(S), [?].                % When?
utterance(uttered(Word, Adjuncts)) -->                          % Thanks for coming.
    { parsed_only },
    lexeme(interjection, Word, [], _),
    ( { Adjuncts = [] } ; { Adjuncts = [pp(word(for, _), _)], Adjuncts = [PP] }, pp(PP) ),
    stop(command).
utterance(joined(and, First, Second)) -->                       % two sentences given as one
    { parsed_only },
    upcoming(Words), { ground(Words), once(( append(_, [Mark, _|_], Words), is_stop(Mark) )) },
    opening, root(_, First), upcoming([Stop|_]), { is_stop(Stop) }, [Stop], utterance(Second).

% A full stop is left out of the words, and the other stops are hints to the type.
stop(question) --> [?].
stop(statement) --> [].
stop(command) --> [].
stop(question) --> { penalty(4) }.
stop(Type) --> [!], { Type == command -> true ; Type == question -> penalty(7) ; penalty(1) }.
stop(statement) --> { penalty(4) }, [?].

is_stop(Mark) :- atom(Mark), sub_string(".?!", _, 1, _, Mark).

final_stop(Stop) :- word_position(End, [], []), Last is End - 1, written_word(Last, Stop).

opening --> [].
opening --> { penalty(2) }, conj(_, Conjunction), { Conjunction \== nor }.     % But he stayed.
opening --> { penalty(4) }, conj(clauses, _), [','].
opening --> { penalty(4) }, interjection(initial), [','].

closing --> [].
closing --> { parsed_only, penalty(3) }, ( [','], interjection(final) ; [please] ).

comma --> [].
comma --> [','].

root(statement, S) --> s(statement, S).
root(question, S) --> s(question, S).
root(command, S) --> { penalty(2) }, s(command, S).
root(Other, joined(Conjunction, First, Second)) -->             % Sing, and I will dance.
    { penalty(5), mixed_types(One, Other) },
    unit(One, First), linker(Conjunction), s(Other, Second).
root(Type, fronted(addressee(NP), S)) -->                       % Ida, sing!
    addressee(NP), [','], { member(Type, [command, question]) }, s(Type, S).
root(Type, trailed(S, [addressee(NP)])) -->
    { member(Type, [command, question]) }, s(Type, S), [','], addressee(NP).
root(question, tagged(S)) --> { parsed_only }, s(statement, S), [','], tag(S).
root(question, tagged(S)) --> { parsed_only }, s(command, S), [','], aux(_, other, aux(Modal, _, _), base, _), [you],
    { memberchk(Modal, [will, would, can, could]) }.
root(command, exclaimed(topic(AP, Clause))) -->
    { penalty(4) },
    [how], ap(predicative, _, AP), with_gap(ap, clause(Clause)).
root(command, exclaimed(clause(np(implicit, 0-0), state(NP, [])))) -->      % What a day!
    { parsed_only }, [what], np(_, _, NP),
    { NP = np(common(Determiner, _, _), _), memberchk(Determiner, [indefinite, bare]), final_stop(!) }.
root(statement, joined(the_more, First, Second)) -->            % The more you run, the fitter you get.
    { parsed_only }, correlate(First), comma, correlate(Second).
root(statement, clause(Subject, verb(Verb, Inflection, agent, [content(S)]-[], 0))) -->
    { parsed_only },
    (   quoted(S), said(Subject, Verb-Inflection)               % "It rains," said Ida.
    ;   subject(ix(Agreement, _, thing), Subject), reporting(Agreement, Verb, Inflection),
        ( comma ; [:] ), quoted(S)
    ).

correlate(topic(AP, S)) -->
    [the], { AP = adjective([more], _, theme, []) }, ap(attributive, _, AP), with_gap(ap, clause(S)).
correlate(fronted(Adverb, S)) --> [the], { Adverb = adverb([more], _, none) }, advp(final, Adverb), clause(S).

mixed_types(command, statement).
mixed_types(statement, question).
mixed_types(statement, command).

addressee(NP) --> { penalty(4) }, { NP = np(name(_, _), _) }, np(_, _, NP), { is_a(NP, person) }.

quoted(S) --> ['"'], opening, ( s(statement, S) ; s(question, S) ; s(command, S) ), mark, ['"'], comma.

% Any punctuation but a quotation mark.
mark --> [].
mark --> [','].
mark --> upcoming([Stop|_]), { is_stop(Stop) }, [Stop].

said(Subject, Verb-Inflection) -->
    subject(ix(Agreement, _, thing), Subject), reporting(Agreement, Verb, Inflection).
said(Subject, Verb-Inflection) -->
    reporting(Agreement, Verb, Inflection), subject(ix(Agreement, _, thing), Subject).

reporting(Agreement, Verb, Inflection) -->
    v(finite, Agreement, Verb, Inflection, _), { Verb = word(_, Sort), subsumesST(utterance, Sort) }.


% ---- Tags ----

% A tag repeats the first auxiliary, or "do", and the subject as a pronoun.
tag(S) -->
    { tagged_clause(S, clause(Subject, VP)), operator(VP, Lemma, Inflection, Polarity) },
    aux(Inflection, Agreement, aux(Lemma, Inflection, Own), _, Use),
    { Use \== clitic, Polarity-Own \== negative-negative },
    subject(ix(Agreement, _, _), Pronoun),
    { resumes(Pronoun, Subject) }.

tagged_clause(fronted(_, S), Clause) :- tagged_clause(S, Clause).
tagged_clause(trailed(S, _), Clause) :- tagged_clause(S, Clause).
tagged_clause(joined(_, _, S), Clause) :- tagged_clause(S, Clause).
tagged_clause(clause(Subject, VP), clause(Subject, VP)).
tagged_clause(clause(np(pronoun(deictic, Speaker), _), verb(_, present, _, [content(S)]-_, _)), Clause) :-
    subsumesST(speaker, Speaker),                               % I think it rains, doesn't it?
    tagged_clause(S, Clause).

resumes(np(expletive(Word), _), np(expletive(Word), _)).
resumes(np(pronoun(Binding, Pronoun), Span), Subject) :-
    Binding \== local,
    \+ subsumesST(demonstrative, Pronoun),
    Subject \= np(expletive(_), _),
    index_of(np(pronoun(Binding, Pronoun), Span), Index),
    index_of(Subject, Own),
    unifyST(Index, Own, _).
