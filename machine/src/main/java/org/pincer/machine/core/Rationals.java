package org.pincer.machine.core;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** The exact arithmetic of is/2 on fractions. Where a function has no exact form, it gives null. */
final class Rationals {
  private Rationals() {}

  /** For a fraction. */
  static @Nullable Term unary(String name, Rat a) {
    BigInteger p = a.numerator;
    BigInteger q = a.denominator;
    BigInteger floor = p.subtract(p.mod(q)).divide(q);
    return switch (name) {
      case "+" -> a;
      case "-" -> Rat.of(p.negate(), q);
      case "abs" -> Rat.of(p.abs(), q);
      case "sign" -> new Int(p.signum());
      case "floor" -> new Int(floor);
      case "ceiling" -> new Int(floor.add(BigInteger.ONE));
      case "truncate", "trunc" -> new Int(p.divide(q));
      case "integer", "round" ->
          new Int(p.shiftLeft(1).add(p.signum() < 0 ? q.negate() : q).divide(q.shiftLeft(1)));
      default -> null;
    };
  }

  /** For two numbers that are integers or fractions. */
  static @Nullable Term binary(String name, Term a, Term b) {
    BigInteger p = Rat.numerator(a);
    BigInteger q = Rat.denominator(a);
    BigInteger r = Rat.numerator(b);
    BigInteger s = Rat.denominator(b);
    return switch (name) {
      case "+" -> Rat.of(p.multiply(s).add(r.multiply(q)), q.multiply(s));
      case "-" -> Rat.of(p.multiply(s).subtract(r.multiply(q)), q.multiply(s));
      case "*" -> Rat.of(p.multiply(r), q.multiply(s));
      case "/", "rdiv" -> Rat.of(p.multiply(s), q.multiply(r));
      case "**", "^" -> {
        if (!(b instanceof Int)) {
          yield null;
        }
        int n = Evaluator.bits(r.abs(), Math.max(p.bitLength(), q.bitLength()));
        yield r.signum() < 0 ? Rat.of(q.pow(n), p.pow(n)) : Rat.of(p.pow(n), q.pow(n));
      }
      default -> null;
    };
  }

  /** A fraction of more bytes than the flag max_rational_size allows becomes a float. */
  static Term limited(Machine machine, Rat fraction) {
    long bits = (long) fraction.numerator.bitLength() + fraction.denominator.bitLength();
    return machine.flags().get("max_rational_size") instanceof Int most
            && bits / Byte.SIZE > most.value
        ? new Flt(fraction.toDouble())
        : fraction;
  }

  /** The first convergent of a float's continued fraction that rounds to that float. */
  static Term simplest(double value) {
    Term exact = Rat.of(value);
    BigInteger[] rest = {Rat.numerator(exact).abs(), Rat.denominator(exact)};
    BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      BigInteger[] parts = rest[0].divideAndRemainder(rest[1]);
      BigInteger[] next = {
        parts[0].multiply(last[0]).add(before[0]), parts[0].multiply(last[1]).add(before[1])
      };
      Term convergent = Rat.of(value < 0 ? next[0].negate() : next[0], next[1]);
      if (parts[1].signum() == 0 || Terms.number(convergent) == value) {
        return convergent;
      }
      rest = new BigInteger[] {rest[1], parts[1]};
      before = last;
      last = next;
    }
  }
}
