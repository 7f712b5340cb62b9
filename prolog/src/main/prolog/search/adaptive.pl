% The default strategy. HC4 always runs. Linear relaxation, Newton and shaving
% are tools that run only while they pay, as measured in work and never in time.
%
% A tool that leaves the share V of a box's volume is taken to save
% Worth * (1 - V^0.5) boxes' average work. What it costs beyond that is a debt,
% and it rests until the search has done Rest times that much other work.
% The accounts live in the agenda's memory, so they travel with each task.

%!  adaptive_contractor(+System, +Agenda, +Improve, -Contractor) is det.
adaptive_contractor(S, Agenda, Improve, adaptive(S, Agenda, Improve, Linear, Newton)) :-
    system_property(S, relaxation_size, Entries),
    system_property(S, size, Size),
    system_property(S, equations, Equations),
    % A first try of a large relaxation waits until as much has been spent otherwise.
    ( Entries =< 250000 -> Linear is Entries * Size / 2 - 50000 ; Linear = 1.0e300 ),
    ( Equations > 0 -> Newton = 0 ; Newton = 1.0e300 ).

% Slots of the memory: 0 all work so far, 1 the average work of a box, and from 2
% the work at which each tool is next due.
adaptive(S, Agenda, Improve, Linear, Newton) :-
    work_done(S, Start),
    recall(Agenda, 0, Past),
    recall(Agenda, 1, Average),
    Clock is Past - Start,
    Books = books(S, Agenda, Clock, Average, Start),
    (   sweep_all(S, Improve),
        rounds(Books, Linear, Newton)
    ->  close_books(Books)
    ;   close_books(Books),
        fail
    ).

close_books(books(S, Agenda, Clock, Average, Start)) :-
    work_done(S, End),
    Total is Clock + End,
    memorise(Agenda, 0, Total),
    Recent is 0.95 * Average + 0.05 * (End - Start + 500),
    memorise(Agenda, 1, Recent).

rounds(Books, Linear, Newton) :-
    Books = books(S, _, _, _, _),
    relative_width(S, Width),
    (   Width < 1.0e-9
    ->  true
    ;   use_if_due(Books, 2, Linear, narrow_and_sweep(S), Left1),
        (   Width < 1.0e-3, Left1 < 0.01
        ->  use(Books, 3, newton_run(S), Left2)
        ;   use_if_due(Books, 3, Newton, newton_run(S), Left2)
        ),
        system_property(S, size, Size),
        (   Left1 * Left2 >= 0.6 ** min(Size, 200), is_due(Books, 4, 0)
        ->  smears(S, All),
            leading(S, All, Scores),
            ranked_sides(S, Scores, Sides),
            shave_while_due(Sides, 4, Books, 1.0, Left3)
        ;   Left3 = 1.0
        ),
        (   Left1 * Left2 * Left3 < 0.1
        ->  rounds(Books, Linear, Newton)
        ;   true
        )
    ).

narrow_and_sweep(S) :-
    current_box(S, Before),
    narrow_linearly(S),
    shrinkage(S, Before, Most),
    ( Most > 0.05 -> sweep_all(S, 0.1) ; true ).

% Once Newton converges, nothing else can keep up with it.
newton_run(S) :-
    current_box(S, Before),
    newton(S),
    (   mean_side_left(S, Before, Left), Left < 0.5
    ->  newton_run(S)
    ;   true
    ).

% Each rank among the sides has its own account.
shave_while_due([], _, _, Left, Left).
shave_while_due([I|Sides], Slot, Books, Left0, Left) :-
    (   is_due(Books, Slot, 0)
    ->  Books = books(S, _, _, _, _),
        use(Books, Slot, cid(S, I, 8), Kept),
        Left1 is Left0 * Kept,
        Next is min(Slot + 1, 200),
        shave_while_due(Sides, Next, Books, Left1, Left)
    ;   Left = Left0
    ).

use_if_due(Books, Slot, First, Tool, Left) :-
    (   is_due(Books, Slot, First)
    ->  use(Books, Slot, Tool, Left)
    ;   Left = 1.0
    ).

is_due(books(S, Agenda, Clock, _, _), Slot, First) :-
    recall(Agenda, Slot, Due),
    work_done(S, Work),
    Clock + Work >= max(Due, First).

use(Books, Slot, Tool, Left) :-
    Books = books(S, _, _, _, _),
    current_box(S, Before),
    work_done(S, Start),
    (   run_tool(Tool)
    ->  volume_left(S, Before, Left),
        charge(Books, Slot, Start, Left)
    ;   charge(Books, Slot, Start, 0.0),
        fail
    ).

run_tool(cid(S, I, Slices)) :- cid(S, I, Slices).
run_tool(narrow_and_sweep(S)) :- narrow_and_sweep(S).
run_tool(newton_run(S)) :- newton_run(S).

charge(books(S, Agenda, Clock, Average, BoxStart), Slot, Start, Left) :-
    work_done(S, End),
    recall(Agenda, Slot, Due0),
    Cost is End - Start,
    terms(Slot, Worth, Rest),
    Debt is Cost - Worth * (1 - sqrt(Left)) * max(Average, (End - BoxStart) / 2),
    Now is Clock + End,
    Due is max(min(Due0, Now) + Rest * Debt, Now - 80 * Cost),
    memorise(Agenda, Slot, Due).

% The relaxation does most of the pruning, so it is soonest forgiven.
terms(Slot, Worth, Rest) :-
    (   Slot =:= 2 -> Worth = 3.0, Rest = 10
    ;   Slot =:= 3 -> Worth = 0.6, Rest = 100
    ;   Worth = 3.0, Rest = 100
    ).
