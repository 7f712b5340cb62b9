package org.pincer.prolog.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.ConstraintSolver;
import org.pincer.machine.core.Machine;
import org.pincer.machine.host.HostLibrary;
import org.pincer.machine.image.LibraryImage;
import org.pincer.machine.io.Streams;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.prolog.clp.InspectionBuiltins;
import org.pincer.prolog.clp.IntervalSolver;
import org.pincer.prolog.clp.StoreBuiltins;
import org.pincer.prolog.plot.PlotBuiltins;
import org.pincer.prolog.solver.SolverBuiltins;

/** The whole of Pincer's Prolog: the general library, the kernels and the metalevel library. */
public final class StandardLibrary extends HostLibrary {
  public static final StandardLibrary INSTANCE = new StandardLibrary();

  private static final int CLPBNR_RATIONAL_BYTES = 16;

  private static final List<String> CLPBNR_LIBRARIES =
      List.of("clpBNR", "clpBNR_toolkit", "clpBNR_search");

  private StandardLibrary() {
    super(new LibraryImage(StandardLibrary.class));
  }

  /** A machine with the whole library. */
  public static Machine newMachine(Streams streams) {
    return INSTANCE.start(streams);
  }

  /** Whether Name/Arity is a builtin or a library predicate, private or not. */
  public static boolean defines(String indicator) {
    return INSTANCE.image().entry(indicator) != null
        || INSTANCE.core(indicator) != null
        || INSTANCE.other(indicator) != null;
  }

  @Override
  public ConstraintSolver newSolver(Machine machine) {
    return new IntervalSolver(machine);
  }

  @Override
  public boolean has(String name) {
    return CLPBNR_LIBRARIES.contains(name) || super.has(name);
  }

  @Override
  public boolean use(Machine machine, String name) {
    if (!CLPBNR_LIBRARIES.contains(name)) {
      return super.use(machine, name);
    }
    // clpBNR sets these when it is loaded, and its programs count on exact quotients.
    machine.flags().putIfAbsent("prefer_rationals", Atom.TRUE);
    machine.flags().putIfAbsent("max_rational_size", new Int(CLPBNR_RATIONAL_BYTES));
    return machine.solver().setFlag("constraint_dialect", new Atom("clpBNR"));
  }

  @Override
  public @Nullable Builtin other(String indicator) {
    Builtin found = StoreBuiltins.find(indicator);
    found = found != null ? found : InspectionBuiltins.find(indicator);
    found = found != null ? found : SolverBuiltins.find(indicator);
    found = found != null ? found : super.other(indicator);
    return found != null ? found : PlotBuiltins.find(indicator);
  }

  @Override
  public boolean isReserved(String indicator) {
    return indicator.equals("{}/1") || super.isReserved(indicator);
  }
}
