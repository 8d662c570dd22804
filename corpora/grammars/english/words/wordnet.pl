% WordNet on top. Its nouns and verbs serve where this lexicon has no such word: a noun
% as count or mass, and a verb with or without an object.

%!  add_wordnet(+File) is det.
%   Loads what `hornbook lexicon import-wordnet` wrote, and puts its sorts below ours.
add_wordnet(File) :-
    load_lexicon(File),
    forall(( wordnet_sort(Theirs, Ours), isSort(Theirs) ), subsort(Theirs, Ours)).

wordnet_sort('entity.n.01', entity).
wordnet_sort('person.n.01', person).
wordnet_sort('animal.n.01', animal).
wordnet_sort('plant.n.02', plant).
wordnet_sort('food.n.01', food).
wordnet_sort('food.n.02', food).
wordnet_sort('artifact.n.01', artifact).
wordnet_sort('vehicle.n.01', vehicle).
wordnet_sort('clothing.n.01', clothing).
wordnet_sort('location.n.01', place).
wordnet_sort('body_part.n.01', body_part).
wordnet_sort('communication.n.02', information).
wordnet_sort('organization.n.01', organisation).
wordnet_sort('time_period.n.01', time).

% The lemma has no entry in this lexicon, whose words all say more than WordNet's do.
borrowed(Lemma) :-
    \+ ( word_form(Lemma, _, [category-Category, mass-Mass, objects-Objects], _),
         ( nonvar(Mass) ; nonvar(Objects) ; \+ memberchk(Category, [noun, verb, name]) ) ),
    penalty(1).
