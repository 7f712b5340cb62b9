% Control, beyond the constructs that the compiler handles itself.

:- module(control,
          [ repeat/0, not/1, (\=)/2, apply/2, limit/2, offset/2, call_nth/2, assertion/1,
            between/3, succ/2, must_count/1, plus/3, divmod/4, call_cleanup/2,
            setup_call_cleanup/3, call_noting_choices/2, time/1, get_time/1, halt/0,
            catch_with_backtrace/3
          ]).

%!  repeat is multi.
repeat.
repeat :- repeat.

%!  not(:Goal) is semidet.
not(Goal) :- \+ Goal.

%!  \=(@X, @Y) is semidet.
X \= Y :- \+ X = Y.

%!  apply(:Goal, +Arguments) is nondet.
apply(Goal, Arguments) :- Call =.. [call, Goal|Arguments], call(Call).

%!  limit(+Count, :Goal) is nondet.
%   The first Count answers of Goal.
limit(Count, Goal) :-
    Count > 0,
    call_nth(Goal, N),
    ( N >= Count -> ! ; true ).

%!  offset(+Count, :Goal) is nondet.
%   The answers of Goal after its first Count.
offset(Count, Goal) :- call_nth(Goal, N), N > Count.

%!  call_nth(:Goal, ?N) is nondet.
%   The answer of Goal that has the number N, from 1.
call_nth(Goal, N) :-
    '$new_bag'(Seen),
    call(Goal),
    '$add_to_bag'(Seen, x, Size),
    ( Size == N -> ! ; N = Size ).

%!  assertion(:Goal) is det.
assertion(Goal) :-
    (   \+ Goal
    ->  ( Goal = user:Plain -> true ; Plain = Goal ),
        throw(error(assertion_failed(Plain), _))
    ;   true
    ).

%!  catch_with_backtrace(:Goal, ?Error, :Recovery) is nondet.
%   As catch/3. Errors carry no backtrace.
catch_with_backtrace(Goal, Error, Recovery) :- catch(Goal, Error, Recovery).

%!  between(+Low, +High, ?N) is nondet.
%   High may be inf.
between(Low, High, N) :-
    must_be(integer, Low),
    (   High == inf -> true ; High == infinite -> true ; must_be(integer, High) ),
    (   var(N)
    ->  Low =< High,
        count_up(Low, High, N)
    ;   must_be(integer, N),
        Low =< N,
        N =< High
    ).

count_up(Low, High, N) :-
    (   Low =:= High
    ->  N = Low
    ;   (   N = Low
        ;   Next is Low + 1,
            count_up(Next, High, N)
        )
    ).

%!  succ(?N, ?Next) is semidet.
succ(N, Next) :-
    (   var(N)
    ->  must_count(Next), Next > 0, N is Next - 1
    ;   must_count(N), Next is N + 1
    ).

must_count(N) :- must_be(integer, N), ( N < 0 -> domain_error(not_less_than_zero, N) ; true ).

%!  plus(?A, ?B, ?Sum) is semidet.
plus(A, B, Sum) :-
    (   var(A) -> A is Sum - B
    ;   var(B) -> B is Sum - A
    ;   Sum is A + B
    ).

%!  divmod(+Dividend, +Divisor, -Quotient, -Remainder) is det.
divmod(A, B, Quotient, Remainder) :- Quotient is A div B, Remainder is A mod B.

%!  setup_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%!  call_cleanup(:Goal, :Cleanup) is nondet.
%   Runs Cleanup once, when Goal has given its last answer, failed or thrown, or
%   when its other answers are cut off.
call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    strip_module(Cleanup, _, Plain),
    must_be(callable, Plain),
    '$call_cleanup'(Goal, Cleanup).

'$call_cleanup'(Goal, Cleanup) :-
    (   '$on_cut'(Cleanup),
        call_noting_choices(Goal, Last),
        ( Last == true -> ! ; true )
    ;   fail
    ).

% call_noting_choices(:Goal, -Last) is nondet.
% Last is true for an answer that leaves no choice point.
call_noting_choices(Goal, Last) :-
    '$choices'(Before),
    call(Goal),
    '$choices'(After),
    ( After =:= Before -> Last = true ; Last = false ).

%!  time(:Goal) is nondet.
%   Reports the inferences, the work on constraints and the time up to each
%   answer of Goal, and up to its failure.
time(Goal) :-
    findall(Key-Count, ( measured(Key), statistics(Key, Count) ), Start),
    statistics(cputime, Began),
    (   call_noting_choices(Goal, Last),
        report_since(Start, Began),
        ( Last == true -> ! ; true )
    ;   report_since(Start, Began),
        fail
    ).

measured(inferences).
measured(Key) :- '$solver_work'(Key).

report_since(Start, Began) :-
    findall(Key-Count, ( member(Key-Before, Start), statistics(Key, After), Count is After - Before ), Counts),
    statistics(cputime, Now),
    write(user_error, '% '),
    forall(member(Key-Count, Counts), format(user_error, '~D ~a, ', [Count, Key])),
    format(user_error, '~3f s~n', [Now - Began]).

%!  get_time(-Seconds) is det.
%   The time since 1970.
get_time(Seconds) :- '$now'(Seconds).

%!  halt is det.
%!  halt(+Status) is det.
halt :- halt(0).
