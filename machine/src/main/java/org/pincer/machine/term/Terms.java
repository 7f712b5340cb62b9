package org.pincer.machine.term;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Building, reading and comparing terms. A reader throws the ISO error for a wrong term. */
public final class Terms {
  /** More cells than a heap holds, so a chain of last arguments this long is a cycle. */
  private static final int LONGEST_CHAIN = 1 << 28;

  private static final Term[] NO_ARGUMENTS = {};

  private Terms() {}

  /** Counts a step along last arguments, and so ends a loop over a cyclic term. */
  public static int step(int steps) {
    if (steps == LONGEST_CHAIN) {
      throw PrologError.simple("resource_error", "term_depth");
    }
    return steps + 1;
  }

  public static Term list(List<? extends Term> items) {
    return list(items, Atom.NIL);
  }

  public static Term list(List<? extends Term> items, Term tail) {
    Term list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Struct(Struct.CONS, items.get(i), list);
    }
    return list;
  }

  /** The items of a proper list, dereferenced. */
  public static List<Term> items(Term list) {
    List<Term> items = new ArrayList<>();
    Term rest = collectItems(list, items);
    if (!rest.is("[]", 0)) {
      throw PrologError.type("list", rest instanceof Var ? rest : list);
    }
    return items;
  }

  /** The items before the end of a list, which may be a variable but nothing else. */
  public static List<Term> itemsSoFar(Term list) {
    List<Term> items = new ArrayList<>();
    Term end = collectItems(list, items);
    if (!(end instanceof Var) && !end.is("[]", 0)) {
      throw PrologError.type("list", list);
    }
    return items;
  }

  /** Adds the items of a list, dereferenced, and gives what it ends in. */
  public static Term collectItems(Term list, List<Term> items) {
    Term rest = list.deref();
    while (rest instanceof Struct cell && cell.is(Struct.CONS, 2)) {
      items.add(cell.arg(0));
      rest = cell.arg(1);
    }
    return rest;
  }

  /** A text as a list of one-character atoms, or of codes. */
  public static Term characters(String text, boolean asAtoms) {
    List<Term> items = new ArrayList<>();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int code = text.codePointAt(i);
      items.add(asAtoms ? new Atom(Character.toString(code)) : new Int(code));
    }
    return list(items);
  }

  public static Term indicator(String name, int arity) {
    return new Struct("/", new Atom(name), new Int(arity));
  }

  public static String atom(Term term) {
    if (term.deref() instanceof Atom atom) {
      return atom.name;
    }
    throw PrologError.type("atom", term);
  }

  public static long integer(Term term) {
    if (term.deref() instanceof Int number) {
      return number.value;
    }
    throw PrologError.type("integer", term);
  }

  /** An integer, clamped to the range of an int. */
  public static int index(Term term) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, integer(term)));
  }

  public static double number(Term term) {
    Term value = term.deref();
    if (value instanceof Flt number) {
      return number.value;
    }
    if (value instanceof Int number) {
      return number.toDouble();
    }
    if (value instanceof Rat fraction) {
      return fraction.toDouble();
    }
    throw PrologError.type("number", value);
  }

  public static <T> T handle(Term term, Class<T> type) {
    if (term.deref() instanceof Handle handle && type.isInstance(handle.value)) {
      return type.cast(handle.value);
    }
    throw PrologError.type("handle", term);
  }

  public static boolean isNumber(Term term) {
    return term instanceof Int || term instanceof Flt || term instanceof Rat;
  }

  /** The name of a callable term. */
  public static String name(Term term) {
    if (term instanceof Struct struct) {
      return struct.name;
    }
    if (term instanceof Atom atom) {
      return atom.name;
    }
    throw PrologError.type("callable", term);
  }

  public static Term[] args(Term term) {
    return term instanceof Struct struct ? struct.args : NO_ARGUMENTS;
  }

  /** Adds each occurrence of a variable, from left to right. */
  public static void collectVariables(Term term, Collection<Var> found) {
    collectVariables(term, found, null);
  }

  /** The variables of a term, from left to right, in time linear in its size with sharing. */
  public static Set<Var> variables(Term term) {
    Set<Var> found = new LinkedHashSet<>();
    collectVariables(term, found, new Visited());
    return found;
  }

  /** Notes the compounds of a large walk, so that it enters a shared one only once. */
  private static final class Visited {
    /** A smaller walk costs less than noting where it has been. */
    private static final int WORTH_NOTING = 1 << 16;

    private final IdentityHashMap<Term, Term> seen = new IdentityHashMap<>(2);
    private long visits;

    boolean isNew(Term compound) {
      return ++visits < WORTH_NOTING || seen.put(compound, compound) == null;
    }
  }

  private static void collectVariables(
      Term term, Collection<Var> found, @Nullable Visited visited) {
    Term rest = term.deref();
    for (int steps = 0; rest instanceof Struct struct; steps = step(steps)) {
      if (visited != null && !visited.isNew(struct)) {
        return;
      }
      for (int i = 0; i < struct.args.length - 1; i++) {
        collectVariables(struct.args[i], found, visited);
      }
      rest = struct.arg(struct.args.length - 1);
    }
    if (rest instanceof Var variable) {
      found.add(variable);
    }
  }

  /** Compares two numbers by value. */
  public static int compareNumbers(Term a, Term b) {
    if (a instanceof Flt x && b instanceof Flt y) {
      return x.value < y.value ? -1 : x.value > y.value ? 1 : 0;
    }
    if (a instanceof Int x && b instanceof Int y) {
      return x.isSmall() && y.isSmall()
          ? Long.compare(x.value, y.value)
          : x.big().compareTo(y.big());
    }
    if (a instanceof Rat || b instanceof Rat) {
      return compareExactly(a, b);
    }
    double x = number(a);
    double y = number(b);
    if (x != y || Math.abs(x) < 0x1p53) {
      return x < y ? -1 : x > y ? 1 : 0;
    }
    if (a instanceof Int whole) {
      return Double.isInfinite(y)
          ? (y > 0 ? -1 : 1)
          : new BigDecimal(whole.big()).compareTo(new BigDecimal(y));
    }
    return -compareNumbers(b, a);
  }

  private static int compareExactly(Term a, Term b) {
    if (a instanceof Flt x) {
      return Double.isInfinite(x.value) ? (x.value > 0 ? 1 : -1) : Rat.compare(Rat.of(x.value), b);
    }
    return b instanceof Flt ? -compareExactly(b, a) : Rat.compare(a, b);
  }

  /** The standard order: variables, numbers, atoms, strings, handles, compounds. */
  public static int compare(Term left, Term right) {
    return compare(left, right, false);
  }

  /** As ==/2, for which a string is also the same as its text in double quotes. */
  public static boolean areIdentical(Term left, Term right) {
    return compare(left, right, true) == 0;
  }

  /** Whether two terms unify, of which one is a constant and neither a variable. */
  public static boolean match(Term a, Term b) {
    return a.equals(b) || a.standsFor(b) || b.standsFor(a);
  }

  private static int compare(Term left, Term right, boolean byText) {
    Term a = left.deref();
    Term b = right.deref();
    for (int steps = 0;
        a != b && a instanceof Struct x && b instanceof Struct y;
        steps = step(steps)) {
      int order =
          x.args.length != y.args.length ? x.args.length - y.args.length : x.name.compareTo(y.name);
      for (int i = 0; order == 0 && i < x.args.length - 1; i++) {
        order = compare(x.args[i], y.args[i], byText);
      }
      if (order != 0) {
        return order;
      }
      a = x.arg(x.args.length - 1);
      b = y.arg(x.args.length - 1);
    }
    if (a == b || rank(a) != rank(b)) {
      return (byText && match(a, b)) ? 0 : rank(a) - rank(b);
    }
    if (a instanceof Var x) {
      return Long.compare(x.serial, ((Var) b).serial);
    }
    if (a instanceof Flt x && b instanceof Flt y) {
      return Double.compare(x.value, y.value);
    }
    if (isNumber(a)) {
      int order = compareNumbers(a, b);
      return order != 0 ? order : Boolean.compare(b instanceof Flt, a instanceof Flt);
    }
    if (a instanceof Str x) {
      return x.text.compareTo(((Str) b).text);
    }
    return a instanceof Atom x
        ? x.name.compareTo(((Atom) b).name)
        : Integer.compare(a.hashCode(), b.hashCode());
  }

  private static int rank(Term term) {
    if (term instanceof Var || isNumber(term)) {
      return term instanceof Var ? 0 : 1;
    }
    return term instanceof Atom ? 2 : term instanceof Str ? 3 : term instanceof Handle ? 4 : 5;
  }
}
