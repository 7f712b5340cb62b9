% The domains of the partial functions, as conditions.

:- module(domain, [defined_where/2]).

% defined_where(+Call, -Condition) is semidet.
% Under strict/1, and given that its arguments have values, Call has a value just
% where Condition is true. Call is as expand_constraints/2 leaves it. This fails
% for a function that has a value everywhere. Condition adds no partial function.
defined_where(_/B, B =\= 0).
defined_where(A^B, Condition) :- power_defined_where(A, B, Condition).
defined_where(A**B, Condition) :- power_defined_where(A, B, Condition).
defined_where(evenpow(A, B), (A =\= 0) or (B > 0)).
defined_where(oddpow(A, B), (A =\= 0) or (B > 0)).
defined_where(sqrt(A), A >= 0).
defined_where(log(A), A > 0).
defined_where(tan(A), cos(A) =\= 0).
defined_where(tan2pi(A), cos2pi(A) =\= 0).
defined_where(asin(A), abs(A) =< 1).
defined_where(acos(A), abs(A) =< 1).
defined_where(acosh(A), A >= 1).
defined_where(atanh(A), abs(A) < 1).
defined_where('$log1p'(A), A > -1).
defined_where('$cot'(A), sin(A) =\= 0).
defined_where('$mod'(_, B), B =\= 0).
defined_where('$atan2'(Y, X), (Y =\= 0) or (X =\= 0)).
defined_where('$gamma'(A), (A > 0) or not(integer(A))).
defined_where('$lgamma'(A), (A > 0) or not(integer(A))).
defined_where('$polygamma'(A, _), (A > 0) or not(integer(A))).
% This is true where a trajectory is enclosed, and elsewhere it stays undecided.
defined_where('$call'(Chain), abs('$call'(Chain)) < 1.0e300).
defined_where([Low, High], Low =< High).
defined_where(not(A), boolean(A)).
defined_where(~(A), boolean(A)).
defined_where(Call, boolean(A) and boolean(B)) :-
    compound(Call),
    Call =.. [Name, A, B],
    memberchk(Name, [and, ',', or, ;, xor, implies, ->]).

% power_defined_where(+Base, +Exponent, -Condition) is det.
% Only a constant whole exponent admits a negative base, or 0^0.
power_defined_where(A, B, Condition) :-
    (   get_vars_nodup(B, [_|_])
    ->  Condition = ((A > 0) or ((A = 0) and (B > 0)))
    ;   whole_value(B, N)
    ->  ( N >= 0 -> Condition = true ; Condition = (A =\= 0) )
    ;   Condition = (((A >= 0) or integer(B)) and ((A =\= 0) or (B >= 0)))
    ).
