package org.wizeye.formats.obj;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Importer;
import org.wizeye.scene.Model;
import org.wizeye.scene.importing.TextFile;
import org.wizeye.scene.importing.Warnings;

/** Reads Wavefront OBJ, with the MTL files that it names. */
@Component(property = Importer.EXTENSIONS + "=obj")
public final class ObjImporter implements Importer {
  @Override
  public Model read(Path file) {
    Warnings warnings = new Warnings();
    try (InputStream stream = TextFile.open(file, "an OBJ file")) {
      return LampSides.decide(
          new ObjReader(file, new Statements(file, stream, warnings), warnings).read());
    } catch (IOException failure) {
      throw WizEyeException.ofFile(file, "read", failure);
    }
  }
}
