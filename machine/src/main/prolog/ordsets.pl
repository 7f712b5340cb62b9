% Sets as lists in the standard order, without duplicates.

:- module(ordsets,
          [ list_to_ord_set/2, is_ordset/1, ord_empty/1, ord_memberchk/2, ord_add_element/3,
            ord_insert/3, ord_del_element/3, ord_selectchk/3, ord_union/2, ord_union/3,
            ord_union/4, ord_intersection/2, ord_intersection/3, ord_subtract/3,
            ord_symdiff/3, ord_subset/2, ord_disjoint/2, ord_intersect/2, ord_seteq/2
          ]).

%!  list_to_ord_set(+List, -Set) is det.
%!  is_ordset(@Term) is semidet.
%!  ord_empty(?Set) is semidet.
list_to_ord_set(List, Set) :- sort(List, Set).
is_ordset(Term) :- is_list(Term), sort(Term, Set), Set == Term.
ord_empty([]).

%!  ord_memberchk(@X, +Set) is semidet.
%!  ord_add_element(+Set, @X, -Larger) is det.
%!  ord_insert(+Set, @X, -Larger) is det.
%!  ord_del_element(+Set, @X, -Rest) is det.
%!  ord_selectchk(@X, +Set, -Rest) is semidet.
ord_memberchk(X, [Y|Ys]) :- ( X @> Y -> ord_memberchk(X, Ys) ; X == Y ).
ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_insert(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_del_element(Set, X, Rest) :- ord_subtract(Set, [X], Rest).
ord_selectchk(X, Set, Rest) :- ord_memberchk(X, Set), ord_subtract(Set, [X], Rest).

%!  ord_union(+Sets, -Union) is det.
%!  ord_union(+A, +B, -Union) is det.
%!  ord_union(+A, +B, -Union, -OnlyInB) is det.
%!  ord_intersection(+Sets, -Common) is det.
%!  ord_intersection(+A, +B, -Common) is det.
%!  ord_subtract(+A, +B, -OnlyInA) is det.
%!  ord_symdiff(+A, +B, -OnlyInOne) is det.
ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).
ord_union(A, B, Union) :- merged_sets(A, B, keep(true, true, true), Union).
ord_union(A, B, Union, New) :- ord_union(A, B, Union), ord_subtract(B, A, New).
ord_intersection([], []).
ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).
ord_intersection(A, B, Common) :- merged_sets(A, B, keep(false, true, false), Common).
ord_subtract(A, B, Rest) :- merged_sets(A, B, keep(true, false, false), Rest).
ord_symdiff(A, B, Either) :- merged_sets(A, B, keep(true, false, true), Either).

% merged_sets(+A, +B, +Keep, -Set) is det.
% Keep tells whether to keep what is only in A, what is in both, and what is only in B.
merged_sets([], B, keep(_, _, Right), Set) :- ( Right == true -> Set = B ; Set = [] ).
merged_sets([X|Xs], B, Keep, Set) :-
    Keep = keep(Left, Both, Right),
    (   B = [Y|Ys]
    ->  (   X == Y -> kept_if(Both, X, Set, Rest), merged_sets(Xs, Ys, Keep, Rest)
        ;   X @< Y -> kept_if(Left, X, Set, Rest), merged_sets(Xs, B, Keep, Rest)
        ;   kept_if(Right, Y, Set, Rest), merged_sets([X|Xs], Ys, Keep, Rest)
        )
    ;   Left == true -> Set = [X|Xs]
    ;   Set = []
    ).

kept_if(true, X, [X|Rest], Rest).
kept_if(false, _, Rest, Rest).

%!  ord_subset(+Part, +Set) is semidet.
%!  ord_disjoint(+A, +B) is semidet.
%!  ord_intersect(+A, +B) is semidet.
%!  ord_seteq(+A, +B) is semidet.
ord_subset(Part, Set) :- ord_subtract(Part, Set, []).
ord_disjoint(A, B) :- ord_intersection(A, B, []).
ord_intersect(A, B) :- \+ ord_disjoint(A, B).
ord_seteq(A, B) :- A == B.
