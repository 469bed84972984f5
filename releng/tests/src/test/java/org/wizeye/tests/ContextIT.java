package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/**
 * What a material may ask about its point. The camera at (1, 0.5, 3) sees the point (0.5, 0.25, 0)
 * of a card that is doubled in size.
 */
final class ContextIT extends ProductCase {
  private static TestScene scene() {
    Shape card =
        Shape.wall(1, 0)
            .with("TEXCOORD_1", 4, 0, 0, 0, 4, -2, 0, -2)
            .with("COLOR_0", 0, 0, 1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1);
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(3, 9), TestScene.matte(0, "'name':'other'"), "'name':'first'")
            .mesh(
                card,
                TestScene.matte(1, "'name':'paper'"),
                "'name':'card','scale':[2,2,4],'translation':[0,0,-1]")
            .sun();
    scene.add(
        "nodes",
        "'name':'eye','translation':[1,0.5,3],'camera':"
            + scene.add(
                "cameras",
                "'type':'perspective','perspective':{'znear':0.5,'zfar':7,'yfov':0.0002}"));
    return scene;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ci = PObj();                                                              | 0.5 | 0.25 | 0
          Ci = PObjRelBox();                                                        | 0.5 | 0.25 | 0
          point a, b; ObjectBox(a, b); Ci = b - a;                                  | 2 | 2 | 0
          Ci = -transform("camera", P);                                             | 0 | 0 | 4
          Ci = point "object" (1, 2, 3);                                            | 2 | 4 | 11
          Ci = transform("camera", "object", point(1, 0.5, 0));                     | 1 | 0.5 | 1
          Ci = 1 + transform("raster", P) - point(s_img, t_img, 4);                 | 1 | 1 | 1
          Ci = 1 + transform("screen", P) - point(s_cam, t_cam, 4);                 | 1 | 1 | 1
          Ci = transform("NDC", "screen", point(0.75, 0.25, 2));                    | 0.5 | 0.5 | 2
          Ci = vtransform("object", vector(2, 2, 2));                               | 1 | 1 | 0.5
          Ci = ntransform("object", normal(3, 0, 2));                               | 2.1633 | 0 | 2.8844
          Ci = ntransform("object", "world", normal(0.6, 0, 1.6));                  | 1.0253 | 0 | 1.3670
          Ci = VectorFromNoScale(vector(0, 0, 3), "object") + VectorToNoScale(vector(2, 0, 0), "object"); | 2 | 0 | 3
          Ci = BarycentricCoords();                                                 | 0.25 | 0.125 | 0.625
          Ci = color(FaceNumber() + mtlNum, ObjId + NodeID(), SurfId);              | 0 | 3 | 2
          Ci = UVW(0);                                                              | 0.75 | 0.625 | 1
          Ci = UVW(1) + UVWNormal(1);                                               | 0.75 | 0.375 | 1
          Ci = 2 + UVW(2) + UVWNormal(2);                                           | 3 | 0.75 | 1
          vector u, v; DPdUVW(2, u, v); Ci = -u - v;                                | 1 | 2 | 0
          Nf = normal(0.6, 0, 0.8); I = Nf; Ci = OrigNormal() + OrigView() + ReflectVector(); | 0.6 | 0 | 2.8
          I = vector(0.6, 0, 0.8); SetIOR(1.2); Ci = -RefractVector(); Ci[1] = GetIOR(); | 0.5 | 1.2 | 0.866
          Ci = CurCamera.Pos;                                                       | 1 | 0.5 | 3
          Ci = color(100 * CurCamera.FOV, CamNearRange() + ProjType(), CamFarRange()); | 1.146 | 0.5 | 7
          Ci = color(CurCamera.Name == "eye", CurObject.Name == "card", CurSurface.Name == "paper"); | 1 | 1 | 1
          Ci = color(GetNameByObjId(1) == "first", GetObjectByName("card"), GetObjectByName("none")); | 1 | 2 | 0
          vector size = Obj_GetParm(ObjId, "Scale"); Ci = size - CurObject.Pos + Obj_GetParm(1, "Triangles"); | 4 | 4 | 7
          foreach(CurObject.Surfaces) Ci += color(1, CurSurface.Num, 0);            | 1 | 2 | 0
          Ci = color(bOutsideRay + bShadowMode + bBackFace, bTraceEnd, bDoMaps + bFilterMaps + bShadows); | 0 | 1 | 3
          s += 1; t *= 2; P[2] = 5; Ci = color(s, t, P[2]);                         | 1.75 | 0.75 | 5
          """)
  void aQuestionGetsItsAnswer(String body, double red, double green, double blue)
      throws IOException, BundleException {
    install("AddMOP(\"Probe\");", "export void Process() {" + body + "}");
    assertColour(
        red,
        green,
        blue,
        render(scene(), "--use Probe@paper --size 2x2 --samples 16 --depth 0").mean(),
        2e-3);
  }

  @Test
  void aShadowRayIsShadedInShadowMode() throws IOException, BundleException {
    install(
        "AddMOP(\"Gel\");",
        "export void Process() {} export void ProcessOcclusion() { Ci *= color(bShadowMode, 0.5, ObjId); }");
    assertColour(
        1,
        0.5,
        1,
        render(scene(), "--use Gel@other --depth 0 --method classic --set Standard.BaseColor=1")
            .mean()
            .multiply(new Triple(1 / 0.75, 1 / 0.625, 1)),
        1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "Normal, 0.5, 0.5, 1",
    "ObjectBox, 0.75, 0.625, 0.5",
    "UVW, 0.75, 0.375, 0",
    "Depth, 4, 4, 4",
    "BackFace, 0, 0, 1",
    "Barycentrics, 0.25, 0.125, 0.625"
  })
  void inspectShowsWhatItIsAskedFor(String shown, double red, double green, double blue)
      throws IOException {
    assertColour(
        red,
        green,
        blue,
        render(scene(), "--use Inspect --size 2x2 --set Inspect.Show=" + shown).mean(),
        1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ci = transform("objekt", P);         | did you mean object?
          Ci = vtransform("raster", I);        | only a point
          Ci = GetNameByObjId(3) == "";        | there is no object 3; the scene has 2
          Ci = 0 + Obj_GetParm(1, "Pos");      | it is a vector
          SetIOR(0);                           | must be above 0
          """)
  void aMistakeIsReportedWithItsLine(String body, String words)
      throws IOException, BundleException {
    install("AddMOP(\"Probe\");", "export void Process() {\n" + body + "}");
    String said = attempt(scene(), "--use Probe").err();
    assertTrue(said.contains(".epl:2: ") && said.contains(words), said);
  }
}
