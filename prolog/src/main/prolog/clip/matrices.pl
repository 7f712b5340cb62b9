% Vectors and matrices in constraints, as section 8 of Hickey (2001) wants them. They are
% notation only: each formula is written out entry by entry before it is posted. A vector
% is a matrix of one column. A value here is scalar(Expression) or rows(Rows). Names is
% as in copies.pl.

:- module(matrices, [is_matrix_call/1, scalar_form/3]).
:- use_module(library(constraint), [applicable_definition/3]).
:- use_module(library(copies),
              [copyable/3, naming_constraints/2, under_wrapper/3, unnamed_if/3, with_domains/3]).
:- use_module(library(diff), [closed_slope/3]).

% is_matrix_call(@Call) is semidet.
% A program's own definition of one of these names comes first.
is_matrix_call(Call) :-
    compound(Call),
    functor(Call, Name, Arity),
    memberchk(Name/Arity, [ vec/1, mat/1, identity/1, ones/1, transpose/1, dot/2, norm/1,
                            entry/2, entry/3, jacobian/2, jacobian/3, approximate_inverse/1 ]),
    \+ applicable_definition(Call, _, _).

% scalar_form(+Term, -Scalar, -Constraints) is det.
% Scalar says what Term says, with no vector or matrix, if Constraints are posted beside it.
scalar_form(Term, Scalar, Constraints) :- scalar_value(Names, Term, Scalar), naming_constraints(Names, Constraints).

scalar_value(Names, Term, Scalar) :- matrix_value(Names, Term, Value), as_scalar(Value, Term, Scalar).

as_scalar(Value, Term, Scalar) :-
    ( ( Value = scalar(Only) ; Value = rows([[Only]]) ) -> Scalar = Only ; type_error(scalar, Term) ).

matrix_rows(Names, Term, Rows) :-
    matrix_value(Names, Term, Value),
    ( Value = rows(Rows) -> true ; type_error(matrix, Term) ).

vector_items(Names, Term, Items) :-
    matrix_rows(Names, Term, Rows),
    ( maplist(singleton_row, Items, Rows) -> true ; type_error(vector, Term) ).

singleton_row(Item, [Item]).

% matrix_value(?Names, +Term, -Value) is det.
matrix_value(Names, Term, Value) :-
    (   \+ callable(Term)
    ->  Value = scalar(Term)
    ;   is_matrix_call(Term)
    ->  matrix_function(Term, Names, Value)
    ;   matrix_definition(Term, Formula)
    ->  matrix_value(Names, Formula, Value)
    ;   Term =.. [Name|Args],
        argument_values(Names, Name, Args, Values),
        (   memberchk(rows(_), Values), matrix_operation(Name, Values, Term, Names, Found)
        ->  Value = Found
        ;   maplist(as_scalar, Values, Args, Scalars),
            Plain =.. [Name|Scalars],
            Value = scalar(Plain)
        )
    ).

argument_values(Names, Name, Args, Values) :-
    (   Name == strict
    ->  maplist(matrix_value(Inner), Args, Values),
        under_wrapper(Names, strict, Inner)
    ;   memberchk(Name, ['$guard', '$piece']), Args = [Test, Body]
    ->  Values = [scalar(Truth), Value],
        scalar_value(Names, Test, Given),
        matrix_value(Inner, Body, Value),
        ( var(Inner) -> Truth = Given ; copyable(Names, [Given], [Truth]) ),
        under_wrapper(Names, guard(Truth), Inner)
    ;   maplist(matrix_value(Names), Args, Values)
    ).

% A function that is defined by a formula may take or give a matrix.
matrix_definition(Call, Formula) :-
    unknown_functions(Call, Rest, _),
    var(Rest),
    applicable_definition(Call, Result, Body),
    subsumes_term(_ = _, Body),
    Body = (Left = Formula),
    Left == Result,
    \+ ( sub_term(Part, Formula), Part == Result ).

% matrix_function(+Call, ?Names, -Value) is det.
matrix_function(vec(Items), Names, rows(Rows)) :-
    scalar_items(Names, Items, Scalars),
    maplist(singleton_row, Scalars, Rows).
matrix_function(mat(Given), Names, rows(Rows)) :-
    must_be(list, Given),
    maplist(scalar_items(Names), Given, Rows),
    ( Rows = [First|_], maplist(same_length(First), Rows) -> true ; domain_error(rows_of_one_length, Given) ).
matrix_function(identity(Size), _, rows(Rows)) :- places(Size, Places), maplist(unit_row(Places), Places, Rows).
matrix_function(ones(Size), _, rows(Rows)) :- places(Size, Places), findall([1], member(_, Places), Rows).
matrix_function(transpose(M), Names, rows(Columns)) :- matrix_rows(Names, M, Rows), transposed(Rows, Columns).
matrix_function(dot(U, V), Names, scalar(Sum)) :-
    vector_items(Names, U, Us),
    vector_items(Names, V, Vs),
    ( inner_product(Us, Vs, Sum) -> true ; domain_error(matching_shapes, dot(U, V)) ).
matrix_function(norm(V), Names, scalar(sqrt(Sum))) :- vector_items(Names, V, Vs), foldl(plus_square, Vs, 0, Sum).
matrix_function(entry(V, I), Names, Value) :- matrix_function(entry(V, I, 1), Names, Value).
matrix_function(entry(M, I, J), Names, scalar(Item)) :-
    matrix_rows(Names, M, Rows),
    indexed_entry(Rows, I, J, Item).
matrix_function(jacobian(F, X), Names, rows(Rows)) :- jacobian_rows(Names, F, X, _, Rows).
matrix_function(jacobian(F, X, At), Names, rows(Rows)) :-
    jacobian_rows(Names, F, X, Xs, General),
    matrix_rows(Names, At, Written),
    maplist(copyable(Names), Written, Given),
    (   transposed(Given, [Point]), same_length(Xs, Point)
    ->  maplist(row_at(Xs, Point), General, Rows)
    ;   maplist(same_length(Xs), Given), maplist(row_at(Xs), Given, General, Rows)
    ->  true
    ;   domain_error(matching_shapes, jacobian(F, X, At))
    ).
matrix_function(approximate_inverse(M), Names, Value) :-
    matrix_rows(Inner, M, Rows),
    unnamed_if(Names, nonvar, Inner),
    ( maplist(same_length(Rows), Rows) -> true ; type_error(square_matrix, M) ),
    (   maplist(maplist(middle_value), Rows, Middles), '$float_inverse'(Middles, Inverse)
    ->  Value = rows(Inverse)
    ;   length(Rows, Size), matrix_function(identity(Size), Names, Value)
    ).

indexed_entry(Rows, I, J, Item) :-
    Row is I,
    Column is J,
    (   nth1(Row, Rows, Items, OtherRows), nth1(Column, Items, Found, Others)
    ->  append([Others|OtherRows], Dropped),
        with_domains(Dropped, Found, Item)
    ;   domain_error(index, Row-Column)
    ).

scalar_items(Names, Items, Scalars) :-
    must_be(list, Items),
    ( Items == [] -> domain_error(non_empty_list, Items) ; maplist(scalar_value(Names), Items, Scalars) ).

places(Size, Places) :- N is Size, must_be(positive_integer, N), numlist(1, N, Places).

unit_row(Places, I, Row) :- findall(D, ( member(J, Places), ( I =:= J -> D = 1 ; D = 0 ) ), Row).

plus_square(X, Sum, Sum + X^2).

% jacobian_rows(?Names, +F, +X, -Vars, -Rows) is det.
% A name must not hide that a term depends on the variables.
jacobian_rows(Names, F, X, Xs, Rows) :-
    vector_items(Names, X, Xs),
    ( maplist(is_variable_or_was, Xs) -> true ; type_error(vector_of_variables, X) ),
    vector_items(Inner, F, Written),
    copyable(Inner, Written, Fs),
    unnamed_if(Names, varies_with(Xs), Inner),
    maplist(gradient_row(Xs), Fs, Rows).

% An ordinary number cannot be told from a constant of the function that equals it.
is_variable_or_was(X) :- ( var(X) -> true ; '$was_interval'(X, _) ).

varies_with(Xs, Term) :- same_length(Xs, Others), copyExpr(Term, Xs, Others, Copy), Copy \== Term.

% A slope may have a value where its function has none, as that of log has.
gradient_row(Xs, F, [First|Slopes]) :-
    maplist(closed_slope(F), Xs, [Slope|Slopes]),
    with_domains([F], Slope, First).

row_at(Xs, Point, Row, [First|Slopes]) :-
    copyExpr(Row, Xs, Point, [Slope|Slopes]),
    with_domains(Point, Slope, First).

middle_value(Expression, Middle) :- findall(M, ( {X = Expression}, midpoint(X, M) ), [Middle]).

% matrix_operation(+Name, +Values, +Term, ?Names, -Value) is semidet.
matrix_operation(-, [rows(A)], _, _, rows(C)) :- maplist(maplist(entrywise(*, -1)), A, C).
matrix_operation(/, [rows(A), Divisor], Term, Names, rows(C)) :-
    as_scalar(Divisor, Term, K),
    ( number(K), K =\= 0 -> maplist(maplist(entrywise_with(/, K)), A, C) ; scaled_rows(Names, 1/K, A, C) ).
matrix_operation(*, [A, B], Term, Names, rows(C)) :-
    (   A = rows(Left), B = rows(Right), Left = [Row|_], same_length(Row, Right)
    ->  transposed(Right, Columns),
        copyable_for_each(Columns, Names, Left, Us),
        copyable_for_each(Left, Names, Columns, Vs),
        maplist(row_times(Vs), Us, C)
    ;   select(Factor, [A, B], [rows(M)]), ( Factor = scalar(K) ; Factor = rows([[K]]) )
    ->  scaled_rows(Names, K, M, C)
    ;   domain_error(matching_shapes, Term)
    ).
matrix_operation(Name, [A, B], Term, _, rows(C)) :-
    memberchk(Name, [+, -]),
    A = rows(Left), B = rows(Right),
    ( maplist(maplist(entrywise(Name)), Left, Right, C) -> true ; domain_error(matching_shapes, Term) ).
matrix_operation(Name, [A, B], Term, Names, scalar(Conjunction)) :-
    memberchk(Name, [=, ==, =:=, is, <, =<, >, >=]),
    compared_rows(A, B, Name, Names, Left),
    compared_rows(B, A, Name, Names, Right),
    ( maplist(maplist(entrywise(Name)), Left, Right, Rows) -> true ; domain_error(matching_shapes, Term) ),
    append(Rows, [First|Rest]),
    foldl(entrywise_with(','), Rest, First, Conjunction).

scaled_rows(Names, Factor, Rows, Scaled) :-
    copyable(Names, [Factor], [K]),
    maplist(maplist(entrywise(*, K)), Rows, Scaled).

copyable_for_each(Uses, Names, Rows, Same) :- ( Uses = [_] -> Same = Rows ; maplist(copyable(Names), Rows, Same) ).

% compared_rows(+Value, +Other, +Relation, ?Names, -Rows) is det.
% A plain variable that equals a matrix becomes a matrix of new variables. A range is a test of
% each entry, and any other scalar is one number for all of them.
compared_rows(rows(Rows), _, _, _, Rows).
compared_rows(scalar(X), rows(Shape), Relation, Names, Rows) :-
    maplist(same_length, Shape, Rows),
    (   var(X), \+ interval(X), \+ memberchk(Relation, [<, =<, >, >=]), Shape \= [[_]]
    ->  ( maplist(singleton_row, Items, Rows) -> X = vec(Items) ; X = mat(Rows) )
    ;   ( ( Shape = [[_]] ; nonvar(X), X = [_|_] ) -> K = X ; copyable(Names, [X], [K]) ),
        maplist(maplist(=(K)), Rows)
    ).

entrywise(Name, A, B, Term) :- Term =.. [Name, A, B].
entrywise_with(Name, B, A, Term) :- Term =.. [Name, A, B].

row_times(Columns, Row, Products) :- maplist(inner_product(Row), Columns, Products).

inner_product([U|Us], [V|Vs], Sum) :- foldl(plus_product, Us, Vs, U*V, Sum).

plus_product(U, V, Sum, Sum + U*V).

transposed([First|Rows], Columns) :-
    (   First == []
    ->  Columns = []
    ;   maplist(head_and_tail, [First|Rows], Column, Rests),
        Columns = [Column|More],
        transposed(Rests, More)
    ).

head_and_tail([Head|Tail], Head, Tail).
