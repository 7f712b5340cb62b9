% The prover's search. It knows the answer already, and searches again with only the
% steps that the checker accepts. The first of these that applies to a box decides:
%
%     propagation closes it, or a claimed box holds it   it is a leaf;
%     it holds claimed boxes of some size                it is cut along their faces;
%     a costlier step closes it, or a claim now holds it it is a leaf;
%     a side can be split                                both parts are proved;
%     otherwise                                          the proof gives up.
%
% For an optimum there are no claimed boxes, and a box holds only the points that
% would beat the claimed bound.

:- module(prove, [write_certificate/1]).
:- use_module(library(squeeze), [squeeze/3]).

% A finite problem is searched with no gap. If its exact bound is out of reach, this one serves.
fallback_gap(1.0e-6).

% The search's own bound may be far tighter than the gap asks, and far harder to prove. It is
% tried only after a short proof of the looser one, and with about as many boxes.
boxes_for_tight_bound(Boxes, Most) :- Boxes =< 300, Most is 2 * Boxes + 20.

% Each halving of a float's range takes a level, in each of a few sides.
deepest_proof(10000).

% Smears can mislead, so every fourth cut is of the widest side. Alternatives and steps get
% their turn too, since no cut of a variable need part them.
is_turn_of(width, Depth) :- Depth mod 4 =:= 3.
is_turn_of(step, Depth) :- Depth mod 4 =:= 1.

% Roots often lie at the very middle of a side, where both halves would keep them.
proof_cut_share(0.49).

% A cut at the best vertex removes it, but one too near an end would remove little else.
vertex_pull(0.6).

% write_certificate(+Certification) is det.
write_certificate(C) :-
    fallback_gap(Gap),
    (   '$optimum_bounds'(C, Gap, Found, Loosest)
    ->  prove_optimum(C, Found, Loosest, Proof)
    ;   try_proof(C, none, inf, Proof)
    ),
    '$finish_proof'(C, Proof).

% prove_optimum(+Certification, +Found, +Loosest, -Proof) is det.
prove_optimum(C, Found, Loosest, Proof) :-
    try_proof(C, Loosest, inf, Loose),
    '$recall'(Loose, boxes, Boxes),
    (   Found =\= Loosest,
        boxes_for_tight_bound(Boxes, Most),
        try_proof(C, Found, Most, Tight)
    ->  Proof = Tight
    ;   Proof = Loose
    ).

% try_proof(+Certification, +BoundOrNone, +MostBoxes, -Proof) is semidet.
% Fails only if MostBoxes is a number. An infinite bound needs no proof.
try_proof(C, Bound, Most, P) :-
    '$begin_proof'(C, Bound, P, Claims),
    (   Bound == none -> prove_box(job(P, system, Most), Claims, 0)
    ;   abs(Bound) =:= inf -> true
    ;   prove_box(job(P, optimum, Most), Claims, 0)
    ).

% prove_box(+Job, +Claims, +Depth) is semidet.
% Closes the present box.
prove_box(Job, Claims, Depth) :-
    Job = job(P, Kind, _),
    count_proof_box(Job),
    '$limits'(P),
    '$propagate'(P),
    '$near'(P, Claims, Near),
    (   is_leaf(P, Near, claimed)
    ->  note_leaf(P, Depth)
    ;   '$face'(P, Near, Side, Cut)
    ->  prove_parts(Job, Near, Depth, Side, Cut)
    ;   squeeze(Kind, P, Near),
        is_leaf(P, Near, room)
    ->  note_leaf(P, Depth)
    ;   deepest_proof(Deepest), Depth < Deepest,
        choose_cut(Kind, P, Depth, Node, Cut)
    ->  '$note_split'(P, Near),
        prove_parts(Job, Near, Depth, Node, Cut)
    ;   '$limits'(P),
        '$exact'(P),
        is_leaf(P, Near, reach)
    ->  note_leaf(P, Depth)
    ;   Job = job(_, _, inf),
        '$give_up'(P)
    ).

% prove_parts(+Job, +Claims, +Depth, +Node, +Cut) is semidet.
prove_parts(Job, Claims, Depth, Node, Cut) :-
    Job = job(P, _, _),
    Deeper is Depth + 1,
    '$advance'(P, 0),
    '$split'(P, Node, Cut, lower),
    prove_box(Job, Claims, Deeper),
    '$turn'(P, _),
    prove_box(Job, Claims, Deeper).

% is_leaf(+Proof, +Claims, +Extent) is semidet.
is_leaf(P, Claims, Extent) :- ( '$is_closed'(P) -> true ; '$enter'(P, Claims, Extent) ).

% note_leaf(+Proof, +Depth) is det.
note_leaf(P, Depth) :- Share is 0.5 ** min(Depth, 100), '$advance'(P, Share).

% count_proof_box(+Job) is semidet.
count_proof_box(job(P, _, Most)) :-
    '$recall'(P, boxes, Before),
    Before < Most,
    Boxes is Before + 1,
    '$memorise'(P, boxes, Boxes).

% choose_cut(+Kind, +Proof, +Depth, -Node, -Cut) is semidet.
choose_cut(_, P, Depth, Node, Cut) :-
    is_turn_of(step, Depth),
    '$open_step'(P, Node),
    '$range'(P, Node, Cut, _).
choose_cut(optimum, P, _, Side, Cut) :-
    '$best'(P, fraction, Side),
    '$vertex'(P, Side, Value),
    '$range'(P, Side, Low, High),
    Cut is max(Low, min(High - 1, Value)).
choose_cut(optimum, P, Depth, Side, Cut) :-
    \+ is_turn_of(width, Depth),
    '$best'(P, blame, Side),
    middle_cut(P, Side, Middle),
    '$range'(P, Side, Low, High),
    (   '$vertex'(P, Side, Value), High - Low < inf, \+ '$is_whole'(P, Side)
    ->  vertex_pull(Weight),
        Cut is Middle + Weight * (max(Low, min(High, Value)) - Middle)
    ;   Cut = Middle
    ).
choose_cut(_, P, Depth, Side, Cut) :-
    ( \+ is_turn_of(width, Depth), '$best'(P, smear, Side) ; '$best'(P, width, Side) ),
    middle_cut(P, Side, Cut).
choose_cut(_, P, _, Node, Cut) :-
    '$open_step'(P, Node),
    '$range'(P, Node, Cut, _).

% middle_cut(+Proof, +Side, -Cut) is det.
middle_cut(P, Side, Cut) :-
    '$range'(P, Side, Low, High),
    proof_cut_share(Share),
    split_point(Low, High, Share, Cut).
