package org.pincer.model;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.text.SourceText;

/** Translates a model to a Prolog program, whose main/0 solves it. */
public final class Translator {
  private final Model model;
  private final String name;
  private final StringBuilder out = new StringBuilder();

  private Translator(Model model, String name) {
    this.model = model;
    this.name = name;
  }

  /** Whether a file is a model: by its extension, or without a known one by its first word. */
  public static boolean isModel(SourceText source) {
    return Format.isModel(source);
  }

  /**
   * The program for a model.
   *
   * @param isTaken tells which predicate names the program must not define
   * @throws org.pincer.text.InputException at the first fault of the model
   */
  public static Translation translate(SourceText source, Predicate<String> isTaken) {
    Model model = Format.read(source);
    String wanted = predicateName(source.name());
    String name = isTaken.test(wanted) ? wanted + "_rp" : wanted;
    String program = new Translator(model, name).program();
    List<String> unknowns = new ArrayList<>();
    for (Model.Unknown unknown : model.unknowns) {
      unknowns.add(unknown.symbol().name);
    }
    return new Translation(
        SourceText.of(source.name(), program),
        unknowns,
        !model.objectives.isEmpty(),
        new SourceOutline(source, model, name + "_model"));
  }

  private static String predicateName(String path) {
    String file = new File(path).getName().toLowerCase(Locale.ROOT);
    StringBuilder name = new StringBuilder();
    for (char c :
        (file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file)
            .toCharArray()) {
      name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return (name.length() > 0 && Character.isLetter(name.charAt(0)) ? "" : "m") + name;
  }

  private String program() {
    for (Symbol symbol : model.symbols.values()) {
      if (symbol.kind == Symbol.Kind.FUNCTION && symbol.definition != null) {
        function(symbol, symbol.definition);
      }
    }
    modelClause();
    List<String> options = new ArrayList<>();
    for (Map.Entry<String, String> option : model.options.entrySet()) {
      options.add(option.getKey() + "(" + option.getValue() + ")");
    }
    String get = "    " + name + "_model(Model),\n";
    out.append("%!  " + name + "(-Vars) is semidet.\n");
    out.append("%   Posts the model. Try: " + name + "(Vars), solve(Vars).\n");
    out.append(name + "(Vars) :-\n" + get + "    post_model(Model, Vars).\n\n");
    out.append("%!  main is det.\n%   Solves the model and reports its boxes.\n");
    out.append(
        "main :-\n" + get + "    solve_model(Model, [" + String.join(", ", options) + "]).\n");
    return out.toString();
  }

  private void function(Symbol function, Expression body) {
    ClauseWriter clause = new ClauseWriter(out, name + "_");
    clause.use(body);
    List<Expression> parameters = new ArrayList<>();
    for (Symbol parameter : function.parameters) {
      parameters.add(Expression.reference(parameter));
    }
    clause.text("function_def(").write(new Expression(function.name, parameters, function), 699);
    clause.text(" = Value, Value = Body) :-\n");
    clause.writeDefinitions();
    clause.text("    Body = ").write(body, 699).text(".\n\n");
  }

  private void modelClause() {
    ClauseWriter clause = new ClauseWriter(out, name + "_");
    for (Model.Unknown unknown : model.unknowns) {
      clause.use(unknown.domain());
    }
    for (Model.Constraint constraint : model.constraints) {
      clause.use(constraint.expression());
    }
    for (Expression objective : model.objectives) {
      clause.use(objective);
    }
    clause.text("%!  " + name + "_model(-Model) is det.\n");
    clause.text(name + "_model(model(Unknowns, Constraints, Objectives)) :-\n");
    clause.writeDefinitions();
    String separator = "    Unknowns =\n      [ ";
    for (Model.Unknown unknown : model.unknowns) {
      clause.text(
          separator
              + (unknown.hidden() ? "hidden(" : "")
              + (unknown.integer() ? "integer(" : "real("));
      clause.text(
          ClauseWriter.atom(unknown.symbol().name)
              + ", "
              + clause.variable(unknown.symbol())
              + ", ");
      clause.write(unknown.domain(), 999);
      if (!unknown.tolerance().isEmpty()) {
        clause.text(", ").write(new Expression("tol", unknown.tolerance(), null), 999);
      }
      clause.text(unknown.hidden() ? "))" : ")");
      separator = ",\n        ";
    }
    clause.text("\n      ],\n    Constraints =\n      [ ");
    separator = "";
    for (Model.Constraint constraint : model.constraints) {
      clause.text(
          separator
              + (constraint.place().label().isEmpty()
                  ? ""
                  : "% " + constraint.place().label() + "\n        "));
      clause.write(constraint.expression(), 999);
      separator = ",\n        ";
    }
    clause.text("\n      ],\n    Objectives = [");
    for (int i = 0; i < model.objectives.size(); i++) {
      clause.text(i == 0 ? "" : ", ").write(model.objectives.get(i), 999);
    }
    clause.text("].\n\n");
  }
}
