package org.pincer.prolog.solver;

import static org.pincer.prolog.solver.Args.box;
import static org.pincer.prolog.solver.Args.give;
import static org.pincer.prolog.solver.Args.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Boxes;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.bisection.BoundSide;
import org.pincer.engine.graph.PointValues;
import org.pincer.engine.localsearch.ParameterSearch;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.quantifier.Instances;
import org.pincer.engine.quantifier.Occurrence;
import org.pincer.engine.quantifier.Quantifier;
import org.pincer.engine.store.Store;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.Intervals;

/** The builtins on the quantifiers of a system. They are described in kernels.pl. */
final class QuantifierBuiltins {
  /** Beyond this many arguments, only some of the corners are listed. */
  private static final int CORNER_BITS = 3;

  private QuantifierBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "quantifiers/2" -> (m, a) -> m.unify(a[1], listOf(system(a[0])));
      case "is_asserted/1" -> (m, a) -> occurrence(a[0]).assertion != null;
      case "is_demanded/2" -> (m, a) -> system(a[0]).stated.lo(occurrence(a[1]).node) == 1;
      case "settled_truth/3" ->
          (m, a) -> {
            Enclosure truth = occurrence(a[0]).truthOn(box(a[1]), body(a[0]).arithmetic);
            return truth.lo == truth.hi && m.unify(a[2], Atom.of(truth.lo == 1));
          };
      case "settle_truth/3" ->
          (m, a) -> {
            occurrence(a[0]).settle(box(a[1]), a[2].deref().is("true", 0), body(a[0]).arithmetic);
            return true;
          };
      case "body_box/3" ->
          (m, a) -> give(m, a[2], occurrence(a[0]).bodyBox(box(a[1]), body(a[0]).arithmetic));
      case "outer_box/4" ->
          (m, a) -> give(m, a[3], occurrence(a[0]).outerBox(box(a[1]), box(a[2])));
      case "instance_box/4" ->
          (m, a) -> give(m, a[3], quantifier(a[0]).joined(box(a[1]), box(a[2])));
      case "is_witness/2" -> (m, a) -> quantifier(a[0]).isWitness(box(a[1]));
      case "solves_for_bound/2" ->
          (m, a) ->
              IntStream.range(0, quantifier(a[0]).arguments)
                  .allMatch(Args.subsystem(part(a[0], 1), a[1])::isParameter);
      case "covers_arguments/3" -> (m, a) -> quantifier(a[0]).coversArguments(box(a[1]), box(a[2]));
      case "bound_centre/3" -> (m, a) -> give(m, a[2], boundCentre(quantifier(a[0]), box(a[1])));
      case "argument_share/4" ->
          (m, a) -> give(m, a[3], argumentShare(quantifier(a[0]), box(a[1]), box(a[2])));
      case "argument_corners/3" -> (m, a) -> m.unify(a[2], corners(quantifier(a[0]), box(a[1])));
      case "bound_halves/4", "bound_halves/5" -> QuantifierBuiltins::halves;
      case "extremes/5" -> QuantifierBuiltins::extremes;
      case "instance_system/4" -> QuantifierBuiltins::instanceSystem;
      default -> null;
    };
  }

  /** Each is forall(Handle, Body) or exists(Handle, Body). */
  private static Term listOf(ConstraintSystem s) {
    List<Term> terms = new ArrayList<>();
    for (Occurrence each : s.quantifiers) {
      Term body = new Handle(s.bodyOf(each.quantifier));
      terms.add(
          new Struct(each.quantifier.universal ? "forall" : "exists", new Handle(each), body));
    }
    return Terms.list(terms);
  }

  private static Term part(Term quantifier, int index) {
    if (quantifier.deref() instanceof Struct pair && pair.args.length == 2) {
      return pair.arg(index);
    }
    throw PrologError.type("quantifier", quantifier);
  }

  private static Occurrence occurrence(Term quantifier) {
    return Terms.handle(part(quantifier, 0), Occurrence.class);
  }

  private static Quantifier quantifier(Term quantifier) {
    return occurrence(quantifier).quantifier;
  }

  private static ConstraintSystem body(Term quantifier) {
    return system(part(quantifier, 1));
  }

  private static double[] boundCentre(Quantifier quantifier, double[] box) {
    double[] centre = box.clone();
    for (int i = 2 * quantifier.arguments; i < box.length; i += 2) {
      Arrays.fill(centre, i, i + 2, Boxes.middle(box[i], box[i + 1]));
    }
    return centre;
  }

  /** An argument that is one number or unbounded counts as whole. */
  private static double argumentShare(Quantifier quantifier, double[] part, double[] whole) {
    double most = -1;
    for (int i = 0; i < 2 * quantifier.arguments; i += 2) {
      double width = whole[i + 1] - whole[i];
      most =
          width > 0
              ? Math.max(most, Double.isFinite(width) ? (part[i + 1] - part[i]) / width : 1)
              : most;
    }
    return most < 0 ? 1 : most;
  }

  private static Term corners(Quantifier quantifier, double[] box) {
    List<Term> corners = new ArrayList<>();
    for (int bits = 0; bits < 1 << Math.min(CORNER_BITS, quantifier.arguments); bits++) {
      double[] corner = box.clone();
      for (int i = 0; i < quantifier.arguments; i++) {
        Arrays.fill(corner, 2 * i, 2 * i + 2, box[2 * i + (bits >> i % CORNER_BITS & 1)]);
      }
      corners.add(new Handle(corner));
    }
    return Terms.list(corners);
  }

  private static boolean halves(Machine m, Term[] a) {
    double[] box = box(a[1]);
    double[] smears = BisectionBuiltins.smearFunction(body(a[0])).smear(box);
    double ratio = a.length == 5 ? Terms.number(a[2]) : Double.POSITIVE_INFINITY;
    int side = BoundSide.toHalve(quantifier(a[0]), box, smears, ratio);
    if (side < 0) {
      return false;
    }
    double[] low = box.clone();
    double[] high = box.clone();
    low[2 * side + 1] = Boxes.middle(box[2 * side], box[2 * side + 1]);
    high[2 * side] = low[2 * side + 1];
    return give(m, a[a.length - 2], low) && give(m, a[a.length - 1], high);
  }

  private static boolean extremes(Machine m, Term[] a) {
    ConstraintSystem body = body(a[0]);
    ParameterSearch search = body.kept(ParameterSearch.class);
    search =
        search != null
            ? search
            : body.keep(new ParameterSearch(quantifier(a[0]), new PointValues(), body.counter));
    List<Term> pairs = new ArrayList<>();
    for (ParameterSearch.Found each :
        search.extremes(box(a[1]), Terms.number(a[2]), Terms.index(a[3]))) {
      pairs.add(new Struct("-", new Flt(each.violation), new Handle(each.point)));
    }
    return m.unify(a[4], Terms.list(pairs));
  }

  private static boolean instanceSystem(Machine m, Term[] a) {
    ConstraintSystem s = Args.optimised(a[0]);
    List<Instances.Instance> instances = new ArrayList<>();
    for (Term pair : Terms.items(a[1])) {
      instances.add(new Instances.Instance(occurrence(part(pair, 0)), box(part(pair, 1))));
    }
    double margin = a[2].deref().is("none", 0) ? Instances.EXACT : Terms.number(a[2]);
    Store store = Intervals.store(m);
    Problem problem = Instances.added(s.problem, instances, margin, store, s.variables);
    return give(m, a[3], s.extendedTo(problem, store));
  }
}
