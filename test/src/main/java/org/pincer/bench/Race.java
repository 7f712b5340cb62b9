package org.pincer.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times Pincer and any other commands on a folder of models, whole process, one after another.
 *
 * <p>Arguments: FOLDER SECONDS [PINCER-FLAG ...] [-- PEER-COMMAND ...]. A peer command is a shell
 * line in which $1 is the model, and must exit with 0 only if it finished.
 */
public final class Race {
  /** Below this, a peer's time is mostly start-up, and says little about solving. */
  private static final double FLOOR_SECONDS = 0.5;

  private Race() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      System.err.println(
          "usage: test/bench Race FOLDER SECONDS [PINCER-FLAG ...] [-- PEER-COMMAND ...]");
      System.exit(2);
    }
    double limit = Double.parseDouble(args[1]);
    List<String> rest = List.of(args).subList(2, args.length);
    int divide = rest.contains("--") ? rest.indexOf("--") : rest.size();
    String launcher = launcher();
    List<Path> models = models(args[0]);
    double logSum = 0;
    int compared = 0;
    int finished = 0;
    int finishedByPeer = 0;
    for (Path model : models) {
      List<String> own = new ArrayList<>(List.of(launcher, "solve", model.toString(), "--json"));
      own.addAll(rest.subList(0, divide));
      double ours = seconds(own, limit);
      double best = Double.POSITIVE_INFINITY;
      for (String peer : rest.subList(Math.min(divide + 1, rest.size()), rest.size())) {
        best = Math.min(best, seconds(List.of("sh", "-c", peer, "sh", model.toString()), limit));
      }
      System.out.printf(
          Locale.ROOT,
          "%-28s pincer %s   best peer %s%n",
          model.getFileName(),
          shown(ours),
          shown(best));
      finished += ours <= limit ? 1 : 0;
      finishedByPeer += best <= limit ? 1 : 0;
      if (best >= FLOOR_SECONDS && best <= limit) {
        logSum += Math.log(best / Math.min(ours, 2 * limit));
        compared++;
      }
    }
    System.out.printf(
        Locale.ROOT, "finished %d of %d, peers %d%n", finished, models.size(), finishedByPeer);
    if (compared > 0) {
      System.out.printf(
          Locale.ROOT,
          "speed-up %.2f on the %d that take the best peer %.1f s or more (a miss counts as twice the limit)%n",
          Math.exp(logSum / compared),
          compared,
          FLOOR_SECONDS);
    }
  }

  /** The checkout's launcher, once it has built what it needs. */
  static String launcher() throws IOException, InterruptedException {
    String launcher = Path.of(System.getProperty("pincer.root"), "pincer").toString();
    seconds(List.of(launcher, "-g", "true"), 600);
    return launcher;
  }

  static List<Path> models(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".rp")).sorted().toList();
    }
  }

  private static String shown(double seconds) {
    return Double.isFinite(seconds) ? String.format(Locale.ROOT, "%6.2f s", seconds) : "       -";
  }

  /** Infinite unless the command succeeds in time. */
  static double seconds(List<String> command, double limit)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    boolean succeeded =
        process.waitFor((long) (1000 * limit), TimeUnit.MILLISECONDS) && process.exitValue() == 0;
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
    return succeeded ? seconds : Double.POSITIVE_INFINITY;
  }
}
