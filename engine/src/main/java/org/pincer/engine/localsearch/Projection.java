package org.pincer.engine.localsearch;

import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.linear.Vectors;

/**
 * The shortest d with a d = b for some rows and a d &lt;= b for others, in plain floating point.
 * Rows have length 1. An equation that depends on earlier ones is left out.
 *
 * <p>From Goldfarb and Idnani (1983), "A numerically stable dual method for solving strictly convex
 * quadratic programs".
 */
final class Projection {
  /** A row that keeps less of its length depends on the others, but for the error of the point. */
  static final double DEPENDENT = 1e-7;

  /** A row, with the violation that does not count, and the caller's name for it. */
  static final class Line {
    final double[] normal;
    final double limit;
    final double tolerance;
    final int name;
    private boolean equation;
    private double multiplier;

    /**
     * Its part at right angles to the rows before it, and its coordinates on theirs and on that.
     */
    private double[] axis = new double[0];

    private double[] coordinates = axis;

    Line(double[] normal, double limit, double tolerance, int name) {
      this.normal = normal;
      this.limit = limit;
      this.tolerance = tolerance;
      this.name = name;
    }
  }

  final double[] step;
  long flops;
  private final List<Line> active = new ArrayList<>();

  Projection(int size) {
    step = new double[size];
  }

  /** Equations come before all inequalities. False if it depends on the earlier ones. */
  boolean addEquation(Line line) {
    line.equation = true;
    double length = orthogonalise(line);
    if (length > 0) {
      Vectors.addMultiple(step, -excess(line) / length, line.axis);
      active.add(line);
    }
    return length > 0;
  }

  private double excess(Line line) {
    return Vectors.dot(line.normal, step) - line.limit;
  }

  private double orthogonalise(Line line) {
    int count = active.size();
    line.axis = line.normal.clone();
    line.coordinates = new double[count + 1];
    for (int k = 0; k < count; k++) {
      line.coordinates[k] = Vectors.dot(line.axis, active.get(k).axis);
      if (line.coordinates[k] != 0) {
        Vectors.addMultiple(line.axis, -line.coordinates[k], active.get(k).axis);
      }
    }
    flops += 2L * count * step.length;
    double length = Math.sqrt(Vectors.dot(line.axis, line.axis));
    line.coordinates[count] = length > DEPENDENT ? length : 0;
    Vectors.scale(line.axis, length > DEPENDENT ? 1 / length : 0);
    return line.coordinates[count];
  }

  /** Gives some inequalities that cannot all hold, or none if it has done what it can. */
  List<Line> addInequalities(List<Line> lines) {
    for (int round = 0; round < 3 * lines.size(); round++) {
      Line worst = null;
      double most = 0;
      for (Line line : lines) {
        double excess = excess(line);
        if (excess > line.tolerance && excess > most && !active.contains(line)) {
          most = excess;
          worst = line;
        }
      }
      flops += (long) lines.size() * step.length;
      List<Line> conflict = worst == null ? List.of() : enforce(worst);
      if (worst == null || !conflict.isEmpty()) {
        return conflict;
      }
    }
    return List.of();
  }

  /** An active inequality whose multiplier reaches 0 on the way is let go. */
  private List<Line> enforce(Line line) {
    line.multiplier = 0;
    while (true) {
      double length = orthogonalise(line);
      double[] shares = inTermsOfActive(line);
      double full = length > 0 ? excess(line) / (length * length) : Double.POSITIVE_INFINITY;
      double move = full;
      int blocking = -1;
      List<Line> conflict = new ArrayList<>(List.of(line));
      for (int k = 0; k < active.size(); k++) {
        Line other = active.get(k);
        if (!other.equation && shares[k] > DEPENDENT && other.multiplier / shares[k] < move) {
          move = other.multiplier / shares[k];
          blocking = k;
        } else if (!other.equation && shares[k] < -DEPENDENT) {
          conflict.add(other);
        }
      }
      if (!(move < Double.POSITIVE_INFINITY)) {
        return conflict;
      }
      Vectors.addMultiple(step, -move * length, line.axis);
      line.multiplier += move;
      for (int k = 0; k < active.size(); k++) {
        active.get(k).multiplier -= move * shares[k];
      }
      if (blocking < 0) {
        active.add(line);
        return List.of();
      }
      release(blocking);
    }
  }

  private double[] inTermsOfActive(Line line) {
    double[] shares = line.coordinates.clone();
    for (int k = active.size() - 1; k >= 0 && !active.get(k).equation; k--) {
      double[] column = active.get(k).coordinates;
      shares[k] /= column[k];
      Vectors.addMultiple(shares, -shares[k], column, k);
    }
    return shares;
  }

  private void release(int index) {
    List<Line> later = new ArrayList<>(active.subList(index + 1, active.size()));
    active.subList(index, active.size()).clear();
    for (Line line : later) {
      if (orthogonalise(line) > 0) {
        active.add(line);
      }
    }
  }
}
