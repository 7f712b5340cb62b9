package org.pincer.machine.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.io.Streams;
import org.pincer.machine.syntax.Operators;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.syntax.TermWriter;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.AttributedVar;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.QuotedList;
import org.pincer.machine.term.Str;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;

/**
 * The resolution core: unification, choice points, and a trail that moves with the solver's. One
 * thread uses a machine at a time, and machines share nothing.
 */
public final class Machine implements TermReader.Context {
  private static final Term[] NONE = {};
  private static final Clause[] NO_CLAUSES = {};

  /** What to restore on failure, and where to go on: at a goal, or with the next clause. */
  static final class Choice {
    int trailHeight;
    int solverMark;
    long serial;
    Goal goal = Goal.FAIL;
    @Nullable Frame frame;
    Term[] args = NONE;
    Clause[] clauses = NO_CLAUSES;
    int index;
    int end;
    long generation;
  }

  /** An entry of the trail that is no binding. Its serial makes every cut keep it. */
  private static final class Undo extends Var {
    final Runnable action;

    Undo(Runnable action) {
      super(Long.MIN_VALUE);
      this.action = action;
    }
  }

  Frame frame = new Frame(NONE, Goal.SUCCEED, null, 0);
  int choiceCount;

  /** The builtin that was called last, to name in its errors. */
  @Nullable Predicate running;

  /** Attributes-Value for each attributed variable whose hooks are still to run. */
  @Nullable List<Term> woken;

  /** Whether the program may change terms, so that clauses must not share their constants. */
  boolean copiesConstants;

  private volatile boolean interrupted;
  private boolean tracing;
  private volatile @Nullable Runnable onInterrupt;
  private final Library library;
  private final ConstraintSolver solver;
  private final Modules modules;
  private final Operators operators = new Operators();
  private final Database database;
  private final Cleanups cleanups = new Cleanups(this);
  private final Attributes attributes = new Attributes(this);
  private final Map<String, Term> flags = new HashMap<>();
  private final Map<Class<?>, Object> services = new HashMap<>();

  /** The warnings given since the user's last query began. */
  final Set<String> warned = new HashSet<>();

  /** Frames and choice points take some 100 bytes each, and their terms more. */
  private final int deepest = (int) Math.min(8_000_000, Runtime.getRuntime().maxMemory() / 400);

  private Choice[] choices = new Choice[64];
  private @Nullable Var[] trail = new Var[256];
  private int trailHeight;
  private long serial = 1;

  /** Variables from this serial on are newer than every choice point, and need no trailing. */
  private long newest;

  private long inferences;
  private final long startNanos = System.nanoTime();

  /** A bare machine; {@link Library#start} gives one that can load programs and print. */
  public Machine(Library library) {
    this.library = library;
    library.image().defineOperators(operators);
    modules = new Modules(this, library);
    database = new Database(this);
    solver = library.newSolver(this);
  }

  public Library library() {
    return library;
  }

  public ConstraintSolver solver() {
    return solver;
  }

  public Modules modules() {
    return modules;
  }

  public Database database() {
    return database;
  }

  public Cleanups cleanups() {
    return cleanups;
  }

  public Attributes attributes() {
    return attributes;
  }

  public int choiceCount() {
    return choiceCount;
  }

  public boolean isTracing() {
    return tracing;
  }

  /** While tracing, the library's tracer runs the predicates of the program. */
  public void setTracing(boolean wanted) {
    tracing = wanted;
  }

  /** Whether a flag has been set to this atom. */
  public boolean hasFlag(String name, String value) {
    return flags.getOrDefault(name, Atom.NIL).is(value, 0);
  }

  @Override
  public Operators operators() {
    return operators;
  }

  /** The flags that were set; builtins know the defaults. */
  public Map<String, Term> flags() {
    return flags;
  }

  public long inferences() {
    return inferences;
  }

  /** The time since this machine was made. */
  public double seconds() {
    return (double) (System.nanoTime() - startNanos) / 1e9;
  }

  /** Gives builtins something that belongs to this machine, such as its streams. */
  public <T> void provide(Class<T> type, T service) {
    services.put(type, service);
  }

  public <T> @Nullable T find(Class<T> type) {
    return type.cast(services.get(type));
  }

  public <T> T service(Class<T> type) {
    return Objects.requireNonNull(find(type), type.getName());
  }

  /** A service that is made when it is first asked for. */
  public <T> T service(Class<T> type, Supplier<T> maker) {
    if (find(type) == null) {
      provide(type, maker.get());
    }
    return service(type);
  }

  /** True the first time in a user's query, so that a loop does not repeat a warning. */
  public boolean isNews(String warning) {
    return warned.add(warning);
  }

  /** Makes the running query end soon with an {@link Interruption}. Any thread may call this. */
  public void interrupt(boolean wanted) {
    interrupted = wanted;
    Runnable action = onInterrupt;
    if (wanted && action != null) {
      action.run();
    }
  }

  /** Sets what an interrupt must also end: work in other threads, which this one may wait for. */
  public void onInterrupt(Runnable action) {
    onInterrupt = action;
  }

  /** What long work outside resolution calls now and then. */
  public void stopIfInterrupted() {
    if (interrupted) {
      throw new Interruption(false, 0);
    }
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  @Override
  public Var newVar() {
    return new Var(serial++);
  }

  /** The serial for a constrained variable that is being made. */
  public long nextSerial() {
    return serial++;
  }

  @Override
  public Term string(String text) {
    Term flag = flags.getOrDefault("double_quotes", Atom.NIL);
    if (flag.is("atom", 0) || flag.is("string", 0)) {
      return flag.is("atom", 0) ? new Atom(text) : new Str(text);
    }
    return QuotedList.of(text, flag.is("chars", 0));
  }

  /** A term as writeq/1 prints it. */
  public String show(Term term) {
    return new TermWriter(operators, true).atMost(2000).text(term, 1200);
  }

  public void bind(Var variable, Term value) {
    variable.ref = value;
    if (variable.serial < newest) {
      if (trailHeight == trail.length) {
        trail = Arrays.copyOf(trail, 2 * trailHeight);
      }
      trail[trailHeight++] = variable;
    }
  }

  /** Has an action run when backtracking passes here. */
  public void onUndo(Runnable action) {
    bind(new Undo(action), Atom.NIL);
  }

  public boolean unify(Term left, Term right) {
    Term a = left.deref();
    Term b = right.deref();
    for (int steps = 0; a != b; steps = Terms.step(steps)) {
      if (a instanceof Var || b instanceof Var) {
        return a instanceof Var variable ? unifyVariable(variable, b) : unifyVariable((Var) b, a);
      }
      if (!(a instanceof Struct x)) {
        return Terms.match(a, b) && (a.origin() == null || solver.meet(a, b));
      }
      if (!(b instanceof Struct y) || !y.is(x.name, x.args.length)) {
        return b.standsFor(a);
      }
      int last = x.args.length - 1;
      for (int i = 0; i < last; i++) {
        if (!unify(x.args[i], y.args[i])) {
          return false;
        }
      }
      a = x.arg(last);
      b = y.arg(last);
    }
    return true;
  }

  private boolean unifyVariable(Var variable, Term other) {
    boolean attributed = variable instanceof AttributedVar;
    if (other instanceof Var plain
        && !(plain instanceof AttributedVar)
        && (attributed || plain.serial > variable.serial)) {
      bind(plain, variable);
    } else if (attributed) {
      return attributes.unify((AttributedVar) variable, other);
    } else {
      bind(variable, other);
    }
    return true;
  }

  Choice pushChoice(Goal goal, Frame at) {
    if (choiceCount == choices.length) {
      if (choiceCount > deepest) {
        throw PrologError.simple("resource_error", "stack");
      }
      choices = Arrays.copyOf(choices, choiceCount + choiceCount / 2);
    }
    Choice choice = choices[choiceCount];
    if (choice == null) {
      choice = new Choice();
      choices[choiceCount] = choice;
    }
    choiceCount++;
    choice.trailHeight = trailHeight;
    choice.solverMark = solver.mark();
    choice.serial = serial;
    choice.goal = goal;
    choice.frame = at;
    choice.end = 0;
    newest = serial;
    return choice;
  }

  /** Drops choice points, and the trail entries that only they needed. */
  public void cutTo(int count) {
    if (count >= choiceCount) {
      return;
    }
    int kept = choices[count].trailHeight;
    while (choiceCount > count) {
      choices[--choiceCount].frame = null;
      choices[choiceCount].args = NONE;
    }
    newest = count == 0 ? 0 : choices[count - 1].serial;
    for (int i = kept; i < trailHeight; i++) {
      Var variable = trail[i];
      trail[i] = null;
      if (variable != null && variable.serial < newest) {
        trail[kept++] = variable;
      }
    }
    trailHeight = kept;
    if (count <= cleanups.newest) {
      cleanups.runFrom(count);
    }
  }

  void disableChoice(int index) {
    choices[index].goal = Goal.FAIL;
    if (index == choiceCount - 1) {
      cutTo(index);
    }
  }

  /** Goes back to the state in which a choice point was made, and drops it and all after it. */
  void restore(int index) {
    Choice choice = choices[index];
    while (trailHeight > choice.trailHeight) {
      Var entry = Objects.requireNonNull(trail[--trailHeight]);
      entry.ref = null;
      trail[trailHeight] = null;
      if (entry.serial == Long.MIN_VALUE) {
        ((Undo) entry).action.run();
      }
    }
    woken = null;
    solver.undo(choice.solverMark);
    frame = Objects.requireNonNull(choice.frame);
    for (int i = index; i < choiceCount; i++) {
      choices[i].trailHeight = trailHeight;
    }
    cutTo(index);
  }

  /**
   * Restores a choice point that may lie below cleanups, which each need the bindings of their own
   * setup. The goal is being abandoned, so their errors count for nothing.
   */
  void unwind(int index) {
    while (cleanups.newest > index) {
      try {
        restore(cleanups.newest);
      } catch (Query.Uncaught | Interruption ignored) {
        // An interrupt stays set, and strikes again after this.
      }
    }
    restore(index);
  }

  /** The step after a unification: the hooks of what it woke, if anything, and then the next. */
  Goal proceed(Goal next) {
    return woken == null ? next : wake(woken, next);
  }

  private Goal wake(List<Term> bindings, Goal next) {
    woken = null;
    Term[] args = {Terms.list(bindings)};
    return call(modules.library.predicate("$wake", 1), args, next, frame);
  }

  /** Takes the newest alternative. */
  Goal backtrack() {
    Choice choice = choices[choiceCount - 1];
    Term[] args = choice.args;
    restore(choiceCount - 1);
    return choice.end == 0
        ? choice.goal
        : tryClauses(
            choice.clauses, choice.index, choice.end, choice.generation, args, choice.goal, frame);
  }

  Goal call(Predicate called, Term[] args, Goal next, Frame parent) {
    inferences++;
    return run(called.target, args, next, parent);
  }

  private Goal run(Predicate predicate, Term[] args, Goal next, Frame parent) {
    if (predicate.kind == Predicate.Kind.CLAUSES) {
      stopIfInterrupted();
      if (tracing && !predicate.isLibrary()) {
        return trace(predicate, args, next, parent);
      }
      if (parent.depth > deepest) {
        frame = new Frame(NONE, next, parent, choiceCount);
        throw PrologError.simple("resource_error", "stack");
      }
      ClauseList list =
          args.length == 0 ? predicate.clauses : predicate.clauses.matching(args[0].deref());
      return tryClauses(list.items, list.start, list.end, database.generation, args, next, parent);
    }
    Builtin builtin = predicate.builtin;
    if (builtin == null) {
      return callSpecial(predicate, args, next, parent);
    }
    running = predicate;
    boolean succeeded = builtin.call(this, args);
    running = null;
    frame = parent;
    return succeeded ? proceed(next) : Goal.FAIL;
  }

  private Goal trace(Predicate predicate, Term[] args, Goal next, Frame parent) {
    Term goal = args.length == 0 ? new Atom(predicate.name) : new Struct(predicate.name, args);
    Term[] traced = {new Atom(predicate.module.name), goal};
    return call(modules.library.predicate("$trace_predicate", 2), traced, next, parent);
  }

  private Goal tryClauses(
      Clause[] clauses, int from, int end, long generation, Term[] args, Goal next, Frame parent) {
    Term first = args.length == 0 ? Atom.NIL : args[0].deref();
    int index = nextMatch(clauses, from, end, generation, first);
    if (index == end) {
      return Goal.FAIL;
    }
    int cut = choiceCount;
    int later = nextMatch(clauses, index + 1, end, generation, first);
    if (later < end) {
      Choice choice = pushChoice(next, parent);
      choice.args = args;
      choice.clauses = clauses;
      choice.index = later;
      choice.end = end;
      choice.generation = generation;
    }
    Clause clause = clauses[index];
    Term[] slots = new Term[clause.slots];
    if (!Pattern.match(this, clause.head, args, slots)) {
      return Goal.FAIL;
    }
    if (clause.body == Goal.RETURN) {
      frame = parent;
      return proceed(next);
    }
    frame = new Frame(slots, next, parent, cut);
    return proceed(clause.body);
  }

  static int nextMatch(Clause[] clauses, int from, int end, long generation, Term first) {
    int index = from;
    while (index < end
        && !(clauses[index].mayMatch(first) && clauses[index].erasedAt > generation)) {
      index++;
    }
    return index;
  }

  private Goal callSpecial(Predicate predicate, Term[] args, Goal next, Frame parent) {
    // An error from here on must find the catch/3 calls above this one.
    frame = new Frame(NONE, next, parent, choiceCount);
    switch (predicate.kind) {
      case META -> {
        return run(predicate.definition, qualified(args, predicate), next, parent);
      }
      case QUALIFIED -> {
        return callClosure(new Term[] {new Struct(":", args)}, predicate.module, next, parent);
      }
      case CALL -> {
        return callClosure(args, predicate.module, next, parent);
      }
      case CATCH -> {
        Frame guard = new Frame(args, next, parent, choiceCount);
        pushChoice(Goal.FAIL, guard);
        return call(
            modules.library.predicate("call", 1), new Term[] {args[0]}, Goal.LEAVE_CATCH, guard);
      }
      case CONTROL -> {
        Compiler compiler = new Compiler(this, predicate.module, null);
        Goal body =
            compiler.body(
                args.length == 0 ? new Atom(predicate.name) : new Struct(predicate.name, args));
        frame = new Frame(new Term[compiler.maker.slots], next, parent, choiceCount);
        return body;
      }
      default -> {
        if (modules.resolveLeniently(predicate)) {
          return call(predicate, args, next, parent);
        }
        if (hasFlag("unknown", "fail")) {
          return Goal.FAIL;
        }
        if (hasFlag("unknown", "warning")) {
          service(Streams.class)
              .report("warning: unknown predicate " + show(predicate.indicator()));
          return Goal.FAIL;
        }
        throw PrologError.existence("procedure", predicate.indicator());
      }
    }
  }

  /** Calls the first argument, with the others added to its own. */
  private Goal callClosure(Term[] args, Namespace usual, Goal next, Frame parent) {
    Term goal = args[0].deref();
    Namespace context = usual;
    if (goal.is(":", 2)) {
      Modules.Qualified plain = modules.strip(goal, usual);
      goal = plain.term();
      context = plain.module();
    }
    Term[] own = Terms.args(goal);
    Term[] all = new Term[own.length + args.length - 1];
    System.arraycopy(own, 0, all, 0, own.length);
    System.arraycopy(args, 1, all, own.length, args.length - 1);
    return call(modules.callee(goal, all.length, context), all, next, parent);
  }

  /** The arguments, with the caller's module before each meta-argument that names none. */
  private static Term[] qualified(Term[] args, Predicate caller) {
    String module = caller.module.exists ? caller.module.name : "user";
    Term[] named = args.clone();
    for (int i = 0; i < args.length; i++) {
      if ((caller.metaArguments >> i & 1) != 0 && !args[i].deref().is(":", 2)) {
        named[i] = new Struct(":", new Atom(module, null), args[i]);
      }
    }
    return named;
  }

  /** Proves a goal once and keeps its bindings. */
  public boolean once(Term goal) {
    try (Query query = new Query(this, goal)) {
      boolean proved = query.next();
      query.keep();
      return proved;
    }
  }
}
