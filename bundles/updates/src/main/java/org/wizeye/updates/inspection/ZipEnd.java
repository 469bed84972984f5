package org.wizeye.updates.inspection;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the records that end a zip file, as PKWARE's APPNOTE 4.3.14 to 4.3.16 lays them out. */
final class ZipEnd {
  private static final int END = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int LOCATOR = 0x07064b50;
  private static final int LOCATOR_BYTES = 20;
  private static final int END_64 = 0x06064b50;
  private static final int END_64_BYTES = 56;
  private static final int LONGEST_COMMENT = 0xffff;

  private ZipEnd() {}

  /**
   * Whether the bytes end with a directory that lies where it says. That of a nested jar does not,
   * because it counts from the nested jar's start.
   */
  static boolean isPresent(byte[] zip) {
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    int last = zip.length - END_BYTES;
    for (int at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
      if (bytes.getInt(at) == END && bytes.getChar(at + 20) == last - at) {
        long size = Integer.toUnsignedLong(bytes.getInt(at + 12));
        long start = Integer.toUnsignedLong(bytes.getInt(at + 16));
        return start + size == at || endsZip64(bytes, at - LOCATOR_BYTES);
      }
    }
    return false;
  }

  private static boolean endsZip64(ByteBuffer bytes, int locator) {
    if (locator < 0 || bytes.getInt(locator) != LOCATOR) {
      return false;
    }
    long end = bytes.getLong(locator + 8);
    return end >= 0
        && end <= locator - END_64_BYTES
        && bytes.getInt((int) end) == END_64
        && bytes.getLong((int) end + 40) + bytes.getLong((int) end + 48) == end;
  }
}
