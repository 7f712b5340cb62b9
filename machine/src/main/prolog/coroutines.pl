% Goals that wait for variables. Each variable lists waiting(Done, Goal), newest first.
% Goal is the call that had to wait, and a binding simply makes that call again. Done
% keeps a goal that waits on several variables from running twice.

:- module(coroutines,
          [ freeze/2, frozen/2, dif/2, when/2, (?=)/2, resume_all/1, waiting_goals/3
          ]).

%!  freeze(?Var, :Goal) is nondet.
%   Calls Goal as soon as Var is bound, or has become a number.
freeze(X, Goal) :- ( var(X) -> wait_for([X], freeze(X, Goal)) ; call(Goal) ).

%!  frozen(@Var, -Goal) is det.
%   The conjunction of the goals that wait for Var, or true.
frozen(X, Goal) :-
    ( get_attr(X, '$waiting', All) -> foldl(conjoin_waiting, All, true, Goal) ; Goal = true ).

conjoin_waiting(waiting(Done, Goal), Later, All) :-
    ( Done == true -> All = Later ; Later == true -> All = Goal ; All = (Goal, Later) ).

%!  dif(@X, @Y) is semidet.
%   X and Y are different terms. It fails as soon as they become the same.
dif(X, Y) :-
    (   unifiable(X, Y, Bindings)
    ->  Bindings = [First|_],
        most_watched_bindings(Most),
        ( length(Bindings, Count), Count =< Most -> Watched = Bindings ; Watched = [First] ),
        foldl(sides_that_are_variables, Watched, Sides, []),
        term_variables(Sides, Vars),
        wait_for(Vars, dif(X, Y))
    ;   true
    ).

% Watching one binding would do, but an optimiser looks for the goal on each of its intervals.
% Watching very many costs their square, as they are bound one by one.
most_watched_bindings(64).

sides_that_are_variables(X = Value, [X|More], Tail) :- ( var(Value) -> More = [Value|Tail] ; More = Tail ).

%!  ?=(@X, @Y) is semidet.
%!  unifiable(@X, @Y, -Bindings) is semidet.
%   X and Y are the same or cannot unify; or they unify by this list of Var = Value.
?=(X, Y) :- \+ unifiable(X, Y, [_|_]).

%!  when(+Condition, :Goal) is nondet.
%   Calls Goal as soon as Condition holds. That is nonvar(X), ground(X) or
%   ?=(X, Y), or conditions joined by commas and semicolons.
when(Condition, Goal) :-
    blockers(Condition, Vars),
    ( Vars == [] -> call(Goal) ; wait_for(Vars, when(Condition, Goal)) ).

% blockers(+Condition, -Vars) is det.
% Condition cannot hold before one of Vars is bound. There are none if it holds.
blockers(Condition, Vars) :-
    must_be(nonvar, Condition),
    (   Condition = nonvar(X)
    ->  ( var(X) -> Vars = [X] ; Vars = [] )
    ;   Condition = ground(X)
    ->  ( term_variables(X, [First|_]) -> Vars = [First] ; Vars = [] )
    ;   Condition = ?=(X, Y)
    ->  ( unifiable(X, Y, Bindings) -> term_variables(Bindings, Vars) ; Vars = [] )
    ;   Condition = (A, B)
    ->  blockers(A, As), blockers(B, Bs), ( As == [] -> Vars = Bs ; Vars = As )
    ;   Condition = (A ; B)
    ->  blockers(A, As), blockers(B, Bs), ( ( As == [] ; Bs == [] ) -> Vars = [] ; append(As, Bs, Vars) )
    ;   domain_error(when_condition, Condition)
    ).

wait_for(Vars, Goal) :- maplist(add_waiting(waiting(_, Goal)), Vars).

% An interval with one value becomes a number as soon as a goal waits for it.
add_waiting(Waiting, X) :-
    ( get_attr(X, '$waiting', Others) -> true ; Others = [] ),
    ( var(X) -> put_attr(X, '$waiting', [Waiting|Others]) ; true ).

% resume_all(+Waiting) is nondet.
resume_all([]).
resume_all([waiting(Done, Goal)|Older]) :-
    resume_all(Older),
    ( Done == true -> true ; Done = true, call(Goal) ).

% waiting_goals(+Waiting, -Goals, ?Tail) is det.
% It marks them as done, so that each is listed once. The caller undoes that.
waiting_goals([], Goals, Goals).
waiting_goals([waiting(Done, Goal)|Older], Goals, Tail) :-
    waiting_goals(Older, Goals, Rest),
    (   ( Done == true ; Goal = dif(X, Y), ?=(X, Y) )
    ->  Rest = Tail
    ;   Done = true, Rest = [Goal|Tail]
    ).
