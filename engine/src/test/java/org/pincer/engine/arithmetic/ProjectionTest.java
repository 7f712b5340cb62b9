package org.pincer.engine.arithmetic;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.engine.arithmetic.Samples.holds;
import static org.pincer.engine.arithmetic.Samples.interval;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No projection of a primitive drops a solution. */
class ProjectionTest {
  private final Arithmetic arithmetic = new Arithmetic();
  private final Samples samples = new Samples(101);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ARGUMENT", "CALL"})
  void keepsSolutionsWithTheFastFunctions(Op op) {
    Solution.of(op).forEach(solution -> check(solution, 20));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ARGUMENT", "CALL"})
  void keepsSolutionsWithTheReferenceFunctions(Op op) {
    arithmetic.useReference(true);
    Solution.of(op).forEach(solution -> check(solution, 1));
  }

  @Test
  void zeroOverZeroIsAnyQuotient() {
    for (int i = 0; i < 500; i++) {
      double z = samples.number();
      check(new Solution(Op.QUOTIENT, 0, 0, interval(z, z)), 5);
    }
  }

  private void check(Solution s, int boxes) {
    for (int i = 0; i < boxes; i++) {
      Interval a = samples.around(s.a());
      Interval b = samples.aroundRight(s.op(), s.b());
      Interval z = samples.around(s.z().lo, s.z().hi);
      Interval x = new Interval();
      Supplier<String> where = () -> s + " in " + a + b + z + " is not in " + x;
      assertTrue(
          arithmetic.evaluate(s.op(), a.lo, a.hi, b.lo, b.hi, x) && holds(x, s.z().lo, s.z().hi),
          where);
      x.set(a.lo, a.hi);
      assertTrue(
          arithmetic.narrowLeft(s.op(), x, b.lo, b.hi, z.lo, z.hi) && isCut(a, x, s.a()), where);
      x.set(b.lo, b.hi);
      assertTrue(
          arithmetic.narrowRight(s.op(), a.lo, a.hi, x, z.lo, z.hi) && isCut(b, x, s.b()), where);
    }
  }

  private static boolean isCut(Interval before, Interval after, double kept) {
    return holds(before, after.lo, after.hi) && holds(after, kept, kept);
  }
}
