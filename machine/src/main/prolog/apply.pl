% A goal applied along lists. The list comes first in each loop, for indexing.

:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, scanl/4,
            foldl/4, foldl/5, foldl/6, convlist/3, (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6,
            (>>)/7, include/3, exclude/3, partition/4, partition/5, predsort/3
          ]).

%!  maplist(:Goal, ?List) is nondet.
%!  maplist(:Goal, ?List1, ?List2) is nondet.
%!  maplist(:Goal, ?List1, ?List2, ?List3) is nondet.
%!  maplist(:Goal, ?List1, ?List2, ?List3, ?List4) is nondet.
%!  maplist(:Goal, ?List1, ?List2, ?List3, ?List4, ?List5) is nondet.
maplist(G, As) :- map_along(As, G).
maplist(G, As, Bs) :- map_along(As, Bs, G).
maplist(G, As, Bs, Cs) :- map_along(As, Bs, Cs, G).
maplist(G, As, Bs, Cs, Ds) :- map_along(As, Bs, Cs, Ds, G).
maplist(G, As, Bs, Cs, Ds, Es) :- map_along(As, Bs, Cs, Ds, Es, G).

map_along([], _).
map_along([A|As], G) :- call(G, A), map_along(As, G).
map_along([], [], _).
map_along([A|As], [B|Bs], G) :- call(G, A, B), map_along(As, Bs, G).
map_along([], [], [], _).
map_along([A|As], [B|Bs], [C|Cs], G) :- call(G, A, B, C), map_along(As, Bs, Cs, G).
map_along([], [], [], [], _).
map_along([A|As], [B|Bs], [C|Cs], [D|Ds], G) :- call(G, A, B, C, D), map_along(As, Bs, Cs, Ds, G).
map_along([], [], [], [], [], _).
map_along([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], G) :-
    call(G, A, B, C, D, E), map_along(As, Bs, Cs, Ds, Es, G).

%!  foldl(:Goal, ?List, +Start, -End) is nondet.
%!  foldl(:Goal, ?List1, ?List2, +Start, -End) is nondet.
%!  foldl(:Goal, ?List1, ?List2, ?List3, +Start, -End) is nondet.
foldl(G, As, V0, V) :- fold_along(As, G, V0, V).
foldl(G, As, Bs, V0, V) :- fold_along(As, Bs, G, V0, V).
foldl(G, As, Bs, Cs, V0, V) :- fold_along(As, Bs, Cs, G, V0, V).

fold_along([], _, V, V).
fold_along([A|As], G, V0, V) :- call(G, A, V0, V1), fold_along(As, G, V1, V).
fold_along([], [], _, V, V).
fold_along([A|As], [B|Bs], G, V0, V) :- call(G, A, B, V0, V1), fold_along(As, Bs, G, V1, V).
fold_along([], [], [], _, V, V).
fold_along([A|As], [B|Bs], [C|Cs], G, V0, V) :- call(G, A, B, C, V0, V1), fold_along(As, Bs, Cs, G, V1, V).

%!  scanl(:Goal, +List, +Start, -Values) is nondet.
%   As foldl/4, but lists Start and each value after it.
scanl(G, As, V0, [V0|Vs]) :- scan_along(As, G, V0, Vs).

scan_along([], _, _, []).
scan_along([A|As], G, V0, [V|Vs]) :- call(G, A, V0, V), scan_along(As, G, V, Vs).

%!  convlist(:Goal, +List, -Results) is det.
%   As maplist/3, but leaves out the elements for which Goal fails.
convlist(G, As, Bs) :- convert_along(As, G, Bs).

convert_along([], _, []).
convert_along([A|As], G, Bs) :- ( call(G, A, B) -> Bs = [B|Rest] ; Bs = Rest ), convert_along(As, G, Rest).

%!  >>(+Parameters, :Body) is nondet.
%!  >>(+Parameters, :Body, ?A) is nondet.
%!  >>(+Parameters, :Body, ?A, ?B) is nondet.
%!  >>(+Parameters, :Body, ?A, ?B, ?C) is nondet.
%!  >>(+Parameters, :Body, ?A, ?B, ?C, ?D) is nondet.
%!  >>(+Parameters, :Body, ?A, ?B, ?C, ?D, ?E) is nondet.
%   A lambda, such as [X,Y]>>(Y is 2*X). Each call renames its plain variables,
%   except those in Shared of Shared/[X,Y]>>Body. Attributed ones are shared.
'>>'(Ps, Body) :- call_lambda(Ps, Body, []).
'>>'(Ps, Body, A) :- call_lambda(Ps, Body, [A]).
'>>'(Ps, Body, A, B) :- call_lambda(Ps, Body, [A,B]).
'>>'(Ps, Body, A, B, C) :- call_lambda(Ps, Body, [A,B,C]).
'>>'(Ps, Body, A, B, C, D) :- call_lambda(Ps, Body, [A,B,C,D]).
'>>'(Ps, Body, A, B, C, D, E) :- call_lambda(Ps, Body, [A,B,C,D,E]).

call_lambda(Left, Body, Arguments) :-
    ( nonvar(Left), Left = Shared/Parameters -> true ; Shared = [], Parameters = Left ),
    must_be(list, Parameters),
    '$rename'(Parameters-Body, Shared, Fresh-Goal),
    append(Fresh, Extra, Arguments),
    apply(Goal, Extra).

%!  include(:Test, +List, -Passed) is det.
%!  exclude(:Test, +List, -Failed) is det.
%!  partition(:Test, +List, -Passed, -Failed) is det.
include(Test, List, Passed) :- partition_along(List, Test, Passed, _).
exclude(Test, List, Failed) :- partition_along(List, Test, _, Failed).
partition(Test, List, Passed, Failed) :- partition_along(List, Test, Passed, Failed).

partition_along([], _, [], []).
partition_along([X|Xs], Test, Passed, Failed) :-
    ( call(Test, X) -> Passed = [X|Ps], Failed = Fs ; Passed = Ps, Failed = [X|Fs] ),
    partition_along(Xs, Test, Ps, Fs).

%!  partition(:Order, +List, -Less, -Equal, -Greater) is semidet.
%   By whether call(Order, X, O) gives <, = or >.
partition(Order, List, Less, Equal, Greater) :-
    map_list_to_pairs(Order, List, Pairs),
    maplist(values_with_key(Pairs), [<, =, >], [Less, Equal, Greater]).

values_with_key(Pairs, Key, Values) :- convlist(pair_of(Key), Pairs, Values).

pair_of(Key, Key-Value, Value).

%!  predsort(:Compare, +List, -Sorted) is semidet.
%   Drops an element that compares as = to another.
predsort(Compare, List, Sorted) :-
    length(List, Length),
    (   Length < 2
    ->  Sorted = List
    ;   Half is Length // 2,
        length(Front, Half),
        append(Front, Back, List),
        predsort(Compare, Front, As),
        predsort(Compare, Back, Bs),
        merge_by(As, Bs, Compare, Sorted)
    ).

merge_by([], Bs, _, Bs) :- !.
merge_by(As, [], _, As) :- !.
merge_by([A|As], [B|Bs], Compare, Merged) :-
    call(Compare, Order, A, B),
    (   Order == (<) -> Merged = [A|Rest], merge_by(As, [B|Bs], Compare, Rest)
    ;   Order == (>) -> Merged = [B|Rest], merge_by([A|As], Bs, Compare, Rest)
    ;   merge_by([A|As], Bs, Compare, Merged)
    ).
