% What the strategies remember during a search. These numbers live in the agenda, so
% they travel with each task and checkpoint. Each starts at 0.

:- module(memory, [memory_slot/2, recall_named/3, memorise_named/3]).

% memory_slot(?Name, ?Slot)
% Checkpoints hold the slots by number, so a name must keep its own. That of a
% contractor or of another step holds the work at which it is next due.
memory_slot(total_work, 0).
memory_slot(average_work, 1).
memory_slot(relaxation, 2).
memory_slot(newton, 3).
memory_slot(shaving, 4).
memory_slot(flat_inner_box, 5).
memory_slot(tiny_sides, 6).
memory_slot(starts_so_far, 7).
memory_slot(multistart, 8).
memory_slot(escapes, 9).
memory_slot(dive, 10).
memory_slot(misses_in_fractions, 11).
memory_slot(local_solver, 12).
memory_slot(tightening, 13).
memory_slot(vertex, 14).
memory_slot(middle, 15).
memory_slot(lifting, 16).

% recall_named(+Agenda, +Name, -Number) is det.
recall_named(Agenda, Name, Number) :- memory_slot(Name, Slot), recall(Agenda, Slot, Number).

% memorise_named(+Agenda, +Name, +Number) is det.
memorise_named(Agenda, Name, Number) :- memory_slot(Name, Slot), memorise(Agenda, Slot, Number).
