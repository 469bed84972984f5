package org.wizeye.api.operator;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a bundle may be allowed beyond shading. */
public final class Permissions {
  /** The manifest header that lists them, with commas between. */
  public static final String HEADER = "WizEye-Permissions";

  /** Reading and writing files outside the project and its outputs. */
  public static final String FILES = "files";

  /** Loading native libraries. */
  public static final String NATIVE = "native";

  /** Java code, which can do all that the user can. Every bundle that is not pure WizPL has it. */
  public static final String JAVA = "java";

  private Permissions() {}

  /** Reads the {@link #HEADER}. */
  public static Set<String> parse(@Nullable String header) {
    return Stream.of(Objects.requireNonNullElse(header, "").split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }
}
