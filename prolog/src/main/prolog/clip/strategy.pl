% The strategy interpreter of Hickey, 2001. It keeps track of each contractor's variables.

:- module(strategy, [solve/1, make_con/3]).
:- use_module(library(diff), [is_operation/1]).
:- use_module(library(values), [solve_for_values/2]).
:- multifile(make_con/3).

%!  solve(+What) is nondet.
%   For an interval or a list of them, enumerates the solutions of the posted
%   constraints. For a strategy such as iterate(taylor(Es), 10, 1.0e-8), applies it.
%   In the dialect of clpBNR, it answers once for each value of those intervals.
%   ?- {X^2 = 2}, solve(X).
solve(What) :-
    (   is_operation(What), What \= [_|_]
    ->  contractor_for(What, _, Contractor),
        call(Contractor)
    ;   '$is_clpbnr'
    ->  solve_for_values(What, [])
    ;   solve(What, [], _)
    ).

% contractor_for(+Strategy, -Vars, -Contractor) is det.
contractor_for(Strategy, Vars, Contractor) :-
    (   var(Strategy)
    ->  throw(error(instantiation_error, _))
    ;   make_con(Strategy, Vars, Contractor)
    ->  true
    ;   functor(Strategy, Name, Arity),
        throw(error(domain_error(strategy, Name/Arity), _))
    ).

%!  make_con(+Strategy, -Vars, -Contractor) is semidet.
%   Add a clause to define a strategy. Kind(Constraints, Parameter...) stands
%   for make_contractor/4 with Kind(Parameter...).
make_con((First, Rest), Vars, Contractor) :-
    (   nonvar(Rest), Rest = (Times, Epsilon), number(Times)
    ->  contractor_for(iterate(First, Times, Epsilon), Vars, Contractor)
    ;   contractor_for(First, Vars1, C1),
        contractor_for(Rest, Vars2, C2),
        get_vars_nodup(Vars1-Vars2, Vars),
        Contractor = (C1, C2)
    ).
make_con(iterate_until(Strategy, Times, Done), Vars, iterate_until(C, Times, Done)) :-
    contractor_for(Strategy, Vars, C).
make_con(iterate(Strategy, Times, Epsilon), Vars, iterate_until(C, Times, allsmall(Vars, Epsilon))) :-
    contractor_for(Strategy, Vars, C).
make_con(absolve(Strategy, Times, Epsilon), Vars, Contractor) :-
    contractor_for(absolve(Strategy, 0.1, Times, Epsilon), Vars, Contractor).
make_con(absolve(Strategy, Share, Times, Epsilon), Vars,
         absolve(Vars, roundrobin, C, Share, Times, allsmall(Vars, Epsilon))) :-
    contractor_for(Strategy, Vars, C).
make_con(splitsolve(Strategy, Epsilon), Vars,
         (C, splitsolve(Vars, roundrobin, C, allsmall(Vars, Epsilon)))) :-
    contractor_for(Strategy, Vars, C).
make_con(Strategy, Vars, Contractor) :-
    Strategy =.. [Name, Constraints|Parameters],
    Kind =.. [Name|Parameters],
    unknowns(Constraints, Vars),
    catch(make_contractor(Kind, Constraints, Vars, Contractor),
          error(existence_error(contractor, Kind), _),
          fail).

% unknowns(+Constraints, -Vars) is det.
% The index of a sum is no unknown, nor is a variable that a definition adds.
unknowns(Constraints, Vars) :-
    get_vars_nodup(Constraints, Written),
    expand_constraints(Constraints, Plain),
    get_vars_nodup(Plain, Used),
    variables_not_in(Written, Used, Indexes),
    variables_not_in(Written, Indexes, Vars).

% variables_not_in(+Vars, +Others, -Rest) is det.
variables_not_in(Vars, Others, Rest) :-
    get_vars_nodup(Others-Vars, All),
    same_length(Others, Skipped),
    append(Skipped, Rest, All).
