package org.wizeye.kernel.shade;

/**
 * Who gave a sample a value that is not finite.
 *
 * @param object the one that was being shaded, or "" if none was
 */
public record Culprit(String operator, String object) {}
