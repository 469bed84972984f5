package org.wizeye.formats.obj;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A polygon's corners, as places in the file's lists, counting from 0. */
final class Face {
  static final int NONE = -1;

  final Ints positions = new Ints();
  final Ints coordinates = new Ints();
  final Ints normals = new Ints();

  int size() {
    return positions.size;
  }

  /** Reads corners of the forms v, v/vt, v//vn and v/vt/vn, in place of those it had. */
  void read(Statements line, Vertices vertices) {
    positions.size = 0;
    coordinates.size = 0;
    normals.size = 0;
    while (line.hasMore()) {
      int position = index(line, vertices.positions, "v");
      if (position == NONE) {
        throw line.error("a face uses v 0, but they are numbered from 1");
      }
      int coordinate = NONE;
      int normal = NONE;
      if (line.take('/')) {
        boolean skipped = line.take('/');
        if (!skipped && !line.atWordEnd()) {
          coordinate = index(line, vertices.coordinates, "vt");
        }
        if ((skipped || line.take('/')) && !line.atWordEnd()) {
          normal = index(line, vertices.normals, "vn");
        }
      }
      positions.add(position);
      coordinates.add(coordinate);
      normals.add(normal);
    }
  }

  boolean hasNormals() {
    for (int corner = 0; corner < normals.size; corner++) {
      if (normals.values[corner] == NONE) {
        return false;
      }
    }
    return true;
  }

  /** Words for the first thing that it uses and the lists lack, or null if they have it all. */
  @Nullable String lack(Vertices vertices) {
    String lack = lack(positions, vertices.positions, "v");
    lack = lack != null ? lack : lack(coordinates, vertices.coordinates, "vt");
    return lack != null ? lack : lack(normals, vertices.normals, "vn");
  }

  /** Forgets vt or vn numbers when the file has no such list at all; says whether it did. */
  boolean dropUnlisted(Vertices vertices) {
    boolean coordinatesDropped = drop(coordinates, vertices.coordinates);
    return drop(normals, vertices.normals) || coordinatesDropped;
  }

  private static boolean drop(Ints used, Tuples list) {
    boolean unlisted = list.count == 0 && lack(used, list, "") != null;
    if (unlisted) {
      Arrays.fill(used.values, NONE);
    }
    return unlisted;
  }

  private static @Nullable String lack(Ints used, Tuples list, String keyword) {
    for (int corner = 0; corner < used.size; corner++) {
      int index = used.values[corner];
      if (index >= list.count) {
        return "a face uses " + keyword + " " + (index + 1) + ", but the file has " + list.count;
      }
    }
    return null;
  }

  /** Some exporters write 0 for a vt or vn that is not there, which comes out as NONE. */
  private static int index(Statements line, Tuples list, String keyword) {
    int index = line.index();
    if (index < -list.count) {
      throw line.error(
          "a face uses " + keyword + " " + index + ", but only " + list.count + " come before it");
    }
    return index < 0 ? list.count + index : index - 1;
  }
}
