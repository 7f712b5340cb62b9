package org.pincer.test.random;

import static org.pincer.test.random.Real.ONE;
import static org.pincer.test.random.Real.ZERO;

import java.util.List;

/** The meaning of a term on a box, which is often one point. It follows the docs, not the code. */
final class Evaluator {
  /** In place of a choice: each interval stands for all its numbers at once. */
  static final int ENCLOSE = -1;

  private static final Rational LARGEST_EXPONENT = Rational.of(40);

  private final List<Range> box;
  private final Real[] variables;
  private final Elementary elementary;
  private final boolean inBraces;
  private boolean strict;
  private int choice;
  private int choicesMet;

  /** Each digit of the choice, in base 3, picks the number for one occurrence of an interval. */
  Evaluator(List<Range> box, boolean model, Elementary elementary, int choice) {
    this.box = box;
    this.variables = new Real[box.size()];
    this.inBraces = !model;
    this.strict = model;
    this.elementary = elementary;
    this.choice = choice;
  }

  int choicesMet() {
    return choicesMet;
  }

  Truth truth(Term t) {
    return switch (t.op()) {
      case EQUAL, UNEQUAL, AT_MOST, BELOW -> compare(t.op(), t.arg(0), t.arg(1));
      case AT_LEAST -> compare(Op.AT_MOST, t.arg(1), t.arg(0));
      case ABOVE -> compare(Op.BELOW, t.arg(1), t.arg(0));
      case IN -> in(value(t.arg(0)), t.arg(1).value(), t.arg(2).value());
      case AND, ROW -> t.args().stream().map(this::truth).reduce(Truth.HOLDS, Truth::and);
      case OR, TABLE, PIECEWISE ->
          t.args().stream().map(this::truth).reduce(Truth.FAILS, Truth::or);
      case NAND -> truth(t.arg(0)).and(truth(t.arg(1))).not();
      case NOR -> truth(t.arg(0)).or(truth(t.arg(1))).not();
      case XOR -> differ(truth(t.arg(0)), truth(t.arg(1)));
      case NOT -> truth(t.arg(0)).not();
      case IMPLIES -> truth(t.arg(0)).not().or(truth(t.arg(1)));
      case GUARD -> where(truth(t.arg(0)), t.arg(1), Truth.HOLDS);
      case PIECE -> where(truth(t.arg(0)), t.arg(1), Truth.FAILS);
      default -> value(t).equalTo(ONE);
    };
  }

  Real value(Term t) {
    if (t.op().isCondition()) {
      return select(truth(t), ONE, ZERO);
    }
    return switch (t.op()) {
      case NUMBER -> Real.of(t.value());
      case VARIABLE -> variable(t.index());
      case PI -> Elementary.PI;
      case NAMED -> value(t.arg(0));
      case CALL -> call(t);
      case STRICT -> strictly(t.arg(0));
      case IF -> select(truth(t.arg(0)), value(t.arg(1)), value(t.arg(2)));
      default ->
          t.args().size() == 1
              ? unary(t.op(), value(t.arg(0)))
              : binary(t, value(t.arg(0)), value(t.arg(1)));
    };
  }

  private Real unary(Op op, Real x) {
    return switch (op) {
      case NEGATE -> x.negate();
      case ABS -> x.abs();
      case SGN -> x.sign();
      case SQR -> x.power(2);
      case FLOOR -> x.floor();
      case CEIL -> x.negate().floor().negate();
      default -> elementary.apply(op, x);
    };
  }

  private Real binary(Term t, Real a, Real b) {
    return switch (t.op()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> strict ? a.over(b) : factor(a, b);
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case HYPOT -> elementary.apply(Op.SQRT, a.power(2).plus(b.power(2)));
      case ATAN2 -> elementary.angle(a, b);
      case MOD -> a.minus(b.times(a.over(b).floor()));
      case POWER -> power(a, b, t.arg(1));
      case EVENPOW -> power(a.abs(), b, t.arg(1));
      case ODDPOW -> power(a.abs(), b, t.arg(1)).times(a.sign());
      case INTERVAL -> someNumber(a, b);
      default -> throw new IllegalArgumentException(t.op().name());
    };
  }

  private Real variable(int index) {
    if (variables[index] == null) {
      Range side = box.get(index);
      variables[index] = Real.between(Real.of(side.low()), Real.of(side.high()));
    }
    return variables[index];
  }

  private Real call(Term call) {
    // An argument must be defined even if the body ignores it.
    call.args().stream().skip(1).forEach(this::value);
    return value(call.inlined());
  }

  private Real strictly(Term t) {
    boolean before = strict;
    strict = true;
    Real value = value(t);
    strict = before;
    return value;
  }

  /** A number whose product with b is a. */
  private Real factor(Real a, Real b) {
    if (b.is(Rational.ZERO)) {
      a.equalTo(ZERO).require();
      Real some = someNumber(ZERO, ONE);
      if (choice == ENCLOSE) {
        throw NoValue.unsure();
      }
      return some;
    }
    return a.over(b);
  }

  private Real someNumber(Real low, Real high) {
    low.atMost(high).require();
    choicesMet++;
    if (choice == ENCLOSE) {
      return Real.between(low, high);
    }
    int digit = choice % 3;
    choice /= 3;
    return List.of(low, high, low.plus(high).over(Real.TWO)).get(digit);
  }

  private Real power(Real base, Real exponent, Term written) {
    boolean constant = !written.has(Op.VARIABLE);
    boolean whole = exponent.isExact() && exponent.exact().isWhole();
    Truth positive = ZERO.below(base);
    if (whole && (constant || positive == Truth.HOLDS)) {
      if (LARGEST_EXPONENT.below(exponent.exact().abs())) {
        throw NoValue.unsure();
      }
      return base.power(exponent.exact().top().intValue());
    }
    if (positive == Truth.HOLDS) {
      return elementary.power(base, exponent);
    }
    if (base.is(Rational.ZERO) && exponent.equalTo(ZERO) == Truth.FAILS) {
      ZERO.below(exponent).require();
      return ZERO;
    }
    if (base.below(ZERO) != Truth.HOLDS) {
      throw NoValue.unsure();
    }
    return powerOfNegative(base, exponent, written);
  }

  /** For an exponent that is not known to be a whole constant. */
  private Real powerOfNegative(Real base, Real exponent, Term written) {
    boolean mayBeWhole = exponent.least().ceiling().atMost(exponent.most());
    if (strict) {
      // In braces, an integer variable may be a constant by the time the power is posted.
      boolean mayBeConstant = !written.has(Op.VARIABLE) || inBraces;
      throw mayBeWhole && mayBeConstant ? NoValue.unsure() : NoValue.undefined();
    }
    if (exponent.isExact() && !exponent.exact().bottom().testBit(0)) {
      throw NoValue.undefined();
    }
    // The docs promise an odd root only for a fraction.
    if (!exponent.isExact() || written.op() != Op.DIVIDE || written.has(Op.VARIABLE)) {
      throw NoValue.unsure();
    }
    Real size = elementary.power(base.negate(), exponent);
    return exponent.exact().top().testBit(0) ? size.negate() : size;
  }

  private Truth compare(Op relation, Term left, Term right) {
    int leftEnd = infinity(left);
    int rightEnd = infinity(right);
    Real a = leftEnd == 0 ? value(left) : ZERO;
    Real b = rightEnd == 0 ? value(right) : ZERO;
    if (leftEnd != rightEnd) {
      a = Real.of(Rational.of(leftEnd));
      b = Real.of(Rational.of(rightEnd));
    }
    return switch (relation) {
      case EQUAL -> a.equalTo(b);
      case UNEQUAL -> a.equalTo(b).not();
      case AT_MOST -> a.atMost(b);
      default -> a.below(b);
    };
  }

  /** The sign of an infinity, and 0 for any other term. */
  private static int infinity(Term t) {
    if (t.op() == Op.NAMED) {
      return infinity(t.arg(0));
    }
    return t.op() == Op.NUMBER && !t.value().isFinite() ? t.value().sign() : 0;
  }

  private static Truth in(Real x, Rational low, Rational high) {
    Truth above = low.isFinite() ? Real.of(low).atMost(x) : Truth.HOLDS;
    return high.isFinite() ? above.and(x.atMost(Real.of(high))) : above;
  }

  private Truth where(Truth applies, Term body, Truth elsewhere) {
    return switch (applies) {
      case HOLDS -> truth(body);
      case FAILS -> elsewhere;
      case UNSURE -> throw NoValue.unsure();
    };
  }

  private static Truth differ(Truth a, Truth b) {
    return a.or(b).and(a.and(b).not());
  }

  private static Real select(Truth condition, Real yes, Real no) {
    return switch (condition) {
      case HOLDS -> yes;
      case FAILS -> no;
      case UNSURE -> Real.between(yes, no);
    };
  }
}
