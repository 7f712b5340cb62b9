% Lists.

:- module(lists,
          [ is_list/1, length/2, append/3, append/2, member/2, memberchk/2, reverse/2,
            nth0/3, nth1/3, nth0/4, nth1/4, last/2, numlist/3, msort/2, sum_list/2,
            sumlist/2, max_list/2, min_list/2, max_member/2, min_member/2, nextto/3,
            max_member/3, min_member/3,
            select/4, select/3, selectchk/3, permutation/2, same_length/2, flatten/2,
            delete/3, subtract/3, intersection/3, union/3, subset/2, list_to_set/2,
            pairs_keys_values/3, pairs_keys/2, pairs_values/2, proper_length/2, is_set/1,
            prefix/2, clumped/2, transpose_pairs/2, map_list_to_pairs/3, group_pairs_by_key/2
          ]).
:- use_module(library(control), [must_count/1]).

%!  is_list(@Term) is semidet.
is_list(Term) :- '$skip_list'(Term, _, Tail), Tail == [].

%!  length(?List, ?Length) is nondet.
length(List, Length) :-
    '$skip_list'(List, Cells, Tail),
    ( var(Length) -> true ; Tail == [] -> must_be(integer, Length) ; must_count(Length) ),
    (   nonvar(Tail)
    ->  ( Tail == [] -> Length = Cells ; type_error(list, List) )
    ;   Tail \== Length,
        between(Cells, inf, Length),
        Missing is Length - Cells,
        ( Missing > 100_000_000 -> throw(error(resource_error(memory), _)) ; true ),
        fresh_list(Missing, Tail)
    ).

fresh_list(N, List) :-
    ( N =:= 0 -> List = [] ; List = [_|Rest], M is N - 1, fresh_list(M, Rest) ).

%!  append(?Front, ?Back, ?List) is nondet.
%!  append(+Lists, -List) is det.
append([], List, List).
append([X|Xs], List, [X|Rest]) :- append(Xs, List, Rest).
append([], []).
append([List|Lists], All) :- append(List, Rest, All), append(Lists, Rest).

%!  member(?X, ?List) is nondet.
%!  memberchk(?X, +List) is semidet.
member(X, [First|Rest]) :- member_from(Rest, First, X).
memberchk(X, List) :- member(X, List), !.

member_from(_, X, X).
member_from([Next|Rest], _, X) :- member_from(Rest, Next, X).

%!  reverse(+List, -Reversed) is det.
reverse(List, Reversed) :- reverse_onto(List, [], Reversed).

reverse_onto([], Done, Done).
reverse_onto([X|Xs], Done, All) :- reverse_onto(Xs, [X|Done], All).

%!  nth0(?Index, ?List, ?X) is nondet.
%!  nth1(?Index, ?List, ?X) is nondet.
%!  nth0(?Index, ?List, ?X, ?Rest) is nondet.
%!  nth1(?Index, ?List, ?X, ?Rest) is nondet.
nth0(Index, List, X) :- nth_of(0, Index, List, X, _).
nth1(Index, List, X) :- nth_of(1, Index, List, X, _).
nth0(Index, List, X, Rest) :- nth_of(0, Index, List, X, Rest).
nth1(Index, List, X, Rest) :- nth_of(1, Index, List, X, Rest).

nth_of(Base, Index, List, X, Rest) :-
    (   var(Index)
    ->  nth_from(Base, Index, List, X, Rest)
    ;   must_be(integer, Index), Skip is Index - Base, nth_after(Skip, List, X, Rest)
    ).

nth_from(At, At, [X|Rest], X, Rest).
nth_from(At, Index, [Y|Ys], X, [Y|Rest]) :- Next is At + 1, nth_from(Next, Index, Ys, X, Rest).

nth_after(Skip, [Y|Ys], X, Rest) :-
    (   Skip =:= 0 -> X = Y, Rest = Ys
    ;   Skip > 0, Less is Skip - 1, Rest = [Y|More], nth_after(Less, Ys, X, More)
    ).

%!  last(?List, ?Last) is nondet.
last([X|Xs], Last) :- last_after(Xs, X, Last).

last_after([], Last, Last).
last_after([X|Xs], _, Last) :- last_after(Xs, X, Last).

%!  numlist(+Low, +High, -List) is semidet.
numlist(Low, High, List) :- Low =< High, findall(N, between(Low, High, N), List).

%!  msort(+List, -Sorted) is det.
msort(List, Sorted) :- sort(0, @=<, List, Sorted).

%!  sum_list(+List, -Sum) is det.
%!  sumlist(+List, -Sum) is det.
%!  max_list(+List, -Max) is semidet.
%!  min_list(+List, -Min) is semidet.
sum_list(List, Sum) :- sum_onto(List, 0, Sum).
sumlist(List, Sum) :- sum_list(List, Sum).
max_list([X|Xs], Max) :- max_onto([X|Xs], X, Max).
min_list([X|Xs], Min) :- min_onto([X|Xs], X, Min).

sum_onto([], Sum, Sum).
sum_onto([X|Xs], SoFar, Sum) :- Next is SoFar + X, sum_onto(Xs, Next, Sum).
max_onto([], Max, Max).
max_onto([X|Xs], SoFar, Max) :- Next is max(SoFar, X), max_onto(Xs, Next, Max).
min_onto([], Min, Min).
min_onto([X|Xs], SoFar, Min) :- Next is min(SoFar, X), min_onto(Xs, Next, Min).

%!  max_member(-Max, +List) is semidet.
%!  min_member(-Min, +List) is semidet.
%   By the standard order.
max_member(Max, List) :- sort(0, @>=, List, [Max|_]).
min_member(Min, List) :- msort(List, [Min|_]).

%!  max_member(:AtMost, -Max, +List) is semidet.
%!  min_member(:AtMost, -Min, +List) is semidet.
%   By an order such as @=<.
max_member(AtMost, Max, [First|Rest]) :- foldl(greater_member(AtMost), Rest, First, Max).
min_member(AtMost, Min, [First|Rest]) :- foldl(lesser_member(AtMost), Rest, First, Min).

greater_member(AtMost, X, SoFar, Max) :- ( call(AtMost, X, SoFar) -> Max = SoFar ; Max = X ).
lesser_member(AtMost, X, SoFar, Min) :- ( call(AtMost, SoFar, X) -> Min = SoFar ; Min = X ).

%!  nextto(?X, ?Y, ?List) is nondet.
nextto(X, Y, List) :- append(_, [X,Y|_], List).

%!  select(?X, ?List, ?Y, ?Replaced) is nondet.
select(X, [X|Rest], Y, [Y|Rest]).
select(X, [Z|Zs], Y, [Z|Rest]) :- select(X, Zs, Y, Rest).

%!  select(?X, ?List, ?Rest) is nondet.
%!  selectchk(?X, +List, -Rest) is semidet.
%!  permutation(?List, ?Permuted) is nondet.
select(X, [X|Rest], Rest).
select(X, [Y|Ys], [Y|Rest]) :- select(X, Ys, Rest).
selectchk(X, List, Rest) :- select(X, List, Rest), !.
permutation(List, Permuted) :- same_length(List, Permuted), permuted(List, Permuted).

permuted([], []).
permuted(List, [X|Xs]) :- select(X, List, Rest), permuted(Rest, Xs).

%!  same_length(?List, ?Other) is nondet.
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

%!  flatten(+Nested, -Flat) is det.
flatten(Nested, Flat) :- flatten_onto(Nested, [], Found), Flat = Found.

flatten_onto(X, Tail, [X|Tail]) :- var(X), !.
flatten_onto([], Tail, Tail) :- !.
flatten_onto([X|Xs], Tail, Flat) :- !, flatten_onto(X, Rest, Flat), flatten_onto(Xs, Tail, Rest).
flatten_onto(X, Tail, [X|Tail]).

%!  delete(+List, @X, -Rest) is det.
%!  subtract(+Set, +Others, -Rest) is det.
%!  intersection(+Set, +Others, -Both) is det.
%!  union(+Set, +Others, -All) is det.
%!  subset(+Set, +Others) is semidet.
%!  list_to_set(+List, -Set) is det.
delete([], _, []).
delete([Y|Ys], X, Rest) :- ( Y \= X -> Rest = [Y|More] ; Rest = More ), delete(Ys, X, More).
subtract(Set, Others, Rest) :- split_by_membership(Set, Others, _, Rest).
intersection(Set, Others, Both) :- split_by_membership(Set, Others, Both, _).
union(Set, Others, All) :- subtract(Set, Others, Own), append(Own, Others, All).
subset(Set, Others) :- subtract(Set, Others, []).
list_to_set([], []).
list_to_set([X|Xs], [X|Set]) :- exclude(==(X), Xs, Rest), list_to_set(Rest, Set).

split_by_membership([], _, [], []).
split_by_membership([X|Xs], Others, In, Out) :-
    ( memberchk(X, Others) -> In = [X|Ins], Out = Outs ; In = Ins, Out = [X|Outs] ),
    split_by_membership(Xs, Others, Ins, Outs).

%!  pairs_keys_values(?Pairs, ?Keys, ?Values) is det.
%!  pairs_keys(+Pairs, -Keys) is det.
%!  pairs_values(+Pairs, -Values) is det.
pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

%!  transpose_pairs(+Pairs, -Flipped) is det.
%!  map_list_to_pairs(:Key, +List, -Pairs) is det.
%!  group_pairs_by_key(+Pairs, -Groups) is det.
%   Swaps keys and values, and sorts; gives each item its key; or joins the values of
%   neighbours with the same key into a list.
transpose_pairs(Pairs, Flipped) :-
    pairs_keys_values(Pairs, Keys, Values),
    paired_up(Values, Keys, Swapped),
    keysort(Swapped, Flipped).
map_list_to_pairs(Key, List, Pairs) :- maplist(Key, List, Keys), paired_up(Keys, List, Pairs).
group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    values_of_key(Pairs, Key, Values, Rest),
    group_pairs_by_key(Rest, Groups).

% With the keys first, it leaves no choice point.
paired_up([], [], []).
paired_up([K|Ks], [V|Vs], [K-V|Pairs]) :- paired_up(Ks, Vs, Pairs).

values_of_key(Pairs, Key, Values, Rest) :-
    (   Pairs = [Other-Value|More], Other == Key
    ->  Values = [Value|Later], values_of_key(More, Key, Later, Rest)
    ;   Values = [], Rest = Pairs
    ).

%!  clumped(+List, -Runs) is det.
%   Item-Count for each run of equal items.
clumped(List, Runs) :-
    paired_up(List, List, Pairs),
    group_pairs_by_key(Pairs, Groups),
    pairs_keys_values(Groups, Items, Members),
    maplist(length, Members, Counts),
    paired_up(Items, Counts, Runs).

%!  proper_length(@Term, -Length) is semidet.
%!  is_set(@Term) is semidet.
%!  prefix(?Front, ?List) is nondet.
proper_length(Term, Length) :- is_list(Term), length(Term, Length).
is_set(Term) :- is_list(Term), sort(Term, Set), same_length(Term, Set).
prefix(Front, List) :- append(Front, _, List).
