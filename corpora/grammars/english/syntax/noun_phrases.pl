% Noun phrases. Each is np(Description, From-To, Referent), where the referent is
% left for the interpreter to bind. A description is one of
%
%   name(Name, Entry)   pronoun(Entry)   reflexive(Entry)   participant(Who, Entry)
%   common(Determiner, Nominal)   joined(Conjunction, First, Second)   gap
%
% and a nominal is nominal(Noun, Entry, Position, Modifiers). Agreement is `first`
% for "I", `third` for the third person singular, and `other` for the rest.

:- hide_rules([single_np//3, more_nps//5, core//2, genitives//5, nominal//2, premodifiers//2,
               compound//3, postmodified//3, postmodifiers//3, degrees//1]).

np(Case, Agreement, np(gap, Position-Position, X)) -->
    { assumed(gap(Case, Agreement, X)) },
    word_position(Position).
np(Case, Agreement, NP) -->
    single_np(Case, Own, First),
    more_nps(Case, Own, First, Agreement, NP).

more_nps(_, Agreement, NP, Agreement, NP) --> [].
more_nps(Case, _, First, Agreement, np(joined(Conjunction, First, Second), From-To, _)) -->
    word(Conjunction, [category-conjunction, joins-phrases], _),
    np(Case, Last, Second),
    { First = np(_, From-_, _),
      Second = np(Description, _-To, _),
      Description \== gap,
      ( Conjunction == and -> Agreement = other ; Agreement = Last ) }.

single_np(Case, Agreement, np(Description, From-To, _)) -->
    word_position(From), pron(Case, Agreement, Description), word_position(To).
single_np(_, Agreement, np(Description, From-To, _)) -->
    word_position(From),
    core(Own, Core),
    genitives(From, Own, Core, Agreement, Bare),
    postmodified(Agreement, Bare, Description),
    word_position(To).

core(third, name(Name, Entry)) --> name(Name, Entry).
core(Agreement, common(Determiner, Nominal)) -->
    det(Number, Mass, Determiner),
    nominal(Number, Nominal),
    { arg(2, Nominal, Entry), \+ clashST(Entry, [mass-Mass], _), agreement(Number, Agreement) }.
core(Agreement, common(bare, Nominal)) -->
    nominal(Number, Nominal),
    { stands_bare(Number, Nominal), agreement(Number, Agreement) }.
core(third, common(Determiner, nominal(Noun, Entry, Position, []))) -->      % everyone
    word_position(Position),
    word(_, [category-quantifier, force-Determiner, noun-Noun], _),
    { once(word_form(_, Noun, [category-noun, number-singular], Entry)) }.

agreement(singular, third).
agreement(plural, other).

stands_bare(Number, nominal(_, Entry, _, Modifiers)) :-
    (   substitute(Entry) -> ( Number == singular -> Modifiers == [] ; Modifiers \== [] )
    ;   Number == plural -> true
    ;   projectST([mass], Entry, yes)
    ).

% "One" stands for a noun.
substitute(Entry) :- projectST([derive], Entry, instance).

% Ida's brother's dog. Each possessor is the whole phrase so far.
genitives(_, Agreement, Description, Agreement, Description) --> [].
genitives(From, Own, Possessor, Agreement, Description) -->
    word_position(To),
    ( ['\'s'] ; ['\''], { Own == other } ),
    nominal(Number, Nominal),
    { agreement(Number, Next) },
    genitives(From, Next, common(of(np(Possessor, From-To, _)), Nominal), Agreement, Description).

nominal(Number, Nominal) --> premodifiers(Modifiers, Rest), compound(Number, Rest, Head),
    { Head = head(Noun, Entry, Position), Nominal = nominal(Noun, Entry, Position, Modifiers) }.

premodifiers(Rest, Rest) --> [].
premodifiers([Adjective|Modifiers], Rest) --> ap(Adjective), premodifiers(Modifiers, Rest).

% In "marathon runner" the last noun is the head, and the others are singular.
compound(Number, Modifiers, Head) -->
    word_position(Position),
    n(Own, Noun, Entry),
    (   { Number = Own, Modifiers = [], Head = head(Noun, Entry, Position) }
    ;   { Own == singular, \+ substitute(Entry), Modifiers = [noun(Noun)|Others] },
        compound(Number, Others, Head),
        { Head = head(_, Last, _), \+ substitute(Last) }
    ).

postmodified(_, name(Name, Entry), name(Name, Entry)) --> [].
postmodified(Agreement, common(Determiner, nominal(Noun, Entry, Position, Before)),
             common(Determiner, nominal(Noun, Entry, Position, Modifiers))) -->
    postmodifiers(Agreement, Entry, After),
    { append(Before, After, Modifiers) }.

% A prepositional phrase goes with a verb before it goes with a noun, and one of
% time goes only with a verb.
postmodifiers(_, _, []) --> [].
postmodifiers(Agreement, Noun, [Relative]) --> rel(Agreement, Noun, Relative).
postmodifiers(Agreement, Noun, [PP|Modifiers]) -->
    pp(noun, PP),
    { PP = pp(Preposition, _, np(Object, _, _)),
      Object \== gap,
      \+ ( Preposition \== of, names_time(Object) ) },
    postmodifiers(Agreement, Noun, Modifiers).

names_time(name(_, Entry)) :- subsumesST(time, Entry).
names_time(common(_, nominal(_, Entry, _, _))) :- subsumesST(time, Entry).

degrees([]) --> [].
degrees([Degree|Degrees]) --> word(Degree, [category-degree], _), degrees(Degrees).
