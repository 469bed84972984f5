package org.wizeye.api.language;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Operator;

/** The service of a compiled operator's bundle. Its type gives it a Java contract once linked. */
@ProviderType
public interface ScriptOperator extends Operator {
  /** Binds the built-ins that it uses, or fails with the name of one that is missing. */
  Program link(List<Library> libraries);
}
