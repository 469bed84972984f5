package org.wizeye.formats.gltf;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.wizeye.scene.Importer;
import org.wizeye.scene.Model;

/** Reads glTF 2.0 and GLB, which it tells apart by their content. */
@Component(property = {Importer.EXTENSIONS + "=gltf", Importer.EXTENSIONS + "=glb"})
public final class GltfImporter implements Importer {
  @Override
  public Model read(Path file) {
    Document document = Document.read(file);
    Extensions.check(document);
    return new SceneBuilder(document).build();
  }
}
