% Splits that cut off the lowest vertex of the lifted relaxation. A fractional integer comes
% first. Otherwise the side is the one most to blame for the terms that the vertex misses
% (Belotti, Lee, Liberti, Margot and Waechter, 2009).

:- module(vertex, [split_for/3, split_box/4]).
:- use_module(library(branch), [split_side/4]).
:- use_module(library(objective), [floor_of/2, is_open/2, is_unbounded_end/1]).

% cut_near(+Value, +Low, +High, -Cut) is det.
% A cut at the vertex removes it, and one at the middle makes most progress, so it goes
% halfway. A side that is far wider than the value is cut at a like magnitude instead.
cut_near(Value, L, H, Cut) :-
    split_point(L, H, 0.5, Middle),
    Reach is 100 * (1 + abs(Value)),
    (   H - L < 100 * Reach
    ->  Cut is 0.5 * Middle + 0.5 * Value
    ;   Cut is max(Value - Reach, min(Value + Reach, Middle))
    ).

% The relaxation sees neither logic nor lists of values, so then it has every other split.
is_turn_of_vertex(S, Agenda) :-
    (   ( has_pieces(S) ; has_discrete_side(S), \+ has_open_integer(S), \+ is_assigned(S) )
    ->  search_depth(Agenda, Depth), Depth mod 2 =:= 0
    ;   true
    ).

% split_for(+System, +Agenda, -Split) is det.
% Split is at(Side, Cut), or none. It is chosen while the relaxation is still at its vertex.
split_for(S, Agenda, Split) :-
    (   is_open(S, Agenda), is_turn_of_vertex(S, Agenda), lifted_vertex(S, Vertex),
        side_to_cut(S, Vertex, I, Cut)
    ->  Split = at(I, Cut)
    ;   Split = none
    ).

% side_to_cut(+System, +Vertex, -Side, -Cut) is semidet.
side_to_cut(S, Vertex, I, Cut) :-
    (   reliable_side(S, I)
    ->  box_side(Vertex, I, Cut, _)
    ;   violations(S, Scores),
        best_side(S, Scores, I),
        side(S, I, L, H),
        box_side(Vertex, I, Value, _),
        cut_near(Value, L, H, Cut)
    ).

% split_box(+Advice, +Branching, +System, +Agenda) is semidet.
% Follows the advice, unless the user chose a rule, or later narrowing has overtaken it.
% Fails if no side is worth splitting.
split_box(advice(Start, Split), Branching, S, Agenda) :-
    floor_of(S, Floor),
    (   Branching == split(curvature, 2), Split = at(I, Cut),
        \+ is_unbounded_end(Floor), \+ is_far_out(S),
        side(S, I, L, H), L < Cut, Cut < H
    ->  split_side(I, [Cut], S, Agenda),
        bequeath_start(Agenda, Start, split(I, Cut, Floor))
    ;   branch(Branching, S, Agenda),
        bequeath_start(Agenda, Start, none)
    ).
