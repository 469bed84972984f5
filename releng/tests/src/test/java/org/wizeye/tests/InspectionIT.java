package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.updates.inspection.JarInspector;

/** What we ship must pass the checks that others' bundles get. */
final class InspectionIT {
  @Test
  void everyShippedOperatorIsProvenToBeWizPl(@TempDir Path noCertificates) throws IOException {
    try (Stream<Path> files =
        Files.list(Studio.ROOT.resolve("product/target/distribution/operators"))) {
      List<Path> jars = files.toList();
      assertFalse(jars.isEmpty());
      for (Path jar : jars) {
        String label = jar.getFileName().toString();
        assertEquals(
            Set.of(),
            JarInspector.inspect(Files.readAllBytes(jar), label, noCertificates).permissions(),
            label);
      }
    }
  }
}
