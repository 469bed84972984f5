package org.wizeye.script;

import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Permissions;

/** The names in a compiled operator's bundle. docs/wizpl.md describes the format. */
public final class BundleFormat {
  /** Covers the files' layout and the protected members of {@link Machine}. */
  public static final int VERSION = 1;

  /** The extender capability that a bundle requires, at the major version {@link #VERSION}. */
  public static final String EXTENDER = "wizeye.script";

  public static final String FORMAT_HEADER = "WizEye-Format";
  public static final String NAME_HEADER = "WizEye-Operator-Name";
  public static final String TYPE_HEADER = "WizEye-Operator-Type";
  public static final String PERMISSIONS_HEADER = Permissions.HEADER;
  public static final String INSTALLATION_HEADER = "WizEye-Installation-Script";
  public static final String SOURCE_HEADER = "WizEye-Source";
  public static final String PARTS_HEADER = "WizEye-Parts";

  /** The help, the parameters, the linkage and the class, as {@link OperatorWriter} writes them. */
  public static final String OPERATOR_ENTRY = "WIZEYE-INF/operator.bin";

  public static final String SOURCE_FOLDER = "OSGI-OPT/src/";

  private BundleFormat() {}

  /** The failure for an operator whose bundle cannot be read or loaded. */
  public static WizEyeException damaged(String operator, Throwable cause) {
    return new WizEyeException(
        "the bundle of operator " + operator + " is damaged; build and install it again", cause);
  }
}
