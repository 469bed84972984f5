package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;
import org.wizeye.api.shading.Closures;
import org.wizeye.api.shading.Sampler;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.api.shading.Switches;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.SurfacePoint;
import org.wizeye.scatter.ClosureSet;

/** The half of a trace level that answers questions about its point. */
abstract class PointContext implements ShadeContext {
  /** A closure widens a ray's cone by this part of its own width: many samples share the rest. */
  private static final double CONE_GROWTH = 1.0 / 16;

  final TraceStack stack;
  final int level;
  final Ray ray = new Ray();
  final SurfacePoint point;
  final ClosureSet closures = new ClosureSet();
  final Triple colour = new Triple();
  final Triple opacity = new Triple();

  final Switches switches = new Switches();

  /** Whether the point is shaded for a shadow ray. */
  boolean shadowMode;

  private final Switches passSwitches;
  private final Triple coordinates = new Triple();
  private boolean hasCoordinates;
  private final TextureLookup textureLookup = new TextureLookup();
  private final BsdfSample bsdfSample = new BsdfSample();

  PointContext(TraceStack stack, int level) {
    this.stack = stack;
    this.level = level;
    this.passSwitches = stack.stage.outlook().switches();
    this.point = new SurfacePoint(stack.stage.meshes());
  }

  /** The context has gone to another point. */
  final void forgetPoint() {
    hasCoordinates = false;
    shadowMode = false;
    switches.set(passSwitches);
  }

  /** Sets the ray's width at the surface that it has met; a sharp one has none. */
  final void arrive(boolean sharp) {
    point.width(sharp ? 0 : ray.width + ray.spread * ray.far);
  }

  /** Sets the width of a ray that has met nothing. */
  final void arriveNowhere() {
    point.width(ray.primary ? ray.spread : 0);
  }

  /** Starts this level's ray anew from the point. */
  final void startBounced(BsdfSample sample) {
    double width = ray.width + ray.spread * ray.far;
    point.rayOrigin(sample.direction, (sample.component & Bsdf.TRANSMISSION) != 0, ray.origin);
    ray.direction.set(sample.direction);
    ray.start(width, ray.spread + CONE_GROWTH * sample.spread, false);
  }

  /** Starts the ray of the level below, whose origin and direction are set. */
  final void startTraced(PointContext below) {
    below.ray.start(point.onSurface() ? ray.width + ray.spread * ray.far : 0, ray.spread, false);
  }

  /** Spoils the sample in an operator's name. */
  final void blame(String operator) {
    stack.blame(operator, point.onSurface() ? point.mesh().object() : "");
  }

  @Override
  public final Triple position() {
    return point.place.position;
  }

  @Override
  public final Triple geometricNormal() {
    return point.place.normal;
  }

  @Override
  public final Triple normal() {
    return point.normal;
  }

  @Override
  public final Triple facingNormal() {
    return point.facingNormal;
  }

  @Override
  public final Triple view() {
    return point.view;
  }

  @Override
  public final boolean backFace() {
    return point.backFace();
  }

  @Override
  public final double rayLength() {
    return ray.far;
  }

  @Override
  public final double rayWidth() {
    return point.width();
  }

  @Override
  public final int traceLevel() {
    return level;
  }

  @Override
  public final Triple eye() {
    return stack.cameraRay.origin;
  }

  @Override
  public final Triple cameraDirection() {
    return stack.cameraRay.direction;
  }

  @Override
  public final Triple imagePosition() {
    return stack.imagePosition;
  }

  @Override
  public final Triple screenPosition() {
    return stack.screenPosition;
  }

  @Override
  public final Triple textureCoordinates(int channel) {
    return point.textureCoordinates(channel);
  }

  @Override
  public final void tangents(int channel, Triple tangent, Triple bitangent) {
    point.tangents(channel, tangent, bitangent);
  }

  @Override
  public final double vertexColour(Triple result) {
    return point.vertexColour(result);
  }

  @Override
  public final Triple colour() {
    return colour;
  }

  @Override
  public final Triple opacity() {
    return opacity;
  }

  @Override
  public final Closures closures() {
    return closures;
  }

  @Override
  public final Bsdf bsdf() {
    return closures;
  }

  @Override
  public final Sampler sampler() {
    return stack.sampler;
  }

  @Override
  public final TextureLookup textureLookup() {
    return textureLookup;
  }

  @Override
  public final BsdfSample bsdfSample() {
    return bsdfSample;
  }

  @Override
  public final Triple coordinates() {
    if (!hasCoordinates) {
      hasCoordinates = true;
      coordinates.set(point.textureCoordinates(0));
    }
    return coordinates;
  }

  @Override
  public final Switches switches() {
    return switches;
  }

  @Override
  public final SceneFacts scene() {
    return stack.stage.scene();
  }
}
