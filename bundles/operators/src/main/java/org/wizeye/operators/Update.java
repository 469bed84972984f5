package org.wizeye.operators;

import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * A bundle beside the shipped ones. The catalogue sees it only while it is selected; then it hides
 * the operator of its name, and the shipped bundle of its symbolic name. It is uninstalled when its
 * maker and every lease have let go of it.
 */
public final class Update implements AutoCloseable {
  /** How the locations of such bundles start. */
  public static final String LOCATION = "wizeye:";

  private final Bundle bundle;
  private final String label;
  private final AtomicInteger holders = new AtomicInteger(1);

  /** The label is its version as messages and pictures' metadata give it. */
  public Update(Bundle bundle, String label) {
    this.bundle = bundle;
    this.label = label;
  }

  public Bundle bundle() {
    return bundle;
  }

  public String label() {
    return label;
  }

  /** Adds a holder, who must close it too. */
  public Update retain() {
    holders.incrementAndGet();
    return this;
  }

  @Override
  public void close() {
    if (holders.decrementAndGet() == 0) {
      try {
        bundle.uninstall();
      } catch (BundleException | IllegalStateException _) {
        // The framework is stopping, and takes the bundle with it.
      }
    }
  }
}
