package org.pincer.machine.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Predicate.Kind;
import org.pincer.machine.image.LibraryImage;
import org.pincer.machine.io.Streams;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/**
 * Finds the predicate that a name stands for in a module: the module's own, else one that it
 * imports, else that of the module user, else a documented one of the library.
 *
 * <p>The library's modules are checked when its image is built, and no two define one name. So at
 * run time they share one table, which a program's definitions never touch.
 */
public final class Modules {
  /** A term, and the module that its prefixes M: put it in. */
  public record Qualified(Namespace module, Term term) {}

  public final Namespace user = new Namespace("user");
  public final Namespace library = new Namespace(Term.LIBRARY);

  private final Machine machine;
  private final Library source;
  private final Map<String, Namespace> byName = new LinkedHashMap<>();

  /** The names that stand for a predicate elsewhere, which a new definition may change. */
  private final List<Predicate> aliases = new ArrayList<>();

  Modules(Machine machine, Library source) {
    this.machine = machine;
    this.source = source;
    byName.put(user.name, user);
    user.exists = true;
    user.implied = true;
  }

  /** The module of this name, which exists from now on. */
  public Namespace named(String name) {
    Namespace module = byName.get(name);
    if (module == null) {
      module = new Namespace(name);
      byName.put(name, module);
    }
    return module;
  }

  /** The module of this name if the program has made one, and otherwise user. */
  public Namespace existingOrUser(String name) {
    Namespace module = byName.getOrDefault(name, user);
    return module.exists ? module : user;
  }

  /**
   * Takes over another machine's modules, with their imports and meta-predicates but no clauses.
   */
  public void declareLike(Modules other) {
    for (Namespace original : other.byName.values()) {
      Namespace module = named(original.name);
      module.declareLike(original);
      for (Predicate source : original.predicates()) {
        Predicate predicate = module.predicate(source.name, source.arity);
        predicate.metaArguments = source.metaArguments;
        Predicate wanted = source.imported;
        if (wanted != null && source.kind != Kind.CLAUSES) {
          Namespace from = wanted.isLibrary() ? library : named(wanted.module.name);
          predicate.imported = from.predicate(wanted.name, wanted.arity);
        }
      }
    }
    forgetAliases();
  }

  /** The modules that files declared. */
  public List<Namespace> declared() {
    List<Namespace> all = new ArrayList<>(byName.values());
    all.removeIf(module -> !module.declared || module == user);
    return all;
  }

  /** Takes the prefixes off a term. The innermost counts; one that is no atom changes nothing. */
  public Qualified strip(Term given, Namespace context) {
    Namespace module = context;
    Term term = given.deref();
    for (int steps = 0; term instanceof Struct pair && pair.is(":", 2); steps = Terms.step(steps)) {
      module = pair.arg(0) instanceof Atom name ? named(name.name) : module;
      term = pair.arg(1);
    }
    return new Qualified(module, term);
  }

  /** Makes a module that of a file, with these exports. */
  public void declare(Namespace module, List<Indicator> exports) {
    module.declared = true;
    module.exists = true;
    user.implied = false;
    module.exports = exports;
    forgetAliases();
  }

  /** Lets the private predicates of a module stand in for undefined ones. */
  public void open(Namespace module) {
    module.open = true;
  }

  /** Makes a name in one module stand for a predicate of another, unless it has its own. */
  public void importInto(Namespace module, String alias, Namespace from, Indicator what) {
    Predicate local = module.predicate(alias, what.arity());
    Predicate wanted = from.predicate(what.name(), what.arity());
    module.exists = true;
    if (local == wanted || local.imported == wanted) {
      return;
    }
    boolean taken = local.kind == Kind.CLAUSES || local.imported != null;
    if (taken && (isDocumented(wanted) || isSame(local, wanted))) {
      return;
    }
    if (local.kind == Kind.CLAUSES) {
      warn(module.name + " keeps its own " + show(local) + ", and not that of " + moduleOf(wanted));
      return;
    }
    if (local.imported != null && !isDocumented(local.imported)) {
      warn(
          show(local)
              + " of "
              + moduleOf(wanted)
              + " replaces that of "
              + moduleOf(local.imported));
    }
    local.imported = wanted;
    forgetAliases();
  }

  private boolean isDocumented(Predicate predicate) {
    return predicate.isLibrary() && resolve(predicate) && predicate.visible;
  }

  /** A module sees user's predicates, so its own must be one that it defines or imports. */
  private boolean isSame(Predicate local, Predicate wanted) {
    return resolve(local)
        && resolve(wanted)
        && local.definition == wanted.definition
        && (local.kind == Kind.CLAUSES || wanted.kind == Kind.CLAUSES || wanted.imported != null);
  }

  private String moduleOf(Predicate export) {
    String module = export.isLibrary() && resolve(export) ? export.libraryModule : null;
    return module != null ? module : export.module.name;
  }

  private String show(Predicate predicate) {
    return machine.show(predicate.indicator());
  }

  private void warn(String message) {
    if (machine.isNews(message)) {
      machine.service(Streams.class).report("warning: " + message);
    }
  }

  /** The predicate that a goal given as data calls in a context. */
  Predicate callee(Term goal, int arity, Namespace context) {
    String name = Terms.name(goal);
    String home = goal.home();
    if (home == null) {
      return (context == library ? user : context).predicate(name, arity);
    }
    // What the library wrote keeps its meaning. A module's goal falls back on that module.
    Predicate atHome = (home.equals(Term.LIBRARY) ? library : named(home)).predicate(name, arity);
    Predicate here = context == library ? atHome : context.predicate(name, arity);
    if (atHome.isLibrary()) {
      if (!resolve(atHome)) {
        return here == atHome ? user.predicate(name, arity) : here;
      }
      // A construct such as (A, B) must pass the context on to its goals.
      return atHome.reserved && atHome.visible ? here : atHome;
    }
    if (here == atHome || !resolve(here)) {
      return here == atHome || resolve(atHome) ? atHome : here;
    }
    if (atHome.kind == Kind.CLAUSES && here.definition != atHome) {
      warn(home + " wrote a goal for " + show(here) + ", but " + context.name + " calls another");
    }
    return here;
  }

  /** What a call of this name in a module would run, or null. */
  public @Nullable Predicate find(Namespace module, String name, int arity) {
    Predicate predicate = module.predicate(name, arity);
    return resolveLeniently(predicate) ? predicate.definition : null;
  }

  /** Looks a predicate up if need be, and tells whether it is defined. */
  boolean resolve(Predicate predicate) {
    if (predicate.kind != Kind.UNRESOLVED) {
      return true;
    }
    if (predicate.isLibrary()) {
      load(predicate);
    } else if (!predicate.resolving) {
      // Modules may import a name from each other, and none define it.
      predicate.resolving = true;
      Predicate found = inherited(predicate);
      predicate.resolving = false;
      if (found != null) {
        alias(predicate, found.definition);
      }
    }
    return predicate.kind != Kind.UNRESOLVED;
  }

  private @Nullable Predicate inherited(Predicate predicate) {
    if (predicate.imported != null && resolve(predicate.imported)) {
      return predicate.imported;
    }
    Namespace module = predicate.module;
    Predicate shared = library.predicate(predicate.name, predicate.arity);
    if (!module.declared && resolve(shared) && module.name.equals(shared.libraryModule)) {
      return shared;
    }
    if (module != user) {
      Predicate usual = user.predicate(predicate.name, predicate.arity);
      return resolve(usual) && !usual.borrowed ? usual : null;
    }
    return resolve(shared) && shared.visible ? shared : null;
  }

  /** As resolve, but with a warning takes a private predicate of an open module for want of any. */
  boolean resolveLeniently(Predicate predicate) {
    if (resolve(predicate) || predicate.isLibrary()) {
      return predicate.kind != Kind.UNRESOLVED;
    }
    Predicate found = inOpenModule(predicate);
    if (found == null) {
      return false;
    }
    Namespace module = found.module;
    warn(
        module.exports.contains(new Indicator(found.name, found.arity))
            ? show(found) + " is not imported from " + module.name + "; use its module"
            : show(found) + " is private to " + module.name + "; export it, or name its module");
    alias(predicate, found);
    predicate.borrowed = true;
    return true;
  }

  /** A namesake that an open module defines or imports. As among files, the latest counts. */
  private @Nullable Predicate inOpenModule(Predicate predicate) {
    Predicate found = null;
    for (Namespace module : byName.values()) {
      Predicate name = module.open ? module.predicate(predicate.name, predicate.arity) : null;
      if (name != null && resolve(name) && (name.kind == Kind.CLAUSES || name.isProgramImport())) {
        found = name.definition;
      }
    }
    return found;
  }

  private void alias(Predicate name, Predicate definition) {
    name.kind = Kind.ALIAS;
    name.link(definition);
    aliases.add(name);
  }

  private void forgetAliases() {
    for (Predicate alias : aliases) {
      if (alias.kind == Kind.ALIAS) {
        alias.undefine();
      }
    }
    aliases.clear();
  }

  private void load(Predicate predicate) {
    String key = predicate.name + "/" + predicate.arity;
    predicate.reserved = true;
    predicate.visible = true;
    if ((predicate.name.equals("call") && predicate.arity > 0) || key.equals(":/2")) {
      predicate.kind = key.equals(":/2") ? Kind.QUALIFIED : Kind.CALL;
    } else if (key.equals("catch/3")) {
      predicate.kind = Kind.CATCH;
    } else if (Compiler.isControl(predicate.name, predicate.arity)) {
      predicate.kind = Kind.CONTROL;
    } else {
      loadDefinition(predicate, key);
    }
  }

  private void loadDefinition(Predicate predicate, String key) {
    LibraryImage.Entry entry = source.image().entry(key);
    List<Term> clauses = entry == null ? List.of() : entry.clauses(machine);
    Builtin core = clauses.isEmpty() ? source.core(key) : null;
    predicate.builtin = core != null || !clauses.isEmpty() ? core : source.other(key);
    predicate.reserved = core != null || source.isReserved(key);
    predicate.kind = predicate.builtin == null ? Kind.UNRESOLVED : Kind.BUILTIN;
    predicate.visible = entry != null && entry.documented();
    if (entry != null) {
      predicate.libraryModule = entry.module();
      predicate.multifile = entry.multifile();
      predicate.metaArguments = entry.metaArguments();
    }
    for (Term clause : clauses) {
      predicate.kind = Kind.CLAUSES;
      predicate.clauses.add(new Clause(machine, predicate, clause, library, ""), true);
    }
  }

  /**
   * The predicate that a module's clauses of this name go to. It is defined from now on. One that
   * is multifile or dynamic is shared if it is imported. So is a multifile one of the library, or
   * one of user that an open module sees.
   */
  public Predicate own(Namespace module, String name, int arity) {
    Predicate predicate = module.predicate(name, arity);
    if (resolve(predicate) && !predicate.borrowed) {
      Predicate found = predicate.definition;
      if (found.reserved || (found.kind == Kind.BUILTIN && !found.isLibrary())) {
        throw PrologError.permission("modify", "static_procedure", predicate.indicator());
      }
      boolean shared =
          predicate.isProgramImport()
              ? found.multifile || found.dynamic
              : found.multifile && (found.isLibrary() || module.open);
      if (found == predicate || shared) {
        return found;
      }
      if (predicate.isProgramImport()) {
        warn(module.name + " hides " + show(predicate) + " of " + moduleOf(found) + " by its own");
      }
    }
    module.exists = true;
    predicate.undefine();
    predicate.kind = Kind.CLAUSES;
    predicate.link(predicate);
    noteChange();
    return predicate;
  }

  /** The dynamic predicate that a module sees by this name, or else a new one of its own. */
  public Predicate changeable(Namespace module, String name, int arity) {
    Predicate local = module.predicate(name, arity);
    boolean seen = module.isClosed() ? resolve(local) && !local.borrowed : resolveLeniently(local);
    // A module that no file declared is there to keep clauses apart from user's.
    boolean apart = module.isClosed() && !module.declared && local.imported == null;
    if (seen && local.definition.dynamic && (!apart || local.kind == Kind.CLAUSES)) {
      return local.definition;
    }
    Predicate predicate = local.isProgramImport() ? local.definition : own(module, name, arity);
    predicate.makeChangeable();
    return predicate;
  }

  /** Declares a predicate multifile. It joins one of user, and those of open modules join. */
  public void declareMultifile(Namespace module, String name, int arity) {
    Predicate local = module.predicate(name, arity);
    if (local.kind != Kind.CLAUSES && local.imported == null) {
      Predicate usual = user.predicate(name, arity);
      Predicate other =
          usual.kind == Kind.CLAUSES || module.isClosed() ? usual : inOpenModule(local);
      if (other != null && other.multifile) {
        local.imported = other;
        forgetAliases();
      }
    }
    own(module, name, arity).multifile = true;
  }

  /** Has calls of a module's predicate name their module in the arguments with these bits. */
  public void declareMeta(Namespace module, String name, int arity, long metaArguments) {
    Predicate predicate = module.predicate(name, arity);
    predicate.metaArguments = metaArguments;
    if (predicate.kind == Kind.CLAUSES) {
      predicate.link(predicate);
    }
    forgetAliases();
  }

  /** Gives the module user a predicate in Java. */
  public void define(String name, int arity, Builtin builtin) {
    Predicate predicate = user.predicate(name.intern(), arity);
    predicate.undefine();
    predicate.builtin = builtin;
    predicate.kind = Kind.BUILTIN;
  }

  /** Adds a clause to this machine's library. Programs see its predicate, and may redefine it. */
  public void extendLibrary(Term clause) {
    Indicator name = Indicator.ofHead(Database.headOf(clause));
    Predicate predicate = library.predicate(name.name(), name.arity());
    predicate.kind = Kind.CLAUSES;
    predicate.visible = true;
    predicate.clauses.add(new Clause(machine, predicate, clause, user, ""), true);
  }

  /** Whether the library has a predicate that no program may redefine. */
  public boolean isReserved(String name, int arity) {
    Predicate predicate = library.predicate(name, arity);
    return resolve(predicate) && predicate.reserved;
  }

  /** Whether goals call a reserved predicate by its name, and are not compiled in line. */
  public boolean isReplaceable(String name, int arity) {
    Kind kind = isReserved(name, arity) ? library.predicate(name, arity).kind : Kind.UNRESOLVED;
    return (kind == Kind.BUILTIN || kind == Kind.CLAUSES) && !Compiler.isTest(name, arity);
  }

  /** Has programs call a substitute for a replaceable predicate, or the original again for null. */
  public void replace(String name, int arity, @Nullable Predicate substitute) {
    user.predicate(name, arity).imported = substitute;
    forgetAliases();
  }

  /** After a predicate has come or gone, other modules may see another one by its name. */
  void noteChange() {
    if (byName.size() > 1) {
      forgetAliases();
    }
  }

  /** The predicates that the program defined or may extend, in all its modules. */
  public List<Predicate> programPredicates() {
    Set<Predicate> defined = new LinkedHashSet<>();
    for (Namespace module : byName.values()) {
      for (Predicate predicate : module.predicates()) {
        if (predicate.kind == Kind.CLAUSES) {
          defined.add(predicate);
        } else if (predicate.isLibraryExtension()) {
          defined.add(library.predicate(predicate.name, predicate.arity));
        }
      }
    }
    return new ArrayList<>(defined);
  }

  /** Those that a module defines or imports, by its names for them; for user, open ones too. */
  public List<Predicate> namesIn(Namespace module) {
    List<Predicate> names = new ArrayList<>();
    for (Predicate predicate : module.predicates()) {
      if (predicate.kind == Kind.CLAUSES
          || (predicate.isLibraryExtension() && resolve(predicate))
          || (predicate.imported != null && resolve(predicate) && predicate.isProgramImport())) {
        names.add(predicate);
      }
    }
    for (Predicate predicate : module == user ? programPredicates() : List.<Predicate>of()) {
      Predicate name = user.predicate(predicate.name, predicate.arity);
      if (predicate.module.open && (!resolve(name) || name.borrowed)) {
        names.add(predicate);
      }
    }
    return names;
  }

  /** The module that keeps a predicate of this name to itself, if any does. */
  public @Nullable String keeperOf(String name, int arity) {
    for (Namespace module : byName.values()) {
      if (module != user && module.predicate(name, arity).kind == Kind.CLAUSES) {
        return module.name;
      }
    }
    LibraryImage.Entry entry = source.image().entry(name + "/" + arity);
    return entry == null ? null : entry.module();
  }
}
