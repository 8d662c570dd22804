% Verb phrases. Each rule is given the subject, and builds a logical form.
% The form of a verb is finite(Agreement), `base`, `perfect` or `progressive`.

:- hide_rules([verb_phrase/3, more_verb_phrases/5, after_auxiliary/3, negation/2, adverbs/0,
               complements/5, more_complements/6, adjuncts/2,
               particle_object/3, particle/1, location/1, location/2, goal/2, source/1,
               passive/2, paths/1, journey/3]).

verb_phrase(Inflection, Subject, Form) :- vp(Inflection, Subject, Form).
verb_phrase(Inflection, Subject, Form) :- joiner_ahead, vp(joined, Inflection, Subject, Form).

% Ida takes the key, goes to the hall and drops it.
vp(joined, Inflection, Subject, Form) :-
    no_arrivals(Arrivals),
    vp(Inflection, Subject, First),
    first_arrival(Arrivals),
    more_verb_phrases(Arrivals, Inflection, Subject, First, Form).
vp(joined, Inflection, Subject, and(First, Second)) :-      % Ida picks up and drops the key.
    \+ assumption(gap(_, _)),
    \+ \+ ( v(Inflection, _), ( true ; prt(_) ), #and ),
    Object = np(_, object, taken, _, _),
    gap(np, Object) =: vp(Inflection, Subject, First),
    conj(and),
    gap(np, Object) =: vp(Inflection, Subject, Second),
    object(taken, Object).

more_verb_phrases(Arrivals, Inflection, Subject, First, Form) :-
    (   comma, conj, Form = and(First, Rest)
    ;   comma, disjunction, Form = or(First, Rest)
    ;   #(','), Form = and(First, Rest)
    ),
    vp(Inflection, Subject, Next),
    first_arrival(Arrivals),
    ( Rest = Next ; more_verb_phrases(Arrivals, Inflection, Subject, Next, Rest) ).

vp(Inflection, Subject, Form) :-
    adverbs,
    v(Inflection, Verb),
    verb_frame(Verb, Link, Class),
    (   Link = particle(Particle),
        complements(Class, Verb, Particle, Subject, First),
        no_arrivals(Arrivals),
        more_complements(Arrivals, Class, Verb, Subject, First, Event)
    ;   Link = preposition(Preposition),
        #Preposition,
        complements(Class, Verb, none, Subject, Event)
    ),
    adjuncts(Event, Form).
vp(Inflection, Subject, Form) :-
    adverbs,
    (   #ever, Form = when(ever, Own)
    ;   #never, Form = not(when(ever, Own))
    ;   #no, #longer, Form = no_longer(Own)
    ;   time(Date), Form = when(Date, Own)
    ),
    vp(Inflection, Subject, Own).
vp(Inflection, Subject, Form) :-
    adverbs,
    aux(Auxiliary, Inflection),
    negation(Positive, Whole),
    ( ahead(but) -> Contrast = possible ; Contrast = none ),
    after_auxiliary(Auxiliary, Subject, Positive),
    (   Whole = not(and(Denied, Instead)), Contrast == possible, \+ ahead(but)
    ->  Form = and(not(Denied), Instead)    % She is not in the hall but in the yard.
    ;   Form = Whole
    ).

% Whatever can be taken, put or given can also be taken, put or given back.
verb_frame(Verb, Link, Class) :- frame(Verb, Link, Class).
verb_frame(Verb, particle(back), Class) :-
    frame(Verb, particle(none), Class),
    memberchk(Class, [take, put, give]).

after_auxiliary(be, Subject, Form) :- predicates(Subject, Form).
after_auxiliary(be, Subject, Form) :- verb_phrase(progressive, Subject, Form).
after_auxiliary(be, Subject, Form) :- passive(Subject, Form).
after_auxiliary(do, Subject, Form) :- verb_phrase(base, Subject, Form).
after_auxiliary(have, Subject, have(Subject, Thing)) :- #got, object(possession, Thing), adverbs.
after_auxiliary(have, Subject, when(ever, in(Subject, Place))) :-
    adverbs, ( true ; #ever ), #been, ( pp([to], place, Place) ; ahead('?'), location(Place) ), adverbs.
after_auxiliary(have, Subject, Form) :- verb_phrase(perfect, Subject, Form).
after_auxiliary(modal(Force), Subject, Form) :-
    verb_phrase(base, Subject, Own),
    ( Force == must -> Form = Own ; Form =.. [Force, Own] ).

% The subject of a passive is a missing object. With no agent, "the key is hidden
% in the box" only says where the key is.
passive(Subject, Form) :-
    word_position(Here),
    gap(patient, Subject) =: vp(perfect, Agent, Active),
    (   pp(by, Agent),
        Form = Active
    ;   Agent = np(common(a, nominal([], person, singular, Here-person), none),
                   oblique, agent, Here-Here, _),
        (   ( Active = put(_, _, Place) ; Active = drop(_, _, Place) )
        ->  Form = in(Subject, Place)
        ;   Form = Active
        )
    ).

pp(by, Agent) :- #by, prepositional_object(agent, Agent).

negation(Form, not(Form)) :- neg, \+ ( ahead(anymore) ; ahead(any), ( ahead(more) ; ahead(longer) ) ).
negation(Form, no_longer(Form)) :- ( neg ; #no, #longer ).
negation(Form, not(when(ever, Form))) :- #never.
negation(Form, Form).

adverbs.
adverbs :- ( adv ; #still ; #both ; #all ; #either ), adverbs.

adjuncts(Form, Form).
adjuncts(Event, Form) :- ( adv ; #either ), adjuncts(Event, Form).
adjuncts(Event, when(Date, Form)) :- time(Date), adjuncts(Event, Form).
adjuncts(Event, Form) :-
    functor(Event, Name, Arity),
    setting(Name/Arity, Phrases),
    (   adv(Place)
    ;   assumed(gap(place, Place))
    ;   Phrases == any, pp([in, on], _, Place)
    ),
    adjuncts(at(Event, Place), Form).

% The events that can be said to happen somewhere. After "takes the key" and
% "drops the key", a whole phrase is a complement instead.
setting(take/2, adverbs).  setting(take/3, adverbs).  setting(drop/2, adverbs).
setting(leave/2, adverbs). setting(give/3, any).      setting(receive/2, any).
setting(receive/3, any).   setting(have/2, any).      setting(hold/2, any).
setting(consume/2, any).   setting(handle/3, any).    setting(meet/3, any).
setting(idle/2, any).      setting(get/2, adverbs).


% ---- Complements, by the class of the verb ----

complements(go, _, _, Agent, Form) :-
    paths(Alone),
    journey(Alone, Agent, Going),
    (   Form = Going
    ;   #to, verb_phrase(base, Agent, Purpose), Form = and(Going, Purpose)
    ).
complements(go, _, _, Agent, head(Agent, Direction)) :- #Direction, compass(Direction).
complements(fit, _, _, Thing, compare(Thing, less(size), Other)) :- pp([in, into], compared, Other).
complements(feel, _, _, Subject, Form) :- quality(Subject, Form).
complements(go, arrive, _, Agent, arrive(Agent)).
complements(go, return, _, Agent, return(Agent)).
complements(enter, _, _, Agent, go(Agent, Place)) :- object(place, Place).
complements(enter, enter, _, Agent, arrive(Agent)).
complements(leave, _, _, Agent, Form) :-
    object(held, Left),
    (   Form = leave(Agent, Left)
    ;   location(container, Place), Form = drop(Agent, Left, Place)
    ;   pp([with], agent, Keeper), Form = give(Agent, Left, Keeper)
    ;   pp([for], place, Place), Form = and(leave(Agent, Left), go(Agent, Place))
    ).
complements(leave, _, _, Agent, go(Agent, Place)) :- pp([for], place, Place).
complements(leave, _, _, Agent, exit(Agent)).
complements(stay, _, _, Agent, remain(Agent, Place)) :- location(Place).
complements(rest, _, Particle, Figure, Form) :- particle(Particle), whereabouts(Figure, Form).
complements(take, Verb, Particle, Agent, Form) :-
    particle_object(Particle, taken, Thing),
    (   Verb == get, Form = get(Agent, Thing)
    ;   Verb \== get, Form = take(Agent, Thing)
    ;   source(Source), Form = take(Agent, Thing, Source)
    ).
complements(make, _, _, Agent, hold(Agent, Thing)) :- object(possession, Thing).
complements(bring, _, Particle, Agent, Form) :-
    particle_object(Particle, taken, Thing),
    ( true ; #with, #Self, pronoun(Self, accusative, _, _) ),
    (   paths(_), goal(place, Goal), Form = bring(Agent, Thing, Goal)
    ;   source(Source), goal(place, Goal),
        Form = and(take(Agent, Thing, Source), bring(Agent, Thing, Goal))
    ).
complements(bring, Verb, none, Agent, bring(Agent, Thing, Recipient)) :-
    memberchk(Verb, [bring, fetch]),
    object(agent, Recipient), second_object(taken, Thing).
complements(drop, _, Particle, Agent, Form) :-
    particle_object(Particle, held, Thing),
    (   Form = drop(Agent, Thing)
    ;   location(container, Place), Form = drop(Agent, Thing, Place)
    ).
complements(release, _, Particle, Agent, drop(Agent, Thing)) :-
    particle(Particle), pp([of], held, Thing).
complements(put, _, Particle, Agent, put(Agent, Thing, Place)) :-
    particle_object(Particle, taken, Thing), location(container, Place).
complements(give, _, Particle, Agent, give(Agent, Thing, Recipient)) :-
    (   particle_object(Particle, held, Thing), pp([to], agent, Recipient)
    ;   object(agent, Recipient), particle(Particle), second_object(held, Thing)
    ;   Particle == none, pp([to], agent, Recipient), second_object(held, Thing)
    ).
complements(give, _, Particle, Agent, give(Agent, Thing)) :-
    particle_object(Particle, held, Thing).
complements(receive, _, _, Agent, Form) :-
    object(taken, Thing),
    (   Form = receive(Agent, Thing)
    ;   pp([from], agent, Giver), Form = receive(Agent, Thing, Giver)
    ).
complements(have, _, _, Owner, have(Owner, Thing)) :- object(possession, Thing).
complements(belong, _, _, Thing, with(Thing, Owner)) :- object(agent, Owner).
complements(hold, _, _, Agent, hold(Agent, Thing)) :- object(possession, Thing).
complements(consume, _, Particle, Agent, consume(Agent, Thing)) :-
    particle_object(Particle, taken, Thing).
complements(handle, Verb, _, Agent, Form) :-
    object(taken, Thing),
    (   Form = handle(Agent, Verb, Thing)
    ;   pp([with], held, Tool),
        Form = and(hold(Agent, Tool), handle(Agent, Verb, Thing))
    ).
complements(meet, Verb, _, Agent, meet(Agent, Verb, Other)) :- object(other, Other).
complements(regard, Verb, _, Agent, regard(Agent, Verb, Other)) :- object(regarded, Other).
complements(idle, Verb, Particle, Agent, idle(Agent, Verb)) :- particle(Particle).

% The verb need not be repeated: to the hall and then to the yard; the key to
% Omar and the lamp to Ida.
more_complements(_, _, _, _, Form, Form).
more_complements(_, Class, Verb, Subject, First, and(First, Second)) :-     % the key but not the lamp
    comma,
    ( ( true ; conj ), #not, Second = not(Own) ; conj(but), Second = Own ),
    complements(Class, Verb, none, Subject, Own),
    functor(Own, _, Arity), Arity > 1, Own \= idle(_, _).
more_complements(Arrivals, Class, Verb, Subject, Last, Form) :-
    memberchk(Class, [go, give, put]),
    ( Last = when(_, _) -> First = Last ; dated_form(Last, First) ),
    (   ( comma, conj ; #(',') ), Form = and(First, Rest)
    ;   comma, disjunction, Form = or(First, Rest)
    ),
    adverbs,
    complements(Class, Verb, none, Subject, Own),
    Own \= give(_, _),
    ( time(Date) -> Next = when(Date, Own) ; Next = Own ),
    first_arrival(Arrivals),
    more_complements(Arrivals, Class, Verb, Subject, Next, Rest).

% A particle goes on either side of the object, but never before a pronoun.
particle_object(none, Role, NP) :-
    !,
    object(Role, NP).
particle_object(Particle, Role, NP) :-
    (   prt(Particle), object(Role, NP), NP \= np(pronoun(_, _, _), _, _, _, _)
    ;   object(Role, NP), prt(Particle)
    ).

particle(none) :- !.
particle(Particle) :- prt(Particle).

% Alone is what the last of the path words says when no goal follows.
paths(none).
paths(Alone) :-
    prt(Word),
    ( path(Word, Own) ; place_adverb(Word), Own = none ),
    paths(Later),
    ( Later == none -> Alone = Own ; Alone = Later ).

journey(_, Agent, Form) :-
    adverbs,
    ( true ; pp([along], place, _) ),
    ( goal(place, Goal) ; location(Goal) ),
    (   Form = go(Agent, Goal)
    ;   pp([from], place, Source), Form = and(leave(Agent, Source), go(Agent, Goal))
    ;   pp([with], taken, Companion), Form = bring(Agent, Companion, Goal)
    ).
journey(_, Agent, Form) :-
    pp([from], place, Source),
    (   Form = leave(Agent, Source)
    ;   paths(_), goal(place, Goal), Form = and(leave(Agent, Source), go(Agent, Goal))
    ).
journey(_, Agent, bring(Agent, Companion, Goal)) :-
    pp([with], taken, Companion), goal(place, Goal).
journey(_, Agent, go(Agent, Route)) :-
    pp([along], place, Route).
journey(Alone, Agent, Form) :-
    Alone \== none,
    Form =.. [Alone, Agent].


% ---- Places ----

location(Place) :- pp([in, on], _, Place).
location(Place) :- adv(Place).
location(Place) :- assumed(gap(place, Place)).

% Where something is put. A new noun here is more likely a box than a room.
location(container, Place) :- pp([in, on, into], container, Place).
location(container, Place) :- adv(Place).
location(container, Place) :- assumed(gap(place, Place)).

goal(Role, Place) :- pp([to, into], Role, Place).
goal(_, Place) :- adv(Place).
goal(_, Place) :- assumed(gap(place, Place)), ( true ; #to ).

source(Source) :- pp([from, in, on], container, Source).

%!  pp(+Senses, ?Role, -NP)
%   Left open, the Role follows from the preposition.
pp(Senses, Role, NP) :-
    \+ \+ ( p(Own), memberchk(Own, Senses) ),
    \+ time(_),
    p(Sense),
    memberchk(Sense, Senses),
    ( nonvar(Role) -> true ; Sense == on -> Role = support ; Role = place ),
    prepositional_object(Role, NP).
pp(Senses, _, NP) :-
    assumed(gap(pp(Sense), NP)),
    memberchk(Sense, Senses).
