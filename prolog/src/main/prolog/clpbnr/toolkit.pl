% The contractors of clpBNR's toolkit, on Pincer's kernels.

:- module(toolkit,
          [ mid_split/1, mid_split_one/1, taylor_contractor/2, taylor_merged_contractor/2,
            cf_contractor/2, cf_solve/1, cf_solve/2, taylor_solve/1, taylor_solve/2,
            constraints_in_braces/2
          ]).

%!  mid_split(+X) is nondet.
%!  mid_split_one(+Intervals) is nondet.
%   Takes the lower and then the upper half of X, or of the widest, unless it is small.
mid_split(X) :-
    (   small(X)
    ->  true
    ;   interval(X),
        midpoint(X, Middle),
        ( add_constraint(X =< Middle) ; add_constraint(X >= Middle) )
    ).
mid_split_one(Intervals) :- ( choosevar(largest, X, Intervals, _) -> mid_split(X) ; true ).

%!  taylor_contractor(+Constraints, -Contractor) is semidet.
%!  taylor_merged_contractor(+Constraints, -Contractor) is semidet.
%!  cf_contractor(+Vars, +Step) is semidet.
%   Posts Constraints, which stand in braces. Contractor is a goal cf_contractor(Vars,
%   Step) that narrows by the centred form of each, and by Newton's method.
%   ?- X::real(0,5), taylor_contractor({X**2 - 3*X == 4}, T), cf_solve(T).
taylor_contractor(Braced, cf_contractor(Vars, (Centred, Newton))) :-
    constraints_in_braces(Braced, Constraints),
    maplist(declared, Constraints),
    {Constraints},
    term_variables(Constraints, Vars),
    make_contractor(mean_value, Constraints, Vars, Centred),
    make_contractor(hc4_newton, Constraints, Vars, Newton).
taylor_merged_contractor(Braced, Contractor) :- taylor_contractor(Braced, Contractor).

cf_contractor(Vars, Step) :- call(Step), get_bounds(Vars, Bounds), bind(Vars, Bounds).

declared(Constraint) :- term_variables(Constraint, Vars), exclude(interval, Vars, Plain), Plain::real.

%!  cf_solve(+Contractor) is nondet.
%!  cf_solve(+Contractor, +Digits) is nondet.
%!  taylor_solve(+Constraints) is nondet.
%!  taylor_solve(+Constraints, +Digits) is nondet.
%   solve/1,2 on the variables of a contractor, or on those of constraints in braces.
%   Its search has the centred form among its steps.
cf_solve(Contractor) :- contractor_variables(Contractor, Vars), solve(Vars).
cf_solve(Contractor, Digits) :- contractor_variables(Contractor, Vars), solve(Vars, Digits).
taylor_solve(Braced) :- taylor_contractor(Braced, Contractor), cf_solve(Contractor).
taylor_solve(Braced, Digits) :- taylor_contractor(Braced, Contractor), cf_solve(Contractor, Digits).

contractor_variables(Contractor, Vars) :-
    must_be(nonvar, Contractor),
    ( Contractor = cf_contractor(Vars, _) -> true ; type_error(cf_contractor, Contractor) ).

% constraints_in_braces(+Braced, -Constraints) is det.
% A flat list, whatever commas and lists there were.
constraints_in_braces(Braced, Constraints) :-
    must_be(nonvar, Braced),
    ( Braced = {Inner} -> flat_constraints(Inner, Constraints, []) ; Braced == {} -> Constraints = [] ; type_error(constraints_in_braces, Braced) ).

flat_constraints(Term, List, Tail) :-
    (   nonvar(Term), ( Term = (A, B) ; Term = [A|B] )
    ->  flat_constraints(A, List, Rest), flat_constraints(B, Rest, Tail)
    ;   Term == []
    ->  List = Tail
    ;   List = [Term|Tail]
    ).
