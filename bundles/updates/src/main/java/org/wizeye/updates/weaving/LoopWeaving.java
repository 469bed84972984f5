package org.wizeye.updates.weaving;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.wizeye.api.Interruption;
import org.wizeye.operators.Update;
import org.wizeye.script.BundleFormat;

/**
 * Passes the classes of installed updates through {@link LoopRewriter}. Whoever starts updates
 * refers to this service, so that no class of theirs loads before it is active.
 *
 * <p>Felix calls a hook for every class of every bundle, so this registers itself as one only when
 * an update with Java code appears. Declarative Services could not do that, and would have Felix
 * ask for the hook in order to load the hook's own class.
 */
@Component(immediate = true, service = LoopWeaving.class)
public final class LoopWeaving implements WeavingHook, SynchronousBundleListener {
  /** How the location of an installed update starts, and that of no shipped bundle. */
  public static final String UPDATE_LOCATION = Update.LOCATION;

  private final BundleContext context;
  private @Nullable ServiceRegistration<WeavingHook> hook;

  @Activate
  public LoopWeaving(BundleContext context) {
    this.context = context;
  }

  @Activate
  void activate() {
    context.addBundleListener(this);
    for (Bundle bundle : context.getBundles()) {
      consider(bundle);
    }
  }

  @Deactivate
  synchronized void deactivate() {
    context.removeBundleListener(this);
    if (hook != null) {
      hook.unregister();
    }
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.INSTALLED || event.getType() == BundleEvent.UPDATED) {
      consider(event.getBundle());
    }
  }

  private synchronized void consider(Bundle bundle) {
    if (hook == null
        && isUpdate(bundle)
        && bundle.getHeaders("").get(BundleFormat.FORMAT_HEADER) == null) {
      hook = context.registerService(WeavingHook.class, this, null);
    }
  }

  private static boolean isUpdate(Bundle bundle) {
    return bundle.getLocation().startsWith(UPDATE_LOCATION);
  }

  @Override
  public void weave(WovenClass woven) {
    if (isUpdate(woven.getBundleWiring().getBundle())) {
      Optional<byte[]> rewritten = LoopRewriter.rewrite(woven.getBytes());
      if (rewritten.isPresent()) {
        woven.setBytes(rewritten.get());
        woven.getDynamicImports().add(Interruption.class.getPackageName());
      }
    }
  }
}
