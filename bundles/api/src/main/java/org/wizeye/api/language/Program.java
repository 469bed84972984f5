package org.wizeye.api.language;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Operator;

/** A compiled operator, linked and ready to run. Safe to share between threads. */
@ProviderType
public interface Program extends Operator {
  /** What {@link #function} gives for a name that the program lacks. */
  int ABSENT = -1;

  /**
   * The number of an entry point: an exported function, or a function without arguments or result
   * whose name the program uses as a string. A property's function is named {@code
   * Property::Function}.
   */
  int function(String name);

  /** The entry point of this name, if there is one. Allocates nothing. */
  Optional<Export> export(String name);

  /** All the entry points, in the order of their numbers. */
  List<Export> exports();

  /** Whether any of its code names a built-in function, in any overload. */
  boolean calls(String builtin);

  /** A new set of globals, with their initialisers run. */
  Script instantiate(Call call);
}
