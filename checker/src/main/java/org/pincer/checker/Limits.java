package org.pincer.checker;

/** Bounds on two forms beside a point where intervals give none: 0/0, and 0 times infinity. */
public final class Limits {
  private Limits() {}

  /**
   * If a and b are both 0 wherever a variable x is c, then a = s (x - c) and b = t (x - c) for some
   * slopes s and t by x. So a/b, where it has a value, is s/t. This is L'Hopital's rule for slopes.
   */
  public static void quotient(Box box, int k, int variable, Rational c) {
    Statement statement = box.statement;
    Node node = statement.node(k);
    Refusal.unless(node.is(Arithmetic.DIVIDE), "this node is no quotient");
    Refusal.unless(statement.node(variable).is(Leaf.REAL), "this variable is not real");
    Evaluation at = new Evaluation(new Box(statement));
    Box between = new Box(statement);
    for (int j = 0; j < statement.variables(); j++) {
      between.narrow(j, j == variable ? box.range(j).hull(c.enclosure()) : box.range(j));
      at.box.narrow(j, between.range(j));
    }
    at.set(variable, c);
    Refusal.unless(at.run().box.is(node.a(), 0), "the numerator is not 0 there");
    Refusal.unless(at.box.is(node.b(), 0), "the denominator is not 0 there");
    Slopes slopes = new Slopes(between);
    box.narrow(k, slopes.by(node.a(), variable).over(slopes.by(node.b(), variable)));
  }

  /** x log x is at least -2 sqrt(x), since log(1/sqrt(x)) is below 1/sqrt(x). */
  public static void entropy(Box box, int k) {
    Refusal.unless(isEntropy(box.statement, k), "this node is not x * log x");
    Interval floor = Increasing.SQRT.of(box.range(box.statement.node(k).a())).times(-2);
    box.narrow(k, floor.plus(Interval.FROM_ZERO));
  }

  public static boolean isEntropy(Statement statement, int k) {
    Node node = statement.node(k);
    Node log = statement.node(node.b());
    return node.is(Arithmetic.MULTIPLY) && log.is(Increasing.LOG) && log.a() == node.a();
  }
}
