% Diving (Berthold, 2006, "Primal heuristics for mixed integer programs"). An integer that
% is fractional at the lowest vertex is rounded, and the relaxation is solved again, until
% all are whole. A local solver then finds the reals. A dive only looks for a point, and
% leaves the box as it was.

:- module(dive, [look_near_vertex/4]).
:- use_module(library(cuts), [cut_floor/4]).
:- use_module(library(effort), [seek_point/4]).
:- use_module(library(named), [default_improve/1]).
:- use_module(library(points), [solve_locally/3, try_point/3]).

% Wide integer ranges may stay fractional for many roundings.
most_roundings(100).

% look_near_vertex(+System, +Agenda, +Start, +Vertex) is det.
% A vertex that is whole needs no rounding, so it has budgets of its own.
look_near_vertex(S, Agenda, Start, Vertex) :-
    (   fractional_side(S, Vertex, _)
    ->  most_roundings(Most),
        seek_point(dive, S, Agenda, round_on(Most, S, Agenda, Start, Vertex))
    ;   seek_point(local_solver, S, Agenda, round_on(0, S, Agenda, Start, Vertex)),
        seek_point(vertex, S, Agenda, try_point(S, Agenda, Vertex))
    ).

% round_on(+Roundings, +System, +Agenda, +Start, +Vertex) is semidet.
% Up comes first, as a switch that is on usually allows more than one that is off.
round_on(Roundings, S, Agenda, Start, Vertex) :-
    (   Roundings > 0, fractional_side(S, Vertex, I)
    ->  box_side(Vertex, I, Value, _),
        side(S, I, L, H),
        once(( ( narrow_side(S, I, Value, H) ; narrow_side(S, I, L, Value) ),
               swept_vertex(S, Agenda, Start, Next) )),
        lifted_start(S, Last),
        Left is Roundings - 1,
        round_on(Left, S, Agenda, Last, Next)
    ;   (   is_assigned(S)
        ->  Whole = Vertex
        ;   point_in(S, Vertex, Rounded),
            assign_as(S, Rounded),
            swept_vertex(S, Agenda, Start, Whole)
        ),
        solve_locally(S, Agenda, Whole),
        try_point(S, Agenda, Whole)
    ).

% swept_vertex(+System, +Agenda, +Start, -Vertex) is semidet.
swept_vertex(S, Agenda, Start, Vertex) :-
    default_improve(Improve),
    sweep_all(S, Improve),
    cut_floor(Start, 1, S, Agenda),
    lifted_vertex(S, Vertex).
