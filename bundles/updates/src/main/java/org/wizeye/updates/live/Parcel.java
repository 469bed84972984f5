package org.wizeye.updates.live;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/**
 * The jars that one file gives, not yet checked.
 *
 * @param sources the file, and all that was read with it
 */
record Parcel(Path file, List<ByteBuffer> jars, List<Path> sources) {
  static byte[] bytes(ByteBuffer jar) {
    byte[] bytes = new byte[jar.remaining()];
    jar.duplicate().get(bytes);
    return bytes;
  }
}
