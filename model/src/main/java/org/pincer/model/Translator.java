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
    return translate(source, Format.read(source), isTaken);
  }

  /**
   * A program whose model has the same unknowns, no constraints, and the aliases in the place of
   * objectives. The names of the translation are those of the aliases.
   */
  public static Translation aliases(SourceText source, Predicate<String> isTaken) {
    Model model = unconstrained(source);
    List<String> names = new ArrayList<>();
    for (Symbol alias : model.aliases) {
      if (!Expression.reference(alias).isInfinity()) {
        names.add(alias.name);
        model.objectives.add(Expression.reference(alias));
      }
    }
    Translation whole = translate(source, model, isTaken);
    return new Translation(whole.program(), names, false, whole.outline());
  }

  /**
   * Likewise, with trajectory(System, State, Time) for each state of the model in the place of
   * objectives. The names are that of the time and then those of the states, or none at all.
   */
  public static Translation trajectories(SourceText source, Predicate<String> isTaken) {
    Model model = unconstrained(source);
    List<String> names = new ArrayList<>();
    for (Model.State state : model.states) {
      if (names.isEmpty()) {
        names.add(state.time().name);
      }
      names.add(state.symbol().name);
      model.objectives.add(
          Expression.applied(
              "trajectory",
              Expression.reference(state.system()),
              Expression.reference(state.symbol()),
              Expression.reference(state.time())));
    }
    Translation whole = translate(source, model, isTaken);
    return new Translation(whole.program(), names, false, whole.outline());
  }

  private static Model unconstrained(SourceText source) {
    Model model = Format.read(source);
    model.constraints.clear();
    model.objectives.clear();
    return model;
  }

  private static Translation translate(SourceText source, Model model, Predicate<String> isTaken) {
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
    new ModelClause(out, name, model).write();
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
    ClauseWriter clause = new ClauseWriter(out, name + "_", true);
    clause.use(body);
    List<Expression> parameters = new ArrayList<>();
    for (Symbol parameter : function.parameters) {
      parameters.add(Expression.reference(parameter));
    }
    clause.text("function_def(").write(new Expression(function.name, parameters, function), 699);
    clause.text(" = Value, Value = Body) :-\n");
    clause.writeDefinitions();
    if (clause.hasLoops()) {
      clause.text("    unroll_loops(").write(body, 999).text(", Body).\n\n");
    } else {
      clause.text("    Body = ").write(body, 699).text(".\n\n");
    }
  }
}
