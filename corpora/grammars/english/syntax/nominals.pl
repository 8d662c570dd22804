% A noun with its modifiers. A nominal is nominal(Word, Position, Number, Premodifiers).
% A premodifier is an adjective phrase, amount(Amount), compound(Name), or a participle
% as relative(none, S).

:- hide_rules([nominal//2, premodified//2, premodifiers//1, compounds//1, postmodifiers//4,
               modifier_list//3, more_modifiers//3, postmodifier//3, qualifier//1, hyphenated//1]).

nominal(Class, Nominal) -->
    ( { charting } -> best(nominal, premodified(Class, Nominal)) ; premodified(Class, Nominal) ).

premodified(Class, nominal(Word, Position, Number, Modifiers)) -->
    premodifiers(Modifiers),
    word_position(Position),
    n(Class, Word),
    { class_number(Class, Number), Word = word(_, Sort),
      ( Sort == one -> \+ memberchk(compound(_), Modifiers) ; true ) }.

premodifiers(Modifiers) --> compounds(Modifiers).
premodifiers([Modifier|Modifiers]) -->
    qualifier(Modifier),
    ( compounds(Modifiers) ; { parsed_only }, premodifiers(Modifiers), { Modifiers = [Next|_], Next \= compound(_) } ).
premodifiers([First, Second|Modifiers]) -->                             % a long, hot day
    { parsed_only },
    { First = adjective(_, _, _, _), Second = adjective(_, _, _, _) },
    qualifier(First), [','], premodifiers([Second|Modifiers]).
premodifiers([Ordinal, Amount|Modifiers]) -->                           % the first three days
    { parsed_only },
    { Ordinal = adjective(_, word(_, ordering), _, _) },
    ap(attributive, _, Ordinal), amount(plural, present, Amount), premodifiers(Modifiers).

qualifier(AP) --> ap(attributive, _, AP).
qualifier(relative(none, clause(np(gap, 0-0), VP))) -->                 % a barking dog, a stolen car
    { penalty(4), Verb = verb(Word, Inflection, Role, []-[], 0) },
    upcoming([Form|_]),
    (   { VP = progressive(Verb), member(Frame-Role, [intransitive-agent, ergative-theme]) },
        v(progressive, _, Word, Inflection, Frame)
    ;   { VP = Verb, Role = theme }, v(passive, _, Word, Inflection, transitive)
    ),
    { \+ is_adjective(Form) }.
qualifier(adjective([], word(Name, property), theme, [])) --> { penalty(2) }, hyphenated(Name).

% "Ten-year-old", "blue-eyed": any words that the writer has joined.
hyphenated(Name) -->
    { parsed_only },
    upcoming(Words), { ground(Words), Words = [_, -|_] },
    [First, -], ( [Last] ; hyphenated(Last) ),
    { atomic_list_concat([First, Last], '_', Name) }.

% In "marathon runner" the last noun is the head, and the others are singular.
compounds([]) --> [].
compounds([compound(Name)|Modifiers]) -->
    (   n(Class, word(Name, Sort)),
        { Class \== plural, Sort \== one, \+ subsumesST({weekday;month_name}, Sort), \+ is_adjective(Name),
          ( subsumesST(person, Sort) -> penalty(4) ; penalty(2) ) }
    ;   proper_name(singular, name(Name, Features)),
        { subsumesST(person, Features) -> penalty(6) ; penalty(3) }
    ),
    compounds(Modifiers).


% ---- After the noun ----

% Specified is Determiner-Nominal, in which a comparative may license a standard.
postmodifiers(_, _, _, []) --> [].
postmodifiers(Word, Agreement, Specified, [Modifier|Modifiers]) -->
    more_modifiers(Word, Agreement, [Modifier|Modifiers]),
    { Modifier = relative(_, clause(_, destined(_))) -> Specified \= definite-nominal(_, _, _, []) ; true }.
postmodifiers(_, _, such-_, [result(S)]) --> { parsed_only }, degree_complement(that, result(S)).
postmodifiers(_, _, _-Nominal, [Standard]) -->
    { parsed_only },
    upcoming([Marker|_]), { memberchk(Marker, [than, as]), once(compares(Nominal, Marker)) },
    standard(Marker, Standard).

more_modifiers(Word, Agreement, Modifiers) -->
    (   { charting }
    ->  best(modifiers(Word, Agreement), modifier_list(Word, Agreement, Modifiers))
    ;   modifier_list(Word, Agreement, Modifiers)
    ).

modifier_list(Word, Agreement, [Modifier]) --> postmodifier(Word, Agreement, Modifier).
modifier_list(Word, Agreement, [Modifier, Next|Modifiers]) -->
    { parsed_only },
    { penalty(1) },
    postmodifier(Word, Agreement, Modifier),
    more_modifiers(Word, Agreement, [Next|Modifiers]),
    { Next \= pp(word(of, _), _), Next \= contact(_),
      ( Modifier = pp(_, _) -> true ; Next \= pp(_, _) ) }.

postmodifier(Word, _, PP) -->
    pp(PP), { Word-PP \= word(one, one)-pp(word(of, _), _) },
    { PP = pp(_, NP) -> prefer_on_noun(Word, PP), ( NP = np(gap, _) -> penalty(1) ; true ) ; penalty(2) }.
postmodifier(word(Lemma, _), _, pp(word(of, relation), np(common(bare, Nominal, []), From-To))) -->
    { listed_frame(noun_frame, Lemma, kind) },                          % a kind of frog
    marker(of), word_position(From), nominal(singular, Nominal), word_position(To).
postmodifier(_, _, gap) --> gap(pp(of)).
postmodifier(Word, Agreement, Relative) -->
    rel(Word, Agreement, Relative), { Relative = relative(_, S), prefer_antecedent(Word, S) }.
postmodifier(word(Lemma, Sort), Agreement, contact(S)) -->              % the dog Ida saw
    { parsed_only },
    with_gap(np(Agreement), clause(S)),
    { S \= fronted(_, _), S \= clause(np(fact(_), _), _), penalty(3), prefer_antecedent(word(Lemma, Sort), S) }.
postmodifier(Word, Agreement, both(Conjunction, First, Second)) -->
    { parsed_only },
    { First = relative(np(_, _), _), Second = relative(np(_, _), _) },
    rel(Word, Agreement, First), conjoined(none, Conjunction), rel(Word, Agreement, Second).
postmodifier(word(Lemma, _), _, content(S)) -->                         % the idea that ..., a plan to ...
    { listed_frame(noun_frame, Lemma, Frame), set_gap_aside(Outer) },
    (   { Frame == that }, [that], clause(S)
    ;   { Frame == control }, infinitive_clause(S)
    ;   { Frame == question }, indirect_question(S)
    ),
    { close_gap(Outer) }.
postmodifier(word(_, Sort), _, Adverb) -->                              % the room upstairs
    { penalty(4), Adverb = adverb([], word(_, place_adverb), none) }, advp(nominal, Adverb),
    { unifyST(Sort, physical, _) }.
postmodifier(word(_, Sort), _, pp(word(per, relation), NP)) -->        % three times a day
    { penalty(1) },
    { unifyST(Sort, {time;unit}, _), NP = np(common(indefinite, _, []), _) }, measure(NP).
