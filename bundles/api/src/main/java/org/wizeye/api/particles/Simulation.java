package org.wizeye.api.particles;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** The clock, arrays and surroundings of one POP and its PcOPs. Objects go by ObjId. */
@ProviderType
public interface Simulation {
  /** While preparing: makes an array that is part of the state, and is shown if it can be. */
  ParticleArray open(ParticleArray.Kind kind, int count);

  /** While preparing: sets the clock, which otherwise starts at frame 0 with 4 steps a frame. */
  void schedule(double startFrame, int stepsPerFrame);

  /** While preparing: leaves an object out of the picture, but not its clones. */
  void hide(int object);

  /** The POP's PcOPs, in their order. */
  List<Controller> controllers();

  /** Where the step starts, or the moment that is started or shown. */
  double frame();

  /** The length of the step; 0 outside one. */
  double seconds();

  /** The same in frames. */
  double frames();

  /** Changes whenever a start, a step or a showing begins. */
  long turn();

  /** Adds an acceleration for the next {@link #move}. */
  void accelerate(ParticleArray array, int particle, Triple acceleration);

  /** Adds the acceleration rate * (flow - velocity), which stays stable at any rate. */
  void drag(ParticleArray array, int particle, double rate, Triple flow);

  /** Moves, turns and ages particles through the step, bounces them, and kills the old. */
  void move(ParticleArray array);

  /**
   * Takes a point from an object's space to the world at {@link #frame}, and gives its velocity.
   */
  void follow(int object, Triple point, Triple velocity);

  /**
   * Picks a point on an object, evenly by its area at rest. The same random numbers, three from 0
   * to 1, follow that point as the object moves and deforms.
   */
  void sampleSurface(
      int object, Triple random, Triple position, Triple normal, Triple tangent, Triple velocity);
}
