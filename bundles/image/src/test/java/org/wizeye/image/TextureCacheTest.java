package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;

class TextureCacheTest {
  private final TextureCache cache = new TextureCache();
  @TempDir Path folder;

  private Path write(String name, double grey) {
    Path file = folder.resolve(name);
    PictureFiles.write(Images.picture(64, 64, (_, _) -> grey), Images.PLAIN, Map.of(), file);
    return file;
  }

  @Test
  void threadsShareOneTexture() throws Exception {
    Path file = write("a.png", 0.5);
    Callable<Texture> read = () -> cache.file(file, true);
    try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
      for (Future<Texture> result : threads.invokeAll(Collections.nCopies(8, read))) {
        assertSame(cache.file(folder.resolve("./a.png"), true), result.get());
      }
    }
  }

  @Test
  void oneImageHasBothEncodings() {
    Path file = write("a.png", 0.5);
    assertEquals(0.5, Images.texel(cache.file(file, true), 0, 0)[0], 0.006);
    assertEquals(0.7354, Images.texel(cache.file(file, false), 0, 0)[0], 0.004);
  }

  @Test
  void aChangedFileIsReadAgainAndTheOldTextureLasts() throws IOException {
    Texture old = cache.file(write("a.exr", 2), false);
    Path file = Files.setLastModifiedTime(write("a.exr", 4), FileTime.fromMillis(0));
    assertEquals(4, Images.texel(cache.file(file, false), 0, 0)[0]);
    assertEquals(2, Images.texel(old, 0, 0)[0]);
  }

  @Test
  void embeddedImagesAreKnownByContent() throws IOException {
    byte[] white = Files.readAllBytes(write("a.png", 1));
    ByteBuffer bytes = ByteBuffer.allocateDirect(white.length + 9).put(5, white);
    bytes.position(5).limit(5 + white.length);
    Texture texture = cache.embedded("image", bytes.asReadOnlyBuffer(), true);
    assertSame(texture, cache.embedded("other", bytes, true));
    assertEquals(5, bytes.position());
    assertEquals(1, Images.texel(texture, 0, 0)[0]);
    ByteBuffer black = ByteBuffer.wrap(Files.readAllBytes(write("b.png", 0)));
    assertEquals(0, Images.texel(cache.embedded("image", black, true), 0, 0)[0]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void texelsThatAreNotFiniteBecomeZero(double value) {
    assertArrayEquals(
        Images.rgba(0, 0, 0, 1), Images.texel(cache.file(write("a.exr", value), false), 3, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "missing.png, no such file",
    "., it is a folder",
    "empty.png, it is empty",
    "text.png, it is not an image in a known format (PNG"
  })
  void saysWhyAFileCannotBeRead(String name, String reason) throws IOException {
    Files.createFile(folder.resolve("empty.png"));
    Files.writeString(folder.resolve("text.png"), "<html>This page was not found.</html>");
    Path file = folder.resolve(name);
    String message = assertThrows(WizEyeException.class, () -> cache.file(file, true)).getMessage();
    assertTrue(message.startsWith(file + ": cannot read it: " + reason), message);
  }

  @Test
  void aMapIsTheDepthWhereThereIsOneAndTheSkyStaysFar() {
    Picture picture = new Picture(2, 1, List.of("depth.Z"));
    picture.set(0, 0, 1, 1, 1, 0.5f);
    picture.set(0, 0, 4, 7);
    picture.set(1, 0, 4, Float.POSITIVE_INFINITY);
    PictureFiles.write(picture, Images.PLAIN, Map.of(), folder.resolve("a.exr"));
    Texture map = cache.fileMap(folder.resolve("a.exr"), "");
    assertArrayEquals(Images.rgba(7, 7, 7, 1), Images.pixel(map, 0, 0));
    assertEquals(1e30f, Images.pixel(map, 1, 0)[0]);
  }
}
