package org.wizeye.api.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits a declaration, or all those of a class, to some operator types. The mark on a method wins.
 * Without either, every program may use it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Callers {
  /** Stands for installation scripts, which have no operator type. */
  String INSTALLATION = "Installation";

  String[] value();
}
