package org.wizeye.sdk;

import java.nio.file.Path;
import java.util.List;

/**
 * What {@link Sdk#create} wrote.
 *
 * @param source the file to edit first
 * @param commands what to type next, for a POSIX shell
 */
public record NewOperator(Path folder, String type, Path source, List<String> commands) {
  public NewOperator {
    commands = List.copyOf(commands);
  }
}
