package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;

/**
 * Builds and, or, not, guards and chains of comparisons, in Kleene's logic of three values: a
 * comparison with an undefined side is neither true nor false, and a solution makes its constraints
 * true.
 */
public final class Logic {
  private final Faults faults;
  private final Operations operations;

  /** What each negation was made from, so that a second one gives that back. */
  private final Map<Expression, Expression> originals = new HashMap<>();

  /** What each total condition was made from, which alone tells false from undefined. */
  private final Map<Expression, Expression> beforeTotal = new HashMap<>();

  Logic(Faults faults, Operations operations) {
    this.faults = faults;
    this.operations = operations;
  }

  /** The comparisons of each side with the next, as in {@code a <= e <= b}. */
  public Expression chain(List<Token> relations, List<Expression> sides) {
    List<Expression> links = new ArrayList<>();
    for (int i = 0; i < relations.size(); i++) {
      Token relation = relations.get(i);
      if (relations.size() > 1 && (isUnequal(relation) || relation.image.equals("in"))) {
        throw faults.at(relation, relation.image + " cannot be part of a chain; join with and");
      }
      if (i > 0 && sides.get(i).vague) {
        throw faults.at(
            relation, "the middle of a chain holds an interval; give that number a variable");
      }
      Expression link = operations.compare(relation, sides.get(i), sides.get(i + 1));
      links.add(isUnequal(relation) ? not(relation, link) : link);
    }
    return all(relations.get(0), links);
  }

  private static boolean isUnequal(Token relation) {
    return List.of("!=", "<>", "\u2260").contains(relation.image);
  }

  public Expression all(Token at, List<Expression> conditions) {
    return operations.fold(at, "and", conditions);
  }

  public Expression any(Token at, List<Expression> conditions) {
    List<Expression> alternatives = new ArrayList<>();
    for (Expression condition : conditions) {
      alternatives.add(total(at, condition));
    }
    return operations.fold(at, "or", alternatives);
  }

  /**
   * True where the guard is false, or where both are true. The engine's guard would need every part
   * of a compound condition to be defined, and would take an undefined alternative for a false one.
   */
  public Expression conditional(Token at, Expression guard, Expression constraint) {
    if (!Expression.isConnective(guard.text) || !holdsPartial(guard)) {
      return operations.apply(at, "guard", guard, constraint);
    }
    Expression cases = byCases(at, guard, constraint);
    // Negating the cases would let two copies of an interval in the guard take different numbers.
    Expression negation = operations.apply(at, "and", guard, not(at, constraint));
    originals.put(cases, negation);
    originals.put(negation, cases);
    return cases;
  }

  /**
   * Some piece holds, and each that applies is true or false. The engine's "or" says just that, but
   * it cannot tell when a compound constraint is undefined.
   */
  Expression pieces(Token at, List<Expression> pieces) {
    List<Expression> demands = new ArrayList<>();
    boolean compound = false;
    for (Expression piece : pieces) {
      Expression body = piece.args.get(1);
      if (holdsPartial(body)) {
        compound |= Expression.isConnective(body.text);
        demands.add(piece);
      }
    }
    if (!compound || pieces.size() == 1) {
      return operations.fold(at, "or", pieces);
    }
    List<Expression> conditions = new ArrayList<>(List.of(any(at, pieces)));
    for (Expression piece : demands) {
      Expression body = piece.args.get(1);
      conditions.add(conditional(at, piece.args.get(0), any(at, List.of(body, not(at, body)))));
    }
    return all(at, conditions);
  }

  private Expression byCases(Token at, Expression guard, Expression constraint) {
    return any(at, List.of(not(at, guard), operations.apply(at, "and", guard, constraint)));
  }

  private static boolean holdsPartial(Expression condition) {
    if (condition.isQuantifier()) {
      return condition.partial;
    }
    boolean holds = condition.partial || condition.is("if_defined", 1);
    for (Expression part : condition.args) {
      holds = holds || (part.isCondition() && holdsPartial(part));
    }
    return holds;
  }

  /** The condition, but false where it was undefined, which leaves the point to other ones. */
  private Expression total(Token at, Expression condition) {
    if (!condition.partial || isPlainMembership(condition)) {
      return condition;
    }
    Expression total = madeTotal(at, condition);
    beforeTotal.put(total, condition);
    return total;
  }

  private Expression madeTotal(Token at, Expression condition) {
    Expression a = condition.args.get(0);
    Expression b = condition.args.get(condition.args.size() - 1);
    return switch (condition.text) {
      case "and", "piece" -> operations.apply(at, "and", total(at, a), total(at, b));
      case "guard" -> byCases(at, a, b);
      case "for", "some" -> loop(condition.text, condition, total(at, b));
      // A partial "or" is that of a table or of pieces, which must be defined as a whole.
      default -> applied("if_defined", condition);
    };
  }

  /** A range on the right of in has no number of its own that could be missing. */
  private static boolean isPlainMembership(Expression comparison) {
    if (!comparison.is("=", 2) || !comparison.args.get(1).is("[]", 2)) {
      return false;
    }
    List<Expression> ends = comparison.args.get(1).args;
    return !comparison.args.get(0).partial && !ends.get(0).partial && !ends.get(1).partial;
  }

  /** De Morgan's laws take a negation down to the comparisons, which must still be defined. */
  public Expression not(Token at, Expression given) {
    Expression condition = beforeTotal.getOrDefault(given, given);
    Expression negation = originals.get(condition);
    if (negation == null) {
      negation = negated(at, condition);
      originals.put(negation, condition);
    }
    return negation;
  }

  private Expression negated(Token at, Expression condition) {
    Expression a = condition.args.get(0);
    Expression b = condition.args.get(condition.args.size() - 1);
    return switch (condition.text) {
      case "=<" -> applied(">", a, b);
      case ">=" -> applied("<", a, b);
      case "<" -> applied(">=", a, b);
      case ">" -> applied("=<", a, b);
      case "=" -> a.vague || b.vague ? applied("not", condition) : applied("\\==", a, b);
      case "\\==" -> applied("=", a, b);
      case "not" -> a;
      case "and" -> any(at, List.of(not(at, a), not(at, b)));
      case "or" -> operations.apply(at, "and", not(at, a), not(at, b));
      case "guard" -> operations.apply(at, "piece", a, not(at, b));
      case "piece" -> operations.apply(at, "guard", a, not(at, b));
      case "for" -> loop("some", condition, total(at, not(at, b)));
      case "some" -> loop("for", condition, not(at, b));
      // The opposite quantifier would differ where the body is undefined.
      case "forall", "exists" -> applied("not", condition);
      default -> throw new IllegalArgumentException(condition.text + " is no condition");
    };
  }

  /** A loop over the range of another. */
  private static Expression loop(String kind, Expression other, Expression body) {
    List<Expression> head = other.args;
    return applied(kind, head.get(0), head.get(1), head.get(2), body).unrollingTo(other.size);
  }
}
