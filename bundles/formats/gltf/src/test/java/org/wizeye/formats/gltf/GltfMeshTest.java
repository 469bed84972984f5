package org.wizeye.formats.gltf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;

class GltfMeshTest extends GltfFiles {
  private static final float[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};

  @ParameterizedTest
  @ValueSource(strings = {"a b+100%.bin", "a%20b%2B100%25.bin", ".\\\\A B+100%.BIN"})
  void findsABufferHoweverItIsSpelt(String uri) throws IOException {
    Files.write(folder.resolve("a b+100%.bin"), binary());
    assertArrayEquals(TRIANGLE, mesh(read(json(uri)), 0).positions());
  }

  @Test
  void readsDataUris() throws IOException {
    String base64 =
        "data:application/gltf-buffer;base64," + Base64.getEncoder().encodeToString(binary());
    assertArrayEquals(TRIANGLE, mesh(read(json(base64)), 0).positions());
    String escaped = "data:," + HexFormat.of().withPrefix("%").formatHex(binary());
    assertArrayEquals(TRIANGLE, mesh(read(json(escaped)), 0).positions());
  }

  @Test
  void readsInterleavedQuantisedAttributes() throws IOException {
    int view =
        view(
            ",'byteStride':12",
            SHORT,
            -5,
            0,
            0,
            0,
            65535,
            0,
            300,
            0,
            0,
            0,
            0,
            13107,
            0,
            7,
            0,
            0,
            0,
            0);
    accessor("VEC3", SHORT, 3, ",'bufferView':" + view);
    accessor("VEC2", UNSIGNED_SHORT, 3, ",'normalized':true,'byteOffset':8,'bufferView':" + view);
    accessor(
        "VEC4",
        BYTE,
        3,
        ",'normalized':true,'bufferView':"
            + view("", BYTE, -128, 0, 0, 127, 0, 127, 0, -127, 127, 0, 0, 127));
    accessor(
        "VEC3",
        UNSIGNED_BYTE,
        3,
        ",'normalized':true,'bufferView':" + view("", BYTE, 255, 51, 0, 0, 0, 0, 0, 0, 255));
    floats("VEC2", 3, 1, 2, 3, 4, 5, 6);
    primitive(
        "'attributes':{'POSITION':1,'NORMAL':1,'TEXCOORD_0':2,'TANGENT':3,'COLOR_0':4,'TEXCOORD_1':5}");
    Mesh mesh = mesh();
    assertArrayEquals(new float[] {-5, 0, 0, 300, 0, 0, 0, 7, 0}, mesh.positions());
    assertArrayEquals(new float[] {-1, 0, 0, 1, 0, 0, 0, 1, 0}, mesh.normals());
    assertArrayEquals(new float[] {1, 0, 0, .2f, 0, 0}, mesh.textureCoordinates().get(0));
    assertArrayEquals(new float[] {1, 2, 3, 4, 5, 6}, mesh.textureCoordinates().get(1));
    assertArrayEquals(new float[] {-1, 0, 0, 1, 0, 1, 0, -1, 1, 0, 0, 1}, mesh.tangents());
    assertArrayEquals(new float[] {1, .2f, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1}, mesh.colours());
  }

  @Test
  void laysSparseElementsOverDataOrZeros() throws IOException {
    String sparse =
        ",'sparse':{'count':1,'indices':{'componentType':5121,'bufferView':%s},'values':{'bufferView':%s}}"
            .formatted(view("", BYTE, 2), view("", FLOAT, 7, 8, 9));
    accessor("VEC3", FLOAT, 3, ",'bufferView':0" + sparse);
    accessor("VEC3", FLOAT, 3, sparse);
    primitive("'attributes':{'POSITION':1}");
    assertArrayEquals(new float[] {0, 0, 0, 1, 0, 0, 7, 8, 9}, mesh().positions());
    primitive("'attributes':{'POSITION':2}");
    assertArrayEquals(new float[] {0, 0, 0, 0, 0, 0, 7, 8, 9}, mesh().positions());
  }

  @ParameterizedTest
  @ValueSource(ints = {UNSIGNED_BYTE, UNSIGNED_SHORT, UNSIGNED_INT})
  void windsStripsAndFans(int component) throws IOException {
    accessor("VEC3", FLOAT, 201, "");
    packed("SCALAR", component, 5, 200, 1, 2, 3, 4);
    primitive("'attributes':{'POSITION':1},'indices':2,'mode':5");
    assertArrayEquals(new int[] {200, 1, 2, 1, 3, 2, 2, 3, 4}, mesh().indices());
    primitive("'attributes':{'POSITION':1},'indices':2,'mode':6");
    assertArrayEquals(new int[] {1, 2, 200, 2, 3, 200, 3, 4, 200}, mesh().indices());
  }

  @Test
  void warnsOnceOfPointsAndLines() throws IOException {
    primitive(
        "'attributes':{'POSITION':0}},{'attributes':{'POSITION':0},'mode':0},{'attributes':{'POSITION':0},'mode':3");
    assertEquals(1, read().triangles());
    assertEquals(
        List.of(
            "m.gltf: meshes[0].primitives[1]: points and lines have no surface, and are left out"),
        warnings());
  }

  @Test
  void morphsByTheNodesWeightsElseTheMeshs() throws IOException {
    floats("VEC3", 3, 0, 0, 4, 0, 0, 0, 0, 0, 0);
    members.put(
        "meshes",
        "[{'weights':[0.5],'primitives':[{'attributes':{'POSITION':0},'targets':[{'POSITION':1}]}]}]");
    members.put(
        "nodes", "[{'mesh':0},{'mesh':0,'weights':[0.25]},{'mesh':0,'weights':[0]},{'mesh':0}]");
    Model model = read();
    assertEquals(2, mesh(model, 0).positions()[2]);
    assertEquals(1, mesh(model, 1).positions()[2]);
    assertArrayEquals(TRIANGLE, mesh(model, 2).positions());
    assertSame(mesh(model, 0), mesh(model, 3));
  }

  @Test
  void posesASkinByItsJointsAlone() throws IOException {
    packed("VEC4", UNSIGNED_BYTE, 3, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0);
    floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, .5, .5, 0, 0);
    floats(
        "MAT4", 2, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
        0, 1, 0, 0, 1);
    floats("VEC3", 3, 1, 0, 0, 1, 0, 0, 1, 0, 0);
    primitive("'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2,'NORMAL':4}");
    members.put("skins", "[{'joints':[1,2],'inverseBindMatrices':3}]");
    members.put(
        "nodes",
        "[{'mesh':0,'skin':0,'translation':[100,0,0]},{'translation':[0,0,5],'children':[2]},{'rotation':[0,0,0.70710678,0.70710678]}]");
    // The second joint moves a point by 1 in x, turns it a quarter about z, and lifts it by 5.
    assertArrayEquals(new float[] {0, 0, 5, 0, 2, 5, -.5f, 1, 5}, mesh().positions(), 1e-6f);
    assertArrayEquals(
        new float[] {1, 0, 0, 0, 1, 0, .707107f, .707107f, 0}, mesh().normals(), 1e-6f);
    assertTrue(read().objects().getFirst().toWorld().equals(new Matrix4d(), 0));
  }
}
