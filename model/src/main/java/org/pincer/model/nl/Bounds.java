package org.pincer.model.nl;

import static org.pincer.model.nl.Terms.INFINITY;
import static org.pincer.model.nl.Terms.MINUS_INFINITY;
import static org.pincer.model.nl.Terms.ONE;
import static org.pincer.model.nl.Terms.ZERO;
import static org.pincer.model.tree.Expression.applied;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pincer.model.tree.Expression;
import org.pincer.model.tree.Functions;

/**
 * A line of the b segment, which bounds a variable, or of the r segment, which bounds a constraint.
 *
 * @param partner the variable that a constraint complements, or NONE
 */
record Bounds(Expression low, Expression high, int partner) {
  static final int NONE = -1;

  /** The bits that tell which bounds of a complementing variable count. */
  private static final int HAS_LOWER = 1;

  private static final int HAS_UPPER = 2;

  /** Reads a line, which may name one of so many variables as its partner. */
  static Bounds read(Input in, int partners) {
    char kind = in.key();
    if (kind < '0' || kind > (partners > 0 ? '5' : '4')) {
      throw in.error("expected a kind of bound, from 0 to " + (partners > 0 ? 5 : 4));
    }
    Bounds bounds =
        switch (kind) {
          case '0' -> new Bounds(end(in, -1), end(in, 1), NONE);
          case '1' -> new Bounds(MINUS_INFINITY, end(in, 1), NONE);
          case '2' -> new Bounds(end(in, -1), INFINITY, NONE);
          case '3' -> new Bounds(MINUS_INFINITY, INFINITY, NONE);
          case '4' -> {
            Expression value = in.finite();
            yield new Bounds(value, value, NONE);
          }
          default -> complementing(in, partners);
        };
    in.endLine();
    return bounds;
  }

  private static Expression end(Input in, int side) {
    Expression bound = in.real();
    if (bound.isInfinity() && bound.value * side < 0) {
      throw in.error("this infinity has the wrong sign for its bound");
    }
    return bound;
  }

  private static Bounds complementing(Input in, int partners) {
    int finite = in.integer();
    if (finite < 0 || finite > (HAS_LOWER | HAS_UPPER)) {
      throw in.error("expected a kind of complementarity, from 0 to 3");
    }
    int partner = in.integer();
    if (partner < 1 || partner > partners) {
      throw in.error("expected a variable, counted from 1 to " + partners);
    }
    return new Bounds(
        (finite & HAS_UPPER) == 0 ? ZERO : MINUS_INFINITY,
        (finite & HAS_LOWER) == 0 ? ZERO : INFINITY,
        partner - 1);
  }

  /** The part that lies within 0 and 1. */
  Bounds binary() {
    BigDecimal least = low.literal();
    BigDecimal most = high.literal();
    return new Bounds(
        least == null || least.signum() < 0 ? ZERO : low,
        most == null || most.compareTo(BigDecimal.ONE) > 0 ? ONE : high,
        partner);
  }

  Expression range() {
    return applied("[]", low, high);
  }

  boolean isFree() {
    return low.isInfinity() && high.isInfinity() && partner == NONE;
  }

  /** The constraint that a term lies within these bounds, one of which is finite. */
  Expression around(Expression body) {
    BigDecimal least = low.literal();
    BigDecimal most = high.literal();
    if (least == null || most == null) {
      return least == null ? applied("=<", body, high) : applied(">=", body, low);
    }
    return applied("=", body, least.compareTo(most) == 0 ? low : range());
  }

  /**
   * The body is 0, or the partner is at its lower bound and the body is not negative, or it is at
   * its upper bound and the body is not positive.
   */
  Expression complement(Expression body, Expression variable, Bounds domain) {
    List<Expression> cases = new ArrayList<>(List.of(applied("=", body, ZERO)));
    if (high.isInfinity() && !domain.low.isInfinity()) {
      cases.add(applied("and", applied("=", variable, domain.low), applied(">=", body, ZERO)));
    }
    if (low.isInfinity() && !domain.high.isInfinity()) {
      cases.add(applied("and", applied("=", variable, domain.high), applied("=<", body, ZERO)));
    }
    return Functions.nested("or", cases);
  }
}
