package org.pincer.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.text.InputException;

/** The translation of quantifiers, integrals and Dynamics sections, and their faults. */
class BindersTest {
  private static final String X = "Constants c = [1, 2]; Variables x in [0, 1];\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      forall p in [0, 1], q in [p, x]: p < q, x > 0 ~ forall([P = [0, 1], Q = [P, X]], P < Q), X > 0
      EXISTS p in c: x = p and p > 1 ~ exists([P = [1, 2]], (X = P) and (P > 1))
      forall x in [0, x]: x < 1 ~ forall([X_ = [0, X]], X_ < 1)
      forall p in [0, 1]: x > 0 ~ forall([_P = [0, 1]], X > 0)
      not forall p in [0, 1]: log(p) < x ~ not(forall([P = [0, 1]], log(P) < X))
      not not exists p in [0, 1]: p < x ~ exists([P = [0, 1]], P < X)
      x > 0 or exists p in [0, 1]: 1/p < x ~ (X > 0) or exists([P = [0, 1]], 1/P < X)
      x > 0 or exists p in [0, 1/x]: p < 1 ~ (X > 0) or if_defined(exists([P = [0, 1/X]], P < 1))
      0 <= integral(t in [0, x], t) <= 1 ~ (0 =< integral(T = [0, X], T)) and (integral(T = [0, X], T) =< 1)
      """)
  void translatesABinder(String given, String wanted) {
    assertEquals(wanted, Models.constraints(X + "Constraints " + given + ";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      y'(t) = t*y(t), y(0) = x ~ dynamics(T = 0, [ode(Y, T*Y, X)])
      y(2) == 1, z(4/2) = 0, y'(s) == z, z’(u) = u ~ dynamics(S = 2, [ode(Y, Z, 1), ode(Z, S, 0)])
      y'(x) = x, y(x) = x ~ dynamics(X = X_, [ode(Y, X, X_)]), Unknowns = [ real(x, X_,
      for i in 1..2: u[i]'(t) = i*u[3 - i](t), u[1](0) = 5, u[2](0) = 6, y'(t) = 0, y(0) = 0 ~ [ode(U_1, 1*U_2, 5), ode(U_2, 2*U_1, 6), ode(Y, 0, 0)]
      z'(t) = 1, z(0) = 0; Dynamics y'(t) = z(t), y(0) = z(3) ~ dynamics(T_ = 0, [ode(Y, trajectory(Dynamics, Z, T_), trajectory(Dynamics, Z, 3))]
      """)
  void translatesASystem(String given, String wanted) {
    String program = Models.program(X + "Dynamics " + given + "; Constraints y(1) = x;");
    String line = program.replaceAll("\n *", " ");
    assertTrue(line.contains(wanted), line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      Variables forall in [0, 1], exists in [0, 1]; Constraints forall in [0, exists]; ~ Forall = [0, Exists]
      Variables integral in [0, 1], Dynamics in [0, 1]; Constraints integral = Dynamics; ~ Integral = Dynamics
      Variables t in [0, 1]; Functions integral(a, b) = a*b; Constraints integral(t, 2) = 1; ~ m_integral(T, 2) = 1
      Variables t in [0, 1]; Functions forall(a, b) = a; Constraints exists: forall(t, 2) = 1; ~ % exists m_forall(T, 2) = 1
      """)
  void reservesNoWord(String model, String wanted) {
    assertEquals(wanted, Models.constraints(model));
  }

  /** The caret belongs under the character after the backquote. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
      Constraints forall p in `[0, +oo]: p > x; ~ the range of p must be finite
      Constraints exists p in `[1, 0]: p > x; ~ this interval is empty
      Constraints forall i in `1..3: i > x; ~ must be an interval such as [0, 1]
      Constraints forall p in [0, 1], `p in [0, 1]: p > x; ~ p is already bound here
      Constraints for p in 1..2: exists `p in [0, 1]: p > x; ~ p is already bound here
      Constraints exists p in [0, 1]: for `p in 1..2: p > x; ~ p is already bound here
      Constraints forall p in [0, 1]: p > x, `p < 2; ~ unknown name p
      Constraints forall p in [0, 1]: for `i in 1..p: x > i; ~ the range of i must be constant
      Constraints `forall(p in [0, 1], p > x); ~ a quantifier is written as in forall t in
      Constraints `integral(x, 0, 1) = 1; ~ an integral is written as in
      Constraints `integral(s in [0, 1], t in [0, 1], s) = x; ~ an integral has one range
      Constraints integral(t in `[-inf, 0], t) = x; ~ the range of t must be finite
      Constants `k = integral(t in [0, 1], t); ~ define it under Aliases
      Dynamics `y'(t) = 1; ~ y needs a start value in this section
      Dynamics `y(0) = 1; ~ y has no equation y'(t) = ...
      Dynamics `y(t) = 1, y(0) = 1; ~ y has no equation
      Dynamics y'(t) = 1, `y'(t) = 2, y(0) = 0; ~ y has two equations
      Dynamics y'(t) = 1, y(0) = 0, `y(1) = 2; ~ y has two start values
      Dynamics y'(t) = 1, z'(t) = 1, y(0) = 0, `z(1) = 0; ~ must start at the same time
      Dynamics y`''(t) = -y(t), y(0) = 1; ~ write y'(t) = v(t), v'(t) = e
      Dynamics y`' = -y, y(0) = 1; ~ needs a name for the time
      Dynamics y'(t) = 1, y'(`0) = 1; ~ only a state has a start value
      Dynamics y'(t) `<= 1, y(0) = 1; ~ takes only equations
      Dynamics y'(t) = `y(t - 1), y(0) = 1; ~ delays are not supported
      Dynamics y'(t) = `y(0), y(0) = 1; ~ only at the present time
      Dynamics y'(t) = `z(t), y(0) = 1; ~ a state needs an equation
      Dynamics y'(t) = 1, z'(t) = y`'(t), y(0) = 1, z(0) = 0; ~ only on the left of an equation
      Dynamics y'(t) = 1, z'(t) = 1, y(0) = 1, z(0) = `y(0); ~ a start cannot depend on the state y
      Dynamics y'(t) = 1, y(0) = `t; ~ unknown name t
      Dynamics `y'(t) = c, y(0) = 1; ~ give that number a variable
      Dynamics `y'(t) = 1/0, y(0) = 1; ~ has no real value
      Dynamics y'(t) = `integral(s in [0, 1], s*y), y(0) = 1; ~ cannot change with the time or a state
      Constraints x = integral(s in [0, 1], `integral(t in [0, 1], s*t)); ~ cannot change with the time
      Dynamics `x'(t) = 1, x(0) = 1; ~ x is declared twice
      Dynamics `exp'(t) = 1, exp(0) = 1; ~ exp is a built-in function
      Dynamics y'(`y) = 1, y(0) = 1; ~ y is a state
      Dynamics y'(t) = z(t) `z'(t) = 1; ~ syntax error
      Dynamics y'(t) = 1, y(0) = 0; Constraints `y = x; ~ the state y needs one time, as in y(1)
      Dynamics y'(t) = 1, y(0) = 0; Constraints `y(1, 2) = x; ~ needs one time
      Dynamics y'(t) = 1, y(0) = 0; Constraints y(`t) = x; ~ unknown name t
      Dynamics y'(t) = 1, y(0) = 0; Constraints `y(inf) = x; ~ infinity can only be a bound
      Dynamics y'(t) = 1, y(0) = 0; Constraints y`'(1) = x; ~ only on the left of an equation
      Dynamics y'(t) = 1, y(0) = 0; Functions f(s) = `y(s); ~ a function cannot read the state y
      Dynamics y'(t) = 1, y(0) = 0; Constraints x = integral(t in [0, 1], `y(2*t)); ~ only at the variable of integration
      Dynamics y'(t) = 1, y(0) = 0; Dynamics z'(t) = `y(z), z(0) = 0; ~ only at the present time
      Dynamics for i in 1..2: u[i]'(t) = `u[i + 1](t); ~ u[3] is out of range when i = 2
      Dynamics for i in 1..2: `u[i]'(t) = 1, u[1](0) = 0; ~ u[2] needs a start value
      Dynamics u[1]'(t) = 1, for i in 1..2: `u[i](0) = 0; ~ u[2] has no equation
      Dynamics u[1]'(t) = 1, u[1](0) = 0; Variables `u[2..3] in [0, 1]; ~ it is an array of states
      Dynamics u[1]'(t) = 1, u[1](0) = 0; Dynamics `u[2]'(t) = 1; ~ it is an array already
      """)
  void pointsAtTheFault(String marked, String message) {
    String fault =
        assertThrows(InputException.class, () -> Models.translation(X + marked.replace("`", "")))
            .getMessage();
    assertTrue(fault.startsWith("m.rp:2:" + (marked.indexOf('`') + 1) + ": error: "), fault);
    assertTrue(fault.contains(message), fault);
  }
}
