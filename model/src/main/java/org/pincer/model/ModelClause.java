package org.pincer.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;

/** Writes the clause that gives a model as a term. */
final class ModelClause {
  private static final String TERM = "model(Unknowns, Constraints, Objectives)";
  private static final String NEXT_ITEM = ",\n        ";

  private final ClauseWriter clause;
  private final String name;
  private final Model model;

  ModelClause(StringBuilder out, String name, Model model) {
    clause = new ClauseWriter(out, name + "_", false);
    this.name = name;
    this.model = model;
  }

  void write() {
    List<Model.Unknown> declared = declarations();
    for (Model.Unknown unknown : declared) {
      clause.use(unknown.domain());
      if (isLooped(unknown.symbol())) {
        clause.use(pick(unknown.symbol()));
      }
    }
    for (Model.Constraint constraint : model.constraints) {
      clause.use(constraint.expression());
    }
    for (Expression objective : model.objectives) {
      clause.use(objective);
    }
    String result = clause.hasLoops() ? clause.reserve("Model") : TERM;
    clause.text("%!  " + name + "_model(-Model) is det.\n");
    clause.text(name + "_model(" + result + ") :-\n");
    clause.writeDefinitions();
    clause.text("    Unknowns =\n      [ ");
    for (int i = 0; i < declared.size(); i++) {
      clause.text(i == 0 ? "" : NEXT_ITEM);
      unknown(declared.get(i));
    }
    clause.text("\n      ],\n    Constraints =\n      [ ");
    for (int i = 0; i < model.constraints.size(); i++) {
      String label = model.constraints.get(i).place().label();
      clause.text((i == 0 ? "" : NEXT_ITEM) + (label.isEmpty() ? "" : "% " + label + "\n        "));
      clause.write(model.constraints.get(i).expression(), 999);
    }
    clause.text("\n      ],\n    Objectives = [");
    for (int i = 0; i < model.objectives.size(); i++) {
      clause.text(i == 0 ? "" : ", ").write(model.objectives.get(i), 999);
    }
    clause.text(clause.hasLoops() ? "],\n    unroll_loops(" + TERM + ", Model).\n\n" : "].\n\n");
  }

  /** The unknowns, with the first element of a looped array standing for them all. */
  private List<Model.Unknown> declarations() {
    List<Model.Unknown> declared = new ArrayList<>();
    Symbol array = null;
    for (Model.Unknown unknown : model.unknowns) {
      if (!isLooped(unknown.symbol()) || !Objects.equals(unknown.symbol().array, array)) {
        declared.add(unknown);
      }
      array = unknown.symbol().array;
    }
    return declared;
  }

  private static boolean isLooped(Symbol symbol) {
    return symbol.array != null && symbol.array.looped;
  }

  /** at(Array, I, J, ...), for the array of an element. */
  private static Expression pick(Symbol element) {
    Symbol array = Objects.requireNonNull(element.array);
    List<Expression> args = new ArrayList<>(List.of(Expression.reference(array)));
    for (int d = 0; d < array.bounds.size() / 2; d++) {
      String index = d < 3 ? "ijk".substring(d, d + 1) : "i" + d;
      args.add(Expression.reference(new Symbol(index, Symbol.Kind.INDEX, 0, 0, 0)));
    }
    return Expression.pick(args);
  }

  private void unknown(Model.Unknown unknown) {
    Symbol symbol = unknown.symbol();
    String opening =
        (unknown.hidden() ? "hidden(" : "") + (unknown.integer() ? "integer(" : "real(");
    int brackets = unknown.hidden() ? 2 : 1;
    if (isLooped(symbol)) {
      Symbol array = Objects.requireNonNull(symbol.array);
      Expression pick = pick(symbol);
      StringBuilder element = new StringBuilder("element(" + ClauseWriter.atom(array.name));
      for (int d = 1; d < pick.args.size(); d++, brackets++) {
        String index = clause.variable(Objects.requireNonNull(pick.args.get(d).symbol));
        clause.text("for(" + index + ", ").write(array.bounds.get(2 * d - 2), 999);
        clause.text(", ").write(array.bounds.get(2 * d - 1), 999).text(", ");
        element.append(", ").append(index);
      }
      clause.text(opening + element + "), ").write(pick, 999);
    } else {
      clause.text(opening + ClauseWriter.atom(symbol.name) + ", " + clause.variable(symbol));
    }
    clause.text(", ").write(unknown.domain(), 999);
    if (!unknown.tolerance().isEmpty()) {
      clause.text(", ").write(new Expression("tol", unknown.tolerance(), null), 999);
    }
    clause.text(")".repeat(brackets));
  }
}
