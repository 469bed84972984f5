package org.wizeye.formats.obj;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.Model;
import org.wizeye.scene.importing.Triangulator;

class ObjGeometryTest extends ObjFiles {
  @Test
  void sharesCornersAndPutsTZeroAtTheTop() throws IOException {
    Model model =
        read(SQUARE + "vt 0 0;vt .5 .25 0;vn 0 0 2;f 1/1/1 2/2/1 3/2/1;f 1/1/1 3/1/1 -1/-1/-1");
    Mesh mesh = mesh(model, 0);
    assertArrayEquals(new int[] {0, 1, 2, 0, 3, 4}, mesh.indices());
    assertArrayEquals(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0}, mesh.positions());
    assertArrayEquals(
        new float[] {0, 1, .5f, .75f, .5f, .75f, 0, 1, .5f, .75f},
        mesh.textureCoordinates().getFirst());
    assertArrayEquals(new float[] {0, 0, 1}, Arrays.copyOf(mesh.normals(), 3));
    assertEquals(List.of(), model.warnings());
  }

  @Test
  void cutsAConcaveFaceThatRunsOverLines() throws IOException {
    Mesh mesh = mesh(read("# C:\\;v 0 0 0;v 2 1 0;v 4 0 0;v 2 4 0;f 1 2 \\ ; 3\\;4 # dart"), 0);
    double area = 0;
    for (int i = 0; i < 6; i += 3) {
      int[] triangle = Arrays.copyOfRange(mesh.indices(), i, i + 3);
      area += Triangulator.normal(mesh.positions(), triangle, 3, new Vector3d()).length() / 2;
    }
    assertEquals(6, area);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1.5e-3",
        "+2.",
        ".5E+2",
        "1e-40",
        "0.12345678901234567890123",
        "123456789012345678901",
        "-0.000001"
      })
  void readsNumbersAsJavaDoes(String number) throws IOException {
    Mesh mesh = mesh(read("v " + number + " 0 " + number + "#note;" + SQUARE + "f 1 2 3#note"), 0);
    assertEquals(Float.parseFloat(number), mesh.positions()[0]);
    assertEquals(Float.parseFloat(number), mesh.positions()[2]);
  }

  @Test
  void smoothsWithinAGroupAcrossMaterialsAndSeams() throws IOException {
    String roof = SQUARE + "v 0 0 1;vt 0 0;vt 1 1;s 1;f 1/1 2/1 4/1;usemtl b;%s;f 1/2 4/2 5/2";
    float half = (float) Math.sqrt(0.5);
    Model joined = read(roof.formatted("s 1"));
    assertArrayEquals(
        new float[] {half, 0, half, 0, 0, 1, half, 0, half}, mesh(joined, 0).normals(), 1e-6f);
    assertArrayEquals(
        new float[] {half, 0, half, half, 0, half, 1, 0, 0}, mesh(joined, 1).normals(), 1e-6f);
    assertArrayEquals(
        new float[] {1, 0, 0, 1, 0, 0, 1, 0, 0},
        mesh(read(roof.formatted("s 2")), 1).normals(),
        1e-6f);
    assertNull(mesh(read(roof.formatted("s off")), 1).normals());
  }

  @Test
  void mixesFacesWithAndWithoutNormalsAndMendsBrokenOnes() throws IOException {
    Model model = read(SQUARE + "vn 0 1 0;vn -1.#IND00 nan 0;vn 0 0 0;f 1//1 2//2 3//3;f 1 3 4");
    assertArrayEquals(new float[] {0, 1, 0, 0, 0, 1, 0, 0, 1}, mesh(model, 0).normals(), 1e-6f);
    assertNull(mesh(model, 1).normals());
    assertArrayEquals(new float[] {0, 0, 0, 1, 1, 0, 0, 1, 0}, mesh(model, 1).positions());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0.50196 0", "255 128 0"})
  void makesVertexColoursLinear(String colour) throws IOException {
    Model model = read("v 0 0 0 1;v 1 0 0 " + colour + ";v 0 1 0;f 1 2 3");
    assertArrayEquals(
        new float[] {1, 1, 1, 1, 1, .21586f, 0, 1, 1, 1, 1, 1}, mesh(model, 0).colours(), 1e-4f);
    assertEquals(
        Value.of(1, 1, 1), model.surfaces().getFirst().material().values().get("BaseColor"));
  }

  @Test
  void namesObjectsAndRejoinsGroups() throws IOException {
    Model model =
        read(
            SQUARE
                + "f 1 2 3;g left arm # note;f 1 2 3;g x;g left arm;f 1 3 4;o Box #2;f 1 2 3;g lid;f 1 2 3");
    assertEquals(
        List.of("model 1", "left arm 2", "Box #2 1", "Box #2/lid 1"),
        model.objects().stream()
            .map(o -> o.name() + " " + o.parts().getFirst().mesh().triangles())
            .toList());
  }

  @Test
  void takesFacesBeforeTheirVerticesAndWarnsOnceOfEachLoss() throws IOException {
    Model model = read("f 1/1 2/2 3/3;" + SQUARE + "l 1 2;p 1;f 1 2;surf 0 1;what;ever");
    assertArrayEquals(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0}, mesh(model, 0).positions());
    assertEquals(
        List.of(
            "model.obj:6: points and lines have no surface, and are left out",
            "model.obj:8: faces with fewer than three corners are left out",
            "model.obj:9: free-form curves and surfaces are left out; export them as polygons",
            "model.obj:10: unknown statements are skipped, such as \"what\"",
            "model.obj:1: faces use a vt or vn list that the file does not have"),
        warnings(model));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void readsAnyEncodingAndLineEnd(String encoding) throws IOException {
    boolean unicode = encoding.startsWith("UTF");
    for (String mark : unicode ? List.of("", "\uFEFF") : List.of("")) {
      for (String end : List.of("\n", " \r\n", "\r")) {
        String text = mark + (SQUARE + "o\tWürfel;f\t1 2 3 4").replace(";", end);
        Model model =
            new ObjImporter()
                .read(
                    Files.write(folder.resolve("a.obj"), text.getBytes(Charset.forName(encoding))));
        assertEquals("Würfel", model.objects().getFirst().name());
        assertEquals(2, model.triangles());
        assertEquals(
            unicode
                ? List.of()
                : List.of("a.obj:5: a name is not in UTF-8, and is read as Windows-1252"),
            warnings(model));
      }
    }
  }

  @Test
  void countsLinesAcrossBlocksAndContinuations() {
    assertEquals(
        "model.obj:40003: expected a number, but found \"x\"",
        refusal("v 1 2 3\r\n".repeat(40000) + "v 1 \\;2 3;v x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f 1 2 5      | :5: a face uses v 5, but the file has 4
          f 1 2 -5     | :5: a face uses v -5, but only 4 come before it
          f 0 1 2      | :5: a face uses v 0, but they are numbered from 1
          f 1 2 3.5    | :5: expected a vertex number, but found "3.5"
          f 1 2 9999999999 | :5: expected a vertex number, but found "9999999999"
          vt 0 0;f 1/1 2/2 3/1 | :6: a face uses vt 2, but the file has 1
          f 1 2 3;f 1  | :6: the file ends within a face; it may be truncated
          v 1 2        | :5: expected a number, but the file ends
          v 1 2;       | :5: expected a number, but the line ends
          v 1,5 2 3    | :5: expected a number, but found "1,5"; write decimals with a point
          v 1e 2 3     | :5: expected a number, but found "1e"
          v nan 2 3    | :5: a number is infinite, too large or undefined
          v 1e39 2 3   | :5: a number is infinite, too large or undefined
          g empty      | : it has 4 vertices but no faces
          """)
  void refusesBadStatements(String statements, String message) {
    assertEquals("model.obj" + message, refusal(SQUARE + statements));
  }

  @Test
  void refusesOtherFiles() {
    assertEquals(
        "model.obj: this is not an OBJ file: it has no vertices or faces", refusal("<html>"));
    assertEquals("model.obj: this is not an OBJ file: it has no vertices or faces", refusal(""));
    assertEquals(
        "model.obj: this is not an OBJ file: it holds binary data", refusal("glTF\2\0\0\0"));
    assertEquals(
        "no.obj: cannot read it: no such file",
        local(
            assertThrows(
                    WizEyeException.class, () -> new ObjImporter().read(folder.resolve("no.obj")))
                .getMessage()));
  }
}
