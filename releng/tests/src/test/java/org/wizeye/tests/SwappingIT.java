package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wizeye.api.operator.OperatorType;

/** Updates while frames render. */
final class SwappingIT extends HomeCase {
  @Test
  void anotherProcessSwapsWhileAPinnedSequenceDoesNotFollow()
      throws IOException, InterruptedException {
    update("Live", flat(1)).succeeded();
    try (Background following = animation(sky(), "--use", "Live")) {
      int mark = following.mark();
      succeeded(process("op", "install", script(folder, "Live", flat(2), "")));
      following.await(mark, "Live is now ");
      assertEquals(2, whole(following.nextFrame()));
    }
    try (Background pinned = animation(sky(), "--use", "Live", "--pin")) {
      update("Live", flat(3)).succeeded();
      assertEquals(2, whole(pinned.nextFrame()));
    }
    assertEquals(3, shown("Live"));
  }

  @Test
  void droppedJarIsTakenOnlyWhenWholeAndGoesWithItsFile() throws IOException, InterruptedException {
    update("Background", flat(1)).succeeded();
    byte[] jar =
        Files.readAllBytes(
            JavaBundle.background("Background", "context.colour().set(2);")
                .write(folder.resolve("made.jar")));
    Path dropped = studio.home().resolve("operators/made.jar");
    try (Background render = animation(sky(), "--use", "Background", "--set", "Render.Noise=0")) {
      int mark = render.mark();
      Files.write(dropped, Arrays.copyOf(jar, jar.length / 2));
      mark = render.await(mark, "not a whole jar");
      assertEquals(1, whole(render.nextFrame()));
      Files.write(dropped, jar);
      mark = render.await(mark, "Background is now 2.0.0");
      assertEquals(2, whole(render.nextFrame()));
      Files.delete(dropped);
      render.await(mark, "the update of Background is gone");
      assertEquals(0.2, studio.read(render.nextFrame()).mean().x, 0.01);
    }
  }

  @Test
  void droppedScriptFollowsItsSourceButNotWhileThatIsOpen()
      throws IOException, InterruptedException {
    Path scripts = studio.home().resolve("scripts/update");
    script(scripts, "Dropped", flat(1), "");
    try (Background render = animation(sky(), "--use", "Dropped")) {
      int mark = render.mark();
      Files.writeString(scripts.resolve("Dropped.epl"), flat("typo"));
      mark = render.await(mark, "is refused: ");
      assertTrue(studio.run("op", "list").out().contains("refused  scripts/update/Dropped.iepl: "));
      assertEquals(1, whole(render.nextFrame()));
      try (Writer copy = Files.newBufferedWriter(scripts.resolve("Dropped.epl"))) {
        copy.write(flat(2));
        copy.flush();
        // What is there compiles. Once a later script has been taken, this one has been passed
        // over.
        script(scripts, "Later", flat(0), "");
        mark = render.await(mark, "Later is now ");
        assertEquals(1, whole(render.nextFrame()));
        copy.write("export void VolumeOut() { Ci = 0; }");
      }
      render.await(mark, "Dropped is now ");
      assertEquals(2, whole(render.nextFrame()));
      assertFalse(studio.run("op", "list").out().contains("refused"));
    }
  }

  @Test
  void versionThatCannotPrepareOrShadeInThisSceneGivesWayToTheLastGoodOne()
      throws IOException, InterruptedException {
    update("Shaky", flat(1)).succeeded();
    try (Background render = animation(sky(), "--use", "Shaky")) {
      update("Shaky", "export void Prepare() { if (R_CurFrame > 1) error(\"late\"); }" + flat(2))
          .succeeded();
      assertEquals(1, whole(render.nextFrame()));
      update("Shaky", "float row[1];" + flat("row[TraceLevel + 1]")).succeeded();
      assertEquals(1, whole(render.nextFrame()));
      update("Shaky", flat(3)).succeeded();
      assertEquals(3, whole(render.nextFrame()));
      List<String> complaints = render.complaints();
      assertEquals(2, complaints.size(), complaints.toString());
      assertTrue(
          complaints.get(0).matches("warning: the earlier operators stay.*Shaky.epl:1: late.*"));
      assertTrue(complaints.get(1).matches("frame \\d+ failed: Shaky.epl:1: index 1 .*"));
    }
  }

  @Test
  void methodIsSwappedUnderARunningRender() throws IOException, InterruptedException {
    Path jar =
        JavaBundle.operator(
                "path",
                "Method",
                "MethodOperator",
                "public Method prepare(Setup setup) { return (tracer, colour, opacity) -> colour.set(5); }")
            .write(folder.resolve("method.jar"));
    try (Background render = animation(sky())) {
      studio.run("op", "install", jar).succeeded();
      assertEquals(5, whole(render.nextFrame()));
      studio.run("op", "remove", "path").succeeded();
      assertEquals(0, whole(render.nextFrame()));
    }
  }

  /**
   * The ROP type again, which calls Bkgr and then multiplies; or one that no operator can satisfy.
   */
  private Path typeBundle(String adapting) throws IOException {
    String body =
        """
        public class Made extends DeclaredType {
          public Made() {
            super("ROP", "", RenderingOperator.class, new InstallationFunctions("AddROP", "AddParmToOP", "SetOP"),
                VirtualFunction.PREPARE, VirtualFunction.shading("void Bkgr()", ""));
          }
          public Operator adapt(Program program) { ADAPTING }
          static class Tenfold extends AdaptedProgram implements RenderingOperator {
            Tenfold(Program program) { super(program); }
            public Effect prepare(Setup setup) {
              Preparation script = new Preparation(program, setup);
              script.call().host(new org.wizeye.api.language.Suns());
              script.run("Prepare");
              return new Shading(script.finish(List.of()), program.function("Bkgr"));
            }
          }
          record Shading(Shader shader, int function) implements Effect {
            public Effect fork() { return new Shading(shader.fork(), function); }
            public void background(ShadeContext context) { shader.shade(function, context); context.colour().scale(10); }
          }
        }
        """;
    return new JavaBundle(
            "org.wizeye.types.rendering",
            body.replace("ADAPTING", adapting),
            List.of(OperatorType.class.getName()),
            Map.of())
        .write(folder.resolve("type.jar"));
  }

  @Test
  void typeBundleIsSwappedUnderARunningRender() throws IOException, InterruptedException {
    update("Typed", flat(2)).succeeded();
    try (Background render = animation(sky(), "--use", "Typed")) {
      assertRefused(
          "it would break ",
          studio.run("op", "install", typeBundle("throw new WizEyeException(\"no\");")));
      assertEquals(2, whole(render.nextFrame()));
      studio.run("op", "install", typeBundle("return new Tenfold(program);")).succeeded();
      Path frame = render.nextFrame();
      assertEquals(20, whole(frame));
      assertTrue(
          new String(Files.readAllBytes(frame), StandardCharsets.ISO_8859_1)
              .contains("org.wizeye.types.rendering 2.0.0+"));
      studio.run("op", "rollback", "org.wizeye.types.rendering").succeeded();
      assertEquals(2, whole(render.nextFrame()));
      assertEquals(List.of(), render.complaints());
    }
    try (Stream<Path> frames = Files.list(folder.resolve("frames"))) {
      assertEquals(Set.of(2.0, 20.0), frames.map(this::whole).collect(Collectors.toSet()));
    }
  }

  @Test
  void importerIsSwappedForTheNextModel() throws IOException {
    Path model = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Path jar =
        new JavaBundle(
                "org.wizeye.formats.obj",
                "public class Made implements Importer { public Model read(Path file) { return Model.EMPTY; } }",
                List.of("org.wizeye.scene.Importer"),
                Map.of("wizeye.importer.extensions", "obj"))
            .write(folder.resolve("importer.jar"));
    studio.run("op", "install", jar).succeeded();
    assertTrue(studio.run("info", model).out().startsWith("triangles  0\n"));
    studio.run("op", "remove", "org.wizeye.formats.obj").succeeded();
    assertTrue(studio.run("info", model).out().startsWith("triangles  1\n"));
  }

  @Test
  void watchRendersAgainOnEverySaveWithoutReadingTheSceneAgain()
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("grey.h"), "#define GREY 1\n");
    update("Watched", "#include \"grey.h\"\n" + flat("GREY")).succeeded();
    Path scene = sky().write(folder.resolve("once.gltf"));
    Path picture = folder.resolve("watched.exr");
    try (Background watch =
        new Background(
            studio, "render", scene, "-o", picture, "--size", "8x8", "--use", "Watched",
            "--watch")) {
      int mark = watch.await(0, "wrote ");
      Files.delete(scene);
      Files.writeString(folder.resolve("grey.h"), "#define GREY 22\n");
      mark = watch.await(mark, "wrote ");
      assertEquals(22, whole(picture));
      Files.writeString(folder.resolve("Watched.epl"), flat("typo"));
      mark = watch.await(mark, "Watched.epl:1:27");
      Files.writeString(folder.resolve("Watched.epl"), flat(333));
      watch.await(mark, "wrote ");
      assertEquals(333, whole(picture));
      assertEquals(0, watch.cancel());
    }
  }
}
