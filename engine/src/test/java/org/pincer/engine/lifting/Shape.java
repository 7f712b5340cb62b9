package org.pincer.engine.lifting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.pincer.engine.arithmetic.Op;
import org.pincer.engine.problem.Planted;
import org.pincer.engine.problem.Planted.Value;

/** The kinds of optimisation that call for some reformulation or cut. */
enum Shape {
  DEFINED_OBJECTIVE,
  CONVEX_QUADRATIC,
  PRODUCT_OF_SUMS,
  BILINEAR_WITH_EQUATION,
  BILINEAR_WITH_INEQUALITY,
  CYCLE,
  SIGNOMIAL,
  ENTROPY,
  QUOTIENTS,
  OPPOSED,
  NORM,
  SQUARE_OVER_LINEAR,
  EXTREMES,
  FAMILY;

  private static final List<String> POWERS =
      List.of("POW 0.6", "POW -1.5", "POWI 2", "POWI -1", "SQRT", "EXP", "POW_ODD 1.5", "2 POW");
  private static final List<String> MEMBERS =
      List.of(
          ("POWI 2,POWI 3,POWI 4,POWI 5,POWI -1,POW 0.6,POW_ODD 1.5,POW_EVEN 1.5,2 POW,EXP,LOG,"
                  + "XLOGX,SQRT,SIN,COS,TAN,ATAN,TANH,ABS,FLOOR,SGN,SIN2PI,MAX 0.5,MIN 0.5")
              .split(",", -1));

  /** States the constraints and the objective. */
  void state(Terms t) {
    Planted p = t.planted;
    switch (this) {
      case DEFINED_OBJECTIVE -> definedObjective(t);
      case CONVEX_QUADRATIC -> t.use(quadratic(t));
      case PRODUCT_OF_SUMS -> {
        List<Value> xs = t.several(2, 3, t::variable);
        t.use(t.affine(t.several(1, 2, () -> p.times(t.affine(xs), t.affine(xs)))));
      }
      case BILINEAR_WITH_EQUATION, BILINEAR_WITH_INEQUALITY -> {
        List<Value> xs = t.several(2, 3, t::variable);
        Value row = t.affine(xs);
        if (this == BILINEAR_WITH_EQUATION) {
          p.equate(row);
        } else {
          p.atMost(row, p.plus(p.level(row), p.number(t.random.nextBoolean() ? "0" : "0.5")));
        }
        Value v = t.variable();
        p.minimise(t.affine(xs.stream().map(x -> p.times(v, x)).toList()));
      }
      case CYCLE -> {
        List<Value> xs = t.several(3, 5, t::variable);
        List<Value> edges = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
          edges.add(p.times(xs.get(i), xs.get((i + 1) % xs.size())));
        }
        t.use(t.affine(edges));
      }
      case SIGNOMIAL -> t.use(p.times(t.coefficient(), signomial(t)));
      case ENTROPY -> {
        List<Value> xs = t.several(2, 3, t::positive);
        Value all = t.sum(xs);
        t.use(t.sum(xs.stream().map(x -> p.times(x, t.curve("LOG", over(t, x, all)))).toList()));
      }
      case QUOTIENTS -> {
        Value x = t.variable();
        Value y = t.random.nextInt(4) == 0 ? t.variable() : t.positive();
        Value z = t.positive();
        Value f =
            t.affine(List.of(over(t, x, p.times(t.coefficient(), y)), over(t, t.weight(), z)));
        p.atMost(f, p.plus(p.level(f), p.number(t.random.nextBoolean() ? "0" : "0.5")));
        p.minimise(t.affine(p.variables()));
      }
      case OPPOSED -> {
        Value g = t.affine(List.of(p.times(t.variable(), t.variable())));
        double at = Math.nextUp(Math.abs(g.exact().doubleValue()));
        Value bound = p.variable(at, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        p.atMost(g, bound);
        p.atMost(p.apply(Op.NEG, g), bound);
        p.minimise(bound);
      }
      case NORM -> {
        List<Value> xs = t.several(1, 3, t::variable);
        Value sum =
            t.sum(t.several(2, 3, () -> p.times(mostlyPositive(t), p.power(t.affine(xs), 2))));
        t.use(p.apply(Op.SQRT, t.random.nextBoolean() ? sum : p.plus(sum, t.coefficient())));
      }
      case SQUARE_OVER_LINEAR -> {
        Value top = p.power(t.affine(List.of(t.variable())), 2);
        t.use(
            over(t, top, t.random.nextBoolean() ? t.positive() : t.affine(List.of(t.variable()))));
      }
      case EXTREMES -> {
        List<Value> xs = t.several(1, 3, t::variable);
        Value most = p.apply(Op.MAX, t.affine(xs), p.power(xs.get(0), 2));
        t.use(t.affine(List.of(most, p.apply(Op.MIN, t.affine(xs), t.affine(xs)))));
      }
      case FAMILY -> {
        Value x = t.variable();
        t.use(t.affine(t.several(2, 4, () -> member(t, x, 2))));
      }
    }
  }

  private static Value over(Terms t, Value a, Value b) {
    return t.planted.apply(Op.DIV, a, b);
  }

  private static Value mostlyPositive(Terms t) {
    return t.random.nextInt(5) == 0 ? t.coefficient() : t.weight();
  }

  /** One definition feeds another, and a bound on either must keep its equation. */
  private static void definedObjective(Terms t) {
    Planted p = t.planted;
    Value f = t.affine(List.of(p.times(t.variable(), t.variable())));
    for (int links = t.random.nextInt(1, 4); links > 0; links--) {
      Value v = p.defined(f);
      if (t.random.nextInt(3) == 0) {
        p.atMost(p.level(v), v);
      }
      f = t.affine(List.of(v, t.variable()));
    }
    p.minimise(f);
  }

  /** The monomials of L'L, which is singular if L is short, and at times just indefinite. */
  private static Value quadratic(Terms t) {
    Planted p = t.planted;
    List<Value> xs = t.several(2, 4, t::variable);
    List<Value> terms = new ArrayList<>();
    for (int rank = t.random.nextInt(1, 5); rank > 0; rank--) {
      List<Value> l = t.several(xs.size(), xs.size(), t::coefficient);
      for (int i = 0; i < xs.size(); i++) {
        for (int j = 0; j < xs.size(); j++) {
          BigDecimal c = l.get(i).exact().multiply(l.get(j).exact());
          terms.add(p.times(p.number(c), p.times(xs.get(i), xs.get(j))));
        }
      }
    }
    if (t.random.nextInt(3) == 0) {
      terms.add(p.times(p.number("-1e-10"), p.power(xs.get(0), 2)));
    }
    return t.random.nextInt(5) == 0 ? p.apply(Op.NEG, t.sum(terms)) : t.sum(terms);
  }

  /** Some bases may be negative, and then have no logarithm. */
  private static Value signomial(Terms t) {
    Planted p = t.planted;
    Value product =
        t.random.nextInt(4) == 0 ? p.apply(Op.POW, t.positive(), t.variable()) : t.positive();
    for (int k = t.random.nextInt(1, 3); k > 0; k--) {
      Value base = t.random.nextInt(4) == 0 ? t.variable() : p.times(t.weight(), t.positive());
      Value factor = t.curve(POWERS.get(t.random.nextInt(POWERS.size())), base);
      product = p.apply(t.random.nextBoolean() ? Op.MUL : Op.DIV, product, factor);
    }
    return product;
  }

  private static Value member(Terms t, Value x, int depth) {
    return switch (depth == 0 ? 3 : t.random.nextInt(8)) {
      case 0 -> t.planted.times(member(t, x, depth - 1), member(t, x, 0));
      case 1 -> over(t, member(t, x, depth - 1), t.planted.plus(x, t.planted.number("0.375")));
      case 2 -> t.curve(t.random.nextBoolean() ? "SIN" : "POWI 2", member(t, x, depth - 1));
      default -> t.curve(MEMBERS.get(t.random.nextInt(MEMBERS.size())), x);
    };
  }
}
