package org.wizeye.types.particles;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.particles.ParticleArray;

/** What other operators read of a POP's particles. */
@Topic("Particle systems")
public final class ShadedParticle {
  private ShadedParticle() {}

  /** Holds what a variable gives. */
  private static final class Scratch {
    final Triple colour = new Triple();
    final Triple velocity = new Triple();
  }

  @Builtin(
      signature = "int GetParticles(string pop)",
      help =
          "In Prepare: the first array of the POP with this label or name, to read and search; 0 for \"\".")
  public static int named(Call call, String name) {
    return name.isEmpty()
        ? 0
        : call.keep(call.host(Setup.class, "in Prepare").scene().particles().named(name));
  }

  private static @Nullable ParticleArray array(Call call) {
    return call.shade().scene().particles().arrayOf(call.shade().face().object());
  }

  private static double number(Call call, int parameter, double otherwise) {
    ParticleArray array = array(call);
    return array == null || parameter == 0 ? otherwise : array.get(particle(call), parameter);
  }

  private static Triple triple(Call call, int parameter, double otherwise, Triple result) {
    ParticleArray array = array(call);
    return array == null || parameter == 0
        ? result.set(otherwise)
        : array.get(particle(call), parameter, result);
  }

  private static int find(Call call, String name) {
    ParticleArray array = array(call);
    return array == null ? 0 : array.find(name);
  }

  @Variable(
      signature = "int CurParticle.Num",
      help = "The number in its array of the particle that is being shaded; -1 on anything else.")
  public static int particle(Call call) {
    return call.shade().scene().particles().particleOf(call.shade().face().object());
  }

  @Variable(
      signature = "int CurParticle.Id",
      help = "Its P_ID, which is the same in every frame; or -1.")
  public static int id(Call call) {
    return (int) number(call, ParticleArray.ID, -1);
  }

  @Variable(signature = "float CurParticle.Age", help = "Its age in seconds, or 0.")
  public static double age(Call call) {
    return number(call, ParticleArray.AGE, 0);
  }

  @Variable(signature = "float CurParticle.Life", help = "The age at which it ends, or 0.")
  public static double life(Call call) {
    return number(call, ParticleArray.LIFE, 0);
  }

  @Variable(signature = "color CurParticle.Color", help = "Its colour, or white.")
  public static Triple colour(Call call) {
    return triple(call, ParticleArray.COLOR, 1, call.state(Scratch.class, Scratch::new).colour);
  }

  @Variable(signature = "vector CurParticle.Velocity", help = "Its velocity, or 0.")
  public static Triple velocity(Call call) {
    return triple(
        call, ParticleArray.VELOCITY, 0, call.state(Scratch.class, Scratch::new).velocity);
  }

  @Builtin(
      signature = "float GetParticleVar(string name)",
      help = "An int or a float of it, by the parameter's name; 0 if there is none.")
  public static double namedNumber(Call call, String name) {
    return number(call, find(call, name), 0);
  }

  @Builtin(
      signature = "color GetParticleColorVar(string name)",
      help = "The same for a color or a vector.")
  public static void namedTriple(Call call, String name, Triple result) {
    triple(call, find(call, name), 0, result);
  }
}
