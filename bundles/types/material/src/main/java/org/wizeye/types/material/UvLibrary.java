package org.wizeye.types.material;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** UV rendering. */
@Component
public final class UvLibrary implements Library {
  public UvLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(UvBuiltins.class);
  }
}
