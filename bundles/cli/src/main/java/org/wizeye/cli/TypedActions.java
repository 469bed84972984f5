package org.wizeye.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wizeye.kernel.Actions;

/** A RunOP's actions: those of {@code --action}, or else the lines that the user types. */
final class TypedActions implements Actions {
  private final List<String> picked;
  private final Terminal terminal;
  private int taken;
  private @Nullable BufferedReader input;

  TypedActions(List<String> picked, Terminal terminal) {
    this.picked = picked;
    this.terminal = terminal;
  }

  @Override
  public List<String> picked() {
    return picked;
  }

  @Override
  public Optional<String> next(List<String> offered) {
    if (!picked.isEmpty()) {
      return taken < picked.size() ? Optional.of(picked.get(taken++)) : Optional.empty();
    }
    if (input == null) {
      input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    }
    while (true) {
      terminal.tell("type an action, or its first letters: " + String.join(", ", offered));
      String line;
      try {
        line = input.readLine();
      } catch (IOException _) {
        line = null;
      }
      if (line == null) {
        return Optional.empty();
      }
      String start = line.strip();
      Optional<String> action =
          offered.stream()
              .filter(start::equalsIgnoreCase)
              .findFirst()
              .or(() ->
                  offered.stream()
                      .filter(one -> one.regionMatches(true, 0, start, 0, start.length()))
                      .findFirst());
      if (action.isPresent()) {
        return action;
      }
    }
  }
}
