package org.wizeye.config.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;
import org.wizeye.config.Revision;

/** The stored jars, each named by its digest. */
record Jars(Path folder) {
  /** Returns the digest. A stored copy that has been damaged is mended. */
  String store(ByteBuffer jar) {
    byte[] bytes = new byte[jar.remaining()];
    jar.duplicate().get(bytes);
    String digest = Texts.digest(bytes);
    Path file = file(digest);
    if (!Files.exists(file) || !Arrays.equals(bytes, read(file))) {
      WholeFile.write(file, bytes);
    }
    return digest;
  }

  byte[] load(Revision revision) {
    Path file = file(revision.digest());
    byte[] bytes = read(file);
    if (!Texts.digest(bytes).equals(revision.digest())) {
      throw new WizEyeException(
          file + " is damaged; install " + revision.name() + " " + revision.version() + " again");
    }
    return bytes;
  }

  private Path file(String digest) {
    return folder.resolve(digest.concat(".jar"));
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw WizEyeException.ofFile(file, "read", failure);
    }
  }
}
