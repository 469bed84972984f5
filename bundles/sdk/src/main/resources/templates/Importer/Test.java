package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Model;

final class __CLASS__Test {
  @TempDir Path folder;

  @Test
  void readsATriangleFromEachLine() throws IOException {
    Path file = Files.writeString(folder.resolve("two"), "0 0 0 1 0 0 0 1 0\n\n0 0 2 1 0 2 0 5 2\n");
    Model model = new __CLASS__().read(file);
    assertEquals(2, model.triangles());
    assertEquals(5, model.objects().getFirst().parts().getFirst().mesh().positions()[16]);
  }

  @Test
  void namesTheLineThatIsWrong() throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), "\n0 0 0 1 0 0 0 one 0\n");
    WizEyeException failure = assertThrows(WizEyeException.class, () -> new __CLASS__().read(file));
    assertEquals(file + ":2: one is not a number", failure.getMessage());
  }
}
