package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/**
 * Derivatives against finite differences: one picture shows a value at each pixel's centre, and
 * others its derivatives there.
 */
final class DerivativesIT extends ProductCase {
  private static final int SIDE = 48;

  /** With only the pre-pass's lone sample, each pixel is taken at its centre. */
  private static final String CENTRES =
      " --size 48x48 --samples 4 --set Render.Adaptive=operators --set Render.PreSamples=1";

  private static final String GLASS =
      "'doubleSided':true,'pbrMetallicRoughness':{'metallicFactor':0,'roughnessFactor':0},'extensions':{'KHR_materials_transmission':{'transmissionFactor':1},'KHR_materials_volume':{'thicknessFactor':1},'KHR_materials_ior':{'ior':1.3},'KHR_materials_specular':{'specularFactor':0}}";
  private static final String MIRROR =
      "'pbrMetallicRoughness':{'metallicFactor':1,'roughnessFactor':0}";

  /**
   * A square whose normals lean outwards, so that it acts as a gently curved surface without any
   * facets.
   */
  private static Shape bulge(double z) {
    return Shape.wall(4, z).with("NORMAL", -0.3, -0.2, 1, 0.3, -0.2, 1, -0.3, 0.2, 1, 0.3, 0.2, 1);
  }

  private static Shape slanted(double z) {
    return Shape.quad(new Triple(-40, -40, z - 6), new Triple(80, 0, 8), new Triple(0, 80, 4))
        .with("TEXCOORD_1", 0, 0, 9, 3, -2, 7, 7, 10);
  }

  private static TestScene scene(String name) {
    TestScene scene = new TestScene();
    String screen = TestScene.matte(0, "'name':'screen'");
    return switch (name) {
      case "pinhole" -> scene.mesh(slanted(-3), screen).pinhole(0.3, 0.2, 2);
      case "parallel" -> scene.mesh(slanted(-3), screen).parallel(2, 9);
      case "curved" -> scene.mesh(bulge(0), screen, "'scale':[1,1.5,2]").pinhole(0.3, 0.2, 2);
      case "mirror" -> scene.mesh(bulge(0), MIRROR).mesh(slanted(5), screen).pinhole(0.3, 0.2, 2);
      default -> scene.mesh(bulge(0), GLASS).mesh(slanted(-4), screen).pinhole(0.3, 0.2, 2);
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pinhole  | classic | P      | DP(dx, dy)
          parallel | path    | P      | DP(dx, dy)
          pinhole  | path    | UVW(2) | DUVW(2, dx, dy)
          curved   | classic | N      | DN(dx, dy)
          mirror   | classic | P      | DP(dx, dy)
          mirror   | path    | P      | DP(dx, dy)
          glass    | classic | P      | DP(dx, dy)
          glass    | path    | P      | DP(dx, dy)
          """)
  void aDerivativeIsTheDifferenceBetweenNeighbours(
      String name, String method, String value, String derivative)
      throws IOException, BundleException {
    // Blue is 1, to divide out what a mirror or glass takes. A picture holds no negative value.
    install(
        "AddMOP(\"Probe\"); AddParmToOP(\"float\", \"Part\");",
        """
        export void Process() {
          vector dx, dy;
          %s;
          vector shown = FindGuiVar("Part") == 0 ? %s : FindGuiVar("Part") == 1 ? dx : dy;
          Ci = color(20 + shown[0] + shown[2], 20 + shown[1], 1);
        }\
        """
            .formatted(derivative, value));
    List<Pixels> parts = new ArrayList<>();
    for (int part = 0; part < 3; part++) {
      Path kept = folder.resolve(part + ".exr");
      render(
          scene(name).sun(),
          "--use Probe@screen --method "
              + method
              + CENTRES
              + " --set Probe.Part="
              + part
              + " -o "
              + kept);
      parts.add(studio.read(kept));
    }
    for (int y = 12; y < SIDE - 12; y += 5) {
      for (int x = 12; x < SIDE - 12; x += 5) {
        assertClose(
            shown(parts.get(0), x + 1, y).addScaled(shown(parts.get(0), x - 1, y), -1).scale(0.5),
            shown(parts.get(1), x, y));
        assertClose(
            shown(parts.get(0), x, y + 1).addScaled(shown(parts.get(0), x, y - 1), -1).scale(0.5),
            shown(parts.get(2), x, y));
      }
    }
  }

  private static Triple shown(Pixels picture, int x, int y) {
    Triple colour = picture.colour(x, y);
    return new Triple(colour.x / colour.z - 20, colour.y / colour.z - 20, 0);
  }

  private static void assertClose(Triple difference, Triple derivative) {
    assertTrue(difference.length() > 1e-3, "nothing changes: " + difference);
    assertColour(difference.x, difference.y, 0, derivative, 0.01 * difference.length());
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void aConvexMirrorOpensTheRayCone(String method) throws IOException, BundleException {
    install(
        "AddMOP(\"Cone\");", "export void Process() { Ci = color(RayConeAngle(), RayDiam(), 1); }");
    // Parallel rays 0.001 wide meet the pole of a unit ball, and leave as if from half a unit
    // within.
    TestScene scene =
        new TestScene()
            .mesh(Shape.ball(64), MIRROR)
            .mesh(Shape.wall(-9, 5), TestScene.matte(0, "'name':'screen'"))
            .parallel(0.002, 3)
            .sun();
    Triple cone =
        render(scene, "--use Cone@screen --size 4x4 --samples 4 --method " + method).mean();
    assertColour(0.002, 0.001 + 4 * 0.002, 1, cone.scale(1 / cone.z), 2e-5);
  }

  @Test
  void theBoxesAndTheCurvatureFollowFromTheSteps() throws IOException, BundleException {
    install(
        "AddMOP(\"Probe\");",
        "export void Process() { Ci = 1000 * color(DP()[0] + DPObj()[1], DPObjRelBox()[0], Curve()); }");
    TestScene scene =
        new TestScene().mesh(Shape.ball(64), "", "'scale':[2,2,2]").parallel(0.002, 3).sun();
    assertColour(1.5, 0.5, 0.5, render(scene, "--use Probe --size 4x4").mean(), 5e-3);
  }
}
