package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pincer.checker.Box;
import org.pincer.checker.Combination;
import org.pincer.checker.Comparison;
import org.pincer.checker.Identity;
import org.pincer.checker.Interval;
import org.pincer.checker.Node;
import org.pincer.checker.Refusal;
import org.pincer.checker.Statement;
import org.pincer.prover.statement.Nodes;

/** The forms of the constraints that a proof works on, and the lines that introduce them. */
final class Forms {
  /** A failed identity wastes the checker's whole allowance of work. */
  private static final int MOST_FAILED_IDENTITIES = 3;

  /** The box of all solutions. */
  final Box box;

  /** For each form to propagate, its nodes that are neither leaves nor constant. */
  final List<int[]> blocks = new ArrayList<>();

  /** The nodes whose ranges are the rows of a linear relaxation. */
  final int[] rows;

  /** The nodes that rows are made of, in order, leaves and constants included. */
  final int[] active;

  /** The row that the objective must keep on one side of 0, or -1. */
  final int objective;

  private final Statement statement;
  private final Lines lines;
  private final Set<Integer> roots = new LinkedHashSet<>();
  private int failures;

  /** Adds nodes to the statement. If it optimises, its last constraint bounds the objective. */
  Forms(Statement statement, boolean optimises, Lines lines, Runnable poll) {
    this.statement = statement;
    this.lines = lines;
    int stated = statement.size();
    Nodes nodes = new Nodes(statement);
    List<Rewriter> rewriters = List.of(new Rewriter(nodes, false), new Rewriter(nodes, true));
    List<int[]> rewritten = new ArrayList<>();
    for (int k : statement.required) {
      poll.run();
      rewritten.add(rewrite(k, rewriters));
    }
    for (int k = stated; k < statement.size(); k++) {
      lines.line("node").index(k).word(statement.node(k));
    }
    box = Box.ofSolutions(statement);
    Set<Integer> linear = new LinkedHashSet<>();
    int last = -1;
    for (int i = 0; i < rewritten.size() && !box.isClosed(); i++) {
      poll.run();
      last = adopt(statement.required.get(i), rewritten.get(i), linear);
    }
    objective = optimises ? last : -1;
    if (objective >= 0) {
      linear.add(objective);
    }
    rows = Indexes.of(linear);
    active = Indexes.of(Nodes.cone(statement, List.copyOf(linear)));
    for (int root : roots) {
      addBlock(root);
    }
  }

  /** What a comparison compares with 0: collected, factored, and as squares or else -1. */
  private int[] rewrite(int k, List<Rewriter> rewriters) {
    Node node = statement.node(k);
    try {
      return node.operation() instanceof Comparison
          ? new int[] {
            rewriters.get(0).rewrite(node.a()),
            rewriters.get(1).rewrite(node.a()),
            rewriters.get(0).rewriteAsSquares(node.a())
          }
          : new int[0];
    } catch (Refusal tooLong) {
      return new int[0];
    }
  }

  /** Chooses the forms of one constraint, and returns the last node that could be a row of it. */
  private int adopt(int k, int[] forms, Set<Integer> linear) {
    Node node = statement.node(k);
    if (forms.length == 0 || !isSame(node.a(), forms[0])) {
      roots.add(k);
      for (int part : Indexes.of(Nodes.cone(statement, List.of(k)))) {
        if (statement.node(part).operation() instanceof Comparison) {
          linear.add(statement.node(part).a());
        }
      }
      return node.a();
    }
    roots.add(forms[0]);
    if (!isBound(forms[0])) {
      linear.add(forms[0]);
    }
    if (forms[1] != forms[0] && isSame(node.a(), forms[1])) {
      roots.add(forms[1]);
    }
    boolean hasSquares = forms[2] >= 0 && isSame(node.a(), forms[2]);
    if (hasSquares) {
      roots.add(forms[2]);
      linear.add(forms[2]);
    }
    // A range can say neither that 0 is left out, nor that a term which cancels has a value.
    boolean strict = node.operation().range(Interval.ZERO, Interval.ZERO).hi == 0;
    if (strict || partialNodes(forms[0]) < partialNodes(node.a())) {
      roots.add(k);
    }
    return hasSquares ? forms[2] : forms[0];
  }

  private boolean isSame(int stated, int other) {
    if (failures >= MOST_FAILED_IDENTITIES || box.isClosed()) {
      return false;
    }
    try {
      Identity.apply(box, stated, other);
      lines.line("same").index(stated).index(other);
      return true;
    } catch (Refusal tooLarge) {
      failures++;
      return false;
    }
  }

  private int partialNodes(int root) {
    int count = 0;
    for (int k : Indexes.of(Nodes.cone(statement, List.of(root)))) {
      Node node = statement.node(k);
      Interval divisor = statement.node(node.b()).bounds();
      count += node.constant() || node.operation().isDefined(Interval.ALL, divisor) ? 0 : 1;
    }
    return count;
  }

  /** Whether it is linear in one variable at most. */
  private boolean isBound(int root) {
    int others = 0;
    for (int k : Indexes.of(Nodes.cone(statement, List.of(root)))) {
      Node node = statement.node(k);
      others += node.constant() || Combination.isLinear(statement, node) ? 0 : 1;
    }
    return others <= 1;
  }

  private void addBlock(int root) {
    BitSet cone = Nodes.cone(statement, List.of(root));
    for (int k : Indexes.of(cone)) {
      cone.set(k, !statement.node(k).isLeaf() && !statement.node(k).constant());
    }
    if (!cone.isEmpty()) {
      blocks.add(Indexes.of(cone));
      lines.line("block");
      for (int k : blocks.get(blocks.size() - 1)) {
        lines.index(k);
      }
    }
  }
}
