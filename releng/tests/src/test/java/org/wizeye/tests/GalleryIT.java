package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The gallery's commands work, its page is current, and it leaves no shipped operator out. */
final class GalleryIT extends ProductCase {
  private static List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Studio.ROOT.resolve("examples/gallery"))) {
      for (Path file : files.sorted().toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines;
  }

  @Test
  void everyLineRendersWithoutAWarningAndIsOnThePage() throws IOException {
    String page = Files.readString(Studio.ROOT.resolve("docs/gallery.md"));
    for (String line : lines()) {
      String[] parts = line.split(" \\| ", -1);
      assertTrue(
          page.contains(parts[1] + "<br>`" + parts[2] + "`"),
          parts[0] + " is out of date; run releng/gallery");
      assertTrue(
          Files.exists(Studio.ROOT.resolve("docs/images/gallery/" + parts[0] + ".jpg")), parts[0]);
      String options =
          parts[2]
              .replaceAll("--samples \\d+", "")
              .replaceAll("=(docs|examples)/", "=" + Studio.ROOT + "/$1/");
      List<Object> words =
          new ArrayList<>(
              List.of(
                  "render",
                  Studio.ROOT.resolve("examples/stage.glb"),
                  "-o",
                  folder.resolve("out.exr"),
                  "--size",
                  "12x8",
                  "--samples",
                  2));
      words.addAll(List.of(options.strip().split(" +", -1)));
      words.removeIf(""::equals);
      String said = studio.run(words.toArray()).succeeded().err();
      assertFalse(said.contains("warning"), said);
      assertTrue(
          studio.read(folder.resolve("out.exr")).mean().largest() > 0, parts[0] + " is black");
    }
  }

  @Test
  void everyShippedOperatorWithALookIsShown() throws IOException {
    Set<String> words = Set.copyOf(List.of(String.join(" ", lines()).split("\\W+", -1)));
    List<String> shipped =
        studio
            .run("op", "list")
            .succeeded()
            .out()
            .lines()
            .map(line -> line.split(" +", -1))
            .filter(columns ->
                Set.of("MOP", "ProOP", "LrOP", "LOP", "ROP", "ObjOP", "POP", "PcOP")
                    .contains(columns[0]))
            .map(columns -> columns[1])
            .toList();
    assertTrue(shipped.contains("Standard"), shipped.toString());
    assertEquals(List.of(), shipped.stream().filter(name -> !words.contains(name)).toList());
  }
}
