% The optional steps of an optimisation share out their effort. Each has a slot in the
% agenda's memory, with the work at which it is next due. Work is counted in operations and
% never in time, so a run repeats exactly. The constants were tuned on MINLPLib's models and
% Ibex's. They decide only how fast a search is.

:- module(effort, [is_due/3, charge_step/5, seek_point/4]).
:- use_module(library(memory), [memorise_named/3, recall_named/3]).

% A step that saved less work than it cost waits for this many times the loss. Past savings
% cover only so many times its cost, so that one lucky box does not keep it running.
loss_patience(10).
most_savings(20).

% search_patience(+Old, +New, -Patience) is det.
% After a heuristic, the search does this many times its work before the next try. While
% there is no point, no box can be dropped by its floor, so it waits less.
search_patience(Old, New, Patience) :-
    (   New =:= inf -> Patience = 3
    ;   New + 1.0e-7 * abs(New) < Old -> Patience = 0
    ;   Patience = 15
    ).

% is_due(+Step, +System, +Agenda) is semidet.
is_due(Step, S, Agenda) :-
    work_done(S, Now),
    recall_named(Agenda, Step, Due),
    Now >= Due.

% charge_step(+Step, +System, +Agenda, +Since, +Saving) is det.
% The step has done all the work since then, and is thought to have saved so much.
charge_step(Step, S, Agenda, Since, Saving) :-
    work_done(S, Now),
    recall_named(Agenda, Step, Before),
    loss_patience(Patience),
    most_savings(Most),
    Cost is Now - Since,
    Due is max(min(Before, Now) + Patience * (Cost - Saving), Now - Most * Cost),
    memorise_named(Agenda, Step, Due).

% seek_point(+Step, +System, +Agenda, :Heuristic) is det.
% Runs the heuristic if it is due, and leaves the box as it was.
seek_point(Step, S, Agenda, Heuristic) :-
    (   is_due(Step, S, Agenda)
    ->  work_done(S, Before),
        best_value(Agenda, Old),
        \+ ( call(Heuristic), fail ),
        work_done(S, After),
        best_value(Agenda, New),
        search_patience(Old, New, Patience),
        Due is After + Patience * (After - Before),
        memorise_named(Agenda, Step, Due)
    ;   true
    ).
