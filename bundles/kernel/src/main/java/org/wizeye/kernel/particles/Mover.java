package org.wizeye.kernel.particles;

import static org.wizeye.api.particles.ParticleArray.AGE;
import static org.wizeye.api.particles.ParticleArray.LIFE;
import static org.wizeye.api.particles.ParticleArray.OBJECT;
import static org.wizeye.api.particles.ParticleArray.POSITION;
import static org.wizeye.api.particles.ParticleArray.ROTATION;
import static org.wizeye.api.particles.ParticleArray.SIZE;
import static org.wizeye.api.particles.ParticleArray.SPIN;
import static org.wizeye.api.particles.ParticleArray.VELOCITY;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.particles.Controller;
import org.wizeye.api.particles.Flight;
import org.wizeye.api.particles.ParticleArray;

/** Takes particles through one step, from each obstacle to the next. */
final class Mover implements Flight {
  /** After so many contacts in a step, a particle is wedged, and goes with the last surface. */
  private static final int MOST_CONTACTS = 12;

  /** Even a point keeps so far from a surface, so that rounding never takes it through. */
  private static final double LEAST_RADIUS = 1e-5;

  /** A length or a time that only rounding can explain. */
  private static final double ROUNDING = 1e-10;

  private final Bodies bodies;
  private final Trajectory trajectory = new Trajectory();
  private final Contact contact = new Contact();
  private final BallSweep sweep;
  private final Triple to = new Triple();
  private final Triple way = new Triple();
  private final Triple rotation = new Triple();
  private final Triple spin = new Triple();
  private double radius;

  /** The share of the step that lies before the flight. */
  private double elapsed;

  Mover(Bodies bodies, ParticleCache cache) {
    this.bodies = bodies;
    sweep = new BallSweep(cache, contact);
  }

  void move(ParticleArray array, Forces forces, List<Controller> obstacles, double seconds) {
    for (int particle = 0; particle < array.count(); particle++) {
      double age = array.get(particle, AGE) + seconds;
      double life = array.get(particle, LIFE);
      array.set(particle, AGE, age);
      if (life > 0 && age >= life - ROUNDING) {
        array.kill(particle);
      }
      if (age > 0 && !array.killed(particle)) {
        forces.give(particle, trajectory);
        array.get(particle, POSITION, trajectory.position);
        array.get(particle, VELOCITY, trajectory.velocity);
        double time = Math.min(age, seconds);
        array.set(
            particle,
            ROTATION,
            array
                .get(particle, ROTATION, rotation)
                .addScaled(array.get(particle, SPIN, spin), time));
        radius =
            obstacles.isEmpty() ? 0 : Math.max(LEAST_RADIUS, Math.abs(radius(array, particle)));
        fly(array, particle, obstacles, time, seconds);
      }
    }
  }

  private double radius(ParticleArray array, int particle) {
    int object = array.kind() == ParticleArray.Kind.OBJECT ? (int) array.get(particle, OBJECT) : 0;
    return array.get(particle, SIZE) * (object == 0 ? 1 : bodies.get(object).radius());
  }

  private void fly(
      ParticleArray array, int particle, List<Controller> obstacles, double time, double step) {
    double left = time;
    for (int contacts = 0; contacts < MOST_CONTACTS; contacts++) {
      trajectory.foresee(left, to);
      way.setDifference(to, trajectory.position);
      elapsed = 1 - left / step;
      Controller met = firstMet(array, particle, obstacles);
      if (met == null) {
        trajectory.accelerate(left);
        array.set(particle, POSITION, to);
        array.set(particle, VELOCITY, trajectory.velocity);
        return;
      }
      trajectory.position.addScaled(way, contact.share);
      trajectory.accelerate(left * contact.share);
      left *= 1 - contact.share;
      if (trajectory.meet(contact, left)) {
        array.set(particle, SPIN, spin.set(0));
      }
      array.set(particle, POSITION, trajectory.position);
      array.set(particle, VELOCITY, trajectory.velocity);
      met.touched(array, particle);
      if (array.killed(particle)) {
        return;
      }
      array.get(particle, POSITION, trajectory.position);
      array.get(particle, VELOCITY, trajectory.velocity);
    }
    array.set(particle, POSITION, trajectory.position.addScaled(contact.velocity, left));
  }

  private @Nullable Controller firstMet(
      ParticleArray array, int particle, List<Controller> obstacles) {
    contact.clear();
    Controller met = null;
    for (int index = 0; index < obstacles.size(); index++) {
      double before = contact.share;
      obstacles.get(index).collide(array, particle, this);
      met = contact.share < before ? obstacles.get(index) : met;
    }
    return met;
  }

  @Override
  public Triple from() {
    return trajectory.position;
  }

  @Override
  public Triple to() {
    return to;
  }

  @Override
  public double radius() {
    return radius;
  }

  @Override
  public void hit(double share, Triple normal, double depth, double bounce, double friction) {
    double length = normal.length();
    if (!(share >= 0 && share <= 1 && length > 0 && Double.isFinite(length + depth))) {
      throw new WizEyeException(
          "a hit needs a share from 0 to 1, a normal with a length, and a finite depth");
    }
    if (share < contact.share && (depth > ROUNDING || way.dot(normal) < -ROUNDING * length)) {
      contact.share = share;
      contact.depth = Math.max(0, depth);
      contact.normal.setScaled(normal, 1 / length);
      contact.velocity.set(0);
      respond(bounce, friction);
    }
  }

  @Override
  public void hitObject(int object, double ballRadius, double bounce, double friction) {
    double before = contact.share;
    sweep.sweep(
        bodies.get(object), elapsed, trajectory.position, to, Math.max(LEAST_RADIUS, ballRadius));
    if (contact.share < before) {
      respond(bounce, friction);
    }
  }

  private void respond(double bounce, double friction) {
    if (!(bounce >= 0 && friction >= 0)) {
      throw new WizEyeException("bounce and friction must be 0 or more");
    }
    contact.bounce = bounce;
    contact.friction = friction;
  }
}
