% Looking at intervals, at their constraints and at the work of narrowing.

:- module(inspect,
          [ interval_degree/2, interval_goals/2, print_interval/1, print_interval/2, watch/1,
            watch/2, trace_clpBNR/1, clpStatistics/0, clpStatistics/1, clpStatistic/1
          ]).

%!  interval_degree(@X, -Count) is semidet.
%!  interval_goals(@X, -Goals) is det.
%   How many of the constraints given to {} have X in them; or a list of one goal that
%   declares X and posts those. A number has none.
interval_degree(X, Count) :- ( interval(X) -> true ; number(X) ), '$constraints_on'(X, All), length(All, Count).

interval_goals(X, Goals) :-
    (   interval(X), domain(X, Domain)
    ->  '$constraints_on'(X, All),
        ( in_braces(All, Posting) -> Goals = [(X::Domain, Posting)] ; Goals = [X::Domain] )
    ;   Goals = []
    ).

in_braces(Constraints, {Conjunction}) :-
    reverse(Constraints, [Last|Earlier]),
    foldl(conjoined_before, Earlier, Last, Conjunction).

conjoined_before(First, Rest, (First, Rest)).

% An answer shows the bounds in its own way.
'$solver_goals'(Intervals, Purpose, Goals, Tail) :-
    ( Purpose == copy -> maplist(declaration_of, Intervals, Intervals, Declarations) ; Declarations = [] ),
    append(Declarations, Rest, Goals),
    (   current_prolog_flag(clpBNR_verbose, true),
        '$constraints_on'(Intervals, All),
        in_braces(All, Posting)
    ->  Rest = [Posting|Tail]
    ;   Rest = Tail
    ).

declaration_of(X, Name, Name::Domain) :- domain(X, Domain).

%!  print_interval(@Term) is det.
%!  print_interval(+Sink, @Term) is det.
%   Writes Term with each interval as a declaration, such as V0::real(1,2). Sink is
%   as for format/3.
print_interval(Term) :- current_output(S), print_interval(S, Term).
print_interval(Sink, Term) :-
    term_variables(Term, Vars),
    include(interval, Vars, Intervals),
    foldl(numbered_name, Intervals, Names, 0, _),
    maplist(declaration_of, Intervals, Names, Declarations),
    copyExpr(Term, Intervals, Declarations, Shown),
    format(Sink, '~w', [Shown]).

numbered_name(_, Name, N, Next) :- atom_concat('V', N, Name), Next is N + 1.

%!  watch(?Intervals) is det.
%!  watch(?Intervals, +Label) is det.
%   Reports each time that propagation narrows one of them, until backtracking passes
%   here. In the dialect of clpBNR, the label none reports nothing.
%   ?- watch(X, x), {X >= 0, X =< 1}.
watch(Intervals) :- watch(Intervals, watched).
watch(Intervals, Label) :-
    interval_list(Intervals, List),
    ( Label == none, '$is_clpbnr' -> true ; maplist(watch_as(Label), List) ).

watch_as(Label, X) :- '$watch'(X, Label).

%!  trace_clpBNR(?Switch) is semidet.
%   With true, reports every narrowing of every node of the constraints, until it is
%   called with false. A variable asks for the present state.
trace_clpBNR(Switch) :- ( var(Switch) -> true ; must_be(boolean, Switch) ), '$watch_all'(Switch).

%!  clpStatistics is det.
%!  clpStatistics(-Statistics) is det.
%!  clpStatistic(?Statistic) is nondet.
%   Starts the counts again, lists them, or gives one. They are userTime(Seconds),
%   inferences(N), narrowingOps(N), narrowingFails(N), node_count(N) and
%   max_iterations(Most/Limit).
clpStatistics :-
    findall(Key-Count, ( running_count(_, Key, _), statistics(Key, Count) ), Counts),
    nb_setval('$clp_statistics', Counts),
    '$forget_longest_propagation'.
clpStatistics(Statistics) :- findall(One, clpStatistic(One), Statistics).

clpStatistic(Statistic) :- ( var(Statistic) -> one_statistic(Statistic) ; once(one_statistic(Statistic)) ).

one_statistic(Statistic) :-
    running_count(Statistic, Key, Since),
    ( nb_current('$clp_statistics', Counts) -> memberchk(Key-Start, Counts) ; Start = 0 ),
    statistics(Key, Now),
    Since is Now - Start.
one_statistic(node_count(N)) :- statistics(active_constraints, N).
one_statistic(max_iterations(Most/Limit)) :-
    statistics(longest_propagation, Most),
    current_prolog_flag(max_narrow, Limit).

running_count(userTime(N), cputime, N).
running_count(inferences(N), inferences, N).
running_count(narrowingOps(N), narrowings, N).
running_count(narrowingFails(N), failed_narrowings, N).
