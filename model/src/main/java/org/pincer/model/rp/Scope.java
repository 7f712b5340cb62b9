package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;
import static org.pincer.model.tree.Expression.leaf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Functions;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.text.InputException;
import org.pincer.text.Spelling;

/** Declares the names of a model and resolves their uses. */
public final class Scope {
  public final ArrayScope arrays;
  public final Loops loops;
  public final DataScope data;
  public final Binders binders;
  public final DynamicsScope dynamics;
  private final Faults faults;
  private final Operations operations;
  private final Map<String, Symbol> symbols;
  private final List<Symbol> aliases;
  private final Map<String, Symbol> parameters = new LinkedHashMap<>();
  private int declared;

  /** The functions that may ignore an argument because a loop over it has no turn. */
  private final Set<Symbol> skipping = new HashSet<>();

  Scope(Faults faults, Operations operations, Model model, String file) {
    this.faults = faults;
    this.operations = operations;
    symbols = model.symbols;
    aliases = model.aliases;
    data = new DataScope(faults, file, model.data);
    arrays = new ArrayScope(faults, this, symbols);
    loops = new Loops(faults, this);
    binders = new Binders(faults, operations, this);
    dynamics = new DynamicsScope(faults, operations, this, model);
  }

  /** Whether a name has a meaning without an index. */
  public boolean knows(String name) {
    return symbols.containsKey(name) || parameters.containsKey(name) || local(name) != null;
  }

  /** An index or a bound name, which hides any other meaning of the name. */
  @Nullable Symbol local(String name) {
    Symbol index = loops.index(name);
    return index != null ? index : binders.find(name);
  }

  /** Whether a square bracket after a name can only open an index. */
  public boolean takesIndex(String name) {
    return arrays.rank(name) > 0
        && (!knows(name) || dynamics.isState(name) || binders.find(name) != null);
  }

  boolean isInFunction() {
    return !parameters.isEmpty();
  }

  public boolean isFunction(String name) {
    return dynamics.isState(name)
        || (symbols.containsKey(name) && symbols.get(name).kind == Symbol.Kind.FUNCTION);
  }

  Symbol newSymbol(Token at, String name, Symbol.Kind kind) {
    return new Symbol(name, kind, at.beginLine, at.beginColumn, declared++);
  }

  Symbol add(Token at, String name, Symbol.Kind kind) {
    Symbol symbol = newSymbol(at, name, kind);
    Symbol earlier =
        (kind == Symbol.Kind.PARAMETER ? parameters : symbols).putIfAbsent(name, symbol);
    if (earlier != null) {
      throw faults.at(at, name + " is declared twice; first on line " + earlier.line);
    }
    return symbol;
  }

  /** Defines a constant or an alias, which is one element of an array if there are indices. */
  public void define(
      Token name, Token at, List<Expression> indices, Expression value, boolean constant) {
    String full = indices.isEmpty() ? name.image : arrays.single(name, at, indices);
    check(name, full, value, constant);
    assign(add(name, full, Symbol.Kind.DEFINITION), value, constant);
  }

  void check(Token at, String name, Expression value, boolean constant) {
    if (constant && !value.constant) {
      String cause =
          value.is("integral", 2)
              ? " is an integral"
              : value.is("trajectory", 3) ? " reads a trajectory" : " depends on a variable";
      throw faults.at(at, "the constant " + name + cause + "; define it under Aliases");
    }
    if (value.undefined) {
      throw faults.at(at, name + " has no real value");
    }
  }

  void assign(Symbol symbol, Expression value, boolean constant) {
    symbol.definition = value;
    if (!constant) {
      aliases.add(symbol);
    }
  }

  public void beginFunction(List<Token> names) {
    loops.skipsBody = false;
    for (Token name : names) {
      add(name, name.image, Symbol.Kind.PARAMETER);
    }
  }

  public void endFunction(Token name, Expression body) {
    if (Functions.isReserved(name.image)) {
      throw faults.at(name, name.image + " is a built-in function");
    }
    operations.requireFinite(name, body);
    Symbol function = add(name, name.image, Symbol.Kind.FUNCTION);
    function.definition = body;
    function.parameters = List.copyOf(parameters.values());
    countUses(body, 1);
    if (loops.skipsBody) {
      skipping.add(function);
    }
    parameters.clear();
  }

  private static void countUses(Expression term, double times) {
    if (term.symbol != null && term.symbol.kind == Symbol.Kind.PARAMETER) {
      term.symbol.uses += times;
    }
    if (term.isLoop()) {
      countUses(term.args.get(3), times * Math.max(1, term.size / term.args.get(3).size));
      return;
    }
    for (int i = 0; i < term.args.size(); i++) {
      countUses(
          term.args.get(i),
          term.symbol == null ? times : times * term.symbol.parameters.get(i).uses);
    }
  }

  public Expression reference(Token at) {
    String name = at.image;
    Symbol symbol = local(name);
    if (symbol == null) {
      symbol = parameters.containsKey(name) ? parameters.get(name) : symbols.get(name);
    }
    if (symbol == null) {
      Expression predefined = Functions.constant(name);
      if (predefined == null) {
        throw arrays.rank(name) > 0 ? arrays.needsIndices(at) : unknown(at, name);
      }
      return predefined;
    }
    if (symbol.kind == Symbol.Kind.FUNCTION) {
      throw faults.at(at, "the function " + name + " needs arguments");
    }
    Expression reference = Expression.reference(symbol);
    return switch (symbol.kind) {
      case PARAMETER, BOUND -> reference;
      case STATE -> dynamics.read(at, reference, null);
      default -> allowed(at, name, reference);
    };
  }

  /** The reference itself, unless the body of a function holds it and it is not constant. */
  Expression allowed(Token at, String name, Expression reference) {
    if (!parameters.isEmpty() && !reference.constant) {
      throw faults.at(at, name + " must be a parameter of the function, or a constant");
    }
    return reference;
  }

  InputException unknown(Token at, String name) {
    List<String> known = new ArrayList<>(parameters.keySet());
    known.addAll(symbols.keySet());
    known.addAll(arrays.names());
    known.addAll(data.names());
    known.addAll(Functions.CONSTANTS);
    if (name.equals(at.image) && knows(name)) {
      return faults.at(at, name + " is no array");
    }
    return faults.at(at, "unknown name " + name + Spelling.suggestion(name, known), data.hint());
  }

  public Expression call(Token name, List<Expression> args) {
    Symbol symbol = symbols.get(name.image);
    if (symbol != null && symbol.kind == Symbol.Kind.STATE) {
      return dynamics.read(name, Expression.reference(symbol), args);
    }
    Symbol own = symbol != null && symbol.kind == Symbol.Kind.FUNCTION ? symbol : null;
    int arity = own != null ? own.parameters.size() : Functions.arity(name.image);
    if (arity == 0) {
      List<String> known = new ArrayList<>(Functions.NAMES);
      for (Symbol other : symbols.values()) {
        if (isFunction(other.name)) {
          known.add(other.name);
        }
      }
      if (name.image.equalsIgnoreCase("integral")) {
        throw loops.misspelt(name);
      }
      String hint =
          dynamics.isTime(args)
              ? "; a state needs an equation in this section or an earlier one"
              : "";
      throw faults.at(
          name, "unknown function " + name.image + hint + Spelling.suggestion(name.image, known));
    }
    if (Functions.isVariadic(name.image) && !args.isEmpty()) {
      for (Expression arg : args) {
        operations.requireFinite(name, arg);
      }
      return operations.withinLimit(name, Functions.nested(name.image, args));
    }
    if (arity != args.size()) {
      throw faults.at(
          name, name.image + " takes " + arity + (arity == 1 ? " argument" : " arguments"));
    }
    if (own != null) {
      return call(name, own, args);
    }
    // In the body of a function, the order may be a parameter, and in a loop an index.
    if (name.image.equals("besselj")
        && !Functions.isOrder(args.get(0))
        && !(loops.varies(args.get(0)) && args.get(0).constant)
        && (parameters.isEmpty() || args.get(0).constant)) {
      int most = Functions.HIGHEST_ORDER;
      throw faults.at(
          name,
          "the order of besselj must be a constant whole number from -" + most + " to " + most);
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
    boolean skips = skipping.contains(function);
    loops.skipsBody |= skips;
    for (int i = 0; i < args.size(); i++) {
      operations.requireFinite(name, args.get(i));
      if ((skips || function.parameters.get(i).uses == 0) && args.get(i).partial) {
        call = applied("+", call, applied("*", leaf("0"), args.get(i)));
      }
    }
    return operations.withinLimit(name, call);
  }
}
