% When a costly step is next worth taking, by the work that it cost and saved last time.

:- module(pacing, [next_due/6]).

% Past savings cover at most this many times a step's cost, so that one lucky cut does not
% keep it running for the rest of the search.
most_credit(80).

% next_due(+Due0, +Now, +Cost, +Saving, +Patience, -Due) is det.
% The step waits until the search has done Patience times its loss of other work.
next_due(Due0, Now, Cost, Saving, Patience, Due) :-
    most_credit(Credit),
    Due is max(min(Due0, Now) + Patience * (Cost - Saving), Now - Credit * Cost).
