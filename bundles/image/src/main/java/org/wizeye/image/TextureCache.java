package org.wizeye.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Texture;

/**
 * The textures of one render session. Safe to share between threads: each image is decoded once, by
 * the first thread to ask for it, and different images are decoded side by side.
 *
 * <p>The flag {@code srgb} says that colours are sRGB codes, not linear data. It does not apply to
 * alpha or to floating-point images. An image that cannot be read throws a WizEyeException.
 */
public final class TextureCache {
  private final Map<Path, Version> files = new ConcurrentHashMap<>();
  private final Map<Content, Image> contents = new ConcurrentHashMap<>();

  /** Reads the file again if it has changed; textures returned earlier stay as they were. */
  public Texture file(Path file, boolean srgb) {
    try {
      Path real = file.toRealPath();
      BasicFileAttributes attributes = Files.readAttributes(real, BasicFileAttributes.class);
      Failures.requireOrdinaryFile(attributes);
      Version now = new Version(attributes.size(), attributes.lastModifiedTime(), new Image());
      Version version = files.merge(real, now, (known, _) -> known.isAs(now) ? known : now);
      return version.image().texture(() -> Files.readAllBytes(real), srgb);
    } catch (IOException e) {
      throw WizEyeException.ofFile(file, "read", e);
    }
  }

  /**
   * The image in the buffer's remaining bytes. The buffer is neither changed nor kept.
   *
   * @param name for messages only: images are told apart by their content
   */
  public Texture embedded(String name, ByteBuffer bytes, boolean srgb) {
    Content content =
        new Content(bytes.remaining(), sum(new CRC32(), bytes), sum(new CRC32C(), bytes));
    try {
      return contents.computeIfAbsent(content, _ -> new Image()).texture(() -> copy(bytes), srgb);
    } catch (IOException e) {
      throw new WizEyeException(name + ": cannot read it: " + e.getMessage(), e);
    }
  }

  private static long sum(Checksum checksum, ByteBuffer bytes) {
    checksum.update(bytes.duplicate());
    return checksum.getValue();
  }

  private static byte[] copy(ByteBuffer bytes) {
    byte[] copy = new byte[bytes.remaining()];
    bytes.get(bytes.position(), copy);
    return copy;
  }

  private record Version(long size, FileTime changed, Image image) {
    boolean isAs(Version other) {
      return size == other.size && changed.equals(other.changed);
    }
  }

  /** Two different 32-bit checksums, which together make a collision negligible. */
  private record Content(int size, long firstSum, long secondSum) {}

  private interface Source {
    byte[] read() throws IOException;
  }

  /** One image, whose linear and sRGB readings share the finest level. Failures are not kept. */
  private static final class Image {
    private @Nullable Readings readings;

    synchronized Texture texture(Source source, boolean srgb) throws IOException {
      if (readings == null) {
        try {
          Texels texels = ImageFormat.decode(source.read());
          readings = new Readings(new MipMap(texels), new MipMap(texels.asSrgb()));
        } catch (OutOfMemoryError e) {
          throw new IOException("it is too large for the memory that Java has left", e);
        }
      }
      return srgb ? readings.srgb() : readings.linear();
    }
  }

  private record Readings(Texture linear, Texture srgb) {}

  /** A new image, transparent black. */
  public org.wizeye.api.image.Canvas create(int width, int height) {
    return new TiledCanvas(width, height);
  }

  /** Makes the next load read the file, even if its size and time are as before. */
  public void forget(Path file) {
    try {
      files.remove(file.toRealPath());
    } catch (IOException _) {
      // The next load reports what is wrong with it.
    }
  }
}
