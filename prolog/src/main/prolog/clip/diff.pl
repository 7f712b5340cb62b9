% Symbolic derivatives, as constraints.

:- module(diff, [copyExpr/4, is_operation/1, diff/4, slope/6, closed_slope/3]).
:- use_module(library(bounds), [is_variable_list/1]).
:- use_module(library(constraint), [expand_term_with/4]).

%!  copyExpr(+Expression, +X, +A, -Copy) is det.
%   Copy is Expression with A in place of X. X and A may also be two lists.
copyExpr(Expression, X, A, Copy) :-
    (   is_variable_list(X)
    ->  substituted(Expression, X, A, Copy)
    ;   substituted(Expression, [X], [A], Copy)
    ).

% is_operation(@Term) is semidet.
is_operation(Term) :- compound(Term), \+ interval(Term).

%!  diff(+F, +X, -Slope, -Equations) is det.
%   Equations make Slope the derivative of F by X, where F has one. A
%   subexpression that is needed twice gets a variable. At a kink of abs, min or
%   max, Slope is anything between the slopes on the two sides.
%   ?- diff(X*sin(X), X, D, Es).
diff(F, X, Slope, Equations) :-
    expand_term_with(F, Plain, Extra, []),
    (   Extra == []
    ->  as_variable(X, Plain, Var, General),
        slope(General, Var, _, D, Named, true),
        Var = X,
        ( Named == true -> Equations = (Slope = D) ; Equations = (Slope = D, Named) )
    ;   throw(error(domain_error(differentiable_expression, F), _))
    ).

% closed_slope(+F, @X, -Slope) is det.
% The derivative as one expression. F must have no kink or step that depends on X.
closed_slope(F, X, Slope) :-
    expand_term_with(F, Plain, Extra, []),
    as_variable(X, Plain, Var, General),
    (   nonvar(Var)
    ->  Slope = 0
    ;   Extra == [], \+ has_kink_or_step(General, Var)
    ->  slope(General, Var, _, Slope, Named, true),
        substitute_names(Named),
        Var = X
    ;   throw(error(domain_error(differentiable_expression, F), _))
    ).

% as_variable(@X, +F, -Var, -General) is det.
% If X is an interval that has become a number, General has Var in its place, but not in that
% of equal numbers.
as_variable(X, F, Var, General) :-
    ( '$was_interval'(X, _) -> substituted(F, [X], [Var], General) ; Var = X, General = F ).

has_kink_or_step(F, X) :-
    sub_term(Part, F),
    compound(Part),
    functor(Part, Name, _),
    ( memberchk(Name, [abs, min, max, evenpow, '$mod', '.']) -> true ; is_step(Name) ),
    sub_term(Leaf, Part),
    Leaf == X.

substitute_names(true).
substitute_names((Name = Name, More)) :- substitute_names(More).

%!  slope(+F, +X, -Value, -D, -Equations, ?Rest) is det.
%   Value is F in terms of the variables that Equations define.
slope(F, X, Value, D, Es0, Es) :-
    (   F == X
    ->  Value = F, D = 1, Es0 = Es
    ;   \+ is_operation(F)
    ->  Value = F, D = 0, Es0 = Es
    ;   F = [_|_]
    ->  Value = F, D = 0, Es0 = Es
    ;   F =.. [Name, A, B]
    ->  slope(A, X, VA, DA, Es0, Es1),
        slope(B, X, VB, DB, Es1, Es2),
        binary_slope(Name, F, VA, DA, VB, DB, Value, D, Es2, Es)
    ;   F =.. [Name, A],
        slope(A, X, VA, DA, Es0, Es1),
        unary_slope(Name, F, VA, DA, Value, D, Es1, Es)
    ).

% unary_slope(+Name, +F, +A, +DA, -Value, -D, -Equations, ?Rest) is det.
unary_slope(Name, F, VA, DA, Value, D, Es0, Es) :-
    (   DA == 0
    ->  Value = F, D = 0, Es0 = Es
    ;   ( Name == (+) ; Name == strict )
    ->  Value = VA, D = DA, Es0 = Es
    ;   Name == (-)
    ->  Value = -VA, minus(0, DA, D), Es0 = Es
    ;   named(VA, U, Es0, Es1),
        Value =.. [Name, U],
        (   Name == abs
        ->  kink(U, Outer, Es1, Es)
        ;   outer_slope(Value, Outer)
        ->  Es1 = Es
        ;   must_be_step(Value), Outer = 0, Es1 = Es
        ),
        times(Outer, DA, D)
    ).

% binary_slope(+Name, +F, +A, +DA, +B, +DB, -Value, -D, -Equations, ?Rest) is det.
binary_slope(Name, F, VA, DA, VB, DB, Value, D, Es0, Es) :-
    (   DA == 0, DB == 0
    ->  Value = F, D = 0, Es0 = Es
    ;   Name == (+)
    ->  Value = VA + VB, plus_term(DA, DB, D), Es0 = Es
    ;   Name == (-)
    ->  Value = VA - VB, minus(DA, DB, D), Es0 = Es
    ;   ( DB == 0, Name == (*) -> U = VA, Es1 = Es0 ; named(VA, U, Es0, Es1) ),
        ( DB == 0 -> V = VB, Es2 = Es1 ; DA == 0, Name == (*) -> V = VB, Es2 = Es1 ; named(VB, V, Es1, Es2) ),
        Value =.. [Name, U, V],
        (   partial_slopes(Value, ByU, ByV, Es2, Es)
        ->  times(ByU, DA, Left), times(ByV, DB, Right), plus_term(Left, Right, D)
        ;   must_be_step(Value), D = 0, Es2 = Es
        )
    ).

% must_be_step(+F) is det.
% Between its steps, such a function has the slope 0.
must_be_step(F) :-
    functor(F, Name, _),
    (   is_step(Name)
    ->  true
    ;   memberchk(Name, ['$call', '$argument'])
    ->  throw(error(input_error('a quantifier, an integral or a trajectory has no derivative as a formula'), _))
    ;   throw(error(domain_error(differentiable_expression, F), _))
    ).

is_step(Name) :-
    memberchk(Name, [sgn, sign, floor, ceil, ceiling, integer, boolean, not, ~, and, or, xor,
                     implies, ',', ;, ->, =, ==, =:=, is, \==, <>, =\=, <, =<, >, >=]).

% outer_slope(+Call, -Slope) is semidet.
outer_slope(sqr(U), 2*U).
outer_slope(neg(_), -1).
outer_slope(sqrt(U), 0.5/sqrt(U)).
outer_slope(exp(U), exp(U)).
outer_slope(log(U), 1/U).
outer_slope(sin(U), cos(U)).
outer_slope(cos(U), -sin(U)).
outer_slope(tan(U), 1 + tan(U)^2).
outer_slope(sin2pi(U), 2*pi*cos2pi(U)).
outer_slope(cos2pi(U), -2*pi*sin2pi(U)).
outer_slope(tan2pi(U), 2*pi*(1 + tan2pi(U)^2)).
outer_slope(asin(U), 1/sqrt(1 - U^2)).
outer_slope(acos(U), -1/sqrt(1 - U^2)).
outer_slope(atan(U), 1/(1 + U^2)).
outer_slope(sinh(U), cosh(U)).
outer_slope(cosh(U), sinh(U)).
outer_slope(tanh(U), 1 - tanh(U)^2).
outer_slope(asinh(U), 1/sqrt(U^2 + 1)).
outer_slope(acosh(U), 1/sqrt(U^2 - 1)).
outer_slope(atanh(U), 1/(1 - U^2)).
outer_slope('$log1p'(U), 1/(1 + U)).
outer_slope('$expm1'(U), exp(U)).
outer_slope('$cbrt'(U), 1/(3*'$cbrt'(U)^2)).
outer_slope('$cot'(U), -1 - '$cot'(U)^2).
outer_slope('$erf'(U), 2/sqrt(pi)*exp(-(U^2))).
outer_slope('$erfc'(U), -2/sqrt(pi)*exp(-(U^2))).
outer_slope('$gamma'(U), '$gamma'(U)*'$polygamma'(U, 0)).
outer_slope('$lgamma'(U), '$polygamma'(U, 0)).

% partial_slopes(+Call, -ByFirst, -BySecond, -Equations, ?Rest) is nondet.
partial_slopes(U*V, V, U, Es, Es).
partial_slopes(U/V, 1/V, -U/V^2, Es, Es).
partial_slopes(U^V, ByU, U^V*log(abs(U)), Es, Es) :- power_slope(U, V, ByU).
partial_slopes(U**V, ByU, U**V*log(abs(U)), Es, Es) :- power_slope(U, V, ByU).
partial_slopes(evenpow(U, V), S, 0, Es0, Es) :- is_whole(V, 1), kink(U, S, Es0, Es).
partial_slopes(oddpow(_, V), 1, 0, Es, Es) :- is_whole(V, 1).
partial_slopes(evenpow(U, V), V*oddpow(U, V-1), evenpow(U, V)*log(abs(U)), Es, Es).
partial_slopes(oddpow(U, V), V*evenpow(U, V-1), oddpow(U, V)*log(abs(U)), Es, Es).
partial_slopes(max(U, V), (1+S)/2, (1-S)/2, Es0, Es) :- kink(U-V, S, Es0, Es).
partial_slopes(min(U, V), (1-S)/2, (1+S)/2, Es0, Es) :- kink(U-V, S, Es0, Es).
partial_slopes('$mod'(U, V), 1, -floor(U/V), Es, Es).
partial_slopes('$atan2'(U, V), V/(U^2 + V^2), -U/(U^2 + V^2), Es, Es).
partial_slopes('$polygamma'(U, V), '$polygamma'(U, Above), 0, Es, Es) :-
    is_whole(V, N), Above is N + 1.
partial_slopes('$besselj'(U, V), ('$besselj'(U, Below) - '$besselj'(U, Above))/2, 0, Es, Es) :-
    is_whole(V, N), Below is N - 1, Above is N + 1.

% power_slope(+Base, +Exponent, -Slope) is det.
% However the exponent 0 is written, 0*U^(-1) would have no value at U = 0.
power_slope(U, V, Slope) :-
    (   is_whole(V, N)
    ->  whole_power_slope(N, U, Slope)
    ;   Slope = V*U^(V-1)
    ).

is_whole(V, N) :- get_vars_nodup(V, []), whole_value(V, N).

whole_power_slope(N, U, Slope) :-
    (   N =:= 0 -> Slope = 0
    ;   N =:= 2 -> Slope = 2*U
    ;   Lower is N - 1, Slope = N*U^Lower
    ).

% kink(+U, -S, -Equations, ?Rest) is det.
% S is the sign of U, and anything from -1 to 1 at U = 0.
kink(U, S, (S = [-1,1], S*U = abs(U), Es), Es).

% named(+Term, -Name, -Equations, ?Rest) is det.
named(Term, Name, Es0, Es) :-
    ( is_operation(Term) -> Es0 = (Name = Term, Es) ; Name = Term, Es0 = Es ).

plus_term(A, B, Sum) :- ( A == 0 -> Sum = B ; B == 0 -> Sum = A ; Sum = A + B ).

minus(A, B, Rest) :- ( B == 0 -> Rest = A ; A == 0 -> Rest = -B ; Rest = A - B ).

times(A, B, Product) :-
    (   ( A == 0 ; B == 0 ) -> Product = 0
    ;   A == 1 -> Product = B
    ;   B == 1 -> Product = A
    ;   Product = A*B
    ).
