package org.pincer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Statement;
import org.pincer.prover.statement.Flattener;
import org.pincer.prover.statement.Formula;

/** A model as it is now, from which the statement of a certificate can be made later. */
final class StatedModel implements Supplier<Statement> {
  private final List<Model.Declaration> declarations;
  private final List<Expression> constraints;
  private final @Nullable Expression objective;

  StatedModel(Model model) {
    declarations = List.copyOf(model.declarations.values());
    constraints = List.copyOf(model.constraints);
    objective = model.objective;
  }

  /** It needs a deep stack. */
  @Override
  public Statement get() {
    Flattener flattener = new Flattener();
    Map<Expression, Formula> known = new HashMap<>();
    for (Model.Declaration declared : declarations) {
      known.put(declared.variable(), Formula.variable(known.size()));
      flattener.declare(declared.variable().name(), declared.type().equals("integer"));
    }
    for (Model.Declaration declared : declarations) {
      Formula domain =
          Formula.of("[]", formula(declared.low(), known), formula(declared.high(), known));
      flattener.require(Formula.of("=", formula(declared.variable(), known), domain));
    }
    for (Expression constraint : constraints) {
      flattener.require(formula(constraint, known));
    }
    if (objective != null) {
      flattener.optimise(
          formula(objective.arguments.get(0), known), objective.symbol.equals("maximize"));
    }
    return flattener.statement();
  }

  private static Formula formula(Expression expression, Map<Expression, Formula> known) {
    Formula formula = known.get(expression);
    if (formula == null) {
      List<Formula> args = new ArrayList<>();
      for (Expression argument : expression.arguments) {
        args.add(formula(argument, known));
      }
      formula =
          args.isEmpty() ? Formula.leaf(expression.symbol) : Formula.of(expression.symbol, args);
      known.put(expression, formula);
    }
    return formula;
  }
}
