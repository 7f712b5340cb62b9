% Attributed variables. A module that gives a variable an attribute defines
% attr_unify_hook(Value, Other), which runs when the variable has been bound to Other.

:- module(attributes,
          [ attvar/1, put_attr/3, get_attr/3, del_attr/2, del_attrs/1, term_attvars/2,
            copy_term/3, get_attrs/2
          ]).
:- use_module(library(coroutines), [resume_all/1, waiting_goals/3]).
% A constraint solver describes its variables by '$solver_goals'(Vars, Purpose, Goals, Tail).
% Purpose is copy or answer.
:- multifile('$solver_goals'/4).

%!  attvar(@Term) is semidet.
%   Term is a variable with attributes, or a constrained one.
attvar(X) :- ( '$is_constrained'(X) -> true ; '$attributes'(X, [_|_]) ).

%!  put_attr(?Var, +Module, +Value) is det.
%!  get_attr(?Var, +Module, -Value) is semidet.
%!  del_attr(?Var, +Module) is det.
%!  del_attrs(?Var) is det.
%   Backtracking undoes each change. When Var is bound to Other, the goal
%   Module:attr_unify_hook(Value, Other) runs, and must succeed.
put_attr(X, Module, Value) :-
    must_be(atom, Module),
    '$attributes'(X, Old),
    ( select(Module-_, Old, Module-Value, New) -> true ; append(Old, [Module-Value], New) ),
    '$set_attributes'(X, New).
get_attr(X, Module, Value) :- '$attributes'(X, All), memberchk(Module-Found, All), Value = Found.
del_attr(X, Module) :-
    '$attributes'(X, Old),
    ( selectchk(Module-_, Old, New) -> '$set_attributes'(X, New) ; true ).
del_attrs(X) :- ( '$attributes'(X, [_|_]) -> '$set_attributes'(X, []) ; true ).

%!  get_attrs(@Var, -Attributes) is semidet.
%   Attributes is att(Module, Value, More), where the last More is []. Fails if there are none.
get_attrs(X, Attributes) :- '$attributes'(X, All), All = [_|_], foldl(linked_attribute, All, Attributes, []).

linked_attribute(Module-Value, att(Module, Value, More), More).

% '$wake'(+Bindings) is nondet.
% The machine calls it with Attributes-Value for each variable that was bound.
'$wake'([]).
'$wake'([Attributes-Other|Bindings]) :- run_hooks(Attributes, Other), '$wake'(Bindings).

run_hooks([], _).
run_hooks('$goal'(Goal), _) :- call(Goal).
run_hooks([Module-Value|Attributes], Other) :-
    ( Module == '$waiting' -> resume_all(Value) ; Module:attr_unify_hook(Value, Other) ),
    run_hooks(Attributes, Other).

%!  term_attvars(@Term, -Vars) is det.
%   The attributed variables of Term, of their attributes, and so on.
term_attvars(Term, Vars) :- attvars_with(Term, [], Vars).

attvars_with(Term, Known, Vars) :-
    term_variables(Known-Term, Candidates),
    include(attvar, Candidates, Found),
    same_length(Known, Prefix),
    append(Prefix, New, Found),
    (   New == []
    ->  Vars = Known
    ;   maplist('$attributes', New, Attributes),
        attvars_with(Attributes, Found, Vars)
    ).

%!  copy_term(@Term, -Copy, -Goals) is det.
%!  copy_term_nat(@Term, -Copy) is det.
%   Copy has only plain variables, and Goals would give them their attributes and
%   domains. A module words its own attribute by the grammar rule attribute_goals//1.
copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Vars),
    findall(Plain, once(( goals_for(copy, Vars, Found), copy_term_nat(Term-Found, Plain) )), [Copy-Goals]).

goals_for(Purpose, Vars, Goals) :-
    include('$is_constrained', Vars, Constrained),
    ( Constrained == [] -> Goals = Rest ; '$solver_goals'(Constrained, Purpose, Goals, Rest) ),
    foldl(goals_of_variable, Vars, Rest, []).

% '$residual_goals'(@Term, -Goals) is semidet.
% The caller undoes the bindings.
'$residual_goals'(Term, Goals) :- term_attvars(Term, Vars), goals_for(answer, Vars, Goals).

goals_of_variable(X, Goals, Tail) :-
    '$attributes'(X, All),
    foldl(goals_of_attribute(X), All, Goals, Tail).

goals_of_attribute(X, Module-Value, Goals, Tail) :-
    (   Module == '$waiting'
    ->  waiting_goals(Value, Goals, Tail)
    ;   predicate_property(Module:attribute_goals(_, _, _), defined),
        Module:attribute_goals(X, Goals, Tail)
    ->  true
    ;   Goals = [put_attr(X, Module, Value)|Tail]
    ).
