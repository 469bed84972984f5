package org.wizeye.api;

import org.jspecify.annotations.Nullable;

/**
 * A failure whose message already says where the fault lies. The operators that it passes through
 * on its way out are not to blame, and add nothing to it.
 */
public final class PlacedException extends WizEyeException {
  public PlacedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
