package org.pincer.test.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a problem and a question as one goal, which prints a line for each box. */
final class GoalText extends Text {
  private static final List<String> NAMES = List.of("X", "Y", "Z", "W");

  private final Question question;

  GoalText(Problem problem, Question question, long seed) {
    super(problem, seed);
    this.question = question;
  }

  String text() {
    List<String> goals = new ArrayList<>();
    problem
        .parts()
        .filter(t -> t.op() == Op.NAMED)
        .distinct()
        .forEach(t -> goals.add(write(t) + " = (" + write(t.arg(0)) + ")"));
    goals.addAll(postings());
    goals.add(asking());
    String all = variables(IntStream.range(0, problem.variables().size()).boxed().toList());
    goals.add("get_bounds(" + all + ", Box)");
    return "forall((" + String.join(", ", goals) + "), (print([Kind, Box]), nl))";
  }

  private List<String> postings() {
    List<String> items = new ArrayList<>();
    List<String> integers = new ArrayList<>();
    for (int i = 0; i < problem.variables().size(); i++) {
      Variable variable = problem.variables().get(i);
      items.add(NAMES.get(i) + " = " + range(variable.hull()));
      if (variable.whole()) {
        integers.add("integer(" + NAMES.get(i) + ")");
      }
    }
    if (question.kind() != Question.Kind.CONTRACT || style.percent(30)) {
      problem.constraints().forEach(c -> items.add(side(c)));
    }
    boolean stepwise = style.percent(50);
    // A constraint posted after an integer became a number cannot be connected through it.
    boolean partial = question.listed().size() < problem.variables().size();
    items.addAll((stepwise && partial) || style.percent(20) ? items.size() : 0, integers);
    return stepwise
        ? items.stream().map(item -> "{" + item + "}").toList()
        : List.of("{" + String.join(", ", items) + "}");
  }

  private String asking() {
    String listed = variables(question.listed());
    String options = String.join(", ", question.options());
    String classify =
        "(proved(%1$s) -> Kind = unique ; inner(%1$s) -> Kind = inner ; Kind = unknown)"
            .formatted(listed);
    return switch (question.kind()) {
      case SOLVE -> "solve(" + listed + ", [" + options + "], Kind)";
      case CLASSIFY -> classify;
      case SOLVE_AND_CLASSIFY -> "solve(" + listed + ", [" + options + "], _), " + classify;
      case CONTRACT ->
          "make_contractor(%s, [%s], %s, C), call(C), Kind = unknown"
              .formatted(options, list(problem.constraints()), listed);
      case OPTIMUM -> optimising("mum", "unknown");
      case OPTIMISE -> optimising("mize", "unique");
      case MODEL -> throw new IllegalArgumentException("a model is not a goal");
    };
  }

  private String optimising(String ending, String kind) {
    return "global_%s%s(%s, Best, [%s]), get_bounds(Best, Ends), print([optimum, [Ends]]), nl, Kind = %s"
        .formatted(
            problem.maximise() ? "maxi" : "mini",
            ending,
            write(problem.objective().orElseThrow()),
            Stream.concat(Stream.of("digits(" + Question.DIGITS + ")"), question.options().stream())
                .collect(joining(", ")),
            kind);
  }

  private static String variables(List<Integer> indices) {
    return indices.stream().map(NAMES::get).collect(joining(", ", "[", "]"));
  }

  @Override
  String write(Term t) {
    return switch (t.op()) {
      case VARIABLE -> NAMES.get(t.index());
      case PI -> "pi";
      case NAMED -> "T" + t.label();
      case AT_MOST -> infix(t, "=<");
      case UNEQUAL -> infix(t, style.word("\\== =\\= <>"));
      case IN -> side(t.arg(0)) + " = " + range(bounds(t));
      case AND, OR, XOR, NAND, NOR, IMPLIES -> infix(t, name(t.op()));
      default -> common(t);
    };
  }

  @Override
  String infinity(int sign) {
    return sign < 0 ? "-inf" : "inf";
  }
}
