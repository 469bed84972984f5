package org.wizeye.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleException;

/** The JVM's entry. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    int code;
    try {
      Path distribution = Path.of(System.getProperty("wizeye.distribution", "."));
      Feature feature = Feature.forCommand(distribution, words);
      // Nothing in a framework outlives its process, so it is not stopped: that would only take
      // time.
      code = Product.start(feature, List.of(), Map.of()).execute(words);
    } catch (IOException | BundleException failure) {
      System.err.println("WizEye cannot start: " + failure.getMessage());
      if (List.of(words).contains("--debug")) {
        failure.printStackTrace(System.err);
      }
      code = 1;
    }
    System.exit(code);
  }
}
