package org.pincer.engine.store;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pincer.engine.arithmetic.Op;

/**
 * Reads one connected part of a store back as expressions, with the constraints that hold no
 * variable: those belong to every part, and rounding may have left them undecided.
 */
final class Replay {
  private final Store store;
  private final ConstraintSink sink;
  private final Map<Integer, Integer> image = new HashMap<>();

  Replay(Store store, ConstraintSink sink) {
    this.store = store;
    this.sink = sink;
  }

  void run(int[] variables, int[] numbers) {
    int[] seeds = Arrays.copyOf(variables, variables.length + numbers.length);
    System.arraycopy(numbers, 0, seeds, variables.length, numbers.length);
    BitSet primitives = connected(seeds);
    for (int v : numbers) {
      replaceByConstant(v);
    }
    for (int p = primitives.nextSetBit(0); p >= 0; p = primitives.nextSetBit(p + 1)) {
      int a = node(store.operands[3 * p]);
      int b = node(store.operands[3 * p + 1]);
      Op op = store.ops[p];
      Relation relation = store.relations[p];
      if (relation != null) {
        sink.relate(relation, a, b);
      } else if (op == null) {
        image.put(store.operands[3 * p + 2], sink.between(a, b));
      } else {
        image.put(
            store.operands[3 * p + 2],
            sink.apply(op, a, op.arity() == 1 ? ConstraintSink.NONE : b));
      }
    }
  }

  /** A variable that equals a decimal would be a side between two floats, and never certain. */
  private void replaceByConstant(int v) {
    int[] list = store.watchers[v];
    boolean assumed = store.isLoAssumed(v) || store.isHiAssumed(v);
    for (int i = 1; !assumed && list.length > 0 && i <= list[0]; i++) {
      int other = store.operands[3 * list[i] + 1];
      if (store.relations[list[i]] == Relation.EQUAL && isConstant(other)) {
        image.put(v, node(other));
      } else if (store.relations[list[i]] == Relation.EQUAL && isFraction(other)) {
        int at = 3 * store.definition[other];
        image.put(v, sink.apply(Op.DIV, node(store.operands[at]), node(store.operands[at + 1])));
      }
    }
  }

  private boolean isConstant(int v) {
    return (store.flags[v] & Store.CONSTANT) != 0;
  }

  private boolean isFraction(int v) {
    int p = store.definition[v];
    return p != ConstraintSink.NONE
        && store.ops[p] == Op.DIV
        && isConstant(store.operands[3 * p])
        && isConstant(store.operands[3 * p + 1]);
  }

  /** A term without variables, such as sqrt(2), is needed by its users but does not join them. */
  private BitSet connected(int[] seeds) {
    BitSet fixed = withoutVariables();
    BitSet primitives = new BitSet();
    BitSet seen = new BitSet();
    ArrayDeque<Integer> open = new ArrayDeque<>();
    for (int seed : seeds) {
      open.add(seed);
    }
    for (int p = 0; p < store.primitives; p++) {
      int a = store.operands[3 * p];
      int b = store.operands[3 * p + 1];
      if (store.relations[p] != null && fixed.get(a) && fixed.get(b) && !areFloats(a, b)) {
        primitives.set(p);
        open.add(a);
        open.add(b);
      }
    }
    while (!open.isEmpty()) {
      int v = open.remove();
      if (seen.get(v)) {
        continue;
      }
      seen.set(v);
      int[] list = store.watchers[v];
      for (int i = 1; list.length > 0 && i <= list[0]; i++) {
        if (!primitives.get(list[i]) && (!fixed.get(v) || list[i] == store.definition[v])) {
          primitives.set(list[i]);
          for (int k = 0; k < 3; k++) {
            open.add(store.operands[3 * list[i] + k]);
          }
        }
      }
    }
    return primitives;
  }

  /** The constants and the terms made of them. An anonymous number [L,H] is a variable. */
  private BitSet withoutVariables() {
    BitSet found = new BitSet();
    for (int v = 0; v < store.variableCount(); v++) {
      int p = store.definition[v];
      found.set(
          v,
          p == ConstraintSink.NONE
              ? (store.flags[v] & Store.CONSTANT) != 0
              : store.ops[p] != null
                  && found.get(store.operands[3 * p])
                  && found.get(store.operands[3 * p + 1]));
    }
    return found;
  }

  /** Propagation decides a relation between two floats exactly. */
  private boolean areFloats(int a, int b) {
    return (store.flags[a] & store.flags[b] & Store.CONSTANT) != 0
        && store.lo(a) == store.hi(a)
        && store.lo(b) == store.hi(b);
  }

  private int node(int v) {
    Integer known = image.get(v);
    if (known != null) {
      return known;
    }
    return (store.flags[v] & Store.CONSTANT) == 0
        ? sink.variable(v)
        : sink.constant(store.lo(v), store.hi(v), Objects.requireNonNull(store.keys.get(v)));
  }
}
