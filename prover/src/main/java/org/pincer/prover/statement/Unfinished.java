package org.pincer.prover.statement;

/** Why there is no certificate. The message is a clause, such as "it reached the time limit". */
public final class Unfinished extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unfinished(String reason) {
    super(reason, null, false, false);
  }

  public static Unfinished uncovered(String feature) {
    return new Unfinished("certificates do not cover " + feature);
  }
}
