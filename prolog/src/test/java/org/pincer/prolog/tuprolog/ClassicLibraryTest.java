package org.pincer.prolog.tuprolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.prolog.tuprolog.PrologText.goal;

import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.Solver;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.classic.ClassicSolverFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kotlin.Unit;
import org.junit.jupiter.api.Test;
import org.pincer.prolog.library.StandardLibrary;

class ClassicLibraryTest {
  @Test
  void aStockSolverRunsConstraintsWithItsOwnTheoriesAndChannels() {
    StringBuilder printed = new StringBuilder();
    Solver solver =
        ClassicEngine.builder()
            .staticKb(PrologText.theory("root(A, R) :- {R^2 = A, R >= 0}."))
            .standardOutput(
                OutputChannel.of(
                    text -> {
                      printed.append(text);
                      return Unit.INSTANCE;
                    }))
            .build();
    assertTrue(solver.getClass().getName().startsWith("it.unibo.tuprolog.solve.classic."));
    Solution solution =
        solver.solveOnce(goal("assertz(area(9)), area(A), root(A, R), get_bounds(R, B), write(B)"));
    assertEquals("[3.0, 3.0]", String.valueOf(solution.valueOf("B")));
    assertEquals("[3.0,3.0]", printed.toString());
    assertEquals(1, solver.getDynamicKb().getSize());
    assertTrue(solver.solveOnce(goal("root(-1, R)")).isNo());

    Iterator<Solution> first = solver.solve(goal("{X >= 0}, ( true ; {X =< 1} )")).iterator();
    assertTrue(first.next().isYes());
    assertTrue(solver.solveOnce(goal("root(4, R)")).isYes());
    assertTrue(first.next().isHalt());
  }

  /**
   * The library finds builtins by the names in the manual, so one without an entry would be lost.
   */
  @Test
  void everyBuiltinInTheSourceIsInTheLibrary() throws Exception {
    Set<String> present = new HashSet<>();
    ClassicEngine.library()
        .getPrimitives()
        .keySet()
        .forEach(one -> present.add(one.getName() + "/" + one.getArity()));
    StandardLibrary core = StandardLibrary.INSTANCE;
    Set<String> builtins = new TreeSet<>();
    java.util.regex.Pattern quoted = java.util.regex.Pattern.compile("\"([a-z]\\w*/\\d+)\"");
    try (var own = Files.walk(Path.of("src/main/java"));
        var general = Files.walk(Path.of("../machine/src/main/java"))) {
      for (Path file :
          Stream.concat(own, general)
              .filter(one -> one.getParent().endsWith("builtin") || one.getParent().endsWith("clp"))
              .toList()) {
        quoted
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> builtins.add(found.group(1)));
      }
    }
    builtins.removeIf(name -> core.core(name) == null && core.other(name) == null);
    assertTrue(builtins.contains("post_primitives/1"));
    builtins.removeAll(present);
    // The classic solver has these two as control constructs.
    builtins.removeAll(Set.of("fail/0", "false/0"));
    // It could not undo what these change, or show its goals, so the library refuses them.
    builtins.removeAll(Set.of("b_setval/2", "nb_setarg/3", "setarg/3", "trace/0"));
    assertEquals(Set.of(), builtins);
  }

  @Test
  void theDefaultFlagsAreRefused() {
    Solver solver =
        ClassicSolverFactory.INSTANCE.newBuilder().builtins(ClassicEngine.library()).build();
    assertTrue(
        solver.solveOnce(goal("var(X)")).getException().getMessage().contains("track_variables"));
  }
}
