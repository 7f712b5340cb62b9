package org.pincer.checker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A polynomial with fractions as coefficients, in numbered unknowns. */
public final class Polynomial {
  /** Each key lists the factors of a term in rising order, with repeats. No value is 0. */
  public final Map<List<Integer>, Rational> terms = new LinkedHashMap<>();

  public Polynomial() {}

  public static Polynomial of(Rational coefficient, Integer... factors) {
    Polynomial one = new Polynomial();
    one.add(List.of(factors), coefficient);
    return one;
  }

  public void add(List<Integer> factors, Rational coefficient) {
    Rational sum = terms.containsKey(factors) ? terms.get(factors).plus(coefficient) : coefficient;
    Refusal.unless(sum.bits() <= Rational.MOST_BITS, "a coefficient is too long");
    if (sum.signum() == 0) {
      terms.remove(factors);
    } else {
      terms.put(factors, sum);
    }
  }

  /** Adds the product of two others. */
  public Polynomial addProduct(Polynomial a, Polynomial b) {
    for (Map.Entry<List<Integer>, Rational> one : a.terms.entrySet()) {
      for (Map.Entry<List<Integer>, Rational> other : b.terms.entrySet()) {
        List<Integer> factors = new ArrayList<>(one.getKey());
        factors.addAll(other.getKey());
        factors.sort(null);
        add(factors, one.getValue().times(other.getValue()));
      }
    }
    return this;
  }

  /** Its value, if it is a number other than 0. */
  public Optional<Rational> constant() {
    return Optional.ofNullable(terms.size() == 1 ? terms.get(List.<Integer>of()) : null);
  }

  /** The number of its terms and of their factors. */
  public long size() {
    long size = terms.size();
    for (List<Integer> factors : terms.keySet()) {
      size += factors.size();
    }
    return size;
  }
}
