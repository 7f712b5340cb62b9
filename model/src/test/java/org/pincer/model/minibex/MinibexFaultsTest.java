package org.pincer.model.minibex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pincer.text.InputException;

/** Bad Minibex is refused at its place, and within the limits. */
class MinibexFaultsTest {
  private static final String START = "variables x, v[3]; constraints ";

  /** An @ marks where the error points. */
  private static void expect(String marked, String words) {
    String fault = Texts.fault(marked.replace("@", ""));
    assertTrue(fault.startsWith("1:" + (marked.indexOf('@') + 1) + ": error: "), fault);
    assertTrue(fault.contains(words), fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '?',
      quoteCharacter = '"',
      textBlock =
          """
      x = @y ? unknown name y
      x = @log(x) ? the natural logarithm is ln
      x = @Sin(x) ? unknown function or array Sin
      @diff(x^2, x) = 0 ? diff is not supported
      @sinc(x) = 0 ? sinc is not supported
      v(@0) = 0 ? runs from 1 to 3
      v[@3] = 0 ? runs from 0 to 2
      v(@1.5) = 0 ? constant whole number
      v(@1 + 1e-30) = 0 ? constant whole number
      v(@x) = 0 ? constant whole number
      v(3@:2) = 0 ? slice is empty
      v @= x ? a column of 3 and a scalar
      v@*v = 0 ? transpose one
      @(v, x) = 0 ? cannot put a scalar beside a column of 3
      @sin(v) = 0 ? expected a scalar
      @atan2(x) = 0 ? takes 2 arguments
      x @+ oo = 0 ? only be a bound
      x in @[2, 1] ? interval is empty
      x in @[0, x] ? must be constants
      x = @inf(sin([0,1])) ? supported only
      x = @chi([-1,1], 1, 2) ? chi is not supported
      x = sum(@i=2:1, i) ? no terms
      for @x=1:2; v(x) = 0; end ? has a meaning already
      for i=1:2; t = i; end x = @t ? unknown name t
      @x + 1 ? a constraint needs
      0 < x @< 1 ? expected ';'
      x = 1 + (x @= 1) ? cannot stand in an expression
      x = 1; @% note ? a comment starts with //
      x = @#7ff0000000000000 ? finite double
      x = @1e999999 ? exponent beyond
      x = 1 @/* open ? never closed
      for @i=1:2000000000; x = i; end ? limit of 10000000 steps
      """)
  void constraints(String marked, String words) {
    expect(START + marked + " end", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '?',
      quoteCharacter = '"',
      textBlock =
          """
      variables x;@ ? expected 'minimize' or 'constraints'
      variables x; constraints x = 1;@ ? expected 'end'
      variables x; minimize x; @end ? expected the end of the file
      variables x; @Maximize x; ? no maximize
      variables x; @parameters p; ? parameters is not supported
      variables x, @x; minimize x ? has a meaning already
      variables x[2][2]@[2]; minimize 1 ? three dimensions
      variables x@[0]; minimize 1 ? 1 or more
      variables @x[2000][2000]; minimize 1 ? limit of 1000000
      variables x; @y in x; minimize 1 ? depends on a variable
      variables @x in oo; minimize 1 ? is empty
      constants @c[2] = (1, 2); ? a column of 2, but is given a row of 2
      constants @c = ln(0); ? no real value
      constants @c[100000][100000] = 0; ? limit of 10000000 steps
      variables x; function f(a) return @x; end minimize 1 ? unknown name x
      variables x; function f(a) return @f(a); end minimize 1 ? unknown function
      variables x; function f(a[2]) return a; end minimize @f(x) ? parameter a is a column of 2
      """)
  void declarations(String marked, String words) {
    expect(marked, words);
  }

  @Test
  void linesAreCountedThroughComments() {
    assertEquals(
        "4:10: error: unknown name y",
        Texts.fault("/* a\r\nb */ variables\nxyz; // c\nminimize y"));
  }

  @Test
  void nestingIsLimited() {
    for (String opener : List.of("(", "-", "sin(", "v[", "for i=1:1;")) {
      assertTrue(Texts.fault(START + opener.repeat(6000)).contains("limit of 5000"), opener);
    }
  }

  @Test
  void expansionIsLimited() {
    StringBuilder chain = new StringBuilder("function f0(a) return sin(a) end ");
    StringBuilder doubling = new StringBuilder("variables x; constraints t0 = x*[1,2];");
    for (int i = 0; i < 40; i++) {
      chain.append("function f" + (i + 1) + "(a) return f" + i + "(f" + i + "(a)) end ");
      doubling.append("t" + (i + 1) + " = t" + i + "*t" + i + ";");
    }
    assertTrue(Texts.fault(chain.toString()).contains("limit of 5000"));
    assertTrue(Texts.fault(doubling.toString()).contains("limit of 10000000 terms"));
    assertTrue(Texts.fault("variables " + "x".repeat(257)).contains("limit of 256"));
  }

  @Test
  void damagedModelsAreReadOrRefusedAtAPlace() {
    List<String> tokens =
        List.of(
            """
            constants n = 3 ; c in [ 1 , 2.5 ] ; K [ 2 ] [ 2 ] = ( ( 1 , 0 ) ; ( - 1 , pi ) ) ;
            variables x [ n ] in [ - oo , oo ] , y in < 0 , c > ;
            function f ( a , v [ 2 ] ) t = a * v ; return t ' * K * t ; end
            minimize sum ( i = 1 : n , x ( i ) ^ 2 / i ) ; /* note */
            constraints for j = 0 : 1 ; u = x [ j ] ; u <= f ( y , x ( 1 : 2 ) ) ; end
            integer ( y ) ; max ( y , mid ( c ) , #3fe0000000000000 ) in c ;
            K ( : , 1 ) > chi ( y , 1e3 , sqrt ( 0 ) ) * trace ( K ) ; end"""
                .split("\\s+", -1));
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 4000; round++) {
      List<String> damaged = new ArrayList<>(tokens);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(damaged.size());
        String other = tokens.get(random.nextInt(tokens.size()));
        switch (random.nextInt(6)) {
          case 0 -> damaged.remove(at);
          case 1 -> damaged.add(at, other);
          case 2 -> damaged.set(at, String.valueOf((char) random.nextInt(300)));
          default -> damaged.set(at, other);
        }
      }
      try {
        assertTrue(Texts.translation(String.join(" ", damaged)).program().text().contains("main"));
        read++;
      } catch (InputException e) {
        assertTrue(String.valueOf(e.getMessage()).matches("(?s)m\\.mbx:\\d+:\\d+: error: .*"));
      }
    }
    assertTrue(read > 40, "too few models reached the translator: " + read);
  }

  @Test
  void theEndOfAnIntervalThatMayBeEmptyIsRefused() {
    for (String interval : new String[] {"[cos(0),0]", "[sin(1),0]+[0,5]", "-[acos(2),2]"}) {
      String model = "variables x in [-9,9]; constraints x=sup(" + interval + "); end";
      String fault =
          assertThrows(InputException.class, () -> Texts.translation(model)).getMessage();
      assertTrue(fault.contains("error: sup "), fault);
    }
  }
}
