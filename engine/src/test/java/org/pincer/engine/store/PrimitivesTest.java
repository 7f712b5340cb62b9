package org.pincer.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.engine.store.Stores.bounds;
import static org.pincer.engine.store.Stores.integer;
import static org.pincer.engine.store.Stores.keeps;
import static org.pincer.engine.store.Stores.number;
import static org.pincer.engine.store.Stores.variable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.Samples;
import org.pincer.engine.arithmetic.Solution;

/** Propagating z = op(a, b) keeps every solution. */
class PrimitivesTest {
  private final Store store = new Store();
  private final Samples samples = new Samples(201);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ARGUMENT", "CALL"})
  void keepsSolutions(Op op) {
    for (Solution s : Solution.of(op)) {
      for (int i = 0; i < 8; i++) {
        int mark = store.mark();
        int b = op.hasOrder() ? number(store, s.b()) : holding(s.b(), s.b());
        // A wave walks an integer along one swing at a time, and Bessel's are slow to compute.
        int a =
            s.a() == s.b() && samples.flip()
                ? b
                : op == Op.BESSELJ ? variable(store, samples.around(s.a())) : holding(s.a(), s.a());
        int z = store.apply(op, a, op.arity() == 1 ? Store.NONE : b);
        store.relate(Relation.EQUAL, z, holding(s.z().lo, s.z().hi));
        assertTrue(
            store.propagate()
                && keeps(store, a, s.a(), s.a())
                && keeps(store, b, s.b(), s.b())
                && keeps(store, z, s.z().lo, s.z().hi),
            () -> s + " is not in " + bounds(store, a) + bounds(store, b) + bounds(store, z));
        store.undo(mark);
      }
    }
  }

  /** A real, an integer or a constant whose value is in [lo, hi]. */
  private int holding(double lo, double hi) {
    Interval x = samples.around(lo, hi);
    if (samples.below(5) == 0) {
      return store.constant(x.lo, x.hi, new Object());
    }
    boolean whole = lo == hi && lo == Math.rint(lo);
    return whole && samples.flip() ? integer(store, x.lo, x.hi) : variable(store, x);
  }

  @ParameterizedTest
  @CsvSource({
    "ADD, -4, 6",
    "SUB, 0, 0",
    "MUL, 0, 9",
    "DIV, 1, 1",
    "MIN, -2, 3",
    "MAX, -2, 3",
    "LESS, 0, 0",
    "LESS_EQUAL, 1, 1",
    "EQUAL, 1, 1",
    "AND, 0, 1",
    "OR, 0, 1",
    "XOR, 0, 0",
    "IMPLIES, 1, 1"
  })
  void oneVariableTwiceHasItsExactRange(Op op, double lo, double hi) {
    int a = variable(store, -2, 3);
    int z = store.apply(op, a, a);
    assertTrue(store.propagate());
    assertEquals("[" + lo + ", " + hi + "]", bounds(store, z));
  }

  @Test
  void eachZeroOverZeroIsANumberOfItsOwn() {
    int a = variable(store, -1, 1);
    store.relate(Relation.EQUAL, store.apply(Op.QUOTIENT, a, a), number(store, 5));
    store.relate(Relation.EQUAL, store.apply(Op.QUOTIENT, a, a), number(store, 7));
    assertTrue(store.propagate());
    assertEquals("[0.0, 0.0]", bounds(store, a));
  }

  @Test
  void roundingToIntegersIsCheckedAgain() {
    int sum = store.apply(Op.ADD, integer(store, 0, 1), integer(store, 0, 1));
    assertTrue(store.propagate());
    assertFalse(store.narrow(sum, 0.5, 0.5) && store.propagate());
  }

  @Test
  void anIntegerResultNarrowsItsOperands() {
    int a = variable(store, 0, 1.25);
    int sum = store.apply(Op.ADD, a, number(store, 0.5));
    store.relate(Relation.INTEGER, sum, Store.NONE);
    assertTrue(store.propagate());
    assertEquals("[0.5, 0.5]", bounds(store, a));
  }
}
