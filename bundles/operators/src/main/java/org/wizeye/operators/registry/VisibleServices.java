package org.wizeye.operators.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.wizeye.api.operator.Permissions;
import org.wizeye.operators.OperatorVersion;
import org.wizeye.operators.Selection;
import org.wizeye.operators.Update;

/** Reads the registry as one selection sees it. */
final class VisibleServices {
  private final BundleContext context;
  private final Map<Bundle, Update> selected = new HashMap<>();
  private final Set<String> replaced = new HashSet<>();

  VisibleServices(BundleContext context, Selection selection) {
    this.context = context;
    for (Update update : selection.updates()) {
      selected.put(update.bundle(), update);
      replaced.add(update.bundle().getSymbolicName());
    }
  }

  /** A service, and its bundle, which the reference forgets when the service leaves. */
  record Offer<S>(ServiceReference<S> reference, Bundle bundle) {
    long number(String property) {
      return reference.getProperty(property) instanceof Number number ? number.longValue() : 0;
    }
  }

  /**
   * Among services of one name the last is the one to use: an update, else by rank, else the
   * newest.
   */
  <S> List<Offer<S>> of(Class<S> service) {
    List<Offer<S>> offers = new ArrayList<>();
    try {
      for (ServiceReference<S> reference : context.getServiceReferences(service, null)) {
        Bundle bundle = reference.getBundle();
        if (bundle != null && visible(bundle)) {
          offers.add(new Offer<>(reference, bundle));
        }
      }
    } catch (InvalidSyntaxException impossible) {
      throw new AssertionError(impossible);
    }
    offers.sort(
        Comparator.comparing((Offer<S> offer) -> selected.containsKey(offer.bundle()))
            .thenComparingLong(offer -> offer.number(Constants.SERVICE_RANKING))
            .thenComparingLong(offer -> offer.number(Constants.SERVICE_ID)));
    return offers;
  }

  private boolean visible(Bundle bundle) {
    return bundle.getLocation().startsWith(Update.LOCATION)
        ? selected.containsKey(bundle)
        : !replaced.contains(bundle.getSymbolicName());
  }

  OperatorVersion version(String name, String type, Bundle bundle) {
    Update update = selected.get(bundle);
    return new OperatorVersion(
        name,
        type,
        update != null ? update.label() : bundle.getVersion().toString(),
        Permissions.parse(bundle.getHeaders("").get(Permissions.HEADER)));
  }
}
