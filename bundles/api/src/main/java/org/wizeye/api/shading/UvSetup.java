package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;

/**
 * How a preparing material or property asks for UV rendering: for its surface to be shaded cell by
 * cell into a texture, on each object that has it, before the pass shades anything else.
 */
@ProviderType
public interface UvSetup {
  /** Lays the surface out by a channel of its texture coordinates. */
  UvGuide guide(int channel);

  /** Lays it out by a layer's projection. */
  UvGuide guide(LayerEntry layer);

  /**
   * The same for the first layer with this label, or else of this LrOP, or else on this parameter.
   * The operator's own layers come before those of its material. "" is channel 0.
   */
  UvGuide guide(String layer);

  /**
   * Asks for a process to be run.
   *
   * @param kept whether the results are to stay in the image cache, for lookups
   */
  UvTextures add(UvGuide guide, UvPlan plan, UvProcess process, boolean kept);
}
