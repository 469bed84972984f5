package org.wizeye.api.operator;

/**
 * A function that the kernel calls if the operator exports it. The export may leave out trailing
 * arguments, may add or drop {@code ptr}, and may use any triple type for any other.
 *
 * @param signature in WizPL, such as {@code color Visibility(point Pf, color Lum)}
 * @param prepares whether it runs only before rendering. Globals that only such functions write are
 *     fixed from then on; all others are private to each shaded point.
 */
public record VirtualFunction(String signature, boolean prepares, String help) {
  /** The one that most types have. */
  public static final VirtualFunction PREPARE =
      preparing("void Prepare()", "Runs once a frame, to read the parameters into globals.");

  public static VirtualFunction preparing(String signature, String help) {
    return new VirtualFunction(signature, true, help);
  }

  public static VirtualFunction shading(String signature, String help) {
    return new VirtualFunction(signature, false, help);
  }
}
