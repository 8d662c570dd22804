% The closed classes. None of these words can be a name or a noun.
%
% Agreement is `third` (he, the key), `first` (I) or `plural` (they, you).

%!  reflexive(?Word, ?Pronoun)
reflexive(himself, him). reflexive(herself, her). reflexive(itself, it). reflexive(themselves, them).

%!  participant(?Word, ?Case, ?Agreement, ?Who)
participant(i, nominative, first, speaker).
participant(me, accusative, first, speaker).
participant(my, genitive, first, speaker).
participant(you, nominative, plural, hearer).
participant(you, accusative, plural, hearer).
participant(your, genitive, plural, hearer).

%!  quantifier(?Word, ?Determiner, ?Noun)
quantifier(someone, a, person).   quantifier(somebody, a, person).
quantifier(anyone, a, person).    quantifier(anybody, a, person).
quantifier(something, a, thing).  quantifier(anything, a, thing).
quantifier(nobody, no, person).   quantifier(nothing, no, thing).
quantifier(everyone, all, person). quantifier(everybody, all, person).
quantifier(everything, all, thing).

%!  determiner(?Word, ?Determiner, ?Number)
determiner(the, the, _).
determiner(a, a, singular).       determiner(an, a, singular).
determiner(another, another, singular).
determiner(this, the, singular).  determiner(that, the, singular).
determiner(these, the, plural).   determiner(those, the, plural).
determiner(both, the, plural).
determiner(some, a, _).           determiner(any, a, _).
determiner(several, a, plural).   determiner(many, a, plural).
determiner(no, no, _).
determiner(every, all, singular). determiner(each, all, singular).

%!  numeral(?Word, ?Value)
numeral(one, 1). numeral(two, 2). numeral(three, 3). numeral(four, 4). numeral(five, 5).
numeral(six, 6). numeral(seven, 7). numeral(eight, 8). numeral(nine, 9). numeral(ten, 10).
numeral(eleven, 11). numeral(twelve, 12). numeral(thirteen, 13). numeral(fourteen, 14).
numeral(fifteen, 15). numeral(sixteen, 16). numeral(seventeen, 17). numeral(eighteen, 18).
numeral(nineteen, 19). numeral(twenty, 20).

%!  auxiliary(?Word, ?Verb, ?Form)
auxiliary(is, be, finite(third)).     auxiliary('\'s', be, finite(third)).
auxiliary(are, be, finite(plural)).   auxiliary('\'re', be, finite(plural)).
auxiliary(am, be, finite(first)).     auxiliary('\'m', be, finite(first)).
auxiliary(was, be, finite(third)).    auxiliary(was, be, finite(first)).
auxiliary(were, be, finite(plural)).  auxiliary(been, be, perfect).
auxiliary(does, do, finite(third)).   auxiliary(did, do, finite(_)).
auxiliary(do, do, finite(plural)).    auxiliary(do, do, finite(first)).
auxiliary(has, have, finite(third)).  auxiliary('\'s', have, finite(third)).
auxiliary(have, have, finite(plural)). auxiliary(have, have, finite(first)).
auxiliary(had, have, finite(_)).     auxiliary(be, be, base).

%!  modal(?Word, ?Force)
%   These alone can also be names and nouns: Will, May, a can.
modal(will, will). modal(wo, will). modal('\'ll', will). modal(would, will). modal(shall, will).
modal(can, can). modal(ca, can). modal(could, might). modal(may, might). modal(might, might).
modal(must, must).

%!  preposition(?Word, ?Sense)
%   The senses `in` and `on` say where something is, and `to` where it goes.
preposition(in, in).       preposition(inside, in).   preposition(at, in).
preposition(on, on).       preposition(under, on).    preposition(behind, on).
preposition(upon, on).     preposition(beneath, on).
preposition(to, to).       preposition(into, into).   preposition(onto, into).
preposition(towards, to).  preposition(toward, to).
preposition(from, from).   preposition(off, from).
preposition(near, near).   preposition(beside, near). preposition(by, near).
preposition(with, with).   preposition(for, for).     preposition(of, of).
preposition(through, along). preposition(along, along). preposition(across, along).
preposition(up, along).    preposition(down, along).  preposition(past, along).

% What may follow a verb of going, and what it says when it stands alone.
path(back, return).  path(out, exit).     path(away, exit).   path(off, exit).
path(in, arrive).    path(over, arrive).  path(up, none).     path(down, none).
path(on, none).      path(across, none).  path(along, none).  path(straight, none).

% Adverbs that name a place.
place_adverb(home). place_adverb(outside). place_adverb(inside).
place_adverb(upstairs). place_adverb(downstairs).

% Adverbs that change nothing in the world.
adverb(then). adverb(afterwards). adverb(afterward). adverb(later). adverb(next). adverb(now).
adverb(first). adverb(finally). adverb(meanwhile). adverb(soon). adverb(suddenly).
adverb(eventually). adverb(again). adverb(also). adverb(too). adverb(just). adverb(already).
adverb(anymore). adverb(currently). adverb(instead).
adverb(quickly). adverb(slowly). adverb(quietly). adverb(carefully). adverb(together).
adverb(once). adverb(however). adverb(thereafter). adverb(earlier). adverb(last).

%!  adverbial(?First, ?Rest)
%   Set phrases that do the work of such an adverb.
adverbial(after, [that]).          adverbial(after, [this]).
adverbial(after, [a, while]).      adverbial(following, [that]).
adverbial(following, [this]).      adverbial(later, [on]).
adverbial(at, [last]).             adverbial(at, [first]).
adverbial(any, [more]).            adverbial(any, [longer]).
adverbial(at, [the, moment]).      adverbial(as, [well]).
adverbial(right, [now]).           adverbial(in, [the, end]).
adverbial(one, [day]).             adverbial(once, [upon, a, time]).
adverbial(one, [Part]) :- part_of_day(Part, _).

conjunction(and). conjunction(but). conjunction(so). conjunction(while).

relative_pronoun(that). relative_pronoun(which). relative_pronoun(who). relative_pronoun(whom).

% Words that only the rules themselves mention, and a few that no rule takes.
marker(if). marker(unless). marker(else). marker(otherwise). marker(or). marker(when).
marker(after). marker(not). marker('n\'t'). marker(never).
marker(still). marker(there). marker(here). marker(who). marker(whom). marker(whose).
marker(what). marker(which). marker(where). marker(how). marker(why). marker(all).
marker(other). marker(very). marker(be). marker(as). marker(every). marker(each).
marker(before). marker(because). marker(than). marker(neither). marker(nor). marker(ever).
marker(above). marker(below). marker(yesterday). marker(today). marker(tonight). marker(tomorrow).
marker(either). marker(whoever). marker(we). marker(us). marker(our).
marker(himself). marker(herself). marker(itself). marker(themselves).

function_word(Word) :-
    (   determiner(Word, _, _) ; preposition(Word, _) ; pronoun(Word, _, _, _)
    ;   auxiliary(Word, _, _) ; marker(Word) ; conjunction(Word) ; adverb(Word)
    ;   path(Word, _) ; quantifier(Word, _, _) ; participant(Word, _, _, _) ; numeral(Word, _)
    ),
    !.
