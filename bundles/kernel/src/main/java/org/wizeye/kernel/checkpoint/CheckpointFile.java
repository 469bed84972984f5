package org.wizeye.kernel.checkpoint;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;

/** One checkpoint on disk. The layout is in docs/long-renders.md. */
public record CheckpointFile(Path path) {
  private static final byte[] MAGIC = "WIZEYECP".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;

  /** In characters; any text of this length fits {@link DataOutput#writeUTF}. */
  private static final int LONGEST_TEXT = 20_000;

  private static final String WAY_OUT = "; render without --resume to start afresh";

  /**
   * What comes before the film.
   *
   * @param since when the job first started; older outputs are not its own
   * @param facts what the picture depends on: by the words for each thing, its version or digest
   */
  public record Header(Instant since, Map<String, String> facts) {}

  /** Writes the film. */
  @FunctionalInterface
  public interface Source {
    void write(DataOutput out) throws IOException;
  }

  /** Reads the film, if it likes the header. */
  @FunctionalInterface
  public interface Sink {
    void read(Header header, DataInput in) throws IOException;
  }

  /**
   * That of a pass's first output.
   *
   * @param frame tells apart the frames that share one output; else empty
   * @param render which of the PassOP's renders in the frame, from 1
   */
  public static CheckpointFile beside(Path output, String frame, int render) {
    return new CheckpointFile(
        output.resolveSibling(
            output.getFileName() + frame + (render == 1 ? "" : "." + render) + ".checkpoint"));
  }

  public static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
  }

  public boolean exists() {
    return Files.exists(path);
  }

  /** Whole or not at all. */
  public void write(Header header, Source film) {
    WholeFile.write(
        path,
        channel -> {
          CRC32C sum = new CRC32C();
          DataOutputStream out =
              new DataOutputStream(
                  new BufferedOutputStream(
                      new CheckedOutputStream(Channels.newOutputStream(channel), sum), 1 << 18));
          out.write(MAGIC);
          out.writeInt(VERSION);
          out.writeLong(header.since().toEpochMilli());
          out.writeInt(header.facts().size());
          for (Map.Entry<String, String> fact : header.facts().entrySet()) {
            out.writeUTF(fact.getKey());
            out.writeUTF(fact.getValue());
          }
          film.write(out);
          out.flush();
          out.writeInt((int) sum.getValue());
          out.flush();
        });
  }

  /** Checks the whole file before any of it is used. */
  public void read(Sink film) {
    try (FileChannel channel = FileChannel.open(path)) {
      verify(channel);
      DataInputStream in =
          new DataInputStream(
              new BufferedInputStream(
                  Channels.newInputStream(channel.position(MAGIC.length + Integer.BYTES)),
                  1 << 18));
      Instant since = Instant.ofEpochMilli(in.readLong());
      Map<String, String> facts = new LinkedHashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        facts.put(in.readUTF(), in.readUTF());
      }
      film.read(new Header(since, facts), in);
    } catch (EOFException _) {
      throw refusal("it is damaged");
    } catch (AccessDeniedException _) {
      throw refusal("it may not be read");
    } catch (IOException failure) {
      throw refusal(String.valueOf(failure.getMessage()));
    }
  }

  private void verify(FileChannel channel) throws IOException {
    CRC32C sum = new CRC32C();
    DataInputStream in =
        new DataInputStream(new CheckedInputStream(Channels.newInputStream(channel), sum));
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw refusal("it is not a checkpoint");
    }
    int version = in.readInt();
    if (version != VERSION) {
      throw refusal(
          "its format is version " + version + ", and this WizEye reads version " + VERSION);
    }
    byte[] block = new byte[1 << 18];
    for (long left = channel.size() - channel.position() - Integer.BYTES;
        left > 0;
        left -= block.length) {
      in.readFully(block, 0, (int) Math.min(left, block.length));
    }
    int computed = (int) sum.getValue();
    if (in.readInt() != computed) {
      throw refusal("it is damaged");
    }
  }

  public PlacedException refusal(String reason) {
    return new PlacedException(path + ": cannot resume: " + reason + WAY_OUT, null);
  }

  /** Makes room for another without losing this one, and returns where it is now. */
  public Path setAside() {
    for (int number = 1; ; number++) {
      try {
        return Files.move(path, path.resolveSibling(path.getFileName() + ".old" + number));
      } catch (FileAlreadyExistsException _) {
        // The next number may be free.
      } catch (IOException failure) {
        throw WizEyeException.ofFile(path, "move", failure);
      }
    }
  }

  public void delete() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException failure) {
      throw WizEyeException.ofFile(path, "delete", failure);
    }
  }
}
