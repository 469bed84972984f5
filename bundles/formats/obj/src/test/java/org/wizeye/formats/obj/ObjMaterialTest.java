package org.wizeye.formats.obj;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Model;
import org.wizeye.scene.Surface;

class ObjMaterialTest extends ObjFiles {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Kd .5 .25 2 # note;Ks 0 0 0;Ni 1;Ke 17 12 4 | BaseColor=.5,.25,1 Specular=0 Emission=17,12,4
          Ks .25 .125 0;Ns 510;Ni 1.25 | Specular=.5 SpecularColor=1,.5,0 Roughness=.25 IOR=1.25
          Kd .8;Ni 1.5;Pr .5;Ke 0;Pc 0;Ks 0 | BaseColor=.8,.8,.8 IOR=1.5 Roughness=.5 Emission=0,0,0 Clearcoat=0 Specular=0
          Ks 1 1 1;illum 1             | Specular=0
          Ks .5;Tr .25                 | Opacity=.75 Specular=1 SpecularColor=1,1,1
          Ks .5;d .5;Tr .25            | Opacity=.5 Specular=1 SpecularColor=1,1,1
          Kd .01;Ks .9 .8 .7;Ns 1000;illum 5 | BaseColor=.9,.8,.7 Metallic=1 Roughness=0
          Kd .6;Ks .5;illum 3          | BaseColor=.6,.6,.6 Specular=1 SpecularColor=1,1,1
          Kd .01;Ks .3;Tf .1 .1 .1;Ns 200;Ni 1.33;illum 7 | BaseColor=1,1,1 Transmission=1 Solid=1 IOR=1.33 Specular=1 Roughness=0
          Kd .25 .5 .25;d .1;Ni 1.5;illum 9 | IOR=1.5 Specular=1 BaseColor=.5,1,.5 Transmission=1 Solid=1 Roughness=0
          Tf .5 .25 0;illum 4          | Solid=0 Specular=1 BaseColor=1,.5,0 Transmission=1 Roughness=0
          Kd .6;Ks .5;Tf 1 1 1;Ni 1.5;illum 4 | IOR=1.5 BaseColor=.6,.6,.6 Specular=1 SpecularColor=1,1,1
          Pr .2;Pm 1;Ps .3;Pc .4;Pcr .1;Ns 9 | Specular=1 SpecularColor=1,1,1 Roughness=.2 Metallic=1 SheenColor=.3,.3,.3 SheenRoughness=.5 Clearcoat=.4 ClearcoatRoughness=.1
          """)
  void mapsValues(String statements, String expected) throws IOException {
    assertEquals(values(expected), withoutAlphaMode(material("newmtl m;" + statements)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ns 250;Ks .5;Ni 1.5;d .25;illum 9      | Opacity=.25 Roughness=.5 IOR=1.5 Specular=1 SpecularColor=1,1,1
          Ns 1000;Ka .75;Kd 1 0 0;Ks .5;illum 3  | Specular=1 SpecularColor=1,1,1 Metallic=.75 BaseColor=1,0,0 Roughness=0
          Ks .5;Pr .1;Tf 1 1 1;Ni 1.5;illum 9    | Transmission=1 Solid=1 Roughness=.1 IOR=1.5 Specular=1 SpecularColor=1,1,1
          """)
  void readsBlenderAsItMeansIt(String statements, String expected) throws IOException {
    Assignment material = material("# Blender 4.1.0 MTL File: 'a.blend';newmtl m;" + statements);
    assertEquals(values(expected), withoutAlphaMode(material));
  }

  @Test
  void takesAMaskedGlassModelAsACutOut() throws IOException {
    write("leaf.png", "");
    write("mask.png", "");
    String leaf = "newmtl m;Kd 0 0 0;Ks .5;Ni 1.5;illum 9;map_Kd leaf.png;";
    Assignment material = material(leaf + "map_d LEAF.png");
    assertEquals(
        values("BaseColor=1,1,1 IOR=1.5 Specular=1 SpecularColor=1,1,1"),
        withoutAlphaMode(material));
    assertEquals(Value.of("Blend"), material.values().get("AlphaMode"));
    assertEquals(multiply(image("leaf.png")), material.layers().get("BaseColor"));
    assertEquals(
        multiply(image("leaf.png").with("Channel", Value.of("Alpha"))),
        material.layers().get("Opacity"));
    assertEquals(
        multiply(linear("mask.png")), material(leaf + "map_d mask.png").layers().get("Opacity"));
    assertEquals(Value.of("Opaque"), material(leaf).values().get("AlphaMode"));
  }

  @Test
  void honoursMapOptions() throws IOException {
    write("maps/2 old oaks.png", "");
    write("n.png", "");
    Assignment material =
        material(
            "newmtl m;map_Pr -blendu off -mm 0 1 -s 2 4 -o .5 .25 0 -clamp on -imfchan g"
                + " D:\\art\\Maps\\2 Old Oaks.png # note;norm -bm 2 n.png;map_Pm n.png"
                + ";map_Ke n.png -bm 1;map_Ks \"n.png\"");
    // At the bottom, t = 1 and v = 0; v becomes 0.25, which is t = 0.75 = 4 * 1 - 3.25.
    assertEquals(
        multiply(
            linear("maps/2 old oaks.png")
                .with("Channel", Value.of("Green"))
                .with("Scale", Value.of(2, 4, 1))
                .with("Offset", Value.of(.5, -3.25, 0))
                .with("WrapS", Value.of("Clamp"))
                .with("WrapT", Value.of("Clamp"))),
        material.layers().get("Roughness"));
    assertEquals(
        List.of(new AssignedLayer(linear("n.png"), AssignedLayer.Blend.REPLACE)),
        material.layers().get("Normal"));
    assertEquals(multiply(linear("n.png")), material.layers().get("Metallic"));
    assertEquals(multiply(image("n.png")), material.layers().get("Emission"));
    assertEquals(multiply(image("n.png")), material.layers().get("SpecularColor"));
    assertEquals(
        values(
            "Roughness=1 Metallic=1 Emission=1,1,1 NormalScale=2 NormalChannel=0 Specular=1 SpecularColor=1,1,1"),
        withoutAlphaMode(material));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"my a.mtl sub/b.mtl", "MY A.MTL;mtllib sub\\b.mtl", "\"my a.mtl\" \"sub/b.mtl\""})
  void readsSeveralLibraries(String names) throws IOException {
    write("my a.mtl", "newmtl Material #1;Kd .1");
    write("sub/b.mtl", "newmtl Material #1;Kd .9;newmtl Material #2;Kd .2");
    Model model =
        read(
            "mtllib "
                + names
                + ";"
                + SQUARE
                + "usemtl Material #2;f 1 2 3;usemtl Material #1 # a;f 1 3 4");
    assertEquals(
        List.of("Material #2", "Material #1"),
        model.surfaces().stream().map(Surface::name).toList());
    assertEquals(
        List.of(Value.of(.2, .2, .2), Value.of(.1, .1, .1)),
        model.objects().getFirst().parts().stream()
            .map(part -> model.surfaces().get(part.surface()).material().values().get("BaseColor"))
            .toList());
    assertEquals(List.of(), model.warnings());
  }

  /** The image lies on the surface with a side of 50. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bump h.png                   | Bump         | BumpHeight=.5
          map_Bump -bm -3 -s 2 8 h.png | Bump         | BumpHeight=-.375
          bump h.png;disp h.png        | Displacement | DisplacementHeight=.5
          disp -mm -1 4 h.png          | Displacement | DisplacementHeight=4 DisplacementMidlevel=.25
          """)
  void scalesHeightsToTheSurface(String statements, String parameter, String expected)
      throws IOException {
    write("h.png", "");
    write("a.mtl", "newmtl m;" + statements);
    Model model =
        read(
            "mtllib a.mtl;v 0 0 0;v 100 0 0;v 0 0 100;vt 0 0;vt 2 0;vt 0 2;usemtl m;f 1/1 2/2 3/3");
    Assignment material = model.surfaces().getFirst().material();
    assertEquals(List.of(), model.warnings());
    assertEquals(List.of(parameter), List.copyOf(material.layers().keySet()));
    values(expected)
        .forEach((name, value) -> assertEquals(value, material.values().get(name), name));
  }

  @Test
  void warnsOfWhatIsMissingOrLeftOut() throws IOException {
    write("a.mtl", "newmtl wood;map_Kd x;decal h.png;newmtl iron;decal i.png;Tr 1");
    Model model =
        read(
            "mtllib a.mtl;"
                + SQUARE
                + "usemtl wood;f 1 2 3;usemtl iron;f 1 2 3;usemtl wod;f 1 2 3");
    String places = "; looked for x, textures/x, images/x, maps/x, ../textures/x";
    assertEquals(
        List.of(
            "a.mtl:2: cannot find the texture x" + places,
            "a.mtl:3: decal is not supported, and is left out",
            "a.mtl:4: iron is invisible, because it has d 0 or Tr 1",
            "model.obj:10: no MTL file defines the material wod; did you mean wood?"),
        warnings(model));
    assertEquals(Map.of(), model.surfaces().getFirst().material().layers());
    assertEquals(
        List.of("model.obj:1: cannot find the material library x" + places),
        warnings(read("mtllib x;" + SQUARE + "usemtl wood;f 1 2 3")));
  }

  @Test
  void refusesABadNumberWithItsLine() throws IOException {
    write("a.mtl", "newmtl m;Kd 0,5 0,5 0,5");
    assertEquals(
        "a.mtl:2: expected a number, but found \"0,5\"; write decimals with a point",
        refusal("mtllib a.mtl"));
  }

  private Assignment material(String mtl) throws IOException {
    write("a.mtl", mtl);
    Model model = read("mtllib a.mtl;usemtl m;" + SQUARE + "f 1 2 3");
    assertEquals(List.of(), model.warnings());
    return model.surfaces().getFirst().material();
  }

  private Assignment image(String name) {
    return Assignment.of("Image")
        .with("File", Value.of(folder.resolve(name).toString()))
        .with("Encoding", Value.of("sRGB"))
        .with("Channel", Value.of("Luminance"))
        .with("UVChannel", Value.of(0))
        .with("Offset", Value.of(0, 0, 0))
        .with("Scale", Value.of(1, 1, 1))
        .with("Rotation", Value.of(0))
        .with("WrapS", Value.of("Repeat"))
        .with("WrapT", Value.of("Repeat"));
  }

  private Assignment linear(String name) {
    return image(name).with("Encoding", Value.of("Linear"));
  }

  private static List<AssignedLayer> multiply(Assignment image) {
    return List.of(new AssignedLayer(image, AssignedLayer.Blend.MULTIPLY));
  }

  private static Map<String, Value> withoutAlphaMode(Assignment material) {
    Map<String, Value> values = new HashMap<>(material.values());
    values.remove("AlphaMode");
    return values;
  }

  /** The settings, on top of what every material implies. */
  private static Map<String, Value> values(String text) {
    Map<String, Value> values = new HashMap<>();
    for (String setting : ("Metallic=0 Transmission=0 Opacity=1 " + text).split(" ", -1)) {
      String[] words = setting.split("[=,]", -1);
      double[] n = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
      values.put(words[0], n.length == 1 ? Value.of(n[0]) : Value.of(n[0], n[1], n[2]));
    }
    return values;
  }
}
