package org.pincer.prover.steps;

import static org.pincer.checker.Arithmetic.ADD;
import static org.pincer.checker.Arithmetic.DIVIDE;
import static org.pincer.checker.Arithmetic.MULTIPLY;
import static org.pincer.checker.Arithmetic.NEGATE;
import static org.pincer.checker.Arithmetic.POWER;
import static org.pincer.checker.Arithmetic.SUBTRACT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pincer.checker.Comparison;
import org.pincer.checker.Identity;
import org.pincer.checker.Leaf;
import org.pincer.checker.Node;
import org.pincer.checker.Polynomial;
import org.pincer.checker.Rational;
import org.pincer.prover.statement.Nodes;

/**
 * Writes a node anew, in a form that intervals enclose more tightly. Like terms are collected and
 * equal products shared, but products of sums stay as they are. The factored form also pulls out
 * common factors, by Horner's rule, and completes squares.
 */
final class Rewriter {
  /** Factoring takes a pass over the terms for each factor that it pulls out. */
  private static final int MOST_TERMS_FACTORED = 500;

  /** Each term is compared with each of these. */
  private static final int MOST_PRODUCTS = 200;

  private static final List<Integer> CONSTANT = List.of();

  private final Nodes nodes;
  private final boolean factors;

  /** The unknowns of these polynomials are nodes. */
  private final Map<Integer, Polynomial> collected = new HashMap<>();

  /** The products of variables that the collected form has, each with its node. */
  private final Map<List<Integer>, Integer> products;

  Rewriter(Nodes nodes) {
    this(nodes, false, new LinkedHashMap<>());
  }

  /** One for the factored form. It should be used after this one. */
  Rewriter factoring() {
    return new Rewriter(nodes, true, products);
  }

  private Rewriter(Nodes nodes, boolean factors, Map<List<Integer>, Integer> products) {
    this.nodes = nodes;
    this.factors = factors;
    this.products = products;
  }

  int rewrite(int k) {
    return node(collect(k));
  }

  /** With its quadratic terms as a sum of squares, or -1 if that is of no use. */
  int rewriteAsSquares(int k) {
    Polynomial squares = Squares.completed(collect(k), nodes.statement.variables(), this::sum);
    return squares == null ? -1 : sum(squares);
  }

  Polynomial collect(int root) {
    Polynomial sum = collected.get(root);
    if (sum != null) {
      return sum;
    }
    sum = new Polynomial();
    for (Map.Entry<Integer, Rational> term :
        Identity.summands(nodes.statement, root, () -> {}).entrySet()) {
      sum.addProduct(Polynomial.of(term.getValue()), term(term.getKey()));
    }
    collected.put(root, sum);
    return sum;
  }

  private Polynomial term(int k) {
    Node node = nodes.statement.node(k);
    if (node.is(Leaf.NUMBER)) {
      return Polynomial.of(node.value());
    }
    if (node.isLeaf() || node.operation() instanceof Comparison) {
      return Polynomial.of(Rational.ONE, k);
    }
    Polynomial a = collect(node.a());
    Polynomial b = collect(node.b());
    if (node.is(MULTIPLY)) {
      return distributes(a, b) || distributes(b, a) ? product(a, b) : product(single(a), single(b));
    }
    if (Identity.isLowPower(nodes.statement, node)) {
      return power(single(a), node);
    }
    if (!node.is(DIVIDE)) {
      return factor(Rational.ONE, nodes.apply(node.operation(), node(a), node(b)));
    }
    if (b.constant().isPresent() || (factors && a.constant().isPresent())) {
      return product(a, inverse(node.b()));
    }
    // Quotients that differ only by a number share one node.
    Rational scale = a.terms.size() == 1 ? a.terms.values().iterator().next() : Rational.ONE;
    int above = node(product(a, Polynomial.of(Rational.ONE.over(scale))));
    return factor(scale, nodes.apply(DIVIDE, above, denominator(node.b())));
  }

  /** It keeps its factors, since the checker tells inverses by those. */
  private int denominator(int k) {
    Node node = nodes.statement.node(k);
    if (node.is(MULTIPLY)) {
      return nodes.apply(MULTIPLY, denominator(node.a()), denominator(node.b()));
    }
    if (Identity.isLowPower(nodes.statement, node)) {
      return nodes.apply(POWER, denominator(node.a()), rewrite(node.b()));
    }
    int plain = rewrite(k);
    boolean hasFactors =
        nodes.statement.node(plain).is(MULTIPLY) || nodes.statement.node(plain).is(POWER);
    return hasFactors ? nodes.apply(ADD, plain, nodes.number(0)) : plain;
  }

  /** As a product of powers of inverses, which Horner's rule can then pull out of a pole. */
  private Polynomial inverse(int k) {
    Node node = nodes.statement.node(k);
    if (node.is(MULTIPLY)) {
      return product(inverse(node.a()), inverse(node.b()));
    }
    return Identity.isLowPower(nodes.statement, node)
        ? power(inverse(node.a()), node)
        : factor(Rational.ONE, nodes.apply(DIVIDE, nodes.number(1), denominator(k)));
  }

  private Polynomial power(Polynomial base, Node node) {
    Polynomial power = base;
    for (int n = 1; n < nodes.statement.node(node.b()).bounds().lo; n++) {
      power = product(power, base);
    }
    return power;
  }

  private Polynomial factor(Rational scale, int k) {
    Rational value = nodes.value(k);
    return value != null ? Polynomial.of(scale.times(value)) : Polynomial.of(scale, k);
  }

  private static Polynomial product(Polynomial a, Polynomial b) {
    return new Polynomial().addProduct(a, b);
  }

  /** A number times a sum does, and so does x (1 + x), which is a polynomial in x alone. */
  private static boolean distributes(Polynomial factor, Polynomial sum) {
    if (factor.terms.size() != 1) {
      return factor.terms.isEmpty();
    }
    List<Integer> own = factor.terms.keySet().iterator().next();
    for (List<Integer> term : sum.terms.keySet()) {
      if (!own.isEmpty() && Collections.frequency(term, own.get(0)) != term.size()) {
        return false;
      }
    }
    return own.isEmpty() || Collections.frequency(own, own.get(0)) == own.size();
  }

  /** The same as one term. */
  private Polynomial single(Polynomial p) {
    return p.terms.size() <= 1 ? p : factor(Rational.ONE, node(p));
  }

  private int node(Polynomial p) {
    Integer x = factors && p.terms.size() <= MOST_TERMS_FACTORED ? commonest(p) : null;
    if (x == null) {
      return sum(p);
    }
    Polynomial rest = new Polynomial();
    Polynomial quotient = new Polynomial();
    int least = Integer.MAX_VALUE;
    for (List<Integer> term : p.terms.keySet()) {
      least = term.contains(x) ? Math.min(least, Collections.frequency(term, x)) : least;
    }
    for (Map.Entry<List<Integer>, Rational> term : p.terms.entrySet()) {
      List<Integer> left = new ArrayList<>(term.getKey());
      for (int n = 0; n < least; n++) {
        left.remove(x);
      }
      (term.getKey().contains(x) ? quotient : rest).add(left, term.getValue());
    }
    Rational a = quotient.terms.get(List.of(x));
    Rational b = quotient.terms.get(CONSTANT);
    if (least == 1 && quotient.terms.size() == 2 && a != null && b != null) {
      // a x^2 + b x = a (x + h)^2 - a h^2, with h = b / 2a
      Rational h = b.over(a.plus(a));
      int shifted = nodes.apply(ADD, x, nodes.number(h));
      rest.add(List.of(power(shifted, 2)), a);
      rest.add(CONSTANT, a.times(h).times(h).negate());
    } else {
      rest.add(List.of(nodes.apply(MULTIPLY, power(x, least), node(quotient))), Rational.ONE);
    }
    return node(rest);
  }

  /** The factor that is in most terms, if one is in two and is not constant. */
  private @Nullable Integer commonest(Polynomial p) {
    Map<Integer, Integer> counts = new HashMap<>();
    Integer best = null;
    int most = 1;
    for (List<Integer> term : p.terms.keySet()) {
      for (int k : powers(term).keySet()) {
        int count = counts.merge(k, 1, Integer::sum);
        if (count > most && !nodes.statement.node(k).constant()) {
          most = count;
          best = k;
        }
      }
    }
    return best;
  }

  private static Map<Integer, Integer> powers(List<Integer> term) {
    Map<Integer, Integer> powers = new LinkedHashMap<>();
    for (int k : term) {
      powers.merge(k, 1, Integer::sum);
    }
    return powers;
  }

  int sum(Polynomial p) {
    int sum = -1;
    for (Map.Entry<List<Integer>, Rational> term : p.terms.entrySet()) {
      if (!term.getKey().isEmpty()) {
        boolean subtracts = sum >= 0 && term.getValue().signum() < 0;
        int next = product(subtracts ? term.getValue().negate() : term.getValue(), term.getKey());
        sum = sum < 0 ? next : nodes.apply(subtracts ? SUBTRACT : ADD, sum, next);
      }
    }
    Rational constant = p.terms.getOrDefault(CONSTANT, Rational.ZERO);
    if (sum < 0) {
      return nodes.number(constant);
    }
    return constant.signum() == 0 ? sum : nodes.apply(ADD, sum, nodes.number(constant));
  }

  /** The constant factors go together, so that the rest is shared with other terms. */
  private int product(Rational coefficient, List<Integer> term) {
    int constant = nodes.number(coefficient);
    List<Integer> own = new ArrayList<>(term);
    own.removeIf(k -> nodes.statement.node(k).constant());
    List<Integer> divisor = factors ? largestDivisor(own) : CONSTANT;
    List<Integer> rest = new ArrayList<>(term);
    for (Integer k : divisor) {
      rest.remove(k);
    }
    int product = products.getOrDefault(divisor, -1);
    for (Map.Entry<Integer, Integer> factor : powers(rest).entrySet()) {
      int power = power(factor.getKey(), factor.getValue());
      if (nodes.statement.node(power).constant()) {
        constant = nodes.apply(MULTIPLY, constant, power);
      } else {
        product = product < 0 ? power : nodes.apply(MULTIPLY, product, power);
      }
    }
    if (!factors && powers(own).size() > 1 && products.size() < MOST_PRODUCTS) {
      products.put(own, product);
    }
    if (product < 0 || constant == nodes.number(1)) {
      return product < 0 ? constant : product;
    }
    return constant == nodes.number(-1)
        ? nodes.apply(NEGATE, product)
        : nodes.apply(MULTIPLY, constant, product);
  }

  /** With r h at hand, r^2 h is r times that, so a bound on the one bounds r by the other. */
  private List<Integer> largestDivisor(List<Integer> term) {
    List<Integer> largest = CONSTANT;
    for (List<Integer> other : products.keySet()) {
      boolean divides = other.size() > largest.size() && other.size() < term.size();
      for (int i = 0; i < other.size() && divides; i++) {
        divides =
            Collections.frequency(other, other.get(i)) <= Collections.frequency(term, other.get(i));
      }
      largest = divides ? other : largest;
    }
    return largest;
  }

  /** The checker multiplies out only powers up to its limit. */
  private int power(int base, int n) {
    if (n > Identity.HIGHEST_POWER) {
      return nodes.apply(MULTIPLY, power(base, n / 2), power(base, n - n / 2));
    }
    return n == 1 ? base : nodes.apply(POWER, base, nodes.number(n));
  }
}
