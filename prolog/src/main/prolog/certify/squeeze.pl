% The prover's costly steps on one box. Like the contractors of search/adaptive.pl, each
% runs only while it saves more work than it costs.

:- module(squeeze, [squeeze/3]).
:- use_module(library(pacing), [next_due/6]).

% step_tuning(?Step, ?Worth, ?Patience)
% As in the default strategy. Ranges are those of the variables in an objective's relaxation.
step_tuning(newton, 1.0, 20).
step_tuning(relaxation, 3.0, 10).
step_tuning(shaving, 2.0, 10).
step_tuning(ranges, 3.0, 5).

% A round that removes nine tenths of the volume gains more than a split would. A box can
% shrink towards 0 almost for ever, so the rounds are counted.
earns_another_round(Left) :- Left < 0.1.
most_squeezes(30).

% Shaving cuts a side into so many slices. A gain under a tenth of the volume is taken back,
% since the checker would have to repeat the work.
proof_slices(6).
is_slicing_gain(Left) :- Left < 0.8.
is_worth_keeping(Left) :- Left < 0.95.

% Cuts are added while a round takes this share off what the bound lacks.
is_cut_gain(Before, After) :- After < 0.9 * Before.
most_cut_rounds(25).

% squeeze(+Kind, +Proof, +Claims) is det.
squeeze(Kind, P, Claims) :-
    '$work'(P, Start),
    most_squeezes(Rounds),
    squeeze_again(Rounds, Kind, P, Claims, Start),
    '$work'(P, End),
    '$recall'(P, average_work, Average),
    Recent is 0.95 * Average + 0.05 * (End - Start + 500),
    '$memorise'(P, average_work, Recent).

% squeeze_again(+Most, +Kind, +Proof, +Claims, +Start) is det.
squeeze_again(Most, Kind, P, Claims, Start) :-
    '$mark'(P, Before),
    squeeze_once(Kind, P, Claims, Start),
    '$left'(P, Before, Left),
    (   Most > 1, earns_another_round(Left), \+ has_ended(P, Claims)
    ->  Fewer is Most - 1,
        squeeze_again(Fewer, Kind, P, Claims, Start)
    ;   true
    ).

% has_ended(+Proof, +Claims) is semidet.
has_ended(P, Claims) :- ( '$is_closed'(P) -> true ; '$enter'(P, Claims, claimed) ).

% squeeze_once(+Kind, +Proof, +Claims, +Start) is det.
squeeze_once(system, P, Claims, Start) :-
    take_if_due(newton, P, Start, Left1),
    (   ( earns_another_round(Left1) ; has_ended(P, Claims) )
    ->  true
    ;   take_if_due(relaxation, P, Start, Left2),
        ( earns_another_round(Left2) -> true ; take_if_due(shaving, P, Start, _) )
    ).
squeeze_once(optimum, P, _, Start) :-
    (   '$best'(P, width, Side), '$range'(P, Side, Low, High), High - Low =:= inf
    ->  take(relaxation, P)
    ;   true
    ),
    '$relax'(P),
    most_cut_rounds(Rounds),
    cut_rounds(Rounds, P, inf),
    '$narrow_by'(P, costs),
    take_if_due(ranges, P, Start, _),
    '$propagate'(P),
    take_if_due(shaving, P, Start, _).

% cut_rounds(+Most, +Proof, +Before) is det.
cut_rounds(Most, P, Before) :-
    (   '$solve'(P, Shortfall),
        Most > 1,
        ( is_cut_gain(Before, Shortfall) -> Fewer is Most - 1 ; Fewer is Most // 4 ),
        Fewer > 1,
        '$separate'(P, Count), Count > 0
    ->  cut_rounds(Fewer, P, Shortfall)
    ;   true
    ).

% take_if_due(+Step, +Proof, +BoxStart, -VolumeLeft) is det.
take_if_due(Step, P, BoxStart, Left) :-
    '$work'(P, Start),
    '$recall'(P, Step, Due0),
    (   Start >= Due0, \+ '$is_closed'(P)
    ->  '$mark'(P, Before),
        take(Step, P),
        '$left'(P, Before, Left),
        '$work'(P, End),
        '$recall'(P, average_work, Average),
        step_tuning(Step, Worth, Patience),
        Cost is End - Start,
        ( earns_another_round(Left) -> Least = Cost ; Least = 0 ),
        Saving is max(Least, Worth * (1 - sqrt(Left)) * max(Average, (End - BoxStart) / 2)),
        next_due(Due0, End, Cost, Saving, Patience, Due),
        '$memorise'(P, Step, Due)
    ;   Left = 1.0
    ).

% take(+Step, +Proof) is det.
take(newton, P) :- '$newton'(P), '$propagate'(P).
take(relaxation, P) :- '$narrow_linearly'(P), '$propagate'(P).
take(ranges, P) :- '$narrow_by'(P, ranges).
take(shaving, P) :- '$ranked'(P, smear, Sides), slice_while_it_pays(Sides, P, gained).

% slice_while_it_pays(+Sides, +Proof, +Last) is det.
% Last is gained or missed. Stops when two sides in a row have gained little.
slice_while_it_pays([], _, _).
slice_while_it_pays([I|Sides], P, Last) :-
    '$mark'(P, Before),
    proof_slices(Slices),
    slice_off(lower, Slices, P, I),
    '$left'(P, Before, Left),
    ( is_worth_keeping(Left) -> true ; '$undo'(P, Before) ),
    (   '$is_closed'(P) -> true
    ;   is_slicing_gain(Left) -> slice_while_it_pays(Sides, P, gained)
    ;   Last == gained -> slice_while_it_pays(Sides, P, missed)
    ;   true
    ).

% slice_off(+End, +Slices, +Proof, +Side) is det.
% 3BCID, as in contractor/cid.pl: slices come off the lower end until one survives, and then
% off the upper end. The two survivors are joined with what lies between them.
slice_off(End, Slices, P, I) :-
    (   Slices > 1, \+ '$is_closed'(P), '$range'(P, I, Low, High), Low < High
    ->  ( End == lower -> Share is 1.0 / Slices ; Share is 1 - 1.0 / Slices ),
        split_point(Low, High, Share, Cut),
        '$split'(P, I, Cut, End),
        '$propagate'(P),
        '$turn'(P, State),
        Fewer is Slices - 1,
        (   State == closed -> slice_off(End, Fewer, P, I)
        ;   End == lower -> slice_off(upper, Fewer, P, I), '$join'(P)
        ;   '$propagate'(P), '$join'(P)
        )
    ;   '$propagate'(P)
    ).
