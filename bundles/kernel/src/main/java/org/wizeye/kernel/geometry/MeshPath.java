package org.wizeye.kernel.geometry;

import java.util.List;

/**
 * Where one placed mesh is at each of the shutter's moments.
 *
 * @param rows three rows of four for each moment
 * @param positions the vertices at each moment; empty if the mesh does not deform
 * @param normals likewise; empty if those of the frame serve throughout
 */
@SuppressWarnings("ArrayRecordComponent") // Not copied, since there may be millions.
public record MeshPath(double[] rows, List<float[]> positions, List<float[]> normals) {
  int moments() {
    return rows.length / 12;
  }
}
