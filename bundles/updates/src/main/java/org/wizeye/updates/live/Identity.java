package org.wizeye.updates.live;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Library;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.scene.Importer;

/** What a started bundle is, going by the services that it has registered. */
record Identity(String name, String type, boolean operator, List<String> extensions) {
  static Identity of(Bundle bundle, String label) {
    ServiceReference<?>[] registered = bundle.getRegisteredServices();
    List<ServiceReference<?>> services = registered == null ? List.of() : List.of(registered);
    List<ServiceReference<?>> operators = offering(services, Operator.class);
    if (operators.size() > 1 || (operators.size() == 1 && services.size() > 1)) {
      throw new WizEyeException(
          label + ": an operator's bundle has one service, but this has " + services.size());
    }
    if (operators.size() == 1) {
      if (operators.getFirst().getProperty(Operator.NAME) instanceof String name
          && !name.isBlank()
          && operators.getFirst().getProperty(Operator.TYPE) instanceof String type) {
        return new Identity(name, type, true, List.of());
      }
      throw new WizEyeException(
          label + ": its service lacks the property " + Operator.NAME + " or " + Operator.TYPE);
    }
    List<String> extensions =
        offering(services, Importer.class).stream()
            .map(importer -> importer.getProperty(Importer.EXTENSIONS))
            .flatMap(
                value -> value instanceof Object[] all ? Stream.of(all) : Stream.ofNullable(value))
            .map(String::valueOf)
            .toList();
    String type;
    if (!offering(services, OperatorType.class).isEmpty()) {
      type = "Type";
    } else if (!offering(services, Library.class).isEmpty()) {
      type = "Library";
    } else if (!extensions.isEmpty()) {
      type = "Importer";
    } else {
      throw new WizEyeException(
          label + ": it offers no operator, operator type, library or importer");
    }
    return new Identity(bundle.getSymbolicName(), type, false, extensions);
  }

  private static List<ServiceReference<?>> offering(
      List<ServiceReference<?>> services, Class<?> contract) {
    return services.stream()
        .filter(one ->
            List.of((String[]) one.getProperty(Constants.OBJECTCLASS)).contains(contract.getName()))
        .toList();
  }

  /** Whether WizPL programs link against it. */
  boolean changesLanguage() {
    return !operator && !type.equals("Importer");
  }
}
