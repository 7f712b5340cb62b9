package org.pincer.machine.host;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.builtin.ControlBuiltins;
import org.pincer.machine.builtin.DatabaseBuiltins;
import org.pincer.machine.builtin.FlagBuiltins;
import org.pincer.machine.builtin.LoadBuiltins;
import org.pincer.machine.builtin.MutationBuiltins;
import org.pincer.machine.builtin.ReadWriteBuiltins;
import org.pincer.machine.builtin.StreamBuiltins;
import org.pincer.machine.builtin.StringBuiltins;
import org.pincer.machine.builtin.SystemBuiltins;
import org.pincer.machine.builtin.TermBuiltins;
import org.pincer.machine.builtin.TextBuiltins;
import org.pincer.machine.builtin.VariableBuiltins;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.ConstraintSolver;
import org.pincer.machine.core.Library;
import org.pincer.machine.core.Machine;
import org.pincer.machine.image.LibraryImage;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;

/** The builtins and library of a general Prolog. A constraint system extends it. */
public class HostLibrary implements Library {
  /** Libraries of SWI-Prolog whose everyday predicates are here, in modules of other names. */
  private static final List<String> ALWAYS_LOADED =
      List.of(
          "aggregate",
          "apply_macros",
          "arithmetic",
          "dif",
          "gensym",
          "occurs",
          "pairs",
          "readutil",
          "solution_sequences",
          "statistics",
          "system",
          "when",
          "yall");

  private final LibraryImage image;

  public HostLibrary() {
    this(new LibraryImage(HostLibrary.class));
  }

  /** With an image that was built from this library's source and more. */
  protected HostLibrary(LibraryImage image) {
    this.image = image;
  }

  @Override
  public final Machine start(Streams streams) {
    Machine machine = new Machine(this);
    machine.provide(Streams.class, streams);
    machine.provide(Loader.class, new Loader(machine));
    return machine;
  }

  @Override
  public final LibraryImage image() {
    return image;
  }

  @Override
  public ConstraintSolver newSolver(Machine machine) {
    return new NoConstraints();
  }

  @Override
  public boolean has(String name) {
    return ALWAYS_LOADED.contains(name) || image.exports(name) != null;
  }

  @Override
  public boolean use(Machine machine, String name) {
    return ALWAYS_LOADED.contains(name);
  }

  @Override
  public final @Nullable Builtin core(String indicator) {
    Builtin found = TermBuiltins.find(indicator);
    found = found != null ? found : TextBuiltins.find(indicator);
    found = found != null ? found : DatabaseBuiltins.find(indicator);
    found = found != null ? found : StreamBuiltins.find(indicator);
    found = found != null ? found : ReadWriteBuiltins.find(indicator);
    found = found != null ? found : MutationBuiltins.findReserved(indicator);
    found = found != null ? found : FlagBuiltins.find(indicator);
    found = found != null ? found : LoadBuiltins.find(indicator);
    return found != null ? found : SystemBuiltins.find(indicator);
  }

  @Override
  public @Nullable Builtin other(String indicator) {
    Builtin found = VariableBuiltins.find(indicator);
    found = found != null ? found : MutationBuiltins.find(indicator);
    found = found != null ? found : ControlBuiltins.find(indicator);
    return found != null ? found : StringBuiltins.find(indicator);
  }

  /** The predicates of ISO Prolog that the library has as clauses, and a few as basic. */
  @Override
  public boolean isReserved(String indicator) {
    int slash = indicator.lastIndexOf('/');
    String arities =
        switch (indicator.substring(0, slash)) {
          case "repeat", "halt" -> "0";
          case "nl", "flush_output", "at_end_of_stream" -> "0 1";
          case "retract", "retractall", "current_predicate", "initialization" -> "1";
          case "write",
              "writeq",
              "write_canonical",
              "read",
              "put_char",
              "put_code",
              "put_byte",
              "get_char",
              "get_code",
              "get_byte",
              "peek_char",
              "peek_code",
              "peek_byte" ->
              "1 2";
          case "\\=",
              "length",
              "clause",
              "write_term",
              "read_term",
              "stream_property",
              "current_prolog_flag",
              "unify_with_occurs_check",
              "subsumes_term" ->
              "2";
          case "phrase" -> "2 3";
          case "arg", "atom_concat", "bagof", "setof", "current_op", "open" -> "3";
          case "sub_atom" -> "5";
          default -> "";
        };
    return indicator.length() == slash + 2 && arities.contains(indicator.substring(slash + 1));
  }
}
