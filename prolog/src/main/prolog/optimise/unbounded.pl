% Proofs that the objective has no lower bound: a path on which the stated
% constraints hold from some point on, while the objective tends to minus infinity.

:- module(unbounded, [try_escapes/2, try_path/3]).
:- use_module(library(memory), [memorise_named/3, recall_named/3]).
:- use_module(library(objective), [floor_of/2, is_unbounded_end/1]).

% After paths that proved nothing, the search does this many times their work before
% it looks for more.
escape_patience(10).

% One box tries only so many paths, since each costs an evaluation in fractions.
most_paths(24).

% is_bottomless(+System) is semidet.
is_bottomless(S) :- floor_of(S, Floor), Floor < 0, is_unbounded_end(Floor).

% try_escapes(+System, +Agenda) is semidet.
% Fails if the objective is proved unbounded, which ends the search.
try_escapes(S, Agenda) :-
    work_done(S, Before),
    recall_named(Agenda, escapes, Due),
    (   is_bottomless(S), Before >= Due
    ->  current_box(S, Box),
        point_in(S, Box, Middle),
        ( corrected(S, Middle, Point) -> true ; Point = Middle ),
        escape_paths(S, Point, Paths),
        most_paths(Most),
        try_paths(Paths, Most, S, Agenda),
        work_done(S, After),
        escape_patience(Patience),
        Next is After + Patience * (After - Before),
        memorise_named(Agenda, escapes, Next)
    ;   true
    ).

% try_paths(+Paths, +Most, +System, +Agenda) is semidet.
try_paths(Paths, Most, S, Agenda) :-
    (   Most > 0, Paths = [Path|Rest]
    ->  try_path(S, Agenda, Path),
        Left is Most - 1,
        try_paths(Rest, Left, S, Agenda)
    ;   true
    ).

% try_path(+System, +Agenda, +Path) is semidet.
% No point is optimal then, so the box is done with; it stays in the cover all the same.
try_path(S, Agenda, Path) :-
    (   is_bottomless(S), is_unbounded_along(S, Path)
    ->  declare_unbounded(Agenda, S),
        refute(S)
    ;   true
    ).
