% Rewriting what is loaded, by the program's term_expansion/2 and goal_expansion/2.

:- module(expansion, [expand_term/2, expand_goal/2]).

%!  expand_term(:Term, -Expanded) is det.
%   What loading makes of Term. If the program has a clause term_expansion(Term, New),
%   New or each item of that list takes its place. Grammar rules are then translated,
%   and the goals of each body go through expand_goal/2.
expand_term(Given, Expanded) :-
    strip_module(Given, Module, Term),
    '$expand_clause'(Module, Term, Clauses),
    ( Clauses = [Only] -> Expanded = Only ; Expanded = Clauses ).

'$expand_clause'(Module, Term, Clauses) :-
    ( by_hook(Module:term_expansion(Term, New)) -> true ; New = Term ),
    ( is_list(New) -> Terms = New ; Terms = [New] ),
    maplist(with_expanded_body(Module), Terms, Clauses).

by_hook(Goal) :- predicate_property(Goal, defined), call(Goal).

with_expanded_body(Module, Term, Clause) :-
    (   var(Term) -> Clause = Term
    ;   Term = (_ --> _) -> dcg_translate_rule(Term, Rule), with_expanded_body(Module, Rule, Clause)
    ;   Term = (Head :- Body) -> expanded_goal(Module, Body, New), Clause = (Head :- New)
    ;   Term = (:- Body) -> expanded_goal(Module, Body, New), Clause = (:- New)
    ;   Clause = Term
    ).

%!  expand_goal(:Goal, -Expanded) is det.
%   Applies the program's goal_expansion(Goal, New) to Goal, to the goals in its control
%   constructs, in findall/3 and its kin, and to the results, until no clause changes them.
expand_goal(Given, Expanded) :- strip_module(Given, Module, Goal), expanded_goal(Module, Goal, Expanded).

expanded_goal(Module, Goal, Expanded) :- expanded_goal(Module, [], Goal, Expanded).

% A goal that comes back within its own expansion is left as it is.
expanded_goal(Module, Outer, Goal, Expanded) :-
    (   ( var(Goal) ; member(Earlier, Outer), Earlier == Goal )
    ->  Expanded = Goal
    ;   by_hook(Module:goal_expansion(Goal, New))
    ->  expanded_goal(Module, [Goal|Outer], New, Expanded)
    ;   grouping_call(Goal, Inner, Expanded, Closed)
    ->  expanded_goal(Module, Outer, Inner, New),
        with_new_variables_bound(Inner, New, Closed)
    ;   control_construct(Goal, Goals, Expanded, Results)
    ->  maplist(expanded_goal(Module, Outer), Goals, Results)
    ;   Expanded = Goal
    ).

grouping_call(bagof(T, A, L), A, bagof(T, C, L), C).
grouping_call(setof(T, A, L), A, setof(T, C, L), C).
grouping_call(aggregate(T, A, R), A, aggregate(T, C, R), C).
grouping_call(aggregate(T, D, A, R), A, aggregate(T, D, C, R), C).

% The variables that an expansion brings in must not group the answers.
with_new_variables_bound(Goal, New, Closed) :-
    term_variables(Goal, Old),
    term_variables(Old-New, All),
    append(Old, Added, All),
    !,
    ( Added == [] -> Closed = New ; Closed = Added^New ).

control_construct((A, B), [A, B], (C, D), [C, D]).
control_construct((A ; B), [A, B], (C ; D), [C, D]).
control_construct((A -> B), [A, B], (C -> D), [C, D]).
control_construct((A *-> B), [A, B], (C *-> D), [C, D]).
control_construct(\+ A, [A], \+ C, [C]).
control_construct(once(A), [A], once(C), [C]).
control_construct(ignore(A), [A], ignore(C), [C]).
control_construct(forall(A, B), [A, B], forall(C, D), [C, D]).
control_construct(findall(T, A, L), [A], findall(T, C, L), [C]).
control_construct(findall(T, A, L, R), [A], findall(T, C, L, R), [C]).
control_construct(V^A, [A], V^C, [C]).
control_construct(aggregate_all(T, A, R), [A], aggregate_all(T, C, R), [C]).
control_construct(aggregate_all(T, D, A, R), [A], aggregate_all(T, D, C, R), [C]).
control_construct(call(A), [A], call(C), [C]).
control_construct(not(A), [A], not(C), [C]).
control_construct(time(A), [A], time(C), [C]).
control_construct(limit(N, A), [A], limit(N, C), [C]).
control_construct(freeze(X, A), [A], freeze(X, C), [C]).
control_construct(when(W, A), [A], when(W, C), [C]).
control_construct(call_cleanup(A, B), [A, B], call_cleanup(C, D), [C, D]).
control_construct(setup_call_cleanup(S, A, B), [S, A, B], setup_call_cleanup(T, C, D), [T, C, D]).
control_construct(catch(A, E, B), [A, B], catch(C, E, D), [C, D]).
