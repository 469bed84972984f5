package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.image.TextureLookup;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;
import org.wizeye.api.shading.Closures;
import org.wizeye.api.shading.Sampler;
import org.wizeye.api.shading.ShadeContext;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.SurfacePoint;
import org.wizeye.scatter.ClosureSet;

/** The half of a trace level that answers questions about its point. */
abstract class PointContext implements ShadeContext {
  final TraceStack stack;
  final int level;
  final Ray ray = new Ray();
  final SurfacePoint point;
  final ClosureSet closures = new ClosureSet();
  final Triple colour = new Triple();
  final Triple opacity = new Triple();

  private final TextureLookup textureLookup = new TextureLookup();
  private final BsdfSample bsdfSample = new BsdfSample();

  PointContext(TraceStack stack, int level) {
    this.stack = stack;
    this.level = level;
    this.point = new SurfacePoint(stack.stage.meshes());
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
}
