% All solutions of a goal.

:- module(solutions,
          [ findall/4, (^)/2, bagof/3, setof/3, aggregate_all/3, aggregate_all/4,
            aggregate/3, aggregate/4, foreach/2, distinct/1, distinct/2, order_by/2, findnsols/4
          ]).
:- use_module(library(control), [call_noting_choices/2]).

%!  findall(?Template, :Goal, -List) is det.
%!  findall(?Template, :Goal, -List, ?Tail) is det.
findall(Template, Goal, List, Tail) :- findall(Template, Goal, All), append(All, Tail, List).

%!  ^(?Vars, :Goal) is nondet.
%   Tells bagof/3 and setof/3 not to group by Vars.
_ ^ Goal :- call(Goal).

%!  bagof(?Template, :Goal, -List) is nondet.
bagof(Template, Goal, List) :-
    must_be(list_or_partial_list, List),
    without_carets(Goal, Plain, Template, Bound),
    term_variables(Bound, BoundVars),
    term_variables(BoundVars-Plain, AllVars),
    append(BoundVars, Free, AllVars),
    !,
    findall(Free-Template, Plain, Pairs),
    keysort(Pairs, Sorted),
    witness_groups(Sorted, Groups),
    member(Free-List, Groups).

without_carets(Goal, Plain, Bound0, Bound) :-
    (   nonvar(Goal), Goal = Vars^Inner
    ->  without_carets(Inner, Plain, Bound0-Vars, Bound)
    ;   nonvar(Goal), Goal = Module:Inner
    ->  Plain = Module:Rest,
        without_carets(Inner, Rest, Bound0, Bound)
    ;   Plain = Goal, Bound = Bound0
    ).

witness_groups([], []).
witness_groups([Witness-First|Pairs], [Witness-[First|More]|Groups]) :-
    same_witness(Pairs, Witness, More, Others),
    witness_groups(Others, Groups).

same_witness([], _, [], []).
same_witness([Key-Value|Pairs], Witness, Same, Others) :-
    (   Key =@= Witness
    ->  Key = Witness, Same = [Value|More], same_witness(Pairs, Witness, More, Others)
    ;   ground(Witness)
    ->  Same = [], Others = [Key-Value|Pairs]
    ;   Others = [Key-Value|Rest], same_witness(Pairs, Witness, Same, Rest)
    ).

%!  setof(?Template, :Goal, -Set) is nondet.
setof(Template, Goal, Set) :- must_be(list_or_partial_list, Set), bagof(Template, Goal, List), sort(List, Set).

%!  aggregate_all(+Spec, :Goal, -Result) is semidet.
%   Spec is count, sum(E), max(E), min(E), max(E, Witness), min(E, Witness), bag(T)
%   or set(T), or a term such as r(count, sum(E)) whose arguments are those.
aggregate_all(Spec, Goal, Result) :-
    must_be(callable, Spec),
    (   is_aggregation(Spec)
    ->  aggregated(Spec, Goal, Result)
    ;   findall(Spec, Goal, Instances),
        aggregate_instances(Spec, Instances, Result)
    ).

is_aggregation(Spec) :-
    memberchk(Spec, [count, sum(_), max(_), min(_), max(_, _), min(_, _), bag(_), set(_)]).

aggregated(count, Goal, Count) :- findall(x, Goal, All), length(All, Count).
aggregated(sum(E), Goal, Sum) :- findall(E, Goal, All), sum_list(All, Sum).
aggregated(max(E), Goal, Max) :- findall(E, Goal, All), ( are_evaluable(All) -> max_list(All, Max) ; max_member(Max, All) ).
aggregated(min(E), Goal, Min) :- findall(E, Goal, All), ( are_evaluable(All) -> min_list(All, Min) ; min_member(Min, All) ).
aggregated(max(E, W), Goal, Max) :- findall(E-W, Goal, All), best_pair(@>=, All, V-Witness), Max = max(V, Witness).
aggregated(min(E, W), Goal, Min) :- findall(E-W, Goal, All), best_pair(@=<, All, V-Witness), Min = min(V, Witness).
aggregated(bag(T), Goal, Bag) :- findall(T, Goal, Bag).
aggregated(set(T), Goal, Set) :- findall(T, Goal, Bag), sort(Bag, Set).

% Terms that are no arithmetic are compared by the standard order.
are_evaluable(Terms) :- catch(forall(member(E, Terms), _ is E), error(type_error(_, _), _), fail).

best_pair(Order, Pairs, Best) :-
    pairs_keys(Pairs, Keys),
    ( are_evaluable(Keys) -> findall(V-W, ( member(E-W, Pairs), V is E ), Valued) ; Valued = Pairs ),
    sort(1, Order, Valued, [Best|_]).

%!  aggregate(+Spec, :Goal, -Result) is nondet.
%!  aggregate(+Spec, ?Discriminator, :Goal, -Result) is nondet.
%!  aggregate_all(+Spec, ?Discriminator, :Goal, -Result) is semidet.
%   aggregate/3,4 give a result for each value of the free variables, as bagof/3
%   does. With a Discriminator, equal answers count only if it differs.
aggregate(Spec, Goal, Result) :- bagof(Spec, Goal, Instances), aggregate_instances(Spec, Instances, Result).
aggregate(Spec, Discriminator, Goal, Result) :-
    setof(Discriminator-Spec, Goal, Pairs),
    pairs_values(Pairs, Instances),
    aggregate_instances(Spec, Instances, Result).
aggregate_all(Spec, Discriminator, Goal, Result) :-
    findall(Discriminator-Spec, Goal, All),
    sort(All, Pairs),
    pairs_values(Pairs, Instances),
    aggregate_instances(Spec, Instances, Result).

% aggregate_instances(+Spec, +Instances, -Result) is semidet.
aggregate_instances(Spec, Instances, Result) :-
    must_be(callable, Spec),
    Spec =.. [Name|Parts],
    (   is_aggregation(Spec)
    ->  same_length(Parts, Fresh),
        General =.. [Name|Fresh],
        aggregated(General, member(General, Instances), Result)
    ;   Parts = [_|_], forall(member(Part, Parts), ( nonvar(Part), is_aggregation(Part) ))
    ->  findall(N, arg(N, Spec, _), Places),
        maplist(aggregate_argument(Instances), Places, Parts, Results),
        Result =.. [Name|Results]
    ;   domain_error(aggregation, Spec)
    ).

aggregate_argument(Instances, N, Spec, Result) :-
    maplist(arg(N), Instances, Column),
    aggregate_instances(Spec, Column, Result).

%!  foreach(:Generator, :Goal) is nondet.
%   Calls Goal for each answer of Generator. Unlike forall/2, it keeps the bindings
%   and constraints of the variables that Generator does not have.
%   ?- foreach(member(N, [1,2]), dif(X, N)).
foreach(Generator, Goal) :-
    term_variables(Generator, Own),
    term_variables(Own-Goal, All),
    append(Own, Shared, All),
    !,
    findall(Own, Generator, Rows),
    maplist(call_instance(Own, Shared, Goal), Rows).

call_instance(Own, Shared, Goal, Row) :- '$rename'(Own-Goal, Shared, Row-Instance), call(Instance).

%!  distinct(:Goal) is nondet.
%!  distinct(?Witness, :Goal) is nondet.
%   The answers of Goal, but for those whose Witness is a variant of an earlier one.
distinct(Goal) :- distinct(Goal, Goal).
distinct(Witness, Goal) :-
    '$new_bag'(Seen),
    call(Goal),
    '$is_new_variant'(Seen, Witness).

%!  order_by(+Orders, :Goal) is nondet.
%   The answers of Goal, sorted by a list of asc(Term) and desc(Term).
%   ?- order_by([desc(X)], member(X, [1,3,2])).
order_by(Orders, Goal) :-
    must_be(list, Orders),
    maplist(order_key, Orders, Directions, Keys),
    term_variables(Goal, Vars),
    Row =.. [row|Keys],
    findall(Row-Vars, Goal, Answers),
    sorted_by_keys(Directions, 1, Answers, Sorted),
    member(_-Vars, Sorted).

order_key(Order, Direction, Key) :-
    must_be(nonvar, Order),
    ( Order = asc(Key) -> Direction = (@=<) ; Order = desc(Key) -> Direction = (@>=) ; domain_error(order_specifier, Order) ).

% Each sort is stable, so the first key is sorted by last.
sorted_by_keys([], _, Answers, Answers).
sorted_by_keys([Direction|Directions], N, Answers, Sorted) :-
    Next is N + 1,
    sorted_by_keys(Directions, Next, Answers, ByLater),
    map_list_to_pairs(key_of_answer(N), ByLater, Keyed),
    sort(1, Direction, Keyed, Pairs),
    pairs_values(Pairs, Sorted).

key_of_answer(N, Row-_, Key) :- arg(N, Row, Key).

%!  findnsols(+Count, ?Template, :Goal, -List) is nondet.
%   As findall/3, but gives at most Count answers at a time. What the last of them
%   did to an interval stays until the next are asked for.
findnsols(Count, Template, Goal, List) :-
    must_be(positive_integer, Count),
    '$new_bag'(Bag),
    '$rename'(Template-Goal, [], Answer-Own),
    (   call_noting_choices(Own, Last),
        '$add_to_bag'(Bag, Answer, Size),
        Size >= Count,
        ( Last == true -> ! ; true )
    ;   true
    ),
    '$bag_list'(Bag, Found),
    '$empty_bag'(Bag),
    List = Found.
