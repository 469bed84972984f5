package org.wizeye.types.particles;

import static org.wizeye.types.particles.ArrayBuiltins.array;
import static org.wizeye.types.particles.ArrayBuiltins.changing;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.api.particles.ParticleValue;

/** Reading and setting the values of a particle, by its number. */
@Topic("Particle arrays")
public final class ValueBuiltins {
  private ValueBuiltins() {}

  /** The first added parameter of a type, or else of one that takes the same values. */
  private static int first(Call call, int handle, ParticleValue type, ParticleValue otherwise) {
    ParticleArray array = array(call, handle);
    int parameter = array.first(type) != 0 ? array.first(type) : array.first(otherwise);
    if (parameter == 0) {
      throw new WizEyeException("no " + type.word() + " parameter was added to this array");
    }
    return parameter;
  }

  @Builtin(
      signature = "void p_settpos(int array, int particle, int parameter, float s, float t)",
      help = "Sets a tpos.")
  public static void setCoordinates(
      Call call, int array, int particle, int parameter, double s, double t) {
    changing(call, array).setCoordinates(particle, parameter, s, t);
  }

  @Builtin(
      signature =
          "void p_gettpos(int array, int particle, int parameter, float ptr s, float ptr t)",
      help = "Reads one.")
  public static void coordinates(
      Call call, int array, int particle, int parameter, double[] s, double[] t) {
    s[0] = array(call, array).coordinate(particle, parameter, 0);
    t[0] = array(call, array).coordinate(particle, parameter, 1);
  }

  @Builtin(
      signature = "void p_setpos(int array, int particle, point position)",
      help = "Sets the place of an item or an object particle.")
  public static void setPosition(Call call, int array, int particle, Triple position) {
    changing(call, array).set(particle, ParticleArray.POSITION, position);
  }

  @Builtin(signature = "point p_getpos(int array, int particle)", help = "Reads it.")
  public static void position(Call call, int array, int particle, Triple result) {
    array(call, array).get(particle, ParticleArray.POSITION, result);
  }

  @Builtin(
      signature = "void p_setrot(int array, int particle, vector rotation)",
      help = "Sets its rotation, in degrees about X, then Y, then Z.")
  public static void setRotation(Call call, int array, int particle, Triple rotation) {
    changing(call, array).set(particle, ParticleArray.ROTATION, rotation);
  }

  @Builtin(signature = "vector p_getrot(int array, int particle)", help = "Reads it.")
  public static void rotation(Call call, int array, int particle, Triple result) {
    array(call, array).get(particle, ParticleArray.ROTATION, result);
  }

  @Builtin(
      signature = "void p_aim(int array, int particle, vector up, vector forward)",
      help = "Sets the rotation that takes Y to up, and Z as near as can be to forward.")
  public static void aim(Call call, int array, int particle, Triple up, Triple forward) {
    if (up.normalize().isZero()) {
      up.set(0, 1, 0);
    }
    Triple side = new Triple().setCross(up, forward.normalize());
    if (side.length() < 1e-9) {
      side.setCross(up, Math.abs(up.z) < 0.9 ? forward.set(0, 0, 1) : forward.set(0, 1, 0));
    }
    forward.setCross(side.normalize(), up);
    // With X turned onto Z, the first and the last rotation are about the same axis.
    double level = Math.sqrt(side.x * side.x + side.y * side.y);
    double first =
        level > 1e-9 ? StrictMath.atan2(up.z, forward.z) : StrictMath.atan2(-forward.y, up.y);
    double last = level > 1e-9 ? StrictMath.atan2(side.y, side.x) : 0;
    setRotation(
        call,
        array,
        particle,
        side.set(first, StrictMath.atan2(-side.z, level), last).scale(180 / Math.PI));
  }

  @Builtin(
      signature = "void p_setobj(int array, int particle, int object)",
      help = "Makes an object particle a clone of what GetObjectByName gave; 0 is none.")
  public static void setObject(Call call, int array, int particle, int object) {
    ParticleArray particles = changing(call, array);
    int objects = call.host(Setup.class, "in an operator").scene().objects();
    if (object < 0 || object > objects) {
      throw new WizEyeException(
          "there is no object " + object + "; the scene has " + objects + ", from 1");
    }
    particles.set(particle, ParticleArray.OBJECT, object);
  }

  @Builtin(signature = "int p_getobj(int array, int particle)", help = "Reads it.")
  public static int object(Call call, int array, int particle) {
    return integer(call, array, particle, ParticleArray.OBJECT);
  }

  @Builtin(
      signature = "void p_setparm(int array, int particle, int parameter, float value)",
      help = "Sets an int or a float, or all of a triple.")
  public static void setNumber(Call call, int array, int particle, int parameter, double value) {
    ParticleArray particles = changing(call, array);
    if (particles.type(parameter).width() == 3) {
      particles.set(particle, parameter, new Triple().set(value));
    } else {
      particles.set(particle, parameter, value);
    }
  }

  @Builtin(
      signature = "void p_setparm(int array, int particle, int parameter, vector value)",
      help = "Sets a color or a vector.")
  public static void setTriple(Call call, int array, int particle, int parameter, Triple value) {
    changing(call, array).set(particle, parameter, value);
  }

  @Builtin(
      signature = "void p_setparm(int array, int particle, int value)",
      help = "Sets the first int that was added, or else the first float.")
  public static void setFirstInteger(Call call, int array, int particle, int value) {
    setNumber(
        call, array, particle, first(call, array, ParticleValue.INT, ParticleValue.FLOAT), value);
  }

  @Builtin(
      signature = "void p_setparm(int array, int particle, float value)",
      help = "Sets the first float that was added, or else the first int.")
  public static void setFirstNumber(Call call, int array, int particle, double value) {
    setNumber(
        call, array, particle, first(call, array, ParticleValue.FLOAT, ParticleValue.INT), value);
  }

  @Builtin(
      signature = "void p_setparm(int array, int particle, color value)",
      help = "Sets the first color that was added, or else the first vector.")
  public static void setFirstColour(Call call, int array, int particle, Triple value) {
    setTriple(
        call,
        array,
        particle,
        first(call, array, ParticleValue.COLOR, ParticleValue.VECTOR),
        value);
  }

  @Builtin(
      signature = "void p_setparm(int array, int particle, vector value)",
      help = "Sets the first vector that was added, or else the first color.")
  public static void setFirstVector(Call call, int array, int particle, Triple value) {
    setTriple(
        call,
        array,
        particle,
        first(call, array, ParticleValue.VECTOR, ParticleValue.COLOR),
        value);
  }

  @Builtin(
      signature = "void p_setparm(int array, int particle, point value)",
      help = "The same as for a vector.")
  public static void setFirstPoint(Call call, int array, int particle, Triple value) {
    setFirstVector(call, array, particle, value);
  }

  @Builtin(signature = "void p_setparm(int array, int particle, normal value)", help = "Likewise.")
  public static void setFirstNormal(Call call, int array, int particle, Triple value) {
    setFirstVector(call, array, particle, value);
  }

  @Builtin(
      signature = "float p_getparm(int array, int particle, int parameter)",
      help = "Reads a float.")
  public static double number(Call call, int array, int particle, int parameter) {
    return array(call, array).get(particle, parameter);
  }

  @Builtin(
      signature = "int p_getintparm(int array, int particle, int parameter)",
      help = "Reads an int.")
  public static int integer(Call call, int array, int particle, int parameter) {
    return (int) number(call, array, particle, parameter);
  }

  @Builtin(
      signature = "color p_getcolorparm(int array, int particle, int parameter)",
      help = "Reads a color.")
  public static void colour(Call call, int array, int particle, int parameter, Triple result) {
    array(call, array).get(particle, parameter, result);
  }

  @Builtin(
      signature = "vector p_getvectorparm(int array, int particle, int parameter)",
      help = "Reads a vector.")
  public static void vector(Call call, int array, int particle, int parameter, Triple result) {
    array(call, array).get(particle, parameter, result);
  }

  @Builtin(
      signature = "float p_getparm(int array, int particle)",
      help = "Reads the first float that was added, or else the first int.")
  public static double firstNumber(Call call, int array, int particle) {
    return number(
        call, array, particle, first(call, array, ParticleValue.FLOAT, ParticleValue.INT));
  }

  @Builtin(
      signature = "int p_getintparm(int array, int particle)",
      help = "Reads the first int that was added, or else the first float.")
  public static int firstInteger(Call call, int array, int particle) {
    return integer(
        call, array, particle, first(call, array, ParticleValue.INT, ParticleValue.FLOAT));
  }

  @Builtin(
      signature = "color p_getcolorparm(int array, int particle)",
      help = "Reads the first color that was added, or else the first vector.")
  public static void firstColour(Call call, int array, int particle, Triple result) {
    colour(
        call,
        array,
        particle,
        first(call, array, ParticleValue.COLOR, ParticleValue.VECTOR),
        result);
  }

  @Builtin(
      signature = "vector p_getvectorparm(int array, int particle)",
      help = "Reads the first vector that was added, or else the first color.")
  public static void firstVector(Call call, int array, int particle, Triple result) {
    vector(
        call,
        array,
        particle,
        first(call, array, ParticleValue.VECTOR, ParticleValue.COLOR),
        result);
  }
}
