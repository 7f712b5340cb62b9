% The linear bound on one box. The lifted relaxation is the tighter, and starts from the cuts
% and the basis of the box that this one came from. Where it is too large, or does not pay,
% the affine relaxation stands in. Either leaves advice(Start, Split) for vertex.pl.
%
% Both ends of each variable may then be minimised over the lifted relaxation, under the
% ceiling (Ryoo and Sahinidis, 1996). That pays by the share of the volume that it removes.

:- module(relax, [bound_linearly/4, is_liftable/1]).
:- use_module(library(cuts), [cut_floor/4]).
:- use_module(library(dive), [look_near_vertex/4]).
:- use_module(library(effort), [charge_step/5, is_due/3, seek_point/4]).
:- use_module(library(named), [default_improve/1]).
:- use_module(library(objective), [below_best/2, floor_of/2, is_open/2, is_unbounded_end/1]).
:- use_module(library(points), [solve_locally/3, try_point/3]).
:- use_module(library(vertex), [split_for/3]).

% Beyond this many entries, the affine relaxation costs more on each box than it finds.
is_vertex_cheap(Entries) :- Entries =< 40000.

% The first box bequeaths its cuts to all others, so it is worth more stalled rounds.
stalled_rounds(Depth, Rounds) :- ( Depth =:= 0 -> Rounds = 5 ; Rounds = 1 ).

% lifted_saving(+Share, +Cost, +Other, -Saving) is det.
% The lifted relaxation pays if it closes a fifth of the gap that the other steps have left,
% or if it costs at most three times the contractors' work.
lifted_saving(Share, Cost, Other, Saving) :- Saving is 5 * Share * Cost + 3 * Other.

% tightening_saving(+VolumeLeft, +Cost, -Saving) is det.
% Cost is that of one bound. Removing all of a box saves a small subtree.
tightening_saving(Left, Cost, Saving) :- Saving is 6 * (1 - sqrt(Left)) * Cost.

% A box that has shrunk this much has tighter cuts to gain from.
is_worth_cutting_again(Left) :- Left < 0.7.

% is_settled_but_wide(+System, +Agenda) is semidet.
% Such a box is split no more, but it counts in the hull of the optimal points.
is_settled_but_wide(S, Agenda) :- \+ is_open(S, Agenda), relative_width(S, Width), Width > 0.02.

% is_liftable(+System) is semidet.
% The inverse of the basis is dense, and may have a row for each column. Lifting has a cost
% of its own, so a large graph is turned down first.
is_liftable(S) :-
    system_property(S, trajectories, false),
    system_property(S, sweep_work, Work), Work =< 30000,
    lifted_columns(S, Columns), Columns =< 1500.

% bound_linearly(+System, +Agenda, +Since, -Advice) is semidet.
% The contractors began on this box at Since. Open integers are always worth the lifted relaxation.
bound_linearly(S, Agenda, Since, Advice) :-
    ( inherited_start(Agenda, Start) -> true ; Start = none ),
    (   is_liftable(S), ( has_open_integer(S) -> true ; is_due(lifting, S, Agenda) )
    ->  ( has_pieces(S) -> bound_affinely(S, Agenda) ; true ),
        bound_lifted(S, Agenda, Since, Start, Advice)
    ;   bound_affinely(S, Agenda),
        Advice = advice(Start, none)
    ).

% bound_affinely(+System, +Agenda) is semidet.
bound_affinely(S, Agenda) :-
    (   system_property(S, relaxation_size, Entries), is_vertex_cheap(Entries)
    ->  system_property(S, unknowns, Z),
        lowest_vertex(S, Z, Near),
        seek_point(vertex, S, Agenda, try_point(S, Agenda, Near))
    ;   current_box(S, Near)
    ),
    seek_point(local_solver, S, Agenda, solve_locally(S, Agenda, Near)).

% bound_lifted(+System, +Agenda, +Since, +Start, -Advice) is semidet.
bound_lifted(S, Agenda, Since, Start, Advice) :-
    floor_of(S, Old),
    work_done(S, Before),
    (   cut_box(Start, S, Agenda)
    ->  floor_of(S, New),
        note_bound(Start, Old, New, Since, Before, S, Agenda, Cost)
    ;   best_value(Agenda, Best),
        note_bound(Start, Old, Best, Since, Before, S, Agenda, _),
        refute(S)
    ),
    advice(S, Agenda, First),
    First = advice(Last, _),
    (   is_open(S, Agenda), lifted_vertex(S, Vertex)
    ->  look_near_vertex(S, Agenda, Last, Vertex),
        below_best(S, Agenda)
    ;   true
    ),
    (   ( is_due(tightening, S, Agenda) -> true ; is_settled_but_wide(S, Agenda) )
    ->  tighten_box(S, Agenda, Cost, First, Advice)
    ;   Advice = First
    ).

% cut_box(+Start, +System, +Agenda) is semidet.
cut_box(Start, S, Agenda) :-
    search_depth(Agenda, Depth),
    stalled_rounds(Depth, Patience),
    cut_floor(Start, Patience, S, Agenda).

% advice(+System, +Agenda, -Advice) is det.
advice(S, Agenda, advice(Start, Split)) :-
    lifted_start(S, Start),
    split_for(S, Agenda, Split).

% note_bound(+Start, +OldFloor, +NewFloor, +Since, +Before, +System, +Agenda, -Cost) is det.
note_bound(Start, Old, New, Since, Before, S, Agenda, Cost) :-
    learn_gain(S, Start, New),
    best_value(Agenda, Best),
    (   New =< Old -> Share = 0
    ;   ( is_unbounded_end(Old) ; is_unbounded_end(Best) ; New >= Best ) -> Share = 1
    ;   Share is (New - Old) / (Best - Old)
    ),
    work_done(S, After),
    Cost is After - Before,
    Other is Before - Since,
    lifted_saving(Share, Cost, Other, Saving),
    charge_step(lifting, S, Agenda, Before, Saving).

% tighten_box(+System, +Agenda, +Cost, +Advice0, -Advice) is semidet.
tighten_box(S, Agenda, Cost, Advice0, Advice) :-
    work_done(S, Before),
    (   tighten_and_cut(S, Agenda, Advice0, Advice, Left)
    ->  tightening_saving(Left, Cost, Saving),
        charge_step(tightening, S, Agenda, Before, Saving)
    ;   tightening_saving(0, Cost, Saving),
        charge_step(tightening, S, Agenda, Before, Saving),
        fail
    ).

% tighten_and_cut(+System, +Agenda, +Advice0, -Advice, -VolumeLeft) is semidet.
tighten_and_cut(S, Agenda, Advice0, Advice, Left) :-
    Advice0 = advice(Start, _),
    current_box(S, Box),
    lift(S, Start),
    solve_lifted(S, _),
    tighten_lifted(S),
    volume_left(S, Box, Left),
    (   is_worth_cutting_again(Left)
    ->  default_improve(Improve),
        sweep_all(S, Improve),
        cut_box(Start, S, Agenda),
        advice(S, Agenda, Advice)
    ;   Advice = Advice0
    ).
