package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** POPs and PcOPs against closed forms. An ROP prints the particles that a frame has. */
final class ParticlesIT extends ProductCase {
  private static final double GRAVITY = 9.81;
  private static final String PRINTER =
      """
      export void Prepare() {
          int a = GetParticles("p");
          for (int i = 0; i < p_count(a); i++) {
              point x = p_getpos(a, i);
              vector v = p_getvectorparm(a, i, P_VELOCITY), r = p_getrot(a, i);
              printf("%g %.17g %.17g %.17g %.17g %.17g %.17g %.17g %.17g %.17g %.17g\\n", R_CurFrame, x[0], x[1], x[2],
                     v[0], v[1], v[2], r[0], r[1], r[2], p_getparm(a, i, P_AGE));
          }
      }
      export void Bkgr() {}
      """;

  /** One particle of radius 0.1 that lives for ever. */
  private static final String ONE =
      "--use p=Emitter --set p.Rate=0 --set p.Burst=1 --set p.Life=0 --set p.Spread=0 --set p.Radius=0.1 ";

  private static final String DROP = ONE + "--set p.Speed=0 --use Gravity ";
  private static final String STORM =
      "--use p=Emitter --set p.Life=0.3 --set p.LifeVariation=0.5 --set p.Spread=170 --set p.Spin=90"
          + " --set p.Position=0,0.3,0 --key p.Rate@0=50 --key p.Rate@9=300 --set p.Shrink=0.5 --use Gravity --use Wind"
          + " --set Wind.Turbulence=3 --use Collision --set Collision.Object=floor ";

  private record Particle(
      double frame, Triple position, Triple velocity, Triple rotation, double age) {
    static Particle parse(String line) {
      double[] all = Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      return new Particle(
          all[0],
          new Triple(all[1], all[2], all[3]),
          new Triple(all[4], all[5], all[6]),
          new Triple(all[7], all[8], all[9]),
          all[10]);
    }
  }

  private boolean printerInstalled;

  private static Shape level(double half) {
    return Shape.quad(
        new Triple(-half, 0, half), new Triple(2 * half, 0, 0), new Triple(0, 0, -2 * half));
  }

  private static TestScene floor() {
    return new TestScene()
        .mesh(level(50), TestScene.matte(1, ""), "'name':'floor'")
        .pinhole(0, 1, 3)
        .sun();
  }

  /** Adds a node that moves evenly from the origin, and gets there after a second. */
  private static TestScene moving(TestScene scene, Shape shape, Triple end) {
    ByteBuffer keys = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    keys.asFloatBuffer()
        .put(new float[] {0, 1, 0, 0, 0, (float) end.x, (float) end.y, (float) end.z});
    int buffer =
        scene.add(
            "buffers",
            "'byteLength':32,'uri':'data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(keys.array())
                + "'");
    String floats =
        "'componentType':5126,'count':2,'bufferView':"
            + scene.add("bufferViews", "'byteLength':32,'buffer':" + buffer);
    int times = scene.add("accessors", floats + ",'type':'SCALAR','min':[0],'max':[1]");
    int places = scene.add("accessors", floats + ",'type':'VEC3','byteOffset':8");
    int node = scene.mesh(shape, "", "'name':'mover'").add("nodes", "'name':'next'") - 1;
    scene.add(
        "animations",
        "'samplers':[{'input':"
            + times
            + ",'output':"
            + places
            + "}],'channels':[{'sampler':0,'target':{'node':"
            + node
            + ",'path':'translation'}}]");
    return scene;
  }

  private Studio.Outcome frames(TestScene scene, String frames, String options) throws IOException {
    String command = "--method classic --samples 1 --frames " + frames + " " + options;
    return studio.run(
        Stream.concat(
                Stream.of(
                    "render",
                    scene.write(folder.resolve("scene.gltf")),
                    "-o",
                    folder.resolve("#.exr")),
                Stream.of(command.split(" +", -1)).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private List<Particle> particles(TestScene scene, String frames, String options)
      throws IOException, BundleException {
    if (!printerInstalled) {
      install("AddROP(\"Printer\");", PRINTER);
      printerInstalled = true;
    }
    return frames(scene, frames, options + " --size 1x1 --set p.Balls=0 --use Printer")
        .succeeded()
        .out()
        .lines()
        .map(Particle::parse)
        .toList();
  }

  private Particle one(TestScene scene, int frame, String options)
      throws IOException, BundleException {
    List<Particle> all = particles(scene, frame + "-" + frame, options);
    assertEquals(1, all.size());
    return all.getFirst();
  }

  @Test
  void jetIsAParabolaWithEvenGaps() throws IOException, BundleException {
    List<Particle> jet =
        particles(
            floor(),
            "48-48",
            "--use p=Emitter --set p.Rate=70 --set p.Life=0.95 --set p.Spread=0 --set p.Direction=3,4,0 --set p.Speed=5 --use Gravity");
    assertEquals(66, jet.size());
    for (int index = 0; index < jet.size(); index++) {
      double age = (66 - index) / 70.0;
      assertEquals(age, jet.get(index).age(), 1e-9);
      assertColour(3 * age, 4 * age - GRAVITY * age * age / 2, 0, jet.get(index).position(), 1e-9);
    }
  }

  @Test
  void rateFollowsItsEnvelopeAndSpreadFillsItsCone() throws IOException, BundleException {
    List<Particle> spray =
        particles(
            floor(),
            "24-24",
            "--use p=Emitter --key p.Rate@0=0 --key p.Rate@24=4000 --set p.Spread=60 --set p.Speed=1");
    assertEquals(2000, spray.size());
    DoubleSummaryStatistics cosines =
        spray.stream().mapToDouble(one -> one.velocity().y).summaryStatistics();
    assertEquals(0.75, cosines.getAverage(), 0.01);
    assertEquals(0.5, cosines.getMin(), 0.003);
  }

  @Test
  void dragAndWindReachTheirTerminalSpeeds() throws IOException, BundleException {
    double terminal = GRAVITY / 2;
    Particle falling = one(floor(), 24, DROP + "--use Drag --set Drag.Linear=2");
    assertEquals(-terminal * (1 - Math.exp(-2)), falling.velocity().y, 1e-9);
    assertEquals(-terminal * (1 - (1 - Math.exp(-2)) / 2), falling.position().y, 1e-9);
    assertEquals(
        -Math.sqrt(GRAVITY / 0.5),
        one(floor(), 200, DROP + "--use Drag --set Drag.Linear=0 --set Drag.Quadratic=0.5")
            .velocity()
            .y,
        1e-6);
    assertColour(
        0,
        -GRAVITY / 1e4,
        3,
        one(floor(), 2, DROP + "--use Wind --set Wind.Velocity=0,0,3 --set Wind.Grip=1e4")
            .velocity(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --set Collision.Object=floor"})
  void bouncesLoseHeightByTheSquareAndEndAtRest(String obstacle)
      throws IOException, BundleException {
    String options =
        DROP + "--set p.Position=0,1.1,0 --use Collision --set Collision.Bounce=0.8" + obstacle;
    // It lands after 0.45 s, 1.17 s and 1.75 s.
    int[] frames = {19, 35, 48};
    for (int bounce = 0; bounce < frames.length; bounce++) {
      Particle ball = one(floor(), frames[bounce], options);
      double peak = ball.position().y - 0.1 + ball.velocity().dot(ball.velocity()) / (2 * GRAVITY);
      assertEquals(Math.pow(0.64, bounce + 1), peak, 3e-4);
    }
    Particle resting = one(floor(), 240, options);
    assertColour(0, 0.1, 0, resting.position(), 1e-6);
    assertColour(0, 0, 0, resting.velocity(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --set Collision.Object=floor"})
  void frictionStopsASlideWhereCoulombSays(String obstacle) throws IOException, BundleException {
    // Across the edge between the floor's two triangles.
    Particle puck =
        one(
            floor(),
            48,
            ONE
                + "--set p.Position=-0.5,0.1,0 --set p.Direction=1,0,0 --use Gravity --use Collision --set Collision.Friction=0.3"
                + obstacle);
    assertColour(-0.5 + 9 / (2 * 0.3 * GRAVITY), 0.1, 0, puck.position(), 1e-3);
  }

  @Test
  void slopeHoldsOrLetsSlide() throws IOException, BundleException {
    String slope =
        DROP
            + "--set p.Position=0.06,0.08,0 --use Collision --set Collision.Normal=3,4,0 --set Collision.Friction=";
    assertEquals(
        GRAVITY * (0.6 - 0.5 * 0.8), one(floor(), 24, slope + 0.5).velocity().length(), 1e-6);
    assertColour(0.06, 0.08, 0, one(floor(), 24, slope + 0.76).position(), 1e-9);
    assertEquals(List.of(), particles(floor(), "24-24", slope + "0 --set Collision.Kill=1"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void nothingLeaksFromAClosedMesh(double thickness) throws IOException, BundleException {
    TestScene scene = floor().mesh(Shape.ball(8), "", "'name':'shell','scale':[2,1,-1]");
    List<Particle> gas =
        particles(
            scene,
            "12-12",
            ONE.replace("Burst=1", "Burst=100").replace("Spread=0", "Spread=180")
                + "--set p.Speed=200 --use Collision --set Collision.Object=shell --set Collision.Bounce=1 --set Collision.Friction=0 --set Collision.Thickness="
                + thickness);
    assertEquals(100, gas.size());
    for (Particle one : gas) {
      assertTrue(
          one.position().multiply(new Triple(0.5, 1, 1)).length() < 1 - 0.04 * thickness,
          one.toString());
      assertEquals(200, one.velocity().length(), 1e-6);
    }
  }

  @Test
  void movingObjectBatsCarriesAndEmits() throws IOException, BundleException {
    TestScene scene = moving(floor(), level(1), new Triple(0, 40, 0));
    Particle batted =
        one(
            scene,
            12,
            ONE
                + "--set p.Speed=0 --set p.Position=0,5.1,0 --use Collision --set Collision.Object=mover");
    assertColour(0, 60, 0, batted.velocity(), 1e-4);
    assertEquals(5.1 + 60 * (0.5 - 0.125), batted.position().y, 1e-4);
    List<Particle> riding =
        particles(scene, "5-6", "--use p=Scatter --set p.On=mover --set p.Count=1");
    assertColour(
        0,
        40 / 24.0,
        0,
        new Triple().setDifference(riding.getLast().position(), riding.getFirst().position()),
        1e-5);
    for (String source : List.of("Parent", "From")) {
      for (Particle left :
          particles(
              scene,
              "12-12",
              "--use p=Emitter --set p.Spread=0 --set p.Inherit=0.5 --set p."
                  + source
                  + "=mover")) {
        assertEquals(40 * (0.5 - left.age()) + (20 + 3) * left.age(), left.position().y, 1e-4);
      }
    }
  }

  @Test
  void scatterIsEvenOverUnequalTriangles() throws IOException, BundleException {
    // A fan about a point near one corner of the unit square, stretched to 4 by 1.
    Shape fan =
        new Shape(
            new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0.1, 0.3, 0},
            0,
            1,
            4,
            1,
            2,
            4,
            2,
            3,
            4,
            3,
            0,
            4);
    List<Particle> strewn =
        particles(
            floor().mesh(fan, "", "'name':'fan','scale':[4,1,1]"),
            "1-1",
            "--use p=Scatter --set p.On=fan --set p.Count=3200 --set p.Height=0.5");
    int[] cells = new int[64];
    for (Particle one : strewn) {
      assertEquals(0.5, one.position().z, 1e-9);
      int column = (int) (2 * one.position().x);
      cells[8 * column + (int) (8 * one.position().y)]++;
      // Y is turned onto the normal, which is Z.
      assertEquals(
          1,
          Math.sin(Math.toRadians(one.rotation().x)) * Math.cos(Math.toRadians(one.rotation().y)),
          1e-9);
    }
    // With 63 degrees of freedom, chance leaves this range twice in a thousand times.
    double chiSquare =
        IntStream.of(cells).mapToDouble(count -> (count - 50.0) * (count - 50) / 50).sum();
    assertTrue(chiSquare > 33.9 && chiSquare < 103.4, "chi-square is " + chiSquare);
  }

  @Test
  void scatteredParticlesFallFromTheirStart() throws IOException, BundleException {
    String options =
        "--use p=Scatter --set p.On=floor --set p.Count=1 --set p.Start=12 --use Gravity";
    assertEquals(0, one(floor(), 5, options).position().y);
    assertEquals(-GRAVITY / 2, one(floor(), 36, options).position().y, 1e-9);
  }

  @Test
  void frameAloneHasTheBitsThatItHasInASequence() throws IOException {
    TestScene scene = moving(floor(), level(0.3), new Triple(0, 1, 0));
    String options =
        STORM
            + "--use bat=Collision --set bat.Object=mover --set p.Radius=0.1 --set p.Start=0.1 --size 24x24 --threads ";
    frames(scene, "5-9", options + 2).succeeded();
    double[] inSequence = studio.read(folder.resolve("9.exr")).values();
    assertFalse(Arrays.equals(inSequence, studio.read(folder.resolve("8.exr")).values()));
    frames(scene, "9-9", options + 1).succeeded();
    assertArrayEquals(inSequence, studio.read(folder.resolve("9.exr")).values());
  }

  @Test
  void sequenceTakesEachStepOnceUnlessItLooksAtTheFrame() throws IOException, BundleException {
    install(
        "AddPOP(\"Counter\"); AddParmToOP(\"check\", \"Looks\");",
        """
        int a, global = 5;
        export void Prepare() { SetSimulation(1, 2); a = p_open(1, P_ITEM); p_init(a); }
        export void Step() {
            if (FindGuiVar("Looks")) p_setrot(a, 0, CurCamera.Dir);
            p_setparm(a, 0, P_AGE, p_getparm(a, 0, P_AGE) + global++);
            printf("%g ", R_CurFrame);
        }
        export void Show() { printf("[%g] ", p_getparm(a, 0, P_AGE)); p_setparm(a, 0, P_AGE, -1); }
        """);
    assertEquals(
        "1 1.5 [10] 2 2.5 [20] ",
        frames(floor(), "2-3", "--size 1x1 --use Counter").succeeded().out());
    assertEquals(
        "1 1.5 [10] 1 1.5 2 2.5 [20] ",
        frames(floor(), "2-3", "--size 1x1 --use Counter --set Counter.Looks=1").succeeded().out());
  }

  @Test
  void clonesStandWhereTheyArePutAndMaterialsReadThem() throws IOException, BundleException {
    install(
        "AddPOP(\"Pair\");",
        """
        export void Prepare() {
            int a = p_open(3, P_OBJECT), tile = GetObjectByName("tile");
            int heat = p_add(a, "float", "heat");
            p_init(a);
            HideOriginal(tile);
            p_setobj(a, 1, tile); p_setpos(a, 1, point(-1, 0, 0)); p_setparm(a, 1, P_COLOR, color(1, 0, 0));
            p_setobj(a, 2, tile); p_setpos(a, 2, point(R_CurFrame, 0, 0)); p_setrot(a, 2, vector(0, 0, -90));
            p_setparm(a, 2, P_SIZE, 0.5); p_setparm(a, 2, P_COLOR, color(0, 0, 1));
            p_setparm(a, 2, P_AGE, 1); p_setparm(a, 2, P_LIFE, 4); p_setparm(a, 2, heat, 0.7);
        }
        """);
    install(
        "AddLayer(\"Heat\");",
        "export color ProcessColor() { return color(GetParticleVar(\"heat\"), CurParticle.Num / 4.0, CurObject.Pos[0]); }");
    // The unit square above and right of its origin, once the node has scaled it.
    TestScene scene =
        new TestScene()
            .mesh(
                Shape.quad(new Triple(), new Triple(2, 0, 0), new Triple(0, 2, 0)),
                TestScene.matte(1, ""),
                "'name':'tile','translation':[0,1,0],'scale':[0.5,0.5,0.5]")
            .parallel(2, 3)
            .sun();
    String options = "--method classic --samples 4 --size 8x8 --use Pair --use ";
    Pixels pixels = render(scene, options + "Particle");
    assertColour(1, 0, 0, pixels.colour(2, 3), 1e-3);
    assertColour(0, 0, 1, pixels.colour(6, 4), 1e-3);
    assertColour(4 / 64.0, 0, 1 / 64.0, pixels.mean(), 1e-4);
    assertEquals(
        0.75, render(scene, options + "Particle --set Particle.Value=Age").grey(6, 4), 1e-3);
    assertColour(0.7, 0.5, 1, render(scene, options + "Heat").colour(6, 4), 1e-3);
  }

  @Test
  void itemsAreBallsAndBlurAlongTheirVelocity() throws IOException {
    TestScene scene = new TestScene().mesh(Shape.wall(1, 9), TestScene.glowing()).parallel(1, 3);
    String options =
        "--method classic "
            + ONE.replace("Radius=0.1", "Radius=0.5")
            + "--set p.Direction=1,0,0 --set p.Position=-1,0,0 --set p.Speed=24";
    Pixels still = render(scene, options);
    // Its outline is a regular polygon of 16 sides.
    double area = 8 * 0.25 * Math.sin(Math.PI / 8);
    assertEquals(area / 4, still.mean().x, 0.002);
    assertEquals(1, still.grey(8, 8), 1e-3);
    assertEquals(0, still.grey(13, 8));
    // It goes from -0.5 to 0.5, and so covers a point at x for the share 1 - x of the time.
    Pixels blurred = render(scene, options + " --set Render.Shutter=1");
    assertEquals(still.mean().x, blurred.mean().x, 0.004);
    assertEquals(1 - 5.5 / 8, blurred.grey(13, 8), 0.08);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --use Scatter | set Scatter.On
          --use Emitter --set Emitter.Object=flor | did you mean floor?
          --use Emitter --use Collision --set Collision.Normal=0,0,0 | Collision.Normal has no length
          """)
  void mistakeIsNamed(String options, String message) throws IOException {
    Studio.Outcome outcome = attempt(floor(), options);
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @Test
  void simulationFollowsObjectsThatObjOpsMove() throws IOException, BundleException {
    Path project = folder.resolve("Drift");
    studio.run("op", "new", "ObjOP", "Drift", "-o", folder).succeeded();
    start(Path.of(studio.run("op", "build", project).succeeded().out().strip()));
    // The floor rises by 2 a second, and lifts what rests on it.
    String options =
        DROP
            + "--set p.Position=1,0.1,0 --use Collision --set Collision.Object=floor --set Collision.Bounce=0"
            + " --use Drift@floor --set Drift.Velocity=0,"
            + 2 / 24.0
            + ",0";
    Particle alone = one(floor(), 12, options);
    assertColour(1, 1.1, 0, alone.position(), 1e-6);
    assertEquals(alone.toString(), particles(floor(), "10-12", options).getLast().toString());
  }

  @Test
  void popReadsCustomParametersAndIsWarnedAbout() throws IOException, BundleException {
    install(
        "AddPOP(\"Marks\");",
        """
        export void Prepare() {
            int a = p_open(1, P_ITEM);
            p_init(a);
            p_showballs(a, 1);
            p_setpos(a, 0, sqrt(-R_CurFrame));
            foreach(CurPOP.CustomParm) printf("%g", CalcGuiVar(CurPOP.CustomParm, 0));
        }
        """);
    Studio.Outcome outcome =
        frames(
                floor(),
                "1-1",
                "--size 1x1 --use Marks --use Gravity --custom Marks.Far=float --set Marks.Far=7")
            .succeeded();
    assertEquals("7", outcome.out());
    assertTrue(outcome.err().contains("makes no use of its PcOPs"), outcome.err());
    assertTrue(outcome.err().contains("not finite"), outcome.err());
  }
}
