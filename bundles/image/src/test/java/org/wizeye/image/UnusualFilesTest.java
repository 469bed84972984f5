package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.image.Texture;

/**
 * Kinds of PNG and JPEG that OpenImageIO does not write, put together from their specifications.
 */
class UnusualFilesTest {
  private static final HexFormat HEX = HexFormat.of();

  /** Two pixels in one row; the chunks are written as name:hex. */
  private static byte[] png(int depth, int type, String row, String chunks) throws IOException {
    ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(pixels)) {
      deflater.write(HEX.parseHex("00" + row));
    }
    String all =
        "IHDR:0000000200000001%02x%02x000000 %s IDAT:%s IEND:"
            .formatted(depth, type, chunks, HEX.formatHex(pixels.toByteArray()));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(file);
    out.writeLong(0x89504e470d0a1a0aL);
    for (String chunk : all.split(" ", -1)) {
      byte[] name = chunk.substring(0, 4).getBytes(StandardCharsets.US_ASCII);
      byte[] data = HEX.parseHex(chunk.substring(5));
      CRC32 checksum = new CRC32();
      checksum.update(name);
      checksum.update(data);
      out.writeInt(data.length);
      out.write(name);
      out.write(data);
      out.writeInt((int) checksum.getValue());
    }
    return file.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 40, gAMA:000186a0, 000000ff ffffffff",
    "2, 0, 60, gAMA:000186a0, 555555ff aaaaaaff",
    "8, 0, 4080, gAMA:000186a0, 404040ff 808080ff",
    "1, 0, 40, tRNS:0001, 000000ff ffffff00",
    "4, 0, 3c, tRNS:0003, 33333300 ccccccff",
    "8, 0, 4080, tRNS:0080, 404040ff 80808000",
    "16, 0, 40408080, tRNS:4040, 40404000 808080ff",
    "8, 2, 102030405060, tRNS:004000500060, 102030ff 40506000",
    "16, 2, 101020203030404050506060, tRNS:101020203030, 10203000 405060ff",
    "2, 3, 40, PLTE:102030405060 tRNS:80, 405060ff 10203080",
    "8, 3, 0100, PLTE:102030405060, 405060ff 102030ff",
    "16, 4, 4040808010102020, gAMA:000186a0, 40404080 10101020"
  })
  void readsEveryKindOfPng(int depth, int type, String row, String chunks, String expected)
      throws IOException {
    Texture texture = Images.decode(png(depth, type, row, chunks));
    assertEquals(expected, hex(texture, 0) + " " + hex(texture, 1));
  }

  private static String hex(Texture texture, int x) {
    return Arrays.stream(Images.texel(texture, x, 0))
        .mapToObj(value -> "%02x".formatted(Math.round(value * 255)))
        .collect(Collectors.joining());
  }

  /** A JPEG file of one colour, with an extra segment straight after its start. */
  private static Texture jpeg(IIOImage image, int marker, byte[] segment) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (var out = new MemoryCacheImageOutputStream(plain)) {
      writer.setOutput(out);
      writer.write(image);
    }
    ByteBuffer file = ByteBuffer.allocate(plain.size() + 4 + segment.length);
    file.putInt(0xffd8ff00 | marker).putShort((short) (segment.length + 2)).put(segment);
    return Images.decode(file.put(plain.toByteArray(), 2, plain.size() - 2).array());
  }

  @Test
  void readsCmykJpeg() throws IOException {
    WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 1, 1, 4, null);
    // Adobe's files store 255 for no ink.
    raster.setPixel(0, 0, new int[] {255, 153, 51, 204});
    byte[] adobe = "Adobe\0d\0\0\0\0\0".getBytes(StandardCharsets.US_ASCII);
    Texture texture = jpeg(new IIOImage(raster, null, null), 0xee, adobe);
    assertArrayEquals(Images.rgba(0.8, 0.48, 0.16, 1), Images.texel(texture, 0, 0), 0.01);
  }

  @Test
  void ignoresTheProfileOfAJpeg() throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 0x996633);
    ByteArrayOutputStream segment = new ByteArrayOutputStream();
    segment.write("ICC_PROFILE\0\1\1".getBytes(StandardCharsets.US_ASCII));
    segment.write(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
    Texture texture = jpeg(new IIOImage(image, null, null), 0xe2, segment.toByteArray());
    assertArrayEquals(Images.rgba(0.6, 0.4, 0.2, 1), Images.texel(texture, 0, 0), 0.01);
  }
}
