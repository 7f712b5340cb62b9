package org.pincer.prover.steps;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Box;
import org.pincer.checker.Evaluation;
import org.pincer.checker.Interval;
import org.pincer.checker.Statement;
import org.pincer.engine.simplex.DualSimplex;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.prover.steps.Linearisation.Row;

/**
 * The tree of a certificate while it grows: the present box, those that wait, and the lines so far.
 * Each method is one kind of step. Which to take when is decided in Prolog.
 */
public final class Proof {
  /** A state that the proof can go back to, as long as it has not been written out. */
  public static final class Mark {
    private final Box box;
    private final Interval[] heard;
    private final int length;

    private Mark(Box box, Interval[] heard, int length) {
      this.box = box;
      this.heard = heard;
      this.length = length;
    }
  }

  private final Lines lines = new Lines();
  private final WorkCounter counter = new WorkCounter();
  private final Forms forms;
  private final Propagator propagator;
  private final Smear smear;
  private final SingularForms singular;
  private final Bisector bisector;
  private final Deque<Mark> waiting = new ArrayDeque<>();
  private Box box;
  private Interval[] heard;
  private @Nullable CuttingPlanes planes;
  private @Nullable Linearisation linear;

  /**
   * Starts on a statement, to which it adds nodes.
   *
   * @param bound what the objective is claimed not to beat, or NaN
   * @param poll is run now and then, and may throw to stop the work
   */
  public Proof(Statement statement, double bound, Runnable poll) {
    if (Double.isFinite(bound)) {
      statement.requireBetterThan(bound);
    }
    lines.line("proof");
    forms = new Forms(statement, Double.isFinite(bound), lines, poll);
    smear = new Smear(forms);
    singular = new SingularForms(forms);
    bisector = new Bisector(forms);
    BitSet narrowed = new BitSet();
    singular.markNodes(narrowed);
    bisector.markSteps(narrowed);
    propagator = new Propagator(statement, forms.blocks, narrowed);
    box = forms.box;
    heard = propagator.unheard();
  }

  public Box box() {
    return box;
  }

  /** About one for each node that was visited. */
  public long work() {
    return counter.total() + (linear == null ? 0 : linear.work);
  }

  /** Hands over the lines so far. No earlier mark may be gone back to. */
  public long flush(OutputStream out) throws IOException {
    int length = lines.length();
    lines.writeTo(out);
    lines.cutTo(0);
    return length;
  }

  public Mark mark() {
    counter.add(heard.length / 16);
    return new Mark(box.copy(), heard.clone(), lines.length());
  }

  public void undo(Mark mark) {
    box = mark.box.copy();
    heard = mark.heard.clone();
    lines.cutTo(mark.length);
  }

  /** The share of the volume that is left since a mark. */
  public double left(Mark mark) {
    double volume = box.isClosed() ? 0 : 1;
    for (int j = 0; j < box.statement.variables(); j++) {
      volume *= Sizes.share(box.range(j), mark.box.range(j));
    }
    return volume;
  }

  public void split(int node, double cut, boolean lowerFirst) {
    lines.line("split").index(node).word(lowerFirst ? "<" : ">").number(cut);
    waiting.push(new Mark(box.split(node, cut, lowerFirst), heard.clone(), 0));
    counter.add(box.statement.size() / 32);
  }

  /** Goes on to the other part of the last split. It tells whether the first must be joined. */
  public boolean turn() {
    Mark other = waiting.pop();
    boolean open = !box.isClosed();
    lines.line(open ? "or" : "else");
    if (open) {
      waiting.push(new Mark(box, other.heard.clone(), 0));
    }
    box = other.box;
    heard = other.heard;
    return open;
  }

  public void join() {
    Mark first = waiting.pop();
    lines.line("join");
    box = box.join(first.box);
    heard = first.heard;
    counter.add(box.statement.size() / 8);
  }

  public void propagate() {
    counter.add(box.isClosed() ? 0 : propagator.run(box, heard, lines));
  }

  /** Evaluates the stated constraints too, and in fractions where sides are points. */
  public void evaluateExactly() {
    if (!box.isClosed()) {
      lines.line("exact");
      new Evaluation(box).run();
      counter.add(4L * box.statement.size());
    }
  }

  /** Bounds the quotients and the products with logarithms that intervals leave unbounded. */
  public void takeLimits() {
    singular.narrow(box, lines, counter);
  }

  public void enter(int claim) {
    lines.line("inside").index(claim);
    box.close();
  }

  private Linearisation linearise() {
    counter.add(linear == null ? 0 : linear.work);
    linear = new Linearisation(box, forms, lines);
    return linear;
  }

  public void newton() {
    if (!box.isClosed()) {
      NewtonStep.run(linearise(), counter);
    }
  }

  /** Narrows each variable by linear programming. */
  public void narrowLinearly() {
    if (box.isClosed()
        || (long) forms.rows.length * box.statement.variables() > Relaxation.MOST_ENTRIES / 4) {
      return;
    }
    Linearisation affine = linearise();
    Relaxation relaxation =
        new Relaxation(affine, forms.rows.length + 1 + 4 * affine.unbounded.size());
    for (int k : forms.rows) {
      relaxation.add(affine.row(k, null, box.range(k)), false);
    }
    for (int k : affine.unbounded) {
      for (Estimator cut : box.isClosed() ? List.<Estimator>of() : Estimator.spread(box, k)) {
        relaxation.add(box.isClosed() ? null : affine.row(k, cut, cut.cut(box).bounds()), false);
      }
    }
    if (!boundOpenSides(affine, relaxation) && !box.isClosed()) {
      relaxation.foldLoneColumns();
      new DualSimplex(relaxation, counter).narrowVariables();
    }
  }

  /**
   * Maximises the sum of the columns that are unbounded on one side. Each then has a coefficient of
   * a sure sign, which it would not have in the bound on any one of them.
   */
  private boolean boundOpenSides(Linearisation affine, Relaxation relaxation) {
    Row sum = new Row(0, null, new double[affine.columns()]);
    for (int j = 0; j < sum.entries.length; j++) {
      sum.entries[j] = affine.openSides.get(j);
    }
    sum.lo = -Interval.INFINITY;
    sum.hi = Interval.INFINITY;
    if (!relaxation.add(sum, true)) {
      return false;
    }
    int last = relaxation.rows() - 1;
    double[] multipliers = new DualSimplex(relaxation, counter).optimiseRow(last, -1, false);
    if (multipliers != null) {
      multipliers[last] = 0;
      relaxation.tryRefuting(multipliers);
    }
    return true;
  }

  /** Starts a relaxation for the objective, which the next three methods work on. */
  public void relaxObjective() {
    planes = box.isClosed() ? null : new CuttingPlanes(linearise(), counter);
  }

  /** By how much its best vertex beats the claimed bound, or NaN if it has none. */
  public double solveRelaxation() {
    return planes != null && planes.solve() ? planes.shortfall : Double.NaN;
  }

  public int separate() {
    return planes == null ? 0 : planes.separate();
  }

  /** By the reduced costs, and perhaps by the range of each variable in the relaxation. */
  public void narrowByRelaxation(boolean thoroughly) {
    if (planes != null && !box.isClosed()) {
      if (thoroughly) {
        planes.narrowVariables();
      } else {
        planes.narrowByCosts();
      }
    }
  }

  /** For each side that can be split, its smear, width, fraction or blame; otherwise -1. */
  public double[] scores(String kind) {
    double[] scores =
        switch (kind) {
          case "smear" -> smear.scores(box);
          case "fraction" -> Bisector.fractions(box, planes == null ? null : planes.values);
          default -> bisector.widths(box);
        };
    if (kind.equals("blame")) {
      double[] blame = planes == null ? new double[scores.length] : planes.blame;
      for (int j = 0; j < scores.length; j++) {
        scores[j] = Math.min(1, scores[j]) * blame[j];
      }
    }
    counter.add(kind.equals("smear") ? forms.active.length : 0);
    return Bisector.splittable(box, scores);
  }

  /** The value of a variable at the last best vertex, or NaN. */
  public double vertex(int variable) {
    return planes == null ? Double.NaN : planes.values[variable];
  }

  public int openStep() {
    return bisector.openStep(box);
  }
}
