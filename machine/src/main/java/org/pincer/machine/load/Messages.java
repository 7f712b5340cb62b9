package org.pincer.machine.load;

import java.util.ArrayList;
import java.util.List;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Predicate;
import org.pincer.machine.core.Query;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Int;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.text.Spelling;

/** Error terms in plain words. */
public final class Messages {
  private static final String SHORTAGE = "out of resources: ";

  private Messages() {}

  public static String describe(Machine machine, Query.Uncaught error) {
    int mark = machine.solver().mark();
    String message = describe(machine, error.ball.instance(machine));
    machine.solver().undo(mark);
    return message;
  }

  /** Whether an error is a lack of memory or stack, and so no fault of the program. */
  public static boolean isShortage(Machine machine, Query.Uncaught error) {
    return describe(machine, error).startsWith(SHORTAGE);
  }

  public static String describe(Machine machine, Term ball) {
    if (!(ball.deref() instanceof Struct error) || !error.is("error", 2)) {
      return "uncaught exception: " + machine.show(ball);
    }
    Term formal = error.arg(0);
    String where = "";
    if (error.arg(1) instanceof Struct context && context.is("context", 2)) {
      String culprit = machine.show(context.args[0]);
      where = culprit.contains("$") || !context.arg(0).is("/", 2) ? "" : " (in " + culprit + ")";
    }
    return plainly(machine, formal) + where;
  }

  private static String plainly(Machine machine, Term formal) {
    if (formal.is("instantiation_error", 0)) {
      return "an argument is not instantiated enough";
    }
    if (!(formal instanceof Struct error) || !(error.arg(0) instanceof Atom first)) {
      return machine.show(formal);
    }
    String what = first.name.replace('_', ' ');
    Term culprit = error.arg(error.args.length - 1);
    String shown = machine.show(culprit);
    return switch (error.name + "/" + error.args.length) {
      case "type_error/2", "domain_error/2" ->
          what.equals("evaluable")
              ? "unknown arithmetic function " + shown
              : "expected " + what + " but found " + shown;
      case "existence_error/2" -> missing(machine, what, culprit);
      case "permission_error/3" ->
          "no permission to "
              + what
              + " "
              + machine.show(error.args[1]).replace('_', ' ')
              + " "
              + shown;
      case "resource_error/1" ->
          SHORTAGE
              + switch (first.name) {
                case "stack" -> "the recursion is too deep, and may have no end";
                case "term_depth" -> "a term is cyclic or nested too deeply";
                default -> what;
              };
      case "input_error/1" -> first.name;
      case "no_certificate/1" -> "no certificate was written: " + first.name;
      default ->
          error.args.length == 1
              ? error.name.replace('_', ' ') + ": " + what
              : machine.show(formal);
    };
  }

  private static String missing(Machine machine, String kind, Term culprit) {
    if (!(kind.equals("procedure") || kind.equals("function"))
        || !(culprit instanceof Struct name)
        || !name.is("/", 2)
        || !(name.arg(0) instanceof Atom)) {
      return kind.replace("source sink", "file") + " " + machine.show(culprit) + " does not exist";
    }
    List<String> known = new ArrayList<>();
    if (kind.equals("procedure")) {
      for (Predicate predicate : machine.modules().namesIn(machine.modules().user)) {
        known.add(predicate.name + "/" + predicate.arity);
      }
      known.addAll(machine.library().image().manual().indicators());
    } else {
      known.addAll(machine.solver().functions());
    }
    String indicator = Terms.atom(name.args[0]) + "/" + machine.show(name.args[1]);
    String keeper =
        kind.equals("procedure") && name.arg(1) instanceof Int arity
            ? machine.modules().keeperOf(Terms.atom(name.args[0]), Terms.index(arity))
            : null;
    return "unknown "
        + (kind.equals("procedure") ? "predicate " + indicator : kind + " " + indicator + " in {}")
        + (keeper == null
            ? Spelling.suggestion(indicator, known)
            : "; it belongs to the module " + keeper);
  }
}
