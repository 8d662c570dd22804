% The non-terminals that later versions of BinProlog added to assumption grammars.
%
% In place of the list of words, they pass `store(Words, Linear, Intuitionistic)` through the two
% hidden arguments of a DCG. This store is apart from that of assumel/1, and holds the oldest first.
%
%     pair(X-Y) --> #<([a,b]), #:(X), #+(seen(X)), #:(_), #-(seen(Y)), #>([]).
%
%     ?- phrase(pair(P), _, _).
%     P = a-a.
:- module(assumption_grammars,
          [ (#<)//1, (#>)//1, (#:)//1, (#+)//1, (#*)//1, (#-)//1, (#?)//1, (#=)//1 ]).

%!  #<(?Words)// is det.
%
%   Starts on Words with no assumptions.
#<(Words, _, store(Words, [], [])).

%!  #>(?Words)// is semidet.
%
%   Words are those not yet read.
#>(Words, store(Words, Linear, Lasting), store(Words, Linear, Lasting)).

%!  #:(?Word)// is semidet.
#:(Word, store([Word|Words], Linear, Lasting), store(Words, Linear, Lasting)).

%!  #+(?Fact)// is det.
%!  #*(?Fact)// is det.
%
%   Assumes Fact for one use, or for any number.
#+(Fact, store(Words, Linear0, Lasting), store(Words, Linear, Lasting)) :-
    append(Linear0, [Fact], Linear).

#*(Fact, store(Words, Linear, Lasting0), store(Words, Linear, Lasting)) :-
    append(Lasting0, [Fact], Lasting).

%!  #-(?Fact)// is nondet.
%
%   Consumes a linear assumption, or else matches a copy of an intuitionistic one.
#-(Fact, store(Words, Linear0, Lasting), store(Words, Linear, Lasting)) :-
    (   select(Fact, Linear0, Linear)
    ;   copy_among(Lasting, Fact),
        Linear = Linear0
    ).

%!  #?(?Fact)// is nondet.
%
%   Matches a copy of any assumption, which is neither consumed nor bound.
#?(Fact, store(Words, Linear, Lasting), store(Words, Linear, Lasting)) :-
    ( copy_among(Linear, Fact) ; copy_among(Lasting, Fact) ).

%!  #=(?Fact)// is nondet.
%
%   Unifies Fact with a linear assumption, or assumes it if none fits. So two such calls meet in
%   whichever order they come.
#=(Fact, Store0, Store) :-
    Store0 = store(_, Linear, _),
    (   member(Fact, Linear)
    *-> Store = Store0
    ;   #+(Fact, Store0, Store)
    ).

copy_among(Assumptions, Fact) :-
    member(Assumption, Assumptions),
    copy_term(Assumption, Fact).
