% Inspecting and changing the program.

:- module(database,
          [ clause/2, retract/1, retractall/1, current_predicate/1, predicate_property/2,
            stored_clause/3
          ]).

%!  clause(:Head, ?Body) is nondet.
clause(Given, Body) :-
    stored_clause(Given, access, Clause),
    strip_module(Given, _, Head),
    '$clause'(Clause, (Head :- Body)).

stored_clause(Head, Purpose, Clause) :- '$clauses'(Head, Purpose, Cursor), clause_at(Cursor, Clause).

clause_at(Cursor, Clause) :-
    '$next_clause'(Cursor, Next, More),
    ( More == false -> Clause = Next ; ( Clause = Next ; clause_at(Cursor, Clause) ) ).

%!  retract(:Clause) is nondet.
retract(Given) :-
    strip_module(Given, Outer, Rule),
    must_be(callable, Rule),
    ( Rule = (Left :- Body) -> true ; Left = Rule, Body = true ),
    strip_module(Outer:Left, Module, Head),
    stored_clause(Module:Head, remove, Clause),
    '$clause'(Clause, (Head :- Body)),
    '$erase'(Clause).

%!  retractall(:Head) is det.
retractall(Given) :-
    strip_module(Given, _, Head),
    forall(( stored_clause(Given, modify, Clause), '$clause'(Clause, (Head :- _)) ), '$erase'(Clause)).

%!  current_predicate(:Indicator) is nondet.
%   The predicates that a module defines or imports from the program.
current_predicate(Given) :-
    strip_module(Given, Usual, Plain),
    ( nonvar(Plain), Plain = Module:Indicator -> current_module(Module) ; Module = Usual, Indicator = Plain ),
    ( could_be_indicator(Indicator) -> true ; type_error(predicate_indicator, Indicator) ),
    '$user_predicates'(Module, All),
    member(Indicator, All).

could_be_indicator(Name/Arity) :- ( var(Name) ; atom(Name) ), ( var(Arity) ; integer(Arity), Arity >= 0 ).

%!  predicate_property(:Head, ?Property) is nondet.
%   Property is defined, dynamic, built_in or number_of_clauses(N).
predicate_property(Given, Property) :-
    '$definition'(Given, Origin, Dynamic),
    (   Property = defined
    ;   Origin == program
    ->  (   Dynamic == true, Property = (dynamic)
        ;   Property = number_of_clauses(N), clause_count(Given, N)
        )
    ;   Property = built_in
    ).

clause_count(Given, N) :-
    strip_module(Given, Module, Head),
    functor(Head, Name, Arity),
    functor(Any, Name, Arity),
    aggregate_all(count, clause(Module:Any, _), N).
