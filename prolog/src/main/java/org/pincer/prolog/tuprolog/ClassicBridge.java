package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.core.Substitution;
import it.unibo.tuprolog.solve.ExecutionContext;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.channel.InputStore;
import it.unibo.tuprolog.solve.channel.OutputStore;
import it.unibo.tuprolog.solve.exception.HaltException;
import it.unibo.tuprolog.solve.flags.FlagStore;
import it.unibo.tuprolog.solve.flags.LastCallOptimization;
import it.unibo.tuprolog.solve.flags.TrackVariables;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.primitive.Solve;
import java.util.Comparator;
import java.util.function.Consumer;
import kotlin.sequences.SequencesKt;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Builtin;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;
import org.pincer.prolog.library.StandardLibrary;

/** Runs deterministic builtins for the classic solver, on a machine that holds the store. */
final class ClassicBridge {
  final Machine machine;
  final StoreHistory history;

  /** The channels of the solver whose call is running, for a machine that has none of its own. */
  private final Channels channels =
      new Channels(InputStore.fromStandard(), OutputStore.fromStandard());

  /** Told after each builtin, which may have changed the program. */
  Consumer<ExecutionContext> afterCall = context -> {};

  ClassicBridge(@Nullable Machine shared) {
    machine = shared != null ? shared : StandardLibrary.newMachine(channels.streams);
    history = new StoreHistory(machine);
  }

  Primitive primitive(Builtin builtin) {
    return request -> SequencesKt.sequenceOf(call(builtin, request));
  }

  /** =/2 is the classic solver's own, until it fails on an interval, which the store may narrow. */
  Primitive unification() {
    return request -> {
      Substitution unifier =
          request.getUnificator().mgu(request.getArguments().get(0), request.getArguments().get(1));
      return SequencesKt.sequenceOf(
          unifier.isFailed() && HandleConversion.hasInterval(request.getQuery())
              ? call((m, a) -> m.unify(a[0], a[1]), request)
              : request.replyWith(unifier, null));
    };
  }

  private Solve.Response call(Builtin builtin, Solve.Request<? extends ExecutionContext> request) {
    ExecutionContext context = request.getContext();
    channels.set(context.getInputChannels(), context.getOutputChannels());
    Conversion conversion = new HandleConversion(machine, history);
    try {
      if (machine.isInterrupted()) {
        throw new Interruption(false, 0);
      }
      requireSoundFlags(context.getFlags());
      history.returnTo(context.getSubstitution());
      StoreHistory.State after = history.push();
      // The core orders variables by age, and that order must be the same in each call.
      SequencesKt.toSet(request.getQuery().getVariables()).stream()
          .sorted(Comparator.comparing(it.unibo.tuprolog.core.Var::getCompleteName))
          .forEach(conversion::toCore);
      return builtin.call(machine, conversion.toCore(request.getArguments()))
          ? request.replySuccess(after.attachTo(conversion.bindings()), null)
          : request.replyFail(null);
    } catch (PrologError e) {
      throw Errors.thrown(withContext(e.ball(), request.getSignature()), conversion, context);
    } catch (Query.Uncaught e) {
      throw Errors.thrown(e.ball.instance(machine), conversion, context);
    } catch (Interruption e) {
      throw e.halts ? new HaltException(e.status, null, context) : e;
    } finally {
      afterCall.accept(context);
    }
  }

  /** With its default flags the classic solver forgets bindings and misplaces cuts. */
  private static void requireSoundFlags(FlagStore flags) {
    if (!TrackVariables.ON.equals(flags.get(TrackVariables.INSTANCE))
        || LastCallOptimization.ON.equals(flags.get(LastCallOptimization.INSTANCE))) {
      throw PrologError.simple(
          "input_error",
          "Pincer's library needs track_variables on and last_call_optimization off");
    }
  }

  private Term withContext(Term ball, Signature builtin) {
    if (!builtin.getName().equals("throw")
        && ball instanceof Struct error
        && error.is("error", 2)
        && error.arg(1) instanceof Var) {
      Term culprit = Terms.indicator(builtin.getName(), builtin.getArity());
      return new Struct("error", error.args[0], new Struct("context", culprit, machine.newVar()));
    }
    return ball;
  }
}
