package org.wizeye.config.store;

import java.util.List;
import org.wizeye.api.operator.Parameter;
import org.wizeye.config.Revision;

/** A revision with its declarations. */
record Installed(Revision revision, List<Parameter> parameters) {
  Installed {
    parameters = List.copyOf(parameters);
  }

  Installed numbered(int number) {
    Revision old = revision;
    return new Installed(
        new Revision(
            number,
            old.name(),
            old.type(),
            old.version(),
            old.permissions(),
            old.origin(),
            old.digest(),
            old.who(),
            old.when()),
        parameters);
  }
}
