package org.wizeye.cli;

import java.util.Comparator;
import java.util.TreeMap;
import org.wizeye.config.Revision;
import org.wizeye.config.Snapshot;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import picocli.CommandLine.Command;

/** {@code wizeye op list}. */
@Command(name = "list", description = "Lists the operators, the other updates, and refused files.")
record ListCommand(Services services) implements Runnable {
  @Override
  public void run() {
    services
        .home()
        .repair(); // Damage shows only when Derby is opened, and an admin should hear of it.
    services.updates().catchUp(services.terminal());
    Snapshot home = services.home().snapshot();
    try (Lease lease = services.catalogue().lease()) {
      lease.operators().stream()
          .sorted(Comparator.comparing(OperatorVersion::type))
          .forEach(operator -> row(operator, operator.type(), home));
      for (OperatorVersion other : lease.otherUpdates()) {
        Revision revision = home.active().get(other.name());
        row(other, revision == null ? "" : revision.type(), home);
      }
    }
    new TreeMap<>(home.drops())
        .forEach((file, drop) -> {
          if (!drop.refusal().isEmpty()) {
            services.result("refused  " + file + ": " + drop.refusal());
          }
        });
  }

  private void row(OperatorVersion version, String type, Snapshot home) {
    Revision revision = home.active().get(version.name());
    String origin =
        revision != null && revision.label().equals(version.version())
            ? revision.origin()
            : "shipped";
    services.result(
        String.format("%-8s %-20s %-15s %s", type, version.name(), version.version(), origin));
  }
}
