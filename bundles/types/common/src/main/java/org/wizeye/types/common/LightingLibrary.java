package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** The lights, as the operators that they shine on see them. */
@Component
public final class LightingLibrary implements Library {
  public LightingLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(
        LightVariables.class,
        LightFunctions.class,
        LightingBuiltins.class,
        OcclusionBuiltins.class);
  }
}
