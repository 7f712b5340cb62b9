package org.pincer.model.nl;

import static org.pincer.model.nl.Terms.ONE;
import static org.pincer.model.nl.Terms.ZERO;
import static org.pincer.model.tree.Expression.applied;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Functions;

/** Reads the operators that make or use conditions. In arithmetic, a condition is worth 1 or 0. */
final class LogicReader {
  private final Input in;
  private final Terms terms;
  private final Function<Branch, Expression> operands;

  LogicReader(Input in, Terms terms, Function<Branch, Expression> operands) {
    this.in = in;
    this.terms = terms;
    this.operands = operands;
  }

  /** The line that gives the length of a list of operands. */
  int operandCount(int least) {
    int count = in.count();
    if (count < least) {
      throw in.error("this operator needs an operand");
    }
    in.endLine();
    return count;
  }

  /** Reads the operands of an operator, which may be the outermost of its expression. */
  Expression operation(Operator op, Branch branch, boolean outermost) {
    return switch (op) {
      case NOT -> applied("not", condition(branch));
      case AND, OR -> connected(op.text, 2, branch);
      case FOR_ALL, EXISTS -> connected(op.text, operandCount(1), branch);
      case IF -> choice(branch);
      case IMPLIES -> implication(branch, outermost);
      case IFF -> {
        Expression a = terms.shared(condition(branch));
        Expression b = terms.shared(condition(branch));
        yield applied("and", implies(a, b), implies(b, a));
      }
      case COUNT -> {
        Expression sum = ZERO;
        for (int left = operandCount(0); left > 0; left--) {
          sum = Terms.sum(sum, condition(branch));
        }
        yield sum;
      }
      case NUMBER_OF -> occurrences(branch);
      case ALL_DIFFERENT -> allDifferent(branch);
      case NOT_ALL_DIFFERENT -> applied("not", allDifferent(branch));
      default -> applied(op.text, operands.apply(branch), operands.apply(branch));
    };
  }

  private Expression condition(Branch branch) {
    return Terms.condition(operands.apply(branch));
  }

  /** An operand is evaluated only if those before it leave the outcome open. */
  private Expression connected(String connective, int count, Branch branch) {
    if (count == 1) {
      return condition(branch);
    }
    Branch open = branch.where(connected(connective, count / 2, branch), connective.equals("and"));
    Expression rest = connected(connective, count - count / 2, open);
    return applied(connective, open.test(), rest);
  }

  /** If c then a else b is c a + (1 - c) b. */
  private Expression choice(Branch branch) {
    Expression test = terms.shared(condition(branch));
    Expression then = operands.apply(branch.where(test, true));
    Expression otherwise = operands.apply(branch.where(test, false));
    Expression first = applied("*", test, then);
    return otherwise.is("0", 0)
        ? first
        : applied("+", first, applied("*", applied("-", ONE, test), otherwise));
  }

  /** A guard is kept for a whole constraint, since it is expanded anew wherever it is shared. */
  private Expression implication(Branch branch, boolean outermost) {
    Expression test = terms.shared(condition(branch));
    Expression then = condition(branch.where(test, true));
    Expression otherwise = operands.apply(branch.where(test, false));
    Expression first = outermost ? applied("guard", test, then) : implies(test, then);
    return otherwise.is("1", 0)
        ? first
        : applied("and", first, applied("or", test, Terms.condition(otherwise)));
  }

  private static Expression implies(Expression premise, Expression conclusion) {
    return applied("or", applied("not", premise), conclusion);
  }

  /** How many of the other operands equal the first. */
  private Expression occurrences(Branch branch) {
    int count = operandCount(1);
    Expression sought = terms.shared(operands.apply(branch));
    Expression sum = ZERO;
    for (int i = 1; i < count; i++) {
      sum = Terms.sum(sum, applied("=", operands.apply(branch), sought));
    }
    return sum;
  }

  private Expression allDifferent(Branch branch) {
    List<Expression> values = new ArrayList<>();
    for (int left = operandCount(0); left > 0; left--) {
      // Before any pair is built, so that a list that is too long takes no memory.
      terms.count(3L * values.size());
      values.add(terms.shared(operands.apply(branch)));
    }
    List<Expression> pairs = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(applied("<>", values.get(j), values.get(i)));
      }
    }
    return pairs.isEmpty() ? applied("=", ZERO, ZERO) : Functions.nested("and", pairs);
  }
}
