package org.pincer.test.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Runs a range of seeds and collects every fault. The system properties random.first and
 * random.cases give the range, and random.shown how many faults of each kind are shrunk and shown.
 * A search gets random.seconds, which should be raised to replay one seed in a cold JVM, and counts
 * as hung after random.patience seconds. The cases that have no certificate for a reason that holds
 * the text of random.list are printed too.
 */
public final class Campaign {
  private final Map<String, List<Long>> seedsByFault = new TreeMap<>();
  private final Map<String, List<String>> examples = new TreeMap<>();
  private final Map<String, Integer> tally = new TreeMap<>();
  private final int shown = Integer.getInteger("random.shown", 3);

  private Campaign() {}

  /** Prints the report, and exits with 1 if there was a fault. */
  public static void main(String[] args) {
    Campaign campaign = run(100_000);
    System.out.println(campaign.report());
    System.exit(campaign.isClean() ? 0 : 1);
  }

  static Campaign run(int defaultCases) {
    Campaign campaign = new Campaign();
    long first = Long.getLong("random.first", 1);
    int cases = Integer.getInteger("random.cases", defaultCases);
    for (int done = 1; done <= cases; done++) {
      campaign.play(Case.of(first + done - 1));
      if (done % 5000 == 0) {
        System.err.println(done + " cases, " + campaign.count("faults") + " faults");
      }
    }
    return campaign;
  }

  boolean isClean() {
    return seedsByFault.isEmpty();
  }

  /** How many cases ended some way, or had a box of some kind. */
  int count(String what) {
    return tally.getOrDefault(what, 0);
  }

  String report() {
    StringBuilder text = new StringBuilder(tally + "\n");
    seedsByFault.forEach(
        (kind, seeds) -> {
          text.append("\n== %s: %d, with seeds ".formatted(kind, seeds.size()));
          text.append(seeds.subList(0, Math.min(seeds.size(), 40))).append('\n');
          examples.get(kind).forEach(text::append);
        });
    return text.toString();
  }

  private void play(Case input) {
    note("cases");
    try {
      Optional<Answer> answer = Product.answer(input);
      if (answer.isEmpty()) {
        note("stopped");
        return;
      }
      answer.get().boxes().stream().map(Box::kind).distinct().forEach(this::note);
      answer.get().optimum().ifPresent(bounds -> note("optimum"));
      if (answer.get().boxes().isEmpty()) {
        note("infeasible");
      }
      Judge.check(input, answer.get());
      String certificate = Certificates.play(input);
      note(certificate);
      if (certificate.contains(System.getProperty("random.list", "\n"))) {
        System.err.println("# seed " + input.seed() + ", " + certificate + "\n" + input);
      }
    } catch (Fault fault) {
      note("faults");
      seedsByFault.computeIfAbsent(fault.kind, kind -> new ArrayList<>()).add(input.seed());
      List<String> texts = examples.computeIfAbsent(fault.kind, kind -> new ArrayList<>());
      if (texts.size() < shown) {
        texts.add(describe(input, fault));
      }
    } catch (RuntimeException e) {
      throw new IllegalStateException("the test broke on seed " + input.seed(), e);
    }
  }

  private void note(String what) {
    tally.merge(what, 1, Integer::sum);
  }

  private static String describe(Case input, Fault fault) {
    Case small = input;
    Fault evidence = fault;
    if (!fault.kind.equals(Product.HANG)) {
      small = Shrinker.shrink(input, other -> again(other, fault).isPresent());
      evidence = again(small, fault).orElse(fault);
    }
    return "\n# seed " + input.seed() + ", " + evidence.getMessage() + "\n" + small + "\n";
  }

  /** The fault of a case, if it is of the same kind as another. */
  private static Optional<Fault> again(Case input, Fault earlier) {
    try {
      Optional<Answer> answer = Product.answer(input);
      if (answer.isPresent()) {
        Judge.check(input, answer.get());
        Certificates.play(input);
      }
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(fault).filter(other -> other.kind.equals(earlier.kind));
    }
  }
}
