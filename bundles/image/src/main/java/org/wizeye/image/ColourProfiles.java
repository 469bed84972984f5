package org.wizeye.image;

import java.nio.ByteBuffer;

/** Hides embedded colour profiles from the readers that would apply them, which glTF forbids. */
final class ColourProfiles {
  private static final byte JPEG_MARKER = (byte) 0xff;
  private static final byte JPEG_START_OF_SCAN = (byte) 0xda;
  private static final byte JPEG_PROFILE = (byte) 0xe2;
  private static final byte JPEG_COMMENT = (byte) 0xfe;

  /** The name of WebP's extended header, "VP8X", and where it and its flags lie. */
  private static final int WEBP_EXTENDED = 0x56503858;

  private static final int WEBP_EXTENDED_AT = 12;
  private static final int WEBP_FLAGS_AT = 20;
  private static final int WEBP_PROFILE_FLAG = 0x20;

  private ColourProfiles() {}

  /** Changes the file's bytes in place. */
  static void hide(ImageFormat format, byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    if (format == ImageFormat.JPEG) {
      int at = 2;
      while (at + 4 <= bytes.length
          && bytes[at] == JPEG_MARKER
          && bytes[at + 1] != JPEG_START_OF_SCAN) {
        if (bytes[at + 1] == JPEG_PROFILE) {
          bytes[at + 1] = JPEG_COMMENT;
        }
        // A marker may be padded with more of its first byte.
        at += bytes[at + 1] == JPEG_MARKER ? 1 : 2 + file.getChar(at + 2);
      }
    } else if (format == ImageFormat.WEBP && file.getInt(WEBP_EXTENDED_AT) == WEBP_EXTENDED) {
      bytes[WEBP_FLAGS_AT] = (byte) (bytes[WEBP_FLAGS_AT] & ~WEBP_PROFILE_FLAG);
    }
  }
}
