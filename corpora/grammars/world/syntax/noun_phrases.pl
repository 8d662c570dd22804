% Noun phrases. Each is np(Description, Function, Role, From-To, Referent):
%
%   Description  name(Words), pronoun(Word, Number, Anaphor), participant(Who),
%                reflexive(Pronoun), `there`, and(NPs), or(NPs), nor(NPs), aside(NP, Form),
%                apposition(Determiner, Nominal, Words) or common(Determiner, Nominal, Restriction)
%   Function     subject, object or oblique, which decides how salient it is
%   Role         what the verb wants of it, which guides reference
%   From-To      its first word, and the word after its last
%   Referent     unbound until the sentence is understood
%
% A Nominal is nominal(Modifiers, Noun, Number, Head), and Head is Position-Word.
% A Restriction is `none`, or a logical form about the same Referent.

:- hide_rules([subject/2, object/2, second_object/2, prepositional_object/2, noun_phrase/4,
               conjuncts/4, conjunct/4, alternatives/4,
               described/4, nominal/3, partitive/1, genitive/0, restriction/3]).

subject(Agreement, NP) :- noun_phrase(subject, subject, Agreement, NP).

object(Role, NP) :- noun_phrase(object, Role, _, NP).
object(_, NP) :- assumed(gap(patient, NP)).
object(_, NP) :- \+ assumption(gap(patient, _)), assumed(gap(np, NP)).

% The second of two objects is a thing: "Who did Ida give the key?" asks for the first.
second_object(Role, NP) :-
    object(Role, NP),
    NP \= np(name(_), _, _, _, _),
    NP \= np(common(_, nominal(_, person, _, _), _), _, _, _, _).

prepositional_object(Role, NP) :- noun_phrase(oblique, Role, _, NP).
prepositional_object(_, NP) :- assumed(gap(np, NP)).

% slot(?Slot, ?Case, ?Function). What "there is" presents is not a pronoun.
slot(subject, nominative, subject).
slot(presented, none, subject).
slot(object, accusative, object).
slot(oblique, accusative, oblique).

noun_phrase(Slot, Role, Agreement, NP) :- np(Slot, Role, Agreement, NP).
noun_phrase(Slot, Role, plural, NP) :- joiner_ahead, np(Slot, Role, NP).
noun_phrase(Slot, Role, _, NP) :- ( ahead(or) ; ahead(nor) ), np(or, Slot, Role, _, NP).
noun_phrase(Slot, Role, Agreement, NP) :- ahead(','), np(aside, Slot, Role, Agreement, NP).

% Either the hall or the yard; neither Ida nor Omar.
np(or, Slot, Role, _, np(Description, Function, Role, From-To, _)) :-
    slot(Slot, _, Function),
    word_position(From),
    (   #neither -> Description = nor([First|Rest])
    ;   ( #either -> true ; true ), Description = or([First|Rest])
    ),
    np(Slot, Role, _, First),
    no_arrivals(Arrivals),
    alternatives(Arrivals, Slot, Role, Rest),
    word_position(To).
% Kenji, who is in the lobby, ...
np(aside, Slot, Role, Agreement, np(aside(NP, Form), Function, Role, Span, Referent)) :-
    np(Slot, Role, Agreement, NP),
    NP = np(_, Function, _, Span, Referent),
    #(','), \+ #that,
    rel(Agreement, np(gap, Function, other, Span, Referent), Form),
    comma.

alternatives(Arrivals, Slot, Role, [Last|More]) :-
    comma, disjunction, conjunct(Arrivals, Slot, Role, Last),
    ( More = [] ; alternatives(Arrivals, Slot, Role, More) ).
alternatives(Arrivals, Slot, Role, [Next|Rest]) :-
    #(','), conjunct(Arrivals, Slot, Role, Next), alternatives(Arrivals, Slot, Role, Rest).

% Ida, Omar and the cook.
np(Slot, Role, np(and([First|Rest]), Function, Role, From-To, _)) :-
    slot(Slot, _, Function),
    word_position(From),
    ( true ; #both ),
    np(Slot, Role, _, First),
    no_arrivals(Arrivals),
    conjuncts(Arrivals, Slot, Role, Rest),
    word_position(To).

conjuncts(Arrivals, Slot, Role, [Last|More]) :-
    comma, conj(and), conjunct(Arrivals, Slot, Role, Last),
    ( More = [] ; conjuncts(Arrivals, Slot, Role, More) ).
conjuncts(Arrivals, Slot, Role, [Next|Rest]) :-
    #(','), conjunct(Arrivals, Slot, Role, Next), conjuncts(Arrivals, Slot, Role, Rest).

% In "takes the box and leaves", no foliage is taken.
conjunct(Arrivals, Slot, Role, NP) :-
    \+ ( #Word, verb_form(Word, _, third) ),
    np(Slot, Role, _, NP),
    first_arrival(Arrivals).

np(Slot, Role, Agreement, np(Description, Function, Role, From-To, Referent)) :-
    slot(Slot, Case, Function),
    word_position(From),
    described(Slot, Case, Agreement, Description),
    word_position(To),
    (   Description = common(_, _, Restriction)
    ->  restriction(Agreement, np(gap, Function, other, From-To, Referent), Restriction)
    ;   true
    ).
np(Slot, Role, third, np(common(the, Person, Form), Function, Role, From-To, Referent)) :-
    slot(Slot, _, Function),                % Whoever has the key.
    word_position(From), #whoever, word_position(To),
    \+ assumption(gap(_, _)),
    Person = nominal([], person, singular, From-person),
    verb_phrase(finite(third), np(gap, Function, other, From-To, Referent), Form).

described(_, _, Agreement, common(Determiner, Nominal, _)) :-
    det(3, Determiner, Number),
    nominal(determiner, Number, Nominal),
    number_agreement(Number, Agreement).
described(_, Case, Agreement, Description) :-
    pron(Case, Agreement, Description).
described(_, _, plural, Description) :-                                % both of them
    ( #both ; #all ; #the, cardinal(_) ), #of,
    pron(accusative, plural, Description).
described(_, _, third, name(Words)) :-
    name(Words).
described(Slot, _, Agreement, common(Determiner, Nominal, _)) :-
    nominal(nothing, Number, Nominal),
    Nominal = nominal(Modifiers, Noun, _, _),
    bare(Slot, Modifiers, Noun, Number, Determiner),
    number_agreement(Number, Agreement).
described(_, _, third, apposition(Determiner, Nominal, Words)) :-      % her friend Kate
    det(3, Determiner, singular),
    nominal(determiner, singular, Nominal),
    Nominal = nominal(_, Noun, _, _),
    (   ( #called ; #named )
    ->  true
    ;   noun(Noun, Kind, _), memberchk(Kind, [person, animal])
    ),
    name(Words).
described(_, _, Agreement, common(count(Count), Nominal, _)) :-        % Ida loses one.
    word_position(Position),
    det(0, count(Count), Number),
    Nominal = nominal([], one, Number, Position-one),
    number_agreement(Number, Agreement).

number_agreement(singular, third).
number_agreement(plural, plural).

% The nouns that can do without a determiner: milk, keys, at school.
bare(_, _, Noun, singular, bare) :- stuff(Noun).
bare(oblique, [], Noun, singular, the) :- institution(Noun).
bare(Slot, _, Noun, plural, bare) :-
    ( Slot == subject, \+ known_noun(Noun) -> \+ ( atom_concat(Noun, s, Word), is_name(Word) ) ; true ).

% After "is": a doctor, the cook, doctors.
np(Nominal) :-
    (   det(3, Determiner, Number), Determiner \== no,
        nominal(determiner, Number, Nominal)
    ;   nominal(nothing, plural, Nominal),
        Nominal = nominal(_, _, _, Position-_),
        \+ capitalised(Position)
    ).

genitive :- ( #'\'s' ; #'\'' ).

% A possessor, with at most Depth more inside it: Ida's brother's key.
np(Depth, np(Description, oblique, other, From-To, _)) :-
    word_position(From),
    (   name(Words),
        Description = name(Words)
    ;   det(Depth, Determiner, Number),
        nominal(determiner, Number, Nominal),
        Description = common(Determiner, Nominal, none)
    ),
    word_position(To).

det(Depth, of(Possessor), _) :-
    Depth > 0,
    ( ahead('\'s') -> true ; ahead('\'') ),
    Inner is Depth - 1,
    np(Inner, Possessor),
    genitive.
det(_, Determiner, Number) :- #Word, determiner(Word, Determiner, Number).
det(_, of(np(Description, oblique, other, From-To, _)), _) :-
    word_position(From),
    #Word,
    personal(Word, genitive, _, Description),
    word_position(To),
    ( true ; #own ).
det(_, other, _) :- #the, #other.
det(_, the, plural) :- #the, cardinal(_).
det(_, a, plural) :- #a, #few.
det(Depth, Determiner, plural) :- ( #all ; #both ), ( true ; #of ), definite(Depth, Determiner).
det(_, all, plural) :- #all.
det(_, count(Count), Number) :-
    cardinal(Count), ( true ; #more ),
    ( Count =:= 1 -> Number = singular ; Number = plural ).
det(_, count(Count), plural) :- cardinal(Count), #of, definite(0, _).

:- hide_rules([definite/2, cardinal/1]).

definite(Depth, Determiner) :-
    \+ #all, \+ #both, \+ cardinal(_),
    det(Depth, Determiner, plural),
    ( Determiner = the ; Determiner = of(_) ).

% The shortest nominal is tried first. Previous is the kind of word before it.
nominal(Previous, Number, nominal(Modifiers, Noun, Number, Head)) :-
    n(Previous, Noun, Number, Head),
    partitive(Modifiers).
nominal(Previous, Number, nominal([Modifier|Modifiers], Noun, Number, Head)) :-
    (   Previous \== noun, ( true ; #very ), adj(Previous, Modifier),
        ( true ; #(',') ), Next = adjective
    ;   n(Previous, Modifier), Next = noun
    ),
    nominal(Next, Number, nominal(Modifiers, Noun, Number, Head)).

% A cup of tea, a bunch of keys.
partitive([]).
partitive([of(Noun, Word)]) :- #of, n(determiner, Noun, _, _-Word).

restriction(_, _, none).
restriction(_, Head, in(Head, Place)) :- \+ assumption(gap(pp(_), _)), pp(Place).
restriction(Agreement, Head, Form) :- rel(Agreement, Head, Form).
restriction(_, Head, Form) :- \+ assumption(gap(_, _)), rel(Head, Form).

% A thing is in one place, so "the key in the hall and the lamp" names two things.
pp(Place) :-
    \+ time(_),
    p(Sense),
    memberchk(Sense-Role, [in-place, on-support]),
    ( np(oblique, Role, _, Place) ; assumed(gap(np, Place)) ).

% No phrase can be moved out of a relative clause, so none starts while a gap is open.
rel(Agreement, Head, Form) :-
    #Word,
    relative_pronoun(Word),
    \+ assumption(gap(_, _)),
    (   verb_phrase(finite(Agreement), Head, Form)
    ;   gap(np, Head) =: s(Form)
    ).
rel(_, Head, Form) :-                       % The room where Ida is.
    #where, \+ assumption(gap(_, _)),
    gap(place, Head) =: s(Form).
rel(_, Head, Form) :-                       % The man to whom she gave it.
    p(Sense), ( #whom ; #which ), \+ assumption(gap(_, _)),
    gap(pp(Sense), Head) =: s(Form).
rel(_, Head, Form) :-                       % The man whose key is in the hall.
    word_position(From), #whose, \+ assumption(gap(_, _)),
    nominal(determiner, Number, Nominal), word_position(To),
    number_agreement(Number, Agreement),
    Thing = np(common(of(Head), Nominal, none), subject, subject, From-To, _),
    ( vp(finite(Agreement), Thing, Form) ; gap(np, Thing) =: s(Form) ).

% With no relative pronoun: the key Ida dropped, the man carrying it, the room north of it.
rel(Head, Form) :-
    \+ \+ ( #Word, ( is_name(Word) ; pronoun(Word, nominative, _, _) ) ),
    subject(Agreement, Subject),
    gap(np, Head) =: vp(finite(Agreement), Subject, Form).
rel(Head, Form) :- \+ \+ v(progressive, _), vp(progressive, Head, Form).
rel(Head, Form) :- Form = bearing(_, _, _), whereabouts(Head, Form).
rel(Head, have(Head, Thing)) :-
    #with, np(oblique, possession, _, Thing),
    Head = np(_, subject, _, _, _).

% The phrase that a question asks about.
wh(Wanted, Agreement, NP) :-
    NP = np(common(wh, Nominal, none), _, other, From-To, _),
    word_position(From),
    (   ( #who ; #whom ), Nominal = nominal([], person, singular, From-who), Wanted = which(NP)
    ;   #what, Nominal = nominal([], thing, singular, From-what), Wanted = which(NP)
    ;   ( #which ; #what ), nominal(determiner, Number, Nominal), Wanted = which(NP),
        number_agreement(Number, Agreement)
    ;   #how, #many, nominal(determiner, plural, Nominal), Wanted = how_many(NP),
        Agreement = plural
    ),
    word_position(To).

wh(np(where, oblique, place, From-From, _)) :- word_position(From), #where.

% Looking ahead spares the rules for lists and possessors where they cannot apply.
ahead(Word) :- dcg_val(Rest), \+ \+ memberchk(Word, Rest).

joiner_ahead :- ( ahead(and) ; ahead(',') ; ahead(but) ; ahead(or) ; ahead(nor) ), !.
