package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** Render elements and G-buffer ids, as OpenImageIO reads them. */
@ParameterizedClass
@ValueSource(strings = {"classic", "path"})
final class RenderElementsIT extends ProductCase {
  private final String options;

  RenderElementsIT(String method) {
    options = "--method " + method + " --size 8x8 --use Paint ";
  }

  private ExrChannels channels(TestScene scene, String more)
      throws IOException, InterruptedException {
    render(scene, options + more);
    return ExrChannels.read(folder.resolve("out.exr"));
  }

  /** Walls at z = 0, -1 and so on, seen so that one unit is one pixel. */
  private static TestScene walls(int count) {
    TestScene scene = new TestScene().parallel(4, 1).sun();
    for (int wall = 0; wall < count; wall++) {
      scene.mesh(Shape.wall(9, -wall), TestScene.matte(1, ""));
    }
    return scene;
  }

  @Test
  void elementsAreNamedListedAndAveraged()
      throws IOException, BundleException, InterruptedException {
    install(
        "AddMOP(\"Paint\");",
        """
        int Asked, Unasked, Own, Early;
        export void Prepare() {
            Own = AddRenderElement("own");
            AddRenderElement("blank");
            Asked = FindRenderElement("Zed");
            Unasked = FindRenderElement("unasked");
            Early = NRenderElements();
        }
        export void Process() {
            SetElementColor(Asked, 9);
            SetElementColor(Asked, color(1, 2, 3));
            AddElementColor(Asked, 0.5);
            SetElementColor(Unasked, 9);
            SetElementColor(Own, s_img < 2.25);
            Ci = color(Early, NRenderElements(),
                       GetRenderElement(2) == Own && GetRenderElementName(GetRenderElement(1)) == "blank");
        }
        """);
    ExrChannels file = channels(walls(1), "--set Render.Elements=Zed");
    assertEquals(
        "A B G R Zed.B Zed.G Zed.R blank.B blank.G blank.R own.B own.G own.R",
        String.join(" ", new TreeSet<>(file.byName().keySet())));
    assertArrayEquals(
        new double[] {1, 3, 1, 1, 1.5, 2.5, 3.5, 0},
        Stream.of("R", "G", "B", "A", "Zed.R", "Zed.G", "Zed.B", "blank.R")
            .mapToDouble(file::mean)
            .toArray());
    assertArrayEquals(new double[] {1, 1, 0.25, 0}, Arrays.copyOf(file.get("own.G"), 4));
    assertColour(1, 3, 1, studio.read(folder.resolve("out.exr")).mean(), 0);
  }

  /** The first wall is a hole, the second half opaque, and the third is seen only through it. */
  @Test
  void elementsAreCompositedAndTheFirstSurfaceThatIsSeenGivesTheId()
      throws IOException, BundleException, InterruptedException {
    install(
        "AddMOP(\"Paint\");",
        """
        int Copy;
        export void Prepare() { Copy = AddRenderElement("copy"); }
        export int IsTransparent() { return 1; }
        export void Process() {
            int wall = (int) round(-P[2]);
            Oi = wall / 2.0;
            Ci = Oi * color(wall, wall == 1, wall == 2);
            SetElementColor(Copy, Ci);
            SetGBufferID(wall == 1 ? 5 : 70);
        }
        """);
    ExrChannels file = channels(walls(3), "--set Render.GBuffer=1");
    assertEquals(1.5, file.mean("copy.R"), 0.01);
    for (String channel : List.of("R", "G", "B")) {
      assertArrayEquals(file.get(channel), file.get("copy." + channel), 1e-6);
    }
    assertEquals(5, file.mean("gbuffer.ID"));
  }

  @Test
  void idIsTheOneThatCoversMostAndTracedRaysWriteNothing()
      throws IOException, BundleException, InterruptedException {
    install(
        "AddMOP(\"Paint\");",
        """
        int Mark;
        export void Prepare() { Mark = AddRenderElement("mark"); }
        export void Process() {
            AddElementColor(Mark, 1);
            if (TraceLevel > 0 || s_img < 5.3)
                SetGBufferID(TraceLevel > 0 ? 99 : s_img < 1.6 ? 16777215 : s_img < 3.4 ? 2 : 40);
            Ci = TraceLevel == 0 ? trace(P, vector(0, 0, -1)) : 1;
        }
        """);
    for (String adaptive : List.of("off", "color")) {
      ExrChannels file =
          channels(walls(2), "--set Render.GBuffer=1 --set Render.Adaptive=" + adaptive);
      assertArrayEquals(
          new double[] {16777215, 16777215, 2, 40, 40, 0, 0, 0},
          Arrays.copyOf(file.get("gbuffer.ID"), 8));
      assertEquals(1, file.mean("R"));
      assertEquals(1, file.mean("mark.R"));
    }
  }

  @Test
  void javaOperatorWritesElementsIdsAndValues()
      throws IOException, BundleException, InterruptedException {
    start(
        JavaBundle.operator(
                "Paint",
                "MOP",
                "MaterialOperator",
                """
                public Material prepare(MaterialSetup setup) {
                  int element = setup.pass().addElement("java");
                  int value = setup.pass().addPixelValue(0.5, 0);
                  return new Material() {
                    public boolean has(Section section) { return section == Section.SHADE; }
                    public void run(Section section, ShadeContext context) {
                      PixelContext pixel = context.pixel();
                      pixel.leaveValue(value, new Triple().set(pixel.column() / 4));
                      pixel.setElement(element, new Triple(pixel.stage().number, pixel.pass().time(), 0));
                      pixel.gBufferId(pixel.column() + pixel.pass().width() * pixel.row());
                    }
                  };
                }
                """)
            .write(folder.resolve("paint.jar")));
    ExrChannels file =
        channels(
            walls(1),
            "--set Render.GBuffer=1 --set Render.Adaptive=operators --set Render.FrameRate=4");
    assertArrayEquals(new double[] {1, 1, 1, 2, 2, 1, 1, 1}, Arrays.copyOf(file.get("java.R"), 8));
    assertEquals(0.25, file.mean("java.G"));
    assertArrayEquals(IntStream.range(0, 64).asDoubleStream().toArray(), file.get("gbuffer.ID"));
  }
}
