package org.wizeye.updates.inspection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** An empty Felix, with version 1.0 of two API packages from the class path. */
public final class TestFelix {
  private final Framework framework;

  public TestFelix(Path cache) throws BundleException {
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    cache.toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    "org.wizeye.api;org.wizeye.api.shading;version=1.0.0"));
    framework.start();
  }

  public BundleContext context() {
    return framework.getBundleContext();
  }

  public Bundle install(String location, TestJar jar) throws BundleException, IOException {
    return context().installBundle(location, new ByteArrayInputStream(jar.bytes()));
  }

  public void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(30_000);
  }
}
