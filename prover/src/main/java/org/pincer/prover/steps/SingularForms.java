package org.pincer.prover.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pincer.checker.Arithmetic;
import org.pincer.checker.Box;
import org.pincer.checker.Interval;
import org.pincer.checker.Limits;
import org.pincer.checker.Node;
import org.pincer.checker.Rational;
import org.pincer.checker.Refusal;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.prover.statement.Nodes;

/** Finds the witnesses for the checker's {@link Limits}. */
final class SingularForms {
  /** Each try evaluates the whole statement, so only simple quotients get any. */
  private static final int MOST_VARIABLES = 3;

  private static final int MOST_TRIES = 8;

  private record Quotient(int node, int variable) {}

  private final List<Quotient> quotients = new ArrayList<>();
  private final List<Integer> entropies = new ArrayList<>();

  SingularForms(Forms forms) {
    BitSet nodes = new BitSet();
    for (int[] block : forms.blocks) {
      for (int k : block) {
        nodes.set(k);
      }
    }
    Box box = forms.box;
    for (int k : Indexes.of(nodes)) {
      Node node = box.statement.node(k);
      if (Limits.isEntropy(box.statement, k)) {
        entropies.add(k);
      } else if (node.is(Arithmetic.DIVIDE) && isZeroOverZero(box, k)) {
        BitSet common =
            Nodes.cone(box.statement, List.of(node.a())).get(0, box.statement.variables());
        common.and(Nodes.cone(box.statement, List.of(node.b())));
        for (int j : common.cardinality() <= MOST_VARIABLES ? Indexes.of(common) : new int[0]) {
          quotients.add(new Quotient(k, j));
        }
      }
    }
  }

  private static boolean isZeroOverZero(Box box, int k) {
    Node node = box.statement.node(k);
    return box.range(node.a()).holds(0) && box.range(node.b()).holds(0);
  }

  void markNodes(BitSet nodes) {
    for (int k : entropies) {
      nodes.set(k);
    }
    for (Quotient quotient : quotients) {
      nodes.set(quotient.node);
    }
  }

  void narrow(Box box, Lines lines, WorkCounter counter) {
    for (int k : entropies) {
      if (!box.isClosed() && box.range(box.statement.node(k).a()).holds(0)) {
        Limits.entropy(box, k);
        lines.line("entropy").index(k);
      }
    }
    int tries = 0;
    for (Quotient quotient : quotients) {
      if (!box.isClosed() && isZeroOverZero(box, quotient.node) && tries++ < MOST_TRIES) {
        Interval side = box.range(quotient.variable);
        Rational point =
            Sizes.simplest(side.plus(Interval.UNIT.times(Math.min(1, Sizes.width(side)))));
        counter.add(6L * box.statement.size());
        try {
          Limits.quotient(box, quotient.node, quotient.variable, point);
          lines.line("quotient").index(quotient.node).index(quotient.variable).word(point);
        } catch (Refusal notThere) {
          // A smaller box may have the singular point as its simplest.
        }
      }
    }
  }
}
