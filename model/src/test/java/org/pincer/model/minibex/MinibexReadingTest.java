package org.pincer.model.minibex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.model.Outline;

/** What Minibex is written out to. Precedence and indexing follow Ibex's grammar. */
class MinibexReadingTest {
  private static final String DECLARATIONS =
      "variables a, b, c, x[3], r[1][2], M[2][2]; function twice(v[2]) w = v; return w + v; end ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '?',
      quoteCharacter = '"',
      textBlock =
          """
      a - b - c = a/b/c ? A - B - C = A/B/C
      a^b^c = -a^2 ? (A^B)^C = -(A^2)
      a/-b*c = a^-2*b + c ? A/(-(B*C)) = A^(-(2*B)) + C
      a/+b*c < 1 ? A/(B*C) < 1
      ((a <= b)); (a) > (b); a >= -oo ? A =< B, A > B, A >= -inf
      a = 0.1 + 1.e2 + .5E-1 ? A = 0.1 + 1.0e2 + 0.5e-1
      a = #3fe0000000000000; b = #c000000000000000 ? A = 0.5, B = -2
      x(1) = x[1]; M(2,1) = M[0][1]; M(2)(2) = r(2) ? X_1 = X_2, M_2_1 = M_1_2, M_2_2 = R_1_2
      x(2:3) = M(:,1); x[0:1]' = M(2) ? X_2 = M_1_1, X_3 = M_2_1, X_1 = M_2_1, X_2 = M_2_2
      M'(1,2) = x(10/3*0.9) + x(floor(-0.5) + sqrt(4)) ? M_2_1 = X_3 + X_1
      r*r' = a ? R_1_1*R_1_1 + R_1_2*R_1_2 = A
      M*(a;b) = (1;2) ? M_1_1*A + M_1_2*B = 1, M_2_1*A + M_2_2*B = 2
      ((a;b),(1;2)) = M ? A = M_1_1, 1 = M_1_2, B = M_2_1, 2 = M_2_2
      a*r = -r/b ? A*R_1_1 = -(R_1_1/B), A*R_1_2 = -(R_1_2/B)
      trace(M) = (a;b) ? M_1_1 = A, M_2_2 = B
      cross(x,(a;b;c))(1) = 0 ? X_2*C - X_3*B = 0
      twice((a;b)) = r' ? A + A = R_1_1, B + B = R_1_2
      sum(i=1:3, x(i)^(i+1)) = 0 ? X_1^2 + X_2^3 + X_3^4 = 0
      for i=1:2; for j=i+1:2; M(i,j) = j end; t = x(i); t > 0; end t = c; t = 1 ? M_1_2 = 2, X_1 > 0, X_2 > 0, C = 1
      a in [1,oo]; [1,2] = b; c in <5,2> ? A = [1, inf], B = [1, 2], C = [3, 7]
      a = inf(1 - 2*[1,3]); b = sup([2,4]/-2); c = mid([1,5]) ? A = -5, B = -1, C = 3
      ln(a) + sign(b) = max(a,b,c) ? log(A) + sgn(B) = max(max(A, B), C)
      atan2(a,b) = sqr(a) + pow(b,c) ? atan2(A, B) = A^2 + B^C
      integer(2*a) ? integer(2*A)
      """)
  void constraints(String written, String meant) {
    assertEquals(
        meant, Texts.list("Constraints", DECLARATIONS + "constraints " + written + " end"));
  }

  @Test
  void elementsAreNamedInRowOrder() {
    assertEquals(
        List.of("y", "v[1]", "A[1][1]", "A[1][2]", "A[2][1]", "A[2][2]"),
        Texts.translation("variables y, v[1]; A[2][2]; minimize y").unknowns());
  }

  @Test
  void domains() {
    assertEquals(
        "real(x, _X, [-inf, inf]), integer('v[1]', _V_1, [0, 1]), real('v[2]', _V_2, [2, 2]),"
            + " real(y, _Y, [-3, 3])",
        Texts.list(
            "Unknowns",
            "constants *c in [1,3]; variables x; v[2] in ([0,1];2); y in [-c,c];"
                + " constraints integer(v(1)); end"));
  }

  @Test
  void keywordsHaveThreeSpellingsAndOthersAreNames() {
    assertEquals(
        List.of("eND", "In", "PI"),
        Texts.translation("CONSTANTS Variables eND, In, PI; MINIMIZE In Constraints End")
            .unknowns());
  }

  @Test
  void quotesDropCommentsAndNameTheTurn() {
    Outline outline =
        Objects.requireNonNull(
            Texts.translation(
                    """
                    variables x[2]; constraints for i=1:2;
                      i*x /* a **/ >= // b /*
                      (#4000000000000000; 1); end end""")
                .outline());
    assertEquals(
        new Outline.Statement("i=2, entry 1", 2, "i*x >= (#4000000000000000; 1)"),
        outline.statement(2));
  }

  @Test
  void temporariesAreNotCopied() {
    StringBuilder model = new StringBuilder("variables t0; constraints ");
    for (int i = 0; i < 100; i++) {
      model.append("t" + (i + 1) + " = t" + i + "*t" + i + ";");
    }
    assertTrue(Texts.translation(model + "t100 = 1 end").program().text().length() < 5000);
  }

  @Test
  void aLongSumIsNotNested() {
    String model = "variables x; minimize x" + " + x".repeat(20_000);
    assertTrue(Texts.translation(model).optimises());
  }
}
