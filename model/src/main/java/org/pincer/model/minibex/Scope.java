package org.pincer.model.minibex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.model.tree.Expression;
import org.pincer.text.InputException;
import org.pincer.text.Spelling;

/** The names in force. The body of a function sees the constants and functions, and its own. */
final class Scope {
  record Parameter(Token name, Matrix.Shape shape) {}

  record Assignment(Token name, Node value) {}

  /** The depth is that of the nesting in its text. */
  record Function(
      List<Parameter> parameters, List<Assignment> assignments, Node result, int depth) {}

  private final Guard guard;
  private final Map<String, Matrix> constants;
  private final Map<String, Function> functions;
  private final Map<String, Matrix> locals = new HashMap<>();
  private final List<String> declared = new ArrayList<>();

  Scope(Guard guard) {
    this(guard, new HashMap<>(), new HashMap<>());
    constants.put("pi", Matrix.of(Scalar.of(Expression.leaf("pi"))));
    constants.put("oo", Matrix.of(Scalar.of(Expression.leaf("inf"))));
  }

  private Scope(Guard guard, Map<String, Matrix> constants, Map<String, Function> functions) {
    this.guard = guard;
    this.constants = constants;
    this.functions = functions;
  }

  Scope forCall() {
    return new Scope(guard, constants, functions);
  }

  @Nullable Matrix value(Token name) {
    Matrix local = locals.get(name.text());
    return local != null ? local : constants.get(name.text());
  }

  @Nullable Function function(Token name) {
    return functions.get(name.text());
  }

  boolean knows(Token name) {
    return value(name) != null || function(name) != null;
  }

  private void requireNew(Token name) {
    if (knows(name)) {
      throw guard.fault(name, name.text() + " has a meaning already");
    }
  }

  void addConstant(Token name, Matrix value) {
    requireNew(name);
    constants.put(name.text(), value);
  }

  void addFunction(Token name, Function function) {
    requireNew(name);
    functions.put(name.text(), function);
  }

  void add(Token name, Matrix value) {
    requireNew(name);
    locals.put(name.text(), value);
    declared.add(name.text());
  }

  /** Adds a name of a function's own, which may hide a constant. */
  void addHiding(Token name, Matrix value) {
    if (locals.put(name.text(), value) != null) {
      throw guard.fault(name, name.text() + " has a meaning already");
    }
  }

  int mark() {
    return declared.size();
  }

  /** Forgets the names that were added since a mark. */
  void release(int mark) {
    while (declared.size() > mark) {
      locals.remove(declared.remove(declared.size() - 1));
    }
  }

  InputException unknown(Token name, boolean called) {
    String text = name.text();
    if (called && text.equals("log")) {
      return guard.fault(name, "unknown function log; the natural logarithm is ln");
    }
    List<String> known = new ArrayList<>(locals.keySet());
    known.addAll(constants.keySet());
    if (called) {
      known.addAll(functions.keySet());
      known.addAll(Builtins.NAMES);
    }
    known.sort(null);
    return guard.fault(
        name,
        (called ? "unknown function or array " : "unknown name ")
            + text
            + Spelling.suggestion(text, known));
  }
}
