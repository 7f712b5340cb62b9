package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.generated.ModelParserConstants;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Functions;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Model;
import org.pincer.model.tree.Symbol;
import org.pincer.text.InputException;

/**
 * Declares the states of Dynamics sections and resolves their uses. A section is read twice: first
 * for the names of its states, and then for its equations. Its loops are written out.
 */
public final class DynamicsScope {
  private final Faults faults;
  private final Operations operations;
  private final Scope scope;
  private final Model model;

  /** The system of each state by its name, such as y or u[2], and of each array of states. */
  private final Map<String, OdeSystem> ofState = new HashMap<>();

  private final Map<String, OdeSystem> ofArray = new HashMap<>();

  /** The arrays that the first reading of this section is still adding to. */
  private final Set<String> growing = new HashSet<>();

  private @Nullable OdeSystem current;

  /** The time, while a slope is being read. */
  private @Nullable Symbol time;

  DynamicsScope(Faults faults, Operations operations, Scope scope, Model model) {
    this.faults = faults;
    this.operations = operations;
    this.scope = scope;
    this.model = model;
  }

  boolean isState(String name) {
    return ofState.containsKey(name);
  }

  public boolean isStateArray(String name) {
    return ofArray.containsKey(name);
  }

  private OdeSystem current() {
    return Objects.requireNonNull(current);
  }

  public void begin() {
    current = new OdeSystem(faults, scope);
  }

  /** Declares a state for each turn of the open loops, which it ends. */
  public void declare(Token name, List<Expression> indices) {
    if (indices.isEmpty() && Functions.isReserved(name.image)) {
      throw faults.at(name, name.image + " is a built-in function");
    }
    if (!indices.isEmpty() && !growing.contains(name.image) && scope.arrays.rank(name.image) > 0) {
      throw faults.at(name, name.image + " is declared twice; it is an array already");
    }
    scope.loops.closeEach(name, () -> declareOne(name, indices));
  }

  private void declareOne(Token name, List<Expression> indices) {
    String full = name.image;
    if (!indices.isEmpty()) {
      full = scope.arrays.single(name, name, indices);
      growing.add(name.image);
    }
    // A second equation in one section is refused on the second reading.
    if (!current().equals(ofState.get(full))) {
      scope.add(name, full, Symbol.Kind.STATE);
      ofState.put(full, current());
    }
    if (ofState.size() > Limits.VARIABLES) {
      throw faults.at(name, "more states than the limit of " + Limits.VARIABLES);
    }
  }

  /** Ends the open loops around an item that declares no state. */
  public void pass(Token at) {
    scope.loops.closeEach(at, () -> {});
  }

  public void endStates() {
    for (String array : growing) {
      ofArray.put(array, current());
    }
    growing.clear();
  }

  /** Binds the time, given the prime of y'(t) and the two tokens after it. */
  public void beginSlope(Token state, Token prime, Token next, Token name) {
    String y = state.image;
    String v = y.equals("v") ? "w" : "v";
    if (next.kind == ModelParserConstants.PRIME
        || next.image.startsWith("\"")
        || prime.image.equals("\u2033")) {
      throw faults.at(
          prime,
          String.format(
              "an equation must be of first order; for %1$s''(t) = e, write %1$s'(t) = %2$s(t),"
                  + " %2$s'(t) = e",
              y, v));
    }
    if (next.kind != ModelParserConstants.OPEN) {
      throw faults.at(prime, "a derivative needs a name for the time, as in " + y + "'(t)");
    }
    if (name.kind != ModelParserConstants.NAME) {
      throw faults.at(
          name,
          "a derivative needs a name for the time, as in "
              + y
              + "'(t); only a state has a start value, as in "
              + y
              + "(0) = 1");
    }
    time = current().time(name);
    scope.binders.bind(name, time, List.of(), true);
  }

  public void endSlope(Token name, List<Expression> indices, Expression slope) {
    scope.binders.unbind();
    time = null;
    check(name, slope);
    scope.loops.closeEach(
        name, () -> current().addSlope(name, own(name, indices), scope.loops.inTurn(name, slope)));
  }

  /** Refuses a name without an equation, before the time in y(t) = e is found to be unknown. */
  public void beginStart(Token name, List<Expression> indices) {
    if (indices.isEmpty()) {
      own(name, indices);
    }
  }

  public void endStart(Token name, List<Expression> indices, Expression when, Expression value) {
    check(name, when);
    check(name, value);
    Loops loops = scope.loops;
    loops.closeEach(
        name,
        () ->
            current()
                .addStart(
                    name, own(name, indices), loops.inTurn(name, when), loops.inTurn(name, value)));
  }

  private void check(Token at, Expression term) {
    operations.requireFinite(at, term);
    if (term.undefined) {
      throw faults.at(at, "a part of this has no real value");
    }
    if (term.vague) {
      throw faults.at(at, "an interval cannot stand in Dynamics; give that number a variable");
    }
  }

  /** The state of this section that the left side of an item names. */
  private Symbol own(Token name, List<Expression> indices) {
    String full = Shape.element(name.image, scope.arrays.values(name, indices));
    if (!current().equals(ofState.get(full))) {
      throw faults.at(name, full + " has no equation " + full + "'(t) = ... in this section");
    }
    return Objects.requireNonNull(model.symbols.get(full));
  }

  public void requireEquals(Token relation) {
    if (!relation.image.equals("=") && !relation.image.equals("==")) {
      throw faults.at(relation, "Dynamics takes only equations; a range needs a variable");
    }
  }

  public void end(Token section) {
    OdeSystem system = current();
    current = null;
    if (!system.states().isEmpty()) {
      system.finish(section);
      operations.withinLimit(section, Objects.requireNonNull(system.symbol().definition));
    }
    for (Symbol state : system.states()) {
      model.states.add(new Model.State(state, system.symbol(), system.time()));
    }
  }

  public InputException strayDerivative(Token prime) {
    return faults.at(prime, "a derivative can stand only on the left of an equation in Dynamics");
  }

  public void requireOutsideFunction(Token name) {
    if (scope.isInFunction()) {
      throw faults.at(
          name,
          "a function cannot read the state " + name.image + "; pass its value as a parameter");
    }
  }

  /**
   * The value of a state, or of the state that a loop picks from an array.
   *
   * @param times what stands in brackets after it, or null, which in a slope means the time
   */
  public Expression read(Token name, Expression state, @Nullable List<Expression> times) {
    requireOutsideFunction(name);
    OdeSystem system =
        Objects.requireNonNull(state.isPick() ? ofArray.get(name.image) : ofState.get(state.text));
    String y = state.isPick() ? name.image + "[...]" : state.text;
    boolean isOwn = system.equals(current);
    if (isOwn && time == null) {
      throw faults.at(name, "a start cannot depend on the state " + y + " of the same section");
    }
    if (times == null ? time == null : times.size() != 1) {
      throw faults.at(name, "the state " + y + " needs one time, as in " + y + "(1)");
    }
    Expression when =
        times == null ? Expression.reference(Objects.requireNonNull(time)) : times.get(0);
    operations.requireFinite(name, when);
    if (isOwn && isTime(List.of(when))) {
      return state;
    }
    if (isOwn || !scope.binders.isSteadyOrClock(when)) {
      throw faults.at(
          name,
          time == null
              ? "an integrand can read "
                  + y
                  + " only at the variable of integration, or at a fixed time"
              : "a slope can read " + y + " only at the present time; delays are not supported");
    }
    return operations.withinLimit(
        name, applied("trajectory", Expression.reference(system.symbol()), state, when));
  }

  /** Whether the arguments are just the time of the slope that is being read. */
  boolean isTime(List<Expression> args) {
    return time != null && args.size() == 1 && time.equals(args.get(0).symbol);
  }

  /** Whether it is a state of the section that is being read, or an array of them. */
  boolean isOwn(Symbol symbol) {
    Map<String, OdeSystem> systems =
        switch (symbol.kind) {
          case STATE -> ofState;
          case ARRAY -> ofArray;
          default -> Map.of();
        };
    return current != null && current.equals(systems.get(symbol.name));
  }
}
