package org.pincer.prolog.clp;

import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Rat;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/**
 * Posts constraints as clpBNR does. Like terms are collected first, and an equation between a
 * variable and another, or a fraction, unifies the two.
 */
final class ClpBnrPoster {
  private final Machine machine;
  private final ConstraintCompiler compiler;

  ClpBnrPoster(Machine machine) {
    this.machine = machine;
    compiler = new ConstraintCompiler(machine, Intervals.store(machine));
  }

  /** False if a unification has shown that there is no solution. The caller narrows. */
  boolean post(Term constraints) {
    for (Term conjunct : ConstraintCompiler.conjuncts(constraints)) {
      // An earlier conjunct may have bound this one.
      if (!postOne(conjunct.deref())) {
        return false;
      }
    }
    return true;
  }

  private boolean postOne(Term constraint) {
    LikeTerms collector = new LikeTerms();
    Term collected = collector.collect(constraint);
    if (!collector.absorbed().isEmpty()) {
      Ties.joinAll(machine, constraint);
    }
    if (!(collected instanceof Struct equation) || !isUnification(equation)) {
      // With no variable left, the constraint can be reached only through these.
      for (Term dropped : collector.absorbed()) {
        compiler.expression(dropped);
      }
      compiler.constrain(collected);
      return true;
    }
    compiler.expression(equation.arg(0) instanceof Var ? equation.arg(0) : equation.arg(1));
    return machine.unify(equation.args[0], equation.args[1]);
  }

  private static boolean isUnification(Struct term) {
    if (!LikeTerms.isEquation(term)) {
      return false;
    }
    Term other = term.arg(term.arg(0) instanceof Var ? 1 : 0);
    return (term.arg(0) instanceof Var || term.arg(1) instanceof Var)
        && (other instanceof Var || other instanceof Rat || other instanceof Int);
  }
}
