% The lexicon's predicates that have several solutions. The others are in Rust,
% and docs/lexicon.md describes them all.

:- module('$lexicon',
          [ isSort/1, sortDef/3, propertyOrigin/3, projectST/3,
            word/3, word/5, word_form/4
          ]).

%!  isSort(?Sort) is nondet.
isSort(Sort) :-
    (   var(Sort)
    ->  '$sort_count'(Count),
        between(1, Count, Number),
        '$nth_sort'(Number, Sort)
    ;   '$is_sort'(Sort)
    ).

%!  sortDef(?Sort, -Properties, -Parents) is nondet.
sortDef(Sort, Properties, Parents) :-
    isSort(Sort),
    '$sort_definition'(Sort, Properties, Parents).

%!  propertyOrigin(+Sort, ?Index, -Origin) is nondet.
propertyOrigin(Sort, Index, Origin) :-
    must_be(atom, Sort),
    '$property_origins'(Sort, Origins),
    member(Index-Origin, Origins).

%!  projectST(+Path, ?Term, ?Value) is nondet.
projectST(Path, Term, Value) :-
    must_be(list, Path),
    ( var(Term) -> isSort(Term) ; true ),
    '$project'(Path, Term, Own),
    (   Value = Own
    ->  true
    ;   unifyST(Own, Value, _)
    ).

%!  word(?Lemma, +Wanted, -Entry) is nondet.
word(Lemma, Wanted, Entry) :-
    dcg_val(Words),
    word(Lemma, Wanted, Entry, Words, Rest),
    dcg_def(Rest).

%!  word(?Lemma, +Wanted, -Entry)// is nondet.
word(Lemma, Wanted, Entry, Words, Rest) :-
    fit(tokens, 0, Wanted, fit(Words, Rest, Lemma, _, Entry)).

%!  word_form(?Form, ?Lemma, +Wanted, -Entry) is nondet.
word_form(Form, Lemma, Wanted, Entry) :-
    fit(form, 0, Wanted, fit(Form, _, Lemma, _, Entry)).

fit(Kind, From, Wanted, Fit) :-
    Fit = fit(Text, _, Lemma, Values, _),
    fits(Kind, From, Text, Lemma, Wanted, fits(Fits, Next)),
    term_variables(Wanted, Values),
    (   Next == none
    ->  member(Fit, Fits)
    ;   (   member(Fit, Fits)
        ;   fit(Kind, Next, Wanted, Fit)
        )
    ).

fits(tokens, From, Words, Lemma, Wanted, Fits) :- '$fits_of_tokens'(From, Words, Lemma, Wanted, Fits).
fits(form, From, Form, Lemma, Wanted, Fits) :- '$fits_of_form'(From, Form, Lemma, Wanted, Fits).
