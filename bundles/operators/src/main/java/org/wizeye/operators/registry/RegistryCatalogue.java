package org.wizeye.operators.registry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.wizeye.api.language.Library;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.operators.Catalogue;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Importer;

/** Makes a new {@link Generation} whenever the services that it follows have changed. */
@Component(immediate = true, service = Catalogue.class)
public final class RegistryCatalogue implements Catalogue {
  private static final List<Class<?>> FOLLOWED =
      List.of(Operator.class, OperatorType.class, Library.class, Importer.class);

  private final BundleContext context;
  private final ServiceListener listener = _ -> supersede();
  private @Nullable Generation current;

  @Activate
  public RegistryCatalogue(BundleContext context) throws InvalidSyntaxException {
    this.context = context;
    StringBuilder filter = new StringBuilder("(|");
    for (Class<?> service : FOLLOWED) {
      filter.append("(objectClass=").append(service.getName()).append(')');
    }
    context.addServiceListener(listener, filter.append(')').toString());
  }

  @Deactivate
  void deactivate() {
    context.removeServiceListener(listener);
    supersede();
  }

  private synchronized void supersede() {
    if (current != null) {
      current.release();
      current = null;
    }
  }

  @Override
  public synchronized Lease lease() {
    if (current == null) {
      current = new Generation(context);
    }
    return new GenerationLease(current.retain());
  }
}
