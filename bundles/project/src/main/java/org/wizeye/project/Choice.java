package org.wizeye.project;

import java.util.Optional;

/** What a user has picked in place of the project's main pass, and of that pass's policy. */
public record Choice(Optional<String> pass, Optional<String> policy) {
  public static final Choice NONE = new Choice(Optional.empty(), Optional.empty());
}
