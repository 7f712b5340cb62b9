% clpBNR's solve: one answer for each value of the given intervals, whatever the others do.
%
% Integers are halved until they are known. For the reals, a search covers the solutions
% with boxes, and boxes that touch on the given sides join into a cluster. A search that was
% cut short goes on within each cluster, as long as that narrows or splits it.

:- module(values, [solve_for_values/2]).
:- use_module(library(bounds), [digits_width/2]).
:- use_module(library(domains), [default_digits/1]).
:- use_module(library(search), [take_all_steps/1]).

% Enough boxes to show the shape of a continuum, and few enough that an answer comes soon.
boxes_in_a_round(512).

% A round that leaves more than this share of every side has found a continuum.
is_progress(ShareLeft) :- ShareLeft < 0.9.

% solve_for_values(+Intervals, +Options) is nondet.
solve_for_values(Intervals, Options) :-
    interval_list(Intervals, List),
    include(is_integer_interval, List, Integers),
    splitsolve(Integers),
    term_variables(List, Reals),
    ( Reals == [] -> true ; solve_reals(Reals, Options) ).

% solve_reals(+Reals, +Options) is nondet.
solve_reals(Reals, Options) :-
    get_bounds(Reals, Before),
    posted_system(Reals, S),
    covering_boxes(S, Options, Ending, Answers),
    pairs_values(Answers, Boxes),
    length(Reals, Sides),
    blur_between(Answers, Options, Gap),
    '$clusters'(Sides, Boxes, Gap, Clusters),
    member(Cluster, Clusters),
    narrow_to(S, Cluster),
    wake_system(S),
    (   include(is_answer_within(Cluster), Answers, [unique-_])
    ->  certify(S)
    ;   Ending \== complete,
        \+ small(Reals)
    ->  get_bounds(Reals, After),
        (   ( Clusters = [_, _|_] ; has_narrowed(Before, After) )
        ->  solve_for_values(Reals, Options)
        ;   solve_unparted(Reals, Options, S)
        )
    ;   true
    ).

% solve_unparted(+Reals, +Options, +System) is nondet.
% The boxes still pending have joined everything into one cluster. It is no continuum if a point
% within it is no solution. Where the solutions are points, they are then given as they come.
solve_unparted(Reals, Options, S) :-
    default_digits(Digits),
    (   member(X, Reals), var(X), real_split_point(X, Digits, Point)
    ->  (   system_property(S, determined, true), system_property(S, size, Size), length(Reals, Size)
        ->  solve(Reals, Options, _)
        ;   ( post_primitives(X < Point) ; post_primitives(X > Point) ),
            solve_for_values(Reals, Options)
        )
    ;   true
    ).

% Proved roots are apart however near they are. Other boxes may be parted by rounding alone.
blur_between(Answers, Options, Gap) :-
    (   forall(member(Kind-_, Answers), Kind == unique) -> Gap = 0
    ;   memberchk(precision(Width), Options) -> Gap = Width
    ;   default_digits(Digits), digits_width(Digits, Gap)
    ).

covering_boxes(S, Options, Ending, Answers) :-
    boxes_in_a_round(Most),
    start_search(S, [], [threads(1), max_boxes(Most)|Options], answers, Search, Solver),
    take_all_steps(Solver),
    finish_search(Search, Ending, _, _),
    findall(Kind-Box, repeated_answer(Search, Kind, Box), Answers).

is_answer_within(Cluster, _-Box) :- box_intersection(Cluster, Box, _).

has_narrowed([[L0, H0]|Before], [[L, H]|After]) :-
    (   H - L < inf, H0 > L0, Left is (H - L) / (H0 - L0), is_progress(Left)
    ->  true
    ;   has_narrowed(Before, After)
    ).
