package org.wizeye.api.operator;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.LayerStack;

/**
 * One parameter of one use of an operator, with its value. Safe to share between threads. Asking
 * for another type than it has is an error.
 */
@ProviderType
public interface Field {
  Parameter declaration();

  /**
   * The value where the envelope's argument, which is mostly the frame, is this. Without an
   * envelope, any argument gives the same.
   */
  double number(double argument);

  /** The same for a triple. Returns the result. */
  Triple triple(double argument, Triple result);

  String text();

  Optional<LayerStack> layers();

  List<Field> subFields();

  /** A sub-parameter by its plain name; fails with the nearest one. */
  Field subField(String name);
}
