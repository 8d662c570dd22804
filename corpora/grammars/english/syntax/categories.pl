% The lexical categories, each a look into the lexicon. A content word's structure is
% word(Lemma, Sort). With the words unknown, the same rules choose one.

:- hide_rules([lexeme//4, common_word//0, graded_adv//3, numeral//2, digits//1, minutes//1, mark//0,
               reporting//3, commanded//1, addressee//1]).

lexeme(Category, Lemma, Wanted, Entry) -->
    may_begin(Category), word(Lemma, [category-Category|Wanted], Entry).

% Several senses make a disjunctive sort.
entry_sort(Entry, Sort) :- ( Entry = Own^_ -> Sort = Own ; Sort = Entry ).

%!  listed_frame(+Category, +Lemma, ?Frame) is nondet.
listed_frame(Category, Lemma, Frame) :-
    word_form(Lemma, _, [category-Category, frame-Own], _), Frame = Own.

n(Class, word(Lemma, Sort)) -->
    may_begin(noun), word_position(Position),
    lexeme(noun, Lemma, [number-Number, mass-Mass], Entry),
    { entry_sort(Entry, Sort),
      usable_entry(Lemma, Sort),
      ( var(Mass) -> Use = either, prefer_lower_case(0, Position) ; Use = Mass ),
      noun_use(Number, Use, Class),
      prefer_lower_case(1, Position) }.
n(singular, word(Lemma, Sort)) -->                                      % last June, every Sunday
    lexeme(name, Lemma, [], Entry), { entry_sort(Entry, Sort), subsumesST(time, Sort), penalty(2) }.
n(Class, word(Lemma, Sort)) --> { penalty(3) }, new_word(Form, derived_noun(Form, Class, Lemma, Sort)).
n(mass, word(Form, event)) -->                                          % the chasing of cats
    { parsed_only },
    { penalty(3) },
    upcoming([Form, of|_]),
    lexeme(verb, _, [form-gerund], _),
    { \+ word_form(Form, _, [category-noun], _) }.

noun_use(singular, no, singular).
noun_use(singular, either, singular).
noun_use(singular, either, mass).
noun_use(singular, yes, mass).
noun_use(plural, no, plural).
noun_use(plural, either, plural).

%!  v(+Form, ?Agreement, ?Word, ?Inflection, ?Frame)//
v(Form, Agreement, word(Lemma, Sort), Inflection, Frame) -->
    may_begin(verb), word_position(Position),
    lexeme(verb, Lemma, [form-Spelling, objects-Objects], Entry),
    { verb_form(Form, Spelling, Agreement, Inflection),
      entry_sort(Entry, Sort),
      usable_entry(Lemma, Sort),
      ( var(Objects) -> Basic = optional ; Basic = Objects ),
      ( basic_frame(Basic, Frame) ; listed_frame(verb_frame, Lemma, Frame) ; free_particle(Basic, Sort, Frame) ),
      prefer_lower_case(1, Position) }.

verb_form(finite, base, first, present).
verb_form(finite, base, other, present).
verb_form(finite, third, third, present).
verb_form(finite, past, _, past).
verb_form(base, base, _, base).
verb_form(bare, base, _, base).
verb_form(participle, participle, _, participle).
verb_form(passive, participle, _, passive).
verb_form(gerund, gerund, _, gerund).
verb_form(progressive, gerund, _, gerund).

basic_frame(none, intransitive).
basic_frame(required, transitive).
basic_frame(optional, transitive).
basic_frame(optional, intransitive) :- penalty(1).
basic_frame(alternating, transitive).
basic_frame(alternating, ergative) :- penalty(1).

% A verb of action can take a particle that is not listed with it.
free_particle(Basic, Sort, Frame) :-
    \+ subsumesST({state;effect;judgement}, Sort),
    (   memberchk(Basic, [none, optional, alternating]), Frame = particle(any)
    ;   memberchk(Basic, [required, optional, alternating]), Frame = object_particle(any)
    ),
    penalty(5).

% A capital after the first word suggests a name, and settles it for "Bill" or "Rose".
prefer_lower_case(After, Position) :-
    (   Position > After, written_word(Position, Written), has_capital(Written), \+ upcase_atom(Written, Written)
    ->  downcase_atom(Written, Word),
        ( word_form(Word, _, person^[category-name], _) -> follows_a_mark(Position) ; penalty(3) )
    ;   true
    ).

%!  aux(?Inflection, ?Agreement, ?Aux, ?Next, ?Use)//
%   Next is the form of what follows. words/auxiliaries.ron explains Use.
aux(Inflection, Agreement, aux(Lemma, Inflection, Polarity), Next, Use) -->
    lexeme(auxiliary, _, [means-Lemma, form-Inflection, agreement-Agreement, polarity-Polarity,
                          takes-Next, use-Use], _).

neg(not) --> [not].

adj(Grade, word(Lemma, Sort)) -->
    may_begin(short_adjective), word_position(Position),
    lexeme(short_adjective, Lemma, [grade-Grade], Entry),
    { entry_sort(Entry, Sort), prefer_lower_case(1, Position) }.
adj(plain, word(Lemma, Sort)) --> lexeme(adjective, Lemma, [], Entry), { entry_sort(Entry, Sort) }.
adj(plain, word(Form, property)) --> new_word(Form, derived_adjective(Form)).
adj(plain, word(Form, ordering)) --> { parsed_only }, upcoming([Form|_]), { atom(Form) }, figure_ordinal(_).

is_adjective(Form) :- once(word_form(Form, _, [category-{adjective;short_adjective}], _)).

adv(Position, word(Lemma, Sort)) -->
    lexeme(adverb, Lemma, [grade-plain, stands-Position], Entry), { entry_sort(Entry, Sort) }.
adv(Position, word(Form, manner)) -->
    { memberchk(Position, [initial, medial, final]) }, new_word(Form, derived_adverb(Form)).

graded_adv(Position, Grade, word(Lemma, Sort)) -->
    lexeme(adverb, Form, [grade-Grade, stands-Position, gradable-yes, means-Plain], Entry),
    { entry_sort(Entry, Sort), ( var(Plain) -> Lemma = Form ; Lemma = Plain ) }.

wh(Use, Class) --> lexeme(wh_pronoun, _, [use-Use, class-Class], _).

wh_adverb(word(Lemma, Sort)) --> lexeme(wh_adverb, Lemma, [], Entry), { entry_sort(Entry, Sort) }.

degree(Grade, Degree, Licensed) --> lexeme(degree, Degree, [modifies-Grade, licenses-Licensed], _).

p(word(Lemma, Sort)) --> lexeme(preposition, Lemma, [], Entry), { entry_sort(Entry, Sort) }.

prt(Wanted, Particle) --> { atom(Wanted), Wanted \== any, Particle = Wanted }, [Particle].
prt(any, Particle) --> lexeme(particle, Particle, [], _).

% Joins is `phrases` for a conjunction that can join anything, and otherwise `clauses`.
conj(Joins, Conjunction) --> lexeme(conjunction, Conjunction, [joins-Joins], _).

subordinator(Takes, Conjunction) -->
    lexeme(subordinator, Conjunction, [takes-Takes], _),
    { memberchk(Conjunction, [as, where]) -> penalty(5) ; penalty(1) }.

interjection(Position) --> lexeme(interjection, _, [stands-Position], _).

% Noun is `present` or `absent`. Joint says whether "of" is `required` or `optional` in a
% partitive, or there is `none`.
det(Class, Determiner, Noun-Joint) -->
    lexeme(determiner, _, [selects-Class, force-Force, noun-Noun, partitive-Joint, before-Sound], _),
    { Determiner = Force },
    upcoming(Words),
    { nonvar(Sound), Words = [Next|_], nonvar(Next) -> onset(Next, Sound) ; true }.
det(Class, Determiner, Noun-Joint) -->                                  % almost all
    lexeme(bound, _, [means-Bound, quantifiers-yes], _),
    lexeme(determiner, _, [selects-Class, force-Force, noun-Noun, partitive-Joint], _),
    { ( Force == half ; Bound == almost, memberchk(Force, [every, no]) ),
      atomic_list_concat([Bound, Force], '_', Determiner) }.

quantifier(Determiner, word(Noun, Sort)) -->
    lexeme(quantifier, _, [force-Force, noun-Noun], Entry), { Determiner = Force, entry_sort(Entry, Sort) }.

pron(Case, Agreement, Number, pronoun(Binding, Sort)) -->
    lexeme(pronoun, _, [case-Case, agreement-Agreement, number-Number, binding-Binding], Entry),
    { entry_sort(Entry, Sort), ( Sort == it -> penalty(1) ; subsumesST(demonstrative, Sort) -> penalty(3) ; true ) }.

possessive_pron(Use, pronoun(Binding, Sort)) -->
    lexeme(possessive, _, [use-Use, binding-Binding], Entry),
    { entry_sort(Entry, Sort) },
    ( { Sort == her_possessive }, \+ no_verb_follows([base]) -> { penalty(2) } ; [] ).    % made her cry

% When generating, the word after an article is chosen later, and checked then.
articles_fit(Words) :-
    (   nonvar(Words), Words = [Word|Rest], nonvar(Word), nonvar(Rest), Rest = [Next|_], nonvar(Next)
    ->  ( memberchk(Word-Sound, [a-consonant, an-vowel]) -> onset(Next, Sound) ; true ),
        articles_fit(Rest)
    ;   true
    ).

% Whether a word begins with the sound of a vowel or of a consonant. The longest
% beginning that words/sorts.ron lists decides, and an unknown word may do either.
onset(Word, Sound) :-
    (   atom(Word), once(word_form(Word, _, [], _)),
        sound_of(Word, Own)
    ->  Sound = Own
    ;   true
    ).

sound_of(Word, Sound) :-
    (   member(Length, [6, 5, 4, 3, 2, 1]),
        sub_atom(Word, 0, Length, _, Beginning),
        projectST([Beginning], spelling, Own)
    ->  Sound = Own
    ;   Sound = consonant
    ).
