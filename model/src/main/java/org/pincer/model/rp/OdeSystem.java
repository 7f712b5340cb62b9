package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Fraction;
import org.pincer.model.tree.Symbol;

/** The items of one Dynamics section: a slope and a start value for each state, at one time. */
final class OdeSystem {
  private record Item(Token at, Expression value) {}

  private final Faults faults;
  private final Scope scope;
  private final Map<Symbol, Item> slopes = new LinkedHashMap<>();
  private final Map<Symbol, Item> starts = new HashMap<>();

  private @Nullable Item startTime;
  private @Nullable Symbol time;
  private @Nullable Symbol symbol;

  OdeSystem(Faults faults, Scope scope) {
    this.faults = faults;
    this.scope = scope;
  }

  /** The time, under the name that the first equation gives it. */
  Symbol time(Token name) {
    if (time == null) {
      time = scope.newSymbol(name, name.image, Symbol.Kind.BOUND);
    }
    return time;
  }

  Symbol time() {
    return Objects.requireNonNull(time);
  }

  /** What stands for the whole system, once it is finished. */
  Symbol symbol() {
    return Objects.requireNonNull(symbol);
  }

  List<Symbol> states() {
    return List.copyOf(slopes.keySet());
  }

  void addSlope(Token at, Symbol state, Expression slope) {
    Item earlier = slopes.putIfAbsent(state, new Item(at, slope));
    if (earlier != null) {
      throw faults.at(
          at, state.name + " has two equations; the first is on line " + earlier.at.beginLine);
    }
  }

  void addStart(Token at, Symbol state, Expression when, Expression value) {
    Item earlier = starts.putIfAbsent(state, new Item(at, value));
    if (earlier != null) {
      throw faults.at(
          at,
          state.name
              + " has two start values; the first is on line "
              + earlier.at.beginLine
              + ", and a condition at another time belongs under Constraints");
    }
    if (startTime == null) {
      startTime = new Item(at, when);
    } else if (!isSame(startTime.value, when)) {
      throw faults.at(
          at,
          "the states of one section must start at the same time, and the first start is on line "
              + startTime.at.beginLine
              + "; for a condition at another time, start from a variable and use Constraints");
    }
  }

  /** Checks that it is whole, and defines its symbol as dynamics(Time = Start, Equations). */
  void finish(Token section) {
    List<Expression> equations = new ArrayList<>();
    for (Map.Entry<Symbol, Item> slope : slopes.entrySet()) {
      Symbol state = slope.getKey();
      Item start = starts.get(state);
      if (start == null) {
        throw faults.at(
            slope.getValue().at,
            state.name + " needs a start value in this section, such as " + state.name + "(0) = 1");
      }
      equations.add(
          applied("ode", Expression.reference(state), slope.getValue().value, start.value));
    }
    Expression origin =
        applied("=", Expression.reference(time()), Objects.requireNonNull(startTime).value);
    symbol = scope.newSymbol(section, "dynamics", Symbol.Kind.DEFINITION);
    symbol.definition = applied("dynamics", origin, Expression.list(equations));
  }

  /** Whether two times are the same fraction, or are written alike. */
  private boolean isSame(Expression one, Expression other) {
    Fraction exact = scope.loops.exact(one);
    if (exact != null) {
      return exact.equals(scope.loops.exact(other));
    }
    Expression a = one.meaning();
    Expression b = other.meaning();
    boolean same =
        a.text.equals(b.text)
            && Objects.equals(a.symbol, b.symbol)
            && a.args.size() == b.args.size();
    for (int i = 0; same && !a.equals(b) && i < a.args.size(); i++) {
      same = isSame(a.args.get(i), b.args.get(i));
    }
    return same;
  }
}
