package org.wizeye.api.operator;

/**
 * A function that the kernel calls if the operator exports it. The export may leave out trailing
 * arguments, may add or drop {@code ptr}, and may use any triple type for any other.
 *
 * @param signature in WizPL, such as {@code color Visibility(point Pf, color Lum)}
 * @param prepares whether it runs only before rendering. Globals that only such functions write are
 *     fixed from then on; all others are private to each shaded point.
 * @param givesColour whether the export may choose between returning a colour and, without a
 *     result, leaving it in Ci
 */
public record VirtualFunction(
    String signature, boolean prepares, String help, boolean givesColour) {
  /** The one that most types have. */
  public static final VirtualFunction PREPARE =
      preparing("void Prepare()", "Runs once a frame, to read the parameters into globals.");

  public VirtualFunction(String signature, boolean prepares, String help) {
    this(signature, prepares, help, false);
  }

  /** A shading function whose export may return its colour or leave it in Ci. */
  public static VirtualFunction givingColour(String signature, String help) {
    return new VirtualFunction(signature, false, help, true);
  }

  public static VirtualFunction preparing(String signature, String help) {
    return new VirtualFunction(signature, true, help);
  }

  public static VirtualFunction shading(String signature, String help) {
    return new VirtualFunction(signature, false, help);
  }
}
