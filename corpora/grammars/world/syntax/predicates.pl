% What may follow "is": a place, a bearing, a quality, a comparison or a noun.

:- hide_rules([predicates/2, predicates/3, predicate/2, whereabouts/2, quality/2, disjunction/0,
               further_predicates/4, degree_word/2, bearing_word/1, possessor/1]).

% Ida is hungry and tired; in the hall or in the yard.
predicates(Subject, Form) :- no_arrivals(Arrivals), predicates(Arrivals, Subject, Form).

predicates(Arrivals, Subject, Form) :-
    adverbs,
    (   predicate(Subject, Own)
    ;   #ever, predicate(Subject, Once), Own = when(ever, Once)
    ;   neg, predicate(Subject, Denied), \+ disjunction, Own = not(Denied)
    ),
    adverbs,
    dated_form(Own, First),
    first_arrival(Arrivals),
    (   Form = First
    ;   comma, disjunction, further_predicates(Own, Arrivals, Subject, Rest), Form = or(First, Rest)
    ;   comma, conj, further_predicates(Own, Arrivals, Subject, Rest), Form = and(First, Rest)
    ;   #(','), further_predicates(Own, Arrivals, Subject, Rest),
        ( Rest = or(_, _) -> Form = or(First, Rest) ; Form = and(First, Rest) )
    ).

% In "afraid of cats and dogs" the dogs are feared, and nobody is a dog.
further_predicates(Previous, Arrivals, Subject, Form) :-
    (   ( Previous = be(_, _) ; Previous = be_a(_, _) ; Previous = not(be_a(_, _)) )
    ->  true
    ;   \+ np(_)
    ),
    predicates(Arrivals, Subject, Form).

disjunction :- ( #or ; #nor ).

predicate(Subject, remain(Subject, Place)) :- #still, location(Place).
predicate(Subject, Form) :- ( true ; #back ), whereabouts(Subject, Form).
predicate(Subject, compare(Subject, Degree, Other)) :-
    ( true ; #much ; #even ), degree(er, Degree), #than, prepositional_object(compared, Other).
predicate(Subject, utmost(Subject, Degree, Nominal)) :-
    ahead('?'), ( #the ; true ), degree(est, Degree),
    ( Nominal = any ; nominal(adjective, singular, Nominal) ).
predicate(Subject, regard(Subject, Verb, Other)) :-
    adj(predicative, Adjective), #of,
    ( attitude(Adjective, Verb) -> true ; Verb = Adjective ),
    prepositional_object(regarded, Other).
predicate(Thing, owner(Owner, Thing)) :- possessor(Owner), \+ nominal(determiner, _, _).
predicate(Subject, Form) :- quality(Subject, Form).
predicate(Subject, be_a(Subject, Nominal)) :- np(Nominal).

% Ida's, hers.
possessor(Owner) :- ahead('\'s'), np(2, Owner), genitive.
possessor(np(Description, oblique, other, From-To, _)) :-
    word_position(From), pron(independent, _, Description), word_position(To).

quality(Subject, be(Subject, Adjective)) :- ( true ; #very ), adj(predicative, Adjective).

whereabouts(Figure, bearing(Figure, Direction, Other)) :-
    p(bearing, Direction),
    ( compass(Direction) -> Role = place ; Role = compared ),
    prepositional_object(Role, Other).
whereabouts(Figure, in(Figure, Place)) :- location(Place).
whereabouts(Figure, near(Figure, Other)) :- pp([near], other, Other).
whereabouts(Figure, with(Figure, Other)) :- pp([with], other, Other).
whereabouts(Figure, near(Figure, Other)) :-
    p(in), #the, #same, ( #place ; #room ; #location ), #as, prepositional_object(other, Other).

% Above, north of, to the left of.
p(bearing, Direction) :- #Direction, memberchk(Direction, [above, below]).
p(bearing, Direction) :- ( ( #to ; #on ), #the ; true ), bearing_word(Direction), #of.

bearing_word(Direction) :-
    #First,
    (   ( true ; #(-) ), #Second, atom(First), atom(Second), atom_concat(First, Second, Direction)
    ;   Direction = First
    ),
    direction(Direction, _).

% Bigger, more useful, biggest. Ending is `er` or `est`.
degree(Ending, Degree) :-
    #Word, degree_word(Ending, Word), !,
    open_word(Adjective, _),
    scale_of(Adjective, Own),
    ( memberchk(Word, [more, most]) -> Degree = Own ; converse(Own, Degree) ).
degree(Ending, Degree) :-
    open_word(Word, _),
    graded(Word, Ending, Adjective),
    scale_of(Adjective, Degree).

degree_word(er, more).  degree_word(er, less).
degree_word(est, most). degree_word(est, least).

graded(Word, Ending, Adjective) :-
    (   entry(Word, Known, [category-adjective, degree-Ending], _)
    ->  Adjective = Known
    ;   atom_concat(Adjective, Ending, Word)
    ).

scale_of(Adjective, Degree) :- ( scale(Adjective, Own) -> Degree = Own ; Degree = more(Adjective) ).
