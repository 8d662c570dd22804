% Grammars, after section V of Chester (1980). A category is a predicate of three
% arguments: the words, what the first of them mean, and the words that remain.

%!  find_categories(+Axioms) is det.
%   A category takes words off a list itself, or leaves that to another category.
find_categories(Axioms) :-
    findall(Name,
            ( member(axiom([Name, Words, Meaning, Rest], _, Premises), Axioms),
              atom(Name), \+ shape(Name, _), \+ own(Name, 3),
              words_tail(Words, _, Tail), variable(Tail, _, _),
              (   Tail == Rest, Meaning \== Rest
              ;   member([Other, From, _, To], Premises), atom(Other), shape(Other, category),
                  ( From == Tail ; To == Rest )
              )
            ),
            Found),
    sort(Found, Names),
    forall(member(Name, Names), assertz(shape(Name, category))),
    ( Names == [] -> true ; find_categories(Axioms) ).

words_tail(List, Words, Tail) :-
    (   nonvar(List), List = [Word|Rest]
    ->  Words = [Word|Others], words_tail(Rest, Others, Tail)
    ;   Words = [], Tail = List
    ).

% The start symbol is the first category that no other one uses.
start_category(Axioms, Name) :-
    member(axiom([Name, _, _, _], _, _), Axioms),
    shape(Name, category),
    \+ ( member(axiom([Other, _, _, _], _, Premises), Axioms), Other \== Name,
         shape(Other, category), memberchk([Name, _, _, _], Premises) ),
    !.

%!  grammar_rule(+Head, +Goals, -Rule) is det.
%   Where the lists pass from each category to the next in the usual way, Rule is
%   an ordinary grammar rule. Otherwise it takes and sets them for itself.
grammar_rule(Head, Goals, (Category --> Body)) :-
    Head =.. [Name, Meaning, Words, Rest],
    Category =.. [Name, Meaning],
    (   threaded(Goals, Words, Rest, Parts, Links),
        term_variables(Category-Parts, Others),
        term_variables(Links, Distinct),
        same_length(Links, Distinct),
        \+ ( member(Link, Links), member(Other, Others), Link == Other )
    ->  true
    ;   foldl(unthreaded, Goals, Middle, ['$horne':words(_, Rest)]),
        Parts = ['$horne':words(Words, _)|Middle]
    ),
    exclude(==([]), Parts, Needed),
    joined(Needed, [], Body).

% Links are the variables that join one part to the next.
threaded(Goals, List, Rest, [Words|Parts], [Tail|Links]) :-
    words_tail(List, Words, Tail),
    var(Tail),
    tail_threaded(Goals, Tail, Rest, Parts, Links).

tail_threaded([], Tail, Rest, [], []) :- Tail == Rest.
tail_threaded([Goal|Goals], Tail, Rest, [Part|Parts], Links) :-
    (   category_call(Goal, Part, From, To)
    ->  From == Tail,
        threaded(Goals, To, Rest, Parts, Links)
    ;   escaped(Goal, Part),
        tail_threaded(Goals, Tail, Rest, Parts, Links)
    ).

unthreaded(Goal) -->
    (   { category_call(Goal, Part, From, To) }
    ->  ['$horne':words(_, From), Part, '$horne':words(To, _)]
    ;   { escaped(Goal, Part) }, [Part]
    ).

escaped(Goal, Part) :- ( Goal == ! -> Part = ! ; Part = {Goal} ).

category_call(Goal, Part, From, To) :-
    (   Goal = '$horne':step(Plain)
    ->  Part = '$horne':step(Category)
    ;   Plain = Goal, Part = Category
    ),
    Plain =.. [Name, Meaning, From, To],
    shape(Name, category),
    Category =.. [Name, Meaning].

words(Old, New, Old, New).

joined([], Empty, Empty).
joined([First|Rest], Empty, Body) :-
    ( Rest == [] -> Body = First ; Body = (First, Others), joined(Rest, Empty, Others) ).

