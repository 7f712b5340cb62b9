% A point lowers the ceiling only once it is proved feasible. Some variables are pinned, to
% floats or to fractions, and Newton's test proves that the equations have a root in the
% others. The other constraints must then be certain around it (Kearfott, 1996).

:- module(feasible,
          [ offer_near/3, offer_if_feasible/3, offer_if_promising/3, offer_in_floats/3,
            try_assignment/2
          ]).
:- use_module(library(memory), [memorise_named/3, recall_named/3]).
:- use_module(library(proof), [one_root/7, refine/5]).

% snap(-Share) is multi.
% A variable this near a bound, or 0, is put there: first those that the local solver put
% there, then those that it only approached, and last none.
snap(1.0e-12).
snap(1.0e-6).
snap(0).

% feasibility_test(-Tries, -OfSize, -Margin, -Refinements)
% The box around a corrected point is inflated by only some hundred rounding errors,
% since its width adds to the upper bound. Two Newton steps take most of that back.
feasibility_test(4, 1.0e-13, 1.0e-15, 2).

% Fractions are slow, and seldom succeed under nonlinear equations. After many misses
% in a row, which the agenda remembers, only some points are tried.
is_turn_of_fractions(Misses) :- ( Misses < 16 -> true ; truncate(Misses) mod 17 =:= 0 ).

% offer_near(+System, +Agenda, +Near) is semidet.
% For a point that all but satisfies the constraints, however many of them meet there.
offer_near(S, Agenda, Near) :-
    snap(Snap),
    active_set(S, Near, Snap, Set, Point),
    pinning(S, Set, Fractions, Part),
    (   Part == none
    ->  exact_value(S, Fractions, Box, Value)
    ;   pin_box(S, Fractions, Point, Start, _),
        root_near(S, Part, Start, Box),
        pinned_value(S, Fractions, Part, Box, Value)
    ),
    !,
    offer_point(Agenda, S, Box, Value).

% try_assignment(+System, +Agenda) is det.
% The box has one point, which counts even if it is better only by a rounding error.
try_assignment(S, Agenda) :-
    current_box(S, X),
    point_in(S, X, Point),
    ( offer_in_fractions(S, Agenda, Point) -> true ; ignore(offer_in_floats(S, Agenda, Point)) ).

% offer_if_feasible(+System, +Agenda, +Point) is semidet.
offer_if_feasible(S, Agenda, Point) :-
    ( offer_in_floats(S, Agenda, Point) -> true ; offer_if_promising(S, Agenda, Point) ).

% offer_if_promising(+System, +Agenda, +Point) is semidet.
offer_if_promising(S, Agenda, Point) :-
    recall_named(Agenda, misses_in_fractions, Misses),
    More is Misses + 1,
    memorise_named(Agenda, misses_in_fractions, More),
    is_turn_of_fractions(Misses),
    offer_in_fractions(S, Agenda, Point),
    memorise_named(Agenda, misses_in_fractions, 0).

% offer_in_fractions(+System, +Agenda, +Point) is semidet.
% This reaches a vertex exactly, however many constraints meet there. Any nonlinear
% equations are then solved for the variables that the vertex leaves open.
offer_in_fractions(S, Agenda, Point) :-
    exact_point(S, Point, Fractions),
    (   exact_value(S, Fractions, Box, Value)
    ->  true
    ;   pin_box(S, Fractions, Point, Start, Room),
        independent_part(S, Room, Part),
        root_near(S, Part, Start, Box),
        pinned_value(S, Fractions, Part, Box, Value)
    ),
    offer_point(Agenda, S, Box, Value).

% offer_in_floats(+System, +Agenda, +Point) is semidet.
% Equations are solved for the variables with most room, with the others fixed,
% and Newton's test proves that the box holds a root.
offer_in_floats(S, Agenda, Point) :-
    (   value_if_feasible(S, none, Point, Value)
    ->  Box = Point
    ;   room_around(S, Point, Room),
        part_to_solve(S, Room, Part),
        fixes_parameters(S, Part, Point),
        root_near(S, Part, Point, Box),
        value_if_feasible(S, Part, Box, Value)
    ->  true
    ),
    offer_point(Agenda, S, Box, Value).

% value_if_feasible(+System, +PartOrNone, +Box, -Upper) is semidet.
value_if_feasible(S, Part, Box, Value) :- settle_quantifiers(S, Box), certain_value(S, Part, Box, Value).

% root_near(+System, +Part, +Start, -Box) is semidet.
root_near(S, Part, Start, Box) :-
    feasibility_test(Tries, OfSize, Margin, Refinements),
    one_root(Tries, S, Part, Start, OfSize, Margin, root(Rough, _)),
    refine(Refinements, S, Part, Rough, Box).

% part_to_solve(+System, +Room, -Part) is nondet.
% Equations that are as many as the variables, or more, may still depend on each other.
part_to_solve(S, Room, Part) :- square_part(S, Room, Part).
part_to_solve(S, Room, Part) :-
    system_property(S, equations, Equations),
    system_property(S, free, Free),
    Equations >= Free,
    independent_part(S, Room, Part).
