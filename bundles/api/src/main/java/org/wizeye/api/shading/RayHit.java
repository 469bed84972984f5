package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** Where a ray ended. Read its triples only, and before the next ray is sent. */
@ProviderType
public interface RayHit {
  /** Whether the ray met a surface. If not, the position and the normals are zero. */
  boolean hit();

  /** Whether that surface's material has run, or is running. */
  boolean processed();

  /** What came back along the ray; at a level that is still being shaded, its Ci so far. */
  Triple colour();

  Triple opacity();

  Triple position();

  Triple geometricNormal();

  Triple normal();

  Triple facingNormal();

  /** The way that the ray travelled. */
  Triple direction();

  /** From the ray's origin; infinite if it met nothing. */
  double length();

  /** SurfId: from 1, and 0 for none. */
  int surface();

  /** ObjId: from 1, and 0 for none. */
  int object();
}
