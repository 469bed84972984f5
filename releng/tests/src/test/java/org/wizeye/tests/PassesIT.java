package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** Several passes, and the RunOPs that drive them. */
final class PassesIT extends ProjectCase {
  private static final String RISING =
      """
      'policies':{'Main':{'surfaces':{'Paint':{'values':{'BaseColor':{'keys':[{'at':0,'value':0},{'at':2,'value':0.2}],'after':'linear'}}}}},'Plain':{}},
      """;

  private Path twoPasses() throws IOException {
    return project(
        wall(),
        RISING
            + "'passes':{"
            + pass("A", "'policy':'Plain'")
            + ","
            + pass("Off", "'enabled':false")
            + ","
            + pass("B", "'frames':[2,3]")
            + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --threads;2                                        | A02 A03 B02 B03
          --frames;3                                         | A03 B03
          --pass;B;--frames;3                                | B03
          --use;WholeScene                                   | A02 A03 B02 B03
          --use;WholeScene;--action;Render Pass by Pass      | A02 A03 B02 B03
          --use;DesignMode;--action;Next Frame;--action;Close;--action;Back | A03 B03
          """)
  void theMainPassSetsTheFramesAndEachPassHasItsPolicy(String options, String files)
      throws IOException {
    String said = shoot(twoPasses(), (Object[]) options.split(";", -1)).succeeded().err();
    assertEquals(files, String.join(" ", written()));
    assertEquals(1, said.split("B03.exr", -1).length - 1, said);
    assertEquals(0.3, picture("B03").mean().x, 1e-5);
    assertEquals(1, written().contains("A03") ? picture("A03").mean().x : 1, 1e-5);
  }

  @Test
  void designModeTakesTypedActionsAndPreviewsWithFewSamples() throws IOException {
    InputStream typed = System.in;
    Path statistics = folder.resolve("statistics.json");
    try {
      System.setIn(new ByteArrayInputStream("what?\np\nre\n".getBytes(StandardCharsets.UTF_8)));
      shoot(
              twoPasses(),
              "--pass",
              "B",
              "--use",
              "DesignMode",
              "--samples",
              10,
              "--stats",
              statistics)
          .succeeded();
    } finally {
      System.setIn(typed);
    }
    assertTrue(
        Files.readString(statistics).matches("(?s).*\"samples\" ?: ?" + 64 * (4 + 10) + ",.*"),
        Files.readString(statistics));
    assertTrue(
        shoot(twoPasses(), "--use", "DesignMode", "--action", "Priview")
            .err()
            .contains("did you mean Preview?"));
  }

  @Test
  void aRunOpReadsTheMainPass() throws IOException, BundleException {
    install(
        "AddRunOP(\"Mine\");",
        "export void Process() { SetMode(\"flag\", \"Run\"); } export void OnAction() { RenderPass(\"Off\", FindGuiVar(\"Width\")); }");
    shoot(twoPasses(), "--use", "Mine", "--frames", 1).succeeded();
    assertEquals(List.of("Off08"), written());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Distant | 'Intensity':3.14159,'MapSize':6 | 0.5
          Spot    | 'Intensity':314.159,'InnerAngle':19,'OuterAngle':20 | 0.625
          Point   | 'Intensity':314.159             | 0.625
          """)
  void aShadowMapPassFeedsTheFinalPass(String lamp, String values, double edge) throws IOException {
    // The card is behind the camera, and only the map's policy has it solid.
    TestScene scene =
        wall()
            .mesh(
                Shape.quad(new Triple(-9, -9, 2), new Triple(9.5, 0, 0), new Triple(0, 18, 0)),
                TestScene.matte(0, "'name':'Card'"));
    Path file =
        project(
            scene,
            """
            'lights':{'Key':{'operator':'%s','position':[0,0,10],'values':{%s,'ShadowMap':'pass:Map'}}},
            'policies':{'Solid':{'lights':{'Sun':false}},'Clear':{'base':'Solid','surfaces':{'Card':{'values':{'AlphaMode':'Blend','Opacity':0}}}}},
            'mainPass':'Final',
            'passes':{%s,'Map':{'operator':'ShadowMap','policy':'Solid','values':{'Light':'Key','Size':%d},'outputs':['out/Map.exr']}}\
            """
                .formatted(
                    lamp,
                    values,
                    pass("Final", "'policy':'Clear'"),
                    lamp.equals("Point") ? 700 : 256));
    String said = shoot(file, "--pass", "Final", "--size", "16x16", "--depth", 0).succeeded().err();
    assertFalse(said.contains("warning"), said);
    int column = (int) Math.round((edge + 1) * 8);
    assertEquals(0, picture("Final01").grey(column - 2, 8), 1e-6);
    assertEquals(1, picture("Final01").grey(column + 1, 8), 0.02);
  }

  @ParameterizedTest
  @CsvSource({"Camera, 0", "Rays, 0", "CastShadows, 1"})
  void aShadowMapGoesByTheShadowFlagAlone(String flag, double lit) throws IOException {
    // The light sees the back of the card, which is single-sided.
    Path file =
        project(
            wall().mesh(Shape.wall(-5, 2), "", "'name':'card'"),
            "'policies':{'Main':{'lights':{'Sun':{'values':{'ShadowMap':'pass:Map'}}},'objects':{'card':[{'operator':'Visibility','values':{'"
                + flag
                + "':false}}]}}},"
                + "'passes':{'Map':{'operator':'ShadowMap','values':{'Size':128},'outputs':['out/Map.exr']},"
                + pass("Final", "")
                + "}");
    shoot(file, "--depth", 0).succeeded();
    assertEquals(lit, picture("Final01").mean().x, 1e-5);
  }

  @Test
  void anOcclusionPassIsAFormFactorThatALaterPassCanRead() throws IOException {
    Path file =
        project(
            wall().mesh(Shape.wall(50, 2), TestScene.matte(0, "")),
            """
            'policies':{'Plain':{},'Dirty':{'lights':{'Sun':{'values':{'Shadows':'Off'}}},
              'surfaces':{'Paint':{'layers':{'BaseColor':[{'operator':'Image','values':{'File':'pass:AO'}}]}}}}},
            'passes':{'AO':{'operator':'Occlusion','values':{'Width':4,'Samples':512,'Rays::Distance':4},'outputs':['out/AO.exr']},\
            """
                + pass("Final", "'policy':'Dirty'")
                + "}");
    shoot(file, "--depth", 0).succeeded();
    assertEquals(0.25, picture("AO").mean().x, 0.01);
    assertEquals(0.25, picture("Final01").mean().x, 0.02);
  }
}
