package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.RayHit;
import org.wizeye.kernel.geometry.PlacedMeshes;

/** A ray that an operator sent, and the first thing that it met. Reused. */
final class SentRay implements RayHit {
  final Triple colour = new Triple();
  final Triple opacity = new Triple();
  final Triple direction = new Triple();
  boolean processed;

  private final PlacedMeshes meshes;
  private final Triple position = new Triple();
  private final Triple geometricNormal = new Triple();
  private final Triple normal = new Triple();
  private final Triple facingNormal = new Triple();
  private double clearance;
  private double length;
  private int mesh = -1;

  SentRay(PlacedMeshes meshes) {
    this.meshes = meshes;
  }

  /** Becomes a ray that has met nothing, and brought nothing back. */
  void miss() {
    mesh = -1;
    processed = false;
    colour.set(0);
    opacity.set(0);
  }

  /** Notes the point at which a level's ray has just ended. */
  void meet(TraceLevel level) {
    mesh = level.point.place.meshIndex();
    position.set(level.position());
    geometricNormal.set(level.geometricNormal());
    normal.set(level.normal());
    facingNormal.set(level.facingNormal());
    clearance = level.point.place.clearance();
    length = level.ray.far;
  }

  void set(SentRay other) {
    mesh = other.mesh;
    processed = other.processed;
    colour.set(other.colour);
    opacity.set(other.opacity);
    direction.set(other.direction);
    position.set(other.position);
    geometricNormal.set(other.geometricNormal);
    normal.set(other.normal);
    facingNormal.set(other.facingNormal);
    clearance = other.clearance;
    length = other.length;
  }

  /** If an origin is this ray's hit, moves it clear of that surface for a ray in a direction. */
  void clear(Triple origin, Triple onwards) {
    if (hit() && origin.x == position.x && origin.y == position.y && origin.z == position.z) {
      origin.addScaled(geometricNormal, Math.copySign(clearance, geometricNormal.dot(onwards)));
    }
  }

  private Triple ifHit(Triple value) {
    return hit() ? value : value.set(0);
  }

  @Override
  public boolean hit() {
    return mesh >= 0;
  }

  @Override
  public boolean processed() {
    return processed;
  }

  @Override
  public Triple colour() {
    return colour;
  }

  @Override
  public Triple opacity() {
    return opacity;
  }

  @Override
  public Triple position() {
    return ifHit(position);
  }

  @Override
  public Triple geometricNormal() {
    return ifHit(geometricNormal);
  }

  @Override
  public Triple normal() {
    return ifHit(normal);
  }

  @Override
  public Triple facingNormal() {
    return ifHit(facingNormal);
  }

  @Override
  public Triple direction() {
    return direction;
  }

  @Override
  public double length() {
    return hit() ? length : Double.POSITIVE_INFINITY;
  }

  @Override
  public int surface() {
    return hit() ? meshes.get(mesh).surface() + 1 : 0;
  }

  @Override
  public int object() {
    return hit() ? meshes.get(mesh).objectNumber() : 0;
  }
}
