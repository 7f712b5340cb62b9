% Writing out a matrix copies some scalars and drops others. This keeps their meaning.
%
% A range, a rounded decimal, 0/0 or a function with side constraints may be another number at
% each copy, so a variable stands for it. Names is a list of named(Var, Term, Constraint), whose
% tail stays open for more.

:- module(copies, [copyable/3, under_wrapper/3, unnamed_if/3, naming_constraints/2, with_domains/3]).
:- use_module(library(domain), [defined_where/2]).

% copyable(?Names, +Scalars, -Same) is det.
% Each of Same means one number, however often it is copied.
copyable(Names, Scalars, Same) :-
    ( has_own_number(Scalars) -> maplist(with_names(Names), Scalars, Same) ; Same = Scalars ).

has_own_number(Terms) :- '$subterms'(Terms, Parts), member(Part, Parts), is_own_number(Part), !.

% Only the smallest such parts are named, so that the rest can still be differentiated.
with_names(Names, Term, Same) :-
    (   ( \+ compound(Term) ; Term = [_|_] ; is_defined_elsewhere(Term) )
    ->  named_if(is_own_number(Term), Names, Term, Same)
    ;   functor(Term, Name, _), is_wrapper(Name)
    ->  named_if(has_own_number([Term]), Names, Term, Same)
    ;   Term =.. [Name|Args],
        maplist(argument_with_names(Names, Name), Args, New),
        Inner =.. [Name|New],
        named_if(is_own_number(Inner), Names, Inner, Same)
    ).

% On a side of an equation, a range is a test and no number.
argument_with_names(Names, Name, Arg, Same) :-
    ( nonvar(Arg), Arg = [_|_], memberchk(Name, [=, ==, =:=, is]) -> Same = Arg ; with_names(Names, Arg, Same) ).

named_if(Test, Names, Term, Same) :- ( call(Test) -> add_name(Names, named(Same, Term, Same = Term)) ; Same = Term ).

add_name(Names, Name) :- ( var(Names) -> Names = [Name|_] ; Names = [_|Later], add_name(Later, Name) ).

close_names(Names) :- once(length(Names, _)).

% No part can be taken out from under one of these.
is_wrapper(Name) :- memberchk(Name, [strict, '$guard', '$piece']).

is_own_number(Term) :-
    nonvar(Term),
    \+ number(Term),
    (   atomic(Term) -> ( atom(Term) ; string(Term) ), \+ memberchk(Term, [pi, e, true, false, inf, []])
    ;   Term = A/B -> \+ is_nonzero_number(A), may_be_zero(B)
    ;   Term = [_|_] -> true
    ;   is_defined_elsewhere(Term)
    ).

is_nonzero_number(Term) :- number(Term), Term =\= 0.

may_be_zero(Term) :- ( unknown_functions(Term, _, []) -> \+ \+ post_primitives(Term = 0) ; true ).

is_defined_elsewhere(Call) :-
    functor(Call, Name, Arity),
    functor(General, Name, Arity),
    unknown_functions(General, _, [_|_]).

% under_wrapper(?Names, +Wrapper, +Inner) is det.
% Adds the names that were given under strict or guard(Test), and keeps them under it.
under_wrapper(Names, Wrapper, Inner) :- close_names(Inner), maplist(add_wrapped(Names, Wrapper), Inner).

add_wrapped(Names, Wrapper, named(Var, Term, Constraint)) :-
    ( Wrapper = guard(Test) -> Wrapped = '$guard'(Test, Constraint) ; Wrapped = strict(Constraint) ),
    add_name(Names, named(Var, Term, Wrapped)).

% unnamed_if(?Names, :Test, +Inner) is det.
% Each term of Inner that passes Test takes the place of its name again. The rest is added.
unnamed_if(Names, Test, Inner) :- close_names(Inner), maplist(unnamed_one_if(Names, Test), Inner).

unnamed_one_if(Names, Test, named(Var, Term, Constraint)) :-
    ( call(Test, Term) -> Var = Term ; add_name(Names, named(Var, Term, Constraint)) ).

% naming_constraints(+Names, -Constraints) is det.
naming_constraints(Names, Constraints) :- close_names(Names), maplist(arg(3), Names, Constraints).

% with_domains(+Dropped, +Scalar, -Same) is det.
% Same equals Scalar, but has a value only where each of Dropped has one.
with_domains(Dropped, Scalar, Same) :- foldl(with_domain, Dropped, Scalar, Same).

with_domain(Dropped, Scalar, Same) :- ( may_lack_value(Dropped) -> Same = Scalar + 0*Dropped ; Same = Scalar ).

may_lack_value(Term) :-
    (   unknown_functions(Term, _, [_|_])
    ->  true
    ;   '$subterms'([Term], Parts),
        member(Part, Parts),
        compound(Part),
        \+ ( Part = _/Divisor, is_nonzero_number(Divisor) ),
        defined_where(Part, Condition),
        Condition \== true
    ->  true
    ).
