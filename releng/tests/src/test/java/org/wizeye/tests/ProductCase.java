package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** What the tests of the product share: the studio, a folder, and short ways to render. */
@ExtendWith(Studio.Provider.class)
abstract class ProductCase {
  @TempDir Path folder;
  Studio studio;

  private final List<Bundle> installed = new ArrayList<>();

  @BeforeEach
  void enter(Studio shared) {
    studio = shared;
  }

  @AfterEach
  void uninstall() throws BundleException {
    for (Bundle bundle : installed) {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    }
  }

  /**
   * Renders to out.exr, 16 by 16 with the box filter unless the options, split at blanks, differ.
   */
  Studio.Outcome attempt(TestScene scene, String options) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("render", scene.write(folder.resolve("scene.gltf"))));
    words.addAll(List.of("-o", folder.resolve("out.exr")));
    Map.of("--size", "16x16", "--filter", "box", "--samples", "64")
        .forEach((option, value) ->
            words.addAll(options.contains(option) ? List.of() : List.of(option, value)));
    Stream.of(options.split(" +", -1))
        .filter(word -> !word.isEmpty())
        .forEach(word -> words.add(word.replace("FOLDER", folder.toString())));
    return studio.run(words.toArray());
  }

  /** The same, for a render that must succeed without a warning. */
  Pixels render(TestScene scene, String options) throws IOException {
    String messages = attempt(scene, options).succeeded().err();
    assertFalse(messages.contains("warning"), messages);
    return studio.read(folder.resolve("out.exr"));
  }

  /** What all threads allocate during a render. */
  long bytesFor(TestScene scene, String options) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getTotalThreadAllocatedBytes();
    attempt(scene, options).succeeded();
    return threads.getTotalThreadAllocatedBytes() - before;
  }

  /** Compiles an operator into a bundle, and starts it. */
  Bundle install(String installation, String source) throws IOException, BundleException {
    String name = "operator" + installed.size();
    String prefix =
        switch (installation.substring(0, installation.indexOf('('))) {
          case "AddLayer" -> "SetLr";
          case "AddObjOP" -> "SetObjOP";
          case "AddLOP" -> "SetLOP";
          case "AddProperty" -> "SetProOP";
          default -> "SetOP";
        };
    Files.writeString(folder.resolve(name + ".epl"), source);
    Path script =
        Files.writeString(
            folder.resolve(name + ".iepl"),
            installation
                + prefix
                + "Text(\""
                + name
                + ".epl\");"
                + prefix
                + "Bin(\""
                + name
                + ".jar\");");
    studio.run("op", "build", script).succeeded();
    return start(folder.resolve(name + ".jar"));
  }

  /** Starts a jar in the studio, for the length of the test. */
  Bundle start(Path file) throws IOException, BundleException {
    try (InputStream jar = Files.newInputStream(file)) {
      installed.add(studio.context().installBundle(file.toString(), jar));
    }
    installed.getLast().start();
    return installed.getLast();
  }

  /** Installs the ROP White, an environment of radiance 1. */
  void installWhiteSky() throws IOException, BundleException {
    install("AddROP(\"White\");", "export void VolumeOut() { Ci = 1; Oi = 1; }");
  }

  static void assertColour(double red, double green, double blue, Triple actual, double tolerance) {
    assertArrayEquals(
        new double[] {red, green, blue}, new double[] {actual.x, actual.y, actual.z}, tolerance);
  }
}
