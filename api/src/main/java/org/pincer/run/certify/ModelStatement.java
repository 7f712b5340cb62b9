package org.pincer.run.certify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pincer.checker.Statement;
import org.pincer.model.PlainModel;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.prover.statement.Flattener;
import org.pincer.prover.statement.Formula;
import org.pincer.prover.statement.Unfinished;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** The statement of a model file, straight from its reader. */
public final class ModelStatement {
  private final Map<Symbol, Formula> variables = new HashMap<>();
  private final Map<Expression, Formula> formulas = new HashMap<>();

  private ModelStatement() {}

  /**
   * Reads and flattens a model. It needs a deep stack.
   *
   * @throws org.pincer.text.InputException at the first fault of the model
   * @throws Unfinished if it has a feature that certificates do not cover
   */
  public static Statement of(SourceText source) {
    PlainModel model;
    try {
      model = new PlainModel(source);
    } catch (ArithmeticException e) {
      throw Unfinished.uncovered(String.valueOf(e.getMessage()));
    }
    return new ModelStatement().flatten(model);
  }

  /** Likewise, but such a feature is an error of the model, since no certificate can be of it. */
  public static Statement toCheck(SourceText source) {
    try {
      return of(source);
    } catch (Unfinished e) {
      throw new InputException(source.name() + ": error: " + e.getMessage());
    }
  }

  private Statement flatten(PlainModel model) {
    Flattener flattener = new Flattener();
    for (Model.Unknown unknown : model.unknowns) {
      variables.put(unknown.symbol(), Formula.variable(variables.size()));
      flattener.declare(unknown.symbol().name, unknown.integer());
    }
    for (Expression constraint : model.constraints) {
      flattener.require(formula(constraint));
    }
    if (model.objectives.size() > 1) {
      throw Unfinished.uncovered("more than one objective");
    }
    for (Expression objective : model.objectives) {
      flattener.optimise(formula(objective.args.get(0)), objective.is("maximize", 1));
    }
    return flattener.statement();
  }

  private Formula formula(Expression term) {
    Formula formula = term.symbol != null ? variables.get(term.symbol) : formulas.get(term);
    if (formula == null) {
      List<Formula> args = new ArrayList<>();
      for (Expression arg : term.args) {
        args.add(formula(arg));
      }
      formula = args.isEmpty() ? Formula.leaf(term.text) : Formula.of(term.text, args);
      formulas.put(term, formula);
    }
    return formula;
  }
}
