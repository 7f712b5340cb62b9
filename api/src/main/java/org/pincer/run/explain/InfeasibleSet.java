package org.pincer.run.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.pincer.model.Outline;

/**
 * A part of a model that is proved to have no solution.
 *
 * @param statements by their positions in the model, from 0
 * @param domains the variables whose declared domains the proof uses; the others may be any real
 * @param cutShort whether a limit or a stop ended the search for a smaller set
 */
public record InfeasibleSet(
    SortedMap<Integer, Outline.Statement> statements, List<String> domains, boolean cutShort) {
  /** A longer list explains nothing to a reader. */
  private static final int MOST_SHOWN = 50;

  /** The set as lines of text. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    int count = statements.size();
    String subject =
        count == 1 ? "this constraint has" : "these " + count + " constraints together have";
    lines.add(
        Summary.line(
            "Conflict:",
            count == 0 ? "a declared domain holds no value" : subject + " no solution"));
    for (Map.Entry<Integer, Outline.Statement> entry : statements.entrySet()) {
      if (lines.size() > MOST_SHOWN) {
        lines.add("    and " + (count - MOST_SHOWN) + " more");
        break;
      }
      Outline.Statement statement = entry.getValue();
      String place =
          statement.line() > 0 ? "line " + statement.line() : "number " + (entry.getKey() + 1);
      String name = statement.name().isEmpty() ? "" : statement.name() + ", ";
      String text = statement.text().isEmpty() ? "" : ": " + statement.text();
      lines.add("    " + name + place + text);
    }
    lines.add(Summary.line("Domains:", domainsText()));
    if (cutShort) {
      lines.add(Summary.line("Note:", "the search for a smaller set was cut short"));
    }
    return lines;
  }

  private String domainsText() {
    if (domains.isEmpty()) {
      return "no declared range takes part; the conflict holds for all real numbers";
    }
    int shown = Math.min(MOST_SHOWN, domains.size());
    return "the proof uses the declared "
        + (domains.size() == 1 ? "domain of " : "domains of ")
        + String.join(", ", domains.subList(0, shown))
        + (shown < domains.size() ? " and " + (domains.size() - shown) + " more" : "");
  }
}
