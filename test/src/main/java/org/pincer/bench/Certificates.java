package org.pincer.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The cost of certificates on a folder of models, against plain solving, on one thread. */
public final class Certificates {
  private Certificates() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 2) {
      System.err.println("usage: test/bench Certificates FOLDER SECONDS");
      System.exit(2);
    }
    double limit = Double.parseDouble(args[1]);
    String launcher = Race.launcher();
    Path file = Files.createTempFile("pincer", ".cert");
    List<Long> sizes = new ArrayList<>();
    double logProving = 0;
    double logChecking = 0;
    List<Path> models = Race.models(args[0]);
    for (Path model : models) {
      List<String> solve =
          new ArrayList<>(List.of(launcher, "solve", model.toString(), "--threads", "1"));
      double plain = Race.seconds(solve, limit);
      solve.addAll(List.of("--time-limit", args[1], "--certificate", file.toString()));
      double proving = plain <= limit ? Race.seconds(solve, 2 * limit) : plain;
      if (Double.isInfinite(proving)) {
        System.out.printf(Locale.ROOT, "%-28s no certificate%n", model.getFileName());
        continue;
      }
      double checking =
          Race.seconds(List.of(launcher, "check", model.toString(), file.toString()), 2 * limit);
      sizes.add(Files.size(file));
      logProving += Math.log(proving / plain);
      logChecking += Math.log(checking / plain);
      System.out.printf(
          Locale.ROOT,
          "%-28s plain %5.2f s  certified %5.2f s  checked %5.2f s  %,11d bytes%n",
          model.getFileName(),
          plain,
          proving,
          checking,
          Files.size(file));
    }
    Files.delete(file);
    Collections.sort(sizes);
    if (!sizes.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "%d of %d certified; against plain solving, certifying takes %.1f times and checking %.1f;"
              + " median %,d bytes, largest %,d%n",
          sizes.size(),
          models.size(),
          Math.exp(logProving / sizes.size()),
          Math.exp(logChecking / sizes.size()),
          sizes.get(sizes.size() / 2),
          sizes.get(sizes.size() - 1));
    }
  }
}
