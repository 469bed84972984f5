package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The launcher script, as a process, with the README's example. */
final class LauncherIT extends ProductCase {
  @Test
  void rendersTheExampleFromAnotherFolderInTheCLocale() throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                "bash",
                "-c",
                "name=$(printf 'caf\\303\\251 100%%.png'); \"$0\" render \"$1\" -o \"$name\" --size 48x27 --samples 4 && mv \"$name\" out.png",
                Studio.ROOT.resolve("wizeye").toString(),
                Studio.ROOT.resolve("examples/wizards-desk.glb").toString())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("WIZEYE_HOME", folder.resolve("home").toString());
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    assertTrue(said.matches("wrote café 100%.png \\(.* s\\)\n"), said);
    assertEquals(27, ImageIO.read(folder.resolve("out.png").toFile()).getHeight());
  }
}
