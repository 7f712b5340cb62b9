% Models: model(Unknowns, Constraints, Objectives), as a .rp file translates to.
% An unknown is real(Name, X, [L,H]) or integer(Name, X, [L,H]), perhaps with a
% fourth argument tol(Relative, Absolute), perhaps inside hidden(...). A point
% where a function is undefined is no solution of a model.

:- module(model, [post_model/2, solve_model/2, model_system/6, alias_bounds/3]).
:- use_module(library(constraint), [expand_term_with/4]).
:- use_module(library(objective), [to_minimise/3]).
:- use_module(library(search), [certify_if_asked/4, take_all_steps/1]).

%!  post_model(+Model, -Vars) is semidet.
%   Posts the domains and constraints of Model. Vars are its visible unknowns.
post_model(model(Unknowns, Constraints, _), Vars) :-
    declare_unknowns(Unknowns, 0, Names, All, Domains, _),
    visible_only(Names, All, Vars),
    {strict([Domains, Constraints])}.

% visible_only(+Names, +Vars, -Visible) is det.
visible_only([], [], []).
visible_only([Name|Names], [X|Xs], Vars) :-
    ( Name = hidden(_) -> Vars = Rest ; Vars = [X|Rest] ),
    visible_only(Names, Xs, Rest).

%!  solve_model(+Model, +Options) is det.
%   Solves Model, or optimises it, and reports the boxes.
solve_model(Model, Options) :-
    \+ \+ search_model(Model, Options).

% search_model(+Model, +Options) is det.
search_model(Model, Options) :-
    model_system(Model, S, Names, Vars, Goal, Tolerances),
    host_options(Overrides),
    (   memberchk(precision(_), Overrides)
    ->  Own = Options
    ;   Own = [tolerances(Tolerances)|Options]
    ),
    append(Goal, Overrides, First),
    append(First, Own, All),
    (   memberchk(certificate(_), All)
    ->  start_search(S, Names, All, answers, Search, Solver),
        certify_if_asked(All, S, Search, Solver),
        '$report_answers'(Search, S)
    ;   start_search(S, Names, All, host, Search, Solver),
        take_all_steps(Solver),
        finish_search(Search, _, _, _)
    ),
    print_answers(Search, S, Vars).

% model_system(+Model, -System, -Names, -Vars, -GoalOptions, -Tolerances) is det.
model_system(model(Unknowns, Constraints, Objectives), S, Names, Vars, Goal, Tolerances) :-
    declare_unknowns(Unknowns, 0, Names, Vars, Declared, Tolerances),
    expand_constraints(Declared, Domains),
    % An empty domain fails here, and then the system finds the same. Integers come
    % last, as one with a single value would be a number, and as an exponent a constant.
    ranges_and_integers(Domains, Ranges, Integers),
    ignore(post_primitives(strict(Ranges))),
    model_goal(Objectives, Objective, Goal),
    expand_constraints(Constraints, Plain),
    new_system(alone(strict([Domains, Plain])), Vars, Objective, S),
    ignore(post_primitives(Integers)).

%!  alias_bounds(+Model, +Hull, -Bounds) is nondet.
%   Model has expressions in the place of objectives. For each in turn, Low-High
%   holds its values while the unknowns lie in Hull; Low > High if it has none.
alias_bounds(model(Unknowns, _, Aliases), Hull, Low-High) :-
    declare_unknowns(Unknowns, 0, _, Vars, _, _),
    ignore(narrow_to_hull(Vars, Hull)),
    member(Alias, Aliases),
    ( {strict(Value = Alias)} -> get_bounds_clip(Value, Low, High) ; Low = 1, High = 0 ).

% ranges_and_integers(+Domains, -Ranges, -Integers) is det.
ranges_and_integers([], [], []).
ranges_and_integers([Domain|Domains], [Range|Ranges], Integers) :-
    ( Domain = (Range, Integer) -> Integers = [Integer|More] ; Range = Domain, Integers = More ),
    ranges_and_integers(Domains, Ranges, More).

% model_goal(+Objectives, -Objective, -Options) is det.
model_goal([], none, []) :- !.
model_goal([Objective], minimise(strict(Plain)), [goal(Goal)]) :-
    ( Objective = minimize(E), Goal = minimum ; Objective = maximize(E), Goal = maximum ),
    to_minimise(Goal, E, F),
    expand_term_with(F, Plain, Extra, []),
    Extra == [],
    !.
model_goal(_, _, _) :-
    throw(error(input_error('a model can be optimised for one objective only'), _)).

% print_answers(+Search, +System, +Vars) is det.
% There are answers left only if no host took them.
print_answers(Search, S, Vars) :-
    \+ ( repeated_answer(Search, Kind, Box), narrow_to(S, Box), write(Kind-Vars), nl, fail ).

% declare_unknowns(+Unknowns, +First, -Names, -Vars, -Domains, -Tolerances) is det.
declare_unknowns([], _, [], [], [], []).
declare_unknowns([Unknown|Unknowns], I, [Name|Names], [X|Xs], [Domain|Domains], Tolerances) :-
    (   Unknown = hidden(Plain) -> Name = hidden(Atom) ; Plain = Unknown, Name = Atom ),
    (   Plain =.. [Type, Atom, X, [Low,High]|Extra], ( Type == real ; Type == integer )
    ->  true
    ;   throw(error(domain_error(unknown, Unknown), _))
    ),
    ( Type == integer -> Domain = (X = [Low,High], integer(X)) ; Domain = (X = [Low,High]) ),
    ( Extra = [Tolerance] -> Tolerances = [I-Tolerance|More] ; Tolerances = More ),
    Next is I + 1,
    declare_unknowns(Unknowns, Next, Names, Xs, Domains, More).
