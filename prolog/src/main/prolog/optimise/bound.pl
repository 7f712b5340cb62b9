% One step of branch and bound (Moore and Skelboe's algorithm, as in Kearfott, 1996). The box
% is contracted under the ceiling, searched for better points, given a floor, and split. The
% box with the lowest floor goes first.

:- module(bound, [bound_box/4, go_downhill/2]).
:- use_module(library(discrete), [sharpen_floor/2]).
:- use_module(library(effort), [seek_point/4]).
:- use_module(library(lost), [is_hopeless/2]).
:- use_module(library(multistart), [local_solver/2, multistart/3, restart/2]).
:- use_module(library(objective), [below_best/2, floor_of/2, is_unbounded_end/1]).
:- use_module(library(pieces), [bound_pieces/2]).
:- use_module(library(points), [try_point/3]).
:- use_module(library(quadratic), [bound_quadratically/2]).
:- use_module(library(relax), [bound_linearly/4]).
:- use_module(library(squares), [bound_by_squares/3, fit_branching/4]).
:- use_module(library(unbounded), [try_escapes/2]).
:- use_module(library(vertex), [split_box/4]).

% A box is dropped for a lower neighbour only if it is narrower than this. A wider
% one reaches to infinity, where the infimum need not be attained in any box.
is_bounded_width(Width) :- Width < 1.0e50.

% bound_box(+System, +Agenda, :Prune, +Branching) is semidet.
bound_box(S, Agenda, Prune, Branching) :-
    below_best(S, Agenda),
    local_solver(S, Solver),
    bound_by_squares(Solver, S, Agenda),
    work_done(S, Since),
    once(Prune),
    bound_pieces(S, Agenda),
    multistart(Solver, S, Agenda),
    free_directions(S, Moves),
    go_downhill(Moves, S),
    below_best(S, Agenda),
    bound_linearly(S, Agenda, Since, Advice),
    ( Solver == none -> restart(S, Agenda) ; true ),
    current_box(S, X),
    seek_point(middle, S, Agenda, try_point(S, Agenda, X)),
    below_best(S, Agenda),
    ( search_depth(Agenda, 0) -> bound_quadratically(S, Agenda) ; true ),
    sharpen_floor(S, Agenda),
    below_best(S, Agenda),
    try_escapes(S, Agenda),
    floor_of(S, Floor),
    raise_floor(Agenda, Floor),
    fit_branching(Branching, S, Agenda, Chosen),
    ( \+ is_hopeless(S, Agenda), split_box(Advice, Chosen, S, Agenda) -> true ; give_up(S, Agenda) ).

% give_up(+System, +Agenda) is semidet.
% No part of this box will come up again, so it gets a last try whatever the budgets say.
give_up(S, Agenda) :-
    current_box(S, X),
    try_point(S, Agenda, X),
    exact_sweep(S, X, _),
    abandon_box(Agenda, S).

%!  go_downhill(+Moves, +System) is semidet.
%   The monotonicity test. If a move along a side lowers the objective and breaks
%   no constraint, then no point of the box is optimal unless it is at the end of
%   that side. Where a real side ends short of its domain's edge, not even that is.
go_downhill([], _).
go_downhill([Move|Moves], S) :-
    Move =.. [Direction, I, Edge],
    side(S, I, L, H),
    (   Direction == up
    ->  End = H, From is max(L, min(H, Edge)), To = H, Short = (H < Edge)
    ;   End = L, From = L, To is min(H, max(L, Edge)), Short = (L > Edge)
    ),
    (   is_unbounded_end(End)
    ->  true
    ;   call(Short), \+ is_integer_side(S, I), relative_width(S, Width), is_bounded_width(Width)
    ->  refute(S)
    ;   narrow_side(S, I, From, To)
    ),
    go_downhill(Moves, S).
