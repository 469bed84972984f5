package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;

/** What a mesh carries beyond its shape, and random numbers. */
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class SurfaceBuiltins {
  private SurfaceBuiltins() {}

  @Builtin(
      signature = "vector GetUV(int channel)",
      help = "A channel's s and t, and then the ray's width in their units.")
  public static void textureCoordinates(Call call, int channel, Triple result) {
    result.set(call.shade().textureCoordinates(channel));
  }

  @Builtin(
      signature = "void GetTangents(int channel, vector ptr tangent, vector ptr bitangent)",
      help = "The axes that, with N, turn a normal map's x, y and z into world space.")
  public static void tangents(Call call, int channel, Triple tangent, Triple bitangent) {
    call.shade().tangents(channel, tangent, bitangent);
  }

  @Builtin(
      signature = "float GetVertexColor(color ptr tint)",
      help = "Sets the mesh's vertex colour, or white, and returns its alpha.")
  public static double vertexColour(Call call, Triple tint) {
    return call.shade().vertexColour(tint);
  }

  @Builtin(
      signature = "float random()",
      help = "From 0 to 1, stratified over a pixel's samples, and the same in every run.")
  public static double random(Call call) {
    return call.shade().sampler().next();
  }
}
