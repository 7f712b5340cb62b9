package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.Clause;
import it.unibo.tuprolog.core.Struct;
import it.unibo.tuprolog.core.Substitution;
import it.unibo.tuprolog.core.operators.OperatorSet;
import it.unibo.tuprolog.solve.ExecutionContext;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Solver;
import it.unibo.tuprolog.solve.channel.InputStore;
import it.unibo.tuprolog.solve.channel.OutputStore;
import it.unibo.tuprolog.solve.data.CustomDataStore;
import it.unibo.tuprolog.solve.flags.FlagStore;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import it.unibo.tuprolog.theory.Theory;
import it.unibo.tuprolog.unify.Unificator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kotlin.sequences.Sequence;
import org.pincer.prolog.tuprolog.Ledger.Source;

/**
 * What a user's primitive, or an exception, sees of a solver. Its side effects change the solver. A
 * theory is converted only if somebody asks for it.
 */
final class CoreContext extends StandardChannels implements ExecutionContext {
  final QueryState query;
  private final CoreSolver solver;
  private final Struct procedure;

  /** The theories as they were first asked for. */
  private final Map<Source, Theory> theories = new EnumMap<>(Source.class);

  CoreContext(CoreSolver solver, QueryState query, Struct procedure) {
    this.solver = solver;
    this.query = query;
    this.procedure = procedure;
  }

  /** The context of a call that this one's query makes. */
  CoreContext calling(Struct goal) {
    return new CoreContext(solver, query, goal);
  }

  @Override
  public Struct getProcedure() {
    return procedure;
  }

  @Override
  public Substitution.Unifier getSubstitution() {
    return Substitution.empty();
  }

  @Override
  public List<Struct> getLogicStackTrace() {
    return List.of(procedure);
  }

  @Override
  public long getStartTime() {
    return query.startTime;
  }

  @Override
  public long getMaxDuration() {
    return query.maxDuration;
  }

  @Override
  public Theory getStaticKb() {
    return theories.computeIfAbsent(Source.STATIC, solver::snapshot);
  }

  @Override
  public Theory getDynamicKb() {
    return theories.computeIfAbsent(Source.DYNAMIC, solver::snapshot);
  }

  @Override
  public Unificator getUnificator() {
    return solver.getUnificator();
  }

  @Override
  public Runtime getLibraries() {
    return solver.getLibraries();
  }

  @Override
  public FlagStore getFlags() {
    return solver.getFlags();
  }

  @Override
  public OperatorSet getOperators() {
    return solver.getOperators();
  }

  @Override
  public InputStore getInputChannels() {
    return solver.getInputChannels();
  }

  @Override
  public OutputStore getOutputChannels() {
    return solver.getOutputChannels();
  }

  @Override
  public CustomDataStore getCustomData() {
    return query.data(solver.persistentData);
  }

  @Override
  public Solver createSolver(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputStore inputs,
      OutputStore outputs) {
    return createMutableSolver(unificator, libraries, flags, staticKb, dynamicKb, inputs, outputs);
  }

  @Override
  public MutableSolver createMutableSolver(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputStore inputs,
      OutputStore outputs) {
    return new CoreSolver(
        new Configuration(libraries, flags, staticKb, dynamicKb, inputs, outputs), solver);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // What a side effect leaves alone comes back as it was.
  public ExecutionContext update(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      OperatorSet operators,
      InputStore inputs,
      OutputStore outputs,
      CustomDataStore customData) {
    FlagStore flagsBefore = getFlags();
    Theory staticBefore = getStaticKb();
    Theory dynamicBefore = getDynamicKb();
    OperatorTables.replace(solver.machine, operators);
    solver.channels.set(inputs, outputs);
    solver.persistentData = customData.getPersistent();
    query.setData(customData);
    if (libraries != getLibraries()) {
      solver.setRuntime(libraries);
    }
    if (staticKb != staticBefore) {
      solver.load(loading -> loading.change(Source.STATIC, staticKb));
    }
    if (dynamicKb != dynamicBefore) {
      solver.load(loading -> loading.change(Source.DYNAMIC, dynamicKb));
    }
    if (!flags.equals(flagsBefore)) {
      solver.replaceFlags(flags);
    }
    return calling(procedure);
  }

  @Override
  public ExecutionContext apply(SideEffect effect) {
    // By way of a whole new theory, each of these would take as long as the theory is large.
    if (effect instanceof SideEffect.AddDynamicClauses add) {
      List<Clause> clauses = new ArrayList<>();
      add.getClauses().forEach(clauses::add);
      if (!clauses.stream().allMatch(Clause::isRule)) {
        return effect.applyTo(this);
      }
      if (add.getOnTop()) {
        Collections.reverse(clauses);
      }
      solver.insert(clauses, !add.getOnTop());
    } else if (effect instanceof SideEffect.RemoveDynamicClauses remove) {
      remove.getClauses().forEach(solver::retract);
    } else {
      return effect.applyTo(this);
    }
    return calling(procedure);
  }

  @Override
  public ExecutionContext apply(Iterable<? extends SideEffect> effects) {
    ExecutionContext context = this;
    for (SideEffect effect : effects) {
      context = context.apply(effect);
    }
    return context;
  }

  @Override
  public ExecutionContext apply(Sequence<? extends SideEffect> effects) {
    return ExecutionContext.DefaultImpls.apply(this, effects);
  }

  @Override
  public long getEndTime() {
    return ExecutionContext.DefaultImpls.getEndTime(this);
  }

  @Override
  public long getRemainingTime() {
    return ExecutionContext.DefaultImpls.getRemainingTime(this);
  }

  @Override
  public long getElapsedTime() {
    return ExecutionContext.DefaultImpls.getElapsedTime(this);
  }
}
