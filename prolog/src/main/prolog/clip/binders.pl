% The functions of {} that bind names: quantifiers, integrals and trajectories. Each is
% compiled by itself, and becomes a call whose arguments are the unknowns in it.

:- module(binders, [quantified/4, reading/4, integral_as_reading/2]).
:- use_module(library(constraint),
              [applicable_definition/3, expand_term_with/4, is_bound_name/1, is_formula_for/3, mentions/2]).

% Quantifiers

% quantified(+Kind, +Ranges, +Body, -Condition) is det.
quantified(Kind, Given, Body, Condition) :-
    ( is_list(Given), Given \== [] -> Ranges = Given ; Ranges = [Given] ),
    bind_ranges(Ranges, Body, [], Bound, Fixed, Tests, Inside),
    once(( append(Outer, Inner, Tests), ( Inner = [] ; Inner = [First|_], mentions(Bound, First) ) )),
    within_ranges(Inner, Kind, and, Inside, Guarded),
    '$quantifier'(Kind, Bound, Fixed, Guarded, Call),
    within_ranges(Outer, Kind, '$piece', 1 =< Call, Condition).

% bind_ranges(+Ranges, +Body, +Earlier, -Bound, -FixedRanges, -Tests, -Inside) is det.
% A range [A,B] with unknown ends becomes A + S (B - A) for S in [0,1], and the test A =< B.
% The name gets that value last, as an inner binder may use the same name.
bind_ranges([], Body, _, [], [], [], Inside) :- closed_form(Body, Plain), fit_for_body(Plain, Inside).
bind_ranges([Range|Ranges], Body, Earlier, [S|Bound], [Fixed|More], Tests, Inside) :-
    range_parts(Range, Name, From, To),
    closed_form(From, A),
    closed_form(To, B),
    maplist(must_be_copyable, [A,B]),
    substituted(Ranges-Body, [Name], [Own], Later-Renamed),
    bind_ranges(Later, Renamed, [Own = [A,B]|Earlier], Bound, More, LaterTests, Open),
    (   '$is_fixed_range'(A, B)
    ->  Value = S, Fixed = [A,B], Needed = LaterTests
    ;   Value = A + S*(B - A), Fixed = [0,1],
        ( is_never_empty(A, B, Earlier) -> Needed = LaterTests ; Needed = [strict(A =< B)|LaterTests] )
    ),
    substituted(Needed-Open, [Own], [Value], Tests-Inside).

% is_never_empty(+From, +To, +EarlierRanges) is semidet.
is_never_empty(A, B, Earlier) :-
    \+ ( post_primitives(strict(Earlier)),
         new_system(alone(strict(A =< B)), [], none, S),
         current_box(S, Box),
         \+ is_certain_by_slopes(S, Box) ).

% fit_for_body(+Body, -Equivalent) is det.
% A bound on an absolute value becomes two smooth constraints, which a minimax fit needs. A test of
% wholeness becomes a truth value, since as a constraint it would need a variable.
fit_for_body(Body, Equivalent) :-
    (   var(Body)
    ->  Equivalent = Body
    ;   ( Body = (A and B) ; Body = (A, B) )
    ->  fit_for_body(A, First),
        fit_for_body(B, Second),
        Equivalent = (First and Second)
    ;   ( Body = integer(_) ; Body = (_ =\= _) ; Body = (_ <> _) )
    ->  Equivalent = (Body = 1)
    ;   ( Body = (Left =< Bound) ; Body = (Bound >= Left) ), nonvar(Left), Left = abs(E), \+ '$has_range'(Body)
    ->  Equivalent = ((E =< Bound) and (-E =< Bound))
    ;   Equivalent = Body
    ).

% within_ranges(+Tests, +Kind, +And, +Condition, -Whole) is det.
% The ends of a range need no value where an earlier range is empty. A plain "and" leaves its
% parts as constraints by themselves, so the last test takes that.
within_ranges([], _, _, Condition, Condition).
within_ranges([Test|Tests], Kind, And, Condition, Whole) :-
    within_ranges(Tests, Kind, And, Condition, Rest),
    ( Kind == forall -> Name = '$guard' ; Tests == [] -> Name = and ; Name = And ),
    Whole =.. [Name, Test, Rest].

% range_parts(+Range, -Name, -From, -To) is det.
range_parts(Range, Name, From, To) :-
    (   subsumes_term(_ = [_,_], Range), Range = (Name = [From,To]), From \== -inf, To \== inf
    ->  must_be_name(Name)
    ;   throw(error(domain_error(name_with_finite_range, Range), _))
    ).

% must_be_name(@Name) is det.
must_be_name(Name) :-
    (   is_bound_name(Name)
    ->  true
    ;   throw(error(type_error(atom_or_plain_variable, Name), _))
    ).

% must_be_copyable(+Term) is det.
% Each copy of a range would be a number of its own.
must_be_copyable(Term) :-
    (   '$has_range'(Term)
    ->  throw(error(input_error('this range or integral cannot hold an interval; make it a variable'), _))
    ;   true
    ).

% closed_form(+Term, -Plain) is det.
% Plain has only built-in functions. A side constraint would have to hold outside the binder.
closed_form(Term, Plain) :-
    expand_term_with(Term, Plain, Extra, []),
    (   maplist(written_in_place, Extra)
    ->  true
    ;   throw(error(domain_error(formula_without_side_constraints, Term), _))
    ).

% written_in_place(+Definition) is semidet.
% A matrix formula names a quotient in case it is 0/0, which has no value here. The second
% clause is how if/3 defines its value Z.
written_in_place(Definition) :-
    subsumes_term(_ = _/_, Definition),
    Definition = (Z = Quotient),
    var(Z), \+ interval(Z), \+ '$has_range'(Quotient), \+ mentions([Z], Quotient),
    Z = Quotient.
written_in_place(Definition) :-
    subsumes_term(((_ implies Z = _), (not(_) implies Z = _)), Definition),
    Definition = ((Test implies Z = Then), (not(Again) implies Z = Else)),
    var(Z), \+ interval(Z), Again =@= Test,
    Z = Test*Then + not(Test)*Else.

% Trajectories

% integral_as_reading(+Integral, -Reading) is det.
% The integral from A to B is y(B), where y' is the integrand and y(A) is 0.
integral_as_reading(integral(Range, Integrand), trajectory(dynamics(T = A, [ode(Y, Integrand, 0)]), Y, B)) :-
    range_parts(Range, T, A, B).

% reading(+Dynamics, +Name, +Time, -Call) is det.
reading(Dynamics, Name, Time, Call) :-
    first_order_system(Dynamics, Names, System),
    state_number(Names, Name, Number),
    closed_form(Time, When),
    system_reading(System, When, Number, Call).

% system_reading(+System, +Time, +StateNumber, -Call) is det.
% The integrator starts at time 0.
system_reading(system(T, T0, States, Slopes, Starts), Time, Number, Call) :-
    ( T0 == 0 -> Shifted = Slopes ; substituted(Slopes, [T], [T0 + T], Shifted) ),
    '$reading'([T|States], Shifted, Starts, Number, Time - T0, Call).

% state_number(+Names, +Name, -Number) is det.
state_number(Names, Name, Number) :-
    (   nth0(Number, Names, Other), Other == Name
    ->  true
    ;   throw(error(existence_error(state, Name), _))
    ).

% first_order_system(+Dynamics, -Names, -System) is det.
% System is system(T, T0, States, Slopes, Starts), in new variables and built-in functions. After
% its own states come those of each other system that its slopes read at the time T.
first_order_system(Dynamics, Names, system(T, T0, States, Slopes, Starts)) :-
    dynamics_parts(Dynamics, Clock, From, Names, GivenSlopes, GivenStarts),
    same_length(Names, Own),
    substituted(GivenSlopes-GivenStarts, [Clock|Names], [T|Own], Reading-Beginning),
    closed_form(From, T0),
    must_be_copyable(T0),
    foldl(without_readings(T), Reading, Plain, [], Read),
    maplist(closed_form, Plain, OwnSlopes),
    maplist(closed_form, Beginning, OwnStarts),
    (   mentions([T|Own], OwnStarts)
    ->  throw(error(input_error('a start value cannot hold the time or a state'), _))
    ;   foldl(joined_system, Read, system(T, T0, Own, OwnSlopes, OwnStarts), system(_, _, States, Slopes, Starts))
    ).

% dynamics_parts(+Dynamics, -Clock, -StartTime, -Names, -Slopes, -Starts) is det.
dynamics_parts(Dynamics, Clock, From, Names, Slopes, Starts) :-
    (   subsumes_term(dynamics(_ = _, [_|_]), Dynamics),
        Dynamics = dynamics(Clock = From, Odes),
        is_list(Odes),
        maplist(ode_parts, Odes, Names, Slopes, Starts),
        sort([Clock|Names], Distinct),
        same_length([Clock|Names], Distinct)
    ->  maplist(must_be_name, [Clock|Names])
    ;   throw(error(domain_error(dynamics, Dynamics), _))
    ).

ode_parts(Ode, Name, Slope, Start) :- nonvar(Ode), Ode = ode(Name, Slope, Start).

% without_readings(+T, +Term, -Plain, +Read0, -Read) is det.
% Plain has a variable for each reading at T. Read lists read(Names, System, Dynamics) for them.
without_readings(T, Term, Plain, Read0, Read) :-
    (   \+ compound(Term)
    ->  Plain = Term, Read = Read0
    ;   Term = integral(_, _)
    ->  integral_as_reading(Term, Reading),
        without_readings(T, Reading, Plain, Read0, Read)
    ;   Term = trajectory(Dynamics, Name, Time)
    ->  (   Time == T
        ->  system_read(Dynamics, Read0, Read, Names, system(_, _, States, _, _)),
            state_number(Names, Name, Number),
            nth0(Number, States, Plain)
        ;   Plain = Term, Read = Read0
        )
    ;   applicable_definition(Term, Value, Body), is_formula_for(Value, Body, Right), Right \== Term
    ->  without_readings(T, Right, Plain, Read0, Read)
    ;   Term =.. [Functor|Arguments],
        foldl(without_readings(T), Arguments, Plains, Read0, Read),
        Plain =.. [Functor|Plains]
    ).

% system_read(+Dynamics, +Read0, -Read, -Names, -System) is det.
system_read(Dynamics, Read0, Read, Names, System) :-
    (   member(read(Names, System, Known), Read0), Known == Dynamics
    ->  Read = Read0
    ;   first_order_system(Dynamics, Names, System),
        Read = [read(Names, System, Dynamics)|Read0]
    ).

% joined_system(+Read, +System, -Larger) is det.
% The other system starts where its trajectory is at T0.
joined_system(read(_, Other, _), system(T, T0, States0, Slopes0, Starts0), system(T, T0, States, Slopes, Starts)) :-
    Other = system(Clock, From, MoreStates, OtherSlopes, OtherStarts),
    maplist(must_be_copyable, OtherSlopes),
    maplist(must_be_copyable, OtherStarts),
    (   mentions([T|States0], Other)
    ->  throw(error(input_error('an integral or a trajectory cannot change with the time of another around it'), _))
    ;   From == T0
    ->  MoreStarts = OtherStarts
    ;   findall(I, nth0(I, MoreStates, _), Numbers),
        maplist(system_reading(Other, T0), Numbers, MoreStarts)
    ),
    substituted(OtherSlopes, [Clock], [T], MoreSlopes),
    append(States0, MoreStates, States),
    append(Slopes0, MoreSlopes, Slopes),
    append(Starts0, MoreStarts, Starts).
