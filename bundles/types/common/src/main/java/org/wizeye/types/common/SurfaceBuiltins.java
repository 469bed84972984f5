package org.wizeye.types.common;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Variable;
import org.wizeye.api.shading.MaterialSetup;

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

  @Builtin(
      signature = "vector UVW(int channel)",
      help = "As 3ds Max counts: 0 is the vertex colour, and 1 the first s and t, with w at 0.")
  public static void uvw(Call call, int channel, Triple result) {
    if (channel == 0) {
      call.shade().vertexColour(result);
    } else {
      result.set(call.shade().textureCoordinates(channel - 1)).z = 0;
    }
  }

  @Builtin(
      signature = "vector UVWNormal(int channel)",
      help =
          "Along w: 1 if that channel's image reads rightly from the front, -1 if it is mirrored.")
  public static void uvwNormal(Call call, int channel, Triple result) {
    result.set(0, 0, call.shade().face().handedness(channel - 1));
  }

  @Builtin(
      signature = "vector BarycentricCoords()",
      help = "The weights of the triangle's three corners.")
  public static void weights(Call call, Triple result) {
    call.shade().face().weights(result);
  }

  @Builtin(
      signature = "int FaceNumber()",
      help =
          "The triangle's number in its mesh, from 0 and before any displacement; -1 off all surfaces.")
  public static int face(Call call) {
    return call.shade().face().number();
  }

  @Variable(signature = "int ObjId", help = "The object's number, from 1; 0 off all surfaces.")
  public static int object(Call call) {
    return call.shade().face().object();
  }

  @Builtin(signature = "int NodeID()", help = "As 3ds Max counts: ObjId less 1.")
  public static int node(Call call) {
    return object(call) - 1;
  }

  @Variable(
      signature = "int SurfId",
      help =
          "The surface's number, from 1; 0 off all surfaces. A material knows it in Prepare too.")
  public static int surface(Call call) {
    return call.shading()
        ? call.shade().face().surface()
        : call.host(MaterialSetup.class, "while shading, or while a material prepares").surface();
  }

  @Variable(
      signature = "int mtlNum",
      help = "The place of the surface among its object's, from 0; -1 off all surfaces.")
  public static int part(Call call) {
    return call.shade().face().part();
  }
}
