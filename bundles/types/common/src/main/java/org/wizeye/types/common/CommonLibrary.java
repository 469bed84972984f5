package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Parameters, images, the shaded point, lights and rays. */
@Component
public final class CommonLibrary implements Library {
  public CommonLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(
        ParameterBuiltins.class,
        ImageBuiltins.class,
        ShadingVariables.class,
        SurfaceBuiltins.class,
        LightingBuiltins.class);
  }
}
