package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** Smoothing and true displacement, through the whole product. */
final class DisplacementIT extends ReliefCase {
  private static final String FINE = "export float GetEdgeLength() { return 0.04; }";

  private static String moving(String statements) {
    return "export void Displacement::Process() { " + statements + " }" + FINE;
  }

  private static TestScene wall() {
    return new TestScene().mesh(Shape.wall(1.25, 0), WHITE).parallel(1, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | true  | export int IsSmoothing() { return 1; }
          false | true  | export float GetSmootingAngle() { return 20; }
          false | false | export int IsSmoothing() { return 1; } export float GetSmoothingAngle() { return 1; }
          true  | false | export int IsSmoothing() { return 0; }
          true  | true  | export int IsSmoothing() { return -1; }
          false | false | int unused;
          """)
  void theMaterialDecidesOnSmoothing(boolean hasNormals, boolean smooth, String functions)
      throws IOException, BundleException {
    installShowing("Apart", "length(N - normalize(P))", functions);
    Shape ball = Shape.ball(12);
    if (!hasNormals) {
      ball.attributes.remove("NORMAL");
    }
    TestScene scene = new TestScene().mesh(ball, WHITE).parallel(0.6, 5);
    double apart = render(scene, "--use Apart --samples 4").mean().x - 2;
    assertTrue(smooth ? apart < 0.01 : apart > 0.05, "N is off by " + apart);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void aWaveHasItsHeightsAndNormals(String method) throws IOException, BundleException {
    installShowing(
        "Wave", "vector(P[2], N[0], 0)", moving("P += N * 0.2 * sin(2.5 * (2 * s - 1));"));
    Pixels picture = render(wall(), "--use Wave --method " + method);
    for (int x = 0; x < 16; x++) {
      double slope = 0.4 * Math.cos(2 * across(x));
      assertShown(
          0.2 * Math.sin(2 * across(x)),
          -slope / Math.hypot(1, slope),
          0,
          picture.colour(x, 5),
          0.003);
    }
  }

  @Test
  void aCubeBecomesABallWhereverItsInstanceStands() throws IOException, BundleException {
    installShowing(
        "Ball",
        "length(P - point(0, 0, -1))",
        moving("P = point(0, 0, -1) + 1.5 * normalize(P - point(0, 0, -1));"));
    String node = "'translation':[0,0,-1],'scale':[-0.5,0.7,0.3]";
    TestScene scene = new TestScene().mesh(oneMesh(Shape.box(1, 1, 1)), WHITE, node).parallel(1, 5);
    for (double value : render(scene, "--use Ball --samples 4").values()) {
      assertEquals(3.5, value, 0.003);
    }
  }

  /** The quads as one mesh, whose vertices are split wherever they meet. */
  private static Shape oneMesh(List<Shape> quads) {
    int[] indices = new int[6 * quads.size()];
    Arrays.setAll(indices, index -> quads.get(index / 6).indices[index % 6] + 4 * (index / 6));
    Function<String, double[]> joined =
        name ->
            quads.stream()
                .flatMapToDouble(quad -> Arrays.stream(quad.attributes.get(name)))
                .toArray();
    return new Shape(joined.apply("POSITION"), indices)
        .with("TEXCOORD_0", joined.apply("TEXCOORD_0"));
  }

  @Test
  void noLightGetsIntoAClosedShape() throws IOException, BundleException {
    installWhiteSky();
    install(
        "AddMOP(\"Torn\");",
        """
        export void Scatter() { AddDiffuse(1, Nf); }
        export void Displacement::Process() { P += N * 0.3 * (s + sin(9 * t)) + Ng * 0.1; }
        export float GetEdgePixels() { return 1; }
        """);
    String options = "--use Torn --use White --size 32x32 --samples 16 --depth 8";
    List<Shape> box = Shape.box(1, 2, 1.5);
    for (Shape closed : List.of(oneMesh(box), Shape.ball(5))) {
      TestScene scene = new TestScene().mesh(closed, WHITE).pinhole(0.1, 0.2, 0);
      assertEquals(0, render(scene, options).mean().x);
    }
    // Objects of their own are not sewn together.
    TestScene loose = new TestScene().meshes(box, WHITE).pinhole(0.1, 0.2, 0);
    assertTrue(render(loose, options).mean().x > 0.1);
  }

  @Test
  void aCoarseBallThatDoesNotMoveStaysSmooth() throws IOException, BundleException {
    installShowing("Still", "length(N - normalize(P))", moving("P += 0;"));
    TestScene scene = new TestScene().mesh(Shape.ball(6), WHITE).parallel(0.6, 5);
    assertEquals(2, render(scene, "--use Still --samples 4").mean().x, 1e-3);
  }

  @Test
  void theFootprintIsTheDicingSize() throws IOException, BundleException {
    installShowing("Width", "P[2]", moving("P += N * (RayWidth + 10 * GetUV(0)[2]);"));
    assertEquals(
        2 + 0.04 + 10 * 0.04 / 2.5, render(wall(), "--use Width --samples 1").mean().x, 1e-4);
  }

  @Test
  void eachFrameHasItsOwnShape() throws IOException, BundleException {
    installShowing("Rising", "P[2]", moving("P += N * floor(R_CurFrame / 2);"));
    studio
        .run(
            "render",
            wall().write(folder.resolve("wall.gltf")),
            "-o",
            folder.resolve("#.exr"),
            "--size",
            "4x4",
            "--samples",
            1,
            "--frames",
            "1-4",
            "--use",
            "Rising")
        .succeeded();
    for (int frame = 1; frame <= 4; frame++) {
      assertEquals(2 + (frame >> 1), studio.read(folder.resolve(frame + ".exr")).mean().x, 1e-3);
    }
  }

  @Test
  void theAutomaticCameraFramesTheDisplacedShape() throws IOException, BundleException {
    installShowing("Stays", "0", "");
    installShowing(
        "Moves", "0", "export void Displacement::Process() { P = 3 * P + vector(9, 0, 0); }");
    TestScene scene = new TestScene().mesh(Shape.ball(8), WHITE);
    Pixels still = render(scene, "--use Stays --samples 16");
    Pixels moved = render(scene, "--use Moves --samples 16");
    assertEquals(2, still.grey(8, 8), 1e-3);
    for (int x = 0; x < 16; x++) {
      assertEquals(still.alpha(x, 8), moved.alpha(x, 8), 0.07);
      assertEquals(still.grey(x, 8), moved.grey(x, 8), 0.14);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void aDisplacedEmitterLightsFromWhereItIs(String method) throws IOException, BundleException {
    install(
        "AddMOP(\"Lowered\");",
        "export void Scatter() { if (P[2] > 0.7) AddEmission(1); else AddDiffuse(1, Nf); }"
            + moving("if (P[2] > 0.7) Displace(2);"));
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(0.1, 0), WHITE)
            .mesh(Shape.wall(-0.25, 3), WHITE)
            .parallel(0.01, 0.5);
    // The form factor of a square of half side 0.25, one unit above the point.
    double sine = 0.25 / Math.hypot(1, 0.25);
    double expected = 4 / Math.PI * sine * Math.atan(sine);
    String options = "--use Lowered --size 4x4 --samples 256 --depth 1 --method " + method;
    assertEquals(expected, render(scene, options).mean().x, 0.02 * expected);
  }

  /** A ramp from black to white, over a square with a side of 4, at a slope of 0.75. */
  @ParameterizedTest
  @ValueSource(strings = {"bump -bm 75", "disp -mm 0 3"})
  void anObjHeightMapTiltsItsSurface(String statement) throws IOException, BundleException {
    BufferedImage ramp = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
    for (int pixel = 0; pixel < 256 * 256; pixel++) {
      ramp.setRGB(pixel % 256, pixel / 256, pixel % 256 * 0x010101);
    }
    ImageIO.write(ramp, "png", folder.resolve("ramp.png").toFile());
    Files.writeString(
        folder.resolve("a.mtl"), "newmtl m\nKd 1\n" + statement + " -clamp on ramp.png");
    String square =
        "mtllib a.mtl;v 0 0 0;v 4 0 0;v 4 4 0;v 0 4 0;vt 0 0;vt 1 0;vt 1 1;vt 0 1;usemtl m;f 1/1 2/2 3/3 4/4";
    Path model = Files.writeString(folder.resolve("a.obj"), square.replace(';', '\n'));
    install("AddROP(\"Sideways\");", "export void VolumeOut() { Ci = 1 - I[0]; Oi = 1; }");
    Path out = folder.resolve("out.exr");
    studio
        .run("render", model, "-o", out, "--size", "9x9", "--samples", 1024, "--use", "Sideways")
        .succeeded();
    // Under the sky 1 + x, a white plane shows 1 + 2/3 of its normal's x. A bump still has the
    // horizon of its flat triangle, so only the side that it leans to is certain.
    double shown = studio.read(out).grey(4, 4);
    assertTrue(
        statement.startsWith("bump") ? shown < 0.75 : Math.abs(shown - 0.6) < 0.01,
        "it shows " + shown);
  }

  @Test
  void aJavaMaterialDisplaces() throws IOException, BundleException {
    String members =
        """
        public Material prepare(MaterialSetup setup) { return new Material() {
          public boolean has(Section section) { return section == Section.SHADE; }
          public void run(Section section, ShadeContext context) {
            context.colour().set(2).add(context.normal());
          }
          public Relief relief() { return new Relief() {
            public Optional<Displacement> displacement() { return Optional.of(context ->
              context.movePoint(new Triple(0, 0, 0.75 * context.position().y).add(context.position())));
            }};
          }};
        }
        """;
    start(
        JavaBundle.operator("Ramp", "MOP", "MaterialOperator", members)
            .write(folder.resolve("ramp.jar")));
    assertSlope(0, 0.75, render(wall(), "--use Ramp --samples 1").mean(), 2e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export int IsDisplacement() { return 1; } | there is no function Displacement::Process
          export float GetSmoothingAngle() { return -5; } | the smoothing angle must be at least 0, not -5
          export void Displacement::Process() { P += log(s); } | Bad displaces the point -1.25,
          export void Displacement::Process() {} export float GetEdgeLength() { return 0; } | needs an edge length above 0
          export void Displacement::Process() {} export float GetEdgeLength() { return 1e-5; } | displacing thing takes the scene past
          export void Displacement::Process() {} export string GetDisplacementMode() { return "Bum"; } | did you mean Bump?
          """)
  void mistakesGetOneMessage(String functions, String message) throws IOException, BundleException {
    installShowing("Bad", "0", functions);
    Studio.Outcome outcome = attempt(wall(), "--use Bad --threads 1");
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains(message), outcome.err());
  }
}
