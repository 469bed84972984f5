package org.wizeye.api.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits a declaration, or all those of a class, to operators whose bundles have a permission. The
 * mark on a method wins. The compiler and the linker both refuse any other use.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface NeedsPermission {
  /** {@code Permissions.FILES} or {@code Permissions.NATIVE}. */
  String value();
}
