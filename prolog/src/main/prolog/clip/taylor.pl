% Taylor contractors (Hickey, 2001). If f is defined and Lipschitz on the box, then
% at a root x
%
%     0 = f(a) + f'(b) (x - a),    b = a + t (x - a),    0 =< t =< 1
%
% for some t, whatever the centre a. taylor applies this to one variable at a
% time, and cftaylor to all variables of an equation at once. An equation that
% is not smooth enough on the box is posted as it stands.

:- module(taylor, [make_contractor/4, make_taylor_contractor/3]).
:- use_module(library(bounds), [is_variable_list/1]).
:- use_module(library(diff), [is_operation/1]).
:- multifile(make_contractor/4).

% The narrowings that one expansion may take. They are few, since a new centre gains
% more than a long propagation.
expansion_budget(2500).

%!  make_contractor(+Kind, +Constraints, +Vars, -Contractor) is det.
%   Contractor is a goal that narrows Vars and loses no solution. Kind is
%   taylor, cftaylor, newton, hc4 and so on; add a clause for your own. Any
%   other kind is an error.
%   ?- {X = [1,2]}, make_contractor(taylor, X*X = 2, [X], T), call(T).
make_contractor(taylor, Constraints, Vars, taylor(Vars, Forms, Plain)) :-
    !,
    expand_constraints(Constraints, Plain),
    taylor_forms(Plain, taylor, Forms, []).
make_contractor(cftaylor, Constraints, Vars, cftaylor(Vars, Forms, Plain)) :-
    !,
    expand_constraints(Constraints, Plain),
    taylor_forms(Plain, cftaylor, Forms, []).

%!  make_taylor_contractor(+Constraints, +Vars, -Contractor) is det.
%   The CLIP paper's name for make_contractor/4 with the kind taylor.
make_taylor_contractor(Constraints, Vars, Contractor) :- make_contractor(taylor, Constraints, Vars, Contractor).

% taylor_forms(+Constraints, +Kind, -Forms, ?Tail) is det.
taylor_forms(C, Kind, Forms0, Forms) :-
    (   var(C)
    ->  Forms0 = Forms
    ;   ( C = (A, B) ; C = [A|B] )
    ->  taylor_forms(A, Kind, Forms0, Forms1),
        taylor_forms(B, Kind, Forms1, Forms)
    ;   equation_sides(C, Left, Right),
        expandable(Left - Right, F)
    ->  taylor_form(Kind, F, Form),
        Forms0 = [Form|Forms]
    ;   Forms0 = Forms
    ).

% taylor_form(+Kind, +F, -Form) is det.
taylor_form(Kind, F, form(Kind, F, Xs, As, Expansions)) :-
    get_vars_nodup(F, Xs),
    same_length(Xs, As),
    expansions(Kind, F, Xs, As, Expansions).

% equation_sides(+Constraint, -Left, -Right) is semidet.
equation_sides(C, Left, Right) :-
    C =.. [Name, Left, Right],
    memberchk(Name, [=, ==, =:=, is]),
    \+ is_variable_list(Left),
    \+ is_variable_list(Right).

% expandable(+Term, -F) is semidet.
% F equals Term wherever F is smooth. A power with a variable exponent has no
% derivative at a base of 0, whatever the exponent turns out to be. [L,H] stands
% for a new number at each copy, which is sound only if it is a constant. A slope
% would take a guarded function out from under its guard.
expandable(Term, F) :-
    (   \+ is_operation(Term)
    ->  F = Term
    ;   Term = [_|_]
    ->  get_vars_nodup(Term, []), F = Term
    ;   Term =.. [Name|Args],
        Name \== '$guard', Name \== '$piece',
        each_expandable(Args, Plain),
        (   Plain = [U, V], by_logarithm(Name, U, V, Power), get_vars_nodup(V, [_|_])
        ->  F = Power
        ;   F =.. [Name|Plain]
        )
    ).

each_expandable([], []).
each_expandable([Term|Terms], [F|Fs]) :- expandable(Term, F), each_expandable(Terms, Fs).

by_logarithm(^, U, V, exp(V*log(U))).
by_logarithm(**, U, V, exp(V*log(U))).
by_logarithm(evenpow, U, V, exp(V*log(abs(U)))).
by_logarithm(oddpow, U, V, sgn(U)*exp(V*log(abs(U)))).

% expansions(+Kind, +F, +Vars, -Centres, -Constraints) is det.
expansions(taylor, F, Xs, As, Expansions) :-
    one_at_a_time(Xs, As, F, Expansions).
expansions(cftaylor, F, Xs, As, Expansion) :-
    expansion(F, Xs, As, Expansion).

one_at_a_time([], [], _, []).
one_at_a_time([X|Xs], [A|As], F, [Expansion|More]) :-
    expansion(F, [X], [A], Expansion),
    one_at_a_time(Xs, As, F, More).

% expansion(+F, +Vars, +Centres, -Constraints) is det.
expansion(F, Xs, As, [T = [0,1], 0 = Sum|Equations]) :-
    same_length(Xs, Bs),
    copyExpr(F, Xs, As, FA),
    copyExpr(F, Xs, Bs, FB),
    linear_terms(Xs, As, Bs, T, FB, FA, Sum, Equations).

% linear_terms(+Xs, +As, +Bs, +T, +FB, +SoFar, -Sum, -Constraints) is det.
linear_terms([], [], [], _, _, Sum, Sum, []).
linear_terms([X|Xs], [A|As], [B|Bs], T, FB, SoFar, Sum, [B = A + T*(X-A), Slopes|More]) :-
    slope(FB, B, _, D, Slopes, true),
    linear_terms(Xs, As, Bs, T, FB, SoFar + D*(X-A), Sum, More).

% taylor(+Vars, +Forms, +Constraints) is semidet.
taylor(Vars, Forms, Constraints) :-
    forward_check(Vars, post_expansions(Forms, Constraints)).

cftaylor(Vars, Forms, Constraints) :-
    taylor(Vars, Forms, Constraints).

% post_expansions(+Forms, +Constraints) is semidet.
% Each equation is centred on what the earlier ones have left, and has its own
% budget of narrowings, so one call carries a gain through a system of any size.
post_expansions(Forms, Constraints) :-
    post_primitives(Constraints),
    post_centred(Forms).

post_centred([]).
post_centred([Form|Forms]) :-
    up_to_date(Form, form(_, F, Xs, As, Expansion)),
    (   is_smooth(F)
    ->  bind_to_midpoints(Xs, As),
        expansion_budget(Budget),
        post_primitives(Expansion, Budget)
    ;   true
    ),
    post_centred(Forms).

% up_to_date(+Form, -Current) is det.
% A variable that has since become a number needs no slope, and may have none.
up_to_date(Form, Current) :-
    Form = form(Kind, F, Xs, _, _),
    get_vars_nodup(Xs, Open),
    ( Open == Xs -> Current = Form ; taylor_form(Kind, F, Current) ).
