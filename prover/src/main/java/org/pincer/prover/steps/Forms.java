package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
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
    Box first = Box.ofSolutions(statement);
    Nodes nodes = new Nodes(statement);
    Rewriter collecting = new Rewriter(nodes);
    int[] collected = rewritten(collecting::rewrite, poll);
    int[] factored = rewritten(collecting.factoring()::rewrite, poll);
    int[] squares = rewritten(collecting::rewriteAsSquares, poll);
    List<Eliminator.Consequence> consequences = new ArrayList<>();
    try {
      consequences.addAll(Eliminator.consequences(first, nodes, collecting));
    } catch (Refusal tooLong) {
      // The proof goes without them.
    }
    for (int k = stated; k < statement.size(); k++) {
      lines.line("node").index(k).word(statement.node(k));
    }
    box = Box.ofSolutions(statement);
    Set<Integer> linear = new LinkedHashSet<>();
    int last = -1;
    for (int i = 0; i < collected.length && !box.isClosed(); i++) {
      poll.run();
      last = adopt(statement.required.get(i), collected[i], factored[i], squares[i], linear);
    }
    for (Eliminator.Consequence consequence : consequences) {
      poll.run();
      if (evaluate(consequence.sum()) && isSame(consequence.sum(), consequence.collected())) {
        roots.add(consequence.collected());
      }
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

  /** For each constraint, a new form of what it compares with 0, or -1. */
  private int[] rewritten(IntUnaryOperator rewriter, Runnable poll) {
    int[] forms = new int[statement.required.size()];
    for (int i = 0; i < forms.length; i++) {
      poll.run();
      Node node = statement.node(statement.required.get(i));
      try {
        forms[i] = node.operation() instanceof Comparison ? rewriter.applyAsInt(node.a()) : -1;
      } catch (Refusal tooLong) {
        forms[i] = -1;
      }
    }
    return forms;
  }

  /** Chooses the forms of one constraint, and returns the last node that could be a row of it. */
  private int adopt(int k, int collected, int factored, int squares, Set<Integer> linear) {
    Node node = statement.node(k);
    if (!isSame(node.a(), collected)) {
      roots.add(k);
      for (int part : Indexes.of(Nodes.cone(statement, List.of(k)))) {
        if (statement.node(part).operation() instanceof Comparison) {
          linear.add(statement.node(part).a());
        }
      }
      return node.a();
    }
    roots.add(collected);
    if (!isBound(collected)) {
      linear.add(collected);
    }
    if (factored != collected && isSame(node.a(), factored)) {
      roots.add(factored);
    }
    boolean hasSquares = isSame(node.a(), squares);
    if (hasSquares) {
      roots.add(squares);
      linear.add(squares);
    }
    // A range can say neither that 0 is left out, nor that a term which cancels has a value.
    boolean strict = node.operation().range(Interval.ZERO, Interval.ZERO).hi == 0;
    if (strict || partialNodes(collected) < partialNodes(node.a())) {
      roots.add(k);
    }
    return hasSquares ? squares : collected;
  }

  /**
   * The first pass reaches a sum of equations before it has made them 0. Tells if the box is open.
   */
  private boolean evaluate(int root) {
    if (!box.isClosed() && addBlock(root)) {
      int block = blocks.size() - 1;
      box.revise(blocks.get(block));
      lines.line("propagate").index(block).index(block);
      // Its number stays taken, but nothing wakes it.
      blocks.set(block, new int[0]);
    }
    return !box.isClosed();
  }

  private boolean isSame(int stated, int other) {
    if (other < 0 || failures >= MOST_FAILED_IDENTITIES || box.isClosed()) {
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

  private boolean addBlock(int root) {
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
    return !cone.isEmpty();
  }
}
