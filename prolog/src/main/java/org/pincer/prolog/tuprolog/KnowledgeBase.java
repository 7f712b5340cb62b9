package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.theory.Theory;
import it.unibo.tuprolog.unify.Unificator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Clause;
import org.pincer.machine.core.Database;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Modules;
import org.pincer.machine.core.Namespace;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.core.Query;
import org.pincer.machine.core.Rule;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.tuprolog.Ledger.Entry;
import org.pincer.prolog.tuprolog.Ledger.Source;

/**
 * The core's database as 2p-kt divides it: libraries, a static theory and a dynamic one. A
 * predicate may have clauses in all three.
 */
final class KnowledgeBase {
  /** The modules of a clause's head and body. A theory has none, so a tag takes them to a copy. */
  private record Place(String owner, String context) {}

  private static final String PLACE = "pincer.place";

  final Ledger ledger = new Ledger();
  private final Machine machine;
  private final Database database;
  private final Modules modules;

  /** The predicates whose clauses may not be in the ledger's order. */
  private final Set<Predicate> unsettled = new HashSet<>();

  /** Those that have had dynamic clauses beside others, so that a new one may not belong last. */
  private final Set<Predicate> mixed = new HashSet<>();

  KnowledgeBase(Machine machine) {
    this.machine = machine;
    database = machine.database();
    modules = machine.modules();
    database.observe(ledger);
  }

  /** Whether the core keeps this name to itself, so that clauses for it need another. */
  boolean isTaken(String name, int arity) {
    return modules.isReserved(name, arity)
        || UserPrimitives.isHelper(name)
        || name.equals(BareResolution.STEP);
  }

  /** The name under which the core holds the clauses for a name that is taken. */
  static String substitute(String name) {
    return ("$substitute " + name).intern();
  }

  /**
   * A clause as the core is to hold it.
   *
   * @param bare whether the solver has no builtins, so that any name is free and none is a module
   */
  Rule rule(it.unibo.tuprolog.core.Clause stated, boolean bare) {
    Term clause = new Conversion(machine).toCore(stated);
    Term head = Database.headOf(clause);
    Indicator name = Indicator.ofHead(head);
    if (bare && isTaken(name.name(), name.arity())) {
      head = withName(substitute(name.name()), head);
      return new Rule(
          modules.user, head, modules.user, new Struct(":-", head, Terms.args(clause)[1]));
    }
    if (stated.getTags().get(PLACE) instanceof Place place) {
      Namespace context = modules.existingOrUser(place.context);
      Term written = context == modules.user ? clause : Rule.writtenIn(context, clause);
      return new Rule(modules.existingOrUser(place.owner), head, context, written);
    }
    // A fact M:(H :- B) stands for that rule.
    return Rule.of(modules, stated.isFact() && head.is(":", 2) ? head : clause, modules.user);
  }

  static Term withName(String name, Term goal) {
    return goal instanceof Struct struct ? new Struct(name, struct.args) : new Atom(name);
  }

  /** The predicate that a clause of a theory goes to. Throws if it is a builtin. */
  Predicate owner(Rule rule) {
    Indicator name = Indicator.ofHead(rule.head());
    if (modules.isReserved(name.name(), name.arity())) {
      throw refusal(name);
    }
    return modules.own(rule.owner(), name.name(), name.arity());
  }

  static PrologError refusal(Indicator name) {
    return PrologError.permission(
        "modify", "static_procedure", Terms.indicator(name.name(), name.arity()));
  }

  private @Nullable Predicate find(Rule rule) {
    return modules.find(rule.owner(), Terms.name(rule.head()), Terms.args(rule.head()).length);
  }

  /** Adds a clause. Call {@link #settle} before the next goal runs. */
  Entry add(
      Predicate owner,
      Rule rule,
      it.unibo.tuprolog.core.@Nullable Clause stated,
      Source source,
      boolean last) {
    boolean alone = !owner.hasClauses();
    if (!alone && owner.dynamic != (source == Source.DYNAMIC)) {
      mixed.add(owner);
    }
    boolean inPlace =
        source == Source.DYNAMIC
            ? last || owner.dynamic
            : source == Source.STATIC && !owner.isLibrary() && !mixed.contains(owner);
    Clause compiled = database.add(owner, rule.clause(), rule.context(), last, "");
    if (!alone && !inPlace) {
      unsettled.add(owner);
    }
    if (source == Source.DYNAMIC) {
      owner.dynamic |= alone && !owner.isLibrary();
    } else if (source != Source.LIBRARY) {
      owner.dynamic = false;
    }
    Entry entry = Objects.requireNonNull(ledger.entry(compiled));
    entry.source = source;
    // A clause that went to an imported predicate must be shown with its place.
    entry.stated = owner.module == rule.owner() || owner.isLibrary() ? stated : null;
    return entry;
  }

  /** Adds to the dynamic theory, also beside static clauses, as 2p-kt lets an embedder do. */
  void insert(it.unibo.tuprolog.core.Clause stated, boolean last, boolean bare) {
    Rule rule = rule(stated, bare);
    Predicate seen = find(rule);
    Predicate owner =
        seen != null && seen.dynamic
            ? modules.changeable(rule.owner(), Terms.name(rule.head()), seen.arity)
            : owner(rule);
    add(owner, rule, stated, Source.DYNAMIC, last);
  }

  /** Removes the first clause of the dynamic theory that unifies with a pattern, or all such. */
  List<it.unibo.tuprolog.core.Clause> retract(
      it.unibo.tuprolog.core.Clause pattern, boolean all, boolean bare) {
    List<it.unibo.tuprolog.core.Clause> removed = new ArrayList<>();
    Rule rule = rule(pattern, bare);
    Predicate predicate = find(rule);
    if (predicate == null) {
      return removed;
    }
    Term body = rule.clause().is(":-", 2) ? Terms.args(rule.clause())[1] : Atom.TRUE;
    Term wanted = new Struct(":-", withName(predicate.name, rule.head()), body);
    Predicate.Cursor cursor = predicate.cursor(database, rule.head());
    while (cursor.hasNext() && (all || removed.isEmpty())) {
      Clause clause = cursor.next();
      Entry entry = ledger.entry(clause);
      if (entry != null
          && entry.source == Source.DYNAMIC
          && undoing(() -> machine.unify(wanted, clause.term(machine)))) {
        removed.add(stated(entry));
        database.erase(clause);
      }
    }
    return removed;
  }

  List<it.unibo.tuprolog.core.Clause> retractDirective(
      it.unibo.tuprolog.core.Clause pattern, boolean all) {
    List<Entry> found =
        ledger.directives().stream()
            .filter(entry -> entry.source == Source.DYNAMIC)
            .filter(entry -> Unificator.getDefault().match(pattern, stated(entry)))
            .limit(all ? Long.MAX_VALUE : 1)
            .toList();
    remove(found);
    return found.stream().map(this::stated).toList();
  }

  private <T> T undoing(Supplier<T> work) {
    Query scratch = new Query(machine, Atom.TRUE);
    try (scratch) {
      return work.get();
    }
  }

  /** Removes entries. A predicate is then dynamic if only such clauses are left of it. */
  void remove(Collection<Entry> entries) {
    Set<Predicate> owners = new HashSet<>();
    for (Entry entry : entries) {
      if (entry.compiled == null) {
        ledger.removeDirective(entry);
      } else if (database.erase(entry.compiled)) {
        owners.add(entry.compiled.owner);
      }
    }
    for (Predicate owner : owners) {
      List<Entry> left = entries(owner, null);
      owner.dynamic |=
          !owner.isLibrary()
              && !left.isEmpty()
              && left.stream().allMatch(entry -> entry.source == Source.DYNAMIC);
      database.abolishIfEmpty(owner);
    }
  }

  void clear(Source source) {
    remove(ledger.snapshot(source).get());
    modules.programPredicates().forEach(database::abolishIfEmpty);
  }

  /** The clauses of a predicate that may match a first argument, but for Pincer's own. */
  List<Entry> entries(Predicate predicate, @Nullable Term first) {
    return predicate.clauses(first).stream().map(ledger::entry).filter(Objects::nonNull).toList();
  }

  /** Puts an entry after the others of its source. Call {@link #settle} afterwards. */
  void moveLast(Entry entry) {
    ledger.moveLast(entry);
    if (entry.compiled != null) {
      unsettled.add(entry.compiled.owner);
    }
  }

  /** Has the core try clauses in the ledger's order, and those of Pincer's library last. */
  void settle() {
    for (Predicate predicate : unsettled) {
      List<Clause> present = predicate.clauses(null);
      List<Clause> sorted = new ArrayList<>(present);
      sorted.sort(Comparator.comparing(ledger::entry, Comparator.nullsLast(Ledger.ORDER)));
      if (!sorted.equals(present)) {
        database.reorder(predicate, sorted);
      }
    }
    unsettled.clear();
  }

  Theory theory(List<Entry> entries) {
    return Theory.listedOf(Unificator.getDefault(), entries.stream().map(this::stated).toList());
  }

  it.unibo.tuprolog.core.Clause stated(Entry entry) {
    if (entry.stated == null) {
      Clause clause = Objects.requireNonNull(entry.compiled);
      it.unibo.tuprolog.core.Clause rule =
          undoing(() -> new Conversion(machine).clause(clause.term(machine)));
      if (clause.context != modules.user || clause.owner.module != modules.user) {
        Place place = new Place(clause.owner.module.name, clause.context.name);
        rule = rule.replaceTags(Map.of(PLACE, place)).castToClause();
      }
      entry.stated = rule;
    }
    return entry.stated;
  }

  /** Declares the dynamic predicates that no theory shows, because they have no clauses. */
  void declareLike(KnowledgeBase other) {
    for (Predicate predicate : other.modules.programPredicates()) {
      if (predicate.dynamic && !predicate.hasClauses()) {
        Namespace module = modules.existingOrUser(predicate.module.name);
        Predicate own = modules.own(module, predicate.name, predicate.arity);
        own.dynamic |= !own.hasClauses();
      }
    }
  }
}
