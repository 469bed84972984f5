package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/**
 * The shipped properties against closed forms. The wall is at z = 0, and the sun shines along -Z.
 */
final class WizardIT extends ProductCase {
  private static final String WIZARD = "--use Wizard@wall --set Wizard.Color=1 ";

  private static TestScene wall() {
    return new TestScene()
        .mesh(Shape.wall(50, 0), TestScene.matte(1, "'name':'wall'"), "'name':'wall'")
        .parallel(1, 1);
  }

  private Triple both(TestScene scene, String options, double tolerance) throws IOException {
    Triple classic = render(scene, WIZARD + options + " --method classic").mean();
    Triple path = render(scene, WIZARD + options + " --method path").mean();
    assertColour(classic.x, classic.y, classic.z, path, tolerance);
    return classic;
  }

  @Test
  void diffuseIsLambertsLaw() throws IOException {
    assertColour(
        0.1,
        0.2,
        0.4,
        both(wall().sun(), "--set Diffuse.Amount=0.5 --set Diffuse.Color=0.2,0.4,0.8", 1e-6),
        1e-6);
  }

  @Test
  void specularPeaksAsGgxDoes() throws IOException {
    // Head on, the BRDF is F D / 4 with D = 1 / (pi alpha^2), and the irradiance is pi.
    double alpha = 0.3 * 0.3;
    assertEquals(
        0.04 / (4 * alpha * alpha),
        both(wall().sun(), "--without Diffuse --use Specular", 1e-5).x,
        0.005);
  }

  @Test
  void luminosityShowsAndLights() throws IOException {
    assertColour(
        2,
        1,
        0,
        both(
            wall(),
            "--use Luminosity --set Luminosity.Amount=2 --set Luminosity.Color=1,0.5,0",
            1e-6),
        1e-6);
    TestScene lit =
        new TestScene()
            .mesh(Shape.wall(0.01, 0), TestScene.matte(1, ""))
            .mesh(Shape.wall(-2, 2), TestScene.matte(1, "'name':'wall'"))
            .parallel(0.001, 1);
    assertEquals(
        4 / Math.PI * Math.sqrt(0.5) * Math.atan(Math.sqrt(0.5)),
        both(lit, "--without Diffuse --use Luminosity", 0.01).x,
        0.01);
  }

  @Test
  void aReflectionTakesItsShareFromTheDiffuse() throws IOException, BundleException {
    installWhiteSky();
    String mirror = "--use White --use Reflection --set Diffuse.Color=0,1,0 ";
    assertColour(
        0.25,
        0.75,
        0,
        both(wall(), mirror + "--set Reflection.Amount=0.25 --set Reflection.Color=1,0,0", 0.01),
        0.01);
    assertColour(0.04, 1, 0.04, both(wall(), mirror + "--set Reflection.Fresnel=1", 0.01), 0.01);
  }

  @Test
  void aSoftReflectionSpreadsAsGgxDoes() throws IOException, BundleException {
    // Head on, the facets that tilt by less than 10 degrees reflect into a cone of 20.
    install(
        "AddROP(\"Cap\");", "export void VolumeOut() { Ci = -I[2] > cos(radians(20)); Oi = 1; }");
    double tangent = Math.pow(Math.tan(Math.toRadians(10)), 2);
    Triple seen = both(wall(), "--use Cap --use Reflection --set Reflection.Softness=0.35", 0.01);
    assertEquals(tangent / (tangent + Math.pow(0.35, 4)), seen.x, 0.02);
  }

  @Test
  void singleReflectionsShowTheirObjectsAloneAndFade() throws IOException {
    TestScene scene =
        wall()
            .mesh(
                Shape.wall(-9, 2), TestScene.matte(0, "'emissiveFactor':[1,0,0]"), "'name':'near'")
            .mesh(
                Shape.wall(-9, 3),
                TestScene.matte(0, "'emissiveFactor':[0,1,0]"),
                "'name':'middle'")
            .mesh(
                Shape.wall(-9, 4), TestScene.matte(0, "'emissiveFactor':[0,0,1]"), "'name':'far'");
    String two =
        "--without Diffuse --use a=SingleReflection --set a.Object=middle --use b=SingleReflection --set b.Object=far --set b.FadeDistance=1 ";
    assertColour(0, 0.5, 0.5 * 0.5 * 0.25, both(scene, two + "--set b.MaxDistance=5", 1e-5), 1e-5);
    assertColour(0, 0.5, 0, both(scene, two + "--set b.MaxDistance=3.9", 1e-5), 1e-5);
  }

  @Test
  void aSlabOfGlassFollowsFresnelAndBeer() throws IOException {
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(9, 0), TestScene.matte(1, "'name':'wall'"))
            .mesh(Shape.wall(-9, -0.5), TestScene.matte(1, "'name':'back'"))
            .mesh(Shape.wall(9, -2), TestScene.glowing())
            .parallel(1, 1);
    String glass =
        "--use back=Wizard@back --use Refraction --set Refraction.AttenuationDistance=0.5 --set Refraction.AttenuationColor=1,0.5,1 --set Refraction.Color=1,1,0.25";
    double through = 0.96 * 0.96;
    assertColour(
        through / (1 - 0.0016),
        0.5 * through / (1 - 0.0004),
        0.25 * through / (1 - 0.0016),
        both(scene, glass, 0.005),
        0.003);
  }

  @Test
  void transparencyShowsWhatIsBehindAndColoursItsShadow() throws IOException {
    TestScene scene = wall().mesh(Shape.wall(50, -1), TestScene.matte(1, "")).sun();
    String gel =
        "--without Diffuse --use Transparency --set Transparency.Amount=0.8 --set Transparency.Color=1,0.5,0";
    assertColour(0.64, 0.16, 0, both(scene, gel, 1e-5), 1e-5);
  }

  @Test
  void edgesGetMoreSolid() throws IOException {
    Shape tilted =
        Shape.quad(
            new Triple(-9, -4.5, 9 * Math.sqrt(0.75)),
            new Triple(18, 0, 0),
            new Triple(0, 9, -18 * Math.sqrt(0.75)));
    TestScene scene =
        new TestScene().mesh(tilted, TestScene.matte(1, "'name':'wall'")).parallel(1, 9).sun();
    Pixels picture =
        render(
            scene,
            WIZARD
                + "--use Transparency --set Transparency.Amount=1 --set Transparency.EdgeOpacity=1 --method classic");
    assertEquals(0.25, picture.alpha(8, 8), 1e-5);
  }

  @Test
  void translucencyPassesLightFromBehind() throws IOException {
    String behind =
        "--use Distant --set Distant.Direction=0,0.6,0.8 --set Distant.Intensity=" + Math.PI;
    assertEquals(
        0.3 * 0.8,
        both(wall(), behind + " --use Translucency --set Translucency.Amount=0.3", 1e-5).x,
        1e-5);
    assertEquals(
        0.7, both(wall().sun(), "--use Translucency --set Translucency.Amount=0.3", 1e-5).x, 1e-5);
  }

  @Test
  void subsurfaceKeepsTheLightAndCarriesItIntoAShadow() throws IOException {
    String wax = "--use Subsurface --set Subsurface.Radius=1,0.5,0.25 --set Subsurface.Scale=1 ";
    assertColour(1, 1, 1, both(wall().sun(), wax, 0.01), 0.01);
    TestScene halved =
        new TestScene()
            .mesh(Shape.wall(50, 0), TestScene.matte(1, "'name':'wall'"))
            .mesh(
                Shape.quad(new Triple(-0.3, -50, 2), new Triple(50, 0, 0), new Triple(0, 100, 0)),
                TestScene.matte(0, ""))
            .parallel(0.001, 1)
            .sun();
    assertColour(
        beyond(0.3, 1), beyond(0.3, 0.5), beyond(0.3, 0.25), both(halved, wax, 0.01), 0.006);
  }

  /** The part of Burley's profile that lies beyond a straight edge, by the midpoint rule. */
  private static double beyond(double edge, double meanRadius) {
    double width = meanRadius / 2.5;
    double sum = 0;
    for (int step = 0; step < 1000; step++) {
      double radius = edge / Math.cos((step + 0.5) / 1000 * Math.PI / 2);
      sum += 0.25 * Math.exp(-radius / width) + 0.75 * Math.exp(-radius / (3 * width));
    }
    return sum / 2000;
  }

  @Test
  void ambientOcclusionIsAFormFactorWithinItsDistance() throws IOException {
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(50, 0), TestScene.matte(1, "'name':'wall'"))
            .mesh(Shape.wall(50, 2), TestScene.matte(0, ""))
            .parallel(0.001, 1)
            .light("'type':'point','intensity':" + Math.PI, 0, 0, 1);
    // Rays up to 60 degrees from the normal reach the ceiling within 4: three quarters of them.
    String dirt =
        "--use AmbientOcclusion --set AmbientOcclusion.Distance=4 --set AmbientOcclusion.Color=0,0.5,1";
    assertColour(0.25, 0.625, 1, both(scene, dirt, 0.005), 0.005);
    assertEquals(0, both(scene, dirt + " --set AmbientOcclusion.Spread=50", 1e-6).x, 1e-6);
  }

  @Test
  void toonHasFlatBandsAndInk() throws IOException {
    TestScene scene =
        new TestScene()
            .mesh(Shape.ball(48), TestScene.matte(1, "'name':'wall'"))
            .parallel(1, 3)
            .sun();
    Pixels picture =
        render(
            scene,
            WIZARD
                + "--use Toon --set Toon.ShadeColor=0 --set Toon.Ink=0.35 --set Toon.InkColor=1,0,0 --size 64x64 --samples 4");
    // The cosine is 0.55 at a radius of 0.835, and 0.35 at 0.937.
    assertEquals(1, picture.grey(32, 32), 1e-5);
    assertEquals(1, picture.grey(57, 32), 1e-5);
    assertEquals(0.5, picture.grey(60, 32), 1e-5);
    assertColour(1, 0, 0, picture.colour(62, 32), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void aShadowCatcherIsAsOpaqueAsItsShadowIsDeep(String method) throws IOException {
    TestScene scene =
        wall()
            .mesh(
                Shape.quad(new Triple(0, -9, 2), new Triple(3, 0, 0), new Triple(0, 18, 0)),
                TestScene.matte(0, ""))
            .sun();
    // A second sun, which gives three times the light and passes the blind.
    String second =
        "--use side=Distant --set side.Direction=0.8,0,-0.6 --set side.Intensity=" + 5 * Math.PI;
    Pixels picture = render(scene, WIZARD + second + " --use ShadowCatcher --method " + method);
    assertEquals(0, picture.alpha(3, 8), 1e-6);
    assertEquals(0.25, picture.alpha(12, 8), 1e-6);
    assertColour(0, 0, 0, picture.mean(), 0);
  }
}
