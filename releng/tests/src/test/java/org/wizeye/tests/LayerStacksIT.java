package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** How layers join, how operators of each type reach them, and what is refused. */
final class LayerStacksIT extends LayerCase {
  private static final String TOP = plain("Top", "Shown.Color", "0.5");

  private Triple shown(String options) throws IOException {
    return render(wall(), "--size 2x2 --samples 1 --use Shown" + options).mean();
  }

  /** Beneath is (0.2, 0.4, 0.8), in a range from 0 to 1. */
  @Test
  void eachBlendFollowsItsFormula() throws IOException, BundleException {
    installShown();
    Map<String, Triple> blends =
        Map.of(
            "Normal", new Triple(0.6, 0.6, 0.6),
            "Multiply", new Triple(0.12, 0.24, 0.48),
            "Add", new Triple(0.8, 1, 1),
            "Subtract", new Triple(0, 0, 0.2),
            "Difference", new Triple(0.4, 0.2, 0.2),
            "Screen", new Triple(0.68, 0.76, 0.92),
            "Overlay", new Triple(0.24, 0.48, 0.84),
            "Darken", new Triple(0.2, 0.4, 0.6),
            "Lighten", new Triple(0.6, 0.6, 0.8));
    for (Map.Entry<String, Triple> blend : blends.entrySet()) {
      Triple full = blend.getValue();
      String options =
          plain("Top", "Shown.Color", "0.6")
              + each("layer", "Top", "Opacity=0.75 Blend=" + blend.getKey());
      assertColour(
          0.05 + 0.75 * full.x, 0.1 + 0.75 * full.y, 0.2 + 0.75 * full.z, shown(options), 1e-3);
    }
  }

  @Test
  void masksMultiplyAndReachOneLayer() throws IOException, BundleException {
    installShown();
    String mask = plain("Mask", "Shown.Color", "0.5") + " --layer Mask.Blend=Alpha";
    String weak =
        plain("Weak", "Shown.Color", "0") + each("layer", "Weak", "Blend=Alpha Opacity=0.5");
    String base = plain("Base", "Shown.Color", "0.1");
    String added = plain("More", "Shown.Color", "0.25") + " --layer More.Blend=Add";
    assertEquals(0.35, shown(mask + TOP).x, 1e-3);
    assertEquals(0.2, shown(base + mask + weak + TOP).x, 1e-3);
    assertEquals(
        0.45, shown(mask + " --set Mask.Color1=0 --set Mask.Color2=0" + TOP + added).x, 1e-3);
    assertEquals(0.5, shown(TOP + mask).x, 1e-3);
  }

  @Test
  void aNumberTakesTheLuminanceOrTheLayersOwnNumber() throws IOException, BundleException {
    installHost("Shown", "Ci = " + NUMBER + ";");
    install(
        "AddLayer(\"Both\");",
        "export color ProcessColor() { return 9; } export float ProcessFloat() { SetLayerAlpha(0.5); return 3 * GetLayerBeneath()[1]; }");
    assertEquals(0.7152, shown(plain("Green", "Shown.Number", "0,1,0")).x, 1e-3);
    assertEquals(0.5, shown(" --use Both@Shown.Number").x, 1e-3);
  }

  @Test
  void loopsListAndRunEachLayer() throws IOException, BundleException {
    install(
        "AddLayer(\"Own\");",
        """
        export color ProcessColor() { SetLayerAlpha(0.5); return GetLayerBeneath() + CurLayer.Opacity; }
        export float Scaled(float x, float ptr twice) { twice = 2 * x; return x * GetLayerPoint()[2]; }
        """);
    install(
        "AddMOP(\"Shown\");" + PARAMETERS,
        """
        export void Process() {
            foreach(Layer) {
                color value = 1;
                float alpha = LrOP.ProcessColor(value);
                printf("own %s %s %d %s %.2f %.2f %.2f %.2f %.2f;", CurLayer.Name, CurLayer.Parm, CurLayer.Num,
                       CurLayer.Blend, CurLayer.Opacity, alpha, value[0], LrOP.ProcessColor()[0], LrOP.ProcessFloat());
            }
            forlayers(FindLayers("Color")) {
                if (CurLayer.Name != "Own") continue;
                float twice;
                float scaled = LrOP.fFunc("Scaled", 3, twice);
                printf("called %.0f %.0f %.0f;", scaled, twice, LrOP.Func("Scaled", 1, twice)[2]);
            }
        }
        """);
    String options =
        TOP
            + " --use Own@Shown.Color"
            + each("layer", "Own", "Blend=Add Opacity=0.25 Position=0,0,-4")
            + plain("Low", "Shown.Number", "0.75");
    Studio.Outcome outcome =
        attempt(wall(), "--size 1x1 --samples 1 --use Shown" + options).succeeded();
    assertTrue(
        outcome
            .out()
            .contains(
                "own Checker Color 0 Normal 1.00 1.00 0.50 0.50 0.50;own Own Color 1 Add 0.25 0.50 1.25 0.25 0.25;"
                    + "own Checker Number 0 Normal 1.00 1.00 0.75 0.75 0.75;called 12 6 4;"),
        outcome.toString());
    assertFalse(outcome.err().contains("warning"), outcome.err());
  }

  @Test
  void aPropertyHasLayersAndSeesThoseOfItsSurface() throws IOException, BundleException {
    install(
        "AddProperty(\"Survey\");",
        """
        export color FinishSection() { return 0; }
        export void Scatter() {
            foreach(CurObject.Layer) AddEmission(color(0, 0, LrOP.ProcessFloat()));
        }
        """);
    String options =
        "--samples 1 --use Wizard --without Diffuse --use Luminosity --set Luminosity.Tinted=0"
            + plain("Glow", "Luminosity.Color", "0.5,0,0")
            + plain("Dim", "Luminosity.Amount", "0.25");
    assertColour(0.125, 0, 0, render(wall(), options + " --method classic").mean(), 1e-3);
    assertColour(
        0.125, 0, 0.5 * 0.2126 + 0.25, render(wall(), options + " --use Survey").mean(), 1e-3);
  }

  @Test
  void aLightsLayersLieInTheWorld() throws IOException, BundleException {
    install(
        "AddLOP(\"Slide\"); AddParmToLOP(\"color\", \"Color\");",
        """
        int layers;
        export void ProcessDistant(color ptr LightColor, vector ptr From, vector ptr Direction) {
            layers = FindLayers("Color"); LightColor = PI; Direction = vector(0, 0, -1);
        }
        export color Visibility(point Pf, color Lum) { return Lum * LayeredColor(layers, 0); }
        """);
    TestScene scene =
        new TestScene().mesh(Shape.wall(1, 0), WHITE, "'scale':[5,5,5]").parallel(1, 5);
    for (String method : new String[] {"classic", "path"}) {
      String options =
          "--use Slide --use Gradient@Slide.Color --set Gradient.Input=X --method " + method;
      assertEquals(across(13), render(scene, options).grey(13, 3), 4e-3, method);
    }
  }

  @Test
  void anEnvironmentsLayersGoByDirection() throws IOException, BundleException {
    install(
        "AddROP(\"Dome\"); AddParmToOP(\"color\", \"Color\");",
        """
        int layers;
        export void Prepare() { layers = FindLayers("Color"); }
        export void VolumeOut() { Ci = EvalEnvironMap(layers, -I); Oi = 1; }
        """);
    TestScene scene = new TestScene().mesh(Shape.wall(0.1, 5), WHITE).pinhole(0, 0, 0);
    String options = "--use Dome --use Gradient@Dome.Color --set Gradient.Input=";
    double height = new Triple(across(12), -across(2), -1).normalize().y;
    assertEquals(height, render(scene, options + "Y").grey(12, 2), 4e-3);
    assertEquals(Math.acos(height) / Math.PI, render(scene, options + "T").grey(12, 2), 4e-3);
  }

  @Test
  void aStackThatNothingUsesGetsOneWarning() throws IOException {
    TestScene scene = wall().mesh(Shape.wall(1, -1), WHITE);
    String messages =
        attempt(scene, "--samples 1 --use Checker@Standard.IOR --use Wood").succeeded().err();
    assertEquals(1, messages.lines().filter(line -> line.contains("warning")).count(), messages);
    assertTrue(messages.contains("Standard makes no use of the layers on IOR"), messages);
  }

  @Test
  void aMapThatTheModelTurnsOffGetsNone() throws IOException {
    ImageIO.write(
        new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("map.png").toFile());
    Files.writeString(
        folder.resolve("flat.mtl"), "newmtl flat\nmap_Kd map.png\nbump -bm 0 map.png\n");
    Path model =
        Files.writeString(
            folder.resolve("flat.obj"),
            "mtllib flat.mtl\nusemtl flat\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
    String messages =
        studio
            .run(
                "render", model, "--size", "2x2", "--samples", "1", "-o", folder.resolve("out.exr"))
            .succeeded()
            .err();
    assertFalse(messages.contains("warning"), messages);
  }

  @Test
  void badInputIsRefusedByName() throws IOException, BundleException {
    install("AddLayer(\"Empty\");", "export void Prepare() { }");
    installHost("Loose", "Ci = LrOP.ProcessColor();");
    installHost("Caller", "foreach(Layer) Ci = LrOP.Func(\"Absent\");");
    Map<String, String> refusals =
        Map.of(
            "--layer Checker.Opacity=2", "Opacity must be at most 1",
            "--layer Checker.Size=1,0,1", "Size must not be 0",
            "--layer Checker.Blend=Multiplie", "Multiply",
            "--layer Standard.Opacity=1", "Standard",
            "--use Wood@Checker.Domain", "layers go on numbers and triples",
            "--use Gradient --custom Gradient.Red=Stopp", "did you mean Stop",
            "--use Empty", "must export ProcessColor or ProcessFloat",
            "--use Loose", "in a loop over layers",
            "--use Caller --use Wood", "Absent");
    for (Map.Entry<String, String> refusal : refusals.entrySet()) {
      Studio.Outcome outcome = attempt(wall(), "--samples 1 --use Checker " + refusal.getKey());
      assertNotEquals(0, outcome.code(), refusal.getKey());
      assertTrue(outcome.err().contains(refusal.getValue()), outcome.err());
    }
  }
}
