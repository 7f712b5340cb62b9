package org.pincer.prolog.clp;

import static org.pincer.engine.store.ConstraintSink.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.arithmetic.UnaryFunction;
import org.pincer.engine.store.ConstraintSink;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Constants;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Breaks the expressions of {} into the nodes of a sink, under one strictness and one guard. */
final class ExpressionCompiler {
  /** Remembering a smaller subterm costs more than compiling it again. */
  private static final int WORTH_REMEMBERING = 24;

  /** What the compilers for all parts of one term keep together. */
  private static final class Tally {
    final Set<Integer> instantiated = new LinkedHashSet<>();
    long visits;

    /** Counts the numbers that are new at each occurrence, whose terms must not be shared. */
    long anonymous;
  }

  private final Machine machine;
  private final ConstraintSink sink;
  private final Tally tally;
  private final boolean strict;
  private final Guard guard;
  private final IdentityHashMap<Struct, Integer> compiled = new IdentityHashMap<>(2);
  private @Nullable ExpressionCompiler folder;

  ExpressionCompiler(Machine machine, ConstraintSink sink) {
    this(machine, sink, new Tally(), false, Guard.none(sink));
  }

  private ExpressionCompiler(
      Machine machine, ConstraintSink sink, Tally tally, boolean strict, Guard guard) {
    this.machine = machine;
    this.sink = sink;
    this.tally = tally;
    this.strict = strict;
    this.guard = guard;
  }

  /** A compiler with the meanings of a model. */
  ExpressionCompiler strictly() {
    return strict ? this : new ExpressionCompiler(machine, sink, tally, true, guard);
  }

  private ExpressionCompiler under(Guard other) {
    ExpressionCompiler inner = new ExpressionCompiler(machine, sink, tally, strict, other);
    inner.folder = folder();
    return inner;
  }

  /** The store's variables that have stood in a term as numbers, since the last call. */
  List<Integer> takeInstantiated() {
    if (tally.instantiated.isEmpty()) {
      return List.of();
    }
    List<Integer> taken = List.copyOf(tally.instantiated);
    tally.instantiated.clear();
    // A remembered term would hide them from the next call.
    compiled.clear();
    folder = null;
    return taken;
  }

  /** What is known of a term with no variable; null for any other, or if it has no value. */
  Constants.@Nullable Value constant(Term term) {
    ExpressionCompiler folding = folder();
    return ((Constants) folding.sink).valueOf(folding.node(term));
  }

  private ExpressionCompiler folder() {
    if (folder == null) {
      ConstraintSink constants =
          sink instanceof Constants ? sink : new Constants(Intervals.store(machine).arithmetic());
      folder = new ExpressionCompiler(machine, constants, tally, strict, Guard.none(constants));
      folder.folder = folder;
    }
    return folder;
  }

  static List<Term> ends(Term range) {
    List<Term> ends = Terms.items(range);
    if (ends.size() != 2) {
      throw PrologError.domain("pair_of_bounds", range);
    }
    return ends;
  }

  /** 1 for plus infinity, -1 for minus infinity, and otherwise 0. */
  private static int infinity(Term term) {
    if (term instanceof Struct signed && (signed.is("-", 1) || signed.is("+", 1))) {
      return (signed.is("-", 1) ? -1 : 1) * infinity(signed.arg(0));
    }
    if (term instanceof Flt number && number.typed == null && Double.isInfinite(number.value)) {
      return number.value > 0 ? 1 : -1;
    }
    return term.is("inf", 0) ? 1 : 0;
  }

  /** The node for an expression or an infinity. */
  int bound(Term term) {
    return infinity(term) == 0
        ? node(term)
        : sink.number(infinity(term) * Double.POSITIVE_INFINITY);
  }

  /** A variable that stands for a truth value is an integer, and so can be enumerated. */
  int operand(Term term, boolean truthValue) {
    int node = node(term);
    if (truthValue
        && term instanceof Var
        && !(sink == Intervals.store(machine) && Intervals.store(machine).isInteger(node))) {
      sink.relate(Relation.INTEGER, node, NONE);
    }
    return node;
  }

  /** The node for an expression. */
  int node(Term given) {
    Term term = given.deref();
    tally.visits++;
    if (term instanceof Var variable) {
      return sink.variable(Intervals.index(machine, variable));
    }
    if (!(term instanceof Struct struct)) {
      if (infinity(term) != 0) {
        throw PrologError.domain("real_number", term);
      }
      noteOrigin(term);
      return term instanceof Atom atom ? named(atom) : Intervals.constant(term, sink);
    }
    Integer known = compiled.isEmpty() ? null : compiled.get(struct);
    if (known != null) {
      return known;
    }
    long visitsBefore = tally.visits;
    long anonymousBefore = tally.anonymous;
    int node = function(struct);
    if (tally.visits - visitsBefore > WORTH_REMEMBERING && tally.anonymous == anonymousBefore) {
      compiled.put(struct, node);
      tally.visits = visitsBefore;
    }
    return node;
  }

  private void noteOrigin(Term number) {
    int origin = Intervals.origin(machine, number);
    if (origin != NONE) {
      tally.instantiated.add(origin);
    }
  }

  private int named(Atom atom) {
    return switch (atom.name) {
      case "pi" -> sink.constant(Arithmetic.PI_LO, Arithmetic.PI_HI, atom);
      case "e" -> sink.constant(Math.E, Math.nextUp(Math.E), atom);
      case "true", "false" -> sink.number(atom.is("true", 0) ? 1 : 0);
      default -> quoted(atom);
    };
  }

  private int quoted(Atom atom) {
    Interval value = new Interval();
    try {
      if (!Decimals.parse(atom.name, value)) {
        tally.anonymous++;
        return sink.between(sink.number(value.lo), sink.number(value.hi));
      }
      return value.lo == value.hi
          ? sink.number(value.lo)
          : Intervals.constant(new BigDecimal(atom.name), sink);
    } catch (NumberFormatException | ArithmeticException e) {
      throw PrologError.existence("function", Terms.indicator(atom.name, 0));
    }
  }

  private int function(Struct term) {
    Op op = Functions.primitive(term);
    if (guard.exists() && Guard.matters(op, term) && isDefinedConstant(term)) {
      return under(Guard.none(sink)).function(term);
    }
    if (op == null) {
      return derived(term);
    }
    if (op == Op.EQUAL && (term.arg(0).is(Struct.CONS, 2) || term.arg(1).is(Struct.CONS, 2))) {
      int range = term.arg(1).is(Struct.CONS, 2) ? 1 : 0;
      return isWithin(node(term.args[1 - range]), ends(term.arg(range)));
    }
    if (op == Op.LESS || op == Op.LESS_EQUAL) {
      return compare(op, term.arg(0), term.arg(1));
    }
    int a = operand(term.arg(0), op.isConnective());
    if (op.hasOrder()) {
      return guard.apply(op, a, order(op, term.arg(1)));
    }
    int b = op.arity() == 1 ? NONE : operand(term.arg(1), op.isConnective());
    if (op != Op.QUOTIENT) {
      return guard.apply(op, a, b);
    }
    boolean byNonzero = Terms.isNumber(term.arg(1)) && Terms.number(term.arg(1)) != 0;
    tally.anonymous += strict || byNonzero ? 0 : 1;
    Op division = strict ? Op.DIV : op;
    return byNonzero ? sink.apply(division, a, b) : guard.apply(division, a, b);
  }

  private int order(Op op, Term term) {
    Constants.Value value = constant(term);
    if (value == null
        || !Powers.isSmallWhole(value)
        || Math.abs(value.lo()) > UnaryFunction.HIGHEST_ORDER
        || (op == Op.POLYGAMMA && value.lo() < 0)) {
      throw PrologError.domain("constant_whole_order", term);
    }
    return sink.number(value.lo());
  }

  private boolean isDefinedConstant(Term term) {
    Constants.Value value = constant(term);
    return value != null && value.defined();
  }

  private int isWithin(int node, List<Term> ends) {
    int low = infinity(ends.get(0));
    int high = infinity(ends.get(1));
    return sink.apply(
        Op.AND,
        compare(Op.LESS_EQUAL, low, finite(ends.get(0)), 0, node),
        compare(Op.LESS_EQUAL, 0, node, high, finite(ends.get(1))));
  }

  private int compare(Op op, Term left, Term right) {
    return compare(op, infinity(left), finite(left), infinity(right), finite(right));
  }

  /**
   * No primitive takes an infinity. Against one, each side is replaced by its sign as an infinity,
   * and a finite side by 0 times itself, which keeps its domain.
   */
  private int compare(Op op, int leftInfinity, int left, int rightInfinity, int right) {
    if (leftInfinity == 0 && rightInfinity == 0) {
      return sink.apply(op, left, right);
    }
    return sink.apply(op, sign(leftInfinity, left), sign(rightInfinity, right));
  }

  private int finite(Term term) {
    return infinity(term) == 0 ? node(term) : NONE;
  }

  private int sign(int infinity, int node) {
    return infinity == 0 ? sink.apply(Op.MUL, sink.number(0), node) : sink.number(infinity);
  }

  private int derived(Struct term) {
    if (term.is("^", 2) || term.is("**", 2)) {
      return power(term.args[0], term.arg(1));
    }
    Term a = term.arg(0);
    return switch (term.name + "/" + term.args.length) {
      case "+/1" -> node(a);
      case "strict/1" -> strictly().node(a);
      case ">/2" -> compare(Op.LESS, term.arg(1), a);
      case ">=/2" -> compare(Op.LESS_EQUAL, term.arg(1), a);
      case "\\==/2", "<>/2", "=\\=/2" -> node(new Struct("not", new Struct("=", term.args)));
      case "integer/1" -> {
        int node = node(a);
        yield sink.apply(Op.EQUAL, sink.apply(Op.FLOOR, node, NONE), node);
      }
      case "boolean/1" -> {
        int node = node(a);
        yield sink.apply(
            Op.OR,
            sink.apply(Op.EQUAL, node, sink.number(0)),
            sink.apply(Op.EQUAL, node, sink.number(1)));
      }
      case "$guard/2", "$piece/2" -> {
        int truth = operand(a, true);
        int body = under(guard.and(truth)).operand(term.arg(1), true);
        yield sink.apply(term.is("$guard", 2) ? Op.IMPLIES : Op.AND, truth, body);
      }
      case "$call/1" -> call(a);
      case "$cot/1" -> Compounds.cotangent(sink, guard, node(a));
      case "$mod/2" -> Compounds.remainder(sink, guard, node(a), node(term.arg(1)));
      case "<=/2", "subset/2" -> throw PrologError.domain("constraint_with_a_truth_value", term);
      case "./2" -> {
        tally.anonymous++;
        yield range(ends(term).get(0), ends(term).get(1));
      }
      default ->
          throw PrologError.existence("function", Terms.indicator(term.name, term.args.length));
    };
  }

  /** Reads a chain as {@link Scope} writes it. */
  private int call(Term chain) {
    List<Term> arguments = new ArrayList<>();
    Term rest = chain;
    while (rest instanceof Struct link && link.is("$argument", 2)) {
      arguments.add(0, link.arg(1));
      rest = link.arg(0);
    }
    External function = Terms.handle(rest, External.class);
    int[] nodes = arguments.stream().mapToInt(this::node).toArray();
    return function.isCondition() ? sink.call(function, nodes) : guard.read(function, nodes);
  }

  /** A range that is open at one end is never empty, and one that starts at infinity always is. */
  private int range(Term low, Term high) {
    if (infinity(low) > 0 || infinity(high) < 0) {
      return guard.between(sink.number(1), sink.number(0));
    }
    boolean finite = infinity(low) == 0 && infinity(high) == 0;
    return finite ? guard.between(node(low), node(high)) : sink.between(bound(low), bound(high));
  }

  private static boolean isPositive(Constants.@Nullable Value value) {
    return value != null && value.lo() > 0;
  }

  private int power(Term base, Term exponent) {
    Powers powers = new Powers(sink, guard, strict);
    int node = node(base);
    if (exponent instanceof Int whole && Math.abs(whole.toDouble()) < Powers.LARGEST_WHOLE) {
      noteOrigin(whole);
      return powers.whole(node, whole.toDouble());
    }
    // Folding an exponent twice would double the work at each level of a tower.
    int folded = sink instanceof Constants ? node(exponent) : NONE;
    Constants.Value value =
        sink instanceof Constants own ? own.valueOf(folded) : constant(exponent);
    if (value != null && value.tooLong() && !strict && !isPositive(constant(base))) {
      // Its denominator decides whether the base may be negative.
      throw PrologError.simple("representation_error", "exponent");
    }
    if (value == null && mayHaveNegativeBase(node)) {
      return powers.perhapsWhole(node, node(exponent), true);
    }
    return value != null && Powers.isSmallWhole(value)
        ? powers.whole(node, value.lo())
        : powers.other(node, folded != NONE ? folded : node(exponent), value);
  }

  /** clpBNR lets an unknown exponent have a negative base, so that (-1)**N works. */
  private boolean mayHaveNegativeBase(int base) {
    if (!(sink instanceof Store store) || strict || !Intervals.solver(machine).isClpBnr()) {
      return false;
    }
    if (!store.propagate()) {
      // The failure must still be there when the caller narrows.
      store.relate(Relation.LESS, base, base);
    }
    return store.lo(base) < 0;
  }
}
