package org.pincer.model.nl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.pincer.model.Translator;
import org.pincer.text.DeepStack;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/** Makes small files, and translates them. */
final class NlFiles {
  private NlFiles() {}

  /** A text file with these counts on its second line, whose other lines end at each semicolon. */
  static String text(String sizes, int definedVariables, String body) {
    return "g3 1 1 0;%s;0 0;0 0;0 0 0;0 0 0 1;0 0 0 0 0;0 0;0 0;%d 0 0 0 0;%s;"
        .formatted(sizes, definedVariables, body)
        .replace(';', '\n');
  }

  /** A file that minimises an expression of two free variables. */
  static String minimising(String expression) {
    return text("2 0 1", 0, "O0 0;" + expression + ";b;3;3");
  }

  /** A binary file with every kind of item. Its integers 10 and 13 are the bytes of line ends. */
  static byte[] binary(ByteOrder order) {
    String header =
        "b3 1 1 0;2 1 1;1 0;0 0;1 0 0;0 0 %d 1;0 1 0 0 0;1 0;0 0;0 0 0 0 0;"
            .formatted(order == ByteOrder.BIG_ENDIAN ? 2 : 1)
            .replace(';', '\n');
    ByteBuffer out = ByteBuffer.allocate(1000).order(order).put(header.getBytes(ISO_8859_1));
    out.put((byte) 'S').putInt(4).putInt(1).putInt(1).put((byte) 'w').putInt(0).putDouble(2);
    out.put((byte) 'C').putInt(0).put((byte) 'o').putInt(13).put((byte) 'v').putInt(0);
    out.put((byte) 'O').putInt(0).putInt(1).put((byte) 'o').putInt(2);
    out.put((byte) 's').putShort((short) -300).put((byte) 'l').putInt(0x0A0D0A0D);
    out.put((byte) 'r').put((byte) '1').putDouble(0.1);
    out.put((byte) 'b').put((byte) '0').putDouble(Double.NEGATIVE_INFINITY).putDouble(0x1p-20);
    out.put((byte) '2').putDouble(-1e22);
    out.put((byte) 'J').putInt(0).putInt(1).putInt(1).putDouble(-2.5);
    return Arrays.copyOf(out.array(), out.position());
  }

  static String program(String text) {
    return program(SourceText.of("m.nl", text));
  }

  static String program(Path file) {
    return program(SourceText.read(file));
  }

  /** On one line. It runs on a deep stack, as the command and the API do. */
  private static String program(SourceText source) {
    FutureTask<String> task =
        new FutureTask<>(() -> Translator.translate(source, name -> false).program().text());
    DeepStack.start("translator", task);
    try {
      return task.get().replaceAll("\n *", " ");
    } catch (InterruptedException | ExecutionException e) {
      if (e.getCause() instanceof InputException fault) {
        throw fault;
      }
      throw new AssertionError(source.text(), e);
    }
  }
}
