package org.wizeye.config.recordset;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.Library;

/** The RS_ functions. */
@Component
public final class RecordsetLibrary implements Library {
  public RecordsetLibrary() {}

  @Override
  public List<Class<?>> declarations() {
    return List.of(RecordsetBuiltins.class);
  }
}
