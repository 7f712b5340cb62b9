package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Algebraic.least;
import static org.pincer.engine.arithmetic.Algebraic.most;
import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.addUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

import java.lang.ref.SoftReference;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Every primitive z = op(a, b) on intervals: its range, its projections, its domain and its slopes.
 * A unary op ignores b. False means an empty result. Each solver has its own instance.
 *
 * <p>A projection solves the relation for one operand, as a = z - b for a sum, and intersects. See
 * Cleary (1987), "Logical arithmetic".
 */
public final class Arithmetic {
  /** More than a model has external functions. A program may make new ones without end. */
  private static final int MOST_MEMORIES = 10_000;

  /** The floats on either side of pi. */
  public static final double PI_LO = Math.PI;

  public static final double PI_HI = Math.nextUp(Math.PI);

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Transcendental functions = new Transcendental();
  private final Periodic periodic = new Periodic(functions);
  private final Slopes slopes = new Slopes(this);
  private final Angle angle = new Angle(functions);
  private final Map<Op, UnaryFunction> classes = new EnumMap<>(Op.class);
  private final Interval spare = new Interval();
  private final Map<Object, SoftReference<Object>> memories = new HashMap<>();
  private long externalWork;

  /** Chooses the slow elementary functions that trust no maths library. */
  public void useReference(boolean reference) {
    functions.elementary = reference ? new ReferenceElementary() : new FastElementary();
    classes.clear();
  }

  /** What this solver keeps for an external function between its calls. It may be lost. */
  public <T> T memory(Object owner, Class<T> type, Supplier<T> maker) {
    SoftReference<Object> kept = memories.get(owner);
    Object memory = kept == null ? null : kept.get();
    if (memory == null) {
      if (memories.size() >= MOST_MEMORIES) {
        memories.clear();
      }
      memory = maker.get();
      memories.put(owner, new SoftReference<>(memory));
    }
    return type.cast(memory);
  }

  /** After this, no enclosure depends on the calls that came before. */
  public void forgetMemories() {
    memories.clear();
  }

  /** The work of external functions so far, in interval operations. */
  public long externalWork() {
    return externalWork;
  }

  public void addExternalWork(long work) {
    externalWork += work;
  }

  UnaryFunction function(Op op) {
    UnaryFunction known = classes.get(op);
    if (known == null) {
      known = UnaryFunction.of(op, this);
      classes.put(op, known);
    }
    return known;
  }

  /** Nothing is claimed for an order that a caller has widened to an interval. */
  static boolean knowsOrder(Op op, double bl, double bh) {
    return op.arity() == 1
        || (bl == bh && bl == Math.rint(bl) && Math.abs(bl) <= UnaryFunction.HIGHEST_ORDER);
  }

  static int order(Op op, double b) {
    return op.arity() == 1 ? 0 : (int) b;
  }

  public boolean usesReference() {
    return functions.elementary instanceof ReferenceElementary;
  }

  /** The hull of the values of op, where it has any. */
  public boolean evaluate(Op op, double al, double ah, double bl, double bh, Interval out) {
    return switch (op) {
      case ADD -> out.set(addDown(al, bl), addUp(ah, bh));
      case SUB -> out.set(subDown(al, bh), subUp(ah, bl));
      case MUL -> Algebraic.multiply(al, ah, bl, bh, out);
      case DIV -> out.set(-INFINITY, INFINITY) && Algebraic.divide(out, al, ah, bl, bh);
      case QUOTIENT -> out.set(-INFINITY, INFINITY) && Algebraic.factor(out, bl, bh, al, ah);
      case POWI -> wholePower(al, ah, bl, out);
      case POW -> functions.power(al, ah, bl, bh, out);
      case POW_EVEN -> functions.power(least(al, ah), most(al, ah), bl, bh, out);
      case POW_ODD -> oddPower(al, ah, bl, bh, out);
      case MIN -> out.set(Math.min(al, bl), Math.min(ah, bh));
      case MAX -> out.set(Math.max(al, bl), Math.max(ah, bh));
      case NEG -> out.set(-ah, -al);
      case SQR -> Algebraic.wholePower(al, ah, 2, out);
      case SQRT -> ah >= 0 && out.set(Rounding.sqrtDown(Math.max(0, al)), Rounding.sqrtUp(ah));
      case ABS -> out.set(least(al, ah), most(al, ah));
      case SGN -> out.set(Math.signum(al), Math.signum(ah));
      case FLOOR -> out.set(Math.floor(al), Math.floor(ah));
      case CEIL -> out.set(Math.ceil(al), Math.ceil(ah));
      case SIN, COS, TAN -> periodic.range(op, al, ah, out);
      case SIN2PI, COS2PI, TAN2PI -> periodic.rangeInTurns(inRadians(op), al, ah, out);
      case LESS, LESS_EQUAL, EQUAL -> Logic.compare(op, al, ah, bl, bh, out);
      case NOT, AND, OR, XOR, IMPLIES -> Logic.connect(op, al, ah, bl, bh, 0, 1, 2, out);
      case ATAN2 -> angle.range(al, ah, bl, bh, out);
      case ARGUMENT -> out.set(0, 1);
      case CALL -> out.set(-INFINITY, INFINITY);
      default ->
          op.hasClass() ? rangeByClass(op, al, ah, bl, bh, out) : functions.range(op, al, ah, out);
    };
  }

  private boolean rangeByClass(Op op, double al, double ah, double bl, double bh, Interval out) {
    return knowsOrder(op, bl, bh)
        ? out.set(al, ah) && function(op).range(al, ah, order(op, bl), out)
        : out.set(-INFINITY, INFINITY);
  }

  static Op inRadians(Op op) {
    return op == Op.SIN2PI ? Op.SIN : op == Op.COS2PI ? Op.COS : Op.TAN;
  }

  /** Squaring keeps exact powers exact, but its error grows with n; a real power's does not. */
  private boolean wholePower(double al, double ah, double n, Interval out) {
    boolean some = bySquaring(al, ah, n, out);
    double lo = out.lo;
    double hi = out.hi;
    if (!some || lo == hi || (n >= -1 && n <= 3)) {
      return some;
    }
    return evaluate(Algebraic.isOdd(n) ? Op.POW_ODD : Op.POW_EVEN, al, ah, n, n, out)
        && out.intersect(lo, hi);
  }

  private boolean bySquaring(double al, double ah, double n, Interval out) {
    if (n >= 0) {
      return Algebraic.wholePower(al, ah, n, out);
    }
    Algebraic.wholePower(al, ah, -n, spare);
    return out.set(-INFINITY, INFINITY) && Algebraic.divide(out, 1, 1, spare.lo, spare.hi);
  }

  private boolean oddPower(double al, double ah, double bl, double bh, Interval out) {
    boolean negative = functions.power(-ah, -al, bl, bh, spare);
    if (!functions.power(al, ah, bl, bh, out)) {
      return negative && out.set(-spare.hi, -spare.lo);
    }
    return !negative || out.set(-spare.hi, out.hi);
  }

  /** Cuts a to the values for which some b gives a result in z. */
  public boolean narrowLeft(Op op, Interval a, double bl, double bh, double zl, double zh) {
    return switch (op) {
      case ADD -> a.intersect(subDown(zl, bh), subUp(zh, bl));
      case SUB -> a.intersect(addDown(zl, bl), addUp(zh, bh));
      case MUL -> Algebraic.factor(a, bl, bh, zl, zh);
      case DIV, QUOTIENT ->
          Algebraic.multiply(bl, bh, zl, zh, spare) && a.intersect(spare.lo, spare.hi);
      case POWI -> Algebraic.wholePowerBase(a, bl, zl, zh);
      case POW -> functions.powerBase(a, bl, bh, zl, zh);
      case POW_EVEN -> signedBase(a, bl, bh, zl, zh, zl, zh);
      case POW_ODD -> signedBase(a, bl, bh, zl, zh, -zh, -zl);
      // The operand is at least the minimum, and is the minimum if the other one cannot be.
      case MIN -> a.intersect(zl, bl > zh ? zh : INFINITY);
      case MAX -> a.intersect(bh < zl ? zl : -INFINITY, zh);
      case NEG -> a.intersect(-zh, -zl);
      case SQR -> Algebraic.root(a, zl, zh);
      case SQRT ->
          zh >= 0
              && Algebraic.wholePower(Math.max(0, zl), zh, 2, spare)
              && a.intersect(spare.lo, spare.hi);
      case ABS -> Algebraic.magnitude(a, zl, zh);
      case SGN -> a.intersect(zl > -1 ? 0 : -INFINITY, zh < 1 ? 0 : INFINITY);
      case FLOOR -> a.intersect(Math.ceil(zl), addUp(Math.floor(zh), 1));
      case CEIL -> a.intersect(subDown(Math.ceil(zl), 1), Math.floor(zh));
      case SIN, COS, TAN -> periodic.preimage(op, a, zl, zh);
      case SIN2PI, COS2PI, TAN2PI -> periodic.preimageInTurns(inRadians(op), a, zl, zh, spare);
      case LESS, LESS_EQUAL, EQUAL -> Logic.side(op, true, a, bl, bh, zl, zh);
      case NOT, AND, OR, XOR, IMPLIES -> Logic.connect(op, a.lo, a.hi, bl, bh, zl, zh, 0, a);
      case ATAN2 -> angle.project(true, a.lo, a.hi, bl, bh, zl, zh, a);
      case ARGUMENT, CALL -> true;
      default ->
          op.hasClass()
              ? !knowsOrder(op, bl, bh) || function(op).narrow(a, order(op, bl), zl, zh)
              : functions.preimage(op, a, zl, zh);
    };
  }

  /** The positive values of a have |a|^b in z, and the negative ones in [nl, nh]. */
  private boolean signedBase(
      Interval a, double bl, double bh, double zl, double zh, double nl, double nh) {
    spare.set(-a.hi, -a.lo);
    boolean negative = functions.powerBase(spare, bl, bh, nl, nh);
    if (!functions.powerBase(a, bl, bh, zl, zh)) {
      return negative && a.set(-spare.hi, -spare.lo);
    }
    return !negative || a.set(-spare.hi, a.hi);
  }

  /** Cuts b to the values for which some a gives a result in z. */
  public boolean narrowRight(Op op, double al, double ah, Interval b, double zl, double zh) {
    return switch (op) {
      case ADD, MUL, MIN, MAX -> narrowLeft(op, b, al, ah, zl, zh);
      case SUB -> b.intersect(subDown(al, zh), subUp(ah, zl));
      case DIV, QUOTIENT -> Algebraic.factor(b, zl, zh, al, ah);
      case POW -> functions.powerExponent(al, ah, b, zl, zh);
      case POW_EVEN -> functions.powerExponent(least(al, ah), most(al, ah), b, zl, zh);
      case POW_ODD ->
          functions.powerExponent(least(al, ah), most(al, ah), b, least(zl, zh), most(zl, zh));
      case LESS, LESS_EQUAL, EQUAL -> Logic.side(op, false, b, al, ah, zl, zh);
      case AND, OR, XOR, IMPLIES -> Logic.connect(op, al, ah, b.lo, b.hi, zl, zh, 1, b);
      case ATAN2 -> angle.project(false, al, ah, b.lo, b.hi, zl, zh, b);
      default -> true;
    };
  }

  /** Whether op certainly has exactly one value at every point of the box. */
  public boolean isDefined(Op op, double al, double ah, double bl, double bh) {
    return switch (op) {
      case DIV, QUOTIENT -> bl > 0 || bh < 0;
      case POWI -> bl >= 0 || al > 0 || ah < 0;
      case POW -> al > 0 || (al == 0 && bl > 0);
      case POW_EVEN, POW_ODD -> al > 0 || ah < 0 || bl > 0;
      case SQRT -> al >= 0;
      case LOG -> al > 0;
      case ATANH -> al > -1 && ah < 1;
      case ASIN, ACOS, ACOSH ->
          al >= Transcendental.domainLo(op) && ah <= Transcendental.domainHi(op);
      case TAN, TAN2PI -> evaluate(op, al, ah, bl, bh, spare) && spare.hi - spare.lo < INFINITY;
      case NOT -> isTruthValue(al, ah);
      case AND, OR, XOR, IMPLIES -> isTruthValue(al, ah) && isTruthValue(bl, bh);
      case ATAN2 -> al > 0 || ah < 0 || bl > 0 || bh < 0;
      case CALL -> false;
      default -> !op.hasClass() || function(op).isDefined(al, ah);
    };
  }

  private static boolean isTruthValue(double lo, double hi) {
    return lo == hi && (lo == 0 || lo == 1);
  }

  /**
   * Encloses the slopes of op by a and by b, given its range z on the box. False unless op is
   * defined and locally Lipschitz on the whole box; at a kink, the slopes of both sides count.
   */
  public boolean derivative(
      Op op,
      double al,
      double ah,
      double bl,
      double bh,
      double zl,
      double zh,
      Interval da,
      Interval db) {
    db.set(0, 0);
    return isDefined(op, al, ah, bl, bh) && slopes.of(op, al, ah, bl, bh, zl, zh, da, db);
  }

  /**
   * Encloses the second derivative by a of an op that has a class. False unless it is defined and
   * continuous on all of a, and has that derivative inside a.
   */
  public boolean secondDerivative(Op op, double al, double ah, double bl, double bh, Interval out) {
    return knowsOrder(op, bl, bh)
        && isDefined(op, al, ah, bl, bh)
        && evaluate(op, al, ah, bl, bh, out)
        && function(op).bend(al, ah, order(op, bl), out.lo, out.hi, out);
  }
}
