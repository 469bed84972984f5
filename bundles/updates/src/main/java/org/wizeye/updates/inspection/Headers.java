package org.wizeye.updates.inspection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A bundle's manifest. One that the JDK and Felix might read differently is refused. */
record Headers(Manifest manifest) {
  /** What lies between the commas and semicolons that are outside quotes. */
  private static final Pattern PART = Pattern.compile("(?:\"(?:\\\\.|[^\"\\\\])*+\"|[^,;\"])++");

  private static final Pattern SYMBOLIC_NAME = Pattern.compile("[\\w-]++(?:\\.[\\w-]++)*+");

  static Headers of(Archive archive) {
    byte[] bytes = archive.records().get(JarFile.MANIFEST_NAME);
    if (bytes == null) {
      throw new Refusal("is not an OSGi bundle: it has no manifest");
    }
    checkLines(new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n"));
    try {
      return new Headers(new Manifest(new ByteArrayInputStream(bytes)));
    } catch (IOException | IllegalArgumentException _) {
      throw Refusal.damaged("its manifest cannot be read");
    }
  }

  private static void checkLines(String text) {
    if (text.contains("\r")) { // Alone, it ends a line for the JDK and not for Felix.
      throw Refusal.damaged("its manifest has a stray carriage return");
    }
    Set<String> seen = new HashSet<>();
    for (String line : text.replace("\n ", "").split("\n", -1)) {
      String name = line.substring(0, Math.max(0, line.indexOf(':')));
      if (line.isEmpty()) {
        seen.clear();
      } else if (!name.isEmpty() && !seen.add(name.toLowerCase(Locale.ROOT))) {
        throw Refusal.damaged("its manifest has the header " + name + " twice");
      }
    }
  }

  @Nullable String get(String header) {
    return manifest.getMainAttributes().getValue(header);
  }

  /** The names in a header's clauses, without their attributes and directives. */
  List<String> names(String header) {
    String value = Objects.requireNonNullElse(get(header), "");
    // Felix also takes a backslash outside quotes as an escape, which could hide a quote.
    String unquoted = value.replaceAll("\"(?:\\\\.|[^\"\\\\])*+\"", "");
    if (unquoted.contains("\"") || unquoted.contains("\\")) {
      throw Refusal.damaged("its header " + header + " cannot be read");
    }
    return PART.matcher(value)
        .results()
        .map(part -> part.group().replace("\"", "").trim())
        .filter(part -> !part.isEmpty() && !part.contains("="))
        .toList();
  }

  String symbolicName() {
    List<String> names = names(Constants.BUNDLE_SYMBOLICNAME);
    if (names.size() != 1 || !SYMBOLIC_NAME.matcher(names.getFirst()).matches()) {
      throw new Refusal("is not an OSGi bundle: its manifest has no valid Bundle-SymbolicName");
    }
    if (!names(Constants.BUNDLE_MANIFESTVERSION).equals(List.of("2"))) {
      throw new Refusal("is not an OSGi bundle: its manifest lacks Bundle-ManifestVersion: 2");
    }
    return names.getFirst();
  }

  String version() {
    String version = get(Constants.BUNDLE_VERSION);
    try {
      return Version.parseVersion(version).toString();
    } catch (IllegalArgumentException _) {
      throw new Refusal("has the version \"" + version + "\", where one like 1.2.0 is expected");
    }
  }
}
