package org.pincer.checker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows the steps that account for every solution. One box is the present one, and a stack holds
 * those that wait. No step drops a solution, unless a claimed box holds it. So if all boxes end up
 * closed, no solution lies outside the claimed boxes. For an optimum, the boxes hold only the
 * solutions that beat its bound, and so there are none.
 */
final class Tree {
  /** Bounds the ranges on the stack, and likewise the numbers in blocks. */
  static final long MOST_ENTRIES = 50_000_000;

  /** What a box on the stack costs beside its ranges. */
  private static final int ENTRIES_PER_BOX = 16;

  /** A box to enter, or else one to join with what is left of the present one. */
  private record Waiting(Box box, boolean entered) {}

  private final Tokens in;
  private final Claims claims;
  private final Statement statement;
  private final List<int[]> blocks = new ArrayList<>();
  private final Deque<Waiting> stack = new ArrayDeque<>();
  private final long mostEntries;
  private long blockEntries;
  private Box box;
  private Combination combination;

  Tree(Claims claims, Tokens in, long mostEntries) {
    this.mostEntries = mostEntries;
    this.in = in;
    this.claims = claims;
    statement = claims.statement;
    Interval optimum = claims.optimum.orElse(Interval.ALL);
    double bound = statement.maximises ? optimum.hi : optimum.lo;
    if (Double.isFinite(bound)) {
      statement.requireBetterThan(bound);
    }
    while (in.starts("node")) {
      statement.readNode(in, false);
    }
    box = Box.ofSolutions(statement);
    if (claims.optimum.isPresent() && Double.isInfinite(bound)) {
      box.close();
    }
    combination = new Combination(box);
  }

  /** Reads the steps to the end of the file. */
  void follow() {
    for (String step = in.keyword(); !step.equals("qed"); step = in.keyword()) {
      switch (step) {
        case "block" -> readBlock();
        case "else" -> {
          Refusal.unless(box.isClosed(), "the box before this line may still hold a solution");
          box = pop(false);
        }
        case "or" -> {
          Box other = pop(false);
          stack.push(new Waiting(box, true));
          box = other;
        }
        case "join" -> box = box.join(pop(true));
        default -> narrow(step);
      }
    }
    Refusal.unless(stack.isEmpty(), "a branch is missing");
    Refusal.unless(box.isClosed(), "the last box may still hold a solution");
    Refusal.damagedUnless(!in.hasLine(), "the file should end here");
  }

  private Box pop(boolean entered) {
    Refusal.unless(
        !stack.isEmpty() && stack.element().entered == entered, "no split waits for this step");
    return stack.pop().box;
  }

  private void readBlock() {
    IntStream.Builder nodes = IntStream.builder();
    do {
      Refusal.damagedUnless(++blockEntries <= mostEntries, "the blocks are over the limit");
      nodes.add(in.index(statement.size()));
    } while (in.hasMore());
    blocks.add(nodes.build().toArray());
  }

  private void narrow(String step) {
    Refusal.unless(!box.isClosed(), "this box is closed already");
    switch (step) {
      case "split" -> split();
      case "propagate" -> propagate();
      case "same" -> Identity.apply(box, in.index(statement.size()), in.index(statement.size()));
      case "relax" -> combination = new Combination(box);
      case "replace" -> ofThisBox().replaceBy(readCut());
      case "cut" -> ofThisBox().keep(readCut());
      case "combine" -> {
        do {
          ofThisBox().add(in.index(combination.facts()), in.number());
        } while (in.hasMore());
        combination.narrow();
      }
      case "quotient" ->
          Limits.quotient(
              box, in.index(statement.size()), in.index(statement.variables()), in.rational());
      case "entropy" -> Limits.entropy(box, in.index(statement.size()));
      case "exact" -> new Evaluation(box).run();
      case "inside" -> {
        Refusal.unless(claims.optimum.isEmpty(), "an optimum has no boxes to lie in");
        List<Interval> cover = claims.boxes.get(in.index(claims.boxes.size())).cover();
        Refusal.unless(Claims.holds(cover, box), "the box is not inside that claim");
        box.close();
      }
      default -> throw new Refusal("there is no such step", true);
    }
  }

  private void split() {
    long entries = (stack.size() + 1L) * (statement.size() + ENTRIES_PER_BOX);
    Refusal.damagedUnless(entries <= mostEntries, "the tree is deeper than the limit");
    int k = in.index(statement.size());
    String first = in.word();
    Refusal.damagedUnless(first.equals("<") || first.equals(">"), "expected < or >");
    stack.push(new Waiting(box.split(k, in.number(), first.equals("<")), false));
  }

  private void propagate() {
    do {
      int from = in.index(blocks.size());
      int to = in.index(blocks.size());
      for (int i = 0; i <= Math.abs(to - from); i++) {
        box.revise(blocks.get(from < to ? from + i : from - i));
      }
    } while (in.hasMore());
  }

  /** Cuts hold only for the box that they were made on. */
  private Combination ofThisBox() {
    Refusal.unless(combination.isOf(box), "the step relax must come first in this box");
    return combination;
  }

  private Cut readCut() {
    int k = in.index(statement.size());
    double s = in.number();
    double t = statement.node(k).operation().arity() == 2 ? in.number() : 0;
    double[] points = new double[Cut.MOST_POINTS];
    int count = 0;
    while (count < points.length && in.hasMore()) {
      points[count++] = in.number();
    }
    return Cut.of(box, k, s, t, Arrays.copyOf(points, count));
  }
}
