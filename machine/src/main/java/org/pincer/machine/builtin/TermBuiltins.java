package org.pincer.machine.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Pattern;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Testing, comparing, building and collecting terms. */
public final class TermBuiltins {
  static final int MOST_ARGUMENTS = 10_000_000;

  private static final class Bag {
    final List<Pattern> answers = new ArrayList<>();
    final Set<String> variants = new HashSet<>(0);
  }

  private TermBuiltins() {}

  /** A switch, so that start-up links only the builtins that a program uses. */
  public static @Nullable Builtin find(String indicator) {
    return switch (indicator) {
      case "fail/0", "false/0" -> (m, a) -> false;
      case "throw/1" ->
          (m, a) -> {
            throw a[0].deref() instanceof Var ? PrologError.instantiation() : new PrologError(a[0]);
          };
      case "var/1" -> (m, a) -> a[0].deref() instanceof Var;
      case "nonvar/1" -> (m, a) -> !(a[0].deref() instanceof Var);
      case "atom/1" -> (m, a) -> a[0].deref() instanceof Atom;
      case "number/1" -> (m, a) -> Terms.isNumber(a[0].deref());
      case "integer/1" -> (m, a) -> a[0].deref() instanceof Int;
      case "float/1" -> (m, a) -> a[0].deref() instanceof Flt;
      case "compound/1" -> (m, a) -> a[0].deref() instanceof Struct;
      case "atomic/1" -> (m, a) -> !(a[0].deref() instanceof Struct || a[0].deref() instanceof Var);
      case "callable/1" -> (m, a) -> a[0].deref() instanceof Struct || a[0].deref() instanceof Atom;
      case "ground/1" -> (m, a) -> Terms.variables(a[0]).isEmpty();
      case "==/2" -> (m, a) -> Terms.areIdentical(a[0], a[1]);
      case "\\==/2" -> (m, a) -> !Terms.areIdentical(a[0], a[1]);
      case "@</2" -> (m, a) -> Terms.compare(a[0], a[1]) < 0;
      case "@>/2" -> (m, a) -> Terms.compare(a[0], a[1]) > 0;
      case "@=</2" -> (m, a) -> Terms.compare(a[0], a[1]) <= 0;
      case "@>=/2" -> (m, a) -> Terms.compare(a[0], a[1]) >= 0;
      case "compare/3" -> TermBuiltins::compare;
      case "=@=/2" -> (m, a) -> new Variants().are(a[0], a[1]);
      case "functor/3" -> TermBuiltins::functor;
      case "$arg/3" -> TermBuiltins::arg;
      case "=../2" -> TermBuiltins::univ;
      case "copy_term/2" -> (m, a) -> m.unify(a[1], new Pattern(a[0]).instance(m));
      case "term_variables/2" ->
          (m, a) -> unifyList(m, a[1], Terms.list(new ArrayList<>(Terms.variables(a[0]))));
      case "$singletons/2" -> (m, a) -> m.unify(a[1], singletons(a[0]));
      case "sort/2" -> (m, a) -> unifyList(m, a[1], sorted(a[0], 0, "@<"));
      case "keysort/2" -> TermBuiltins::keysort;
      case "sort/4" -> (m, a) -> m.unify(a[3], sorted(a[2], Terms.index(a[0]), Terms.atom(a[1])));
      case "$is_acyclic/1" -> (m, a) -> isAcyclic(a[0], new IdentityHashMap<>());
      case "$is_rational/1" -> (m, a) -> a[0].deref() instanceof Int || a[0].deref() instanceof Rat;
      case "$skip_list/3" -> TermBuiltins::skipList;
      case "$new_bag/1" -> (m, a) -> m.unify(a[0], new Handle(new Bag()));
      case "$add_and_fail/2" ->
          (m, a) -> !Terms.handle(a[0], Bag.class).answers.add(new Pattern(a[1]));
      case "$add_to_bag/3" ->
          (m, a) -> {
            List<Pattern> answers = Terms.handle(a[0], Bag.class).answers;
            return answers.add(new Pattern(a[1])) && m.unify(a[2], new Int(answers.size()));
          };
      case "$is_new_variant/2" ->
          (m, a) -> Terms.handle(a[0], Bag.class).variants.add(Variants.key(m, a[1]));
      case "$bag_list/2" -> TermBuiltins::bagList;
      case "$empty_bag/1" ->
          (m, a) -> {
            Terms.handle(a[0], Bag.class).answers.clear();
            return true;
          };
      default -> null;
    };
  }

  /** Unifies a result with a list, and objects if it could never have been one. */
  private static boolean unifyList(Machine m, Term result, Term list) {
    if (m.unify(result, list)) {
      return true;
    }
    Terms.itemsSoFar(result);
    return false;
  }

  /** The map tells of each compound that was met whether its walk has ended. */
  private static boolean isAcyclic(Term term, IdentityHashMap<Term, Boolean> done) {
    List<Term> chain = new ArrayList<>();
    Term rest = term.deref();
    while (rest instanceof Struct struct && done.putIfAbsent(struct, false) == null) {
      chain.add(struct);
      for (int i = 0; i < struct.args.length - 1; i++) {
        if (!isAcyclic(struct.args[i], done)) {
          return false;
        }
      }
      rest = struct.arg(struct.args.length - 1);
    }
    boolean acyclic = done.getOrDefault(rest, true);
    for (Term struct : chain) {
      done.put(struct, true);
    }
    return acyclic;
  }

  private static Term singletons(Term term) {
    List<Var> occurrences = new ArrayList<>();
    Terms.collectVariables(term, occurrences);
    Set<Var> seen = new HashSet<>();
    Set<Var> single = new LinkedHashSet<>(occurrences);
    for (Var variable : occurrences) {
      if (!seen.add(variable)) {
        single.remove(variable);
      }
    }
    return Terms.list(new ArrayList<>(single));
  }

  private static boolean compare(Machine m, Term[] a) {
    if (!(a[0].deref() instanceof Var) && !List.of("<", "=", ">").contains(Terms.atom(a[0]))) {
      throw PrologError.domain("order", a[0]);
    }
    int order = Terms.compare(a[1], a[2]);
    return m.unify(a[0], new Atom(order < 0 ? "<" : order > 0 ? ">" : "=", null));
  }

  private static boolean functor(Machine m, Term[] a) {
    Term term = a[0].deref();
    if (!(term instanceof Var)) {
      return m.unify(a[1], term instanceof Struct struct ? struct.functor() : term)
          && m.unify(a[2], new Int(Terms.args(term).length));
    }
    int arity = Terms.index(a[2]);
    if (arity < 0 || arity > MOST_ARGUMENTS) {
      throw arity < 0
          ? PrologError.domain("not_less_than_zero", a[2])
          : PrologError.simple("representation_error", "max_arity");
    }
    Term[] args = new Term[arity];
    for (int i = 0; i < arity; i++) {
      args[i] = m.newVar();
    }
    return m.unify(term, assembled(a[1].deref(), args));
  }

  private static Term assembled(Term name, Term[] args) {
    if (name instanceof Var || name instanceof Struct) {
      throw PrologError.type("atomic", name);
    }
    return args.length == 0 ? name : new Struct(Terms.atom(name), args, name.home());
  }

  private static boolean arg(Machine m, Term[] a) {
    if (!(a[1].deref() instanceof Struct struct)) {
      throw PrologError.type("compound", a[1]);
    }
    int index = Terms.index(a[0]);
    if (index < 0) {
      throw PrologError.domain("not_less_than_zero", a[0]);
    }
    return index >= 1 && index <= struct.args.length && m.unify(a[2], struct.args[index - 1]);
  }

  private static boolean univ(Machine m, Term[] a) {
    Term term = a[0].deref();
    if (!(term instanceof Var)) {
      Term name = term instanceof Struct struct ? struct.functor() : term;
      return m.unify(
          a[1], new Struct(Struct.CONS, name, Terms.list(Arrays.asList(Terms.args(term)))));
    }
    List<Term> items = Terms.items(a[1]);
    if (items.isEmpty()) {
      throw PrologError.domain("non_empty_list", a[1]);
    }
    if (items.size() > 1 && items.get(0) instanceof Struct) {
      throw PrologError.type("atom", items.get(0));
    }
    return m.unify(
        term, assembled(items.get(0), items.subList(1, items.size()).toArray(new Term[0])));
  }

  private static Term key(Term item, int position) {
    if (position == 0) {
      return item;
    }
    if (item instanceof Struct struct && position > 0 && position <= struct.args.length) {
      return struct.args[position - 1];
    }
    throw PrologError.type("compound", item);
  }

  private static boolean keysort(Machine m, Term[] a) {
    for (Term item : Terms.items(a[0])) {
      if (!item.is("-", 2)) {
        throw PrologError.type("pair", item);
      }
    }
    for (Term item : Terms.itemsSoFar(a[1])) {
      if (!(item instanceof Var) && !item.is("-", 2)) {
        throw PrologError.type("pair", item);
      }
    }
    return m.unify(a[1], sorted(a[0], 1, "@=<"));
  }

  private static Term sorted(Term list, int position, String order) {
    List<Term> items = Terms.items(list);
    if (!List.of("@<", "@=<", "@>", "@>=").contains(order)) {
      throw PrologError.domain("order", new Atom(order));
    }
    int direction = order.contains("<") ? 1 : -1;
    items.sort((x, y) -> direction * Terms.compare(key(x, position), key(y, position)));
    List<Term> kept = new ArrayList<>();
    for (Term item : items) {
      Term key = key(item, position);
      if (order.contains("=")
          || kept.isEmpty()
          || Terms.compare(key(kept.get(kept.size() - 1), position), key) != 0) {
        kept.add(item);
      }
    }
    return Terms.list(kept);
  }

  /** '$skip_list'(+List, -Cells, -Tail). */
  private static boolean skipList(Machine m, Term[] a) {
    int cells = 0;
    Term rest = a[0].deref();
    for (; rest instanceof Struct cell && cell.is(Struct.CONS, 2); cells = Terms.step(cells)) {
      rest = cell.arg(1);
    }
    return m.unify(a[1], new Int(cells)) && m.unify(a[2], rest);
  }

  private static boolean bagList(Machine m, Term[] a) {
    List<Term> answers = new ArrayList<>();
    for (Pattern answer : Terms.handle(a[0], Bag.class).answers) {
      answers.add(answer.instance(m));
    }
    return unifyList(m, a[1], Terms.list(answers));
  }
}
