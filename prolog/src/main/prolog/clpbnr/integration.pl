% The integrals and boundary values of clpBNR's toolkit. The integrator chooses its own steps, so
% the precision says only how many are listed.

:- module(integration,
          [ integrate/3, integrate/4, boundary_values/2, boundary_values/3, boundary_values/4 ]).
:- use_module(library(domains), [stated_range/3]).

%!  integrate(+F, +X, ?R) is semidet.
%!  integrate(+F, +X, ?R, +Precision) is semidet.
%   R is the integral of F over the bounds of the interval X.
%   ?- X::real(0,2), integrate(X**3, X, R).
integrate(F, X, R) :- boundary_values(X, [dV(_, F, 0, R)]).
integrate(F, X, R, Precision) :- boundary_values(X, [dV(_, F, 0, R)], Precision).

%!  boundary_values(+X, +States) is semidet.
%!  boundary_values(+X, +States, +Precision) is semidet.
%!  boundary_values(+X, +States, +Precision, -Steps) is semidet.
%   Each state is dV(Y, Slope, First, Last): the derivative of Y by X is Slope, and Y goes from
%   First to Last as X goes from its lower bound to its upper. Steps lists (X, Ys) at the ends of
%   2^Precision equal steps.
%   ?- T::real(0,1), boundary_values(T, [dV(Y, -2*T*Y, 1, Last)]).
boundary_values(X, States) :- posted_dynamics(X, States, _, _).
boundary_values(X, States, Precision) :- integer(Precision), Precision > 0, boundary_values(X, States).
boundary_values(X, States, Precision, Steps) :-
    integer(Precision), Precision > 0,
    posted_dynamics(X, States, Dynamics, Names),
    get_bounds_clip(X, Low, High),
    Count is 2^Precision,
    numlist(0, Count, Numbers),
    maplist(listed_step(Dynamics, Names, Low, High, Count), Numbers, Steps).

% posted_dynamics(+X, +States, -Dynamics, -Names) is semidet.
% If only the last values are known, the trajectory runs backward from them.
posted_dynamics(X, States, dynamics(T = From, Odes), Names) :-
    interval(X),
    stated_range(X, Low, High),
    maplist(state_parts, States, Ys, Slopes, Ends),
    pairs_keys_values(Ends, Firsts, Lasts),
    same_length(Ys, Names),
    substituted(Slopes, [X|Ys], [T|Names], Renamed),
    (   ground(Lasts), \+ ground(Firsts)
    ->  From = High, To = Low, Starts = Lasts, Values = Firsts
    ;   From = Low, To = High, Starts = Firsts, Values = Lasts
    ),
    maplist(ode_of, Names, Renamed, Starts, Odes),
    maplist(read_at(dynamics(T = From, Odes), To), Names, Values).

% state_parts(+State, -Y, -Slope, -Ends) is semidet.
state_parts(dV(Y, Slope, First, Last), Y, Slope, First-Last) :-
    var(Y),
    (   interval(Y)
    ->  get_bounds_clip(Y, Low, High),
        post_within(First, Low, High),
        post_within(Last, Low, High)
    ;   true
    ).

post_within(End, Low, High) :- ( var(End) -> post_primitives(End = [Low,High]) ; true ).

ode_of(Name, Slope, Start, ode(Name, Slope, Start)).

read_at(Dynamics, Time, Name, Value) :- {Value = trajectory(Dynamics, Name, Time)}.

% listed_step(+Dynamics, +Names, +Low, +High, +Count, +Number, -Step) is semidet.
listed_step(Dynamics, Names, Low, High, Count, Number, (Time, Values)) :-
    Time is min(High, Low + (High - Low) * Number / Count),
    maplist(read_at(Dynamics, Time), Names, Values).
