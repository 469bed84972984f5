package org.wizeye.kernel.relief;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.wizeye.api.shading.Displacement;
import org.wizeye.kernel.Supervisor;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.kernel.geometry.SurfacePoint;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;

/** A frame for a reshaper, whose displacement is a function of the point. */
final class Bench implements Reshaper.Frame {
  interface Height {
    double at(SurfacePoint point, double width);
  }

  final List<String> warnings = new CopyOnWriteArrayList<>();

  private final Height height;
  private final int threads;

  Bench(int threads, Height height) {
    this.threads = threads;
    this.height = height;
  }

  static Wish diced(double length, double pixels) {
    return new Wish(
        OptionalDouble.empty(), Optional.of(new Displacement.Dicing(length, pixels)), false);
  }

  static Wish smooth(double angle) {
    return new Wish(OptionalDouble.of(angle), Optional.empty(), false);
  }

  /** A face of the cube from -1 to 1, without normals; 2 faces +Z. Its s and t run from 0 to 1. */
  static Mesh face(int face) {
    float side = face < 3 ? 1 : -1;
    float[] positions = new float[12];
    for (int vertex = 0; vertex < 4; vertex++) {
      positions[3 * vertex + face % 3] = side;
      positions[3 * vertex + (face + 1) % 3] = side * (2 * (vertex & 1) - 1);
      positions[3 * vertex + (face + 2) % 3] = 2 * (vertex >> 1) - 1;
    }
    float[] colours = {0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1};
    List<float[]> channels =
        List.of(new float[] {0, 0, 1, 0, 0, 1, 1, 1}, new float[] {0, 0, 0, 3, 5, 0, 5, 3});
    return new Mesh(positions, new int[] {0, 1, 3, 0, 3, 2}, null, colours, colours, channels);
  }

  /** Each face has the surface of its number. */
  static SceneObject cube() {
    return new SceneObject(
        "cube",
        new Matrix4d(),
        IntStream.range(0, 6).mapToObj(face -> new SceneObject.Part(face(face), face)).toList());
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public Supervisor supervisor() {
    return new Supervisor(Duration.ofMinutes(1), (_, _) -> Optional.empty());
  }

  /** On the Z axis at 2, with a field of view of 90 degrees over 100 pixels. */
  @Override
  public Viewpoint viewpoint() {
    return new Viewpoint(new Vector3d(0, 0, 2), new Vector3d(0, 0, -1), false, 0.02, Math.sqrt(2));
  }

  @Override
  public Supplier<Displacer> displacers(List<SceneObject> undisplaced) {
    PlacedMeshes meshes =
        new PlacedMeshes(
            new Model(undisplaced, List.of(), List.of(), List.of(), Map.of(), List.of()));
    return () -> {
      SurfacePoint point = new SurfacePoint(meshes);
      return (mesh, triangle, u, v, width, result) -> {
        point.moveTo(mesh, triangle, u, v);
        result.setScaled(point.normal, height.at(point, width));
      };
    };
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
