package org.wizeye.cli;

import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.wizeye.api.WizEyeException;
import org.wizeye.sdk.Sdk;

/**
 * The SDK, for one command. A render does not load its bundle, and picocli reflects on every
 * command; so its types must stay out of the commands' fields, signatures and lambdas.
 */
final class SdkHandle implements AutoCloseable {
  private final BundleContext context;
  private final ServiceReference<?> reference;

  SdkHandle(BundleContext context) {
    ServiceReference<?> found = context.getServiceReference("org.wizeye.sdk.Sdk");
    if (found == null) {
      throw new WizEyeException("the SDK is not installed");
    }
    this.context = context;
    reference = found;
  }

  Sdk sdk() {
    return (Sdk) context.getService(reference);
  }

  @Override
  public void close() {
    context.ungetService(reference);
  }
}
