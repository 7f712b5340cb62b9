package org.pincer.engine.quantifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.problem.Problem;
import org.pincer.engine.store.Relation;
import org.pincer.engine.store.Store;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Formulas.Constraint;

/** Puts the bodies of asserted quantifiers among the formulas that assert them. */
public final class Instances {
  /** A universal quantifier at the bound sides of a box of its body. */
  public static final class Instance {
    final Occurrence occurrence;
    final double[] point;

    public Instance(Occurrence occurrence, double[] point) {
      this.occurrence = occurrence;
      this.point = point.clone();
    }
  }

  /** Stands for no margin at all. */
  public static final double EXACT = -1;

  private Instances() {}

  /**
   * Replaces each asserted existential quantifier by its body, over new variables. The values that
   * the old variables take at solutions stay the same.
   */
  public static void liftExistentials(Formulas formulas, Store store) {
    for (boolean found = true; found; ) {
      found = false;
      for (Occurrence each : Occurrence.in(formulas)) {
        Quantifier quantifier = each.quantifier;
        if (!quantifier.universal && each.assertion != null) {
          found = formulas.constraints().removeIf(each.assertion::equals);
          int[] own = new int[quantifier.body.size];
          Arrays.setAll(
              own,
              i ->
                  i < quantifier.arguments
                      ? each.arguments[i]
                      : formulas.variable(store.newVariable()));
          int[] image = state(quantifier, own, 0, formulas);
          for (int j = 0; j < quantifier.boundCount(); j++) {
            formulas.relate(
                Relation.LESS_EQUAL, image[quantifier.ends[2 * j]], own[quantifier.arguments + j]);
            formulas.relate(
                Relation.LESS_EQUAL,
                own[quantifier.arguments + j],
                image[quantifier.ends[2 * j + 1]]);
          }
        }
      }
    }
  }

  /** States a body over these nodes, with each order made stricter by a margin. */
  private static int[] state(Quantifier quantifier, int[] variables, double margin, Formulas into) {
    int[] image = quantifier.body.formulas.copyNodes(i -> variables[i], into);
    for (Constraint each : quantifier.body.formulas.constraints()) {
      boolean order = each.relation() == Relation.LESS || each.relation() == Relation.LESS_EQUAL;
      if (order && margin > 0) {
        int raised = into.apply(Op.ADD, image[each.a()], into.number(margin));
        into.relate(each.relation(), raised, image[each.b()]);
      } else {
        Formulas.restate(each, image, into);
      }
    }
    return image;
  }

  /**
   * An optimisation with instances added. With {@link #EXACT} it has the same solutions. With a
   * margin it is only a guide, and the quantifiers of those instances are left out.
   */
  public static Problem added(
      Problem problem, List<Instance> instances, double margin, Store store, int[] variables) {
    Formulas formulas = new Formulas(store);
    int[] image = problem.formulas.copyNodes(i -> formulas.variable(variables[i]), formulas);
    List<Constraint> kept = new ArrayList<>(problem.formulas.constraints());
    for (Instance instance : instances) {
      Quantifier quantifier = instance.occurrence.quantifier;
      if (instance.occurrence.assertion == null
          || !quantifier.universal
          || !quantifier.isWitness(instance.point)) {
        throw new IllegalArgumentException("this is no instance of an asserted quantifier");
      }
      int[] own = new int[quantifier.body.size];
      for (int i = 0; i < own.length; i++) {
        own[i] =
            i < quantifier.arguments
                ? image[instance.occurrence.arguments[i]]
                : formulas.number(instance.point[2 * i]);
      }
      state(quantifier, own, margin, formulas);
      kept.removeIf(each -> margin != EXACT && each.equals(instance.occurrence.assertion));
    }
    // The objective's definition stays the last.
    for (Constraint each : kept) {
      Formulas.restate(each, image, formulas);
    }
    return new Problem(
        formulas, problem.hull, problem.asked, problem.objective, store.arithmetic());
  }
}
