package org.wizeye.types.particles;

import static org.wizeye.types.particles.ArrayBuiltins.array;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Topic;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.api.particles.ParticleValue;

/** Finding the particles near a place. */
@Topic("Particle arrays")
public final class SearchBuiltins {
  private SearchBuiltins() {}

  @Loop(
      signature = "p_findfor(int array, int parameter, float s, float t, float radius)",
      help = "Visits each particle whose tpos lies within a radius of s and t.")
  public static boolean inTexture(
      Call call, int round, int array, int parameter, double s, double t, double radius) {
    OpenSearches searches = OpenSearches.of(call);
    if (round == 0) {
      if (array(call, array).type(parameter) != ParticleValue.TPOS) {
        throw new WizEyeException("s and t can only be looked for in a tpos parameter");
      }
      searches.enter(array).start(array(call, array), parameter, s, t, 0, radius);
    }
    return searches.step(round);
  }

  @Loop(
      signature = "p_findfor(int array, point centre, float radius)",
      help = "Visits each particle whose position lies within a ball.")
  public static boolean inSpace(Call call, int round, int array, Triple centre, double radius) {
    return inTriples(call, round, array, ParticleArray.POSITION, centre, radius);
  }

  @Loop(
      signature = "p_findfor(int array, int parameter, point centre, float radius)",
      help = "The same by any color or vector parameter.")
  public static boolean inTriples(
      Call call, int round, int array, int parameter, Triple centre, double radius) {
    OpenSearches searches = OpenSearches.of(call);
    if (round == 0) {
      searches
          .enter(array)
          .start(array(call, array), parameter, centre.x, centre.y, centre.z, radius);
    }
    return searches.step(round);
  }

  @Builtin(signature = "int p_getnum(int array)", help = "In p_findfor: the particle's number.")
  public static int found(Call call, int array) {
    return OpenSearches.of(call).current(array).particle();
  }

  @Builtin(signature = "float p_getdist(int array)", help = "Its distance from the centre.")
  public static double distance(Call call, int array) {
    return OpenSearches.of(call).current(array).offset().length();
  }

  @Builtin(
      signature = "float p_getangle(int array)",
      help =
          "Its direction from the centre, in radians from s or x towards t or y: from -PI to PI.")
  public static double angle(Call call, int array) {
    Triple offset = OpenSearches.of(call).current(array).offset();
    return Math.atan2(offset.y, offset.x);
  }

  @Builtin(signature = "float p_GetVar(int array, int parameter)", help = "A float of it.")
  public static double number(Call call, int array, int parameter) {
    return ValueBuiltins.number(call, array, found(call, array), parameter);
  }

  @Builtin(signature = "int p_GetIntVar(int array, int parameter)", help = "An int of it.")
  public static int integer(Call call, int array, int parameter) {
    return ValueBuiltins.integer(call, array, found(call, array), parameter);
  }

  @Builtin(signature = "color p_GetColorVar(int array, int parameter)", help = "A color of it.")
  public static void colour(Call call, int array, int parameter, Triple result) {
    ValueBuiltins.colour(call, array, found(call, array), parameter, result);
  }

  @Builtin(signature = "vector p_GetVectorVar(int array, int parameter)", help = "A vector of it.")
  public static void vector(Call call, int array, int parameter, Triple result) {
    ValueBuiltins.vector(call, array, found(call, array), parameter, result);
  }

  @Builtin(
      signature = "void p_GetTxVar(int array, int parameter, float ptr s, float ptr t)",
      help = "A tpos of it.")
  public static void coordinates(Call call, int array, int parameter, double[] s, double[] t) {
    ValueBuiltins.coordinates(call, array, found(call, array), parameter, s, t);
  }
}
