% Exact bounds for problems with discrete variables. An objective whose values lie on
% a lattice has its floor rounded up to the next of them (Achterberg, 2007, section 7.6).
% Once the discrete variables are assigned, the rest is worked out in fractions.

:- module(discrete, [sharpen_floor/2, closing_options/3]).
:- use_module(library(feasible), [try_assignment/2]).

% sharpen_floor(+System, +Agenda) is semidet.
sharpen_floor(S, Agenda) :-
    (   has_discrete_side(S)
    ->  narrow_to_values(S),
        ( is_assigned(S) -> settle_assignment(S, Agenda) ; true )
    ;   true
    ).

% settle_assignment(+System, +Agenda) is semidet.
% The sweeps of the search round loosely, and stop before they have seen the last narrowing.
settle_assignment(S, Agenda) :-
    current_box(S, X),
    exact_sweep(S, X, Tight),
    narrow_to(S, Tight),
    (   is_finite_system(S)
    ->  narrow_exactly(S),
        try_assignment(S, Agenda)
    ;   true
    ),
    narrow_to_values(S).

% closing_options(+System, +Given, -Defaults) is det.
% A relative gap takes the place of the default gap. If no gap is given, a finite problem
% is searched until no box can hold a better value.
closing_options(S, Given, Defaults) :-
    (   memberchk(relative_gap(_), Given)
    ->  Defaults = [gap(0)]
    ;   memberchk(goal(_), Given), \+ memberchk(gap(_), Given), is_finite_system(S)
    ->  ( objective_step(S, Step) -> Resolution is Step / 2 ; Resolution = 0 ),
        Defaults = [resolution(Resolution)]
    ;   Defaults = []
    ).
