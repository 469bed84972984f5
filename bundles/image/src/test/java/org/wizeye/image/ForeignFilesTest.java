package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;

/** Reads the ramps that peer.py writes with OpenImageIO, whole and cut short. */
class ForeignFilesTest {
  @TempDir static Path folder;

  static List<String> names() {
    return List.of(
        "RGB-uint8.png",
        "RGBA-uint8.png",
        "RGBA-uint16.png",
        "Y-uint8.png",
        "Y-uint16.png",
        "YA-uint8.png",
        "RGB-uint8.jpg",
        "RGB-uint8-progressive.jpg",
        "Y-uint8.jpg",
        "RGB-uint8-none.tga",
        "RGBA-uint8-rle.tga",
        "Y-uint8.tga",
        "RGB-uint8.bmp",
        "RGB-uint8.webp",
        "RGB-uint8-lzw.tif",
        "RGB-uint8-cmyk.tif",
        "RGBA-uint16-tiled.tif",
        "RGBA-uint16-associated.tif",
        "Y-uint16.tif",
        "RGB-uint-none.tif",
        "RGB-float-none.tif",
        "RGB-float-zip.tif",
        "RGB-half.tif",
        "Y-float.tif",
        "RGB-float.hdr",
        "RGB-half-piz.exr",
        "RGBA-float-zip.exr",
        "RGBA-half-tiled.exr",
        "Y-half-zips.exr",
        "YA-float-none.exr",
        "RGB-float-offset.exr",
        "RGB-float-upwards.exr",
        "RGB-float-upwards-tiled.exr",
        "RGBA-float-layer.exr");
  }

  @BeforeAll
  static void writeAll() throws Exception {
    OpenImageIo.write(folder, names());
  }

  private static double tolerance(String name) {
    if (name.matches(".*(jpg|webp|hdr)")) {
      return name.endsWith("webp") ? 0.035 : 0.015;
    }
    return name.contains("uint8") ? 0.004 : name.contains("half") ? 1e-3 : 3e-5;
  }

  @ParameterizedTest
  @MethodSource("names")
  void readsTheRamp(String name) throws IOException {
    assertRamp(name, Images.decode(Files.readAllBytes(folder.resolve(name))));
  }

  /** A heap of 4 kB leaves a decoder room for a few rows. */
  @ParameterizedTest
  @MethodSource("names")
  void readsTheSameInBands(String name) {
    Texture whole = new TextureCache().file(folder.resolve(name), false);
    try (TextureCache small = new TextureCache(new TileStore(4096, new SpillFiles(folder)))) {
      Texture banded = small.file(folder.resolve(name), false);
      for (int at = 0; at < 37 * 21; at++) {
        assertArrayEquals(
            Images.pixel(whole, at % 37, at / 37), Images.pixel(banded, at % 37, at / 37), name);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RGBA-uint16.png, '', 0.4",
    "RGBA-uint16.png, G, 0.5",
    "RGBA-uint16.png, A, 0.825",
    "Y-half-zips.exr, '', 0.4",
    "RGBA-half-tiled.exr, A, 0.825",
    "RGBA-float-layer.exr, beauty.B, 0.33"
  })
  void aMapIsOneChannelAsTheFileHasIt(String name, String channel, double value) {
    Texture map = new TextureCache().fileMap(folder.resolve(name), channel);
    assertArrayEquals(Images.rgba(value, value, value, 1), Images.pixel(map, 14, 10), 1e-3);
  }

  private static void assertRamp(String name, Texture texture) {
    assertEquals("37x21", texture.width() + "x" + texture.height());
    for (int y = 0; y < 21; y++) {
      for (int x = 0; x < 37; x++) {
        double red = 0.2 + x / 70.0;
        double alpha = name.contains("A-") ? 1 - x / 80.0 : 1;
        double[] expected =
            name.startsWith("Y")
                ? Images.rgba(red, red, red, alpha)
                : Images.rgba(red, 0.3 + y / 50.0, 0.4, alpha);
        assertArrayEquals(expected, Images.texel(texture, x, y), tolerance(name), name);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aTruncatedFileIsRefusedInOneLineUnlessItHasEveryPixel(String name) throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    for (int length = whole.length - 8; length > 0; length = length * 4 / 5) {
      try {
        assertRamp(name, Images.decode(Arrays.copyOf(whole, length)));
      } catch (WizEyeException e) {
        String message = e.getMessage();
        assertTrue(
            message.matches("test image: cannot read it: .+") && !message.contains("java."),
            message);
      }
    }
  }
}
