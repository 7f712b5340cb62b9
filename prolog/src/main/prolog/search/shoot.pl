% Shooting. In a chain of equations, such as a discretised boundary problem, one or two torn
% variables give all the others. The search then splits only those, however long the chain is.
%
% In an unstable chain, even one float of a torn variable leaves the far end open. The default
% strategy takes over from there, as it does for the proof of a root.

:- module(shoot, [is_time_to_shoot/1, shoot/1, side_to_shoot/2]).

% On a shorter chain, splitting any variable does about as well.
is_long_chain(Size) :- Size >= 24.

% Most chains with one root need no split at all, so the first boxes get the default strategy.
is_time_to_shoot(Depth) :- Depth >= 2.

% A torn side this narrow has nothing more to tell, and a box this narrow is ready for Newton.
is_spent(L, H) :- H - L =< 1.0e-13 * max(abs(L), abs(H)) + 1.0e-20.
is_on_target(Width) :- Width < 1.0e-6.

% A shot is repeated while it halves the sides on average.
is_good_shot(SideLeft) :- SideLeft < 0.5.

% shoot(+System) is semidet.
shoot(S) :-
    current_box(S, Before),
    narrow_by_shooting(S),
    mean_side_left(S, Before, Left),
    ( is_good_shot(Left), side_to_shoot(S, _) -> shoot(S) ; true ).

% side_to_shoot(+System, -Side) is semidet.
% The widest torn side, as long as shooting has work left to do.
side_to_shoot(S, Side) :-
    system_property(S, size, Size),
    is_long_chain(Size),
    torn_sides(S, Sides),
    relative_width(S, Width),
    \+ is_on_target(Width),
    findall(W-I, ( member(I, Sides), side(S, I, L, H), \+ is_spent(L, H), W is L - H ), Pairs),
    keysort(Pairs, [_-Side|_]).
