package org.pincer.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pincer.engine.arithmetic.Arithmetic;
import org.pincer.engine.arithmetic.Call;
import org.pincer.engine.graph.Graph;
import org.pincer.engine.statistics.WorkCounter;
import org.pincer.engine.store.Relation;
import org.pincer.engine.symbolic.Formulas;
import org.pincer.engine.symbolic.Formulas.Constraint;
import org.pincer.engine.symbolic.Formulas.Kind;
import org.pincer.engine.symbolic.Formulas.Node;
import org.pincer.engine.symbolic.Horner;
import org.pincer.engine.symbolic.NamedPolynomials;
import org.pincer.engine.symbolic.NormalForm;
import org.pincer.engine.symbolic.Presolve;
import org.pincer.engine.symbolic.Row;
import org.pincer.engine.symbolic.RowReduction;
import org.pincer.engine.symbolic.SharedSums;

/**
 * A system of constraints, prepared for the kernels. It never changes, so the solvers of one search
 * share it. A box is an array with the bounds of variable i at 2i and 2i + 1. The arrays are public
 * for the sake of the inner loops, which must only read them.
 */
public final class Problem {
  /** Stands for "no objective". */
  public static final int NONE = -1;

  /** Each sweep fixes one more link of a chain. A variable that is missed only stays free. */
  private static final int MOST_EXACT_SWEEPS = 8;

  public final Formulas formulas;
  public final int size;
  public final int asked;
  public final int objective;
  public final boolean[] integer;

  /** Holds every solution, if there may be one. */
  public final double[] hull;

  public final boolean feasible;
  public final DiscreteDomains discreteDomains;

  /** Within this box, every bound that compares a variable with a constant is certain. */
  public final double[] surelyWithin;

  /** Whether a stated constraint is such a bound, which needs no row. */
  public final boolean[] isBound;

  public final List<Row> rows;

  /**
   * The rows as stated, for derivatives and relaxations, and shortened and factored, for
   * propagation.
   */
  public final Graph graph;

  public final Graph factored;

  /** The real variables that are not fixed, and the rows that are equations in some of them. */
  public final int[] free;

  public final int[] equations;

  /** The variables that only name a polynomial. */
  public final int[] names;

  /**
   * The rows with those replaced, for relaxations. They serve no proof, as they mix constraints.
   */
  public final List<Row> unnamedRows;

  public final Graph unnamed;

  /** Whether an equation holds a constant [L,H], so that it has no single solution. */
  public final boolean thick;

  private final int[] variableNodes;
  private final boolean discrete;
  private final Map<Class<?>, Object> derived = new HashMap<>();

  /**
   * Prepares formulas.
   *
   * @param box bounds that hold every solution of interest
   * @param asked the first variables, whose values are wanted
   * @param objective a variable that the last constraint defines and no other holds, or NONE
   */
  public Problem(Formulas formulas, double[] box, int asked, int objective, Arithmetic arithmetic) {
    this.formulas = formulas;
    this.asked = asked;
    this.objective = objective;
    size = formulas.variableCount();
    integer = new boolean[size];
    hull = box.clone();
    surelyWithin = new double[2 * size];
    for (int i = 0; i < size; i++) {
      surelyWithin[2 * i] = Double.NEGATIVE_INFINITY;
      surelyWithin[2 * i + 1] = Double.POSITIVE_INFINITY;
    }
    StatedConstraints stated = new StatedConstraints(formulas, arithmetic, new WorkCounter());
    isBound = new boolean[formulas.constraints().size()];
    boolean[] ranged = rangedNodes();
    boolean defined = stated.evaluate(hull);
    for (int i = 0; i < isBound.length && defined; i++) {
      isBound[i] = noteBound(formulas.constraints().get(i), stated, ranged);
    }
    discreteDomains = new DiscreteDomains(formulas, stated);
    feasible = defined && fixVariables(stated);
    NormalForm normal = new NormalForm(formulas, arithmetic);
    rows = withoutBounds(normal);
    graph = Graph.of(normal.algebra(), rows, size);
    List<Row> rewritten =
        Horner.factor(normal.algebra(), RowReduction.reduce(normal.algebra(), rows));
    rewritten = SharedSums.share(normal.algebra(), rewritten);
    factored = isSame(rewritten, rows) ? graph : Graph.of(normal.algebra(), rewritten, size);
    NamedPolynomials named = new NamedPolynomials(normal.algebra(), rows);
    names = objective == NONE ? named.substitute(this::isFree, hull, surelyWithin) : new int[0];
    unnamedRows = named.rows();
    unnamed = names.length == 0 ? graph : Graph.of(normal.algebra(), unnamedRows, size);
    free = freeVariables();
    equations = equationRows();
    thick = hasThickEquation(ranged);
    variableNodes = new int[size];
    boolean anyDiscrete = false;
    for (int i = 0; i < formulas.nodes().size(); i++) {
      Node node = formulas.nodes().get(i);
      if (node.kind == Kind.VARIABLE) {
        variableNodes[node.a] = i;
        anyDiscrete |= isDiscrete(node.a);
      }
    }
    discrete = anyDiscrete;
  }

  private List<Row> withoutBounds(NormalForm normal) {
    List<Row> kept = new ArrayList<>();
    for (Row row : normal.rows()) {
      if (row.source() == Row.DOMAIN || !isBound[row.source()]) {
        kept.add(row);
      }
    }
    return List.copyOf(kept);
  }

  /** Something that follows from the problem and never changes, made when first asked for. */
  public synchronized <T> T derived(Class<T> type, Supplier<T> maker) {
    return type.cast(derived.computeIfAbsent(type, unused -> maker.get()));
  }

  /** The rows of an optimisation after presolve, in a new algebra that the caller may add to. */
  public Presolve presolve(Arithmetic arithmetic) {
    NormalForm normal = new NormalForm(formulas, arithmetic);
    return new Presolve(
        normal.algebra(),
        withoutBounds(normal),
        objective,
        this::isFree,
        i -> Double.isInfinite(surelyWithin[2 * i]) && Double.isInfinite(surelyWithin[2 * i + 1]));
  }

  private static boolean isSame(List<Row> some, List<Row> others) {
    for (int row = 0; row < some.size(); row++) {
      if (some.get(row).expr().id() != others.get(row).expr().id()) {
        return false;
      }
    }
    return true;
  }

  /** Notes integer(X), and tells whether a constraint only bounds a variable by a constant. */
  private boolean noteBound(Constraint constraint, StatedConstraints stated, boolean[] ranged) {
    Node a = formulas.nodes().get(constraint.a());
    if (constraint.relation() == Relation.INTEGER && a.kind == Kind.VARIABLE) {
      integer[a.a] = true;
    }
    if (constraint.relation() != Relation.LESS_EQUAL) {
      return false;
    }
    Node b = formulas.nodes().get(constraint.b());
    if (a.kind == Kind.VARIABLE && b.constant && !ranged[constraint.b()]) {
      surelyWithin[2 * a.a + 1] = Math.min(surelyWithin[2 * a.a + 1], stated.lo(constraint.b()));
      return true;
    }
    if (b.kind == Kind.VARIABLE && a.constant && !ranged[constraint.a()]) {
      surelyWithin[2 * b.a] = Math.max(surelyWithin[2 * b.a], stated.hi(constraint.a()));
      return true;
    }
    return false;
  }

  /** Exact arithmetic keeps x = 2.5 a point, which then counts as a constant. */
  private boolean fixVariables(StatedConstraints stated) {
    int fixed = 0;
    for (int sweep = 0; sweep < MOST_EXACT_SWEEPS; sweep++) {
      if (!stated.sweep(hull)) {
        return false;
      }
      int before = fixed;
      fixed = 0;
      for (int i = 0; i < size; i++) {
        fixed += hull[2 * i] == hull[2 * i + 1] ? 1 : 0;
      }
      if (fixed == before) {
        break;
      }
    }
    return true;
  }

  /** The least value of a variable that is certainly within its bounds. */
  public double least(int i) {
    double least = Math.max(hull[2 * i], surelyWithin[2 * i]);
    return integer[i] ? Math.ceil(least) : least;
  }

  /** The greatest such value. */
  public double most(int i) {
    double most = Math.min(hull[2 * i + 1], surelyWithin[2 * i + 1]);
    return integer[i] ? Math.floor(most) : most;
  }

  /** Whether a variable is an integer, or has a list of values. */
  public boolean isDiscrete(int variable) {
    return integer[variable] || !discreteDomains.of(variable).isEmpty();
  }

  public boolean hasDiscreteVariable() {
    return discrete;
  }

  /** Whether a box leaves each discrete variable one value. */
  public boolean isAssigned(double[] box) {
    for (int i = 0; i < size; i++) {
      if (isDiscrete(i) && !discreteDomains.isSingle(box, i)) {
        return false;
      }
    }
    return true;
  }

  /** The nodes of the formulas, to read. */
  public List<Node> nodes() {
    return Collections.unmodifiableList(formulas.nodes());
  }

  /** The call that a node of the formulas makes, or null. */
  public @Nullable Call callAt(int node) {
    return formulas.callAt(node);
  }

  /** The node of a variable in the formulas. */
  public int nodeOf(int variable) {
    return variableNodes[variable];
  }

  /** The stated constraints, without the last if that defines the objective. */
  public List<Constraint> conditions() {
    List<Constraint> all = formulas.constraints();
    return Collections.unmodifiableList(objective == NONE ? all : all.subList(0, all.size() - 1));
  }

  /** The node of the objective's formula. */
  public int objectiveNode() {
    return formulas.constraints().get(formulas.constraints().size() - 1).b();
  }

  public boolean isFree(int variable) {
    return !isDiscrete(variable)
        && variable != objective
        && hull[2 * variable] < hull[2 * variable + 1];
  }

  private int[] freeVariables() {
    int[] found = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (isFree(i)) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private int[] equationRows() {
    int[] found = new int[rows.size()];
    int count = 0;
    for (int row = 0; row < found.length; row++) {

      if (isEquality(row) && holdsFreeVariable(row) && !isLogical(row)) {
        found[count++] = row;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Whether a row fixes the value of its expression, and is not the objective's. */
  public boolean isEquality(int row) {
    return rows.get(row).lo() == rows.get(row).hi() && row != objectiveRow();
  }

  public boolean holdsFreeVariable(int row) {
    for (int variable : graph.variablesOf(row)) {
      if (isFree(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row only demands the truth value of a relation or a connective. */
  public boolean isLogical(int row) {
    return rows.get(row).isLogical();
  }

  /** Whether each node holds a constant [L,H]. */
  private boolean[] rangedNodes() {
    List<Node> nodes = formulas.nodes();
    boolean[] ranged = new boolean[nodes.size()];
    for (int i = 0; i < ranged.length; i++) {
      Node node = nodes.get(i);
      ranged[i] =
          node.kind == Kind.RANGE
              || (node.kind == Kind.APPLY && (ranged[node.a] || (node.b >= 0 && ranged[node.b])));
    }
    return ranged;
  }

  private boolean hasThickEquation(boolean[] ranged) {
    for (int row : equations) {
      Constraint source = formulas.constraints().get(rows.get(row).source());
      if (ranged[source.a()] || ranged[source.b()]) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row stands for a strict order, so that its own bound is no solution. */
  public boolean isStrict(int row) {
    int source = rows.get(row).source();
    return source != Row.DOMAIN && formulas.constraints().get(source).relation() == Relation.LESS;
  }

  public int objectiveRow() {
    return objective == NONE ? NONE : rows.size() - 1;
  }

  /** The number of variables that a search reports: all but the objective. */
  public int unknowns() {
    return objective == NONE ? size : size - 1;
  }

  public int rowCount() {
    return rows.size();
  }

  /** The variables that occur at least so many times in a row. */
  public int[] variablesOf(int row, int times) {
    return times <= 1 ? graph.variablesOf(row).clone() : graph.repeatedIn(row);
  }
}
