package org.wizeye.cli;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Parameters;
import org.wizeye.api.operator.Permissions;
import org.wizeye.api.operator.Value;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.Home;
import org.wizeye.config.Revision;
import org.wizeye.operators.Lease;
import org.wizeye.operators.OperatorVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code wizeye op show}. */
@Command(name = "show", description = "Shows an operator's parameters, presets and history.")
final class ShowCommand implements Runnable {
  private final Services services;

  @CommandLine.Parameters(paramLabel = "NAME")
  String name = "";

  ShowCommand(Services services) {
    this.services = services;
  }

  static String describe(Set<String> permissions) {
    if (permissions.isEmpty()) {
      return "none";
    }
    return new TreeSet<>(permissions)
        .stream()
            .map(one -> one.equals(Permissions.JAVA) ? one + " (it can do all that you can)" : one)
            .collect(Collectors.joining(", "));
  }

  /** Fails with advice if there is no such preset. */
  static Map<String, Value> preset(Home home, String operator, String name) {
    Map<String, Map<String, Value>> presets = home.presets(operator);
    Map<String, Value> values = presets.get(name);
    if (values == null) {
      throw new WizEyeException(
          operator + " has no preset " + name + Spelling.advice(name, presets.keySet()));
    }
    return values;
  }

  @Override
  public void run() {
    List<HistoryEntry> history = services.home().history(name);
    Revision active = services.home().snapshot().active().get(name);
    try (Lease lease = services.catalogue().lease()) {
      if (history.isEmpty()
          || lease.operators().stream().anyMatch(one -> one.name().equals(name))) {
        showOperator(lease);
      } else {
        services.result(
            active == null
                ? name + " is not installed"
                : name + " " + active.label() + " (" + active.type() + ")");
      }
    }
    if (active != null) {
      services.result("permissions: " + describe(active.permissions()));
    }
    services
        .home()
        .presets(name)
        .forEach((preset, values) -> services.result("preset " + preset + ": " + format(values)));
    if (!history.isEmpty()) {
      services.result("history:");
      history.forEach(this::showEntry);
    }
  }

  private void showOperator(Lease lease) {
    OperatorVersion version = lease.version(name);
    Operator operator = lease.operator(name, Operator.class);
    services.result(name + " " + version.version() + " (" + version.type() + ")");
    services.result(operator.help());
    showParameters(
        new Parameters(name, operator.parameters()).declared(), "  ", lease.siteDefaults(name));
  }

  private void showParameters(List<Parameter> parameters, String indent, Map<String, Value> site) {
    for (Parameter parameter : parameters) {
      String value = parameter.kind() == ParameterKind.CUSTOM ? " (a pattern for --custom)" : "";
      if (parameter.kind().hasValue()) {
        String own = ValueText.format(parameter.defaultValue());
        Value override = site.get(parameter.name());
        value =
            override == null
                ? "=" + own + " (" + kind(parameter) + ")"
                : "="
                    + ValueText.format(override)
                    + " ("
                    + kind(parameter)
                    + "; the site's default, in place of "
                    + own
                    + ")";
      }
      services.result(
          (indent + parameter.name() + value + "  " + parameter.help()).stripTrailing());
      showParameters(parameter.subParameters(), indent + "  ", site);
    }
  }

  private static String kind(Parameter parameter) {
    if (!parameter.choices().isEmpty()) {
      return String.join("|", parameter.choices());
    }
    return parameter.kind().word()
        + (Double.isFinite(parameter.minimum())
            ? " from " + ValueText.format(parameter.minimum())
            : "")
        + (Double.isFinite(parameter.maximum())
            ? " to " + ValueText.format(parameter.maximum())
            : "");
  }

  private static String format(Map<String, Value> values) {
    return new TreeMap<>(values)
        .entrySet().stream()
            .map(entry -> entry.getKey() + "=" + ValueText.format(entry.getValue()))
            .collect(Collectors.joining(" "));
  }

  private void showEntry(HistoryEntry entry) {
    services.result(
        String.format(
            "  %s  %-11s  %-15s  by %s%s",
            entry.when().truncatedTo(ChronoUnit.SECONDS),
            entry.action().name().toLowerCase(Locale.ROOT).replace('_', ' '),
            entry.active().map(Revision::label).orElse("no update"),
            entry.who(),
            entry.active().map(revision -> "  from " + revision.origin()).orElse("")));
  }
}
