package org.wizeye.types.common;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Policies, passes and extensions. */
@Component
public final class PolicyLibrary implements Library {
  public PolicyLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(PolicyBuiltins.class, PolicyLoops.class);
  }
}
