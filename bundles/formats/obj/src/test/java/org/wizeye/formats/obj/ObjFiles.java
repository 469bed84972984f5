package org.wizeye.formats.obj;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;

/** Writes and imports files in a folder of their own. A semicolon stands for a new line. */
abstract class ObjFiles {
  static final String SQUARE = "v 0 0 0;v 1 0 0;v 1 1 0;v 0 1 0;";

  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace(';', '\n'));
  }

  Model read(String obj) throws IOException {
    return new ObjImporter().read(write("model.obj", obj));
  }

  String refusal(String obj) {
    return local(assertThrows(WizEyeException.class, () -> read(obj)).getMessage());
  }

  List<String> warnings(Model model) {
    return model.warnings().stream().map(this::local).toList();
  }

  String local(String text) {
    return text.replace(folder + "/", "").replace(folder.getParent() + "/", "../");
  }

  static Mesh mesh(Model model, int part) {
    return model.objects().getFirst().parts().get(part).mesh();
  }
}
