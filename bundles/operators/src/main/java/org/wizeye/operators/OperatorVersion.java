package org.wizeye.operators;

import java.util.Set;

/**
 * One installed version of an operator, or of another bundle.
 *
 * @param version an update's has a + and the start of its jar's digest
 * @param permissions those that its manifest declares
 */
public record OperatorVersion(String name, String type, String version, Set<String> permissions) {
  public OperatorVersion {
    permissions = Set.copyOf(permissions);
  }
}
