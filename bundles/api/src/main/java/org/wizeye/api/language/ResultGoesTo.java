package org.wizeye.api.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a built-in whose result goes to a built-in variable when the call is a whole statement. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ResultGoesTo {
  /** The variable's name. It must be writable, and have the result's type. */
  String value();
}
