% The default strategy. HC4 always runs. Three costly contractors, the linear
% relaxation, Newton and shaving, run only while they save more work than they
% cost. Work is counted in operations and never in time, so a run repeats exactly.
%
% If a contractor leaves the share V of a box's volume, then
%
%     Saving = Worth * (1 - sqrt(V)) * the average work of a box
%     Loss   = Cost - Saving
%
% and the contractor is skipped until the search has done Patience * Loss of other
% work. The rule is Pincer's own, and its constants were tuned on the RealPaver
% models. They decide only how fast a search is, never what it finds.

:- module(adaptive, [adaptive_contractor/4, account/4, run_tool/3]).
:- use_module(library(branch), [leading/3]).
:- use_module(library(count), [count_if_due/2]).
:- use_module(library(memory), [memorise_named/3, memory_slot/2, recall_named/3]).
:- use_module(library(named), [default_improve/1]).
:- use_module(library(pacing), [next_due/6]).
:- use_module(library(relax), [is_liftable/1]).
:- use_module(library(shoot), [is_time_to_shoot/1, shoot/1, side_to_shoot/2]).

% tuning(?Contractor, ?Worth, ?Patience)
% The relaxation and shaving cut wide boxes, which saves whole subtrees. Newton
% gains nothing until a box is small, so after a loss it waits longest.
tuning(relaxation, 3.0, 10).
tuning(newton, 0.6, 100).
tuning(shaving, 2.0, 10).

% The average work of a box follows about the last twenty boxes. Taking a box
% from the agenda and splitting it costs some work that no kernel counts.
average_weights(0.95, 0.05).
work_per_box(500).

% The simplex tableau is dense, so beyond this many entries it never pays. A
% smaller one is tried at once if that costs no more than this much work.
% An optimisation that can be lifted has a tighter one, and keeps this only where it is tiny.
largest_relaxation(S, Entries) :-
    ( system_property(S, optimised, true), is_liftable(S) -> Entries = 500 ; Entries = 250000 ).
free_first_try(50000).

% Below this relative width, the proof that follows does all that is left to do.
is_past_contraction(Width) :- Width < 1.0e-9.

% A narrow box that the relaxation has all but emptied is probably around a root.
is_closing_in(Width, Left) :- Width < 1.0e-3, Left < 0.01.

% Shaving adds nothing while the others leave under 0.6 of each side. The size is
% capped so that the power does not underflow.
makes_shaving_needless(Left, Size) :- Left < 0.6 ** min(Size, 200).

% A round that removes nine tenths of the volume gains more than a split would.
is_worth_another_round(Left) :- Left < 0.1.

% HC4 runs again after the relaxation only if a side has lost enough to propagate.
is_worth_propagating(Most) :- Most > 0.05.

% Shaving cuts a side into so many slices, and counts as a gain if it removes a
% fifth of the volume. With fewer slices or a smaller gain, splitting is cheaper.
shaving_slices(8).
is_shaving_gain(Left) :- Left < 0.8.

% Shaving repeats itself only on a box that is wider than its own magnitude, where
% slopes are too loose for the other two.
is_too_wide_for_slopes(Width) :- Width > 1.

% What the first box of a system loses, no other has to. So while it stays wide, all its sides
% are shaved, for about a tenth of a second. Splitting does as well on a small system, and
% shooting does better on a chain.
is_worth_shaving_all(S, 0) :-
    system_property(S, optimised, false),
    system_property(S, size, Size),
    Size >= 8, Size =< 100,
    relative_width(S, Width), Width > 0.1,
    work_done(S, Work), Work < 3000000,
    \+ side_to_shoot(S, _).

% While one contractor halves the sides, the others cannot keep up with it.
is_halving(SideLeft) :- SideLeft < 0.5.

%!  account(+Contractor, -Slot, -Worth, -Patience) is det.
%   How the default strategy weighs relaxation, newton or shaving.
account(Contractor, Slot, Worth, Patience) :-
    tuning(Contractor, Worth, Patience),
    memory_slot(Contractor, Slot).

%!  adaptive_contractor(+System, +Agenda, +Improve, -Contractor) is det.
%   Contractor is the goal that applies the default strategy to the present box.
adaptive_contractor(S, Agenda, Improve, adaptive(S, Agenda, Improve, Linear, Newton)) :-
    first_use(relaxation, S, Linear),
    first_use(newton, S, Newton).

% first_use(+Contractor, +System, -When)
% When is never, or after(Work): once the search has done so much work otherwise.
first_use(relaxation, S, When) :-
    system_property(S, relaxation_size, Entries),
    system_property(S, size, Size),
    largest_relaxation(S, Largest),
    free_first_try(Free),
    ( Entries =< Largest -> Work is Entries * Size / 2 - Free, When = after(Work) ; When = never ).
first_use(newton, S, When) :-
    system_property(S, equations, Equations),
    ( Equations > 0 -> When = after(0) ; When = never ).

% adaptive(+System, +Agenda, +Improve, +FirstRelaxation, +FirstNewton) is semidet.
% The system counts the work of this thread. Offset turns that into the total.
adaptive(S, Agenda, Improve, Linear, Newton) :-
    work_done(S, Start),
    recall_named(Agenda, total_work, Past),
    recall_named(Agenda, average_work, Average),
    Offset is Past - Start,
    Meter = meter(S, Agenda, Offset, Average, Start),
    count_if_due(S, Agenda),
    search_depth(Agenda, Depth),
    (   narrow_to_roots(S),
        shoot_or_contract(Depth, Meter, Improve, Linear, Newton)
    ->  count_box(Meter)
    ;   count_box(Meter),
        fail
    ).

% shoot_or_contract(+Depth, +Meter, +Improve, +FirstRelaxation, +FirstNewton) is semidet.
shoot_or_contract(Depth, Meter, Improve, Linear, Newton) :-
    Meter = meter(S, _, _, _, _),
    (   is_time_to_shoot(Depth), side_to_shoot(S, _)
    ->  shoot(S),
        ( side_to_shoot(S, _) -> true ; contract_box(Meter, Improve, Linear, Newton) )
    ;   contract_box(Meter, Improve, Linear, Newton),
        ( is_worth_shaving_all(S, Depth) -> shave_all(S), contract_box(Meter, Improve, Linear, Newton) ; true )
    ).

% contract_box(+Meter, +Improve, +FirstRelaxation, +FirstNewton) is semidet.
contract_box(Meter, Improve, Linear, Newton) :-
    Meter = meter(S, _, _, _, _),
    sweep_all(S, Improve),
    (   met_pole(S)
    ->  exclude_pole(S), rounds(Meter, Linear, Newton), exclude_pole(S)
    ;   rounds(Meter, Linear, Newton)
    ).

% rounds(+Meter, +FirstRelaxation, +FirstNewton) is semidet.
rounds(Meter, Linear, Newton) :-
    Meter = meter(S, _, _, _, _),
    relative_width(S, Width),
    (   is_past_contraction(Width)
    ->  true
    ;   use_if_due(Linear, relaxation, Meter, Left1),
        (   is_closing_in(Width, Left1)
        ->  use(newton, Meter, Left2)
        ;   use_if_due(Newton, newton, Meter, Left2)
        ),
        system_property(S, size, Size),
        Both is Left1 * Left2,
        (   makes_shaving_needless(Both, Size)
        ->  Left3 = 1.0
        ;   use_if_due(after(0), shaving, Meter, Left3)
        ),
        Left is Both * Left3,
        ( is_worth_another_round(Left) -> rounds(Meter, Linear, Newton) ; true )
    ).

%!  run_tool(+Contractor, +System, +Box) is semidet.
%   Narrows the present box, of which Box is a copy, by relaxation, newton or
%   shaving.
run_tool(relaxation, S, Before) :-
    narrow_linearly(S),
    shrinkage(S, Before, Most),
    ( is_worth_propagating(Most) -> default_improve(Improve), sweep_all(S, Improve) ; true ).
run_tool(newton, S, Before) :-
    newton(S),
    again_if_halved(newton, S, Before).
run_tool(shaving, S, Before) :-
    smears(S, All),
    leading(S, All, Scores),
    ranked_sides(S, Scores, Sides),
    shave_while_it_pays(Sides, S, gained),
    relative_width(S, Width),
    ( is_too_wide_for_slopes(Width) -> again_if_halved(shaving, S, Before) ; true ).

% again_if_halved(+Contractor, +System, +Before) is semidet.
again_if_halved(Contractor, S, Before) :-
    (   mean_side_left(S, Before, Left), is_halving(Left)
    ->  current_box(S, Box),
        run_tool(Contractor, S, Box)
    ;   true
    ).

% shave_all(+System) is semidet.
shave_all(S) :-
    current_box(S, Before),
    smears(S, Scores),
    ranked_sides(S, Scores, Sides),
    shave_sides(Sides, S),
    volume_left(S, Before, Left),
    ( is_worth_another_round(Left), is_worth_shaving_all(S, 0) -> shave_all(S) ; true ).

% shave_sides(+Sides, +System) is semidet.
shave_sides([], _).
shave_sides([I|Sides], S) :- shaving_slices(Slices), cid(S, I, Slices), shave_sides(Sides, S).

% shave_while_it_pays(+Sides, +System, +Last) is semidet.
% Last is gained or missed. Stops when two sides in a row have gained little.
shave_while_it_pays([], _, _).
shave_while_it_pays([I|Sides], S, Last) :-
    current_box(S, Before),
    shaving_slices(Slices),
    cid(S, I, Slices),
    volume_left(S, Before, Left),
    (   is_shaving_gain(Left) -> shave_while_it_pays(Sides, S, gained)
    ;   Last == gained -> shave_while_it_pays(Sides, S, missed)
    ;   true
    ).

% use_if_due(+First, +Contractor, +Meter, -VolumeLeft) is semidet.
use_if_due(never, _, _, 1.0).
use_if_due(after(First), Contractor, Meter, Left) :-
    Meter = meter(S, Agenda, Offset, _, _),
    account(Contractor, Slot, _, _),
    recall(Agenda, Slot, Due),
    work_done(S, Work),
    (   Offset + Work >= max(Due, First)
    ->  use(Contractor, Meter, Left)
    ;   Left = 1.0
    ).

% use(+Contractor, +Meter, -VolumeLeft) is semidet.
use(Contractor, Meter, Left) :-
    Meter = meter(S, _, _, _, _),
    current_box(S, Before),
    work_done(S, Start),
    (   run_tool(Contractor, S, Before)
    ->  volume_left(S, Before, Left),
        schedule(Contractor, Meter, Start, Left)
    ;   schedule(Contractor, Meter, Start, 0.0),
        fail
    ).

% schedule(+Contractor, +Meter, +Start, +VolumeLeft) is det.
% Early in a search the average is too low, so half this box's work stands in.
schedule(Contractor, meter(S, Agenda, Offset, Average, BoxStart), Start, Left) :-
    account(Contractor, Slot, Worth, Patience),
    work_done(S, End),
    recall(Agenda, Slot, Due0),
    Cost is End - Start,
    Saving is Worth * (1 - sqrt(Left)) * max(Average, (End - BoxStart) / 2),
    Now is Offset + End,
    next_due(Due0, Now, Cost, Saving, Patience, Due),
    memorise(Agenda, Slot, Due).

% count_box(+Meter) is det.
count_box(meter(S, Agenda, Offset, Average, Start)) :-
    work_done(S, End),
    Total is Offset + End,
    memorise_named(Agenda, total_work, Total),
    average_weights(Old, New),
    work_per_box(Overhead),
    Recent is Old * Average + New * (End - Start + Overhead),
    memorise_named(Agenda, average_work, Recent).
