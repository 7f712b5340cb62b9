% Good points, for the ceiling of branch and bound. An interior point method finds them in
% plain floating point. Where it fails, as it may at a kink, gradient descent stands in.

:- module(points, [try_point/3, solve_locally/3]).
:- use_module(library(feasible),
              [offer_if_feasible/3, offer_if_promising/3, offer_in_floats/3, offer_near/3]).

% It usually needs 20 to 40. One that takes this many is lost near a singular point.
% It knows no second derivatives of a trajectory, and then gains little after the first steps.
interior_point_steps(S, Steps) :- ( system_property(S, trajectories, true) -> Steps = 12 ; Steps = 100 ).

% The descent runs only from a point that beats the best so far, which is rare, so it
% can afford many steps. Steps below this length change nothing that the gap can see.
descent_steps(60).
is_negligible_step(Step) :- Step < 1.0e-10.

%!  try_point(+System, +Agenda, +Near) is det.
%   Looks for a feasible point near the box Near that beats the best so far.
try_point(S, Agenda, Near) :-
    best_value(Agenda, Best),
    (   point_in(S, Near, Inside),
        with_definitions(S, Inside, Start),
        estimate(S, Start, Guess), Guess < Best
    ->  relative_width(S, Width),
        Step is min(1.0, Width) / 4,
        improve_in_piece(S, Agenda, Start, Step)
    ;   true
    ).

% solve_locally(+System, +Agenda, +Near) is det.
% Runs the local solver even from a point that seems poor.
solve_locally(S, Agenda, Near) :-
    point_in(S, Near, Start),
    ignore(offer_minimum(S, Agenda, Start)).

% offer_minimum(+System, +Agenda, +Start) is semidet.
% Fractions may then take back the margins, and reach a vertex exactly.
offer_minimum(S, Agenda, Start) :-
    best_value(Agenda, Best),
    interior_point_steps(S, Steps),
    interior_point(S, Start, Steps, Minimum),
    estimate(S, Minimum, Value), Value < Best,
    (   offer_near(S, Agenda, Minimum)
    ->  ignore(offer_if_promising(S, Agenda, Minimum))
    ;   offer_if_feasible(S, Agenda, Minimum)
    ).

% improve_in_piece(+System, +Agenda, +Start, +Step) is det.
% Newton's method cannot see an equation under a guard, so it works on the nearest piece.
improve_in_piece(S, Agenda, Start, Step) :-
    (   has_pieces(S),
        nearest_piece(S, Start, Piece),
        point_in(Piece, Start, Inside),
        improve_from(Piece, Agenda, Inside, Step)
    ->  true
    ;   ignore(improve_from(S, Agenda, Start, Step))
    ).

% improve_from(+System, +Agenda, +Start, +Step) is semidet.
improve_from(S, Agenda, Start, Step) :-
    best_value(Agenda, Best),
    corrected(S, Start, Point),
    estimate(S, Point, Value), Value < Best,
    ( offer_if_feasible(S, Agenda, Point) -> true ; offer_near(S, Agenda, Point) ),
    (   offer_minimum(S, Agenda, Point)
    ->  true
    ;   descent_steps(Steps),
        local_search(Steps, S, Point, Value, Step, Better),
        ignore(offer_in_floats(S, Agenda, Better)),
        ignore(offer_if_promising(S, Agenda, Better))
    ).

% local_search(+Tries, +System, +Point, +Value, +Step, -Best) is det.
% Steps down the gradient and back onto the constraints. The step doubles after
% a success and shrinks after a failure.
local_search(Tries, S, Point, Value, Step, Best) :-
    Left is Tries - 1,
    (   ( Tries =:= 0 ; is_negligible_step(Step) )
    ->  Best = Point
    ;   downhill(S, Point, Step, Moved),
        corrected(S, Moved, Next),
        estimate(S, Next, Lower), Lower < Value
    ->  Longer is 2 * Step,
        local_search(Left, S, Next, Lower, Longer, Best)
    ;   Shorter is Step / 4,
        local_search(Left, S, Point, Value, Shorter, Best)
    ).
