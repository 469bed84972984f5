package org.wizeye.formats.obj;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Splits bytes into lines at LF, CRLF or CR, joining those that end in a backslash. */
final class Lines {
  private final InputStream stream;
  private final byte[] block = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean afterReturn;
  private int linesRead;

  /** The current line, without its trailing blanks, and followed by a zero. */
  byte[] bytes = new byte[256];

  int length;

  /** Where the current line began, counting from 1. */
  int number;

  /** Whether the file ended within the current line. */
  boolean unfinished;

  Lines(InputStream stream) {
    this.stream = stream;
  }

  /** Control characters count as blanks, so an old end-of-file mark does no harm. */
  static boolean isBlank(byte letter) {
    return letter >= 0 && letter <= ' ';
  }

  boolean next() throws IOException {
    length = 0;
    number = linesRead + 1;
    append();
    while (length > 0 && bytes[length - 1] == '\\' && !hasComment()) {
      bytes[length - 1] = ' ';
      append();
    }
    bytes[length] = 0;
    return length > 0 || !unfinished;
  }

  private void append() throws IOException {
    unfinished = true;
    while (unfinished && (position < limit || refill())) {
      if (afterReturn && block[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int end = position;
      while (end < limit && block[end] != '\n' && block[end] != '\r') {
        end++;
      }
      int count = end - position;
      if (length + count >= bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (length + count));
      }
      System.arraycopy(block, position, bytes, length, count);
      length += count;
      position = end;
      if (end < limit) {
        afterReturn = block[position++] == '\r';
        unfinished = false;
      }
    }
    linesRead++;
    while (length > 0 && isBlank(bytes[length - 1])) {
      length--;
    }
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = Math.max(0, stream.read(block));
    return limit > 0;
  }

  /** A comment may end in a Windows folder, whose backslash joins nothing. */
  private boolean hasComment() {
    for (int at = 0; at < length; at++) {
      if (bytes[at] == '#') {
        return true;
      }
    }
    return false;
  }
}
