package org.pincer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.pincer.text.SourceText;

/** Writes a model as a Prolog program. It recurses over expressions, so it needs a deep stack. */
final class ProgramWriter {
  /** Its one argument is the model as a term. */
  static final String PREDICATE = "stated_model";

  /** Well within the reader's limit on nesting. */
  private static final int DEEPEST = 1000;

  private final Map<Expression, Integer> uses = new HashMap<>();
  private final Map<Expression, String> sharedNames = new HashMap<>();
  private final Map<Expression, String> boundNames = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  private ProgramWriter() {}

  static SourceText program(Model model) {
    return SourceText.of("model", new ProgramWriter().main(model));
  }

  private String main(Model model) {
    List<Expression> objectives = model.objective == null ? List.of() : List.of(model.objective);
    List<Expression> roots = new ArrayList<>(model.constraints);
    roots.addAll(objectives);
    for (Model.Declaration declared : model.declarations.values()) {
      roots.add(declared.low());
      roots.add(declared.high());
    }
    roots.forEach(this::countUses);
    StringJoiner unknowns = new StringJoiner(",\n", "[", "]");
    for (Model.Declaration declared : model.declarations.values()) {
      String domain = list(List.of(declared.low(), declared.high()));
      String variable = declared.variable().symbol;
      unknowns.add(
          declared.type()
              + "("
              + atom(declared.variable().name())
              + ", "
              + variable
              + ", "
              + domain
              + ")");
    }
    String term = unknowns + ", " + list(model.constraints) + ", " + list(objectives);
    return PREDICATE
        + "(Model) :-\n"
        + definitions
        + "Model = model("
        + term
        + ").\nmain :- "
        + PREDICATE
        + "(Model), solve_model(Model, []).\n";
  }

  private static String atom(String name) {
    String escaped = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    return "'" + escaped.replace("'", "''") + "'";
  }

  private void countUses(Expression expression) {
    if (!expression.arguments.isEmpty() && uses.merge(expression, 1, Integer::sum) == 1) {
      for (Expression argument : expression.arguments) {
        countUses(argument);
      }
    }
  }

  private String list(List<Expression> items) {
    StringBuilder out = new StringBuilder("[");
    writeAll(items, 0, out);
    return out.append(']').toString();
  }

  private void writeAll(List<Expression> items, int depth, StringBuilder out) {
    for (int i = 0; i < items.size(); i++) {
      write(items.get(i), depth, out.append(i == 0 ? "" : ", "));
    }
  }

  /** What lies deep or is used twice gets a name: a loop of squarings must not double the text. */
  private void write(Expression expression, int depth, StringBuilder out) {
    if (expression instanceof BoundName || expression instanceof State) {
      out.append(boundNames.computeIfAbsent(expression, name -> "B" + boundNames.size()));
    } else if (expression.arguments.isEmpty()) {
      out.append(expression.symbol);
    } else if (uses.getOrDefault(expression, 1) == 1 && depth < DEEPEST) {
      writeCall(expression, depth, out);
    } else {
      if (!sharedNames.containsKey(expression)) {
        StringBuilder body = new StringBuilder();
        writeCall(expression, 0, body);
        String name = "S" + sharedNames.size();
        sharedNames.put(expression, name);
        definitions.append(name).append(" = ").append(body).append(",\n");
      }
      out.append(sharedNames.get(expression));
    }
  }

  private void writeCall(Expression call, int depth, StringBuilder out) {
    boolean isList = call.symbol.equals(Expression.LIST);
    writeAll(call.arguments, depth + 1, out.append(isList ? "[" : "'" + call.symbol + "'("));
    out.append(isList ? ']' : ')');
  }
}
