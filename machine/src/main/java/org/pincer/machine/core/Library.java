package org.pincer.machine.core;

import org.jspecify.annotations.Nullable;
import org.pincer.machine.image.LibraryImage;
import org.pincer.machine.io.Streams;

/** The predicates that a machine starts with. Each is asked for once, on its first use. */
public interface Library {
  /** The part that is written in Prolog, and the manual of all. */
  LibraryImage image();

  /** The builtins that no program may redefine. */
  @Nullable Builtin core(String indicator);

  @Nullable Builtin other(String indicator);

  /** Whether no program may redefine this predicate, although it is written in Prolog. */
  boolean isReserved(String indicator);

  /** A solver for a machine that is being made. */
  ConstraintSolver newSolver(Machine machine);

  /** Whether use_module(library(Name)) would succeed. */
  boolean has(String name);

  /** Does what use_module(library(Name)) asks beyond imports; false if it knows no such name. */
  boolean use(Machine machine, String name);

  /** A new machine with this library. */
  Machine start(Streams streams);
}
