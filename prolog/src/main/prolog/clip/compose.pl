% Contractors made from contractors (Hickey, 2001). Each is a sequence of sound
% steps, so it cannot lose a solution.

:- module(compose, [iterate_until/3, absolve/6, splitsolve/4, choosevar/4]).
:- multifile(choosevar/4).

%!  iterate_until(:Contractor, +Times, :Done) is semidet.
%   Applies Contractor until Done holds, and at most so many times. With the
%   arguments in clpBNR's order, (Times, Done, Contractor), the first test comes
%   after the first step.
iterate_until(First, Second, Third) :-
    (   strip_module(First, Module, Times), integer(Times)
    ->  ( Times > 0 -> call(Third), Left is Times - 1, iterated(Third, Left, Module:Second) ; true )
    ;   iterated(First, Second, Third)
    ).

iterated(Contractor, Times, Done) :-
    (   ( Times =< 0 ; call(Done) )
    ->  true
    ;   call(Contractor),
        Left is Times - 1,
        iterated(Contractor, Left, Done)
    ).

%!  absolve(+Vars, +Choose, :Contractor, +Share, +Times, :Done) is semidet.
%   Tries to cut the given share off each end of one variable after another.
absolve(Vars, Choose, Contractor, Share, Times, Done) :-
    (   Times > 0,
        \+ call(Done),
        choosevar(Choose, X, Vars, Reordered)
    ->  forward_check(Vars, end_or_middle(X, Share, Contractor)),
        call(Contractor),
        Left is Times - 1,
        absolve(Reordered, Choose, Contractor, Share, Left, Done)
    ;   true
    ).

% end_or_middle(+X, +Share, :Contractor) is nondet.
end_or_middle(X, Share, Contractor) :-
    get_bounds_clip(X, L, H),
    Rest is 1 - Share,
    split_point(L, H, Share, Low),
    split_point(L, H, Rest, High),
    (   {X =< Low}, call(Contractor)
    ;   {X >= High}, call(Contractor)
    ;   {Low =< X, X =< High}
    ).

%!  splitsolve(+Vars, +Choose, :Contractor, :Done) is nondet.
%   Halves one variable after another until Done holds or none can be halved.
%   ?- {X^2 = 2}, splitsolve([X], roundrobin, true, allsmall([X], 1.0e-9)).
splitsolve(Vars, Choose, Contractor, Done) :-
    (   \+ call(Done),
        choosevar(Choose, X, Vars, Reordered)
    ->  midpoint(X, Middle),
        ( {X >= Middle} ; {X < Middle} ),
        call(Contractor),
        splitsolve(Reordered, Choose, Contractor, Done)
    ;   true
    ).

%!  choosevar(+Choose, -X, +Vars, -Reordered) is semidet.
%   X is the variable to split next; fails if none can be split. Choose is
%   roundrobin, largest, smear (in the posted constraints) or smear(Constraints).
choosevar(roundrobin, X, Vars, Reordered) :-
    append(Before, [X|After], Vars),
    can_be_halved(X),
    !,
    append(Before, [X], Back),
    append(After, Back, Reordered).
choosevar(largest, X, Vars, Vars) :-
    widest(Vars, -1, none, best(X)).
choosevar(largest_first, X, Vars, Vars) :-
    choosevar(largest, X, Vars, Vars).
choosevar(smear, X, Vars, Vars) :-
    greatest_smear(posted_system(Vars, S), S, Vars, X).
choosevar(smear(Constraints), X, Vars, Vars) :-
    greatest_smear(constraint_system(Constraints, Vars, S), S, Vars, X).
choosevar(Choose, _, _, _) :-
    \+ ( member(Known, [roundrobin, largest, largest_first, smear, smear(_)]), Known = Choose ),
    \+ clause(choosevar(Choose, _, _, _), _),
    throw(error(domain_error(choice_of_variable, Choose), _)).

% can_be_halved(+X) is semidet.
can_be_halved(X) :-
    get_bounds_clip(X, L, H),
    split_point(L, H, 0.5, M),
    L < M, M < H.

% widest(+Vars, +Most, +SoFar, -Best) is det.
widest([], _, Best, Best).
widest([X|Xs], Most, SoFar, Best) :-
    get_bounds_clip(X, L, H),
    (   H - L > Most, can_be_halved(X)
    ->  Width is H - L, widest(Xs, Width, best(X), Best)
    ;   widest(Xs, Most, SoFar, Best)
    ).

% greatest_smear(:Prepare, -System, +Vars, -X) is semidet.
greatest_smear(Prepare, S, Vars, X) :-
    findall(Sides, ( call(Prepare), smears(S, Scores), ranked_sides(S, Scores, Sides) ), [Ranked]),
    member(I, Ranked),
    nth0(I, Vars, X),
    can_be_halved(X),
    !.
