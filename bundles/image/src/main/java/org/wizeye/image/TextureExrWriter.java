package org.wizeye.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.wizeye.api.WholeFile;
import org.wizeye.api.image.Texture;

/**
 * Writes a texture as OpenEXR with ZIP compression, a block of rows at a time. tinyexr would need
 * the whole image in memory twice over, whatever the cache's limit.
 */
final class TextureExrWriter {
  private static final int MAGIC = 20000630;
  private static final int VERSION = 2;
  private static final int FLOAT = 2;
  private static final byte ZIP = 3;
  private static final int BLOCK_ROWS = 16;

  /** The format wants them in the order of their names, which is the reverse of a row's. */
  private static final String CHANNELS = "ABGR";

  private final int width;
  private final int height;
  private final TextureRows rows;

  private TextureExrWriter(Texture texture) {
    width = texture.width();
    height = texture.height();
    rows = new TextureRows(texture);
  }

  static void write(Texture texture, SeekableByteChannel out) throws IOException {
    TextureExrWriter writer = new TextureExrWriter(texture);
    WholeFile.writeFully(writer.header(), out);
    long tableStart = out.position();
    ByteBuffer table = buffer(Math.ceilDiv(writer.height, BLOCK_ROWS) * Long.BYTES);
    out.position(tableStart + table.capacity());
    for (int top = 0; top < writer.height; top += BLOCK_ROWS) {
      byte[] block = compress(writer.block(top));
      table.putLong(out.position());
      WholeFile.writeFully(
          buffer(8 + block.length).putInt(top).putInt(block.length).put(block).flip(), out);
    }
    WholeFile.writeFully(table.flip(), out.position(tableStart));
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer header() {
    ByteBuffer channels = buffer(18 * CHANNELS.length() + 1);
    for (byte name : CHANNELS.getBytes(StandardCharsets.US_ASCII)) {
      // Then flags, and the sampling each way.
      channels.put(name).put((byte) 0).putInt(FLOAT).putInt(0).putInt(1).putInt(1);
    }
    ByteBuffer window = buffer(16).putInt(8, width - 1).putInt(12, height - 1);
    ByteBuffer one = buffer(4).putFloat(1);
    ByteBuffer header = buffer(512).putInt(MAGIC).putInt(VERSION);
    attribute(header, "channels", "chlist", channels);
    attribute(header, "compression", "compression", buffer(1).put(ZIP));
    attribute(header, "dataWindow", "box2i", window);
    attribute(header, "displayWindow", "box2i", window);
    attribute(header, "lineOrder", "lineOrder", buffer(1));
    attribute(header, "pixelAspectRatio", "float", one);
    attribute(header, "screenWindowCenter", "v2f", buffer(8));
    attribute(header, "screenWindowWidth", "float", one);
    return header.put((byte) 0).flip();
  }

  private static void attribute(ByteBuffer header, String name, String type, ByteBuffer value) {
    header.put((name + "\0" + type + "\0").getBytes(StandardCharsets.US_ASCII));
    header.putInt(value.capacity()).put(value.clear());
  }

  /** Colour is multiplied by alpha, but kept where that is 0, as the reader expects. */
  private byte[] block(int top) {
    int count = Math.min(BLOCK_ROWS, height - top);
    byte[] bytes = new byte[Math.multiplyExact(count * 4 * Float.BYTES, width)];
    ByteBuffer block = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int y = top; y < top + count; y++) {
      float[] rgba = rows.row(y);
      for (int channel = 3; channel >= 0; channel--) {
        for (int at = 0; at < rgba.length; at += 4) {
          float alpha = rgba[at + 3];
          block.putFloat(rgba[at + channel] * (channel < 3 && alpha > 0 && alpha < 1 ? alpha : 1));
        }
      }
    }
    return bytes;
  }

  /** Deflates the differences of the even bytes and then the odd, unless that gains nothing. */
  private static byte[] compress(byte[] raw) throws IOException {
    byte[] shuffled = new byte[raw.length];
    for (int at = 0; at < raw.length; at++) {
      shuffled[at / 2 + (at % 2) * (raw.length / 2)] = raw[at];
    }
    for (int at = raw.length - 1; at > 0; at--) {
      shuffled[at] = (byte) (shuffled[at] - shuffled[at - 1] + 128);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        DeflaterOutputStream stream = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      stream.write(shuffled);
    }
    return packed.size() < raw.length ? packed.toByteArray() : raw;
  }
}
