% Where trajectories blow up, no box can be excluded, and splitting would never end. Such a box is
% given up as unknown, once samples suggest that its parts would fare no better.

:- module(lost, [is_hopeless/2]).

% A sample costs as much as ten boxes, so there are few, and only at some depths. The first test
% leaves at most 256 boxes inside such a region. The second ends the descent along its border.
sample_numbers([0, 1, 2, 3]).
is_depth_for(all_lost, Depth) :- Depth >= 8, Depth mod 4 =:= 0.
is_depth_for(some_lost, Depth) :- Depth >= 20, Depth mod 4 =:= 0.

% is_hopeless(+System, +Agenda) is semidet.
is_hopeless(S, Agenda) :-
    system_property(S, trajectories, true),
    search_depth(Agenda, Depth),
    is_depth_for(all_lost, Depth),
    current_box(S, X),
    loses_trajectory(S, X),
    sample_numbers(Numbers),
    (   is_depth_for(some_lost, Depth)
    ->  once(( member(N, Numbers), is_lost_at(S, X, N) ))
    ;   maplist(is_lost_at(S, X), Numbers)
    ).

is_lost_at(S, X, Number) :- starting_point(X, Number, Point), loses_trajectory(S, Point).
