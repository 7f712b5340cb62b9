package org.pincer.machine.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The arithmetic of is/2, on unbounded integers, fractions and IEEE doubles. A NaN is an error. */
public final class Evaluator {
  /** Pincer has no tags. This is the usual value, for programs that use it as a large integer. */
  public static final long LARGEST_TAGGED = (1L << 56) - 1;

  private static final Term[] NO_SLOTS = {};
  private static final long MOST_BITS = 1L << 28;
  private static final long NOT_MODEST = Long.MIN_VALUE;

  private Evaluator() {}

  public static Term evaluate(Machine machine, Term expression) {
    return evaluate(machine, expression, NO_SLOTS);
  }

  /** Evaluates a pattern without building it. */
  static Term evaluate(Machine machine, Term pattern, Term[] slots) {
    Term term =
        (pattern instanceof Pattern.Slot slot ? slot.value(machine, slots) : pattern).deref();
    // This much is small enough for the JIT to put in line.
    return term instanceof Flt || term instanceof Int ? term : compute(machine, term, slots);
  }

  private static Term compute(Machine machine, Term term, Term[] slots) {
    if (term instanceof Struct struct && struct.args.length <= 2 && !struct.is(Struct.CONS, 2)) {
      try {
        Term a = evaluate(machine, struct.args[0], slots);
        if (struct.args.length == 1) {
          return unary(machine, struct.name, a);
        }
        Term b = evaluate(machine, struct.args[1], slots);
        Term value =
            a instanceof Int && b instanceof Int && wantsFraction(machine, struct)
                ? Objects.requireNonNull(Rationals.binary(struct.name, a, b))
                : binary(struct.name, a, b);
        return value instanceof Rat fraction ? Rationals.limited(machine, fraction) : value;
      } catch (PrologError error) {
        return withSolver(machine, struct, slots, error);
      }
    }
    if (term instanceof Rat) {
      return term;
    }
    if (term instanceof Str string && string.text.codePointCount(0, string.text.length()) == 1) {
      return new Int(string.text.codePointAt(0));
    }
    if (term instanceof Pattern.Constrained) {
      return evaluate(machine, Pattern.build(machine, term, slots), slots);
    }
    Term only = term instanceof ConstrainedVar constrained ? constrained.number() : null;
    if (only != null) {
      return only;
    }
    if (term instanceof Atom atom) {
      return constant(machine, atom.name);
    }
    if (term instanceof Struct struct && struct.is(Struct.CONS, 2) && struct.arg(1).is("[]", 0)) {
      return evaluate(machine, struct.args[0], slots);
    }
    throw term instanceof Struct struct
        ? unknown(struct.name, struct.args.length)
        : PrologError.type("evaluable", term);
  }

  /** The library's own arithmetic does not depend on a program's flags. */
  private static boolean wantsFraction(Machine machine, Struct call) {
    return (call.is("/", 2) || call.is("**", 2) || call.is("^", 2))
        && !Term.LIBRARY.equals(call.home())
        && machine.hasFlag("prefer_rationals", "true");
  }

  /** A function of the solver's own. Looking for one only after an error costs no time. */
  private static Term withSolver(Machine machine, Struct call, Term[] slots, PrologError error) {
    Term value =
        call.args.length == 1
            ? machine.solver().evaluate(call.name, Pattern.build(machine, call.args[0], slots))
            : null;
    if (value == null) {
      throw error;
    }
    return value;
  }

  private static PrologError unknown(String name, int arity) {
    return PrologError.type("evaluable", Terms.indicator(name, arity));
  }

  private static Term constant(Machine machine, String name) {
    return switch (name) {
      case "pi" -> new Flt(Math.PI);
      case "e" -> new Flt(Math.E);
      case "inf", "infinite" -> new Flt(Double.POSITIVE_INFINITY);
      case "epsilon" -> new Flt(Math.ulp(1.0));
      case "max_integer" -> new Int(Long.MAX_VALUE);
      case "min_integer" -> new Int(Long.MIN_VALUE);
      case "max_tagged_integer" -> new Int(LARGEST_TAGGED);
      case "min_tagged_integer" -> new Int(-LARGEST_TAGGED - 1);
      case "random", "random_float" -> new Flt(random(machine).nextDouble());
      case "realtime" -> new Int(System.currentTimeMillis() / 1000);
      case "cputime" -> new Flt(machine.seconds());
      default -> throw unknown(name, 0);
    };
  }

  private static Random random(Machine machine) {
    Random seeded = machine.find(Random.class);
    return seeded != null ? seeded : ThreadLocalRandom.current();
  }

  private static Term real(double value) {
    if (Double.isNaN(value)) {
      throw PrologError.simple("evaluation_error", "undefined");
    }
    return new Flt(value);
  }

  private static Term whole(Term given, double rounded) {
    if (given instanceof Int) {
      return given;
    }
    if (Double.isInfinite(rounded)) {
      throw PrologError.simple("evaluation_error", "undefined");
    }
    return Int.ofWhole(rounded);
  }

  private static BigInteger big(Term term) {
    if (term instanceof Int number) {
      return number.big();
    }
    throw PrologError.type("integer", term);
  }

  /** The value of a number, without its typed decimal. */
  private static Term plain(Term number) {
    return number instanceof Flt real ? new Flt(real.value) : number;
  }

  private static Term unary(Machine machine, String name, Term a) {
    Term exact = a instanceof Rat fraction ? Rationals.unary(name, fraction) : null;
    if (exact != null) {
      return exact;
    }
    double x = Terms.number(a);
    return switch (name) {
      case "-" -> a instanceof Int ? binary("-", new Int(0), a) : new Flt(-x);
      case "+" -> plain(a);
      case "abs" -> a instanceof Int ? unary(machine, x < 0 ? "-" : "+", a) : new Flt(Math.abs(x));
      case "sign" -> a instanceof Int ? new Int((long) Math.signum(x)) : new Flt(Math.signum(x));
      case "float" -> new Flt(x);
      case "integer", "round" ->
          whole(a, Math.abs(x % 1) == 0.5 ? x + Math.copySign(0.5, x) : Math.rint(x));
      case "succ" -> new Int(big(a).add(BigInteger.ONE));
      case "truncate", "trunc" -> whole(a, x < 0 ? Math.ceil(x) : Math.floor(x));
      case "floor" -> whole(a, Math.floor(x));
      case "ceiling" -> whole(a, Math.ceil(x));
      case "float_integer_part" -> real(x - x % 1);
      case "float_fractional_part" -> real(x % 1);
      case "\\" -> new Int(big(a).not());
      case "msb" -> new Int(big(a).bitLength() - 1L);
      case "lsb" -> new Int(big(a).getLowestSetBit());
      case "popcount" -> new Int(big(a).bitCount());
      case "rational" -> a instanceof Flt ? Rat.of(x) : a;
      case "rationalize" -> a instanceof Flt ? Rationals.simplest(x) : a;
      case "numerator" -> new Int(Rat.numerator(a));
      case "denominator" -> new Int(Rat.denominator(a));
      case "random" -> {
        if (Terms.integer(a) < 1) {
          throw PrologError.simple("evaluation_error", "undefined");
        }
        yield new Int(random(machine).nextLong(Terms.integer(a)));
      }
      default -> real(elementary(name, x));
    };
  }

  private static double elementary(String name, double x) {
    return switch (name) {
      case "sqrt" -> Math.sqrt(x);
      case "exp" -> Math.exp(x);
      case "log" -> x == 0 ? Double.NaN : Math.log(x);
      case "log2" ->
          Math.getExponent(x)
              + elementary("log", Math.scalb(x, -Math.getExponent(x))) / Math.log(2);
      case "log10" -> x == 0 ? Double.NaN : Math.log10(x);
      case "cot" -> 1 / Math.tan(x);
      case "acot" -> Math.atan(1 / x);
      case "sin" -> Math.sin(x);
      case "cos" -> Math.cos(x);
      case "tan" -> Math.tan(x);
      case "asin" -> Math.asin(x);
      case "acos" -> Math.acos(x);
      case "atan" -> Math.atan(x);
      case "sinh" -> Math.sinh(x);
      case "cosh" -> Math.cosh(x);
      case "tanh" -> Math.tanh(x);
      case "asinh" ->
          Math.copySign(Math.log1p(Math.abs(x) * (1 + Math.abs(x) / (1 + Math.hypot(1, x)))), x);
      case "acosh" -> Math.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1));
      case "atanh" -> (Math.log1p(x) - Math.log1p(-x)) / 2;
      default -> throw unknown(name, 1);
    };
  }

  private static Term binary(String name, Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      long p = x.value;
      long q = y.value;
      long result = isModest(p) && isModest(q) ? modest(name, p, q) : NOT_MODEST;
      return result == NOT_MODEST ? integers(name, x.big(), y.big(), a, b) : new Int(result);
    }
    Term exact = a instanceof Flt || b instanceof Flt ? null : Rationals.binary(name, a, b);
    return exact != null ? exact : floats(name, a, b);
  }

  private static boolean isModest(long n) {
    return -(1L << 62) < n && n < 1L << 62;
  }

  /** The common operations, where they cannot overflow or fail. */
  private static long modest(String name, long p, long q) {
    return switch (name) {
      case "+" -> p + q;
      case "-" -> p - q;
      case "*" -> Math.multiplyHigh(p, q) == (p * q) >> 63 ? p * q : NOT_MODEST;
      case "//" -> q == 0 ? NOT_MODEST : p / q;
      case "mod" -> q == 0 ? NOT_MODEST : Math.floorMod(p, q);
      case "min" -> Math.min(p, q);
      case "max" -> Math.max(p, q);
      case "/\\" -> p & q;
      default -> NOT_MODEST;
    };
  }

  private static Term floats(String name, Term a, Term b) {
    double x = Terms.number(a);
    double y = Terms.number(b);
    return switch (name) {
      case "+" -> real(x + y);
      case "-" -> real(x - y);
      case "*" -> real(x * y);
      case "/" -> {
        if (y == 0) {
          throw PrologError.simple("evaluation_error", "zero_divisor");
        }
        yield real(x / y);
      }
      case "min" -> plain(Terms.compareNumbers(a, b) <= 0 ? a : b);
      case "max" -> plain(Terms.compareNumbers(a, b) >= 0 ? a : b);
      case "minr", "maxr" -> {
        int order = Terms.compareNumbers(a, b) * (name.equals("minr") ? 1 : -1);
        yield plain(order < 0 || (order == 0 && b instanceof Flt) ? a : b);
      }
      case "cmpr" -> new Int(Terms.compareNumbers(a, b));
      case "rdiv" -> throw PrologError.type("rational", a instanceof Flt ? a : b);
      case "**", "^" -> real(Math.pow(x, y));
      case "atan2", "atan" -> real(Math.atan2(x, y));
      case "log" -> real(Math.log(y) / Math.log(x));
      case "copysign" -> real(Math.copySign(x, y));
      case "nexttoward" -> real(Math.nextAfter(x, y));
      case "//", "mod", "rem", "div", ">>", "<<", "/\\", "\\/", "xor", "gcd", "lcm" ->
          throw PrologError.type("integer", a instanceof Int ? b : a);
      default -> throw unknown(name, 2);
    };
  }

  private static Term integers(String name, BigInteger x, BigInteger y, Term a, Term b) {
    return switch (name) {
      case "+" -> new Int(x.add(y));
      case "-" -> new Int(x.subtract(y));
      case "*" -> new Int(x.multiply(y));
      case "/" -> x.remainder(divisor(x, y)).signum() == 0 ? new Int(x.divide(y)) : ratio(x, y);
      case "//" -> new Int(x.divide(divisor(x, y)));
      case "rdiv" -> Rat.of(x, y);
      case "lcm" -> new Int(x.signum() == 0 ? x : x.divide(x.gcd(y)).multiply(y).abs());
      case "rem" -> new Int(x.remainder(divisor(y)));
      case "mod" -> new Int(modulo(x, y));
      case "div" -> new Int(x.subtract(modulo(x, y)).divide(y));
      case ">>" -> new Int(x.shiftRight(bits(y, 1)));
      case "<<" -> new Int(x.shiftLeft(bits(y, 1)));
      case "/\\" -> new Int(x.and(y));
      case "\\/" -> new Int(x.or(y));
      case "xor" -> new Int(x.xor(y));
      case "gcd" -> new Int(x.gcd(y));
      case "^", "**" -> {
        if (x.abs().equals(BigInteger.ONE) || (x.signum() == 0 && y.signum() != 0)) {
          yield new Int((y.signum() < 0 ? divisor(x) : x).pow(y.testBit(0) ? 1 : 2));
        }
        if (y.signum() >= 0) {
          yield new Int(x.pow(bits(y, x.bitLength())));
        }
        if (name.equals("^")) {
          throw PrologError.type("float", a);
        }
        yield floats(name, a, b);
      }
      default -> floats(name, a, b);
    };
  }

  /** Either may be too large for a float. */
  private static Term ratio(BigInteger x, BigInteger y) {
    return real(
        Math.max(x.bitLength(), y.bitLength()) <= 53
            ? x.doubleValue() / y.doubleValue()
            : new BigDecimal(x).divide(new BigDecimal(y), MathContext.DECIMAL128).doubleValue());
  }

  /** As a divisor, but 0/0 is undefined. */
  private static BigInteger divisor(BigInteger x, BigInteger y) {
    if (x.signum() == 0 && y.signum() == 0) {
      throw PrologError.simple("evaluation_error", "undefined");
    }
    return divisor(y);
  }

  private static BigInteger divisor(BigInteger y) {
    if (y.signum() == 0) {
      throw PrologError.simple("evaluation_error", "zero_divisor");
    }
    return y;
  }

  private static BigInteger modulo(BigInteger x, BigInteger y) {
    BigInteger rest = x.remainder(divisor(y));
    return rest.signum() * y.signum() < 0 ? rest.add(y) : rest;
  }

  static int bits(BigInteger count, int each) {
    if (Math.abs(count.doubleValue()) * Math.max(1, each) > MOST_BITS) {
      throw PrologError.simple("resource_error", "memory");
    }
    return count.intValue();
  }
}
