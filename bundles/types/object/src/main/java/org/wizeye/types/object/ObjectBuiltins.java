package org.wizeye.types.object;

import java.util.List;
import java.util.Locale;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.render.ObjectContext;

/** What only an ObjOP may call. */
@Callers("ObjOP")
public final class ObjectBuiltins {
  /** Where the position starts in a matrix. */
  private static final int POSITION = 12;

  private ObjectBuiltins() {}

  private static ObjectContext subject(Call call) {
    return call.host(ObjectContext.class, "in an ObjOP");
  }

  private static ObjectContext.Flag flag(String name) {
    return switch (name) {
      case "Camera" -> ObjectContext.Flag.CAMERA;
      case "Rays" -> ObjectContext.Flag.RAYS;
      case "CastShadows" -> ObjectContext.Flag.CAST_SHADOWS;
      case "ReceiveShadows" -> ObjectContext.Flag.RECEIVE_SHADOWS;
      case "SelfShadows" -> ObjectContext.Flag.SELF_SHADOWS;
      case "Hidden" -> ObjectContext.Flag.HIDDEN;
      default ->
          throw new WizEyeException(
              "an object has no flag "
                  + name
                  + Spelling.advice(
                      name,
                      List.of(
                          "Camera",
                          "Rays",
                          "CastShadows",
                          "ReceiveShadows",
                          "SelfShadows",
                          "Hidden")));
    };
  }

  private static void position(double[] matrix, Triple result) {
    result.set(matrix[POSITION], matrix[POSITION + 1], matrix[POSITION + 2]);
  }

  @Builtin(signature = "string Obj_Name()", help = "The name of what the ObjOP is on.")
  public static String name(Call call) {
    return subject(call).name();
  }

  @Builtin(
      signature = "string Obj_Kind()",
      help = "What that is: \"object\", \"camera\" or \"light\".")
  public static String kind(Call call) {
    return subject(call).kind().name().toLowerCase(Locale.ROOT);
  }

  @Builtin(
      signature = "matrix Obj_GetMatrix()",
      help = "From its own space to the world, as the model and the earlier ObjOPs have left it.")
  public static void matrix(Call call, double[] result) {
    System.arraycopy(subject(call).transform(), 0, result, 0, 16);
  }

  @Builtin(
      signature = "matrix Obj_GetMatrix(string name)",
      help = "That of another object, camera or light at this moment, after all its ObjOPs.")
  public static void matrixOf(Call call, String name, double[] result) {
    System.arraycopy(subject(call).transformOf(name), 0, result, 0, 16);
  }

  @Builtin(signature = "void Obj_SetMatrix(matrix toWorld)", help = "Places, turns and scales it.")
  public static void setMatrix(Call call, double[] matrix) {
    subject(call).transform(matrix);
  }

  @Builtin(signature = "point Obj_GetPos()", help = "Where its origin is.")
  public static void ownPosition(Call call, Triple result) {
    position(subject(call).transform(), result);
  }

  @Builtin(
      signature = "point Obj_GetPos(string name)",
      help = "Where that of another object, camera or light is, after all its ObjOPs.")
  public static void positionOf(Call call, String name, Triple result) {
    position(subject(call).transformOf(name), result);
  }

  @Builtin(
      signature = "void Obj_SetPos(point position)",
      help = "Moves its origin there, without turning it.")
  public static void setPosition(Call call, Triple position) {
    double[] matrix = subject(call).transform();
    matrix[POSITION] = position.x;
    matrix[POSITION + 1] = position.y;
    matrix[POSITION + 2] = position.z;
    subject(call).transform(matrix);
  }

  @Builtin(
      signature = "int Obj_GetFlag(string flag)",
      help =
          "An object's \"Camera\", \"Rays\", \"CastShadows\", \"ReceiveShadows\", \"SelfShadows\" or \"Hidden\".")
  public static int getFlag(Call call, String name) {
    return subject(call).flag(flag(name)) ? 1 : 0;
  }

  @Builtin(
      signature = "void Obj_SetFlag(string flag, int on)",
      help = "Sets one of those for the whole frame.")
  public static void setFlag(Call call, String name, int on) {
    subject(call).flag(flag(name), on != 0);
  }

  @Builtin(
      signature =
          "void Obj_Subdivide(int levels, float creaseAngle, float sharpness, float cornerAngle)",
      help =
          "Smooths an object by Loop's scheme. Edges that bend by more than creaseAngle degrees stay sharp for sharpness levels; where a border or crease turns by more than cornerAngle, the vertex stays.")
  public static void subdivide(
      Call call, int levels, double creaseAngle, double sharpness, double cornerAngle) {
    subject(call).subdivide(levels, creaseAngle, sharpness, cornerAngle);
  }
}
