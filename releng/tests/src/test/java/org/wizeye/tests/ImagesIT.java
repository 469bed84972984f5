package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The image functions, and the cache as the command line sets it. */
class ImagesIT extends ProductCase {
  private static final Shape SQUARE = Shape.wall(1, 0);

  private Studio.Outcome script(String body) throws IOException {
    String source = "export void Process() {\n" + body.replace("FOLDER", folder.toString()) + "\n}";
    return studio.run("run", Files.writeString(folder.resolve("script.epl"), source));
  }

  private static TestScene wall() {
    return new TestScene().parallel(1, 5).mesh(SQUARE, TestScene.glowing());
  }

  @Test
  void aScriptMakesFiltersAndSavesAnImage() throws Exception {
    String body =
        """
        int image = CreateImage(2, 1);
        SetImagePixel(image, 0, 0, color(1, 2, 3));
        SetImagePixel(image, 1, 0, color(5, 6, 8), 0.5);
        printf("%d %d %g %g ", GetImageWidth(image), GetImageHeight(image),
               GetImagePixel(image, 1, 0)[2], GetImageAlpha(image, 1, 0));
        printf("%g %g %g ", texture(image, 0, 0.5, 0)[0], texture_alpha(image, 0.25, 0.5, 1),
               texture(ViewImage(image, "Clamp", "Clamp", "Nearest"), 0, 0.5, 0)[0]);
        SaveImage(image, "FOLDER/a.exr");
        int copy = CopyImage(image);
        FreeImage(image);
        printf("%g", GetImagePixel(copy, 0, 0)[1]);
        """;
    assertEquals("2 1 8 0.5 3 0.75 1 2", script(body).succeeded().out());
    ExrChannels saved = ExrChannels.read(folder.resolve("a.exr"));
    assertArrayEquals(new double[] {3, 4}, saved.get("B"));
    assertArrayEquals(new double[] {1, 0.5}, saved.get("A"));
  }

  @Test
  void eachWayToLoadReadsTheFileAsItSays() throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 0x3366cc);
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    String body =
        """
        string file = "FOLDER/a.png";
        int shared = LoadImage(file), own = I_LoadImage(file);
        printf("%.3f %.3f ", GetImagePixel(own, 0, 0)[0], GetImagePixel(I_LoadImage(file, "Linear"), 0, 0)[0]);
        printf("%.3f %.3f ", GetImagePixel(LoadHdrImage(file), 0, 0)[1], GetImagePixel(I_LoadMap(file, "B"), 0, 0)[0]);
        SetImagePixel(own, 0, 0, color(0.25));
        SaveImage(own, file, "Linear");
        printf("%.3f %.3f", GetImagePixel(shared, 0, 0)[0], GetImagePixel(I_LoadMap(file), 0, 0)[2]);
        """;
    assertEquals("0.033 0.200 0.400 0.800 0.033 0.250", script(body).succeeded().out());
  }

  @Test
  void whatCannotBeReadGivesAWarningAndNoHandle() throws IOException {
    Studio.Outcome outcome =
        script(
            """
            SaveImage(CreateImage(1, 1), "FOLDER/a.exr");
            printf("%d %d", I_LoadMap("FOLDER/a.exr", "height"), I_LoadImage("FOLDER/none.png"));
            """);
    assertEquals("0 0", outcome.out());
    assertTrue(outcome.err().contains("no channel height, only A, B, G, R"), outcome.err());
    assertTrue(outcome.err().contains("none.png: cannot read it: no such file"), outcome.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CreateImage(0, 4);| cannot be 0x4",
        "CreateImage(9000000, 9000000);| too much to cache",
        "SetImagePixel(image, 4, 0, color(1));| an image of 4x4 has no pixel 4, 0",
        "GetImageAlpha(image, 0, -1);| has no pixel 0, -1",
        "FreeImage(image); GetImageAlpha(image, 0, 0);| has been freed",
        "FreeImage(7);| 7 is not the handle of an image",
        "SaveImage(image, \"FOLDER/a.gif\");| must end in .png or .exr",
        "SaveImage(image, \"FOLDER/a.png\"); SetImagePixel(LoadImage(\"FOLDER/a.png\"), 0, 0, color(1));| cannot change"
      })
  void aMistakeGetsOneMessage(String statements, String message) throws IOException {
    Studio.Outcome outcome = script("int image = CreateImage(4, 4);\n" + statements);
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains(message), outcome.err());
    assertTrue(
        outcome.err().contains("script.epl:3") || outcome.err().contains("a.gif"), outcome.err());
  }

  @Test
  void anOperatorSavesOnlyInTheProjectAndBesideItsOutputs(
      @TempDir Path outputs, @TempDir Path elsewhere) throws Exception {
    install(
        "AddROP(\"Saver\"); AddParmToOP(\"path\", \"File\");",
        "export void Prepare() { SaveImage(CreateImage(1, 1), FindStrGuiVar(\"File\")); }"
            + " export void Bkgr() { Ci = 1; }");
    Files.createSymbolicLink(folder.resolve("link"), elsewhere);
    String options =
        "--samples 1 -o " + outputs.resolve("b.png") + " --use Saver --set Saver.File=";
    for (Path allowed : List.of(folder.resolve("new/a.png"), outputs.resolve("a.exr"))) {
      attempt(wall(), options + allowed).succeeded();
      assertTrue(Files.exists(allowed));
    }
    for (String refused :
        List.of(elsewhere + "/a.png", "FOLDER/link/a.png", "FOLDER/none/../link/a.png")) {
      String messages = attempt(wall(), options + refused).err();
      assertTrue(messages.contains("Saver lacks the permission files"), messages);
      assertFalse(Files.exists(elsewhere.resolve("a.png")));
    }
  }

  @Test
  void aPictureDependsNeitherOnTheLimitNorOnThreads() throws IOException {
    // 3 MB, and one more for its coarser levels.
    TestScene scene =
        new TestScene()
            .parallel(1, 5)
            .sun()
            .texture(1024, new SplittableRandom(1).ints(1024 * 768).toArray())
            .mesh(SQUARE, TestScene.matte("'baseColorTexture':{'index':0}", ""));
    double[] roomy = render(scene, "--size 200x200 --samples 2 --threads 1").values();
    assertTrue(Arrays.stream(roomy).distinct().count() > 10_000);
    assertArrayEquals(
        roomy, render(scene, "--size 200x200 --samples 2 --threads 3 --cache 1").values());
  }

  @Test
  void aLimitBeyondTheHeapIsLoweredWithAWarning() throws IOException {
    String messages = attempt(wall(), "--samples 1 --cache 99000000").succeeded().err();
    assertTrue(messages.contains("the image cache gets only"), messages);
  }
}
