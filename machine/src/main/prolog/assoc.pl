% Maps from keys to values, as the balanced trees of Adelson-Velsky and Landis (1962).
% A tree is t, or t(Key, Value, Height, Left, Right), and the heights of two siblings
% differ by at most 1.

:- module(assoc,
          [ empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, gen_assoc/3, put_assoc/4,
            del_assoc/4, del_min_assoc/4, del_max_assoc/4, min_assoc/3, max_assoc/3,
            list_to_assoc/2, ord_list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2,
            assoc_to_values/2, map_assoc/2, map_assoc/3
          ]).

%!  empty_assoc(?Assoc) is semidet.
%!  is_assoc(@Term) is semidet.
empty_assoc(t).
is_assoc(Term) :- ( Term == t -> true ; subsumes_term(t(_, _, _, _, _), Term) ).

must_be_assoc(Term) :- must_be(nonvar, Term), ( ( Term = t ; Term = t(_, _, _, _, _) ) -> true ; type_error(assoc, Term) ).

%!  get_assoc(+Key, +Assoc, ?Value) is semidet.
%!  get_assoc(+Key, +Assoc, ?Value, -Changed, ?NewValue) is semidet.
%!  gen_assoc(?Key, +Assoc, ?Value) is nondet.
%   Finds the value of a key; also replaces it; or enumerates the keys in order.
get_assoc(Key, Tree, Value) :- must_be_assoc(Tree), tree_value(Tree, Key, Value).
get_assoc(Key, Tree, Value, Changed, New) :- get_assoc(Key, Tree, Value), tree_with(Tree, Key, New, Changed).
gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).

tree_value(t(K, V, _, L, R), Key, Value) :-
    compare(Order, Key, K),
    ( Order == (=) -> Value = V ; Order == (<) -> tree_value(L, Key, Value) ; tree_value(R, Key, Value) ).

%!  put_assoc(+Key, +Assoc, ?Value, -Changed) is det.
%!  del_assoc(+Key, +Assoc, ?Value, -Rest) is semidet.
%!  del_min_assoc(+Assoc, ?Key, ?Value, -Rest) is semidet.
%!  del_max_assoc(+Assoc, ?Key, ?Value, -Rest) is semidet.
put_assoc(Key, Tree, Value, Changed) :- must_be_assoc(Tree), tree_with(Tree, Key, Value, Changed).
del_assoc(Key, Tree, Value, Rest) :- must_be_assoc(Tree), tree_without(Tree, Key, Value, Rest).
del_min_assoc(Tree, Key, Value, Rest) :- min_assoc(Tree, Key, Value), tree_without(Tree, Key, _, Rest).
del_max_assoc(Tree, Key, Value, Rest) :- max_assoc(Tree, Key, Value), tree_without(Tree, Key, _, Rest).

tree_with(t, Key, Value, t(Key, Value, 1, t, t)).
tree_with(t(K, V, H, L, R), Key, Value, Tree) :-
    compare(Order, Key, K),
    (   Order == (=) -> Tree = t(K, Value, H, L, R)
    ;   Order == (<) -> tree_with(L, Key, Value, Left), balanced_tree(K, V, Left, R, Tree)
    ;   tree_with(R, Key, Value, Right), balanced_tree(K, V, L, Right, Tree)
    ).

tree_without(t(K, V, _, L, R), Key, Value, Tree) :-
    compare(Order, Key, K),
    (   Order == (<) -> tree_without(L, Key, Value, Left), balanced_tree(K, V, Left, R, Tree)
    ;   Order == (>) -> tree_without(R, Key, Value, Right), balanced_tree(K, V, L, Right, Tree)
    ;   Value = V,
        ( del_min_assoc(R, Next, W, Right) -> balanced_tree(Next, W, L, Right, Tree) ; Tree = L )
    ).

% balanced_tree(+Key, +Value, +Left, +Right, -Tree) is det.
% The heights of Left and Right may differ by 2, which one or two rotations repair.
balanced_tree(K, V, L, R, Tree) :-
    (   is_taller(L, R, 1)
    ->  L = t(LK, LV, _, A, B),
        ( is_taller(B, A, 0) -> turned_left(LK, LV, A, B, Left) ; Left = L ),
        turned_right(K, V, Left, R, Tree)
    ;   is_taller(R, L, 1)
    ->  R = t(RK, RV, _, A, B),
        ( is_taller(A, B, 0) -> turned_right(RK, RV, A, B, Right) ; Right = R ),
        turned_left(K, V, L, Right, Tree)
    ;   tree_node(K, V, L, R, Tree)
    ).

turned_left(K, V, A, t(RK, RV, _, B, C), Tree) :- tree_node(K, V, A, B, L), tree_node(RK, RV, L, C, Tree).
turned_right(K, V, t(LK, LV, _, A, B), C, Tree) :- tree_node(K, V, B, C, R), tree_node(LK, LV, A, R, Tree).

tree_node(K, V, L, R, t(K, V, H, L, R)) :- tree_height(L, HL), tree_height(R, HR), H is max(HL, HR) + 1.

is_taller(A, B, Margin) :- tree_height(A, HA), tree_height(B, HB), HA > HB + Margin.

tree_height(t, 0).
tree_height(t(_, _, H, _, _), H).

%!  min_assoc(+Assoc, ?Key, ?Value) is semidet.
%!  max_assoc(+Assoc, ?Key, ?Value) is semidet.
min_assoc(t(K, V, _, L, _), Key, Value) :- ( L == t -> Key = K, Value = V ; min_assoc(L, Key, Value) ).
max_assoc(t(K, V, _, _, R), Key, Value) :- ( R == t -> Key = K, Value = V ; max_assoc(R, Key, Value) ).

%!  list_to_assoc(+Pairs, -Assoc) is det.
%!  ord_list_to_assoc(+Pairs, -Assoc) is det.
%   No key may occur twice.
list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    ( sort(1, @<, Sorted, Distinct), Distinct == Sorted -> true ; domain_error(unique_key_pairs, Pairs) ),
    foldl(tree_with_pair, Sorted, t, Tree).
ord_list_to_assoc(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

tree_with_pair(Key-Value, Tree, Changed) :- tree_with(Tree, Key, Value, Changed).

%!  assoc_to_list(+Assoc, -Pairs) is det.
%!  assoc_to_keys(+Assoc, -Keys) is det.
%!  assoc_to_values(+Assoc, -Values) is det.
%   In the order of the keys.
assoc_to_list(Tree, Pairs) :- must_be_assoc(Tree), tree_pairs(Tree, Pairs, []).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

tree_pairs(t, Pairs, Pairs).
tree_pairs(t(K, V, _, L, R), Pairs, Tail) :- tree_pairs(L, Pairs, [K-V|Rest]), tree_pairs(R, Rest, Tail).

%!  map_assoc(:Test, +Assoc) is nondet.
%!  map_assoc(:Goal, +Assoc, -Mapped) is nondet.
%   As maplist/2,3 on the values.
map_assoc(Test, Tree) :- assoc_to_values(Tree, Values), maplist(Test, Values).
map_assoc(Goal, Tree, Mapped) :- must_be_assoc(Tree), tree_mapped(Tree, Goal, Mapped).

tree_mapped(t, _, t).
tree_mapped(t(K, V, H, L, R), Goal, t(K, W, H, Left, Right)) :-
    tree_mapped(L, Goal, Left), call(Goal, V, W), tree_mapped(R, Goal, Right).
