package org.wizeye.kernel.relief;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Relief;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

class ReshaperTest {
  private static final Bench ROUGH =
      new Bench(3, (point, _) -> 0.1 * Math.sin(9 * point.textureCoordinates(1).x) + 0.2);

  private static List<Mesh> meshes(SceneObject object) {
    return object.parts().stream().map(SceneObject.Part::mesh).toList();
  }

  private static List<Mesh> reshape(SceneObject object, List<Wish> wishes, Bench bench) {
    return meshes(new Reshaper(1).reshape(List.of(object), wishes, bench).getFirst());
  }

  private static Vector3d entry(float @Nullable [] values, int vertex) {
    float[] given = Objects.requireNonNull(values);
    return new Vector3d(given[3 * vertex], given[3 * vertex + 1], given[3 * vertex + 2]);
  }

  private static Vector3d corner(Mesh mesh, int corner) {
    return entry(mesh.positions(), mesh.indices()[corner]).add(0, 0, 0);
  }

  private static SceneObject sheet(Mesh mesh, Matrix4d toWorld) {
    return new SceneObject("sheet", toWorld, List.of(new SceneObject.Part(mesh, 0)));
  }

  private static List<Wish> mixed() {
    return List.of(
        Bench.diced(0.04, 0),
        Bench.diced(0.7, 0),
        Bench.diced(0, 3),
        Wish.of(Relief.NONE),
        Bench.diced(0.2, 9),
        Bench.smooth(30));
  }

  @Test
  void everyEdgeHasItsOppositeToTheLastBit() {
    Map<List<Vector3d>, Integer> balance = new HashMap<>();
    for (Mesh mesh : reshape(Bench.cube(), mixed(), ROUGH)) {
      for (int corner = 0; corner < mesh.indices().length; corner++) {
        balance.merge(
            List.of(corner(mesh, corner), corner(mesh, Net.next(corner))), 1, Integer::sum);
      }
    }
    assertTrue(balance.size() > 30_000, balance.size() + " edges");
    balance.forEach((edge, count) -> assertEquals(count, balance.get(edge.reversed())));
  }

  @Test
  void aSurfaceThatIsNotDisplacedStays() {
    List<Mesh> meshes = reshape(Bench.cube(), mixed(), ROUGH);
    Mesh left = meshes.get(3);
    assertTrue(left.triangles() > 2);
    for (int corner = 0; corner < left.indices().length; corner++) {
      assertEquals(-1, corner(left, corner).x);
    }
  }

  @Test
  void aBoxGrowsIntoABoxWithItsCreases() {
    List<Mesh> meshes =
        reshape(
            Bench.cube(),
            Collections.nCopies(6, Bench.diced(0.3, 0)),
            new Bench(1, (point, _) -> 0.1 * (1 + point.mesh().surface() % 3)));
    double volume = 0;
    for (int face = 0; face < 6; face++) {
      Mesh mesh = meshes.get(face);
      for (int corner = 0; corner < mesh.indices().length; corner += 3) {
        volume +=
            corner(mesh, corner).cross(corner(mesh, corner + 1)).dot(corner(mesh, corner + 2)) / 6;
        assertEquals(
            face < 3 ? 1 : -1, entry(mesh.normals(), mesh.indices()[corner]).get(face % 3), 1e-6);
      }
    }
    assertEquals(2.2 * 2.4 * 2.6, volume, 1e-4);
  }

  @Test
  void aBoxShrinksIntoABoxWithoutFolds() {
    List<Wish> wishes = Collections.nCopies(6, Bench.diced(0.05, 0));
    double area = 0;
    for (Mesh mesh : reshape(Bench.cube(), wishes, new Bench(1, (_, _) -> -0.3))) {
      for (int corner = 0; corner < mesh.indices().length; corner += 3) {
        Vector3d first = corner(mesh, corner);
        assertEquals(0.7, Math.abs(first.get(first.maxComponent())), 1e-5);
        area +=
            corner(mesh, corner + 1).sub(first).cross(corner(mesh, corner + 2).sub(first)).length()
                / 2;
      }
    }
    assertEquals(6 * 1.4 * 1.4, area, 1e-3);
  }

  @Test
  void threadsChangeNoBit() {
    Bench.Height height = (point, _) -> 0.1 * Math.sin(9 * point.place.position.y);
    List<Mesh> one = reshape(Bench.cube(), mixed(), new Bench(1, height));
    List<Mesh> five = reshape(Bench.cube(), mixed(), new Bench(5, height));
    for (int face = 0; face < 6; face++) {
      assertArrayEquals(one.get(face).positions(), five.get(face).positions());
      assertArrayEquals(one.get(face).normals(), five.get(face).normals());
      assertArrayEquals(one.get(face).indices(), five.get(face).indices());
    }
  }

  @Test
  void edgesAreShortEnoughInPixelsAndNoShorterThanNeeded() {
    // A floor that runs away from the camera, from depth 1 to 21.
    Matrix4d floor = new Matrix4d().translate(0, -1.5, -9).scale(0.5, 1, 10);
    Mesh mesh =
        reshape(sheet(Bench.face(1), floor), List.of(Bench.diced(0, 4)), new Bench(2, (_, _) -> 0))
            .getFirst();
    for (int first = 0; first < mesh.indices().length; first += 3) {
      double longest = 0;
      for (int corner = first; corner < first + 3; corner++) {
        Vector3d from = floor.transformPosition(corner(mesh, corner));
        Vector3d to = floor.transformPosition(corner(mesh, Net.next(corner)));
        longest = Math.max(longest, from.distance(to) / (0.02 * (2 - (from.z + to.z) / 2)));
      }
      assertTrue(longest > 1.5 && longest < 4.001, longest + " pixels");
    }
  }

  @Test
  void attributesFacesAndNormalsFollowTheShape() {
    Bench wave =
        new Bench(
            2,
            (point, width) -> {
              assertEquals(0.05, width, 1e-12);
              return 0.1 * Math.sin(3 * point.place.position.x);
            });
    Mesh source = Bench.face(2);
    Mesh mesh =
        reshape(sheet(source, new Matrix4d()), List.of(Bench.diced(0.05, 0)), wave).getFirst();
    for (int corner = 0; corner < mesh.indices().length; corner++) {
      int vertex = mesh.indices()[corner];
      Vector3d at = corner(mesh, corner);
      assertEquals(1 + 0.1 * Math.sin(3 * at.x), at.z, 1e-6);
      assertEquals((at.x + 1) / 2, mesh.textureCoordinates().get(0)[2 * vertex], 1e-6);
      assertEquals(2.5 * (at.y + 1), mesh.textureCoordinates().get(1)[2 * vertex], 1e-6);
      assertEquals((at.y + 1) / 2, Objects.requireNonNull(mesh.colours())[4 * vertex + 1], 1e-6);
      assertEquals((at.x + 1) / 2, Objects.requireNonNull(mesh.tangents())[4 * vertex], 1e-6);
      Vector3d normal = new Vector3d(-0.3 * Math.cos(3 * at.x), 0, 1).normalize();
      assertEquals(0, normal.distance(entry(mesh.normals(), vertex)), 0.01);
    }
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      Vector3d middle =
          corner(mesh, 3 * triangle)
              .add(corner(mesh, 3 * triangle + 1))
              .add(corner(mesh, 3 * triangle + 2))
              .div(3);
      assertEquals(middle.x > middle.y ? 0 : 1, mesh.face(triangle));
      Triple weights = mesh.faceWeights(triangle, 1 / 3.0, 1 / 3.0, new Triple());
      assertEquals((1 - Math.max(middle.x, middle.y)) / 2, weights.x, 1e-6);
    }
  }

  @Test
  void smoothingCrossesSurfacesThatAreSmoothToo() {
    List<Wish> wishes = new ArrayList<>(Collections.nCopies(6, Bench.smooth(91)));
    Mesh round = reshape(Bench.cube(), wishes, ROUGH).get(2);
    assertEquals(
        0, entry(round.normals(), 0).distance(entry(round.positions(), 0).normalize()), 1e-6);

    wishes.set(3, Bench.smooth(90));
    wishes.set(0, Wish.of(Relief.NONE));
    List<Mesh> tube = reshape(Bench.cube(), wishes, ROUGH);
    for (int vertex = 0; vertex < 4; vertex++) {
      Vector3d outwards = entry(tube.get(2).positions(), vertex).mul(0, 1, 1).normalize();
      assertEquals(0, entry(tube.get(2).normals(), vertex).distance(outwards), 1e-6);
      assertEquals(-1, entry(tube.get(3).normals(), vertex).x, 1e-6);
    }
    assertNull(tube.get(0).normals());
  }

  @Test
  void instancesShareWhatComesOutAlike() {
    Mesh mesh = Bench.face(2);
    List<SceneObject> objects =
        Stream.of(
                new Matrix4d(),
                new Matrix4d().translate(50, 0, 0).rotateY(1),
                new Matrix4d().scale(-1, 1, 1),
                new Matrix4d().scale(2),
                new Matrix4d().translate(0, 9, 0).scale(2),
                new Matrix4d().translate(0, 0, -7),
                new Matrix4d().scale(1, 1, 0))
            .map(toWorld -> sheet(mesh, toWorld))
            .toList();
    // A single vertex of the sixth differs.
    Bench bench =
        new Bench(
            2,
            (point, _) ->
                point.textureCoordinates(0).x
                    + (point.place.position.toString().equals("0.25,0.125,-6.0") ? 1 : 0));
    Wish wish = Bench.diced(0.1, 0);
    List<Mesh> made =
        new Reshaper(objects.size())
            .reshape(objects, List.of(wish), bench).stream()
                .map(one -> meshes(one).getFirst())
                .toList();
    assertEquals(List.of(0, 0, 0, 3, 3, 5, 6), made.stream().map(made::indexOf).toList());
    assertEquals(
        List.of("sheet is not displaced, because its transform flattens it"), bench.warnings);

    List<SceneObject> shared =
        new Reshaper(objects.size())
            .reshape(
                objects.subList(0, 6), List.of(new Wish(wish.angle(), wish.dicing(), true)), bench);
    assertEquals(1, shared.stream().map(ReshaperTest::meshes).distinct().count());
  }

  @Test
  void onlyWhatChangedIsMadeAgain() {
    List<SceneObject> objects = List.of(sheet(Bench.face(2), new Matrix4d()));
    Reshaper reshaper = new Reshaper(objects.size());
    List<Wish> wishes = List.of(Bench.diced(0.2, 0));
    List<SceneObject> first = reshaper.reshape(objects, wishes, ROUGH);
    assertSame(
        meshes(first.getFirst()).getFirst(),
        meshes(reshaper.reshape(objects, wishes, ROUGH).getFirst()).getFirst());
    Mesh raised =
        meshes(reshaper.reshape(objects, wishes, new Bench(1, (_, _) -> 2)).getFirst()).getFirst();
    assertEquals(3, corner(raised, 0).z);
    Mesh finer =
        meshes(reshaper.reshape(objects, List.of(Bench.diced(0.1, 0)), ROUGH).getFirst())
            .getFirst();
    assertEquals(4 * raised.triangles(), finer.triangles());
    assertSame(objects, reshaper.reshape(objects, List.of(Wish.of(Relief.NONE)), ROUGH));
  }

  @Test
  void dicingStopsAtItsBoundAndAtTheLastBit() {
    Crew crew = new Crew(2);
    Net net = Net.of(List.of(Bench.face(2)));
    Gauge gauge = new Gauge(List.of(Bench.diced(0, 1)), new Matrix4d(), ROUGH.viewpoint());
    int needed = Dicer.dice(net, gauge, Long.MAX_VALUE, crew).orElseThrow().triangles();
    assertTrue(Dicer.dice(net, gauge, needed, crew).isPresent());
    assertTrue(Dicer.dice(net, gauge, needed - 1, crew).isEmpty());

    Mesh remote =
        new Mesh(new float[] {1e5f, 0, 0, 1e5f + 1, 0, 0, 1e5f, 1, 0}, new int[] {0, 1, 2});
    Gauge fine = new Gauge(List.of(Bench.diced(1e-3, 0)), new Matrix4d(), null);
    assertEquals(
        64,
        Dicer.dice(Net.of(List.of(remote)), fine, Long.MAX_VALUE, crew).orElseThrow().triangles());
  }

  @Test
  void weldingAllowsForRounding() {
    float seam = (float) Math.sin(2 * Math.PI);
    Weld weld = new Weld(new float[] {0, 0, 1, 0, 0, -1, seam, -0f, 1, 1e-5f, 0, 1});
    assertArrayEquals(new int[] {0, 1, 0, 2}, weld.knotOfPoint);
  }
}
