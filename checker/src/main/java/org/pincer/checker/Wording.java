package org.pincer.checker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pincer.checker.Claims.Claim;
import org.pincer.checker.Claims.Kind;

/** Says what a certificate states and establishes, for people. */
public final class Wording {
  /** A longer formula gets a line of its own, so that shared nodes cannot blow the text up. */
  private static final int LONGEST_FORMULA = 200;

  /** Such a name cannot be mistaken for a formula. Others are put in quotes. */
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z_]\\w*+(\\[-?\\d++])*+");

  /** With so many digits, rounding never passes the next float. */
  private static final int DIGITS = 17;

  /** How tightly a formula binds. */
  private enum Rank {
    LOGIC,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private record Formula(String text, Rank rank) {
    String within(Rank least) {
      return rank.compareTo(least) < 0 ? "(" + text + ")" : text;
    }
  }

  private Wording() {}

  static List<String> statement(Statement statement) {
    List<String> lines = new ArrayList<>(List.of("The problem:"));
    Formula[] formulas = new Formula[statement.size()];
    for (int k = 0; k < formulas.length; k++) {
      Node node = statement.node(k);
      formulas[k] = node.isLeaf() ? leaf(k, node) : formula(statement, node, formulas);
      if (node.isLeaf() && !node.constant()) {
        String kind = node.is(Leaf.PARAMETER) ? "some real" : node.operation().symbol();
        lines.add("  " + kind + " " + formulas[k].text);
      } else if (formulas[k].text.length() > LONGEST_FORMULA) {
        lines.add("  let #" + k + " = " + formulas[k].text);
        formulas[k] = new Formula("#" + k, Rank.ATOM);
      }
    }
    for (int k : statement.required) {
      lines.add("  " + formulas[k].text + (formulas[k].rank == Rank.LOGIC ? "" : " = 1"));
    }
    if (statement.objective >= 0) {
      String goal = statement.maximises ? "maximise " : "minimise ";
      lines.add("  " + goal + formulas[statement.objective].text);
    }
    return lines;
  }

  private static Formula leaf(int k, Node node) {
    if (node.is(Leaf.NUMBER)) {
      String text = node.value().toString();
      return new Formula(text, text.startsWith("-") || text.contains("/") ? Rank.SUM : Rank.ATOM);
    }
    String text = node.is(Leaf.PI) ? "@pi" : node.is(Leaf.PARAMETER) ? "#" + k : name(node);
    return new Formula(text, Rank.ATOM);
  }

  private static String name(Node variable) {
    String name = variable.name();
    return PLAIN.matcher(name).matches()
        ? name
        : "\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static Formula formula(Statement statement, Node node, Formula[] formulas) {
    Formula a = formulas[node.a()];
    Formula b = formulas[node.b()];
    String symbol = node.operation().symbol();
    if (node.operation() instanceof Comparison comparison) {
      Node operand = statement.node(node.a());
      boolean difference = operand.is(Arithmetic.SUBTRACT);
      String left = (difference ? formulas[operand.a()] : a).within(Rank.SUM);
      String right = difference ? formulas[operand.b()].within(Rank.SUM) : "0";
      return new Formula(left + " " + comparison.relation + " " + right, Rank.LOGIC);
    }
    boolean logic = a.rank == Rank.LOGIC && b.rank == Rank.LOGIC;
    return switch (logic && symbol.equals("min")
        ? "and"
        : logic && symbol.equals("max") ? "or" : symbol) {
      case "and" -> infix(a, " and ", b, Rank.LOGIC, Rank.SUM, Rank.SUM);
      case "or" -> infix(a, " or ", b, Rank.LOGIC, Rank.SUM, Rank.SUM);
      case "+", "-" -> infix(a, " " + symbol + " ", b, Rank.SUM, Rank.SUM, Rank.PRODUCT);
      case "*", "/" -> infix(a, symbol, b, Rank.PRODUCT, Rank.PRODUCT, Rank.POWER);
      case "^" -> infix(a, symbol, b, Rank.POWER, Rank.ATOM, Rank.ATOM);
      case "neg" -> new Formula("-" + a.within(Rank.PRODUCT), Rank.SUM);
      default -> {
        String second = node.operation().arity() == 2 ? ", " + b.text : "";
        yield new Formula(symbol + "(" + a.text + second + ")", Rank.ATOM);
      }
    };
  }

  private static Formula infix(Formula a, String sign, Formula b, Rank own, Rank left, Rank right) {
    return new Formula(a.within(left) + sign + b.within(right), own);
  }

  /** The boxes, each with its claim, and then what holds of the problem as a whole. */
  public static List<String> claims(Claims claims) {
    List<String> lines = new ArrayList<>();
    int[] counts = new int[Kind.values().length];
    for (Claim claim : claims.boxes) {
      Kind kind = claim.kind();
      lines.add(
          switch (kind) {
            case UNIQUE -> "Exactly one solution lies in:";
            case INNER -> "Every point is a solution in:";
            case UNKNOWN -> "Solutions may lie in:";
            case FEASIBLE -> "A solution with a value within the bounds below lies in:";
          });
      for (int j = 0; j < claim.sides().size(); j++) {
        String name = name(claims.statement.node(j));
        Interval side = claim.sides().get(j);
        boolean someWhole = claims.statement.node(j).whole() && !side.isPoint();
        lines.add("  " + name + bounds(side, kind == Kind.INNER) + (someWhole ? ", whole" : ""));
      }
      counts[kind == Kind.UNIQUE ? 0 : kind == Kind.INNER ? 1 : 2]++;
    }
    lines.add("Proved: " + conclusion(claims, counts[0], counts[1], counts[2]) + ".");
    return lines;
  }

  private static String conclusion(Claims claims, int unique, int inner, int unknown) {
    if (claims.optimum.isPresent()) {
      String what = claims.statement.maximises ? "the supremum" : "the infimum";
      return what
          + " of the objective"
          + bounds(claims.optimum.get(), false).replace(" in [", " is in [");
    }
    if (inner + unknown > 0) {
      String boxes = unique + " unique, " + inner + " inner and " + unknown + " unknown";
      return "no solution lies outside these boxes, of which there are " + boxes;
    }
    return switch (unique) {
      case 0 -> "there is no solution";
      case 1 -> "there is exactly 1 solution";
      default -> "there are exactly " + unique + " solutions";
    };
  }

  /** Rounded outward or inward, so that the claim stays true. */
  public static String bounds(Interval x, boolean inward) {
    if (x.isPoint()) {
      return " = " + Rational.of(x.lo);
    }
    return " in [" + decimal(x.lo, inward) + ", " + decimal(x.hi, !inward) + "]";
  }

  private static String decimal(double x, boolean up) {
    if (Double.isInfinite(x)) {
      return x < 0 ? "-inf" : "inf";
    }
    MathContext digits = new MathContext(DIGITS, up ? RoundingMode.CEILING : RoundingMode.FLOOR);
    return new BigDecimal(x).round(digits).toString().replace('E', 'e');
  }
}
