package org.wizeye.api.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a WizPL variable. The method takes a {@link Call} and returns the value: an {@code int},
 * a {@code double}, a {@code String}, or a live {@code Triple}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Variable {
  /** Such as {@code point P} or {@code string CurLight.Name}. */
  String signature();

  String help();

  /** Whether programs may assign to a triple, by writing into the live object. */
  boolean writable() default false;

  /**
   * Makes a variable of any type assignable. It names a public static void method of the same class
   * that takes the {@link Call} and the new value; a triple comes whole, and is scratch.
   */
  String setter() default "";
}
