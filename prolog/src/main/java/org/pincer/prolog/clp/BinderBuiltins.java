package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.flow.Dynamics;
import org.pincer.engine.quantifier.Quantifier;
import org.pincer.engine.store.OpenConditions;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Constants;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The builtins that compile quantifiers and differential equations, for binders.pl. */
final class BinderBuiltins {
  private BinderBuiltins() {}

  static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "$is_fixed_range/2" -> (m, a) -> fixedRange(m, a[0], a[1]) != null;
      case "$quantifier/5" -> BinderBuiltins::quantifier;
      case "$has_quantifier/1" ->
          (m, a) ->
              Intervals.solver(m).knowsQuantifiers
                  && Scope.contains(a[0], BinderBuiltins::isQuantifier);
      case "$has_range/1" -> (m, a) -> Functions.mayHoldRange(a[0]);
      case "$wake_quantifier/1" -> BinderBuiltins::wake;
      case "$reading/6" -> BinderBuiltins::reading;
      default -> null;
    };
  }

  /** The goal that tries to decide a quantifier whose arguments have become points. */
  static Term decision(OpenConditions.Open open) {
    List<Term> ranges = new ArrayList<>();
    for (int i = 0; i < open.arguments.length; i += 2) {
      ranges.add(Terms.list(List.of(new Flt(open.arguments[i]), new Flt(open.arguments[i + 1]))));
    }
    Term[] args = {Scope.callTerm(open.function, ranges), new Int(open.value)};
    return new Struct("decide_at_point", args, Term.LIBRARY);
  }

  /** '$wake_quantifier'(+Variable). One that stays open must not be tried again and again. */
  private static boolean wake(Machine m, Term[] a) {
    Store store = Intervals.store(m);
    int value = Terms.index(a[0]);
    if (value < store.variableCount()) {
      store.propagation().wake(value);
    }
    boolean consistent = store.propagate();
    for (OpenConditions.Open each : store.propagation().openConditions().take()) {
      if (each.value != value) {
        m.attributes().schedule(decision(each));
      }
    }
    return consistent && Intervals.settle(m);
  }

  private static boolean isQuantifier(Term term) {
    return term instanceof Handle handle && handle.value instanceof Quantifier;
  }

  /** The bounds of two constant ends that are certainly in order; otherwise null. */
  private static double @Nullable [] fixedRange(Machine m, Term low, Term high) {
    ExpressionCompiler compiler = new ExpressionCompiler(m, Intervals.store(m)).strictly();
    Constants.Value a = compiler.constant(low);
    Constants.Value b = compiler.constant(high);
    if (a == null || b == null) {
      return null;
    }
    boolean fixed =
        a.defined()
            && b.defined()
            && compiler.takeInstantiated().isEmpty()
            && a.hi() <= b.lo()
            && Double.isFinite(b.hi() - a.lo());
    return fixed ? new double[] {a.lo(), a.hi(), b.lo(), b.hi()} : null;
  }

  /** '$quantifier'(+Kind, +Bound, +FixedRanges, +Body, -Call). */
  private static boolean quantifier(Machine m, Term[] a) {
    Scope scope = new Scope(m, Terms.items(a[1]), false);
    Term body = scope.close(new Struct("strict", a[3]));
    scope.needArgument();
    scope.declareParameters();
    scope.declareBound();
    List<Term> ranges = Terms.items(a[2]);
    int[] ends = new int[2 * ranges.size()];
    double[] bounds = new double[2 * ends.length];
    for (int j = 0; j < ranges.size(); j++) {
      List<Term> range = ExpressionCompiler.ends(ranges.get(j));
      System.arraycopy(
          Objects.requireNonNull(fixedRange(m, range.get(0), range.get(1))), 0, bounds, 4 * j, 4);
      ends[2 * j] = scope.compiler.expression(new Struct("strict", range.get(0)));
      ends[2 * j + 1] = scope.compiler.expression(new Struct("strict", range.get(1)));
    }
    scope.compiler.constrain(body);
    if (scope.hasOwnVariable()) {
      throw refusal("a quantifier's body cannot hold a range with unknown ends as a number");
    }
    Intervals.solver(m).knowsQuantifiers = true;
    boolean universal = a[0].deref().is("forall", 0);
    Arithmetic arithmetic = Intervals.store(m).arithmetic();
    return m.unify(
        a[4],
        scope.call(
            new Quantifier(
                universal, scope.formulas, ends, bounds, scope.argumentCount(), arithmetic)));
  }

  /** '$reading'(+TimeAndStates, +Slopes, +Starts, +State, +Elapsed, -Call), with states from 0. */
  private static boolean reading(Machine m, Term[] a) {
    Scope scope = new Scope(m, Terms.items(a[0]), true);
    List<Term> slopes = Terms.items(a[1]).stream().map(scope::close).toList();
    List<Term> starts = Terms.items(a[2]).stream().map(scope::close).toList();
    scope.declareBound();
    scope.declareParameters();
    try {
      Dynamics dynamics = new Dynamics(scope.formulas, nodes(scope, slopes), nodes(scope, starts));
      return m.unify(a[5], scope.call(dynamics.reading(Terms.index(a[3])), a[4]));
    } catch (Dynamics.Unsupported e) {
      throw refusal("an integrand or a differential equation cannot hold " + e.getMessage());
    }
  }

  private static int[] nodes(Scope scope, List<Term> terms) {
    return terms.stream()
        .mapToInt(term -> scope.compiler.expression(new Struct("strict", term)))
        .toArray();
  }

  private static PrologError refusal(String message) {
    return PrologError.simple("input_error", message);
  }
}
