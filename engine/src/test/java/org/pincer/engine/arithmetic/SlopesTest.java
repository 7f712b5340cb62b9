package org.pincer.engine.arithmetic;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.engine.arithmetic.Samples.interval;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The mean value theorem: f(q) - f(p) lies in da (qa - pa) + db (qb - pb) on any box with both. */
class SlopesTest {
  /** Stands for infinity: no product of a few floats makes up for it. */
  private static final BigDecimal BEYOND = new BigDecimal("1e1500");

  private final Arithmetic arithmetic = new Arithmetic();
  private final Samples samples = new Samples(103);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ARGUMENT", "CALL"})
  void slopesHoldEveryChord(Op op) {
    int checked = 0;
    for (Solution p : Solution.of(op)) {
      double qa = samples.below(4) == 0 ? p.a() : samples.near(p.a());
      double qb = op.hasOrder() || samples.flip() ? p.b() : samples.near(p.b());
      Solution q = new Solution(op, qa, qb, Oracle.value(op, qa, qb));
      Interval a = interval(Math.min(p.a(), qa), Math.max(p.a(), qa));
      Interval b = interval(Math.min(p.b(), qb), Math.max(p.b(), qb));
      checked += check(p, q, a, b) ? 1 : 0;
      for (int i = 0; i < 2; i++) {
        check(p, q, samples.around(a.lo, a.hi), op.hasOrder() ? b : samples.around(b.lo, b.hi));
      }
    }
    assertTrue(checked >= 5, "derivative nearly always declines");
  }

  private boolean check(Solution p, Solution q, Interval a, Interval b) {
    Interval z = new Interval();
    Interval da = new Interval();
    Interval db = new Interval();
    arithmetic.evaluate(p.op(), a.lo, a.hi, b.lo, b.hi, z);
    if (!arithmetic.derivative(p.op(), a.lo, a.hi, b.lo, b.hi, z.lo, z.hi, da, db)) {
      return false;
    }
    Supplier<String> where = () -> p + " to " + q + " in " + a + b + " has slopes " + da + db;
    assertNotNull(q.z(), where);
    assertTrue(mayRise(p, q, da, db) && mayRise(q, p, da, db), where);
    return true;
  }

  /** Whether the steepest slopes reach the least that f can gain from p to q. */
  private static boolean mayRise(Solution p, Solution q, Interval da, Interval db) {
    BigDecimal gain = exact(q.z().lo).subtract(exact(p.z().hi));
    return most(da, p.a(), q.a()).add(most(db, p.b(), q.b())).compareTo(gain) >= 0;
  }

  private static BigDecimal most(Interval slope, double from, double to) {
    return exact(to > from ? slope.hi : slope.lo).multiply(exact(to).subtract(exact(from)));
  }

  private static BigDecimal exact(double x) {
    return Double.isFinite(x) ? new BigDecimal(x) : x > 0 ? BEYOND : BEYOND.negate();
  }
}
