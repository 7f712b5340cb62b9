% The builtins that the interval library rests on. Each is in Java, does one
% mathematical thing, and has at most one answer. Systems, boxes, parts and
% matrices are handles. "The box" is the present bounds of a system's variables,
% a side is its interval for one variable, and a row is one constraint.

:- module(kernels, []).

% The store

%!  interval(@Term) is semidet.
%!  is_integer_interval(@Term) is semidet.
%   True for a variable that stands for a real number, or for an integer.

%!  get_bounds_clip(+X, -Low, -High) is det.
%   The bounds of an interval or a number, as floats.

%!  narrow_all(+MaxNarrow) is semidet.
%   Runs every posted constraint again, with this value for max_narrow.

%!  post_primitives(+Constraints) is semidet.
%!  unknown_functions(+Term, -Rest, -Calls) is det.
%   The two halves of {}/1. Calls are Call = Value, for each Value in Rest.

%!  post_primitives(+Constraints, +MaxNarrow) is semidet.
%   The same, with at most this value for max_narrow.

%!  substituted(+Term, +Olds, +News, -Copy) is det.
%   Copy has each of News in place of that variable or atom of Olds.

%!  model_array(+Ranges, -Array) is det.
%!  model_array(+Ranges, +Items, -Array) is det.
%   An array of new variables, or of Items with the last index changing fastest.
%   Ranges has a pair [First,Last] for each dimension.

%!  unroll_loops(+Term, -Plain) is det.
%   Writes out sum, product, least, greatest, for (all hold) and some (one holds),
%   each with the arguments (Index, From, To, Body) and a variable as its Index. In
%   a list, for gives an item for each turn. at(Array, I, ...) becomes that item,
%   and element(x, I, ...) a name such as 'x[3]'.
%   ?- model_array([[1,2]], [5,7], T), unroll_loops(sum(I, 1, 2, at(T, I)), E).

%!  new_hull(+Vars, -Hull) is det.
%!  grow_hull(+Vars, +Hull) is det.
%!  narrow_to_hull(+Vars, +Hull) is semidet.
%   A hull of bounds, which backtracking leaves alone.

%!  nb_setbounds(+X, +Bounds) is semidet.
%   Narrows X to [L,H], and backtracking does not undo it. It wakes no constraint
%   until the next is posted. It is meant for the bound in a branch and bound.

%!  is_smooth(+Expression) is semidet.
%   True if Expression is defined and Lipschitz within the present bounds.

%!  whole_value(+Expression, -Integer) is semidet.
%   True if Expression is a constant that is proved to be this integer.

% Systems

%!  new_system(+Source, +Vars, +Objective, -System) is det.
%!  copy_system(+Problem, -System) is det.
%   Source is alone(Constraints), or posted(Constraints) to take in the posted
%   ones too. Objective is none or minimise(Expression).

%!  system_property(+System, +Name, -Value) is det.
%   Name is size, unknowns, rows, sweep_work, free, equations, stated_equations,
%   incidences, relaxation_size, determined, optimised or trajectories.

%!  work_done(+System, -Work) is det.
%   A count of the kernels' work, about one for each interval operation.

%!  post_system(+System) is semidet.
%!  wake_system(+System) is semidet.
%   Posts the constraints, or runs those already posted on the variables.

%!  was_refuted(+System) is semidet.
%!  refute(+System) is failure.
%   Each kernel that narrows notes whether it has refuted its box or slice.
%   refute/1 notes a refutation that the caller has proved, and fails.

%!  narrow_to_bounds(+System) is semidet.
%   Applies the constraints that bound one variable, which the sweeps leave out.

%!  sweep_all(+System, +Improve) is semidet.
%!  sweep_slice(+System, +Side, +Low, +High, +Hull) is semidet.
%   HC4 on the box; or on a slice of it, adding what is left to Hull.

%!  met_pole(+System) is semidet.
%!  exclude_pole(+System) is semidet.
%   The last sweep met a function that it could not bound. The second fails if
%   series around the pole show that the box holds no solution.

%!  narrow_linearly(+System) is semidet.
%!  lowest_vertex(+System, +Side, -Point) is semidet.
%   Linear programming over a linear relaxation, for all bounds or for one.

%!  torn_sides(+System, -Sides) is semidet.
%!  narrow_by_shooting(+System) is semidet.
%   The equations form a chain that gives all variables from these one or two. The second
%   follows it in affine arithmetic.

%!  narrow_by_mean_value(+System, +Row) is semidet.
%!  projections(+System, +Occurrences, -RowSidePairs) is det.
%!  slice_admits_edge(+End, +System, +Row, +Side, +Low, +High) is semidet.
%!  slice_newton(+System, +Row, +Side, +Low0, +High0, -Low, -High) is semidet.
%   One constraint at a time, for the mean value form and box consistency.

%!  exact_sweep(+System, +Box, -Narrowed) is semidet.
%!  is_certain(+System, +Box) is semidet.
%!  is_one_solution(+System, +Box) is semidet.
%!  is_certain_but(+System, +Part, +Box) is semidet.
%   On the constraints as they were stated. They are certain if every function
%   is defined and every relation holds on all of Box, those of Part excepted.

%!  is_certain_beside(+System, +Part, +Box) is semidet.
%   As is_certain_but/3, which takes a side around one value of a list for just that value.
%   This speaks of every point of the side.

%!  is_certain_by_slopes(+System, +Box) is semidet.
%   As is_certain/2, but it also tries monotonicity and the mean value form on inequalities.

%!  loses_trajectory(+System, +Box) is semidet.
%   Some trajectory cannot be enclosed on all of Box.

%!  is_exact_root(+System, +Part, +Box, +Point) is semidet.
%   Point solves the equations of Part exactly, and Box fixes its parameters.

%!  certify(+System) is det.
%!  is_certified(+Vars) is semidet.
%   Remembers that the box is proved, until it or its constraints change.

% Counting roots

%!  bezout_paths(+System, -Paths, -StepCost) is semidet.
%!  follow_path(+System) is semidet.
%!  adopt_roots(+System) is det.
%!  narrow_to_roots(+System) is semidet.
%   The first succeeds while the polynomial equations may yet be counted, by so many paths of
%   homotopy with so many multiplications in a step. The second follows one, and fails once the
%   outcome is known. If all roots were proved, then after the third the last narrows to them.

%!  await_roots(+System) is semidet.
%   Waits a moment, and fails once another solver has adopted the roots, or there are none to adopt.

% Boxes

%!  current_box(+System, -Box) is det.
%!  empty_box(+System, -Hull) is det.
%!  add_to_hull(+System, +Hull) is det.
%!  narrow_to(+System, +Box) is semidet.
%!  sure_part(+System, -Box) is semidet.
%   Copies of the box. The sure part certainly satisfies the variables' bounds.

%!  side(+System, +Side, -Low, -High) is det.
%!  box_side(+Box, +Side, -Low, -High) is det.
%!  narrow_side(+System, +Side, +Low, +High) is semidet.
%!  is_integer_side(+System, +Side) is semidet.
%!  has_open_integer(+System) is semidet.
%!  split_point(+Low, +High, +Share, -Point) is det.
%   Single sides.

%!  box_intersection(+Box1, +Box2, -Box) is semidet.
%!  box_hull(+Box1, +Box2, -Box) is det.
%!  simplest_point(+Box, -Point) is det.
%!  is_much_smaller(+Box, +Than) is semidet.
%!  is_no_wider(+Box, +Than) is semidet.
%   The simplest point has the fewest binary digits.

%!  shrinkage(+System, +Before, -Most) is det.
%!  mean_side_left(+System, +Before, -Share) is det.
%!  volume_left(+System, +Before, -Share) is det.
%!  relative_width(+System, -Width) is det.
%!  is_far_out(+System) is semidet.
%   Measures of the box. It is far out if an unbounded side starts beyond 1e60.

%!  scale_to_domains(+System) is det.
%!  has_tiny_side(+System) is semidet.
%!  scale_to_box(+System, +BlurOrNone) is det.
%!  set_scaled_precision(+System, +Share) is det.
%   A relative width is a share of a side's magnitude, or of its scale if that is
%   more. Scales start at 1, and fall to the width of a declared domain or to the
%   magnitude of a tiny side. The margin of inflated/7 is a share of the scale too.

%!  relative_width(+System, +Part, +Offsets, -Width) is det.
%!  has_sharp_side(+System, +Part, +Step) is semidet.
%!  share_of_domain(+System, -Share) is det.
%!  width_ratio(+System, -WidestOverNarrowest) is det.
%!  generic_point(+System, -Point) is det.
%!  side_radii(+System, +Part, +Product, -Blur) is det.
%!  unresolved_side(+System, +BlurOrNone, +Start, -Side) is semidet.
%   More measures of the box. A blur is a width for each side. A side is unresolved
%   if it is within its scaled precision, yet wide for its magnitude and its blur.
%   It is sharp if it can be split, and is far wider than the error of a Newton step.

%!  set_precision(+System, +SideOrAll, +Relative, +Absolute) is det.
%!  widths(+System, -Scores) is det.
%!  relative_widths(+System, -Scores) is det.
%!  smears(+System, -Scores) is det.
%!  curvatures(+System, -Scores) is det.
%!  in_first_block(+System, +Width, +Scores, -Kept) is det.
%!  best_side(+System, +Scores, -Side) is semidet.
%!  ranked_sides(+System, +Scores, -Sides) is det.
%!  next_side(+System, +Start, -Side) is semidet.
%   Choosing among the sides that are wider than their precision. Kept scores
%   only the first block of equations with a side above that relative width.

% Vectors and matrices

%!  square_part(+System, +Box, -Part) is semidet.
%!  independent_part(+System, +Box, -Part) is semidet.
%!  fixes_parameters(+System, +Part, +Box) is semidet.
%   As many equations as variables; the other variables are its parameters. An
%   independent part leaves out dependent equations even if the system is square.

%!  jacobian(+System, +Part, +Box, -Matrix) is semidet.
%!  residual(+System, +Part, +Box, -Column) is semidet.
%   The Jacobian exists only if Part is defined and Lipschitz on all of Box.

%!  centre(+System, +Part, +Box, -Centre) is det.
%!  offsets(+System, +Part, +Box, +Centre, -Offsets) is det.
%!  shifted(+System, +Part, +Centre, +Offsets, -Box) is det.
%!  inflated(+System, +Part, +Box, +OfWidth, +OfSize, +Margin, -Wider) is det.
%!  is_interior(+System, +Part, +Inner, +Outer) is semidet.
%   On the variables of Part.

%!  matrix_shape(+Matrix, -Rows, -Entries) is det.
%!  approximate_inverse(+System, +Matrix, -Inverse) is semidet.
%!  matrix_product(+System, +Inverse, +Matrix, -Product) is det.
%!  gauss_seidel(+System, +A, +B, +Offsets, -Verdict, -Image) is det.
%!  eliminate(+System, +A, +B, -Image) is semidet.
%   The last two enclose the solutions d of A d + B = 0.

%!  is_dominant(+Product) is semidet.
%   It is diagonally dominant, so every matrix in it is regular.

%!  is_noise(+Matrix) is semidet.
%   Every entry holds zero, and some entry more than that.

% Objectives

%!  point_in(+System, +Box, -Point) is det.
%!  estimate(+System, +Point, -Value) is det.
%!  downhill(+System, +Point, +Distance, -Moved) is semidet.
%!  corrected(+System, +Point, -Feasible) is semidet.
%!  room_around(+System, +Point, -Box) is det.
%   Plain floating point, which proves nothing.

%!  interior_point(+System, +Point, +Steps, -Minimum) is semidet.
%!  with_definitions(+System, +Point, -Completed) is det.
%   Likewise. The first is a local minimum under the constraints, with the discrete sides as
%   in Point. The second sets the variables that an equation defines for the objective.

%!  certain_value(+System, +PartOrNone, +Box, -Upper) is semidet.
%!  free_directions(+System, -Moves) is det.
%   Rigorous. A move is up(Side, Edge) or down(Side, Edge).

% Smooth objectives

%!  starting_point(+Box, +Number, -Point) is det.
%!  levenberg_marquardt(+System, +Point, +Steps, -Lower) is det.
%!  quasi_newton(+System, +Point, +Steps, -Lower) is det.
%   A fixed sequence of points in Box, and two local solvers that heed only the
%   domains. They prove nothing.

%!  sum_of_squares(+System, -Squares) is semidet.
%!  narrow_by_squares(+System, -Point) is semidet.
%!  residual_curvatures(+System, -Scores) is semidet.
%   The objective is a sum of so many squared residuals and a linear part, or the
%   root of that. Linearising them narrows the box, and has its minimum at Point.

%!  is_unconstrained_fit(+System) is semidet.
%   The only rows define the objective, perhaps through a variable for that sum.

%!  quadratic_programme(+System, +Work, -Programme) is semidet.
%!  exact_minimum(+System, +Programme, -Result) is semidet.
%!  definite_minimum(+System, +Programme, -Result) is semidet.
%   A relaxation on the box, and its solution in fractions or in floats. Result is
%   minimum(Point, Multipliers) or ray(Point, Path), and proves nothing. Each step
%   in fractions gives up after so much Work. The Result infeasible is proved.

%!  narrow_by_completed_square(+System, +Programme, +Multipliers) is semidet.
%!  narrow_by_eigenvalue(+System, +Programme, +Multipliers) is semidet.
%   Two bounds on the Lagrangian, for a semidefinite and for a definite one.

%!  escape_paths(+System, +Point, -Paths) is det.
%!  is_unbounded_along(+System, +Path) is semidet.
%   Guesses, and the proof that the stated constraints hold far along a path, while
%   the objective tends to minus infinity.

% The lifted relaxation, which has a column for each variable and each nonlinear term

%!  lifted_columns(+System, -Columns) is det.
%!  lift(+System, +StartOrNone) is semidet.
%!  solve_lifted(+System, -Lowest) is semidet.
%!  tighten_lifted(+System) is semidet.
%   The second sets it up on the box. The last two narrow the box: by the multipliers of
%   the lowest vertex, whose objective is about Lowest, and by those of each variable's ends.

%!  separate(+System, +Kind, -Count) is det.
%   Adds the cuts that the lowest vertex violates. Kind is nodes; cycles, of products; or
%   families(Rise), for the functions of one variable together, if they promise that rise.

%!  lifted_vertex(+System, -Point) is semidet.
%!  reliable_side(+System, -Side) is semidet.
%!  violations(+System, -Scores) is semidet.
%   Advice from the lowest vertex: the fractional integer that promises most, and how much
%   each side is to blame for the terms that the vertex misses.

%!  lifted_start(+System, -Start) is det.
%!  bequeath_start(+Agenda, +StartOrNone, +SplitOrNone) is det.
%!  inherited_start(+Agenda, -Start) is semidet.
%!  learn_gain(+System, +StartOrNone, +Floor) is det.
%   A start holds the tight cuts and the basis, and counts only within the box that it came
%   from. It goes to the deferred parts with split(Side, Cut, Floor), and may be forgotten.
%   The floor that a part reaches then tells what that split has gained.

% Discrete variables, fractions and pieces

%!  has_discrete_side(+System) is semidet.
%!  is_assigned(+System) is semidet.
%!  is_finite_system(+System) is semidet.
%   A side is discrete if it is an integer or has a list of values, and the box is
%   assigned if each has one value. In a finite system that determines the other sides.

%!  objective_step(+System, -Step) is semidet.
%!  narrow_to_values(+System) is semidet.
%   Any two values of the objective differ by a multiple of Step. The second cuts
%   the objective's floor, and the sides with lists, to values that they can take.

%!  narrow_exactly(+System) is semidet.
%   Solves the equations in fractions, given the sides that have one value.

%!  fractional_side(+System, +Point, -Side) is semidet.
%!  assign_as(+System, +Point) is semidet.
%   The open integer side on which Point is nearest below a whole number, but not whole.
%   The second cuts the discrete sides to their values in Point.

%!  best_side_among(+System, +Kind, +Scores, -Side) is semidet.
%   As best_side/3. Kind is discrete; fractional, for the integers that are so at the last
%   lowest vertex; nonlinear(Width), which adds to those the sides in nonlinear terms, if
%   discrete or above that relative width; or wider(Width), for all sides that are either.

%!  exact_point(+System, +Point, -Fractions) is semidet.
%!  exact_value(+System, +Fractions, -Box, -Upper) is semidet.
%   The first proposes a point in fractions. The second proves it feasible.

%!  pin_box(+System, +Fractions, +Point, -Box, -Room) is det.
%!  pinned_value(+System, +Fractions, +Part, +Box, -Upper) is semidet.
%   For fractions that leave some sides to nonlinear equations. Box encloses them and is
%   otherwise Point, and only those other sides have a width in Room. The second is
%   certain_value/4 with the fractions as parameters.

%!  active_set(+System, +Near, +Snap, -Set, -Point) is semidet.
%!  pinning(+System, +Set, -Fractions, -PartOrNone) is semidet.
%   Advice for a proof. Point is on the equations, and inside the inequalities that leave
%   room. A side within the share Snap of a bound is on it. Fractions leave some sides to Part.

%!  has_pieces(+System) is semidet.
%!  nearest_piece(+System, +Point, -Piece) is semidet.
%!  covering_pieces(+System, +Most, -Pieces) is det.
%   A piece is a system on the same box, with one alternative of each logical constraint on
%   reals as plain constraints. Its solutions are solutions of System. Covering pieces
%   hold all solutions in the box; so that there are at most Most, some alternatives stay open.

%!  piece_on(+System, +Box, -Piece) is semidet.
%!  is_piece_on(+System, +Box, +Piece) is semidet.
%   Within Box, Piece has the same solutions as System. It takes the alternatives that
%   Box decides, and leaves the others open.

% Quantifiers

%!  quantifiers(+System, -Quantifiers) is det.
%!  is_asserted(+Quantifier) is semidet.
%!  is_demanded(+System, +Quantifier) is semidet.
%   Each is forall(Handle, Body) or exists(Handle, Body). Body is a system whose sides are the
%   quantifier's unknowns, its arguments, and then its bound variables. A quantifier is asserted
%   if it is a constraint by itself, and demanded if the last exact sweep found that it must hold.

%!  settle_truth(+Quantifier, +Box, +Truth) is det.
%!  settled_truth(+Quantifier, +Box, -Truth) is semidet.
%   Notes that the caller has proved it true, or false, on a box of the system. Every kernel
%   then knows that, until a search takes its next box.

%!  body_box(+Quantifier, +Box, -BoxOfBody) is det.
%!  outer_box(+Quantifier, +Box, +BoxOfBody, -Part) is semidet.
%   The first has the whole ranges. The second cuts Box to the arguments of a box of the body.

%!  instance_box(+Quantifier, +ForArguments, +ForBound, -Box) is det.
%!  bound_centre(+Quantifier, +Box, -Centre) is det.
%!  argument_corners(+Quantifier, +Box, -UpToEightCorners) is det.
%!  argument_share(+Quantifier, +Part, +Box, -GreatestShareOfWidth) is det.
%!  bound_halves(+Quantifier, +Box, -Low, -High) is semidet.
%!  bound_halves(+Quantifier, +Box, +Ratio, -Low, -High) is semidet.
%!  covers_arguments(+Quantifier, +Larger, +Box) is semidet.
%!  is_witness(+Quantifier, +Box) is semidet.
%!  solves_for_bound(+Quantifier, +Part) is semidet.
%   On boxes of the body. There are no halves if the smear of the arguments is over Ratio times
%   that of the bound variables. A witness is certainly within the ranges.

%!  extremes(+Quantifier, +Box, +Fineness, +Most, -Found) is det.
%   Advice: pairs Violation-Point at the centre of the arguments, where the body is worst for
%   forall and best for exists. They are located to the share Fineness of each range.

%!  instance_system(+System, +Instances, +MarginOrNone, -Other) is det.
%   An optimisation with each Quantifier-Point added as a constraint. With a margin, these are
%   that much stricter and replace their quantifiers, so Other is only a guide.

% The state of a search

%!  host_options(-Options) is det.
%!  open_search(+System, +Names, +Settings, +Audience, -Search) is det.
%!  next_answer(+Search, -Kind, -Box) is semidet.
%!  finish_search(+Search, -Ending, -OptimumLow, -OptimumHigh) is det.
%!  is_proved_unbounded(+Search) is semidet.
%   The audience is host, for the command line or an embedder, or answers.

%!  join_search(+Search, -Agenda) is det.
%!  next_box(+Agenda, +System, -Box) is semidet.
%!  search_depth(+Agenda, -Depth) is det.
%!  search_share(+Agenda, -ShareDone) is det.
%!  record_box(+Agenda, +System, +Kind, +Box, +Region) is det.
%!  defer_box(+Agenda, +System) is det.
%!  profile_search(+Agenda, +System) is det.
%   What a solver records or defers counts once it asks for the next box.

%!  tally(+Agenda, +Slot, -Count) is det.
%!  put_off(+Agenda) is det.
%   Adds one to a count that all solvers of the search share. A depth-first search
%   that is put off leaves its present path, and goes on with its largest box.

%!  best_value(+Agenda, -Upper) is det.
%!  good_enough(+Agenda, -Floor) is det.
%!  offer_point(+Agenda, +System, +Box, +Value) is det.
%!  raise_floor(+Agenda, +Lower) is det.
%!  abandon_box(+Agenda, +System) is det.
%!  declare_unbounded(+Agenda, +System) is det.
%   The bounds on an optimum. A box needs no more work from a floor that is good enough.

%!  recall(+Agenda, +Slot, -Number) is det.
%!  memorise(+Agenda, +Slot, +Number) is det.
%   A strategy's memory, which travels with each unit of work.
