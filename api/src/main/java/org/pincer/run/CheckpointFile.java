package org.pincer.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.pincer.engine.search.Snapshot;
import org.pincer.text.AtomicFiles;
import org.pincer.text.InputException;
import org.pincer.text.SourceText;

/**
 * The file that holds the search of one model. docs/long-searches.md gives the format. Every method
 * throws {@link InputException} when the file does not serve, and then leaves it as it was.
 */
public final class CheckpointFile {
  private static final byte[] MAGIC = "PINCERCK".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final SourceText model;
  private final byte[] fingerprint;

  public CheckpointFile(Path path, SourceText model) {
    this(path, model, "");
  }

  /** For a model that took these names and numbers from data files. */
  public CheckpointFile(Path path, SourceText model, String data) {
    this.path = path;
    this.model = model;
    fingerprint = Fingerprint.of(model, data);
  }

  private static String release() {
    return Objects.requireNonNullElse(
        CheckpointFile.class.getPackage().getImplementationVersion(), "");
  }

  /** Replaces the file in one step. */
  public void write(Snapshot snapshot) {
    AtomicFiles.write(
        path,
        file -> {
          CRC32 checksum = new CRC32();
          DataOutputStream out =
              new DataOutputStream(
                  new BufferedOutputStream(new CheckedOutputStream(file, checksum), BUFFER_BYTES));
          out.write(MAGIC);
          out.writeInt(VERSION);
          out.write(fingerprint);
          out.writeUTF(release());
          SnapshotCodec.write(snapshot, out);
          out.flush();
          out.writeInt((int) checksum.getValue());
          out.flush();
        });
  }

  public Snapshot read() {
    try (FileChannel file = open()) {
      DataInputStream in = verify(file);
      return SnapshotCodec.read(in, in.readUTF().equals(release()));
    } catch (IOException e) {
      throw InputException.cannot("read", path, e);
    }
  }

  /** Checks that a write can be expected to work, and would replace nothing but a checkpoint. */
  public void checkWritable() {
    if (Files.exists(path)) {
      try (FileChannel file = open()) {
        verify(file);
      } catch (IOException e) {
        throw InputException.cannot("read", path, e);
      } catch (InputException e) {
        throw new InputException(e.getMessage() + "\nIt is left as it is; choose another name.");
      }
    }
    Path folder = path.toAbsolutePath().resolveSibling(".");
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw refusal("cannot write: its folder is missing or read-only");
    }
  }

  /** All passes over the file use one channel, since a running search may replace it meanwhile. */
  private FileChannel open() throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw refusal("is not a checkpoint");
    }
    return FileChannel.open(path);
  }

  /** Checks the file, and gives what follows its fingerprint. */
  private DataInputStream verify(FileChannel file) throws IOException {
    try {
      DataInputStream in = from(0, file);
      byte[] magic = in.readNBytes(MAGIC.length);
      if (magic.length == 0 || !Arrays.equals(magic, Arrays.copyOf(MAGIC, magic.length))) {
        throw refusal(magic.length == 0 ? "is empty, not a checkpoint" : "is not a checkpoint");
      }
      int version = in.readInt();
      if (version > VERSION) {
        throw refusal(
            "has checkpoint format version "
                + version
                + " and needs a newer Pincer; this one reads version "
                + VERSION);
      }
      // The checksum comes first, or damage would pass for another model.
      if (version < 1 || !hasRightChecksum(file)) {
        throw damaged();
      }
      in = from(MAGIC.length + Integer.BYTES, file);
      if (!Arrays.equals(in.readNBytes(Fingerprint.BYTES), fingerprint)) {
        throw refusal("is the checkpoint of another model than " + model.name());
      }
      return in;
    } catch (EOFException e) {
      throw damaged();
    }
  }

  private static boolean hasRightChecksum(FileChannel file) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    DataInputStream in = from(0, file);
    for (long left = file.size() - Integer.BYTES; left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      in.readFully(buffer, 0, length);
      checksum.update(buffer, 0, length);
    }
    return in.readInt() == (int) checksum.getValue();
  }

  private static DataInputStream from(long position, FileChannel file) throws IOException {
    return new DataInputStream(
        new BufferedInputStream(Channels.newInputStream(file.position(position)), BUFFER_BYTES));
  }

  private InputException damaged() {
    return refusal("the checkpoint is truncated or damaged");
  }

  private InputException refusal(String reason) {
    return new InputException(path + ": " + reason);
  }
}
