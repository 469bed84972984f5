package org.wizeye.script.extender;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.Permissions;
import org.wizeye.script.BundleFormat;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.OperatorReader;

/**
 * The service of a compiled operator's bundle. It is read whole when the service is first got, so
 * that a frame which has leased it can go on after the bundle is updated or removed.
 */
final class StoredOperator implements ScriptOperator {
  private final String name;
  private @Nullable CompiledOperator operator;
  private @Nullable Exception damage;

  /** Puts off the reading until somebody wants the operator. */
  record Factory(Bundle bundle, String name, String type) implements ServiceFactory<Operator> {
    @Override
    public Operator getService(Bundle user, ServiceRegistration<Operator> registration) {
      return new StoredOperator(bundle, name, type);
    }

    @Override
    public void ungetService(
        Bundle user, ServiceRegistration<Operator> registration, Operator service) {
      // It holds nothing but memory.
    }
  }

  private StoredOperator(Bundle bundle, String name, String type) {
    this.name = name;
    try (InputStream in = open(bundle)) {
      operator =
          OperatorReader.read(name, type, in.readAllBytes())
              .withPermissions(Permissions.parse(bundle.getHeaders("").get(Permissions.HEADER)));
    } catch (IOException | WizEyeException e) {
      damage = e; // Thrown from a factory, it would reach the framework's log and not the user.
    }
  }

  private static InputStream open(Bundle bundle) throws IOException {
    URL entry = bundle.getEntry(BundleFormat.OPERATOR_ENTRY);
    if (entry == null) {
      throw new FileNotFoundException(BundleFormat.OPERATOR_ENTRY);
    }
    return entry.openStream();
  }

  private CompiledOperator operator() {
    if (operator == null) {
      throw BundleFormat.damaged(name, Objects.requireNonNull(damage));
    }
    return operator;
  }

  @Override
  public String help() {
    return operator().help();
  }

  @Override
  public List<Parameter> parameters() {
    return operator().parameters();
  }

  @Override
  public Program link(List<Library> libraries) {
    return operator().link(libraries);
  }
}
