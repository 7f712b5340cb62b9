package org.pincer.model.rp;

import static org.pincer.model.tree.Expression.applied;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.model.rp.generated.Token;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Fraction;
import org.pincer.model.tree.Limits;
import org.pincer.model.tree.Symbol;
import org.pincer.text.InputException;

/**
 * Builds loops and evaluates indices. The program unrolls a loop, so each is run through once here,
 * where an index out of range can still be shown in the model's text.
 */
public final class Loops {
  /** Below this, a whole number is exact as a double too. */
  private static final double LARGEST_INDEX = 1e15;

  /** A double holds the sum of numbers that lie so many powers of ten on either side of 1. */
  private static final int MOST_DECADES = 6;

  private static final String NOT_WHOLE = "an index must be a whole number";

  /** The head of a loop, as in i in 1..n. */
  private record Head(Token name, Symbol index, Expression from, Expression to) {}

  private final Faults faults;
  private final Scope scope;
  private final List<Head> open = new ArrayList<>();

  /** Where each loop's index, and each array that a loop picks from, is named. */
  private final Map<Expression, Token> places = new HashMap<>();

  /** The indices' values during a run, the outermost first. */
  private final Map<Symbol, Long> values = new LinkedHashMap<>();

  /** So that a constant that many others use is evaluated once. */
  private final Map<Symbol, @Nullable Fraction> constants = new HashMap<>();

  private double nodes;

  /** Whether a loop with no turn has been met since this was cleared. */
  boolean skipsBody;

  Loops(Faults faults, Scope scope) {
    this.faults = faults;
    this.scope = scope;
  }

  public void open(Token name, Expression from, Expression to) {
    if (index(name.image) != null) {
      throw faults.at(name, name.image + " is the index of a loop around this one");
    }
    if (scope.binders.find(name.image) != null) {
      throw faults.at(name, name.image + " is already bound here; choose another name");
    }
    if (!from.constant || !to.constant) {
      throw faults.at(name, "the range of " + name.image + " must be constant");
    }
    open.add(new Head(name, scope.newSymbol(name, name.image, Symbol.Kind.INDEX), from, to));
  }

  @Nullable Symbol index(String name) {
    for (Head head : open) {
      if (head.index.name.equals(name)) {
        return head.index;
      }
    }
    return null;
  }

  public InputException misspelt(Token word) {
    if (word.image.equalsIgnoreCase("integral")) {
      return faults.at(word, "an integral is written as in integral(t in [0, 1], t^2)");
    }
    if (word.image.equalsIgnoreCase("forall") || word.image.equalsIgnoreCase("exists")) {
      return faults.at(word, "a quantifier is written as in " + word.image + " t in [0, 1]: x > t");
    }
    return faults.at(
        word, "a loop is written as in sum(i in 1..n, x[i]), with sum, product, min or max");
  }

  /** Ends the innermost loops, which one word began. */
  public Expression close(Token word, int heads, Expression body) {
    String written = word.image.toLowerCase(Locale.ROOT);
    String kind = written.equals("min") ? "least" : written.equals("max") ? "greatest" : written;
    if (body.isInfinity()) {
      throw faults.at(word, "infinity can only be a bound");
    }
    Expression loop = body;
    for (int i = 0; i < heads; i++) {
      Head head = open.remove(open.size() - 1);
      Expression index = Expression.reference(head.index);
      places.put(index, head.name);
      loop = applied(kind, index, head.from, head.to, loop);
    }
    if (!open.isEmpty()) {
      return loop;
    }
    nodes = 0;
    run(loop, word);
    return loop.unrollingTo(nodes);
  }

  /** Ends all open loops, and does something in each of their turns; with none open, once. */
  void closeEach(Token at, Runnable turn) {
    List<Head> heads = List.copyOf(open);
    open.clear();
    nodes = 0;
    eachTurn(at, heads, turn);
  }

  private void eachTurn(Token at, List<Head> heads, Runnable turn) {
    count(1, at);
    if (heads.isEmpty()) {
      turn.run();
      return;
    }
    Head head = heads.get(0);
    long last = whole(head.name, head.to);
    for (long i = whole(head.name, head.from); i <= last; i++) {
      values.put(head.index, i);
      eachTurn(at, heads.subList(1, heads.size()), turn);
    }
    values.remove(head.index);
  }

  /** A term as it is in the present turn of closeEach. Its own loops stay loops. */
  Expression inTurn(Token at, Expression term) {
    if (values.isEmpty()) {
      return term;
    }
    double before = nodes;
    run(term, at);
    return withValues(term).unrollingTo(nodes - before);
  }

  private Expression withValues(Expression term) {
    if (term.args.isEmpty()) {
      Long value = values.get(term.symbol);
      return value == null ? term : Expression.whole(value);
    }
    List<Expression> args = new ArrayList<>();
    for (Expression arg : term.args) {
      args.add(withValues(arg));
    }
    Expression filled = new Expression(term.text, args, term.symbol);
    return filled.isPick() && !holdsIndex(filled) ? Expression.reference(picked(filled)) : filled;
  }

  /** The element of an array at indices that change from one turn of a loop to the next. */
  Expression pick(Token name, Symbol array, List<Expression> indices) {
    List<Expression> args = new ArrayList<>(List.of(Expression.reference(array)));
    args.addAll(indices);
    places.put(args.get(0), name);
    return Expression.pick(args);
  }

  /** Whether the index of an open loop occurs in a term. */
  boolean varies(Expression term) {
    return !open.isEmpty() && holdsIndex(term);
  }

  private static boolean holdsIndex(Expression term) {
    for (Expression arg : term.args) {
      if (holdsIndex(arg)) {
        return true;
      }
    }
    return term.symbol != null && term.symbol.kind == Symbol.Kind.INDEX;
  }

  private void run(Expression term, Token at) {
    if (term.isLoop()) {
      long[] range = range(term);
      if (range[0] > range[1] && (term.is("least", 4) || term.is("greatest", 4))) {
        throw faults.at(place(term), "min and max need at least one term" + when());
      }
      skipsBody |= range[0] > range[1];
      count(1, at);
      for (long i = range[0]; i <= range[1]; i++) {
        values.put(indexOf(term), i);
        run(term.args.get(3), at);
      }
      values.remove(indexOf(term));
    } else if (term.isPick()) {
      Symbol element = picked(term);
      element.used = true;
      count(Expression.reference(element).size, at);
    } else if (term.args.isEmpty()) {
      count(term.size, at);
    } else {
      // The size of a call counts its function's body too.
      double own = term.size;
      for (Expression arg : term.args) {
        run(arg, at);
        own -= arg.size;
      }
      count(Math.max(1, own), at);
    }
  }

  private void count(double more, Token at) {
    nodes += more;
    if (nodes > Limits.EXPANSION) {
      throw faults.at(at, "this expands to more than the limit of " + Limits.EXPANSION + " terms");
    }
  }

  /** The indices of each constraint that one stands for, as in "i = 2, j = 1". */
  List<String> instances(Expression constraint) {
    List<String> instances = new ArrayList<>();
    addInstances(constraint, instances);
    return instances;
  }

  private void addInstances(Expression constraint, List<String> instances) {
    if (!constraint.is("for", 4)) {
      instances.add(indices());
      return;
    }
    long[] range = range(constraint);
    for (long i = range[0]; i <= range[1]; i++) {
      values.put(indexOf(constraint), i);
      addInstances(constraint.args.get(3), instances);
    }
    values.remove(indexOf(constraint));
  }

  private static Symbol indexOf(Expression loop) {
    return Objects.requireNonNull(loop.args.get(0).symbol);
  }

  private Token place(Expression loopOrPick) {
    return Objects.requireNonNull(places.get(loopOrPick.args.get(0)));
  }

  private long[] range(Expression loop) {
    return new long[] {whole(place(loop), loop.args.get(1)), whole(place(loop), loop.args.get(2))};
  }

  private Symbol picked(Expression pick) {
    long[] indices = new long[pick.args.size() - 1];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = whole(place(pick), pick.args.get(i + 1));
    }
    Symbol element = scope.arrays.find(place(pick).image, indices);
    if (element == null) {
      throw scope.arrays.outOfRange(place(pick), indices, when());
    }
    return element;
  }

  private String indices() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Symbol, Long> index : values.entrySet()) {
      text.append(text.length() == 0 ? "" : ", ").append(index.getKey().name);
      text.append(" = ").append(index.getValue());
    }
    return text.toString();
  }

  private String when() {
    return values.isEmpty() ? "" : " when " + indices();
  }

  /** The value of an index. One with no exact value, such as log(1), goes by its estimate. */
  long whole(Token at, Expression index) {
    Fraction exact = exact(index);
    double value =
        exact == null
            ? estimate(index)
            : exact.isWhole() ? exact.numerator().doubleValue() : Double.NaN;
    if (!(Math.abs(value) < LARGEST_INDEX) || value != Math.rint(value)) {
      throw faults.at(at, NOT_WHOLE + (values.isEmpty() ? "" : ", but is not" + when()));
    }
    return (long) value;
  }

  /** The value in doubles, or NaN if a part is so large or small that rounding may have lost it. */
  private static double estimate(Expression index) {
    Set<Expression> seen = new HashSet<>();
    for (Deque<Expression> parts = new ArrayDeque<>(List.of(index)); !parts.isEmpty(); ) {
      Expression part = parts.pop().meaning();
      if (part.value != 0 && !(Math.abs(Math.log10(Math.abs(part.value))) <= MOST_DECADES)) {
        return Double.NaN;
      }
      parts.addAll(seen.add(part) ? part.args : List.of());
    }
    return index.value;
  }

  /** The index as it was written, if the program can tell its value, and otherwise that value. */
  Expression plain(Token at, Expression index) {
    long value = whole(at, index);
    return exact(index) != null ? index : Expression.whole(value);
  }

  @Nullable Fraction exact(Expression term) {
    if (!term.constant) {
      return null;
    }
    if (term.symbol != null || term.isPick()) {
      return named(term.symbol != null ? term.symbol : picked(term));
    }
    if (term.args.isEmpty()) {
      return Character.isDigit(term.text.charAt(0)) ? Fraction.parse(term.text) : null;
    }
    if (term.isLoop()) {
      return folded(term);
    }
    Fraction value = exact(term.args.get(0));
    if (term.args.size() == 1) {
      return value == null ? null : value.apply(term.text);
    }
    for (int i = 1; i < term.args.size() && value != null; i++) {
      Fraction next = exact(term.args.get(i));
      value = next == null ? null : value.apply(term.text, next);
    }
    return value;
  }

  private @Nullable Fraction folded(Expression loop) {
    long[] range = range(loop);
    String operator =
        Map.of("sum", "+", "product", "*", "least", "min").getOrDefault(loop.text, "max");
    Fraction value = Fraction.of(operator.equals("*") ? 1 : 0);
    for (long i = range[0]; i <= range[1] && value != null; i++) {
      count(1, place(loop));
      values.put(indexOf(loop), i);
      Fraction next = exact(loop.args.get(3));
      value = next == null || i == range[0] ? next : value.apply(operator, next);
    }
    values.remove(indexOf(loop));
    return value;
  }

  private @Nullable Fraction named(Symbol symbol) {
    if (symbol.kind != Symbol.Kind.DEFINITION) {
      return values.containsKey(symbol) ? Fraction.of(values.get(symbol)) : null;
    }
    if (!constants.containsKey(symbol)) {
      constants.put(symbol, exact(Objects.requireNonNull(symbol.definition)));
    }
    return constants.get(symbol);
  }
}
