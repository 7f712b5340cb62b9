% Counting. A square polynomial system has at most as many isolated complex roots as the product
% of its degrees (Bezout). If homotopy finds that many, and each is proved to be simple and
% different, there are no others. The search then has only to tell the real ones apart.
%
% Most systems have fewer roots, but that shows after a few paths. A count that succeeds takes a
% time that is known beforehand, so it is made once the search looks like taking longer.

:- module(count, [count_if_due/2, help_count/1]).

% A search this short is over before the classes for a count are loaded.
is_worth_a_look(Work) :- Work > 400000.

% A path takes some 150 corrections, and a unit of work is as long as four of their multiplications.
counting_work(S, Work) :-
    bezout_paths(S, Paths, StepCost),
    Work is Paths * 150 * StepCost / 4.

% The share that is done says little of a search on wide domains, so the count also waits until
% it costs at most so many times the search so far. It never waits for more than its own cost.
is_count_due(Count, Work, Share) :-
    ( Count =< Work -> true ; Count =< 5 * Work, Count * Share =< Work * (1 - Share) ).

% count_if_due(+System, +Agenda) is det.
count_if_due(S, Agenda) :-
    work_done(S, Work),
    (   is_worth_a_look(Work),
        is_countable(S),
        counting_work(S, Count),
        search_share(Agenda, Share),
        is_count_due(Count, Work, Share)
    ->  follow_all_paths(S),
        adopt_roots(S)
    ;   true
    ).

% help_count(+System) is det.
% Further threads follow paths, and then wait for the first to adopt the roots. So the boxes
% come in the same order on any number of threads.
help_count(S) :-
    (   is_countable(S), bezout_paths(S, _, _)
    ->  follow_all_paths(S),
        repeat, \+ await_roots(S), !
    ;   true
    ).

% is_countable(+System) is semidet.
is_countable(S) :- system_property(S, optimised, false).

% follow_all_paths(+System) is det.
follow_all_paths(S) :- repeat, \+ follow_path(S), !.
