package org.wizeye.trace;

import static org.wizeye.trace.Tree.SPECIES;
import static org.wizeye.trace.Tree.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * A ray in the space of one tree, and its tests against a node's boxes and a leaf's triangles.
 *
 * <p>All use of vectors is in the two methods whose names start with "screen". They have no
 * branches, so the JIT compiles them once and for all; jvm.options has it do so early, and apart
 * from their callers. Nothing fuses a multiply with an add, so a triangle gives the same bits on
 * every machine.
 */
final class Ray {
  /** Widens each slab by 16 roundings: 4 for the box test, and the rest for the triangle test. */
  private static final float SLACK = 0x1p-20f;

  float originX;
  float originY;
  float originZ;
  float directionX;
  float directionY;
  float directionZ;

  /** False if it has a part that is not finite, or no direction. */
  boolean valid;

  // For boxes: the row of each plane that the ray enters by, and distance per unit of each axis.
  private int entryRowX;
  private int entryRowY;
  private int entryRowZ;
  private float entryScaleX;
  private float entryScaleY;
  private float entryScaleZ;
  private float exitScaleX;
  private float exitScaleY;
  private float exitScaleZ;

  // For triangles: R is the axis along which the ray runs most, and P and Q are the others.
  private boolean aimedAtTriangles;
  private int axisP;
  private int axisQ;
  private int axisR;
  private float originP;
  private float originQ;
  private float originR;
  private float shearP;
  private float shearQ;
  private float directionR;

  // Left by meets(): the weights of the second and third corner, and the distance.
  float u;
  float v;
  float distance;

  private final float[] parts = new float[6];

  void aim(float ox, float oy, float oz, float dx, float dy, float dz) {
    parts[0] = originX = ox;
    parts[1] = originY = oy;
    parts[2] = originZ = oz;
    parts[3] = directionX = dx;
    parts[4] = directionY = dy;
    parts[5] = directionZ = dz;
    aimAtBoxes(dx, dy, dz);
    aimedAtTriangles = false;
    // Zero times anything finite is zero; times anything else, it is NaN.
    valid =
        (0 * ox + 0 * oy) + (0 * oz + 0 * dx) + (0 * dy + 0 * dz) == 0
            && (magnitude(dx) | magnitude(dy) | magnitude(dz)) != 0;
  }

  private static int magnitude(float value) {
    return Float.floatToRawIntBits(value) & Integer.MAX_VALUE;
  }

  private void aimAtBoxes(float dx, float dy, float dz) {
    entryRowX = (Float.floatToRawIntBits(dx) >>> 31) * WIDTH;
    entryRowY = (2 + (Float.floatToRawIntBits(dy) >>> 31)) * WIDTH;
    entryRowZ = (4 + (Float.floatToRawIntBits(dz) >>> 31)) * WIDTH;
    entryScaleX = (1 - SLACK) / dx;
    entryScaleY = (1 - SLACK) / dy;
    entryScaleZ = (1 - SLACK) / dz;
    exitScaleX = entryScaleX * (1 + 2 * SLACK);
    exitScaleY = entryScaleY * (1 + 2 * SLACK);
    exitScaleZ = entryScaleZ * (1 + 2 * SLACK);
  }

  /**
   * Comes before the triangle tests. It is apart from aim, since most shadow rays reach no leaf.
   */
  void aimAtTriangles() {
    if (aimedAtTriangles) {
      return;
    }
    aimedAtTriangles = true;
    // Axes by arithmetic, since branches on a random direction are mispredicted.
    int sizeX = magnitude(directionX);
    int sizeY = magnitude(directionY);
    int sizeZ = magnitude(directionZ);
    int zLeads = (Math.max(sizeX, sizeY) - sizeZ) >>> 31;
    axisR = Math.max((sizeX - sizeY) >>> 31, 2 * zLeads);
    axisP = (1 << axisR) & 3;
    axisQ = (1 << axisP) & 3;
    originP = parts[axisP];
    originQ = parts[axisQ];
    originR = parts[axisR];
    directionR = parts[3 + axisR];
    shearP = parts[3 + axisP] / directionR;
    shearQ = parts[3 + axisQ] / directionR;
  }

  /**
   * Returns a bit for each box of a node that the ray may meet between two distances, and writes
   * where it enters them. Distances are the bits of floats that are not negative: those are ordered
   * as ints, with every negative float below them.
   *
   * <p>A ray that lies in a plane of a box makes a NaN, and may go either way. Boxes have a margin,
   * so it could hit nothing inside.
   */
  int screenBoxes(float[] nodes, int node, int near, int far, int[] entries) {
    IntVector entry =
        FloatVector.fromArray(SPECIES, nodes, node + entryRowX)
            .sub(originX)
            .mul(entryScaleX)
            .reinterpretAsInts()
            .max(
                FloatVector.fromArray(SPECIES, nodes, node + entryRowY)
                    .sub(originY)
                    .mul(entryScaleY)
                    .reinterpretAsInts())
            .max(
                FloatVector.fromArray(SPECIES, nodes, node + entryRowZ)
                    .sub(originZ)
                    .mul(entryScaleZ)
                    .reinterpretAsInts()
                    .max(near));
    IntVector exit =
        FloatVector.fromArray(SPECIES, nodes, node + (entryRowX ^ WIDTH))
            .sub(originX)
            .mul(exitScaleX)
            .reinterpretAsInts()
            .min(
                FloatVector.fromArray(SPECIES, nodes, node + (entryRowY ^ WIDTH))
                    .sub(originY)
                    .mul(exitScaleY)
                    .reinterpretAsInts())
            .min(
                FloatVector.fromArray(SPECIES, nodes, node + (entryRowZ ^ WIDTH))
                    .sub(originZ)
                    .mul(exitScaleZ)
                    .reinterpretAsInts()
                    .min(far));
    entry.intoArray(entries, 0);
    return (int) entry.compare(VectorOperators.LE, exit).toLong();
  }

  /**
   * Returns a bit for each triangle of a leaf that the ray's line may pass through. Rounding keeps
   * the order of two products or makes them equal, so none that {@link #meets} accepts is lost.
   */
  int screenTriangles(float[] triangles, int at, int count) {
    int p = at + axisP * count;
    int q = at + axisQ * count;
    int r = at + axisR * count;
    int b = 3 * count;
    int c = 6 * count;
    FloatVector ar = FloatVector.fromArray(SPECIES, triangles, r).sub(originR);
    FloatVector br = FloatVector.fromArray(SPECIES, triangles, r + b).sub(originR);
    FloatVector cr = FloatVector.fromArray(SPECIES, triangles, r + c).sub(originR);
    FloatVector ap = FloatVector.fromArray(SPECIES, triangles, p).sub(originP).sub(ar.mul(shearP));
    FloatVector aq = FloatVector.fromArray(SPECIES, triangles, q).sub(originQ).sub(ar.mul(shearQ));
    FloatVector bp =
        FloatVector.fromArray(SPECIES, triangles, p + b).sub(originP).sub(br.mul(shearP));
    FloatVector bq =
        FloatVector.fromArray(SPECIES, triangles, q + b).sub(originQ).sub(br.mul(shearQ));
    FloatVector cp =
        FloatVector.fromArray(SPECIES, triangles, p + c).sub(originP).sub(cr.mul(shearP));
    FloatVector cq =
        FloatVector.fromArray(SPECIES, triangles, q + c).sub(originQ).sub(cr.mul(shearQ));
    FloatVector weightA = cp.mul(bq).sub(cq.mul(bp));
    FloatVector weightB = ap.mul(cq).sub(aq.mul(cp));
    FloatVector weightC = bp.mul(aq).sub(bq.mul(ap));
    long below = weightA.lt(0).or(weightB.lt(0)).or(weightC.lt(0)).toLong();
    long above =
        weightA
            .compare(VectorOperators.GT, 0)
            .or(weightB.compare(VectorOperators.GT, 0))
            .or(weightC.compare(VectorOperators.GT, 0))
            .toLong();
    return (int) ~(below & above) & ((1 << count) - 1);
  }

  /**
   * Whether the ray's line passes through one triangle, edges included. Corners are sheared in
   * float exactly as above, the same for every triangle that shares them; products of floats are
   * exact in double, so no ray slips between neighbours.
   */
  boolean meets(float[] triangles, int at, int count) {
    int p = at + axisP * count;
    int q = at + axisQ * count;
    int r = at + axisR * count;
    int b = 3 * count;
    int c = 6 * count;
    float ar = triangles[r] - originR;
    float br = triangles[r + b] - originR;
    float cr = triangles[r + c] - originR;
    double ap = shear(triangles[p] - originP, ar, shearP);
    double aq = shear(triangles[q] - originQ, ar, shearQ);
    double bp = shear(triangles[p + b] - originP, br, shearP);
    double bq = shear(triangles[q + b] - originQ, br, shearQ);
    double cp = shear(triangles[p + c] - originP, cr, shearP);
    double cq = shear(triangles[q + c] - originQ, cr, shearQ);
    double weightA = cp * bq - cq * bp;
    double weightB = ap * cq - aq * cp;
    double weightC = bp * aq - bq * ap;
    double sum = weightA + weightB + weightC;
    double scale = 1 / sum;
    u = (float) (weightB * scale);
    v = (float) (weightC * scale);
    distance = (float) ((weightA * ar + weightB * br + weightC * cr) / (sum * directionR));
    // If all weights are zero the distance is NaN, which lies in no range.
    return weightA * sum >= 0 && weightB * sum >= 0 && weightC * sum >= 0;
  }

  private static float shear(float across, float along, float slope) {
    return across - along * slope;
  }
}
