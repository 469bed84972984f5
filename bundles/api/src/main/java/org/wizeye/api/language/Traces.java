package org.wizeye.api.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a built-in, or all those of a class, that sends rays. No ray can be sent before rendering,
 * so the compiler refuses a call that a preparing function can reach.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Traces {}
