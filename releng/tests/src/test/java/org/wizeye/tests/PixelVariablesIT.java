package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;

/** What operators know of their pixel and pass, and the pass's conversions of light. */
final class PixelVariablesIT extends ProductCase {
  private static final TestScene WALL =
      new TestScene().mesh(Shape.wall(9, 0), TestScene.matte(1, "")).parallel(1, 1).sun();

  private void paint(String statements) throws IOException, BundleException {
    install("AddMOP(\"Paint\");", "export void Process() {" + statements + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ci = ScreenCoord();                                       | --filter gaussian | 3 | 1 | 0
          Ci = SurfacePtScreen();                                   | --seed 1 | 3.5 | 1.5 | 0
          point uv; vector d; ScreenUV(uv, d); Ci = uv;             | --seed 1 | 0.4375 | 0.625 | 0
          point uv; vector d; ScreenUV(uv, d); Ci = d;              | --seed 1 | 0.125 | 0.25 | 0
          Ci = color(s_img - SubpxX, t_img - SubpxY, 0);            | --seed 1 | 3 | 1 | 0
          Ci = color(SubpxX, SubpxY * SubpxY, SubpxX < 0.25);       | --filter tent | 0.5 | 0.3333 | 0.25
          Ci = color(Antialias(), InMtlEditor(), IsAdaptiveSampling()); | --seed 1 | 1 | 0 | 0
          Ci = color(Antialias(), InMtlEditor(), IPassType == PASS_PLAIN); | --samples 1 --set Render.MaterialPreview=1 | 0 | 1 | 1
          Ci = color(IsAdaptiveSampling(), IPassType == PASS_PRE, SubpxX); | --set Render.Adaptive=angle | 1 | 1 | 0.5
          Ci = color(R_Method == "classic", R_Samples, R_TraceDepth); | --method classic --depth 3 | 1 | 64 | 3
          Ci = color(ScalePhysical(3000), ScaleRGB(0.002), IsPhysicalSpace()); | --set Render.PhysicalScale=1500 | 2 | 3 | 1
          Ci = ScalePhysical(color(10, 20, 0)) + ScaleRGB(color(0, 0, 1)); | --set Render.PhysicalScale=10 | 1 | 2 | 10
          Ci = IsPhysicalSpace(); | --set Render.AutoExposure=0 --set Render.ToneCurve=linear | 0 | 0 | 0
          Ci = ScaledToRGB(color(0.1, 0.2, 3)); | --exposure 1 --set Render.ToneCurve=linear | 0.2 | 0.4 | 1
          Ci = color(ScaledToRGB(0.5), ScaledToRGB(1.0), ScaledToRGB(0.04)); | --set Render.ToneCurve=khronos | 0.46 | 0.8691 | 0.01
          """)
  void valueAtOnePixel(String statements, String options, double red, double green, double blue)
      throws IOException, BundleException {
    paint(statements);
    assertColour(
        red, green, blue, render(WALL, "--use Paint --size 8x4 " + options).colour(3, 1), 2e-3);
  }

  @Test
  void frameVariablesAreKnownInPrepareToo() throws IOException, BundleException {
    install(
        "AddMOP(\"Paint\");",
        """
        color Early;
        color Facts() { return color(100 * R_Width + R_Height, R_FrameRate, CurTime()); }
        export void Prepare() { Early = Facts(); }
        export void Process() { Ci = s_cam < 0 ? Early : Facts(); }
        """);
    Pixels picture =
        render(WALL, "--use Paint --size 8x4 --frames 45-45 --set Render.FrameRate=30");
    assertColour(804, 30, 1.5, picture.colour(0, 0), 0);
    assertColour(804, 30, 1.5, picture.colour(7, 0), 0);
  }

  @Test
  void scaledToRgbIsWhatThePngShows() throws IOException, BundleException {
    paint("Ci = color(3, 1, 0.2); if (InMtlEditor()) ScaledToRGB();");
    String options = "--use Paint --set Render.AutoExposure=0 --exposure -1 ";
    render(WALL, options + "-o FOLDER/out.png");
    int shown = ImageIO.read(folder.resolve("out.png").toFile()).getRGB(5, 5);
    DoubleUnaryOperator decode = code -> Math.pow((code / 255 + 0.055) / 1.055, 2.4);
    assertColour(
        decode.applyAsDouble(shown >> 16 & 255),
        decode.applyAsDouble(shown >> 8 & 255),
        decode.applyAsDouble(shown & 255),
        render(WALL, options + "--set Render.MaterialPreview=1").mean(),
        0.01);
  }

  @Test
  void passSetsTheSwitchesThatPointsStartWith() throws IOException, BundleException {
    start(
        JavaBundle.background(
                "Switched",
                "Switches on = context.switches(); context.opacity().set(1);"
                    + "context.colour().set(on.maps ? 1 : 0, on.filterMaps ? 1 : 0, on.shadows ? 1 : 0);")
            .write(folder.resolve("switched.jar")));
    TestScene sky = new TestScene().mesh(Shape.wall(1, 5), TestScene.glowing()).pinhole(0, 0, 0);
    String options = "--use Switched --samples 1 --set Render.";
    assertColour(0, 1, 1, render(sky, options + "Maps=0").mean(), 0);
    assertColour(1, 0, 1, render(sky, options + "FilterMaps=0").mean(), 0);
    assertColour(1, 1, 0, render(sky, options + "Shadows=0").mean(), 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ci = 1;                       | Elements=a.b     | 1 | cannot be called "a.b"
          Ci = 1;                       | Elements=gbuffer | 1 | kept for the G-buffer id
          Ci = 1;                       | Elements=a,shine | 0 | no operator wrote to the render element shine
          SetGBufferID(-1);             | GBuffer=1        | 1 | must be from 0 to 16777216
          SetElementColor(7, 1);        | Elements=a       | 1 | 7 is not the handle of a render element
          GetRenderElement(1);          | Elements=a       | 1 | no render element number 1
          SetPxValue(3, 1);             | Adaptive=angle   | 1 | 3 is not the handle of a pixel value
          AddPxValue(0.1, 0);           | Adaptive=angle   | 1 | during preparation
          """)
  void mistakeIsNamed(String statements, String setting, int code, String words)
      throws IOException, BundleException {
    paint(statements);
    Studio.Outcome outcome = attempt(WALL, "--use Paint --set Render." + setting);
    assertEquals(code, outcome.code(), outcome.err());
    assertTrue(outcome.err().contains(words), outcome.err());
  }
}
