% Proofs that for every x in a box X, some p in the range P satisfies a body. One p may serve all
% of X. Equations f(x, p) = 0 are solved for as many of the bound variables, with the rest fixed:
%
%     by continuation    If one x in X has a solution, and every solution in X x P lies inside P
%                        and is regular, then the x that have one are open and closed in X, and so
%                        are all of it (Ortega and Rheinboldt, 1970, section 5.3).
%     by Newton's test   This needs a small X, but ignores other branches of solutions
%                        (Goldsztejn and Jaulin, 2006).

:- module(witness, [has_witness/4]).
:- use_module(library(proof), [one_root/7]).
:- use_module(library(quantifiers), [contracted/4, is_certain_at/4, settle_inner/3, telling_points/4]).

% newton_test(-Tries, -OfSize, -Margin)
% The margins are some hundred rounding errors. They also put a neighbourhood around a part.
newton_test(3, 1.0e-13, 1.0e-15).

% A point that is good to two digits is then good to all.
correction_steps(3).

% has_witness(+Quantifier, +Effort, +Box, +Points) is semidet.
% Box is a box of the body with the whole ranges, and Points are good ones at its centre.
has_witness(Q, Effort, Box, Points) :-
    Q = exists(_, Body),
    maplist(point_in(Body), Points, Inside),
    (   member(Point, Inside), is_witness(Q, Point), is_certain_at(Q, Effort, Box, Point)
    ->  true
    ;   member(Point, Inside), solvable_part(Q, Point, Part), by_newton(Q, Effort, Part, Box, Point)
    ->  true
    ;   solved_at(Q, Effort, Inside, Point, Part), covers_arguments(Q, Box, Point)
    ->  argument_corners(Q, Box, Corners),
        maplist(seems_solvable(Q, Effort), Corners),
        instance_box(Q, Box, Point, Start),
        offsets(Body, Part, Box, Start, Offsets),
        shifted(Body, Part, Start, Offsets, Wide),
        box_intersection(Wide, Box, Region),
        Effort = effort(Parts, _),
        all_regular([Region], Parts, Q, Effort, Part)
    ).

% solved_at(+Quantifier, +Effort, +Points, -Point, -Part) is semidet.
% With the arguments of Point, the body has a solution near it.
solved_at(Q, Effort, Points, Point, Part) :-
    member(Point, Points),
    solvable_part(Q, Point, Part),
    by_newton(Q, Effort, Part, Point, Point),
    !.

% seems_solvable(+Quantifier, +Effort, +Corner) is semidet.
% Most boxes that reach outside do so at a corner, where that costs little to see.
seems_solvable(Q, Effort, Corner) :-
    telling_points(Effort, Q, Corner, Points),
    solved_at(Q, Effort, Points, _, _).

% solvable_part(+Quantifier, +Point, -Part) is semidet.
solvable_part(Q, Point, Part) :-
    Q = exists(_, Body),
    room_around(Body, Point, Around),
    instance_box(Q, Point, Around, Room),
    independent_part(Body, Room, Part),
    solves_for_bound(Q, Part).

% by_newton(+Quantifier, +Effort, +Part, +Box, +Point) is semidet.
by_newton(Q, Effort, Part, Box, Point) :-
    Q = exists(_, Body),
    correction_steps(Steps),
    corrected_in(Steps, Body, Part, Point, Root),
    instance_box(Q, Box, Root, Instance),
    linear_step(Body, Part, Root, Instance, Start),
    newton_test(Tries, OfSize, Margin),
    one_root(Tries, Body, Part, Start, OfSize, Margin, root(Roots, _)),
    are_roots_solutions(Q, Effort, Part, Roots).

% corrected_in(+Steps, +Body, +Part, +Point, -Better) is semidet.
corrected_in(Steps, Body, Part, Point, Better) :-
    (   Steps =:= 0
    ->  Better = Point
    ;   linear_step(Body, Part, Point, Point, Moved),
        centre(Body, Part, Moved, Next),
        Left is Steps - 1,
        corrected_in(Left, Body, Part, Next, Better)
    ).

% linear_step(+Body, +Part, +Point, +Box, -Guess) is semidet.
% Where the roots for the arguments of Box would be, if the slopes were those at Point.
linear_step(Body, Part, Point, Box, Guess) :-
    jacobian(Body, Part, Point, J),
    residual(Body, Part, Box, F),
    eliminate(Body, J, F, Step),
    shifted(Body, Part, Box, Step, Guess).

% are_roots_solutions(+Quantifier, +Effort, +Part, +Box) is semidet.
are_roots_solutions(Q, Effort, Part, Box) :-
    Q = exists(_, Body),
    is_witness(Q, Box),
    settle_inner(Effort, Body, Box),
    is_certain_beside(Body, Part, Box).

% all_regular(+Boxes, +Parts, +Quantifier, +Effort, +Part) is semidet.
% Around each solution in these boxes, the roots of Part are regular, and are solutions too.
all_regular([], _, _, _, _).
all_regular([Box|Boxes], Parts, Q, Effort, Part) :-
    Parts > 0,
    Fewer is Parts - 1,
    contracted(Q, Effort, Box, Left),
    (   Left == empty
    ->  Open = Boxes
    ;   instance_box(Q, Box, Left, Leaf),
        (   is_regular_around(Q, Effort, Part, Leaf)
        ->  Open = Boxes
        ;   bound_halves(Q, Leaf, Low, High),
            Open = [Low, High|Boxes]
        )
    ),
    all_regular(Open, Fewer, Q, Effort, Part).

% is_regular_around(+Quantifier, +Effort, +Part, +Box) is semidet.
is_regular_around(Q, Effort, Part, Box) :-
    Q = exists(_, Body),
    newton_test(_, OfSize, Margin),
    inflated(Body, Part, Box, 0, OfSize, Margin, Around),
    jacobian(Body, Part, Around, J),
    approximate_inverse(Body, J, C),
    matrix_product(Body, C, J, A),
    is_dominant(A),
    are_roots_solutions(Q, Effort, Part, Around).
