package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Face;
import org.wizeye.kernel.geometry.SurfacePoint;

/** The triangle of one trace level's point. */
record PointFace(SurfacePoint point) implements Face {
  @Override
  public boolean exists() {
    return point.onSurface();
  }

  @Override
  public int object() {
    return exists() ? point.mesh().objectNumber() : 0;
  }

  @Override
  public int surface() {
    return exists() ? point.mesh().surface() + 1 : 0;
  }

  @Override
  public int part() {
    return exists() ? point.mesh().partNumber() : -1;
  }

  @Override
  public int number() {
    return exists() ? point.mesh().mesh().face(point.place.triangle()) : -1;
  }

  @Override
  public void weights(Triple result) {
    if (exists()) {
      point
          .mesh()
          .mesh()
          .faceWeights(point.place.triangle(), point.place.u(), point.place.v(), result);
    } else {
      result.set(0);
    }
  }

  @Override
  public void axes(int channel, Triple alongS, Triple alongT) {
    point.axes(channel, alongS, alongT);
  }

  @Override
  public int handedness(int channel) {
    return point.handedness(channel);
  }
}
