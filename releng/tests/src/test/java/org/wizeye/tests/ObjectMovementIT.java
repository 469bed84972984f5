package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** The ObjOPs that move things, held to geometry. A last ObjOP prints what they have left. */
final class ObjectMovementIT extends ProductCase {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int Z = 2;
  private static final int PLACE = 3;

  @BeforeEach
  void installProbe() throws IOException, BundleException {
    install(
        "AddObjOP(\"Probe\");",
        """
        export void Process() {
            matrix m = Obj_GetMatrix();
            for (int row = 0; row < 4; row++) printf("%.9f %.9f %.9f\\n", m[row][0], m[row][1], m[row][2]);
        }\
        """);
  }

  /** The thing at 1, 0, 0, and a mark of twice the size at 0, 0, -4. */
  private static TestScene scene() {
    TestScene scene =
        new TestScene()
            .mesh(
                Shape.wall(0.5, 0),
                TestScene.glowing(),
                "'name':'thing','translation':[1,0,0]",
                "'name':'mark','translation':[0,0,-4],'scale':[2,2,2]");
    scene.add(
        "nodes",
        "'name':'eye','translation':[0,0,3],'camera':"
            + scene.add(
                "cameras",
                "'name':'eye','type':'orthographic','orthographic':{'znear':0,'zfar':99,'xmag':4,'ymag':4}"));
    return scene;
  }

  private List<Triple> rows(String name, String options) throws IOException {
    return attempt(scene(), "--size 1x1 --samples 1 " + options + " --use Probe@" + name)
        .succeeded()
        .out()
        .lines()
        .map(line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .map(row -> new Triple(row[0], row[1], row[2]))
        .toList();
  }

  private static String path(String target, List<String> points) {
    return "--use FollowPath@"
        + target
        + IntStream.range(0, points.size())
            .mapToObj(index ->
                " --custom FollowPath.P"
                    + index
                    + "=vector --set FollowPath.P"
                    + index
                    + "="
                    + points.get(index))
            .collect(Collectors.joining());
  }

  @Test
  void transformGoesByItsSpace() throws IOException {
    String turn =
        "--use Transform@thing --set Transform.Rotation=0,0,90 --set Transform.Position=0,0,2";
    List<Triple> centred = rows("thing", turn + " --set Transform.Scale=3,1,1");
    assertColour(0, 3, 0, centred.get(X), 1e-8);
    assertColour(1, 0, 2, centred.get(PLACE), 1e-8);
    assertColour(0, 1, 2, rows("thing", turn + " --set Transform.Space=World").get(PLACE), 1e-8);
    assertColour(2, -1, 2, rows("thing", turn + " --set Transform.Pivot=1,0,0").get(PLACE), 1e-8);
    assertColour(
        2,
        0,
        -4,
        rows(
                "mark",
                "--use Transform@mark --set Transform.Position=1,0,0 --set Transform.Space=Object")
            .get(PLACE),
        1e-8);
    // About X first: Y goes to Z, which the turn about Y takes to X.
    assertColour(
        1,
        0,
        0,
        rows("thing", "--use Transform@thing --set Transform.Rotation=90,90,0").get(Y),
        1e-8);
  }

  @Test
  void keysMoveWhatIsRendered() throws IOException {
    Pixels picture =
        render(
            scene(),
            "--samples 4 --frames 3 --use Transform@thing --key Transform.Position@1=0,0,0 --key Transform.Position@5=4,4,0");
    assertEquals(1, picture.grey(14, 4), 1e-6);
    assertEquals(0, picture.alpha(10, 8));
  }

  @Test
  void cameraAndLampMove() throws IOException {
    Pixels picture =
        render(scene(), "--samples 4 --use Transform@eye --set Transform.Position=3,0,0");
    assertEquals(1, picture.grey(1, 8), 1e-6);
    assertEquals(0, picture.alpha(8, 8));
    TestScene wall =
        new TestScene().mesh(Shape.wall(1, 0), TestScene.matte(1, "")).parallel(0.001, 1);
    assertEquals(
        1 / Math.PI,
        render(
                wall,
                "--samples 1 --use Point --set Point.Intensity=4 --use Transform@Point --set Transform.Position=0,0,2")
            .grey(8, 8),
        1e-3);
  }

  @Test
  void aimFollowsTheTargetAfterItsOwnOperators() throws IOException {
    String moved = " --use Transform@mark --set Transform.Position=4,0,0 --set AimAt.Target=mark";
    List<Triple> thing = rows("thing", "--use AimAt@thing" + moved);
    assertColour(0.6, 0, -0.8, thing.get(Z), 1e-8);
    assertColour(0, 1, 0, thing.get(Y), 1e-8);
    assertColour(1, 0, 0, thing.get(PLACE), 1e-8);
    assertColour(
        -0.8, 0, 0.6, rows("eye", "--use AimAt@eye --set AimAt.Offset=0,0,4" + moved).get(Z), 1e-8);
    assertColour(0, 0, 2, rows("mark", "--use AimAt@mark --set AimAt.Front=+X").get(X), 1e-8);
    assertColour(1, 0, 0, rows("eye", "--use AimAt@eye --set AimAt.Roll=90").get(Y), 1e-8);
    assertColour(0, 1, 0, rows("eye", "--use AimAt@eye --set AimAt.Offset=0,-5,3").get(Z), 1e-8);
  }

  @Test
  void straightPathIsCoveredAtAnEvenSpeed() throws IOException {
    String path =
        path("thing", List.of("0,0,0", "1,0,0", "1,0,3"))
            + " --set FollowPath.Curve=Linear --set FollowPath.Duration=8 --frames ";
    List<Triple> early = rows("thing", path + 2);
    assertColour(0.5, 0, 0, early.get(PLACE), 1e-8);
    assertColour(1, 0, 0, early.get(Z), 1e-8);
    assertColour(1, 0, 1, rows("thing", path + 5).get(PLACE), 1e-8);
    assertColour(1, 0, 3, rows("thing", path + 50).get(PLACE), 1e-8);
    assertColour(0, 0, 1, rows("thing", path + "2 --set FollowPath.FaceAlong=0").get(Z), 1e-8);
  }

  @Test
  void closedPathThroughACircleBanksInwards() throws IOException {
    List<String> circle =
        IntStream.range(0, 24)
            .mapToObj(index ->
                2 * Math.cos(index * Math.PI / 12) + ",0," + 2 * Math.sin(index * Math.PI / 12))
            .toList();
    List<Triple> rows =
        rows(
            "thing",
            path("thing", circle)
                + " --set FollowPath.Closed=1 --set FollowPath.Progress=1.1 --set FollowPath.Bank=2");
    double cosine = Math.cos(0.2 * Math.PI);
    double sine = Math.sin(0.2 * Math.PI);
    assertColour(2 * cosine, 0, 2 * sine, rows.get(PLACE), 2e-3);
    assertColour(-sine, 0, cosine, rows.get(Z), 5e-3);
    double half = Math.sqrt(0.5);
    assertColour(-half * cosine, half, -half * sine, rows.get(Y), 5e-3);
  }

  @Test
  void mistakesAreNamed() throws IOException, BundleException {
    assertRefused(
        "no object, camera or light marc; did you mean mark?",
        "--use AimAt@thing --set AimAt.Target=marc");
    assertRefused(
        "in a circle: thing, mark, thing",
        "--use A=AimAt@thing --use B=AimAt@mark --set A.Target=mark --set B.Target=thing");
    install(
        "AddObjOP(\"Lost\");", "export void Process() { Obj_SetPos(sqrt(-1.0) / 0.0 + 1 / 0.0); }");
    assertRefused("finite", "--use Lost@thing");
    assertTrue(
        attempt(scene(), "--samples 1 --use Subdivide@eye")
            .succeeded()
            .err()
            .contains("the camera eye stays as it is"));
  }

  private void assertRefused(String words, String options) throws IOException {
    Studio.Outcome outcome = attempt(scene(), options);
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains(words), outcome.err());
  }

  /**
   * In a shutter of one frame the square, which is 1 wide, slides by 2. So it covers the middle
   * half the time.
   */
  @Test
  void motionBlurSeesTheMovementAndTheFramesOwnOptions() throws IOException {
    Pixels picture =
        render(
            scene(),
            "--samples 256 --frames 2 --set Render.Shutter=1 --use Transform@thing"
                + " --key Transform.Position@1=-2,3,0 --key Transform.Position@3=2,3,0"
                + " --use Subdivide@thing --key Subdivide.Levels@2=1:step --key Subdivide.Levels@2.1=2"
                + " --use Visibility@thing --key Visibility.Hidden@2=0:step --key Visibility.Hidden@2.1=1");
    assertEquals(0.5, picture.alpha(10, 2), 0.03);
    assertEquals(0.125, picture.alpha(12, 2), 0.03);
    assertEquals(0, picture.alpha(13, 2));
  }

  /**
   * Where its corners do not stay, a square's border becomes the cubic B-spline, which holds 61 /
   * 90 of it.
   */
  @Test
  void subdividedObjectIsRendered() throws IOException {
    TestScene square = new TestScene().mesh(Shape.wall(1, 0), TestScene.glowing()).parallel(1, 3);
    assertEquals(1, render(square, "--use Subdivide --samples 4").mean().x, 1e-6);
    assertEquals(
        61 / 90.0,
        render(square, "--use Subdivide --set Subdivide.Levels=5 --set Subdivide.CornerAngle=180")
            .mean()
            .x,
        0.005);
  }

  @Test
  void materialReadsAnObjectsParameters() throws IOException, BundleException {
    install(
        "AddMOP(\"Tinted\");",
        "export void Process() { color tint = Obj_GetParm(ObjId, \"Tint\"); Ci = tint + color(0, 0, 1); }");
    Pixels picture =
        render(
            scene(),
            "--samples 1 --use Tinted --use Visibility@thing --custom Visibility.Tint=color --set Visibility.Tint=1,2,0");
    assertColour(1, 2, 1, picture.colour(10, 8), 1e-6);
    assertColour(0, 0, 1, picture.colour(7, 8), 1e-6);
    assertRefused("an object has no vector Tint", "--use Tinted");
  }
}
