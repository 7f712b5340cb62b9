package org.pincer.prover.statement;

import static org.pincer.checker.Arithmetic.DIVIDE;
import static org.pincer.checker.Arithmetic.MAX;
import static org.pincer.checker.Arithmetic.MIN;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Comparison;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;
import org.pincer.checker.Rational;
import org.pincer.checker.Refusal;
import org.pincer.checker.Statement;

/**
 * Builds the statement of a problem, from its variables, then its constraints, and last its
 * objective. It recurses over formulas, so it needs a deep stack.
 */
public final class Flattener {
  /**
   * Three nodes that are 1 or 0 everywhere: a condition is true, it is false, it is either. A
   * comparison with an undefined side is neither.
   */
  private record Truth(int holds, int fails, int defined) {}

  /** The checker's limit on a word. */
  private static final int LONGEST_NAME = 10_000;

  private final Statement draft = new Statement();
  private final Nodes nodes = new Nodes(draft);
  private final Functions functions = new Functions(nodes);
  private final Map<Formula, Integer> numbers = new HashMap<>();
  private final Map<Formula, Truth> truths = new HashMap<>();
  private final Set<Integer> required = new HashSet<>();

  /** Of the nodes up to the last one looked at, those that may lack a value. */
  private final BitSet partial = new BitSet();

  private int lookedAt;

  public Flattener() {}

  /** A name keeps its printable ASCII, and has %XX for each other byte of its UTF-8. */
  public void declare(String name, boolean integer) {
    StringBuilder word = new StringBuilder();
    for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > ' ' && b < 127 && b != '%';
      word.append(plain ? String.valueOf((char) b) : String.format(Locale.ROOT, "%%%02X", b));
    }
    if (word.length() > LONGEST_NAME) {
      throw Unfinished.uncovered("names of more than " + LONGEST_NAME + " characters");
    }
    guarded(() -> draft.variable(integer, word.toString()));
  }

  public void require(Formula constraint) {
    guarded(() -> requireAll(truth(constraint).holds));
  }

  /** A point where the objective has no value is no solution. */
  public void optimise(Formula objective, boolean maximises) {
    guarded(
        () -> {
          draft.objective = number(objective);
          draft.maximises = maximises;
          requireAll(defined(draft.objective));
        });
  }

  public Statement statement() {
    if (draft.variables() == 0) {
      throw Unfinished.uncovered("a problem without variables");
    }
    return Nodes.pruned(draft);
  }

  private static void guarded(Runnable work) {
    try {
      work.run();
    } catch (Refusal e) {
      throw new Unfinished("the problem cannot be stated: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw Unfinished.uncovered("formulas as deep as these");
    }
  }

  /** The least of two conditions is 1 just if both are. */
  private void requireAll(int condition) {
    Node node = draft.node(condition);
    if (node.is(MIN)) {
      requireAll(node.a());
      requireAll(node.b());
    } else if (condition != yes() && required.add(condition)) {
      draft.required.add(condition);
    }
  }

  private int number(Formula formula) {
    Integer known = numbers.get(formula);
    int node = known != null ? known : newNumber(formula);
    if (!formula.vague) {
      numbers.put(formula, node);
    }
    return node;
  }

  private int newNumber(Formula formula) {
    Truth condition = condition(formula);
    if (condition != null) {
      return where(condition.defined, condition.holds);
    }
    if (formula.value != null) {
      return nodes.number(formula.value);
    }
    return switch (formula.name) {
      case Formula.VARIABLE -> formula.variable;
      case "pi" -> nodes.pi();
      case "e" -> functions.of("exp", yes());
      case "[]", "$between" -> between(formula.arg(0), formula.arg(1));
      case "$quotient" -> quotient(number(formula.arg(0)), number(formula.arg(1)));
      case "inf" -> throw Unfinished.uncovered("infinity as a number");
      default ->
          formula.args.size() == 1
              ? functions.of(formula.name, number(formula.arg(0)))
              : functions.of(formula.name, number(formula.arg(0)), number(formula.arg(1)));
    };
  }

  /** A value, but none where a condition is 0. */
  private int where(int condition, int value) {
    return condition == yes() ? value : nodes.apply(DIVIDE, value, condition);
  }

  /** Some number from low to high: a parameter, moved to the nearer end if it lies outside. */
  private int between(Formula low, Formula high) {
    if (low.infinity() > 0 || high.infinity() < 0) {
      return where(no(), no());
    }
    int from = low.infinity() == 0 ? number(low) : -1;
    int to = high.infinity() == 0 ? number(high) : -1;
    if (from == to && from >= 0) {
      return from;
    }
    int value = draft.parameter();
    value = from < 0 ? value : nodes.apply(MAX, value, from);
    value = to < 0 ? value : nodes.apply(MIN, value, to);
    return from < 0 || to < 0 ? value : where(compare("=<", from, to).holds, value);
  }

  /** The division of {}: a number q with a = b q, which is any number for 0/0. */
  private int quotient(int a, int b) {
    int isZero = nodes.apply(Comparison.EQUAL, b);
    int above = functions.of("+", a, functions.of("*", isZero, draft.parameter()));
    int allowed = or(nodes.apply(Comparison.UNEQUAL, b), nodes.apply(Comparison.EQUAL, a));
    return where(allowed, functions.of("/", above, functions.of("+", b, isZero)));
  }

  /** A number stands for a condition only where it is 0 or 1. */
  private Truth truth(Formula formula) {
    Truth truth = condition(formula);
    if (truth != null) {
      return truth;
    }
    int value = number(formula);
    int holds = compare("=", value, yes()).holds;
    int fails = compare("=", value, no()).holds;
    return new Truth(holds, fails, or(holds, fails));
  }

  private @Nullable Truth condition(Formula formula) {
    Truth truth = truths.get(formula);
    truth = truth != null ? truth : newCondition(formula);
    if (truth != null && !formula.vague) {
      truths.put(formula, truth);
    }
    return truth;
  }

  private @Nullable Truth newCondition(Formula f) {
    return switch (f.name) {
      case "true" -> new Truth(yes(), no(), yes());
      case "false" -> new Truth(no(), yes(), yes());
      case "=" -> equality(f.arg(0), f.arg(1));
      case "\\==", "<>" -> not(equality(f.arg(0), f.arg(1)));
      case "<", "=<", ">", ">=" -> compare(f.name, f.arg(0), f.arg(1));
      case "integer" -> {
        int value = number(f.arg(0));
        yield compare("=", functions.of("floor", value), value);
      }
      case "$defined" -> new Truth(defined(number(f.arg(0))), no(), defined(number(f.arg(0))));
      case "not" -> not(truth(f.arg(0)));
      case "and" -> both(truth(f.arg(0)), truth(f.arg(1)));
      case "or" -> not(both(not(truth(f.arg(0))), not(truth(f.arg(1)))));
      case "implies" -> not(both(truth(f.arg(0)), not(truth(f.arg(1)))));
      case "xor" -> {
        Truth a = truth(f.arg(0));
        Truth b = truth(f.arg(1));
        yield both(not(both(a, b)), not(both(not(a), not(b))));
      }
      case "piece" -> piece(truth(f.arg(0)), truth(f.arg(1)));
      case "guard" -> not(piece(truth(f.arg(0)), not(truth(f.arg(1)))));
      case "if_defined" -> {
        int holds = truth(f.arg(0)).holds;
        yield new Truth(holds, nodes.apply(Comparison.EQUAL, holds), yes());
      }
      default -> null;
    };
  }

  private static Truth not(Truth a) {
    return new Truth(/* holds= */ a.fails, /* fails= */ a.holds, a.defined);
  }

  /** Both must be defined. */
  private Truth both(Truth a, Truth b) {
    int defined = and(a.defined, b.defined);
    return new Truth(and(a.holds, b.holds), and(defined, or(a.fails, b.fails)), defined);
  }

  /** The body need not be defined where the test fails. */
  private Truth piece(Truth test, Truth body) {
    return new Truth(
        and(test.holds, body.holds),
        and(test.defined, or(test.fails, body.fails)),
        and(test.defined, or(test.fails, body.defined)));
  }

  /** Equality with an interval is membership. */
  private Truth equality(Formula a, Formula b) {
    if (!b.is("[]", 2)) {
      return a.is("[]", 2) ? equality(b, a) : compare("=", a, b);
    }
    int value = number(a);
    Formula low = b.arg(0);
    Formula high = b.arg(1);
    int from = finitePart(low);
    int to = finitePart(high);
    return from == to && low.infinity() == 0 && high.infinity() == 0
        ? compare("=", value, from)
        : both(
            compare(">=", 0, value, low.infinity(), from),
            compare("=<", 0, value, high.infinity(), to));
  }

  private int finitePart(Formula bound) {
    return bound.infinity() == 0 ? number(bound) : no();
  }

  private Truth compare(String relation, Formula a, Formula b) {
    return compare(relation, a.infinity(), finitePart(a), b.infinity(), finitePart(b));
  }

  /** Against an infinity, only the signs of infinity count, but a finite side must have a value. */
  private Truth compare(String relation, int aInfinity, int a, int bInfinity, int b) {
    if (aInfinity == 0 && bInfinity == 0) {
      return compare(relation, a, b);
    }
    Truth bySigns = compare(relation, nodes.number(aInfinity), nodes.number(bInfinity));
    int defined = and(defined(a), defined(b));
    return new Truth(and(defined, bySigns.holds), and(defined, bySigns.fails), defined);
  }

  private Truth compare(String relation, int a, int b) {
    int difference = b == no() ? a : functions.of("-", a, b);
    return switch (relation) {
      case "=" -> signs(difference, Comparison.EQUAL, Comparison.UNEQUAL);
      case "\\==" -> signs(difference, Comparison.UNEQUAL, Comparison.EQUAL);
      case "<" -> signs(difference, Comparison.BELOW, Comparison.AT_LEAST);
      case "=<" -> signs(difference, Comparison.AT_MOST, Comparison.ABOVE);
      case ">" -> signs(difference, Comparison.ABOVE, Comparison.AT_MOST);
      default -> signs(difference, Comparison.AT_LEAST, Comparison.BELOW);
    };
  }

  private Truth signs(int x, Comparison holds, Comparison fails) {
    return new Truth(nodes.apply(holds, x), nodes.apply(fails, x), defined(x));
  }

  /** The condition 0 x = 0. */
  private int defined(int x) {
    for (; lookedAt <= x; lookedAt++) {
      Node node = draft.node(lookedAt);
      Interval a = draft.node(node.a()).bounds();
      boolean total = node.operation().isDefined(a, draft.node(node.b()).bounds());
      boolean inherits = !node.isLeaf() && !(node.operation() instanceof Comparison);
      partial.set(
          lookedAt, !total || (inherits && (partial.get(node.a()) || partial.get(node.b()))));
    }
    return partial.get(x) ? nodes.apply(Comparison.EQUAL, functions.of("*", no(), x)) : yes();
  }

  private int yes() {
    return nodes.number(Rational.ONE);
  }

  private int no() {
    return nodes.number(Rational.ZERO);
  }

  private int and(int a, int b) {
    return a == yes() || b == no() ? b : b == yes() || a == no() ? a : nodes.apply(MIN, a, b);
  }

  private int or(int a, int b) {
    return a == no() || b == yes() ? b : b == no() || a == yes() ? a : nodes.apply(MAX, a, b);
  }
}
