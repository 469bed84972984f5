package org.wizeye.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A Felix cache for this process alone: two processes on one cache silently lose each other's
 * bundles. It is removed when the JVM ends.
 */
final class BundleCache {
  private BundleCache() {}

  static Path create() throws IOException {
    Path folder = Files.createTempDirectory("wizeye-felix-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    return folder;
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (int index = 0; children != null && index < children.length; index++) {
      delete(children[index]);
    }
    var _ = file.delete();
  }
}
