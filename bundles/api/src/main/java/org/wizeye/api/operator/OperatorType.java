package org.wizeye.api.operator;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.language.Program;

/** A service that adds a kind of operator. The compiler and the catalogue know no others. */
@ConsumerType
public interface OperatorType {
  /** The short name, such as {@code MOP}. */
  String name();

  String help();

  /** The interface that this type's operators have in Java. */
  Class<? extends Operator> contract();

  /** What a WizPL operator of this type may export. */
  List<VirtualFunction> virtualFunctions();

  /** Empty for a type whose operators are written in Java only. */
  Optional<InstallationFunctions> installationFunctions();

  /** Gives a WizPL operator the {@link #contract()}. */
  Operator adapt(Program program);
}
