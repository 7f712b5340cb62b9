package org.pincer.model.nl;

import static org.pincer.model.tree.Expression.applied;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.model.tree.Expression;

/**
 * The condition under which AMPL evaluates a part of an expression: one branch of an if, or the
 * second operand of a connective. Elsewhere a function must not exclude a point by being undefined.
 * So with the truth value g of the condition, its argument a becomes
 *
 * <pre>  g a + (1 - g) s</pre>
 *
 * for a value s in the function's domain.
 */
final class Branch {
  /** The defined variables that were read again under this condition, by their index. */
  final Map<Integer, Expression> definitions = new HashMap<>();

  private final Terms terms;
  private final @Nullable Branch outer;
  private final boolean wanted;
  private Expression test;
  private @Nullable Expression truth;

  private Branch(Terms terms, @Nullable Branch outer, Expression test, boolean wanted) {
    this.terms = terms;
    this.outer = outer;
    this.test = test;
    this.wanted = wanted;
  }

  static Branch everywhere(Terms terms) {
    return new Branch(terms, null, Terms.ONE, true);
  }

  /** The part of this branch where a test has this outcome. */
  Branch where(Expression condition, boolean outcome) {
    return new Branch(terms, this, condition, outcome);
  }

  boolean isConditional() {
    return outer != null;
  }

  /** The test, by its name if it has been given one. */
  Expression test() {
    return test;
  }

  /** The argument within this branch, and a safe value of 0 or 1 outside it. */
  Expression orElse(Expression argument, int safe) {
    if (outer == null) {
      return argument;
    }
    Expression inside = applied("*", truth(), argument);
    return safe == 0 ? inside : applied("+", inside, applied("-", Terms.ONE, truth()));
  }

  /** Made on demand, since most branches hold no partial function. */
  private Expression truth() {
    if (truth == null) {
      test = terms.shared(test);
      Expression here = wanted ? test : applied("not", test);
      if (outer != null && outer.isConditional()) {
        here = applied("and", outer.truth(), here);
      }
      truth = terms.shared(here);
    }
    return truth;
  }
}
