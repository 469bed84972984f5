package org.wizeye.api.language;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that adds names to WizPL: the public static methods of its classes that are marked
 * {@link Builtin}, {@link Variable} or {@link Loop}. Compiled operators link to them by WizPL
 * signature, so the Java names are free to change.
 */
@ConsumerType
public interface Library {
  /** Public classes; their packages need not be exported. */
  List<Class<?>> declarations();
}
