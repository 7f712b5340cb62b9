package org.pincer.run.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.diagnosis.Cause;
import org.pincer.engine.diagnosis.Diagnoser;
import org.pincer.engine.graph.Derivatives;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.search.Box;
import org.pincer.engine.statistics.WorkCounter;

/**
 * The likely reason why some boxes stayed unknown, and what to try.
 *
 * @param boxes how many of the boxes that were examined have this cause
 * @param example the position of the first of them among all boxes, from 0
 */
public record Doubt(Cause cause, int boxes, long example, String reason, String advice) {
  /** The causes of a sample, the commonest first. */
  static List<Doubt> of(Tally tally, Box domain, Problem problem, Controls controls) {
    Diagnoser diagnoser =
        new Diagnoser(problem, new Derivatives(problem.graph, new Arithmetic(), new WorkCounter()));
    boolean crowded = tally.isCrowded(domain);
    Map<Cause, Doubt> byCause = new LinkedHashMap<>();
    for (Tally.Sample sample : tally.sample()) {
      Cause cause = diagnoser.causeOf(sample.box().bounds(), crowded);
      Doubt earlier = byCause.get(cause);
      int boxes = earlier == null ? 1 : earlier.boxes + 1;
      long example = earlier == null ? sample.position() : earlier.example;
      byCause.put(cause, new Doubt(cause, boxes, example, reason(cause), advice(cause, controls)));
      if (diagnoser.isSpent()) {
        break;
      }
    }
    List<Doubt> doubts = new ArrayList<>(byCause.values());
    doubts.sort((one, other) -> Integer.compare(other.boxes, one.boxes));
    return doubts;
  }

  private static String reason(Cause cause) {
    return switch (cause) {
      case SINGULAR -> "a singular point of the equations, such as a multiple root";
      case ON_BOUND -> "a solution on the bound of a variable";
      case INEQUALITY_EDGE -> "the edge of an inequality";
      case POLE -> "a pole, or the edge of a function's domain";
      case CONDITION -> "a conditional or piecewise constraint, or a jump";
      case CONTINUUM -> "a continuum of solutions";
      case OVERDETERMINED -> "more equations than variables";
      case OVERFLOW -> "numbers so large that they overflow";
      case PRECISION -> "too coarse a precision, or rounding errors";
      case BLOW_UP -> "a trajectory that blows up, or leaves the domain of its equations";
      case LOST_TRAJECTORY ->
          "a trajectory that cannot be enclosed, as in a stiff or chaotic system";
      case QUANTIFIER -> "the edge of the region where a quantifier holds";
    };
  }

  private static String advice(Cause cause, Controls controls) {
    return switch (cause) {
      case SINGULAR -> "cancel a repeated factor, or replace an equation by its derivative";
      case ON_BOUND -> "widen the domain a little, so that the solution lies inside it";
      case INEQUALITY_EDGE ->
          "to prove a root there, leave the inequality out; to thin the border of a region, lower "
              + controls.precision();
      case POLE -> "multiply out the divisor, or keep the domains away from that point";
      case CONDITION -> "solve each case as a model of its own";
      case CONTINUUM ->
          "to get points, fix a variable or add an independent equation; to get a finer cover,"
              + " lower "
              + controls.precision();
      case OVERDETERMINED -> "leave out the equations that follow from the others";
      case OVERFLOW -> "give the variables smaller, finite domains, or rescale them";
      case PRECISION ->
          "lower " + controls.precision() + "; if that does not help, avoid terms that cancel";
      case BLOW_UP -> "keep the domains to where the trajectories last until they are read";
      case LOST_TRAJECTORY -> "read it at an earlier time, or narrow the domains of its parameters";
      case QUANTIFIER ->
          "to thin the border, lower "
              + controls.precision()
              + "; to prove single points, make the names that exists binds variables";
    };
  }
}
