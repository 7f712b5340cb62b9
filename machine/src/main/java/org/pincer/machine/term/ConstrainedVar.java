package org.pincer.machine.term;

import org.jspecify.annotations.Nullable;

/** A variable on which a constraint solver has a say. It stands for a number. */
public abstract class ConstrainedVar extends AttributedVar {
  /** Whether it has had attributes on this branch. Only the machine changes it. */
  public boolean awaited;

  protected ConstrainedVar(long serial) {
    super(serial);
  }

  /**
   * Itself, or the number that it counts as without being bound. It stays itself while it has
   * attributes, so that no goal sees the number before their hooks do.
   */
  protected abstract Term value();

  /** The number that arithmetic may take for it, if it has only one value left. */
  public abstract @Nullable Term number();

  /** Whether a number that it has become still unifies with this term of another type. */
  protected abstract boolean stillTakes(Term number, Term other);

  /** What a copy of it keeps. It never changes, and variants have equal ones. */
  public abstract Object domain();

  /** How it is written in an answer. */
  public abstract String text();

  /** A number that is like the given one in every way, but has this variable as its origin. */
  public final Term become(Term number) {
    if (number instanceof Flt real) {
      return new FormerFloat(real);
    }
    return number instanceof Rat fraction
        ? new FormerFraction(fraction)
        : new FormerInteger((Int) number);
  }

  private final class FormerFraction extends Rat {
    FormerFraction(Rat number) {
      super(number);
    }

    @Override
    public ConstrainedVar origin() {
      return ConstrainedVar.this;
    }

    @Override
    public boolean standsFor(Term other) {
      return stillTakes(this, other);
    }

    @Override
    public Term detached() {
      return new Rat(this);
    }
  }

  private final class FormerInteger extends Int {
    FormerInteger(Int number) {
      super(number);
    }

    @Override
    public ConstrainedVar origin() {
      return ConstrainedVar.this;
    }

    @Override
    public boolean standsFor(Term other) {
      return stillTakes(this, other);
    }

    @Override
    public Term detached() {
      return new Int(this);
    }
  }

  private final class FormerFloat extends Flt {
    FormerFloat(Flt number) {
      super(number);
    }

    @Override
    public ConstrainedVar origin() {
      return ConstrainedVar.this;
    }

    @Override
    public boolean standsFor(Term other) {
      return stillTakes(this, other);
    }

    @Override
    public Term detached() {
      return new Flt(this);
    }
  }
}
