package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.operator.SceneFacts;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;
import org.wizeye.api.shading.Closures;
import org.wizeye.api.shading.Face;
import org.wizeye.api.shading.Sampler;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.api.shading.Spaces;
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

  /** Whether s and t are those of a UV rendering's guide, and not the mesh's. */
  boolean guided;

  final RayTurns turns = new RayTurns();

  /** Counts the points, so that what is kept for one can tell when it is stale. */
  long points;

  /** Whether the point's width is that of the ray which led here, and how far that ray went. */
  boolean alongRay;

  double reach;

  private final Face face;
  private final Spaces spaces;
  private double indexOfRefraction;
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
    face = new PointFace(point);
    spaces = new PointSpaces(stack.stage.outlook(), point);
  }

  /** The context has gone to another point. */
  final void forgetPoint() {
    points++;
    alongRay = false;
    indexOfRefraction = 1;
    hasCoordinates = false;
    guided = false;
    shadowMode = false;
    switches.set(passSwitches);
  }

  /** Sets the ray's width at the surface that it has met; a sharp one has none. */
  final void arrive(boolean sharp) {
    alongRay = !sharp;
    reach = ray.far;
    point.width(sharp ? 0 : ray.width + ray.spread * ray.far);
  }

  /** Sets the width of a ray that has met nothing. */
  final void arriveNowhere() {
    alongRay = ray.primary;
    point.width(ray.primary ? ray.spread : 0);
  }

  /** Starts this level's ray anew from the point. */
  final void startBounced(BsdfSample sample) {
    double width = ray.width + ray.spread * ray.far;
    boolean through = (sample.component & Bsdf.TRANSMISSION) != 0;
    boolean sharp = (sample.component & Bsdf.SPECULAR) != 0 && ray.turns < RayTurns.MOST;
    boolean traced = sharp && ray.traced;
    int count = sharp ? ray.turns + 1 : 0;
    if (sharp) {
      turns.note(ray, point.place, through ? 1 / sample.index : 0);
    }
    point.rayOrigin(sample.direction, through, ray.origin);
    ray.direction.set(sample.direction);
    ray.start(width, ray.spread + CONE_GROWTH * sample.spread, false);
    ray.traced = traced;
    ray.turns = count;
  }

  /** Starts the ray of the level below, whose origin and direction are set. */
  final void startTraced(PointContext below, boolean fromPoint) {
    below.ray.start(ray.width + (point.onSurface() ? ray.spread * ray.far : 0), ray.spread, false);
    below.ray.traced = fromPoint && point.onSurface() && !point.moved();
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

  @Override
  public final Face face() {
    return face;
  }

  @Override
  public final Spaces spaces() {
    return spaces;
  }

  @Override
  public final boolean shadowMode() {
    return shadowMode;
  }

  @Override
  public final void originalNormal(Triple result) {
    result.setScaled(point.normal, point.backFace() ? -1 : 1);
  }

  @Override
  public final void originalView(Triple result) {
    result.set(point.originalView);
  }

  @Override
  public final double indexOfRefraction() {
    return indexOfRefraction;
  }

  @Override
  public final void indexOfRefraction(double index) {
    if (!(index > 0)) {
      throw new WizEyeException("an index of refraction must be above 0, not " + index);
    }
    indexOfRefraction = index;
  }
}
