% A system is a set of constraints prepared for the kernels, as a handle. Its
% sides are numbered from 0, and the current box is the bounds of its variables.

:- module(system,
          [ constraint_system/3, posted_system/2, or_refuted/2, unexplained_failure/1,
            to_fixed_point/3, each_side/2, settle_quantifiers/2
          ]).
:- use_module(library(quantifiers), [settle_all/2]).

%!  constraint_system(+Constraints, +Vars, -System) is det.
%   Prepares Constraints without posting them. Vars become the first sides.
%   ?- constraint_system((X^2 = Y, Y = 2), [X,Y], S), hc4(S, 0.1).
constraint_system(Constraints, Vars, System) :-
    expand_constraints(Constraints, Primitive),
    new_system(alone(Primitive), Vars, none, System).

%!  posted_system(+Vars, -System) is det.
%   Prepares all the posted constraints that are connected to Vars.
%   ?- {X+Y = 2, X-Y = 0}, posted_system([X,Y], S), newton(S).
posted_system(Vars, System) :-
    new_system(posted([]), Vars, none, System).

%!  or_refuted(+System, :Step) is semidet.
%   Calls Step once. Its failure passes for "no solution in the box" only if a
%   kernel has just refuted the box; any other failure is an error.
or_refuted(S, Step) :-
    (   call(Step)
    ->  true
    ;   \+ was_refuted(S),
        unexplained_failure(Step)
    ).

% unexplained_failure(+Step) is erroneous.
unexplained_failure(Step) :-
    functor(Step, Name, Arity),
    format(atom(Message), '~q failed, but no kernel refuted its box', [Name/Arity]),
    throw(error(system_error(Message), _)).

%!  to_fixed_point(+System, +Improve, :Contractor) is semidet.
%   Repeats Contractor while some side loses more than the share Improve.
to_fixed_point(S, Improve, Contractor) :-
    current_box(S, Before),
    call(Contractor),
    !,
    shrinkage(S, Before, Most),
    (   Most > Improve
    ->  to_fixed_point(S, Improve, Contractor)
    ;   true
    ).

%!  settle_quantifiers(+System, +Box) is det.
%   Tries hard to decide each quantifier on Box, so that is_certain/2 knows it.
settle_quantifiers(S, X) :- ( quantifiers(S, []) -> true ; settle_all(S, X) ).

%!  each_side(+System, -Sides) is det.
each_side(S, Sides) :-
    system_property(S, size, Size),
    Last is Size - 1,
    findall(I, between(0, Last, I), Sides).
