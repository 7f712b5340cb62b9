% Reading bounds, and narrowing by what a goal leaves of them.

:- module(bounds,
          [ get_bounds/2, is_variable_list/1, interval_list/2, midpoint/2, allsmall/2,
            is_small/2, is_amount/1, digits_width/2, forward_check/2, narrow_all/0,
            get_vars_nodup/2, union/2, bind/2, bind_to_midpoints/2
          ]).

%!  get_bounds(+X, -Bounds) is det.
%   Bounds is [L,H], or for a list a list of those.
%   ?- {X^2 =< 4}, get_bounds(X, B).
get_bounds(X, Bounds) :-
    (   is_variable_list(X)
    ->  each_bounds(X, Bounds)
    ;   get_bounds_clip(X, L, H),
        Bounds = [L,H]
    ).

% each_bounds(+Xs, -Bounds) is det.
each_bounds([], []).
each_bounds([X|Xs], [Bounds|More]) :- get_bounds(X, Bounds), each_bounds(Xs, More).

% is_variable_list(@Term) is semidet.
is_variable_list(X) :- nonvar(X), ( X = [_|_] ; X == [] ), !.

%!  interval_list(+Vars, -List) is det.
%   Vars is one variable or number, or a list of them, perhaps nested.
interval_list(Vars, List) :- ( is_variable_list(Vars) -> flatten(Vars, List) ; List = [Vars] ).

%!  midpoint(+X, -Middle) is det.
%   A float halfway between the bounds; a finite one inside if X is unbounded.
midpoint(X, Middle) :-
    get_bounds_clip(X, L, H),
    split_point(L, H, 0.5, Middle).

%!  allsmall(+Vars, +Epsilon) is semidet.
%   True if each has an absolute or relative width of at most Epsilon.
allsmall(Vars, Epsilon) :-
    interval_list(Vars, List),
    \+ ( member(X, List), \+ is_small(X, Epsilon) ).

% is_small(+X, +Epsilon) is semidet.
is_small(X, Epsilon) :-
    get_bounds_clip(X, L, H),
    H - L =< Epsilon * max(1.0, max(L, -H)).

% is_amount(@Term) is semidet.
% What a width, a share or a time may be.
is_amount(X) :- number(X), X >= 0.

% digits_width(+Digits, -Width) is det.
digits_width(Digits, Width) :- must_be(integer, Digits), Width is 10.0 ** (-Digits).

%!  forward_check(+Vars, :Goal) is semidet.
%   Narrows Vars to the hull of their bounds in all answers of Goal. Nothing
%   else that Goal does is kept.
%   ?- forward_check(X, ({X = 1} ; {X = 3})).
forward_check(Vars, Goal) :-
    interval_list(Vars, List),
    % With the extra 0, no answer gives an empty hull even if there are no Vars.
    new_hull([0|List], Hull),
    \+ ( call(Goal), grow_hull([0|List], Hull), fail ),
    narrow_to_hull([0|List], Hull).

%!  narrow_all is semidet.
%   Wakes every constraint, as narrow_all/1 does with the flag max_narrow.
narrow_all :- current_prolog_flag(max_narrow, Budget), narrow_all(Budget).

%!  get_vars_nodup(+Term, -Vars) is det.
%   The variables and intervals of Term, each once, from left to right.
get_vars_nodup(Term, Vars) :- term_variables(Term, Vars).

%!  union(+Boxes, -Hull) is semidet.
%!  bind(+Vars, +Bounds) is semidet.
%   The two halves of the CLIP paper's forward_check/2. Each box is as get_bounds/2
%   gives it, and there must be at least one.
%   ?- union([[1,2], [5,6]], Hull), bind(X, Hull).
union([First|Boxes], Hull) :- foldl(bounds_hull, Boxes, First, Hull).

bounds_hull(A, B, Hull) :-
    (   A = [L1, H1], number(L1)
    ->  B = [L2, H2], Hull = [L, H],
        ( L1 < L2 -> L = L1 ; L = L2 ),
        ( H1 > H2 -> H = H1 ; H = H2 )
    ;   maplist(bounds_hull, A, B, Hull)
    ).

bind(Vars, Bounds) :- ( is_variable_list(Vars) -> maplist(bind, Vars, Bounds) ; post_primitives(Vars = Bounds) ).

%!  bind_to_midpoints(+Vars, ?Centres) is semidet.
%   Each of Centres is the midpoint of that variable.
bind_to_midpoints(Vars, Centres) :- maplist(midpoint, Vars, Centres).
