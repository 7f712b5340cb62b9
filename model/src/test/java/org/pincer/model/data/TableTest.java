package org.pincer.model.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** CSV as people save it. */
class TableTest {
  private static List<String> columnY(String text) {
    Table table = Table.read(SourceText.of("d.csv", text));
    return table.numbers(table.headers().indexOf("y"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,y\n1,1.250\n2,-0.5",
        "t;y\r\n1;1,250\r\n2;-0,5\r\n",
        "t\ty\n1\t1,250\n2\t\u22120,5\n",
        "\"t\",\"y\"\n\"1\",\"1,250\"\n\"2\",\"-0,5\"\n",
        "t, \"y\"\n1, +1.250\n2, -0.5 \n",
        "Readings, June\n\nt,y\n\n1,1.250\n,\n2,-0.5\n\n",
        "Readings, June;\nt;y\n1;1,250\n2;-0,5\n",
        "Operator,Lab\nRun,7\nt,y,note\n1,1.250,\"a,\nb\"\n2,-0.5,c\n",
        "sep=|\nt|y\n1|1.250\n2|-0.5\n",
        "y\n1,250\n-0,5\n",
        "y\n\"1,250\"\n\"-0,5\"\n",
        ",name,y,\n0,a,1.250,\n1,,-0.5,\n"
      })
  void eachSpellingGivesTheSameNumbers(String text) {
    assertEquals(List.of("1.250", "-0.5"), columnY(text));
  }

  /** A slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      t,y/1,2//2, ~ 4:3: error: row 4, column 2: the cell is empty
      t,y/1,2/2 ~ 3:2: error: row 3, column 2: the cell is empty
      t,y/1,2/2,NaN ~ 3:3: error: row 3, column 2: this is not a number
      t,y/1,2/oops,oops/3,4 ~ row 3, column 2: this is not a number
      t,y/1,2/t,y/3,4 ~ row 3, column 2: this is not a number
      t;y/1;1.234,5 ~ row 2, column 2: this is not a number; save it without thousands
      t,y/1,"1,234" ~ row 2, column 2: 1,234 is ambiguous
      t;y/0,5;1.234 ~ row 2, column 2: 1.234 is ambiguous
      t;y/0.5;1,234 ~ row 2, column 2: 1,234 is ambiguous
      t,y/1,1,5/2,2,5 ~ row 2, column 3: the header in row 1 has no name for this cell
      t,y,note/1,2,"a/3,4,b ~ row 2, column 1: a quote in this row is never closed
      t,y/1,2/"3"4,5 ~ row 3, column 1: a quote in this row
      1,2/3,4 ~ row 1, column 1: expected a row of column names
      t,y ~ expected a row of column names
      // ~ the file has no data
      t,y/1,1e999999 ~ an exponent beyond the limit
      a,x;y/1,z;2 ~ it is ambiguous what separates the cells
      """)
  void aFaultIsNamedWithItsRowAndColumn(String lines, String message) {
    String fault =
        assertThrows(InputException.class, () -> columnY(lines.replace('/', '\n'))).getMessage();
    assertTrue(fault.startsWith("d.csv:") && fault.contains(message), fault);
  }

  @Test
  void aDamagedFileGivesNumbersOrAPosition() {
    Random random = new Random(16);
    String alphabet = ",;\t\n\"-. e1y";
    int read = 0;
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder("Title\nt;y\n1;2,5\n\"2\";-3e2\n3;4\n");
      for (int k = random.nextInt(4); k >= 0; k--) {
        text.setCharAt(
            random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
      }
      try {
        Table table = Table.read(SourceText.of("d.csv", text.toString()));
        for (String number : table.numbers(table.headers().size() - 1)) {
          assertTrue(new BigDecimal(number).precision() > 0);
        }
        read++;
      } catch (InputException e) {
        assertTrue(e.getMessage().matches("(?s)d\\.csv:\\d+:\\d+: error: .*"), e.getMessage());
      }
    }
    assertTrue(read > 500, "only " + read + " were read");
  }
}
