package org.wizeye.api.operator;

/** The manifest headers that tie properties to materials. */
public final class PropertyHeaders {
  /** In a ProOP: the MOP that it was declared under, or empty. */
  public static final String OWNER = "WizEye-Property-Of";

  /** In a ProOP: {@code true} if a new material of that MOP has it from the start. */
  public static final String ADDED = "WizEye-Property-Added";

  /** In a ProOP: {@code true} if a material may have it several times. */
  public static final String REPEATABLE = "WizEye-Property-Repeatable";

  /** In a MOP: its built-in properties, with commas between. */
  public static final String BUILT_IN = "WizEye-Built-In-Properties";

  /** In a MOP: those of them that a new material has from the start. */
  public static final String BUILT_IN_ADDED = "WizEye-Built-In-Properties-Added";

  private PropertyHeaders() {}
}
