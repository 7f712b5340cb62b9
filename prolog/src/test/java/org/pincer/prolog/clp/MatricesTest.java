package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.prolog.TestProlog;

/** Vectors and matrices in constraints, and the programs that the CLIP paper prints. */
class MatricesTest {
  private final TestProlog prolog = new TestProlog();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          {mat([[1,2],[0,1]]) * vec([X,Y]) = vec([5,2])}             ==> X = 1, Y = 2
          {V = 2*vec([1,2]) - vec([1,1])/2}                          ==> V = vec([1.5,3.5])
          {M = vec([1,2]) * transpose(vec([3,4])) + identity(2)}     ==> M = mat([[4,4],[6,9]])
          {S = transpose(vec([1,2])) * vec([3,4]) + norm(-vec([3,4]))} ==> S = 16
          {vec([X,Y]) = [0,1], vec([X,Y]) >= vec([1,0])}             ==> X = 1, Y = [0,1]
          {B = (vec([1,2]) =< 1), E = entry(mat([[1,2],[3,4]]), 2, 1)} ==> B = 0, E = 3
          {J = jacobian(vec([_X*_Y, _X^2]), vec([_X,_Y]), vec([3,5]))} ==> J = mat([[5,3],[6,0]])
          {J = jacobian(vec([_X*_Y, _X^2]), vec([_X,_Y]), mat([[1,2],[3,4]]))} ==> J = mat([[2,1],[6,0]])
          {B = approximate_inverse(mat([[2,2],[0,4]]))}              ==> B = mat([[0.5,-0.25],[0,0.25]])
          {B = approximate_inverse(mat([[1,1],[1,1]]))}              ==> B = mat([[1,0],[0,1]])
          """)
  void answers(String query, String answer) {
    assertEquals(answer, prolog.first(query));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vec([1,2]) = vec([1,2,3])",
        "_ = vec([1,2]) * vec([1,2])",
        "_ = mat([[1,2],[3]])",
        "_ = dot(vec([1]), vec([1,2]))",
        "_ = entry(vec([1]), 2)",
        "_ = sin(vec([1,2]))",
        "_ = vec([1,2]) + 1",
        "_ = jacobian(vec([abs(X)]), vec([X]))"
      })
  void aBadShapeIsAnErrorAndNoFailure(String constraint) {
    assertTrue(prolog.error("{" + constraint + "}").matches("(type|domain)_error.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          {vec([1,2]) = [1,2]*vec([1,1])}                                   ==> false
          {vec([2,2]) = [1,2]*vec([1,1])}                                   ==> true
          {vec([1,1.01]) = '1.0*'*vec([1,1])}                               ==> false
          {vec([1,2]) = (0/0)*vec([1,1])}                                   ==> false
          {vec([1,2]) = [1,2] + 0}                                          ==> false
          {vec([1,2]) = [1,2]}                                              ==> true
          {vec([1,0.5]) = vec([1,1])/[1,2]}                                 ==> false
          {mat([[1,2]]) = mat([[[1,2]]])*mat([[1,1]])}                      ==> false
          {mat([[1,2]]) = jacobian(vec([[1,2]*(_X + _Y)]), vec([_X,_Y]))}   ==> false
          {vec([2,4]) = jacobian(vec([_X^2, _X^2]), vec([_X]), vec([[1,2]]))} ==> false
          {V = jacobian((_X/_Y)*vec([1,2]), vec([_X,_Y]), vec([1,2]))}      ==> V = mat([[0.5,-0.25],[1,-0.5]])
          {vec([0,1]) = vec([0,0])/0}                                       ==> false
          {guard(_B > 0, vec([_,_]) = (_A/_B)*vec([1,2]))}, _A = 1, _B = 0  ==> true
          {strict(vec([_,_]) = (_A/_B)*vec([1,2]))}, _A = 0, _B = 0         ==> false
          {Y = entry(vec([1, sqrt(X)]), 1)}                                 ==> Y = 1, X = [0,inf]
          {_ = entry(jacobian(vec([log(_X)]), vec([_X])), 1, 1)}, _X = -1   ==> false
          {_ = entry(jacobian(vec([_X + log(_Y)]), vec([_X,_Y])), 1, 2)}, _Y = -1 ==> false
          {_ = jacobian(vec([log(_X)]), vec([_X]), vec([-1]))}              ==> false
          {_ = jacobian(vec([2*_X]), vec([_X]), vec([sqrt(-1)]))}           ==> false
          """)
  void writingOutKeepsTheMeaning(String query, String answer) {
    assertEquals(answer, prolog.first(query));
  }

  @Test
  void aProgramsOwnFunctionsComeFirstAndMayGiveVectors() {
    prolog.consult(
        "function_def(dot(A, B) = Z, Z = A + B). function_def(swap(A, B) = Z, Z = vec([B,A])).");
    assertEquals("X = 3, Y = 2", prolog.first("{X = dot(1, 2), swap(Y, X) = vec([3,2])}"));
  }

  /** The crossing has y = (sqrt(5) - 1)/2 and x = sqrt(y). */
  @Test
  void theExampleOfNewtonsFormulaConverges() throws IOException {
    prolog.consult(Files.readString(Path.of("../examples/newton.pl")));
    Side.first(prolog, "crossing(X, _)", "X").assertEncloses("0.78615137775742328607", 1e-12);
    Side.first(prolog, "crossing(_, Y)", "Y").assertEncloses("0.61803398874989484820", 1e-12);
  }

  @Test
  void forwardCheckAndSolveCanBeWrittenAsInThePaper() {
    prolog.consult(
        """
        hull_of(X, Goal) :- findall(B, (Goal, get_bounds(X, B)), Bs), union(Bs, U), bind(X, U).
        """);
    assertEquals(
        "X = [1,5], Y = [0,2]", prolog.first("hull_of([X,Y], ({X = 1, Y = 2} ; {X = 5, Y = 0}))"));
    assertEquals("false", prolog.first("hull_of(_, fail)"));
    assertEquals("C = [1.0]", prolog.first("{_X = [0,2]}, bind_to_midpoints([_X], C)"));
    String roots =
        "{X = [1,2]}, make_taylor_contractor(X*X - X = 1, [X], T), iterate_until(T, 9, fail)";
    Side.first(prolog, roots, "X").assertEncloses("1.6180339887498948482", 1e-12);
    assertTrue(prolog.succeeds("{_X = -2.718 ..., _X + e = [-0.001,0.001]}"));
  }
}
