% Phrases and clauses that say when, or why. See physics/time.pl for dates.

:- hide_rules([day/2, dated_form/2, subordinated/2, gerund/2, timing/2]).

time(date(Day, Part, Words)) :-
    word_position(From),
    \+ \+ ( #First, opens_date(First) ),
    day(Day, Part),
    word_position(To),
    words_between(From, To, Written),
    downcase_atom(Written, Words).

day(Day, Part) :-
    (   #Word, day_word(Word, Day)
    ;   ( #on ; #last ; true ), #Name, downcase_atom(Name, Word), weekday(Word, Day)
    ;   #the, ( #next ; #following ), Day = after(1), \+ \+ ( #Word, part_of_day(Word, _) )
    ),
    ( #Noun, part_of_day(Noun, Part) ; Part = all ).
day(0, Part) :- #this, #Noun, part_of_day(Noun, Part).
day(0, Part) :- #tonight, part_of_day(night, Part).
day(-1, Part) :- #last, #night, part_of_day(night, Part).
day(Day, all) :- #last, #Unit, days_in(Unit, Days), Day is -Days - 7.
day(after(0), Part) :- ( #that ; #in, #the ; #at ), #Noun, part_of_day(Noun, Part).
day(after(1), all) :- #the, ( #next ; #following ), #day.
day(-2, all) :- #the, #day, #before, #yesterday.
day(Day, all) :-
    ( cardinal(Count) ; #a, Count = 1 ),
    #Word, ( Unit = Word ; atom(Word), atom_concat(Unit, s, Word) ), days_in(Unit, Days),
    ( #ago, Day is -Count * Days ; #later, Later is Count * Days, Day = after(Later) ),
    Count * Days < 100_000.

opens_date(Word) :-
    (   memberchk(Word, [this, last, that, in, at, on, the, a, tonight])
    ;   day_word(Word, _) ; numeral(Word, _) ; in_digits(Word)
    ;   downcase_atom(Word, Lower), weekday(Lower, _)
    ),
    !.

% A form, with any date that follows it.
dated_form(Form, Form).
dated_form(Form, when(Date, Form)) :- time(Date), adverbs.

% Ida left after she took the key, before taking it, because she was tired.
subordinated(Main, Main).
subordinated(Main, when(Time, Main)) :- comma, sbar(Main, Time).
subordinated(Main, because(Main, Reason, Words)) :-
    comma, #because, word_position(From), s(Reason), word_position(To),
    words_between(From, To, Words).

sbar(Main, Time) :-
    #Word,
    memberchk(Word-Side, [before-before, after-after, when-during, while-during]),
    ( s(Form) ; gerund(Main, Form) ),
    Time =.. [Side, clause(Form)].

gerund(Main, Form) :-
    nonvar(Main),
    subject_of(Main, Subject),
    verb_phrase(progressive, Subject, Form).

% What a question may end with.
timing(Form, Form).
timing(Form, when(Time, Form)) :- comma, sbar(Form, Time).
timing(Form, when(Time, Form)) :-
    #Side, memberchk(Side, [before, after]),
    (   word_position(From), #that, word_position(To),
        Anchor = np(there, oblique, place, From-To, _)
    ;   np(oblique, other, _, Anchor)
    ;   Side == before, Anchor = now
    ),
    Time =.. [Side, Anchor].
timing(Form, when(before(now), Form)) :- #previously.

% The tense of the sentence in hand.
told_in_past :- written_word(_, Written), downcase_atom(Written, Word), past_tense(Word), !.

% That of a question is on its first auxiliary.
asked_in_past :-
    once(( written_word(_, Written), downcase_atom(Written, Word), auxiliary(Word, _, _) )),
    past_tense(Word).

past_tense(Word) :- ( memberchk(Word, [was, were, had, did]) ; verb_form(Word, _, past) ), !.
