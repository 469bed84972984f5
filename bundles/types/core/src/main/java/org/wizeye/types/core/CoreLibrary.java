package org.wizeye.types.core;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Offers the core built-ins to the compiler. */
@Component
public final class CoreLibrary implements Library {
  @Override
  public List<Class<?>> declarations() {
    return List.of(
        Trigonometry.class,
        Powers.class,
        Rounding.class,
        Ranges.class,
        Extremes.class,
        Blends.class,
        Geometry.class,
        Matrices.class,
        Colours.class,
        Noise.class,
        PeriodicNoise.class,
        CellNoise.class,
        Splines.class,
        Strings.class,
        Messages.class,
        Threads.class);
  }
}
