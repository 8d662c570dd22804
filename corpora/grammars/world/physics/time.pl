% When things happen. Events follow one another in the order of telling, unless
% a phrase such as "yesterday" dates them.
%
% A Period is a number: a thousand to a day, a hundred to a part of one, and 0
% at the start of today. A Time is a Period and, within it, a count of actions.
%
%   ticked(Period, Count)      the time of the latest action
%   dated(From-To, Sentence)   the periods that were last named, and where
%   period_name(From-To, Words)

:- hide_assumptions([ticked/2, dated/2, period_name/2]).

time_of(Period, Count, Time) :- Time is Period * 1_000_000_000 + Count.

end_of_time(1_000_000_000_000_000_000).

all_time(span(Start, End)) :- end_of_time(End), Start is -End.

moment(Period, Time) :-
    ( known(ticked(Period, Count)) -> time_of(Period, Count, Time) ; Period = 0, Time = 0 ).

tick :-
    ( assumed(ticked(Period, Last)) -> Count is Last + 1 ; Period = 0, Count = 1 ),
    assumel(ticked(Period, Count)).

set_period(Period) :-
    ( assumed(ticked(_, Count)) -> true ; Count = 0 ),
    assumel(ticked(Period, Count)).

%!  periods(+Date, -Range) is det.
%   Date is date(Day, Part, Words). Day counts from today, or is after(Days) from
%   the day last named. Part is `all` or the number of a part of the day.
periods(date(Day, Part, _), From-To) :-
    (   Day = after(Days)
    ->  ( known(dated(Last-_, _)) -> true ; Last = 0 ),
        (   Days =:= 0, Part == 1, Last mod 1000 >= 500       % The morning after a night.
        ->  Number is Last div 1000 + 1
        ;   Number is Last div 1000 + Days
        )
    ;   Number = Day
    ),
    (   Part == all
    ->  From is Number * 1000, To is From + 999
    ;   From is Number * 1000 + Part * 100, To is From + 50
    ).

% "Then" stays within the time that the last sentence named.
set_date(then) :-
    sentence_number(Number),
    (   known(dated(Range, Last)), Last =:= Number - 1, told_in_past
    ->  withdraw(dated(_, _)), assumel(dated(Range, Number))
    ;   true
    ).
set_date(date(Day, Part, Words)) :-
    periods(date(Day, Part, Words), Range),
    sentence_number(Number),
    withdraw(dated(_, _)),
    assumel(dated(Range, Number)),
    ( known(period_name(Range, _)) -> true ; assumel(period_name(Range, Words)) ).

%!  in_its_time(+Action, -Steps, ?Later)
%   An action that is told out of order meets those who take part as they then
%   were, and what is known of them since is put back afterwards. An action with
%   no date comes after all that they have done.
in_its_time(Action, Steps, Later) :-
    (   known(dated(From-To, Sentence))
    ->  participants(Action, Participants),
        (   sentence_number(Sentence)
        ->  Earliest = From,
            convlist(wind_back(To), Participants, Futures)
        ;   ( told_in_past -> Earliest = From ; Earliest is max(0, From div 100 * 100 + 60) ),
            Futures = []
        ),
        foldl(latest_period, Participants, Earliest, Period),
        set_period(Period),
        Steps = [act(Action), wind_on(Futures)|Later]
    ;   Steps = [act(Action)|Later]
    ).

participants(Action, Participants) :-
    findall(X, ( sub_term(X, Action), kind_of(X, _) ), All),
    sort(All, Participants).

latest_period(X, Period0, Period) :-
    ( log_of(X, [Own-_|_]) -> Period is max(Period0, Own) ; Period = Period0 ).

wind_back(Period, X, future(X, Later, Holders, Barred)) :-
    log_of(X, Log),
    partition(later_than(Period), Log, Later, Earlier),
    Later = [_|_],
    findall(Holder, holder(X, Holder), Holders),
    findall(Place, assumption(not_in(X, Place)), Barred),
    (   Earlier = [_-[stay(_, Own, _)|_]|_], Own \== nowhere
    ->  identified(Own, Then, _),
        restore(X, [Then], [])
    ;   restore(X, [], [])
    ),
    set_log(X, Earlier).

later_than(Period, Own-_) :- Own > Period.

wind_on(future(X, Later, Holders, Barred)) :-
    restore(X, Holders, Barred),
    log_of(X, Earlier),
    append(Later, Earlier, Log),
    set_log(X, Log).

restore(X, Holders, Barred) :-
    withdraw(has(_, X)),
    withdraw_all(not_in(X, _)),
    ( Holders = [Holder], Holder \== X, \+ within(Holder, X) -> assumel(has(Holder, X)) ; true ),
    maplist(restore_bar(X), Barred).

restore_bar(X, Place) :- assumel(not_in(X, Place)).
