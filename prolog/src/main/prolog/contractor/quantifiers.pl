% Quantifiers, after Ratschan (2006), "Efficient solving of quantified inequality constraints
% over the real numbers". For a box X of arguments and the range P of the bound variables:
%
%     forall   holds only where its body holds at p, for any p in P;
%              holds on X if its body is certain on each part of X x P;
%     exists   holds only on the hull of what is left of the parts of X x P;
%              holds on X if witness.pl finds some p in P for every x in X.
%
% What is proved is settled: from then on the kernels know that truth value on that box.

:- module(quantifiers,
          [ prune_quantifiers/1, settle_all/2, narrow_by_quantifiers/1, decide_at_point/2,
            holds_at/2, contracted/4, is_certain_at/4, settle_inner/3, telling_points/4
          ]).
:- use_module(library(named), [default_improve/1]).
:- use_module(library(witness), [has_witness/4]).

% effort_for(+Width, -Effort) is det.
% Effort is effort(Parts, Fineness): into how many parts a range may be cut, and to what share of
% it the telling points are located. While a box is wide, splitting the box is the cheaper way.
effort_for(Width, effort(Parts, Fineness)) :-
    Parts is min(20000, 100 + 2 / max(Width, 1.0e-9)),
    Fineness is max(1.0e-9, min(0.01, Width / 10)).

% An inner quantifier is tried on each part of the outer one, and so gets fewer parts of its own.
inner_effort(effort(Parts, Fineness), effort(Fewer, Fineness)) :- Fewer is 2 * sqrt(Parts).

% posting_effort(-Width, -Improve)
% No search follows, so {} spends what a box of this width would get, while a side loses this share.
posting_effort(1.0e-3, 0.01).

% A body seldom has more peaks than this that matter to one box.
most_extremes(4).

% Halving a range gains little once the arguments' own width blurs the body this many times as much.
blur_ratio(1).

% Nor does it once a part reaches only this share of the box. A box that is not split gets finer ones.
is_fine_part(Share, effort(Parts, _)) :- Share < min(0.75, 100 / Parts).

%!  prune_quantifiers(+System) is semidet.
%   Narrows the box by the quantifiers that must hold, and settles those that it can decide.
prune_quantifiers(S) :-
    relative_width(S, Width),
    effort_for(Width, Effort),
    prune_with(Effort, S).

% prune_with(+Effort, +System) is semidet.
prune_with(Effort, S) :-
    quantifiers(S, Quantifiers),
    maplist(prune_quantifier(Effort, S), Quantifiers).

% prune_quantifier(+Effort, +System, +Quantifier) is semidet.
prune_quantifier(Effort, S, Q) :-
    current_box(S, X),
    (   is_asserted(Q) -> Needed = true
    ;   exact_sweep(S, X, _),
        ( is_demanded(S, Q) -> Needed = true ; Needed = false )
    ),
    decide(Effort, X, Q, Possible),
    (   Needed == true
    ->  ( Possible == empty -> refute(S) ; narrow_to(S, Possible) ),
        ignore(( shrinkage(S, X, Most), Most > 0, proved_on(Effort, Possible, Q) ))
    ;   true
    ),
    current_box(S, Narrowed),
    exact_sweep(S, Narrowed, Tight),
    narrow_to(S, Tight).

% settle_all(+System, +Box) is det.
% Most boxes that are tried fail by far, and a rough look shows it.
settle_all(S, X) :-
    effort_for(1, Little),
    quantifiers(S, Quantifiers),
    forall(member(Q, Quantifiers), decide(Little, X, Q, _)),
    effort_for(0, Much),
    settle_with(Much, S, X).

% settle_with(+Effort, +System, +Box) is det.
settle_with(Effort, S, X) :-
    quantifiers(S, Quantifiers),
    forall(member(Q, Quantifiers),
           ( is_asserted(Q) -> ignore(proved_on(Effort, X, Q)) ; decide(Effort, X, Q, _) )).

% holds_at(+Box, +Quantifier) is semidet.
holds_at(X, Q) :- effort_for(0, Effort), proved_on(Effort, X, Q).

% narrow_by_quantifiers(+Constraints) is semidet.
% For constraints that have just been posted.
narrow_by_quantifiers(Constraints) :-
    new_system(alone(Constraints), [], none, S),
    posting_effort(Width, Improve),
    effort_for(Width, Effort),
    empty_box(S, Hull),
    \+ \+ ( or_refuted(S, ( narrow_to_bounds(S), to_fixed_point(S, Improve, prune_with(Effort, S)) )),
            add_to_hull(S, Hull) ),
    '$narrow_as_implied'(S, Hull),
    wake_system(S).

% decide_at_point(+Call, +StoreVariable) is semidet.
% Propagation asks for this, once the arguments of a posted quantifier are points.
decide_at_point(Call, Variable) :-
    \+ \+ ( new_system(alone(_ = (1 =< Call)), [], none, S), current_box(S, X), settle_all(S, X) ),
    '$wake_quantifier'(Variable).

% decide(+Effort, +Box, +Quantifier, -Possible) is det.
% Possible is the part of Box where it may hold, or empty.
decide(Effort, X, Q, Possible) :-
    (   settled_truth(Q, X, Truth)
    ->  ( Truth == true -> Possible = X ; Possible = empty )
    ;   body_box(Q, X, Whole),
        telling_points(Effort, Q, Whole, Points),
        possible_part(Q, Effort, Whole, Points, Part),
        (   Part \== empty, outer_box(Q, X, Part, Possible)
        ->  ignore(( covers_arguments(Q, Part, Whole),
                     is_proved(Q, Effort, Whole, Points),
                     settle_truth(Q, X, true) ))
        ;   % Where two arguments are one variable, the box may be empty though Part is not.
            ( Part == empty -> settle_truth(Q, X, false) ; true ),
            Possible = empty
        )
    ).

% proved_on(+Effort, +Box, +Quantifier) is semidet.
proved_on(Effort, X, Q) :-
    (   settled_truth(Q, X, Truth)
    ->  Truth == true
    ;   body_box(Q, X, Whole),
        telling_points(Effort, Q, Whole, Points),
        is_proved(Q, Effort, Whole, Points),
        settle_truth(Q, X, true)
    ).

% telling_points(+Effort, +Quantifier, +BoxOfBody, -Points) is det.
telling_points(effort(_, Fineness), Q, Whole, Points) :-
    most_extremes(Most),
    extremes(Q, Whole, Fineness, Most, Found),
    pairs_values(Found, Points).

% Where it may hold

% possible_part(+Quantifier, +Effort, +Box, +Points, -Part) is det.
% The arguments of Part, a box of the body or empty, hold all those of Box where it is true.
possible_part(Q, Effort, Whole, Points, Part) :-
    (   Q = forall(_, _)
    ->  foldl(by_instance(Q, Effort), Points, Whole, Part)
    ;   Effort = effort(Parts, _),
        hull_of_parts([Whole], Parts, cover(Q, Effort, Whole), empty, Part)
    ).

% by_instance(+Quantifier, +Effort, +Point, +Box, -Smaller) is det.
by_instance(Q, Effort, Point, Box, Smaller) :-
    (   Box \== empty, is_witness(Q, Point)
    ->  instance_box(Q, Box, Point, Instance),
        contracted(Q, Effort, Instance, Left),
        Q = forall(_, Body),
        ( Left \== empty, exact_sweep(Body, Left, Tight) -> Smaller = Tight ; Smaller = empty )
    ;   Smaller = Box
    ).

% hull_of_parts(+Boxes, +Parts, +Cover, +Hull0, -Hull) is det.
hull_of_parts([], _, _, Hull, Hull).
hull_of_parts([Box|Boxes], Parts, Cover, Hull0, Hull) :-
    Cover = cover(Q, Effort, Whole),
    ( adds_nothing(Q, Box, Hull0) -> Left = empty ; contracted(Q, Effort, Box, Left) ),
    Fewer is Parts - 1,
    blur_ratio(Ratio),
    (   adds_nothing(Q, Left, Hull0)
    ->  hull_of_parts(Boxes, Fewer, Cover, Hull0, Hull)
    ;   Fewer > 0, argument_share(Q, Left, Whole, Share), \+ is_fine_part(Share, Effort),
        bound_halves(Q, Left, Ratio, Low, High)
    ->  hull_of_parts([Low, High|Boxes], Fewer, Cover, Hull0, Hull)
    ;   ( Hull0 == empty -> Larger = Left ; box_hull(Hull0, Left, Larger) ),
        hull_of_parts(Boxes, Fewer, Cover, Larger, Hull)
    ).

% adds_nothing(+Quantifier, +Box, +Hull) is semidet.
adds_nothing(Q, Box, Hull) :- ( Box == empty -> true ; Hull \== empty, covers_arguments(Q, Hull, Box) ).

% contracted(+Quantifier, +Effort, +Box, -Smaller) is det.
% Smaller is empty, or holds the solutions of the body in Box.
contracted(Q, Effort, Box, Smaller) :-
    arg(2, Q, Body),
    empty_box(Body, Hull),
    (   \+ \+ ( or_refuted(Body, contract_body(Effort, Body, Box)), add_to_hull(Body, Hull) )
    ->  Smaller = Hull
    ;   Smaller = empty
    ).

% contract_body(+Effort, +Body, +Box) is semidet.
contract_body(Effort, Body, Box) :-
    narrow_to(Body, Box),
    default_improve(Improve),
    hc4(Body, Improve),
    mean_value(Body),
    ( system_property(Body, equations, Equations), Equations > 1 -> narrow_linearly(Body) ; true ),
    inner_effort(Effort, Less),
    prune_with(Less, Body).

% Where it certainly holds

% is_proved(+Quantifier, +Effort, +Box, +Points) is semidet.
is_proved(Q, Effort, Whole, Points) :-
    (   Q = forall(_, _)
    ->  forall(member(Point, Points), is_certain_at(Q, Effort, Whole, Point)),
        Effort = effort(Parts, _),
        all_certain([Whole], Parts, Q, Effort)
    ;   has_witness(Q, Effort, Whole, Points)
    ).

% all_certain(+Boxes, +Parts, +Quantifier, +Effort) is semidet.
% No halving can help if the body is in doubt even at the centre of the ranges.
all_certain([], _, _, _).
all_certain([Box|Boxes], Parts, Q, Effort) :-
    Parts > 0,
    Fewer is Parts - 1,
    (   is_body_certain(Q, Effort, Box)
    ->  all_certain(Boxes, Fewer, Q, Effort)
    ;   bound_centre(Q, Box, Centre),
        is_body_certain(Q, Effort, Centre),
        bound_halves(Q, Box, Low, High),
        all_certain([Low, High|Boxes], Fewer, Q, Effort)
    ).

% is_certain_at(+Quantifier, +Effort, +Box, +Point) is semidet.
is_certain_at(Q, Effort, Box, Point) :-
    instance_box(Q, Box, Point, Instance),
    is_body_certain(Q, Effort, Instance).

% is_body_certain(+Quantifier, +Effort, +Box) is semidet.
is_body_certain(Q, Effort, Box) :-
    arg(2, Q, Body),
    settle_inner(Effort, Body, Box),
    is_certain_by_slopes(Body, Box).

% settle_inner(+Effort, +Body, +Box) is det.
settle_inner(Effort, Body, Box) :- inner_effort(Effort, Less), settle_with(Less, Body, Box).
