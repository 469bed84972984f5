package org.wizeye.api;

import org.osgi.annotation.versioning.ProviderType;

/** Where operators and importers talk to the user. Safe to call from any thread. */
@ProviderType
public interface Console {
  /** Writes a program's result, as it is, with no newline added. */
  void print(String text);

  /** Reports in one line something that did not stop the work. */
  void warn(String message);

  /** Reports in one line something that went as it should. */
  default void note(String message) {
    warn(message);
  }
}
