package org.pincer.test.random;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pincer.test.random.Question.Kind;

/**
 * Runs a case again with a certificate, checks that, and judges the certified answer. For a model
 * it also has the prover try claims that the oracle knows to be false.
 */
final class Certificates {
  static final String CERTIFIED = "certified";

  /** How far the box of a false claim reaches from its point, as shares of the point's size. */
  private static final List<Double> REACHES = List.of(0.0, 1e-15, 1e-9, 1e-3, 0.3);

  private Certificates() {}

  /** Returns what became of it, for the tally. */
  static String play(Case input) throws Fault {
    Kind kind = input.question().kind();
    if (kind == Kind.CLASSIFY || kind == Kind.CONTRACT) {
      return "no search";
    }
    try {
      Path file = Files.createTempFile("pincer", ".cert");
      try {
        return certify(input, file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String certify(Case input, Path file) throws Fault, IOException {
    boolean model = input.problem().model();
    List<String> options = new ArrayList<>(input.question().options());
    options.add(model ? "--certificate " + file : "certificate('" + file + "')");
    Question question = new Question(input.question().kind(), input.question().listed(), options);
    Case certified = new Case(input.seed(), input.problem(), question);
    Optional<Answer> answer;
    try {
      answer = Product.answer(certified);
    } catch (Product.NoCertificate e) {
      return "no certificate: " + e.getMessage();
    }
    // A goal may fail as it posts its constraints, before any search.
    if (answer.isEmpty() || (!model && Files.size(file) == 0)) {
      return "no search";
    }
    Product.check(certified, file);
    Judge.check(input, answer.get());
    if (model) {
      forge(input, answer.get(), file);
    }
    return CERTIFIED;
  }

  private static void forge(Case input, Answer answer, Path file) throws Fault {
    Dice dice = new Dice(input.seed());
    Oracle oracle = new Oracle(input.problem());
    Map<Truth, Integer> tries = new EnumMap<>(Truth.class);
    for (List<Rational> point : Samples.of(input.problem(), answer, dice)) {
      Truth truth = oracle.solves(point);
      boolean hasCost = input.problem().objective().isEmpty() || truth == Truth.FAILS;
      hasCost = hasCost || oracle.cost(Oracle.boxAt(point), Elementary.ROUGH).isPresent();
      if (truth == Truth.UNSURE || !hasCost || tries.merge(truth, 1, Integer::sum) > 2) {
        continue;
      }
      double[] box = around(point, dice.among(REACHES));
      if (Product.certifies(input, box, truth == Truth.FAILS, file)) {
        throw new Fault(
            truth == Truth.FAILS
                ? "a false inner box is certified"
                : "a solution is certified away",
            point);
      }
    }
  }

  private static double[] around(List<Rational> point, double reach) {
    double[] box = new double[2 * point.size()];
    for (int i = 0; i < point.size(); i++) {
      double x = point.get(i).toDouble();
      boolean exact = Double.isFinite(x) && Rational.ofDouble(x).equals(point.get(i));
      double radius = Math.max(exact ? 0 : 2 * Math.ulp(x), reach * Math.max(1, Math.abs(x)));
      box[2 * i] = Double.isFinite(x) ? x - radius : Double.NEGATIVE_INFINITY;
      box[2 * i + 1] = Double.isFinite(x) ? x + radius : Double.POSITIVE_INFINITY;
    }
    return box;
  }
}
