package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Interface parameters. */
@Component
public final class ParameterLibrary implements Library {
  public ParameterLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(ParameterBuiltins.class, SubParameterBuiltins.class);
  }
}
