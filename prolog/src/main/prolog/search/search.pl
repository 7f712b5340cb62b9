% The loop of a search. A solver takes a box from the agenda, the boxes that wait,
% and hands it to explore.pl, or to optimise/bound.pl if there is an objective.
% Each box is a failure-driven step, so memory does not grow with time.

:- module(search,
          [ solve/3, start_search/6, help_search/3, repeated_answer/3, take_all_steps/1,
            take_step/1, certify_if_asked/4
          ]).
:- use_module(library(bound), [bound_box/4]).
:- use_module(library(branch), [branching/2]).
:- use_module(library(count), [help_count/1]).
:- use_module(library(exchange), [with_instances/5]).
:- use_module(library(explore), [explore_box/5]).
:- use_module(library(feasible), [offer_if_feasible/3]).
:- use_module(library(scale), [find_scales/1]).
:- use_module(library(system), [unexplained_failure/1]).

%!  solve(+Vars, +Options, -Kind) is nondet.
%   Enumerates boxes that together hold every solution of the posted constraints
%   on Vars. Kind is unique, inner, unknown, or pending if a limit struck.
%   ?- {X^2 = 2}, solve(X, [precision(1.0e-6)], Kind).
solve(Vars, Options, Kind) :-
    interval_list(Vars, List),
    must_be(list, Options),
    posted_system(List, S),
    start_search(S, [], [threads(1)|Options], answers, Search, Solver),
    certify_if_asked(Options, S, Search, Solver),
    answer(Search, Solver, Kind, Box),
    narrow_to(S, Box),
    wake_system(S),
    ( Kind == unique -> certify(S) ; true ).

% certify_if_asked(+Options, +System, +Search, +Solver) is det.
% A certificate is of the whole answer, so the search first runs to its end. The answers
% then wait as they are certified.
certify_if_asked(Options, S, Search, Solver) :-
    (   memberchk(certificate(File), Options)
    ->  take_all_steps(Solver),
        '$certify_search'(Search, S, File)
    ;   true
    ).

% answer(+Search, +Solver, -Kind, -Box) is nondet.
answer(Search, Solver, Kind, Box) :-
    repeat,
    (   next_answer(Search, Found, Box)
    ->  true
    ;   take_step(Solver)
    ->  fail
    ;   finish_search(Search, _, _, _),
        next_answer(Search, Found, Box)
    ->  true
    ;   !,
        fail
    ),
    Kind = Found.

%!  start_search(+System, +Names, +Options, +Audience, -Search, -Solver) is det.
start_search(S, Names, Options, Audience, Search, Solver) :-
    Start = prepare_search(S, Names, Options, Audience, Search, Solver),
    ( call(Start) -> true ; unexplained_failure(Start) ).

% prepare_search(+System, +Names, +Options, +Audience, -Search, -Solver) is semidet.
prepare_search(Given, Names, Options, Audience, Search, Solver) :-
    search_settings(Given, Options, Settings),
    strengthened(Given, Settings, S, Points),
    reduction(Settings, Kind),
    system_property(S, rows, Rows),
    system_property(S, stated_equations, Equations),
    system_property(S, incidences, Incidences),
    Facts = [reduction(Kind), rows(Rows), equations(Equations), incidences(Incidences)|Settings],
    (   memberchk(prune(_), Settings)
    ->  open_search(S, Names, [threads(1)|Facts], Audience, Search)
    ;   open_search(S, Names, Facts, Audience, Search)
    ),
    new_solver(S, Search, Settings, Solver),
    Solver = solver(_, Agenda, _),
    \+ ( member(Box, Points), point_in(S, Box, Point), offer_if_feasible(S, Agenda, Point), fail ).

% strengthened(+System, +Settings, -Stronger, -GoodPoints) is det.
strengthened(S, Settings, Stronger, Points) :-
    (   quantifiers(S, [_|_]), memberchk(goal(Goal), Settings), is_optimum(Goal)
    ->  memberchk(gap(Gap), Settings),
        with_instances(S, Gap, good_point(Gap), Stronger, Points)
    ;   Stronger = S,
        Points = []
    ).

is_optimum(Goal) :- memberchk(Goal, [minimum, maximum]).

% good_point(+Gap, +System, -Value, -Box) is semidet.
% The best point of a short search, which aims well below the gap.
good_point(Gap, S, Value, Box) :-
    Smaller is Gap / 100,
    start_search(S, [], [goal(minimum), gap(Smaller), threads(1)], answers, Search, Solver),
    guide_boxes(Boxes),
    ignore(( between(1, Boxes, _), \+ take_step(Solver) )),
    finish_search(Search, _, _, Value),
    next_answer(Search, unique, Box).

% A local solver finds the optimum of a guide in the first few boxes.
guide_boxes(60).

%!  help_search(+Problem, +Search, +Settings) is det.
%   What each further thread runs, on a machine of its own.
help_search(Problem, Search, Settings) :-
    copy_system(Problem, S),
    narrow_to_bounds(S),
    ( reduction(Settings, adaptive) -> help_count(S) ; true ),
    new_solver(S, Search, Settings, Solver),
    take_all_steps(Solver).

% new_solver(+System, +Search, +Settings, -Solver) is det.
new_solver(S, Search, Settings, solver(S, Agenda, Explore)) :-
    join_search(Search, Agenda),
    ( memberchk(profile(true), Settings) -> profile_search(Agenda, S) ; true ),
    memberchk(goal(Goal), Settings),
    pruner(S, Agenda, Settings, Prune),
    branching(Settings, Branching),
    (   is_optimum(Goal)
    ->  Explore = bound_box(S, Agenda, Prune, Branching)
    ;   memberchk(precision(Precision), Settings),
        memberchk(tolerances(Own), Settings),
        find_scales(S),
        (   memberchk(scaled(true), Settings)
        ->  set_scaled_precision(S, Precision)
        ;   set_precision(S, all, 0, Precision)
        ),
        \+ ( member(I-tol(Relative, Absolute), Own), \+ set_precision(S, I, Relative, Absolute) ),
        system_property(S, equations, Equations),
        Explore = explore_box(S, Agenda, Prune, Branching, Equations)
    ).

% pruner(+System, +Agenda, +Settings, -Contractor) is det.
pruner(S, Agenda, Settings, Prune) :-
    reduction(Settings, Kind),
    memberchk(improve(Percent), Settings),
    Improve is Percent / 100.0,
    (   Kind == adaptive
    ->  adaptive_contractor(S, Agenda, Improve, Own)
    ;   checked_contractor(Kind, Improve, S, Own)
    ),
    ( quantifiers(S, []) -> Full = Own ; Full = (Own, prune_quantifiers(S)) ),
    ( memberchk(prune(Extra), Settings) -> Prune = (Full, own_contractor(S, Extra)) ; Prune = Full ).

% own_contractor(+System, :Goal) is semidet.
% The user vouches for the failure of this one.
own_contractor(S, Goal) :- ( call(Goal) -> true ; refute(S) ).

%!  repeated_answer(+Search, -Kind, -Box) is nondet.
%   Enumerates the answers that are waiting.
repeated_answer(Search, Kind, Box) :-
    repeat,
    ( next_answer(Search, Kind, Box) -> true ; !, fail ).

% take_all_steps(+Solver) is det.
take_all_steps(Solver) :-
    repeat,
    \+ take_step(Solver),
    !.

% take_step(+Solver) is semidet.
take_step(solver(S, Agenda, Explore)) :-
    next_box(Agenda, S, Box),
    \+ ( narrow_to(S, Box), or_refuted(S, Explore), fail ).
