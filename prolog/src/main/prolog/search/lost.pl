% Where trajectories blow up, no box can be excluded, and splitting would never end. Such a box is
% given up as unknown, once samples suggest that its parts would fare no better.

:- module(lost, [is_hopeless/2]).

% lost_rule(?Depth, ?Samples)
% From this depth, a box is hopeless if trajectories are lost at so many of its five samples. The
% first leaves at most 256 boxes inside a region. The second ends the descent along its border.
lost_rule(8, 5).
lost_rule(16, 1).

% is_hopeless(+System, +Agenda) is semidet.
is_hopeless(S, Agenda) :-
    system_property(S, trajectories, true),
    search_depth(Agenda, Depth),
    aggregate_all(min(Samples), ( lost_rule(From, Samples), Depth >= From ), Enough),
    current_box(S, X),
    loses_trajectory(S, X),
    aggregate_all(count, ( between(0, 4, N), starting_point(X, N, Point), loses_trajectory(S, Point) ), Lost),
    Lost >= Enough.
