package org.wizeye.tests;

import java.io.IOException;
import org.osgi.framework.BundleException;

/** What the tests of layers share: a wall that fills the picture, and MOPs that show a stack. */
abstract class LayerCase extends ReliefCase {
  /** Declares a MOP's colour and number, which lie beneath their layers. */
  static final String PARAMETERS =
      """
      AddParmToOP("color", "Color"); SetColorParmDefault(color(0.2, 0.4, 0.8)); SetParmRange(0, 1);
      AddParmToOP("float", "Number"); SetFloatParmDefault(0.25); SetParmRange(0, 1);
      """;

  static final String COLOUR = "LayeredColor(colour, FindColorGuiVar(\"Color\"))";
  static final String NUMBER = "LayeredFloat(number, FindGuiVar(\"Number\"))";

  /** On it, s runs from 0 to 1 rightwards and t downwards, as x and y go from -1 to 1. */
  static TestScene wall() {
    return new TestScene().mesh(Shape.wall(1, 0), WHITE).sun().parallel(1, 5);
  }

  /** Installs a MOP whose Process has the handles {@code colour} and {@code number}. */
  void installHost(String name, String body) throws IOException, BundleException {
    install(
        "AddMOP(\"" + name + "\");" + PARAMETERS,
        """
        int colour, number;
        export void Prepare() { colour = FindLayers("Color"); number = FindLayers("Number"); }
        export void Process() { %s }
        """
            .formatted(body));
  }

  /** Installs the MOP Shown, which shows its Color. */
  void installShown() throws IOException, BundleException {
    installHost("Shown", "Ci = " + COLOUR + ";");
  }

  void installLayer(String name, String body) throws IOException, BundleException {
    install("AddLayer(\"" + name + "\");", "export color ProcessColor() { " + body + " }");
  }

  /** Turns {@code A=1 B=2} into options for one owner; null is none. */
  static String each(String option, String owner, String settings) {
    String prefix = " --" + option + " " + owner + ".";
    return settings == null ? "" : prefix + settings.replace(" ", prefix);
  }

  /** The options for a layer on Shown that is one colour all over. */
  static String plain(String label, String parameter, String colour) {
    return " --use %s=Checker@%s".formatted(label, parameter)
        + each("set", label, "Color1=" + colour + " Color2=" + colour);
  }
}
