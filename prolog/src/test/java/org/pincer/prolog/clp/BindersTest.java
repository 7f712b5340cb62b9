package org.pincer.prolog.clp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.prolog.TestProlog;

/** Quantifiers, integrals and trajectories in constraints. */
class BindersTest {
  private final TestProlog prolog =
      new TestProlog()
          .consult(
              """
              near(X, Value) :- get_bounds_clip(X, L, H), H - L < 1.0e-5, {X = Value}.
              kinds(Vars, Kinds) :- findall(Kind, solve(Vars, [], Kind), Kinds).
              function_def(area(A) = Z, Z = integral(s = [0,A], s)).
              """);

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          forall(t = [0,1], t*(1 - t) =< 0.2501)                       ==> 1
          forall(t = [0,1], t*(1 - t) =< 0.2499)                       ==> 0
          forall(t = [1,0], t > 5)                                     ==> 1
          exists(t = [1,0], t > -5)                                    ==> 0
          forall(t = [0,1], 1/t > 0)                                   ==> 0
          forall([t = [0,1], u = [0,t]], u*u =< t + 0.01)              ==> 1
          exists(t = [0,1], t = cos(t))                                ==> 1
          exists(t = [0,0.7], t = cos(t))                              ==> 0
          exists(t = [0,1], (t = cos(t), t > 0.74))                    ==> 0
          forall(t = [0,1], exists(u = [0,2], u^2 = t + 0.5))          ==> 1
          forall(t = [0,1], exists(u = [0,1], u^2 = t + 0.5))          ==> 0
          exists(u = [0,1], forall(t = [0,1], abs(t - u) =< 0.51))     ==> 1
          exists(u = [0,1], forall(t = [0,1], abs(t - u) =< 0.49))     ==> 0
          forall(t = [1,2], exists(t = [0,t], t > 0.9))                ==> 1
          forall([q = [1,0], r = [0,sqrt(-1)]], q > r)                 ==> 1
          forall([p = [0,1], q = [p,0.5], r = [0.6,sqrt(0.7 - p)]], q < 9) ==> 1
          exists([q = [1,0], r = [0,sqrt(-1)]], q > r)                 ==> 0
          exists(t = [0,3], integer(t + 1))                            ==> 1
          forall(t = [0,3], if(t < 1, t, 1) =< 2.5)                    ==> 1
          forall(k = [1,2], trajectory(dynamics(t = 0, [ode(y, -k*y, 1)]), y, 1) < 0.37) ==> 1
          """)
  void decidesAStatement(String statement, String truth) {
    assertEquals("B = " + truth, prolog.first("{B = " + statement + "}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{X = [-3,3], X^2 = 2, forall(t = [0,1], X*t + 0.5 > 0)}, kinds([X], [unique])",
        "{X = [2,3], forall(t = [0,1], X >= t*(5 - 4*t))}, inner(X)",
        "{X = [0,9], forall(t = [0,2], X >= t*(2 - t))}, global_minimum(X, Z), near(Z, 1)",
        "{X = [0,9], exists(t = [1,2], X = t + 2/t)}, global_minimum(X, Z), near(Z, sqrt(8))",
        "{E = [0,1], R = [1,2]}, {forall(a = [R*(1 - E), R*(1 + E)], a = [1.2,1.8])}, global_maximum(E, Z), near(Z, 0.2)",
        "{A = [-5,5], B = [-5,5], D = [0,5], forall(t = [-1,1], abs(t^2 - A - B*t) =< D)}, global_minimum(D, Z), near(Z, 0.5)",
        "{X = [0,0.875]}, {forall(p = [0,X], exists(q = [0,1], q >= p))}, inner(X)",
        "{X = 0.100000000000000001, not(exists(p = [0,1], ((X = 0.1) or (X = 0.7), p = X)))}, once(solve([X]))",
        "{X = [0,1], not(exists(p = [-1.0e301,1.0e301], p = 1.0e304*max(0, 0.01 - abs(X - 0.3))))}, X = 0.3",
        "[X,Y]::integer(0,5), {forall(t = [0,1], X >= 2*t + Y)}, findall(X, enumerate([X,Y]), Xs), length(Xs, 10)",
        "{B = forall(t = [0,1], X >= t*Y)}, X = 0.1, Y = 0.05, B == 1",
        "{X = [0,2]}, {exists(q = [0,X], forall(p = [0,1], q >= p))}, global_minimum(X, Z), near(Z, 1)",
        "{X = [0,5], Y = [0,5]}, expand_constraints(exists(t = [0,1], (X >= 3 + t, Y =< 1)), C), (X = Y, {C}, fail ; {C})",
        "{vec([A,B]) = integral(t = [0,1], t)*vec([1,2])}, near(A, 0.5), near(B, 1)",
        "{X = [0,1], Y = [1,2]}, {(X/Y)*vec([1,2]) >= 0}, inner([X,Y])",
        "{X = [0,1], Y = [1,2], forall(t = [0,1], (X/Y)*vec([t,1]) =< 2)}, inner([X,Y])",
        "{V = integral(t = [2,0], t^3)}, near(V, -4)",
        "{V = integral(t = [0,1], sqrt(t))}, near(V, 2/3)",
        "{V = integral(t = [0,3], floor(t))}, near(V, 3)",
        "{V = integral(t = [0,3], area(t))}, near(V, 4.5)",
        "{V = trajectory(dynamics(T = 1, [ode(Y, Y/T, 2)]), Y, 3)}, near(V, 6), var(T), \\+ interval(Y)",
        "{T = [0,7], trajectory(dynamics(t = 0, [ode(y, v, 1), ode(v, -y, 0)]), y, T) = 0}, kinds([T], [unique,unique])",
        "{V = trajectory(dynamics(t = 0, [ode(y, y^2, 1)]), y, 2), V = 5}, kinds([V], [unknown])",
        "{X = [1,2], integral(t = [0,1], t^X) = 0.4}, once(solve([X])), near(X, 1.5)",
        "{V = integral(t = [0,300], exp(t))/exp(300)}, near(V, 1 - exp(-300))",
        "{X = [-2,-1], guard(X > 0, integral(t = [0,1], t*log(X)) >= 0)}, inner(X)",
        "{X = [1,2], if_defined(trajectory(dynamics(t = 0, [ode(y, 0, 2.0e300)]), y, 1) >= X)}",
        "X::real(1000000.1,1000000.2), integrate(1, X, R), near(R, 0.1)",
        "X::real(0,2), integrate(X**3, X, R), near(R, 4)",
        "X::real(0,1), boundary_values(X, [dV(Y, -2*X*Y, First, 1/e)]), near(First, 1)",
        "X::real(0,1), boundary_values(X, [dV(Y, Y, 1, _)], 1, [_, (0.5, [V]), _]), near(V, sqrt(e))"
      })
  void succeeds(String goal) {
    assertTrue(prolog.succeeds(goal));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{X = [1,3], forall(t = [0,1], X >= t*(5 - 4*t))}, X = 1.5, solve([X])",
        "{X = [0,9], Y = [0,9], forall(t = [0,1], X*t =< Y)}, {X = [4,5], Y = [4,5]}, inner([X,Y])",
        "{forall(t = [0,1], X >= t + Y)}, Y = 2, X = 2.5",
        "{V = integral(t = [1,3], not(floor(t)))}, proved(V)",
        "{V = trajectory(dynamics(t = 0, [ode(y, y^2, 1)]), y, 2), V = 5}, proved(V)"
      })
  void fails(String goal) {
    assertFalse(prolog.succeeds(goal));
  }

  @Test
  void anIntegralOutlivesAProgramsOwnTrajectory() {
    prolog.consult("function_def(trajectory(A, B, C) = Z, Z = A + B + C).");
    assertTrue(prolog.succeeds("{V = trajectory(1, 2, 3) + integral(t = [0,2], t)}, {V = 8}"));
  }

  @Test
  void refusesADerivativeByName() {
    String found = prolog.error("{X = [0,2]}, solve(taylor(integral(t = [0,X], t) = 0.5))");
    assertTrue(found.contains("has no derivative as a formula"), found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          forall(t, t > 0)                                             ==> domain_error
          forall(t = [0,inf], t > 0)                                   ==> domain_error
          exists(3 = [0,1], true)                                      ==> type_error
          _ = trajectory(dynamics(t = 0, [ode(y, y, 1)]), z, 1)        ==> existence_error
          _ = trajectory(dynamics(t = 0, [ode(t, t, 1)]), t, 1)        ==> domain_error
          _ = trajectory(dynamics(t = 0, [ode(y, y, t)]), y, 1)        ==> input_error
          _ = integral(t = [[0,1],2], t)                               ==> input_error
          _ = integral(t = [1,2], integral(s = [0,t], [0,1]*s))        ==> input_error
          forall(t = [[0,1],_], t > 0)                                 ==> input_error
          _ = integral(t = [1.5...e0,2], t)                            ==> input_error
          _ = integral(t = ["1.50",2], t)                              ==> input_error
          _ = integral(t = [1,2], gamma(t))                            ==> input_error
          _ = integral(t = [0,1], integral(s = [0,1], s*t))            ==> input_error
          """)
  void refusesByName(String constraint, String error) {
    String found = prolog.error("{" + constraint + "}");
    assertTrue(found.startsWith(error), found);
  }
}
