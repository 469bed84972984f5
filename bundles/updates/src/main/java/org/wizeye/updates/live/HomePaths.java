package org.wizeye.updates.live;

import java.io.File;
import java.nio.file.Path;
import org.wizeye.config.Home;

/** Paths as the store keeps them: relative within the home, so that it can be moved or copied. */
record HomePaths(Home home) {
  private Path root() {
    return home.folder().toAbsolutePath().normalize();
  }

  String text(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return absolute.startsWith(root())
        ? root().relativize(absolute).toString().replace(File.separatorChar, '/')
        : absolute.toString();
  }

  Path path(String text) {
    return root().resolve(text);
  }
}
