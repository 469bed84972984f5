package org.wizeye.kernel.checkpoint;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;

/**
 * An animation holds the automatic exposure of its first frame. Each PNG records it, so that a job
 * which skips that frame shows the others alike.
 */
public final class HeldExposure {
  /** The key in a picture's metadata. */
  public static final String KEY = "AutomaticExposure";

  private static final int SIGNATURE_BYTES = 8;
  private static final int LONGEST = 100;

  private HeldExposure() {}

  /** Empty if the file has none, whatever the reason. */
  public static OptionalDouble read(Path png) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(png)))) {
      in.skipNBytes(SIGNATURE_BYTES);
      while (true) {
        long length = Integer.toUnsignedLong(in.readInt());
        String type = new String(in.readNBytes(4), StandardCharsets.US_ASCII);
        byte[] start = in.readNBytes((int) Math.min(length, LONGEST));
        String text = new String(start, StandardCharsets.US_ASCII);
        if (type.equals("tEXt") && text.startsWith(KEY + "\0")) {
          double exposure = Double.parseDouble(text.substring(KEY.length() + 1));
          return exposure > 0 && Double.isFinite(exposure)
              ? OptionalDouble.of(exposure)
              : OptionalDouble.empty();
        }
        in.skipNBytes(length - start.length + Integer.BYTES);
      }
    } catch (IOException | NumberFormatException _) {
      return OptionalDouble.empty();
    }
  }
}
