package org.wizeye.types.common;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Spelling;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Cursor;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.Value;
import org.wizeye.api.shading.Face;

/** The scene's objects, surfaces and camera. */
@Topic("Objects, surfaces and the camera")
public final class SceneBuiltins {
  private static final List<String> NUMBERS = List.of("Triangles", "Surfaces");
  private static final List<String> TRIPLES =
      List.of("Pos", "Rotation", "Scale", "BoxMin", "BoxMax");

  private SceneBuiltins() {}

  private static final class Surfaces extends Cursor<Integer> {}

  static SceneFacts scene(Call call) {
    return call.shading() ? call.shade().scene() : call.host(Setup.class, "in an operator").scene();
  }

  static SceneFacts.ObjectFacts currentObject(Call call) {
    Face face = call.shade().face();
    if (!face.exists()) {
      throw new WizEyeException("this ray met no surface, so there is no object; see bOutsideRay");
    }
    return scene(call).object(face.object());
  }

  @Builtin(signature = "int GetObjectByName(string name)", help = "An object's ObjId, or 0.")
  public static int findObject(Call call, String name) {
    return scene(call).findObject(name);
  }

  @Builtin(signature = "string GetNameByObjId(int object)", help = "Its name; \"\" for 0.")
  public static String objectName(Call call, int id) {
    return id == 0 ? "" : scene(call).object(id).name();
  }

  @Builtin(signature = "int GetObjectCount()", help = "The greatest ObjId.")
  public static int objects(Call call) {
    return scene(call).objects();
  }

  @Builtin(signature = "int GetSurfaceCount()", help = "The greatest SurfId.")
  public static int surfaces(Call call) {
    return scene(call).surfaces();
  }

  @Builtin(signature = "int GetSurfaceByName(string name)", help = "A surface's SurfId, or 0.")
  public static int findSurface(Call call, String name) {
    return scene(call).findSurface(name);
  }

  @Builtin(signature = "string GetNameBySurfId(int surface)", help = "Its name; \"\" for 0.")
  public static String surfaceName(Call call, int id) {
    return id == 0 ? "" : scene(call).surfaceName(id);
  }

  @Builtin(
      signature = "float Obj_GetParm(int object, string name)",
      help =
          "An object's count of \"Triangles\" or \"Surfaces\", or a parameter of its ObjOPs. One that only other objects have is 0.")
  public static double number(Call call, int id, String name) {
    SceneFacts.ObjectFacts object = scene(call).object(id);
    return switch (name) {
      case "Triangles" -> object.triangles();
      case "Surfaces" -> object.surfaces().size();
      default -> {
        Field field = parameter(call, id, name, "number", NUMBERS);
        yield field == null ? 0 : field.number(call.frame());
      }
    };
  }

  @Builtin(
      signature = "vector Obj_GetParm(int object, string name)",
      help =
          "Its \"Pos\", \"Rotation\" in degrees or \"Scale\"; or \"BoxMin\" or \"BoxMax\" in its own space; or a parameter of its ObjOPs.")
  public static void triple(Call call, int id, String name, Triple result) {
    SceneFacts.ObjectFacts object = scene(call).object(id);
    switch (name) {
      case "Pos" -> result.set(object.position());
      case "Rotation" -> result.set(object.rotation());
      case "Scale" -> result.set(object.scale());
      case "BoxMin" -> result.set(object.least());
      case "BoxMax" -> result.set(object.greatest());
      case "Triangles", "Surfaces" -> result.set(number(call, id, name));
      default -> {
        Field field = parameter(call, id, name, "vector", TRIPLES);
        if (field == null) {
          result.set(0);
        } else if (field.declaration().defaultValue() instanceof Value.Scalar) {
          result.set(field.number(call.frame()));
        } else {
          field.triple(call.frame(), result);
        }
      }
    }
  }

  /** Null if only other objects have it. */
  private static @Nullable Field parameter(
      Call call, int id, String name, String wanted, List<String> builtIn) {
    Field field = scene(call).objectParameter(id, name);
    if (field == null && !scene(call).isObjectParameter(name)) {
      throw new WizEyeException(
          "an object has no "
              + wanted
              + " "
              + name
              + (TRIPLES.contains(name)
                  ? "; it is a vector, so assign it to one"
                  : Spelling.advice(name, builtIn)));
    }
    return field;
  }

  @Variable(
      signature = "string CurObject.Name",
      help = "The name of the object that is being shaded; \"\" off all surfaces.")
  public static String currentName(Call call) {
    return objectName(call, call.shade().face().object());
  }

  @Variable(signature = "point CurObject.Pos", help = "Where its origin is.")
  public static Triple currentPosition(Call call) {
    return currentObject(call).position();
  }

  @Loop(signature = "foreach(CurObject.Surfaces)", help = "Makes each of its surfaces CurSurface.")
  public static boolean eachSurface(Call call, int round) {
    return call.state(Surfaces.class, Surfaces::new).step(round, currentObject(call).surfaces());
  }

  @Variable(
      signature = "int CurSurface.Num",
      help =
          "The SurfId of that loop's surface, or else of the one that is being shaded or prepared.")
  public static int currentSurface(Call call) {
    Integer listed = call.state(Surfaces.class, Surfaces::new).peek();
    return listed != null ? listed : SurfaceBuiltins.surface(call);
  }

  @Variable(signature = "string CurSurface.Name", help = "Its name.")
  public static String currentSurfaceName(Call call) {
    return surfaceName(call, currentSurface(call));
  }

  @Variable(signature = "string CurCamera.Name", help = "The name of the pass's camera.")
  public static String cameraName(Call call) {
    return scene(call).camera().name();
  }

  @Variable(signature = "point CurCamera.Pos", help = "Where it is.")
  public static Triple cameraPosition(Call call) {
    return scene(call).camera().position();
  }

  @Variable(signature = "vector CurCamera.Dir", help = "The way that it looks.")
  public static Triple cameraDirection(Call call) {
    return scene(call).camera().direction();
  }

  @Variable(
      signature = "float CurCamera.FOV",
      help =
          "Its angle from the picture's bottom to the top, in degrees; 0 if its rays are parallel.")
  public static double fieldOfView(Call call) {
    return scene(call).camera().fieldOfView();
  }

  @Builtin(
      signature = "int ProjType()",
      help = "0 for a camera with perspective, and 1 for parallel rays.")
  public static int projection(Call call) {
    return fieldOfView(call) == 0 ? 1 : 0;
  }

  @Builtin(
      signature = "float CamNearRange()",
      help = "The near end of the range that the model gives the camera, or 0. It clips nothing.")
  public static double near(Call call) {
    return scene(call).camera().near();
  }

  @Builtin(signature = "float CamFarRange()", help = "The far end; infinite if there is none.")
  public static double far(Call call) {
    return scene(call).camera().far();
  }
}
