package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.flags.FlagStore;
import it.unibo.tuprolog.solve.flags.Unknown;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.pincer.machine.builtin.FlagBuiltins;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Term;

/**
 * The core's flags as those of 2p-kt. One that the core does not have is kept, and has no effect.
 */
final class Flags {
  private static final String UNKNOWN = "unknown";

  private final Machine machine;
  private final Libraries libraries;
  private final Map<String, Term> initial;
  private final Set<String> foreign = new HashSet<>();

  /** Whether unknown was last set to warning, which the core holds as error. */
  private boolean warns;

  Flags(Machine machine, Libraries libraries) {
    this.machine = machine;
    this.libraries = libraries;
    initial = FlagBuiltins.flags(machine);
  }

  FlagStore all() {
    Map<String, it.unibo.tuprolog.core.Term> flags = new TreeMap<>();
    FlagBuiltins.flags(machine)
        .forEach((name, value) -> flags.put(name, new Conversion(machine).fromCore(value)));
    // With constraints, a call that fails for want of a clause would read as a proof.
    if (warns && libraries.isBare()) {
      flags.replace(UNKNOWN, Unknown.ERROR, Unknown.WARNING);
    }
    return FlagStore.of(flags);
  }

  void set(String name, it.unibo.tuprolog.core.Term value) {
    boolean warning = name.equals(UNKNOWN) && value.equals(Unknown.WARNING);
    set(name, new Conversion(machine).toCore(warning ? Unknown.ERROR : value));
    if (name.equals(UNKNOWN)) {
      warns = warning;
    }
  }

  private void set(String name, Term value) {
    Term present = FlagBuiltins.flags(machine).get(name);
    if (present == null || foreign.contains(name) || name.equals("max_arity")) {
      foreign.add(name);
      machine.flags().put(name, value);
    } else if (!value.equals(present)) {
      // The builtin itself, since a primitive may have taken its name.
      Objects.requireNonNull(FlagBuiltins.find("set_prolog_flag/2"))
          .call(machine, new Term[] {new Atom(name), value});
    }
  }

  /** Sets these flags and removes the others. Those of the core go back to their first values. */
  void replace(FlagStore wanted) {
    FlagStore present = all();
    for (String name : present.keySet()) {
      if (!wanted.containsKey(name)) {
        if (foreign.remove(name)) {
          machine.flags().remove(name);
        } else if (initial.containsKey(name)) {
          set(name, initial.get(name));
        }
      }
    }
    wanted.forEach(
        (name, value) -> {
          if (!value.equals(present.get(name))) {
            set(name, value);
          }
        });
  }
}
