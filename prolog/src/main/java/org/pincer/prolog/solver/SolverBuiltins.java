package org.pincer.prolog.solver;

import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;

/**
 * Finds the builtins on systems of constraints, which are grouped as the packages of the engine
 * are.
 */
public final class SolverBuiltins {
  private SolverBuiltins() {}

  public static @Nullable Builtin find(String indicator) {
    Builtin found = ConstraintSystemBuiltins.find(indicator);
    found = found != null ? found : BoxBuiltins.find(indicator);
    found = found != null ? found : ContractorBuiltins.find(indicator);
    found = found != null ? found : RelaxationBuiltins.find(indicator);
    found = found != null ? found : LiftingBuiltins.find(indicator);
    found = found != null ? found : NewtonBuiltins.find(indicator);
    found = found != null ? found : ProofBuiltins.find(indicator);
    found = found != null ? found : BisectionBuiltins.find(indicator);
    found = found != null ? found : LocalSearchBuiltins.find(indicator);
    found = found != null ? found : DiscreteBuiltins.find(indicator);
    found = found != null ? found : PieceBuiltins.find(indicator);
    found = found != null ? found : SquaresBuiltins.find(indicator);
    found = found != null ? found : QuadraticBuiltins.find(indicator);
    found = found != null ? found : CountingBuiltins.find(indicator);
    found = found != null ? found : QuantifierBuiltins.find(indicator);
    found = found != null ? found : SearchBuiltins.find(indicator);
    return found != null || !indicator.startsWith("$") ? found : ProverBuiltins.find(indicator);
  }
}
