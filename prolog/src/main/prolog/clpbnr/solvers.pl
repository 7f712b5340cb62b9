% clpBNR's searches. Its solve/1 is the one in clip/strategy.pl.

:- module(solvers,
          [ solve/2, splitsolve/1, splitsolve/2, absolve/1, absolve/2, enumerate/1,
            real_split_point/3, add_constraint/1
          ]).
:- use_module(library(bounds), [digits_width/2, is_small/2]).
:- use_module(library(domains), [default_digits/1]).
:- use_module(library(values), [solve_for_values/2]).

%!  solve(+Intervals, +DigitsOrOptions) is nondet.
%   Enumerates the solutions of the posted constraints, to so many decimals, or
%   with a list of the options of solve/3.
%   ?- X::real, {X**2 == 2}, solve(X, 4).
solve(Intervals, How) :-
    (   is_list(How)
    ->  solve(Intervals, How, _)
    ;   digits_width(How, Width),
        ( '$is_clpbnr' -> solve_for_values(Intervals, [precision(Width)]) ; solve(Intervals, [precision(Width)], _) )
    ).

%!  splitsolve(+Intervals) is nondet.
%!  splitsolve(+Intervals, +Digits) is nondet.
%   Halves the widest, lower half first, until reals are small and integers known.
splitsolve(Intervals) :- default_digits(Digits), splitsolve(Intervals, Digits).
splitsolve(Intervals, Digits) :-
    interval_list(Intervals, List),
    digits_width(Digits, Width),
    halve_widest(List, Width).

% halve_widest(+Intervals, +Width) is nondet.
halve_widest(List, Width) :-
    still_open(List, Width, Open),
    (   choosevar(largest, X, Open, _)
    ->  midpoint(X, Middle),
        ( post_primitives(X =< Middle) ; post_primitives(X > Middle) ),
        halve_widest(Open, Width)
    ;   true
    ).

% still_open(+Intervals, +Width, -Open) is det.
still_open([], _, []).
still_open([X|Xs], Width, Open) :-
    ( \+ is_integer_interval(X), is_small(X, Width) -> Open = More ; Open = [X|More] ),
    still_open(Xs, Width, More).

%!  absolve(+Intervals) is semidet.
%!  absolve(+Intervals, +Steps) is semidet.
%   Drops slices without a solution from both ends of each. A slice that may
%   hold one is halved, at most Steps times.
absolve(Intervals) :- default_digits(Steps), absolve(Intervals, Steps).
absolve(Intervals, Steps) :-
    must_be(integer, Steps),
    interval_list(Intervals, List),
    nibble_each(List, Steps).

% nibble_each(+Intervals, +Steps) is semidet.
nibble_each([], _).
nibble_each([X|Xs], Steps) :-
    nibble(low, X, 0.5, Steps),
    nibble(high, X, 0.5, Steps),
    nibble_each(Xs, Steps).

% nibble(+End, +X, +Share, +Steps) is semidet.
nibble(End, X, Share, Steps) :-
    get_bounds_clip(X, L, H),
    end_cut(End, X, L, H, Share, Cut, Slice, Rest),
    (   ( Steps =< 0 ; Cut =< L ; Cut >= H )
    ->  true
    ;   \+ {Slice}
    ->  {Rest},
        nibble(End, X, Share, Steps)
    ;   Thinner is Share / 2,
        Left is Steps - 1,
        nibble(End, X, Thinner, Left)
    ).

% end_cut(+End, +X, +Low, +High, +Share, -Cut, -Slice, -Rest) is det.
end_cut(low, X, L, H, Share, Cut, X =< Cut, X >= Cut) :- split_point(L, H, Share, Cut).
end_cut(high, X, L, H, Share, Cut, X >= Cut, X =< Cut) :-
    Rest is 1 - Share,
    split_point(L, H, Rest, Cut).

%!  real_split_point(+X, +Digits, -Point) is semidet.
%   A point near the middle of X that is proved to be no solution, so that a split
%   there cuts none in two. Fails if X is small, or 2*Digits tries find no such point.
real_split_point(X, Digits, Point) :-
    \+ small(X, Digits),
    get_bounds_clip(X, L, H),
    Tries is 2*Digits,
    between(1, Tries, K),
    Share is 0.5 + (K // 2) * (1 - 2*(K mod 2)) / (Tries + 2.0),
    split_point(L, H, Share, Found),
    \+ {X = Found},
    !,
    Point = Found.

%!  add_constraint(+Constraints) is semidet.
%   As {}/1, but like terms are never collected.
add_constraint(Constraints) :-
    expand_constraints(Constraints, Primitive),
    '$keep_ties'(Constraints, Primitive),
    post_primitives(Primitive).

%!  enumerate(+Intervals) is nondet.
%   Gives each integer interval its values, in order and from the lowest.
%   ?- X::integer(1,3), enumerate(X).
enumerate(Intervals) :- interval_list(Intervals, List), enumerate_each(List).

% enumerate_each(+Intervals) is nondet.
enumerate_each([]).
enumerate_each([X|Xs]) :-
    ( is_integer_interval(X) -> range(X, [L,_]), from_lowest(X, L) ; true ),
    enumerate_each(Xs).

% from_lowest(+X, +Low) is nondet.
% Beyond 2^53 the bounds cannot move by one, so the count is kept apart from them.
from_lowest(X, L) :-
    ( integer(L) -> true ; throw(error(domain_error(integer_with_a_lower_bound, X), _)) ),
    (   X = L
    ;   {X > L},
        range(X, [Low,High]),
        Next is max(L + 1, Low),
        Next =< High,
        from_lowest(X, Next)
    ).
