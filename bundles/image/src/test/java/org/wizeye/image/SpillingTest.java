package org.wizeye.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.Canvas;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.image.Wrap;

/** The cache with a limit of two tiles of floats, and images of twenty. */
class SpillingTest {
  private static final int LIMIT = 128 << 10;
  private static final int WIDTH = 301;
  private static final int HEIGHT = 203;

  @TempDir Path folder;
  @TempDir Path spill;
  private final AtomicBoolean full = new AtomicBoolean();
  private final List<RandomAccessFile> opened = Collections.synchronizedList(new ArrayList<>());
  private TileStore store;
  private TextureCache cache;

  @BeforeEach
  void open() {
    store = new TileStore(1 << 30, new SpillFiles(spill, this::fillable));
    cache = new TextureCache(store);
    cache.limit(LIMIT);
  }

  @AfterEach
  void close() {
    cache.close();
  }

  private RandomAccessFile fillable(Path name) throws IOException {
    RandomAccessFile file =
        new RandomAccessFile(name.toFile(), "rw") {
          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            super.write(bytes, start, full.get() ? length / 2 : length);
            if (full.get()) {
              throw new IOException("No space left on device");
            }
          }
        };
    opened.add(file);
    return file;
  }

  private static float noise(int x, int y) {
    return new SplittableRandom(x * 1000L + y).nextInt(1024) / 1024f;
  }

  private static Canvas paint(Canvas canvas) {
    for (int x = 0; x < WIDTH; x += 8) {
      for (int at = 0; at < 8 * HEIGHT; at++) {
        paint(canvas, Math.min(x + at % 8, WIDTH - 1), at / 8);
      }
    }
    return canvas;
  }

  private static void paint(Canvas canvas, int x, int y) {
    canvas.set(x, y, noise(x, y), x / 512.0, y / 256.0, 1);
  }

  private static void assertPainted(Texture texture) {
    TextureRows rows = new TextureRows(texture);
    float[] expected = new float[4 * WIDTH];
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        System.arraycopy(new float[] {noise(x, y), x / 512f, y / 256f, 1}, 0, expected, 4 * x, 4);
      }
      assertArrayEquals(expected, rows.row(y));
    }
  }

  private Path write(String name, boolean srgb) {
    try (TextureCache roomy = new TextureCache()) {
      PictureFiles.write(paint(roomy.create(WIDTH, HEIGHT)), srgb, folder.resolve(name));
    }
    return folder.resolve(name);
  }

  private static double[] lookUp(Texture texture, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TextureLookup lookup = new TextureLookup();
    double[] answers = new double[4 * 500];
    for (int at = 0; at < answers.length; at += 4) {
      lookup.s = random.nextDouble(-1, 2);
      lookup.t = random.nextDouble(-1, 2);
      lookup.width = Math.pow(2, random.nextDouble(-12, 1));
      lookup.wrapS = List.of(Wrap.values()).get(random.nextInt(3));
      texture.sample(lookup);
      double[] rgba = Images.rgba(lookup.colour.x, lookup.colour.y, lookup.colour.z, lookup.alpha);
      System.arraycopy(rgba, 0, answers, at, 4);
    }
    return answers;
  }

  private static void onThreads(int count, IntConsumer work) throws Exception {
    try (ExecutorService threads = Executors.newFixedThreadPool(count)) {
      List<Callable<Object>> tasks =
          IntStream.range(0, count)
              .mapToObj(thread -> Executors.callable(() -> work.accept(thread)))
              .toList();
      for (Future<Object> result : threads.invokeAll(tasks)) {
        result.get();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"bytes.png, true", "shorts.png, false", "floats.exr, false"})
  void aTinyLimitGivesTheBitsOfALargeOneOnAnyThread(String name, boolean srgb) throws Exception {
    Path file = write(name, srgb);
    TileStore roomy = Images.store(spill, 0);
    Texture resident = new TextureCache(roomy).file(file, srgb);
    onThreads(
        4, seed -> assertArrayEquals(lookUp(resident, seed), lookUp(cache.file(file, srgb), seed)));
    assertEquals(0, roomy.spilled());
    assertTrue(store.spilled() > LIMIT && store.resident() <= LIMIT);
  }

  @Test
  void filteringCrossesTheSeamsOfTiles() {
    Texture ramp = paint(cache.create(WIDTH, HEIGHT));
    TextureLookup lookup = new TextureLookup();
    for (double at = 62; at < 66; at += 0.25) {
      lookup.s = (at + 0.5) / WIDTH;
      lookup.t = (190 - at + 0.5) / HEIGHT;
      ramp.sample(lookup);
      assertEquals(at / 512, lookup.colour.y, 1e-12);
      assertEquals((190 - at) / 256, lookup.colour.z, 1e-12);
    }
  }

  @Test
  void noPixelIsLostWhenThreadsShareTilesThatSpill() throws Exception {
    Canvas canvas = cache.create(WIDTH, HEIGHT);
    cache.limit(3 * LIMIT);
    onThreads(
        4,
        thread -> {
          for (int at = thread; at < WIDTH * HEIGHT; at += 4) {
            paint(canvas, at % WIDTH, at / WIDTH);
          }
        });
    assertPainted(canvas);
    assertTrue(store.resident() <= 3 * LIMIT);
  }

  @Test
  void aTileInUseStaysWhileOthersPassThrough() {
    cache.limit(4 * LIMIT);
    Canvas canvas = paint(cache.create(WIDTH, HEIGHT));
    Sheet hot = new Sheet(store, 64, 64, 1, Sheet.ZEROS);
    int[] first = hot.tile(0, 0);
    for (int at = 0; at < 60; at++) {
      Images.pixel(canvas, at % 5 * 64, at / 5 % 4 * 64);
      assertSame(first, hot.tile(0, 0));
    }
  }

  @Test
  void aFullDiskSaysSoAndLosesNothing() {
    Path file = write("a.exr", false);
    Canvas canvas = paint(cache.create(WIDTH, HEIGHT));
    full.set(true);
    WizEyeException failure = assertThrows(WizEyeException.class, () -> cache.file(file, false));
    String message = failure.getMessage();
    assertTrue(
        message.startsWith("the image cache cannot spill to " + spill + ": No space"), message);
    assertTrue(TextureCache.isOwnFailure(failure));
    full.set(false);
    assertPainted(canvas);
    assertPainted(cache.file(file, false));
  }

  @Test
  void anInterruptCancelsLongWorkAndBreaksNothing() {
    Path file = write("a.exr", false);
    Path other = write("b.exr", false);
    Texture texture = cache.file(file, false);
    Thread.currentThread().interrupt();
    try {
      for (int x = 0; x < WIDTH; x += 64) {
        assertEquals(noise(x, 0), Images.pixel(texture, x, 0)[0]);
      }
      assertThrows(CancellationException.class, () -> cache.file(other, false));
      assertThrows(CancellationException.class, () -> lookUp(texture, 1));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertPainted(cache.file(other, false));
    assertArrayEquals(lookUp(new TextureCache().file(file, false), 1), lookUp(texture, 1));
  }

  @Test
  void aSpilledTextureOutlivesItsFile() throws IOException {
    Path file = write("a.exr", false);
    Texture old = cache.file(file, false);
    PictureFiles.write(cache.create(2, 2), false, file);
    assertEquals(2, cache.file(file, false).width());
    assertPainted(old);
  }

  @Test
  void aForgottenFileIsReadAgainThoughItLooksTheSame() throws IOException {
    byte[] header = "#?RADIANCE\n\n-Y 1 +X 1\n@@@".getBytes(StandardCharsets.US_ASCII);
    Path file = folder.resolve("a.hdr");
    for (int exponent = 0; exponent < 2; exponent++) {
      byte[] bytes = Arrays.copyOf(header, header.length + 1);
      bytes[header.length] = (byte) (130 + exponent);
      Files.setLastModifiedTime(Files.write(file, bytes), FileTime.fromMillis(0));
      cache.forget(file);
      assertEquals(1 << exponent, Images.pixel(cache.file(file, false), 0, 0)[0]);
    }
  }

  @Test
  void aFreedImageGivesItsRoomToTheNext() {
    Canvas first = paint(cache.create(WIDTH, HEIGHT));
    long once = store.spilled();
    first.free();
    assertEquals(0, store.resident());
    assertThrows(WizEyeException.class, () -> Images.pixel(first, 0, 0));
    assertThrows(WizEyeException.class, () -> paint(first, 0, 0));
    for (int round = 0; round < 3; round++) {
      paint(cache.create(WIDTH, HEIGHT)).free();
    }
    assertTrue(store.spilled() < 1.5 * once);
  }

  @Test
  void filesThatFramesNoLongerUseAreLetGo() throws InterruptedException {
    cache.file(write("a.exr", false), false);
    assertTrue(store.resident() > 0);
    for (int frame = 0; frame < 50 && store.resident() > 0; frame++) {
      cache.nextFrame();
      cache.limit(LIMIT);
      System.gc();
      Thread.sleep(5);
    }
    assertEquals(0, store.resident());
  }

  @Test
  void closingLeavesNoFile() throws IOException {
    paint(cache.create(WIDTH, HEIGHT));
    cache.close();
    assertFalse(opened.isEmpty());
    opened.forEach(file -> assertThrows(IOException.class, file::length));
    assertArrayEquals(new String[0], spill.toFile().list());
  }

  @Test
  void decodersTakeTurnsWhenTheirFilesWouldFillTheHeap() throws Exception {
    byte[] png = Files.readAllBytes(write("a.png", true));
    Decoders decoders = new Decoders(store);
    AtomicInteger reading = new AtomicInteger();
    Decoders.Source source =
        () -> {
          assertEquals(1, reading.incrementAndGet());
          LockSupport.parkNanos(20_000_000);
          reading.decrementAndGet();
          return png.clone();
        };
    onThreads(4, _ -> assertDoesNotThrow(() -> decoders.decode(source, 100 << 20, null)));
  }

  @Test
  void aDecoderThatRunsOutOfMemoryTriesAgainWithTheCacheEmptied() throws IOException {
    byte[] png = Files.readAllBytes(write("a.png", true));
    Canvas canvas = paint(cache.create(WIDTH, HEIGHT));
    Decoders.Source source =
        () -> {
          if (store.resident() > 0) {
            throw new OutOfMemoryError();
          }
          return png;
        };
    assertEquals(WIDTH, new Decoders(store).decode(source, png.length, null).width());
    assertPainted(canvas);
  }

  @Test
  void aCopyChangesAloneAndFilteringFollowsIt() {
    Texture loaded = cache.file(write("a.exr", false), false);
    Canvas copy = cache.copy(loaded);
    Canvas second = cache.copy(copy);
    assertArrayEquals(lookUp(loaded, 2), lookUp(copy, 2));
    TextureLookup whole = new TextureLookup();
    whole.width = 1;
    copy.set(7, 7, 0, 0, 0, 1 + WIDTH * HEIGHT);
    copy.sample(whole);
    assertEquals(2, whole.alpha, 1e-4);
    assertPainted(loaded);
    assertPainted(second);
  }

  @ParameterizedTest
  @CsvSource({
    "a.exr, true, float, 1e-7",
    "a.png, true, uint8, 0.002",
    "a.png, false, uint16, 1e-5"
  })
  void anotherProgramReadsWhatIsSaved(String name, boolean srgb, String type, double tolerance)
      throws Exception {
    Canvas canvas = cache.create(70, 67);
    double[] expected = new double[4 * 70 * 67];
    for (int at = 0; at < 70 * 67; at++) {
      int x = at % 70;
      int y = at / 70;
      double[] rgba = Images.rgba(noise(x, y), x / 128.0, y / 128.0, (at % 3) * 0.5);
      canvas.set(x, y, rgba[0], rgba[1], rgba[2], rgba[3]);
      for (int channel = 0; channel < 3; channel++) {
        double value = rgba[channel];
        if (name.endsWith("exr")) {
          rgba[channel] = rgba[3] > 0 ? value * rgba[3] : value;
        } else if (srgb) {
          rgba[channel] =
              value < 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
        }
      }
      System.arraycopy(rgba, 0, expected, 4 * at, 4);
    }
    PictureFiles.write(canvas, srgb, folder.resolve(name));
    Map<String, String> reading = OpenImageIo.read(folder.resolve(name));
    assertEquals("70x67 R,G,B,A " + type, reading.get("layout"));
    assertArrayEquals(expected, OpenImageIo.samples(reading), tolerance);
  }
}
