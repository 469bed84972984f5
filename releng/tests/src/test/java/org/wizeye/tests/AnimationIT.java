package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Animated glTF files land where the format's formulas put them. */
final class AnimationIT extends MotionCase {
  /** As in BoxAnimated: a parent that rises, and a child that turns. */
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 2, 30", "3, 6, 90", "9, 8, 120"})
  void aChildTurnsWhileItsParentRises(int frame, double height, double degrees) throws IOException {
    int child = node(square(6), "");
    drive(
        scene.add("nodes", "'children':[" + child + "]"),
        "translation",
        "LINEAR",
        0,
        0,
        0,
        0,
        8,
        0);
    clip("Rise");
    turn(child, 120);
    clip("Turn");
    stage();
    spot(frame, "")
        .assertAt(
            6 * Math.cos(Math.toRadians(degrees)), height + 6 * Math.sin(Math.toRadians(degrees)));
  }

  @Test
  void aTurnTakesTheShortWay() throws IOException {
    turn(node(square(8), ""), 270);
    clip("Turn");
    stage();
    spot(2, "").assertAt(8 * Math.sqrt(0.5), -8 * Math.sqrt(0.5));
  }

  @Test
  void aStepHoldsUntilItsKey() throws IOException {
    drive(node(square(0), ""), "translation", "STEP", -3, 0, 0, 5, 2, 0);
    clip("Jump");
    stage();
    spot(3, "").assertAt(-3, 0);
    spot(4, "").assertAt(5, 2);
  }

  /** A cubic spline through the values and slopes of t^3 / 8 and of 4t - t^2 is those curves. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSplineFollowsItsTangents(int time) throws IOException {
    drive(
        node(square(0), ""),
        "translation",
        "CUBICSPLINE",
        9,
        9,
        9,
        0,
        0,
        0,
        0,
        4,
        0,
        6,
        -4,
        0,
        8,
        0,
        0,
        9,
        9,
        9);
    clip("Throw");
    stage();
    spot(time, "").assertAt(Math.pow(time, 3) / 8, 4 * time - time * time);
  }

  @Test
  void whatIsScaledToNothingAtRestCanGrow() throws IOException {
    drive(node(square(0), "'scale':[0,0,0]"), "scale", "LINEAR", 0, 0, 0, 4, 4, 4);
    clip("Grow");
    stage();
    assertEquals(36, spot(3, "").sum(), 0.01);
  }

  /**
   * As in Fox: a chain of joints, with clips that drive the same ones. The paw is at 10, the knee
   * at 5.
   */
  private void leg(double onKnee) {
    int knee = scene.add("nodes", "'translation':[5,0,0]");
    int hip = scene.add("nodes", "'children':[" + knee + "]");
    int binds =
        scene.floats(
            "MAT4", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
            0, -5, 0, 0, 1);
    int skin =
        scene.add("skins", "'joints':" + List.of(hip, knee) + ",'inverseBindMatrices':" + binds);
    double[] weights = {1 - onKnee, onKnee, 0, 0};
    String influences =
        ",'JOINTS_0':"
            + scene.floats(
                "VEC4", IntStream.range(0, 16).mapToDouble(at -> at % 4 == 1 ? 1 : 0).toArray())
            + ",'WEIGHTS_0':"
            + scene.floats(
                "VEC4", IntStream.range(0, 16).mapToDouble(at -> weights[at % 4]).toArray());
    node(
        panel(10, 1, 1, TestScene.glowing(), influences, ""),
        "'translation':[3,3,0],'skin':" + skin);
    turn(knee, 120);
    clip("Walk");
    turn(hip, 120);
    turn(knee, 120);
    clip("Run");
    stage();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, '', 5, 5",
    "0.5, 3, '', 7.5, 2.5",
    "1, 3, --set Render.Animation=Run, -5, 5",
    "1, 3, --set Render.Animation=none, 10, 0",
    "1, 11, --set Render.Loop=1, 5, 5"
  })
  void aSkinFollowsItsJoints(double onKnee, int frame, String options, double x, double y)
      throws IOException {
    leg(onKnee);
    spot(frame, options).assertAt(x, y);
  }

  @Test
  void aProjectOfSeveralModelsKeepsTheirClips() throws IOException {
    leg(1);
    scene.write(folder.resolve("leg.gltf"));
    new TestScene().write(folder.resolve("empty.gltf"));
    Path shot =
        Files.writeString(
            folder.resolve("shot.wiz"),
            "{'format':1,'models':{'a':{'file':'empty.gltf'},'b':{'file':'leg.gltf'}}}"
                .replace('\'', '"'));
    String options = "--frames 3 --samples 64 --filter box --set Render.Animation=Run" + SECONDS;
    Path picture = folder.resolve("out.exr");
    studio
        .run(
            Stream.concat(
                    Stream.of("render", shot, "-o", picture),
                    Stream.of(options.strip().split(" +", -1)))
                .toArray())
        .succeeded();
    Spot.of(studio.read(picture)).assertAt(-5, 5);
  }

  @Test
  void aClipThatIsNotThereIsNamedWithItsNeighbour() throws IOException {
    leg(1);
    Studio.Outcome outcome = attempt(scene, "--set Render.Animation=Wolk");
    assertEquals(1, outcome.code());
    assertTrue(
        outcome.err().contains("no animation Wolk") && outcome.err().contains("Walk"),
        outcome.err());
  }

  @Test
  void morphTargetsAddUpByTheirWeights() throws IOException {
    int mesh =
        panel(
            0,
            1,
            1,
            TestScene.glowing(),
            "",
            ",'targets':[" + target(8, 0, 0) + "," + target(0, 4, 0) + "]");
    drive(node(mesh, "'weights':[1,1]"), "weights", "LINEAR", 0, 1, 1, 0);
    clip("Morph");
    stage();
    spot(1, "").assertAt(2, 3);
  }

  @Test
  void camerasAndLampsMove() throws IOException {
    node(panel(0, 99, 99, TestScene.matte(1, ""), "", ""), "");
    scene.light("'type':'spot','spot':{}", 0, 0, 4);
    stage();
    drive(1, "translation", "LINEAR", 0, 0, 4, 12, 0, 4);
    drive(2, "translation", "LINEAR", 0, 0, 10, 0, 8, 10);
    clip("Both");
    spot(2, "").assertAt(6, -4);
  }

  @Test
  void theAutomaticCameraStandsStillAndSeesTheWholeWay() throws IOException {
    drive(node(square(0), ""), "translation", "LINEAR", 0, 0, 0, 12, 0, 0);
    clip("Cross");
    Spot start = spot(0, "");
    assertTrue(start.x() < -10, start.toString());
    spot(2, "").assertAt(0, 0);
    spot(4, "").assertAt(-start.x(), 0);
  }

  @Test
  void aBrokenAnimationIsLeftOutWithItsPlace() throws IOException {
    drive(node(square(3), ""), "translation", "CUBICSPLINE", 0, 0, 0, 8, 0, 0);
    clip("Short");
    String messages = attempt(stage(), SECONDS).succeeded().err();
    assertTrue(
        messages.contains("scene.gltf: animations[0].samplers[0].output")
            && messages.contains("left out"),
        messages);
    Spot.of(studio.read(folder.resolve("out.exr"))).assertAt(3, 0);
  }

  @Test
  void aKeyedDisplacementLeavesTheRestAlone() throws IOException {
    scene.mesh(Shape.ball(32), "'name':'still'").mesh(Shape.wall(1, 5), "'name':'rising'");
    stage();
    String options =
        "--use Up=Standard@rising --set Up.EdgePixels=0 --set Up.EdgeLength=1 --key Up.Displacement@1=1 --key Up.Displacement@2=2";
    long again = work("1-2", options) - work("1", options);
    assertTrue(again > 2 && again < 100, again + " of over 4096 triangles");
  }

  private long work(String frames, String options) throws IOException {
    Path stats = folder.resolve("stats.json");
    List<Object> words =
        new ArrayList<>(
            List.of(
                "render",
                scene.write(folder.resolve("scene.gltf")),
                "-o",
                folder.resolve(frames + "_#.exr"),
                "--frames",
                frames,
                "--samples",
                2,
                "--stats",
                stats));
    words.addAll(List.of((SECONDS + options).strip().split(" +", -1)));
    studio.run(words.toArray()).succeeded();
    return new ObjectMapper().readTree(stats.toFile()).get("hierarchyWork").asLong();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--set Render.Shutter=0.5"})
  void onlyWhatMovesIsBuiltAgain(String options) throws IOException {
    scene
        .mesh(Shape.ball(16), TestScene.matte(0.5, ""), "'scale':[4,4,4]")
        .mesh(Shape.ball(8), TestScene.glowing());
    drive(1, "translation", "LINEAR", -9, 0, 5, 9, 0, 5);
    clip("Pass");
    stage();
    // Each ball's triangles once, and one instance in each frame.
    long triangles = 4 * 16 * 16 + 4 * 8 * 8;
    assertEquals(triangles + 1, work("3", options));
    assertEquals(triangles + 3, work("1-3", options));
    assertEquals(triangles + 1, work("6-9", options), "nothing moves after the last key");
    assertArrayEquals(
        studio.read(folder.resolve("3_3.exr")).values(),
        studio.read(folder.resolve("1-3_3.exr")).values());
  }
}
