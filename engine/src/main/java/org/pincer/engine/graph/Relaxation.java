package org.pincer.engine.graph;

import java.util.List;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.linear.LinearForm;
import org.pincer.engine.linear.Polytope;
import org.pincer.engine.linear.PolytopeBuilder;
import org.pincer.engine.symbolic.Row;

/**
 * Encloses the solutions in a box by a polytope, from affine or from Chebyshev forms of the rows.
 */
public final class Relaxation {
  /** Chebyshev forms cancel better between rows, so affine forms must be clearly flatter. */
  private static final double AFFINE_ADVANTAGE = 0.8;

  private final Graph graph;
  private final Meter meter;
  private final AffineForms affine;
  private final ChebyshevForms chebyshev;
  private final LinearForm[] affineRows;
  private final LinearForm[] chebyshevRows;
  private final PolytopeBuilder builder;

  /** For a graph and the rows that it was made of. */
  public Relaxation(Graph graph, List<Row> rows, Arithmetic arithmetic, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    affine = new AffineForms(graph, arithmetic, meter);
    chebyshev = new ChebyshevForms(rows, graph.variables, graph.relaxationColumns(), meter);
    affineRows = new LinearForm[graph.rows()];
    chebyshevRows = new LinearForm[graph.rows()];
    for (int row = 0; row < graph.rows(); row++) {
      affineRows[row] = new LinearForm(graph.variables, graph.relaxationColumns());
      chebyshevRows[row] = new LinearForm(graph.variables, chebyshev.columns());
    }
    builder = new PolytopeBuilder(graph.rows(), graph.variables, chebyshev.columns());
  }

  /** Its variable i stands for (x(i) - centre(i)) / radius(i). */
  public Polytope polytope() {
    return builder.polytope();
  }

  public double centre(int variable) {
    return affine.centre[variable];
  }

  public double radius(int variable) {
    return affine.reach[variable];
  }

  /** Fills the polytope for a box; false if the box is found to hold no solution. */
  public boolean relax(double[] box) {
    if (!affine.centreOn(box)) {
      return false;
    }
    chebyshev.centreOn(affine.centre, affine.reach);
    for (int row = 0; row < graph.rows(); row++) {
      affine.write(row, affineRows[row]);
      chebyshev.write(row, chebyshevRows[row]);
    }
    boolean affineFirst = isAffineFlatter();
    builder.clear();
    for (int row = 0; row < graph.rows(); row++) {
      LinearForm form =
          chebyshevRows[row].exists() && (!affineFirst || !affineRows[row].exists())
              ? chebyshevRows[row]
              : affineRows[row];
      if (form.exists() && !builder.add(row, form, graph.rowLo[row], graph.rowHi[row])) {
        return false;
      }
    }
    builder.build();
    meter.work += graph.cost / 4 + chebyshev.columns() / 4;
    return true;
  }

  /** On average over the rows, since forms of different kinds cannot cancel. */
  private boolean isAffineFlatter() {
    double logRatios = 0;
    for (int row = 0; row < graph.rows(); row++) {
      if (affineRows[row].exists() && chebyshevRows[row].exists()) {
        double ratio = affineRows[row].curvature() / chebyshevRows[row].curvature();
        logRatios += Math.log((ratio > 10 ? 10 : ratio > 0.1 ? ratio : 0.1) / AFFINE_ADVANTAGE);
      }
    }
    return logRatios < 0;
  }
}
