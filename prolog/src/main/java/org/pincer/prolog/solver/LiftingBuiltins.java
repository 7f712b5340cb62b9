package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.giveIndex;
import static org.pincer.prolog.solver.Args.optimised;
import static org.pincer.prolog.solver.Timing.timed;

import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.cutting.Pseudocosts;
import org.pincer.engine.cutting.Separator;
import org.pincer.engine.cutting.Split;
import org.pincer.engine.cutting.Tightening;
import org.pincer.engine.cutting.Vertex;
import org.pincer.engine.cutting.Violations;
import org.pincer.engine.lifting.Estimators;
import org.pincer.engine.lifting.JointCuts;
import org.pincer.engine.lifting.LiftedModel;
import org.pincer.engine.lifting.OuterApproximation;
import org.pincer.engine.search.Agenda;
import org.pincer.engine.simplex.RevisedSimplex;
import org.pincer.engine.simplex.WarmStart;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The builtins on the lifted relaxation of an optimisation. They are described in kernels.pl. */
final class LiftingBuiltins {
  /** What the handle of a start holds. */
  private record Start(WarmStart basis, @Nullable Split split) {}

  private final ConstraintSystem system;
  private final OuterApproximation relaxation;
  private final RevisedSimplex simplex;
  private final Vertex vertex;
  private final Separator separator;
  private final Tightening tightening;
  private final Violations violations;
  private final Pseudocosts pseudocosts;
  private boolean started;

  /** Whether the simplex method is at a vertex that satisfies all cuts. */
  private boolean solved;

  private LiftingBuiltins(ConstraintSystem s) {
    system = s;
    relaxation = new OuterApproximation(model(s), s.arithmetic, s.counter);
    simplex = new RevisedSimplex(relaxation, s.counter);
    vertex = new Vertex(relaxation, simplex);
    separator =
        new Separator(
            vertex,
            new Estimators(relaxation, s.arithmetic, s.counter),
            new JointCuts(relaxation, s.arithmetic, s.counter),
            s.counter);
    tightening = new Tightening(relaxation, simplex);
    violations = new Violations(vertex);
    pseudocosts = new Pseudocosts(relaxation, simplex);
  }

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "lifted_columns/2" -> (m, a) -> m.unify(a[1], new Int(model(optimised(a[0])).columns()));
      case "lift/2" -> timed("LP", (m, a) -> of(a[0]).lift(start(a[1])));
      case "solve_lifted/2" -> timed("LP", (m, a) -> started(a[0]).solve(m, a[1]));
      case "tighten_lifted/1" -> timed("LP", (m, a) -> started(a[0]).tighten());
      case "separate/3" ->
          timed("LP", (m, a) -> m.unify(a[2], new Int(started(a[0]).separate(a[1].deref()))));
      case "lifted_vertex/2" ->
          (m, a) -> started(a[0]).solved && give(m, a[1], of(a[0]).vertex.point());
      case "reliable_side/2" -> timed("LP", (m, a) -> giveIndex(m, a[1], started(a[0]).reliable()));
      case "violations/2" -> (m, a) -> give(m, a[1], started(a[0]).violations.scores());
      case "lifted_start/2" ->
          (m, a) -> give(m, a[1], new Start(started(a[0]).simplex.warmStart(), null));
      case "bequeath_start/3" -> LiftingBuiltins::bequeath;
      case "inherited_start/2" -> (m, a) -> give(m, a[1], Terms.handle(a[0], Agenda.class).hint());
      case "learn_gain/3" -> (m, a) -> of(a[0]).learn(start(a[1]), Terms.number(a[2]));
      default -> null;
    };
  }

  private static LiftedModel model(ConstraintSystem s) {
    LiftedModel kept = s.kept(LiftedModel.class);
    return kept != null ? kept : s.keep(LiftedModel.of(s.problem, s.arithmetic));
  }

  private static LiftingBuiltins of(Term system) {
    ConstraintSystem s = optimised(system);
    LiftingBuiltins kept = s.kept(LiftingBuiltins.class);
    return kept != null ? kept : s.keep(new LiftingBuiltins(s));
  }

  private static LiftingBuiltins started(Term system) {
    LiftingBuiltins lifting = of(system);
    if (!lifting.started) {
      throw PrologError.existence("lifted_relaxation", system);
    }
    return lifting;
  }

  private static @Nullable Start start(Term term) {
    return term.deref().is("none", 0) ? null : Terms.handle(term, Start.class);
  }

  private boolean lift(@Nullable Start from) {
    relaxation.start(system.box.peek());
    started = !relaxation.isEmpty();
    solved = false;
    if (started) {
      simplex.start(from == null ? null : from.basis);
    }
    return narrow();
  }

  /** What the relaxation has proved holds only within the box that it started on. */
  private boolean narrow() {
    return system.verdict(
        !relaxation.covers(system.box.peek())
            || (!relaxation.isEmpty() && system.box.narrowTo(relaxation.narrowedBox())));
  }

  private boolean solve(Machine m, Term lowest) {
    solved = simplex.solve();
    vertex.read();
    system.vertex = solved ? vertex.point() : null;
    double value = simplex.value(system.problem.objective);
    return narrow() && give(m, lowest, Math.abs(value) < Boxes.LARGE ? value : -Boxes.LARGE);
  }

  private boolean tighten() {
    if (solved) {
      tightening.narrowVariables();
    }
    return narrow();
  }

  private int separate(Term kind) {
    if (kind instanceof Struct families && families.is("families", 1)) {
      return separator.separateFamilies(Terms.number(families.args[0]));
    }
    return switch (Terms.atom(kind)) {
      case "nodes" -> separator.separateNodes();
      case "cycles" -> separator.separateCycles();
      default -> throw PrologError.domain("kind_of_cut", kind);
    };
  }

  private int reliable() {
    return solved ? pseudocosts.choose(system.box.peek()) : -1;
  }

  private static boolean bequeath(Machine m, Term[] a) {
    Start start = start(a[1]);
    if (start != null) {
      Split split =
          a[2].deref() instanceof Struct made && made.is("split", 3)
              ? new Split(
                  Terms.index(made.args[0]), Terms.number(made.args[1]), Terms.number(made.args[2]))
              : null;
      Terms.handle(a[0], Agenda.class).leave(new Start(start.basis, split), start.basis.bytes());
    }
    return true;
  }

  private boolean learn(@Nullable Start start, double floor) {
    Split split = start == null ? null : start.split;
    if (split != null && split.variable() >= 0 && split.variable() < system.problem.unknowns()) {
      pseudocosts.learn(split, system.box.peek(), floor);
      violations.learn(split, floor, system.box.hi(system.problem.objective));
    }
    return true;
  }
}
