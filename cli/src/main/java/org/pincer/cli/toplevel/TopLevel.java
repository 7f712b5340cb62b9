package org.pincer.cli.toplevel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.pincer.machine.core.Interruption;
import org.pincer.machine.core.Machine;
import org.pincer.machine.core.Query;
import org.pincer.machine.io.Stream;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Messages;
import org.pincer.machine.syntax.SyntaxError;
import org.pincer.machine.syntax.TermReader;
import org.pincer.machine.syntax.TermWriter;
import org.pincer.machine.term.AttributedVar;
import org.pincer.machine.term.ConstrainedVar;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.machine.term.Var;
import org.pincer.text.SourceText;

/** Reads queries and prints their answers. */
public final class TopLevel {
  /** The command that a top level works for. */
  public interface Host {
    /** Whether the time limit has struck, so that no query starts and a failure proves nothing. */
    boolean isOutOfTime();

    /** Comes after each query, however it ended. */
    void queryEnded();
  }

  /** How a query ended. */
  public enum Verdict {
    SUCCEEDED,
    FAILED,
    ERROR
  }

  private static final int LONGEST_VALUE = 100_000;

  private final Machine machine;
  private final Host host;
  private final Streams streams;
  private final Stream out;

  public TopLevel(Machine machine, Host host) {
    this.host = host;
    this.machine = machine;
    streams = machine.service(Streams.class);
    out = streams.userOutput;
  }

  /** Runs one goal. A plain success prints nothing. */
  public Verdict runGoal(String text, boolean all) {
    return ask(
        SourceText.of("goal", text),
        (query, variables) -> {
          boolean proved = false;
          while ((all || !proved) && query.next()) {
            String answer = answer(variables);
            if (!answer.isEmpty()) {
              out.endLine();
              out.write((proved ? ";\n" : "") + answer + "\n");
            }
            proved = true;
          }
          return proved || deny();
        });
  }

  /** Answers the queries on standard input. The verdict tells whether any had an error. */
  public Verdict runPiped() {
    Dialogue dialogue = new PipedDialogue(streams);
    Verdict verdict = Verdict.SUCCEEDED;
    for (String text = dialogue.nextQuery(); text != null; text = dialogue.nextQuery()) {
      if (discuss(text, dialogue) == Verdict.ERROR) {
        verdict = Verdict.ERROR;
      }
      if (host.isOutOfTime()) {
        break;
      }
    }
    return verdict;
  }

  /** Answers queries at the terminal until Ctrl-D. Ctrl-C stops one. */
  public void runInteractive() {
    Dialogue dialogue = new TerminalDialogue(machine);
    out.write("Pincer. End a query with a full stop. Type help. for help, and Ctrl-D to leave.\n");
    for (String text = dialogue.nextQuery(); text != null; text = dialogue.nextQuery()) {
      machine.interrupt(false);
      try {
        discuss(text, dialogue);
      } catch (Interruption e) {
        if (e.halts) {
          throw e;
        }
        streams.report("\ninterrupted");
      }
    }
  }

  private Verdict discuss(String text, Dialogue dialogue) {
    return ask(
        SourceText.of("query", text),
        (query, variables) -> {
          while (query.next()) {
            String answer = answer(variables);
            out.endLine();
            if (!dialogue.offer(answer.isEmpty() ? "true" : answer, query.hasAlternatives())) {
              return true;
            }
          }
          return deny();
        });
  }

  private boolean deny() {
    out.endLine();
    if (!host.isOutOfTime()) {
      out.write("false\n");
    }
    return false;
  }

  /** Reads a query and has its answers shown, or reports its error. */
  private Verdict ask(SourceText source, BiPredicate<Query, Map<String, Var>> showAnswers) {
    TermReader reader = new TermReader(source.text(), machine);
    try (Query query = Query.ofUser(machine, reader.only())) {
      return showAnswers.test(query, reader.variables()) ? Verdict.SUCCEEDED : Verdict.FAILED;
    } catch (SyntaxError e) {
      streams.report(source.message("error", e.offset, "syntax error: " + e.getMessage()));
    } catch (Query.Uncaught e) {
      streams.report("error: " + Messages.describe(machine, e));
    } catch (StackOverflowError e) {
      streams.report("error: a term is cyclic or nested too deeply");
    } finally {
      host.queryEnded();
    }
    return Verdict.ERROR;
  }

  /** A line for each variable that has a value, unless its name starts with _. */
  private String answer(Map<String, Var> variables) {
    Map<Var, String> names = new HashMap<>();
    for (Map.Entry<String, Var> named : variables.entrySet()) {
      if (named.getValue().deref() instanceof Var free && !(free instanceof ConstrainedVar)) {
        names.putIfAbsent(free, named.getKey());
      }
    }
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Var> named : variables.entrySet()) {
      Term value = named.getValue().deref();
      if (!named.getKey().startsWith("_")
          && !(value instanceof Var free && named.getKey().equals(names.get(free)))) {
        lines.add(named.getKey() + " = " + writer(names).text(value, 699));
      }
    }
    for (Map.Entry<String, Var> named : variables.entrySet()) {
      if (named.getValue().deref() instanceof ConstrainedVar interval) {
        names.putIfAbsent(interval, named.getKey());
      }
    }
    lines.addAll(residualGoals(Terms.list(new ArrayList<>(variables.values())), names));
    return String.join("\n", lines);
  }

  /** The goals that still wait on the variables of an answer. */
  private List<String> residualGoals(Term answer, Map<Var, String> names) {
    boolean any =
        machine.hasFlag("clpBNR_verbose", "true") && machine.find(Query.Engine.class) == null;
    for (Var variable : machine.attributes().areInUse() ? Terms.variables(answer) : Set.<Var>of()) {
      any |= variable instanceof AttributedVar carrier && carrier.hasAttributes();
    }
    List<String> lines = new ArrayList<>();
    if (any) {
      Term[] args = {answer, machine.newVar()};
      try (Query query = new Query(machine, new Struct("$residual_goals", args, Term.LIBRARY))) {
        for (Term goal : query.next() ? Terms.items(args[1]) : List.<Term>of()) {
          lines.add(writer(names).namingAll(names).text(goal, 999));
        }
      }
    }
    return lines;
  }

  private TermWriter writer(Map<Var, String> names) {
    return new TermWriter(machine.operators(), true).naming(names).atMost(LONGEST_VALUE);
  }
}
