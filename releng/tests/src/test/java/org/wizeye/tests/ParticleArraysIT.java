package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.api.particles.ParticleSearch;
import org.wizeye.api.particles.ParticleValue;

/** The p_ functions, in scripts and while shading. */
final class ParticleArraysIT extends ProductCase {
  private Studio.Outcome script(String body) throws IOException {
    return studio.run(
        "run",
        Files.writeString(folder.resolve("test.epl"), "export void Process() {\n" + body + "\n}"));
  }

  @Test
  void valuesComeBackByHandleByTypeAndFromASearch() throws IOException {
    String body =
        """
        int a = p_open(3, P_ITEM);
        int f = p_add(a, "float"), n = p_add(a, "int"), c = p_add(a, "color"), v = p_add(a, "vector", "wind");
        int g = p_add(a, "float"), st = p_add(a, "tpos");
        p_init(a);
        p_setparm(a, 1, 2.5); p_setparm(a, 1, 7); p_setparm(a, 1, color(1, 2, 3)); p_setparm(a, 1, point(4, 5, 6));
        p_setparm(a, 1, g, 9); p_settpos(a, 1, st, 3, 4);
        p_setpos(a, 1, point(7, 8, 9)); p_setrot(a, 1, vector(10, 20, 30));
        printf("%g %d %g %g %g %g %g|", p_getparm(a, 1), p_getintparm(a, 1), p_getcolorparm(a, 1)[1],
               p_getvectorparm(a, 1)[2], p_getparm(a, 1, g), p_getpos(a, 1)[0], p_getrot(a, 1)[2]);
        printf("%g %g %d|", p_getparm(a, 2), p_getparm(a, 2, P_SIZE), p_findparm(a, "wind") == v);
        float x, y;
        p_findfor(a, st, 6, 8, 5) {
            p_GetTxVar(a, st, x, y);
            printf("%d %g %.4f %g %d %g %g %g %g", p_getnum(a), p_getdist(a), p_getangle(a), p_GetVar(a, f),
                   p_GetIntVar(a, n), p_GetColorVar(a, c)[0], p_GetVectorVar(a, v)[0], x, y);
        }
        """;
    assertEquals(
        "2.5 7 2 6 9 7 30|0 1 1|1 5 -2.2143 2.5 7 1 4 3 4", script(body).succeeded().out());
  }

  @Test
  void nestedLoopsAndBreakKeepTheirOwnParticles() throws IOException {
    String body =
        """
        int a = p_open(20, P_ITEM), pairs;
        p_init(a);
        for (int i = 0; i < 20; i++) p_setpos(a, i, point(0, 0, i));
        p_findfor(a, point(0, 0, 0), 100) {
            int outer = p_getnum(a);
            p_findfor(a, p_getpos(a, outer), 1) pairs += p_getnum(a) != outer;
            p_findfor(a, P_POSITION, point(0, 0, 5), 3) break;
            if (p_getnum(a) != outer) printf("lost ");
        }
        p_setpos(a, p_append(a), point(0, 0, 50));
        p_findfor(a, point(0, 0, 50), 0) printf("%d %d", pairs, p_getnum(a));
        """;
    assertEquals("38 20", script(body).succeeded().out());
  }

  /**
   * The grid, the flat tree and the tree in space; on clusters, ties and places that are no
   * numbers.
   */
  @ParameterizedTest
  @CsvSource({
    "grid, 0",
    "grid, 1",
    "grid, 3000",
    "flat, 3000",
    "space, 0",
    "space, 9",
    "space, 17",
    "space, 4097"
  })
  void searchAgreesWithBruteForce(String index, int count) {
    SplittableRandom random = new SplittableRandom(count);
    boolean space = index.equals("space");
    ParticleArray array = new ParticleArray(ParticleArray.Kind.ITEM, count);
    int parameter =
        space
            ? ParticleArray.POSITION
            : index.equals("grid") ? array.addGrid(64, 7) : array.add(ParticleValue.TPOS, "");
    array.initialise();
    Supplier<Triple> anywhere =
        () ->
            new Triple(
                random.nextInt(-8, 9) / 4.0,
                Math.pow(random.nextGaussian(), 3),
                space ? random.nextDouble() : 0);
    List<Triple> places = new ArrayList<>();
    for (int particle = 0; particle < count; particle++) {
      Triple place =
          particle % 50 == 7
              ? new Triple().set(Double.NaN)
              : particle % 5 == 4 ? places.getFirst() : anywhere.get();
      places.add(place);
      if (space) {
        array.set(particle, parameter, place);
      } else {
        array.setCoordinates(particle, parameter, place.x, place.y);
      }
    }
    ParticleSearch search = new ParticleSearch();
    for (int round = 0; round < 200; round++) {
      Triple centre =
          round % 2 == 0 || count == 0 ? anywhere.get() : places.get(random.nextInt(count));
      double radius = new double[] {0, 0.25, 0.6, -1, Double.POSITIVE_INFINITY}[round % 5];
      List<Integer> found = new ArrayList<>();
      search.start(array, parameter, centre.x, centre.y, centre.z, radius);
      while (search.next()) {
        found.add(search.particle());
      }
      assertEquals(
          IntStream.range(0, count)
              .filter(one -> new Triple().setDifference(places.get(one), centre).length() <= radius)
              .boxed()
              .toList(),
          found.stream().sorted().toList());
    }
  }

  @Test
  void snapshotIsUntouchedByLaterChanges() {
    ParticleArray array = new ParticleArray(ParticleArray.Kind.ITEM, 3);
    array.initialise();
    array.set(2, ParticleArray.SIZE, 5);
    ParticleArray before = array.snapshot();
    array.kill(0);
    array.sweep();
    int last = array.append();
    assertEquals(
        List.of(5.0, 1.0, 3.0),
        List.of(
            array.get(1, ParticleArray.SIZE),
            array.get(last, ParticleArray.SIZE),
            array.get(last, ParticleArray.ID)));
    assertEquals(
        List.of(1.0, 5.0, 0.0),
        List.of(
            before.get(1, ParticleArray.SIZE),
            before.get(2, ParticleArray.SIZE),
            before.get(0, ParticleArray.ID)));
    assertThrows(WizEyeException.class, () -> before.set(0, ParticleArray.SIZE, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p_open(-1, P_TXT); | from 0 to 100000000 particles
          p_open(1, 9); | use P_TXT, P_ITEM or P_OBJECT
          p_init(4); | not the handle of a particle array
          p_add(p_open(1, P_TXT), "colour"); | did you mean color?
          p_getpos(p_open(1, P_ITEM), 0); | call p_init first
          int a = p_open(1, P_ITEM); p_init(a); p_add(a, "int"); | before p_init
          int a = p_open(1, P_ITEM); p_init(a); p_getpos(a, 1); | there is no particle 1
          int a = p_open(1, P_TXT); p_init(a); p_getpos(a, 0); | P_TXT array have no position
          int a = p_open(1, P_ITEM); p_init(a); p_setobj(a, 0, 0); | P_ITEM array have no object
          int a = p_open(1, P_OBJECT); p_init(a); p_setobj(a, 0, 3); | there is no object 3
          int a = p_open(1, P_ITEM); p_init(a); p_setparm(a, 0, 1.5); | no float parameter
          int a = p_open(1, P_ITEM); p_init(a); p_getparm(a, 0, P_COLOR); | is not a number
          int a = p_open(1, P_ITEM); p_init(a); p_getnum(a); | in a p_findfor
          """)
  void mistakeIsNamedWithItsLine(String body, String message) throws IOException {
    Studio.Outcome outcome = script(body);
    assertEquals(1, outcome.code());
    assertTrue(
        outcome.err().contains("test.epl:2") && outcome.err().contains(message), outcome.err());
  }

  private static TestScene wall() {
    return new TestScene().mesh(Shape.wall(1, 0), TestScene.matte(1, "")).parallel(1, 3).sun();
  }

  @Test
  void shadingCannotChangeAnArray() throws IOException, BundleException {
    install(
        "AddLayer(\"Writer\");",
        "int a = p_open(1, P_ITEM), ready = p_init(a); export float ProcessFloat() { p_setpos(a, 0, P); return 1; }");
    Studio.Outcome outcome = attempt(wall(), "--use Writer");
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains("cannot change while shading"), outcome.err());
  }

  @Test
  void spotsCoverWhatRandomDiscsDo() throws IOException {
    String spots =
        "--method classic --size 32x32 --use Spots --set Spots.Color=0 --set Spots.Softness=0 --set Spots.RadiusVariation=0";
    String many = spots + " --set Spots.Count=3000 --set Spots.Radius=0.01 --threads ";
    Pixels pixels = render(wall(), many + 1);
    assertEquals(Math.exp(-3000 * Math.PI * 0.01 * 0.01), pixels.mean().x, 0.015);
    assertArrayEquals(pixels.values(), render(wall(), many + 3).values());
    // One that is as wide as the square reaches over the edges wherever it lies, and loses nothing.
    assertEquals(
        1 - Math.PI / 4,
        render(wall(), spots + " --set Spots.Count=1 --set Spots.Radius=0.5").mean().x,
        0.003);
  }
}
