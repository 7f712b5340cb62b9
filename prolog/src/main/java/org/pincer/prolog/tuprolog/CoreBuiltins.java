package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.operators.Operator;
import it.unibo.tuprolog.core.operators.OperatorSet;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.classic.ClassicSolverFactory;
import it.unibo.tuprolog.solve.function.LogicFunction;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.primitive.PrimitiveWrapper;
import it.unibo.tuprolog.solve.primitive.Solve;
import it.unibo.tuprolog.solve.stdlib.primitive.CurrentFlag;
import it.unibo.tuprolog.solve.stdlib.primitive.EnsureExecutable;
import it.unibo.tuprolog.solve.stdlib.primitive.GetDurable;
import it.unibo.tuprolog.solve.stdlib.primitive.GetEphemeral;
import it.unibo.tuprolog.solve.stdlib.primitive.GetPersistent;
import it.unibo.tuprolog.solve.stdlib.primitive.Natural;
import it.unibo.tuprolog.solve.stdlib.primitive.SetDurable;
import it.unibo.tuprolog.solve.stdlib.primitive.SetEphemeral;
import it.unibo.tuprolog.solve.stdlib.primitive.SetFlag;
import it.unibo.tuprolog.solve.stdlib.primitive.SetPersistent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import kotlin.sequences.Sequence;
import kotlin.sequences.SequencesKt;
import org.pincer.machine.core.Machine;
import org.pincer.machine.term.Indicator;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/**
 * The library that stands for the core's predicates: a solver has them just while this is loaded.
 * It lists those of 2p-kt, which all exist, for code that asks what is built in.
 */
final class CoreBuiltins implements Library {
  static final CoreBuiltins INSTANCE = new CoreBuiltins();

  private static final long NAP_NANOS = 1_000_000;

  private CoreBuiltins() {}

  /** 2p-kt's own builtins count too. A part of them is a library like any other. */
  static boolean standsFor(Library library) {
    return library instanceof CoreBuiltins
        || (library.getAlias().equals("prolog.lang") && library.equals(stock()));
  }

  /** Asked for only when it is needed, because it takes long to load. */
  private static Library stock() {
    return ClassicSolverFactory.INSTANCE.getDefaultBuiltins();
  }

  /** Gives a machine the builtins of 2p-kt that the core lacks. A program may define its own. */
  static void complete(Machine machine) {
    for (PrimitiveWrapper<?> wrapper :
        List.<PrimitiveWrapper<?>>of(
            Natural.INSTANCE,
            EnsureExecutable.INSTANCE,
            CurrentFlag.INSTANCE,
            SetFlag.INSTANCE,
            GetPersistent.INSTANCE,
            SetPersistent.INSTANCE,
            GetDurable.INSTANCE,
            SetDurable.INSTANCE,
            GetEphemeral.INSTANCE,
            SetEphemeral.INSTANCE)) {
      offer(machine, wrapper.getSignature(), wrapper.getImplementation());
    }
    offer(machine, new Signature("sleep", 1, false), request -> sleep(machine, request));
  }

  private static void offer(Machine machine, Signature signature, Primitive primitive) {
    Term head =
        new Indicator(signature.getName().intern(), signature.getArity()).head(machine::newVar);
    machine.modules().extendLibrary(new Struct(":-", head, UserPrimitives.call(primitive, head)));
  }

  /** In milliseconds. The sleep/1 of 2p-kt keeps a processor busy and outlasts a timeout. */
  private static Sequence<Solve.Response> sleep(Machine machine, Solve.Request<?> request) {
    long millis = Terms.index(new Conversion(machine).toCore(request.getArguments().get(0)));
    long start = System.nanoTime();
    while (System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(millis)) {
      machine.stopIfInterrupted();
      LockSupport.parkNanos(NAP_NANOS);
    }
    return SequencesKt.sequenceOf(request.replyWith(true, null));
  }

  @Override
  public String getAlias() {
    return "pincer.core";
  }

  @Override
  public OperatorSet getOperators() {
    return stock().getOperators();
  }

  @Override
  public List<it.unibo.tuprolog.core.Clause> getClauses() {
    return stock().getClauses();
  }

  @Override
  public Map<Signature, Primitive> getPrimitives() {
    return stock().getPrimitives();
  }

  @Override
  public Map<Signature, LogicFunction> getFunctions() {
    return stock().getFunctions();
  }

  @Override
  public Sequence<Signature> getRulesSignatures() {
    return stock().getRulesSignatures();
  }

  @Override
  public boolean contains(Signature signature) {
    return stock().contains(signature);
  }

  @Override
  public boolean contains(Operator operator) {
    return stock().contains(operator);
  }

  @Override
  public boolean hasPrimitive(Signature signature) {
    return stock().hasPrimitive(signature);
  }

  @Override
  public boolean hasFunction(Signature signature) {
    return stock().hasFunction(signature);
  }

  @Override
  public boolean hasRule(Signature signature) {
    return stock().hasRule(signature);
  }

  @Override
  public boolean hasProtected(Signature signature) {
    return stock().hasProtected(signature);
  }

  @Override
  public String toString() {
    return getAlias();
  }
}
