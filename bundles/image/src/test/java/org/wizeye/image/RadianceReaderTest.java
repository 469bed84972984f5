package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;

class RadianceReaderTest {
  private static Texture read(String size, String hex) {
    String pixels =
        new String(HexFormat.of().parseHex(hex.replace(" ", "")), StandardCharsets.ISO_8859_1);
    String file = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n" + size + "\n" + pixels;
    return Images.decode(file.getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void readsFlatPixelsUntouched() {
    Texture texture = read("-Y 1 +X 2", "80402083 ffffff00");
    assertArrayEquals(Images.rgba(4, 2, 1, 1), Images.texel(texture, 0, 0));
    assertArrayEquals(Images.rgba(0, 0, 0, 1), Images.texel(texture, 1, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "-Y 2 +X 3, 123456",
    "+Y 2 +X 3, 456123",
    "-Y 2 -X 3, 321654",
    "+X 3 -Y 2, 135246",
    "-X 3 +Y 2, 642531"
  })
  void followsTheOrientation(String size, String expected) {
    Texture texture = read(size, "01000088 02000088 03000088 04000088 05000088 06000088");
    for (int at = 0; at < 6; at++) {
      assertEquals(expected.charAt(at) - '0', Images.texel(texture, at % 3, at / 3)[0]);
    }
  }

  @Test
  void readsBothKindsOfRun() {
    Texture old = read("-Y 1 +X 260", "05000088 01010102 01010101 07000088");
    assertEquals(5, Images.texel(old, 258, 0)[0]);
    assertEquals(7, Images.texel(old, 259, 0)[0]);
    Texture channels = read("-Y 1 +X 8", "02020008 8605 020607 8801 8802 8888");
    assertArrayEquals(Images.rgba(5, 1, 2, 1), Images.texel(channels, 5, 0));
    assertArrayEquals(Images.rgba(7, 1, 2, 1), Images.texel(channels, 7, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "-Y 1 +X 8, 02020008 8905 8801 8802 8888, damaged",
    "-Y 1 +X 2, 05000088 01010109, damaged",
    "-Y 1 +Y 1, 05000088, gives no size",
    "-Y 0 +X 1, 05000088, cannot be 1x0",
    "-Y 9000000 +X 9000000, 05000088, MB"
  })
  void refusesBadFiles(String size, String hex, String reason) {
    String message = assertThrows(WizEyeException.class, () -> read(size, hex)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
