package org.pincer.prover.statement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.pincer.checker.Rational;
import org.pincer.checker.Statement;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.quantifier.Quantifier;
import org.pincer.engine.search.Plan;
import org.pincer.engine.symbolic.Formulas;

/** The statement of constraints that were posted in Prolog, as the engine was given them. */
public final class PostedStatement {
  private final List<Formula> formulas = new ArrayList<>();

  /** The nodes that something else is made of. */
  private final BitSet used = new BitSet();

  private PostedStatement() {}

  public static Statement of(Problem problem, Plan plan) {
    return new PostedStatement().flatten(problem, plan);
  }

  private Statement flatten(Problem problem, Plan plan) {
    refuseCalls(problem);
    Flattener flattener = new Flattener();
    for (Plan.Unknown unknown : plan.unknowns()) {
      flattener.declare(unknown.name(), unknown.integer());
    }
    for (Formulas.Node node : problem.nodes()) {
      formulas.add(formula(node));
    }
    for (Formulas.Constraint constraint : problem.conditions()) {
      Formula a = use(constraint.a());
      String relation =
          switch (constraint.relation()) {
            case EQUAL -> "=";
            case LESS_EQUAL -> "=<";
            case LESS -> "<";
            case NOT_EQUAL -> "<>";
            case INTEGER -> "";
            case SUBSET, DEFINED -> throw Unfinished.uncovered("subset/2");
          };
      if (!relation.isEmpty()) {
        flattener.require(relation(relation, a, use(constraint.b())));
      } else if (!a.name.equals(Formula.VARIABLE)) {
        flattener.require(Formula.of("integer", a));
      }
    }
    Formula least = plan.goal().optimises() ? use(problem.objectiveNode()) : null;
    // Every node must have a value, even one that no relation holds.
    for (int k = used.nextClearBit(0); k < formulas.size(); k = used.nextClearBit(k + 1)) {
      if (problem.nodes().get(k).kind == Formulas.Kind.APPLY) {
        flattener.require(Formula.of("$defined", formulas.get(k)));
      }
    }
    if (least != null) {
      boolean maximises = plan.goal() == Plan.Goal.MAXIMUM;
      Formula negated = least.is("neg", 1) ? least.arg(0) : Formula.of("neg", least);
      flattener.optimise(maximises ? negated : least, maximises);
    }
    return flattener.statement();
  }

  /** The engine holds an integral as a trajectory, so the two cannot be told apart here. */
  private static void refuseCalls(Problem problem) {
    for (Formulas.Node node : problem.nodes()) {
      if (node.identity instanceof External function) {
        throw Unfinished.uncovered(
            function instanceof Quantifier
                ? "the quantifiers forall and exists"
                : "integrals and trajectories of differential equations");
      }
    }
  }

  /** The engine states a logical constraint as its truth value being 1. */
  private static Formula relation(String relation, Formula a, Formula b) {
    boolean asserts = relation.equals("=") && Rational.ONE.equals(b.value);
    return asserts ? a : Formula.of(relation, a, b);
  }

  private Formula use(int node) {
    used.set(node);
    return formulas.get(node);
  }

  private Formula formula(Formulas.Node node) {
    return switch (node.kind) {
      case VARIABLE -> Formula.variable(node.a);
      case CONSTANT -> constant(node);
      case RANGE -> Formula.of("$between", use(node.a), use(node.b));
      case APPLY ->
          node.op().arity() == 1
              ? Formula.of(name(node.op()), use(node.a))
              : Formula.of(name(node.op()), use(node.a), use(node.b));
    };
  }

  /** One that is no float is a decimal, pi or e. */
  private static Formula constant(Formulas.Node node) {
    if (node.identity instanceof BigDecimal decimal) {
      return Formula.number(decimal);
    }
    if (node.lo != node.hi) {
      return Formula.leaf(node.lo == Math.E ? "e" : "pi");
    }
    return Double.isFinite(node.lo)
        ? Formula.number(new BigDecimal(node.lo))
        : Formula.leaf(node.lo > 0 ? "inf" : "-inf");
  }

  private static String name(Op op) {
    return switch (op) {
      case ADD -> "+";
      case SUB -> "-";
      case MUL -> "*";
      case DIV -> "/";
      case QUOTIENT -> "$quotient";
      case POWI -> "^";
      case POW -> "$pow";
      case POW_EVEN -> "evenpow";
      case POW_ODD -> "oddpow";
      case LESS -> "<";
      case LESS_EQUAL -> "=<";
      case EQUAL -> "=";
      default -> op.name().toLowerCase(Locale.ROOT);
    };
  }
}
