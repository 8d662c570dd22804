% Agreement in number.
% After section 6 of van Emden (1977).
%
% The rules are pure, so every strategy can run them, in both directions. The
% search for "giraffes dreams" is finite and finds nothing:
%
%   hornbook query giraffes --goal 'phrase(sentence(_), [giraffes, dreams])' --search-tree

sentence(Meaning) --> noun_phrase(Number, Subject), verb_phrase(Number, Subject, Meaning).

% Number belongs to the whole phrase: "these fish" has it from the determiner,
% and "the giraffes" from the noun.
noun_phrase(Number, thing(Which, Kind, Number)) --> determiner(Number, Which), noun(Number, Kind).
noun_phrase(plural, thing(some, Kind, plural)) --> noun(plural, Kind).

verb_phrase(Number, Subject, event(Verb, Subject)) --> verb(Number, intransitive, Verb).
verb_phrase(Number, Subject, event(Verb, Subject, Object)) -->
    verb(Number, transitive, Verb),
    noun_phrase(_, Object).

determiner(_, the) --> [the].
determiner(singular, this) --> [this].
determiner(plural, this) --> [these].

noun(singular, giraffe) --> [giraffe].
noun(plural, giraffe) --> [giraffes].
noun(singular, apple) --> [apple].
noun(plural, apple) --> [apples].
noun(singular, fish) --> [fish].
noun(plural, fish) --> [fish].

verb(singular, _Frame, dream) --> [dreams].
verb(plural, _Frame, dream) --> [dream].
verb(singular, transitive, eat) --> [eats].
verb(plural, transitive, eat) --> [eat].
