package org.wizeye.tests;

import java.io.IOException;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** What the tests of smoothing, bump and displacement share. */
abstract class ReliefCase extends ProductCase {
  static final String WHITE = TestScene.matte(1, "");

  /** The middle of a pixel along x, as a parallel camera of half height 1 sees it in 16 pixels. */
  static double across(int pixel) {
    return (pixel + 0.5) / 8 - 1;
  }

  /** Installs a MOP that shows a triple, moved up by 2 to be positive, and has more functions. */
  void installShowing(String name, String shown, String functions)
      throws IOException, BundleException {
    install(
        "AddMOP(\"" + name + "\");",
        "export void Process() { Ci = 2 + " + shown + "; }" + functions);
  }

  /** Installs an LrOP that gives a number. */
  void installHeight(String name, String expression) throws IOException, BundleException {
    install(
        "AddLayer(\"" + name + "\");",
        "export float ProcessFloat() { return " + expression + "; }");
  }

  static void assertShown(double x, double y, double z, Triple actual, double tolerance) {
    assertColour(2 + x, 2 + y, 2 + z, actual, tolerance);
  }

  /** The normal of a plane that faces +Z and rises by these slopes. */
  static void assertSlope(double x, double y, Triple actual, double tolerance) {
    Triple normal = new Triple(-x, -y, 1).normalize();
    assertShown(normal.x, normal.y, normal.z, actual, tolerance);
  }
}
