package org.wizeye.api.render;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Setup;

/** What a RunOP drives. */
@ProviderType
public interface RunContext extends Setup {
  String mainPass();

  void renderPass(String name, double frame);
}
