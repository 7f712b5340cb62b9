package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Functions;
import org.pincer.model.tree.Symbol;
import org.pincer.text.InputException;
import org.pincer.text.Spelling;

/** Declares the names of a model and resolves their uses. */
public final class Scope {
  private final Faults faults;
  private final Operations operations;
  private final Map<String, Symbol> symbols;
  private final Map<String, String> arrays = new HashMap<>();
  private final Map<String, Symbol> parameters = new LinkedHashMap<>();

  Scope(Faults faults, Operations operations, Map<String, Symbol> symbols) {
    this.faults = faults;
    this.operations = operations;
    this.symbols = symbols;
  }

  public boolean knows(String name) {
    return symbols.containsKey(name);
  }

  Symbol add(Token at, String name, Symbol.Kind kind) {
    Symbol symbol = new Symbol(name, kind, at.beginLine, at.beginColumn, symbols.size());
    Symbol earlier =
        (kind == Symbol.Kind.PARAMETER ? parameters : symbols).putIfAbsent(name, symbol);
    if (earlier != null) {
      throw faults.at(at, name + " is declared twice; first on line " + earlier.line);
    }
    return symbol;
  }

  void noteArray(String name, long first, long last) {
    arrays.put(name, name + "[" + first + ".." + last + "]");
  }

  public void define(Token at, String name, Expression value, boolean constant) {
    if (constant && !value.constant) {
      throw faults.at(
          at, "the constant " + name + " depends on a variable; define it under Aliases");
    }
    if (value.undefined) {
      throw faults.at(at, name + " has no real value");
    }
    add(at, name, Symbol.Kind.DEFINITION).definition = value;
  }

  public void beginFunction(List<Token> names) {
    for (Token name : names) {
      add(name, name.image, Symbol.Kind.PARAMETER);
    }
  }

  public void endFunction(Token name, Expression body) {
    if (Functions.arity(name.image) > 0) {
      throw faults.at(name, name.image + " is a built-in function");
    }
    operations.requireFinite(name, body);
    Symbol function = add(name, name.image, Symbol.Kind.FUNCTION);
    function.definition = body;
    function.parameters = List.copyOf(parameters.values());
    countUses(body, 1);
    parameters.clear();
  }

  private static void countUses(Expression term, double times) {
    if (term.symbol != null && term.symbol.kind == Symbol.Kind.PARAMETER) {
      term.symbol.uses += times;
    }
    for (int i = 0; i < term.args.size(); i++) {
      countUses(
          term.args.get(i),
          term.symbol == null ? times : times * term.symbol.parameters.get(i).uses);
    }
  }

  long whole(Token at, Expression index) {
    if (!(Math.abs(index.value) < 1e15) || index.value != Math.rint(index.value)) {
      throw faults.at(at, "an index must be a whole number");
    }
    return (long) index.value;
  }

  /** The name of an element of an array. */
  public String element(Token array, Token at, Expression index) {
    return array.image + "[" + whole(at, index) + "]";
  }

  public Expression reference(Token at, String name) {
    Symbol symbol = parameters.containsKey(name) ? parameters.get(name) : symbols.get(name);
    if (symbol == null) {
      Expression predefined = Functions.constant(name);
      if (predefined == null) {
        throw unknown(at, name);
      }
      return predefined;
    }
    if (symbol.kind == Symbol.Kind.FUNCTION) {
      throw faults.at(at, "the function " + name + " needs arguments");
    }
    Expression reference = Expression.reference(symbol);
    if (!parameters.isEmpty() && !reference.constant && symbol.kind != Symbol.Kind.PARAMETER) {
      throw faults.at(at, name + " must be a parameter of the function, or a constant");
    }
    return reference;
  }

  private InputException unknown(Token at, String name) {
    String array = arrays.get(at.image);
    if (array != null) {
      String fault = name.equals(at.image) ? " needs an index: " : " is out of range: ";
      return faults.at(at, name + fault + "the array is " + array);
    }
    List<String> known = new ArrayList<>(parameters.keySet());
    known.addAll(symbols.keySet());
    known.addAll(Functions.CONSTANTS);
    return faults.at(at, "unknown name " + name + Spelling.suggestion(name, known));
  }

  public Expression call(Token name, List<Expression> args) {
    Symbol symbol = symbols.get(name.image);
    Symbol own = symbol != null && symbol.kind == Symbol.Kind.FUNCTION ? symbol : null;
    int arity = own != null ? own.parameters.size() : Functions.arity(name.image);
    if (arity == 0) {
      List<String> known = new ArrayList<>(Functions.NAMES);
      for (Symbol other : symbols.values()) {
        if (other.kind == Symbol.Kind.FUNCTION) {
          known.add(other.name);
        }
      }
      throw faults.at(
          name, "unknown function " + name.image + Spelling.suggestion(name.image, known));
    }
    if (arity != args.size()) {
      throw faults.at(
          name, name.image + " takes " + arity + (arity == 1 ? " argument" : " arguments"));
    }
    if (own != null) {
      return call(name, own, args);
    }
    return switch (name.image) {
      case "sqr" -> operations.apply(name, "^", args.get(0), leaf("2"));
      case "pow" -> operations.apply(name, "^", args.get(0), args.get(1));
      default -> operations.apply(name, name.image, args.toArray(new Expression[0]));
    };
  }

  /** Each argument must have a value, so one that the body ignores is added on, times 0. */
  private Expression call(Token name, Symbol function, List<Expression> args) {
    Expression call = new Expression(name.image, args, function);
    for (int i = 0; i < args.size(); i++) {
      operations.requireFinite(name, args.get(i));
      if (function.parameters.get(i).uses == 0 && args.get(i).partial) {
        call = applied("+", call, applied("*", leaf("0"), args.get(i)));
      }
    }
    return operations.withinLimit(name, call);
  }
}
