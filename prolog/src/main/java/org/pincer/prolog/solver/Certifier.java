package org.pincer.prolog.solver;

import org.pincer.checker.Refusal;
import org.pincer.machine.core.Library;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Messages;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Handle;
import org.pincer.machine.term.Struct;
import org.pincer.prover.Certification;
import org.pincer.prover.statement.Unfinished;

/** Runs the prover's strategy, which is in Prolog, on a machine of its own. */
public final class Certifier {
  private Certifier() {}

  /**
   * Writes a certificate. It needs a deep stack.
   *
   * @throws Unfinished if there is none, with the reason
   * @throws org.pincer.text.InputException if its file cannot be written
   */
  public static void run(Library library, Certification certification) {
    Machine machine = library.start(Streams.silent());
    Struct goal = new Struct("write_certificate", new Handle(certification));
    try (certification) {
      if (!machine.once(new Struct(":", new Atom("prove"), goal))) {
        throw new Unfinished("the prover failed, which is a bug");
      }
    } catch (Query.Uncaught e) {
      throw new Unfinished(Messages.describe(machine, e));
    } catch (Refusal e) {
      throw new Unfinished("the checker refused a step, which is a bug: " + e.getMessage());
    } catch (OutOfMemoryError | StackOverflowError e) {
      throw new Unfinished("memory ran short");
    }
  }
}
