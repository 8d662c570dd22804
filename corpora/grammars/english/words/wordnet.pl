% WordNet on top. Its nouns and verbs serve where this lexicon has no such word: a noun
% as count or mass, and a verb with or without an object.

%!  link_wordnet is det.
%   Puts WordNet's sorts below ours, once the file that `import-wordnet` wrote is loaded.
link_wordnet :-
    forall(( wordnet_sort(Theirs, Ours), isSort(Theirs) ), subsort(Theirs, Ours)).

wordnet_sort('abstraction.n.06', abstract).
wordnet_sort('matter.n.03', substance).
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

%!  usable_entry(+Lemma, +Sort) is semidet.
%   An entry of WordNet's, known by the dots in its sorts, serves only if the lemma has none of ours.
usable_entry(Lemma, Sort) :-
    (   is_wordnets(Sort)
    ->  \+ ( word_form(Lemma, _, [], Entry), entry_sort(Entry, Own), \+ is_wordnets(Own) ),
        penalty(1)
    ;   true
    ).

is_wordnets(Sort) :-
    ( Sort = {First;_} -> true ; First = Sort ),
    atom(First),
    once(sub_string(First, _, _, _, ".")).
