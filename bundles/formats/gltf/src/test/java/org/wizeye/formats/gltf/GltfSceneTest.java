package org.wizeye.formats.gltf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Camera;
import org.wizeye.scene.Lamp;
import org.wizeye.scene.Model;
import org.wizeye.scene.SceneObject;

class GltfSceneTest extends GltfFiles {
  @Test
  void showsTheDefaultSceneElseTheFirstElseAllRoots() throws IOException {
    members.put("nodes", "[{'mesh':0,'name':'a'},{'mesh':0,'name':'b'},{'mesh':0,'name':'a'}]");
    assertEquals(List.of("a", "b", "a.2"), names());
    members.put("scenes", "[{'nodes':[0]},{'nodes':[1]}]");
    assertEquals(List.of("a"), names());
    members.put("scene", "1");
    assertEquals(List.of("b"), names());
  }

  @Test
  void composesTransformsAndSharesMeshes() throws IOException {
    members.put(
        "nodes",
        "[{'mesh':0,'children':[1],'matrix':[-1,0,0,0, 0,1,0,0, 0,0,1,0, 10,0,0,1]},{'mesh':0,'translation':[1,2,3],'rotation':[0,0,1,1],'scale':[2,1,1]}]");
    Model model = read();
    assertTakesXTo(9, 0, 0, model.objects().get(0).toWorld());
    assertTakesXTo(9, 4, 3, model.objects().get(1).toWorld());
    assertSame(mesh(model, 0), mesh(model, 1));
  }

  @Test
  void followsAVeryDeepChain() throws IOException {
    members.put(
        "nodes",
        IntStream.rangeClosed(1, 20000)
            .mapToObj(child -> "{'translation':[0,1,0],'children':[" + child + "]},")
            .collect(Collectors.joining("", "[", "{'mesh':0}]")));
    assertTakesXTo(1, 20000, 0, read().objects().getFirst().toWorld());
  }

  @Test
  void placesInstancesWithinTheirNode() throws IOException {
    floats("VEC3", 2, 0, 0, 0, 0, 0, 5);
    floats("VEC4", 2, 0, 0, 0, 1, 0, 0, 1, 0);
    floats("VEC3", 2, 1, 1, 1, 3, 3, 3);
    members.put(
        "nodes",
        "[{'mesh':0,'scale':[2,2,2],'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':1,'ROTATION':2,'SCALE':3}}}}]");
    Model model = read();
    assertEquals(2, model.triangles());
    assertTakesXTo(2, 0, 0, model.objects().get(0).toWorld());
    assertTakesXTo(-6, 0, 10, model.objects().get(1).toWorld());
    assertSame(mesh(model, 0), mesh(model, 1));
  }

  @Test
  void givesNoTransformThatCannotBeInverted() throws IOException {
    members.put("nodes", "[{'mesh':0,'scale':[0,0,0]},{'mesh':0,'scale':[2,3,0]}]");
    assertEquals(List.of("Node 1"), names());
    assertEquals(1, read().objects().getFirst().toWorld().determinant());
    assertArrayEquals(new float[] {0, 0, 0, 2, 0, 0, 0, 3, 0}, mesh().positions());
  }

  @Test
  void readsCameras() throws IOException {
    members.put(
        "cameras",
        "[{'name':'Wide','type':'perspective','perspective':{'yfov':0.5,'aspectRatio':2}},{'type':'orthographic','orthographic':{'xmag':6,'ymag':4}}]");
    members.put(
        "nodes", "[{'camera':0,'translation':[0,0,9]},{'camera':0},{'camera':1,'name':'Plan'}]");
    List<Camera> cameras = read().cameras();
    assertEquals(List.of("Wide", "Wide.2", "Plan"), cameras.stream().map(Camera::name).toList());
    assertEquals(new Camera.Perspective(0.5, OptionalDouble.of(2)), cameras.get(0).projection());
    assertEquals(new Camera.Orthographic(4, OptionalDouble.of(1.5)), cameras.get(2).projection());
    assertTakesXTo(1, 0, 9, cameras.get(0).toWorld());
  }

  @Test
  void readsLights() throws IOException {
    members.put(
        "extensions",
        "{'KHR_lights_punctual':{'lights':[{'type':'directional','intensity':683,'range':2},{'type':'point','color':[1,0.5,0],'range':9},{'type':'spot','spot':{'innerConeAngle':%s,'outerConeAngle':%s}}]}}"
            .formatted(Math.PI / 8, Math.PI / 2));
    members.put(
        "nodes",
        Stream.of(0, 1, 2)
            .map(
                "{'translation':[0,3,0],'extensions':{'KHR_lights_punctual':{'light':%s}}}"
                    ::formatted)
            .toList()
            .toString());
    assertEquals(
        List.of(
            Assignment.of("Distant")
                .with("Intensity", Value.of(683))
                .with("Color", Value.of(1, 1, 1))
                .with("Direction", Value.of(0, 0, -1)),
            Assignment.of("Point")
                .with("Color", Value.of(1, .5, 0))
                .with("Range", Value.of(9))
                .with("Intensity", Value.of(1))
                .with("Position", Value.of(0, 0, 0)),
            Assignment.of("Spot")
                .with("Color", Value.of(1, 1, 1))
                .with("Intensity", Value.of(1))
                .with("Position", Value.of(0, 0, 0))
                .with("Direction", Value.of(0, 0, -1))
                .with("Range", Value.of(0))
                .with("InnerAngle", Value.of(22.5))
                .with("OuterAngle", Value.of(90))),
        read().lamps().stream().map(Lamp::light).toList());
    assertTakesXTo(1, 3, 0, read().lamps().getLast().toWorld());
  }

  @Test
  void warnsOnlyOfExtensionsThatChangeThePicture() throws IOException {
    members.put(
        "extensionsUsed", "['KHR_materials_sheen','KHR_xmp_json_ld','KHR_materials_iridescence']");
    assertEquals(
        List.of(
            "m.gltf: KHR_materials_iridescence is not supported; the picture may differ without it"),
        warnings());
  }

  private List<String> names() throws IOException {
    return read().objects().stream().map(SceneObject::name).toList();
  }

  private static void assertTakesXTo(double x, double y, double z, Matrix4dc transform) {
    Vector3d moved = transform.transformPosition(new Vector3d(1, 0, 0));
    assertArrayEquals(new double[] {x, y, z}, new double[] {moved.x, moved.y, moved.z}, 1e-9);
  }
}
