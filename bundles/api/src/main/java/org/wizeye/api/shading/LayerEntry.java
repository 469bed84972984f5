package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** One layer in its place on a parameter. Safe to share between threads. */
@ProviderType
public interface LayerEntry {
  /** The name of its LrOP. */
  String operator();

  /** The name of the parameter that it is on. */
  String parameter();

  /** Its place in the stack, from 0 at the bottom. */
  int index();

  /** Such as Normal or Multiply. */
  String blend();

  double opacity();

  /**
   * Runs the layer alone under its projection, without opacity or blending, and returns its alpha.
   *
   * @param value goes in as what lies beneath, and comes out as the layer's own
   */
  double colour(ShadeContext context, Triple value);

  /** The same for a number, which is in all three components. */
  double number(ShadeContext context, Triple value);

  /** Runs one of its functions under its projection; see {@link Layer#invoke}. */
  void invoke(ShadeContext context, String name, Object[] arguments, Triple result);
}
