package org.wizeye.script.extender;

import java.util.Dictionary;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.BundleTracker;
import org.osgi.util.tracker.BundleTrackerCustomizer;
import org.wizeye.api.operator.Operator;
import org.wizeye.script.BundleFormat;

/**
 * Registers an {@link Operator} for each active compiled-operator bundle, on that bundle's context.
 */
@Component(
    immediate = true,
    service = {})
@Capability(
    namespace = "osgi.extender",
    name = BundleFormat.EXTENDER,
    version = BundleFormat.VERSION + ".0.0")
public final class OperatorExtender implements BundleTrackerCustomizer<ServiceRegistration<?>> {
  private @Nullable BundleTracker<ServiceRegistration<?>> tracker;

  @Activate
  public void activate(BundleContext context) {
    tracker = new BundleTracker<>(context, Bundle.ACTIVE, this);
    tracker.open();
  }

  @Deactivate
  public void deactivate() {
    if (tracker != null) {
      tracker.close();
    }
  }

  @Override
  public @Nullable ServiceRegistration<?> addingBundle(Bundle bundle, @Nullable BundleEvent event) {
    Dictionary<String, String> headers = bundle.getHeaders(""); // Raw: a name may start with %.
    String name = headers.get(BundleFormat.NAME_HEADER);
    String type = headers.get(BundleFormat.TYPE_HEADER);
    String format = headers.get(BundleFormat.FORMAT_HEADER);
    BundleContext context = bundle.getBundleContext();
    if (name == null
        || type == null
        || context == null
        || !String.valueOf(BundleFormat.VERSION).equals(format)) {
      return null;
    }
    return context.registerService(
        Operator.class,
        new StoredOperator.Factory(bundle, name, type),
        FrameworkUtil.asDictionary(Map.of(Operator.NAME, name, Operator.TYPE, type)));
  }

  @Override
  public void modifiedBundle(
      Bundle bundle, @Nullable BundleEvent event, ServiceRegistration<?> service) {
    // A bundle that stays active keeps its service.
  }

  @Override
  public void removedBundle(
      Bundle bundle, @Nullable BundleEvent event, ServiceRegistration<?> service) {
    try {
      service.unregister();
    } catch (IllegalStateException _) {
      // The framework did it first, as it stopped the bundle.
    }
  }
}
