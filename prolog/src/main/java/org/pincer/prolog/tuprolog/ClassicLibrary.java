package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.classic.ClassicSolverFactory;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.primitive.Primitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Database;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Modules;
import org.pincer.machine.core.Pattern;
import org.pincer.machine.image.LibraryImage;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.library.StandardLibrary;

/**
 * Builds the library for the classic solver: its own control constructs, Pincer's builtins through
 * a bridge, and the clauses of Pincer's library.
 */
final class ClassicLibrary {
  private static final int MOST_ARGUMENTS = 10;

  /** What the core compiles in line, in terms of what the classic solver has. */
  private static final String CONTROL =
      """
      '$call'(Closure, Extra) :- '$goal'(Closure, Extra, Goal), '$run'(Goal).
      '$run'(Goal) :- Goal.
      call(G, A) :- '$call'(G, [A]).
      call(G, A, B) :- '$call'(G, [A,B]).
      call(G, A, B, C) :- '$call'(G, [A,B,C]).
      call(G, A, B, C, D) :- '$call'(G, [A,B,C,D]).
      call(G, A, B, C, D, E) :- '$call'(G, [A,B,C,D,E]).
      call(G, A, B, C, D, E, F) :- '$call'(G, [A,B,C,D,E,F]).
      call(G, A, B, C, D, E, F, H) :- '$call'(G, [A,B,C,D,E,F,H]).
      _:Goal :- '$call'(Goal, []).
      ignore(Goal) :- ( '$call'(Goal, []) -> true ; true ).
      forall(Each, Goal) :- \\+ ( '$call'(Each, []), \\+ '$call'(Goal, []) ).
      findall(Template, Goal, List) :-
          '$new_copies'(Copies),
          ( '$call'(Goal, []), '$add_copy'(Copies, Template), fail ; '$copies'(Copies, List) ).
      '$soft'(Test, Passed) :-
          '$new_copies'(Copies),
          ( '$call'(Test, []), '$add_copy'(Copies, x), Passed = true ; '$copies'(Copies, []) ).
      '$call_cleanup'(Goal, Cleanup) :-
          ( catch('$call'(Goal, []), Ball, true) -> Proved = true ; Proved = false ),
          ignore(Cleanup),
          ( nonvar(Ball) -> throw(Ball) ; Proved == true ).
      '$set_attributes'(_, _) :- '$needs_the_core'(put_attr/3).
      setarg(_, _, _) :- '$needs_the_core'(setarg/3).
      nb_setarg(_, _, _) :- '$needs_the_core'(nb_setarg/3).
      b_setval(_, _) :- '$needs_the_core'(b_setval/2).
      trace :- '$needs_the_core'(trace/0).
      '$needs_the_core'(What) :- throw(error(permission_error(call, on_classic_engine, What), _)).
      """;

  private static final Set<String> STOCK_CONTROL =
      Set.of(
          ",/2",
          ";/2",
          "->/2",
          "\\+/1",
          "!/0",
          "call/1",
          "catch/3",
          "once/1",
          "repeat/0",
          "ensure_executable/1");
  private static final Set<String> STOCK_DATABASE =
      Set.of(
          "assert/1",
          "asserta/1",
          "assertz/1",
          "retract/1",
          "retractall/1",
          "abolish/1",
          "clause/2");

  private record Copies(List<Pattern> patterns) {}

  private final ClassicBridge bridge;
  private final Set<String> hidden;
  private final boolean sharesProgram;
  private final Map<Signature, Primitive> primitives = new HashMap<>();
  private final List<it.unibo.tuprolog.core.Clause> clauses = new ArrayList<>();
  private final Set<String> defined = new HashSet<>();

  /** The builtins are found by a switch and cannot be listed, so each known name is tried. */
  private final Set<String> names = new HashSet<>();

  /**
   * Prepares a library.
   *
   * @param hidden the library's predicates that the user's program defines for itself
   * @param sharesProgram whether the program lives in the machine, and not in 2p-kt's theories
   */
  ClassicLibrary(ClassicBridge bridge, Set<String> hidden, boolean sharesProgram) {
    this.bridge = bridge;
    this.hidden = hidden;
    this.sharesProgram = sharesProgram;
  }

  Library build() {
    Library stock = ClassicSolverFactory.INSTANCE.getDefaultBuiltins();
    Set<String> kept = new HashSet<>(STOCK_CONTROL);
    kept.addAll(sharesProgram ? Set.of() : STOCK_DATABASE);
    defined.addAll(kept);
    stock
        .getPrimitives()
        .forEach(
            (signature, primitive) -> {
              names.add(signature.getName());
              if (kept.contains(signature.getName() + "/" + signature.getArity())) {
                primitives.put(signature, primitive);
              }
            });
    for (it.unibo.tuprolog.core.Clause rule : stock.getClauses()) {
      it.unibo.tuprolog.core.Struct head = rule.castToRule().getHead();
      if (kept.contains(head.getFunctor() + "/" + head.getArity())) {
        clauses.add(rule);
      }
    }
    addControl();
    addClauses();
    addBuiltins();
    return Library.of("pincer", primitives, clauses, OperatorTables.of(bridge.machine));
  }

  private void addControl() {
    TermReader reader = new TermReader(CONTROL, bridge.machine);
    for (Term clause = reader.next(); clause != null; clause = reader.next()) {
      defined.add(indicator(Database.headOf(clause)));
      clauses.add(new Conversion(bridge.machine).clause(renamed(clause)));
    }
    primitives.put(new Signature("=", 2, false), bridge.unification());
    // The arithmetic of 2p-kt has too few digits to place a bound.
    for (String name : List.of("is", "<", ">", "=<", ">=", "=:=", "=\\=")) {
      add(name, 2, (m, a) -> m.once(new Struct(name, a)));
    }
    add("$goal", 3, ClassicLibrary::goal);
    add("$instance", 2, (m, a) -> m.unify(a[1], Terms.handle(a[0], Pattern.class).instance(m)));
    add("$new_copies", 1, (m, a) -> m.unify(a[0], new Handle(new Copies(new ArrayList<>()))));
    add("$add_copy", 2, (m, a) -> Terms.handle(a[0], Copies.class).patterns.add(new Pattern(a[1])));
    add(
        "$copies",
        2,
        (m, a) ->
            m.unify(
                a[1],
                Terms.list(
                    Terms.handle(a[0], Copies.class).patterns.stream()
                        .map(one -> one.instance(m))
                        .toList())));
  }

  /** '$goal'(+Closure, +Extra, -Goal). */
  private static boolean goal(Machine m, Term[] a) {
    Term closure = m.modules().strip(a[0], m.modules().user).term();
    String name = Terms.name(closure);
    List<Term> args = new ArrayList<>(Arrays.asList(Terms.args(closure)));
    args.addAll(Terms.items(a[1]));
    return m.unify(
        a[2],
        ClassicBodies.body(args.isEmpty() ? closure : new Struct(name, args.toArray(new Term[0]))));
  }

  private void addClauses() {
    LibraryImage image = StandardLibrary.INSTANCE.image();
    for (String indicator : new TreeSet<>(image.indicators())) {
      LibraryImage.Entry entry = Objects.requireNonNull(image.entry(indicator));
      Indicator predicate = Indicator.parse(indicator);
      List<Term> own = entry.clauses(bridge.machine);
      names.add(predicate.name());
      own.forEach(this::noteNames);
      if (own.isEmpty() || !defined.add(indicator)) {
        continue;
      }
      if (entry.multifile() && sharesProgram) {
        // Once it is looked up it counts as part of the program, with the user's clauses first.
        Modules modules = bridge.machine.modules();
        modules.find(modules.user, predicate.name(), predicate.arity());
      } else {
        own.forEach(
            clause ->
                clauses.add(
                    new Conversion(bridge.machine).clause(ClassicBodies.clause(renamed(clause)))));
      }
    }
  }

  private void noteNames(Term term) {
    if (term instanceof Struct || term instanceof Atom) {
      names.add(Terms.name(term));
      Arrays.stream(Terms.args(term)).forEach(this::noteNames);
    }
  }

  private void addBuiltins() {
    bridge.machine.operators().all().forEach(op -> names.add(op.name()));
    StandardLibrary library = StandardLibrary.INSTANCE;
    for (String name : names) {
      for (int arity = 0; arity <= MOST_ARGUMENTS; arity++) {
        String indicator = name + "/" + arity;
        Builtin builtin = library.core(indicator);
        builtin = builtin != null ? builtin : library.other(indicator);
        if (builtin != null && !defined.contains(indicator)) {
          add(hidden.contains(indicator) ? alias(name) : name, arity, builtin);
        }
      }
    }
  }

  private void add(String name, int arity, Builtin builtin) {
    primitives.put(new Signature(name, arity, false), bridge.primitive(builtin));
  }

  /** The classic solver has one name space, so what the user hides goes under another name. */
  Term renamed(Term given) {
    Term term = given.deref();
    if (hidden.isEmpty() || !(term instanceof Struct || term instanceof Atom)) {
      return term;
    }
    String name = hidden.contains(indicator(term)) ? alias(Terms.name(term)) : Terms.name(term);
    return term instanceof Struct struct
        ? new Struct(name, Arrays.stream(struct.args).map(this::renamed).toArray(Term[]::new))
        : new Atom(name);
  }

  private static String alias(String name) {
    return ("$library " + name).intern();
  }

  private static String indicator(Term head) {
    return Indicator.ofHead(head).toString();
  }
}
