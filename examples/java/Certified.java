package examples.java;

import java.nio.file.Path;
import org.pincer.Result;
import org.pincer.Solver;

/** Solves a model, writes the proof to a file, and checks that. */
public final class Certified {
  private Certified() {}

  public static void main(String[] args) {
    Path proof = Path.of(args[0]);
    Solver solver = Solver.parse("Variables x in [0, 2]; Constraints x^2 == 2;");
    Result certified = solver.solve().certify(proof);
    System.out.println(certified.boxes().get(0));
    System.out.println(solver.check(proof));
  }
}
