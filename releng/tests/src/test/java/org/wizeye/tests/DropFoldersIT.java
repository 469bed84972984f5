package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The home's folders, in the states that admins leave them in. */
final class DropFoldersIT extends HomeCase {
  private Path scripts() {
    return studio.home().resolve("scripts/update");
  }

  private double shownAfterNews(String name) throws IOException {
    studio.run("op", "list").succeeded();
    return shown(name);
  }

  @Test
  void otherFileOfANameTakesOverWhenTheWinnerGoes() throws IOException {
    script(scripts().resolve("a"), "Twin", flat(1), "");
    Files.createSymbolicLink(scripts().resolve("circle"), scripts());
    assertEquals(1, shownAfterNews("Twin"));
    Path winner = script(scripts().resolve("b"), "Twin", flat(2), "");
    assertEquals(2, shownAfterNews("Twin"));
    Files.delete(winner);
    assertEquals(1, shownAfterNews("Twin"));
  }

  @Test
  void refusalEndsWithItsCause() throws IOException {
    Path include = Files.createDirectories(scripts().resolve("common")).resolve("grey.h");
    Files.writeString(include, "broken");
    script(
        scripts().resolve("own"), "Mended", "#include \"../common/grey.h\"\n" + flat("GREY"), "");
    assertTrue(studio.run("op", "list").out().contains("refused  scripts/update/own/Mended.iepl"));
    Path certificate =
        Files.writeString(
            Files.createDirectories(studio.home().resolve("trusted")).resolve("a.pem"), "?");
    Files.writeString(include, "#define GREY 5\n");
    assertTrue(studio.run("op", "list").out().contains("a.pem"));
    Files.delete(certificate);
    assertEquals(5, shownAfterNews("Mended"));
  }

  @Test
  void movedHomeFollowsItsOwnFilesAndMendsALostJar() throws IOException, InterruptedException {
    script(folder.resolve("first/scripts/update"), "Moved", flat(1), "");
    succeeded(processAt(folder.resolve("first"), "op", "list"));
    Path home = Files.move(folder.resolve("first"), folder.resolve("second"));
    Files.move(home.resolve("data/bundles"), folder.resolve("lost"));
    Path script = script(home.resolve("scripts/update"), "Moved", flat(1), "");
    succeeded(processAt(home, "op", "reference"));
    assertTrue(succeeded(processAt(home, "op", "list")).contains(" scripts/update/Moved.iepl\n"));
    Files.delete(script);
    assertFalse(succeeded(processAt(home, "op", "list")).contains("ROP      Moved"));
  }

  @Test
  void homeThatCannotBeChangedIsStillRenderedFrom() throws IOException, InterruptedException {
    script(folder.resolve("home/scripts/update"), "Waiting", flat(1), "");
    Files.createFile(folder.resolve("home/operators"));
    Path scene = sky().write(folder.resolve("a.gltf"));
    String said =
        succeeded(
            processAt(
                folder.resolve("home"),
                "render",
                scene,
                "-o",
                folder.resolve("a.png"),
                "--size",
                "4x4"));
    assertTrue(said.contains("warning: ") && said.contains("wrote "), said);
  }

  @Test
  void startingToWatchUndoesNoRollback() throws IOException, InterruptedException {
    update("Undone", flat(1)).succeeded();
    update("Undone", flat(2)).succeeded();
    studio.run("op", "rollback", "Undone").succeeded();
    Path scene = sky().write(folder.resolve("a.gltf"));
    try (Background watch =
        new Background(
            studio,
            "render",
            scene,
            "-o",
            folder.resolve("a.exr"),
            "--size",
            "4x4",
            "--use",
            "Undone",
            "--watch")) {
      assertEquals(1, whole(watch.fileAt(watch.await(0, "wrote "))));
    }
  }
}
