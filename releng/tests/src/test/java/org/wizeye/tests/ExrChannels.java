package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An EXR's channels as OpenImageIO reads them: by name, each in reading order. */
record ExrChannels(Map<String, double[]> byName) {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String SCRIPT =
      """
      import sys, OpenImageIO
      image = OpenImageIO.ImageBuf(sys.argv[1])
      if not image.read(force=True):
          sys.exit(image.geterror())
      spec = image.spec()
      pixels = [image.getpixel(x, y) for y in range(spec.height) for x in range(spec.width)]
      for channel, name in enumerate(spec.channelnames):
          print(name, *(pixel[channel] for pixel in pixels))
      """;

  static ExrChannels read(Path file) throws IOException, InterruptedException {
    boolean required =
        "true".equals(System.getenv("CI")) || "1".equals(System.getenv("WIZEYE_ALL_TESTS"));
    assumeTrue(required || Files.isExecutable(Path.of(PYTHON)), "Python is not installed");
    Process python =
        new ProcessBuilder(PYTHON, "-c", SCRIPT, file.toString()).redirectErrorStream(true).start();
    String text = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assumeTrue(required || !text.contains("No module named"), "OpenImageIO is not installed");
    assertEquals(0, python.waitFor(), text);
    return new ExrChannels(
        text.lines()
            .map(line -> line.split(" ", -1))
            .collect(
                Collectors.toMap(
                    words -> words[0],
                    words -> Stream.of(words).skip(1).mapToDouble(Double::parseDouble).toArray())));
  }

  double[] get(String name) {
    assertTrue(byName.containsKey(name), name + " is not among " + byName.keySet());
    return byName.get(name);
  }

  double mean(String name) {
    return Arrays.stream(get(name)).average().orElseThrow();
  }
}
