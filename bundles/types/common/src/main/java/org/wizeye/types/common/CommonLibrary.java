package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Images, and the shaded point. */
@Component
public final class CommonLibrary implements Library {
  public CommonLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(ImageBuiltins.class, ShadingVariables.class, SurfaceBuiltins.class);
  }
}
