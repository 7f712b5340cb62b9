package org.pincer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pincer.Exact.assertEncloses;
import static org.pincer.Expression.product;
import static org.pincer.Expression.sum;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Arrays, sums, logic and changing objectives, in models that are stated in code. */
@Timeout(120)
class ArraysAndLogicTest {
  /** The integers from -2 to 2 that satisfy a constraint. */
  private static List<Integer> solutions(Function<Variable, Constraint> constraint) {
    Model model = new Model();
    model.require(constraint.apply(model.integer("n", -2, 2)));
    List<Box> boxes = Solver.of(model).solve().boxes();
    return List.of(-2, -1, 0, 1, 2).stream()
        .filter(n -> boxes.stream().anyMatch(box -> box.get("n").contains(n)))
        .toList();
  }

  @Test
  void logic() {
    assertEquals(List.of(-2, -1, 1, 2), solutions(n -> n.ne(0)));
    assertEquals(List.of(0, 2), solutions(n -> n.sqrt().eq(1).not()));
    assertEquals(List.of(-2, -1, 0, 1), solutions(n -> n.gt(0).implies(n.log().le(0))));
    assertEquals(List.of(1), solutions(n -> n.log().eq(0).or(n.eq(-1))));
    assertEquals(List.of(-1, 1), solutions(n -> n.log().eq(0).ifDefined().or(n.eq(-1))));
    assertEquals(
        List.of(-2, -1), solutions(n -> n.ne(0).implies(n.sqrt().ge(0)).ifDefined().not()));
    assertEquals(List.of(0), solutions(n -> Constraint.allOf(List.of(n.ge(0), n.lt(2), n.ne(1)))));
    assertEquals(List.of(-2, 2), solutions(n -> Constraint.anyOf(List.of(n.eq(2), n.eq(-2)))));
    assertEquals(List.of(), solutions(n -> Constraint.anyOf(List.of())));
    assertEquals(List.of(1), solutions(n -> Constraint.allOf(List.of()).and(n.eq(1))));
  }

  @Test
  void arraysSumsAndProducts() {
    Model model = new Model();
    Variable[] x = model.reals("x", 3, 0, 9);
    Variable[][] n = model.integers("n", 1, 2, 0, 9);
    for (int i = 0; i < 3; i++) {
      model.require(x[i].eq(i + 2));
    }
    model.require(n[0][0].eq(sum(x).times(product())));
    model.require(n[0][1].eq(product(3, i -> x[i].minus(1)).plus(sum())));
    Box box = Solver.of(model).solve().boxes().get(0);
    assertEquals(List.of("x[0]", "x[1]", "x[2]", "n[0][0]", "n[0][1]"), box.names());
    assertEncloses("9", 1e-12, box.get(n[0][0]));
    assertEncloses("6", 1e-12, box.get(n[0][1]));
    assertEquals(
        "x[0] + x[1] + x[2] != 1 -> x[0] = 2", sum(x).ne(1).implies(x[0].eq(2)).toString());
  }

  @Test
  void aRefusedArrayLeavesNothingBehind() {
    Model model = new Model();
    model.real("x[1][1]", 0, 1);
    assertThrows(IllegalArgumentException.class, () -> model.reals("x", 2, 2, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> model.integers("y", -1, 0, 1));
    assertEquals("real x[1][1] in [0, 1]", model.toString());
  }

  @Test
  void anObjectiveCanBeReplaced() {
    Model model = new Model();
    Variable x = model.real("x", 1, 3);
    model.minimize(x);
    Solver before = Solver.of(model);
    model.clearObjective();
    model.maximize(x.pow(2));
    assertEncloses("9", 1e-5, Solver.of(model).solve().optimum().orElseThrow());
    assertEncloses("1", 1e-5, before.solve().optimum().orElseThrow());
  }
}
