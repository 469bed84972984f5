package org.wizeye.api.language;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a WizPL loop. The method takes a {@link Call}, the number of the round from 0, and the
 * loop's arguments, and returns whether there is such a round. When {@code break} or {@code return}
 * leaves the loop early, it is called once more with the round {@link #LEFT}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Loop {
  int LEFT = -1;

  /**
   * Such as {@code forlsamples}, {@code foreach(Light)}, {@code foreach(CurROP.CustomParm)} or
   * {@code foreach(string parent)}. A loop that names a word comes before one that takes a value.
   */
  String signature();

  String help();
}
