package org.pincer.prolog.tuprolog;

import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.exception.HaltException;
import it.unibo.tuprolog.solve.exception.LogicError;
import it.unibo.tuprolog.solve.exception.ResolutionException;
import it.unibo.tuprolog.solve.exception.TimeOutException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.io.Streams;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Term;

/**
 * The open queries of a solver. They share one trail, so they nest: going on with a query ends
 * those that were begun after it.
 */
final class Queries {
  private final Machine machine;
  private final Libraries libraries;
  private final BareResolution bare;
  private final ArrayDeque<Solutions> open = new ArrayDeque<>();

  Queries(Machine machine, Libraries libraries, BareResolution bare) {
    this.machine = machine;
    this.libraries = libraries;
    this.bare = bare;
  }

  /** The solutions of the context's goal: at most limit of them, if that is positive. */
  Iterator<Solution> open(CoreContext context, int limit) {
    return new Solutions(context, limit > 0 ? limit : Long.MAX_VALUE);
  }

  CoreContext runningContext() {
    return running().context;
  }

  private Solutions running() {
    return open.stream().filter(query -> query.running).findFirst().orElseThrow();
  }

  /**
   * Stops the running query if a primitive in it has unloaded the builtins, unless that is the
   * whole query. The goals that remain are already linked to the builtins.
   */
  void checkBuiltins(it.unibo.tuprolog.core.Struct primitive) {
    Solutions query = running();
    query.hadBuiltins |= !libraries.isBare();
    boolean whole =
        query.goal.getFunctor().equals(primitive.getFunctor())
            && query.goal.getArity() == primitive.getArity();
    if (query.hadBuiltins && libraries.isBare() && !whole) {
      throw query.unloaded();
    }
  }

  /** As in 2p-kt, a search that finds nothing more ends with a solution that says no. */
  private final class Solutions implements Iterator<Solution> {
    private final CoreContext context;
    private final it.unibo.tuprolog.core.Struct goal;
    private final Conversion conversion = new TaggedConversion(machine);
    private @Nullable Query query;
    private long wanted;
    private boolean running;
    private boolean hadBuiltins;

    Solutions(CoreContext context, long wanted) {
      this.context = context;
      this.wanted = wanted;
      goal = context.getProcedure();
    }

    @Override
    public boolean hasNext() {
      return wanted > 0;
    }

    @Override
    public Solution next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (query != null && !open.contains(this)) {
        wanted = 0;
        throw new IllegalStateException(
            "this query ended when an earlier one went on; interleaved queries need a solver each");
      }
      return DeepCall.get(machine, context.getRemainingTime(), this::advance);
    }

    private Solution advance() {
      if (query == null) {
        Term given = conversion.toCore(goal);
        hadBuiltins = !libraries.isBare();
        query = new Query(machine, hadBuiltins ? given : bare.body(given));
        open.push(this);
      }
      endLater();
      context.query.backtracked();
      long left = wanted - 1;
      wanted = 0;
      running = true;
      try {
        Solution solution = attempt(query);
        wanted = solution.isYes() && query.hasAlternatives() ? left : 0;
        return solution;
      } finally {
        running = false;
        machine.service(Streams.class).userOutput.flush();
        if (wanted == 0) {
          endLater();
          open.pop().end();
        }
      }
    }

    private Solution attempt(Query search) {
      try {
        if (context.getRemainingTime() <= 0) {
          return timedOut();
        }
        if (hadBuiltins && libraries.isBare()) {
          return Solution.halt(goal, unloaded());
        }
        return search.next() ? Solution.yes(goal, conversion.bindings()) : Solution.no(goal);
      } catch (Query.Uncaught e) {
        Query scratch = new Query(machine, Atom.TRUE);
        try (scratch) {
          return raised(e.ball.instance(machine));
        }
      } catch (PrologError e) {
        return raised(e.ball());
      } catch (StackOverflowError e) {
        return raised(PrologError.simple("resource_error", "term_depth").ball());
      } catch (Interruption e) {
        return e.halts
            ? Solution.halt(goal, new HaltException(e.status, null, context))
            : timedOut();
      } catch (ResolutionException e) {
        return Solution.halt(goal, e);
      }
    }

    private Solution raised(Term ball) {
      LogicError error = Errors.thrown(ball, new Conversion(machine), context);
      LogicError original = context.query.raised;
      return Solution.halt(
          goal, original != null && Errors.isSame(original, error) ? original : error);
    }

    private ResolutionException unloaded() {
      return new ResolutionException(
          "the builtins were unloaded while this query was open", null, context);
    }

    private Solution timedOut() {
      return Solution.halt(
          goal,
          new TimeOutException("the query was stopped", null, context, context.getMaxDuration()));
    }

    private void endLater() {
      while (open.element() != this) {
        open.pop().end();
      }
    }

    private void end() {
      Objects.requireNonNull(query).close();
    }
  }
}
