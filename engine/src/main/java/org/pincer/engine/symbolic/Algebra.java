package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pincer.engine.arithmetic.External;
import org.pincer.engine.arithmetic.Op;

/** Builds expressions in normal form: like terms and like factors are collected and sorted. */
public final class Algebra {
  /** A longer sum or product stays whole inside another, which keeps building linear in time. */
  static final int LONGEST_MERGED = 64;

  /** Nested powers are merged only up to this, so that sums of exponents fit an int. */
  private static final int HIGHEST_EXPONENT = 1 << 20;

  /** Each factor c taken out of (c t)^n adds a rounding error, so higher powers stay whole. */
  private static final int HIGHEST_SCALED_POWER = 8;

  private static final Expr[] NO_ARGS = {};
  private static final Coefficient[] NO_COEFFICIENTS = {};
  private static final int[] NO_EXPONENTS = {};

  private final List<External> externals = new ArrayList<>();
  private final List<Expr> byId = new ArrayList<>();
  private final Map<Expr, Expr> known = new HashMap<>();

  /** An algebra in which variable i has id i. */
  Algebra(int variables) {
    for (int i = 0; i < variables; i++) {
      intern(
          new Expr(
              Expr.Kind.VARIABLE,
              Op.ADD,
              NO_ARGS,
              NO_COEFFICIENTS,
              Coefficient.ZERO,
              NO_EXPONENTS,
              i));
    }
  }

  public int size() {
    return byId.size();
  }

  public Expr get(int id) {
    return byId.get(id);
  }

  /** For each id, whether the expression occurs in one of the roots. */
  public boolean[] reachable(List<Expr> roots) {
    boolean[] reached = new boolean[size()];
    for (Expr root : roots) {
      reached[root.id()] = true;
    }
    for (int id = reached.length - 1; id >= 0; id--) {
      if (reached[id]) {
        for (Expr arg : get(id).args) {
          reached[arg.id()] = true;
        }
      }
    }
    return reached;
  }

  /** Likewise, whether it occurs in one of the rows. */
  public boolean[] reachableFromRows(List<Row> rows) {
    List<Expr> roots = new ArrayList<>();
    for (Row row : rows) {
      roots.add(row.expr());
    }
    return reachable(roots);
  }

  private Expr intern(Expr candidate) {
    Expr found = known.putIfAbsent(candidate, candidate);
    if (found != null) {
      return found;
    }
    candidate.setId(byId.size());
    byId.add(candidate);
    return candidate;
  }

  Expr number(Coefficient value) {
    return new Sum().add(value).build();
  }

  /** Each call is named by a number of its own, so that no two share a link of their chains. */
  Expr call(External function, List<Expr> arguments) {
    Expr name = number(Coefficient.of(externals.size()));
    externals.add(function);
    Expr chain = name;
    for (Expr argument : arguments) {
      chain = apply(Op.ARGUMENT, chain, argument);
    }
    return apply(Op.CALL, chain, name);
  }

  public boolean hasExternals() {
    return !externals.isEmpty();
  }

  /** The function that a call names by this number. */
  public External external(int name) {
    return externals.get(name);
  }

  Expr apply(Op op, Expr... args) {
    int serial = op == Op.QUOTIENT ? size() : 0;
    return intern(
        new Expr(
            Expr.Kind.APPLY, op, args, NO_COEFFICIENTS, Coefficient.ZERO, NO_EXPONENTS, serial));
  }

  /** An expression with each operand replaced by its image, and nothing merged. */
  Expr withOperands(Expr expr, Expr[] image) {
    Expr[] args = new Expr[expr.args.length];
    boolean changed = false;
    for (int k = 0; k < args.length; k++) {
      args[k] = image[expr.args[k].id()];
      changed |= args[k].id() != expr.args[k].id();
    }
    return changed
        ? intern(
            new Expr(
                expr.kind,
                expr.op,
                args,
                expr.coefficients,
                expr.constant,
                expr.exponents,
                expr.index))
        : expr;
  }

  /** The product of two sums, term by term. */
  Expr multipliedOut(Expr left, Expr right) {
    Sum sum = new Sum().addFlat(left.constant, right);
    Expr[] lefts = left.terms();
    Expr[] rights = right.terms();
    for (int i = 0; i < lefts.length; i++) {
      sum.add(left.coefficient(i).times(right.constant), lefts[i]);
      for (int j = 0; j < rights.length; j++) {
        Expr monomial = new Product().times(lefts[i], 1).times(rights[j], 1).build();
        sum.add(left.coefficient(i).times(right.coefficient(j)), monomial);
      }
    }
    return sum.build();
  }

  /** The polynomial less its constant. */
  Expr polynomial(Univariate polynomial) {
    Coefficient[] coefficients = polynomial.coefficients.clone();
    coefficients[0] = Coefficient.ZERO;
    Expr[] args = {polynomial.base};
    return intern(
        new Expr(
            Expr.Kind.POLYNOMIAL, Op.POWI, args, coefficients, Coefficient.ZERO, NO_EXPONENTS, 0));
  }

  /** Collects the terms of a sum. */
  final class Sum {
    private final TreeMap<Integer, Coefficient> terms = new TreeMap<>();
    private Coefficient constant = Coefficient.ZERO;

    Sum add(Coefficient value) {
      constant = constant.plus(value);
      return this;
    }

    Sum add(Coefficient factor, Expr term) {
      if (term.kind != Expr.Kind.SUM || term.args.length >= LONGEST_MERGED) {
        return addWhole(factor, term);
      }
      return addTerms(factor, term);
    }

    /** Takes a sum apart however long it is. */
    Sum addFlat(Coefficient factor, Expr term) {
      return term.kind == Expr.Kind.SUM ? addTerms(factor, term) : addWhole(factor, term);
    }

    /** Takes a term out, and gives its coefficient. */
    Coefficient remove(Expr term) {
      Coefficient removed = terms.remove(term.id());
      return removed == null ? Coefficient.ZERO : removed;
    }

    Sum addTerms(Coefficient factor, Expr sum) {
      for (int k = 0; k < sum.args.length; k++) {
        addWhole(factor.times(sum.coefficients[k]), sum.args[k]);
      }
      return add(factor.times(sum.constant));
    }

    Sum addWhole(Coefficient factor, Expr term) {
      Coefficient before = terms.get(term.id());
      Coefficient total = before == null ? factor : before.plus(factor);
      if (total.is(0)) {
        terms.remove(term.id());
      } else {
        terms.put(term.id(), total);
      }
      return this;
    }

    Expr build() {
      Expr[] args = new Expr[terms.size()];
      Coefficient[] coefficients = new Coefficient[args.length];
      int k = 0;
      for (Map.Entry<Integer, Coefficient> term : terms.entrySet()) {
        args[k] = get(term.getKey());
        coefficients[k++] = term.getValue();
      }
      if (k == 1 && constant.is(0) && coefficients[0].is(1)) {
        return args[0];
      }
      return intern(new Expr(Expr.Kind.SUM, Op.ADD, args, coefficients, constant, NO_EXPONENTS, 0));
    }
  }

  /** Collects the factors of a product. */
  final class Product {
    private final TreeMap<Integer, Integer> powers = new TreeMap<>();
    private Coefficient scale = Coefficient.ONE;

    Product times(Expr factor, int exponent) {
      if (factor.isNumber() && exponent == 1) {
        scale = scale.times(factor.constant);
      } else if (factor.isScaledTerm()
          && factor.constant.is(0)
          && (exponent == 1
              || (exponent <= HIGHEST_SCALED_POWER && factor.coefficients[0].isSharp()))) {
        for (int i = 0; i < exponent; i++) {
          scale = scale.times(factor.coefficients[0]);
        }
        times(factor.args[0], exponent);
      } else if (factor.kind == Expr.Kind.PRODUCT && isMergeable(factor, exponent)) {
        for (int k = 0; k < factor.args.length; k++) {
          raise(factor.args[k], factor.exponents[k] * exponent);
        }
      } else {
        raise(factor, exponent);
      }
      return this;
    }

    private static boolean isMergeable(Expr product, int exponent) {
      for (int inner : product.exponents) {
        if ((long) inner * exponent > HIGHEST_EXPONENT) {
          return false;
        }
      }
      return product.args.length < LONGEST_MERGED;
    }

    private void raise(Expr factor, int exponent) {
      if (exponent > 0) {
        powers.put(factor.id(), powers.getOrDefault(factor.id(), 0) + exponent);
      }
    }

    Expr build() {
      Expr[] args = new Expr[powers.size()];
      int[] exponents = new int[args.length];
      int k = 0;
      for (Map.Entry<Integer, Integer> power : powers.entrySet()) {
        args[k] = get(power.getKey());
        exponents[k++] = power.getValue();
      }
      if (k == 0) {
        return number(scale);
      }
      Expr monomial =
          k == 1 && exponents[0] == 1
              ? args[0]
              : intern(
                  new Expr(
                      Expr.Kind.PRODUCT,
                      Op.MUL,
                      args,
                      NO_COEFFICIENTS,
                      Coefficient.ZERO,
                      exponents,
                      0));
      return scale.is(1) ? monomial : new Sum().add(scale, monomial).build();
    }
  }
}
