% Values that change in place.

:- module(globals, [nb_current/2, flag/3, gensym/2, duplicate_term/2]).

%!  nb_setval(+Name, @Value) is det.
%!  nb_getval(+Name, -Value) is det.
%!  nb_current(?Name, ?Value) is nondet.
%!  nb_delete(+Name) is det.
%   A global value, which is a copy and survives backtracking.
nb_current(Name, Value) :-
    '$globals'(Names),
    ( var(Name) -> member(Name, Names) ; memberchk(Name, Names) ),
    nb_getval(Name, Value).

%!  b_setval(+Name, ?Value) is det.
%!  b_getval(+Name, -Value) is det.
%   A global value that is the term itself. Backtracking restores the one before.

%!  setarg(+N, +Term, ?Value) is semidet.
%!  nb_setarg(+N, +Term, @Value) is semidet.
%!  duplicate_term(@Term, -Copy) is det.
%   Replaces an argument of Term, and of no duplicate. Backtracking undoes
%   setarg/3. nb_setarg/3 stores a copy, which stays.
duplicate_term(Term, Copy) :- copy_term(Term, Copy).

%!  flag(+Key, -Old, +Expression) is det.
%   A counter that starts at 0 and survives backtracking. Expression may use Old.
flag(Key, Old, Expression) :-
    must_be(nonvar, Key),
    functor(Key, Name, _),
    atom_concat('$flag ', Name, Global),
    ( nb_current(Global, Found) -> Old = Found ; Old = 0 ),
    ( atom(Expression) -> New = Expression ; New is Expression ),
    nb_setval(Global, New).

%!  gensym(+Base, -Atom) is det.
%   Base followed by 1, and on later calls by 2, 3 and so on.
gensym(Base, Atom) :-
    atom_concat('$gensym ', Base, Key),
    flag(Key, Last, Last + 1),
    N is Last + 1,
    atom_concat(Base, N, Atom).
