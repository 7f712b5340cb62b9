% Global optimisation of an expression, under the posted constraints.

:- module(global,
          [ global_minimum/2, global_minimum/3, global_maximum/2, global_maximum/3,
            global_minimize/2, global_minimize/3, global_maximize/2, global_maximize/3,
            global_range/2, global_range/3, finite_optimum/5
          ]).
:- use_module(library(bounds), [digits_width/2, is_variable_list/1]).
:- use_module(library(constraint), [expand_term_with/4]).
:- use_module(library(objective), [to_minimise/3]).
:- use_module(library(search), [certify_if_asked/4, take_all_steps/1]).
:- use_module(library(waiting), [system_to_minimise/3]).

%!  global_minimum(+Expression, ?Z) is semidet.
%!  global_minimum(+Expression, ?Z, +How) is semidet.
%!  global_maximum(+Expression, ?Z) is semidet.
%!  global_maximum(+Expression, ?Z, +How) is semidet.
%   Z is an interval that holds the optimum. Fails if there is no feasible point.
%   This narrows the variables to the optimal points, so a later call sees only
%   those: for both ends of a range, use global_range/2. How is the digits
%   wanted, by default 6, or a list of digits(N), status(S) and the options of
%   solve/3. S is complete if the gap was closed, and otherwise the reason, such
%   as gap_remains or time_limit. Without status(S), an open gap is a warning.
%   ?- {X = [0,2]}, global_minimum(X*sin(4*X), Z).
global_minimum(E, Z) :- global_optimum(minimum, E, Z, [], every).
global_minimum(E, Z, How) :- global_optimum(minimum, E, Z, How, every).

global_maximum(E, Z) :- global_optimum(maximum, E, Z, [], every).
global_maximum(E, Z, How) :- global_optimum(maximum, E, Z, How, every).

%!  global_minimize(+Expression, ?Z) is semidet.
%!  global_minimize(+Expression, ?Z, +How) is semidet.
%!  global_maximize(+Expression, ?Z) is semidet.
%!  global_maximize(+Expression, ?Z, +How) is semidet.
%   As global_minimum/3, but narrows the variables to the best point found: one
%   that is proved feasible and has a value in Z. A later call sees only that.
%   ?- {X^2 + Y^2 = 1}, global_maximize(X + Y, Z).
global_minimize(E, Z) :- global_optimum(minimum, E, Z, [], one).
global_minimize(E, Z, How) :- global_optimum(minimum, E, Z, How, one).

global_maximize(E, Z) :- global_optimum(maximum, E, Z, [], one).
global_maximize(E, Z, How) :- global_optimum(maximum, E, Z, How, one).

%!  global_range(+Expression, ?Range) is semidet.
%!  global_range(+Expression, ?Range, +How) is semidet.
%   Range is an interval that holds every value of Expression at a feasible
%   point, or, if it is given as [L,H], the bounds of that interval. The
%   variables are not narrowed. How is as for global_minimum/3.
%   ?- {X = [0,2]}, global_range(X*X - 2*X, Range).
global_range(E, Range) :- global_range(E, Range, []).

global_range(E, Range, How) :-
    optimum_options(How, Options),
    (   memberchk(certificate(File), Options)
    ->  throw(error(domain_error(option_for_two_optima, certificate(File)), _))
    ;   true
    ),
    findall(L-End, search_optimum(minimum, E, Options, optimum(_, _, _, L, _, End)), [Low-First]),
    findall(H-End, search_optimum(maximum, E, Options, optimum(_, _, _, _, H, End)), [High-Second]),
    ( First == complete -> Status = Second ; Status = First ),
    tell_status(How, Status, range, Low, High),
    ( is_variable_list(Range) -> Range = [Low,High] ; post_primitives(Range = [Low,High]) ).

% global_optimum(+Goal, +Expression, ?Z, +How, +Keep) is semidet.
global_optimum(Goal, Expression, Z, How, Keep) :-
    optimum_options(How, Options),
    search_optimum(Goal, Expression, Options, Optimum),
    adopt_optimum(Optimum, Goal, Z, How, Keep).

% finite_optimum(+Goal, +Expression, ?Z, +How, +Keep) is semidet.
% The same, but it also fails if the objective is proved to be unbounded.
finite_optimum(Goal, Expression, Z, How, Keep) :-
    optimum_options(How, Options),
    search_optimum(Goal, Expression, Options, Optimum),
    Optimum \= optimum(_, _, _, _, _, unbounded(_)),
    adopt_optimum(Optimum, Goal, Z, How, Keep).

% adopt_optimum(+Optimum, +Goal, ?Z, +How, +Keep) is semidet.
adopt_optimum(optimum(S, Plain, [First|Boxes], Low, High, Status), Goal, Z, How, Keep) :-
    tell_status(How, Status, Goal, Low, High),
    (   Keep == one, First = unique-Point
    ->  narrow_to(S, Point),
        Tie = []
    ;   First = _-Start,
        hull_of_answers(Boxes, Start, Hull),
        narrow_to(S, Hull),
        % With no feasible point, the expression's own range must not pass for a bound.
        ( First = unique-_ -> Tie = [Z = Plain] ; Tie = [] )
    ),
    wake_system(S),
    post_primitives([Z = [Low,High]|Tie]).

% search_optimum(+Goal, +Expression, +Options, -Optimum) is semidet.
% A search that leaves no box has refuted them all.
search_optimum(Goal, Expression, Options, optimum(S, Plain, Boxes, Low, High, Status)) :-
    expand_term_with(Expression, Plain, Definitions, []),
    '$keep_ties'(Expression, Plain),
    post_primitives(Definitions),
    get_vars_nodup(Plain, Vars),
    to_minimise(Goal, Plain, F),
    system_to_minimise(Vars, F, S),
    start_search(S, [], [goal(Goal)|Options], answers, Search, Solver),
    certify_if_asked(Options, S, Search, Solver),
    take_all_steps(Solver),
    finish_search(Search, Ending, Low, High),
    ( is_proved_unbounded(Search) -> Status = unbounded(Ending) ; Status = Ending ),
    findall(Kind-Box, repeated_answer(Search, Kind, Box), Boxes),
    Boxes \== [].

% optimum_options(+How, -Options) is det.
optimum_options(How, Options) :-
    (   is_list(How)
    ->  search_options(How, Options)
    ;   search_options([digits(How)], Options)
    ).

% search_options(+Given, -Options) is det.
search_options([], []).
search_options([Given|More], Options) :-
    must_be(nonvar, Given),
    (   Given = status(_) -> Options = Rest
    ;   Given = digits(Digits) -> digits_width(Digits, Gap), Options = [gap(Gap)|Rest]
    ;   Options = [Given|Rest]
    ),
    search_options(More, Rest).

% tell_status(+How, +Status, +What, +Low, +High) is semidet.
tell_status(How, Status, What, Low, High) :-
    (   is_list(How), memberchk(status(Wanted), How)
    ->  ( Status = unbounded(Ending) -> Wanted = Ending ; Wanted = Status )
    ;   Status == complete
    ->  true
    ;   Status = unbounded(Ending)
    ->  tell_status(How, Ending, What, Low, High),
        format(user_error, 'warning: the objective is proved to be unbounded~n', [])
    ;   flush_output(user_output),
        \+ \+ ( post_primitives(Bounds = [Low,High]),
                format(user_error, 'warning: the ~w lies in ~w, but the gap is not closed (~w)~n',
                       [What, Bounds, Status]) )
    ).

% hull_of_answers(+Answers, +SoFar, -Hull) is det.
hull_of_answers([], Hull, Hull).
hull_of_answers([_-Box|Boxes], SoFar, Hull) :-
    box_hull(SoFar, Box, Larger),
    hull_of_answers(Boxes, Larger, Hull).
