% Local minima from many starting points, as candidates for the best point. Two of the
% local solvers heed only the domains; try_point/3 then brings a candidate onto the
% constraints and proves it. Effort is counted as work, so a run repeats exactly.

:- module(multistart, [local_solver/2, descend_from/4, multistart/3, restart/2]).
:- use_module(library(memory), [memorise_named/3, recall_named/3]).
:- use_module(library(objective), [floor_of/2, is_open/2, is_unbounded_end/1]).
:- use_module(library(points), [solve_locally/3, try_point/3]).

% Both methods converge in far fewer steps, except along a narrow curved valley.
most_local_steps(200).

% Levenberg-Marquardt keeps a dense Jacobian and factors a dense matrix.
suits_levenberg_marquardt(Squares, Unknowns) :-
    Squares > 0, Unknowns =< 100, Squares * Unknowns =< 1000000.

% The first box gets this many starts, if they take no more than this much work.
first_starts(8, 2000000).

% After a start that found nothing better, the search does this many times its work
% before the next.
start_patience(20).

% local_solver(+System, -Solver) is det.
% Under constraints, the minimum within the domains says little unless it is a fit.
local_solver(S, Solver) :-
    system_property(S, unknowns, Unknowns),
    (   system_property(S, free, 0)
    ->  Solver = none
    ;   sum_of_squares(S, Squares), suits_levenberg_marquardt(Squares, Unknowns),
        ( system_property(S, rows, 1) ; Squares >= Unknowns )
    ->  Solver = levenberg_marquardt
    ;   system_property(S, rows, 1)
    ->  Solver = quasi_newton
    ;   Solver = none
    ).

% multistart(+Solver, +System, +Agenda) is det.
multistart(none, _, _) :- !.
multistart(Solver, S, Agenda) :-
    work_done(S, Now),
    recall_named(Agenda, multistart, Due),
    (   search_depth(Agenda, 0)
    ->  first_starts(Starts, Work),
        Until is Now + Work,
        \+ ( between(1, Starts, _), work_done(S, Done), Done < Until, next_start(Solver, S, Agenda), fail )
    ;   Now >= Due
    ->  next_start(Solver, S, Agenda)
    ;   true
    ).

% restart(+System, +Agenda) is det.
% Starts of the interior point method, beside those from the lowest vertex. A first box
% without a floor has no useful vertex, and needs a ceiling before it is split.
restart(S, Agenda) :-
    floor_of(S, Floor),
    (   is_assigned(S), is_open(S, Agenda), ( search_depth(Agenda, 0) -> is_unbounded_end(Floor) ; true )
    ->  multistart(interior_point, S, Agenda)
    ;   true
    ).

% next_start(+Solver, +System, +Agenda) is det.
next_start(Solver, S, Agenda) :-
    recall_named(Agenda, starts_so_far, Count),
    Number is truncate(Count),
    Next is Number + 1,
    memorise_named(Agenda, starts_so_far, Next),
    work_done(S, Before),
    current_box(S, Box),
    starting_point(Box, Number, Start),
    descend_from(Solver, S, Agenda, Start),
    work_done(S, After),
    start_patience(Patience),
    Due is After + Patience * (After - Before),
    memorise_named(Agenda, multistart, Due).

% descend_from(+Solver, +System, +Agenda, +Near) is det.
descend_from(interior_point, S, Agenda, Near) :- !, solve_locally(S, Agenda, Near).
descend_from(Solver, S, Agenda, Near) :-
    point_in(S, Near, Start),
    most_local_steps(Steps),
    call(Solver, S, Start, Steps, Minimum),
    try_point(S, Agenda, Minimum).
