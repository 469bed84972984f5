package org.wizeye.api.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a WizPL function. The method takes a {@link Call}, then the arguments:
 *
 * <ul>
 *   <li>{@code int}, {@code float}, {@code string}: {@code int}, {@code double}, {@code String}
 *   <li>a triple: a {@code Triple} of the caller's, which is scratch and may be changed
 *   <li>{@code matrix}: {@code double[16]}, scratch as well
 *   <li>{@code ptr}: {@code int[1]}, {@code double[1]}, {@code String[1]}, or as above; copied back
 *   <li>{@code ...}: {@code Object[]} of {@code Integer}, {@code Double}, {@code String}, {@code
 *       Triple} and {@code double[]}
 *   <li>{@code ptr ...}: a reused {@code Object[]} of what a {@code ptr} would be; see {@link
 *       Operands}. Arguments that are variables are copied back. Unlike {@code ...}, it allocates
 *       nothing
 *   <li>{@code const ptr ...}: the same, and nothing is copied back
 * </ul>
 *
 * <p>It returns an {@code int}, {@code double} or {@code String}. For a triple or a matrix it is
 * void and takes one more argument, which it fills, and which is none of the others. It fails by
 * throwing a {@code WizEyeException}, to which the caller adds the operator and line.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** Such as {@code color trace(point from, vector direction)} or {@code color LOP.Diffuse()}. */
  String signature();

  String help();

  /** Other names for the same function. */
  String[] aliases() default {};

  /** Whether the result depends on the arguments alone, so that a compiler may fold or drop it. */
  boolean pure() default false;
}
