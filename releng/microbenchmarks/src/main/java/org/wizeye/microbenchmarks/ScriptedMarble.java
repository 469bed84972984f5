package org.wizeye.microbenchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import org.wizeye.api.language.Language;
import org.wizeye.api.shading.LayerOperator;
import org.wizeye.types.common.CommonLibrary;
import org.wizeye.types.common.ParameterLibrary;
import org.wizeye.types.core.CoreLibrary;
import org.wizeye.types.layer.LayerType;
import org.wizeye.wizpl.WizPlCompiler;

/** Makes an LrOP of {@code marble.epl} with the product's compiler, libraries and type. */
final class ScriptedMarble {
  private ScriptedMarble() {}

  static LayerOperator compile() {
    try {
      return compileCopy();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The compiler reads files, not resources. */
  private static LayerOperator compileCopy() throws IOException {
    LayerType type = new LayerType();
    Language language =
        new Language(
            List.of(type),
            List.of(new CoreLibrary(), new CommonLibrary(), new ParameterLibrary(), type));
    Path source = Files.createTempFile("marble", ".epl");
    try (InputStream text = ScriptedMarble.class.getResourceAsStream("marble.epl")) {
      Files.copy(Objects.requireNonNull(text), source, StandardCopyOption.REPLACE_EXISTING);
      return (LayerOperator)
          type.adapt(
              new WizPlCompiler()
                  .compile(source, type.name(), language)
                  .link(language.libraries()));
    } finally {
      Files.delete(source);
    }
  }
}
