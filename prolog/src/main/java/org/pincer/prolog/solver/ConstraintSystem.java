package org.pincer.prolog.solver;

import static org.pincer.engine.store.ConstraintSink.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.contractor.CurrentBox;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.problem.StatedConstraints;
import org.pincer.engine.quantifier.Instances;
import org.pincer.engine.quantifier.Occurrence;
import org.pincer.engine.quantifier.Quantifier;
import org.pincer.engine.statistics.Profile;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;
import org.pincer.prolog.clp.ConstraintCompiler;
import org.pincer.prolog.clp.Intervals;
import org.pincer.prolog.clp.TrailStamp;

/**
 * What the handle of a system holds: a problem on variables of a store, and what all its kernels
 * share. It is of no use once backtracking has passed its making.
 */
final class ConstraintSystem {
  final Problem problem;
  final int[] variables;
  final CurrentBox box;
  final Arithmetic arithmetic;
  final WorkCounter counter;
  final Derivatives derivatives;
  final StatedConstraints stated;
  final List<Occurrence> quantifiers;

  /** Where the kernels' time is charged, if anywhere. */
  @Nullable Profile profile;

  /** Where the last linear bound was lowest, as advice on what to split. */
  double @Nullable [] vertex;

  /** How many of the last unknowns stand for names that exists binds. */
  int lifted;

  /** Whether the last kernel that could have refuted a box of it did so. */
  boolean refuted;

  private final long externalWorkBefore;
  private final IdentityHashMap<Class<?>, Object> kernels = new IdentityHashMap<>();
  private final TrailStamp made;

  /** The system for the body of each quantifier. Its variables must be as old as this one's. */
  private final Map<Quantifier, ConstraintSystem> bodies;

  private ConstraintSystem(Problem problem, Store store, int[] variables, WorkCounter counter) {
    this(
        problem,
        store,
        variables,
        counter,
        bodiesOf(problem, store, counter),
        new TrailStamp(store));
  }

  private ConstraintSystem(
      Problem problem,
      Store store,
      int[] variables,
      WorkCounter counter,
      Map<Quantifier, ConstraintSystem> bodies,
      TrailStamp made) {
    this.bodies = bodies;
    quantifiers = Occurrence.in(problem.formulas);
    this.problem = problem;
    this.counter = counter;
    this.variables = variables;
    box = new CurrentBox(problem, store, variables);
    arithmetic = store.arithmetic();
    externalWorkBefore = arithmetic.externalWork();
    derivatives = new Derivatives(problem.graph, arithmetic, counter);
    stated = new StatedConstraints(problem.formulas, arithmetic, counter);
    this.made = made;
  }

  /** Another problem on the same box, with the same count of work and the same lifetime. */
  ConstraintSystem with(Problem other, Store store) {
    return new ConstraintSystem(other, store, variables, counter, bodies, made);
  }

  /** The same, for a problem that may have further quantifiers. Its lifetime starts now. */
  ConstraintSystem extendedTo(Problem other, Store store) {
    ConstraintSystem extended = new ConstraintSystem(other, store, variables, counter);
    extended.lifted = lifted;
    return extended;
  }

  private static Map<Quantifier, ConstraintSystem> bodiesOf(
      Problem problem, Store store, WorkCounter counter) {
    if (!problem.formulas.hasCalls()) {
      return Map.of();
    }
    Map<Quantifier, ConstraintSystem> bodies = new HashMap<>();
    for (Occurrence each : Occurrence.in(problem.formulas)) {
      bodies.computeIfAbsent(each.quantifier, own -> copy(own.body, store, counter));
    }
    return bodies;
  }

  ConstraintSystem bodyOf(Quantifier quantifier) {
    return Objects.requireNonNull(bodies.get(quantifier));
  }

  /** The work of its kernels, and of the integrations that its solver has done. */
  long work() {
    return counter.total() + arithmetic.externalWork() - externalWorkBefore;
  }

  boolean isCurrent() {
    return made.isCurrent();
  }

  /** The kernel of this class that a builtin has kept with the system, if any has. */
  <T> @Nullable T kept(Class<T> type) {
    return type.cast(kernels.get(type));
  }

  <T> T keep(T kernel) {
    kernels.put(kernel.getClass(), kernel);
    return kernel;
  }

  /** Notes what a narrowing kernel found of the box, and gives that as its own result. */
  boolean verdict(boolean consistent) {
    refuted = !consistent;
    return consistent;
  }

  /** The same problem over new variables of another store. */
  static ConstraintSystem copy(Problem problem, Store store) {
    return copy(problem, store, new WorkCounter());
  }

  private static ConstraintSystem copy(Problem problem, Store store, WorkCounter counter) {
    int[] variables = new int[problem.size];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = store.newVariable();
    }
    return new ConstraintSystem(problem, store, variables, counter);
  }

  /** Prepares alone(Constraints) or posted(Constraints), with an objective minimise(E) or none. */
  static ConstraintSystem of(Machine machine, Struct source, List<Term> asked, Term objective) {
    Store store = Intervals.store(machine);
    Formulas formulas = new Formulas(store);
    ConstraintCompiler compiler = new ConstraintCompiler(machine, formulas);
    List<Term> ties = new ArrayList<>();
    for (Term term : asked) {
      // A number, or a variable listed twice, still gets a side of its own.
      int before = formulas.variableCount();
      if (term.deref() instanceof Var variable) {
        formulas.variable(Intervals.index(machine, variable));
      }
      if (formulas.variableCount() == before) {
        Var own = machine.newVar();
        int side = Intervals.index(machine, own);
        formulas.variable(side);
        startAtFloat(machine, side, term.deref());
        ties.add(new Struct("=", own, term));
      }
    }
    compiler.constrain(Terms.list(ties, source.args[0]));
    int value = objective instanceof Struct goal ? compiler.expression(goal.args[0]) : NONE;
    if (source.is("posted", 1)) {
      List<Integer> instantiated = compiler.instantiated();
      int[] numbers = new int[instantiated.size()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = instantiated.get(i);
      }
      store.replay(formulas.storeVariables(), numbers, formulas);
    }
    keepAssumedBounds(formulas, store);
    int stated = formulas.variableCount();
    if (value != NONE) {
      Instances.liftExistentials(formulas, store);
      formulas.relate(Relation.EQUAL, formulas.variable(store.newVariable()), value);
    }
    int[] variables = formulas.storeVariables();
    int goal = value == NONE ? Problem.NONE : variables.length - 1;
    Problem problem =
        new Problem(formulas, store.box(variables), asked.size(), goal, store.arithmetic());
    ConstraintSystem system = new ConstraintSystem(problem, store, variables, new WorkCounter());
    system.lifted = problem.unknowns() - stated;
    return system;
  }

  /** A proof about the present box needs the side of a number to be that number already. */
  private static void startAtFloat(Machine machine, int side, Term term) {
    if (Terms.isNumber(term)) {
      Store store = Intervals.store(machine);
      int number = Intervals.index(machine, term);
      if (store.lo(number) == store.hi(number)) {
        store.tighten(side, store.lo(number), store.hi(number));
      }
    }
  }

  /** A proof may look beyond the present bounds only where they follow from the constraints. */
  private static void keepAssumedBounds(Formulas formulas, Store store) {
    for (int v : formulas.storeVariables()) {
      if (store.isLoAssumed(v)) {
        formulas.relate(Relation.LESS_EQUAL, formulas.number(store.lo(v)), formulas.variable(v));
      }
      if (store.isHiAssumed(v)) {
        formulas.relate(Relation.LESS_EQUAL, formulas.variable(v), formulas.number(store.hi(v)));
      }
      if (store.isInteger(v)) {
        formulas.relate(Relation.INTEGER, formulas.variable(v), NONE);
      }
    }
  }
}
