package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Rays, and what they find. */
@Component
public final class RayLibrary implements Library {
  public RayLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(RayBuiltins.class, TraceStackBuiltins.class, GatherBuiltins.class);
  }
}
