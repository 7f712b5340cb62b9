package org.pincer.text;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;

/** Writes a file so that it is always either the old one or the whole new one. */
public final class AtomicFiles {
  /** Produces the bytes of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, Content content) {
    write(file, content, draft -> {});
  }

  /** Likewise, but the new file takes the name only if a test of it throws nothing. */
  public static void write(Path file, Content content, Consumer<Path> test) {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try {
      try (FileOutputStream raw = new FileOutputStream(draft.toFile())) {
        OutputStream out = new BufferedOutputStream(raw);
        content.writeTo(out);
        out.flush();
        raw.getFD().sync();
      }
      test.accept(draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    } finally {
      if (Files.isRegularFile(draft)) {
        draft.toFile().delete();
      }
    }
  }
}
