package org.wizeye.kernel.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wizeye.api.PlacedException;
import org.wizeye.api.image.Canvas;
import org.wizeye.api.image.Texture;
import org.wizeye.image.PictureFiles;
import org.wizeye.image.TextureCache;
import org.wizeye.scene.Model;

/** A session's images. */
final class SessionImages {
  private final Model model;
  private final Path project;
  private final Set<Path> outputFolders = ConcurrentHashMap.newKeySet();
  private final TextureCache textures = new TextureCache();

  SessionImages(Model model, Path project) {
    this.model = model;
    this.project = project;
  }

  /** Takes the job's limit on their memory; 0 for the usual one. */
  void startFrame(long cacheBytes) {}

  /** A pass has written a file, which a later one may read. */
  void written(Path file) {
    textures.forget(file);
  }

  /** A pass will write these files. Operators may keep images beside them. */
  void expect(List<Path> files) {
    files.forEach(file -> outputFolders.add(real(file).resolveSibling("")));
  }

  Canvas create(int width, int height) {
    return textures.create(width, height);
  }

  Path save(Texture image, String name, boolean srgb) {
    Path file = Path.of(name);
    PictureFiles.write(image, srgb, file);
    written(file);
    return file;
  }

  /** With every link followed, as far as the path exists. */
  private static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException _) {
      Path folder = absolute.getParent();
      return folder == null ? absolute : real(folder).resolve(absolute.getFileName()).normalize();
    }
  }

  /** The session is over. */
  void close() {}

  /** Whether a name means an image within the model, or a file below the project's folder. */
  boolean inProject(String name) {
    if (model.embeddedImages().containsKey(name)) {
      return true;
    }
    try {
      Path file = real(Path.of(name));
      return file.startsWith(real(project)) || outputFolders.contains(file.resolveSibling(""));
    } catch (InvalidPathException _) {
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
