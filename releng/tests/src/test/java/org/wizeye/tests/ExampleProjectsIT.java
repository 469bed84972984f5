package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The projects in examples/ render, shrunk to a few pixels, and without a warning. */
final class ExampleProjectsIT extends ProjectCase {
  @ParameterizedTest
  @CsvSource({
    "passes, 1, out/shadow.exr out/occlusion.png out/passes.png",
    "fountain, 30, out/fountain/0030.png",
    "bake, 1, out/ball.exr out/bake.png"
  })
  void anExampleRenders(String name, int frame, String files) throws IOException {
    Path examples = Studio.ROOT.resolve("examples");
    Files.copy(examples.resolve("stage.glb"), folder.resolve("stage.glb"));
    String small =
        Files.readString(examples.resolve(name + ".wiz"))
            .replaceAll("\"(Width|Height|Size)\": \\d+", "\"$1\": 24")
            .replaceAll("\"Samples\": \\d+", "\"Samples\": 2");
    String said =
        shoot(Files.writeString(folder.resolve(name + ".wiz"), small), "--frames", frame)
            .succeeded()
            .err();
    assertFalse(said.contains("warning"), said);
    for (String file : files.split(" ", -1)) {
      assertTrue(studio.read(folder.resolve(file)).mean().largest() > 0.01, file + " is black");
    }
  }
}
