package org.pincer.checker;

/** Why a certificate is not accepted. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether the file could not be read as a certificate at all, as opposed to a false proof. */
  public final boolean damaged;

  Refusal(String reason, boolean damaged) {
    super(reason);
    this.damaged = damaged;
  }

  static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Refusal(reason, false);
    }
  }

  static void damagedUnless(boolean holds, String reason) {
    if (!holds) {
      throw new Refusal(reason, true);
    }
  }
}
