% Lists of options, each written Name(Value) or Name = Value.

:- module(option, [option/2, option/3, select_option/3, select_option/4, merge_options/3]).

%!  option(?Option, +Options) is semidet.
%!  option(?Option, +Options, +Default) is semidet.
%!  select_option(?Option, +Options, -Rest) is semidet.
%!  select_option(?Option, +Options, -Rest, +Default) is semidet.
%   Unifies Option with the first of its name, or else its argument with Default.
option(Option, Options) :- select_option(Option, Options, _).
option(Option, Options, Default) :- select_option(Option, Options, _, Default).

select_option(Option, Options, Rest) :- first_namesake(Option, Options, Found, Rest), Option = Found.
select_option(Option, Options, Rest, Default) :-
    (   first_namesake(Option, Options, Found, Others)
    ->  Option = Found, Rest = Others
    ;   arg(1, Option, Default), Rest = Options
    ).

first_namesake(Option, Options, Found, Rest) :-
    must_be(list, Options),
    functor(Option, Name, Arity),
    select(Given, Options, Rest),
    option_as_term(Given, Found),
    functor(Found, Name, Arity),
    !.

option_as_term(Given, Option) :- ( Given = (Name = Value) -> Option =.. [Name, Value] ; Option = Given ).

%!  merge_options(+New, +Old, -Merged) is det.
%   Merged is sorted, and has the option of New where both have one of a name.
merge_options(New, Old, Merged) :-
    append(New, Old, Given),
    maplist(option_as_term, Given, All),
    map_list_to_pairs(option_name, All, Pairs),
    sort(1, @<, Pairs, Firsts),
    pairs_values(Firsts, Merged).

option_name(Option, Name) :- functor(Option, Name, _).
