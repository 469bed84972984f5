package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/**
 * Single rays, the trace stack and gathers. The camera sees a small probe at the origin, which
 * faces +Z; behind the camera, at z = 2, is a square of half side 2 that emits 1.
 */
final class RaysIT extends ProductCase {
  private static TestScene scene() {
    return new TestScene()
        .mesh(Shape.wall(0.01, 0), TestScene.matte(1, "'name':'probe'"), "'name':'probe'")
        .mesh(
            Shape.wall(-2, 2),
            TestScene.matte(0, "'name':'lid','emissiveFactor':[1,1,1]"),
            "'name':'lid'")
        .parallel(0.001, 1);
  }

  private Triple probe(String body, String options) throws IOException, BundleException {
    install(
        "AddMOP(\"Probe\");", "#define UP vector(0, 0, 1)\nexport void Process() {" + body + "}");
    return render(scene(), "--size 4x4 --use Probe@probe " + options).mean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ci = color(trace_test(P, UP), is_trace_hit(1), is_trace_processed(1));           | 1 | 1 | 0
          Ci = color(trace_test(P, -UP), is_trace_hit(1), get_trace_ObjId(1));             | 0 | 0 | 0
          Ci = color(is_trace_hit(1), is_trace_hit(0), is_trace_processed(0));             | 0 | 1 | 1
          trace(P, UP); Ci = color(is_trace_hit(1), is_trace_processed(1), get_trace_color(1)[0]); | 1 | 1 | 1
          trace(P, vector(0.5, 0.25, 1)); diffuse(); Ci = get_trace_P(1);                   | 1 | 0.5 | 2
          trace_test(P, UP); Ci = color(get_trace_ObjId(1), get_trace_Surf(1), get_trace_ObjId(0)); | 2 | 2 | 1
          trace_test(point(0, 0, 3), -UP); Ci = 2 + color(get_trace_Ng(1)[2], get_trace_N(1)[2], get_trace_Nf(1)[2]); | 1 | 1 | 3
          trace_test(P, vector(0.75, 0, 1)); Ci = color(get_trace_length(1), -get_trace_I(1)[0], get_trace_length(0)); | 2.5 | 0.6 | 1
          trace_test(P, UP); Ci = trace_test(get_trace_P(1), UP);                          | 0 | 0 | 0
          SetRayLimit(point(0, 0, 1.9)); Ci = color(trace_test(P, UP), trace(P, UP)[0], 0); SetNoRayLimit(); Ci[2] = trace(P, UP)[0]; | 0 | 0 | 1
          SetRayLimit(point(0, 2.1, 0)); Ci = color(trace_test(P, UP), trace(P, UP)[0], 0); | 1 | 1 | 0
          Ci = trace_rfl(P, I, color(0.2, 0.4, 0.6));                                      | 0.2 | 0.4 | 0.6
          trace_rfl(P, vector(0.5, 0, -1), 1); Ci[0] = get_trace_P(1)[0]; trace_rfl(P, vector(-0.5, 0, 1), 1); Ci[1] = get_trace_P(1)[0]; | 1 | 1 | 0
          """)
  void aRayTellsWhatItMet(String body, double red, double green, double blue)
      throws IOException, BundleException {
    assertColour(red, green, blue, probe(body, "--method classic --samples 4"), 2e-3);
    assertColour(
        red,
        green,
        blue,
        render(scene(), "--size 4x4 --use Probe@probe --method path").mean(),
        2e-3);
  }

  @Test
  void aLevelSeesThoseAboveItAndKeepsItsOwnGlobals() throws IOException, BundleException {
    install(
        "AddMOP(\"Both\");",
        """
        float Mark = 5;
        export void Process() {
          float found = Mark;
          Mark = TraceLevel + 1;
          if (TraceLevel == 1) { Ci = color(P[2] - get_trace_P(0)[2], found, 0); return; }
          Ci = trace(P, Nf);
          Ci[2] = Mark;
        }\
        """);
    assertColour(2, 5, 1, render(scene(), "--use Both --method classic --samples 2").mean(), 1e-6);
  }

  @Test
  void traceTrGoesThroughMorePanesThanTheDepthAndShowsTheBackground()
      throws IOException, BundleException {
    install(
        "AddMOP(\"Pane\");", "export void Process() { Ci = trace_tr(P, -I, color(1, 0.9, 0.8)); }");
    TestScene panes = new TestScene().parallel(0.5, 1);
    for (int pane = 0; pane < 6; pane++) {
      panes.mesh(Shape.wall(1, -pane), TestScene.matte(1, ""));
    }
    Triple seen =
        render(
                panes.sun(),
                "--use Pane --depth 1 --method classic --samples 1 --use Background --set Background.Top=1 --set Background.Bottom=1")
            .mean();
    assertColour(1, Math.pow(0.9, 6), Math.pow(0.8, 6), seen, 1e-6);
  }

  @Test
  void aGatherFindsTheSolidAngleAndTheFormFactorOfASquare() throws IOException, BundleException {
    Triple found =
        probe(
            """
            int all = init_gather(P, Nf, PI, 50), lit = init_gather(P, Nf, PI / 2, 100, "cosine");
            forgather(all) { Ci[0] += is_gather_hit(all) / 50.0; }
            forgather(lit) { Ci[1] += get_gather_color(lit)[0] / 100; }
            free_gather(all);
            all = init_gather(P, Nf, PI / 3, 20);
            forgather(all) { Ci[2] += get_gather_direction(all)[2] / 20; }
            """,
            "--method classic");
    double formFactor = 4 / Math.PI * Math.sqrt(0.5) * Math.atan(Math.sqrt(0.5));
    assertColour(1 / 6.0, formFactor, 0.75, found, 3e-3);
  }

  @Test
  void aGatherDescribesEachHitAsTheTraceStackDoes() throws IOException, BundleException {
    Triple found =
        probe(
            """
            int cone = init_gather(P, Nf, 0.5, 8);
            forgather(cone) {
              point stacked = get_trace_P(1);
              trace_test(P, -UP);
              Ci[0] += distance(stacked, get_gather_P(cone)) + abs(distance(P, stacked) - get_gather_length(cone));
              Ci[1] += stacked[2] * get_gather_ObjId(cone) * get_gather_Surf(cone);
              Ci[2] -= get_gather_N(cone)[2] + get_gather_Ng(cone)[2] + get_gather_Nf(cone)[2];
            }\
            """,
            "--method classic --samples 2");
    assertColour(0, 64, 24, found, 1e-4);
  }

  @Test
  void gathersWithinGathersStayUnbiasedAndFew() throws IOException, BundleException {
    install(
        "AddMOP(\"Furnace\");",
        """
        export void Process() {
          int cone = init_gather(P, Nf, PI / 2, 16, "cosine");
          Ci = 1;
          forgather(cone) { Ci += 0.3 * get_gather_color(cone) / 16; }
        }\
        """);
    TestScene room =
        new TestScene().meshes(Shape.box(1, 1, 1), TestScene.matte(1, "")).pinhole(0, 0, 0).sun();
    assertEquals(
        1 / 0.7, render(room, "--use Furnace --method classic --samples 16").mean().x, 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ci = get_trace_P(2);                                           | levels 0 to 1 here, and no level 2
          int g = init_gather(P, Nf, 1, 4); is_gather_hit(g);            | only be used in forgather
          int g = init_gather(P, Nf, 1, 4); free_gather(g); forgather(g) {} | not the handle of an open gather
          init_gather(P, Nf, 45, 4);                                     | in radians, not 45
          init_gather(P, Nf, 1, 4, "cosin");                             | cosine
          while (1) init_gather(P, Nf, 1, 4);                            | call free_gather
          """)
  void aMistakeIsReportedWithItsLine(String body, String message)
      throws IOException, BundleException {
    install("AddMOP(\"Probe\");", "export void Process() {\n" + body + "}");
    String said = attempt(scene(), "--use Probe@probe").err();
    assertTrue(said.contains(".epl:2: ") && said.contains(message), said);
  }
}
