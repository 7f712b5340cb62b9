package org.pincer.machine.core;

import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;

/** One step of a compiled clause body. It gives the step to take next, or FAIL. */
abstract class Goal {
  static final Goal FAIL = new Stop();

  /** The end of a query. */
  static final Goal SUCCEED = new Stop();

  /** The end of a clause. */
  static final Goal RETURN = new Return();

  /** The end of the goal of a catch/3, whose frame has the catcher and the recovery as slots. */
  static final Goal LEAVE_CATCH = new LeaveCatch();

  abstract Goal run(Machine machine);

  /** A step with one successor, which the compiler fills in. */
  abstract static class Step extends Goal {
    Goal next = RETURN;
  }

  private static final class Stop extends Goal {
    @Override
    Goal run(Machine machine) {
      return this;
    }
  }

  private static final class Return extends Goal {
    @Override
    Goal run(Machine machine) {
      Frame done = machine.frame;
      machine.frame = done.parent;
      return done.next;
    }
  }

  private static final class LeaveCatch extends Goal {
    @Override
    Goal run(Machine machine) {
      if (machine.choiceCount == machine.frame.cut + 1) {
        machine.cutTo(machine.frame.cut);
      }
      return RETURN;
    }
  }

  /** A last call hands its own continuation on, so its frame can go. */
  static final class Call extends Step {
    private final Predicate predicate;
    private final Term[] args;

    Call(Predicate predicate, Term[] args) {
      this.predicate = predicate;
      this.args = args;
    }

    @Override
    Goal run(Machine machine) {
      Frame frame = machine.frame;
      Term[] actual = Pattern.build(machine, args, frame.slots);
      return next == RETURN
          ? machine.call(predicate, actual, frame.next, frame.parent)
          : machine.call(predicate, actual, next, frame);
    }
  }

  /** Runs what was woken outside any step. */
  static final class Proceed extends Step {
    Proceed(Goal next) {
      this.next = next;
    }

    @Override
    Goal run(Machine machine) {
      return machine.proceed(next);
    }
  }

  static final class Unify extends Step {
    private final Term left;
    private final Term[] right;

    Unify(Term left, Term right) {
      this.left = left;
      this.right = new Term[] {right};
    }

    @Override
    Goal run(Machine machine) {
      Term[] slots = machine.frame.slots;
      Term[] value = {Pattern.build(machine, left, slots)};
      return Pattern.match(machine, right, value, slots) ? machine.proceed(next) : FAIL;
    }
  }

  static final class Is extends Step {
    private final Term expression;
    private final Term result;

    Is(Term expression, Term result) {
      this.expression = expression;
      this.result = result;
    }

    @Override
    Goal run(Machine machine) {
      Term[] slots = machine.frame.slots;
      Term value = Evaluator.evaluate(machine, expression, slots);
      // A computed float means itself, even if it was only copied from a typed decimal.
      value =
          value instanceof Flt real && real.typed != null ? new Flt(real.value) : value.detached();
      if (result instanceof Pattern.Slot slot && slot.first) {
        slots[slot.index] = value;
        return next;
      }
      return machine.unify(Pattern.build(machine, result, slots), value)
          ? machine.proceed(next)
          : FAIL;
    }
  }

  /** A step with a second successor. */
  abstract static class Fork extends Step {
    Goal otherwise = FAIL;
  }

  /** A builtin that binds nothing. As a condition it branches without a choice point. */
  static final class Check extends Fork {
    private final Builtin test;
    private final Term[] args;

    Check(Builtin test, Term[] args) {
      this.test = test;
      this.args = args;
    }

    @Override
    Goal run(Machine machine) {
      return test.call(machine, Pattern.build(machine, args, machine.frame.slots))
          ? next
          : otherwise;
    }
  }

  /** An arithmetic comparison. It too needs no choice point. */
  static final class Compare extends Fork {
    private final Term left;
    private final Term right;
    private final boolean[] accepts;

    /** Accepts less, equal and greater as given. */
    Compare(Term left, Term right, boolean... accepts) {
      this.left = left;
      this.right = right;
      this.accepts = accepts;
    }

    @Override
    Goal run(Machine machine) {
      Term[] slots = machine.frame.slots;
      Term a = Evaluator.evaluate(machine, left, slots);
      Term b = Evaluator.evaluate(machine, right, slots);
      return accepts[1 + Terms.compareNumbers(a, b)] ? next : otherwise;
    }
  }

  /** Fills the slots of variables that the branches of a construct share with what follows. */
  static final class Fill extends Step {
    private final Term[] variables;

    Fill(Term[] variables) {
      this.variables = variables;
    }

    @Override
    Goal run(Machine machine) {
      Pattern.build(machine, variables, machine.frame.slots);
      return next;
    }
  }

  /** Leaves a choice point, and notes in a slot how many there were before. */
  static final class Try extends Fork {
    private final int slot;

    Try(int slot) {
      this.slot = slot;
    }

    @Override
    Goal run(Machine machine) {
      machine.frame.slots[slot] = new Int(machine.choiceCount);
      machine.pushChoice(otherwise, machine.frame);
      return next;
    }
  }

  /** Cuts back to the clause's start, or to the Try with this slot and so many more. */
  static final class Cut extends Step {
    static final int CLAUSE = -1;

    private final int slot;
    private final int kept;

    Cut(int slot, int kept) {
      this.slot = slot;
      this.kept = kept;
    }

    @Override
    Goal run(Machine machine) {
      Frame frame = machine.frame;
      machine.cutTo(slot == CLAUSE ? frame.cut : (int) ((Int) frame.slots[slot]).value + kept);
      return next;
    }
  }

  /** Disables the alternative of a Try, and keeps the choice points after it. */
  static final class SoftCut extends Step {
    private final int slot;

    SoftCut(int slot) {
      this.slot = slot;
    }

    @Override
    Goal run(Machine machine) {
      machine.disableChoice((int) ((Int) machine.frame.slots[slot]).value);
      return next;
    }
  }
}
