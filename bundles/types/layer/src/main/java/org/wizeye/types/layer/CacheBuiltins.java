package org.wizeye.types.layer;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.shading.LayerCache;

/** Values that all operators share while one point is shaded. */
@Topic("Layers")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class CacheBuiltins {
  private CacheBuiltins() {}

  private static LayerCache cache(Call call) {
    return call.shade().layer().cache();
  }

  @Builtin(
      signature = "void PutCache(string key, float value)",
      help = "Keeps a number for any operator to read, until P changes.")
  public static void putNumber(Call call, String key, double value) {
    cache(call).putNumber(key, value);
  }

  @Builtin(
      signature = "void PutCache(string key, color value)",
      help = "The same for a colour. A key holds a number, a colour and a point.")
  public static void putColour(Call call, String key, Triple value) {
    cache(call).putColour(key, value);
  }

  @Builtin(signature = "void PutCache(string key, point value)", help = "The same for a point.")
  public static void putPoint(Call call, String key, Triple value) {
    cache(call).putPoint(key, value);
  }

  @Builtin(
      signature = "int GetCache(string key, float ptr value)",
      help = "Returns whether a number is kept, and if so sets the value.")
  public static int number(Call call, String key, double[] value) {
    double kept = cache(call).number(key);
    value[0] = Double.isNaN(kept) ? value[0] : kept;
    return Double.isNaN(kept) ? 0 : 1;
  }

  @Builtin(signature = "int GetCache(string key, color ptr value)", help = "The same for a colour.")
  public static int colour(Call call, String key, Triple value) {
    return cache(call).colour(key, value) ? 1 : 0;
  }

  @Builtin(signature = "int GetCache(string key, point ptr value)", help = "The same for a point.")
  public static int point(Call call, String key, Triple value) {
    return cache(call).point(key, value) ? 1 : 0;
  }

  @Builtin(signature = "void TossCache(string key)", help = "Forgets all three.")
  public static void toss(Call call, String key) {
    cache(call).toss(key);
  }
}
