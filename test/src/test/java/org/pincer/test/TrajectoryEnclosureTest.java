package org.pincer.test;

import static ch.obermuhlner.math.big.BigDecimalMath.atan;
import static ch.obermuhlner.math.big.BigDecimalMath.cos;
import static ch.obermuhlner.math.big.BigDecimalMath.exp;
import static ch.obermuhlner.math.big.BigDecimalMath.log;
import static ch.obermuhlner.math.big.BigDecimalMath.sqrt;
import static ch.obermuhlner.math.big.BigDecimalMath.tan;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No enclosure may miss its trajectory, and none may narrow away the parameters of one. */
class TrajectoryEnclosureTest {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final double[] RADII = {0, 1e-12, 1e-6, 1e-3, 0.03};

  /** Systems with a parameter P in [0.2, 0.9], whose state y is known for times in [-0.4, 1]. */
  enum ClosedForm {
    GROWTH("ode(y, P*y, 1)"),
    POLE("ode(y, y^2, P)"),
    OSCILLATOR("ode(y, v, 1), ode(v, -400*P^2*y, 0)"),
    BELL("ode(y, -2*t*y, 1/P)"),
    ROOT("ode(y, 1/y, 1 + P)"),
    LOGARITHM("ode(y, exp(-y), log(1 + P))"),
    SINE("ode(y, sin(y), 2*P)"),
    GOMPERTZ("ode(y, -y*log(y), P)"),
    POWER("ode(y, -2*y^1.5, P^2)"),
    KINK("ode(y, abs(t - P), 0)"),
    VARIABLE_POWER("ode(y, abs(t)^P, 0)"),
    SWITCH("ode(y, if(t < 0.5, P*y, -y), 1)");

    final String odes;

    ClosedForm(String odes) {
      this.odes = odes;
    }

    BigDecimal at(BigDecimal p, BigDecimal t) {
      BigDecimal half = new BigDecimal("0.5");
      return switch (this) {
        case GROWTH -> exp(p.multiply(t), DIGITS);
        case POLE -> p.divide(ONE.subtract(p.multiply(t)), DIGITS);
        case OSCILLATOR -> cos(p.multiply(t).multiply(BigDecimal.valueOf(20)), DIGITS);
        case BELL -> exp(t.pow(2).negate(), DIGITS).divide(p, DIGITS);
        case ROOT -> sqrt(ONE.add(p).pow(2).add(TWO.multiply(t)), DIGITS);
        case LOGARITHM -> log(ONE.add(p).add(t), DIGITS);
        case SINE -> TWO.multiply(atan(tan(p, DIGITS).multiply(exp(t, DIGITS)), DIGITS));
        case GOMPERTZ -> exp(log(p, DIGITS).multiply(exp(t.negate(), DIGITS)), DIGITS);
        case POWER -> p.divide(ONE.add(p.multiply(t)), DIGITS).pow(2);
        case KINK -> t.subtract(p).multiply(t.subtract(p).abs()).add(p.pow(2)).multiply(half);
        case VARIABLE_POWER ->
            t.multiply(exp(p.multiply(log(t.abs(), DIGITS)), DIGITS)).divide(ONE.add(p), DIGITS);
        case SWITCH -> exp(p.multiply(t.min(half)).subtract(t.subtract(half).max(ZERO)), DIGITS);
      };
    }
  }

  @ParameterizedTest
  @EnumSource(ClosedForm.class)
  void holdsAClosedForm(ClosedForm form) {
    Random random = new Random(form.name().hashCode());
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      Bounds p = around(0.25 + 0.6 * random.nextDouble(), RADII[i % RADII.length]);
      Bounds t = around(-0.35 + 1.3 * random.nextDouble(), RADII[i / RADII.length]);
      readings.add(Reading.of(form.odes, p, t, form::at, random));
    }
    check(readings);
  }

  @Test
  void holdsTheSeriesOfARandomQuadraticSystem() {
    Random random = new Random(20);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      Quadratic system = new Quadratic(random);
      Bounds p = around(random.nextDouble() - 0.5, RADII[i % RADII.length]);
      Bounds t = around(random.nextDouble() - 0.5, RADII[random.nextInt(RADII.length)]);
      readings.add(Reading.of(system.odes(), p, t, system::at, random));
    }
    check(readings);
  }

  private static Bounds around(double centre, double radius) {
    return new Bounds(centre - radius, centre + radius);
  }

  /** The value at one point of a box of the parameter and the time. */
  private record Reading(
      String odes, Bounds p, Bounds t, BigDecimal atP, BigDecimal atT, BigDecimal value) {
    static Reading of(
        String odes, Bounds p, Bounds t, BinaryOperator<BigDecimal> exact, Random random) {
      BigDecimal atP = pick(p, random);
      BigDecimal atT = pick(t, random);
      return new Reading(odes, p, t, atP, atT, exact.apply(atP, atT));
    }

    /** An enclosure is most likely to fail at a corner. */
    private static BigDecimal pick(Bounds side, Random random) {
      int choice = random.nextInt(3);
      return new BigDecimal(
          choice == 0 ? side.lo() : choice == 1 ? side.hi() : 0.5 * side.lo() + 0.5 * side.hi());
    }

    /** Prints the enclosure, and then what is left of the box once the value is demanded. */
    String goal() {
      BigDecimal slack = new BigDecimal("1e-40");
      return "\\+ \\+ ({P = %s, T = %s}, {V = trajectory(dynamics(t = 0, [%s]), y, T)}, show(V), {V = [%s, %s]}, show(P), show(T))"
          .formatted(
              range(p),
              range(t),
              odes,
              value.subtract(slack).toPlainString(),
              value.add(slack).toPlainString());
    }

    private static String range(Bounds side) {
      return "["
          + new BigDecimal(side.lo()).toPlainString()
          + ", "
          + new BigDecimal(side.hi()).toPlainString()
          + "]";
    }
  }

  private static void check(List<Reading> readings) {
    StringBuilder goals =
        new StringBuilder(
            "assertz((show(_X) :- get_bounds_clip(_X, _L, _H), format('~w ~w~n', [_L, _H])))");
    readings.forEach(each -> goals.append(", ").append(each.goal()));
    Result result = Cli.run("-g", goals.toString()).expect(0);
    List<Bounds> lines =
        result
            .out()
            .lines()
            .limit(3L * readings.size())
            .map(TrajectoryEnclosureTest::parse)
            .toList();
    assertEquals(3 * readings.size(), lines.size());
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      Bounds value = lines.get(3 * i);
      String where = reading + " gave " + lines.subList(3 * i, 3 * i + 3);
      assertTrue(value.holds(reading.value.toString()), where);
      assertTrue(lines.get(3 * i + 1).holds(reading.atP.toString()), where);
      assertTrue(lines.get(3 * i + 2).holds(reading.atT.toString()), where);
      // No derivative here exceeds a few hundred, so a wider enclosure would prove nothing.
      double spread = reading.p.width() + reading.t.width();
      assertTrue(spread > 0.01 || value.width() < 500 * spread + 1e-11, where);
    }
  }

  private static Bounds parse(String line) {
    String[] words = line.replace("inf", "Infinity").split(" ", -1);
    return new Bounds(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
  }

  /** y' and z' are quadratic forms in (1, y, z, P), from y = P and z = 1/4. */
  private static final class Quadratic {
    private static final String[] NAMES = {"1", "y", "z", "P"};
    private static final int STEPS = 16;
    private static final int ORDER = 40;

    /** In eighths. They are small, so that the series converge fast up to the time 0.55. */
    private final int[][][] weights = new int[2][4][4];

    Quadratic(Random random) {
      for (int[][] form : weights) {
        for (int i = 0; i < 4; i++) {
          for (int j = i; j < 4; j++) {
            form[i][j] = random.nextInt(9) - 4;
          }
        }
      }
    }

    String odes() {
      return "ode(y, " + slope(0) + ", P), ode(z, " + slope(1) + ", 0.25)";
    }

    private String slope(int state) {
      StringBuilder text = new StringBuilder("0");
      for (int i = 0; i < 4; i++) {
        for (int j = i; j < 4; j++) {
          text.append(" + (%d)/8*%s*%s".formatted(weights[state][i][j], NAMES[i], NAMES[j]));
        }
      }
      return text.toString();
    }

    BigDecimal at(BigDecimal p, BigDecimal time) {
      BigDecimal[] values = {ONE, p, new BigDecimal("0.25"), p};
      BigDecimal step = time.divide(BigDecimal.valueOf(STEPS));
      for (int n = 0; n < STEPS; n++) {
        BigDecimal[][] series = new BigDecimal[4][ORDER + 1];
        for (int i = 0; i < 4; i++) {
          Arrays.fill(series[i], ZERO);
          series[i][0] = values[i];
        }
        for (int k = 0; k < ORDER; k++) {
          for (int state = 0; state < 2; state++) {
            BigDecimal term = coefficient(weights[state], series, k).multiply(step);
            series[state + 1][k + 1] = term.divide(BigDecimal.valueOf(8L * (k + 1)), DIGITS);
            values[state + 1] = values[state + 1].add(series[state + 1][k + 1], DIGITS);
          }
        }
      }
      return values[1];
    }

    private static BigDecimal coefficient(int[][] form, BigDecimal[][] series, int k) {
      BigDecimal sum = ZERO;
      for (int i = 0; i < 4; i++) {
        for (int j = i; j < 4; j++) {
          for (int m = 0; m <= k; m++) {
            sum =
                sum.add(
                    series[i][m]
                        .multiply(series[j][k - m])
                        .multiply(BigDecimal.valueOf(form[i][j])),
                    DIGITS);
          }
        }
      }
      return sum;
    }
  }
}
