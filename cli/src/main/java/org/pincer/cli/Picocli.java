package org.pincer.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.pincer.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The full parser of command lines. It stands apart, so that a plain line loads none of it. */
final class Picocli {
  private Picocli() {}

  /** Adds each flag by its first name, in the order of last occurrence, and each file. */
  static void parse(String[] args, Map<String, String> given, List<String> files) {
    try {
      CommandLine.ParseResult result = commandLine().parseArgs(args);
      for (OptionSpec option : result.matchedOptions()) {
        String name = option.names()[0];
        given.remove(name);
        given.put(name, String.valueOf(option.<Object>getValue()));
      }
      files.addAll(result.matchedPositionalValue(0, List.<String>of()));
    } catch (CommandLine.ParameterException e) {
      throw new InputException("error: " + e.getMessage() + "\nTry pincer --help.");
    }
  }

  static void printVersion(PrintWriter out) {
    commandLine().printVersionHelp(out);
  }

  private static CommandLine commandLine() {
    CommandSpec spec = CommandSpec.create().name("pincer");
    spec.version(Help.version());
    for (Flag.Group group : Flag.GROUPS) {
      for (Flag flag : group.flags()) {
        OptionSpec.Builder option = OptionSpec.builder(flag.names().split(" ", -1));
        spec.addOption(
            (flag.value().isEmpty() ? option : option.type(String.class).paramLabel(flag.value()))
                .build());
      }
    }
    spec.addPositional(
        PositionalParamSpec.builder().arity("0..*").type(List.class).hidden(true).build());
    return new CommandLine(spec)
        .setPosixClusteredShortOptionsAllowed(false)
        .setOverwrittenOptionsAllowed(true)
        .setExpandAtFiles(false);
  }
}
