% Cutting planes on the lifted relaxation (Kelley, 1960). The linear programme is solved, the
% cuts that its lowest vertex violates are added, and so on while that vertex rises.

:- module(cuts, [cut_floor/4]).
:- use_module(library(objective), [floor_of/2, is_open/2]).

% Tangents halve their error in about each round, so this many reach any gap.
most_rounds(60).

% least_rise(+Lowest, +Agenda, -Rise) is det.
% A round that closes less of the gap than this has stalled, and splitting is cheaper. With
% no ceiling yet, a tenth of the floor stands for the gap.
least_rise(Lowest, Agenda, Rise) :-
    good_enough(Agenda, Enough),
    ( Enough < inf -> Gap is max(0, Enough - Lowest) ; Gap is 0.1 * abs(Lowest) ),
    Rise is 0.08 * Gap.

% A cut on a family is costly, so it must promise this share of that rise by itself.
family_share(0.15).

% is_followed(+Lowest, +Rounds, +System) is semidet.
% Columns without bounds can keep the proved floor far below the vertex. A few rounds may mend that.
is_followed(Lowest, Rounds, S) :-
    ( most_rounds(Most), Rounds > Most - 4 -> true ; floor_of(S, Floor), Floor > Lowest - 1 - abs(Lowest) ).

% cut_floor(+Start, +Patience, +System, +Agenda) is semidet.
% Stops after Patience stalled rounds in a row.
cut_floor(Start, Patience, S, Agenda) :-
    lift(S, Start),
    solve_lifted(S, Lowest),
    most_rounds(Rounds),
    cut_rounds(Rounds, Patience, Patience, Lowest, S, Agenda).

% cut_rounds(+Rounds, +Stalls, +Patience, +Lowest, +System, +Agenda) is semidet.
cut_rounds(Rounds, Stalls, Patience, Lowest, S, Agenda) :-
    (   Rounds > 0, Stalls > 0, is_open(S, Agenda), lifted_vertex(S, _),
        least_rise(Lowest, Agenda, Rise),
        family_share(Share),
        Promise is Share * Rise,
        separate(S, nodes, Single),
        separate(S, families(Promise), Families),
        separate(S, cycles, Cycles),
        Single + Families + Cycles > 0
    ->  solve_lifted(S, Next),
        ( Next - Lowest > Rise, is_followed(Next, Rounds, S) -> Left = Patience ; Left is Stalls - 1 ),
        Fewer is Rounds - 1,
        cut_rounds(Fewer, Left, Patience, Next, S, Agenda)
    ;   true
    ).
