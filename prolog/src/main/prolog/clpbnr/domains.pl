% clpBNR's declarations, and its questions about an interval.

:- module(domains,
          [ (::)/2, range/2, domain/2, delta/2, lower_bound/1, upper_bound/1, small/1,
            small/2, default_digits/1, median/2, list/1, stated_range/3
          ]).
:- use_module(library(bounds), [digits_width/2, is_variable_list/1]).

%!  ::(?Intervals, ?Domain) is semidet.
%   Confines Intervals to real(L,H), integer(L,H) or boolean. A bound that is
%   left out is large but finite. An unbound Domain asks for the present one. A
%   string such as "2.50" stands for the reals that round to it.
%   ?- [X,Y]::integer(0,8), {X == 3*Y}.
Intervals :: Domain :-
    interval_list(Intervals, List),
    (   var(Domain)
    ->  share_domain(List, Domain)
    ;   ( string(Domain) ; Domain = [_|_] ), is_decimal_text(Domain)
    ->  maplist(confine_to_digits(Domain), List)
    ;   domain_bounds(Domain, Type, L, H)
    ->  confine_each(List, Type, L, H)
    ;   throw(error(domain_error(interval_domain, Domain), _))
    ).

is_decimal_text(Text) :- catch(number_string(_, Text), error(_, _), fail).

confine_to_digits(Text, X) :-
    must_be_numeric(X),
    text_to_string(Text, String),
    expand_constraints(X = String, Constraint),
    findall(Bounds, ( post_primitives(Constraint), get_bounds(X, Bounds) ), [Ends]),
    post_primitives(X = Ends).

% share_domain(+Intervals, ?Domain) is semidet.
share_domain([], _).
share_domain([X|Xs], Domain) :-
    ( is_undeclared(X) -> X :: real ; true ),
    domain(X, Domain),
    share_domain(Xs, Domain).

is_undeclared(X) :- var(X), \+ interval(X).

% domain_bounds(+Domain, -Type, -Low, -High) is semidet.
% The bounds that clpBNR gives a declaration without any.
domain_bounds(boolean, integer, 0, 1).
domain_bounds(real, real, -1.0e16, 1.0e16).
domain_bounds(integer, integer, -72057594037927936, 72057594037927935).
domain_bounds(real(Low, High), real, L, H) :- given_bounds(real, Low, High, L, H).
domain_bounds(integer(Low, High), integer, L, H) :- given_bounds(integer, Low, High, L, H).

% given_bounds(+Type, ?Low, ?High, -L, -H) is det.
given_bounds(Type, Low, High, L, H) :-
    domain_bounds(Type, _, Least, Most),
    ( is_undeclared(Low) -> L = Least ; L = Low ),
    ( is_undeclared(High) -> H = Most ; H = High ).

% confine_each(+Intervals, +Type, +Low, +High) is semidet.
confine_each([], _, _, _).
confine_each([X|Xs], Type, L, H) :-
    must_be_numeric(X),
    ( Type == integer -> add_constraint((integer(X), X = [L,H])) ; add_constraint(X = [L,H]) ),
    confine_each(Xs, Type, L, H).

must_be_numeric(X) :-
    ( ( var(X) ; interval(X) ; number(X) ) -> true ; throw(error(type_error(interval, X), _)) ).

%!  range(?X, ?Bounds) is semidet.
%   Bounds is [L,H], with integers for whole bounds. Declares X if it is plain.
%   ?- X::real(1,10), range(X, R).
range(X, Bounds) :-
    (   number(X)
    ->  Bounds = [X,X]
    ;   is_undeclared(X)
    ->  Bounds = [L,H],
        X :: real(L, H),
        range(X, [Low,High]),
        ( var(L) -> L = Low ; true ),
        ( var(H) -> H = High ; true )
    ;   get_bounds_clip(X, Low, High),
        Bounds = [L,H],
        as_bound(X, Low, L),
        as_bound(X, High, H)
    ).

% as_bound(+X, +Float, ?Bound) is semidet.
as_bound(X, Float, Bound) :-
    (   \+ is_undeclared(Bound)
    ->  Bound =:= Float
    ;   abs(Float) < inf,
        ( is_integer_interval(X) ; abs(Float) < 1.0e15 ),
        Whole is floor(Float),
        Whole =:= Float
    ->  Bound = Whole
    ;   Bound = Float
    ).

%!  domain(@X, ?Domain) is semidet.
%   Domain is real(L,H), integer(L,H) or boolean. Fails unless X is an interval, or a
%   number that a real interval has become.
domain(X, Domain) :- '$was_interval'(X, real), !, Domain = real(L, H), same_bound(X, L), same_bound(X, H).
domain(X, Domain) :-
    interval(X),
    (   \+ is_integer_interval(X)
    ->  Domain = real(L, H)
    ;   range(X, [0,1]), Domain = boolean
    ->  true
    ;   Domain = integer(L, H)
    ),
    range(X, [L,H]).

same_bound(X, Bound) :- ( var(Bound) -> Bound = X ; Bound =:= X ).

%!  delta(@X, -Width) is semidet.
%   The distance between the bounds, to the nearest float.
delta(X, Width) :- declared_range(X, L, H), Width is H - L.

%!  median(@X, -Median) is semidet.
%   The float with about as many floats of X below it as above, or 0.0 if X has both signs.
median(X, Median) :-
    declared_range(X, L, H),
    (   L =:= H -> Median is float(L)
    ;   L < 0, H > 0 -> Median = 0.0
    ;   root_of_size(L, A), root_of_size(H, B),
        ( H > 0 -> Median is A*B ; Median is -A*B )
    ).

root_of_size(X, Root) :- Root is sqrt(min(max(abs(X), nexttoward(0, 1)), nexttoward(inf, 0))).

%!  list(@Term) is semidet.
%   Term is [] or starts as a list does.
list(Term) :- is_variable_list(Term).

%!  lower_bound(?X) is semidet.
%!  upper_bound(?X) is semidet.
%   Unifies X with that bound. One that was stated, such as 1r3 or pi, is taken exactly.
lower_bound(X) :- stated_range(X, Bound, _), take_bound(X, Bound).
upper_bound(X) :- stated_range(X, _, Bound), take_bound(X, Bound).

take_bound(X, Bound) :- ( number(Bound) -> X = Bound ; {X = Bound} ).

% stated_range(@X, -Low, -High) is semidet.
% Each is a constant that was stated as a bound, or else a float.
stated_range(X, Low, High) :-
    declared_range(X, L, H),
    stated_bound(X, lower, max, L, Low),
    stated_bound(X, upper, min, H, High).

% stated_bound(@X, +End, +Tightest, +Float, -Bound) is det.
stated_bound(X, End, Tightest, Float, Bound) :-
    ( is_integer_interval(X) -> Stated = [] ; '$stated_bounds'(X, End, Stated) ),
    include(is_rounded_to(End, Float), Stated, Found),
    ( Found = [First|Others] -> foldl(tighter_bound(Tightest), Others, First, Bound) ; Bound = Float ).

is_rounded_to(End, Float, Constant) :-
    ( End == lower -> Constraint = (Y >= Constant) ; Constraint = (Y =< Constant) ),
    findall(Bounds, ( post_primitives(Constraint), get_bounds(Y, Bounds) ), [[L,H]]),
    ( End == lower -> L =:= Float ; H =:= Float ),
    abs(Float) < inf.

% Two typed decimals may differ though they are the same float, so only {} can choose.
tighter_bound(Tightest, A, B, Bound) :- Bound =.. [Tightest, A, B].

% declared_range(@X, -Low, -High) is semidet.
declared_range(X, L, H) :- \+ is_undeclared(X), range(X, [L,H]).

%!  small(+Intervals) is semidet.
%!  small(+Intervals, +Digits) is semidet.
%   True if the bounds of each agree to about so many digits, by default 6.
small(Intervals) :- default_digits(Digits), small(Intervals, Digits).
small(Intervals, Digits) :- digits_width(Digits, Width), allsmall(Intervals, Width).

% default_digits(-Digits) is det.
default_digits(Digits) :- current_prolog_flag(clpBNR_default_precision, Digits).
