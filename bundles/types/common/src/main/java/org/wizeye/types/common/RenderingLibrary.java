package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** ROPs, and what other operators ask of them. */
@Component
public final class RenderingLibrary implements Library {
  public RenderingLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(EffectBuiltins.class, AtmosphereBuiltins.class);
  }
}
