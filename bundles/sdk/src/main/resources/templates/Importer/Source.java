package com.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Importer;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;
import org.wizeye.scene.Surface;

/** Reads .__EXTENSION__ files: text with one triangle a line, as x, y and z of its three corners. */
@Component(service = Importer.class, property = Importer.EXTENSIONS + "=__EXTENSION__")
public final class __CLASS__ implements Importer {
  private static final int NUMBERS = 9;

  @Override
  public Model read(Path file) {
    List<String> lines;
    try {
      lines = Files.readAllLines(file);
    } catch (IOException failure) {
      throw WizEyeException.ofFile(file, "read", failure);
    }
    float[] positions = new float[NUMBERS * lines.size()];
    int count = 0;
    for (int line = 0; line < lines.size(); line++) {
      if (!lines.get(line).isBlank()) {
        float[] corners = triangle(lines.get(line), file + ":" + (line + 1));
        System.arraycopy(corners, 0, positions, count, NUMBERS);
        count += NUMBERS;
      }
    }
    Mesh mesh = new Mesh(Arrays.copyOf(positions, count), IntStream.range(0, count / 3).toArray());

    // A part names its surface by its index. Without cameras and lamps, WizEye adds its own.
    SceneObject object =
        new SceneObject("Triangles", new Matrix4d(), List.of(new SceneObject.Part(mesh, 0)));
    Surface surface = new Surface("Plain", Assignment.of("Standard"));
    return new Model(List.of(object), List.of(surface), List.of(), List.of(), Map.of(), List.of());
  }

  /** The user sees a WizEyeException's message as it is, so it starts with the file and line. */
  private static float[] triangle(String line, String place) {
    String[] words = line.strip().split("\\s+");
    if (words.length != NUMBERS) {
      throw new WizEyeException(place + ": expected " + NUMBERS + " numbers, not " + words.length);
    }
    float[] corners = new float[NUMBERS];
    for (int index = 0; index < NUMBERS; index++) {
      try {
        corners[index] = Float.parseFloat(words[index]);
      } catch (NumberFormatException _) {
        corners[index] = Float.NaN;
      }
      if (!Float.isFinite(corners[index])) {
        throw new WizEyeException(place + ": " + words[index] + " is not a number");
      }
    }
    return corners;
  }
}
