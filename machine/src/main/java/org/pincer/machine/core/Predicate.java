package org.pincer.machine.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** A name and arity in a module, and what it stands for there. */
public final class Predicate {
  /** How a call runs. */
  enum Kind {
    /** Not looked up yet, or not defined. */
    UNRESOLVED,
    CLAUSES,
    BUILTIN,
    /** A name that stands for a predicate of another module. */
    ALIAS,
    /** Names the caller's module in the meta-arguments, and then calls the definition. */
    META,
    CALL,
    /** M:Goal. */
    QUALIFIED,
    CATCH,
    /** A construct that the compiler takes apart. */
    CONTROL
  }

  /** The first and third arguments of catch/3. */
  private static final long CATCH_GOALS = 0b101;

  public final String name;
  public final int arity;
  public final Namespace module;
  final ClauseList clauses = new ClauseList();
  Kind kind = Kind.UNRESOLVED;
  @Nullable Builtin builtin;

  /** The predicate that the name stands for. */
  Predicate definition = this;

  /** What a call runs: the definition, or a stand-in for it that knows the caller's module. */
  Predicate target = this;

  /** The name in another module that this one imports. */
  @Nullable Predicate imported;

  /** A bit for each argument that is a goal, or otherwise depends on the caller's module. */
  long metaArguments;

  public boolean dynamic;
  public boolean discontiguous;
  public boolean multifile;

  /** Whether it stands for a private predicate of an open module, for want of any other. */
  boolean borrowed;

  boolean resolving;

  /** For a predicate of the library: its module, and whether programs see it or may redefine it. */
  @Nullable String libraryModule;

  boolean visible;
  boolean reserved;

  private final boolean library;

  /** Whether it has stood for a multifile predicate of the library, which it then always does. */
  private boolean extendsLibrary;

  Predicate(String name, int arity, Namespace module) {
    this.name = name;
    this.arity = arity;
    this.module = module;
    library = module.name.equals(Term.LIBRARY);
  }

  /** Makes calls of this name run a definition. */
  void link(Predicate found) {
    definition = found;
    target = found;
    extendsLibrary |= found.library && found.multifile;
    boolean implied = found.library && module.implied;
    if (found.kind == Kind.CALL || found.kind == Kind.QUALIFIED || found.kind == Kind.CONTROL) {
      standIn(found.kind, 0);
    } else if (found.kind == Kind.CATCH && !implied) {
      standIn(Kind.META, CATCH_GOALS);
    } else if (found.metaArguments != 0 && !implied) {
      standIn(Kind.META, found.metaArguments);
    }
  }

  private void standIn(Kind how, long arguments) {
    target = new Predicate(definition.name, arity, module);
    target.kind = how;
    target.definition = definition;
    target.metaArguments = arguments;
  }

  /** Leaves the name to be looked up anew. */
  void undefine() {
    kind = Kind.UNRESOLVED;
    definition = this;
    target = this;
    borrowed = false;
  }

  /** Whether the name has been found to stand for an import from a module of the program. */
  boolean isProgramImport() {
    return kind == Kind.ALIAS && imported != null && !definition.library;
  }

  boolean isLibraryExtension() {
    return extendsLibrary;
  }

  public Term indicator() {
    return Terms.indicator(name, arity);
  }

  public boolean isLibrary() {
    return library;
  }

  /** Whether it is the library's, and a program's own predicate of this name would hide it. */
  public boolean isReplaceable() {
    return library && !reserved && !multifile;
  }

  /** The clauses that may match a first argument, as they were when the cursor was made. */
  public static final class Cursor {
    private final Clause[] items;
    private final int end;
    private final long generation;
    private final Term first;
    private int index;

    private Cursor(ClauseList list, long generation, Term first) {
      items = list.items;
      end = list.end;
      this.generation = generation;
      this.first = first;
      index = Machine.nextMatch(items, list.start, end, generation, first);
    }

    public boolean hasNext() {
      return index < end;
    }

    public Clause next() {
      Clause clause = items[index];
      index = Machine.nextMatch(items, index + 1, end, generation, first);
      return clause;
    }
  }

  public Cursor cursor(Database database, Term head) {
    Term first = head instanceof Struct struct ? struct.arg(0) : head;
    return new Cursor(clauses.matching(first), database.generation, first);
  }

  /**
   * Makes it dynamic, which a static predicate of the program can become only while it is empty.
   */
  public void makeChangeable() {
    if (!dynamic && !library) {
      if (hasClauses()) {
        throw PrologError.permission("modify", "static_procedure", indicator());
      }
      dynamic = true;
    }
  }

  public boolean hasClauses() {
    return clauses.size() > 0;
  }

  /** The present clauses that may match a first argument. */
  public List<Clause> clauses(@Nullable Term first) {
    ClauseList list = first == null ? clauses : clauses.matching(first);
    List<Clause> found = new ArrayList<>();
    for (int i = list.start; i < list.end; i++) {
      Clause clause = list.items[i];
      if (clause.erasedAt == Long.MAX_VALUE && (first == null || clause.mayMatch(first))) {
        found.add(clause);
      }
    }
    return found;
  }
}
