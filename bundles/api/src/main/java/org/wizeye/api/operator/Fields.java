package org.wizeye.api.operator;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.shading.LayerEntry;

/** The parameters of one use of an operator. They may be read while it shades, on any thread. */
@ProviderType
public interface Fields {
  /** A parameter, sub-parameter or custom parameter; fails with the nearest name. */
  Field named(String name);

  /** The same for one that has sub-parameters, whose name one of those may have too. */
  Field parent(String name);

  /** Those that the user has added, in their order. */
  List<Field> custom();

  /** The layers on all of them. */
  List<LayerEntry> layers();
}
