package org.pincer.prolog.clp;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.pincer.engine.symbolic.Constants;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** The arrays and loops of a translated model. They are described in kernels.pl. */
@SuppressWarnings("ReferenceEquality") // Sharing is a matter of identity.
final class Unrolling {
  /** Remembering a smaller subterm costs more than unrolling it again. */
  private static final int WORTH_REMEMBERING = 24;

  /** Bounds the length of an array. No product of two such numbers overflows a long. */
  private static final long SMALL = Integer.MAX_VALUE;

  /** The value of an index, whose loop is inside so many others. */
  private record Binding(Int value, int depth) {}

  private final Machine machine;
  private final IdentityHashMap<Term, Binding> indices = new IdentityHashMap<>();

  /** Large subterms that hold no index of a loop around them, such as an alias. */
  private final IdentityHashMap<Term, Term> closed = new IdentityHashMap<>();

  private int depth;

  /** The depth of the outermost loop whose index the present subterm has used. */
  private int outermost = Integer.MAX_VALUE;

  private long visits;

  private Unrolling(Machine machine) {
    this.machine = machine;
  }

  /** unroll_loops(+Term, -Plain). */
  static boolean call(Machine m, Term[] a) {
    return m.unify(a[1], new Unrolling(m).unroll(a[0].deref()));
  }

  /** model_array(+Ranges, -Array) and model_array(+Ranges, +Items, -Array). */
  static boolean newArray(Machine m, Term[] a) {
    Unrolling unrolling = new Unrolling(m);
    List<Term> bounds = new ArrayList<>();
    double count = 1;
    for (Term range : Terms.items(a[0])) {
      List<Term> ends = ExpressionCompiler.ends(range);
      long first = unrolling.index(ends.get(0));
      long last = unrolling.index(ends.get(1));
      bounds.addAll(List.of(new Int(first), new Int(last)));
      count *= (double) Math.max(0, last - first + 1);
    }
    if (bounds.isEmpty() || count == 0 || count >= SMALL) {
      throw PrologError.domain("array_ranges", a[0]);
    }
    List<Term> items = a.length == 3 ? Terms.items(a[1]) : new ArrayList<>();
    while (a.length == 2 && items.size() < count) {
      items.add(m.newVar());
    }
    if (items.size() != count) {
      throw PrologError.domain("list_of_" + (long) count + "_items", new Int(items.size()));
    }
    Term shape = new Struct("bounds", bounds.toArray(new Term[0]));
    return m.unify(
        a[a.length - 1],
        new Struct("array", shape, new Struct("items", items.toArray(new Term[0]))));
  }

  private Term unroll(Term term) {
    visits++;
    if (!(term instanceof Struct struct)) {
      Binding binding = term instanceof Var ? indices.get(term) : null;
      if (binding == null) {
        return term;
      }
      outermost = Math.min(outermost, binding.depth);
      return binding.value;
    }
    Term known = closed.isEmpty() ? null : closed.get(struct);
    if (known != null) {
      return known;
    }
    int outermostBefore = outermost;
    long visitsBefore = visits;
    outermost = Integer.MAX_VALUE;
    Term plain = compound(struct);
    if (outermost >= depth && visits - visitsBefore > WORTH_REMEMBERING) {
      closed.put(struct, plain);
      visits = visitsBefore;
    }
    outermost = Math.min(outermost, outermostBefore);
    return plain;
  }

  private Term compound(Struct term) {
    if (isLoop(term)) {
      List<Term> turns = new ArrayList<>();
      addTurns(term, false, turns);
      return joined(term, turns);
    }
    if (term.is(Struct.CONS, 2)) {
      return list(term);
    }
    if (term.name == "at" && term.arg(0) instanceof Struct array && array.is("array", 2)) {
      return unroll(item(term, array));
    }
    if (term.name == "element" && term.arg(0) instanceof Atom array) {
      StringBuilder name = new StringBuilder(array.name);
      for (int i = 1; i < term.args.length; i++) {
        name.append('[').append(index(term.arg(i))).append(']');
      }
      return new Atom(name.toString());
    }
    Term[] args = term.args;
    for (int i = 0; i < args.length; i++) {
      Term made = unroll(term.arg(i));
      if (made != term.arg(i)) {
        args = args == term.args ? args.clone() : args;
        args[i] = made;
      }
    }
    return args == term.args ? term : new Struct(term.name, args, term.home());
  }

  private static boolean isLoop(Term term) {
    return term instanceof Struct loop
        && loop.args.length == 4
        && loop.arg(0) instanceof Var
        && !operator(loop).isEmpty();
  }

  private static String operator(Struct loop) {
    return switch (loop.name) {
      case "sum" -> "+";
      case "product" -> "*";
      case "least" -> "min";
      case "greatest" -> "max";
      case "for" -> "and";
      case "some" -> "or";
      default -> "";
    };
  }

  private Term list(Struct list) {
    List<Term> items = new ArrayList<>();
    Term rest = list;
    while (rest instanceof Struct pair && pair.is(Struct.CONS, 2)) {
      splice(pair.arg(0), items);
      rest = pair.arg(1);
    }
    return Terms.list(items, unroll(rest));
  }

  private void splice(Term item, List<Term> items) {
    if (item.is("for", 4) && isLoop(item)) {
      addTurns((Struct) item, true, items);
    } else {
      items.add(unroll(item));
    }
  }

  private void addTurns(Struct loop, boolean inList, List<Term> turns) {
    long first = index(loop.arg(1));
    long last = index(loop.arg(2));
    Binding hidden = indices.get(loop.arg(0));
    int own = depth++;
    for (long i = first; i <= last; i++) {
      machine.stopIfInterrupted();
      indices.put(loop.arg(0), new Binding(new Int(i), own));
      if (inList) {
        splice(loop.arg(3), turns);
      } else {
        turns.add(unroll(loop.arg(3)));
      }
    }
    depth--;
    indices.put(loop.arg(0), hidden);
  }

  /** A balanced tree, so that a long sum is not a deep one. */
  private static Term joined(Struct loop, List<Term> turns) {
    int half = turns.size() / 2;
    if (turns.isEmpty()) {
      return switch (loop.name) {
        case "sum", "some" -> new Int(0);
        case "product", "for" -> new Int(1);
        default -> throw PrologError.domain("range_that_is_not_empty", loop.arg(2));
      };
    }
    return half == 0
        ? turns.get(0)
        : new Struct(
            operator(loop),
            joined(loop, turns.subList(0, turns.size() - half)),
            joined(loop, turns.subList(turns.size() - half, turns.size())));
  }

  private Term item(Struct pick, Struct array) {
    Term[] bounds = Terms.args(array.arg(0));
    if (bounds.length != 2 * (pick.args.length - 1)) {
      throw PrologError.domain("one_index_for_each_range", array.arg(0));
    }
    long place = 0;
    for (int d = 0; 2 * d < bounds.length; d++) {
      long first = Terms.integer(bounds[2 * d]);
      long last = Terms.integer(bounds[2 * d + 1]);
      long index = index(pick.arg(d + 1));
      if (index < first || index > last) {
        throw PrologError.domain("index_from_" + first + "_to_" + last, new Int(index));
      }
      place = place * (last - first + 1) + index - first;
    }
    return Terms.args(array.arg(1))[(int) place].deref();
  }

  private long index(Term term) {
    Term plain = folded(unroll(term));
    if (isSmall(plain)) {
      return Terms.integer(plain);
    }
    Constants.Value value =
        new ExpressionCompiler(machine, Intervals.store(machine)).constant(plain);
    if (value == null || !Powers.isSmallWhole(value)) {
      throw PrologError.type("integer", plain);
    }
    return (long) value.lo();
  }

  /** An index with its arithmetic on small integers done, and with built-in functions only. */
  private static Term folded(Term term) {
    if (!(term instanceof Struct call)) {
      return term;
    }
    Term value = folded(call.arg(0));
    for (int i = 1; i < call.args.length; i++) {
      value = folded(call.name, value, folded(call.arg(i)));
    }
    return call.args.length == 1 ? new Struct(call.name, value) : value;
  }

  private static Term folded(String name, Term left, Term right) {
    if (isSmall(left) && isSmall(right)) {
      long a = Terms.integer(left);
      long b = Terms.integer(right);
      if (name == "+" || name == "-" || name == "*") {
        return new Int(name == "+" ? a + b : name == "-" ? a - b : a * b);
      }
      if (name == "mod" && b != 0) {
        return new Int(Math.floorMod(a, b));
      }
    }
    return name == "mod"
        ? new Struct(
            "-", left, new Struct("*", right, new Struct("floor", new Struct("/", left, right))))
        : new Struct(name, left, right);
  }

  private static boolean isSmall(Term term) {
    return term instanceof Int whole && Math.abs(whole.toDouble()) < SMALL;
  }
}
