package org.pincer.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A product of powers of variables. */
public final class Monomial {
  public static final Monomial ONE = new Monomial(new int[0]);

  /** In ascending order, each as often as its exponent says. */
  private final int[] factors;

  private Monomial(int[] factors) {
    this.factors = factors;
  }

  public static Monomial of(int variable) {
    return new Monomial(new int[] {variable});
  }

  public Monomial times(Monomial other) {
    int[] both = Arrays.copyOf(factors, degree() + other.degree());
    System.arraycopy(other.factors, 0, both, degree(), other.degree());
    Arrays.sort(both);
    return new Monomial(both);
  }

  /** The product of its other factors. */
  Monomial without(int variable) {
    int[] others = new int[factors.length];
    int count = 0;
    for (int factor : factors) {
      if (factor != variable) {
        others[count++] = factor;
      }
    }
    return new Monomial(Arrays.copyOf(others, count));
  }

  public int degree() {
    return factors.length;
  }

  /** Each variable followed by its exponent. */
  public int[] powers() {
    int[] powers = new int[2 * degree()];
    int length = 0;
    for (int variable : factors) {
      if (length == 0 || powers[length - 2] != variable) {
        powers[length] = variable;
        length += 2;
      }
      powers[length - 1]++;
    }
    return Arrays.copyOf(powers, length);
  }

  public int divisorCount() {
    int[] powers = powers();
    int count = 1;
    for (int k = 1; k < powers.length; k += 2) {
      count *= powers[k] + 1;
    }
    return count;
  }

  /** Its divisors, with the exponent of the first variable counting fastest. */
  public List<Monomial> divisors() {
    List<Monomial> divisors = new ArrayList<>(List.of(ONE));
    int[] powers = powers();
    for (int k = 0; k < powers.length; k += 2) {
      Monomial variable = of(powers[k]);
      for (int i = 0, count = divisors.size() * powers[k + 1]; i < count; i++) {
        divisors.add(divisors.get(i).times(variable));
      }
    }
    return divisors;
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof Monomial other && Arrays.equals(factors, other.factors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(factors);
  }
}
