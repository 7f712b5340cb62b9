package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.Clause;
import it.unibo.tuprolog.core.Struct;
import it.unibo.tuprolog.core.Term;
import it.unibo.tuprolog.core.Var;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.SolveOptions;
import it.unibo.tuprolog.solve.flags.NotableFlag;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.theory.RetractResult;
import it.unibo.tuprolog.theory.Theory;
import java.util.List;
import kotlin.Pair;
import kotlin.sequences.Sequence;

/** The methods of a solver that only call its others. Java does not inherit Kotlin's defaults. */
abstract class SolverOverloads extends StandardChannels implements MutableSolver {
  @Override
  public final MutableSolver clone() {
    return copy(
        getUnificator(),
        getLibraries(),
        getFlags(),
        getStaticKb(),
        getDynamicKb(),
        getStandardInput(),
        getStandardOutput(),
        getStandardError(),
        getWarnings());
  }

  @Override
  public final Sequence<Solution> solve(Struct goal) {
    return MutableSolver.DefaultImpls.solve(this, goal);
  }

  @Override
  public final Sequence<Solution> solve(Struct goal, long timeout) {
    return MutableSolver.DefaultImpls.solve(this, goal, timeout);
  }

  @Override
  public final List<Solution> solveList(Struct goal) {
    return MutableSolver.DefaultImpls.solveList(this, goal);
  }

  @Override
  public final List<Solution> solveList(Struct goal, long timeout) {
    return MutableSolver.DefaultImpls.solveList(this, goal, timeout);
  }

  @Override
  public final List<Solution> solveList(Struct goal, SolveOptions options) {
    return MutableSolver.DefaultImpls.solveList(this, goal, options);
  }

  @Override
  public final Solution solveOnce(Struct goal) {
    return MutableSolver.DefaultImpls.solveOnce(this, goal);
  }

  @Override
  public final Solution solveOnce(Struct goal, long timeout) {
    return MutableSolver.DefaultImpls.solveOnce(this, goal, timeout);
  }

  @Override
  public final Solution solveOnce(Struct goal, SolveOptions options) {
    return MutableSolver.DefaultImpls.solveOnce(this, goal, options);
  }

  @Override
  public final void loadStaticClauses(Clause... clauses) {
    MutableSolver.DefaultImpls.loadStaticClauses(this, clauses);
  }

  @Override
  public final void loadStaticClauses(Iterable<? extends Clause> clauses) {
    MutableSolver.DefaultImpls.loadStaticClauses(this, clauses);
  }

  @Override
  public final void loadStaticClauses(Sequence<? extends Clause> clauses) {
    MutableSolver.DefaultImpls.loadStaticClauses(this, clauses);
  }

  @Override
  public final void loadDynamicClauses(Clause... clauses) {
    MutableSolver.DefaultImpls.loadDynamicClauses(this, clauses);
  }

  @Override
  public final void loadDynamicClauses(Iterable<? extends Clause> clauses) {
    MutableSolver.DefaultImpls.loadDynamicClauses(this, clauses);
  }

  @Override
  public final void loadDynamicClauses(Sequence<? extends Clause> clauses) {
    MutableSolver.DefaultImpls.loadDynamicClauses(this, clauses);
  }

  @Override
  public final void loadLibrary(Library library) {
    setRuntime(getLibraries().plus(library));
  }

  @Override
  public final void unloadLibrary(Library library) {
    setRuntime(
        Runtime.of(
            getLibraries().getLibraries().stream()
                .filter(other -> !other.getAlias().equals(library.getAlias()))
                .toList()));
  }

  @Override
  public final void assertA(Struct fact) {
    assertA(fact instanceof Clause clause ? clause : Clause.of(fact));
  }

  @Override
  public final void assertZ(Struct fact) {
    assertZ(fact instanceof Clause clause ? clause : Clause.of(fact));
  }

  @Override
  public final RetractResult<Theory> retract(Struct head) {
    return retract(withAnyBody(head));
  }

  @Override
  public final RetractResult<Theory> retractAll(Struct head) {
    return retractAll(withAnyBody(head));
  }

  private static Clause withAnyBody(Struct head) {
    return head instanceof Clause clause ? clause : Clause.of(head, Var.anonymous());
  }

  @Override
  public final void setFlag(Pair<String, ? extends Term> flag) {
    setFlag(flag.getFirst(), flag.getSecond());
  }

  @Override
  public final void setFlag(NotableFlag flag) {
    setFlag(flag.toPair());
  }
}
