package org.wizeye.api.shading;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** The layers on one parameter. Safe to share between threads. */
@ProviderType
public interface LayerStack {
  /** Lays the layers over {@code value}, which goes in as the parameter's own. */
  void colour(ShadeContext context, Triple value);

  /** Lays the layers over a number. */
  double number(ShadeContext context, double value);

  /** From the bottom up, the hidden ones too. */
  List<LayerEntry> entries();
}
