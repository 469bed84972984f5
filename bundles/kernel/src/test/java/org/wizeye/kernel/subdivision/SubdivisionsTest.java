package org.wizeye.kernel.subdivision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/** Subdivision against Loop's published weights, and against what must hold for any surface. */
final class SubdivisionsTest {
  private static final float[] TIPS = {1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1};
  private static final int[] UPPER = {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4};
  private static final int[] LOWER = {2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5};

  private final Subdivisions subdivisions = new Subdivisions();

  private static SceneObject object(Mesh... meshes) {
    return new SceneObject(
        "thing",
        new Matrix4d(),
        Stream.of(meshes).map(mesh -> new SceneObject.Part(mesh, 0)).toList());
  }

  /** In two parts. */
  private static SceneObject octahedron() {
    return object(new Mesh(TIPS, UPPER), new Mesh(TIPS, LOWER));
  }

  private Mesh first(SceneObject object, Scheme scheme) {
    return subdivisions.apply(object, scheme).parts().getFirst().mesh();
  }

  private static List<Triple> triples(float @Nullable [] given) {
    float[] values = Objects.requireNonNull(given);
    return IntStream.range(0, values.length / 3)
        .mapToObj(at -> new Triple(values[3 * at], values[3 * at + 1], values[3 * at + 2]))
        .toList();
  }

  private static Set<Double> spans(Mesh mesh) {
    return triples(mesh.positions()).stream()
        .map(point -> Math.abs(point.x) + Math.abs(point.y) + Math.abs(point.z))
        .collect(Collectors.toSet());
  }

  @Test
  void octahedronGetsLoopsWeightsAcrossItsParts() {
    Mesh mesh = first(octahedron(), new Scheme(1, 180, 10, 60));
    assertEquals(16, mesh.triangles());
    // A vertex with four neighbours keeps 1 - 4 * 31 / 256 of itself, and an edge takes 3 / 8 of
    // each end.
    assertEquals(Set.of(33 / 64.0, 0.75), spans(mesh));
    for (int vertex = 0; vertex < mesh.positions().length / 3; vertex++) {
      assertEquals(
          1,
          triples(mesh.positions())
              .get(vertex)
              .normalize()
              .dot(triples(mesh.normals()).get(vertex)),
          1e-6);
    }
  }

  @Test
  void creasesKeepFacesFlatAndHalfSharpOnesLieHalfway() {
    Mesh sharp = first(octahedron(), new Scheme(3, 30, 10, 60));
    assertEquals(Set.of(1.0), spans(sharp));
    triples(sharp.normals()).forEach(normal -> assertEquals(Math.sqrt(1 / 3.0), normal.z, 1e-6));
    assertEquals(
        Set.of((1 + 33 / 64.0) / 2, 0.875), spans(first(octahedron(), new Scheme(1, 30, 0.5, 60))));
    // Its faces' normals differ by 70.5 degrees.
    assertEquals(Set.of(33 / 64.0, 0.75), spans(first(octahedron(), new Scheme(1, 71, 10, 60))));
  }

  @Test
  void borderIsACubicSplineUnlessItsCornersStay() {
    SceneObject roof = object(new Mesh(TIPS, UPPER));
    assertEquals(0.75, triples(first(roof, new Scheme(1, 180, 10, 180)).positions()).getFirst().x);
    assertEquals(1, triples(first(roof, new Scheme(3, 180, 10, 60)).positions()).getFirst().x);
  }

  @Test
  void textureStaysInPlaceOnAnUnevenFlatMesh() {
    float[] positions = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0.2f, 0.3f, 0, 0.1f, 0, 0};
    float[] coordinates = {0, 0, 1, 0, 1, 1, 0, 1, 0.2f, 0.3f, 0.1f, 0};
    int[] fan = {0, 5, 4, 5, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4};
    Mesh mesh =
        first(
            object(new Mesh(positions, fan, null, null, null, List.of(coordinates))),
            new Scheme(3, 180, 10, 60));
    for (int vertex = 0; vertex < mesh.positions().length / 3; vertex++) {
      assertEquals(
          mesh.positions()[3 * vertex], mesh.textureCoordinates().getFirst()[2 * vertex], 1e-6);
      assertEquals(
          mesh.positions()[3 * vertex + 1],
          mesh.textureCoordinates().getFirst()[2 * vertex + 1],
          1e-6);
    }
  }

  @Test
  void seamNeitherOpensNorBleeds() {
    float[] ones = new float[24];
    Arrays.fill(ones, 1);
    SceneObject seamed =
        object(
            new Mesh(TIPS, UPPER, null, null, ones, List.of(Arrays.copyOf(ones, 12))),
            new Mesh(TIPS, LOWER, null, null, null, List.of(new float[12])));
    Scheme scheme = new Scheme(3, 180, 10, 60);
    Mesh upper = first(seamed, scheme);
    assertArrayEquals(first(octahedron(), scheme).positions(), upper.positions());
    for (float[] values :
        List.of(upper.textureCoordinates().getFirst(), Objects.requireNonNull(upper.colours()))) {
      for (float value : values) {
        assertEquals(1, value, 1e-6);
      }
    }
  }

  @Test
  void triangleWithoutAreaChangesNothing() {
    int[] more = IntStream.concat(Arrays.stream(UPPER), IntStream.of(4, 4, 0)).toArray();
    Scheme scheme = new Scheme(2, 180, 10, 60);
    assertEquals(
        spans(first(octahedron(), scheme)),
        spans(first(object(new Mesh(TIPS, more), new Mesh(TIPS, LOWER)), scheme)));
  }

  @Test
  void meshIsKeptWhileFramesUseIt() {
    SceneObject object = octahedron();
    Scheme scheme = new Scheme(1, 180, 10, 60);
    Mesh made = first(object, scheme);
    for (int frame = 1; frame <= 3; frame++) {
      subdivisions.startFrame(frame);
      assertSame(made, first(object.withTransform(new Matrix4d().translate(frame, 0, 0)), scheme));
    }
    subdivisions.startFrame(4);
    subdivisions.startFrame(5);
    assertNotSame(made, first(object, scheme));
  }

  @Test
  void tooManyTrianglesAreRefusedBeforeAnyAreMade() {
    SceneObject large = object(new Mesh(TIPS, new int[3 * 2000]));
    String message =
        assertThrows(WizEyeException.class, () -> first(large, new Scheme(8, 180, 10, 60)))
            .getMessage();
    assertTrue(String.valueOf(message).contains("131072000 triangles"), message);
  }
}
