% Noun phrases. Each is np(Description, From-To), and a description is one of
%
%   name(Name, Features)   pronoun(Binding, Sort)   value(Value)   wh(Word)   relative
%   common(Determiner, Nominal, Postmodifiers)
%   part(Determiner, Amounts, Number, NP)      "three of them", "all the dogs"
%   joined(Conjunction, First, Second)         described(NP, Modifier)
%   fact(S)   activity(S)   free(Word, S)      "that she sang", "her singing", "what she sang"
%
% or, for what is not said, gap, expletive(Word), addressed, controlled or implicit.
% A Class is what a determiner selects: singular, plural or mass.

:- hide_rules([noun_phrase//3, single_np//3, plain_np//3, described//3, core_np//3, kernel//3,
               gerund//1, bare_singular//1, wh_word//1, closing_comma//0, no_noun_follows//0]).

np(Case, Index, NP) -->
    ( { charting } -> best(np, noun_phrase(Case, Index, NP)) ; noun_phrase(Case, Index, NP) ).

noun_phrase(Case, Index, NP) --> single_np(Case, Index, NP).
noun_phrase(Case, ix(Agreement, Number, thing), np(joined(Conjunction, First, Second), From-To)) -->
    word_position(From),
    { pending_gap(Gap) },
    correlative(Opening),
    single_np(Own, ix(Early, _, _), First),
    { gap_again(Gap, Outer) },
    ( conjoined(Opening, Conjunction) ; [','], { Second = np(joined(Conjunction, _, _), _) } ),
    np(Last, ix(Late, Plurality, _), Second),
    word_position(To),
    { close_gap(Outer),
      joined_case(Own, Last, Second, Case),
      joined_agreement(Conjunction, Early, Late-Plurality, Agreement-Number),
      prefer_alike(First, Second) }.
noun_phrase(subject, Index, NP) --> { penalty(2) }, gerund(NP), { Index = ix(third, singular, thing) }.

noun_phrase(subject, Index, np(described(NP, not), Span)) -->           % not every dog
    { penalty(2) },
    neg(not), single_np(subject, Index, NP),
    { NP = np(Description, Span),
      memberchk(Description, [common(every, _, _), part(every, _, _, _),
                              common(bare, nominal(_, _, _, [amount(_)|_]), _)]) }.

% In speech, "me and her" can be a subject, and "her and I" an object.
joined_case(Case, Case, _, Case).
joined_case(Own, Last, _, subject) :- ( Own == object ; Last == object ), Own = Last, penalty(4).
joined_case(object, subject, np(pronoun(deictic, i), _), _) :- penalty(5).

joined_agreement(and, _, _, other-plural).
joined_agreement(or, _, Nearest, Nearest).
joined_agreement(or, Early, Late-_, other-plural) :- Early == other, Late \== other.
joined_agreement(nor, _, Nearest, Nearest).
joined_agreement(nor, _, Late-_, other-plural) :- Late \== other.

prefer_alike(First, Second) :-
    (   head_sort(First, One), head_sort(Second, Other),
        member(Sort, [animate, physical]),
        ( unifyST(One, Sort, _) -> \+ unifyST(Other, Sort, _) ; subsumesST(Sort, Other) )
    ->  penalty(3)
    ;   Second = np(pronoun(free, _), _), First \= np(pronoun(_, _), _)
    ->  penalty(3)
    ;   penalty(1)
    ).

single_np(Case, Index, NP) -->
    ( { charting } -> best(single_np, plain_np(Case, Index, NP)) ; plain_np(Case, Index, NP) ).

plain_np(Case, Index, np(Description, From-To)) -->
    word_position(From), core_np(Case, Index, Description), word_position(To).
plain_np(Case, Index, np(described(np(Description, From-Middle), Modifier), From-To)) -->
    word_position(From),
    core_np(Case, Index, Description),
    word_position(Middle),
    { set_gap_aside(Outer) },
    described(np(Description, From-Middle), Index, Modifier),
    { close_gap(Outer) },
    word_position(To).
plain_np(Case, Index, np(described(NP, Adverb), From-To)) -->           % only Ida
    { penalty(4) },
    word_position(From), advp(focus, Adverb), single_np(Case, Index, NP), word_position(To).

% What can be added to a complete noun phrase.
described(NP, ix(Agreement, _, _), Relative) -->                        % Ida, who sings,
    { nonvar(Agreement), NP \= np(pronoun(_, _), _), head_sort(NP, Sort) },
    [','],
    { Relative = relative(Filler, _) }, rel(word(it, Sort), Agreement, Relative), { Filler \== none },
    closing_comma.
described(NP, _, apposed(Other)) -->                                    % Ida, my sister,
    { parsed_only },
    { NP = np(Description, _), Other = np(Second, _),
      member(Description-Second, [_-common(_, _, _), common(_, _, _)-name(_, _)]), Description \= pronoun(_, _) },
    ( [','], single_np(_, _, Other), closing_comma ; ['('], single_np(_, _, Other), [')'] ),
    { head_sort(NP, One), head_sort(Other, Sort), ( broadly_alike(One, Sort) -> penalty(3) ; penalty(7) ) }.
described(np(common(Determiner, nominal(word(_, Sort), _, singular, _), []), _), _, apposed(NP)) -->
    { penalty(4) },
    { Determiner = definite ; Determiner = of(_) },                     % my sister Ida
    (   { NP = np(name(_, _), _), unifyST(Sort, {animate;place;information}, _) }
    ;   { NP = np(value(_), _), subsumesST(label, Sort) }
    ),
    single_np(_, _, NP).
described(NP, _, emphatic(Reflexive)) -->                               % the queen herself
    { penalty(7), NP \= np(pronoun(local, _), _), Reflexive = np(pronoun(local, Pronoun), _) },
    single_np(_, _, Reflexive),
    { Pronoun \== each_other, index_of(NP, One), index_of(Reflexive, Other), unifyST(One, Other, _),
      ( NP = np(pronoun(_, Own), _) -> projectST([case], Own, subject) ; true ) }.
described(np(pronoun(Binding, _), _), ix(other, _, _), adverb([], word(Word, quantity_adverb), none)) -->
    { penalty(4) },
    { Binding \== local, member(Word, [all, both]) }, [Word].       % saw them all

closing_comma --> [','].
closing_comma --> end.

core_np(Case, Index, Description) -->
    ( { charting } -> best(core_np, kernel(Case, Index, Description)) ; kernel(Case, Index, Description) ).

kernel(Case, ix(Agreement, Number, thing), pronoun(Binding, Sort)) -->
    pron(Case, Agreement, Number, pronoun(Binding, Sort)), { Case \== genitive }.
kernel(_, ix(Agreement, Number, thing), Description) -->
    proper_name(Number, Description), { agreement(Number, Agreement) }.
kernel(_, ix(other, plural, thing), joined(and, np(name(Name, Sort^[number-singular]), From-To), Second)) -->
    { parsed_only },
    word_position(From), lexeme(title, Title, [], Entry), word_position(To),        % Mr. and Mrs. Okafor
    [and], upcoming([Word|_]), { Second = np(name(Other, _), _) }, single_np(_, _, Second),
    { word_form(Word, _, [category-title], _), atomic_list_concat([_|Surnames], '_', Other),
      name_symbol([Title|Surnames], Name), entry_sort(Entry, Sort) }.
kernel(_, ix(third, singular, thing), value(Value)) --> { parsed_only }, value(Value).
kernel(_, ix(Agreement, Number, thing), common(Determiner, Nominal, After)) -->
    { Nominal = nominal(Word, _, Number, _) },
    specified(Class, Determiner, Nominal),
    { class_number(Class, Number), agreement(Number, Agreement) },
    postmodifiers(Word, Agreement, Determiner-Nominal, After).
kernel(_, ix(other, plural, thing), joined(Conjunction, np(First, From-To), np(Second, Next-End))) -->
    { parsed_only },
    { First = common(Determiner, _, []), Second = common(Shared, Nominal, []) },    % my mother and father
    may_come(conjunction), word_position(From), specified(Class, Determiner, Early), word_position(To),
    { arg(2, First, Early), Determiner \== bare, Conjunction = and },
    conj(phrases, Conjunction),
    word_position(Next), nominal(Last, Nominal), word_position(End),
    { ( Determiner = of(_) -> Shared = of(np(same, 0-0)) ; Shared = Determiner ),
      ( Determiner == definite ; Determiner = of(_) ; Class == Last ),
      prefer_alike(np(First, 0-0), np(Second, 0-0)) }.
kernel(_, ix(third, singular, thing), common(Determiner, nominal(Word, Position, singular, Before), After)) -->
    word_position(Position),                                            % something odd
    quantifier(Determiner, Word),
    (   { Before = [] }
    ;   [else], { Before = [adjective([], word(other, property), theme, [])] }
    ;   { Before = [AP] }, ap(attributive, _, AP), { penalty(1) }
    ),
    postmodifiers(Word, third, none, After).
kernel(_, ix(Agreement, Number, thing), part(Determiner, Amounts, Number, NP)) -->
    quantity(Class, Determiner, Amounts, Joint),
    ( [of] ; { Joint == optional, NP = np(common(_, _, _), _) } ),
    object(ix(_, Own, _), NP),
    { is_definite(NP), NP \= np(pronoun(local, _), _), partitive(Class, Own, Number), agreement(Number, Agreement) }.
kernel(_, ix(Agreement, Number, thing), common(Determiner, nominal(word(one, one), Position, Number, Amounts), After)) -->
    { parsed_only },
    word_position(Position),                                            % some came; Ida's is red
    (   quantity(Class, Determiner, Amounts, _), { Amounts \== [amount(1)] }
    ;   possessive(independent, _, Determiner), { Amounts = [], member(Class, [singular, plural]) }
    ;   [the], { Determiner = definite, Amounts = [AP], member(Class, [singular, plural]) },
        ap(attributive, _, AP), { AP = adjective(Degrees, word(_, Sort), _, _) },
        { Degrees == [most] -> true ; subsumesST(ordering, Sort) }
    ),
    no_noun_follows,
    { class_number(Class, Number), agreement(Number, Agreement),
      ( Determiner-Class = of(_)-plural -> penalty(8) ; penalty(4) ) },
    (   { After = [] }
    ;   { After = [pp(word(of, _), _)], After = [PP], Determiner == definite }, pp(PP)
    ;   { After = [Standard], Amounts = [Amount], comparative(Amount, Marker) }, standard(Marker, Standard)
    ).
kernel(_, ix(other, plural, thing), common(definite, nominal(word(person, person), Position, plural, [AP]), [])) -->
    { parsed_only },
    { penalty(5) },
    [the], word_position(Position), { AP = adjective([], word(_, Sort), _, _) },    % the rich
    ap(attributive, _, AP), no_noun_follows,
    { subsumesST(standing, Sort) }.
kernel(_, ix(other, plural, thing), common(definite, nominal(Word, Position, plural, []), [After])) -->
    { parsed_only },
    { penalty(1) },
    word_position(Position), [those], { Word = word(person, person) },
    postmodifier(word(one, animate), other, After), { After \= contact(_) }.
kernel(_, ix(third, singular, thing), common(every, nominal(word(thing, entity), Position, singular, []), [After])) -->
    { parsed_only },
    { penalty(3) },
    word_position(Position), [all], no_noun_follows,                    % all I know
    postmodifier(word(thing, entity), third, After), { ends_in_verb_phrase(After) }.
kernel(Case, ix(Agreement, Number, thing), Description) -->
    wh_word(Use),
    lexeme(wh_pronoun, Lemma, [case-Case, use-Kind, class-Class], _),
    (   { Use = question, Kind = question, Description = wh(word(Lemma, Class)) },
        ( [] ; [else] ),
        { Lemma == who -> true ; Lemma == whom -> true ; member(Agreement, [third, other]) }
    ;   { Use = relative(Own, Agreement), Kind = relative, Description = relative,
          ( Own == either -> true ; Own == Class ), ( Agreement == third -> Number = singular ; true ) }
    ).
kernel(_, ix(third, singular, thing), free(word(Lemma, Class), S)) -->     % what Ida saw
    { penalty(4) },
    lexeme(wh_pronoun, Lemma, [use-free, class-Class], _), gapped(np(third), S).

no_noun_follows -->
    upcoming(Words),
    { \+ ( ground(Words), Words = [Word|_], word_form(Word, _, [category-noun], _),
           \+ word_form(Word, _, [category-{verb;auxiliary}], _) ) }.

% A wh-word is in a filler, or stays in its place in a question: "Who saw what?"
wh_word(Use) --> gap(wh(Use)).
wh_word(question) -->
    { penalty(6) },
    may_begin(wh_pronoun), word_position(Position),
    { Position > 2, final_stop(?), \+ pending_gap(wh(_)) }.

agreement(singular, third).
agreement(plural, other).

class_number(singular, singular).
class_number(mass, singular).
class_number(plural, plural).

% "One of them", "many of them", "much of it".
partitive(singular, plural, singular).
partitive(plural, plural, plural).
partitive(mass, singular, singular).

% An activity, with or without a subject: "singing", "her singing", "Ida singing".
gerund(np(activity(clause(Subject, VP)), From-To)) -->
    word_position(From),
    (   { Subject = np(controlled, 0-0), Index = ix(_, _, thing) }
    ;   possessive(dependent, _, of(Subject)), { Index = ix(_, _, thing), penalty(3) }
    ;   { Subject = np(Description, _), member(Description, [pronoun(_, _), name(_, _)]) },
        word_position(Here), { Here > 1 }, core_np(object, Index, Description), word_position(Next),
        { Subject = np(_, Here-Next), penalty(3) }
    ),
    vp(gerund, Index, VP),
    word_position(To).

% "At school", "by train".
bare_singular(np(common(bare, nominal(Word, From, singular, []), []), From-To)) -->
    word_position(From), n(singular, Word), word_position(To),
    { Word = word(Lemma, _), listed_frame(noun_frame, Lemma, bare) }.

