package org.pincer.engine.store;

import static org.pincer.engine.arithmetic.Rounding.addDown;
import static org.pincer.engine.arithmetic.Rounding.addUp;
import static org.pincer.engine.arithmetic.Rounding.mulDown;
import static org.pincer.engine.arithmetic.Rounding.mulUp;
import static org.pincer.engine.arithmetic.Rounding.subDown;
import static org.pincer.engine.arithmetic.Rounding.subUp;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Algebraic;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.arithmetic.Enclosure;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Interval;
import org.pincer.engine.arithmetic.Op;

/**
 * The narrowing loop of a store. It takes a primitive z = op(a, b) from a queue, cuts each of the
 * three to what the other two allow, and queues the primitives on whatever changed. It allocates
 * nothing. This is the arc consistency of Mackworth (1977), "Consistency in networks of relations",
 * on intervals as in Cleary (1987), "Logical arithmetic".
 *
 * <p>After maxNarrow narrowings beyond those first queued, only a variable that loses half its
 * floats, or an infinite bound, or narrows for the first time since then, wakes its primitives.
 * That ends a slow descent quickly, while a chain of plain evaluations still runs to its end. That
 * rule is from Hickey (2001), "Metalevel interval arithmetic and verifiable constraint solving".
 */
public final class Propagation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Ordinary systems settle within this, and a slow descent is cut off before anyone waits. */
  private static final int DEFAULT_MAX_NARROW = 10_000;

  /** Polling once in so many narrowings costs nothing, and still answers an interrupt at once. */
  private static final int POLL_MASK = 0xFFFF;

  /** A budget then allows some dozens of integrations. */
  private static final int EXTERNAL_WORK_PER_NARROWING = 100;

  private final Store store;
  private final OpenConditions openConditions = new OpenConditions();
  private final Arithmetic arithmetic;
  private final Interval x = new Interval();
  private int[] queue = new int[64];

  /** 1 for a primitive in the queue. The queue always has a free place at its end. */
  private byte[] queued = new byte[64];

  private int head;
  private int length;
  private int maxNarrow = DEFAULT_MAX_NARROW;
  private long narrowings;
  private long failures;
  private long longestRun;
  private long budgetEnd;

  /** Counts the runs, from 1. */
  private long runs;

  /** Whether rounding to an integer has woken the running primitive. */
  private boolean again;

  private @Nullable IntConsumer observer;
  private @Nullable Runnable poll;

  Propagation(Store store, Arithmetic arithmetic) {
    this.store = store;
    this.arithmetic = arithmetic;
  }

  public int maxNarrow() {
    return maxNarrow;
  }

  public void setMaxNarrow(int maxNarrow) {
    this.maxNarrow = maxNarrow;
  }

  public long narrowings() {
    return narrowings;
  }

  public long failures() {
    return failures;
  }

  /** The most narrowings that one run has taken. */
  public long longestRun() {
    return longestRun;
  }

  public void forgetLongestRun() {
    longestRun = 0;
  }

  /** Hears of each variable that propagation narrows. */
  public void observe(@Nullable IntConsumer observer) {
    this.observer = observer;
  }

  /** Sets what a long run calls now and then. It may throw, and then the store must be undone. */
  public void pollWith(Runnable poll) {
    this.poll = poll;
  }

  /** Makes room for a new primitive, and queues it. */
  void admit(int primitive) {
    if (primitive + 1 >= queued.length) {
      int[] larger = new int[2 * queue.length];
      for (int i = 0; i < length; i++) {
        larger[i] = queue[(head + i) & (queue.length - 1)];
      }
      queue = larger;
      head = 0;
      queued = Arrays.copyOf(queued, larger.length);
    }
    enqueue(primitive);
  }

  /** Has no branch, which could not be predicted. */
  private void enqueue(int primitive) {
    queue[(head + length) & (queue.length - 1)] = primitive;
    length += 1 - queued[primitive];
    queued[primitive] = 1;
  }

  /** Queues the primitives on a variable. */
  public void wake(int variable) {
    int[] list = store.watchers[variable];
    int count = list.length == 0 ? 0 : list[0];
    // A temporary has two: the one that defines it and the one that uses it.
    if (count == 2) {
      enqueue(list[1]);
      enqueue(list[2]);
      return;
    }
    for (int i = 1; i <= count; i++) {
      enqueue(list[i]);
    }
  }

  /** Queues every primitive. */
  public void wakeAll() {
    for (int p = 0; p < store.primitives; p++) {
      enqueue(p);
    }
  }

  boolean isIdle() {
    return length == 0;
  }

  void clear() {
    while (length > 0) {
      queued[dequeue()] = 0;
    }
  }

  private int dequeue() {
    int primitive = queue[head];
    head = (head + 1) & (queue.length - 1);
    length--;
    return primitive;
  }

  boolean run() {
    long before = narrowings;
    boolean consistent = emptyQueue();
    longestRun = Math.max(longestRun, narrowings - before);
    failures += consistent ? 0 : 1;
    return consistent;
  }

  private boolean emptyQueue() {
    budgetEnd = narrowings + length + maxNarrow;
    runs++;
    while (length > 0) {
      if ((narrowings & POLL_MASK) == POLL_MASK && poll != null) {
        poll.run();
      }
      int p = dequeue();
      narrowings++;
      // It stays marked while it runs, since one pass takes a primitive to its own fixed point.
      // Rounding to an integer is the exception: the primitive has not seen those bounds.
      again = false;
      boolean consistent = narrow(p);
      queued[p] = 0;
      if (!consistent) {
        clear();
        return false;
      }
      if (again) {
        enqueue(p);
      }
    }
    return true;
  }

  private boolean narrow(int p) {
    int a = store.operands[3 * p];
    int b = store.operands[3 * p + 1];
    int z = store.operands[3 * p + 2];
    Op op = store.ops[p];
    if (op == null) {
      return relation(store.relations[p], a, b, z);
    }
    if (a == b && op.arity() == 2) {
      return twice(op, a, z);
    }
    if (op == Op.MUL) {
      return product(a, b, z);
    }
    if (op == Op.ADD) {
      return sum(a, b, z);
    }
    if (op == Op.SUB) {
      return difference(z, a, b) && sum(z, b, a);
    }
    if (op == Op.ARGUMENT) {
      // The call at the end of the chain must hear that an argument has changed.
      wakeUsers(z);
      return true;
    }
    return op == Op.SQR ? square(a, z) : op == Op.CALL ? call(a, b, z) : function(op, a, b, z);
  }

  private void wakeUsers(int link) {
    int[] list = store.watchers[link];
    for (int i = 1; i <= list[0]; i++) {
      if (list[i] != store.definition[link]) {
        enqueue(list[i]);
      }
    }
  }

  public OpenConditions openConditions() {
    return openConditions;
  }

  private boolean call(int chain, int name, int z) {
    Call call =
        new Call(
            (External) Objects.requireNonNull(store.keys.get(name)),
            chain,
            v -> v != name,
            v -> store.operands[3 * store.definition[v]],
            v -> store.operands[3 * store.definition[v] + 1]);
    double[] box = call.box(store.bounds);
    long before = arithmetic.externalWork();
    Enclosure value = call.function.enclose(box, arithmetic);
    // So that the budget ends a slow descent through costly calls as soon as any other.
    budgetEnd -= (arithmetic.externalWork() - before) / EXTERNAL_WORK_PER_NARROWING;
    if (call.function.isCondition() && value.lo < value.hi) {
      openConditions.note(call.function, box, z);
    }
    boolean consistent = cut(z, value.lo, value.hi) && value.narrow(box, lo(z), hi(z));
    for (int k = 0; consistent && k < call.arguments.length; k++) {
      consistent = cut(call.arguments[k], box[2 * k], box[2 * k + 1]);
    }
    return consistent;
  }

  // Most bounds do not move. The next three methods see that from arithmetic to nearest, which is
  // monotone, and round outward only where a bound may move.

  private boolean sum(int a, int b, int z) {
    double[] v = store.bounds;
    double al = v[2 * a];
    double ah = v[2 * a + 1];
    double bl = v[2 * b];
    double bh = v[2 * b + 1];
    double zl = v[2 * z];
    double zh = v[2 * z + 1];
    if (al + bl > zl || ah + bh < zh) {
      double lo = addDown(al, bl);
      double hi = addUp(ah, bh);
      if (!cut(z, lo, hi)) {
        return false;
      }
      if (lo >= zl && hi <= zh) {
        return true;
      }
    }
    return difference(a, z, b) && difference(b, z, a);
  }

  /** Cuts d to a - b. */
  private boolean difference(int d, int a, int b) {
    double[] v = store.bounds;
    double al = v[2 * a];
    double ah = v[2 * a + 1];
    double bl = v[2 * b];
    double bh = v[2 * b + 1];
    return !(al - bh > v[2 * d] || ah - bl < v[2 * d + 1])
        || cut(d, subDown(al, bh), subUp(ah, bl));
  }

  private boolean product(int a, int b, int z) {
    double[] v = store.bounds;
    double al = v[2 * a];
    double ah = v[2 * a + 1];
    double bl = v[2 * b];
    double bh = v[2 * b + 1];
    double ll = al * bl;
    double lh = al * bh;
    double hl = ah * bl;
    double hh = ah * bh;
    double zl = v[2 * z];
    double zh = v[2 * z + 1];
    if (!(ll <= zl || lh <= zl || hl <= zl || hh <= zl)
        || !(ll >= zh || lh >= zh || hl >= zh || hh >= zh)) {
      Algebraic.multiply(al, ah, bl, bh, x);
      if (!cut(z, x.lo, x.hi)) {
        return false;
      }
      // If z allows all the values, it says nothing about the operands.
      if (x.lo >= zl && x.hi <= zh) {
        return true;
      }
      zl = v[2 * z];
      zh = v[2 * z + 1];
    }
    return ((meets(ll, lh, zl, zh) && meets(hl, hh, zl, zh)) || factor(a, b, zl, zh))
        && ((meets(ll, hl, zl, zh) && meets(lh, hh, zl, zh)) || factor(b, a, zl, zh));
  }

  /** Whether the numbers between two rounded products surely meet [zl, zh]. */
  private static boolean meets(double one, double other, double zl, double zh) {
    return (one < zh || other < zh) && (one > zl || other > zl);
  }

  private boolean factor(int a, int b, double zl, double zh) {
    return x.set(lo(a), hi(a)) && Algebraic.factor(x, lo(b), hi(b), zl, zh) && cut(a, x.lo, x.hi);
  }

  private boolean square(int a, int z) {
    double least = Algebraic.least(lo(a), hi(a));
    double most = Algebraic.most(lo(a), hi(a));
    double lo = Math.max(0, mulDown(least, least));
    double hi = mulUp(most, most);
    boolean binding = lo < lo(z) || hi > hi(z);
    if (!cut(z, lo, hi)) {
      return false;
    }
    // Only across 0 can the roots leave a gap, which the general rule looks at again.
    return !binding
        || (least == 0
            ? function(Op.SQR, a, a, z)
            : x.set(lo(a), hi(a)) && Algebraic.root(x, lo(z), hi(z)) && cut(a, x.lo, x.hi));
  }

  private boolean function(Op op, int a, int b, int z) {
    if (!arithmetic.evaluate(op, lo(a), hi(a), lo(b), hi(b), x)) {
      return false;
    }
    boolean binding =
        x.lo < lo(z) || x.hi > hi(z) || !arithmetic.isDefined(op, lo(a), hi(a), lo(b), hi(b));
    if (!cut(z, x.lo, x.hi)) {
      return false;
    }
    if (!binding) {
      return true;
    }
    x.set(lo(a), hi(a));
    if (!arithmetic.narrowLeft(op, x, lo(b), hi(b), lo(z), hi(z)) || !cut(a, x.lo, x.hi)) {
      return false;
    }
    x.set(lo(b), hi(b));
    if (op.arity() == 2
        && !(arithmetic.narrowRight(op, lo(a), hi(a), x, lo(z), hi(z)) && cut(b, x.lo, x.hi))) {
      return false;
    }
    // A gap in the preimage, or a strict comparison, can leave less than z allows.
    return arithmetic.evaluate(op, lo(a), hi(a), lo(b), hi(b), x) && cut(z, x.lo, x.hi);
  }

  /** z = op(a, a), exactly. */
  private boolean twice(Op op, int a, int z) {
    return switch (op) {
      case ADD ->
          cut(z, addDown(lo(a), lo(a)), addUp(hi(a), hi(a)))
              && x.set(lo(a), hi(a))
              && Algebraic.divide(x, lo(z), hi(z), 2, 2)
              && cut(a, x.lo, x.hi);
      case SUB, LESS -> cut(z, 0, 0);
      case LESS_EQUAL, EQUAL -> cut(z, 1, 1);
      case DIV -> (lo(a) != 0 || hi(a) != 0) && cut(z, 1, 1);
      // a = a z: either a = 0 or z = 1.
      case QUOTIENT ->
          (lo(a) > 0 || hi(a) < 0) ? cut(z, 1, 1) : ((lo(z) <= 1 && hi(z) >= 1) || cut(a, 0, 0));
      case MIN, MAX -> same(a, z);
      case AND, OR -> function(op, a, a, z) && same(a, z);
      case XOR -> cut(z, 0, 0) && function(op, a, a, z);
      case IMPLIES -> cut(z, 1, 1) && function(op, a, a, z);
      default -> function(op, a, a, z);
    };
  }

  private boolean relation(@Nullable Relation relation, int a, int b, int z) {
    if (relation == null) {
      return cut(z, lo(a), hi(b)) && cut(a, -INFINITY, hi(z)) && cut(b, lo(z), INFINITY);
    }
    return switch (relation) {
      case EQUAL -> same(a, b);
      case LESS_EQUAL -> cut(a, -INFINITY, hi(b)) && cut(b, lo(a), INFINITY);
      case LESS ->
          a != b
              && cut(a, -INFINITY, store.isInteger(a) ? addUp(Math.ceil(hi(b)), -1) : hi(b))
              && cut(b, store.isInteger(b) ? addDown(Math.floor(lo(a)), 1) : lo(a), INFINITY)
              && lo(a) < hi(b);
      case NOT_EQUAL -> a != b && avoid(a, b) && avoid(b, a);
      case INTEGER -> cut(a, Math.ceil(lo(a)), Math.floor(hi(a)));
      case SUBSET -> cut(a, lo(b), hi(b));
      case DEFINED -> true;
    };
  }

  private boolean same(int a, int b) {
    return cut(a, lo(b), hi(b)) && cut(b, lo(a), hi(a)) && cut(a, lo(b), hi(b));
  }

  /** a differs from b, which matters only once b is a point. */
  private boolean avoid(int a, int b) {
    double point = lo(b);
    if (point != hi(b)) {
      return true;
    }
    if (!store.isInteger(a)) {
      return lo(a) != point || hi(a) != point;
    }
    return cut(
        a,
        lo(a) == point ? addDown(Math.floor(point), 1) : -INFINITY,
        hi(a) == point ? addUp(Math.ceil(point), -1) : INFINITY);
  }

  private double lo(int v) {
    return store.bounds[2 * v];
  }

  private double hi(int v) {
    return store.bounds[2 * v + 1];
  }

  private boolean cut(int v, double lo, double hi) {
    double[] bounds = store.bounds;
    return !(lo > bounds[2 * v] || hi < bounds[2 * v + 1]) || change(v, lo, hi);
  }

  private boolean change(int v, double from, double to) {
    double oldLo = lo(v);
    double oldHi = hi(v);
    double lo = from > oldLo ? from : oldLo;
    double hi = to < oldHi ? to : oldHi;
    int flags = store.flags[v];
    boolean rounded = false;
    if ((flags & Store.INTEGER) != 0) {
      rounded = lo != Math.ceil(lo) || hi != Math.floor(hi);
      lo = Math.ceil(lo);
      hi = Math.floor(hi);
    }
    if (lo > hi || lo == INFINITY || hi == -INFINITY) {
      return false;
    }
    if ((flags & Store.CONSTANT) == 0) {
      store.save(v);
      store.bounds[2 * v] = lo;
      store.bounds[2 * v + 1] = hi;
      if (narrowings < budgetEnd || isDrastic(oldLo, oldHi, lo, hi) || takeGrace(v)) {
        wake(v);
        again |= rounded;
      }
      if (observer != null) {
        observer.accept(v);
      }
    }
    return true;
  }

  /** True once for each variable in a run. */
  private boolean takeGrace(int v) {
    boolean first = store.gracedIn[v] != runs;
    store.gracedIn[v] = runs;
    return first;
  }

  private static boolean isDrastic(double oldLo, double oldHi, double lo, double hi) {
    return (oldLo == -INFINITY && lo > oldLo)
        || (oldHi == INFINITY && hi < oldHi)
        || 2 * floatsBetween(lo, hi) <= floatsBetween(oldLo, oldHi);
  }

  private static double floatsBetween(double lo, double hi) {
    long from = Double.doubleToRawLongBits(Math.abs(lo));
    long to = Double.doubleToRawLongBits(Math.abs(hi));
    return lo < 0 && hi > 0 ? (double) from + (double) to : (double) Math.abs(to - from);
  }
}
