package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Solver;
import it.unibo.tuprolog.solve.SolverBuilder;
import it.unibo.tuprolog.solve.SolverFactory;
import it.unibo.tuprolog.solve.channel.InputChannel;
import it.unibo.tuprolog.solve.channel.InputStore;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.channel.OutputStore;
import it.unibo.tuprolog.solve.exception.Warning;
import it.unibo.tuprolog.solve.flags.FlagStore;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.library.Runtime;
import it.unibo.tuprolog.theory.Theory;
import it.unibo.tuprolog.unify.Unificator;

/**
 * Makes 2p-kt solvers that run on Pincer's core. Each has a store of its own, and serves one thread
 * at a time. It has Pincer's predicates while {@link #getDefaultBuiltins} is among its libraries.
 * An interval in an answer is {@code [Low,High]}.
 */
public final class PincerSolverFactory implements SolverFactory {
  /** Makes a factory. It holds no state. */
  public PincerSolverFactory() {}

  @Override
  public SolverBuilder newBuilder() {
    return SolverFactory.DefaultImpls.newBuilder(this);
  }

  /** The library that stands for all of Pincer's predicates. */
  @Override
  public Library getDefaultBuiltins() {
    return CoreBuiltins.INSTANCE;
  }

  /** Those of 2p-kt, but that text in double quotes is read as codes. */
  @Override
  public FlagStore getDefaultFlags() {
    return FlagStore.DEFAULT.set("double_quotes", it.unibo.tuprolog.core.Atom.of("codes"));
  }

  @Override
  public Runtime getDefaultRuntime() {
    return SolverFactory.DefaultImpls.getDefaultRuntime(this);
  }

  @Override
  public Unificator getDefaultUnificator() {
    return SolverFactory.DefaultImpls.getDefaultUnificator(this);
  }

  @Override
  public Theory getDefaultStaticKb() {
    return SolverFactory.DefaultImpls.getDefaultStaticKb(this);
  }

  @Override
  public Theory getDefaultDynamicKb() {
    return SolverFactory.DefaultImpls.getDefaultDynamicKb(this);
  }

  @Override
  public InputChannel<String> getDefaultInputChannel() {
    return SolverFactory.DefaultImpls.getDefaultInputChannel(this);
  }

  @Override
  public OutputChannel<String> getDefaultOutputChannel() {
    return SolverFactory.DefaultImpls.getDefaultOutputChannel(this);
  }

  @Override
  public OutputChannel<String> getDefaultErrorChannel() {
    return SolverFactory.DefaultImpls.getDefaultErrorChannel(this);
  }

  @Override
  public OutputChannel<Warning> getDefaultWarningsChannel() {
    return SolverFactory.DefaultImpls.getDefaultWarningsChannel(this);
  }

  @Override
  public MutableSolver mutableSolverOf(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputStore inputs,
      OutputStore outputs) {
    return new CoreSolver(
        new Configuration(libraries, flags, staticKb, dynamicKb, inputs, outputs), null);
  }

  @Override
  public MutableSolver mutableSolverOf(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputChannel<String> in,
      OutputChannel<String> out,
      OutputChannel<String> err,
      OutputChannel<Warning> warnings) {
    return mutableSolverOf(
        unificator,
        libraries,
        flags,
        staticKb,
        dynamicKb,
        InputStore.fromStandard(in),
        OutputStore.fromStandard(out, err, warnings));
  }

  @Override
  public Solver solverOf(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputStore inputs,
      OutputStore outputs) {
    return mutableSolverOf(unificator, libraries, flags, staticKb, dynamicKb, inputs, outputs);
  }

  @Override
  public Solver solverOf(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputChannel<String> in,
      OutputChannel<String> out,
      OutputChannel<String> err,
      OutputChannel<Warning> warnings) {
    return mutableSolverOf(
        unificator, libraries, flags, staticKb, dynamicKb, in, out, err, warnings);
  }

  @Override
  public Solver solverWithDefaultBuiltins(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputChannel<String> in,
      OutputChannel<String> out,
      OutputChannel<String> err,
      OutputChannel<Warning> warnings) {
    return mutableSolverOf(
        unificator, withBuiltins(libraries), flags, staticKb, dynamicKb, in, out, err, warnings);
  }

  @Override
  public MutableSolver mutableSolverWithDefaultBuiltins(
      Unificator unificator,
      Runtime libraries,
      FlagStore flags,
      Theory staticKb,
      Theory dynamicKb,
      InputChannel<String> in,
      OutputChannel<String> out,
      OutputChannel<String> err,
      OutputChannel<Warning> warnings) {
    return mutableSolverOf(
        unificator, withBuiltins(libraries), flags, staticKb, dynamicKb, in, out, err, warnings);
  }

  private Runtime withBuiltins(Runtime libraries) {
    Library builtins = getDefaultBuiltins();
    return libraries.containsValue(builtins) ? libraries : libraries.plus(builtins);
  }
}
