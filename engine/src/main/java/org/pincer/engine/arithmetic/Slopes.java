package org.pincer.engine.arithmetic;

import static org.pincer.engine.arithmetic.Algebraic.least;
import static org.pincer.engine.arithmetic.Algebraic.most;
import static org.pincer.engine.arithmetic.Arithmetic.PI_HI;
import static org.pincer.engine.arithmetic.Arithmetic.PI_LO;

/**
 * The partial derivatives of the primitives, on boxes where they are defined. At a kink they hold
 * the generalised gradient of Clarke (1983), "Optimization and Nonsmooth Analysis", so that f(x) -
 * f(m) lies in slopes times (x - m).
 */
final class Slopes {
  private final Arithmetic arithmetic;

  Slopes(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  boolean of(
      Op op,
      double al,
      double ah,
      double bl,
      double bh,
      double zl,
      double zh,
      Interval da,
      Interval db) {
    return switch (op) {
      case ADD, SUB -> da.set(1, 1) && db.set(op == Op.ADD ? 1 : -1, op == Op.ADD ? 1 : -1);
      case MUL -> da.set(bl, bh) && db.set(al, ah);
      // 1/b and -z/b.
      case DIV, QUOTIENT -> apply(Op.DIV, 1, 1, bl, bh, da) && apply(Op.DIV, -zh, -zl, bl, bh, db);
      // b a^(b-1).
      case POWI ->
          bl == 0
              ? da.set(0, 0)
              : Math.abs(bl) < 0x1p52
                  && apply(op, al, ah, bl - 1, bl - 1, da)
                  && then(Op.MUL, da, bl, bl);
      case POW, POW_EVEN, POW_ODD -> realPower(op, al, ah, bl, bh, zl, zh, da, db);
      case MIN -> da.set(ah < bl ? 1 : 0, al > bh ? 0 : 1) && db.set(1 - da.hi, 1 - da.lo);
      case MAX -> da.set(al > bh ? 1 : 0, ah < bl ? 0 : 1) && db.set(1 - da.hi, 1 - da.lo);
      case NEG -> da.set(-1, -1);
      case SQR -> apply(Op.MUL, al, ah, 2, 2, da);
      case SQRT -> zl > 0 && apply(Op.DIV, 0.5, 0.5, zl, zh, da);
      case ABS -> da.set(al > 0 ? 1 : -1, ah < 0 ? -1 : 1);
      case EXP -> da.set(zl, zh);
      case LOG -> apply(Op.DIV, 1, 1, al, ah, da);
      case SIN -> apply(Op.COS, al, ah, 0, 0, da);
      case COS -> apply(Op.SIN, -ah, -al, 0, 0, da);
      case TAN -> apply(Op.SQR, zl, zh, 0, 0, da) && then(Op.ADD, da, 1, 1);
      case SIN2PI -> apply(Op.COS2PI, al, ah, 0, 0, da) && perTurn(da);
      case COS2PI -> apply(Op.SIN2PI, -ah, -al, 0, 0, da) && perTurn(da);
      case TAN2PI -> of(Op.TAN, al, ah, bl, bh, zl, zh, da, db) && perTurn(da);
      case ASIN -> inverseQuadratic(1, -1, al, ah, da) && then(Op.SQRT, da, 0, 0);
      case ACOS -> of(Op.ASIN, al, ah, bl, bh, zl, zh, da, db) && then(Op.NEG, da, 0, 0);
      case ATAN -> inverseQuadratic(1, 1, al, ah, da);
      case SINH -> apply(Op.COSH, al, ah, 0, 0, da);
      case COSH -> apply(Op.SINH, al, ah, 0, 0, da);
      case TANH -> apply(Op.SQR, zl, zh, 0, 0, da) && apply(Op.SUB, 1, 1, da.lo, da.hi, da);
      case ASINH -> inverseQuadratic(1, 1, al, ah, da) && then(Op.SQRT, da, 0, 0);
      case ACOSH -> inverseQuadratic(-1, 1, al, ah, da) && then(Op.SQRT, da, 0, 0);
      case ATANH -> inverseQuadratic(1, -1, al, ah, da);
      // A step function is Lipschitz only where it is constant.
      case SGN, FLOOR, CEIL, LESS, LESS_EQUAL, EQUAL, NOT, AND, OR, XOR, IMPLIES ->
          zl == zh && da.set(0, 0);
      case ATAN2 -> angle(al, ah, bl, bh, da, db);
      case ARGUMENT, CALL -> false;
      default ->
          Arithmetic.knowsOrder(op, bl, bh)
              && arithmetic.function(op).slope(al, ah, Arithmetic.order(op, bl), zl, zh, da);
    };
  }

  /** x / r^2 and -y / r^2, on a box clear of the jump along the negative x axis. */
  private boolean angle(double yl, double yh, double xl, double xh, Interval dy, Interval dx) {
    return (xl > 0 || yl > 0 || yh < 0)
        && apply(Op.SQR, yl, yh, 0, 0, dy)
        && apply(Op.SQR, xl, xh, 0, 0, dx)
        && then(Op.ADD, dx, dy.lo, dy.hi)
        && dx.lo > 0
        && apply(Op.DIV, xl, xh, dx.lo, dx.hi, dy)
        && apply(Op.DIV, -yh, -yl, dx.lo, dx.hi, dx);
  }

  private boolean apply(Op op, double al, double ah, double bl, double bh, Interval out) {
    return arithmetic.evaluate(op, al, ah, bl, bh, out);
  }

  private boolean then(Op op, Interval x, double bl, double bh) {
    return apply(op, x.lo, x.hi, bl, bh, x);
  }

  private boolean perTurn(Interval slope) {
    return then(Op.MUL, slope, 2 * PI_LO, 2 * PI_HI);
  }

  /** 1 / (c + s a^2), if the divisor is positive. */
  private boolean inverseQuadratic(int c, int s, double al, double ah, Interval out) {
    return apply(Op.SQR, al, ah, 0, 0, out)
        && then(Op.MUL, out, s, s)
        && then(Op.ADD, out, c, c)
        && out.lo > 0
        && apply(Op.DIV, 1, 1, out.lo, out.hi, out);
  }

  /** By a: b |a|^(b-1), with the sign of a for an even power. By b: z log |a|. */
  private boolean realPower(
      Op op,
      double al,
      double ah,
      double bl,
      double bh,
      double zl,
      double zh,
      Interval da,
      Interval db) {
    boolean awayFromZero = al > 0 || ah < 0;
    if (!awayFromZero && (bl <= 1 || bl != bh)) {
      return false;
    }
    Op slope = op == Op.POW_EVEN ? Op.POW_ODD : Op.POW_EVEN;
    return apply(slope, al, ah, Rounding.subDown(bl, 1), Rounding.subUp(bh, 1), da)
        && then(Op.MUL, da, bl, bh)
        && (!awayFromZero
            || (apply(Op.LOG, least(al, ah), most(al, ah), 0, 0, db) && then(Op.MUL, db, zl, zh)));
  }
}
