% Vectors and matrices in constraints, as section 8 of Hickey (2001) wants them. They are
% notation only: each formula is written out entry by entry before it is posted. A vector
% is a matrix of one column. A value here is scalar(Expression) or rows(Rows).

:- module(matrices, [is_matrix_call/1, scalar_form/2]).
:- use_module(library(constraint), [applicable_definition/3]).
:- use_module(library(diff), [closed_slope/3]).

% is_matrix_call(@Call) is semidet.
% A program's own definition of one of these names comes first.
is_matrix_call(Call) :-
    compound(Call),
    functor(Call, Name, Arity),
    memberchk(Name/Arity, [ vec/1, mat/1, identity/1, ones/1, transpose/1, dot/2, norm/1,
                            entry/2, entry/3, jacobian/2, jacobian/3, approximate_inverse/1 ]),
    \+ applicable_definition(Call, _, _).

% scalar_form(+Term, -Scalar) is det.
% Scalar says what Term says, with no vector or matrix.
scalar_form(Term, Scalar) :- matrix_value(Term, Value), as_scalar(Value, Term, Scalar).

as_scalar(Value, Term, Scalar) :-
    ( ( Value = scalar(Only) ; Value = rows([[Only]]) ) -> Scalar = Only ; type_error(scalar, Term) ).

matrix_rows(Term, Rows) :- matrix_value(Term, Value), ( Value = rows(Rows) -> true ; type_error(matrix, Term) ).

vector_items(Term, Items) :-
    matrix_rows(Term, Rows),
    ( maplist(singleton_row, Items, Rows) -> true ; type_error(vector, Term) ).

singleton_row(Item, [Item]).

% matrix_value(+Term, -Value) is det.
matrix_value(Term, Value) :-
    (   \+ compound(Term)
    ->  Value = scalar(Term)
    ;   is_matrix_call(Term)
    ->  matrix_function(Term, Value)
    ;   matrix_definition(Term, Formula)
    ->  matrix_value(Formula, Value)
    ;   Term =.. [Name|Args],
        maplist(matrix_value, Args, Values),
        (   memberchk(rows(_), Values), matrix_operation(Name, Values, Term, Found)
        ->  Value = Found
        ;   maplist(as_scalar, Values, Args, Scalars),
            Plain =.. [Name|Scalars],
            Value = scalar(Plain)
        )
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

% matrix_function(+Call, -Value) is det.
matrix_function(vec(Items), rows(Rows)) :- scalar_items(Items, Scalars), maplist(singleton_row, Scalars, Rows).
matrix_function(mat(Given), rows(Rows)) :-
    must_be(list, Given),
    maplist(scalar_items, Given, Rows),
    ( Rows = [First|_], maplist(same_length(First), Rows) -> true ; domain_error(rows_of_one_length, Given) ).
matrix_function(identity(Size), rows(Rows)) :- places(Size, Places), maplist(unit_row(Places), Places, Rows).
matrix_function(ones(Size), rows(Rows)) :- places(Size, Places), findall([1], member(_, Places), Rows).
matrix_function(transpose(M), rows(Columns)) :- matrix_rows(M, Rows), transposed(Rows, Columns).
matrix_function(dot(U, V), scalar(Sum)) :-
    vector_items(U, Us),
    vector_items(V, Vs),
    ( inner_product(Us, Vs, Sum) -> true ; domain_error(matching_shapes, dot(U, V)) ).
matrix_function(norm(V), scalar(sqrt(Sum))) :- vector_items(V, Vs), foldl(plus_square, Vs, 0, Sum).
matrix_function(entry(V, I), Value) :- matrix_function(entry(V, I, 1), Value).
matrix_function(entry(M, I, J), scalar(Item)) :-
    matrix_rows(M, Rows),
    indexed_entry(Rows, I, J, Item).
matrix_function(jacobian(F, X), rows(Rows)) :-
    vector_items(F, Fs),
    vector_items(X, Xs),
    ( maplist(is_variable_or_was, Xs) -> true ; type_error(vector_of_variables, X) ),
    maplist(gradient_row(Xs), Fs, Rows).
matrix_function(jacobian(F, X, At), rows(Rows)) :-
    matrix_function(jacobian(F, X), rows(General)),
    vector_items(X, Xs),
    matrix_rows(At, Given),
    (   transposed(Given, [Point]), same_length(Xs, Point)
    ->  maplist(row_at(Xs, Point), General, Rows)
    ;   maplist(same_length(Xs), Given), maplist(row_at(Xs), Given, General, Rows)
    ->  true
    ;   domain_error(matching_shapes, jacobian(F, X, At))
    ).
matrix_function(approximate_inverse(M), Value) :-
    matrix_rows(M, Rows),
    ( maplist(same_length(Rows), Rows) -> true ; type_error(square_matrix, M) ),
    (   maplist(maplist(middle_value), Rows, Middles), '$float_inverse'(Middles, Inverse)
    ->  Value = rows(Inverse)
    ;   length(Rows, Size), matrix_function(identity(Size), Value)
    ).

indexed_entry(Rows, I, J, Item) :-
    Row is I,
    Column is J,
    ( nth1(Row, Rows, Items), nth1(Column, Items, Item) -> true ; domain_error(index, Row-Column) ).

scalar_items(Items, Scalars) :-
    must_be(list, Items),
    ( Items == [] -> domain_error(non_empty_list, Items) ; maplist(scalar_form, Items, Scalars) ).

places(Size, Places) :- N is Size, must_be(positive_integer, N), numlist(1, N, Places).

unit_row(Places, I, Row) :- findall(D, ( member(J, Places), ( I =:= J -> D = 1 ; D = 0 ) ), Row).

plus_square(X, Sum, Sum + X^2).

% A variable may have become a number by now, and then nothing depends on it.
is_variable_or_was(X) :- ( var(X) -> true ; number(X) ).

gradient_row(Xs, F, Row) :- maplist(closed_slope(F), Xs, Row).

row_at(Xs, Point, Row, Moved) :-
    pairs_keys_values(Pairs, Xs, Point),
    include(has_variable_key, Pairs, Open),
    pairs_keys_values(Open, Olds, News),
    copyExpr(Row, Olds, News, Moved).

has_variable_key(X-_) :- var(X).

middle_value(Expression, Middle) :- findall(M, ( {X = Expression}, midpoint(X, M) ), [Middle]).

% matrix_operation(+Name, +Values, +Term, -Value) is semidet.
matrix_operation(-, [rows(A)], _, rows(C)) :- maplist(maplist(entrywise(*, -1)), A, C).
matrix_operation(/, [rows(A), Divisor], Term, rows(C)) :-
    as_scalar(Divisor, Term, K),
    maplist(maplist(entrywise_with(/, K)), A, C).
matrix_operation(*, [A, B], Term, rows(C)) :-
    (   A = rows(Left), B = rows(Right), transposed(Right, Columns), maplist(row_times(Columns), Left, C)
    ->  true
    ;   select(Factor, [A, B], [rows(M)]), ( Factor = scalar(K) ; Factor = rows([[K]]) )
    ->  maplist(maplist(entrywise(*, K)), M, C)
    ;   domain_error(matching_shapes, Term)
    ).
matrix_operation(Name, [A, B], Term, rows(C)) :-
    memberchk(Name, [+, -]),
    A = rows(Left), B = rows(Right),
    ( maplist(maplist(entrywise(Name)), Left, Right, C) -> true ; domain_error(matching_shapes, Term) ).
matrix_operation(Name, [A, B], Term, scalar(Conjunction)) :-
    memberchk(Name, [=, ==, =:=, is, <, =<, >, >=]),
    compared_rows(A, B, Name, Left),
    compared_rows(B, A, Name, Right),
    ( maplist(maplist(entrywise(Name)), Left, Right, Rows) -> true ; domain_error(matching_shapes, Term) ),
    append(Rows, [First|Rest]),
    foldl(entrywise_with(','), Rest, First, Conjunction).

% compared_rows(+Value, +Other, +Relation, -Rows) is det.
% A plain variable that equals a matrix becomes a matrix of new variables. Any other scalar,
% such as 0 or [L,H], is compared with each entry.
compared_rows(rows(Rows), _, _, Rows).
compared_rows(scalar(X), rows(Shape), Relation, Rows) :-
    maplist(same_length, Shape, Rows),
    (   var(X), \+ interval(X), \+ memberchk(Relation, [<, =<, >, >=]), Shape \= [[_]]
    ->  ( maplist(singleton_row, Items, Rows) -> X = vec(Items) ; X = mat(Rows) )
    ;   maplist(maplist(=(X)), Rows)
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
