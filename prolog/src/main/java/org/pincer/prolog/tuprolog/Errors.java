package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.ExecutionContext;
import it.unibo.tuprolog.solve.exception.HaltException;
import it.unibo.tuprolog.solve.exception.LogicError;
import it.unibo.tuprolog.solve.exception.ResolutionException;
import it.unibo.tuprolog.solve.exception.error.ExistenceError;
import it.unibo.tuprolog.solve.exception.error.MessageError;
import it.unibo.tuprolog.solve.exception.error.SystemError;
import it.unibo.tuprolog.unify.Unificator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.load.Messages;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Term;

/** Thrown terms as exceptions of 2p-kt, and back. */
final class Errors {
  /** An error/2 term that none of 2p-kt's classes can hold. */
  private static final class OtherError extends LogicError {
    private static final long serialVersionUID = 1;

    OtherError(
        @Nullable String message,
        ExecutionContext[] contexts,
        it.unibo.tuprolog.core.Struct formal,
        it.unibo.tuprolog.core.@Nullable Term extra) {
      super(message, null, contexts, formal, extra);
    }

    @Override
    public LogicError updateContext(ExecutionContext context, int index) {
      return new OtherError(
          getMessage(), setItem(getContexts(), index, context), getType(), getExtraData());
    }

    @Override
    public LogicError updateLastContext(ExecutionContext context) {
      return updateContext(context, getContexts().length - 1);
    }

    @Override
    public LogicError pushContext(ExecutionContext context) {
      return new OtherError(
          getMessage(), addLast(getContexts(), context), getType(), getExtraData());
    }
  }

  private Errors() {}

  /** An error of 2p-kt's own class for an ISO error, if that keeps the term whole. */
  static LogicError thrown(
      it.unibo.tuprolog.core.Term ball, String message, ExecutionContext context) {
    if (ball instanceof it.unibo.tuprolog.core.Struct error
        && error.getFunctor().equals("error")
        && error.getArity() == 2
        && error.get(0) instanceof it.unibo.tuprolog.core.Struct formal) {
      try {
        LogicError typed = typed(message, context, formal, error.get(1));
        if (typed.getErrorStruct().equals(error)) {
          return typed;
        }
      } catch (IllegalArgumentException e) {
        // 2p-kt knows only a fixed list of types, domains and limits.
      }
      return new OtherError(message, new ExecutionContext[] {context}, formal, error.get(1));
    }
    return new MessageError(message, null, context, ball);
  }

  private static LogicError typed(
      String message,
      ExecutionContext context,
      it.unibo.tuprolog.core.Struct formal,
      it.unibo.tuprolog.core.Term extra) {
    if (formal.getFunctor().equals("existence_error")
        && formal.getArity() == 2
        && formal.get(0) instanceof it.unibo.tuprolog.core.Atom kind) {
      // LogicError.of takes the kind only in capitals, and drops the context.
      ExistenceError.ObjectType type =
          ExistenceError.ObjectType.valueOf(kind.getValue().toUpperCase(Locale.ROOT));
      return new ExistenceError(message, null, context, type, formal.get(1), extra);
    }
    return LogicError.of(message, null, context, formal, extra);
  }

  static LogicError thrown(Term ball, Conversion conversion, ExecutionContext context) {
    return thrown(conversion.fromCore(ball), Messages.describe(conversion.machine, ball), context);
  }

  static it.unibo.tuprolog.core.Term ball(LogicError error) {
    if (error instanceof SystemError && error.getCause() instanceof MessageError uncaught) {
      return uncaught.getContent();
    }
    return error instanceof MessageError plain ? plain.getContent() : error.getErrorStruct();
  }

  /**
   * Whether the second error is the first, come back through the core, which may fill a context.
   */
  static boolean isSame(LogicError first, LogicError second) {
    return Unificator.getDefault().match(ball(first), ball(second));
  }

  /** What the core throws for an exception of 2p-kt. */
  static RuntimeException inCore(ResolutionException exception, Conversion conversion) {
    if (exception instanceof LogicError error) {
      return new PrologError(conversion.toCore(ball(error)));
    }
    return exception instanceof HaltException halt
        ? new Interruption(true, halt.getExitStatus())
        : exception;
  }
}
