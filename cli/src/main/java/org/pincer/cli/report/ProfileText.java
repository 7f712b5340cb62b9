package org.pincer.cli.report;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pincer.engine.arithmetic.Decimals;
import org.pincer.engine.search.Outcome;

/** The size of a system and the work done on it, in the words of RealPaver's profile. */
final class ProfileText {
  /** These are listed even if they never ran. */
  private static final List<String> ALGORITHMS = List.of("BC3", "HC3", "HC4", "Newton", "LP");

  private static final Pattern STRONG = Pattern.compile("(strong|weak)_3b\\((.*), ?([^,]*)\\)");
  private static final Pattern LOCAL = Pattern.compile("([hb]c\\d)(_newton)?(?:\\((.*)\\))?");

  private final Outcome outcome;
  private final PrintWriter out;

  ProfileText(Outcome outcome, PrintWriter out) {
    this.outcome = outcome;
    this.out = out;
  }

  void print() {
    out.print("\nSOLVING\n  System: " + system() + "\n");
    out.print("  Reduction: " + reduction(setting("reduction")) + "\n  Split: " + split() + "\n");
    out.print("\nPROFILING\n");
    out.print("  Split: " + grouped(outcome.progress().splits()) + " / ");
    out.print(grouped(outcome.progress().nodes()) + " boxes examined\n");
    out.print("  Solving time in consistency algorithms:\n");
    Map<String, Long> times = outcome.profile().nanoseconds();
    Set<String> algorithms = new LinkedHashSet<>(ALGORITHMS);
    algorithms.addAll(times.keySet());
    for (String algorithm : algorithms) {
      long milliseconds = times.getOrDefault(algorithm, 0L) / 1_000_000;
      out.printf(Locale.ROOT, "    in %-9s %,7d ms\n", algorithm + ":", milliseconds);
    }
    out.print("  Number of interval operations:\n");
    long total = 0;
    for (Map.Entry<String, Long> count : outcome.profile().operations().entrySet()) {
      out.print("    " + count.getKey() + ": " + grouped(count.getValue()) + "\n");
      total += count.getValue();
    }
    out.print("    -----\n    total: " + grouped(total) + "\n");
    out.flush();
  }

  private static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private String setting(String name) {
    return outcome.plan().description().getOrDefault(name, "");
  }

  private String system() {
    long rows = Long.parseLong(setting("rows"));
    long equations = Long.parseLong(setting("equations"));
    int variables = outcome.plan().unknowns().size();
    double density =
        Double.parseDouble(setting("incidences")) / Math.max(1, (double) rows * variables);
    String kinds =
        rows == equations ? "equations" : equations == 0 ? "inequations" : "equations/inequations";
    return rows
        + " x "
        + variables
        + " of "
        + kinds
        + ", density: "
        + Decimals.round(density, 3, RoundingMode.HALF_EVEN);
  }

  /** A contractor that RealPaver lacks keeps its Prolog name. */
  private static String reduction(String term) {
    Matcher strong = STRONG.matcher(term);
    if (strong.matches()) {
      return (strong.group(1).equals("weak") ? "weak 3B(" : "3B(")
          + amount(strong.group(3))
          + ") / "
          + reduction(strong.group(2));
    }
    Matcher local = LOCAL.matcher(term);
    if (!local.matches()) {
      return term;
    }
    return local.group(1).toUpperCase(Locale.ROOT)
        + (local.group(3) == null ? "" : "(" + amount(local.group(3)) + ")")
        + (local.group(2) == null ? "" : " + Newton");
  }

  private String split() {
    if (setting("split").equals("none")) {
      return "none";
    }
    String choice =
        switch (setting("choice")) {
          case "roundrobin" -> "round-robin";
          case "largest" -> "largest-first";
          case "smear" -> "max-narrow";
          default -> setting("choice");
        };
    return setting("goal")
        + ", "
        + choice
        + ", "
        + setting("parts")
        + " parts, precision: "
        + amount(setting("precision"));
  }

  private static String amount(String number) {
    return Decimals.round(Double.parseDouble(number), 6, RoundingMode.HALF_EVEN);
  }
}
