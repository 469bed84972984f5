package org.wizeye.kernel.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.wizeye.api.PlacedException;
import org.wizeye.api.image.Texture;
import org.wizeye.image.TextureCache;
import org.wizeye.scene.Model;

/** A session's images. */
final class SessionImages {
  private final Model model;
  private final Path project;
  private final TextureCache textures = new TextureCache();

  SessionImages(Model model, Path project) {
    this.model = model;
    this.project = project;
  }

  /** Takes the job's limit on their memory; 0 for the usual one. */
  void startFrame(long cacheBytes) {}

  /** A pass has written a file, which a later one may read. */
  void written(Path file) {}

  /** The session is over. */
  void close() {}

  /** Whether a name means an image within the model, or a file below the project's folder. */
  boolean inProject(String name) {
    if (model.embeddedImages().containsKey(name)) {
      return true;
    }
    try {
      Path file = Path.of(name).toAbsolutePath();
      return Files.exists(file)
          ? file.toRealPath().startsWith(project.toRealPath())
          : file.normalize().startsWith(project.toAbsolutePath().normalize());
    } catch (IOException | InvalidPathException _) {
      return false;
    }
  }

  Texture texture(String name, boolean srgb) {
    ByteBuffer embedded = model.embeddedImages().get(name);
    try {
      return embedded != null
          ? textures.embedded(name, embedded, srgb)
          : textures.file(Path.of(name), srgb);
    } catch (InvalidPathException failure) {
      throw new PlacedException(name + ": cannot read it: " + failure.getReason(), failure);
    }
  }
}
