package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.ExecutionContext;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.exception.LogicError;
import it.unibo.tuprolog.solve.exception.ResolutionException;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.primitive.Solve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kotlin.sequences.SequencesKt;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.IntervalVar;

/** Calls the primitives of users' libraries from the core, one response on each retry. */
final class UserPrimitives {
  /** Leaves no choice point after a response that is known to be the last. */
  private static final String DRIVER =
      """
      '$primitive'(Primitive, Goal) :- '$primitive_start'(Primitive, Goal, Call), '$primitive_run'(Call).
      '$primitive_run'(Call) :-
          '$primitive_next'(Call, Last),
          (   Last == true
          ->  '$primitive_take'(Call)
          ;   ( '$primitive_take'(Call) ; '$primitive_run'(Call) )
          ).
      """;

  /** The iterators of finished lists. To ask any other for more may set a primitive to work. */
  private static final Set<Class<?>> FINISHED =
      Stream.of(
              SequencesKt.sequenceOf(1, 2).iterator(),
              List.of(1).iterator(),
              Arrays.asList(1, 2).iterator(),
              Collections.singletonList(1).iterator(),
              new ArrayList<Integer>().iterator())
          .map(Object::getClass)
          .collect(Collectors.toUnmodifiableSet());

  private static final class Call {
    final Iterator<Solve.Response> responses;
    final Conversion conversion;
    final CoreContext context;
    Solve.@Nullable Response response;

    Call(Iterator<Solve.Response> responses, Conversion conversion, CoreContext context) {
      this.responses = responses;
      this.conversion = conversion;
      this.context = context;
    }
  }

  private final Machine machine;
  private final Queries queries;

  private UserPrimitives(Machine machine, Queries queries) {
    this.machine = machine;
    this.queries = queries;
  }

  /** Lets a machine run the goals that {@link #call} makes. */
  static void install(Machine machine, Queries queries) {
    UserPrimitives primitives = new UserPrimitives(machine, queries);
    primitives.define("$primitive_start", 3, (m, a) -> m.unify(a[2], primitives.start(a)));
    primitives.define("$primitive_next", 2, (m, a) -> primitives.next(state(a), a[1]));
    primitives.define("$primitive_take", 1, (m, a) -> primitives.take(state(a)));
    TermReader reader = new TermReader(DRIVER, machine);
    for (Term clause = reader.next(); clause != null; clause = reader.next()) {
      machine.modules().extendLibrary(clause);
    }
  }

  /** Whether the goals of {@link #call} rest on this name. */
  static boolean isHelper(String name) {
    return name.startsWith("$primitive");
  }

  /** The goal that has a primitive answer another. */
  static Term call(Primitive primitive, Term goal) {
    return new Struct("$primitive", new Handle(primitive), goal);
  }

  private static Call state(Term[] args) {
    return Terms.handle(args[0], Call.class);
  }

  private void define(String name, int arity, Builtin builtin) {
    Builtin guarded =
        (m, a) -> {
          try {
            return builtin.call(m, a);
          } catch (ResolutionException e) {
            throw inCore(e, new Conversion(m));
          }
        };
    machine.modules().define(name, arity, guarded);
  }

  private RuntimeException inCore(ResolutionException exception, Conversion conversion) {
    if (exception instanceof LogicError error) {
      queries.runningContext().query.raised = error;
    }
    return Errors.inCore(exception, conversion);
  }

  private Term start(Term[] args) {
    Conversion conversion =
        new Conversion(machine) {
          @Override
          it.unibo.tuprolog.core.Term interval(IntervalVar interval) {
            return variable(interval);
          }
        };
    it.unibo.tuprolog.core.Struct goal = conversion.fromCore(args[1]).castToStruct();
    CoreContext context = queries.runningContext().calling(goal);
    Signature signature = new Signature(goal.getFunctor(), goal.getArity(), false);
    Solve.Request<ExecutionContext> request =
        new Solve.Request<>(
            signature,
            goal.getArgs(),
            context,
            System.currentTimeMillis(),
            context.getRemainingTime());
    return new Handle(
        new Call(
            Terms.handle(args[0], Primitive.class).solve(request).iterator(), conversion, context));
  }

  private boolean next(Call call, Term last) {
    if (call.response != null) {
      call.context.query.backtracked();
    }
    if (!call.responses.hasNext()) {
      return false;
    }
    call.response = call.responses.next();
    boolean more = !FINISHED.contains(call.responses.getClass()) || call.responses.hasNext();
    return machine.unify(last, Atom.of(!more));
  }

  private boolean take(Call call) {
    Solve.Response response = Objects.requireNonNull(call.response);
    it.unibo.tuprolog.core.Struct goal = call.context.getProcedure();
    call.context.calling(goal).apply(response.getSideEffects());
    queries.checkBuiltins(goal);
    Solution solution = response.getSolution();
    if (solution.isHalt()) {
      throw inCore(solution.castToHalt().getException(), call.conversion);
    }
    return solution.isYes() && call.conversion.unify(solution.getSubstitution());
  }
}
