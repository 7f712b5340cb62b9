% The options of a search: checked, and completed with defaults. The defaults for
% precision, improve and width are those of RealPaver 0.4, but the default precision
% is scaled: it is a share of each variable's scale.

:- module(options, [search_settings/3, reduction/2]).
:- use_module(library(bounds), [is_amount/1]).
:- use_module(library(discrete), [closing_options/3]).
:- use_module(library(scale), [has_mixed_scales/1]).

%!  search_settings(+System, +Given, -Settings) is det.
%   Of two options with one name, the first counts.
search_settings(S, Given, Settings) :-
    check_options(S, Given),
    system_property(S, determined, Determined),
    (   memberchk(mode(Mode), Given) -> true
    ;   Determined == true -> Mode = points
    ;   Mode = paving
    ),
    unproved_limit(S, Given, Determined, Limit),
    ( memberchk(precision(_), Given) -> Scaled = false ; Scaled = true ),
    default_choice(Given, Mode, Scaled, S, Choice),
    closing_options(S, Given, Closing),
    border_options(S, Given, Border),
    append(Border, Closing, Own),
    append(Given, Own, Chosen),
    append(Chosen,
           [ goal(Mode), mode(Mode), isolated(Determined), max_unproved(Limit), scaled(Scaled),
             choice(Choice), parts(2), split(all), precision(1.0e-8), max_boxes(inf),
             time_limit(inf), gap(1.0e-6), threads(all), profile(false), tolerances([]),
             phi(0), improve(10), width(1.0e-3), digits(16), output(union), style(bound),
             relative_gap(0)
           ],
           Settings).

% unproved_limit(+System, +Given, +Determined, -Limit) is det.
% A continuum has no end of boxes at the default precision, so a search stops after
% so many unproved ones. Isolated roots leave few, unless they are multiple; who asks
% for a precision wants a fine paving; who quantifies wants most of a region proved, even
% of a thin one; and otherwise the limit is RealPaver's.
unproved_limit(S, Given, Determined, Limit) :-
    (   memberchk(max_boxes(_), Given) -> Limit = inf
    ;   Determined == true -> Limit = 20000
    ;   ( memberchk(precision(_), Given) ; memberchk(tolerances([_|_]), Given) ) -> Limit = 200000
    ;   quantifiers(S, [_|_]) -> Limit = 8192
    ;   Limit = 1024
    ).

% border_options(+System, +Given, -Defaults) is det.
% The larger paving for a quantifier ends early, once nine tenths of its region are proved.
border_options(S, Given, Defaults) :-
    (   quantifiers(S, [_|_]),
        \+ ( member(Option, [max_boxes(_), precision(_), tolerances([_|_])]), memberchk(Option, Given) )
    ->  Defaults = [border(0.1)]
    ;   Defaults = []
    ).

% default_choice(+Given, +Mode, +Scaled, +System, -Rule) is det.
% Smears do not depend on units, but the widest side gives the more even paving.
default_choice(Given, Mode, Scaled, S, Choice) :-
    (   memberchk(goal(_), Given) -> Choice = curvature
    ;   Mode == paving, \+ ( Scaled == true, has_mixed_scales(S) ) -> Choice = largest
    ;   Choice = smear
    ).

% check_options(+System, +Options) is det.
check_options(S, Options) :-
    must_be(list, Options),
    (   member(Option, Options), \+ ( nonvar(Option), is_option(Option), suits(Option, S) )
    ->  throw(error(domain_error(search_option, Option), _))
    ;   true
    ).

% is_option(+Option) is semidet.
is_option(precision(E)) :- is_amount(E).
is_option(gap(E)) :- is_amount(E).
is_option(relative_gap(E)) :- is_amount(E).
is_option(phi(E)) :- is_amount(E), E < inf.
is_option(width(E)) :- is_amount(E), E < inf.
is_option(improve(Percent)) :- is_amount(Percent), Percent =< 100.
is_option(time_limit(Seconds)) :- ( Seconds == inf ; is_amount(Seconds) ).
is_option(max_boxes(N)) :- ( N == inf ; is_count(N) ).
is_option(threads(N)) :- ( N == all ; is_count(N) ).
is_option(digits(N)) :- is_count(N).
is_option(parts(N)) :- is_one_of(N, [2, 3]).
is_option(choice(Rule)) :- is_one_of(Rule, [roundrobin, largest, smear]).
is_option(mode(Mode)) :- is_one_of(Mode, [points, paving]).
is_option(split(How)) :- is_one_of(How, [none, all]).
is_option(local(Kind)) :- is_one_of(Kind, [hc3, hc4, hc4_newton, bc3, bc3_newton, bc4, bc5]).
is_option(strong(Kind)) :- is_one_of(Kind, [weak_3b, strong_3b]).
is_option(contractor(Kind)) :- catch(checked_contractor(Kind, 0, _, _), error(_, _), fail).
is_option(prune(Goal)) :- callable(Goal).
is_option(output(Mode)) :- is_one_of(Mode, [union, hull]).
is_option(style(Style)) :- is_one_of(Style, [bound, midpoint]).
is_option(profile(Flag)) :- is_one_of(Flag, [true, false]).
is_option(tolerances(List)) :- is_list(List).
is_option(certificate(File)) :- atom(File).
is_option(goal(Goal)) :- is_one_of(Goal, [minimum, maximum]).

% suits(+Option, +System) is semidet.
suits(Option, S) :-
    system_property(S, unknowns, Unknowns),
    (   Option = tolerances(List)
    ->  \+ ( member(Item, List), \+ is_tolerance(Item, Unknowns) )
    ;   Option = goal(_)
    ->  system_property(S, optimised, true)
    ;   true
    ).

% is_tolerance(+Item, +Sides) is semidet.
is_tolerance(I-tol(Relative, Absolute), Sides) :-
    integer(I), I >= 0, I < Sides, is_amount(Relative), is_amount(Absolute).

is_count(X) :- integer(X), X >= 1.
is_one_of(X, Values) :- atomic(X), memberchk(X, Values).

%!  reduction(+Settings, -Kind) is det.
%   The contractor that the options select, or adaptive.
reduction(Settings, Kind) :-
    memberchk(phi(Phi), Settings),
    (   memberchk(local(Name), Settings)
    ->  ( memberchk(Name, [bc3, bc3_newton, bc4, bc5]) -> Local =.. [Name, Phi] ; Local = Name )
    ;   Local = hc4_newton
    ),
    (   memberchk(contractor(Given), Settings)
    ->  Kind = Given
    ;   memberchk(strong(Strong), Settings)
    ->  memberchk(width(Width), Settings),
        Kind =.. [Strong, Local, Width]
    ;   memberchk(local(_), Settings)
    ->  Kind = Local
    ;   Phi > 0
    ->  Kind = bc5(Phi)
    ;   Kind = adaptive
    ).
