% The minimum of a quadratic programme that relaxes the problem. It closes a convex
% quadratic under linear constraints at once, and confines free variables, which no
% splitting could do. If it has no minimum, its ray may show that the problem has none.

:- module(quadratic, [bound_quadratically/2]).
:- use_module(library(named), [default_improve/1]).
:- use_module(library(objective), [below_best/2, is_open/2, is_unbounded_end/1]).
:- use_module(library(points), [try_point/3]).
:- use_module(library(unbounded), [try_path/3]).

% programme_work(+System, -Work) is semidet.
% Each step in fractions gives up after this much work. It is about a second where there
% are few rows, and splitting is hopeless or slow. Otherwise the linear relaxation may do
% as well, and for bounded integers it does.
programme_work(S, Work) :-
    system_property(S, rows, Rows),
    (   has_unbounded_side(S)
    ->  ( Rows =< 30 -> Work = 100000000 ; Work = 2000000 )
    ;   is_assigned(S),
        ( sum_of_squares(S, Squares), Squares > Rows -> Work = 20000000 ; Work = 1000000 )
    ).

% Fractions also serve semidefinite and ill-conditioned programmes, but their time
% grows as the fifth power of the size.
is_small_for_fractions(Unknowns) :- Unknowns =< 12.

% has_unbounded_side(+System) is semidet.
has_unbounded_side(S) :-
    system_property(S, unknowns, Unknowns),
    Last is Unknowns - 1,
    between(0, Last, I),
    side(S, I, L, H),
    ( is_unbounded_end(L) ; is_unbounded_end(H) ),
    !.

% bound_quadratically(+System, +Agenda) is semidet.
% The sweep carries the ceiling to the variables, which may leave none unbounded.
bound_quadratically(S, Agenda) :-
    default_improve(Improve),
    sweep_all(S, Improve),
    (   ( is_open(S, Agenda) -> true ; has_unbounded_side(S) ),
        programme_work(S, Work),
        quadratic_programme(S, Work, Programme),
        solve_programme(S, Programme, Point, Agenda, Narrow)
    ->  ( Point == none -> true ; try_point(S, Agenda, Point), below_best(S, Agenda) ),
        call(Narrow)
    ;   true
    ).

% solve_programme(+System, +Programme, -Point, +Agenda, -Narrow) is semidet.
% Narrow is a goal that narrows the box under the ceiling that it has by then. Point may be none.
solve_programme(S, Programme, Point, _, narrow_by_eigenvalue(S, Programme, Multipliers)) :-
    system_property(S, unknowns, Unknowns),
    \+ is_small_for_fractions(Unknowns),
    definite_minimum(S, Programme, minimum(Point, Multipliers)).
solve_programme(S, Programme, Point, Agenda, Narrow) :-
    exact_minimum(S, Programme, Result),
    (   Result = minimum(Point, Multipliers)
    ->  Narrow = narrow_by_completed_square(S, Programme, Multipliers)
    ;   Result = ray(Point, Path)
    ->  Narrow = try_path(S, Agenda, Path)
    ;   Result == infeasible,
        Point = none,
        Narrow = refute(S)
    ).
