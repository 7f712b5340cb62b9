package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.solve.primitive.Primitive;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Modules;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.core.Rule;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.prolog.tuprolog.Ledger.Entry;
import org.pincer.prolog.tuprolog.Ledger.Source;

/**
 * The libraries of a solver: their clauses, their primitives, and whether builtins are among them.
 */
final class Libraries {
  private final Modules modules;
  private final KnowledgeBase knowledge;
  private final Machine machine;
  private final IdentityHashMap<Library, List<Entry>> clauses = new IdentityHashMap<>();
  private final List<Entry> primitiveClauses = new ArrayList<>();
  private Map<Indicator, Primitive> primitives = Map.of();
  private Runtime runtime = Runtime.empty();
  private boolean bare = true;

  Libraries(Machine machine, KnowledgeBase knowledge) {
    this.machine = machine;
    this.knowledge = knowledge;
    modules = machine.modules();
  }

  Runtime runtime() {
    return runtime;
  }

  /** Whether there are no builtins. */
  boolean isBare() {
    return bare;
  }

  @Nullable Primitive primitive(Indicator name) {
    return primitives.get(name);
  }

  /** The libraries other than the builtins. */
  List<Library> added() {
    return added(runtime);
  }

  private static List<Library> added(Runtime runtime) {
    return runtime.values().stream().filter(one -> !CoreBuiltins.standsFor(one)).toList();
  }

  /** A library that stays keeps its clauses, on which goals may be running. */
  void set(Runtime wanted) {
    List<Library> libraries = added(wanted);
    boolean willBeBare = libraries.size() == wanted.size();
    // Whatever is refused is refused here, before the present libraries are removed.
    Map<Indicator, Primitive> chosen = choosePrimitives(wanted, willBeBare);
    IdentityHashMap<Library, List<Rule>> arriving = new IdentityHashMap<>();
    IdentityHashMap<Library, List<Entry>> leaving = new IdentityHashMap<>(clauses);
    for (Library library : libraries) {
      if (leaving.remove(library) == null) {
        arriving.put(library, rules(library, willBeBare));
      }
    }
    runtime = wanted;
    bare = willBeBare;
    leaving.keySet().forEach(clauses::remove);
    leaving.values().forEach(knowledge::remove);
    for (Library library : libraries) {
      List<Entry> own = clauses.computeIfAbsent(library, unused -> new ArrayList<>());
      own.forEach(knowledge::moveLast);
      for (Rule rule : arriving.getOrDefault(library, List.of())) {
        own.add(knowledge.add(knowledge.owner(rule), rule, null, Source.LIBRARY, true));
      }
    }
    setPrimitives(chosen);
    knowledge.settle();
  }

  private List<Rule> rules(Library library, boolean willBeBare) {
    if (!library.getFunctions().isEmpty()) {
      throw new IllegalArgumentException(
          "the library "
              + library.getAlias()
              + " has arithmetic functions, which is/2 cannot call; make them primitives");
    }
    List<Rule> rules = new ArrayList<>();
    for (it.unibo.tuprolog.core.Clause clause : library.getClauses()) {
      if (clause.isRule()) {
        Rule rule = knowledge.rule(clause, willBeBare);
        Indicator name = Indicator.ofHead(rule.head());
        if (knowledge.isTaken(name.name(), name.arity())) {
          throw KnowledgeBase.refusal(name);
        }
        rules.add(rule);
      }
    }
    return rules;
  }

  /** Of two primitives with one name, the later counts. Each also goes by Alias.Name. */
  private Map<Indicator, Primitive> choosePrimitives(Runtime wanted, boolean willBeBare) {
    Map<Indicator, Primitive> chosen = new LinkedHashMap<>();
    for (Library library : wanted.values()) {
      if (CoreBuiltins.standsFor(library)) {
        chosen
            .keySet()
            .removeIf(
                name ->
                    modules.isReserved(name.name(), name.arity())
                        && library.hasPrimitive(new Signature(name.name(), name.arity(), false)));
        continue;
      }
      library
          .getPrimitives()
          .forEach(
              (signature, primitive) -> {
                String name = signature.getName();
                if (signature.getVararg()) {
                  throw new IllegalArgumentException(
                      "the primitive " + name + " needs a fixed arity");
                }
                for (String known : List.of(name, library.getAlias() + "." + name)) {
                  chosen.put(new Indicator(known.intern(), signature.getArity()), primitive);
                }
              });
    }
    for (Indicator name : chosen.keySet()) {
      if (!willBeBare && knowledge.isTaken(name.name(), name.arity()) && !isReplaceable(name)) {
        throw KnowledgeBase.refusal(name);
      }
    }
    return chosen;
  }

  private boolean isReplaceable(Indicator name) {
    return modules.isReplaceable(name.name(), name.arity());
  }

  private void setPrimitives(Map<Indicator, Primitive> chosen) {
    primitives.keySet().stream()
        .filter(this::isReplaceable)
        .forEach(name -> modules.replace(name.name(), name.arity(), null));
    knowledge.remove(primitiveClauses);
    primitiveClauses.clear();
    primitives = chosen;
    // Without builtins no goal goes to the core's predicates, so primitives need no clauses.
    if (!bare) {
      chosen.forEach(this::install);
    }
  }

  /** The cut hides the predicate's other clauses, as a primitive does in 2p-kt. */
  private void install(Indicator name, Primitive primitive) {
    boolean replaces = isReplaceable(name);
    Term goal = name.head(machine::newVar);
    Term head =
        replaces ? KnowledgeBase.withName(KnowledgeBase.substitute(name.name()), goal) : goal;
    Term body = new Struct(",", new Atom("!"), UserPrimitives.call(primitive, goal));
    Rule rule = new Rule(modules.user, head, modules.user, new Struct(":-", head, body));
    Predicate owner = knowledge.owner(rule);
    primitiveClauses.add(knowledge.add(owner, rule, null, Source.PRIMITIVE, true));
    if (replaces) {
      modules.replace(name.name(), name.arity(), owner);
    }
  }
}
