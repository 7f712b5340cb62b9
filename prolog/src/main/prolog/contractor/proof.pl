% Proofs about a box. If a Newton image of the box R is regular and strictly
% inside R, then the square part has exactly one root in R. That root is a
% solution if all other constraints, and the domains of all functions, are
% certain on a box around it. The test and the epsilon-inflation that prepares it
% are in Neumaier, 1990, and Kearfott, 1996.

:- module(proof, [isolate/3, one_root/7, refine/5, proved/1, inner/1]).
:- use_module(library(newton), [image_box/2]).

% inflation(+System, -OfSize, -Margin) is multi.
% A box is widened by this share of its magnitude, and by this share of its scale. A
% generous region lets two proofs of one root recognise each other. The second try, of
% a few rounding errors, is for roots that lie very close together or very close to 0.
% The third is for a tiny side beside one that is exactly 0, and needs a margin.
inflation(_, 1.0e-10, 1.0e-12).
inflation(_, 1.0e-15, 1.0e-250).
inflation(S, 1.0e-10, 1.0e-24) :- has_tiny_side(S).

% It is also widened by this share of its width, so that a root on its edge is inside.
inflation_of_width(0.25).

% A test that has failed on so many ever wider boxes is near a singular point.
inflation_tries(4).

% Newton doubles the digits with each step, so this many reach the last bit.
refinement_steps(8).

%!  isolate(+System, +X, -Verdict) is semidet.
%   For a small box X, Verdict is one of
%     none            X holds no solution;
%     unique(T, R)    R holds X and exactly one solution, which lies in T;
%     unknown(T)      any solution in X lies in T, which is as small as it gets.
%   R is X inflated, so that a root on the edge of X is proved too. Newton's test sees
%   an equation inside a logical constraint if one alternative holds all of R's solutions.
isolate(S, X, Verdict) :-
    (   isolate_plain(S, X, Found)
    ->  true
    ;   has_pieces(S),
        piece_on(S, X, Piece),
        isolate_plain(Piece, X, Found),
        ( Found = unique(_, R) -> is_piece_on(S, R, Piece) ; true )
    ),
    Verdict = Found.

% isolate_plain(+System, +X, -Verdict) is semidet.
isolate_plain(S, X, Verdict) :-
    square_part(S, X, Part),
    fixes_parameters(S, Part, X),
    inflation_tries(Tries),
    inflation(S, OfSize, Margin),
    one_root(Tries, S, Part, X, OfSize, Margin, Root),
    !,
    (   Root = root(Y, R),
        refinement_steps(Steps),
        refine(Steps, S, Part, Y, T),
        box_intersection(T, X, Inside)
    ->  root_verdict(S, Part, T, R, Inside, Verdict)
    ;   Verdict = none
    ).

% one_root(+Tries, +System, +Part, +X, +OfSize, +Margin, -Root) is semidet.
% Root is none, or root(Y, R): the region R holds X and exactly one root, which is in Y.
one_root(Tries, S, Part, X, OfSize, Margin, Root) :-
    inflation_of_width(OfWidth),
    inflated(S, Part, X, OfWidth, OfSize, Margin, R),
    newton_image(S, Part, R, Image),
    (   Image == empty
    ->  Root = none
    ;   Image = regular(Y), is_interior(S, Part, Y, R)
    ->  Root = root(Y, R)
    ;   Tries > 1,
        image_box(Image, Y),
        box_hull(X, Y, Wider),
        Left is Tries - 1,
        one_root(Left, S, Part, Wider, OfSize, Margin, Root)
    ).

% refine(+Steps, +System, +Part, +X, -Smaller) is det.
refine(Steps, S, Part, X, T) :-
    (   Steps > 0,
        newton_image(S, Part, X, Image),
        image_box(Image, Y),
        box_intersection(X, Y, Smaller)
    ->  (   is_much_smaller(Smaller, X)
        ->  Left is Steps - 1,
            refine(Left, S, Part, Smaller, T)
        ;   T = Smaller
        )
    ;   T = X
    ).

% root_verdict(+System, +Part, +Root, +Region, +Inside, -Verdict) is det.
% A root such as 0 or 2.5 can be checked exactly, even on a domain's bound or
% with more equations than variables.
root_verdict(S, Part, T, R, Inside, Verdict) :-
    settle_quantifiers(S, T),
    (   exact_sweep(S, T, Tight)
    ->  simplest_point(Tight, Point),
        (   is_certain(S, Point)
        ->  Verdict = unique(Point, R)
        ;   is_exact_root(S, Part, Tight, Point), \+ exact_sweep(S, Point, _)
        ->  Verdict = none
        ;   is_certain_but(S, Part, T)
        ->  Verdict = unique(Tight, R)
        ;   box_intersection(Tight, Inside, Both)
        ->  Verdict = unknown(Both)
        ;   Verdict = none
        )
    ;   Verdict = none
    ).

%!  proved(+Vars) is semidet.
%   True if the posted constraints on Vars, an interval or a list of them, are
%   proved to have exactly one solution within the current bounds.
%   ?- {X^2 = 2}, solve(X), proved(X).
proved(Vars) :-
    interval_list(Vars, List),
    (   is_certified(List)
    ->  true
    ;   posted_system(List, S),
        system_property(S, size, Size),
        Size > 0,
        current_box(S, X),
        settle_quantifiers(S, X),
        (   is_one_solution(S, X)
        ->  true
        ;   isolate(S, X, unique(_, _))
        )
    ).

%!  inner(+Vars) is semidet.
%   True if every point within the current bounds satisfies the posted
%   constraints on Vars.
%   ?- {X = [1,2], X^2 =< 5}, inner(X).
inner(Vars) :-
    interval_list(Vars, List),
    posted_system(List, S),
    current_box(S, X),
    settle_quantifiers(S, X),
    is_certain(S, X).
