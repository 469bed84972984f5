package org.wizeye.product;

import org.osgi.framework.BundleException;

/**
 * Loads the incubating Vector API into the running JVM. The usual way, {@code --add-modules}, makes
 * the JVM print a warning that no option turns off, and every command would start with it.
 */
final class VectorModule {
  /** The module's name, and also that of its one public package. */
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Needs the export that jvm.options gives, unless the JVM was started with the module. */
  static void load() throws BundleException {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    } catch (ReflectiveOperationException failure) {
      throw new BundleException("no Vector API; start Java with --add-modules=" + NAME, failure);
    }
  }
}
