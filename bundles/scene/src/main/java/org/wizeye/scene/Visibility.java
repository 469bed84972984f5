package org.wizeye.scene;

/**
 * Which rays meet an object.
 *
 * @param camera whether the camera's rays do, also behind transparent surfaces
 * @param rays whether reflected, refracted, bounced and gathered rays do
 * @param casts whether shadow rays do
 * @param receives whether its own shadow rays meet anything
 * @param selfShadows whether they meet the object itself
 */
public record Visibility(
    boolean camera, boolean rays, boolean casts, boolean receives, boolean selfShadows) {
  public static final Visibility FULL = new Visibility(true, true, true, true, true);
}
