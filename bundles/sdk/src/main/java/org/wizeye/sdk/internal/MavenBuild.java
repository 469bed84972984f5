package org.wizeye.sdk.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;

/** One run of {@code mvn verify}. Its output goes to target/build.log. */
record MavenBuild(Path project) {
  private static final int MOST_LINES = 20;
  private static final String MARK = "[ERROR]";

  /** Where Maven's report of a failure turns into general advice. */
  private static final Pattern ADVICE =
      Pattern.compile("Failed to execute goal .*|-> \\[Help \\d+]|To see the full stack trace.*");

  /** The bundles that the build wrote; older jars that lie beside them are not its own. */
  List<Path> run() {
    Path log = project.resolve("target").resolve("build.log");
    try {
      Map<Path, FileTime> before = jars();
      WholeFile.write(log, new byte[0]);
      if (execute(log) != 0) {
        throw new WizEyeException(
            project.resolve("pom.xml")
                + ": the build failed; all of its output is in "
                + log
                + errors(log));
      }
      List<Path> made = new ArrayList<>();
      for (Map.Entry<Path, FileTime> jar : jars().entrySet()) {
        if (!jar.getValue().equals(before.get(jar.getKey())) && isBundle(jar.getKey())) {
          made.add(jar.getKey());
        }
      }
      if (made.isEmpty()) {
        throw new WizEyeException(
            project.resolve("pom.xml") + ": the build made no jar with a Bundle-SymbolicName");
      }
      return made;
    } catch (IOException failure) {
      throw WizEyeException.ofFile(project, "read", failure);
    } catch (UncheckedIOException failure) {
      throw WizEyeException.ofFile(project, "read", Objects.requireNonNull(failure.getCause()));
    }
  }

  private int execute(Path log) throws IOException {
    String maven = System.getProperty("os.name", "").startsWith("Windows") ? "mvn.cmd" : "mvn";
    ProcessBuilder builder =
        new ProcessBuilder(maven, "-B", "-ntp", "-Dmaven.jar.forceCreation=true", "verify")
            .directory(project.toAbsolutePath().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException failure) {
      throw new WizEyeException(
          "a Java operator is built with Maven, and there is no mvn on the PATH", failure);
    }
    process.getOutputStream().close();
    try {
      return process.waitFor();
    } catch (InterruptedException _) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** The first errors, each after a line break; or the log's end, if Maven did not even start. */
  private static String errors(Path log) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), Charset.forName(System.getProperty("native.encoding")))
            .replaceAll("\\e\\[[\\d;]*m", "")
            .lines()
            .toList();
    List<String> errors = new ArrayList<>();
    boolean inError = false;
    for (String line : lines) {
      // The compiler's details follow on indented lines without the mark.
      inError = line.startsWith(MARK) || (inError && line.startsWith("  "));
      String text = line.replace(MARK, "").strip();
      if (inError && !text.isEmpty()) {
        errors.add(text);
      }
    }
    List<String> shown = errors.stream().takeWhile(ADVICE.asMatchPredicate().negate()).toList();
    if (errors.isEmpty()) {
      shown = lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size());
    } else if (shown.isEmpty()) {
      shown = List.of(errors.getFirst());
    }
    return shown.stream()
        .limit(MOST_LINES)
        .map(line -> "\n  " + line)
        .collect(Collectors.joining());
  }

  /** The jars in the target folders of the project and its modules, and when each was written. */
  private Map<Path, FileTime> jars() throws IOException {
    Map<Path, FileTime> jars = new TreeMap<>();
    // The dot leads into a folder that is named by a link.
    try (Stream<Path> files = Files.walk(project.resolve("."))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".jar")).toList()) {
        if (file.resolveSibling("").endsWith("target")) {
          jars.put(
              project.resolve(project.resolve(".").relativize(file)),
              Files.getLastModifiedTime(file));
        }
      }
    }
    return jars;
  }

  private static boolean isBundle(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && manifest.getMainAttributes().getValue("Bundle-SymbolicName") != null;
    }
  }
}
