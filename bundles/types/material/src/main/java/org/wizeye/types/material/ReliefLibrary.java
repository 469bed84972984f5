package org.wizeye.types.material;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Bump mapping by layers. */
@Component
public final class ReliefLibrary implements Library {
  public ReliefLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(ReliefBuiltins.class);
  }
}
