package org.wizeye.kernel;

import org.wizeye.api.WizEyeException;

/** An operator failed while it shaded one frame. */
public final class FrameFault extends WizEyeException {
  public FrameFault(WizEyeException cause) {
    super(String.valueOf(cause.getMessage()), cause);
  }
}
