package org.pincer.test;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.pincer.cli.Main;

/**
 * The examples of one Markdown page, run in order in a folder of their own.
 *
 * <ul>
 *   <li>A prolog block holds queries, each followed by the output of -g with --all, or a program
 *       for the queries after it. A module is only saved, for those queries to import.
 *   <li>An rp block holds a model. It is saved as model.rp, or under the name in its first comment.
 *   <li>A certificate block must hold.
 *   <li>A console block holds commands and their output. Those that use ./pincer are run.
 * </ul>
 *
 * In output, three dots stand for any lines, or after a space for the rest of the line.
 */
final class DocPage {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```(\\w*)\n(.*?)^ *```$");
  private static final Pattern QUERY = Pattern.compile("(?ms)\\?- (.*?\\.) *(?:%[^\n]*)?$(.*)");
  private static final Pattern COMMAND = Pattern.compile("(?s)\\$ (.*?)(?<!\\\\)\n(.*)");
  private static final Pattern FILE_NAME = Pattern.compile("[#%] ([\\w-]+\\.(?:rp|pl))\\b");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"$\\\\]*)\"|(\\S+)");

  private final String name;
  private final Path folder;
  private final List<String> programs = new ArrayList<>();
  private final List<Executable> examples = new ArrayList<>();
  private int lastStatus;

  DocPage(String name, Path folder) throws IOException {
    this.name = name;
    this.folder = folder;
    try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(Cli.ROOT.relativize(file)));
      }
    }
    String java = String.join("' '", Cli.jvm(List.of()).command());
    Path launcher =
        Files.writeString(folder.resolve("pincer"), "#!/bin/sh\nexec '" + java + "' \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
  }

  /** Runs the examples and returns their number. */
  int check(String markdown) {
    for (Matcher block = BLOCK.matcher(markdown); block.find(); ) {
      String text = block.group(3).indent(-block.group(1).length());
      switch (block.group(2)) {
        case "rp" -> examples.add(() -> model(text));
        case "certificate" ->
            examples.add(() -> Cli.run("check", save(text, "page.cert")).expect(0));
        case "prolog" -> {
          for (String part : text.split("(?m)^(?=\\?- )", -1)) {
            examples.add(part.startsWith("?- ") ? () -> query(part) : () -> program(part));
          }
        }
        case "console" -> {
          for (String part : text.split("(?m)^(?=\\$ )", -1)) {
            examples.add(() -> command(part));
          }
        }
        default -> {}
      }
    }
    assertAll(name, examples);
    return examples.size();
  }

  private String save(String text, String unnamed) throws IOException {
    Matcher named = FILE_NAME.matcher(text);
    return Files.writeString(folder.resolve(named.lookingAt() ? named.group(1) : unnamed), text)
        .toString();
  }

  private void model(String text) throws IOException {
    expectAccepted(text, Cli.run("solve", save(text, "model.rp"), "--time-limit", "1"));
  }

  private void program(String text) throws IOException {
    programs.add(save(text, "program" + programs.size() + ".pl"));
    expectAccepted(text, ask("true"));
    if (text.contains(":- module(")) {
      programs.remove(programs.size() - 1);
    }
  }

  private Result ask(String goal) {
    List<String> args = new ArrayList<>(programs);
    args.addAll(List.of("-g", locate(goal), "--all"));
    return Cli.run(args.toArray(new String[0]));
  }

  private void query(String text) {
    Matcher query = QUERY.matcher(text);
    assertTrue(query.matches(), () -> name + ": no full stop in " + text);
    Result result = ask(query.group(1));
    String output = result.out() + (result.status() == Main.BAD_INPUT ? result.err() : "");
    expectOutput(query.group(1), query.group(2), output.isEmpty() ? "true" : output);
  }

  private void command(String text) {
    Matcher command = COMMAND.matcher(text);
    assertTrue(command.matches(), () -> name + ": no command in " + text);
    String line = command.group(1).replace("\\\n", " ");
    if (line.equals("echo $?")) {
      expectOutput(line, command.group(2), Integer.toString(lastStatus));
    } else if (line.contains("./pincer")) {
      Result result = run(line);
      lastStatus = result.status();
      if (command.group(2).isBlank()) {
        expectAccepted(line, result);
      } else {
        expectOutput(line, command.group(2), result.out() + result.err());
      }
    }
  }

  /** Only a line that needs a shell pays for a new JVM. */
  private Result run(String line) {
    List<String> args = new ArrayList<>();
    boolean plain = line.startsWith("./pincer ");
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String bare = word.group(3);
      plain &= bare == null || bare.matches("[\\w./+,=-]+");
      args.add(locate(bare != null ? bare : word.group(word.group(1) != null ? 1 : 2)));
    }
    return plain
        ? Cli.run(args.subList(1, args.size()).toArray(new String[0]))
        : Cli.exec(new ProcessBuilder("sh", "-c", line).directory(folder.toFile()), "");
  }

  /** Makes file names absolute, since this JVM cannot change its directory. */
  private String locate(String text) {
    String file = "\\w[\\w/-]*\\.[a-z]{2,}";
    return text.matches(file)
        ? folder.resolve(text).toString()
        : text.replaceAll("'(" + file + ")'", "'" + Matcher.quoteReplacement(folder + "/") + "$1'");
  }

  private void expectAccepted(String example, Result result) {
    assertNotEquals(Main.BAD_INPUT, result.status(), () -> name + ": " + example + "\n" + result);
  }

  private void expectOutput(String example, String shown, String output) {
    StringBuilder pattern = new StringBuilder();
    for (String line : tidy(shown).lines().toList()) {
      if (line.strip().equals("...")) {
        pattern.append("(?s:.*?)(?m:^|\\z)");
      } else if (line.endsWith(" ...")) {
        pattern.append(Pattern.quote(line.substring(0, line.length() - 4))).append(".*\n");
      } else {
        pattern.append(Pattern.quote(line)).append("\n");
      }
    }
    String actual = tidy(output.replace(folder + "/", ""));
    assertTrue(
        actual.matches(pattern.toString()),
        () ->
            name
                + ": "
                + example
                + "\n--- shown\n"
                + tidy(shown)
                + "--- actual\n"
                + actual.substring(0, Math.min(actual.length(), 3000)));
  }

  private static String tidy(String text) {
    return text.replaceAll("(?m) +$", "").replaceFirst("^\n+", "").stripTrailing() + "\n";
  }
}
