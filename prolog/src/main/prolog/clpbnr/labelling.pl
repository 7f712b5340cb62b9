% clpBNR's search library, which follows that of ECLiPSe: choose a variable, try its values
% in some order, and perhaps give up on parts of the tree.

:- module(labelling, [search/6, delete/5, indomain/2]).
:- use_module(library(domains), [default_digits/1]).

%!  search(+Terms, +Arg, +Select, +Choice, +Method, +Options) is nondet.
%   Labels the intervals that are Terms, or argument Arg of each if that is above 0.
%   Select is as for delete/5. Choice is indomain, or indomain_ and a heuristic of
%   indomain/2. Method is complete, bbs(Backtracks), lds(Discrepancies), dbs(Depth, Then)
%   or credit(Credit, Then). The options are backtrack(-Count) and nodes(+Most).
%   ?- [X,Y]::integer(1,3), {X < Y}, search([X,Y], 0, first_fail, indomain_max, complete, []).
search(Terms, Arg, Select, Choice, Method, Options) :-
    must_be(list, Terms),
    must_be(nonvar, Method),
    heuristic_of(Choice, Heuristic),
    convlist(numeric_part(Arg), Terms, Xs),
    option(nodes(Most), Options, inf),
    duplicate_term(counts(0, 0), Counts),
    label_by(Method, Xs, how(Select, Heuristic, Counts, Most)),
    ( option(backtrack(N), Options) -> arg(1, Counts, N) ; true ).

heuristic_of(Choice, Heuristic) :-
    must_be(atom, Choice),
    (   Choice == indomain -> Heuristic = enum
    ;   member(Prefix, [indomain_, outdomain_]), atom_concat(Prefix, Heuristic, Choice) -> true
    ;   domain_error(choice_of_values, Choice)
    ).

numeric_part(Arg, Term, X) :-
    ( Arg =:= 0 -> X = Term ; compound(Term), arg(Arg, Term, X) ),
    ( interval(X) -> true ; number(X) ).

% label_by(+Method, +Xs, +How) is nondet.
label_by(Method, Xs, How) :-
    (   Method == complete -> label_within(Xs, How, inf)
    ;   ( Method = bbs(Steps) ; integer(Method), Steps = Method )
    ->  How = how(_, _, counts(SoFar, _), _),
        Limit is SoFar + Steps,
        label_within(Xs, How, Limit)
    ;   Method = lds(Most) -> between(0, Most, Exactly), label_with_discrepancies(Xs, How, Exactly)
    ;   Method = dbs(Depth, Then) -> label_to_depth(Xs, How, Depth, Then)
    ;   Method = credit(Credit, Then) -> label_on_credit(Xs, How, Credit, Then)
    ;   domain_error(search_method, Method)
    ).

label_within(Xs, How, Limit) :-
    (   Xs == []
    ->  true
    ;   label_one(Xs, How, _, Rest),
        How = how(_, _, counts(Backtracks, _), _),
        ( Backtracks > Limit -> !, fail ; label_within(Rest, How, Limit) )
    ).

label_with_discrepancies(Xs, How, Left) :-
    (   Xs == []
    ->  Left =:= 0
    ;   label_one(Xs, How, Rank, Rest),
        Fewer is Left - Rank,
        ( Fewer < 0 -> !, fail ; label_with_discrepancies(Rest, How, Fewer) )
    ).

label_to_depth(Xs, How, Depth, Then) :-
    (   ( Xs == [] ; Depth =< 0 )
    ->  label_by(Then, Xs, How)
    ;   label_one(Xs, How, _, Rest),
        Less is Depth - 1,
        label_to_depth(Rest, How, Less, Then)
    ).

% Each value gets half of the credit that the values before it have left.
label_on_credit(Xs, How, Credit, Then) :-
    (   ( Xs == [] ; Credit =< 1 )
    ->  label_by(Then, Xs, How)
    ;   label_one(Xs, How, Rank, Rest),
        Share is ((Credit >> Rank) + 1) // 2,
        ( Share =:= 0 -> !, fail ; label_on_credit(Rest, How, Share, Then) )
    ).

% label_one(+Xs, +How, -Rank, -Rest) is nondet.
% Rank counts the values tried before this one. Each of those was a backtrack.
label_one(Xs, how(Select, Heuristic, Counts, MostNodes), Rank, Rest) :-
    delete(X, Xs, Rest, 0, Select),
    call_nth(indomain(X, Heuristic), Nth),
    Rank is Nth - 1,
    Counts = counts(Backtracks, Nodes),
    (   Nodes >= MostNodes
    ->  !, fail
    ;   MoreBacktracks is Backtracks + min(Rank, 1), nb_setarg(1, Counts, MoreBacktracks),
        MoreNodes is Nodes + 1, nb_setarg(2, Counts, MoreNodes)
    ).

%!  delete(-Term, +Terms, -Rest, +Arg, +Select) is semidet.
%   Term is the first whose interval is best by Select, which is input_order, first_fail,
%   anti_first_fail, smallest, largest, occurrence or most_constrained.
delete(Term, Terms, Rest, Arg, Select) :-
    must_be(oneof([input_order, first_fail, anti_first_fail, smallest, largest, occurrence, most_constrained]), Select),
    (   Select == input_order
    ->  once(( nth0(Place, Terms, Candidate), numeric_part(Arg, Candidate, _) ))
    ;   findall(Key-I, ( nth0(I, Terms, T), numeric_part(Arg, T, X), selection_key(Select, X, Key) ), Keyed),
        keysort(Keyed, [_-Place|_])
    ),
    nth0(Place, Terms, Term, Rest).

selection_key(first_fail, X, Size) :- domain_size(X, Size).
selection_key(anti_first_fail, X, Key) :- domain_size(X, Size), Key is -Size.
selection_key(smallest, X, Low) :- get_bounds_clip(X, Low, _).
selection_key(largest, X, Key) :- get_bounds_clip(X, _, High), Key is -High.
selection_key(occurrence, X, Key) :- interval_degree(X, Degree), Key is -Degree.
selection_key(most_constrained, X, Size-Key) :- domain_size(X, Size), selection_key(occurrence, X, Key).

domain_size(X, Size) :-
    get_bounds_clip(X, L, H),
    ( ( integer(X) ; is_integer_interval(X) ) -> Size is H - L + 1 ; Size is H - L ).

%!  indomain(?X, +Heuristic) is nondet.
%   Gives an integer interval its values, or splits a real one. Heuristic is enum, min, max,
%   reverse_min or reverse_max, which leave a real alone; middle, median, split,
%   reverse_split, interval, solve or random; or a number to start from.
indomain(X, Heuristic) :-
    must_be(nonvar, Heuristic),
    (   number(X) -> true
    ;   Heuristic == solve -> interval(X), solve(X)
    ;   is_integer_interval(X) -> integer_values(Heuristic, X)
    ;   interval(X), real_parts(Heuristic, X)
    ).

integer_values(Heuristic, X) :-
    range(X, [L, H]),
    (   memberchk(Heuristic, [enum, min]) -> enumerate(X)
    ;   Heuristic == max -> ( X = H ; add_constraint(X < H), indomain(X, max) )
    ;   Heuristic == reverse_min -> ( add_constraint(X > L), indomain(X, Heuristic) ; X = L )
    ;   Heuristic == reverse_max -> ( add_constraint(X < H), indomain(X, Heuristic) ; X = H )
    ;   memberchk(Heuristic, [middle, median]) -> Start is (L + H) div 2, outward_from(Start, L, H, X)
    ;   integer(Heuristic) -> outward_from(Heuristic, L, H, X)
    ;   Heuristic == random -> in_random_order(L, H, [], X)
    ;   halves(Heuristic, X)
    ).

outward_from(Start, L, H, X) :-
    Farthest is max(Start - L, H - Start),
    between(0, Farthest, D),
    ( X is Start + D ; D > 0, X is Start - D ).

% Tried is sorted, so that counting upward skips each value that has had its turn.
in_random_order(L, H, Tried, X) :-
    length(Tried, Count),
    Last is H - Count,
    random_between(L, Last, Draw),
    foldl(past_tried, Tried, Draw, Value),
    ( X = Value ; ord_add_element(Tried, Value, More), in_random_order(L, H, More, X) ).

past_tried(Tried, N, Next) :- ( Tried =< N -> Next is N + 1 ; Next = N ).

real_parts(Heuristic, X) :-
    (   memberchk(Heuristic, [enum, min, max, reverse_min, reverse_max])
    ->  true
    ;   number(Heuristic)
    ->  ( \+ {X = Heuristic} -> ( add_constraint(X =< Heuristic) ; add_constraint(X >= Heuristic) ) ; true )
    ;   halves(Heuristic, X)
    ).

% halves(+Heuristic, ?X) is nondet.
halves(Heuristic, X) :-
    must_be(oneof([split, interval, reverse_split, middle, median, random]), Heuristic),
    (   ( number(X) ; \+ is_integer_interval(X), small(X) )
    ->  true
    ;   cut_by(Heuristic, X, Cut)
    ->  (   Heuristic == reverse_split
        ->  ( add_constraint(X > Cut) ; add_constraint(X =< Cut) )
        ;   ( add_constraint(X =< Cut) ; add_constraint(X > Cut) )
        ),
        halves(Heuristic, X)
    ;   true
    ).

cut_by(Heuristic, X, Cut) :-
    get_bounds_clip(X, L, H),
    (   Heuristic == median
    ->  median(X, Cut)
    ;   Heuristic == random
    ->  default_digits(Tries),
        once(( between(1, Tries, _), random(Share), split_point(L, H, Share, Cut), \+ {X = Cut} ))
    ;   midpoint(X, Cut)
    ),
    L < Cut, Cut < H.
