% The stems. An accusative is listed, since its linking vowel follows no rule.

given_name('Petra', 'Petrát').
given_name('Anna', 'Annát').
given_name('Eszter', 'Esztert').
given_name('Péter', 'Pétert').
given_name('János', 'Jánost').

% noun(Stem, Accusative, Property)
noun(bajnok, bajnokot, champion).
noun(edző, edzőt, coach).
noun(tanár, tanárt, teacher).
noun(orvos, orvost, doctor).
noun(lány, lányt, girl).
noun(fiú, fiút, boy).
noun(kutya, kutyát, dog).
noun(könyv, könyvet, book).
noun(alma, almát, apple).

% compound(First, Stem, Property)
compound(úszó, bajnok, swim).
compound(úszó, edző, swim).
compound(sakk, bajnok, chess).

adjective(magas, tall).
adjective(német, german).
adjective(magyar, hungarian).
adjective(fiatal, young).
adjective(öreg, old).
adjective(okos, clever).
adjective(piros, red).

% article(Word, Definiteness, NextOnset)
article(a, definite, consonant).
article(az, definite, vowel).
article(egy, indefinite, _).

demonstrative(az, azt).
demonstrative(ez, ezt).

% verb(Relation, Cases, Conjugation, Present, Past), in the third person singular.
verb(sleep, [], indefinite, alszik, aludt).
verb(swim, [], indefinite, úszik, úszott).
verb(desire, [sublative], indefinite, vágyik, vágyott).
verb(think_of, [sublative], indefinite, gondol, gondolt).
verb(help, [dative], indefinite, segít, segített).
verb(trust, [inessive], indefinite, bízik, bízott).
verb(fear, [ablative], indefinite, fél, félt).
verb(meet, [instrumental], indefinite, találkozik, találkozott).
verb(see, [accusative], indefinite, lát, látott).
verb(see, [accusative], definite, látja, látta).
verb(love, [accusative], indefinite, szeret, szeretett).
verb(love, [accusative], definite, szereti, szerette).
verb(give, [accusative, dative], indefinite, ad, adott).
verb(give, [accusative, dative], definite, adja, adta).
