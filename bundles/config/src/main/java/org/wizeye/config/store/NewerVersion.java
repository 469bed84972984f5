package org.wizeye.config.store;

import java.nio.file.Path;
import org.wizeye.api.WizEyeException;

/** Refuses what a later WizEye wrote. */
final class NewerVersion extends WizEyeException {
  NewerVersion(Path file, String detail) {
    super(
        file
            + " was written by a newer WizEye ("
            + detail
            + "), so update WizEye or use another home");
  }
}
