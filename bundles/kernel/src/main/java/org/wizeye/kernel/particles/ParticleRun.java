package org.wizeye.kernel.particles;

import static org.wizeye.kernel.particles.Vectors.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.particles.Controller;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.api.particles.ParticleSystem;
import org.wizeye.api.particles.Simulation;
import org.wizeye.kernel.Supervisor;

/** Takes one POP to one frame. Its steps lie at fixed times, whichever frames are rendered. */
public final class ParticleRun implements Simulation {
  private static final int MOST_STEPS_PER_FRAME = 1000;

  /** Outside a step, an object's velocity is measured over so many frames. */
  private static final double GLANCE = 0.25;

  /** A frame this near to the end of a step, in steps, is there. */
  private static final double ROUNDING = 1e-9;

  private final Bodies bodies;
  private final Mover mover;
  private final List<ParticleArray> arrays = new ArrayList<>();
  private final Map<ParticleArray, Forces> forces = new HashMap<>();
  private final Map<Integer, SurfaceSampler> restSamplers = new HashMap<>();
  private final Map<Integer, SurfaceSampler> firstSamplers = new HashMap<>();
  private final Set<Integer> hidden = new TreeSet<>();
  private List<Controller> controllers = List.of();
  private int arraysOfControllers;
  private boolean controllersAskedFor;
  private double startFrame;
  private int stepsPerFrame = 4;
  private double frame;
  private double frames;
  private long turn;

  /** Takes the frame that the operators are prepared for. */
  public ParticleRun(Bodies bodies, ParticleCache cache, double frame) {
    this.bodies = bodies;
    this.frame = frame;
    mover = new Mover(bodies, cache);
    bodies.span(frame, frame + GLANCE);
  }

  /** Before the POP prepares. */
  public void control(List<Controller> prepared) {
    controllers = List.copyOf(prepared);
    arraysOfControllers = arrays.size();
  }

  public boolean ignoresControllers() {
    return !controllers.isEmpty() && !controllersAskedFor;
  }

  public boolean preparing() {
    return turn == 0;
  }

  public Set<Integer> hidden() {
    return hidden;
  }

  private double frameAfter(long steps) {
    return steps == 0 ? startFrame : startFrame + (double) steps / stepsPerFrame;
  }

  private long stepsBefore(double wanted) {
    return (long) Math.max(0, (wanted - startFrame) * stepsPerFrame + ROUNDING);
  }

  private void turn(double from, double to, boolean step, Runnable work) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    arrays.forEach(ParticleArray::sweep);
    turn++;
    frame = from;
    frames = step ? to - from : 0;
    bodies.span(from, to);
    work.run();
    forces.values().forEach(Forces::clear);
    arrays.forEach(ParticleArray::sweep);
  }

  /** Goes to the last whole step before a frame: from an earlier state, if one is given. */
  public ParticleCache.State simulate(
      ParticleSystem system,
      double wanted,
      Supplier<ParticleCache.@Nullable State> earlier,
      Supervisor supervisor) {
    long steps = stepsBefore(wanted);
    long done = resume(earlier.get(), steps);
    if (done < 0) {
      turn(startFrame, startFrame + GLANCE, false, system::start);
    }
    for (long step = Math.max(0, done); step < steps; step++) {
      supervisor.beat();
      turn(frameAfter(step), frameAfter(step + 1), true, system::step);
    }
    return new ParticleCache.State(steps, arrays.stream().map(ParticleArray::snapshot).toList());
  }

  /** The steps that a state has taken, or -1 if it is of no use. */
  private long resume(ParticleCache.@Nullable State state, long steps) {
    if (state == null || state.steps() > steps) {
      return -1;
    }
    for (int index = 0; index < arrays.size(); index++) {
      arrays.get(index).restore(state.arrays().get(index));
    }
    return state.steps();
  }

  /** Goes the rest of the way to a frame that lies between two steps. */
  public void finish(ParticleSystem system, double wanted) {
    double reached = frameAfter(stepsBefore(wanted));
    if ((wanted - reached) * stepsPerFrame > ROUNDING) {
      turn(reached, wanted, true, system::step);
    }
  }

  /** For a POP that does not simulate. */
  public void start(ParticleSystem system) {
    turn(frame, frame + GLANCE, false, system::start);
  }

  /** The arrays as the frame shows them, with the POP's own first. */
  public List<ParticleArray> show(ParticleSystem system, double wanted) {
    turn(wanted, wanted + GLANCE, false, system::show);
    List<ParticleArray> shown =
        new ArrayList<>(arrays.stream().map(ParticleArray::snapshot).toList());
    Collections.rotate(shown, -arraysOfControllers);
    return shown;
  }

  private void requirePreparing(String what) {
    if (!preparing()) {
      throw new WizEyeException(what + " only in Prepare");
    }
  }

  @Override
  public ParticleArray open(ParticleArray.Kind kind, int count) {
    requirePreparing("an array can be opened");
    arrays.add(new ParticleArray(kind, count));
    return arrays.getLast();
  }

  @Override
  public void schedule(double start, int steps) {
    requirePreparing("the simulation can be set");
    if (!Double.isFinite(start) || steps < 0 || steps > MOST_STEPS_PER_FRAME) {
      throw new WizEyeException(
          "a simulation needs a finite start, and from 0 to "
              + MOST_STEPS_PER_FRAME
              + " steps a frame");
    }
    startFrame = start;
    stepsPerFrame = steps;
  }

  @Override
  public void hide(int object) {
    requirePreparing("an object can be hidden");
    bodies.rest(object);
    hidden.add(object);
  }

  @Override
  public List<Controller> controllers() {
    controllersAskedFor = true;
    return controllers;
  }

  @Override
  public double frame() {
    return frame;
  }

  @Override
  public double seconds() {
    return frames / bodies.frameRate();
  }

  @Override
  public double frames() {
    return frames;
  }

  @Override
  public long turn() {
    return turn;
  }

  private Forces forces(ParticleArray array) {
    if (frames == 0) {
      throw new WizEyeException("particles can be pushed and moved only in a step");
    }
    return forces.computeIfAbsent(array, _ -> new Forces());
  }

  @Override
  public void accelerate(ParticleArray array, int particle, Triple acceleration) {
    forces(array).add(array, particle, acceleration, 1, 0);
  }

  @Override
  public void drag(ParticleArray array, int particle, double rate, Triple flow) {
    if (!(rate >= 0)) {
      throw new WizEyeException("a rate of drag must be 0 or more, not " + rate);
    }
    forces(array).add(array, particle, flow, rate, rate);
  }

  @Override
  public void move(ParticleArray array) {
    mover.move(
        array,
        forces(array),
        controllers().stream().filter(Controller::collides).toList(),
        seconds());
    forces(array).clear();
  }

  @Override
  public void follow(int object, Triple point, Triple velocity) {
    Body body = bodies.get(object);
    Vector3d local = copy(point, new Vector3d());
    copy(body.velocity(local, new Vector3d()), velocity);
    copy(body.start.toWorld().transformPosition(local), point);
  }

  @Override
  public void sampleSurface(
      int object, Triple random, Triple position, Triple normal, Triple tangent, Triple velocity) {
    Body body = bodies.get(object);
    SurfaceSampler sampler =
        restSamplers.computeIfAbsent(object, one -> new SurfaceSampler(bodies.rest(one)));
    if (!sampler.fits(body.start)) { // An ObjOP has given it other triangles.
      sampler = firstSamplers.computeIfAbsent(object, one -> new SurfaceSampler(bodies.first(one)));
      sampler = sampler.fits(body.start) ? sampler : body.sampler();
    }
    sampler.sample(body, random, position, normal, tangent, velocity);
  }
}
