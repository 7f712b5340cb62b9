package org.pincer.machine.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.PrologError;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Var;

/** The answers of a goal. Queries on one machine nest: close the inner one first. */
public class Query implements AutoCloseable {
  /** Another solver, which answers the user's goals in the core's place. */
  public interface Engine {
    Query open(Term goal);
  }

  /** A ball that no catch/3 took. It outlives the bindings and constraints of its query. */
  public static final class Uncaught extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final transient Pattern ball;

    Uncaught(Pattern ball) {
      super(null, null, false, false);
      this.ball = ball;
    }
  }

  private final Machine machine;
  private final Frame caller;
  private final int base;
  private Goal resume;

  /** What the builtin that opened this query had woken. It is the outer query's to run. */
  private final @Nullable List<Term> wokenBefore;

  private boolean open = true;

  public Query(Machine machine, Term goal) {
    this.machine = machine;
    caller = machine.frame;
    machine.running = null;
    wokenBefore = machine.woken;
    machine.woken = null;
    base = machine.choiceCount;
    machine.pushChoice(Goal.FAIL, caller);
    machine.frame = new Frame(new Term[0], Goal.SUCCEED, null, base + 1);
    resume = callOf(goal);
  }

  /** A user's query or directive, on the engine that the machine was given, if any. */
  public static Query ofUser(Machine machine, Term goal) {
    machine.warned.clear();
    Engine engine = machine.find(Engine.class);
    if (engine != null) {
      return engine.open(goal);
    }
    boolean traced =
        machine.isTracing() || (goal.deref() instanceof Struct pair && startsTracing(pair));
    return new Query(
        machine, traced ? new Struct("$trace_query", new Term[] {goal}, Term.LIBRARY) : goal);
  }

  private static boolean startsTracing(Struct goal) {
    return goal.is(",", 2) && goal.arg(0).is("trace", 0);
  }

  private Goal callOf(Term goal) {
    return new Goal.Call(machine.modules().library.predicate("call", 1), new Term[] {goal});
  }

  /** Finds the next answer, as bindings of the goal's variables. */
  public boolean next() {
    while (open) {
      Pattern ball;
      try {
        return run();
      } catch (PrologError error) {
        ball = new Pattern(withContext(error.ball()));
      } catch (Uncaught inner) {
        ball = inner.ball;
      } catch (StackOverflowError error) {
        ball = new Pattern(PrologError.simple("resource_error", "term_depth").ball());
      } catch (OutOfMemoryError error) {
        ball = null;
      } catch (Interruption stop) {
        machine.cleanups().dropFrom(base);
        throw stop;
      }
      machine.running = null;
      recover(ball);
    }
    return false;
  }

  private boolean run() {
    Goal goal = resume;
    resume = Goal.FAIL;
    while (goal != Goal.SUCCEED) {
      if (goal != Goal.FAIL) {
        goal = goal.run(machine);
      } else if (machine.choiceCount > base + 1) {
        goal = machine.backtrack();
      } else {
        close();
        return false;
      }
    }
    return true;
  }

  private Term withContext(Term ball) {
    Predicate culprit = machine.running;
    if (culprit != null
        && !culprit.name.equals("throw")
        && ball instanceof Struct error
        && error.is("error", 2)
        && error.arg(1) instanceof Var unknown) {
      return new Struct(
          "error", error.args[0], new Struct("context", culprit.indicator(), unknown));
    }
    return ball;
  }

  /** Goes up to the innermost catch/3 that takes the ball. Null stands for a full heap. */
  private void recover(@Nullable Pattern thrown) {
    Pattern ball = thrown;
    Frame frame = machine.frame;
    while (true) {
      while (frame.next != Goal.LEAVE_CATCH && frame.parent != frame) {
        frame = frame.parent;
      }
      boolean guarded = frame.next == Goal.LEAVE_CATCH;
      frame = frame.parent;
      if (guarded) {
        machine.unwind(frame.cut);
      } else {
        close();
      }
      if (ball == null) {
        ball = new Pattern(PrologError.of(new Struct("resource_error", new Atom("memory"))).ball());
      }
      if (!guarded) {
        throw new Uncaught(ball);
      }
      machine.pushChoice(Goal.FAIL, frame);
      if (machine.unify(frame.slots[1], ball.instance(machine))) {
        machine.cutTo(frame.cut);
        resume = new Goal.Proceed(callOf(frame.slots[2]));
        return;
      }
      machine.restore(frame.cut);
    }
  }

  /** Whether there may be another answer. */
  public boolean hasAlternatives() {
    return open && machine.choiceCount > base + 1;
  }

  /** Ends the query and keeps the bindings of its last answer. */
  public void keep() {
    if (open) {
      open = false;
      machine.frame = caller;
      machine.cutTo(base);
      machine.woken = wokenBefore;
    }
  }

  /** Ends the query and takes back its bindings and constraints. */
  @Override
  public void close() {
    if (open) {
      open = false;
      machine.unwind(base);
      machine.woken = wokenBefore;
    }
  }
}
