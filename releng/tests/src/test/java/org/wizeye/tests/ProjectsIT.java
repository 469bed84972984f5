package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Project files: their models and policies, their mistakes, and saving them. */
final class ProjectsIT extends ProjectCase {
  private static final String POLICIES =
      """
      'policies':{
        'Day':{'surfaces':{'Paint':{'values':{'BaseColor':[1,0.5,0.25]}}}},
        'Dusk':{'base':'Day','lights':{'Sun':{'values':{'Color':[0.5,1,1]}}}},
        'Night':{'base':'Dusk','lights':{'Sun':false},'surfaces':{'*':{'operator':'Wizard','properties':[{'operator':'Luminosity','values':{'Tinted':false}}]}}},
        'Again':{'base':'Night','lights':{'Sun':true},'surfaces':{'Paint':{'properties':[{'operator':'Diffuse',
          'layers':{'Color':[{'operator':'Checker','values':{'Color1':0.5,'Color2':0.5},'blend':'Multiply','opacity':0.5}]}}]}}}},
      """;

  @ParameterizedTest
  @CsvSource({
    "Day, 1, 0.5, 0.25",
    "Dusk, 0.5, 0.5, 0.25",
    "Night, 1, 1, 1",
    "Again, 0.6, 0.6, 0.6"
  })
  void aPolicyChangesWhatItDerivesFrom(String policy, double red, double green, double blue)
      throws IOException {
    shoot(project(wall(), POLICIES + "'passes':{" + pass("Main", "") + "}"), "--policy", policy)
        .succeeded();
    assertColour(red, green, blue, picture("Main01").mean(), 1e-5);
  }

  @Test
  void modelsCamerasAndLightsArePlaced() throws IOException {
    new TestScene()
        .mesh(Shape.wall(1, 0), TestScene.matte(0.5, "'name':'Paint'"), "'name':'wall'")
        .write(folder.resolve("card.gltf"));
    Path file =
        project(
            wall(),
            """
            'cameras':{'Side':{'position':[20,0,0],'target':[0,0,0],'height':2}},
            'lights':{'Key':{'operator':'Distant','rotation':[0,90,0],'values':{'Intensity':3.14159265358979}}},
            'policies':{'Main':{'surfaces':{'card/Paint':{'values':{'BaseColor':[0.1,0.2,0.3]}}}}},
            'passes':{\
            """
                + pass("Main", "")
                + "}");
    Files.writeString(
        file,
        Files.readString(file)
            .replace(
                "\"scene.gltf\"}",
                "\"scene.gltf\"},\"card\":{\"file\":\"card.gltf\",\"position\":[10,0.5,0.5],\"rotation\":[0,90,0],\"scale\":0.5}"));
    shoot(file, "--depth", 0, "--without", "Sun").succeeded();
    assertColour(0.1, 0.2, 0.3, picture("Main01").colour(1, 1), 1e-5);
    assertEquals(0.3 / 4, picture("Main01").mean().z, 1e-5);
    assertTrue(studio.run("info", file).succeeded().out().contains("card/Paint"));
  }

  @Test
  void assignmentsFollowNamesWhenTheModelIsExportedAgain() throws IOException {
    Path file =
        project(
            wall(),
            "'policies':{'Main':{'surfaces':{\n'Paint':{'values':{'BaseColor':0.25}},\n'Trim':{'values':{'Metallic':1}}}}},'passes':{"
                + pass("Main", "")
                + "}");
    String text = Files.readString(file);
    new TestScene()
        .mesh(Shape.wall(1, -5), TestScene.matte(1, "'name':'Trims'"))
        .mesh(Shape.wall(9, 0), TestScene.matte(1, "'name':'Paint'"))
        .parallel(1, 1)
        .sun()
        .write(folder.resolve("scene.gltf"));
    String said = shoot(file).succeeded().err();
    assertEquals(0.25, picture("Main01").mean().x, 1e-5);
    assertTrue(
        said.contains(
            "shot.wiz:4: an assignment is kept but not used: there is no surface Trim; did you mean Trims?"),
        said);
    studio
        .run(
            "run",
            script("SetGuiVar(\"Roughness\", 0.5);"),
            "--project",
            file,
            "--on",
            "surface:Paint")
        .succeeded();
    assertEquals(text.replace("0.25}", "0.25, \"Roughness\": 0.5}"), Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'polices':{}                                                                 | did you mean policies?
          'policies':{'A':{'base':'Bb'},'B':{}}                                        | there is no policy Bb; did you mean B?
          'policies':{'A':{'base':'B'},'B':{'base':'A'}}                               | in a circle: A, B, A
          'policies':{'A':{'surfaces':{'Paint':{'operator':'Wizzard'}}}}               | did you mean Wizard?
          'policies':{'A':{'effects':[{'operator':'Point'}]}}                          | there is no ROP named Point
          'policies':{'A':{'surfaces':{'Paint':{'values':{'Metallic':2}}}}}            | must be at most 1
          'policies':{'A':{'surfaces':{'Paint':{'values':{'BaseColor':[1,2]}}}}}       | three numbers
          'policies':{'A':{'lights':{'Sun':{'values':{'Intensity':{'keys':[]}}}}}}     | needs a key
          'policies':{'A':{'lights':{'Sun':{'values':{'ShadowMap':'pass:Mian'}}}}}     | did you mean Main?
          'policies':{'A':{'surfaces':{'*':{'layers':{'Bump':[{'operator':'Wood','blend':'Ad'}]}}}}} | did you mean Add?
          'passes':{'A':{'policy':'Mian'}}                                             | did you mean Main?
          'passes':{'A':{'frames':[3,1]}}                                              | the first and the last
          'mainPass':'Man'                                                             | did you mean Main?
          'cameras':{'A':{'target':[0,0,0]}}                                           | another place
          'passes':{'A':{},'A':{}}                                                     | A is given twice
          'passes':{'A':{} 'B':{}}                                                     | comma
          """)
  void aMistakeIsReportedWithItsLine(String fields, String words) throws IOException {
    Studio.Outcome outcome = shoot(project(wall(), fields), "-o", folder.resolve("out.exr"));
    assertEquals(1, outcome.code(), outcome.err());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertTrue(
        outcome.err().contains("shot.wiz:2: ") && outcome.err().contains(words), outcome.err());
  }

  @Test
  void whatIsNotUnderstoodIsReportedAndKept() throws IOException {
    Path file =
        project(
            wall(),
            "'policies':{'A':{'lights':{'Sun':{'values':{'Intensty':3}}}}, // mine\n'B':{'effects':[{'operator':'Gone','values':{'X':1}},]}},'passes':{"
                + pass("Main", "")
                + "}");
    String text = Files.readString(file);
    String said =
        studio
            .run(
                "run",
                script("SetGuiVar(\"Intensity\", 2 * FindGuiVar(\"Intensity\") / PI);"),
                "--project",
                file,
                "--on",
                "light:Sun")
            .succeeded()
            .err();
    assertTrue(
        said.contains("shot.wiz:2: a value is kept but not used")
            && said.contains("did you mean Intensity?")
            && said.contains("shot.wiz:3: there is no ROP named Gone"),
        said);
    assertEquals(text.replace("\":3}", "\":3, \"Intensity\": 2}"), Files.readString(file));
    shoot(file).succeeded();
    assertEquals(2 / Math.PI, picture("Main01").mean().x, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void savingWithoutAChangeKeepsEveryByte(String encoding) throws IOException {
    Path file = project(wall(), "/* é */\r\n\t'passes' : {'Main':{'values':{'Width':8}}}");
    byte[] bytes = Files.readString(file).getBytes(Charset.forName(encoding));
    Files.write(file, bytes);
    String said =
        studio
            .run("run", script("SetGuiVar(\"Width\", 8);"), "--project", file, "--on", "pass:Main")
            .succeeded()
            .err();
    assertTrue(said.contains("saved"), said);
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @Test
  void aNewProjectRendersAndAFailedScriptSavesNothing() throws IOException {
    Path file = folder.resolve("shots/new.wiz");
    Path model = wall().write(folder.resolve("scene.gltf"));
    studio.run("project", file, model).succeeded();
    String text = Files.readString(file);
    assertTrue(text.contains("\"../scene.gltf\""), text);
    assertEquals(1, studio.run("project", file, model).code());
    assertEquals(
        1,
        studio
            .run(
                "run",
                script("SetGuiVar(\"Metallic\", 1); SetGuiVar(\"Metallic\", 2);"),
                "--project",
                file,
                "--on",
                "surface:Paint")
            .code());
    assertEquals(text, Files.readString(file));
    studio
        .run(
            "run",
            script("SetColorGuiVar(\"BaseColor\", color(0.5, 0, 1));"),
            "--project",
            file,
            "--on",
            "surface:Paint")
        .succeeded();
    shoot(file, "--size", "4x4", "-o", folder.resolve("out/a.exr")).succeeded();
    assertColour(0.5, 0, 1, picture("a").mean(), 1e-5);
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("new.wiz"), "{\"format\": 2, \"holograms\": {}}");
    assertTrue(shoot(file).err().contains("new.wiz:1: this project is from a newer WizEye"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          int h = Pl_GetLOP(GetPolicy("Dusk"), 0, "Sun"); printf("%g %s %d", Pl_FindClrGuiVar(h, "Color")[0], Pl_GetType(h), Pl_GetLOP(GetPolicy("Dusk"), h, "")); | 0.5 Distant 0
          printf("%d %d %d", GetPolicy("None"), Pl_GetLOP(GetPolicy("Night"), 0, ""), FindExtension("None"));                     | 0 0 0
          int p = GetPolicy("Again"), h = Pl_GetMopProp(p, "wall", "Paint", 0, ""), l = Pl_GetLrOP(h, "Color", 0, "Checker"); printf("%s %g %d", Pl_GetName(h), Pl_FindVecGuiVar(l, "Color1")[1], Pl_GetMopProp(p, "other", "Paint", 0, "")); | Diffuse 0.5 0
          int p = GetPolicy(""); for (int h = Pl_GetROP(p, 0, "Fog"); h; h = Pl_GetROP(p, h, "Fog")) printf("%s.", Pl_GetName(h)); | Fog.haze.
          foreach(CurPolicy.Lights) foreach(CurPolicy.Surfaces) printf("%s %s", Pl_GetName(CurPolicy.Lights), Pl_FindStrGuiVar(CurPolicy.Surfaces, "Smoothing")); | Sun Mesh
          foreach(CurPolicy.ROPs) printf("%s.", Pl_GetType(CurPolicy.ROPs)); foreach(CurPolicy.Cameras) printf("%g", Pl_FindVecGuiVar(CurPolicy.Cameras, "Pos")[2]); | Fog.Background.Fog.1
          int h = GetPass(GetCurPassName()); Pl_CloseHandle(h); printf("%d %g", GetPass("") == h, Pl_FindGuiVar(h, "Width"));       | 1 8
          int e = FindExtension("Wet"); printf("%g %g %s", Pl_FindGuiVar(e, "Depth"), Pl_FindClrGuiVar(e, "Tint")[2], Pl_FindStrGuiVar(e, "Paint")); | 2 3 oil
          SetCustomParm(FindExtension("Wet"), "Surfaces"); foreach(CurExtension.CustomParm) printf("%s.", CurExtension.CustomParmName); | Paint.Trim.
          SetCustomParm(FindExtension("Wet")); foreach(CurExtension.CustomParm) printf("%s.", CurExtension.CustomParmName);        | Depth.Tint.Paint.Paint.Trim.
          """)
  void aScriptReadsPoliciesAndExtensions(String body, String printed) throws IOException {
    String effects =
        "'Day':{'effects':[{'operator':'Fog'},{'operator':'Background'},{'operator':'Fog','label':'haze'}],";
    Path file =
        project(
            wall(),
            POLICIES.replace("'Day':{", effects)
                + "'passes':{"
                + pass("Main", "")
                + "},"
                + "'extensions':{'Wet':{'Depth':{'keys':[{'at':0,'value':0},{'at':4,'value':8}]},'Tint':[1,2,3],'Paint':'oil','Surfaces':['Paint','Trim']}}");
    assertEquals(
        printed, studio.run("run", script(body), "--project", file).succeeded().out().strip());
  }

  @Test
  void aClosedHandleIsAFault() throws IOException {
    String said =
        studio
            .run(
                "run",
                script("int h = GetPass(\"\"); Pl_CloseHandle(h); Pl_FindGuiVar(h, \"Width\");"))
            .err();
    assertTrue(said.contains("script.epl:1: ") && said.contains("may have been closed"), said);
  }
}
