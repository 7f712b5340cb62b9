% Posting constraints, and functions that are defined by other constraints.

:- module(constraint,
          [ {}/1, expand_constraints/2, expand_term_with/4, function_def/2, applicable_definition/3,
            is_formula_for/3, is_bound_name/1, mentions/2
          ]).
:- use_module(library(binders), [integral_as_reading/2, quantified/4, reading/4]).
:- use_module(library(defined), [false_if_undefined/2]).
:- use_module(library(matrices), [is_matrix_call/1, scalar_form/3]).
:- use_module(library(quantifiers), [narrow_by_quantifiers/1]).
:- multifile(function_def/2).

%!  {}(+Constraints) is semidet.
%   Posts constraints and narrows. Failure proves that they have no solution.
%   ?- {X = cos(X)}.
{Constraints} :-
    expand_constraints(Constraints, Primitive),
    '$post_written'(Constraints, Primitive),
    ( '$has_quantifier'(Primitive) -> narrow_by_quantifiers(Primitive) ; true ).

%!  expand_constraints(+Constraints, -Primitive) is det.
%   Applies function_def/2 until only built-in functions are left.
expand_constraints(Constraints, Primitive) :-
    expand_term_with(Constraints, Plain, Extra, []),
    (   Extra == []
    ->  Primitive = Plain
    ;   Primitive = [Plain|Extra]
    ).

% expand_term_with(+Term, -Plain, -Definitions, ?Tail) is det.
expand_term_with(Term, Plain, Extra0, Extra) :-
    unknown_functions(Term, Rest, Calls),
    (   Calls \== [], member(Call = _, Calls), is_matrix_call(Call)
    ->  scalar_form(Term, Scalar, Namings),
        expand_term_with(Scalar, Plain, Extra0, Extra1),
        foldl(expand_beside, Namings, Extra1, Extra)
    ;   Plain = Rest,
        expand_calls(Calls, Extra0, Extra)
    ).

expand_beside(Constraint, [Plain|More], Extra) :- expand_term_with(Constraint, Plain, More, Extra).

% expand_calls(+Calls, -Definitions, ?Tail) is det.
% A definition Value = Expression is substituted, so that it can be
% differentiated and costs no variable.
expand_calls([], Extra, Extra).
expand_calls([Call = Value|Calls], Extra0, Extra) :-
    definition(Call, Value, Body),
    (   is_formula_for(Value, Body, Right)
    ->  expand_term_with(Right, Value, Extra0, Extra1)
    ;   Extra0 = [Plain|More],
        expand_term_with(Body, Plain, More, Extra1)
    ),
    expand_calls(Calls, Extra1, Extra).

% definition(+Call, ?Value, -Body) is det.
definition(Call, Value, Body) :-
    (   applicable_definition(Call, Value, Body)
    ->  true
    ;   functor(Call, Name, Arity),
        throw(error(existence_error(function, Name/Arity), _))
    ).

% applicable_definition(+Call, ?Value, -Body) is semidet.
% A clause for f(0) must not define f(X): binding X would lose its other values.
applicable_definition(Call, Value, Body) :-
    term_variables(Call, Before),
    function_def(Call = Value, Body),
    term_variables(Before, After),
    After == Before,
    !.

% is_formula_for(@Value, @Body, -Formula) is semidet.
is_formula_for(Value, Body, Formula) :-
    nonvar(Body), Body = (Left = Formula), Left == Value,
    \+ mentions([Value], Formula).

% mentions(+Vars, @Term) is semidet.
mentions(Vars, Term) :- term_variables(Term, Own), member(X, Own), member(Y, Vars), X == Y, !.

% is_bound_name(@Name) is semidet.
is_bound_name(Name) :- ( var(Name) -> \+ interval(Name) ; atom(Name), Name \== [] ).

%!  function_def(+Equation, -Constraints) is semidet.
%   Add a clause to define a function: Equation is Call = Value.
%   function_def(cube(X) = Y, Y = X^3).
function_def(sum(I, From, To, Term) = Z, Z = Sum) :-
    fold_range(I, From, To, Term, +, 0, Sum).
function_def(product(I, From, To, Term) = Z, Z = Product) :-
    fold_range(I, From, To, Term, *, 1, Product).
function_def(nth(Index, List) = Z, Z = Item) :-
    N is Index,
    (   nth1(N, List, Item)
    ->  true
    ;   throw(error(domain_error(index, N), _))
    ).
function_def(if(Test, Then, Else) = Z, ((Test implies Z = Then), (not(Test) implies Z = Else))).
% Unlike implies and and, these let their second part be undefined where the first is false.
function_def(guard(Test, Body) = Z, Z = '$guard'(Test, Body)).
function_def(piece(Test, Body) = Z, Z = '$piece'(Test, Body)).
function_def(if_defined(Condition) = Z, Z = Total) :- false_if_undefined(Condition, Total).
function_def(forall(Ranges, Body) = Z, Z = Condition) :- quantified(forall, Ranges, Body, Condition).
function_def(exists(Ranges, Body) = Z, Z = Condition) :- quantified(exists, Ranges, Body, Condition).
function_def(integral(Range, E) = Z, Z = Call) :-
    integral_as_reading(integral(Range, E), trajectory(Dynamics, Name, Time)),
    reading(Dynamics, Name, Time, Call).
function_def(trajectory(Dynamics, Name, Time) = Z, Z = Call) :- reading(Dynamics, Name, Time, Call).
% The floats just outside the enclosure of a constant, or the constant if it has no value.
function_def(pred(E) = Z, Z = Below) :-
    findall(L, ( {X = E}, get_bounds_clip(X, L, _) ), Ends),
    ( Ends = [Low] -> Below is nexttoward(Low, -inf) ; Below = E ).
function_def(succ(E) = Z, Z = Above) :-
    findall(H, ( {X = E}, get_bounds_clip(X, _, H) ), Ends),
    ( Ends = [High] -> Above is nexttoward(High, inf) ; Above = E ).
function_def(imp(A, B) = Z, Z = (A implies B)).
function_def(if(A, B) = Z, Z = (B implies A)).
function_def(square(A) = Z, Z = A^2).
function_def(sig(A) = Z, Z = sgn(A)).
function_def((A nand B) = Z, Z = not(A and B)).
function_def((A nor B) = Z, Z = not(A or B)).
function_def(ln(A) = Z, Z = log(A)).
function_def(log2(A) = Z, Z = log(A)/log(2)).
function_def(log10(A) = Z, Z = log(A)/log(10)).
function_def(hypot(A, B) = Z, Z = sqrt(A^2 + B^2)).
% These are built in under other names, so that a program may define its own.
function_def(log1p(A) = Z, Z = '$log1p'(A)).
function_def(expm1(A) = Z, Z = '$expm1'(A)).
function_def(cbrt(A) = Z, Z = '$cbrt'(A)).
function_def(cot(A) = Z, Z = '$cot'(A)).
function_def(erf(A) = Z, Z = '$erf'(A)).
function_def(erfc(A) = Z, Z = '$erfc'(A)).
function_def(gamma(A) = Z, Z = '$gamma'(A)).
function_def(lgamma(A) = Z, Z = '$lgamma'(A)).
function_def(mod(A, B) = Z, Z = '$mod'(A, B)).
function_def(atan2(Y, X) = Z, Z = '$atan2'(Y, X)).
function_def(besselj(N, A) = Z, Z = '$besselj'(A, N)).
function_def(Call = Z, Z = Nested) :-
    compound(Call),
    Call =.. [Name|Terms],
    ( Name == min ; Name == max ),
    nested(Terms, Name, Nested).

% nested(+Terms, +Name, -Nested) is det.
% Joins the terms two by two, so that a long list gives a shallow term.
nested(Terms, Name, Nested) :-
    (   Terms = [Nested]
    ->  true
    ;   paired(Terms, Name, Pairs),
        nested(Pairs, Name, Nested)
    ).

% paired(+Terms, +Name, -Pairs) is det.
paired(Terms, Name, Pairs) :-
    (   Terms = [A, B|Rest]
    ->  Pair =.. [Name, A, B],
        Pairs = [Pair|More],
        paired(Rest, Name, More)
    ;   Pairs = Terms
    ).

% fold_range(+Index, +From, +To, +Term, +Operator, +Unit, -Result) is det.
fold_range(I, From, To, Term, Operator, Unit, Result) :-
    (   is_bound_name(I)
    ->  true
    ;   throw(error(type_error(index_name, I), _))
    ),
    First is From,
    Last is To,
    must_be(integer, First),
    must_be(integer, Last),
    (   First > Last
    ->  Result = Unit
    ;   copyExpr(Term, I, First, Start),
        fold_from(First, Last, I, Term, Operator, Start, Result)
    ).

% fold_from(+Done, +Last, +Index, +Term, +Operator, +SoFar, -Result) is det.
fold_from(Done, Last, I, Term, Operator, SoFar, Result) :-
    (   Done >= Last
    ->  Result = SoFar
    ;   Next is Done + 1,
        copyExpr(Term, I, Next, Item),
        Longer =.. [Operator, SoFar, Item],
        fold_from(Next, Last, I, Term, Operator, Longer, Result)
    ).
