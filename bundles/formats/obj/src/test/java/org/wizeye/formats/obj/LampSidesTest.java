package org.wizeye.formats.obj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Surface;

final class LampSidesTest {
  @ParameterizedTest
  @CsvSource({"4 5 6, true", "6 5 4, false"})
  void onlyALampThatFacesTheRoomLosesItsBack(String lamp, boolean oneSided, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("a.mtl"), "newmtl floor\nKd 1 1 1\nnewmtl lamp\nKe 5 5 5\n");
    String vertices = "v 0 0 0\nv 0 0 1\nv 1 0 0\nv 0 2 0\nv 1 2 0\nv 0 2 1\n";
    Path file =
        Files.writeString(
            folder.resolve("a.obj"),
            "mtllib a.mtl\n" + vertices + "usemtl floor\nf 1 2 3\nusemtl lamp\nf " + lamp);
    List<Surface> surfaces = new ObjImporter().read(file).surfaces();
    assertNull(surfaces.get(0).material().values().get("BackEmission"));
    assertEquals(
        oneSided ? Value.of(false) : null, surfaces.get(1).material().values().get("BackEmission"));
  }
}
