package org.wizeye.kernel.run;

import org.wizeye.api.shading.MaterialSetup;

/** The setup of a material, which also knows its surface. */
final class SurfaceSetup extends OperatorSetup implements MaterialSetup {
  private final boolean hasVertexAlpha;

  SurfaceSetup(Binding binding, boolean hasVertexAlpha) {
    super(binding);
    this.hasVertexAlpha = hasVertexAlpha;
  }

  @Override
  public boolean hasVertexAlpha() {
    return hasVertexAlpha;
  }
}
