package org.pincer.machine.load;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Namespace;
import org.pincer.machine.core.Pattern;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.core.Query;
import org.pincer.machine.core.Rule;
import org.pincer.machine.io.Streams;
import org.pincer.machine.syntax.SyntaxError;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Consults programs. Each bad clause is reported with its place, and loading goes on. */
public final class Loader {
  private static final int DEEPEST_LOAD = 100;

  /** Why a file is loaded. */
  public enum Mode {
    /** Anew. The private predicates of a module then stand in for undefined ones. */
    CONSULT,
    /** The same, unless it is loaded already. */
    ENSURE,
    /** Unless it is loaded already, and for its exports only. */
    USE,
    /** As part of the file that is being read. */
    INCLUDE
  }

  /** What is still to be done with a term that was read. */
  private enum Stage {
    CONDITION,
    SOURCE,
    EXPANDED
  }

  /** One file being read. */
  private static final class Reading {
    final SourceText source;
    final String owner;
    final Mode mode;
    final Set<Predicate> seen = new HashSet<>();
    final Map<Pattern, Integer> afterwards = new LinkedHashMap<>();
    final Conditionals conditionals = new Conditionals();
    @Nullable Predicate last;
    Namespace module;
    int offset;

    /** Where module/2 stands, if the file has it. */
    int declaredAt = -1;

    Reading(SourceText source, String owner, Namespace module, Mode mode) {
      this.mode = mode;
      this.module = module;
      this.source = source;
      this.owner = owner;
    }
  }

  private final Machine machine;
  private final ArrayDeque<Reading> readings = new ArrayDeque<>();
  private final Map<Path, Long> loaded = new LinkedHashMap<>();
  private final Map<String, List<Namespace>> modulesOfFile = new HashMap<>();
  private final Map<String, Map<Namespace, Imports>> importers = new HashMap<>();
  private final List<String> errors = new ArrayList<>();
  private UnaryOperator<SourceText> translator = source -> source;

  public Loader(Machine machine) {
    this.machine = machine;
  }

  /** Sets what turns a file in another language into Prolog. */
  public void translateWith(UnaryOperator<SourceText> translator) {
    this.translator = translator;
  }

  /** The messages of all errors in loading so far. */
  public List<String> errors() {
    return errors;
  }

  /** Consults a file by name, for the module user. */
  public boolean consult(String name) {
    return load(name, Mode.CONSULT, Imports.all(machine));
  }

  /** Loads a file by name, and imports from it if it is a module. */
  public boolean load(String name, Mode mode, Imports imports) {
    try {
      Path file = locate(name);
      Path key = file.toAbsolutePath().normalize();
      Runnable link = () -> link(key.toString(), mode, imports);
      if (mode == Mode.INCLUDE && !readings.isEmpty()) {
        Reading outer = readings.element();
        Reading inner = new Reading(text(file), outer.owner, outer.module, outer.mode);
        read(inner, () -> outer.module = inner.module);
      } else if (mode == Mode.CONSULT || mode == Mode.INCLUDE || !loaded.containsKey(key)) {
        reload(file, mode, link);
      } else {
        link.run();
      }
      return true;
    } catch (InputException | InvalidPathException e) {
      throw inputError(e);
    }
  }

  private static PrologError inputError(RuntimeException cause) {
    return PrologError.simple("input_error", String.valueOf(cause.getMessage()));
  }

  private void link(String file, Mode mode, Imports imports) {
    Imports kept = new Imports(imports.into(), new Pattern(imports.selection()).instance(machine));
    importers.computeIfAbsent(file, unused -> new LinkedHashMap<>()).put(imports.into(), kept);
    for (Namespace module : modulesOfFile.getOrDefault(file, List.of())) {
      imports.from(machine, module);
      if (mode != Mode.USE) {
        machine.modules().open(module);
      }
    }
  }

  /**
   * Puts the rest of the file that is being read in a module. With no such file, or on an engine
   * with one name space, it does nothing.
   */
  public boolean beginModule(String name, Term exportList) {
    if (!readings.isEmpty() && machine.find(Query.Engine.class) == null) {
      List<Indicator> exports = new ArrayList<>();
      for (Term item : Terms.items(exportList)) {
        if (!item.is("op", 3)) {
          exports.add(Indicator.of(item));
        }
      }
      Reading reading = readings.element();
      reading.module = machine.modules().named(name);
      reading.declaredAt = reading.offset;
      machine.modules().declare(reading.module, exports);
      modulesOfFile.computeIfAbsent(reading.owner, unused -> new ArrayList<>()).add(reading.module);
      if (reading.mode != Mode.USE) {
        machine.modules().open(reading.module);
      }
    }
    return true;
  }

  /** Whether there is a file that this name would load. */
  public boolean canFind(String name) {
    try {
      return Files.isRegularFile(locate(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private Path locate(String name) {
    Path beside = readings.isEmpty() ? null : Path.of(readings.element().source.name()).getParent();
    for (String suffix : List.of("", ".pl")) {
      if (beside != null && Files.isRegularFile(beside.resolve(name + suffix))) {
        return beside.resolve(name + suffix);
      }
      if (Files.isRegularFile(Path.of(name + suffix))) {
        return Path.of(name + suffix);
      }
    }
    return Path.of(name);
  }

  private SourceText text(Path file) {
    return translator.apply(SourceText.read(file));
  }

  private void reload(Path file, Mode mode, Runnable link) {
    SourceText source = text(file);
    Path key = file.toAbsolutePath().normalize();
    loaded.put(key, new File(key.toString()).lastModified());
    consult(source, key.toString(), mode, link);
  }

  /** Replaces the clauses that this owner gave before. */
  public void consult(SourceText source, String owner) {
    consult(source, owner, Mode.CONSULT, () -> link(owner, Mode.CONSULT, Imports.all(machine)));
  }

  /** A file that declares no module is loaded into user, where every module sees it. */
  private void consult(SourceText source, String owner, Mode mode, Runnable link) {
    machine.database().forget(owner);
    modulesOfFile.remove(owner);
    read(new Reading(source, owner, machine.modules().user, mode), link);
  }

  /** Loads again the files that have changed, with the imports that they were loaded for. */
  public boolean reloadChanged() {
    for (Map.Entry<Path, Long> file : new LinkedHashMap<>(loaded).entrySet()) {
      File now = file.getKey().toFile();
      if (now.exists() && now.lastModified() != file.getValue()) {
        try {
          reload(file.getKey(), Mode.USE, () -> relink(file.getKey().toString()));
        } catch (InputException e) {
          throw inputError(e);
        }
      }
    }
    return true;
  }

  private void relink(String file) {
    for (Imports imports : List.copyOf(importers.getOrDefault(file, Map.of()).values())) {
      link(file, Mode.USE, imports);
    }
  }

  /** Runs a goal when the current file has been read, or now if there is none. */
  public boolean afterLoading(Term goal) {
    if (readings.isEmpty()) {
      return machine.once(goal);
    }
    readings.element().afterwards.put(new Pattern(goal), readings.element().offset);
    return true;
  }

  /** Reads a file, links it to what loads it, and then runs its initialization goals. */
  private void read(Reading reading, Runnable link) {
    if (readings.size() >= DEEPEST_LOAD) {
      throw new InputException(reading.source.name() + ": files load each other without end");
    }
    readings.push(reading);
    try {
      String text = CharConversions.apply(machine, reading.source.text());
      TermReader reader =
          new TermReader(text.startsWith("#!") ? "%" + text.substring(1) : text, machine);
      reader.pollWith(machine::stopIfInterrupted);
      while (step(reading, reader)) {}
    } finally {
      readings.pop();
    }
    if (reading.conditionals.isOpen()) {
      fail(reading, reading.offset, "an if has no endif after it");
    }
    warnOfUndefinedExports(reading);
    link.run();
    for (Map.Entry<Pattern, Integer> goal : reading.afterwards.entrySet()) {
      reading.offset = goal.getValue();
      handle(reading, new Struct(":-", goal.getKey().instance(machine)), Stage.EXPANDED);
    }
  }

  private void warnOfUndefinedExports(Reading reading) {
    for (Indicator export :
        reading.declaredAt < 0 ? List.<Indicator>of() : reading.module.exports()) {
      if (machine.modules().find(reading.module, export.name(), export.arity()) == null) {
        warn(reading, reading.declaredAt, export + " is exported, but not defined");
      }
    }
  }

  private boolean step(Reading reading, TermReader reader) {
    try {
      Term clause = reader.next();
      if (clause == null || clause.is("end_of_file", 0)) {
        return false;
      }
      reading.offset = reader.start();
      boolean conditional =
          isDirective(clause) && Conditionals.isConditional(Terms.args(clause)[0]);
      if (reading.conditionals.isSkipping() && !conditional) {
        return true;
      }
      for (Map.Entry<String, Integer> single : reader.singletons().entrySet()) {
        if (!single.getKey().startsWith("_") && !isDirective(clause)) {
          warn(reading, single.getValue(), "singleton variable " + single.getKey());
        }
      }
      Term written = isInUser(reading) ? clause : Rule.writtenIn(reading.module, clause);
      handle(reading, written, conditional ? Stage.CONDITION : Stage.SOURCE);
    } catch (SyntaxError e) {
      if (!reading.conditionals.isSkipping()) {
        fail(reading, e.offset, "syntax error: " + e.getMessage());
      }
    } catch (StackOverflowError e) {
      fail(reading, reader.start(), "the clause is nested too deeply");
    }
    return true;
  }

  private boolean isInUser(Reading reading) {
    return reading.module == machine.modules().user;
  }

  private static boolean isDirective(Term clause) {
    return clause.is(":-", 1) || clause.is("?-", 1);
  }

  /** Whether the program has clauses for a hook, as a module sees it. */
  private boolean hasHook(Reading reading, String name) {
    Predicate hook = machine.modules().find(reading.module, name, 2);
    return hook != null && hook.hasClauses();
  }

  private boolean run(Reading reading, Term directive) {
    // The program may have a module/2 of its own, which declares nothing.
    Term goal =
        directive.is("module", 2)
            ? new Struct("module", Terms.args(directive), Term.LIBRARY)
            : directive;
    Term inModule = isInUser(reading) ? goal : new Struct(":", new Atom(reading.module.name), goal);
    try (Query query = Query.ofUser(machine, inModule)) {
      return query.next();
    }
  }

  private void expand(Reading reading, Term clause) {
    Term[] args = {new Atom(reading.module.name), clause, machine.newVar()};
    try (Query query = new Query(machine, new Struct("$expand_clause", args, Term.LIBRARY))) {
      for (Term result : query.next() ? Terms.items(args[2]) : List.<Term>of()) {
        handle(reading, result, Stage.EXPANDED);
      }
    }
  }

  private void handle(Reading reading, Term clause, Stage stage) {
    try {
      if (stage == Stage.CONDITION) {
        reading.conditionals.follow(Terms.args(clause)[0], goal -> run(reading, goal));
      } else if (stage == Stage.SOURCE
          && (hasHook(reading, "term_expansion") || hasHook(reading, "goal_expansion"))) {
        expand(reading, clause);
      } else if (clause instanceof Struct directive && isDirective(clause)) {
        if (!run(reading, directive.arg(0))) {
          warn(reading, reading.offset, "the directive failed");
        }
      } else if (clause.is("-->", 2)) {
        Term translated = machine.newVar();
        machine.once(new Struct("dcg_translate_rule", clause, translated));
        add(reading, translated);
      } else {
        add(reading, clause);
      }
    } catch (PrologError e) {
      fail(reading, reading.offset, Messages.describe(machine, e.ball()));
    } catch (Query.Uncaught e) {
      fail(reading, reading.offset, Messages.describe(machine, e));
    }
  }

  private void add(Reading reading, Term clause) {
    Rule rule = Rule.of(machine.modules(), clause, reading.module);
    Indicator name = Indicator.ofHead(rule.head());
    Predicate predicate = machine.modules().own(rule.owner(), name.name(), name.arity());
    if (reading.seen.add(predicate)) {
      if (!predicate.multifile && machine.database().replaceFrom(predicate, reading.owner)) {
        warn(reading, reading.offset, "this replaces the earlier definition of " + name(predicate));
      }
    } else if (predicate != reading.last
        && !predicate.discontiguous
        && !predicate.multifile
        && !predicate.dynamic) {
      predicate.discontiguous = true;
      warn(reading, reading.offset, "the clauses of " + name(predicate) + " are not together");
    }
    reading.last = predicate;
    machine.database().add(predicate, rule.clause(), rule.context(), true, reading.owner);
  }

  private String name(Predicate predicate) {
    return machine.show(new Atom(predicate.name)) + "/" + predicate.arity;
  }

  private void warn(Reading reading, int offset, String message) {
    machine.service(Streams.class).report(reading.source.message("warning", offset, message));
  }

  private void fail(Reading reading, int offset, String message) {
    errors.add(reading.source.message("error", offset, message));
    machine.service(Streams.class).report(errors.get(errors.size() - 1));
  }
}
