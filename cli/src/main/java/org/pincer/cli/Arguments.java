package org.pincer.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pincer.cli.plot.PlotListener;
import org.pincer.cli.plot.TrajectoryListener;
import org.pincer.cli.report.Explainer;
import org.pincer.cli.report.Report;
import org.pincer.engine.search.SearchListener;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** The command line. */
public final class Arguments {
  /** By the first name of each flag; hashing a record would slow the start. */
  private final Map<String, String> given = new LinkedHashMap<>();

  private final List<String> files = new ArrayList<>();

  private Arguments() {}

  /**
   * Starting picocli takes as long as solving most models, so a line of plain flags and files is
   * read directly. Anything else goes to picocli, which also words the errors.
   */
  static Arguments parse(String[] args) {
    Arguments plain = new Arguments();
    for (int i = 0; i < args.length; i++) {
      if (!args[i].startsWith("-")) {
        plain.files.add(args[i]);
      } else if (!plain.accept(args[i], i + 1 < args.length ? args[i + 1] : "-")) {
        return parseFully(args);
      } else if (!Flag.named(args[i]).value().isEmpty()) {
        i++;
      }
    }
    return plain;
  }

  private boolean accept(String name, String next) {
    Flag flag = Flag.named(name);
    boolean valued = !flag.value().isEmpty();
    return !flag.names().isEmpty()
        && !(valued && next.startsWith("-"))
        && given.put(flag.name(), valued ? next : "") == null;
  }

  private static Arguments parseFully(String[] args) {
    Arguments arguments = new Arguments();
    Picocli.parse(args, arguments.given, arguments.files);
    return arguments;
  }

  /** Prints the help or the version if one was asked for. */
  boolean printHelp(PrintWriter out) {
    if (has("--help")) {
      Help.print(out);
    } else if (has("--version")) {
      Picocli.printVersion(out);
    }
    return has("--help") || has("--version");
  }

  public List<String> files() {
    return files;
  }

  public boolean has(String name) {
    return given.containsKey(name);
  }

  /** The value of a flag by its first name, or "" if it was not given. */
  public String value(String name) {
    return given.getOrDefault(name, "");
  }

  /** Refuses the flags that a command would ignore. */
  void refuse(String command, Predicate<String> ignores) {
    for (String name : given.keySet()) {
      if (ignores.test(name)) {
        throw new InputException("error: " + name + " does not go with " + command);
      }
    }
  }

  /** The value of a flag that takes a number from 0 up. */
  double amount(String name, double usual) {
    return has(name) ? Double.parseDouble(number(Flag.named(name), value(name))) : usual;
  }

  /** The seconds of --time-limit or -time, whichever came last, or infinity. */
  double timeLimit() {
    double seconds = Double.POSITIVE_INFINITY;
    for (String name : given.keySet()) {
      if (name.equals("--time-limit") || name.equals("-time")) {
        seconds = amount(name, seconds);
      }
    }
    return seconds;
  }

  /** Whether Prolog is to run on tuProlog's classic solver. */
  boolean wantsClassicEngine() {
    if (has("--engine") && !List.of("default", "classic").contains(value("--engine"))) {
      throw new InputException(
          "error: --engine needs default or classic, not '" + value("--engine") + "'");
    }
    return value("--engine").equals("classic");
  }

  /** The report that the flags ask for, with its plot. */
  SearchListener listener(PrintWriter out, PrintWriter err, Explainer explainer) {
    SearchListener report = report(out, err, explainer);
    return has("--plot") ? PlotListener.around(report, value("--plot"), value("--axes")) : report;
  }

  /** Likewise for a model, whose trajectories may take the place of the boxes in the plot. */
  SearchListener listener(PrintWriter out, PrintWriter err, Explainer explainer, SourceText model) {
    return has("--trajectory")
        ? new TrajectoryListener(
            report(out, err, explainer),
            model,
            value("--plot"),
            value("--axes"),
            value("--trajectory"))
        : listener(out, err, explainer);
  }

  private Report report(PrintWriter out, PrintWriter err, Explainer explainer) {
    for (String flag : List.of("--axes", "--trajectory")) {
      if (has(flag) && !has("--plot")) {
        throw new InputException("error: " + flag + " goes with --plot FILE");
      }
    }
    if (has("--json") && has("--csv")) {
      throw new InputException("error: choose one of --json and --csv");
    }
    if (has("--json")) {
      return Report.json(out, err, explainer);
    }
    return has("--csv") ? Report.csv(out, err, explainer) : Report.text(out, err, explainer);
  }

  /** The options of solve_model/2 that the flags stand for, the last flag first. */
  public List<String> searchOptions() {
    List<String> options = new ArrayList<>();
    for (Map.Entry<String, String> entry : given.entrySet()) {
      Flag flag = Flag.named(entry.getKey());
      if (!flag.options().isEmpty()) {
        String filled =
            flag.value().isEmpty()
                ? flag.options()
                : flag.options().replace("#", number(flag, entry.getValue()));
        options.addAll(0, List.of(filled.split(" ", -1)));
      }
    }
    return options;
  }

  static String number(Flag flag, String text) {
    boolean count = flag.value().equals("N");
    boolean percent = flag.value().equals("PERCENT");
    if (flag.names().equals("-number") && List.of("+oo", "oo").contains(text)) {
      return "inf";
    }
    try {
      BigDecimal typed = count ? new BigDecimal(new BigInteger(text)) : new BigDecimal(text);
      double value = typed.doubleValue() / (flag.value().equals("MS") ? 1000 : 1);
      if (value >= (count ? 1 : 0) && value <= (percent ? 100 : Double.MAX_VALUE)) {
        return count ? Integer.toString((int) value) : Double.toString(value);
      }
    } catch (NumberFormatException e) {
      // Refused below.
    }
    String wanted =
        count ? "a whole number from 1 up" : "a number from 0 " + (percent ? "to 100" : "up");
    throw new InputException("error: " + flag.name() + " needs " + wanted + ", not '" + text + "'");
  }
}
