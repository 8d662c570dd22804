% Questions. Wanted is `whether`, `why`, `when` or `how`, or else which(NP) or
% how_many(NP) for the phrase asked about.

:- hide_rules([inverted/2, subject_question/3, itinerary/2, justification/0]).

question(whether, Form) :-
    inverted(none, Form).
question(which(NP), colour(Thing, NP)) :-
    wh(which(NP), _, NP),
    NP = np(common(_, nominal([], Noun, _, _), _), _, _, _, _),
    memberchk(Noun, [colour, color]),
    aux(be, finite(Agreement)), subject(Agreement, Thing).
question(Wanted, Form) :-
    wh(Wanted, Agreement, NP),
    (   subject_question(Agreement, NP, Form)
    ;   inverted(gap(np, NP), Form)
    ).
question(which(NP), same(NP, Other)) :-     % Who is she?
    wh(which(NP), _, NP), aux(be, finite(Agreement)), subject(Agreement, Other).
question(which(Place), Form) :-
    wh(Place), inverted(gap(place, Place), Form).
question(Wanted, Form) :-                   % To whom did Ida give it?
    p(Sense), wh(Wanted, _, NP), inverted(gap(pp(Sense), NP), Form).
question(which(Owner), owner(Owner, Thing)) :-     % Whose is it? Whose key is it?
    whose(Owner), ( nominal(determiner, _, _) ; true ),
    aux(be, finite(Agreement)), subject(Agreement, Thing).
question(which(Owner), and(Form, owner(Owner, Thing))) :-     % Whose key does Omar have?
    word_position(From), whose(Owner), nominal(determiner, Number, Nominal), word_position(To),
    number_agreement(Number, Agreement),
    Thing = np(common(a, Nominal, none), _, other, From-To, _),
    ( subject_question(Agreement, Thing, Form) ; inverted(gap(np, Thing), Form) ).
question(why, Form) :-
    #why, inverted(none, Form).
question(when, Form) :-
    #when, inverted(none, Form).
question(how, Route) :-                     % How do you go from the hall to the yard?
    #how, inverted(none, Form), itinerary(Form, Route).
question(how, route(From, To)) :-
    #what, aux(be, _), #the, ( #way ; #path ; #route ), pp([from], place, From), pp([to], place, To).
question(Wanted, when(Time, Form)) :-
    ( time(Time) ; sbar(_, Time) ), comma, question(Wanted, Form).
question(Wanted, Form) :-
    ( adv ; conj ), comma, question(Wanted, Form).

itinerary(and(leave(_, From), go(_, To)), route(From, To)).
itinerary(go(Agent, To), route(Agent, To)).
itinerary(Form, Route) :- ( Form = can(Inner) ; Form = will(Inner) ), itinerary(Inner, Route).

whose(np(common(wh, nominal([], person, singular, From-whose), none), oblique, other, From-To, _)) :-
    word_position(From), #whose, word_position(To).

justification :- #how, #do, ( #you ; #we ), #know, ( true ; #that ).
justification :- #why.

subject_question(Agreement, NP, Form) :-
    NP = np(_, subject, _, _, _),
    verb_phrase(finite(Agreement), NP, Form).

% The auxiliary comes before the subject, and any gap after it.
inverted(Gap, Form) :-
    aux(Auxiliary, finite(Agreement)), ( true ; neg ),
    subject(Agreement, Subject),
    (   Gap == none
    ->  after_auxiliary(Auxiliary, Subject, Form)
    ;   Gap =: after_auxiliary(Auxiliary, Subject, Form)
    ).
inverted(none, Form) :-
    aux(Auxiliary, finite(Agreement)),
    distributed(Agreement, Subject, Own, Form),
    after_auxiliary(Auxiliary, Subject, Own).
inverted(Gap, Form) :-
    aux(be, finite(Agreement)), expletive, adverbs,
    (   Gap == none
    ->  existence(Agreement, Form)
    ;   Gap = gap(np, Figure),              % What is there in the box?
        ( Form = exist(Figure) ; whereabouts(Figure, Form) )
    ;   Gap =: existence(Agreement, Form)
    ).
