package org.wizeye.product;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;

/** A set of bundles, in the order in which they start. */
public record Feature(List<Path> bundles) {
  private static final String DEFAULT = "render";

  public Feature {
    bundles = List.copyOf(bundles);
  }

  /** The feature that names the command among its own, or else the one that renders. */
  static Feature forCommand(Path distribution, String[] words) throws IOException {
    String command = "";
    for (int index = 0; index < words.length && command.isEmpty(); index++) {
      command = words[index].startsWith("-") ? "" : words[index];
    }
    for (Path file : matching(distribution, "features/*.properties")) {
      if (words(read(file), "commands").contains(command)) {
        return named(distribution, String.valueOf(file.getFileName()).replace(".properties", ""));
      }
    }
    return named(distribution, DEFAULT);
  }

  public static Feature named(Path distribution, String name) throws IOException {
    Properties feature = read(distribution.resolve("features/" + name + ".properties"));
    Set<Path> bundles = new LinkedHashSet<>();
    for (String included : words(feature, "includes")) {
      bundles.addAll(named(distribution, included).bundles());
    }
    for (String pattern : words(feature, "bundles")) {
      bundles.addAll(matching(distribution, pattern));
    }
    return new Feature(List.copyOf(bundles));
  }

  private static Properties read(Path file) throws IOException {
    Properties properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      properties.load(reader);
    }
    return properties;
  }

  private static List<String> words(Properties feature, String key) {
    String value = feature.getProperty(key, "").strip();
    return value.isEmpty() ? List.of() : List.of(value.split("\\s+"));
  }

  /** The files of a path whose name may hold one star, sorted. */
  private static List<Path> matching(Path distribution, String pattern) throws IOException {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return List.of(distribution.resolve(pattern));
    }
    int slash = pattern.lastIndexOf('/');
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            distribution.resolve(pattern.substring(0, slash)), pattern.substring(slash + 1))) {
      files.forEach(found::add);
    } catch (NoSuchFileException _) {
      // The shipped operators have no folder until the product has compiled them.
    }
    Collections.sort(found);
    return found;
  }
}
