package org.wizeye.types.light;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.shading.LightSetup;
import org.wizeye.api.shading.LightShape;

/** What only an LOP may call. */
@Callers("LOP")
public final class LightBuiltins {
  private LightBuiltins() {}

  private static LightSetup lamp(Call call) {
    return call.host(LightSetup.class, "while a light prepares");
  }

  @Builtin(
      signature = "point LampPoint(point local)",
      help = "A point of the lamp's space in world space. A lamp is at 0 and shines along -Z.")
  public static void point(Call call, Triple local, Triple result) {
    result.set(lamp(call).pointToWorld(local));
  }

  @Builtin(
      signature = "vector LampVector(vector local)",
      help = "A vector of the lamp's space, turned into world space at the same length.")
  public static void vector(Call call, Triple local, Triple result) {
    result.set(lamp(call).vectorToWorld(local));
  }

  @Builtin(
      signature = "void AddLightSample(point position, color intensity)",
      help = "In Process: adds a point that shines all round.")
  public static void addSample(Call call, Triple position, Triple intensity) {
    call.host(AddedSamples.class, "in a light's Process")
        .points
        .add(new LightShape.Local(new Triple().set(intensity), new Triple().set(position)));
  }
}
