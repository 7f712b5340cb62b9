% The objective is the last side of a system. Its upper bound, the ceiling, is the best value
% that a proved feasible point has reached. Its lower bound is the floor of the box.

:- module(objective, [floor_of/2, below_best/2, is_open/2, is_unbounded_end/1, to_minimise/3]).

% An end this large stands for infinity, or comes of an overflow.
is_unbounded_end(End) :- abs(End) > 1.0e300.

% to_minimise(+Goal, +Expression, -Objective) is det.
to_minimise(minimum, F, F).
to_minimise(maximum, F, -F).

% floor_of(+System, -Floor) is det.
floor_of(S, Floor) :-
    system_property(S, unknowns, Z),
    side(S, Z, Floor, _).

% below_best(+System, +Agenda) is semidet.
below_best(S, Agenda) :-
    system_property(S, unknowns, Z),
    side(S, Z, Floor, _),
    best_value(Agenda, Best),
    narrow_side(S, Z, Floor, Best).

% is_open(+System, +Agenda) is semidet.
% The floor is too low for the gap that was asked for.
is_open(S, Agenda) :-
    floor_of(S, Floor),
    good_enough(Agenda, Enough),
    Floor < Enough.
