package org.pincer.machine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/** Compiles a clause body into linked goals, with the control constructs in line. */
final class Compiler {
  private static final Atom FAIL = new Atom("fail");

  /** Deep enough to see setarg/3 in a lambda that is passed to a meta-predicate. */
  private static final int DEEPEST_CLOSURE = 5;

  /** Compiled code that still needs to be told what follows it. */
  private interface Fragment {
    Goal before(Goal next);
  }

  private record Single(Goal.Step step) implements Fragment {
    @Override
    public Goal before(Goal next) {
      step.next = next;
      return step;
    }
  }

  private record Sequence(List<Fragment> parts) implements Fragment {
    @Override
    public Goal before(Goal next) {
      Goal first = next;
      for (int i = parts.size() - 1; i >= 0; i--) {
        first = parts.get(i).before(first);
      }
      return first;
    }
  }

  /** The first fragment if every fork passes, and otherwise the second. */
  private record Branch(List<Goal.Fork> forks, Fragment first, Fragment second)
      implements Fragment {
    @Override
    public Goal before(Goal next) {
      Goal otherwise = second.before(next);
      Goal start = first.before(next);
      for (int i = forks.size() - 1; i >= 0; i--) {
        forks.get(i).next = start;
        forks.get(i).otherwise = otherwise;
        start = forks.get(i);
      }
      return start;
    }
  }

  final Pattern.Maker maker = new Pattern.Maker(true);
  private final Machine machine;
  private final Modules modules;
  private final Namespace context;

  /** The clause; null for a goal that is called once, whose variables are used as they are. */
  private final @Nullable Term clause;

  private @Nullable Map<Integer, Integer> occurrences;

  Compiler(Machine machine, Namespace context, @Nullable Term clause) {
    this.machine = machine;
    modules = machine.modules();
    this.context = context;
    this.clause = clause;
  }

  /** Whether goals of this form are compiled in line. */
  static boolean isControl(String name, int arity) {
    return switch (name) {
      case "!", "true" -> arity == 0;
      case "\\+", "once", "ignore" -> arity == 1;
      case ",", ";", "->", "*->", "forall", "=", "is" -> arity == 2;
      case "<", ">", "=<", ">=", "=:=", "=\\=" -> arity == 2;
      case "findall" -> arity == 3;
      default -> false;
    };
  }

  Goal body(Term body) {
    try {
      return sequence(body, Goal.Cut.CLAUSE).before(Goal.RETURN);
    } catch (PrologError notCallable) {
      throw isBody(body.deref()) ? notCallable : PrologError.type("callable", body);
    }
  }

  /** Whether a term is one of the connectives that ISO Prolog looks into when it makes a body. */
  static boolean isConnective(Term term) {
    return term.is(",", 2) || term.is(";", 2) || term.is("->", 2);
  }

  private static boolean isBody(Term term) {
    return term instanceof Struct pair
        ? !isConnective(pair) || (isBody(pair.arg(0)) && isBody(pair.arg(1)))
        : term instanceof Var || term instanceof Atom;
  }

  private static boolean changesTerms(Term goal, int depth) {
    if (!(goal instanceof Struct struct) || depth == 0 || struct.args.length > Byte.MAX_VALUE) {
      return goal.is("setarg", 0) || goal.is("nb_setarg", 0);
    }
    boolean changes = struct.name.endsWith("setarg");
    for (int i = 0; !changes && i < struct.args.length; i++) {
      changes = changesTerms(struct.arg(i), depth - 1);
    }
    return changes;
  }

  private Term pattern(Term term) {
    return clause == null ? term : maker.make(term);
  }

  private Sequence sequence(Term body, int cutSlot) {
    List<Fragment> parts = new ArrayList<>();
    Term rest = body.deref();
    while (rest instanceof Struct pair && pair.is(",", 2)) {
      parts.add(sequence(pair.args[0], cutSlot));
      rest = pair.arg(1);
    }
    if (!rest.is("true", 0)) {
      goal(rest instanceof Var ? new Struct("call", rest) : rest, cutSlot, parts);
    }
    return new Sequence(parts);
  }

  private void goal(Term goal, int cutSlot, List<Fragment> parts) {
    String name = Terms.name(goal);
    Term[] args = Terms.args(goal);
    Goal.Fork test = fork(goal);
    if (test != null) {
      parts.add(new Single(test));
    } else if (!isControl(name, args.length)) {
      machine.copiesConstants |=
          context != modules.library
              && !Term.LIBRARY.equals(goal.home())
              && changesTerms(goal, DEEPEST_CLOSURE);
      Predicate callee =
          context == modules.library && clause != null
              ? context.predicate(name, args.length)
              : modules.callee(goal, args.length, context);
      parts.add(new Single(new Goal.Call(callee, clause == null ? args : maker.make(args))));
    } else if (goal.is("!", 0)) {
      parts.add(new Single(new Goal.Cut(cutSlot, 1)));
    } else if (goal.is("=", 2)) {
      // A new variable on the left then needs no cell of its own.
      boolean swap = clause != null && args[0].deref() instanceof Var;
      parts.add(
          new Single(new Goal.Unify(pattern(args[swap ? 1 : 0]), pattern(args[swap ? 0 : 1]))));
    } else if (goal.is("is", 2)) {
      parts.add(new Single(new Goal.Is(pattern(args[1]), pattern(args[0]))));
    } else {
      fillShared(goal, parts);
      parts.add(construct(name, args, cutSlot));
    }
  }

  /** The step for a goal that only tests, or null for any other. */
  private Goal.@Nullable Fork fork(Term goal) {
    if (!(goal instanceof Struct test) || !isTest(test.name, test.args.length)) {
      return comparison(goal);
    }
    Predicate predicate = modules.library.predicate(test.name, test.args.length);
    modules.resolve(predicate);
    return predicate.builtin == null
        ? null
        : new Goal.Check(predicate.builtin, clause == null ? test.args : maker.make(test.args));
  }

  static boolean isTest(String name, int arity) {
    return switch (name) {
      case "var", "nonvar", "atom", "number", "integer", "float" -> arity == 1;
      case "atomic", "compound", "callable" -> arity == 1;
      case "==", "\\==", "@<", "@>", "@=<", "@>=" -> arity == 2;
      default -> false;
    };
  }

  private Goal.@Nullable Compare comparison(Term goal) {
    if (!(goal instanceof Struct test) || test.args.length != 2) {
      return null;
    }
    boolean less = test.is("<", 2) || test.is("=<", 2) || test.is("=\\=", 2);
    boolean equal = test.is("=:=", 2) || test.is("=<", 2) || test.is(">=", 2);
    boolean greater = test.is(">", 2) || test.is(">=", 2) || test.is("=\\=", 2);
    return less || equal || greater
        ? new Goal.Compare(pattern(test.args[0]), pattern(test.args[1]), less, equal, greater)
        : null;
  }

  /** A variable that first occurs in a construct and also occurs outside must exist before it. */
  private void fillShared(Term construct, List<Fragment> parts) {
    if (clause == null) {
      return;
    }
    if (occurrences == null) {
      occurrences = maker.occurrences(clause);
    }
    Map<Integer, Integer> inside = maker.occurrences(construct);
    Set<Var> variables = new LinkedHashSet<>();
    Terms.collectVariables(construct, variables);
    List<Term> shared = new ArrayList<>();
    for (Var variable : variables) {
      int index = maker.indexOf(variable);
      if (!maker.filled.get(index)
          && !inside.getOrDefault(index, 0).equals(occurrences.get(index))) {
        shared.add(maker.make(variable));
      }
    }
    if (!shared.isEmpty()) {
      parts.add(new Single(new Goal.Fill(shared.toArray(new Term[0]))));
    }
  }

  private Fragment construct(String name, Term[] args, int cutSlot) {
    Term first = args[0].deref();
    return switch (name) {
      case "\\+" -> condition(first, false, FAIL, Atom.TRUE, cutSlot);
      case "once" -> condition(first, false, Atom.TRUE, FAIL, cutSlot);
      case "ignore" -> condition(first, false, Atom.TRUE, Atom.TRUE, cutSlot);
      case "forall" ->
          condition(
              new Struct(",", first, new Struct("\\+", args[1])), false, FAIL, Atom.TRUE, cutSlot);
      case "->", "*->" -> condition(first, name.equals("*->"), args[1], FAIL, cutSlot);
      case "findall" -> findall(first, args[1], args[2]);
      default -> {
        if (first instanceof Struct test && (test.is("->", 2) || test.is("*->", 2))) {
          yield condition(test.arg(0), test.is("*->", 2), test.args[1], args[1], cutSlot);
        }
        BitSet before = (BitSet) maker.filled.clone();
        Fragment left = sequence(first, cutSlot);
        maker.filled = before;
        yield new Branch(List.of(new Goal.Try(maker.slots++)), left, sequence(args[1], cutSlot));
      }
    };
  }

  private Fragment condition(Term test, boolean soft, Term then, Term otherwise, int cutSlot) {
    BitSet before = (BitSet) maker.filled.clone();
    List<Fragment> parts = new ArrayList<>();
    List<Goal.Fork> forks = new ArrayList<>();
    Term rest = test.deref();
    while (!rest.is("true", 0)) {
      Term[] pair = rest.is(",", 2) ? Terms.args(rest) : new Term[] {rest, Atom.TRUE};
      Goal.Fork fork = fork(pair[0].deref());
      if (fork == null) {
        int slot = maker.slots++;
        forks.add(new Goal.Try(slot));
        parts.add(sequence(rest, slot));
        parts.add(new Single(soft ? new Goal.SoftCut(slot) : new Goal.Cut(slot, 0)));
        break;
      }
      forks.add(fork);
      rest = pair[1].deref();
    }
    parts.add(sequence(then, cutSlot));
    maker.filled = before;
    return new Branch(forks, new Sequence(parts), sequence(otherwise, cutSlot));
  }

  /** Open a bag; add each answer to it and fail; then list it. */
  private Fragment findall(Term template, Term goal, Term result) {
    int bag = maker.slots++;
    Term later = new Pattern.Slot(bag, false);
    Fragment open = internal("$new_bag", new Pattern.Slot(bag, true));
    BitSet before = (BitSet) maker.filled.clone();
    int slot = maker.slots++;
    List<Fragment> parts = new ArrayList<>();
    parts.add(sequence(goal, slot));
    parts.add(internal("$add_and_fail", later, pattern(template)));
    maker.filled = before;
    Fragment close = internal("$bag_list", later, pattern(result));
    return new Sequence(
        List.of(open, new Branch(List.of(new Goal.Try(slot)), new Sequence(parts), close)));
  }

  private Fragment internal(String name, Term... args) {
    return new Single(new Goal.Call(modules.library.predicate(name, args.length), args));
  }
}
