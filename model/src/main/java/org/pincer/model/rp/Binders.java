package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Symbol;

/**
 * Builds quantifiers and integrals, and keeps the names that they bind while their body is read.
 */
public final class Binders {
  /**
   * A name in its scope.
   *
   * @param ends none for the time of a slope, which each equation may call otherwise
   * @param isClock whether the integrator steps along it, in a slope or in an integrand
   */
  private record Binding(String name, Symbol symbol, List<Expression> ends, boolean isClock) {
    /** Name = [Low, High]. */
    Expression term() {
      return applied("=", Expression.reference(symbol), Expression.list(ends));
    }
  }

  private final Faults faults;
  private final Operations operations;
  private final Scope scope;
  private final List<Binding> open = new ArrayList<>();

  Binders(Faults faults, Operations operations, Scope scope) {
    this.faults = faults;
    this.operations = operations;
    this.scope = scope;
  }

  @Nullable Symbol find(String name) {
    for (Binding binding : open) {
      if (binding.name.equals(name)) {
        return binding.symbol;
      }
    }
    return null;
  }

  /** Binds a name to the reals of a range, which starts at a token. */
  public void open(Token name, Token at, Expression given, boolean isClock) {
    Expression range = given.meaning();
    if (!range.is("[]", 2)) {
      throw faults.at(
          at,
          "the range of "
              + name.image
              + " must be an interval such as [0, 1]; a loop over whole numbers is written with"
              + " for or sum");
    }
    for (Expression end : range.args) {
      if (end.isInfinity()) {
        throw faults.at(at, "the range of " + name.image + " must be finite");
      }
      if (end.undefined) {
        throw faults.at(at, "an end of the range of " + name.image + " has no real value");
      }
    }
    bind(name, scope.newSymbol(name, name.image, Symbol.Kind.BOUND), range.args, isClock);
  }

  void bind(Token name, Symbol symbol, List<Expression> ends, boolean isClock) {
    if (scope.local(name.image) != null) {
      throw faults.at(name, name.image + " is already bound here; choose another name");
    }
    if (scope.dynamics.isState(name.image)) {
      throw faults.at(name, name.image + " is a state; choose another name");
    }
    operations.enter(name);
    open.add(new Binding(name.image, symbol, ends, isClock));
  }

  /** Ends the scope of the innermost name. */
  void unbind() {
    operations.leave();
    open.remove(open.size() - 1);
  }

  /** Ends the scope of the innermost names, and gives their ranges, the outermost first. */
  private List<Expression> close(int names) {
    List<Expression> ranges = new ArrayList<>();
    for (Binding binding : open.subList(open.size() - names, open.size())) {
      ranges.add(binding.term());
    }
    for (int i = 0; i < names; i++) {
      unbind();
    }
    return ranges;
  }

  /** The forall or exists over the innermost names. */
  public Expression quantifier(Token word, int names, Expression body) {
    for (Binding binding : open.subList(open.size() - names, open.size())) {
      binding.ends.forEach(end -> refuseInterval(word, end, "an end of a quantifier's range"));
    }
    String kind = word.image.toLowerCase(Locale.ROOT);
    return operations.withinLimit(word, applied(kind, Expression.list(close(names)), body));
  }

  /** These places are written out more than once, and each copy would be a number of its own. */
  private void refuseInterval(Token word, Expression term, String place) {
    if (term.vague) {
      throw faults.at(word, place + " cannot hold an interval; declare a variable for it");
    }
  }

  /** The integral over the innermost name. */
  public Expression integral(Token word, int names, Expression integrand) {
    if (names > 1) {
      throw faults.at(word, "an integral has one range");
    }
    operations.requireFinite(word, integrand);
    List<Expression> ends = open.get(open.size() - 1).ends;
    Expression range = close(1).get(0);
    refuseInterval(word, ends.get(0), "the lower end of an integral");
    if (!isSteady(ends.get(1))) {
      refuseInterval(word, integrand, "an integral that changes with the time");
    }
    if (!isSteady(ends.get(0)) || !isSteadyOrClock(ends.get(1)) || !isSteady(integrand)) {
      throw faults.at(
          word,
          "inside a slope or an integrand, an integral cannot change with the time or a state,"
              + " except that the time may be its upper end");
    }
    return operations.withinLimit(word, applied("integral", range, integrand));
  }

  /** Whether the integrator can take a reading at this time: once, or along with its own steps. */
  boolean isSteadyOrClock(Expression time) {
    return isClock(time.symbol) || isSteady(time);
  }

  private boolean isClock(@Nullable Symbol symbol) {
    for (Binding binding : open) {
      if (binding.isClock && binding.symbol.equals(symbol)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a term keeps its value along the slope and the integrands that are being read. */
  private boolean isSteady(Expression term) {
    for (Expression arg : term.args) {
      if (!isSteady(arg)) {
        return false;
      }
    }
    return term.symbol == null || !(isClock(term.symbol) || scope.dynamics.isOwn(term.symbol));
  }
}
