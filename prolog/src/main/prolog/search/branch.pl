% Bisection: choosing a side of the box, and cutting it. The smear of a side is its
% width times the slopes along it (Kearfott and Novoa, 1990).

:- module(branch, [branching/2, branch/3, cut_share/2, leading/3, split_side/4]).
:- use_module(library(shoot), [side_to_shoot/2]).

% Smears can mislead, so every fourth cut is of the widest side.
is_turn_of_widest(Depth) :- Depth mod 4 =:= 3.

% In an optimisation, at least every second cut is of a discrete side while one is open,
% and a real side below this relative width waits until none is.
is_turn_of_discrete(Depth) :- Depth mod 2 =:= 1.
waiting_width(1.0e-3).

% What is left of a real side that the discrete ones determine is rounding error.
rounding_width(1.0e-12).

% cut_share(+Rule, -Share) is det.
% Roots often lie at the very middle of a side, where both halves would keep them.
% RealPaver's rules cut at the middle all the same.
cut_share(Rule, Share) :- ( ( Rule == smear ; Rule == curvature ) -> Share = 0.49 ; Share = 0.5 ).

% A block of equations counts as solved at this relative width. Its unknowns are
% then as good as constants to the later blocks.
solved_block_width(1.0e-4).

% Below 2^52, about 4.5e15, every integer and its successor are floats.
has_exact_integers(L, H) :- max(-L, H) < 4.0e15.

% branching(+Settings, -Branching) is det.
branching(Settings, Branching) :-
    (   memberchk(split(How), Settings), How == none
    ->  Branching = none
    ;   memberchk(choice(Rule), Settings),
        memberchk(parts(Parts), Settings),
        Branching = split(Rule, Parts)
    ).

%!  branch(+Branching, +System, +Agenda) is semidet.
%   Puts the parts of the box on the agenda. Fails if no side is worth splitting.
branch(split(Rule, Parts), S, Agenda) :-
    \+ is_far_out(S),
    side_to_split(Rule, S, Agenda, I),
    side(S, I, L, H),
    cuts(Parts, Rule, L, H, Cuts),
    split_side(I, Cuts, S, Agenda).

% split_side(+Side, +Cuts, +System, +Agenda) is det.
split_side(I, Cuts, S, Agenda) :-
    side(S, I, L, H),
    ( is_integer_side(S, I), has_exact_integers(L, H) -> Whole = true ; Whole = false ),
    defer_parts(Cuts, Whole, L, H, S, I, Agenda).

% side_to_split(+Rule, +System, +Agenda, -Side) is semidet.
side_to_split(roundrobin, S, Agenda, I) :- search_depth(Agenda, Depth), next_side(S, Depth, I).
side_to_split(largest, S, _, I) :- widths(S, Scores), best_side(S, Scores, I).
side_to_split(curvature, S, Agenda, I) :-
    curvatures(S, Scores),
    (   \+ is_assigned(S), open_side(S, Agenda, Scores, Open)
    ->  I = Open
    ;   is_finite_system(S)
    ->  rounding_width(Width),
        best_side_among(S, wider(Width), Scores, I)
    ;   best_side(S, Scores, I)
    ).
side_to_split(scores(Scores), S, _, I) :- best_side(S, Scores, I).
side_to_split(smear, S, Agenda, I) :-
    search_depth(Agenda, Depth),
    (   side_to_shoot(S, Torn)
    ->  I = Torn
    ;   ( is_turn_of_widest(Depth) -> relative_widths(S, All) ; smears(S, All) ),
        leading(S, All, Scores),
        best_side(S, Scores, I)
    ).

% open_side(+System, +Agenda, +Scores, -Side) is semidet.
% While a discrete side is open, splitting a real that occurs only linearly gains nothing,
% as the relaxation is exact in it. An integer that is fractional at the lowest vertex is
% preferred, since splitting it may cut that vertex off.
open_side(S, Agenda, Scores, I) :-
    search_depth(Agenda, Depth),
    waiting_width(Width),
    ( is_turn_of_discrete(Depth) -> Kind = fractional ; Kind = nonlinear(Width) ),
    ( best_side_among(S, Kind, Scores, I) -> true ; best_side_among(S, discrete, Scores, I) ).

% leading(+System, +Scores, -OfFirstOpenBlock) is det.
% Later blocks of equations depend on the earlier, so those are solved first.
leading(S, All, Scores) :- solved_block_width(Width), in_first_block(S, Width, All, Scores).

% cuts(+Parts, +Rule, +Low, +High, -Cuts) is det.
cuts(2, Rule, L, H, [Cut]) :-
    cut_share(Rule, Share),
    inner_cut(L, H, Share, Cut).
cuts(3, _, L, H, Cuts) :-
    Third is 1 / 3.0,
    TwoThirds is 2 / 3.0,
    inner_cut(L, H, Third, First),
    inner_cut(L, H, TwoThirds, Second),
    ( First < Second -> Cuts = [First, Second] ; Cuts = [First] ).

% inner_cut(+Low, +High, +Share, -Cut) is det.
inner_cut(L, H, Share, Cut) :-
    split_point(L, H, Share, Point),
    ( L < Point, Point < H -> Cut = Point ; split_point(L, H, 0.5, Cut) ).

% defer_parts(+Cuts, +Whole, +From, +High, +System, +Side, +Agenda) is det.
defer_parts([], _, From, H, S, I, Agenda) :-
    defer_part(From, H, S, I, Agenda).
defer_parts([Cut|Cuts], Whole, From, H, S, I, Agenda) :-
    defer_part(From, Cut, S, I, Agenda),
    ( Whole == true -> Next is floor(Cut) + 1 ; Next = Cut ),
    defer_parts(Cuts, Whole, Next, H, S, I, Agenda).

% defer_part(+From, +To, +System, +Side, +Agenda) is det.
defer_part(From, To, S, I, Agenda) :-
    \+ ( narrow_side(S, I, From, To), defer_box(Agenda, S), fail ).
