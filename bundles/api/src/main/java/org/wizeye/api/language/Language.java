package org.wizeye.api.language;

import java.util.List;
import org.wizeye.api.operator.OperatorType;

/** The operator types and libraries that make up WizPL at one moment. */
public record Language(List<OperatorType> types, List<Library> libraries) {
  public Language {
    types = List.copyOf(types);
    libraries = List.copyOf(libraries);
  }
}
