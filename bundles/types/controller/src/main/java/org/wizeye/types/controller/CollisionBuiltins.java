package org.wizeye.types.controller;

import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.particles.Flight;

/** How a PcOP tells of obstacles. */
@Topic("Particle systems")
@Callers("PcOP")
public final class CollisionBuiltins {
  private CollisionBuiltins() {}

  static final class Current {
    @Nullable Flight flight;
  }

  private static Flight flight(Call call) {
    Flight flight = call.host(Current.class, "in Collide").flight;
    if (flight == null) {
      throw new WizEyeException("this can only be used in Collide");
    }
    return flight;
  }

  @Builtin(
      signature =
          "void AddHit(float share, normal facing, float depth, float bounce, float friction)",
      help =
          "In Collide: tells of a still surface at a share of the way, which the particle is so deep in. The first hit of all PcOPs counts.")
  public static void hit(
      Call call, double share, Triple normal, double depth, double bounce, double friction) {
    flight(call).hit(share, normal, depth, bounce, friction);
  }

  @Builtin(
      signature = "void HitObject(int object, float radius, float bounce, float friction)",
      help =
          "In Collide: sweeps a ball along the way against both sides of an object's triangles, as that moves.")
  public static void hitObject(
      Call call, int object, double radius, double bounce, double friction) {
    flight(call).hitObject(object, radius, bounce, friction);
  }
}
