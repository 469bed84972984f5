package org.wizeye.types.pass;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** Baking. */
@Component
public final class BakeLibrary implements Library {
  public BakeLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(BakeBuiltins.class);
  }
}
