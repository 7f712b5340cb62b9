package org.pincer.model.nl;

import static org.pincer.model.nl.Terms.ONE;
import static org.pincer.model.nl.Terms.ZERO;
import static org.pincer.model.tree.Expression.applied;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Limits;

/** Reads expressions, in which each operator comes before its operands. */
final class ExpressionReader {
  /**
   * A defined variable.
   *
   * @param start where its linear terms start in the file
   * @param partial whether it holds a function that lacks a value somewhere
   * @param real whether it holds a variable that is no integer
   */
  private record Definition(
      Expression value, int start, int linearTerms, boolean partial, boolean real) {}

  private final Header header;
  private final Input in;
  private final Terms terms;
  private final List<Expression> variables;
  private final @Nullable Definition[] definitions;
  private final Branch everywhere;
  private final LogicReader logic;
  private int depth;
  private boolean defining;
  private boolean metPartial;

  /** Counts the uses of variables that are not integers. */
  private long reals;

  ExpressionReader(Header header, Terms terms, List<Expression> variables) {
    this.header = header;
    this.in = header.body;
    this.terms = terms;
    this.variables = variables;
    definitions = new Definition[header.definedVariables];
    everywhere = Branch.everywhere(terms);
    logic = new LogicReader(in, terms, this::read);
  }

  Expression read() {
    return read(everywhere);
  }

  /** A sum of so many lines, each with a variable and its coefficient. */
  Expression readLinear(int count) {
    return linear(count, everywhere);
  }

  /** Reads a V segment, after its key. */
  void readDefinition() {
    int index = in.index("variable", variables.size() + definitions.length);
    if (index < variables.size() || definitions[index - variables.size()] != null) {
      throw in.error("variable " + index + " is declared twice");
    }
    int linearTerms = in.count();
    in.integer(); // Which constraint or objective uses it.
    in.endLine();
    int start = in.position;
    long realsBefore = reals;
    metPartial = false;
    defining = true;
    Expression value = definition(index, linearTerms, everywhere);
    defining = false;
    definitions[index - variables.size()] =
        new Definition(value, start, linearTerms, metPartial, reals > realsBefore);
  }

  private Expression definition(int index, int linearTerms, Branch branch) {
    Expression linear = linear(linearTerms, branch);
    return terms.shared("v" + index, Terms.sum(linear, read(branch)));
  }

  private Expression linear(int count, Branch branch) {
    Expression sum = ZERO;
    for (int i = 0; i < count; i++) {
      terms.count(1);
      Expression variable = variable(branch);
      sum = Terms.plusMultiple(sum, in.finite(), variable);
      in.endLine();
    }
    return sum;
  }

  private Expression variable(Branch branch) {
    int index = in.index("variable", variables.size() + definitions.length);
    if (index < variables.size()) {
      reals += header.isInteger(index) ? 0 : 1;
      return variables.get(index);
    }
    Definition known = definitions[index - variables.size()];
    if (known == null) {
      throw in.error("variable " + index + " is used before its V segment");
    }
    metPartial |= known.partial;
    reals += known.real ? 1 : 0;
    if (!known.partial || !branch.isConditional()) {
      return known.value;
    }
    // Its functions, too, need no value outside the branch.
    Expression guarded = branch.definitions.get(index);
    if (guarded == null) {
      int resume = in.position;
      enter();
      in.position = known.start;
      guarded = definition(index, known.linearTerms, branch);
      in.position = resume;
      depth--;
      branch.definitions.put(index, guarded);
    }
    return guarded;
  }

  private void enter() {
    if (++depth > Limits.NESTING) {
      throw in.error("nested deeper than the limit of " + Limits.NESTING);
    }
  }

  private Expression read(Branch branch) {
    terms.count(1);
    char key = in.key();
    if (key == 'o') {
      enter();
      Expression operation = operation(branch);
      depth--;
      return operation;
    }
    Expression leaf =
        switch (key) {
          case 'n' -> in.finite();
          case 's' -> Terms.whole(in.shortInteger());
          case 'l' -> Terms.whole(in.integer());
          case 'v' -> variable(branch);
          case 'f' -> throw in.error("an imported function is not supported");
          case 'h' -> throw in.error("a string is not supported");
          default -> throw in.error("expected an expression, which starts with o, n or v");
        };
    in.endLine();
    return leaf;
  }

  private Expression operation(Branch branch) {
    int at = in.mark;
    int code = in.integer();
    Operator op = Operator.withCode(code);
    if (op == null) {
      throw in.error("unknown operator " + code);
    }
    in.endLine();
    return switch (op) {
      case PLUS, MINUS, TIMES -> chain(op, branch);
      case NEGATE -> Terms.negated(read(branch));
      case DIVIDE -> applied("/", read(branch), divisor(branch));
      case POWER -> power(read(branch), branch);
      case EXCESS -> applied("max", applied("-", read(branch), read(branch)), ZERO);
      case SUM -> sum(branch);
      case MIN, MAX -> extreme(op.text, logic.operandCount(1), branch);
      case FLOOR, CEIL, ABS, EXP, SIN, COS, ATAN, SINH, COSH, TANH, ASINH ->
          applied(op.text, read(branch));
      case SQRT, LOG, LOG10 -> {
        Expression operand = read(branch);
        yield applied(op.text, isPositive(operand) ? operand : restricted(operand, 1, branch));
      }
      case ACOSH -> applied(op.text, restricted(read(branch), 1, branch));
      case TAN, ASIN, ACOS, ATANH -> applied(op.text, restricted(read(branch), 0, branch));
      case ATAN2 -> applied(op.text, read(branch), restricted(read(branch), 1, branch));
      case LOGISTIC ->
          applied("/", ONE, applied("+", ONE, applied("exp", Terms.negated(read(branch)))));
      case REMAINDER, SIGNED_POWER -> signed(op, branch);
      case QUOTIENT -> truncated(applied("/", read(branch), divisor(branch)));
      case TRUNC -> {
        Expression operand = read(branch);
        if (!read(branch).is("0", 0)) {
          throw in.error(at, "trunc to a number of decimal places is not supported");
        }
        yield truncated(operand);
      }
      case PRECISION, ROUND, NUMBER_OF_STRINGS, PIECEWISE_LINEAR, IF_OF_STRINGS ->
          throw in.error(at, op.text + " is not supported");
      default -> logic.operation(op, branch, depth == 1 && !defining);
    };
  }

  /** A long sum or product starts with all its operators. It takes no stack, and is not nested. */
  private Expression chain(Operator first, Branch branch) {
    List<Operator> operators = new ArrayList<>();
    for (Operator op = first; op != null; op = nextLink(first == Operator.TIMES)) {
      operators.add(op);
    }
    Expression result = read(branch);
    for (int i = operators.size() - 1; i >= 0; i--) {
      result = applied(operators.get(i).text, result, read(branch));
    }
    return result;
  }

  /** Takes the next item only if it is another operator of a product, or of a sum. */
  private @Nullable Operator nextLink(boolean product) {
    int start = in.position;
    Operator op = in.key() == 'o' ? Operator.withCode(in.integer()) : null;
    if (product ? op == Operator.TIMES : op == Operator.PLUS || op == Operator.MINUS) {
      terms.count(1);
      in.endLine();
      return op;
    }
    in.position = start;
    return null;
  }

  private Expression sum(Branch branch) {
    Expression sum = ZERO;
    for (int left = logic.operandCount(0); left > 0; left--) {
      sum = Terms.sum(sum, read(branch));
    }
    return sum;
  }

  /** As a balanced tree, so that a long list is not a deep one. */
  private Expression extreme(String which, int count, Branch branch) {
    return count == 1
        ? read(branch)
        : applied(
            which, extreme(which, count / 2, branch), extreme(which, count - count / 2, branch));
  }

  /** The argument of a function that lacks a value somewhere, but has one at the safe value. */
  private Expression restricted(Expression argument, int safe, Branch branch) {
    metPartial = true;
    return branch.orElse(argument, safe);
  }

  private Expression divisor(Branch branch) {
    Expression divisor = read(branch);
    BigDecimal value = divisor.literal();
    return value != null && value.signum() != 0 ? divisor : restricted(divisor, 1, branch);
  }

  private Expression power(Expression base, Branch branch) {
    long realsBefore = reals;
    Expression exponent = read(branch);
    if (isPositive(base) || !applied("^", ONE, exponent).partial) {
      return applied("^", base, exponent);
    }
    return exponent.constant || reals > realsBefore
        ? applied("^", restricted(base, 1, branch), exponent)
        : discretePower(terms.shared(base), terms.shared(exponent), branch);
  }

  /**
   * In a model, a negative base needs a constant exponent, but in AMPL (-1)^n has a value. With g
   * for a &lt; 0, the power a^n is |a|^n (1 - 2 g (n - 2 floor(n/2))) / (g &lt;= (floor(n) = n)).
   */
  private Expression discretePower(Expression base, Expression n, Branch branch) {
    Expression two = Terms.whole(2);
    Expression negative = applied("<", base, ZERO);
    Expression odd = applied("-", n, applied("*", two, applied("floor", applied("/", n, two))));
    Expression sign = applied("-", ONE, applied("*", two, applied("*", negative, odd)));
    // This makes 0^0 worth 1, and changes no other value.
    Expression lifted = applied("+", applied("abs", base), applied("=", n, ZERO));
    Expression size = applied("^", restricted(lifted, 1, branch), n);
    Expression defined = applied("=<", negative, applied("=", applied("floor", n), n));
    return applied("/", applied("*", size, sign), restricted(defined, 1, branch));
  }

  private static boolean isPositive(Expression term) {
    BigDecimal value = term.literal();
    return value != null && value.signum() > 0;
  }

  /** These act on the size of their first operand, and keep its sign, as fmod does in C. */
  private Expression signed(Operator op, Branch branch) {
    Expression operand = terms.shared(read(branch));
    Expression size = applied("abs", operand);
    return applied(
        "*",
        applied("sgn", operand),
        op == Operator.REMAINDER
            ? applied("mod", size, applied("abs", divisor(branch)))
            : power(size, branch));
  }

  private Expression truncated(Expression value) {
    Expression operand = terms.shared(value);
    return applied("*", applied("sgn", operand), applied("floor", applied("abs", operand)));
  }
}
