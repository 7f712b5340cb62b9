package org.pincer.prolog.tuprolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pincer.prolog.tuprolog.PrologText.goal;
import static org.pincer.prolog.tuprolog.PrologText.theory;

import it.unibo.tuprolog.core.Atom;
import it.unibo.tuprolog.core.Clause;
import it.unibo.tuprolog.core.Integer;
import it.unibo.tuprolog.core.Real;
import it.unibo.tuprolog.core.Struct;
import it.unibo.tuprolog.core.Term;
import it.unibo.tuprolog.core.Var;
import it.unibo.tuprolog.core.operators.Operator;
import it.unibo.tuprolog.core.operators.Specifier;
import it.unibo.tuprolog.solve.MutableSolver;
import it.unibo.tuprolog.solve.Signature;
import it.unibo.tuprolog.solve.Solution;
import it.unibo.tuprolog.solve.SolveOptions;
import it.unibo.tuprolog.solve.Solver;
import it.unibo.tuprolog.solve.channel.InputChannel;
import it.unibo.tuprolog.solve.channel.OutputChannel;
import it.unibo.tuprolog.solve.exception.HaltException;
import it.unibo.tuprolog.solve.exception.LogicError;
import it.unibo.tuprolog.solve.exception.TimeOutException;
import it.unibo.tuprolog.solve.exception.Warning;
import it.unibo.tuprolog.solve.exception.error.MessageError;
import it.unibo.tuprolog.solve.exception.error.TypeError;
import it.unibo.tuprolog.solve.exception.warning.InitializationIssue;
import it.unibo.tuprolog.solve.flags.FlagStore;
import it.unibo.tuprolog.solve.library.Library;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kotlin.Unit;
import kotlin.sequences.SequencesKt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pincer.text.InputException;

class CoreSolverTest {
  private final StringBuilder printed = new StringBuilder();
  private final List<Warning> warnings = new ArrayList<>();
  private final MutableSolver solver =
      new PincerSolverFactory()
          .newBuilder()
          .standardInput(InputChannel.of("first(1). second."))
          .standardOutput(channel(printed::append))
          .warnings(channel(warnings::add))
          .buildMutable();

  private static <T> OutputChannel<T> channel(Consumer<T> sink) {
    return OutputChannel.of(
        item -> {
          sink.accept(item);
          return Unit.INSTANCE;
        });
  }

  @Test
  void aCopyKeepsModulesApart(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.pl"),
        """
        :- module(a, [a/1, run/1]).
        :- meta_predicate run(0).
        :- dynamic seen/1.
        a(X) :- step(X), \\+ seen(user).
        run(G) :- G.
        step(a).
        """);
    Path b =
        Files.writeString(
            folder.resolve("b.pl"),
            """
            :- module(b, [b/1]).
            :- use_module(a, [a/1 as first, run/1]).
            b(X) :- first(X) ; atom_concat(st, ep, Name), G =.. [Name, X], run(G).
            step(b).
            """);
    assertTrue(solver.solveOnce(Struct.of("use_module", Atom.of(b.toString()))).isYes());
    assertTrue(solver.solveOnce(goal("assertz(seen(user)), assertz(a:seen(a))")).isYes());
    Solver copy = solver.clone();
    assertEquals(List.of("user", "a"), values(copy, "seen(X) ; a:seen(X)"));
    assertEquals(List.of("a", "b"), values(copy, "b(X)"));
    assertTrue(copy.solveOnce(goal("step(_)")).isHalt());
  }

  private static List<String> values(Solver solver, String query) {
    List<String> found = new ArrayList<>();
    for (Solution solution : solver.solveList(goal(query))) {
      assertFalse(solution.isHalt(), solution::toString);
      if (solution.isYes()) {
        found.add(String.valueOf(solution.valueOf("X")));
      }
    }
    return found;
  }

  private List<String> values(String query) {
    return values(solver, query);
  }

  private void define(String name, int arity, Primitive primitive) {
    solver.loadLibrary(Library.of(name, Map.of(new Signature(name, arity, false), primitive)));
  }

  @Test
  void anIntervalIsItsExactBounds() {
    List<Term> bounds = solver.solveOnce(goal("{X = 0.1}")).valueOf("X").castToList().toList();
    assertEquals(
        List.of(
            Real.of(new BigDecimal(Math.nextDown(0.1)).toString()),
            Real.of(new BigDecimal(Double.parseDouble("0.1")).toString())),
        bounds);
    assertEquals(List.of("[1.0, inf]"), values("{X >= 1}"));
  }

  @Test
  void aDecimalMeansItselfAndSoDoesAFloatThatComesBack() {
    assertTrue(solver.solveOnce(goal("{X = 1.1, (X-1)*10 = 1+Z, Z = 0}")).isYes());
    Term computed = solver.solveOnce(goal("X is 1/10.0")).valueOf("X");
    Var bound = Var.of("Bound");
    assertTrue(solver.solveOnce(Struct.of("get_bounds_clip", computed, bound, bound)).isYes());
    assertTrue(solver.solveOnce(goal("get_bounds_clip(0.1, B, B)")).isNo());
  }

  @Test
  void termsKeepTheirShapeAndSharing() {
    Solution solution =
        solver.solveOnce(goal("X = f(A, [1,2|T], {a,b}, 'q r'), A is 10^30, Y = T"));
    Struct value = solution.valueOf("X").castToStruct();
    assertEquals(Integer.of("1" + "0".repeat(30)), value.get(0));
    assertEquals(goal("{a,b}"), value.get(2));
    assertEquals(Atom.of("q r"), value.get(3));
    Struct equation = solution.getSolvedQuery().get(1).castToStruct().get(1).castToStruct();
    assertEquals(equation.get(0), equation.get(1));
  }

  @Test
  void deepTermsDoNotDependOnTheCallersStack() {
    solver.loadStaticKb(theory("nest(0, 1) :- !. nest(N, T+1) :- M is N-1, nest(M, T)."));
    assertEquals(List.of("200001"), values("findall(S, (nest(200000, T), S is T), [X])"));
    assertEquals(
        5000, solver.solveOnce(goal("numlist(1, 5000, X)")).valueOf("X").castToList().getSize());
    assertTrue(solver.solveOnce(goal("X = [a,b|X]")).isHalt());
  }

  @Test
  void directivesRunInOrderAndInitializationLast() {
    solver.loadStaticKb(
        theory(
            ":- initialization(late). :- write(a). :- fail. :- op(700, xfx, is_a). late :- write(x is_a y)."));
    assertEquals("ax is_a y", printed.toString());
    assertInstanceOf(InitializationIssue.class, warnings.get(0));
    assertEquals(1, warnings.size());
    assertTrue(solver.getOperators().contains(new Operator("is_a", Specifier.XFX, 700)));
  }

  @Test
  void theoriesCanBeChangedAndReadBack() {
    solver.loadStaticKb(theory("s(1). function_def(twice(A) = Z, Z = 2*A)."));
    solver.loadDynamicKb(theory("d(1). d(2)."));
    solver.assertA(goal("d(0)"));
    solver.solveOnce(goal("assertz(d(3))"));
    assertEquals(goal("d(1)"), solver.retract(goal("d(1)")).getFirstClause().getHead());
    assertTrue(solver.retract(goal("d(7)")).isFailure());
    assertEquals(List.of("0", "2", "3"), values("d(X)"));
    assertEquals(List.of("[6.0, 6.0]"), values("{X = twice(3)}"));
    assertEquals(2, solver.getStaticKb().getSize());
    assertTrue(solver.solveOnce(goal("assertz(s(2))")).isHalt());

    Solver clone = solver.clone();
    solver.retractAll(goal("d(_)"));
    solver.loadStaticKb(theory("s(5)."));
    assertEquals(List.of("5"), values("d(X) ; s(X)"));
    assertEquals(List.of("0", "2", "3", "1"), values(clone, "d(X) ; s(X)"));
    assertEquals(List.of(), values(solver.clone(), "d(X)"));
  }

  @Test
  void flagsReachTheCore() {
    Solver flagged =
        new PincerSolverFactory()
            .newBuilder()
            .flags(FlagStore.DEFAULT)
            .flag("max_narrow", Integer.of(77))
            .flag("mine", Atom.of("on"))
            .build();
    assertEquals(
        List.of("77", "on"),
        values(flagged, "current_prolog_flag(max_narrow, X) ; current_prolog_flag(mine, X)"));
    assertEquals(
        goal("existence_error(procedure, missing/0)"),
        ((LogicError) flagged.solveOnce(goal("missing")).getException()).getType());
    solver.setFlag("unknown", Atom.of("fail"));
    assertTrue(solver.solveOnce(goal("missing")).isNo());
    assertEquals(Atom.of("fail"), solver.getFlags().get("unknown"));
    assertThrows(LogicError.class, () -> solver.setFlag("unknown", Atom.of("perhaps")));
  }

  @Test
  void channelsCarryInputAndOutput() {
    assertEquals(List.of("first(1)"), values("read(X), read(Y), write(Y)"));
    StringBuilder other = new StringBuilder();
    solver.setStandardOutput(channel(other::append));
    solver.solveOnce(goal("write(later)"));
    assertEquals("second/later", printed + "/" + other);
  }

  @Test
  void errorsHaltsAndTimeoutsLeaveTheSolverUsable() {
    assertInstanceOf(TypeError.class, solver.solveOnce(goal("X is foo + 1")).getException());
    assertEquals(
        Atom.of("ball"),
        ((MessageError) solver.solveOnce(goal("throw(ball)")).getException()).getContent());
    assertEquals(
        4, ((HaltException) solver.solveOnce(goal("halt(4)")).getException()).getExitStatus());
    assertInstanceOf(
        TimeOutException.class,
        solver.solveOnce(goal("catch((repeat, fail), _, true)"), 50).getException());
    assertEquals(List.of("1", "2"), values("member(X, [1,2])"));
  }

  @Test
  void interruptingTheCallerStopsTheQuery() {
    Thread.currentThread().interrupt();
    Solution stopped = solver.solveOnce(goal("repeat, fail"));
    assertTrue(Thread.interrupted());
    assertInstanceOf(TimeOutException.class, stopped.getException());
  }

  @Test
  void queriesAreLazyAndNest() {
    Iterator<Solution> outer = solver.solve(goal("between(1, inf, X)")).iterator();
    assertEquals(Integer.of(1), outer.next().valueOf("X"));
    Iterator<Solution> inner = solver.solve(goal("member(X, [a,b])")).iterator();
    assertEquals(Atom.of("a"), inner.next().valueOf("X"));
    assertEquals(Integer.of(2), outer.next().valueOf("X"));
    assertThrows(IllegalStateException.class, inner::next);
    assertEquals(3, solver.solveList(goal("repeat"), SolveOptions.someEagerly(3)).size());
    assertEquals(Integer.of(3), outer.next().valueOf("X"));
  }

  @Test
  void anEndlessPrimitiveIsRetriedWithTheStoreRestored() {
    define(
        "natural",
        1,
        request ->
            java.util.stream.Stream.iterate(0, n -> n + 1)
                    .map(
                        n ->
                            request.replyWith(
                                request
                                    .getUnificator()
                                    .mgu(request.getArguments().get(0), Integer.of(n)),
                                null))
                ::iterator);
    assertEquals(List.of("3"), values("natural(X), {Y = X, Y*Y = 9}, !"));
    assertEquals(List.of("5"), values("{X >= 4.5}, natural(X), !"));
  }

  @Test
  void primitivesThrowAssertAndSolve() {
    define(
        "picky",
        0,
        request -> {
          throw TypeError.forArgument(
              request.getContext(),
              request.getSignature(),
              TypeError.Expected.ATOM,
              Integer.of(1),
              0);
        });
    define(
        "note",
        1,
        request ->
            SequencesKt.sequenceOf(
                request.replyWith(
                    true,
                    null,
                    new SideEffect.AddDynamicClauses(
                        List.of(Clause.of(Struct.of("noted", request.getArguments()))), false))));
    define(
        "ask",
        1,
        request ->
            SequencesKt.map(
                request.solve(request.getArguments().get(0).castToStruct(), 60_000),
                solution -> request.replyWith(solution.getSubstitution(), null)));
    assertEquals(List.of("atom"), values("catch(picky, error(type_error(X, 1), _), true)"));
    assertEquals(List.of("a", "b"), values("note(a), note(b), ask(noted(X))"));
  }

  @Test
  void aLibraryBringsClausesAndCanBeUnloaded() {
    Library library = Library.of("mine", Map.of(), theory("colour(red)."));
    solver.loadLibrary(library);
    solver.resetStaticKb();
    assertEquals(List.of("red"), values("colour(X)"));
    assertEquals(0, solver.getStaticKb().getSize());
    assertThrows(
        LogicError.class, () -> solver.loadLibrary(Library.of("bad", Map.of(), theory("var(x)."))));
    assertEquals(List.of("red"), values("colour(X)"));
    solver.unloadLibrary(library);
    assertTrue(solver.solveOnce(goal("colour(X)")).isHalt());
  }

  @Test
  void badTextIsReportedWithItsPlace() {
    assertTrue(
        assertThrows(InputException.class, () -> theory("a.\nb :- (."))
            .getMessage()
            .startsWith("theory:2:"));
    assertTrue(
        assertThrows(InputException.class, () -> theory("a.\n\n3."))
            .getMessage()
            .startsWith("theory:3:"));
    assertThrows(InputException.class, () -> goal("42"));
  }
}
