package org.pincer.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.pincer.text.InputException;
import org.pincer.text.Spelling;

/** The options of -AMPL. Each stands for the flag of that name. */
final class AmplOptions {
  private static final List<String> NAMES =
      List.of("gap", "relative_gap", "time_limit", "threads", "precision");

  private AmplOptions() {}

  /** The options of solve_model/2, the last first, for pairs written name=value or name value. */
  static List<String> parse(String text) {
    List<String> options = new ArrayList<>();
    StringTokenizer words = new StringTokenizer(text, " \t\r\n=\"'");
    while (words.hasMoreTokens()) {
      String name = words.nextToken().toLowerCase(Locale.ROOT);
      if (!NAMES.contains(name)) {
        throw new InputException(
            "error: unknown option "
                + name
                + Spelling.suggestion(name, NAMES)
                + "\nThe options of -AMPL are "
                + String.join(", ", NAMES)
                + ".");
      }
      Flag flag = Flag.named("--" + name.replace('_', '-'));
      String value = words.hasMoreTokens() ? words.nextToken() : "";
      Flag renamed = new Flag(name, flag.value(), flag.options(), flag.help());
      options.add(0, flag.options().replace("#", Arguments.number(renamed, value)));
    }
    return options;
  }
}
