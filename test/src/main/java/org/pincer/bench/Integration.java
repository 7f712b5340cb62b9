package org.pincer.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.pincer.machine.core.Machine;
import org.pincer.machine.io.Streams;
import org.pincer.machine.load.Loader;
import org.pincer.machine.term.Atom;
import org.pincer.machine.term.Flt;
import org.pincer.machine.term.Struct;
import org.pincer.machine.term.Term;
import org.pincer.machine.term.Terms;
import org.pincer.prolog.clp.Intervals;
import org.pincer.prolog.library.StandardLibrary;
import org.pincer.text.SourceText;

/**
 * The width of the widest state at the end of three trajectories, and the best time of many runs.
 * The argument may name a peer: a program that takes the name of a problem and the radius of its
 * start values, and prints its own width and seconds.
 */
public final class Integration {
  private static final int RUNS = 100;
  private static final String PROGRAM =
      """
      problem(lorenz, [x = 10*(y - x), y = x*(28 - z) - y, z = x*y - 8/3*z], [15, 15, 36], 10).
      problem('van-der-pol', [x = y, y = (1 - x^2)*y - x], [2, 0], 100).
      problem('two-body', [x = u, y = w, u = -x*R, w = -y*R], [0.5, 0, 0, sqrt(3)], 63) :-
          R = (x^2 + y^2)^(-1.5).
      ode(Radius, Y = Slope, Centre, ode(Y, Slope, Start)) :-
          ( Radius =:= 0 -> Start = Centre ; {Start = Centre + [-Radius, Radius]} ).
      width(Name, Radius, Most) :-
          problem(Name, Equations, Centres, Time),
          findall(Width,
                  ( maplist(ode(Radius), Equations, Centres, Odes), member(Y = _, Equations),
                    {V = trajectory(dynamics(t = 0, Odes), Y, Time)},
                    get_bounds_clip(V, L, H), Width is H - L ),
                  Widths),
          max_list(Widths, Most).
      """;

  private Integration() {}

  public static void main(String[] args) throws IOException {
    Machine machine = StandardLibrary.newMachine(Streams.silent());
    machine.service(Loader.class).consult(SourceText.of("flows.pl", PROGRAM), "flows.pl");
    System.out.println(
        "problem      radius     width      ms"
            + (args.length > 0 ? "  peer's width      ms" : ""));
    for (String name : List.of("lorenz", "van-der-pol", "two-body")) {
      for (double radius : new double[] {0, 1e-9}) {
        double[] own = measure(machine, name, radius);
        System.out.printf(
            Locale.ROOT, "%-12s %6.0e %9.1e %7.1f", name, radius, own[0], 1e3 * own[1]);
        if (args.length > 0) {
          Process peer = new ProcessBuilder(args[0], name, Double.toString(radius)).start();
          String[] words =
              new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                  .trim()
                  .split("\\s+", -1);
          System.out.printf(
              Locale.ROOT,
              " %13.1e %7.1f",
              Double.parseDouble(words[0]),
              1e3 * Double.parseDouble(words[1]));
        }
        System.out.println();
      }
    }
  }

  private static double[] measure(Machine machine, String name, double radius) {
    double best = Double.POSITIVE_INFINITY;
    double width = Double.NaN;
    for (int run = 0; run < RUNS; run++) {
      Intervals.store(machine).arithmetic().forgetMemories();
      Term result = machine.newVar();
      long start = System.nanoTime();
      if (!machine.once(new Struct("width", new Atom(name), new Flt(radius), result))) {
        throw new IllegalStateException(name + " has no trajectory");
      }
      best = Math.min(best, 1e-9 * (double) (System.nanoTime() - start));
      width = Terms.number(result);
    }
    return new double[] {width, best};
  }
}
