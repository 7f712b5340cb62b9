% An optimum depends on every condition, so an optimiser cannot leave waiting goals to its
% answer as solve/3 does. A dif/2 becomes a constraint, and any other goal is an error.

:- module(waiting, [system_to_minimise/3]).

% system_to_minimise(+Vars, +Objective, -System) is semidet.
system_to_minimise(Vars, F, S) :- system_heeding([], Vars, F, S).

% A disequality may bring in more intervals, with goals of their own.
system_heeding(Heeded, Vars, F, S) :-
    new_system(posted([]), Vars, minimise(F), Found),
    '$awaited_sides'(Found, Awaited),
    term_variables(Heeded, Old),
    term_variables(Old-Awaited, All),
    append(Old, New, All),
    !,
    (   New == []
    ->  S = Found
    ;   foldl(disequalities_on, New, Constraints, []),
        post_primitives(Constraints),
        system_heeding(All, Vars, F, S)
    ).

% disequalities_on(+Interval, -Constraints, ?Tail) is det.
disequalities_on(X, Constraints, Tail) :-
    '$attributes'(X, Attributes),
    (   member(Module-_, Attributes), Module \== '$waiting'
    ->  permission_error(optimise_over, attribute, Module)
    ;   frozen(X, Goals),
        as_disequalities(Goals, Constraints, Tail)
    ).

as_disequalities(Goal, Constraints, Tail) :-
    (   Goal == true
    ->  Constraints = Tail
    ;   Goal = (First, Later)
    ->  as_disequalities(First, Constraints, Rest),
        as_disequalities(Later, Rest, Tail)
    ;   Goal = dif(A, B)
    ->  (   unifiable(A, B, Bindings), maplist(is_numeric_binding, Bindings)
        ->  any_differs(Bindings, Constraint), Constraints = [Constraint|Tail]
        ;   Constraints = Tail
        )
    ;   functor(Goal, Name, Arity),
        permission_error(optimise_over, waiting_goal, Name/Arity)
    ).

% With any other binding the terms differ, or can still be made to, whatever the intervals are.
is_numeric_binding(X = Y) :- interval(X), ( interval(Y) -> true ; number(Y) ).

any_differs([], false).
any_differs([X = Y|Bindings], Constraint) :-
    ( Bindings == [] -> Constraint = (X \== Y) ; any_differs(Bindings, Rest), Constraint = ((X \== Y) or Rest) ).
