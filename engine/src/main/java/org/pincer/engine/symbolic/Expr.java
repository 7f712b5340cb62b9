package org.pincer.engine.symbolic;

import java.util.Arrays;
import org.pincer.engine.arithmetic.Op;

/**
 * An expression in normal form. An {@link Algebra} makes each only once, so operands are compared
 * by their ids, and every operand has a lower id than its user.
 */
public final class Expr {
  /** The form of an expression. */
  public enum Kind {
    VARIABLE,
    /** constant + the sum of coefficients[k] * args[k]; with no args, a number. */
    SUM,
    /** The product of args[k]^exponents[k], with positive exponents. */
    PRODUCT,
    /** The sum of coefficients[k] * args[0]^k, for k from 1. */
    POLYNOMIAL,
    /** op(args). */
    APPLY
  }

  public final Kind kind;
  public final Op op;
  public final Expr[] args;
  public final Coefficient[] coefficients;
  public final Coefficient constant;
  public final int[] exponents;

  /** The index of a variable; for an expression that must not be shared, a serial number. */
  public final int index;

  private final int hash;
  private int id;

  Expr(
      Kind kind,
      Op op,
      Expr[] args,
      Coefficient[] coefficients,
      Coefficient constant,
      int[] exponents,
      int index) {
    this.kind = kind;
    this.op = op;
    this.args = args;
    this.coefficients = coefficients;
    this.constant = constant;
    this.exponents = exponents;
    this.index = index;
    int sum = (op.name().hashCode() * 31 + index) * 31 + Double.hashCode(constant.lo);
    for (Expr arg : args) {
      sum = sum * 1_000_003 + arg.id;
    }
    for (Coefficient coefficient : coefficients) {
      sum = sum * 31 + Double.hashCode(coefficient.lo);
    }
    hash = sum * 31 + Arrays.hashCode(exponents);
  }

  public int id() {
    return id;
  }

  void setId(int id) {
    this.id = id;
  }

  public boolean isNumber() {
    return kind == Kind.SUM && args.length == 0;
  }

  /** The terms of a sum. Anything else is its own only term. */
  Expr[] terms() {
    return kind == Kind.SUM ? args : new Expr[] {this};
  }

  /** The coefficient of one of those terms. */
  Coefficient coefficient(int term) {
    return kind == Kind.SUM ? coefficients[term] : Coefficient.ONE;
  }

  boolean isAffine() {
    for (Expr term : terms()) {
      if (term.kind != Kind.VARIABLE) {
        return false;
      }
    }
    return true;
  }

  /** Whether this is the product of two variables, or the square of one. */
  boolean isQuadraticMonomial() {
    return kind == Kind.PRODUCT
        && args[0].kind == Kind.VARIABLE
        && (args.length == 1
            ? exponents[0] == 2
            : args.length == 2
                && args[1].kind == Kind.VARIABLE
                && exponents[0] == 1
                && exponents[1] == 1);
  }

  /** Whether this is c * e + d for one expression e. */
  boolean isScaledTerm() {
    return kind == Kind.SUM && args.length == 1;
  }

  @Override
  public boolean equals(Object object) {
    if (!(object instanceof Expr other)
        || hash != other.hash
        || kind != other.kind
        || op != other.op
        || index != other.index
        || args.length != other.args.length
        || coefficients.length != other.coefficients.length
        || !constant.isSame(other.constant)
        || !Arrays.equals(exponents, other.exponents)) {
      return false;
    }
    for (int k = 0; k < args.length; k++) {
      if (args[k].id != other.args[k].id) {
        return false;
      }
    }
    for (int k = 0; k < coefficients.length; k++) {
      if (!coefficients[k].isSame(other.coefficients[k])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
