% The exchange method for an optimum under forall (Blankenship and Falk, 1976). It optimises
% under a few instances, and adds those that the optimum violates. They bound the true optimum
% from below. Under instances made stricter by a margin, the optimum soon satisfies the whole
% quantifier, and bounds it from above (Mitsos, 2011). The search proper then proves both bounds.

:- module(exchange, [with_instances/5]).
:- use_module(library(quantifiers), [holds_at/2]).

% Near the optimum the violation falls quadratically, so a dozen rounds are usual. The work is
% that of a second or two.
exchange_limits(40, 1.0e8).

% An instance is located to this share of its range. A fit has a peak for each coefficient.
instance_search(1.0e-9, 12).

% The margin aims to cost this share of the gap, and changes by at most this factor in a round.
share_of_gap(0.1).
most_margin_change(1000).

% The search needs the other half of the gap for the lower bound.
is_small_cost(Cost) :- Cost < 0.5.

% The first margin is a guess, and so is a share of the gap small enough for most problems.
first_margin(Gap, Margin) :- Margin is min(1, Gap) / 100.

% with_instances(+System, +Gap, :Optimiser, -Stronger, -Points) is det.
% Stronger has the same solutions. Points lists the best box that is proved to satisfy the
% quantifiers, if there is one. call(Optimiser, Guide, Value, Box) finds a good point.
with_instances(S, Gap, Optimiser, Stronger, Points) :-
    quantifiers(S, All),
    include(is_exchangeable, All, Qs),
    (   Qs \== [], \+ \+ narrow_to_bounds(S)
    ->  current_box(S, X),
        foldl(worst_instances(X, -inf), Qs, []-(-inf), First-_),
        exchange_limits(Rounds, Work),
        work_done(S, Now),
        Until is Now + Work,
        first_margin(Gap, Margin),
        exchange_rounds(Rounds, job(S, Qs, Gap, Optimiser, Until), Margin, First-[], Instances-Points),
        instance_system(S, Instances, none, Stronger)
    ;   Stronger = S,
        Points = []
    ).

is_exchangeable(Q) :- Q = forall(_, Body), is_asserted(Q), quantifiers(Body, []).

% exchange_rounds(+Rounds, +Job, +Margin, +State0, -State) is det.
% A state is Instances-Points.
exchange_rounds(Rounds, Job, Least, Instances0-Points0, State) :-
    Job = job(S, Qs, Gap, _, Until),
    (   Rounds > 0, work_done(S, Now), Now < Until,
        exchange_step(Job, 0, Instances0, Instances1, Lower, _, Violation)
    ->  Margin is max(Least, 2 * Violation),
        Left is Rounds - 1,
        (   exchange_step(Job, Margin, Instances1, Instances, Upper, X, Rest)
        ->  Cost is (Upper - Lower) / (max(Gap, 1.0e-12) * max(1, abs(Upper))),
            ( Rest =< 0, maplist(holds_at(X), Qs) -> Points = [X] ; Points = Points0 ),
            (   Points == [X], is_small_cost(Cost)
            ->  State = Instances-Points
            ;   next_margin(Margin, Cost, Next),
                exchange_rounds(Left, Job, Next, Instances-Points, State)
            )
        ;   most_margin_change(Most),
            Next is Least / Most,
            exchange_rounds(Left, Job, Next, Instances1-Points0, State)
        )
    ;   State = Instances0-Points0
    ).

% next_margin(+Margin, +CostInGaps, -Next) is det.
next_margin(Margin, Cost, Next) :-
    share_of_gap(Share),
    most_margin_change(Most),
    Next is Margin * Share / max(Cost, Share / Most).

% exchange_step(+Job, +Margin, +Instances0, -Instances, -Value, -Box, -Violation) is semidet.
exchange_step(job(S, Qs, _, Optimiser, _), Margin, Instances0, Instances, Value, X, Violation) :-
    findall(V-Box,
            ( instance_system(S, Instances0, Margin, Guide),
              once(call(Optimiser, Guide, V, Best)),
              narrow_to(Guide, Best),
              current_box(Guide, Box) ),
            [Value-X]),
    Allowed is -Margin / 2,
    foldl(worst_instances(X, Allowed), Qs, Instances0-(-inf), Instances-Violation).

% worst_instances(+Box, +Allowed, +Quantifier, +State0, -State) is det.
% A state is Instances-Violation. The instances that are violated by more than Allowed join it.
worst_instances(X, Allowed, Q, Instances0-Violation0, Instances-Violation) :-
    body_box(Q, X, Whole),
    instance_search(Fineness, Most),
    extremes(Q, Whole, Fineness, Most, Found),
    Found = [Worst-_|_],
    Violation is min(1.0e100, max(Violation0, Worst)),
    foldl(add_instance(Q, Allowed), Found, Instances0, Instances).

add_instance(Q, Allowed, Violation-Point, Instances0, Instances) :-
    ( Violation > Allowed -> Instances = [Q-Point|Instances0] ; Instances = Instances0 ).
