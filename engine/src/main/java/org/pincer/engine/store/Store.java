package org.pincer.engine.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Op;

/**
 * Interval variables and the primitive constraints on them, with a trail that takes back both. It
 * is also an expression graph: each function gets one temporary, shared by all equal terms.
 *
 * <p>As in Hickey (2001), "Metalevel interval arithmetic and verifiable constraint solving".
 */
public final class Store implements ConstraintSink {
  static final byte INTEGER = 1;
  static final byte LO_ASSUMED = 2;
  static final byte HI_ASSUMED = 4;
  static final byte CONSTANT = 8;

  /** Trail entries that are not a variable's old bounds. */
  private static final int NEW_VARIABLE = -1;

  private static final int NEW_PRIMITIVE = -2;

  /** Lies just below a mark that was taken while primitives were queued. */
  private static final int UNSETTLED = -3;

  private static final int SETTLED = -4;

  private static final int[] NO_WATCHERS = {};

  /** The bounds of variable v, at 2v and 2v + 1. */
  double[] bounds = new double[128];

  byte[] flags = new byte[64];

  /** The primitive that gives a temporary its value, or NONE. */
  int[] definition = new int[64];

  /** The last run of propagation in which each variable woke its primitives beyond the budget. */
  long[] gracedIn = new long[64];

  /** The primitives on each variable; the first entry is their number. */
  int[][] watchers = new int[64][];

  /**
   * Primitive p is operands[3p + 2] = op(operands[3p], operands[3p + 1]), or a relation of the
   * first two; with neither, the third lies between them.
   */
  int[] operands = new int[192];

  @Nullable Op[] ops = new Op[64];
  @Nullable Relation[] relations = new Relation[64];
  int primitives;

  /** What each variable is shared by: a constant's identity or a term's key. */
  final List<@Nullable Object> keys = new ArrayList<>();

  private final Map<Object, Integer> shared = new HashMap<>();
  private final Arithmetic arithmetic = new Arithmetic();
  private final Propagation propagation = new Propagation(this, arithmetic);
  private int variables;
  private int[] trail = new int[256];
  private double[] trailedBounds = new double[512];
  private byte[] trailedFlags = new byte[256];
  private int height;

  /** A variable needs saving once between marks: where it was last saved, and the last mark. */
  private int[] savedAt = new int[64];

  /**
   * The variables with bounds that {@link #undo} keeps, and of which their primitives must hear.
   */
  private final BitSet lasting = new BitSet();

  private int lastMark;
  private long variablesMade;
  private long primitivesMade;

  public Arithmetic arithmetic() {
    return arithmetic;
  }

  public Propagation propagation() {
    return propagation;
  }

  public int variableCount() {
    return variables;
  }

  public int primitiveCount() {
    return primitives;
  }

  /** The variables and primitives made since the start, taken back or not. */
  public long variablesMade() {
    return variablesMade;
  }

  public long primitivesMade() {
    return primitivesMade;
  }

  public double lo(int variable) {
    return bounds[2 * variable];
  }

  public double hi(int variable) {
    return bounds[2 * variable + 1];
  }

  /** The present bounds of some variables, as a box. */
  public double[] box(int[] indexes) {
    double[] box = new double[2 * indexes.length];
    for (int i = 0; i < indexes.length; i++) {
      box[2 * i] = lo(indexes[i]);
      box[2 * i + 1] = hi(indexes[i]);
    }
    return box;
  }

  public boolean isInteger(int variable) {
    return (flags[variable] & INTEGER) != 0;
  }

  /** Whether a bound was set from outside, so that it may not follow from the constraints. */
  public boolean isLoAssumed(int variable) {
    return (flags[variable] & LO_ASSUMED) != 0;
  }

  public boolean isHiAssumed(int variable) {
    return (flags[variable] & HI_ASSUMED) != 0;
  }

  public int newVariable() {
    return newVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, null);
  }

  private int newVariable(double lo, double hi, int flag, @Nullable Object key) {
    if (variables == flags.length) {
      bounds = Arrays.copyOf(bounds, 4 * variables);
      flags = Arrays.copyOf(flags, 2 * variables);
      definition = Arrays.copyOf(definition, 2 * variables);
      watchers = Arrays.copyOf(watchers, 2 * variables);
      savedAt = Arrays.copyOf(savedAt, 2 * variables);
      gracedIn = Arrays.copyOf(gracedIn, 2 * variables);
    }
    int v = variables++;
    variablesMade++;
    bounds[2 * v] = lo;
    bounds[2 * v + 1] = hi;
    flags[v] = (byte) flag;
    definition[v] = NONE;
    watchers[v] = NO_WATCHERS;
    savedAt[v] = -1;
    keys.add(key);
    if (key != null) {
      shared.put(key, v);
    }
    push(NEW_VARIABLE);
    return v;
  }

  @Override
  public int variable(int storeVariable) {
    return storeVariable;
  }

  @Override
  public int constant(double lo, double hi, Object identity) {
    Object key = lo == hi ? (Object) (lo + 0.0) : identity;
    Integer known = shared.get(key);
    return known != null ? known : newVariable(lo, hi, CONSTANT, key);
  }

  @Override
  public int between(int low, int high) {
    int v = newVariable();
    int primitive = post(null, null, low, high, v);
    definition[v] = primitive;
    return v;
  }

  private record Application(Op op, long operands) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Application application
          && application.op == op
          && application.operands == operands;
    }

    @Override
    public int hashCode() {
      return (int) ((operands * 0x9E3779B97F4A7C15L) >>> 32) + op.hashCode();
    }
  }

  @Override
  public int apply(Op op, int a, int b) {
    if ((op == Op.MUL && a == b) || (op == Op.POWI && lo(b) == 2)) {
      return apply(Op.SQR, a, NONE);
    }
    if ((op == Op.ADD || op == Op.MUL) && a > b) {
      return apply(op, b, a);
    }
    // Each 0/0 is a number of its own.
    boolean own = op == Op.QUOTIENT && lo(b) <= 0 && hi(b) >= 0;
    Object key = own ? null : new Application(op, ((long) a << 32) | (b + 1));
    Integer known = key == null ? null : shared.get(key);
    if (known != null) {
      return known;
    }
    int z =
        newVariable(
            Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, op.isWhole() ? INTEGER : 0, key);
    int primitive = post(op, null, a, b == NONE ? a : b, z);
    definition[z] = primitive;
    return z;
  }

  @Override
  public void relate(Relation relation, int a, int b) {
    if (relation == Relation.INTEGER && (flags[a] & (CONSTANT | INTEGER)) == 0) {
      save(a);
      flags[a] |= INTEGER;
      propagation.wake(a);
    }
    post(null, relation, a, b == NONE ? a : b, a);
  }

  private int post(@Nullable Op op, @Nullable Relation relation, int a, int b, int z) {
    if (primitives == ops.length) {
      operands = Arrays.copyOf(operands, 6 * primitives);
      ops = Arrays.copyOf(ops, 2 * primitives);
      relations = Arrays.copyOf(relations, 2 * primitives);
    }
    int p = primitives++;
    primitivesMade++;
    ops[p] = op;
    relations[p] = relation;
    operands[3 * p] = a;
    operands[3 * p + 1] = b;
    operands[3 * p + 2] = z;
    watch(a, p);
    watch(b, p);
    watch(z, p);
    push(NEW_PRIMITIVE);
    propagation.admit(p);
    return p;
  }

  private void watch(int v, int primitive) {
    int[] list = watchers[v];
    if ((flags[v] & CONSTANT) != 0
        || (list.length > 0 && list[0] > 0 && list[list[0]] == primitive)) {
      return;
    }
    if (list.length == 0 || list[0] + 1 == list.length) {
      list = Arrays.copyOf(list, Math.max(4, 2 * list.length));
      watchers[v] = list;
    }
    list[++list[0]] = primitive;
  }

  /** Runs the queued primitives; false if they have no solution. */
  public boolean propagate() {
    for (int v = lasting.nextSetBit(0); v >= 0; v = lasting.nextSetBit(v + 1)) {
      propagation.wake(v);
    }
    boolean consistent = propagation.run();
    if (isUnsettled()) {
      // Nothing changed, but later marks must not pass for the unsettled one.
      push(SETTLED);
    }
    return consistent;
  }

  /** Intersects, and queues the variable's primitives. */
  public boolean narrow(int v, double lo, double hi) {
    propagation.wake(v);
    return tighten(v, lo, hi);
  }

  /** Intersects, and wakes nothing. */
  public boolean tighten(int v, double lo, double hi) {
    boolean whole = isInteger(v);
    double from = whole ? Math.ceil(lo) : lo;
    double to = whole ? Math.floor(hi) : hi;
    if (from > lo(v)) {
      save(v);
      bounds[2 * v] = from;
      flags[v] |= LO_ASSUMED;
    }
    if (to < hi(v)) {
      save(v);
      bounds[2 * v + 1] = to;
      flags[v] |= HI_ASSUMED;
    }
    return lo(v) <= hi(v) && lo(v) < Double.POSITIVE_INFINITY && hi(v) > Double.NEGATIVE_INFINITY;
  }

  /** The same, for bounds that follow from the constraints. */
  public boolean tightenAsImplied(int v, double lo, double hi) {
    byte before = flags[v];
    boolean left = tighten(v, lo, hi);
    flags[v] = before;
    return left;
  }

  /** Intersects now and in every saved state. If nothing is left, it changes nothing. */
  public boolean tightenForGood(int v, double lo, double hi) {
    int mark = mark();
    if (!tighten(v, lo, hi)) {
      undo(mark);
      return false;
    }
    for (int at = 0; at < height; at++) {
      if (trail[at] == v) {
        boolean whole = (trailedFlags[at] & INTEGER) != 0;
        trailedBounds[2 * at] = Math.max(trailedBounds[2 * at], whole ? Math.ceil(lo) : lo);
        trailedBounds[2 * at + 1] =
            Math.min(trailedBounds[2 * at + 1], whole ? Math.floor(hi) : hi);
        trailedFlags[at] |= LO_ASSUMED | HI_ASSUMED;
      }
    }
    lasting.set(v);
    return true;
  }

  void save(int v) {
    int at = savedAt[v];
    if (at < lastMark || at >= height || trail[at] != v) {
      savedAt[v] = height;
      push(v);
      trailedBounds[2 * height - 2] = bounds[2 * v];
      trailedBounds[2 * height - 1] = bounds[2 * v + 1];
      trailedFlags[height - 1] = flags[v];
    }
  }

  private void push(int entry) {
    if (height == trail.length) {
      trail = Arrays.copyOf(trail, 2 * height);
      trailedBounds = Arrays.copyOf(trailedBounds, 4 * height);
      trailedFlags = Arrays.copyOf(trailedFlags, 2 * height);
    }
    trail[height++] = entry;
  }

  /** A point that {@link #undo} can return to. */
  public int mark() {
    if (!propagation.isIdle() && !isUnsettled()) {
      push(UNSETTLED);
    }
    lastMark = height;
    return height;
  }

  private boolean isUnsettled() {
    return height > 0 && trail[height - 1] == UNSETTLED;
  }

  /**
   * Takes back all bounds, variables and constraints since a mark. If primitives were queued at the
   * mark, all are queued now, so a mark is cheapest after {@link #propagate}.
   */
  public void undo(int mark) {
    propagation.clear();
    while (height > mark) {
      int entry = trail[--height];
      if (entry >= 0) {
        bounds[2 * entry] = trailedBounds[2 * height];
        bounds[2 * entry + 1] = trailedBounds[2 * height + 1];
        flags[entry] = trailedFlags[height];
      } else if (entry == NEW_PRIMITIVE) {
        primitives--;
        for (int k = 0; k < 3; k++) {
          int[] list = watchers[operands[3 * primitives + k]];
          if (list.length > 0 && list[0] > 0 && list[list[0]] == primitives) {
            list[0]--;
          }
        }
      } else if (entry == NEW_VARIABLE) {
        Object key = keys.remove(--variables);
        lasting.clear(variables);
        if (key != null) {
          shared.remove(key);
        }
      }
    }
    lastMark = mark;
    if (isUnsettled()) {
      propagation.wakeAll();
    }
  }

  /** Tells a sink every posted constraint that is connected to the given variables. */
  public void replay(int[] seeds, ConstraintSink sink) {
    replay(seeds, new int[0], sink);
  }

  /** The same, and from further variables that have become numbers, which the sink may not get. */
  public void replay(int[] seeds, int[] numbers, ConstraintSink sink) {
    new Replay(this, sink).run(seeds, numbers);
  }
}
