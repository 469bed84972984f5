package org.wizeye.updates.live;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WizEyeException;
import org.wizeye.config.Revision;
import org.wizeye.kernel.Supervisor;
import org.wizeye.operators.Update;
import org.wizeye.updates.inspection.Requirements;

/** Starts jars as bundles that the catalogue does not see until they are selected. */
final class BundleLoader {
  /** For a bundle's activator and components. */
  static final Duration PATIENCE = Duration.ofSeconds(5);

  private final BundleContext context;
  private final AtomicLong count = new AtomicLong();

  BundleLoader(BundleContext context) {
    this.context = context;
  }

  /** Installs a private copy. The name is for messages. */
  Update install(byte[] jar, String name) {
    try {
      Bundle bundle =
          context.installBundle(
              Update.LOCATION + count.incrementAndGet(), new ByteArrayInputStream(jar));
      return new Update(bundle, Revision.label(bundle.getVersion().toString(), Digests.of(jar)));
    } catch (BundleException failure) {
      throw new WizEyeException(
          name + ": its manifest is not valid: " + firstLine(failure), failure);
    }
  }

  void start(Update update, String name) {
    Bundle bundle = update.bundle();
    Supplier<Bundle> start =
        () -> {
          try {
            bundle.start(Bundle.START_TRANSIENT);
            return bundle;
          } catch (BundleException failure) {
            throw new PlacedException(
                bundle.getState() == Bundle.INSTALLED
                    ? Requirements.explain(bundle, context, name)
                    : name + ": it failed to start: " + firstLine(failure),
                failure);
          }
        };
    new Supervisor(PATIENCE, (_, what) -> Optional.of(name + ": its start was " + what)).run(start);
  }

  private static String firstLine(Throwable failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString())
        .lines()
        .findFirst()
        .orElse("");
  }
}
