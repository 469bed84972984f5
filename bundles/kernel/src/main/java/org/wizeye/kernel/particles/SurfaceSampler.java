package org.wizeye.kernel.particles;

import static org.wizeye.kernel.particles.Vectors.copy;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.Mesh;
import org.wizeye.scene.SceneObject;

/** Picks points on one object, evenly by area. */
final class SurfaceSampler {
  /** The first triangle of each part among all, and then their count. */
  private final int[] firsts;

  /** The area up to and including each triangle. */
  private final double[] areas;

  private final Corners corners = new Corners();
  private final Vector3d point = new Vector3d();
  private final Vector3d later = new Vector3d();
  private final Vector3d direction = new Vector3d();
  private final Matrix3d normalToWorld = new Matrix3d();

  SurfaceSampler(SceneObject object) {
    List<SceneObject.Part> parts = object.parts();
    firsts = new int[parts.size() + 1];
    for (int part = 0; part < parts.size(); part++) {
      firsts[part + 1] = firsts[part] + parts.get(part).mesh().triangles();
    }
    areas = new double[firsts[parts.size()]];
    // An object that is to grow from nothing has no area in the world yet.
    if (measure(parts, object.toWorld()) == 0 && measure(parts, new Matrix4d()) == 0) {
      throw new WizEyeException("the object " + object.name() + " has no area to put particles on");
    }
  }

  private double measure(List<SceneObject.Part> parts, Matrix4dc toWorld) {
    double sum = 0;
    int at = 0;
    for (SceneObject.Part part : parts) {
      for (int triangle = 0; triangle < part.mesh().triangles(); triangle++) {
        sum += corners.set(part.mesh(), triangle, toWorld).normal(direction).length();
        areas[at++] = sum;
      }
    }
    return sum;
  }

  /** Whether an object has as many triangles in each part. */
  boolean fits(SceneObject object) {
    boolean fits = object.parts().size() == firsts.length - 1;
    for (int part = 0; fits && part < object.parts().size(); part++) {
      fits = object.parts().get(part).mesh().triangles() == firsts[part + 1] - firsts[part];
    }
    return fits;
  }

  private int pick(double random) {
    double whole = areas[areas.length - 1];
    double area = Math.clamp(random * whole, 0, Math.nextDown(whole));
    int low = 0;
    int high = areas.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (areas[middle] > area) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The body's start must {@link #fits fit}. */
  void sample(
      Body body, Triple random, Triple position, Triple normal, Triple tangent, Triple velocity) {
    int picked = pick(random.x);
    int part = 0;
    while (firsts[part + 1] <= picked) {
      part++;
    }
    int triangle = picked - firsts[part];
    double root = Math.sqrt(Math.clamp(random.y, 0, 1));
    double v = root * Math.clamp(random.z, 0, 1);
    double u = root - v;
    Mesh mesh = body.start.parts().get(part).mesh();
    corners
        .set(
            fits(body.end) ? body.end.parts().get(part).mesh() : mesh, triangle, body.end.toWorld())
        .at(u, v, later);
    copy(corners.set(mesh, triangle, body.start.toWorld()).at(u, v, point), position);
    copy(later.sub(point).div(body.seconds), velocity);
    copy(corners.second.sub(corners.first, direction), tangent);
    copy(corners.normal(direction), normal)
        .scale(body.start.toWorld().determinant3x3() < 0 ? -1 : 1);
    float[] normals = mesh.normals();
    if (normals != null) {
      corners
          .read(mesh, normals, triangle)
          .at(u, v, direction)
          .mul(normalToWorld.set(body.start.toWorld()).normal());
      if (direction.isFinite() && direction.lengthSquared() > 0) {
        copy(direction, normal);
      }
    }
    tangent.addScaled(normal.normalize(), -tangent.dot(normal)).normalize();
  }
}
