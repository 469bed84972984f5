package org.wizeye.image;

import java.nio.ByteBuffer;

/** Changes a file's headers in memory, where ImageIO would otherwise give the wrong texels. */
final class HeaderPatches {
  private static final byte JPEG_MARKER = (byte) 0xff;
  private static final byte JPEG_START_OF_SCAN = (byte) 0xda;
  private static final byte JPEG_PROFILE = (byte) 0xe2;
  private static final byte JPEG_COMMENT = (byte) 0xfe;

  private static final int WEBP_EXTENDED = 0x56503858; // VP8X
  private static final int WEBP_EXTENDED_AT = 12;
  private static final int WEBP_FLAGS_AT = 20;
  private static final int WEBP_PROFILE_FLAG = 0x20;

  private static final int PNG_TRANSPARENCY = 0x74524e53; // tRNS
  private static final int PNG_CHUNKS_AT = 8;
  private static final int PNG_DEPTH_AT = 24;
  private static final int PNG_TYPE_AT = 25;
  private static final int PNG_GREY = 0;

  private HeaderPatches() {}

  static void apply(ImageFormat format, byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    switch (format) {
      case JPEG -> hideJpegProfile(file);
      case WEBP -> hideWebpProfile(file);
      case PNG -> scaleTransparentGrey(file);
      default -> {}
    }
  }

  /** The reader would apply a colour profile, which glTF forbids. */
  private static void hideJpegProfile(ByteBuffer file) {
    int at = 2;
    while (at + 4 <= file.limit() && file.get(at) == JPEG_MARKER) {
      byte kind = file.get(at + 1);
      if (kind == JPEG_START_OF_SCAN) {
        return;
      }
      if (kind == JPEG_PROFILE) {
        file.put(at + 1, JPEG_COMMENT);
      }
      // A marker may be padded with more of its first byte.
      at += kind == JPEG_MARKER ? 1 : 2 + file.getChar(at + 2);
    }
  }

  private static void hideWebpProfile(ByteBuffer file) {
    if (file.getInt(WEBP_EXTENDED_AT) == WEBP_EXTENDED) {
      file.put(WEBP_FLAGS_AT, (byte) (file.get(WEBP_FLAGS_AT) & ~WEBP_PROFILE_FLAG));
    }
  }

  /**
   * The JDK widens greys of under eight bits before it compares them with the transparent grey, but
   * does not widen that. It verifies no chunk's checksum.
   */
  private static void scaleTransparentGrey(ByteBuffer file) {
    int depth = file.get(PNG_DEPTH_AT);
    if (file.get(PNG_TYPE_AT) != PNG_GREY || depth < 1 || depth >= 8) {
      return;
    }
    // A chunk is its length, its name, its data and a checksum.
    int at = PNG_CHUNKS_AT;
    while (at >= 0 && at <= file.limit() - 12 && file.getInt(at) >= 0) {
      if (file.getInt(at + 4) == PNG_TRANSPARENCY) {
        file.putChar(at + 8, (char) (file.getChar(at + 8) * 255 / ((1 << depth) - 1)));
        return;
      }
      at += 12 + file.getInt(at);
    }
  }
}
