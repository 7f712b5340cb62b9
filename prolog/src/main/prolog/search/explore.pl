% One step of branch and prune (Van Hentenryck, McAllester and Kapur, 1997; as in
% RealPaver, Granvilliers and Benhamou, 2006). A box is contracted, and then the
% first of these that applies decides what becomes of it:
%
%     every point of it is a solution         it is recorded as inner;
%     it is small, and Newton's test decides  it is recorded as unique, or dropped;
%     its trajectories cannot be enclosed     it is recorded as unknown;
%     a side is wider than its precision,
%     and rounding does not blur the box      its parts go back on the agenda;
%     Newton's test decides                   it is recorded as unique, or dropped;
%     a side near 0 is wide for its size      its parts go back on the agenda;
%     otherwise                               it is recorded as what it is proved to be.
%
% A box that reaches its precision undecided is a setback. A pole or a continuum
% gives no end of them, so after many the search keeps moving on to its largest box.

:- module(explore, [explore_box/5]).
:- use_module(library(branch), [cut_share/2, split_side/4]).
:- use_module(library(lost), [is_hopeless/2]).
:- use_module(library(memory), [memorise_named/3, recall_named/3]).
:- use_module(library(scale), [side_to_resolve/3]).

% Newton's test usually succeeds on a box of this relative width, and then the last
% splits down to the precision are saved. On wider boxes it mostly wastes its work.
is_worth_isolating(Width) :- Width < 1.0e-6.

% Rounding errors blur a root of multiplicity M over a width of about 1e-16^(1/M).
% This bound covers M up to 5, and spares wider boxes the cost of the test.
may_be_blurred(Width) :- Width < 1.0e-3.

% In huge units, the blur of a side at 0 is wide, but it is this small beside the domain.
is_speck(ShareOfDomain) :- ShareOfDomain < 1.0e-11.

% Multiple roots seldom cause so many setbacks. After that, 16 in one place are enough
% to finish a small cluster.
is_time_to_move_on(setbacks, Count) :- Count >= 1024, Count mod 16 =:= 0.
is_time_to_move_on(fine_splits, Count) :- Count mod 1024 =:= 0.

% A region that takes splits this fine to exclude can hold up a search for hours.
is_fine_split(Width) :- Width < 1.0e-5.

% This is ample for some dozens of tiny roots, and ends the descent into an endless
% row of them, as of sin(1/X).
may_split_near_zero(Splits) :- Splits =< 4096.

% explore_box(+System, +Agenda, :Prune, +Branching, +Equations) is semidet.
% Fails if the box holds no solution. Equations is how many the system has.
explore_box(S, Agenda, Prune, Branching, Equations) :-
    (   Branching == none
    ->  once(Prune),
        settle_unsplit(S, Agenda)
    ;   recorded_as_inner(S, Agenda, Equations)
    ->  true
    ;   once(Prune),
        settle_or_split(S, Agenda, Branching, Equations)
    ).

% settle_unsplit(+System, +Agenda) is semidet.
settle_unsplit(S, Agenda) :-
    current_box(S, X),
    relative_width(S, Width),
    (   is_worth_isolating(Width), isolate(S, X, Verdict)
    ->  record_verdict(Verdict, S, Agenda)
    ;   record_unsplit(S, Agenda, X)
    ).

% settle_or_split(+System, +Agenda, +Branching, +Equations) is semidet.
% No box is given up before it has had Newton's test.
settle_or_split(S, Agenda, Branching, Equations) :-
    current_box(S, X),
    relative_width(S, Width),
    (   recorded_as_inner(S, Agenda, Equations)
    ->  true
    ;   is_worth_isolating(Width), isolate(S, X, Verdict)
    ->  record_verdict(Verdict, S, Agenda)
    ;   is_hopeless(S, Agenda)
    ->  record_unsplit(S, Agenda, X)
    ;   has_met(Agenda, tiny_sides), split_near_zero(S, Agenda)
    ->  true
    ;   \+ is_blurred(S, X, Width), branch(Branching, S, Agenda)
    ->  ( is_fine_split(Width) -> note_effort(fine_splits, S, Agenda) ; true )
    ;   \+ is_worth_isolating(Width), isolate(S, X, Verdict)
    ->  record_verdict(Verdict, S, Agenda)
    ;   split_near_zero(S, Agenda)
    ->  true
    ;   record_unsplit(S, Agenda, X)
    ).

% is_blurred(+System, +Box, +Width) is semidet.
% Around a multiple root, rounding errors alone make a Newton step from the centre
% as uncertain as the box is wide, or hide both the residual and the Jacobian.
% No splitting could exclude any of it.
is_blurred(S, X, Width) :-
    ( may_be_blurred(Width) -> true ; share_of_domain(S, Share), is_speck(Share) ),
    square_part(S, X, Part),
    fixes_parameters(S, Part, X),
    centre(S, Part, X, M),
    jacobian(S, Part, M, J),
    residual(S, Part, M, F),
    (   eliminate(S, J, F, Step)
    ->  offsets(S, Part, X, M, D),
        relative_width(S, Part, D, OfBox),
        relative_width(S, Part, Step, OfStep),
        OfBox =< OfStep,
        \+ has_sharp_side(S, Part, Step),
        box_intersection(D, Step, _)
    ;   may_be_blurred(Width),
        is_noise(F)
    ).

% split_near_zero(+System, +Agenda) is semidet.
% Goes below the default precision, for roots that are tiny within their domain. Once
% that has been needed, tiny sides no longer wait until all others are narrow.
split_near_zero(S, Agenda) :-
    system_property(S, determined, true),
    search_depth(Agenda, Depth),
    side_to_resolve(S, Depth, I),
    tally_slot(splits_near_zero, Slot),
    tally(Agenda, Slot, Splits),
    (   may_split_near_zero(Splits)
    ->  memorise_named(Agenda, tiny_sides, 1)
    ;   memorise_named(Agenda, tiny_sides, 0), fail
    ),
    side(S, I, L, H),
    cut_share(smear, Share),
    split_point(L, H, Share, Cut),
    split_side(I, [Cut], S, Agenda),
    note_effort(setbacks, S, Agenda).

% note_effort(+Kind, +System, +Agenda) is det.
note_effort(Kind, S, Agenda) :-
    tally_slot(Kind, Slot),
    tally(Agenda, Slot, Count),
    (   is_time_to_move_on(Kind, Count), system_property(S, determined, true)
    ->  put_off(Agenda)
    ;   true
    ).

tally_slot(setbacks, 0).
tally_slot(splits_near_zero, 1).
tally_slot(fine_splits, 2).

% has_met(+Agenda, +What) is semidet.
has_met(Agenda, What) :- recall_named(Agenda, What, Seen), Seen > 0.

% record_verdict(+Verdict, +System, +Agenda) is det.
record_verdict(none, _, _).
record_verdict(unique(Box, Region), S, Agenda) :- record_box(Agenda, S, unique, Box, Region).
record_verdict(unknown(Box), S, Agenda) :- record_box(Agenda, S, unknown, Box, Box).

% record_unsplit(+System, +Agenda, +Box) is semidet.
record_unsplit(S, Agenda, X) :-
    ( relative_width(S, Width), is_worth_isolating(Width) -> settle_quantifiers(S, X) ; true ),
    exact_sweep(S, X, Box),
    (   is_one_solution(S, Box) -> Kind = unique
    ;   is_certain(S, Box) -> Kind = inner, memorise_named(Agenda, flat_inner_box, 1)
    ;   Kind = unknown
    ),
    record_box(Agenda, S, Kind, Box, Box),
    ( Kind == unique -> true ; note_effort(setbacks, S, Agenda) ).

% recorded_as_inner(+System, +Agenda, +Equations) is semidet.
% Equations seldom hold on a whole box, as X*Y = 0 does where Y is 0, so they are
% tested only once one such box has turned up. A bound such as 0.1 is not a float,
% so a sliver at the edge stays unknown.
recorded_as_inner(S, Agenda, Equations) :-
    ( Equations =:= 0 -> true ; has_met(Agenda, flat_inner_box) ),
    \+ has_open_integer(S),
    sure_part(S, Inner),
    is_certain(S, Inner),
    ( is_one_solution(S, Inner) -> Kind = unique ; Kind = inner ),
    record_box(Agenda, S, Kind, Inner, Inner),
    each_side(S, Sides),
    \+ ( member(I, Sides), sliver(S, I, Inner, From, To), narrow_side(S, I, From, To),
         current_box(S, Sliver), record_box(Agenda, S, unknown, Sliver, Sliver), fail ).

% sliver(+System, +Side, +Inner, -From, -To) is nondet.
sliver(S, I, Inner, From, To) :-
    side(S, I, L, H),
    box_side(Inner, I, InnerL, InnerH),
    (   L < InnerL, From = L, To = InnerL
    ;   H > InnerH, From = InnerH, To = H
    ).
