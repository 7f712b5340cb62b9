package org.pincer.checker;

import static org.pincer.checker.Arithmetic.DIVIDE;
import static org.pincer.checker.Arithmetic.FLOOR;
import static org.pincer.checker.Arithmetic.POW;
import static org.pincer.checker.Arithmetic.POWER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A problem, as a list of nodes that starts with its variables. A solution gives each variable a
 * value so that, for some values of the parameters, every required node is 1. A proof may add nodes
 * of its own, which change no solution.
 */
public final class Statement {
  public static final int MOST_NODES = 2_000_000;

  /** Keeps an exponent within an int. */
  public static final Interval EXPONENTS = new Interval(2, 1e9);

  private static final Map<String, Operation> OPERATIONS = new HashMap<>();

  static {
    for (Operation[] kind :
        List.of(
            Leaf.values(),
            Arithmetic.values(),
            Increasing.values(),
            Periodic.values(),
            Comparison.values())) {
      for (Operation operation : kind) {
        OPERATIONS.put(operation.symbol(), operation);
      }
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** The nodes that are 1 at a solution. */
  public final List<Integer> required = new ArrayList<>();

  public final List<Integer> parameters = new ArrayList<>();

  /** The node to minimise or maximise, or -1. */
  public int objective = -1;

  public boolean maximises;

  public Statement() {}

  public int size() {
    return nodes.size();
  }

  public Node node(int k) {
    return nodes.get(k);
  }

  /** The variables are the nodes below this number. */
  public int variables() {
    return names.size();
  }

  public int variable(boolean integer, String name) {
    Refusal.damagedUnless(size() == variables(), "the variables must come first");
    Refusal.damagedUnless(names.add(name), "two variables have this name");
    return leaf(integer ? Leaf.INTEGER : Leaf.REAL, name);
  }

  public int parameter() {
    parameters.add(size());
    return leaf(Leaf.PARAMETER, "");
  }

  public int pi() {
    return leaf(Leaf.PI, "");
  }

  private int leaf(Leaf kind, String name) {
    Interval bounds = kind.range(Interval.ALL, Interval.ALL);
    return add(
        new Node(kind, 0, 0, name, Rational.ZERO, kind == Leaf.PI, kind == Leaf.INTEGER, bounds));
  }

  public int number(Rational value) {
    return add(new Node(Leaf.NUMBER, 0, 0, "", value, true, value.isWhole(), value.enclosure()));
  }

  /** For an operation on one number, b must be a. */
  public int apply(Operation operation, int a, int b) {
    Node first = node(a);
    Node second = node(b);
    Refusal.damagedUnless(
        !operation.equals(POWER) || (second.value().isWhole() && isExponent(second)),
        "the exponent of ^ must be a whole number from 2 to 1000000000");
    boolean keepsWhole = operation instanceof Arithmetic kind && kind != DIVIDE && kind != POW;
    boolean whole =
        operation instanceof Comparison
            || operation.equals(FLOOR)
            || (keepsWhole && first.whole() && second.whole());
    boolean constant = first.constant() && second.constant();
    return add(new Node(operation, a, b, "", Rational.ZERO, constant, whole, Interval.ALL));
  }

  private static boolean isExponent(Node node) {
    return EXPONENTS.holds(node.value().enclosure());
  }

  private int add(Node node) {
    Refusal.damagedUnless(size() < MOST_NODES, "there are more nodes than the limit");
    nodes.add(node);
    return size() - 1;
  }

  /** Reads the rest of a line that starts with the word node. A proof adds no unknowns. */
  void readNode(Tokens in, boolean stated) {
    Refusal.damagedUnless(in.index(MOST_NODES) == size(), "the nodes are not numbered in order");
    String symbol = in.word();
    Refusal.damagedUnless(OPERATIONS.containsKey(symbol), "there is no such operation");
    Operation operation = OPERATIONS.getOrDefault(symbol, Leaf.PI);
    if (!(operation instanceof Leaf leaf)) {
      int a = in.index(size());
      apply(operation, a, operation.arity() == 2 ? in.index(size()) : a);
    } else if (leaf == Leaf.NUMBER) {
      number(in.rational());
    } else if (leaf == Leaf.PI) {
      pi();
    } else {
      Refusal.damagedUnless(stated, "a proof may not add a variable or a parameter");
      if (leaf == Leaf.PARAMETER) {
        parameter();
      } else {
        variable(leaf == Leaf.INTEGER, in.word());
      }
    }
  }

  static Statement read(Tokens in) {
    Statement statement = new Statement();
    while (in.starts("node")) {
      statement.readNode(in, true);
    }
    while (in.starts("require")) {
      Refusal.damagedUnless(statement.required.size() < MOST_NODES, "too many are required");
      statement.required.add(in.index(statement.size()));
    }
    statement.maximises = in.starts("maximise");
    if (statement.maximises || in.starts("minimise")) {
      statement.objective = in.index(statement.size());
    }
    return statement;
  }

  /** Its lines in a certificate. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      lines.add("node " + k + " " + node(k));
    }
    for (int k : required) {
      lines.add("require " + k);
    }
    if (objective >= 0) {
      lines.add((maximises ? "maximise " : "minimise ") + objective);
    }
    return lines;
  }

  /** Adds three nodes, and requires that the objective be better than a bound. */
  public void requireBetterThan(double bound) {
    int excess = apply(Arithmetic.SUBTRACT, objective, number(Rational.of(bound)));
    required.add(apply(maximises ? Comparison.ABOVE : Comparison.BELOW, excess, excess));
  }
}
