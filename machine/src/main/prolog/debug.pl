% Messages on topics that can be switched on, and the tracer. The tracer shows the four
% ports of Byrd (1980), "Understanding the control flow of Prolog programs". It is an
% interpreter, to which the machine hands the program's predicates while it is on.

:- module(debug, [debug/0, nodebug/0, debug/1, nodebug/1, debugging/1, debug/3]).
:- use_module(library(control), [call_noting_choices/2]).
:- use_module(library(database), [stored_clause/3]).

%!  debug(+Topic) is det.
%!  nodebug(+Topic) is det.
%!  debugging(?Topic) is nondet.
%!  debug(+Topic, +Format, +Arguments) is det.
%   Switches a topic on or off, tests it, or prints on standard error if it is on.
debug(Topic) :- nodebug(Topic), topics_on(Others), nb_setval('$topics', [Topic|Others]).
nodebug(Topic) :- topics_on(All), exclude(subsumes_term(Topic), All, Rest), nb_setval('$topics', Rest).
debugging(Topic) :- topics_on(All), member(Topic, All).
debug(Topic, Format, Arguments) :-
    ( \+ debugging(Topic) -> true ; print_message(debug, format(Format, Arguments)) ).

topics_on(Topics) :- ( nb_current('$topics', Found) -> Topics = Found ; Topics = [] ).

%!  trace is det.
%!  notrace is det.
%!  tracing is semidet.
%   While tracing, each goal of the program is shown on standard error when it is
%   called, exits, is tried again (Redo), fails or throws.

%!  debug is det.
%!  nodebug is det.
%   Sets the flag debug, which the tracer does not need. nodebug also ends tracing.
debug :- set_prolog_flag(debug, on).
nodebug :- set_prolog_flag(debug, off), notrace.

'$trace_query'(Goal) :- traced_opaquely(Goal, user).

'$trace_predicate'(Module, Goal) :- with_ports(Goal, traced_clauses(Module, Goal)).

traced_clauses(Module, Goal) :-
    '$choices'(Cut),
    stored_clause(Module:Goal, access, Clause),
    '$clause'(Clause, (Goal :- Body)),
    '$clause_module'(Clause, Context),
    traced_body(Body, Context, Cut).

traced_opaquely(Body, Module) :- '$choices'(Cut), traced_body(Body, Module, Cut).

% traced_body(+Body, +Module, +Cut) is nondet.
traced_body(Body, M, Cut) :-
    (   var(Body) -> instantiation_error(Body)
    ;   Body == true -> true
    ;   Body == ! -> '$cut'(Cut)
    ;   Body = (A, B) -> traced_body(A, M, Cut), traced_body(B, M, Cut)
    ;   Body = (Left ; Else) -> traced_choice(Left, Else, M, Cut)
    ;   ( Body = (_ -> _) ; Body = (_ *-> _) ) -> traced_choice(Body, fail, M, Cut)
    ;   Body = (\+ A) -> \+ traced_opaquely(A, M)
    ;   Body = Inner:A, atom(Inner) -> traced_body(A, Inner, Cut)
    ;   ( Body == trace ; Body == notrace ; '$definition'(M:Body, program, _) ) -> M:Body
    ;   with_ports(Body, M:Body)
    ).

traced_choice(Left, Else, M, Cut) :-
    (   nonvar(Left), Left = (If -> Then)
    ->  ( traced_opaquely(If, M) -> traced_body(Then, M, Cut) ; traced_body(Else, M, Cut) )
    ;   nonvar(Left), Left = (If *-> Then)
    ->  ( traced_opaquely(If, M) *-> traced_body(Then, M, Cut) ; traced_body(Else, M, Cut) )
    ;   ( traced_body(Left, M, Cut) ; traced_body(Else, M, Cut) )
    ).

% with_ports(+Shown, :Goal) is nondet.
with_ports(Shown, Goal) :-
    ( nb_current('$trace_depth', Outer) -> true ; Outer = 0 ),
    Depth is Outer + 1,
    show_port('Call', Depth, Shown),
    (   b_setval('$trace_depth', Depth),
        catch(call_noting_choices(Goal, Last), Ball, ( show_port('Exception', Depth, Shown), throw(Ball) )),
        b_setval('$trace_depth', Outer),
        show_port('Exit', Depth, Shown),
        ( Last == true -> ! ; ( true ; show_port('Redo', Depth, Shown), fail ) )
    ;   show_port('Fail', Depth, Shown),
        fail
    ).

show_port(Port, Depth, Goal) :-
    (   tracing
    ->  flush_output(user_output),
        format(user_error, '~t~a~9|: (~d) ~W~n', [Port, Depth, Goal, [quoted(true), max_depth(12)]])
    ;   true
    ).
