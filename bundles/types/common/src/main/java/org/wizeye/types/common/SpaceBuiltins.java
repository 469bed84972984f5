package org.wizeye.types.common;

import java.util.List;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.shading.Space;
import org.wizeye.api.shading.Spaces;

/** Transforms between named spaces. */
@Topic("Spaces")
@Callers({"MOP", "ProOP", "LrOP", "LOP", "ROP", "Other"})
public final class SpaceBuiltins {
  private static final List<String> NAMES =
      List.of("world", "current", "camera", "object", "shader", "screen", "raster", "NDC");

  private SpaceBuiltins() {}

  private static Spaces spaces(Call call) {
    return call.shading() ? call.shade().spaces() : SceneBuiltins.scene(call).spaces();
  }

  private static Space space(String name) {
    return switch (name) {
      case "world", "current" -> Space.WORLD;
      case "camera" -> Space.CAMERA;
      case "object", "shader" -> Space.OBJECT;
      case "screen" -> Space.SCREEN;
      case "raster" -> Space.RASTER;
      case "NDC" -> Space.NDC;
      default ->
          throw new WizEyeException("there is no space " + name + Spelling.advice(name, NAMES));
    };
  }

  @Builtin(
      signature = "point transform(string to, point p)",
      help =
          "From world space to \"camera\", \"object\", \"screen\", \"raster\" or \"NDC\". \"current\" is the world's, and \"shader\" the object's.")
  public static void point(Call call, String to, Triple point, Triple result) {
    result.set(spaces(call).pointTo(space(to), point));
  }

  @Builtin(
      signature = "point transform(string from, string to, point p)",
      help = "Between any two of those.")
  public static void pointBetween(Call call, String from, String to, Triple point, Triple result) {
    point(call, to, spaces(call).pointFrom(space(from), point), result);
  }

  @Builtin(
      signature = "vector vtransform(string to, vector v)",
      help = "A vector from world space to \"camera\" or \"object\".")
  public static void vector(Call call, String to, Triple vector, Triple result) {
    result.set(spaces(call).vectorTo(space(to), vector));
  }

  @Builtin(
      signature = "vector vtransform(string from, string to, vector v)",
      help = "Between any two of those.")
  public static void vectorBetween(
      Call call, String from, String to, Triple vector, Triple result) {
    vector(call, to, spaces(call).vectorFrom(space(from), vector), result);
  }

  @Builtin(
      signature = "normal ntransform(string to, normal n)",
      help = "A normal, likewise. It keeps its length.")
  public static void normal(Call call, String to, Triple normal, Triple result) {
    result.set(spaces(call).normalTo(space(to), normal));
  }

  @Builtin(
      signature = "normal ntransform(string from, string to, normal n)",
      help = "Between any two spaces.")
  public static void normalBetween(
      Call call, String from, String to, Triple normal, Triple result) {
    normal(call, to, spaces(call).normalFrom(space(from), normal), result);
  }

  @Builtin(
      signature = "vector VectorToNoScale(vector v, string to)",
      help = "Like vtransform, but the vector keeps its length.")
  public static void turnTo(Call call, Triple vector, String to, Triple result) {
    double length = vector.length();
    result.set(spaces(call).vectorTo(space(to), vector)).normalize().scale(length);
  }

  @Builtin(
      signature = "vector VectorFromNoScale(vector v, string from)",
      help = "The same into world space.")
  public static void turnFrom(Call call, Triple vector, String from, Triple result) {
    double length = vector.length();
    result.set(spaces(call).vectorFrom(space(from), vector)).normalize().scale(length);
  }

  @Builtin(signature = "point PObj()", help = "P in object space.")
  public static void objectPoint(Call call, Triple result) {
    call.shade().spaces().pointTo(Space.OBJECT, result.set(call.shade().position()));
  }

  @Builtin(
      signature = "void ObjectBox(point ptr least, point ptr greatest)",
      help = "The corners of the object's box, in its own space.")
  public static void box(Call call, Triple least, Triple greatest) {
    least.set(SceneBuiltins.currentObject(call).least());
    greatest.set(SceneBuiltins.currentObject(call).greatest());
  }

  @Builtin(
      signature = "point PObjRelBox()",
      help = "P within that box, from -1 to 1 along each axis; 0 along one where it is flat.")
  public static void boxPoint(Call call, Triple result) {
    SceneFacts.ObjectFacts object = SceneBuiltins.currentObject(call);
    objectPoint(call, result);
    overHalfBox(object, result.addScaled(object.least(), -0.5).addScaled(object.greatest(), -0.5));
  }

  static void overHalfBox(SceneFacts.ObjectFacts object, Triple vector) {
    Triple least = object.least();
    Triple greatest = object.greatest();
    vector.set(
        over(vector.x, greatest.x - least.x),
        over(vector.y, greatest.y - least.y),
        over(vector.z, greatest.z - least.z));
  }

  private static double over(double length, double side) {
    return side > 0 ? 2 * length / side : 0;
  }
}
