package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** Fog, LightShafts and Clouds. */
final class MediaIT extends EffectCase {
  private static final String SHAFTS =
      "--use LightShafts --set LightShafts.Density=0.25 --set LightShafts.Radius=2 ";

  /** An even deck from y = -1 to 1, which the camera is in. */
  private static final String DECK =
      "--use Clouds --use Even@Clouds.Density --set Clouds.Altitude=-1 --set Clouds.Thickness=2 --set Clouds.Depth=0.5 ";

  private static TestScene blackWall() {
    return empty().mesh(Shape.wall(0.01, 0), TestScene.matte(0, ""));
  }

  /** The camera at the origin, looking straight up at nothing. */
  private static TestScene skywards() {
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(0.001, 0), TestScene.matte(0, ""), "'translation':[50,0,0]");
    int camera =
        scene.add(
            "cameras",
            "'type':'orthographic','orthographic':{'znear':0,'zfar':99,'xmag':0.001,'ymag':0.001}");
    scene.add("nodes", "'camera':" + camera + ",'rotation':[0.70710678,0,0,0.70710678]");
    return scene;
  }

  private void installEven() throws IOException, BundleException {
    install("AddLayer(\"Even\");", "export float ProcessFloat() { return 1; }");
  }

  @Test
  void fogThinsWithHeight() throws IOException {
    String fog =
        "--use Fog --set Fog.Color=2 --set Fog.Density=0.5 --set Fog.Falloff=2 --set Fog.Level=-1 ";
    double density = 0.5 * Math.exp(-0.5);
    assertSeen(2 - Math.exp(-4 * density), 1e-4, glowingWall(), fog);
    double hidden = 1 - Math.exp(-2 * density);
    assertSeen(new Triple().set(2 * hidden), hidden, 1e-4, skywards(), fog + "--use Point");
    assertSeen(new Triple(), 0, 0, skywards(), fog + "--use Point --set Fog.Background=0");
    assertSeen(2, 1e-6, empty(), fog + "--set Fog.Level=1e6");
    assertSeen(1, 1e-6, glowingWall(), fog + "--set Fog.Level=1e6 --set Fog.Density=0");
  }

  @Test
  void fogDimsLightOnlyIfAsked() throws IOException, BundleException {
    String fog = "--use Fog --set Fog.Color=0 --set Fog.Density=0.25 --set Fog.Falloff=0 ";
    TestScene lit = whiteWall().light("'type':'point','intensity':" + 4 * Math.PI, 0, 0, 2);
    assertSeen(Math.exp(-1), 1e-4, lit, fog);
    assertSeen(Math.exp(-1.5), 1e-4, lit, fog + "--set Fog.Shadows=1");
    installWhiteSky();
    assertSeen(1, 0.01, whiteWall(), fog + "--use White --set Fog.Color=1");
  }

  @Test
  void layersColourFogAndHazeAlongTheRay() throws IOException, BundleException {
    install(
        "AddLayer(\"Near\");",
        "export color ProcessColor() { return step(1, GetLayerPoint()[2]); }");
    assertSeen(
        1 - Math.exp(-0.75),
        5e-3,
        blackWall(),
        "--use Fog --set Fog.Density=0.25 --set Fog.Falloff=0 --use Near@Fog.Color");
    assertSeen(
        1 - Math.exp(-0.25),
        5e-3,
        blackWall(),
        SHAFTS
            + "--use Near@LightShafts.Color --set LightShafts.Anisotropy=0 --set LightShafts.Shadows=0 --use Distant --set Distant.Intensity="
            + 4 * Math.PI);
  }

  @Test
  void shaftsScatterABeamOnceByThePhaseFunction() throws IOException {
    // Light that goes in and comes straight back is dimmed twice.
    double backwards = (1 - 0.25) / (4 * Math.PI * Math.pow(1.5, 3));
    assertSeen(
        100 * backwards * (1 - Math.exp(-1)) / 2,
        1e-3,
        blackWall(),
        SHAFTS + "--set LightShafts.Anisotropy=0.5 --use Distant --set Distant.Intensity=100");
  }

  @Test
  void shaftsIntegrateALampAndShowItsShadow() throws IOException {
    // A lamp 1 from the ray's end gives the arctangent of the length. The haze is too thin to dim
    // it.
    String lamp =
        SHAFTS
            + "--set LightShafts.Density=1e-5 --set LightShafts.Anisotropy=0 --use Near=Point --set Near.Position=1,0,0 --set Near.Intensity="
            + 4e5 * Math.PI;
    assertSeen(Math.atan(2), 1e-3, blackWall(), lamp);
    Shape screen = Shape.quad(new Triple(0.5, -1, 0.5), new Triple(0, 2, 0), new Triple(0, 0, 3));
    assertSeen(Math.atan(1), 5e-3, blackWall().mesh(screen, TestScene.matte(0, "")), lamp);
    TestScene second =
        blackWall().light("'type':'point','name':'far','intensity':" + 8e5 * Math.PI, 2, 0, 0);
    assertSeen(Math.atan(1), 1e-3, second, lamp + " --set LightShafts.Light=far");
  }

  @Test
  void whiteHazeUnderAWhiteSkyKeepsItsEnergy() throws IOException, BundleException {
    installWhiteSky();
    String options = SHAFTS + "--use White --set LightShafts.Shadows=0 ";
    assertSeen(1, 0.02, empty(), options);
    assertSeen(Math.exp(-1), 1e-5, empty(), options + "--set LightShafts.Light=Lamps");
  }

  @Test
  void anEvenDeckDimsAndScattersAsASlab() throws IOException, BundleException {
    installEven();
    assertSeen(Math.exp(-1), 1e-5, glowingWall(), DECK + "--set Clouds.Color=0");
    String sun =
        "--use Distant --set Distant.Direction=0,-1,0 --set Clouds.Diffusion=0 --set Clouds.Anisotropy=0 --set Distant.Intensity="
            + 4 * Math.PI;
    assertSeen(Math.exp(-0.25) * (1 - Math.exp(-1)), 1e-4, blackWall(), DECK + sun);
    // Straight up, each point's two ways add up to the whole depth.
    assertSeen(
        new Triple().set(0.5 * Math.exp(-0.5)),
        1 - Math.exp(-0.5),
        2e-3,
        skywards(),
        DECK + sun + " --set Clouds.Altitude=1");
  }

  @Test
  void decksCastShadowsAndHideEachOtherByHeight() throws IOException, BundleException {
    installEven();
    String decks =
        DECK
            + "--set Clouds.Altitude=5 --custom Clouds.Low=Deck --use Lower=Even@Clouds.Low::Density --set Clouds.Low::Altitude=2 --set Clouds.Low::Depth=1 ";
    assertSeen(
        0.8 * Math.exp(-1.5 / 0.6),
        1e-4,
        whiteWall(),
        decks
            + "--set Clouds.Shadow=1 --use Distant --set Distant.Direction=0,-3,-4 --set Distant.Intensity="
            + Math.PI);
    // The lower deck is black, and is seen first though it was added last.
    assertSeen(
        new Triple().set(0.5 * Math.exp(-1.5)),
        1 - Math.exp(-1.5),
        3e-3,
        skywards(),
        decks
            + "--set Clouds.Low::Color=0 --set Clouds.Diffusion=0 --set Clouds.Anisotropy=0 --use Distant --set Distant.Direction=0,-1,0 --samples 256 --set Distant.Intensity="
            + 4 * Math.PI);

    String many =
        IntStream.range(0, 8)
            .mapToObj(index -> " --custom Clouds.Deck" + index + "=Deck")
            .collect(Collectors.joining());
    String refusal = attempt(empty(), "--use Clouds" + many).err();
    assertTrue(refusal.contains("there may be 8 decks"), refusal);
  }

  private double[] sky(String options) throws IOException {
    return render(
            new TestScene().mesh(Shape.wall(0.01, 9), TestScene.matte(0, "")).pinhole(0, 0, 0),
            "--samples 2 --use Distant --use Clouds --set Clouds.Color=0 --use Background --set Background.Top=1 --set Background.Bottom=1 "
                + options)
        .values();
  }

  private double openSky(double coverage) throws IOException {
    double[] values = sky("--set Clouds.Coverage=" + coverage);
    return Arrays.stream(values, 0, values.length * 3 / 8).average().orElseThrow();
  }

  @Test
  void coverageGoesFromClearToOvercastAndWindMovesIt() throws IOException {
    assertEquals(1, openSky(0), 1e-6);
    assertEquals(0.5, openSky(0.35), 0.3);
    assertEquals(0, openSky(1), 0.03);
    double[] blown = sky("--frames 0-0 --set Clouds.Wind=90,0,0");
    assertArrayEquals(sky("--frames 0-0"), blown);
    assertFalse(Arrays.equals(sky(""), sky("--set Clouds.Wind=90,0,0")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void moreSamplesAllocateNoMore(String method) throws IOException {
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(1, 0), PANE)
            .light("'type':'point'", 0, 0, 1)
            .pinhole(0, 0, 3);
    String options =
        "--use SunSky --use Clouds --use Fog --use LightShafts --use Glow --use LensFlare"
            + " --set Clouds.Altitude=-4 --set Clouds.Coverage=1 --set Clouds.Steps=2 --set Glow.Radius=9 --size 32x32 --method "
            + method
            + " --samples ";
    // Every ray meets every effect. The Vector API allocates until it is compiled, and other
    // threads a little all the time.
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 10 && least >= 8; round++) {
      long few = bytesFor(scene, options + 1);
      least = Math.min(least, Math.abs(bytesFor(scene, options + 33) - few) / (32.0 * 32 * 32));
    }
    assertTrue(least < 8, least + " bytes a sample; the smallest object has 16");
  }
}
