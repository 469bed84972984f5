package org.wizeye.kernel.particles;

import org.wizeye.api.Triple;

/** One particle under a steady acceleration and a linear drag, which is solved exactly. */
final class Trajectory {
  /** Below this product of drag and time, the closed forms would lose their digits. */
  private static final double SLIGHT = 1e-4;

  final Triple position = new Triple();
  final Triple velocity = new Triple();

  /** With the drag, the velocity changes by acceleration - drag * velocity. */
  final Triple acceleration = new Triple();

  double drag;

  private final Triple slip = new Triple();
  private final Triple pull = new Triple();

  /** What an initial velocity of 1 adds to the position, and an acceleration to the velocity. */
  private double coast(double time) {
    return drag == 0 ? time : -StrictMath.expm1(-drag * time) / drag;
  }

  /** Sets where it will be. */
  void foresee(double time, Triple result) {
    double coast = coast(time);
    double decay = drag * time;
    double gain =
        decay < SLIGHT
            ? time * time * (0.5 - decay / 6 + decay * decay / 24)
            : (time - coast) / drag;
    result.set(position).addScaled(velocity, coast).addScaled(acceleration, gain);
  }

  /** Changes the velocity alone. */
  void accelerate(double time) {
    double coast = coast(time);
    velocity.scale(1 - drag * coast).addScaled(acceleration, coast);
  }

  /**
   * Bounces. If it would land again within the time left, it slides for that time instead.
   *
   * @return whether friction holds it
   */
  boolean meet(Contact contact, double left) {
    Triple normal = contact.normal;
    position.addScaled(normal, contact.depth);
    double rising = slip.setDifference(velocity, contact.velocity).dot(normal);
    slip.addScaled(normal, -rising);
    if (rising < 0) {
      double loss = contact.friction * (1 + contact.bounce) * -rising;
      slip.scale(slip.length() > loss ? 1 - loss / slip.length() : 0);
      rising *= -contact.bounce;
    }
    velocity.set(contact.velocity).add(slip);
    double pressing = -pull.set(acceleration).addScaled(velocity, -drag).dot(normal);
    if (pressing <= 0 || rising > pressing * left / 2) {
      velocity.addScaled(normal, rising);
      return false;
    }
    acceleration.addScaled(normal, pressing);
    slip.addScaled(pull.addScaled(normal, pressing), left);
    if (contact.friction > 0 && slip.length() <= contact.friction * pressing * left) {
      acceleration.setScaled(velocity.set(contact.velocity), drag);
      return true;
    }
    acceleration.addScaled(slip.normalize(), -contact.friction * pressing);
    return false;
  }
}
