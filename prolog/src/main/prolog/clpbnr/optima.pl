% The optimisation of clpBNR's toolkit: linear programmes, and conditions for local optima.

:- module(optima,
          [ lin_minimum/3, lin_maximum/3, lin_minimize/3, lin_maximize/3, local_minima/1,
            local_minima/2, local_maxima/1, local_maxima/2, partial_derivative/3
          ]).
:- use_module(library(diff), [closed_slope/3]).
:- use_module(library(global), [finite_optimum/5]).
:- use_module(library(objective), [to_minimise/3]).
:- use_module(library(toolkit), [constraints_in_braces/2]).

% A linear programme in reals closes exactly at once. With integers, this bounds the search.
linear_digits(9).

% About a second of work in fractions, as for the search's own programmes.
vertex_work(100000000).

%!  lin_minimum(+Objective, +Constraints, ?Z) is semidet.
%!  lin_maximum(+Objective, +Constraints, ?Z) is semidet.
%!  lin_minimize(+Objective, +Constraints, ?Z) is semidet.
%!  lin_maximize(+Objective, +Constraints, ?Z) is semidet.
%   Posts the constraints in braces, and that no variable is negative. Z then holds the
%   optimum. The last two also give the variables an optimal point, in fractions where
%   they can, and Z is the value there. They fail if the programme is infeasible or unbounded.
%   ?- lin_maximize(X + 2*Y, {X + Y =< 4}, Z).
lin_minimum(Objective, Braced, Z) :- optimal_value(minimum, Objective, Braced, Z).
lin_maximum(Objective, Braced, Z) :- optimal_value(maximum, Objective, Braced, Z).
lin_minimize(Objective, Braced, Z) :- optimal_point(minimum, Objective, Braced, Z).
lin_maximize(Objective, Braced, Z) :- optimal_point(maximum, Objective, Braced, Z).

optimal_value(Goal, Objective, Braced, Z) :-
    post_programme(Objective, Braced, _),
    linear_digits(Digits),
    finite_optimum(Goal, Objective, Z, Digits, every).

post_programme(Objective, Braced, Constraints) :-
    constraints_in_braces(Braced, Constraints),
    term_variables(Objective-Constraints, Vars),
    Vars::real(0, inf),
    {Constraints}.

% The vertex is only advice. It counts if it satisfies the constraints exactly, and its value
% lies within the bounds on the optimum.
optimal_point(Goal, Objective, Braced, Z) :-
    post_programme(Objective, Braced, Constraints),
    linear_digits(Digits),
    term_variables(Objective-Constraints, Vars),
    findall(Bounds-Status,
            ( finite_optimum(Goal, Objective, Best, [digits(Digits), status(Status)], one),
              get_bounds(Best, Bounds) ),
            [Optimum-Ending]),
    (   Ending == complete,
        findall(Point, vertex_of(Goal, Objective, Vars, Point), [Vars]),
        {Constraints, Value = Objective, Value = Optimum}
    ->  Z = Value
    ;   finite_optimum(Goal, Objective, Z, Digits, one)
    ).

vertex_of(Goal, Objective, Vars, Point) :-
    \+ ( member(X, Vars), is_integer_interval(X) ),
    to_minimise(Goal, Objective, F),
    new_system(posted([]), Vars, minimise(F), S),
    vertex_work(Work),
    quadratic_programme(S, Work, Programme),
    exact_minimum(S, Programme, minimum(Floats, _)),
    findall(Q, ( nth0(I, Vars, _), box_side(Floats, I, L, H), simplest_near(L, H, Q) ), Point).

% The fraction lies between two floats, and rounds to one of them.
simplest_near(L, H, Q) :-
    A is rationalize(L),
    B is rationalize(H),
    ( denominator(A) =< denominator(B) -> Q = A ; Q = B ).

%!  local_minima(+Objective) is semidet.
%!  local_minima(+Objective, +Constraints) is semidet.
%!  local_maxima(+Objective) is semidet.
%!  local_maxima(+Objective, +Constraints) is semidet.
%   Posts the constraints in braces, and the conditions of Karush, Kuhn and Tucker:
%       grad f + sum(m * grad g) = 0,   and for each g =< 0 also m >= 0 and m*g = 0.
%   They exclude an optimum at a bound or a constraint that is not among those given.
local_minima(Objective) :- local_minima(Objective, {}).
local_maxima(Objective) :- local_minima(Objective, {}).
local_maxima(Objective, Braced) :- local_minima(-Objective, Braced).
local_minima(Objective, Braced) :-
    constraints_in_braces(Braced, Constraints),
    term_variables(Objective-Constraints, Vars),
    foldl(with_multiplier, Constraints, Conditions, Objective, Lagrangian),
    maplist(is_stationary(Lagrangian), Vars, Gradient),
    {Conditions, Gradient}.

% A slack can be exactly 0 where g itself is only near it, so a point can be proved feasible.
with_multiplier(Constraint, Condition, Sum, Sum + M*G) :-
    (   nonvar(Constraint), as_difference(Constraint, G, Kind)
    ->  (   Kind == equation
        ->  M::real, Condition = Constraint
        ;   M::real(0, _), Condition = (G + Slack = 0, Slack >= 0, M*Slack = 0)
        )
    ;   domain_error(equation_or_inequality, Constraint)
    ).

as_difference(Constraint, G, Kind) :-
    Constraint =.. [Name, A, B],
    (   memberchk(Name, [=, ==, =:=, is]) -> G = A - B, Kind = equation
    ;   Name == (=<) -> G = A - B, Kind = inequality
    ;   Name == (>=) -> G = B - A, Kind = inequality
    ).

is_stationary(Lagrangian, X, Slope = 0) :- closed_slope(Lagrangian, X, Slope).

%!  partial_derivative(+Expression, @X, -Slope) is semidet.
%   Slope is an expression for the derivative by X. Fails at a kink or a step, such as abs.
%   ?- partial_derivative(X**2 - 2*X, X, D).
partial_derivative(Expression, X, Slope) :-
    catch(closed_slope(Expression, X, Found), error(domain_error(differentiable_expression, _), _), fail),
    with_starred_powers(Found, Slope).

% Unlike ^, is/2 takes ** with a negative exponent.
with_starred_powers(Term, Starred) :-
    (   compound(Term)
    ->  Term =.. [Name|Args],
        maplist(with_starred_powers, Args, New),
        ( Name == (^) -> Starred =.. [**|New] ; Starred =.. [Name|New] )
    ;   Starred = Term
    ).
