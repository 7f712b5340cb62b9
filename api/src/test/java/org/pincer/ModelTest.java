package org.pincer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.Exact.assertEncloses;
import static org.pincer.Exact.assertRoots;
import static org.pincer.Expression.decimal;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** What a model stated in code means. */
@Timeout(120)
class ModelTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static Result solve(Function<Variable, Constraint> constraint) {
    Model model = new Model();
    model.require(constraint.apply(model.real("x", -INF, INF)));
    return Solver.of(model).solve();
  }

  private static List<Interval> proved(Function<Variable, Constraint> constraint) {
    return solve(constraint).boxes().stream()
        .filter(box -> box.kind() == Box.Kind.UNIQUE)
        .map(box -> box.get("x"))
        .toList();
  }

  private static DynamicTest value(UnaryOperator<Expression> function, String expected) {
    return DynamicTest.dynamicTest(
        expected,
        () -> {
          Model model = new Model();
          model.require(model.real("y", -9, 9).eq(function.apply(model.real("x", 0.5, 0.5))));
          assertEncloses(expected, 1e-13, Solver.of(model).solve().boxes().get(0).get("y"));
        });
  }

  /** The values at one half are mpmath's. */
  @TestFactory
  Stream<DynamicTest> eachFunctionIsTheOneItsNameSays() {
    return Stream.of(
        value(x -> x.plus(2), "2.5"),
        value(x -> x.minus(2), "-1.5"),
        value(x -> x.minus(-2), "2.5"),
        value(x -> x.times(-3), "-1.5"),
        value(x -> x.div(4), "0.125"),
        value(x -> x.pow(-2), "4.0"),
        value(x -> x.pow(0.5), "0.7071067811865475244008443621"),
        value(x -> x.negate().pow(3), "-0.125"),
        value(x -> Expression.of(-2).pow(2).times(x), "2.0"),
        value(x -> x.pow(x), "0.7071067811865475244008443621"),
        value(x -> x.min(0.25), "0.25"),
        value(x -> x.max(0.25), "0.5"),
        value(x -> x.negate().abs(), "0.5"),
        value(x -> x.negate().sign(), "-1.0"),
        value(x -> x.times(Expression.PI), "1.570796326794896619231321692"),
        value(x -> x.times(Expression.E), "1.359140914229522617680143736"),
        value(x -> x.plus(1).acosh(), "0.9624236501192068949955178268"),
        value(x -> x.sqrt(), "0.7071067811865475244008443621"),
        value(x -> x.exp(), "1.648721270700128146848650788"),
        value(x -> x.log(), "-0.6931471805599453094172321215"),
        value(x -> x.sin(), "0.4794255386042030002732879352"),
        value(x -> x.cos(), "0.8775825618903727161162815826"),
        value(x -> x.tan(), "0.5463024898437905132551794658"),
        value(x -> x.asin(), "0.5235987755982988730771072305"),
        value(x -> x.acos(), "1.047197551196597746154214461"),
        value(x -> x.atan(), "0.4636476090008061162142562315"),
        value(x -> x.sinh(), "0.5210953054937473616224256264"),
        value(x -> x.cosh(), "1.127625965206380785226225161"),
        value(x -> x.tanh(), "0.4621171572600097585023184836"),
        value(x -> x.ln(), "-0.6931471805599453094172321215"),
        value(x -> x.log10(), "-0.3010299956639811952137388947"),
        value(x -> x.negate().log1p(), "-0.6931471805599453094172321215"),
        value(x -> x.negate().expm1(), "-0.3934693402873665763962004650"),
        value(x -> x.negate().cbrt(), "-0.7937005259840997373758528196"),
        value(x -> x.cot(), "1.830487721712451919268019439"),
        value(x -> x.hypot(0.5), "0.7071067811865475244008443621"),
        value(x -> x.atan2(-1), "2.677945044588987122248387152"),
        value(x -> x.negate().mod(2), "1.5"),
        value(x -> x.erf(), "0.5204998778130465376827466539"),
        value(x -> x.erfc(), "0.4795001221869534623172533461"),
        value(x -> x.gamma(), "1.772453850905516027298167483"),
        value(x -> x.negate().lgamma(), "1.265512123484645396488945797"),
        value(x -> x.besselj(1), "0.2422684576748738863839545761"),
        value(x -> x.log2(), "-1.0"),
        value(x -> x.floor().plus(x.ceil().times(2)), "2.0"),
        value(x -> x.min(x.exp(), x.negate()).max(x.negate().times(3), Expression.of(-1)), "-0.5"),
        value(x -> x.asinh(), "0.4812118250596034474977589134"),
        value(x -> x.atanh(), "0.5493061443340548456976226185"));
  }

  @Test
  void aDoubleMeansItselfAndADecimalMeansTheDecimal() {
    for (double value :
        new double[] {0.1, -0x1.52d02c7e14af6p76, Double.MIN_VALUE, -0.0, 0x1p-1022, 1e300}) {
      assertEquals(new Interval(value, value), solve(x -> x.eq(value)).boxes().get(0).get("x"));
    }
    assertEncloses("0.1", 1e-15, solve(x -> x.eq(decimal("0.1"))).boxes().get(0).get("x"));
    assertEquals(List.of(), proved(x -> x.eq(0.1).and(x.times(10).eq(1))));
    assertRoots(solve(x -> x.eq(decimal("0.1")).and(x.times(10).eq(1))), "0.1");
  }

  @Test
  void aDecimalBoundKeepsTheRootThatLiesOnIt() {
    Model model = new Model();
    model.require(model.real("x", decimal("0.1"), Expression.PI).times(10).eq(1));
    assertRoots(Solver.of(model).solve(), "0.1");
  }

  @Test
  void relationsAndConnectives() {
    assertRoots(solve(x -> x.pow(2).eq(4).and(x.ge(2))), "2");
    assertRoots(solve(x -> x.pow(2).eq(4).and(x.le(-2))), "-2");
    assertEquals(List.of(new Interval(2, 2)), proved(x -> x.pow(2).eq(4).and(x.gt(-2))));
    assertEquals(List.of(new Interval(-2, -2)), proved(x -> x.pow(2).eq(4).and(x.lt(2))));
    assertRoots(solve(x -> x.eq(1).or(x.eq(3))), "1", "3");
  }

  @Test
  void aPointWhereAFunctionIsUndefinedIsNoSolution() {
    assertTrue(solve(x -> x.eq(0).and(x.div(x).eq(1))).isInfeasible());
    assertRoots(solve(x -> x.eq(-1).or(x.sqrt().eq(2))), "4");
  }

  @Test
  void integersTakeWholeValues() {
    Model model = new Model();
    Variable x = model.integer("x", Long.MIN_VALUE, Long.MAX_VALUE);
    Variable y = model.integer("y", 1, 20);
    model.require(x.pow(2).plus(y.pow(2)).eq(25));
    assertRoots(Solver.of(model).solve(), "-4", "-3", "0", "3", "4");
  }

  @Test
  void anyNameIsOnlyAName() {
    List<String> names = List.of("it's", "a\\b\n", "pi", "X0", "\u03b1 \ud835\udefd", "), halt, (");
    Model model = new Model();
    names.forEach(name -> model.require(model.real(name, 0, 99).eq(names.indexOf(name))));
    Box box = Solver.of(model).solve().boxes().get(0);
    assertEquals(names, box.names());
    names.forEach(name -> assertTrue(box.get(name).contains(names.indexOf(name))));
  }

  @Test
  void aLongSumNeedsNoStackFromTheCaller() {
    assertRoots(
        solve(
            x -> {
              Expression sum = x;
              for (int i = 1; i < 30_000; i++) {
                sum = sum.plus(x);
              }
              return sum.eq(90_000);
            }),
        "3");
  }

  @Test
  void sharedExpressionsAreNotExpanded() {
    Model model = new Model();
    Expression mean = model.real("x", 0, 8);
    for (int i = 0; i < 200; i++) {
      mean = mean.max(mean.div(2));
    }
    model.require(mean.eq(3));
    assertRoots(Solver.of(model).solve(), "3");
  }

  @Test
  void aSolverKeepsTheModelAsItWas() {
    Model model = new Model();
    Variable x = model.real("x", -9, 9);
    model.require(x.pow(2).eq(4));
    Solver both = Solver.of(model);
    model.require(x.ge(0));
    assertRoots(both.solve(), "-2", "2");
    assertRoots(Solver.of(model).solve(), "2");
  }

  @Test
  void mistakesAreRefusedWhereTheyAreMade() {
    Model model = new Model();
    Variable x = model.real("x", 0, 1);
    Variable foreign = new Model().real("x", 0, 1);
    for (Runnable mistake :
        List.<Runnable>of(
            () -> model.real("x", 0, 1),
            () -> model.real("", 0, 1),
            () -> model.real("y", 1, 0),
            () -> model.real("y", Double.NaN, 0),
            () -> model.real("y", INF, INF),
            () -> model.real("y", x, Expression.PI),
            () -> model.integer("y", 1, 0),
            () -> model.require(foreign.eq(0)),
            () -> model.require(Expression.PI.plus(foreign).eq(x)),
            () -> model.minimize(foreign),
            () -> x.plus(Double.NaN),
            () -> x.le(INF),
            () -> decimal("1,5"),
            () -> decimal("1e999999999"),
            () -> Solver.of(new Model()))) {
      assertThrows(IllegalArgumentException.class, mistake::run);
    }
    model.minimize(x);
    assertThrows(IllegalStateException.class, () -> model.maximize(x));
    assertEquals(List.of("x"), Solver.of(model).solve().boxes().get(0).names());
  }

  @Test
  void intervalsPrintOutwardAndHaveAMidpointInside() {
    assertEquals("[0.10000000000000000, 0.10000000000000001]", new Interval(0.1, 0.1).toString());
    assertEquals("[-inf, 0]", new Interval(-INF, -0.0).toString());
    for (Interval interval :
        List.of(
            new Interval(-INF, INF),
            new Interval(3, INF),
            new Interval(Double.MIN_VALUE, Double.MIN_VALUE),
            new Interval(1e308, Double.MAX_VALUE))) {
      assertTrue(Double.isFinite(interval.midpoint()) && interval.contains(interval.midpoint()));
    }
    assertFalse(new Interval(0, 1).contains(Math.nextUp(1.0)));
    assertThrows(IllegalArgumentException.class, () -> new Interval(1, 0));
  }
}
