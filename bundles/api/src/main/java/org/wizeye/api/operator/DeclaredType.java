package org.wizeye.api.operator;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** An operator type that states its facts once, in its constructor. */
@ConsumerType
public abstract class DeclaredType implements OperatorType {
  private final String name;
  private final String help;
  private final Class<? extends Operator> contract;
  private final @Nullable InstallationFunctions installation;
  private final List<VirtualFunction> functions;

  protected DeclaredType(
      String name,
      String help,
      Class<? extends Operator> contract,
      @Nullable InstallationFunctions installation,
      VirtualFunction... functions) {
    this.name = name;
    this.help = help;
    this.contract = contract;
    this.installation = installation;
    this.functions = List.of(functions);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String help() {
    return help;
  }

  @Override
  public final Class<? extends Operator> contract() {
    return contract;
  }

  @Override
  public final List<VirtualFunction> virtualFunctions() {
    return functions;
  }

  @Override
  public final Optional<InstallationFunctions> installationFunctions() {
    return Optional.ofNullable(installation);
  }
}
