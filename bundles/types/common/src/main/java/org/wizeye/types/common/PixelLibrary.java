package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** The pixel and its pass. */
@Component
public final class PixelLibrary implements Library {
  public PixelLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(
        PixelVariables.class,
        FrameVariables.class,
        PixelAdaptation.class,
        PixelElements.class,
        PixelScaling.class);
  }
}
