package org.pincer.prolog.clp;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Rational;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.OpenConditions;
import org.pincer.engine.store.Store;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** How variables and numbers enter the store. */
public final class Intervals {
  private Intervals() {}

  /** The store of a machine that has the interval solver. */
  public static Store store(Machine machine) {
    return solver(machine).store;
  }

  static IntervalSolver solver(Machine machine) {
    return (IntervalSolver) machine.solver();
  }

  /** Narrows to a fixed point, and wakes the goals that wait for what has become a number. */
  public static boolean settle(Machine machine) {
    boolean consistent = store(machine).propagate();
    List<OpenConditions.Open> undecided = store(machine).propagation().openConditions().take();
    if (!consistent) {
      return false;
    }
    for (OpenConditions.Open each : undecided) {
      machine.attributes().schedule(BinderBuiltins.decision(each));
    }
    machine.attributes().noticeNumbers();
    return true;
  }

  /** A new interval that may be any number. */
  static IntervalVar fresh(Machine machine) {
    IntervalSolver solver = solver(machine);
    return new IntervalVar(
        machine.nextSerial(), solver.store, solver.store.newVariable(), solver.isClpBnr());
  }

  /** The store's index of an interval, or of a plain variable, which becomes one. */
  public static int index(Machine machine, Var variable) {
    if (variable instanceof IntervalVar interval) {
      return interval.index;
    }
    IntervalVar interval = fresh(machine);
    machine.attributes().constrain(variable, interval);
    return interval.index;
  }

  /** The store's index of a variable, an interval or a number. */
  public static int index(Machine machine, Term given) {
    Term term = given.deref();
    return term instanceof Var variable ? index(machine, variable) : constant(term, store(machine));
  }

  /** The store's index of the interval that has become a number, or NONE. */
  public static int origin(Machine machine, Term number) {
    // An embedder can keep a number for longer than its interval lasts.
    return number.origin() instanceof IntervalVar origin
            && origin.store == store(machine)
            && origin.index < origin.store.variableCount()
        ? origin.index
        : ConstraintSink.NONE;
  }

  /** The same, if the number connects that interval to the constraints in which it stands. */
  static int connectingOrigin(Machine machine, Term number) {
    int origin = origin(machine, number);
    return origin != ConstraintSink.NONE && solver(machine).connects(origin)
        ? origin
        : ConstraintSink.NONE;
  }

  /** A typed decimal means exactly that decimal, and a computed float means itself. */
  public static int constant(Term number, ConstraintSink sink) {
    if (number instanceof Flt real && real.typed != null) {
      try {
        return constant(new BigDecimal(real.typed), sink);
      } catch (NumberFormatException e) {
        throw PrologError.simple("representation_error", "exponent");
      }
    }
    if (number instanceof Rat fraction) {
      return quotient(fraction, sink);
    }
    if (number instanceof Int whole && Math.abs(whole.toDouble()) >= 0x1p53) {
      return constant(new BigDecimal(whole.big()), sink);
    }
    double value = Terms.number(number);
    return sink.constant(value, value, number);
  }

  /** The number that a term means in a constraint, or null. It may throw Rational.TooLong. */
  static @Nullable Rational exactValue(Term term) {
    if (term instanceof Flt real) {
      if (real.typed != null) {
        return Rational.of(new BigDecimal(real.typed));
      }
      return Double.isFinite(real.value) ? Rational.of(real.value) : null;
    }
    return Terms.isNumber(term) ? Rational.of(Rat.numerator(term), Rat.denominator(term)) : null;
  }

  /** Whether two terms are numbers that mean the same in a constraint. */
  static boolean areEqualNumbers(Term a, Term b) {
    if (!Terms.isNumber(a) || !Terms.isNumber(b) || Terms.number(a) != Terms.number(b)) {
      return false;
    }
    try {
      Rational value = exactValue(a);
      return value != null && Objects.equals(value, exactValue(b));
    } catch (Rational.TooLong | NumberFormatException e) {
      return false;
    }
  }

  private static int quotient(Rat fraction, ConstraintSink sink) {
    double nearest = fraction.toDouble();
    int side = Terms.compareNumbers(fraction, new Flt(nearest));
    if (side == 0) {
      return sink.number(nearest);
    }
    int node =
        sink.apply(
            Op.DIV,
            constant(new Int(fraction.numerator), sink),
            constant(new Int(fraction.denominator), sink));
    if (sink instanceof Store store) {
      // Its bounds may be read before the next propagation.
      store.tighten(
          node,
          side > 0 ? nearest : Math.nextDown(nearest),
          side > 0 ? Math.nextUp(nearest) : nearest);
    }
    return node;
  }

  public static int constant(BigDecimal exact, ConstraintSink sink) {
    double lo = Decimals.down(exact);
    boolean point = Double.isFinite(lo) && lo != 0 && new BigDecimal(lo).compareTo(exact) == 0;
    double hi = point || exact.signum() == 0 ? lo : Math.nextUp(lo);
    return sink.constant(lo, hi, exact.stripTrailingZeros());
  }
}
