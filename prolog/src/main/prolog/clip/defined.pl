% Conditions that are false where they would be undefined, as "or" in a model needs.

:- module(defined, [false_if_undefined/2]).
:- use_module(library(constraint), [expand_term_with/4]).
:- use_module(library(domain), [defined_where/2]).

% false_if_undefined(+Condition, -Total) is det.
% Total has a value everywhere. It is true where Condition is defined and true.
false_if_undefined(Condition, Total) :-
    expand_term_with(Condition, Plain, Extra, []),
    (   Extra == []
    ->  true
    ;   throw(error(domain_error(condition_without_side_constraints, Condition), _))
    ),
    has_value(Plain, Test),
    and_then(Test, Plain, Body),
    Total = strict(Body).

% has_value(+Term, -Test) is det.
% Test has a value everywhere, and is true just where Term has one.
has_value(Term, true) :- \+ compound(Term), !.
has_value(Term, Test) :-
    ( Term = '$guard'(Guard, Body) ; Term = '$piece'(Guard, Body) ),
    !,
    has_value(Guard, First),
    has_value(Body, Second),
    ( Second == true -> Test = First ; and_then(First, '$guard'(Guard, Second), Test) ).
% Membership compares with the ends of a range, which then may be crossed.
has_value(A = B, Test) :-
    ( is_range(B, Ends) -> Terms = [A|Ends] ; is_range(A, Ends), Terms = [B|Ends] ),
    !,
    all_have_values(Terms, Test).
has_value(Term, Test) :-
    ( is_range(Term, Arguments) -> true ; Term =.. [_|Arguments] ),
    all_have_values(Arguments, Inner),
    ( \+ is_connective(Term), defined_where(Term, Own) -> and_then(Inner, Own, Test) ; Test = Inner ).

% is_range(@Term, -Ends) is semidet.
is_range(Term, [Low, High]) :- nonvar(Term), Term = [Low, High].

% is_connective(+Term) is semidet.
% Its parts are taken to be conditions, whose values need no test.
is_connective(not(_)).
is_connective(_ and _).
is_connective(_ or _).

% all_have_values(+Terms, -Test) is det.
all_have_values([], true).
all_have_values([Term|Terms], Test) :-
    has_value(Term, First),
    all_have_values(Terms, Rest),
    ( First == true -> Test = Rest ; Rest == true -> Test = First ; Test = (First and Rest) ).

% and_then(+First, +Second, -Both) is det.
% Second needs a value only where First holds.
and_then(First, Second, Both) :-
    ( First == true -> Both = Second ; Second == true -> Both = First ; Both = '$piece'(First, Second) ).
