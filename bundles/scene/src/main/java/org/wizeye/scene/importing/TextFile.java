package org.wizeye.scene.importing;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.wizeye.api.WizEyeException;

/**
 * Reads text however it was saved: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or
 * else Windows-1252. Parsers get bytes, so that they need make strings of names alone.
 */
public final class TextFile {
  private static final int SAMPLE_BYTES = 512;

  private TextFile() {}

  /**
   * Opens a file as bytes in which ASCII stands for itself, with no byte-order mark.
   *
   * @param format for the message that refuses a binary file, such as "an OBJ file"
   */
  public static InputStream open(Path file, String format) throws IOException {
    InputStream stream = new BufferedInputStream(Files.newInputStream(file));
    try {
      byte[] sample = sample(stream);
      Optional<Charset> wide = wideCharset(sample);
      if (wide.isPresent()) {
        String text = new String(stream.readAllBytes(), wide.get());
        stream.close();
        stream = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        sample = sample(stream);
      }
      for (byte letter : sample) {
        if (letter == 0) {
          throw new WizEyeException(file + ": this is not " + format + ": it holds binary data");
        }
      }
      if (HexFormat.of().formatHex(sample).startsWith("efbbbf")) {
        stream.skipNBytes(3);
      }
      return stream;
    } catch (IOException | RuntimeException failure) {
      stream.close();
      throw failure;
    }
  }

  /**
   * Makes a string of some of the bytes that {@link #open} gave.
   *
   * @param onGuess runs if they are not UTF-8, and so are taken as Windows-1252
   */
  public static String decode(byte[] bytes, int from, int to, Runnable onGuess) {
    try {
      ByteBuffer range = ByteBuffer.wrap(bytes, from, to - from);
      return StandardCharsets.UTF_8.newDecoder().decode(range).toString();
    } catch (CharacterCodingException _) {
      onGuess.run();
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
  }

  private static byte[] sample(InputStream stream) throws IOException {
    stream.mark(SAMPLE_BYTES);
    byte[] sample = stream.readNBytes(SAMPLE_BYTES);
    stream.reset();
    return sample;
  }

  /** Without a mark, the zeros in the first letters tell: these formats begin in ASCII. */
  private static Optional<Charset> wideCharset(byte[] sample) {
    if (sample.length < 4) {
      return Optional.empty();
    }
    int start = ByteBuffer.wrap(sample).getInt();
    if (start == 0xFFFE0000 || (start & 0x80FFFFFF) == 0) {
      return Optional.of(StandardCharsets.UTF_32LE);
    } else if (start == 0xFEFF || (start & 0xFFFFFF80) == 0) {
      return Optional.of(StandardCharsets.UTF_32BE);
    } else if (start >>> 16 == 0xFFFE || (start & 0x80FF80FF) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    } else if (start >>> 16 == 0xFEFF || (start & 0xFF80FF80) == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }
}
