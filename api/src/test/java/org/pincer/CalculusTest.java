package org.pincer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.Exact.assertEncloses;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Quantifiers, integrals and differential equations in the API. docs/java.md quotes from here. */
class CalculusTest {
  private final Model model = new Model();

  private Result solve() {
    return Solver.of(model).timeLimit(Duration.ofMinutes(1)).solve();
  }

  private Interval onlyValue(Variable variable) {
    List<Box> boxes = solve().boxes();
    assertEquals(1, boxes.size(), boxes::toString);
    return boxes.get(0).get(variable);
  }

  @Test
  void anIntegralFixesItsUpperEnd() {
    Variable a = model.real("a", 0, 5);
    model.require(Expression.integral("t", Expression.of(0), a, t -> t.pow(2)).eq(9));
    model.require(Constraint.forall("t", 0, 1, t -> t.plus(a).ge(t.pow(2))));
    assertEncloses("3", 1e-8, onlyValue(a));
  }

  @Test
  void anOscillatorPassesZeroAtOddMultiplesOfHalfPi() {
    Variable when = model.real("when", 0, 5);
    Dynamics spring = new Dynamics("t", 0);
    State place = spring.state("x", 1);
    State speed = spring.state("v", 0);
    spring.slope(place, speed);
    spring.slope(speed, place.negate());
    model.require(place.at(when).eq(0));
    List<Interval> times =
        solve().boxes().stream()
            .map(box -> box.get(when))
            .sorted(Comparator.comparingDouble(Interval::lo))
            .toList();
    assertEquals(2, times.size());
    assertEncloses("1.570796326794896619231321692", 1e-8, times.get(0));
    assertEncloses("4.712388980384689857693965075", 1e-8, times.get(1));
    assertEquals("x'(t) = v, x(0) = 1\nv'(t) = -x, v(0) = 0", spring.toString());
  }

  /** With z = t^2 from time 1 on, y is a + (t^3 - 1)/3. */
  @Test
  void aSlopeFollowsAnEarlierSystem() {
    Variable a = model.real("a", -9, 9);
    Dynamics first = new Dynamics("t", 1);
    State z = first.state("z", 1);
    first.slope(z, first.time().times(2));
    Dynamics second = new Dynamics("s", 1);
    State y = second.state("y", a);
    second.slope(y, z.at(second.time()));
    model.require(y.at(4).eq(23));
    assertEncloses("2", 1e-8, onlyValue(a));
  }

  /** The greatest p*q with q at most p is 4. */
  @Test
  void nestedNamesShareOneQuantifier() {
    Variable x = model.real("x", 0, 9);
    Constraint above =
        Constraint.forall(
            "p", 0, 2, p -> Constraint.forall("q", Expression.of(0), p, q -> x.ge(p.times(q))));
    assertEquals("forall p in [0, 2], q in [0, p]: x >= p*q", above.toString());
    model.require(above);
    model.minimize(x);
    assertEncloses("4", 1e-4, solve().optimum().orElseThrow());
  }

  @Test
  void existsProjects() {
    Variable x = model.real("x", -9, 9);
    model.require(Constraint.exists("z", 1, 2, z -> x.le(z.pow(2))));
    model.maximize(x);
    assertEncloses("4", 1e-4, solve().optimum().orElseThrow());
  }

  @Test
  void printsAsAModelFileWould() {
    Variable x = model.real("x", 0, 1);
    Dynamics system = new Dynamics("t", 0);
    State y = system.state("y", x);
    system.slope(y, 1);
    assertEquals(
        "(exists p in [0, 1]: y(p + 1) > x) or integral(s in [0, 2], y(s)) = 1",
        Constraint.exists("p", 0, 1, p -> y.at(p.plus(1)).gt(x))
            .or(Expression.integral("s", 0, 2, y::at).eq(1))
            .toString());
  }

  private static void assertRefused(String reason, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).toString();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void refusesANameOutsideItsScope() {
    Variable x = model.real("x", 0, 1);
    List<Expression> escaped = new ArrayList<>();
    model.require(
        Constraint.forall(
            "p",
            0,
            1,
            p -> {
              escaped.add(p);
              return x.ge(p);
            }));
    assertRefused("p is used outside", () -> model.require(x.eq(escaped.get(0))));
    assertRefused("p is used outside", () -> model.real("z", Expression.of(0), escaped.get(0)));
    assertRefused("in order", () -> Constraint.exists("q", 1, 0, x::eq));
    assertRefused("finite", () -> Expression.integral("q", 0, Double.POSITIVE_INFINITY, q -> q));
    Variable foreign = new Model().real("w", 0, 1);
    assertRefused("another model", () -> Constraint.forall("q", x, x, foreign::eq));
  }

  @Test
  void refusesASystemThatIsNotWhole() {
    Dynamics system = new Dynamics("t", 0);
    State y = system.state("y", 1);
    State other = new Dynamics("t", 0).state("z", 1);
    assertRefused("declared twice", () -> system.state("y", 2));
    assertRefused("depends on y", () -> system.state("w", y));
    assertRefused("another system", () -> system.slope(y, other));
    assertThrows(IllegalStateException.class, () -> y.at(1));
    system.slope(y, y);
    assertRefused("has a slope already", () -> system.slope(y, 2));
    assertRefused("needs a time", () -> model.minimize(y));
    assertRefused("needs a time", () -> model.minimize(y.at(y)));
    assertRefused("t is used outside", () -> model.minimize(y.at(system.time())));
    assertThrows(IllegalStateException.class, () -> system.state("late", 0));
  }

  @Test
  void noCertificateCoversAnIntegral(@TempDir Path folder) {
    Variable x = model.real("x", 0, 1);
    model.require(x.eq(Expression.integral("t", 0, 1, t -> t)));
    Result result = solve();
    Path proof = folder.resolve("proof");
    String message =
        assertThrows(CertificateException.class, () -> result.certify(proof)).toString();
    assertTrue(message.contains("do not cover integrals"), message);
    assertFalse(Files.exists(proof));
  }
}
