package org.pincer.engine.contractor;

import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.relaxation.Relaxation;
import org.pincer.engine.simplex.DualSimplex;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.Store;

/** The contractors of one problem, on its current box. */
final class Contractors {
  final CurrentBox box;
  final HullConsistency hullConsistency;
  final BoxConsistency boxConsistency;
  private final Relaxation relaxation;
  private final DualSimplex simplex;

  Contractors(Problem problem, Store store) {
    WorkCounter counter = new WorkCounter();
    Arithmetic arithmetic = store.arithmetic();
    box = new CurrentBox(problem, store, problem.formulas.storeVariables());
    hullConsistency = new HullConsistency(problem, arithmetic, counter);
    boxConsistency =
        new BoxConsistency(
            problem, new Derivatives(problem.graph, arithmetic, counter), arithmetic);
    relaxation = new Relaxation(problem.unnamed, problem.unnamedRows, arithmetic, counter);
    simplex = new DualSimplex(relaxation.polytope(), counter);
  }

  boolean propagate() {
    double[] narrowed = box.copy();
    return hullConsistency.narrow(narrowed, 0.01) && box.narrowTo(narrowed);
  }

  boolean narrowLinearly() {
    return PolytopeHull.narrow(box, relaxation, simplex::narrowVariables);
  }
}
