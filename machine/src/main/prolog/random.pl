% Random numbers and choices.

:- module(random,
          [ random/1, random/3, random_between/3, random_member/2, random_permutation/2,
            set_random/1
          ]).

%!  random(-Float) is det.
%!  random(+Low, +High, -Number) is semidet.
%!  random_between(+Low, +High, -Integer) is semidet.
%   Only random_between/3 can give High.
random(Float) :- Float is random_float.
random(Low, High, N) :-
    (   integer(Low), integer(High)
    ->  Low < High, N is Low + random(High - Low)
    ;   N is Low + (High - Low) * random_float
    ).
random_between(Low, High, N) :- Low =< High, N is Low + random(High - Low + 1).

%!  random_member(-X, +List) is semidet.
%!  random_permutation(+List, -Permuted) is det.
random_member(X, List) :- length(List, Length), random_between(1, Length, N), nth1(N, List, X).
random_permutation(List, Permuted) :-
    map_list_to_pairs(random_key, List, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Permuted).

random_key(_, Key) :- random(Key).

%!  set_random(+Option) is det.
%   After seed(Integer) the random numbers repeat from run to run. seed(random) ends that.
set_random(Option) :-
    must_be(nonvar, Option),
    (   Option == seed(random) -> get_time(Now), Seed is truncate(1000 * Now), '$seed'(Seed)
    ;   Option = seed(Seed) -> '$seed'(Seed)
    ;   domain_error(random_option, Option)
    ).
