% Pictures of the boxes that solve/3 gives, and of trajectories. Three builtins
% reach the host's files:
%   '$check_plot_file'(+File) throws unless File can be drawn;
%   '$draw_boxes'(+File, +Names, +Boxes) takes each box as Kind-[[L,H], ...];
%   '$draw_slices'(+File, +Names, +Boxes) takes each as [[L,H], ...].

:- module(plot, [plot/2, plot/3, plot_trajectory/4]).

%!  plot(+File, +Vars) is det.
%!  plot(+File, +Vars, +Options) is det.
%   Solves for Vars with the options of solve/3, and draws the boxes over the
%   first two in a .svg, .png or .html file. Name = X labels the axis of X.
%   Vars keep their bounds.
plot(File, Vars) :- plot(File, Vars, []).

plot(File, Given, Options) :-
    '$check_plot_file'(File),
    interval_list(Given, Items),
    ( Items == [] -> throw(error(domain_error(non_empty_list, Items), _)) ; must_be(list, Items) ),
    axis_labels(Items, 1, Names, Vars),
    findall(Kind-Bounds, ( solve(Vars, Options, Kind), get_bounds(Vars, Bounds) ), Boxes),
    '$draw_boxes'(File, Names, Boxes).

%!  plot_trajectory(+File, +Dynamics, +Axes, +Times) is det.
%   Draws boxes that enclose the trajectory over Times, a pair [From,To], for
%   all values within the present bounds of its unknowns. Axes lists two or more
%   of the time and the states, each as an atom or as Label = Name.
plot_trajectory(File, Dynamics, Axes, Times) :-
    '$check_plot_file'(File),
    must_be(list, Axes),
    ( Axes = [_, _|_] -> true ; throw(error(domain_error(two_axes_or_more, Axes), _)) ),
    maplist(labelled_axis, Axes, Items),
    axis_labels(Items, 1, Labels, Names),
    maplist(coordinate(Dynamics), Names, Coordinates),
    findall(Box, slice_box(Coordinates, Times, Box), Boxes),
    '$draw_slices'(File, Labels, Boxes).

% labelled_axis(+Axis, -Item) is det.
labelled_axis(Axis, Item) :- ( atom(Axis) -> Item = (Axis = Axis) ; Item = Axis ).

% coordinate(+Dynamics, +Name, -Coordinate) is det.
coordinate(Dynamics, Name, Coordinate) :-
    (   nonvar(Dynamics), Dynamics = dynamics(Time = _, _), Time == Name
    ->  Coordinate = time
    ;   Coordinate = trajectory(Dynamics, Name, _)
    ).

% model_slices(+Model, +Hull, +Positions, +Times, -Boxes) is det.
% For the command line. Model has a trajectory for each state in the place of
% objectives, and its unknowns lie in Hull. Position 0 is the time.
model_slices(model(Unknowns, _, States), Hull, Positions, Times, Boxes) :-
    maplist(unknown_variable, Unknowns, Vars),
    findall(Box,
            ( post_model(model(Unknowns, [], []), _),
              narrow_to_hull(Vars, Hull),
              maplist(item_at([time|States]), Positions, Coordinates),
              slice_box(Coordinates, Times, Box)
            ),
            Boxes).

% unknown_variable(+Unknown, -Var) is det.
unknown_variable(Unknown, X) :-
    ( Unknown = hidden(Plain) -> arg(2, Plain, X) ; arg(2, Unknown, X) ).

% item_at(+List, +Position, -Item) is det.
item_at(List, Position, Item) :- nth0(Position, List, Item).

% slice_box(+Coordinates, +Times, -Box) is nondet.
% A slice in which a state is proved to have no value has no box.
slice_box(Coordinates, Times, Box) :-
    time_slice(Times, Slice),
    maplist(enclosure(Slice), Coordinates, Box).

% time_slice(+Times, -Slice) is multi.
% Each is about two pixels wide in a still picture.
time_slice(Times, [Start, End]) :-
    (   Times = [A, B], From is float(A), To is float(B), From < To, To - From < inf
    ->  true
    ;   throw(error(domain_error(increasing_finite_times, Times), _))
    ),
    Count = 400,
    between(1, Count, I),
    Start is From + (To - From)/Count*(I - 1),
    ( I =:= Count -> End = To ; End is From + (To - From)/Count*I ).

% enclosure(+Slice, +Coordinate, -Bounds) is semidet.
enclosure(Slice, time, Slice) :- !.
enclosure(Slice, trajectory(Dynamics, State, _), Bounds) :-
    {strict(Value = trajectory(Dynamics, State, Slice))},
    get_bounds(Value, Bounds).

% axis_labels(+Items, +First, -Names, -Vars) is det.
axis_labels([], _, [], []).
axis_labels([Item|Items], I, [Name|Names], [X|Xs]) :-
    (   nonvar(Item), Item = (Name = X)
    ->  must_be(atom, Name)
    ;   X = Item,
        atom_concat(x, I, Name)
    ),
    Next is I + 1,
    axis_labels(Items, Next, Names, Xs).
